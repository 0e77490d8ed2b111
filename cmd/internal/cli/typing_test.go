//go:build unix

package cli_test

import (
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"

	"github.com/creack/pty"
)

const (
	left, right, home, end = "\x1b[D", "\x1b[C", "\x1b[H", "\x1b[F"
	backspace, del, f10    = "\x7f", "\x1b[3~", "\x1b[21~"

	parrot = "repetir escribir('¿Qué? '); leer_cadena(s); escribir('<' || s || '>\\n'); hasta s = 'fin'"
	adder  = "escribir('a: '); leer(a); escribir('b: '); leer(b); escribir(a + b); escribir('\\n');"
)

// inShell runs a script in which $1 is a program.
func inShell(t *testing.T, script, text string) *screen {
	return start(t, pty.Winsize{Rows: 12, Cols: 200}, "A=", exec.Command("sh", "-c", script, "sh", program(t, text)))
}

func TestKeysAtARead(t *testing.T) {
	s := onTerminal(t, "A=", program(t, parrot))
	for _, c := range []struct{ keys, want string }{
		{f10 + "18", "18"},
		{"\x1bOP1\x1b[1;2Q\x1b[[A8\x1b[23$\x1b[A\x1b[B\x1b[5~\x1b[2~\x1bx\x00\x13", "18"},
		{"\x1b]11;rgb:00/00/00\x1b\\\x1b[200~18\x1b[201~", "18"},
		{"\x1b18\x1b", "18"},
		{"ao" + left + "ñ" + home + "¡" + end + "!", "¡año!"},
		{"ab\x1bOD\x1b[1~1\x1b[4~2\x01" + right + del + "\x05\b3", "1b3"},
		{"cafe\u0301" + backspace + "e", "cafe"},
		{"a👨‍👩‍👧b" + left + left + del + left + left + backspace, "ab"},
		{"uno dos  \x17tres", "uno tres"},
		{"uno dos\x1b[1;5D\x15", "dos"},
		{"uno dos" + home + "\x1b[1;5C\x0b", "uno"},
		{"a\tb\x04c", "a\tbc"},
		{"a\xf1o", "año"},
		{strings.Repeat("largo ", 2000), strings.Repeat("largo ", 2000)},
	} {
		s.see("¿Qué? ")
		s.press(c.keys + "\r")
		s.see("\n<")
		if got := s.see(">\r\n"); got != c.want {
			t.Errorf("%q gave %q, want %q", c.keys, got, c.want)
		}
	}
}

func TestEditingALineThatWraps(t *testing.T) {
	s := start(t, pty.Winsize{Rows: 3, Cols: 10}, "A=", exec.Command("ipe", program(t, "escribir('\\n\\n');"+parrot)))
	s.shows("", "", "¿Qué? ▏")
	s.press("abcd")
	s.shows("", "¿Qué? abcd", "▏")
	s.press(backspace)
	s.shows("", "¿Qué? abc▏")
	s.press("世界e\u0301")
	s.shows("", "¿Qué? abc", "世界e\u0301▏")
	s.press(home + del)
	s.shows("", "¿Qué? ▏bc世", "界e\u0301")
	s.press(backspace + left + end + left + "12345678")
	s.shows("¿Qué? bc世", "界12345678", "▏e\u0301")
	s.press("\x15")
	s.shows("¿Qué? ▏e\u0301")
	s.press("\r")
	s.shows("¿Qué? e\u0301", "<é>", "¿Qué? ▏")
}

func TestAPromptThatFillsItsRow(t *testing.T) {
	s := start(t, pty.Winsize{Rows: 3, Cols: 6}, "A=", exec.Command("ipe", program(t, parrot)))
	s.see("¿Qué? ")
	s.press("ab")
	s.shows("¿Qué?", "ab▏")
	s.press(home + "c")
	s.shows("¿Qué?", "c▏ab")
}

func TestKeysTypedAheadAreKeptForTheProgramAndThenTheShell(t *testing.T) {
	s := inShell(t, `ipe "$1"; read rest; echo "[$rest]"`, adder)
	s.see("a: ")
	s.press("1\r" + f10 + f10 + "2\rls\r")
	s.shows("a: 1", "b: 2", "3", "[ls]", "▏")
}

func TestInputEndedBeforeTheProgramStarts(t *testing.T) {
	s := inShell(t, `read go; ipe "$1"`, adder)
	s.press("\r1\r\x04")
	s.see("E402")
	s.exits(1)
}

func TestKeysWhileTheProgramRunsAreNotShown(t *testing.T) {
	s := onTerminal(t, "A=", program(t, "escribir('a: '); leer(a); repetir hasta falso"))
	s.see("a: ")
	s.press("1\r" + f10)
	s.see("1\r\n")
	s.press("\x03")
	s.exits(130)
	for s.more() {
		continue
	}
	s.shows("a: 1", "", "▏")
}

func TestTheModeIsAlwaysRestored(t *testing.T) {
	for name, finish := range map[string]func(*screen){
		"end":    func(s *screen) { s.press("1\r2\r") },
		"error":  func(s *screen) { s.press("\x04") },
		"Ctrl-C": func(s *screen) { s.press("1\x03") },
		"kill":   func(s *screen) { _ = s.cmd.Process.Signal(syscall.SIGTERM) },
	} {
		for _, command := range []string{"run", "trace"} {
			t.Run(command+" "+name, func(t *testing.T) {
				s := onTerminal(t, "A=", command, program(t, adder))
				s.see("a: ")
				finish(s)
				for s.more() {
					continue
				}
				s.isAsNew()
			})
		}
	}
}

func TestSuspendingGivesTheTerminalBack(t *testing.T) {
	s := inShell(t, `set -m; ipe "$1"; echo suspended; read go; fg`, adder)
	s.see("a: ")
	s.press("1")
	s.see("1")
	s.press("\x1a")
	s.see("suspended")
	s.isAsNew()
	s.press("\r")
	s.see("\n1")
	s.press(f10 + "0\r2\r")
	s.see("b: 2\r\n12")
	s.exits(0)
}

func TestEchoStaysOutOfARedirectedOutput(t *testing.T) {
	for _, redirection := range []string{`>"$1.out"`, `>"$1.out" 2>&1`, `| cat >"$1.out"`} {
		s := inShell(t, `ipe "$1" `+redirection, adder)
		s.press(f10 + "3" + left + "1\r2\r")
		s.see("13\r\n2\r\n")
		s.exits(0)
		s.isAsNew()
		out, err := os.ReadFile(s.cmd.Args[4] + ".out")
		if err != nil || string(out) != "a: b: 15\n" {
			t.Errorf("%s wrote %q, %v", redirection, out, err)
		}
	}
}

func TestADumbTerminalEditsItsOwnLines(t *testing.T) {
	s := onTerminal(t, "TERM=dumb", program(t, adder))
	s.see("a: ")
	s.isAsNew()
	s.press("19" + backspace + "\r2\r")
	s.see("b: 3\r\n")
	s.exits(0)
}

func TestReadsInInteractiveModeShareAPaste(t *testing.T) {
	s := onTerminal(t, "A=")
	s.see("ipe> ")
	s.press("leer(n);\r\x1bOP7\rescribir(n * 2);\r")
	s.see("Número--> 7\r\n")
	s.see("---> 14")
}

func TestATerminalThatIsTooSmall(t *testing.T) {
	for place, want := range map[string]string{
		"12, 200": "",
		"15, 1":   "necesita 15 filas y solo hay 12.",
		"1, 201":  "necesita 201 columnas y solo hay 200.",
	} {
		s := inShell(t, `ipe "$1"; echo done`, "_lugar("+place+"); escribir('a'); _lugar("+place+"); _borrar;")
		s.see("\x1b[2J")
		last := s.see("done")
		if told := strings.Count(last, "demasiado pequeño"); told != min(len(want), 1) || !strings.Contains(last, want) {
			t.Errorf("_lugar(%s) ended with %q", place, last)
		}
	}
}
