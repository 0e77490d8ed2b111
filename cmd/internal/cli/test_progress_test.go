//go:build unix

package cli_test

import (
	"os"
	"path/filepath"
	"testing"
)

// withCases returns a program that writes the number that it reads, but never ends for 0, with a case for each input.
func withCases(t *testing.T, inputs ...string) string {
	path := program(t, "leer(n); mientras (n = 0) hacer fin_mientras; escribir(n);")
	folder := filepath.Join(filepath.Dir(path), "a.pruebas")
	if err := os.Mkdir(folder, 0o750); err != nil {
		t.Fatal(err)
	}
	for i, input := range inputs {
		for _, extension := range []string{".in", ".out"} {
			if err := os.WriteFile(filepath.Join(folder, string(rune('a'+i))+extension), []byte(input), 0o640); err != nil {
				t.Fatal(err)
			}
		}
	}
	return path
}

func TestTheProgressLineGivesWayToTheResults(t *testing.T) {
	path := withCases(t, "1", "2")
	s := onTerminal(t, "", "test", path)
	s.see("Probando: 1 de 2")
	s.shows(path+": 2 de 2 casos bien", "▏")
}

func TestCtrlCEndsTheTests(t *testing.T) {
	s := onTerminal(t, "", "test", "--timeout", "600", withCases(t, "1", "0"))
	s.see("Probando: 1 de 2")
	s.press("\x03")
	s.exits(130)
}
