package query_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/testkit/progen"
)

// What each query answers is tested through the server, in testdata/lsp. These are the properties that
// hold of any program.

func read(text, dialectName string) lang.Document {
	return lang.Of(analysis.AnalyzeText("a.e", text, analysis.Options{Dialect: dialectName}))
}

// checkOffered types each word of a good program as far as its first letter, at the end of the text and in the middle.
func checkOffered(t *testing.T, text, dialectName string) {
	t.Helper()
	whole := read(text, dialectName)
	for _, color := range whole.Colors(source.Span{End: len(text)}) {
		word := text[color.Start:color.End]
		defined, isVariable := whole.Definition(color.Start)
		known := isVariable && color.Class != lang.Operator && defined.End < strings.LastIndex(text[:color.Start], "\n")
		if color.Class != lang.Keyword && !color.Builtin && !known {
			continue
		}
		_, size := utf8.DecodeRuneInString(word)
		cursor := color.Start + size
		for _, typed := range []string{text[:cursor], text[:cursor] + text[color.End:]} {
			found := read(typed, dialectName).Complete(cursor)
			offered := slices.ContainsFunc(found.Items, func(c lang.Completion) bool {
				return dialect.Fold(c.Label) == dialect.Fold(word)
			})
			if !offered || found.Start != color.Start {
				t.Errorf("%s: %s is not offered at ‸ in\n%s‸%s", dialectName, word, typed[max(0, cursor-150):cursor],
					typed[cursor:min(cursor+50, len(typed))])
				return
			}
		}
	}
}

func TestCompletionOffersWhatComesNext(t *testing.T) {
	for seed := range uint64(8) {
		sample := progen.AnyDialect(seed)
		checkOffered(t, sample.Text, sample.Dialect)
	}
}

// checkSpans holds the answers about a text against what lang.Editor promises of their places.
func checkSpans(t *testing.T, text, dialectName string, offsets []int) {
	t.Helper()
	doc, all := read(text, dialectName), source.Span{End: len(text)}
	inside := func(what string, inner, outer source.Span) {
		if inner.Start > inner.End || !outer.Touches(inner.Start) || !outer.Touches(inner.End) {
			t.Fatalf("%s: %v is not inside %v in\n%s", what, inner, outer, text)
		}
	}
	rest := all
	for _, c := range doc.Colors(all) {
		inside("colour", c.Span, rest)
		rest.Start = c.End
	}
	for _, s := range doc.Symbols() {
		inside("symbol", s.Name, s.Span)
	}
	for _, f := range doc.Folds() {
		inside("fold", source.Span{Start: f.First + 1, End: f.Last}, source.Span{End: doc.Source().LineCount() - 1})
	}
	for _, h := range doc.Hints(all) {
		inside("hint", source.At(h.Offset), all)
	}
	for _, offset := range offsets {
		inner := source.At(offset)
		for _, s := range doc.Selection(offset) {
			inside("selection", inner, s)
			inner = s
		}
		if span, page := doc.Hover(offset); len(page) > 0 {
			inside("hover", source.At(offset), span)
		}
		found := doc.Complete(offset)
		inside("completion", found.Span, source.Span{
			Start: doc.Source().LineSpan(doc.Source().Line(offset)).Start, End: offset,
		})
		doc.Signature(offset)
	}
}

func TestPlacesInDamagedPrograms(t *testing.T) {
	for seed := range uint64(64) {
		sample, random := progen.AnyDialect(seed), rand.New(rand.NewPCG(seed, 2))
		text := []rune(sample.Text)
		var offsets []int
		for range 1 + random.IntN(3) {
			at := random.IntN(len(text))
			text = slices.Delete(text, at, min(at+random.IntN(20), len(text)-1))
		}
		for range 5 {
			offsets = append(offsets, len(string(text[:random.IntN(len(text)+1)])))
		}
		checkSpans(t, string(text), sample.Dialect, offsets)
	}
}

func TestRenamingThereAndBack(t *testing.T) {
	for seed := range uint64(8) {
		sample := progen.AnyDialect(seed)
		doc := read(sample.Text, sample.Dialect)
		for _, symbol := range doc.Symbols() {
			edits, err := doc.Rename(symbol.Name.Start, "un_nombre_nuevo")
			renamed := read(source.Apply(sample.Text, edits), sample.Dialect)
			sameCode := func(a, b *diag.Diagnostic) bool { return a.Code == b.Code }
			if err != nil || len(edits) == 0 || !slices.EqualFunc(doc.Diagnostics(), renamed.Diagnostics(), sameCode) {
				t.Fatalf("seed %d: %v, or other diagnostics, in\n%s", seed, err, renamed.Source().Text)
			}
			edits, err = renamed.Rename(edits[0].Start, doc.Source().Slice(symbol.Name))
			if back := source.Apply(renamed.Source().Text, edits); err != nil || !strings.EqualFold(back, sample.Text) {
				t.Fatalf("seed %d: %v, or another program:\n%s", seed, err, back)
			}
		}
	}
}

func TestDialectThatLacksWords(t *testing.T) {
	config := analysis.ParseConfig("ipe.toml", []byte("dialect = 'small'\n[dialects.small]\nbase = 'es2017'\n"+
		"words = { step = [], else = [], style = [], switch = [], label = [], default = [], end_switch = [] }\n"))
	doc := lang.Of(analysis.AnalyzeText("a.e", "", analysis.Options{Config: config}))
	snippets := map[string]string{}
	for _, item := range doc.Complete(0).Items {
		snippets[item.Label] = item.Snippet.ES
		if text := item.Page.Plain(diag.Spanish); strings.Contains(text, "«»") || strings.Contains(text, "else") {
			t.Errorf("a word is missing from\n%s", text)
		}
	}
	_, hasSwitch := snippets["segun"]
	forHasNoStep := strings.HasPrefix(snippets["para"], "para ${1:contador} desde ${2:inicio} hasta ${3:final} hacer")
	if len(doc.Diagnostics()) > 0 || hasSwitch || !forHasNoStep {
		t.Errorf("diagnostics %v, snippets %q", doc.Diagnostics(), snippets)
	}
}
