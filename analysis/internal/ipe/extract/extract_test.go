package extract_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

var update = flag.Bool("update", false, "rewrite the expected files in testdata/extract")

// extracted takes out what is between « and », and returns the title and the new text, or else the reason.
// In the new text, ¦ is where a rename would start.
func extracted(name, marked string, o analysis.Options) string {
	before, rest, _ := strings.Cut(marked, "«")
	inside, after, _ := strings.Cut(rest, "»")
	text := before + inside + after
	doc := lang.Of(analysis.AnalyzeText(name, text, o))
	x, err := doc.Extract(source.Span{Start: len(before), End: len(before) + len(inside)})
	if err != nil {
		return fmt.Sprintf("! %s\n", diag.Localize(err, diag.English))
	}
	result := source.Apply(text, x.Edits)
	return fmt.Sprintf("> %s\n%s¦%s", x.Title.EN, result[:x.Name], result[x.Name:])
}

// In testdata/extract, each program NAME is followed by NAME.want.
func TestGolden(t *testing.T) {
	paths, _ := filepath.Glob("../../../../testdata/extract/*.txtar")
	if len(paths) == 0 {
		t.Fatal("no cases")
	}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		got := &txtar.Archive{Comment: archive.Comment}
		for _, f := range archive.Files {
			if !strings.HasSuffix(f.Name, ".want") {
				result := extracted(f.Name, string(f.Data), analysis.Options{})
				got.Files = append(got.Files, f, txtar.File{Name: f.Name + ".want", Data: []byte(result)})
			}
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

func TestKeepsLineEndsAndTabs(t *testing.T) {
	const (
		text = "repetir\n\t«escribir(1); @ uno\n\n\tescribir(2);»\nhasta 1;"
		want = "procedimiento nuevo_procedimiento()\n\tescribir(1); @ uno\n\n\tescribir(2);\nfin_procedimiento;\n\n" +
			"repetir\n\t¦nuevo_procedimiento();\nhasta 1;"
	)
	for _, eol := range []string{"\n", "\r\n", "\r"} {
		got := extracted("a.e", strings.ReplaceAll(text, "\n", eol), analysis.Options{Dialect: "es2017+"})
		if want := "> Extract to a procedure\n" + strings.ReplaceAll(want, "\n", eol); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestWhereTheDialectIsChosenOutsideTheFile(t *testing.T) {
	config := func(text string) analysis.Options {
		return analysis.Options{Config: analysis.ParseConfig("ipe.toml", []byte(text))}
	}
	for _, c := range []struct {
		options analysis.Options
		start   string
	}{
		{config("dialect = 'es2024'"), "> Extract to a procedure (the file becomes es2024+)\n!! ipe: dialect=es2024+\n"},
		{config("dialect = 'es2024+'"), "> Extract to a procedure\nprocedimiento "},
		{analysis.Options{Dialect: "es2024"}, "! The es2024 dialect has no functions or procedures"},
	} {
		if got := extracted("a.e", "«escribir(1);»\n", c.options); !strings.HasPrefix(got, c.start) {
			t.Errorf("got %q, want it to start with %q", got, c.start)
		}
	}
}
