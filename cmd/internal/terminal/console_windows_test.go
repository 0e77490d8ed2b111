package terminal

import (
	"os"
	"path/filepath"
	"testing"

	"golang.org/x/sys/windows"

	"example.com/ipe/internal/testkit/programs"
	"example.com/ipe/internal/testkit/termtest"
)

// parrot shows each line that it reads between marks, until one that takes two units of UTF-16.
const parrot = "repetir escribir('dime: '); leer_cadena(s); escribir('<' || s || '>\\n'); hasta s = '😀';"

// startParrot runs it with "ipe" in a console of some kind, until it asks.
func startParrot(t *testing.T, kind string) *termtest.Console {
	dir := t.TempDir()
	ipe, err := programs.Build("ipe", dir)
	if err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(filepath.Join(dir, "a.e"), []byte(parrot), 0o600); err != nil {
		t.Fatal(err)
	}
	t.Setenv("TERM", kind)
	t.Setenv("IPE_LANG", "")
	console := termtest.Start(t, windows.ComposeCommandLine([]string{ipe, "a.e"}), dir)
	console.See("dime:")
	return console
}

func TestEditingInAConsole(t *testing.T) {
	console := startParrot(t, "")
	for _, test := range []struct{ keys, want string }{
		{"ñandú €", "ñandú €"},
		{"años\x7f\x7fil", "añil"},
		{"ao\x1b[Dñ\x1b[Cs", "años"},
		{"xño\x1b[H\x1b[3~a\x1b[Fs!", "años!"},
		{"uno\x1b[21~ más", "uno más"},
		{"uno dos\x17tres", "uno tres"},
	} {
		console.Press(test.keys + "\r")
		console.See("<" + test.want + ">")
	}
	console.Press("😀\r")
	if status := console.Wait(); status != 0 {
		t.Errorf("status %d", status)
	}
}

func TestEndingAReadInAConsole(t *testing.T) {
	for name, kind := range map[string]string{"with the editor": "", "without it": "dumb"} {
		t.Run(name, func(t *testing.T) {
			console := startParrot(t, kind)
			console.Press("\x1a\r")
			console.See("error E402")
			if status := console.Wait(); status != 1 {
				t.Errorf("status %d after Ctrl-Z", status)
			}

			console = startParrot(t, kind)
			console.Interrupt()
			if status := console.Wait(); status != 130 {
				t.Errorf("status %d after Ctrl-C", status)
			}
		})
	}
}
