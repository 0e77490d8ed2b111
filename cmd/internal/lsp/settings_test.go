package lsp_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/uri"

	"example.com/ipe/internal/testkit/lsptest"
)

type announcement struct {
	URI, Name, Origin string
	Available         []string
	Table             struct {
		LineComment  string
		BlockComment []string
		Words        map[string][]string
		Functions    []string
		Plus         bool
	}
}

func wantDialect(t *testing.T, c *lsptest.Client, name, origin string) (got announcement) {
	t.Helper()
	c.Expect("ipe/dialect", &got)
	if got.Name != name || got.Origin != origin {
		t.Fatalf("got %s from %s, want %s from %s", got.Name, got.Origin, name, origin)
	}
	return got
}

func TestATwinIsAnnounced(t *testing.T) {
	c := start(t)
	for name, plus := range map[string]bool{"es2021": false, "es2021+": true} {
		c.Open("untitled:"+name, "@ ipe: dialect="+name+"\n")
		got := wantDialect(t, c, name, "comment")
		has := []bool{
			got.Table.Plus,
			slices.Contains(got.Table.Words["return"], "devolver"),
			slices.Contains(got.Table.Functions, "longitud"),
			slices.Contains(got.Table.Functions, "máximo"),
		}
		offersTwin := slices.Index(got.Available, "es2021+") == slices.Index(got.Available, "es2021")+1
		if slices.Contains(has, !plus) || !offersTwin {
			t.Errorf("%s: %+v", name, got)
		}
	}
}

func TestPushedSettings(t *testing.T) {
	c := start(t)
	d := c.Open("untitled:a", "x := 1; x := 'a'; escribir(x)")
	wantDialect(t, c, "es2017", "content")
	set := func(settings object) (message string, hints int) {
		c.Drain()
		c.Notify("workspace/didChangeConfiguration", object{"settings": object{"ipe": settings}})
		c.Expect("workspace/inlayHint/refresh", nil)
		var list []any
		c.Call("textDocument/inlayHint", d.At(0), &list)
		return d.Diagnostics()[0].Message, len(list)
	}
	if message, hints := set(object{"language": "en", "inlayHints": false}); !strings.Contains(message, "`;`") || hints != 0 {
		t.Errorf("in English with no hints: %q and %d hints", message, hints)
	}
	if message, hints := set(object{"dialect": "es2024"}); !strings.Contains(message, "«;»") || hints != 1 {
		t.Errorf("back to the defaults: %q and %d hints", message, hints)
	}
	wantDialect(t, c, "es2024", "setting")
	if message, _ := set(object{"dialect": "es1999", "language": "klingon"}); !strings.Contains(message, "es1999") {
		t.Errorf("with an unknown dialect: %q", message)
	}
	var shown struct{ Message string }
	c.Expect("window/showMessage", &shown)
	if !strings.Contains(shown.Message, "ipe.language") {
		t.Errorf("with an unknown language: %q", shown.Message)
	}
}

func TestPulledSettings(t *testing.T) {
	c := lsptest.Start(t, binary)
	c.Settings = object{"language": "auto"}
	c.Initialize(object{"locale": "en-GB", "capabilities": object{"workspace": object{"configuration": true}}})
	c.Expect("workspace/configuration", nil)
	d := c.Open("untitled:a", "x := 1;")
	if got := hoverAt(c, d, 0); !strings.Contains(got, "number") {
		t.Errorf("in the editor's language: %q", got)
	}
	c.Settings = object{"language": "es"}
	c.Notify("workspace/didChangeConfiguration", object{"settings": nil})
	c.Expect("workspace/configuration", nil)
	if !strings.Contains(hoverAt(c, d, 0), "número") {
		t.Error("the change was not taken")
	}
}

// The client says nothing of the file: the server has to notice by itself.
func TestConfigFileChanges(t *testing.T) {
	t.Parallel()
	root, c := t.TempDir(), start(t)
	config := filepath.Join(root, "ipe.toml")
	save := func(text string) {
		if err := os.WriteFile(config+".new", []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
		if err := os.Rename(config+".new", config); err != nil {
			t.Fatal(err)
		}
	}
	d := c.Open(string(uri.File(filepath.Join(root, "año 1", "a.e"))), "amosar(1);")
	wantDialect(t, c, "es2017", "content")
	if len(d.Diagnostics()) == 0 {
		t.Error("an unknown word was accepted")
	}
	save("dialect = 'gl'\n[dialects.gl]\nbase = 'es2021'\nwords = { write = 'amosar' }\n")
	got := wantDialect(t, c, "gl", "config")
	if got.URI != d.URI || !slices.Contains(got.Available, "gl") || !slices.Equal(got.Table.Words["write"], []string{"amosar"}) ||
		got.Table.LineComment != "@" || !slices.Equal(got.Table.BlockComment, []string{"<<", ">>"}) || len(d.Diagnostics()) != 0 {
		t.Errorf("with the new dialect: %+v", got)
	}
	d.Edit(0, 0, " ")
	if slices.ContainsFunc(c.Drain(), func(m lsptest.Message) bool { return m.Method == "ipe/dialect" }) {
		t.Error("the dialect was announced again, with no change")
	}
	save("dialect = ")
	if !strings.Contains(d.Diagnostics()[0].Message, "ipe.toml") {
		t.Error("a broken ipe.toml was not reported")
	}
	if err := os.Remove(config); err != nil || strings.Contains(d.Diagnostics()[0].Message, "ipe.toml") {
		t.Errorf("a removed ipe.toml is still reported (%v)", err)
	}
}
