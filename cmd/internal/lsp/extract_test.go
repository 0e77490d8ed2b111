package lsp_test

import (
	"encoding/json"
	"strings"
	"testing"

	"example.com/ipe/internal/testkit/lsptest"
)

type extraction struct {
	Title, Kind string
	Edit        lsptest.WorkspaceEdit
	Disabled    struct{ Reason string }
	Command     struct {
		Command   string
		Arguments []json.RawMessage
	}
}

// extractions asks for the actions on some text of a document, and returns those that extract.
func extractions(c *lsptest.Client, d *lsptest.Document, selected string, context object) (found []extraction) {
	start := strings.Index(d.Text, selected)
	span := object{"start": d.Position(start), "end": d.Position(start + len(selected))}
	var all []extraction
	c.Call("textDocument/codeAction", d.At(0, "range", span, "context", context), &all)
	for _, action := range all {
		if action.Kind == "refactor.extract" {
			found = append(found, action)
		}
	}
	return found
}

func TestExtract(t *testing.T) {
	c := lsptest.Start(t, binary)
	literals := object{"codeActionKind": object{"valueSet": []string{"refactor.extract"}}}
	c.Initialize(object{
		"initializationOptions": object{"dialect": "es2024"},
		"capabilities": object{
			"textDocument": object{"codeAction": object{"codeActionLiteralSupport": literals, "disabledSupport": true}},
			"experimental": object{"ipeRename": true},
		},
	})
	d := c.Open("file:///a.e", "leer(a);\nescribir('😀'); escribir(a * 2);\n")
	asked, automatic := object{"only": []string{"refactor"}}, object{"triggerKind": 2}

	found := extractions(c, d, "a * 2", automatic)
	if len(found) != 1 || found[0].Title != "Extraer a una función (el archivo pasa a es2024+)" {
		t.Fatalf("got %+v", found)
	}
	const want = "!! ipe: dialect=es2024+\nfuncion nueva_funcion(a)\n    devolver a * 2;\nfin_funcion;\n\n" +
		"leer(a);\nescribir('😀'); escribir(nueva_funcion(a));\n"
	if got := d.Edited(d.EditsIn(found[0].Edit)); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	rename := found[0].Command
	if rename.Command != "ipe.startRename" || string(rename.Arguments[1]) != `{"line":6,"character":25}` {
		t.Errorf("then comes %s", rename)
	}

	// A reason is given only to someone who has asked.
	if found := extractions(c, d, "a *", automatic); len(found) > 0 {
		t.Errorf("got %+v", found)
	}
	for selected, reason := range map[string]string{"a *": "instrucciones enteras", "": "Selecciona las instrucciones"} {
		found := extractions(c, d, selected, asked)
		if len(found) != 1 || !strings.Contains(found[0].Disabled.Reason, reason) {
			t.Errorf("%q: got %+v", selected, found)
		}
	}
	if found := extractions(c, c.Open("file:///a.pref", "+(1, 2)"), "1", asked); len(found) > 0 {
		t.Errorf("another language: got %+v", found)
	}
}
