package analysis_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/testkit/progen"
)

func dropLetter(word string) string { return word[:len(word)-2] + word[len(word)-1:] }

// A slip is a single mistake, made on a token of one of some kinds.
type slip struct {
	name  string
	kinds string
	make  func(token string) string
}

var slips = []slip{
	{"missing ;", ";", func(string) string { return "" }},
	{"missing )", ")", func(string) string { return " " }},
	{"missing quote", "string", func(s string) string { return s[:len(s)-1] }},
	{"missing then", "then", func(string) string { return "" }},
	{"missing closer", "end_if end_while end_for end_switch", func(string) string { return "" }},
	{"= for :=", ":=", func(string) string { return "=" }},
	{"misspelt keyword", "read write write_string then else end_if while end_while repeat until for end_for switch",
		dropLetter},
	{"wrong word in a header", "then from to step", func(string) string { return "luego" }},
	{"extra word in a header", "then from to step", func(s string) string { return "luego " + s }},
	{"extra word after a closer", "end_if end_while end_for end_switch", func(s string) string { return s + " luego" }},
}

// plusSlips are those that only a twin's program can have.
var plusSlips = []slip{
	{"missing ]", "]", func(string) string { return " " }},
	{") for ]", "]", func(string) string { return ")" }},
	{"comma before ]", "]", func(string) string { return ",]" }},
	{"missing closer of a subprogram", "end_function end_procedure", func(string) string { return "" }},
	{"misspelt word of a subprogram", "function procedure end_function end_procedure return", dropLetter},
	{"closer in two words", "end_function end_procedure", func(s string) string {
		return s[:3] + " " + strings.TrimPrefix(s[3:], "_")
	}},
	{"closer of another block", "end_function end_procedure", func(string) string { return "fin_si" }},
	{"word after a subprogram's closer", "end_function end_procedure", func(s string) string { return s + " luego" }},
	{"var for ref", "ref", func(string) string { return "var" }},
	{"def for a header's word", "function procedure", func(string) string { return "def" }},
}

// One slip in a program with no error gives one error: on its line or, for a closer, on the line that it closes.
func TestOneSlipGivesOneError(t *testing.T) { checkSlips(t, 240, progen.AnyDialect, slips) }

func TestOneSlipInATwinGivesOneError(t *testing.T) {
	checkSlips(t, 160, progen.AnyTwin, slices.Concat(slips, plusSlips))
}

func checkSlips(t *testing.T, seeds uint64, generate func(seed uint64) progen.Sample, slips []slip) {
	tried := map[string]int{}
	for seed := range seeds {
		sample, random := generate(seed), rand.New(rand.NewPCG(seed, 2))
		o := analysis.Options{Dialect: sample.Dialect}
		clean := analysis.AnalyzeText("a.e", sample.Text, o)
		if len(codes(clean, "error")) > 0 {
			continue
		}
		text := lang.Of(clean).Source()
		for _, slip := range slips {
			places := slices.DeleteFunc(slices.Collect(lang.Of(clean).Lexemes()), func(l lang.Item) bool {
				return !slices.Contains(strings.Fields(slip.kinds), l.Label)
			})
			if len(places) == 0 {
				continue
			}
			at := places[random.IntN(len(places))]
			slipped := text.Text[:at.Start] + slip.make(text.Slice(at.Span)) + text.Text[at.End:]
			broken := analysis.AnalyzeText("a.e", slipped, o)
			if _, errs := lang.Of(broken).Executable(); errs == nil {
				continue // some tokens are optional
			}
			want := text.Line(at.Start)
			for strings.HasPrefix(slip.name, "missing closer") {
				want--
				if text.Indent(text.LineSpan(want).Start) == text.Indent(at.Start) && !isElse(lang.Of(clean), want) {
					break
				}
			}
			tried[slip.name]++
			errs := slices.DeleteFunc(broken.Diagnostics(), func(d analysis.Diagnostic) bool {
				return d.Severity != "error"
			})
			if len(errs) != 1 || errs[0].Line != want+1 {
				t.Errorf("seed %d, %s: want one error on line %d, got %v\n%s", seed, slip.name, want+1, errs,
					lang.Of(broken).Source().Text)
			}
		}
	}
	for _, slip := range slips {
		if tried[slip.name] < 50 {
			t.Errorf("%s was tried only %d times", slip.name, tried[slip.name])
		}
	}
}

func isElse(doc lang.Document, line int) bool {
	return slices.ContainsFunc(slices.Collect(doc.Lexemes()), func(l lang.Item) bool {
		return l.Label == "else" && doc.Source().Line(l.Start) == line
	})
}

func TestEveryDiagnosticIsCounted(t *testing.T) {
	got := analysis.AnalyzeText("a.e", strings.Repeat(");", 60_000), analysis.Options{Dialect: "es2017"}).Diagnostics()
	if last := got[len(got)-1]; !strings.Contains(last.Message, "59800 más") || got[199].Column != 399 {
		t.Errorf("the last two are %v", got[199:])
	}
}

func TestDiagnosticsAreCapped(t *testing.T) {
	text := strings.Repeat("escribir(\"a\");\n", 150) + strings.Repeat("a = 1;\n", 150)
	got := analysis.AnalyzeText("a.e", text, analysis.Options{}).Diagnostics()
	last := got[len(got)-1]
	errs := slices.DeleteFunc(slices.Clone(got), func(d analysis.Diagnostic) bool { return d.Severity != "error" })
	countsTheRest := last.Code == "I002" && strings.Contains(last.Message, "100 más")
	if len(got) != 201 || len(errs) != 150 || !countsTheRest {
		t.Errorf("got %d diagnostics, %d errors, and last %v", len(got), len(errs), last)
	}
}
