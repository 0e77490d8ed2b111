// Package spell finds what a misspelt word was meant to be.
package spell

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// longest is the length, in bytes, past which words are not compared.
const longest = 40

// A Search finds the candidate nearest to a word. The first of equally near ones wins.
type Search struct {
	word     []rune
	distance int
	Best     string // empty while no candidate is near enough
}

// For starts a search for a folded word.
func For(word string) Search {
	if len(word) > longest {
		return Search{}
	}
	return Search{word: []rune(word), distance: longest}
}

// Try considers a folded candidate and reports whether it is the best so far.
// The longer a candidate is, the more slips it may be away.
func (s *Search) Try(candidate string) bool {
	n := utf8.RuneCountInString(candidate)
	limit := min(1+n/5, 3, s.distance-1)
	if n < 2 || len(candidate) > longest || max(n-len(s.word), len(s.word)-n) > limit {
		return false
	}
	d := distance(s.word, []rune(candidate))
	if d > limit {
		return false
	}
	s.Best, s.distance = candidate, d
	return true
}

// Close reports whether the best candidate is at most one slip away.
func (s *Search) Close() bool { return s.Best != "" && s.distance <= 1 }

// Nearest returns the candidate that a word is likely to stand for, whatever their letter case, or "".
func Nearest(text string, candidates []string) (best string) {
	search := For(strings.ToLower(text))
	for _, candidate := range candidates {
		if strings.EqualFold(text, candidate) {
			return candidate
		}
		if search.Try(strings.ToLower(candidate)) {
			best = candidate
		}
	}
	return best
}

// distance counts the insertions, deletions, changes and swaps of neighbours that turn a into b.
func distance(a, b []rune) int {
	var rows [3][longest + 1]int
	before, above, row := &rows[0], &rows[1], &rows[2]
	for j := range len(b) + 1 {
		above[j] = j
	}
	for i := range a {
		row[0] = i + 1
		for j := range b {
			change := 1
			if a[i] == b[j] {
				change = 0
			}
			row[j+1] = min(row[j]+1, above[j+1]+1, above[j]+change)
			if i > 0 && j > 0 && swapped(a[i-1:], b[j-1:]) {
				row[j+1] = min(row[j+1], before[j-1]+1)
			}
		}
		before, above, row = above, row, before
	}
	return above[len(b)]
}

// swapped reports whether two words start with the same two letters in opposite orders.
func swapped(a, b []rune) bool { return a[1] == b[0] && a[0] == b[1] }

// Unaccent returns a word without its accents: "año" gives "ano".
func Unaccent(word string) string {
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFD.String(word))
}

// Bare returns only the letters and digits of a folded word, without accents: "si_no" gives "sino".
func Bare(word string) string {
	if !strings.ContainsFunc(word, func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') }) {
		return word
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, norm.NFD.String(word))
}

// Like returns a keyword in upper case if a word of the user's is all in upper case.
func Like(sample, keyword string) string {
	if len(sample) > 1 && sample == strings.ToUpper(sample) && sample != strings.ToLower(sample) {
		return strings.ToUpper(keyword)
	}
	return keyword
}
