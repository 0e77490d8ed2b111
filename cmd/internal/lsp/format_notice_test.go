package lsp_test

import (
	"encoding/json"
	"strings"
	"testing"

	"example.com/ipe/internal/source"
	"example.com/ipe/internal/testkit/lsptest"
)

// said returns the messages that the server has shown so far.
func said(t *testing.T, c *lsptest.Client) (all string) {
	for _, m := range c.Drain() {
		var shown struct{ Message string }
		if m.Method != "window/showMessage" {
			continue
		}
		if err := json.Unmarshal(m.Params, &shown); err != nil {
			t.Fatal(err)
		}
		all += shown.Message
	}
	return all
}

func TestFormatSaysWhyNot(t *testing.T) {
	c := start(t)
	const mend = ": corrígelo y vuelve a intentarlo."
	for _, test := range []struct{ name, text, want string }{
		{"a.e", "escribir(1+1);\n", ""},
		{"a.e", "escribir(nadie);\n", ""},
		{"a.e", "escribir(1);\nescribir(2;\n", "No se ha dado formato. Hay un error en la línea 2" + mend},
		{"a.e", "a:=1;\n\n\n\nb:=2;\nescribir(2;\n",
			"Solo se ha dado formato al principio del programa. Hay un error en la línea 4" + mend},
		{"a.mpas", "program a; begin end.", "Solo se puede dar formato a los programas en IPE."},
		{"a.e", strings.Repeat(" ", source.MaxSize+1), "16 MiB"},
		{"a.e", "a:=1;@" + strings.Repeat("a", source.MaxSize-6), "El archivo pasaría de 16 MiB."},
	} {
		d := c.Open("untitled:"+test.name, test.text)
		c.Call("textDocument/formatting", d.At(0), nil)
		if got := said(t, c); !strings.Contains(got, test.want) || (got == "") != (test.want == "") {
			t.Errorf("%.40q: said %q, want %q", test.text, got, test.want)
		}
	}
}

func TestHeavyDocumentGetsOnlyDiagnostics(t *testing.T) {
	t.Parallel()
	c := start(t)
	d := c.Open("untitled:a.pila", "INT a\n"+strings.Repeat(";", 1_400_000))
	var symbols []any
	c.Call("textDocument/documentSymbol", d.At(0), &symbols)
	if got := said(t, c); symbols != nil || !strings.Contains(got, "solo se muestran sus errores") {
		t.Errorf("gave %v, and said %q", symbols, got)
	}
}

func TestFormatDoesNotNag(t *testing.T) {
	t.Parallel()
	c := start(t)
	d := c.Open("untitled:a", "a := 1;\nescribir(2;\n")
	tells := func(method string, params object) bool {
		c.Call("textDocument/"+method, params, nil)
		return said(t, c) != ""
	}
	line := func(n int) object {
		return d.At(0, "range", lsptest.Range{Start: lsptest.Position{Line: n}, End: lsptest.Position{Line: n + 1}})
	}
	if tells("onTypeFormatting", d.At(len(d.Text))) || tells("rangeFormatting", line(0)) {
		t.Error("it told of an error while typing, or of one below the range")
	}
	for n := range 2 {
		if !tells("rangeFormatting", line(1)) {
			t.Errorf("it did not tell at request %d", n)
		}
	}
	d.Edit(0, 1, "b")
	if tells("rangeFormatting", line(1)) {
		t.Error("it told again after a paste")
	}

	for save := range 3 {
		format := object{"id": "save", "method": "textDocument/formatting", "params": d.At(0)}
		c.Write(lsptest.Encode(format) + lsptest.Encode(object{"method": "textDocument/didSave", "params": d.At(0)}))
		if got := said(t, c); (got != "") != (save == 0) {
			t.Errorf("at save %d it said %q", save, got)
		}
	}
	c.Call("textDocument/formatting", d.At(0), nil)
	c.Expect("window/showMessage", nil) // no save follows this one
}
