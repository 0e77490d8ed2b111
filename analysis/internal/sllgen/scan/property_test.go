package scan

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// The characters of the random texts, and what each tester takes of them.
var (
	alphabet = []rune("aabb1 ñ+x2Ⅳ")
	takenBy  = map[spec.RegexpKind]string{spec.Letter: "abñxⅣ", spec.Digit: "12Ⅳ", spec.Whitespace: " "}
)

// naiveEnds returns each offset at which a match of re can end, if it starts at one of some offsets.
func naiveEnds(re spec.Regexp, text string, starts map[int]bool) map[int]bool {
	ends := map[int]bool{}
	switch re.Kind {
	case spec.Concat:
		for _, part := range re.Parts {
			starts = naiveEnds(part, text, starts)
		}
		return starts
	case spec.Or:
		for _, part := range re.Parts {
			maps.Copy(ends, naiveEnds(part, text, starts))
		}
	case spec.Star:
		maps.Copy(ends, starts)
		for before := 0; len(ends) > before; {
			before = len(ends)
			maps.Copy(ends, naiveEnds(re.Parts[0], text, ends))
		}
	case spec.Chars:
		for start := range starts {
			if strings.HasPrefix(text[start:], re.Text) {
				ends[start+len(re.Text)] = true
			}
		}
	default:
		for start := range starts {
			r, size := utf8.DecodeRuneInString(text[start:])
			isOther := re.Kind == spec.Not && string(r) != re.Text
			if size > 0 && (re.Kind == spec.Any || isOther || strings.ContainsRune(takenBy[re.Kind], r)) {
				ends[start+size] = true
			}
		}
	}
	return ends
}

// naiveLongest tries every literal and every rule at an offset. Its token is empty if none matches.
func naiveLongest(s *spec.Spec, text string, start int) (best Token, outcome spec.Outcome) {
	best.Span = source.At(start)
	try := func(rule int, re spec.Regexp, o spec.Outcome) {
		for end := range naiveEnds(re, text, map[int]bool{start: true}) {
			if end > best.End || end == best.End && o < outcome {
				best.End, best.Rule, outcome = end, rule, o
			}
		}
	}
	for _, literal := range s.Literals() {
		try(Literal, spec.Regexp{Kind: spec.Chars, Text: literal}, spec.MakeString)
	}
	for i, rule := range s.Rules {
		try(i, rule.Pattern, rule.Outcome)
	}
	return best, outcome
}

// naiveScan returns the tokens of a text, and the offset of its error or else its length.
func naiveScan(s *spec.Spec, text string) (tokens []Token, stop int) {
	for stop < len(text) {
		token, outcome := naiveLongest(s, text, stop)
		_, isNumber := scheme.NumberText(text[token.Start:token.End])
		if token.Empty() || outcome.Modern() == spec.Number && !isNumber {
			break
		}
		if outcome != spec.Skip {
			tokens = append(tokens, token)
		}
		stop = token.End
	}
	return tokens, stop
}

type generator struct{ *rand.Rand }

func (g generator) text(length int) string {
	few := alphabet[:2+g.IntN(len(alphabet)-1)]
	text := make([]rune, length)
	for i := range text {
		text[i] = few[g.IntN(len(few))]
	}
	return string(text)
}

func (g generator) patterns(depth, count int) string {
	parts := make([]string, count)
	for i := range parts {
		switch choice := g.IntN(4 + 4*min(depth, 1)); choice {
		case 0:
			parts[i] = []string{"letter", "digit", "whitespace", "any", `(not #\a)`, `(not #\ñ)`}[g.IntN(6)]
		case 1, 2, 3:
			parts[i] = `"` + g.text(1+g.IntN(2)) + `"`
		case 4, 5:
			parts[i] = "(arbno " + g.patterns(depth-1, 1) + ")"
		default:
			parts[i] = "(" + []string{"or", "concat"}[choice-6] + " " + g.patterns(depth-1, g.IntN(4)) + ")"
		}
	}
	return strings.Join(parts, " ")
}

func (g generator) lists() (rules, items string) {
	for range 1 + g.IntN(4) {
		outcome := spec.Outcomes[g.IntN(len(spec.Outcomes))]
		rules += fmt.Sprintf("(c%d (%s) %s)", g.IntN(3), g.patterns(2, 1+g.IntN(3)), outcome)
	}
	if g.IntN(4) > 0 {
		rules += "(rest (any) " + []string{"skip", "make-symbol"}[g.IntN(2)] + ")"
	}
	for range g.IntN(4) {
		items += `"` + g.text(1+g.IntN(4)) + `" `
	}
	return rules, items
}

func TestAgainstANaiveMatcher(t *testing.T) {
	g := generator{rand.New(rand.NewPCG(18, 1))}
	losers := 0
	for range 400 {
		rules, items := g.lists()
		s := scannerOf(t, rules, items)
		neverWins := map[source.Span]bool{}
		for _, d := range s.Faults() {
			if d.Code == "W811" {
				neverWins[d.Span] = true
				losers++
			}
		}
		for round := range 12 {
			text := g.text(g.IntN(24))
			want, stop := naiveScan(s.spec, text)
			r := s.Open(text)
			if round%3 == 0 {
				r.dfa.maxSize = round * stateOverhead
			}
			got, failure := readAll(r)
			stopped := len(text)
			if failure != nil {
				stopped = failure.Start
			}
			if !slices.Equal(got, want) || stopped != stop {
				t.Fatalf("%s with %s on %q: got %v to %d, want %v to %d", rules, items, text, got, stopped, want, stop)
			}
			for _, token := range want {
				if token.Rule != Literal && neverWins[s.spec.Rules[token.Rule].Class.Span] {
					t.Fatalf("%s with %s: rule %d does win in %q", rules, items, token.Rule, text)
				}
			}
		}
		checkSamples(t, s)
	}
	if losers < 20 {
		t.Errorf("only %d rules never win, which tests too little", losers)
	}
}

func checkSamples(t *testing.T, s *Scanner) {
	t.Helper()
	for _, rule := range s.spec.Rules {
		class := rule.Class.Text
		if sample, ok := s.Sample(class); ok && described(s, sample) != class+":"+sample {
			t.Fatalf("the sample %q of %s scans as %q", sample, class, described(s, sample))
		}
	}
}

func FuzzScan(f *testing.F) {
	f.Add(usual, `"if" ":="`, "if x := \"a\r\n 12 :")
	f.Add(`(c ("/*" (arbno any) "*/") skip) (n ((arbno (or digit "" "."))) number)`, `"/" "*"`, "/* 1.. /*\xff")
	f.Add(`(z ("ñ" (or)) symbol) (bad ((not "x")) string) (e () skip)`, `""`, "ñ")
	f.Fuzz(func(t *testing.T, rules, items, text string) {
		s := New(spec.Read(source.New("fuzz.sll", grammarText(rules, items))))
		for _, d := range s.Faults() {
			if d.In(diag.Spanish) == "" || d.Empty() {
				t.Fatalf("a fault with no text or no place: %#v", d)
			}
		}
		checkSamples(t, s)
		tokens, failure := readAll(s.Open(text))
		done := 0
		for _, token := range tokens {
			if token.Empty() || token.Start < done || s.RuleOf(text[token.Start:token.End]) != token.Rule {
				t.Fatalf("the token %v after %d", token, done)
			}
			done = token.End
		}
		if failure != nil && (failure.Empty() || failure.Start < done || failure.End > len(text)) {
			t.Fatalf("an error at %v after %d", failure.Span, done)
		}
	})
}
