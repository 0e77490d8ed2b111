package parser

import "example.com/ipe/internal/token"

// A kindSet is a set of kinds of token.
type kindSet [(token.Count + 63) / 64]uint64

func (s *kindSet) has(k token.Kind) bool { return s[k/64]&(1<<(k%64)) != 0 }

func kindsThat(test func(token.Kind) bool) (s kindSet) {
	for k := range token.Count {
		if test(k) {
			s[k/64] |= 1 << (k % 64)
		}
	}
	return s
}

func oneOf(list ...token.Kind) (s kindSet) {
	for _, k := range list {
		s[k/64] |= 1 << (k % 64)
	}
	return s
}

// The sets that several habits are tried on.
var (
	anything     = kindsThat(func(token.Kind) bool { return true })
	aName        = oneOf(token.Name)
	aKeyword     = kindsThat(token.Kind.IsWord)
	aWord        = kindsThat(func(k token.Kind) bool { return k == token.Name || k.IsWord() })
	aBracket     = oneOf(token.LParen)
	nameOrNumber = oneOf(token.Name, token.Number)
	setting      = kindsThat(sets)
	notSetting   = kindsThat(func(k token.Kind) bool { return !sets(k) })
	misassigning = oneOf(token.Equal, token.Less, token.Colon) // the start of "=", "<-" or ": ="
)

// sets reports whether a token changes the place before it.
func sets(k token.Kind) bool { return k.IsAssignment() || isIncrement(k) }
