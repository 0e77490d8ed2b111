package spec

import (
	"iter"
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// This file finds the rules and productions that are written outside their list. A call such as (map (f x) l) has
// their shape too, so the shape is not enough: the form must also make no sense as code.

// A stray is a form beside the lists that may be an entry of one.
type stray struct {
	scheme.Datum
	previous scheme.Datum // the form before it, or none
}

// A strayFinder holds what tells an entry from code.
type strayFinder struct {
	lists      []scheme.Datum
	candidates []stray
	bound      map[string]bool // the names that the code beside the lists defines
	known      map[string]bool // those that the lists define or use
}

// checkOutside reports the entries that are outside the lists, once those are read.
func (r *reader) checkOutside(lexical, grammar scheme.Datum) {
	if r.doubtful(lexical.Span()) || r.doubtful(grammar.Span()) {
		return // where the lists end is a guess
	}
	f := strayFinder{lists: []scheme.Datum{lexical, grammar}, bound: map[string]bool{}, known: r.usedNames()}
	for name := range r.defined {
		f.known[name] = true
	}
	f.search(r.Scheme.Data())
	for _, s := range f.candidates {
		switch {
		case f.bound[s.Head()] || r.doubtful(s.Span()):
		case lexical.Exists() && f.isRule(s.Datum):
			r.reportOutside(diag.RuleOutside, s, lexical)
			f.known[s.Head()] = true
		case grammar.Exists() && f.isProduction(s.Datum):
			r.reportOutside(diag.ProductionOutside, s, grammar)
			f.known[s.Head()] = true
		}
	}
}

// usedNames returns the names among the items of the productions, before they are resolved.
func (r *reader) usedNames() map[string]bool {
	names := map[string]bool{}
	for _, p := range r.Productions {
		for item := range Walk(p.Items) {
			if item.Kind == Undefined {
				names[item.Text] = true
			}
		}
	}
	return names
}

// search looks at some forms, and inside those that hold a list.
func (f *strayFinder) search(forms iter.Seq[scheme.Datum]) {
	var previous scheme.Datum
	for d := range forms {
		holds := func(list scheme.Datum) bool {
			return list.Exists() && d.Span().Start <= list.Span().Start && list.Span().End <= d.Span().End
		}
		switch {
		case slices.Contains(f.lists, d):
		case slices.ContainsFunc(f.lists, holds):
			f.search(d.Children())
		case strings.HasPrefix(d.Head(), "define"):
			if len(f.bound) < MaxItems {
				f.bound[d.Child(1).Name()+d.Child(1).Head()] = true // a variable's, or else a function's
			}
		case d.Head() != "" && d.Child(1).IsList() && !d.Child(3).Exists() && len(f.candidates) < MaxItems:
			f.candidates = append(f.candidates, stray{d, previous})
		}
		previous = d
	}
}

// isRule reports whether a form has a list that starts with a pattern, and ends in an outcome. Any name will do for
// that if the pattern is one such as letter, which nothing else could be.
func (f *strayFinder) isRule(d scheme.Datum) bool {
	first := d.Child(1).Child(0)
	isPattern := first.Is(scheme.String) || first.Is(scheme.Char) ||
		slices.Contains(testers, first.Name()) || slices.Contains(regexpForms, first.Head())
	isTester := slices.Contains(testers, first.Name()) && !f.known[first.Name()]
	return isPattern && !f.bound[first.Name()] && (isOutcome(d.Child(2)) || isTester && d.Child(2).Is(scheme.Symbol))
}

// isProduction reports whether a form has items that cannot be a call, or else a whole production's shape
// and the grammar's names.
func (f *strayFinder) isProduction(d scheme.Datum) bool {
	items, name := d.Child(1), d.Child(2).Name()
	first := items.Child(0)
	if first.Is(scheme.String) || slices.Contains(repetitions, first.Head()) {
		return name != "" || f.known[d.Head()]
	}
	if name == "" || f.bound[name] || first.Exists() && f.bound[first.Name()] {
		return false
	}
	isForeign := func(item scheme.Datum) bool {
		return !item.Is(scheme.String) && !f.known[item.Name()] && !slices.Contains(repetitions, item.Head())
	}
	return f.known[d.Head()] || first.Exists() && !slices.ContainsFunc(elements(items), isForeign)
}

func (r *reader) reportOutside(m *diag.Message, s stray, list scheme.Datum) {
	r.mentioned[s.Head()] = true
	if len(r.Faults) > diag.MaxShown {
		r.report(m.At(r.opening(s.Span())))
		return
	}
	closer := source.Span{Start: list.Span().End - 1, End: list.Span().End}
	r.report(m.At(r.opening(s.Span())).Relate(closer, diag.NoteListEnds).Offer(r.moveInto(list, s)))
}
