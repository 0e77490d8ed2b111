package dialect_test

import (
	"strings"
	"testing"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/token"
)

const nextYear = `
dialect = "es2027"
[dialects.es2027]
base = "borrador"
digits = 5
tolerance = 0
words = { write = ["mostrar", "Enseñar"], style = [] }
[dialects.borrador]
base = "es2026"
line_comment = "--!"
`

func TestConfigDefinesDialects(t *testing.T) {
	for _, text := range []string{nextYear, "\uFEFF" + strings.ReplaceAll(nextYear, "\n", "\r\n"), strings.ReplaceAll(nextYear, "ñ", "\xF1")} {
		set, err := dialect.ParseConfig([]byte(text))
		if err != nil {
			t.Fatal(err)
		}
		d := set.Default
		kind, _ := d.Lookup("enseñar")
		if d.Name != "es2027" || d.Digits != 5 || d.Tolerance != 0 || d.LineComment != "--!" || kind != token.Write ||
			d.Spell(token.Switch) != "selector" || d.Spell(token.Style) != "" {
			t.Errorf("wrong dialect: %+v", d)
		}
	}
	if len(dialect.Builtin().All) != 8 {
		t.Error("the built-in dialects changed")
	}
}

var badConfigs = map[string]string{
	`dialect = es2021`:                  "línea 1",
	`dialect = 3`:                       "línea 1",
	`dialect = "es1999"`:                "No existe el dialecto «es1999»",
	"\n" + `dialecto = "es2021"`:        "no existe la clave «dialecto» (línea 2)",
	"\x00\x01\x02":                      "no es un archivo de texto",
	`[dialects.x]`:                      "no tiene palabras",
	`dialects.x.base = "x"`:             "se basa en sí mismo",
	`dialects.x.base = "y"`:             "No existe el dialecto «y»",
	`dialects.ES2017.base = "es2021"`:   "«ES2017» no vale como nombre",
	based + `digits = 40`:               "«digits»",
	based + `tolerance = -1.0`:          "«tolerance»",
	based + `constants = ["tau"]`:       "«constants»",
	based + `block_comment = ["/*"]`:    "«block_comment»",
	based + `line_comment = "#"`:        "«#» sirve a la vez",
	based + `words.iff = "x"`:           "«words.iff»",
	based + `words.if = 3`:              "«words.if»",
	based + `words.else = "si no"`:      "«si no» no vale",
	based + `words.end_if = "fin_para"`: "«fin_para» sirve a la vez",
	based + `words.power = "*"`:         "«*» sirve a la vez",
	based + `words.then = []`:           "le falta «then»",
}

const based = "[dialects.x]\nbase = \"es2017\"\n"

func TestConfigErrorsNameTheCause(t *testing.T) {
	for text, want := range badConfigs {
		if _, err := dialect.ParseConfig([]byte(text)); err == nil || !strings.Contains(diag.Localize(err, diag.Spanish), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}
