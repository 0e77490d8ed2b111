//go:build unix

package external

import (
	"bytes"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"runtime"
	"syscall"
	"testing"
)

const killed = 128 + int(syscall.SIGKILL)

var crashed = Result{Status: 128 + int(syscall.SIGSEGV), Signal: "SIGSEGV"}

// crash becomes a shell, since Go would catch the signal.
func crash() {
	log.Fatal(syscall.Exec("/bin/sh", []string{"sh", "-c", "ulimit -c 0; kill -SEGV $$"}, nil))
}

var detached = map[string]*syscall.SysProcAttr{"job": {Setpgid: true}, "daemon": {Setsid: true}}

func isRunning(pid int) bool {
	stat, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", pid))
	isZombie := bytes.Contains(stat, []byte(") Z ")) // in a container, there may be nobody to collect it
	return syscall.Kill(pid, 0) == nil && !isZombie
}

func TestAChildInAnotherGroupIsEndedToo(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("it needs /proc")
	}
	t.Parallel()
	note := filepath.Join(t.TempDir(), "pid")
	check(t, mock(t, "job args"), note, long, roomy, Result{Stdout: "done"})
	checkEnded(t, childIn(note))
}

func TestADaemonThatHoldsThePipesIsNotWaitedFor(t *testing.T) {
	t.Parallel()
	note := filepath.Join(t.TempDir(), "pid")
	check(t, mock(t, "daemon args"), note, long, roomy, Result{Stdout: "done"})
	pid := childIn(note)
	if pid == 0 || !isRunning(pid) {
		t.Fatal("the run outlasted the daemon")
	}
	if err := syscall.Kill(pid, syscall.SIGKILL); err != nil {
		t.Error(err)
	}
}

func TestScriptsThatCannotRun(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "plain", "#!/bin/sh\n", 0o600)
	refuses(t, "./plain", cannotRun.With("./plain", notPermitted))
	write(t, "crlf", "#!/bin/sh\r\n", 0o700)
	refuses(t, "./crlf", cannotRun.With("./crlf", lacksLoader))
}
