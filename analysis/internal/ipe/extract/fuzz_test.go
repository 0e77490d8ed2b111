package extract_test

import (
	"slices"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// awkward programs have comments, strings and spare signs wherever a definition or a call might go.
var awkward = []string{
	"# a\nb # ;leer(x); @ c  \n# d # si x entonces { x++; } fin_si # e\n f # ; escribir((# g # x+1)*2); @ h  ",
	"@ a\n@ ipe: dialect=es2017\n constante k := 1+1; # b\n# x := '''c\n d'''; @ e\nhacer x := k; mientras k < 1 @ f",
	"funcion f(ref v) v[1]++; @ a\n devolver -v[1]; fin_funcion @ b\n; w := [1]; segun f(w)+1 defecto w[1]--; fin_segun",
}

// checkNothingIsLost extracts a span, and reports whether that could be done.
func checkNothingIsLost(t *testing.T, doc lang.Document, span source.Span) bool {
	t.Helper()
	x, err := doc.Extract(span)
	if err != nil {
		return false
	}
	old := doc.Source()
	for i := 1; i < len(x.Edits); i++ {
		if x.Edits[i].Start <= x.Edits[i-1].End {
			t.Fatalf("%q: the edits %+v touch", old.Slice(span), x.Edits)
		}
	}
	edited := lang.Of(analysis.AnalyzeText("a.e", source.Apply(old.Text, x.Edits), analysis.Options{}))
	// A comment may be indented, and a pin may gain a "+". Only brackets may go.
	bare := func(file *source.File, item lang.Item) string {
		if item.Label == "string" {
			return file.Slice(item.Span)
		}
		return strings.Join(strings.FieldsFunc(strings.ReplaceAll(file.Slice(item.Span), "+", ""), source.IsSpace), "")
	}
	counts := map[string]int{}
	for item := range edited.Lexemes() {
		counts[bare(edited.Source(), item)]++
	}
	for item := range doc.Lexemes() {
		text := bare(old, item)
		counts[text]--
		if counts[text] < 0 && text != "(" && text != ")" {
			t.Fatalf("without %q, %q is lost from\n%s", old.Slice(span), text, edited.Source().Text)
		}
	}
	return true
}

func TestNoSelectionLosesText(t *testing.T) {
	for _, text := range awkward {
		doc, done := lang.Of(analysis.AnalyzeText("a.e", text, analysis.Options{})), 0
		items := slices.Collect(doc.Lexemes())
		for i, first := range items {
			for _, last := range items[i:] {
				if checkNothingIsLost(t, doc, first.Through(last.Span)) {
					done++
				}
			}
		}
		if done < 5 {
			t.Errorf("only %d selections of %q were extracted", done, text)
		}
	}
}

func FuzzExtract(f *testing.F) {
	for _, text := range awkward {
		f.Add(text, uint(strings.Index(text, ";")), uint(len(text)))
	}
	f.Fuzz(func(t *testing.T, text string, start, size uint) {
		doc := lang.Of(analysis.AnalyzeText("a.e", text, analysis.Options{}))
		length := uint(len(doc.Source().Text))
		start %= length + 1
		checkNothingIsLost(t, doc, source.Span{Start: int(start), End: int(start + min(size, length-start))})
	})
}
