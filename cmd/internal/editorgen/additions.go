package main

import (
	"slices"

	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/token"
)

// spellingsInTwins returns every way in which the built-in twins spell some words.
func spellingsInTwins(kinds ...token.Kind) (all []string) {
	for _, d := range dialect.Builtin().All {
		for _, k := range kinds {
			all = append(all, d.Twin().Spellings(k)...)
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(all)))
}

// subprogramWords returns the words that open and close a subprogram in any twin, by key. An
// editor indents by them in a plain file, which is where the first subprogram is typed.
func subprogramWords() object {
	words := object{}
	for _, k := range []token.Kind{token.Function, token.EndFunction, token.Procedure, token.EndProcedure} {
		words[k.String()] = spellingsInTwins(k)
	}
	return words
}

// subprograms colours the words of the twins. Each may be a variable too, so its neighbours must show that it is not.
func (s *scanner) subprograms() {
	const (
		statementStart = `(?i)(?:^|(?<=;))\s*`
		notSet         = `(?!\w|\s*(?:\[[^;]*\]\s*)?(?:[-+*/%^]*:=|(?:\+\+|--)\s*;))`
	)
	word := func(kinds ...token.Kind) string { return "(" + anyOf(spellingsInTwins(kinds...)) + ")" }
	keyword := object{"name": s.scope("keyword.control")}
	ref := object{"match": `(?i)\b` + word(token.Ref) + `(?=\s+\w)`, "captures": object{"1": keyword}}
	header := object{
		"begin":         statementStart + word(token.Function, token.Procedure) + `\s+(\w+)\s*\(`,
		"beginCaptures": object{"1": keyword, "2": object{"name": s.scope("entity.name.function")}},
		"end":           `\)|$`,
		"patterns":      []object{ref, {"include": "$self"}},
	}
	statement := object{
		"match":    statementStart + word(token.Return, token.EndFunction, token.EndProcedure) + notSet,
		"captures": object{"1": keyword},
	}
	s.rules = append(s.rules, header, statement)
}
