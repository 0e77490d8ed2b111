package analysis_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/testkit/progen"
)

// checkResult wants every span of a result to be inside its text.
func checkResult(t *testing.T, file *analysis.File) {
	doc := lang.Of(file)
	inside := func(what string, s source.Span) {
		if s.Start < 0 || s.End < s.Start || s.End > len(doc.Source().Text) {
			t.Fatalf("%s has the span %v in a text of %d bytes", what, s, len(doc.Source().Text))
		}
	}
	for _, d := range doc.Diagnostics() {
		inside(d.Code, d.Span)
		for _, r := range d.Related {
			inside(d.Code+" note", r.Span)
		}
		for _, fix := range d.Fixes {
			for _, e := range fix.Edits {
				inside(d.Code+" fix", e.Span)
			}
		}
	}
	end := 0
	for l := range doc.Lexemes() {
		inside(l.Label, l.Span)
		if l.Start < end {
			t.Fatalf("the token %v overlaps the one before", l)
		}
		end = l.End
	}
	for n := range doc.Tree() {
		inside(n.Label, n.Span)
	}
	file.Diagnostics()
	file.Fix()
}

func FuzzAnalyze(f *testing.F) {
	paths, _ := filepath.Glob("../testdata/diagnostics/*.txtar")
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			f.Fatal(err)
		}
		for i, file := range archive.Files {
			if !strings.HasSuffix(file.Name, meantSuffix) {
				f.Add(markLine.ReplaceAll(file.Data, nil), uint8(i))
			}
		}
	}
	names := append(dialect.Builtin().Names(), "", "es2017+", "es2022+", "en2023+", "", "es2017+")
	for seed, d := range dialect.Builtin().All {
		f.Add([]byte(progen.In(d.Twin(), uint64(seed)).Text), uint8(len(names)))
		names = append(names, d.Twin().Name)
	}
	f.Fuzz(func(t *testing.T, data []byte, choice uint8) {
		file := analysis.Analyze("a.e", data, analysis.Options{Dialect: names[int(choice)%len(names)]})
		checkResult(t, file)
		if _, errs := lang.Of(file).Executable(); errs == nil {
			_, _, _ = lang.Of(file).Convert(names[int(choice)/len(names)%len(names)]) // it may refuse, but not crash
		}
	})
}

func FuzzConfig(f *testing.F) {
	f.Add("dialect = \"x\"\n[dialects.x]\nbase = \"es2021\"\nline_comment = \"--!\"\nblock_comment = [\"{-\", \"-}\"]\n"+
		"constants = [\"pi\"]\nwords = { write = [\"ver\", \"$ver\"], mod = \"\\\\\", style = [], not = \"~\", false = [] }\n",
		"ver 1 \\ 2; --! a\n{- b -} si ~ 1 entonces $ver pi; estilo('rojo'); fin_si")
	f.Add("dialect = \"x+\"\n[dialects.x]\nbase = \"es2017\"\nwords = { write = \"devolver\", ref = [], mod = \"]\" }\n",
		"funcion f(ref a) retornar [a][1]; fin_funcion devolver f(1);")
	f.Add("[dialects.x.words]\nwrite = \"w\"\n", "w 1; si a < b < c hacer para")
	f.Fuzz(func(t *testing.T, config, program string) {
		checkResult(t, analysis.Analyze("a.e", []byte(program), analysis.Options{
			Config: analysis.ParseConfig("ipe.toml", []byte(config)),
		}))
	})
}
