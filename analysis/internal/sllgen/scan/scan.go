// Package scan splits a text into tokens by the rules of an SLLGEN lexical table and the literals of its grammar.
//
// The rules become one nondeterministic automaton (nfa.go). A Reader runs it through a deterministic one, which it
// builds as the text needs it and throws away when it grows too large (dfa.go). The checks of the table and the
// samples of its classes look for short texts in the same automaton, within a budget (search.go).
package scan

import (
	"sync"

	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/source"
)

// A Token is a piece of a text, and what matched it.
type Token struct {
	source.Span
	Rule int // an index of Spec.Rules, or Literal, or End
}

// What a Token has in place of a rule.
const (
	Literal = -1 // a literal of the grammar
	End     = -2 // the end of the text, where the span is empty
	none    = -3
)

// A Scanner is the compiled form of a lexical table. It is safe for concurrent use.
type Scanner struct {
	spec     *spec.Spec
	nfa      *nfa
	columns  *columns
	literals map[string]literal
	tooHard  bool // it took too long to find which rules take the literals
	samples  func() map[string]string
}

// A literal is what is known of a literal of the grammar.
type literal struct {
	source.Span     // its first use
	rule        int // what takes its text
}

// New compiles the rules that are not broken, and the literals.
func New(s *spec.Spec) *Scanner {
	scanner := &Scanner{spec: s, literals: map[string]literal{}}
	var texts []string
	for _, production := range s.Productions {
		for item := range spec.Walk(production.Items) {
			if _, seen := scanner.literals[item.Text]; item.Kind == spec.Literal && !seen {
				scanner.literals[item.Text] = literal{item.Span, Literal}
				texts = append(texts, item.Text)
			}
		}
	}
	scanner.nfa = compile(s.Rules, texts)
	scanner.columns = newColumns(scanner.nfa)
	scanner.samples = sync.OnceValue(scanner.findSamples)
	scanner.assignLiterals(texts)
	return scanner
}

// assignLiterals finds the literals whose text goes to a rule.
func (s *Scanner) assignLiterals(texts []string) {
	const budget = 20_000_000
	automaton := newDFA(s)
	for _, text := range texts {
		rule := automaton.winnerOf(text, budget)
		if automaton.work > budget {
			s.tooHard = true
			return
		}
		s.literals[text] = literal{s.literals[text].Span, max(rule, Literal)}
	}
}

// RuleOf returns the rule that takes exactly this text, or Literal if no rule does.
func (s *Scanner) RuleOf(text string) int {
	if known, ok := s.literals[text]; ok {
		return known.rule
	}
	return max(newDFA(s).winnerOf(text, allowance(text)), Literal)
}

// outcome returns the outcome of a rule, or of Literal.
func (s *Scanner) outcome(rule int) spec.Outcome {
	if rule == Literal {
		return spec.MakeString
	}
	return s.spec.Rules[rule].Outcome
}

// winner returns the rule that takes a text which leads to a set of nodes, or none.
func (s *Scanner) winner(nodes set) int {
	best := none
	for rule := range s.nfa.matched(nodes) {
		if best == none || s.beats(rule, best) {
			best = rule
		}
	}
	return best
}

// beats reports whether a rule wins over another that matches the same text.
func (s *Scanner) beats(rule, other int) bool {
	if s.outcome(rule) != s.outcome(other) {
		return s.outcome(rule) < s.outcome(other)
	}
	return rule < other
}
