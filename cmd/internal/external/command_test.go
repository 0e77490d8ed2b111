package external

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/ipe/internal/diag"
)

func TestSplit(t *testing.T) {
	home, err := os.UserHomeDir()
	if err != nil {
		t.Fatal(err)
	}
	for line, want := range map[string][]string{
		" a \t b\u00a0ñ ":             {"a", "b", "ñ"},
		`"C:\mis cosas\i.exe" {}`:     {`C:\mis cosas\i.exe`, "{}"},
		`'C:\mis cosas\' \\red\i`:     {`C:\mis cosas\`, `\\red\i`},
		`"O'Neil" 'a "b"' "" x="y z"`: {"O'Neil", `a "b"`, "", "x=y z"},
		`a '|' ">" a&b $HOME *`:       {"a", "|", ">", "a&b", "$HOME", "*"},
		`~/i '~/i' ~i`:                {home + "/i", "~/i", "~i"},
	} {
		got, err := split(line)
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: got %q, %v; want %q", line, got, err, want)
		}
	}
}

// refuses checks the error of a line, whether it is found when it is read or when it is run.
func refuses(t *testing.T, line string, want diag.Text) {
	t.Helper()
	c, err := Parse(line)
	if err == nil {
		_, err = c.Run(t.Context(), "a.e", "", roomy)
	}
	if err == nil || diag.Localize(err, diag.Spanish) != want.ES || diag.Localize(err, diag.English) != want.EN {
		t.Errorf("%s: got %v; want %v", line, err, want)
	}
}

func TestRefusals(t *testing.T) {
	t.Chdir(t.TempDir())
	write(t, "mio.exe", "not a program\n", 0o700)
	if err := os.Mkdir("carpeta", 0o700); err != nil {
		t.Fatal(err)
	}
	for line, want := range map[string]diag.Text{
		" ":                noCommand,
		`"" {}`:            noCommand,
		"{}":               noCommand,
		"'./i":             openQuote.With("'"), // what cmd.exe makes of --with './i {}'
		`i "a {}`:          openQuote.With(`"`),
		"ipe-no-existe {}": notFound.With("ipe-no-existe"),
		"./falta {}":       notFound.With("./falta"),
		"./mis cosas/i {}": notFound.With("./mis").Then(hasSpace),
		"mio.exe {}":       notFound.With("mio.exe").Then(isHere.With(filepath.FromSlash("./mio.exe"))),
		"./carpeta {}":     cannotRun.With("./carpeta", isFolder),
		"./mio.exe {}":     cannotRun.With("./mio.exe", notAProgram),
	} {
		refuses(t, line, want)
	}
	for _, operator := range strings.Fields("< | > && || ; & >> 2>&1 <{} >salida") {
		refuses(t, "./mio.exe "+operator+" x", needsShell.With(operator))
	}
}

func TestThePathIsOneArgument(t *testing.T) {
	t.Parallel()
	const odd = `mis 'cosas' "{}" $x & ñ;.e`
	for _, c := range []struct{ words, program, want string }{
		{"-v {} fin", odd, "-v\n" + odd + "\nfin"},
		{"--file={} '{}'", "a b.e", "--file=a b.e\na b.e"},
		{"-v", "-a.e", "-v\n" + filepath.FromSlash("./-a.e")},
	} {
		check(t, mock(t, "args "+c.words), c.program, "", roomy, Result{Stdout: c.want})
	}
}
