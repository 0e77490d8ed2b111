package scan

import (
	"slices"
	"strconv"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// Faults returns what is wrong with the rules, in order. It leaves out what it cannot prove within its budget.
func (s *Scanner) Faults() []*diag.Diagnostic {
	c := checker{searcher: newSearcher(s), rules: s.spec.Rules}
	if s.tooHard {
		c.report(diag.RulesTooSlow.At(s.spec.Lexical))
	}
	// A rule or a literal that could not be read might take the text of an example.
	whole := !slices.ContainsFunc(c.rules, func(r spec.Rule) bool { return r.Broken }) &&
		!slices.ContainsFunc(s.spec.Productions, func(p spec.Production) bool { return p.Broken })
	var ties map[int]tie
	if whole {
		ties = c.findTies()
	}
	for i, rule := range c.rules {
		if rule.Broken {
			continue
		}
		c.checkRepetitions(&rule.Pattern)
		tie, tied := ties[i]
		switch loss := c.neverWins(i, tie); {
		case loss != nil:
			c.report(loss)
		case tied:
			c.reportTie(i, tie)
		}
		if whole && rule.Outcome.Modern() == spec.Number {
			c.checkNumbers(i)
		}
	}
	diag.Sort(c.faults)
	return c.faults
}

type checker struct {
	*searcher
	rules  []spec.Rule
	faults []*diag.Diagnostic
}

func (c *checker) report(d *diag.Diagnostic) { c.faults = append(c.faults, d) }

func (c *checker) class(rule int) string { return diag.Excerpt(c.rules[rule].Class.Text) }

// place returns where a fault of a whole rule is shown.
func (c *checker) place(rule int) source.Span { return c.rules[rule].Class.Span }

// rival names the rule or the literal that takes a text, and says where it is.
func (c *checker) rival(rule int, text string) (diag.Text, source.Span) {
	if rule == Literal {
		return diag.GrammarLiteral, c.scanner.literals[text].Span
	}
	return diag.RuleNamed.With(c.class(rule)), c.place(rule)
}

// checkRepetitions reports each arbno of something that can be empty, and returns whether re can be empty.
func (c *checker) checkRepetitions(re *spec.Regexp) bool {
	empty := 0
	for i := range re.Parts {
		if c.checkRepetitions(&re.Parts[i]) {
			empty++
		}
	}
	switch re.Kind {
	case spec.Chars:
		return re.Text == ""
	case spec.Or:
		return empty > 0
	case spec.Concat:
		return empty == len(re.Parts)
	case spec.Star:
		if empty > 0 {
			c.report(diag.RepeatsEmptyText.At(re.Span))
		}
		return true
	}
	return false
}

// neverWins returns a warning if it proves that a rule takes no text. The rule's tie may be empty.
func (c *checker) neverWins(rule int, tie tie) *diag.Diagnostic {
	if c.entries[rule] == nowhere {
		return diag.MatchesNothing.At(c.place(rule), c.class(rule))
	}
	example, winner := "", none
	complete := c.search(query{
		wanted: c.within(func(other int) bool { return other == rule }),
		visit: func(text string, nodes set) bool {
			best := c.scanner.winner(nodes)
			if example == "" && slices.Contains(slices.Collect(c.matched(nodes)), rule) {
				example, winner = text, best
			}
			return best != rule
		},
	})
	if !complete {
		return nil
	}
	if example == "" {
		return diag.MatchesOnlyEmpty.At(c.place(rule), c.class(rule))
	}
	if tie.text != "" {
		example, winner = tie.text, tie.first
	}
	name, span := c.rival(winner, example)
	why := c.whyItLoses(rule, winner)
	if tie.text != "" {
		why = diag.RacketAlternates
	}
	return diag.RuleNeverWins.At(c.place(rule), c.class(rule), shown(example), name, why).
		Relate(span, diag.TakesTheText.With(shown(example)))
}

func (c *checker) whyItLoses(rule, winner int) diag.Text {
	ours, theirs := c.scanner.outcome(rule), c.scanner.outcome(winner)
	switch {
	case winner == Literal:
		return diag.LiteralComesFirst
	case ours == theirs:
		return diag.EarlierRuleComesFirst
	}
	return diag.OutcomeComesFirst.With(theirs.String(), ours.String())
}

// A tie is a text that goes to the first of some rules with one outcome, and in Racket to the last.
type tie struct {
	text  string
	first int
}

// findTies returns a tie for each rule that is the last in one. Racket differs only at an even length.
func (c *checker) findTies() map[int]tie {
	ties := map[int]tie{}
	c.search(query{
		wanted: c.contested,
		tag:    func(text string) string { return [...]string{"even", "odd"}[utf8.RuneCountInString(text)%2] },
		visit: func(text string, nodes set) bool {
			first := c.scanner.winner(nodes)
			if first == none || utf8.RuneCountInString(text)%2 == 1 {
				return true
			}
			last := first
			for rule := range c.matched(nodes) {
				if c.scanner.outcome(rule) == c.scanner.outcome(first) {
					last = max(last, rule)
				}
			}
			if _, known := ties[last]; !known && c.differ(first, last) {
				ties[last] = tie{text, first}
			}
			return true
		},
	})
	return ties
}

// contested reports whether a set has nodes of two rules that could tie.
func (c *checker) contested(nodes set) bool {
	var met [len(spec.Outcomes)]bool
	var first [len(spec.Outcomes)]int
	for _, i := range nodes {
		rule := int(c.nodes[i].rule)
		outcome := c.scanner.outcome(rule)
		if !met[outcome] {
			met[outcome], first[outcome] = true, rule
		}
		if c.differ(first[outcome], rule) {
			return true
		}
	}
	return false
}

// differ reports whether it matters which of two rules with one outcome takes a text.
func (c *checker) differ(a, b int) bool {
	if a == Literal || b == Literal {
		return a != b
	}
	return c.rules[a].Outcome != spec.Skip && c.rules[a].Class.Text != c.rules[b].Class.Text
}

func (c *checker) reportTie(last int, tie tie) {
	name, span := c.rival(tie.first, tie.text)
	c.report(diag.RulesTie.At(c.place(last), c.class(last), shown(tie.text), name).
		Relate(span, diag.TakesTheText.With(shown(tie.text))))
}

// checkNumbers looks for a text that a rule takes and that is no number. It does not try digits such as ²,
// which would find fault with every rule that has digit in it.
func (c *checker) checkNumbers(rule int) {
	c.search(query{
		wanted: c.within(func(other int) bool { return other == rule }),
		plain:  true,
		tag:    signsTag,
		visit: func(text string, nodes set) bool {
			if c.scanner.winner(nodes) != rule || c.scanner.hasValue(rule, text) {
				return true
			}
			c.report(diag.RuleTakesNoNumber.At(c.rules[rule].OutcomeSpan, c.class(rule), shown(text)))
			return false
		},
	})
}

// signsTag counts what is not a digit, up to more than a number has. A set cannot tell "1." from "1..".
func signsTag(text string) string {
	const most = 8
	count := 0
	for _, r := range text {
		if r < '0' || r > '9' {
			count++
		}
	}
	return strconv.Itoa(min(count, most))
}
