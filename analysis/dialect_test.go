package analysis_test

import (
	"slices"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/testkit/progen"
)

func codes(f *analysis.File, severities ...string) []string {
	var found []string
	for _, d := range f.Diagnostics() {
		if slices.Contains(severities, d.Severity) {
			found = append(found, d.Code)
		}
	}
	return found
}

func TestDialectByContent(t *testing.T) {
	for _, c := range []struct {
		name, text, want string
		codes            []string
	}{
		{"a.e", "", "es2017", nil},
		{"a.p", "", "en2023", nil},
		{"a.p", "escribir(1);", "es2017", nil},
		{"a.txt", "print(1);", "en2023", nil},
		{"a.e", "<< a >> escribir(1);", "es2021", nil},
		{"a.e", "escribir(5 % 2);", "es2024", nil},
		{"a.e", "escribir(5 % 2 y 1);", "es2022", nil},
		{"a.e", "escribir(2 ^ 2);", "es2026", nil},
		{"a.p", "print(5 mod 2);", "en2025", nil},
		{"a.p", "write(1);", "en2020", nil},
		{"a.e", "#borrar;\nescribir(1);\n#borrar;", "es2021", nil},
		{"a.e", "escribir('a\nb');", "es2021", nil},
		{"a.e", "# uno #\nescribir(1);", "es2017", nil},
		{"a.e", "# uno\nescribir(1);\n# dos\n", "es2022", nil},
		{"a.e", "# uno\nescribir(1);\n#\n", "es2017", []string{"I001"}},
		{"a.e", "escribir(3!!\n);", "es2017", []string{"I001"}},
		{"a.e", "#lugar(1, 2);\n# uno\nescribir(1);", "es2022", nil},
		{"a.e", "#lugar(1, 2);\n#uno\nborrar_pantalla;", "es2022", nil},
		{"a.e", "#borrar luego\nescribir(1);", "es2022", nil},
		// A slip does not change the dialect.
		{"a.e", "#borrar;\n#lugar(1, 2)\nescribir(1);", "es2021", []string{"E201"}},
		{"a.e", "#lugar(1, 2);\n#borar;\nescribir(1);", "es2021", []string{"E208"}},
		{"a.e", "#lugar(1, 2);\n#bo\nescribir(1);", "es2021", []string{"E109"}},
		{"a.e", "# uno\nescribir(5 % 2)\n", "es2022", []string{"E201"}},
		{"a.e", "escribir(5 % 2);\n# uno\nescribir(1)\n# dos\n", "es2022", []string{"E201"}},
		{"a.e", "#\n Un título\n#\nescribir(5 _mod 2 % 3);", "es2017", []string{"E109"}},
		{"a.e", "<< a >>\nescribir(5 #mod 2);\nprint(1);", "es2021", []string{"E109"}},
		{"a.p", "(* a *)\nif 1 then\n  print(1);\nend_f", "en2025", []string{"E208"}},
	} {
		f := analysis.AnalyzeText(c.name, c.text, analysis.Options{})
		if got := codes(f, "error", "info"); f.Dialect() != c.want || !slices.Equal(got, c.codes) {
			t.Errorf("%q: got %s %v, want %s %v", c.text, f.Dialect(), got, c.want, c.codes)
		}
	}
}

func TestWhatChoosesTheDialect(t *testing.T) {
	const pin = "\n\n\n\n@ IPE: dialect = es2021\n"
	config := analysis.ParseConfig("ipe.toml", []byte(`dialect = "es2024"`))
	for _, c := range []struct {
		text string
		analysis.Options
		want string
	}{
		{pin, analysis.Options{Dialect: "EN2020", Config: config, DefaultDialect: "es2022"}, "en2020"},
		{pin, analysis.Options{Config: config, DefaultDialect: "es2022"}, "es2021"},
		{"\n" + pin, analysis.Options{Config: config, DefaultDialect: "es2022"}, "es2024"},
		{"", analysis.Options{DefaultDialect: "es2022"}, "es2022"},
		{"escribir('ipe: dialect=es2021');", analysis.Options{}, "es2017"},
	} {
		if got := analysis.AnalyzeText("a.e", c.text, c.Options).Dialect(); got != c.want {
			t.Errorf("%q with %+v: got %s, want %s", c.text, c.Options, got, c.want)
		}
	}
}

// Detection takes short cuts. It must choose what trying each dialect in turn would.
func TestDetectionChoosesTheFirstCleanDialect(t *testing.T) {
	for seed := range uint64(160) {
		text := progen.AnyDialect(seed).Text
		got := analysis.AnalyzeText("a.e", text, analysis.Options{}).Dialect()
		i := slices.IndexFunc(dialect.Builtin().All, func(d *dialect.Dialect) bool {
			_, errs := lang.Of(analysis.AnalyzeText("a.e", text, analysis.Options{Dialect: d.Name})).Executable()
			return errs == nil
		})
		// Where "#borrar" could be a comment, it is a keyword.
		if want := dialect.Builtin().All[i].Name; got != want && (want != "es2017" || got != "es2021") {
			t.Errorf("seed %d: got %s, want %s\n%s", seed, got, want, text)
		}
	}
}

func TestConvertRespellsEveryWord(t *testing.T) {
	all := dialect.Builtin().All
	for seed := range uint64(64) {
		from, to := all[seed%8], all[seed/8]
		doc := lang.Of(analysis.AnalyzeText("a.e", progen.In(from, seed).Text, analysis.Options{Dialect: from.Name}))
		got, _, err := doc.Convert(to.Name)
		if want := progen.In(to, seed).Text; err != nil || !sameTree(got, want, to.Name) {
			t.Errorf("%s to %s: %v\n%s\nwant\n%s", from.Name, to.Name, err, got, want)
		}
	}
}

func sameTree(a, b, dialect string) bool {
	tree := func(text string) []lang.Item {
		return slices.Collect(lang.Of(analysis.AnalyzeText("", text, analysis.Options{Dialect: dialect})).Tree())
	}
	same := func(x, y lang.Item) bool { return x.Label == y.Label && x.Depth == y.Depth }
	return slices.EqualFunc(tree(a), tree(b), same)
}

func TestAdviceNamesOnlyWordsThatTheDialectHas(t *testing.T) {
	config := analysis.ParseConfig("ipe.toml",
		[]byte("dialect = 'plain'\n[dialects.plain]\nbase = 'es2017'\nwords.step = []\n"))
	got := analysis.AnalyzeText("a.e", "para i desde 3 hasta 1 hacer escribir(i); fin_para",
		analysis.Options{Config: config}).Diagnostics()
	if len(got) == 0 || got[0].Code != "W303" || !strings.HasSuffix(got[0].Message, "Intercambia los límites.") {
		t.Errorf("got %v", got)
	}
}
