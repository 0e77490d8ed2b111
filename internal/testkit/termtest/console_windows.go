package termtest

import (
	"io"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"
)

// patience is how long a console waits before it takes its program for hung.
const patience = time.Minute

// layout matches what a console may redraw in its own way: control codes and blanks.
var layout = regexp.MustCompile(`\x1b\[[ -?]*[@-~]|\x1b[78]|\s`)

// A Console is a program in a pseudo-console, which is what an editor's terminal is on Windows.
type Console struct {
	t       testing.TB
	console windows.Handle
	process windows.Handle
	keys    *os.File
	chunks  chan []byte
	shown   []byte
	seen    int // how much of the text See has passed
}

// Start runs a command line in a new console, with the test's environment. The folder may be empty.
func Start(t testing.TB, commandLine, folder string) *Console {
	t.Helper()
	c := &Console{t: t, chunks: make(chan []byte, 1<<12)}
	input, keys, err := os.Pipe()
	c.must(err)
	defer input.Close()
	screen, output, err := os.Pipe()
	c.must(err)
	defer output.Close()
	c.keys = keys
	go c.collect(screen)

	size := windows.Coord{X: 200, Y: 24}
	c.must(windows.CreatePseudoConsole(size, windows.Handle(input.Fd()), windows.Handle(output.Fd()), 0, &c.console))
	t.Cleanup(func() {
		windows.ClosePseudoConsole(c.console)
		keys.Close()
	})
	c.process = c.spawn(folder, launcherFlag, commandLine)
	t.Cleanup(func() {
		_ = windows.TerminateProcess(c.process, 1) // it has usually ended
		c.Wait()                                   // until then it holds its folder
		c.must(windows.CloseHandle(c.process))
	})
	return c
}

// spawn starts the test's own program in the console, which os/exec cannot do.
func (c *Console) spawn(folder string, args ...string) windows.Handle {
	self, err := os.Executable()
	c.must(err)
	commandLine := windows.ComposeCommandLine(append([]string{self}, args...))
	attributes, err := windows.NewProcThreadAttributeList(1)
	c.must(err)
	defer attributes.Delete()
	value := *(*unsafe.Pointer)(unsafe.Pointer(&c.console)) // this attribute is the handle itself
	c.must(attributes.Update(windows.PROC_THREAD_ATTRIBUTE_PSEUDOCONSOLE, value, unsafe.Sizeof(c.console)))

	startup := windows.StartupInfoEx{ProcThreadAttributeList: attributes.List()}
	startup.Cb = uint32(unsafe.Sizeof(startup))
	startup.Flags = windows.STARTF_USESTDHANDLES // none, so that it does not take the test's
	var directory *uint16
	if folder != "" {
		directory = windows.StringToUTF16Ptr(folder)
	}
	var started windows.ProcessInformation
	c.must(windows.CreateProcess(nil, windows.StringToUTF16Ptr(commandLine), nil, nil, false,
		windows.EXTENDED_STARTUPINFO_PRESENT, nil, directory, &startup.StartupInfo, &started))
	c.must(windows.CloseHandle(started.Thread))
	return started.Process
}

func (c *Console) collect(screen io.ReadCloser) {
	defer screen.Close()
	for {
		buf := make([]byte, 4096)
		n, err := screen.Read(buf)
		if err != nil {
			return
		}
		c.chunks <- buf[:n]
	}
}

func (c *Console) must(err error) {
	c.t.Helper()
	if err != nil {
		c.t.Fatal(err)
	}
}

// Press types some keys.
func (c *Console) Press(keys string) {
	c.t.Helper()
	_, err := c.keys.WriteString(keys)
	c.must(err)
}

// Interrupt sends the signal of Ctrl-C.
func (c *Console) Interrupt() { c.must(windows.CloseHandle(c.spawn("", interrupterFlag))) }

// See waits until a text is drawn after the last one seen. Blanks do not count.
func (c *Console) See(text string) {
	c.t.Helper()
	want := layout.ReplaceAllString(text, "")
	for timeout := time.After(patience); ; {
		drawn := layout.ReplaceAllString(string(c.shown), "")
		if at := strings.Index(drawn[min(c.seen, len(drawn)):], want); at >= 0 {
			c.seen += at + len(want)
			return
		}
		select {
		case chunk := <-c.chunks:
			c.shown = append(c.shown, chunk...)
		case <-timeout:
			c.t.Fatalf("did not see %q in %q", text, c.shown)
		}
	}
}

// Wait returns the program's exit status, once it has ended.
func (c *Console) Wait() int {
	c.t.Helper()
	event, err := windows.WaitForSingleObject(c.process, uint32(patience.Milliseconds()))
	c.must(err)
	if event != windows.WAIT_OBJECT_0 {
		c.t.Fatalf("the program has not ended, after %q", c.shown)
	}
	var status uint32
	c.must(windows.GetExitCodeProcess(c.process, &status))
	return int(status)
}
