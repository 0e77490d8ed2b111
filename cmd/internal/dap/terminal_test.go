//go:build unix

package dap

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"
	"github.com/google/go-dap"

	"example.com/ipe/internal/testkit/daptest"
)

const (
	red   = "\x1b[31m"
	reset = "\x1b[0m"
	clean = "\x1b[H\x1b[2J"
)

// A pane is an editor's terminal: a real pseudo-terminal that runs what the adapter asked for.
// It takes output only while the test waits for some.
type pane struct {
	*testing.T
	cmd    *exec.Cmd
	master *os.File
	chunks chan []byte
	shown  []byte
}

func inPane(t *testing.T, text string, settings args, lines ...int) (*daptest.Client, *pane) {
	c := editor(t, args{"supportsRunInTerminalRequest": true})
	c.Launch(save(t, text), settings, lines...)
	return c, openPane(t, c)
}

// paneSize is that of VS Code's terminal on a small laptop, but narrower.
var paneSize = pty.Winsize{Rows: 12, Cols: 80}

func openPane(t *testing.T, c *daptest.Client) *pane {
	request := terminalRequest(c)
	what := daptest.Decode[dap.RunInTerminalRequestArguments](c, request.Arguments)
	p := &pane{T: t, cmd: exec.Command(what.Args[0], what.Args[1:]...), chunks: make(chan []byte)}
	p.cmd.Dir, p.cmd.Env = what.Cwd, append(os.Environ(), "TERM=xterm", "NO_COLOR=1", "GORACE=atexit_sleep_ms=0")
	for name, value := range what.Env {
		p.cmd.Env = append(p.cmd.Env, fmt.Sprint(name, "=", value))
	}
	var err error
	p.master, err = pty.StartWithSize(p.cmd, &paneSize)
	if err != nil {
		t.Fatal(err)
	}
	c.Respond(request, "")
	go func() {
		defer close(p.chunks)
		for {
			buf := make([]byte, 4096)
			n, err := p.master.Read(buf)
			p.chunks <- buf[:n]
			if err != nil {
				return
			}
		}
	}()
	t.Cleanup(func() {
		_ = p.cmd.Process.Kill() // it has usually ended
		p.wait()
		p.master.Close()
	})
	return p
}

func (p *pane) more() (open bool) {
	p.Helper()
	select {
	case chunk, open := <-p.chunks:
		p.shown = append(p.shown, chunk...)
		return open
	case <-time.After(daptest.Patience):
		p.Fatalf("the terminal is stuck after %q", p.shown)
		return false
	}
}

func (p *pane) see(text string, times int) {
	p.Helper()
	for bytes.Count(p.shown, []byte(text)) < times {
		if !p.more() {
			p.Fatalf("the terminal ended with %q, which lacks %q", p.shown, text)
		}
	}
}

func (p *pane) press(keys string) {
	if _, err := p.master.WriteString(keys); err != nil {
		p.Fatal(err)
	}
}

// wait returns all that was shown on the clean screen, and the exit status, once the process has ended.
func (p *pane) wait() (string, int) {
	for p.more() {
		continue
	}
	_ = p.cmd.Wait() // the state tells all
	shown := strings.TrimPrefix(string(p.shown), clean)
	return strings.ReplaceAll(shown, "\r\n", "\n"), p.cmd.ProcessState.ExitCode()
}

func TestTerminalReadsAndDraws(t *testing.T) {
	for _, noDebug := range []bool{false, true} {
		c, p := inPane(t, "_lugar(2, 3); estilo('rojo');\n"+adder, args{"noDebug": noDebug, "inputEvents": true})
		contains(t, string(c.Event("ipe/input")), inTerminal)
		p.see("a: ", 1)
		p.press("dos\n")
		p.see("3.5: ", 1)
		p.press("2\n3\n")
		c.Exited(0)
		shown, status := p.wait()
		const advice = "«dos» no es un número. Para leer un texto, el programa debe usar «leer_cadena». " +
			"Escribe un número como 12 o 3.5:"
		equal(t, "screen", shown, "\x1b[2;3H"+red+"a: dos\n"+advice+" 2\n3\n5"+reset+"\n")
		equal(t, "status", status, 0)
		equal(t, "the debug console", c.Output("stdout")+c.Output("console"), "")
	}
}

func TestTerminalWithInputGiven(t *testing.T) {
	c, p := inPane(t, adder, args{"input": "1 2"})
	c.Exited(0)
	p.wait()
	equal(t, "screen", string(p.shown), clean+"a: 3\r\n")
	equal(t, "an event that was not asked for", c.Seen("ipe/input"), false)
}

func TestTerminalShowsTheError(t *testing.T) {
	for _, command := range []string{"continue", "terminate"} {
		c, p := inPane(t, adder, nil)
		p.see("a: ", 1)
		p.press("\x04")
		contains(t, c.Stopped("exception").Text, "la entrada se ha acabado")
		c.Go(command)
		c.Exited(1)
		shown, status := p.wait()
		contains(t, shown, "a: \n")
		contains(t, shown, "prog.e:2:1: error E402")
		equal(t, "status", status, 1)
	}
}

func TestCtrlC(t *testing.T) {
	for name, text := range map[string]string{"loop": endless, "read": adder, "breakpoint": "x := 1;\n\n\n\n\nx := 2;"} {
		c, p := inPane(t, "estilo('rojo'); "+text, nil, 6)
		p.see(red, 1)
		if name == "breakpoint" {
			c.Stopped("breakpoint")
		}
		p.press("\x03")
		c.Exited(exitInterrupted)
		shown, status := p.wait()
		contains(t, shown, reset)
		equal(t, name, status, exitInterrupted)
	}
}

func TestTerminalPausesAndRestartsWhileReading(t *testing.T) {
	c, p := inPane(t, adder, args{"inputEvents": true})
	c.Event("ipe/input")
	c.Move("pause", "pause")
	equal(t, "state", state(c), "2:")
	c.Do("restart", nil)
	p.see("\na: ", 1)
	p.press("4\n5\n")
	c.Exited(0)
	p.shows("a:", "a: 4", "5", "9", "▏")
}

func TestATerminalThatTakesNothingBlocksNothing(t *testing.T) {
	c, p := inPane(t, flood, nil)
	p.see("más", 1)
	c.Move("pause", "pause")
	c.Go("continue")
	c.Do("terminate", nil)
	c.Exited(exitInterrupted)
	_, status := p.wait()
	equal(t, "status", status, exitInterrupted)
}

func TestTheTerminalIsKilled(t *testing.T) {
	for _, text := range []string{flood, adder} {
		c, p := inPane(t, "escribir('>');"+text, nil)
		p.see(">", 1)
		if err := p.cmd.Process.Kill(); err != nil {
			t.Fatal(err)
		}
		c.Exited(exitInterrupted)
		contains(t, c.Output("console"), "El terminal se ha cerrado")
	}
}

func TestTheAdapterIsKilled(t *testing.T) {
	c, p := inPane(t, "estilo('rojo');"+adder, nil)
	p.see("a: ", 1)
	if err := c.Process.Process.Kill(); err != nil {
		t.Fatal(err)
	}
	c.Wait()
	shown, status := p.wait()
	equal(t, "screen", shown, red+"a: "+reset)
	equal(t, "status", status, exitInterrupted)
}

func TestTheEditorIsKilled(t *testing.T) {
	c, p := inPane(t, adder, nil)
	p.see("a: ", 1)
	c.Hangup()
	_, status := p.wait()
	equal(t, "statuses", fmt.Sprint(status, c.Wait()), "130 0")
}

func TestNoTerminalAfterAll(t *testing.T) {
	c := editor(t, args{"supportsRunInTerminalRequest": true})
	c.Launch(save(t, adder), args{"input": "1 2"})
	request := terminalRequest(c)
	c.Respond(request, "no shell")
	c.Exited(0)
	contains(t, c.Output("important"), "«no shell»")
	equal(t, "output", c.Output("stdout"), "a: 3")
	c.Hangup()
	c.Wait()
	address := daptest.Decode[dap.RunInTerminalRequestArguments](c, request.Arguments).Args[2]
	_, err := os.Stat(filepath.Dir(address))
	equal(t, "its folder is gone", os.IsNotExist(err), true)

	c, _ = launch(t, adder, args{"input": "1 2", "console": inTerminal})
	c.Exited(0)
	contains(t, c.Output("important"), "el editor no lo ofrece")
}
