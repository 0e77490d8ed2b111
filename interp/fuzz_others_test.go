package interp_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/rogpeppe/go-internal/txtar"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
	"example.com/ipe/interp"
)

func FuzzMiniPascal(f *testing.F)   { fuzzLanguage(f, ".mpas", pascalCases, pascal) }
func FuzzInternalForm(f *testing.F) { fuzzLanguage(f, ".fi", internalFormCases, lines) }
func FuzzStackCode(f *testing.F)    { fuzzLanguage(f, ".pila", stackCodeCases, strings.Clone) }
func FuzzPrefix(f *testing.F)       { fuzzLanguage(f, ".pref", prefixCases, strings.Clone) }

var annotation = regexp.MustCompile(`(?m)^ *(\^+|-+|=) .*\n`)

// fuzzLanguage analyses a text, asks what an editor would, and debugs it if it compiles, with a second text typed in the debugger.
func fuzzLanguage(f *testing.F, extension string, cases []example, whole func(string) string) {
	typed := []string{"a + 1", "v[0] := 2", "n = 3 or s[0] = 'a'", "add1(x)", "while a < 3 do begin v.append(a); a := a + 1; end", "v", "l[a]"}
	add := func(text string) { f.Add(text, typed[len(text)%len(typed)], uint16(len(text)/2)) }
	for _, e := range cases {
		add(whole(e.text))
	}
	examples, _ := filepath.Glob("../examples/*" + extension)
	for _, path := range examples {
		data, _ := os.ReadFile(path)
		add(string(data))
	}
	archives, _ := filepath.Glob("../testdata/diagnostics/*.txtar")
	for _, path := range archives {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			f.Fatal(err)
		}
		for _, file := range archive.Files {
			if strings.HasSuffix(file.Name, extension) {
				add(annotation.ReplaceAllString(string(file.Data), ""))
			}
		}
	}
	f.Fuzz(func(t *testing.T, text, typed string, cursor uint16) {
		file := analysis.Analyze("a"+extension, []byte(text), analysis.Options{})
		queryEverything(t, lang.Of(file), int(cursor))
		file.Fix()
		if program, err := interp.Compile(file); err == nil {
			debugBriefly(t, run.Of(program), strings.ToValidUTF8(typed, ""))
			if extension == ".mpas" || extension == ".pref" {
				requireSameAsItsListing(t, run.Of(program))
			}
		}
	})
}

// queryEverything wants each span that a document gives to be inside its text.
func queryEverything(t *testing.T, doc lang.Document, offset int) {
	text := doc.Source().Text
	for offset = min(offset, len(text)); offset < len(text) && !utf8.RuneStart(text[offset]); {
		offset++
	}
	all := source.Span{End: len(text)}
	hover, _ := doc.Hover(offset)
	spans := append(doc.Selection(offset), hover, doc.Complete(offset).Span)
	for _, d := range doc.Diagnostics() {
		spans = append(spans, d.Span)
		for _, fix := range d.Fixes {
			spans = appendSpans(spans, fix.Edits)
		}
	}
	edits, _ := doc.Rename(offset, "nuevo")
	spans = appendSpans(appendSpans(appendSpans(appendSpans(spans, edits), slices.Collect(doc.Tree())), doc.Watches(all)), slices.Collect(doc.Lexemes()))
	for _, s := range doc.Symbols() {
		if !s.Touches(s.Name.Start) || !s.Touches(s.Name.End) {
			t.Fatalf("the symbol %v does not hold its name", s)
		}
	}
	end := 0
	for _, c := range doc.Colors(all) {
		if c.Start < end {
			t.Fatalf("the colour %v overlaps the one before", c)
		}
		end = c.End
	}
	for _, s := range spans {
		if s.Start < 0 || s.End < s.Start || s.End > len(text) {
			t.Fatalf("the span %v is not in a text of %d bytes", s, len(text))
		}
	}
	doc.Folds()
	_, _ = doc.Chart() // it may refuse
}

func appendSpans[T interface{ Range() source.Span }](spans []source.Span, items []T) []source.Span {
	for _, item := range items {
		spans = append(spans, item.Range())
	}
	return spans
}

func smallEnv(out *strings.Builder) run.Env {
	return run.Env{Input: run.Lines(strings.NewReader("3 1 2 0 ñ 2.5")), Output: out, MaxSteps: 50, MaxData: 1 << 16, History: 1 << 20}
}

// debugBriefly only must not crash: what is typed may well be refused.
func debugBriefly(t *testing.T, p run.Program, typed string) {
	s := p.Start(smallEnv(new(strings.Builder)))
	p.Document().CompleteFragment(typed)
	for range 10 {
		s.Observe(t.Context())
	}
	if !strings.Contains(typed, "while") {
		_, _, _ = s.Execute(t.Context(), typed)
	}
	_, _ = s.Set("a", typed)
	_, _ = s.Set(typed, "1")
	s.SetBreakpoints([]run.Breakpoint{{Variable: typed}, {Instruction: true, Condition: typed}})
	if sites := p.Code().Sites; len(sites) > 0 {
		_ = s.Goto(sites[len(typed)%len(sites)])
	}
	for _, motion := range []run.Motion{run.StepOut, run.Continue, run.StepBack, run.StepBackInstruction, run.ContinueBack} {
		s.Resume(t.Context(), motion)
		s.Frames(0, 0)
		stateOf(s)
	}
	s.Recent(t.Context(), 5)
}

func requireSameAsItsListing(t *testing.T, p run.Program) {
	var form string
	for line := range p.Code().Listing {
		form += line + "\n"
	}
	var outputs [2]strings.Builder
	for i, p := range []run.Program{p, compiled(t, "a.fi", form)} {
		if stop := p.Start(smallEnv(&outputs[i])).Resume(t.Context(), run.Continue); stop.Fault != nil {
			outputs[i].WriteString(stop.Fault.Code)
			if strings.HasPrefix(stop.Fault.Code, "E6") {
				t.Fatalf("a program that was checked gives %v", stop.Fault)
			}
		}
	}
	if outputs[0].String() != outputs[1].String() {
		t.Fatalf("the source gives %q, and its internal form %q", outputs[0].String(), outputs[1].String())
	}
}
