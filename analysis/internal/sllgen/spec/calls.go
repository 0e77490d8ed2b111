package spec

import (
	"slices"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/internal/diag"
)

// maxCalls is how many of a file's calls are checked.
const maxCalls = 100

// checkOtherCalls warns of the calls, other than the chosen one, that surely mean its two lists and get them wrong.
func (r *reader) checkOtherCalls(s *survey, lexical, grammar scheme.Datum) {
	names := []string{s.nameOf(lexical), s.nameOf(grammar)}
	if names[0] == "" || names[1] == "" || names[0] == names[1] {
		return
	}
	var suspects []scheme.Datum
	unbound := map[string]bool{}
	for _, call := range s.calls {
		first, second := call.Child(1), call.Child(2)
		switch {
		case call == s.call:
		case first.Name() == names[1] && second.Name() == names[0]:
			at := r.opening(first.Span().Through(second.Span()))
			r.report(diag.OtherCallSwapped.At(at).Offer(swap(first, second)))
		default:
			suspects = append(suspects, first, second)
			unbound[first.Name()], unbound[second.Name()] = true, true
		}
	}
	if _, mayImportLists := s.likelyFile(); mayImportLists {
		return
	}
	for d := range r.Scheme.Data() {
		dropMentioned(unbound, d)
	}
	for _, use := range suspects {
		if !use.Is(scheme.Symbol) || !unbound[use.Name()] {
			continue
		}
		if meant := r.nearest(use.Name(), names); meant != "" {
			meant = scheme.SymbolText(meant)
			d := diag.OtherCallMisspelt.At(use.Span(), shown(use), diag.Excerpt(meant))
			r.report(d.Offer(guess(use.Span(), meant)))
		}
	}
}

// nameOf returns the name that a value is defined with, or "".
func (s *survey) nameOf(value scheme.Datum) string {
	for _, d := range s.definitions {
		if definedAs(d) == value {
			return d.Child(1).Name()
		}
	}
	return ""
}

// dropMentioned deletes the names that some code has outside SLLGEN's calls, since any form may bind one.
func dropMentioned(names map[string]bool, d scheme.Datum) {
	if _, isData := quotation(d); isData || slices.Contains(makers, d.Head()) {
		return
	}
	delete(names, d.Name())
	for child := range d.Children() {
		dropMentioned(names, child)
	}
}
