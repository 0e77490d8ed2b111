package scan

import (
	"unicode"
	"unicode/utf8"
)

// A category holds the characters that letter, digit and whitespace cannot tell apart.
type category uint8

const (
	letters category = iota
	digits
	signs
	blanks
	numerals // both letters and digits, such as Ⅳ
	categories
)

var alphabetic = []*unicode.RangeTable{
	unicode.L, unicode.Other_Alphabetic, unicode.Other_Lowercase, unicode.Other_Uppercase,
}

func categoryOf(r rune) category {
	switch {
	case unicode.IsLetter(r):
		return letters
	case unicode.IsSpace(r):
		return blanks
	case unicode.Is(unicode.Nl, r):
		return numerals
	case unicode.IsNumber(r):
		return digits
	case r >= utf8.RuneSelf && unicode.In(r, alphabetic...):
		return letters
	}
	return signs
}

// columns lay out a row of the deterministic automaton. Each category has a column, and so does each
// ASCII character that a rule names. The other named characters have none, as there may be thousands.
type columns struct {
	count int
	ascii [utf8.RuneSelf]uint8
	rare  map[rune]bool
}

func newColumns(n *nfa) *columns {
	c := &columns{count: int(categories), rare: map[rune]bool{}}
	for r := range c.ascii {
		c.ascii[r] = uint8(categoryOf(rune(r)))
	}
	for _, node := range n.nodes {
		switch {
		case !node.names():
		case node.char >= utf8.RuneSelf:
			c.rare[node.char] = true
		case c.ascii[node.char] < uint8(categories):
			c.ascii[node.char] = uint8(c.count)
			c.count++
		}
	}
	return c
}

// of returns the column of a character, if it has one.
func (c *columns) of(r rune) (int, bool) {
	switch {
	case r < utf8.RuneSelf:
		return int(c.ascii[r]), true
	case c.rare[r]:
		return 0, false
	}
	return int(categoryOf(r)), true
}

// invisible reports whether a character leaves no mark of its own on a screen.
func invisible(r rune) bool {
	return !unicode.IsGraphic(r) || unicode.IsSpace(r) ||
		unicode.In(r, unicode.Mn, unicode.Me, unicode.Other_Default_Ignorable_Code_Point)
}
