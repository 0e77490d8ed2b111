package spec

import (
	"cmp"
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/sllgen/scheme"
)

// A shape is what a list looks like, judged by most of its entries so that a faulty one does not change it.
type shape uint8

const (
	otherShape   shape = iota
	grammarShape       // entries such as (name (…) name)
	lexicalShape       // the same, ending in outcomes
)

func shapeOf(list scheme.Datum) shape {
	var entries, named, whole, outcomes int
	for entry := range list.Children() {
		entries++
		if entry.Head() == "" {
			continue
		}
		named++
		if entry.Child(1).IsList() && entry.Child(2).Is(scheme.Symbol) {
			whole++
		}
		if slices.Contains(Outcomes[:], entry.Child(2).Name()) {
			outcomes++
		}
	}
	switch {
	case whole == 0 || 2*named < entries || 4*whole < named:
		return otherShape
	case 2*outcomes >= named:
		return lexicalShape
	}
	return grammarShape
}

// byShape returns the values of the first definitions that look like the two lists. Either may be none.
func byShape(definitions []scheme.Datum) (lexical, grammar scheme.Datum) {
	definitions = slices.DeleteFunc(slices.Clone(definitions), func(d scheme.Datum) bool {
		return !listIn(definedAs(d)).Exists()
	})
	// find returns the first value not yet taken that has a shape and, if there are hints, one of them in its name.
	find := func(wanted shape, hints ...string) scheme.Datum {
		for _, d := range definitions {
			value, name := definedAs(d), strings.ToLower(d.Child(1).Name())
			hinted := slices.ContainsFunc(hints, func(hint string) bool { return strings.Contains(name, hint) })
			if value != lexical && value != grammar && (hinted || hints == nil) && shapeOf(listIn(value)) == wanted {
				return value
			}
		}
		return scheme.Datum{}
	}
	lexicalHints := []string{"lex", "léx", "scan", "token"}
	lexical = cmp.Or(find(lexicalShape), find(grammarShape, lexicalHints...), find(otherShape, lexicalHints...))
	grammar = cmp.Or(find(grammarShape), find(lexicalShape, "gram"), find(otherShape, "gram"))
	if len(definitions) != 2 || lexical.Exists() == grammar.Exists() {
		return lexical, grammar
	}
	// One of a file's only two lists is known, so the other is the other, however faulty.
	first, second := definedAs(definitions[0]), definedAs(definitions[1])
	if grammar == first && shapeOf(listIn(second)) != grammarShape || lexical == second {
		return lexical, grammar
	}
	return first, second
}
