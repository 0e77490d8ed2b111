package analysis_test

import (
	"testing"

	"example.com/ipe/analysis"
)

// Where each write ends its line, a fix adds no line break, and is only safe if the items still share a line.
func TestFixesWhereAWriteEndsItsLine(t *testing.T) {
	const toml = "[dialects.lines]\nbase = \"es2017\"\nwrite_newline = true\n"
	o := analysis.Options{Dialect: "lines", Config: analysis.ParseConfig("ipe.toml", []byte(toml))}
	const start = "leer(n); leer_cadena(s);\n"
	for written, want := range map[string]string{
		`println(n);`:           `escribir(n);`,
		`printf('%d\n', n);`:    `escribir(n);`,
		`cout << s << endl;`:    `escribir(s);`,
		`print('Hola', s)`:      `escribir('Hola ' || s);`,
		`escribir('Hola ', s);`: `escribir('Hola ' || s);`,
		`escribir('n: ', n);`:   `escribir('n: ', n);`,
	} {
		if got, _ := analysis.AnalyzeText("a.e", start+written, o).Fix(); got != start+want {
			t.Errorf("%s becomes %q, want %s", written, got, want)
		}
	}
}
