package external

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"golang.org/x/sys/windows"

	"example.com/ipe/cmd/internal/terminal"
)

const killed = 1

var crashed = Result{Status: 0xC0000005 - 1<<32, Signal: "STATUS_ACCESS_VIOLATION"}

// crash exits as Windows would make it, since Go would catch the exception.
func crash() { os.Exit(crashed.Status) }

var detached = map[string]*syscall.SysProcAttr{
	"daemon": {CreationFlags: windows.DETACHED_PROCESS | windows.CREATE_NEW_PROCESS_GROUP},
}

func isRunning(pid int) bool {
	process, err := windows.OpenProcess(windows.SYNCHRONIZE, false, uint32(pid))
	if err != nil {
		return false
	}
	defer func() { _ = windows.CloseHandle(process) }()
	event, _ := windows.WaitForSingleObject(process, 0)
	return event != windows.WAIT_OBJECT_0
}

func TestADetachedChildIsEndedToo(t *testing.T) {
	t.Parallel()
	note := filepath.Join(t.TempDir(), "pid")
	check(t, mock(t, "daemon args"), note, long, roomy, Result{Stdout: "done"})
	checkEnded(t, childIn(note))
}

func TestANegativeStatusIsNoCrash(t *testing.T) {
	t.Parallel()
	check(t, mock(t, "exit -1"), "a.e", "", roomy, Result{Status: -1})
}

func TestABatchFileGetsThePathWhole(t *testing.T) {
	batch := filepath.Join(t.TempDir(), "mi interprete.bat")
	write(t, batch, `@"`+self()+`" mock args %1`+"\r\n", 0o700)
	c := parse(t, "'"+batch+"' {}")
	check(t, c, "ana&luis.e", "", roomy, Result{Stdout: "ana&luis.e"})
	refuses(t, "'"+batch+"' %OS%", unsafeInBatch.With("%OS%"))
}

func TestOutputInTheConsolesCodePage(t *testing.T) {
	if page := terminal.CodePage(); page != 437 && page != 850 {
		t.Skipf("the console's code page is %d", page)
	}
	if got := decode([]byte("a\xa4o")); got != "año" {
		t.Errorf("got %q", got)
	}
}
