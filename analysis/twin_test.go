package analysis_test

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/testkit/progen"
)

const twice = "funcion doble(n)\n    devolver n * 2;\nfin_funcion;\n"

func TestTwinByContent(t *testing.T) {
	for _, c := range []struct{ text, want, codes string }{
		{twice + "escribir(doble(2));", "es2017+", ""},
		{"v := [];", "es2017+", ""},
		{"v := [1];\nprint(v);", "en2023+", ""},
		{"print(max(1, 2));", "en2023+", ""},
		{"escribir(posición('ab', 'b') % 2);", "es2024+", ""},
		{"# uno\n" + twice + "escribir(doble(2));", "es2022+", ""},
		{"#borrar;\nv := [1];\n#borrar;", "es2021+", ""},
		// A slip does not change it.
		{"funcion", "es2017+", "E221"},
		{"funcion doble(", "es2017+", "E210"},
		{"funcion doble(n)\n    devolver n;\n", "es2017+", "E204"},
		{strings.Replace(twice, "funcion", "funcon", 1), "es2017+", "E221"},
		{"v := [1, ", "es2017+", "E210"},
		{"v = [1, 2];", "es2017+", "E207"},
		{"escribir(longitud('a')", "es2017+", "E202"},
		{"v := 1, 2];", "es2017+", "E202"},
		// None of these is intent.
		{"escribir(1, 2);", "es2017", "E214"},
		{"a := [1 + 2] * 3;", "es2017", "E101"},
		{"leer(a); si [a > 1] entonces escribir(a); fin_si;", "es2017", "E101"},
		{"leer_cadena(s); escribir(s[1]);", "es2017", "E217"},
		{"int main() {\n    escribir(1);\n}", "es2017", "E213"},
		{"funcion que calcula el doble\nescribir(2);", "es2017", "E213"},
		{"devolver 1;", "es2017", "E213"},
		{"funcion := 1; ref := 2; lista := 3; escribir(funcion + ref + lista)", "es2017", "E201"},
		{"maximo := 2; escribir(maximo(1 + 2));", "es2017", "E305"},
		{"#\nfuncion f(x)\nv := [1]\n#\nescribir('max(1, 2)')", "es2017", "E201"},
	} {
		f := analysis.AnalyzeText("a.e", c.text, analysis.Options{})
		if got := strings.Join(codes(f, "error"), " "); f.Dialect() != c.want || got != c.codes {
			t.Errorf("%q: got %s %q, want %s %q", c.text, f.Dialect(), got, c.want, c.codes)
		}
	}
}

func TestAPlainDialectSaysHowToGetItsTwin(t *testing.T) {
	config := analysis.ParseConfig("ipe.toml", []byte(`dialect = "es2024"`))
	for _, addition := range []string{
		twice + "escribir(doble(doble(2)));\nescribir(doble(1));",
		"v := [1];\n" + strings.Repeat("v[1] := v[1] + 1;\n", 30),
		strings.Repeat("escribir(mayusculas('a'));\n", 30),
	} {
		for _, c := range []struct {
			analysis.Options
			pin, says string
		}{
			{analysis.Options{Dialect: "es2024"}, "", "--dialect es2024+"},
			{analysis.Options{}, "!! ipe: dialect=es2024\n", "ipe: dialect=es2024+"},
			{analysis.Options{Config: config}, "", `dialect = "es2024+"`},
			{analysis.Options{DefaultDialect: "es2024"}, "", "es2024+ en el ajuste"},
		} {
			f := analysis.AnalyzeText("a.e", c.pin+addition, c.Options)
			got := lang.Of(f).Diagnostics()
			if len(got) != 1 || !strings.Contains(got[0].In(diag.Spanish), c.says) || f.Dialect() != "es2024" {
				t.Fatalf("%q in %s: got %v, want one error that says %q", addition, f.Dialect(), got, c.says)
			}
			if pins := len(got[0].Fixes) == 1; pins != (c.Dialect == "") {
				t.Errorf("%q, %s: the fixes are %v", addition, c.says, got[0].Fixes)
			}
		}
	}
}

// A twin's program that is read with guesses, for a slip elsewhere, has no error of its own, and keeps its dialect.
func TestGuessesLeaveASoundTwinProgramAlone(t *testing.T) {
	for seed := range uint64(160) {
		text := progen.AnyTwin(seed).Text
		clean := analysis.AnalyzeText("a.e", text, analysis.Options{})
		broken := analysis.AnalyzeText("a.e", text+"\nzz = 1;\n", analysis.Options{})
		_, before := lang.Of(clean).Executable()
		_, after := lang.Of(broken).Executable()
		if before != nil || len(after) != 1 || broken.Dialect() != clean.Dialect() {
			t.Errorf("seed %d: %s %v, then %s %v\n%s", seed, clean.Dialect(), before, broken.Dialect(), after, text)
		}
	}
}

// differsInTwins matches the cases whose mistake is none in a twin, or another: what the plain dialects lack, a comma
// between the items of a write, and a pin that the twin's name overrides.
var differsInTwins = regexp.MustCompile(`E21[47]|E305|IPE\+|escribir\([^'(\n]*,|No existe el dialecto`)

func TestHabitsAreTheSameInTwins(t *testing.T) {
	paths, _ := filepath.Glob("../testdata/diagnostics/*.txtar")
	compared := 0
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, f := range archive.Files {
			text := markLine.ReplaceAllString(string(f.Data), "")
			plain := analyzeCase(f.Name, text)
			extension := filepath.Ext(strings.TrimSuffix(f.Name, meantSuffix))
			isPlain := (extension == ".e" || extension == ".p") && !strings.HasSuffix(plain.Dialect(), "+")
			if !isPlain || differsInTwins.Match(f.Data) {
				continue
			}
			compared++
			_, want := lang.Of(plain).Executable()
			twin := analysis.AnalyzeText(f.Name, text, analysis.Options{Dialect: plain.Dialect() + "+"})
			_, got := lang.Of(twin).Executable()
			isSame := func(a, b *diag.Diagnostic) bool {
				return a.Code == b.Code && a.Span == b.Span && len(a.Fixes) >= len(b.Fixes)
			}
			if !slices.EqualFunc(got, want, isSame) {
				t.Errorf("%s in %s:\n got %v\nwant %v", f.Name, filepath.Base(path), got, want)
			}
		}
	}
	if compared < 300 {
		t.Errorf("only %d cases were compared", compared)
	}
}

func TestFragments(t *testing.T) {
	program := twice + "funcion raiz(a, b) devolver a + b; fin_funcion;\nprocedimiento estilo(a, b) fin_procedimiento;"
	for _, c := range []struct {
		program, dialect, text string
		form                   lang.Form
		says                   string
		unfinished             bool
	}{
		{program, "", "doble(raiz(1, 2))", lang.Expression, "", false},
		{program, "", "estilo(1, 2);", lang.Statements, "", false},
		{program, "", "devolver 3;", lang.Statements, "en la consola", false},
		{program, "", "devolver 3", lang.Expression, "en la consola", false},
		{"", "es2017+", "mostrar(1);", lang.Statements, "", false},
		{"", "es2017+", "devolver 3;", lang.Statements, "solo puede ir dentro", false},
		{"", "es2017+", "funcion f(n)\n", lang.Statements, "no se cierra", true},
		{"", "es2017+", "v := [1,\n", lang.Statements, "Falta un valor", true},
		{"", "", "funcion f(n)\ndevolver n;\n", lang.Statements, "--dialect es2017+", true},
		{"", "", twice, lang.Statements, "--dialect es2017+", false},
		{"", "", "v := [1];", lang.Statements, "--dialect es2017+", false},
	} {
		doc := lang.Of(analysis.AnalyzeText("a.e", c.program, analysis.Options{Dialect: c.dialect}))
		got, said := doc.Fragment(c.text, c.form), ""
		if got.Error != nil {
			said = got.Error.In(diag.Spanish)
		}
		if (said == "") != (c.says == "") || !strings.Contains(said, c.says) || got.Unfinished != c.unfinished {
			t.Errorf("%q: got %q, unfinished %v; want %q, %v", c.text, said, got.Unfinished, c.says, c.unfinished)
		}
	}
}
