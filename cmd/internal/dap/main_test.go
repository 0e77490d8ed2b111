package dap

import (
	"bytes"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"testing"

	"example.com/ipe/internal/testkit/daptest"
	"example.com/ipe/internal/testkit/programs"
)

type args = daptest.Args

// binary builds the adapter when it is first needed, with the race detector if the tests have it.
var binary func() string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "ipe-dap-test")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)
	binary = sync.OnceValue(func() string {
		info, _ := debug.ReadBuildInfo()
		race := slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"})
		path, err := programs.Build("ipe-dap", dir, fmt.Sprint("-race=", race))
		if err != nil {
			log.Fatal(err)
		}
		return path
	})
	m.Run()
}

// save writes a program in a folder whose name has a space and an accent.
func save(t testing.TB, text string) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "mis prácticas")
	if err := os.Mkdir(dir, 0o700); err != nil {
		t.Fatal(err)
	}
	return write(t, filepath.Join(dir, "prog.e"), text)
}

func write(t testing.TB, path, text string) string {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// editor returns an initialized client of the built adapter.
func editor(t testing.TB, capabilities args) *daptest.Client {
	t.Helper()
	c := daptest.Start(t, binary())
	c.Initialize(capabilities)
	return c
}

// launch starts to debug a text, with breakpoints on some lines.
func launch(t testing.TB, text string, settings args, lines ...int) (*daptest.Client, string) {
	t.Helper()
	c, path := editor(t, nil), save(t, text)
	c.Launch(path, settings, lines...)
	return c, path
}

// enter starts to debug a text, and stops at its first statement.
func enter(t testing.TB, text string) (*daptest.Client, string) {
	t.Helper()
	c, path := launch(t, text, args{"stopOnEntry": true})
	c.Stopped("entry")
	return c, path
}

func terminalRequest(c *daptest.Client) daptest.Message {
	isRequest := func(m daptest.Message) bool { return m.Type == "request" && m.Command == "runInTerminal" }
	return c.Await("runInTerminal", isRequest)
}

func equal[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("%s:\n got %#v\nwant %#v", what, got, want)
	}
}

func contains(t testing.TB, got, want string) {
	t.Helper()
	if !strings.Contains(got, want) {
		t.Fatalf("%q lacks %q", got, want)
	}
}

// state returns the line and the variables, as "3: a=1 b=2".
func state(c *daptest.Client) string {
	return strings.TrimSpace(fmt.Sprintf("%d: %s", c.Stack()[0].Line, c.Locals()))
}

// moves makes a motion once for each state, and checks where it stops.
func moves(t testing.TB, c *daptest.Client, command, reason string, states ...string) {
	t.Helper()
	for _, want := range states {
		c.Move(command, reason)
		equal(t, "after "+command, state(c), want)
	}
}

func TestCommandLine(t *testing.T) {
	t.Setenv("IPE_LANG", "")
	for _, test := range []struct {
		args, input, want string
		status            int
	}{
		{"--version", "", "ipe-dap ", 0},
		{"--stdio", "", "", 0},
		{"--help", "", "Uso: ipe-dap", 0},
		{"--lang en -h", "", "Usage: ipe-dap", 0},
		{"--lang fr", "", "«--lang» no puede ser «fr»", 2},
		{"prog.e", "", "No se entienden los argumentos [prog.e]", 2},
		{"", "hola\r\n\r\n", "no sigue el protocolo", 1},
		{"--relay=" + filepath.Join(t.TempDir(), "gone"), "", "ya ha terminado", 2},
	} {
		var out bytes.Buffer
		equal(t, test.args, Main(strings.Fields(test.args), strings.NewReader(test.input), &out, &out), test.status)
		contains(t, out.String(), test.want)
	}
}
