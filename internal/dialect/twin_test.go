package dialect_test

import (
	"strings"
	"testing"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/token"
)

func TestEachDialectHasATwin(t *testing.T) {
	for _, d := range dialect.Builtin().All {
		twin, err := dialect.Builtin().Find(strings.ToUpper(d.Name) + "+")
		if err != nil || twin != d.Twin() || twin.Plain() != d || twin.Twin() != twin || !twin.Plus || d.Plus {
			t.Fatalf("the twin of %s is %+v: %v", d.Name, twin, err)
		}
		for k := token.FirstWord; k < token.Count; k++ {
			isAdded := d.Spell(k) == "" && twin.Spell(k) != ""
			if isAdded != k.IsAddition() || !isAdded && d.Spell(k) != twin.Spell(k) {
				t.Errorf("%s spells %s as %q, and its twin as %q", d.Name, k, d.Spell(k), twin.Spell(k))
			}
		}
	}
}

func TestTwinsOfDefinedDialects(t *testing.T) {
	const derived = "\n[dialects.y]\nbase = \"x\"\n"
	for _, c := range []struct {
		config, dialect string
		word            token.Kind
		want            string
	}{
		{based, "x+", token.Return, "devolver retornar"},
		{based, "x", token.Return, ""},
		{based + `words.return = "dar"`, "x+", token.Return, "dar"},
		{based + `words.return = "dar"`, "x", token.Return, ""},
		{based + `words.return = "dar"` + derived, "y+", token.Return, "dar"},
		{based + `words.ref = []`, "x+", token.Ref, ""},
		// The dialect's own use of a spelling wins.
		{based + `words.write = "devolver"`, "x+", token.Return, "retornar"},
		{based + `words.write = "devolver"`, "x+", token.Write, "devolver"},
		{based + `words.write = ["devolver", "retornar"]`, "x+", token.Return, "return"},
		{based + `words.write = "ref"`, "x+", token.Ref, "ref2"},
		{based + `words.write = "devolver"` + derived + `words.write = "ver"`, "y+", token.Return, "devolver retornar"},
		{based + `words.procedure = "funcion"`, "x+", token.Function, "función"},
		{based + `block_comment = ["[", "]"]`, "x+", token.Ref, "ref"},
		{based + `words.mod = "]"`, "x+", token.Mod, "]"},
		{"dialects.x.base = \"en2020+\"", "x", token.EndFunction, "endfunction"},
		{"dialects.x.base = \"y+\"\ndialects.y.base = \"es2017\"", "x", token.Ref, "ref"},
		{`dialects.x.words = { write = "w" }`, "x+", token.Procedure, "procedimiento"},
		{`dialects.x.words = { if = "if", then = "then", end_if = "fi" }`, "x+", token.Procedure, "procedure"},
	} {
		set, err := dialect.ParseConfig([]byte("dialect = \"" + c.dialect + "\"\n" + c.config))
		if err != nil {
			t.Errorf("%q: %v", c.config, err)
		} else if got := strings.Join(set.Default.Spellings(c.word), " "); got != c.want {
			t.Errorf("%q: %s spells %s as %q, want %q", c.config, c.dialect, c.word, got, c.want)
		}
	}
}

func TestErrorsInATwinNameTheCause(t *testing.T) {
	for text, want := range map[string]string{
		based + `words.return = "leer"`:   "«leer» sirve a la vez",
		based + `words.return = "^"`:      "«^» no vale",
		based + `words.end_function = []`: "le falta «end_function»",
		`dialects."x+".base = "es2017"`:   "«x+» no vale como nombre",
		`dialects.x.base = "x+"`:          "se basa en sí mismo",
		`dialects.x.base = "es2017++"`:    "No existe el dialecto «es2017++»",
	} {
		_, err := dialect.ParseConfig([]byte(text))
		if err == nil || !strings.Contains(diag.Localize(err, diag.Spanish), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}
