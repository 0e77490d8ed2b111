package scan

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/sllgen/spec"
)

// Sample returns a short, readable text that scans as one token of a class, if it finds one.
func (s *Scanner) Sample(class string) (string, bool) {
	text := s.samples()[class]
	return text, text != ""
}

func (s *Scanner) findSamples() map[string]string {
	samples := map[string]string{}
	searcher := newSearcher(s)
	for _, rule := range s.spec.Rules {
		if _, tried := samples[rule.Class.Text]; !tried && rule.Outcome != spec.Skip {
			samples[rule.Class.Text] = searcher.sample(rule.Class.Text)
		}
	}
	return samples
}

// sample returns the best text that it finds for a class, or "".
func (s *searcher) sample(class string) (best string) {
	rules := s.scanner.spec.Rules
	gives := func(rule int) bool {
		return rule >= 0 && rules[rule].Class.Text == class && rules[rule].Outcome != spec.Skip
	}
	least := 0
	s.search(query{
		wanted: s.within(gives),
		tag:    hasWordTag,
		visit: func(text string, nodes set) bool {
			if best != "" && utf8.RuneCountInString(text) >= least {
				return false
			}
			winner := s.scanner.winner(nodes)
			if !gives(winner) || !s.scanner.hasValue(winner, text) {
				return true
			}
			if cost := s.awkwardness(text, nodes); best == "" || cost < least {
				best, least = text, cost
			}
			return true
		},
	})
	return best
}

// awkwardness is a text's length, and more for each thing that makes it a poor example.
func (s *searcher) awkwardness(text string, nodes set) int {
	cost := utf8.RuneCountInString(text)
	if !hasWord(text) {
		cost += 2
	}
	if strings.ContainsFunc(text, invisible) {
		cost += 3
	}
	if slices.Contains(slices.Collect(s.matched(nodes)), Literal) {
		cost += 3
	}
	return cost
}

func hasWord(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
}

// hasWordTag lets a search go on to "x" in quotes, though the x leaves it where the first quote did.
func hasWordTag(text string) string {
	if hasWord(text) {
		return "word"
	}
	return ""
}
