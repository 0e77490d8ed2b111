package format_test

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

var update = flag.Bool("update", false, "rewrite the expected files in testdata/format")

func read(name, text string) lang.Document {
	return lang.Of(analysis.AnalyzeText(name, text, analysis.Options{}))
}

func formatted(name, text string, style lang.Style) string {
	return source.Apply(text, read(name, text).Format(source.Span{End: len(text)}, style))
}

// selection takes the marks « and » out of a text, and returns what was between them, or else all of it.
func selection(marked string) (string, source.Span) {
	before, rest, found := strings.Cut(marked, "«")
	if !found {
		return marked, source.Span{End: len(marked)}
	}
	inside, after, _ := strings.Cut(rest, "»")
	return before + inside + after, source.Span{Start: len(before), End: len(before) + len(inside)}
}

// archives reads testdata/format, where each program NAME is followed by NAME.want.
func archives(t testing.TB) map[string]*txtar.Archive {
	paths, _ := filepath.Glob("../../../../testdata/format/*.txtar")
	if len(paths) == 0 {
		t.Fatal("no cases")
	}
	all := map[string]*txtar.Archive{}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		all[path] = archive
	}
	return all
}

func TestGolden(t *testing.T) {
	for path, archive := range archives(t) {
		got := &txtar.Archive{Comment: archive.Comment}
		for _, f := range archive.Files {
			if strings.HasSuffix(f.Name, ".want") {
				continue
			}
			text, span := selection(string(f.Data))
			result := source.Apply(text, read(f.Name, text).Format(span, lang.Style{}))
			got.Files = append(got.Files, f, txtar.File{Name: f.Name + ".want", Data: []byte(result)})
			checkWhole(t, f.Name, text, lang.Style{})
		}
		if *update {
			if err := os.WriteFile(path, txtar.Format(got), 0o644); err != nil {
				t.Fatal(err)
			}
		} else if diff := cmp.Diff(string(txtar.Format(archive)), string(txtar.Format(got))); diff != "" {
			t.Errorf("%s (-want +got):\n%s", path, diff)
		}
	}
}

func TestWhiteSpace(t *testing.T) {
	const loop = "repetir\n \t a++;\nhasta a;\n"
	for _, c := range []struct {
		text  string
		style lang.Style
		want  string
	}{
		{"", lang.Style{}, ""},
		{" \n\t\n\n\n\n\n\n", lang.Style{}, ""},
		{"a:=1;", lang.Style{}, "a := 1;\n"},
		{"a\u00a0:=\u20031; \t\n@ c \t\n\x1a", lang.Style{}, "a := 1;\n@ c\n"},
		{"repetir a++;  \r\n\r\n\r\nhasta a;", lang.Style{}, "repetir\r\n    a++;\r\n\r\nhasta a;\r\n"},
		{"repetir a++;\rhasta a;", lang.Style{}, "repetir\r    a++;\rhasta a;\r"},
		{loop, lang.Style{TabSize: 2}, "repetir\n  a++;\nhasta a;\n"},
		{loop, lang.Style{TabSize: 8, Tabs: true}, "repetir\n\ta++;\nhasta a;\n"},
		{loop, lang.Style{TabSize: -1}, "repetir\n    a++;\nhasta a;\n"},
		{loop, lang.Style{TabSize: 1 << 30}, "repetir\n                a++;\nhasta a;\n"},
	} {
		if got := formatted("a.e", c.text, c.style); got != c.want {
			t.Errorf("%q with %+v gives %q, want %q", c.text, c.style, got, c.want)
		}
	}
}

func TestEditsAreMinimal(t *testing.T) {
	got := read("a.e", "repetir\r\n  a  :=1; \r\nhasta a;\r\n").Format(source.Span{End: 99}, lang.Style{})
	want := []source.Edit{
		{Span: source.At(11), Text: "  "}, {Span: source.Span{Start: 13, End: 14}},
		{Span: source.At(16), Text: " "}, {Span: source.Span{Start: 18, End: 19}},
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestFileFormatLeavesABrokenFile(t *testing.T) {
	const text = "a:=1;\nb:=;\n"
	if got := analysis.AnalyzeText("a.e", text, analysis.Options{}).Format(); got != text {
		t.Errorf("got %q", got)
	}
}

func nest(levels int, inside string) string {
	return strings.Repeat("repetir\n", levels) + inside + strings.Repeat("hasta a;\n", levels)
}

func TestDeepestNesting(t *testing.T) {
	got := formatted("a.e", nest(1000, "a:=1;\n"), lang.Style{Tabs: true})
	if !strings.Contains(got, "\n"+strings.Repeat("\t", 1000)+"a := 1;\n") {
		t.Error("the innermost statement is not 1,000 levels in")
	}
}

func TestNeverGrowsPastTheSizeLimit(t *testing.T) {
	text := nest(1000, strings.Repeat("a:=1;\n", 1000))
	if got := formatted("a.e", text, lang.Style{TabSize: 16}); got != text {
		t.Errorf("%d bytes became %d", len(text), len(got))
	}
}

func BenchmarkFormat(b *testing.B) {
	const five = "si a>1 entonces\nb:=a+1; @ c\nsi_no\nescribir( b );\nfin_si;\n"
	for _, c := range []struct{ name, text string }{
		{"10000 lines", strings.Repeat(five, 2_000)},
		{"100000 lines", strings.Repeat(five, 20_000)},
		{"one line", strings.Repeat("si a entonces b:=1; #c# fin_si;", 20_000)},
		{"1000 levels", nest(1000, "a:=1;\n")},
	} {
		doc := read("a.e", c.text)
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				doc.Format(source.Span{End: len(c.text)}, lang.Style{})
			}
		})
		b.Run(c.name+" on type", func(b *testing.B) {
			for b.Loop() {
				doc.FormatOnType(len(c.text), lang.Style{})
			}
		})
	}
}
