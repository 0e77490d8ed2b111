package lsp_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"go.lsp.dev/uri"

	"example.com/ipe/internal/testkit/lsptest"
)

const mixed = "escribir(7 % 2);\n@ fin\n"

type quickFix struct {
	Title       string
	IsPreferred bool
	Edit        lsptest.WorkspaceEdit
	Command     struct {
		Command   string
		Arguments []json.RawMessage
	}
}

// quickFixes returns those of a document's first diagnostic.
func quickFixes(c *lsptest.Client, d *lsptest.Document) (found []quickFix) {
	only := object{"only": []string{"quickfix"}}
	c.Call("textDocument/codeAction", d.At(0, "range", d.Diagnostics()[0].Range, "context", only), &found)
	return found
}

// follow takes a quick fix as an editor does.
func follow(c *lsptest.Client, d *lsptest.Document, fix quickFix) {
	if fix.Command.Command != "" {
		c.Call("workspace/executeCommand", object{"command": fix.Command.Command, "arguments": fix.Command.Arguments}, nil)
		if len(fix.Command.Arguments) == 3 {
			c.Expect("workspace/applyEdit", &fix)
		}
	}
	d.Edit(0, len(d.Text), d.Edited(d.EditsIn(fix.Edit)))
}

// inCourse opens a program in curso/tema. The ipe.toml, if there is one, is in curso.
func inCourse(t *testing.T, c *lsptest.Client, config, text string) (d *lsptest.Document, course string) {
	course = filepath.Join(t.TempDir(), "curso")
	if err := os.MkdirAll(filepath.Join(course, "tema"), 0o755); err != nil {
		t.Fatal(err)
	}
	if config != "" {
		if err := os.WriteFile(filepath.Join(course, "ipe.toml"), []byte(config), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return c.Open(string(uri.File(filepath.Join(course, "tema", "a.e"))), text), course
}

func TestEveryPinEndsTheError(t *testing.T) {
	c := start(t)
	for _, test := range []struct {
		config, text string
		titles       []string
	}{
		{"", mixed, []string{
			"Cambiar por «_mod»",
			"Fijar es2024 en este archivo y cambiar «@» por «!!»",
			"Fijar es2024 en la carpeta «tema» y cambiar «@» por «!!»",
			"Fijar es2017 en este archivo y cambiar «%» por «_mod»",
			"Fijar es2017 en la carpeta «tema» y cambiar «%» por «_mod»",
		}},
		{"", "@ ipe: dialect=es2017\nescribir(7 % 2);\n", []string{
			"Cambiar por «_mod»", "Fijar es2024 en este archivo", "Fijar es2024 en la carpeta «tema»",
		}},
		// The error names es2022, but es2026 takes the text as it is.
		{"dialect = 'es2021'\n", "# uno\nescribir(2 ^ 2);\n", []string{
			"Cambiar por «@»", "Fijar es2026 en este archivo", "Fijar es2026 en la carpeta «curso»",
		}},
		{"dialect = 'es2017'\n", "@ uno\nescribir(7 % 2 _div 1);\n", []string{
			"Cambiar por «_mod»",
			"Fijar es2024 en este archivo y adaptar el programa (2 cambios)",
			"Fijar es2024 en la carpeta «curso» y adaptar el programa (2 cambios)",
		}},
		// Where "^" is a power, "#borrar;" would silently be a comment.
		{"dialect = 'es2021'\n", "#borrar;\nescribir(2 ^ 2);\n", []string{"Cambiar por «**»"}},
	} {
		d, _ := inCourse(t, c, test.config, test.text)
		fixes := quickFixes(c, d)
		if diff := cmp.Diff(test.titles, lines(fixes, func(f quickFix) string { return f.Title })); diff != "" {
			t.Errorf("%q (-want +got):\n%s", test.text, diff)
		}
		for i := 1; i < len(fixes); i++ {
			d, _ = inCourse(t, c, test.config, test.text)
			fix := quickFixes(c, d)[i]
			follow(c, d, fix)
			if left := d.Diagnostics(); len(left) > 0 || fix.IsPreferred {
				t.Errorf("%s (preferred %t) gives %q, with %v", fix.Title, fix.IsPreferred, d.Text, left)
			}
		}
	}
}

func TestPinningAFolderLosesNothing(t *testing.T) {
	c := start(t)
	const table = "[dialects.mio]\nbase = 'es2021' # dialect = 'x'\n"
	for _, test := range []struct{ before, after, refusal string }{
		{"# año\r\n", "dialect = \"es2024\"\r\n# año\r\n", ""},
		{"# a\xf1o\n'dialect'\xa0= 'es2017' # fijo\n", "# a\xf1o\n'dialect'\xa0= \"es2024\" # fijo\n", ""},
		{"\ufeffdialect = ''", "\ufeffdialect = \"es2024\"", ""},
		{"dialect = 'nada'\n", "dialect = \"es2024\"\n", ""},
		{table, "dialect = \"es2024\"\n" + table, ""},
		{"# uno\nmal\n", "# uno\nmal\n", "línea 2"},
	} {
		d, course := inCourse(t, c, test.before, mixed)
		err := c.Try("workspace/executeCommand", object{"command": "ipe.pinFolder", "arguments": []string{d.URI, "es2024"}}, nil)
		if (err != nil) != (test.refusal != "") || err != nil && !strings.Contains(err.Message, test.refusal) {
			t.Errorf("%q: the error is %v", test.before, err)
		}
		if got, _ := os.ReadFile(filepath.Join(course, "ipe.toml")); string(got) != test.after {
			t.Errorf("%q became %q, want %q", test.before, got, test.after)
		}
	}
}

func TestErrorPointsOutsideItsFile(t *testing.T) {
	c := start(t)
	d, course := inCourse(t, c, "# uno\ndialect = 'es2021'\n", mixed)
	note := d.Diagnostics()[0].RelatedInformation[0].Location
	if note.URI != string(uri.File(filepath.Join(course, "ipe.toml"))) || note.Range.Start != (lsptest.Position{Line: 1, Character: 10}) {
		t.Errorf("with ipe.toml: %+v", note)
	}
	c.Notify("workspace/didChangeConfiguration", object{"settings": object{"dialect": "es2021"}})
	if got := c.Open("untitled:a", mixed).Diagnostics()[0].RelatedInformation; !strings.Contains(got[0].Message, "«ipe.dialect»") {
		t.Errorf("with the setting: %+v", got)
	}

	c = start(t, "--dialect", "es2021")
	if got := quickFixes(c, c.Open("untitled:a", mixed)); len(got) != 1 {
		t.Errorf("no pin overrides the flag, yet: %+v", got)
	}
}

func TestCopiesHaveTheirDialectAndNoProblems(t *testing.T) {
	c := start(t)
	_, course := inCourse(t, c, "dialect = 'es2026'\n", "")
	if err := os.WriteFile(filepath.Join(course, "a.e"), nil, 0o644); err != nil {
		t.Fatal(err)
	}
	path := strings.TrimPrefix(string(uri.File(course)), "file://")
	for _, test := range []struct {
		uri, dialect string
		reported     bool
	}{
		{"git:" + path + "/borrado.e?%7B%22ref%22%3A%22~%22%7D", "es2026", false},
		{"vscode-local-history://remoto" + path + "/a.e?1", "es2026", false},
		{"fugitive://" + path + "/.git//0/a.e", "es2026", false},
		{"diffview://" + path + "/.git/:0:/a.e", "es2026", false},
		{"unheard-of:" + path + "/a.e", "es2026", false},
		{"untitled:" + path + "/a.e", "es2026", true},
		{"untitled:Untitled-1", "es2017", true},
		{"vscode-vfs://github" + path + "/a.e", "es2017", true},
		{"memfs:/nowhere/a.e", "es2017", true},
	} {
		c.Drain()
		c.Open(test.uri, "escribir(1")
		var got announcement
		c.Expect("ipe/dialect", &got)
		reported := len(c.Drain()) > 0
		if got.Name != test.dialect || reported != test.reported {
			t.Errorf("%s: in %s, reported %t", test.uri, got.Name, reported)
		}
	}
}
