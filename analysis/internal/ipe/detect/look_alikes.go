package detect

import (
	"math"
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/ipe/parser"
	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/tree"
)

// withLookAlikes reads a file again with guesses if its syntax is right, but it uses a variable that it never
// sets and that only looks like another name: "π", or "ﬁn" with a ligature. Any other reading is returned as it is.
func withLookAlikes(text *parser.Text, r *parser.Result) *parser.Result {
	suspects := map[string]bool{}
	for _, v := range r.Variables {
		if plain, odd := spell.Latin(v.Spelling); odd != 0 {
			suspects[v.Key], suspects[dialect.Fold(plain)] = true, true
		} else if strings.HasPrefix(v.Spelling, "π") {
			suspects[v.Key] = true
		}
	}
	if r.Misfit > 0 || len(suspects) == 0 {
		return r
	}
	for _, name := range r.Names {
		if name.Use&tree.Writes != 0 {
			delete(suspects, r.Variables[name.Variable].Key)
		}
	}
	if !slices.ContainsFunc(r.Variables, func(v tree.Variable) bool { return suspects[v.Key] }) {
		return r
	}
	r.Shed()
	return text.Recover(r.Dialect, math.MaxInt)
}
