package spec_test

import (
	"testing"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// FuzzRead checks that every place is in the text, and that lists with no error are whole.
func FuzzRead(f *testing.F) {
	for rule := range ruleCases {
		f.Add(withRule(rule))
	}
	for p := range productionCases {
		f.Add(withProduction(p) + call)
	}
	f.Add("#lang eopl\n#;(a) #|b|# #<<E\nE\n#rx\"a\" |c| 1/2e3 #x1@2 `(,a\n \"b\\u41\n (c \";\"]")
	f.Fuzz(func(t *testing.T, text string) {
		if !utf8.ValidString(text) {
			t.Skip("a decoded file is valid")
		}
		s := read(text)
		check := func(span source.Span) {
			inText := 0 <= span.Start && span.Start <= span.End && span.End <= len(text)
			if !inText || !utf8.ValidString(text[span.Start:span.End]) {
				t.Fatalf("%v is no span of the text", span)
			}
		}
		for x := range s.Scheme.Lexemes() {
			check(x.Span)
		}
		for n := range s.Scheme.Nodes() {
			check(n.Span)
		}
		for _, d := range s.Faults {
			check(d.Span)
			for _, fix := range d.Fixes {
				for _, edit := range fix.Edits {
					check(edit.Span)
				}
			}
		}
		if !diag.HasError(s.Faults) && !isWhole(s) {
			t.Fatalf("no error in %+v", s)
		}
	})
}

func isWhole(s *spec.Spec) bool {
	whole := !s.Lexical.Empty() && len(s.Productions) > 0
	for _, rule := range s.Rules {
		whole = whole && !rule.Broken
	}
	for _, p := range s.Productions {
		whole = whole && !p.Broken && p.Name.Text != ""
		for item := range spec.Walk(p.Items) {
			whole = whole && item.Kind != spec.Undefined && (item.Kind == spec.SeparatedList) == (item.Separator != nil)
		}
	}
	return whole
}
