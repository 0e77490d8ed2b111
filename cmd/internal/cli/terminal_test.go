//go:build unix

package cli_test

import (
	"bufio"
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"
	"golang.org/x/term"

	"example.com/ipe/internal/testkit/termtest"
)

// A screen is "ipe" running on a real pseudo-terminal.
type screen struct {
	*testing.T
	cmd    *exec.Cmd
	master *os.File
	chunks chan []byte
	unread []byte
	all    []byte
	size   pty.Winsize
}

func program(t *testing.T, text string) string {
	path := filepath.Join(t.TempDir(), "a.e")
	if err := os.WriteFile(path, []byte(text), 0o640); err != nil {
		t.Fatal(err)
	}
	return path
}

func onTerminal(t *testing.T, env string, args ...string) *screen {
	return start(t, pty.Winsize{Rows: 24, Cols: 200}, env, exec.Command("ipe", args...))
}

func start(t *testing.T, size pty.Winsize, env string, cmd *exec.Cmd) *screen {
	s := &screen{T: t, cmd: cmd, size: size, chunks: make(chan []byte, 1000)}
	s.cmd.Env = append(os.Environ(), "TERM=xterm", "NO_COLOR=", "IPE_LANG=", env)
	var err error
	s.master, err = pty.StartWithSize(s.cmd, &size)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = s.cmd.Process.Kill() // it has usually ended
		s.master.Close()
	})
	go func() {
		defer close(s.chunks)
		for {
			buf := make([]byte, 4096)
			n, err := s.master.Read(buf)
			s.chunks <- buf[:n]
			if err != nil {
				return
			}
		}
	}()
	return s
}

// see waits for a text, and returns what came before it.
func (s *screen) see(text string) string {
	s.Helper()
	for {
		if before, after, found := bytes.Cut(s.unread, []byte(text)); found {
			s.unread = after
			return string(before)
		}
		if !s.more() {
			s.Fatalf("did not see %q after %q", text, s.unread)
		}
	}
}

func (s *screen) more() bool {
	select {
	case chunk, open := <-s.chunks:
		s.unread, s.all = append(s.unread, chunk...), append(s.all, chunk...)
		return open
	case <-time.After(time.Minute):
		return false
	}
}

// shows waits until the whole screen has these rows.
func (s *screen) shows(rows ...string) {
	s.Helper()
	for want := strings.Join(rows, "\n"); ; {
		got := termtest.Render(s.all, int(s.size.Rows), int(s.size.Cols))
		if got == want {
			return
		}
		if !s.more() {
			s.Fatalf("the screen is\n%s\nand not\n%s", got, want)
		}
	}
}

func (s *screen) press(keys string) {
	if _, err := s.master.WriteString(keys); err != nil {
		s.Fatal(err)
	}
}

// answer waits for a prompt that starts a line, and types.
func (s *screen) answer(prompt, keys string) {
	s.Helper()
	s.see(prompt)
	s.press(keys)
	s.see("\n")
}

func (s *screen) exits(want int) {
	s.Helper()
	_ = s.cmd.Wait()
	if s.cmd.ProcessState.ExitCode() != want {
		s.Errorf("exit status %d, want %d", s.cmd.ProcessState.ExitCode(), want)
	}
}

func TestReadTriesAgainAtATerminal(t *testing.T) {
	s := onTerminal(t, "A=", program(t, "escribir('Edad: '); leer(n); escribir(n + 1);"))
	s.answer("Edad: ", "doce y medio\r")
	s.answer("«doce» no es un número", "12,5\r")
	s.see("13.5\r\n")
	s.exits(0)
}

func TestCtrlCRestoresTheStyle(t *testing.T) {
	for _, wait := range []string{"repetir hasta falso", "leer(n);"} {
		s := onTerminal(t, "A=", program(t, "estilo('rojo'); escribir('dentro');"+wait))
		s.see("\x1b[31mdentro")
		s.press("\x03")
		s.see("\x1b[0m")
		s.exits(130)
	}
}

func TestColour(t *testing.T) {
	path := program(t, "a = 1; escribir(a);")
	for env, want := range map[string]bool{"A=": true, "NO_COLOR=1": false} {
		s := onTerminal(t, env, "check", path)
		if got := strings.Contains(s.see("1 error. «ipe explain E207»"), "\x1b["); got != want {
			t.Errorf("with %s, colour = %v", env, got)
		}
		s.exits(1)
	}
}

func TestInteractiveMode(t *testing.T) {
	s := onTerminal(t, "A=")
	s.answer("ipe> ", "n := 4;\x1b[D1\r") // the left arrow
	s.answer("ipe> ", "escribir(n + 1);\r")
	s.see("\t ---> 42\r\n")
	s.answer("ipe> ", "repetir\r")
	s.answer("...> ", "si n = 41 entonces n++; escribir('gira'); fin_si hasta falso\r")
	s.see("---> gira")
	s.press("\x03")
	s.see("Detenido")
	s.answer("ipe> ", "\x1b[A\x1b[A\x1b[A\r") // back in the history
	s.see("---> 43")
	s.answer("ipe> ", "si n entonces\r")
	s.see("...> ")
	s.press("zz")
	s.answer("zz", "\x03") // drops the unfinished statement
	s.answer("ipe> ", "leer(n); escribir(n); estilo('azul');\r")
	s.answer("Número--> ", "7\r")
	s.see("---> 7")
	s.see("ipe> ")
	s.press("\x04")
	s.see("\x1b[0m")
	s.exits(0)
	s.isAsNew()
}

// isAsNew checks the terminal's mode.
func (s *screen) isAsNew() {
	s.Helper()
	fresh, tty, err := pty.Open()
	if err != nil {
		s.Fatal(err)
	}
	defer fresh.Close()
	defer tty.Close()
	want, _ := term.GetState(int(fresh.Fd()))
	if got, _ := term.GetState(int(s.master.Fd())); got == nil || *got != *want {
		s.Errorf("the terminal was left as %v, not %v", got, want)
	}
}

func TestInteractiveModeGuidesABeginner(t *testing.T) {
	s := onTerminal(t, "A=")
	s.answer("ipe> ", "salir := 6\r")
	s.see("Escribe «;»")
	s.answer("...> ", "; escribir(salir);\r")
	s.see("---> 6")
	s.answer("ipe> ", "Salir\r")
	s.exits(0)
}

func TestClosedPipeEndsARunQuietly(t *testing.T) {
	cmd := exec.Command("ipe", program(t, "repetir escribir('y\\n'); hasta falso"))
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	out, _ := cmd.StdoutPipe()
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	line, _ := bufio.NewReader(out).ReadString('\n')
	out.Close()
	if err := cmd.Wait(); err != nil || line != "y\n" || stderr.Len() > 0 {
		t.Errorf("read %q; it ended with %v and said %q", line, err, &stderr)
	}
}
