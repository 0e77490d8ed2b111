//go:build unix

package cli_test

import (
	"os/exec"
	"strings"
	"testing"

	"github.com/creack/pty"
	"github.com/rivo/uniseg"
)

func TestTraceAsksAtATerminal(t *testing.T) {
	s := onTerminal(t, "NO_COLOR=1", "trace", program(t, "_borrar; escribir('Edad: '); leer(n); leer(m); escribir('fin');"))
	if before := s.see("Edad: "); before != "" {
		t.Errorf("%q came before the question", before)
	}
	s.press("doce\r")
	s.answer("«doce» no es un número", "12\r")
	s.answer("leer(m) > ", "3\r")
	if before := s.see("Paso"); before != "\r\n" {
		t.Errorf("%q came between the answers and the table", before)
	}
	s.see("│ 12  │ 3* │ 3 ")
	s.exits(0)
}

func TestTraceEndsInOrderOnCtrlC(t *testing.T) {
	s := onTerminal(t, "A=", "trace", program(t, "a := 7; leer(n);"))
	s.see("leer(n) > ")
	s.press("\x03")
	s.see("\x1b[1;36m7*")
	s.see("se ha interrumpido")
	s.exits(130)
}

func TestTraceFitsTheTerminal(t *testing.T) {
	s := onTerminal(t, "NO_COLOR=1", "trace", program(t, "a := '"+strings.Repeat("漢", 60)+"'; b := a; c := a; escribir(a); fin := 0;"))
	lines := strings.Split(s.see("fin := 0;"), "\r\n")
	for _, line := range lines {
		if width := uniseg.StringWidth(line); width > 200 {
			t.Errorf("a line has %d columns: %s", width, line)
		}
	}
	if !strings.Contains(lines[2], "漢…*") {
		t.Errorf("the changed value is not cut and marked: %s", lines[2])
	}
	s.exits(0)
}

func TestGrammarFitsTheTerminal(t *testing.T) {
	cmd := exec.Command("ipe", "grammar", "../../../examples/mientras.sll")
	s := start(t, pty.Winsize{Rows: 24, Cols: 80}, "NO_COLOR=1", cmd)
	for line := range strings.SplitSeq(s.see("Tabla LL(1)")+s.see("│ $\r\n"), "\r\n") {
		if width := uniseg.StringWidth(line); width > 80 {
			t.Errorf("a line has %d columns: %s", width, line)
		}
	}
	s.exits(0)
}
