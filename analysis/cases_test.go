package analysis_test

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

var updateCases = flag.Bool("update", false, "rewrite the marks in testdata/diagnostics")

// markLine matches the lines that annotate the line above.
var markLine = regexp.MustCompile(`(?m)^ *(\^+ (error|warning|info|hint) [A-Z]\d{3}|-+ note|= (safe )?fix):.*\n`)

// meantSuffix ends the name of the program that a case's author meant. A person writes it, and -update leaves it alone.
const meantSuffix = ".meant"

// TestCases checks the programs in testdata/diagnostics. Under each line stand all its diagnostics with
// their fixes, and the notes that relate to it. A file in a folder is read in the dialect of that name.
// One that is offered a fix needs a NAME.meant, and is held to the rules of checkAdvice.
func TestCases(t *testing.T) {
	paths, _ := filepath.Glob("../testdata/diagnostics/*.txtar")
	if len(paths) == 0 {
		t.Fatal("no cases")
	}
	for _, path := range paths {
		t.Run(strings.TrimSuffix(filepath.Base(path), ".txtar"), func(t *testing.T) { checkArchive(t, path) })
	}
}

func checkArchive(t *testing.T, path string) {
	archive, err := txtar.ParseFile(path)
	if err != nil {
		t.Fatal(err)
	}
	want, meant := txtar.Format(archive), map[string]string{}
	for _, f := range archive.Files {
		if name, isMeant := strings.CutSuffix(f.Name, meantSuffix); isMeant {
			meant[name] = string(f.Data)
		}
	}
	for i, f := range archive.Files {
		if !strings.HasSuffix(f.Name, meantSuffix) {
			text := markLine.ReplaceAllString(string(f.Data), "")
			archive.Files[i].Data = []byte(annotate(f.Name, text))
			checkAdvice(t, f.Name, text, meant[f.Name])
			delete(meant, f.Name)
		}
	}
	if len(meant) > 0 {
		t.Errorf("these have an intended program and no case: %v", slices.Sorted(maps.Keys(meant)))
	}
	if *updateCases {
		if err := os.WriteFile(path, txtar.Format(archive), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if diff := cmp.Diff(string(want), string(txtar.Format(archive))); diff != "" {
		t.Errorf("%s (-want +got):\n%s", path, diff)
	}
}

func analyzeCase(name, text string) *analysis.File {
	var o analysis.Options
	if dialect, _, ok := strings.Cut(name, "/"); ok {
		o.Dialect = dialect
	}
	return analysis.AnalyzeText(name, text, o)
}

func annotate(name, text string) string {
	file := analyzeCase(name, text)
	src := lang.Of(file).Source()
	lines := slices.Collect(strings.Lines(text))
	mark := func(s source.Span, with, words string) (line, column int) {
		start := src.Position(s.Start, source.Chars)
		end := src.Position(min(s.End, src.LineSpan(start.Line).End), source.Chars)
		underline := strings.Repeat(with, max(end.Column-start.Column, 1))
		lines[start.Line] += fmt.Sprintf("%*s%s %s\n", start.Column, "", underline, words)
		return start.Line, start.Column
	}
	for _, d := range lang.Of(file).Diagnostics() {
		line, column := mark(d.Span, "^", fmt.Sprintf("%s %s: %s", d.Severity, d.Code, d.Text().ES))
		for _, fix := range d.Fixes {
			kind := map[bool]string{true: "safe fix", false: "fix"}[fix.Safe]
			lines[line] += fmt.Sprintf("%*s= %s: %s\n", column, "", kind, fix.Title.ES)
		}
		for _, r := range d.Related {
			mark(r.Span, "-", "note: "+r.Text.ES)
		}
	}
	return strings.Join(lines, "")
}
