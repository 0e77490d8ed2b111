package scan

import (
	"slices"
	"unicode"
	"unicode/utf8"
)

// The work that one search may take, and that all the searches of a searcher may.
const (
	searchBudget   = 400_000
	searcherBudget = 4_000_000
)

// A searcher goes through the texts that the rules can tell apart, the shortest and most readable first.
type searcher struct {
	*walker
	scanner *Scanner
}

func newSearcher(s *Scanner) *searcher { return &searcher{newWalker(s.nfa), s} }

// A query says what to search for.
type query struct {
	// wanted reports whether a text that leads to a set, or one that starts with it, could be of interest.
	wanted func(set) bool
	// tag, if it is not nil, tells apart texts that lead to one set. Only one text of each tag is made longer.
	tag func(text string) string
	// plain leaves out the characters that are not ASCII, unless a rule names them.
	plain bool
	// visit is given each wanted text, and returns whether to go on. It must not keep the set.
	visit func(text string, nodes set) bool
}

// search reports whether it came to the end. If so, and the query is not plain, it visited every wanted set.
func (s *searcher) search(q query) (complete bool) {
	type place struct {
		text  string
		nodes set
	}
	limit := min(s.work+searchBudget, searcherBudget)
	queue := []place{{"", s.start}}
	seen := map[string]bool{}
	var next set
	var key []byte
	for ; len(queue) > 0; queue = queue[1:] {
		if s.work > limit {
			return false
		}
		from := queue[0]
		for _, r := range s.choices(from.nodes, q.plain) {
			if s.work > limit {
				return false
			}
			s.forget()
			next = s.step(next, from.nodes, r)
			if !q.wanted(next) {
				continue
			}
			text := from.text + string(r)
			s.work += int64(stateWork + len(next) + len(text)/8)
			if !q.visit(text, next) {
				return false
			}
			key = next.appendKey(key[:0])
			if q.tag != nil {
				key = append(key, q.tag(text)...)
			}
			if !seen[string(key)] {
				seen[string(key)] = true
				queue = append(queue, place{text, slices.Clone(next)})
			}
		}
	}
	return true
}

// within returns a test of whether a set has a node of some rules.
func (s *searcher) within(chosen func(rule int) bool) func(set) bool {
	return func(nodes set) bool {
		return slices.ContainsFunc(nodes, func(i int32) bool { return chosen(int(s.nodes[i].rule)) })
	}
}

// choices returns a character for each way on from a set: one of each category, and those that its nodes name.
func (s *searcher) choices(nodes set, plain bool) []rune {
	var named []rune
	for _, i := range nodes {
		if s.nodes[i].names() {
			named = append(named, s.nodes[i].char)
		}
	}
	slices.Sort(named)
	named = slices.Compact(named)
	s.work += int64(len(nodes))
	chars := make([]rune, 0, int(categories)+len(named))
	for c := range categories {
		if r, ok := s.standIn(c, named); ok && (!plain || r < utf8.RuneSelf) {
			chars = append(chars, r)
		}
	}
	return append(chars, named...)
}

// favourites are the characters of each category that read best in an example.
var favourites = [categories]string{
	letters:  "xyzabcdefghijklmnopqrstuvwXYZABCDEFGHIJKLMNOPQRSTUVWñ",
	digits:   "1234567890²",
	signs:    "!?+*-_=<>@#$%&/:;.,^~|()[]{}'\"\\`¿",
	blanks:   " \n\t\r\v",
	numerals: "Ⅳ",
}

// standIn returns a character of a category that is not in a sorted list, if there is one.
func (s *searcher) standIn(c category, named []rune) (rune, bool) {
	for _, r := range favourites[c] {
		if _, taken := slices.BinarySearch(named, r); !taken {
			return r, true
		}
	}
	for r := range rune(unicode.MaxRune + 1) {
		s.work++
		if _, taken := slices.BinarySearch(named, r); !taken && utf8.ValidRune(r) && categoryOf(r) == c {
			return r, true
		}
	}
	return 0, false
}
