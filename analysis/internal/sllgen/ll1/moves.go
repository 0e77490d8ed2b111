package ll1

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/sllgen/scan"
	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// This file has what a parser says: its moves, and why it cannot make one.

// symbolOf returns what a task waits for in the text, or false if it only builds the tree.
func (p *parser) symbolOf(t task) (symbol, bool) {
	switch t.kind {
	case match:
		return symbol{token: int(t.index)}, true
	case expand, repeat:
		return symbol{nonterminal: p.nonterminals[t.index]}, true
	case reduce, gather:
	}
	return symbol{}, false
}

// mostLookedAt bounds the tasks that a move looks through, since right recursion leaves long runs of unshown ones.
const mostLookedAt = 50 * lang.ShownOfStack

func (p *parser) move(action diag.Text) lang.Move {
	move := lang.Move{Next: p.next.Span, Action: action}
	for i, t := range slices.Backward(p.tasks) {
		s, shown := p.symbolOf(t)
		if shown && len(move.Stack) == lang.ShownOfStack || len(p.tasks)-i > mostLookedAt {
			move.Deeper = true
			break
		}
		if shown {
			move.Stack = append(move.Stack, p.name(s))
		}
	}
	return move
}

func (p *parser) matching(token int) diag.Text {
	switch {
	case token == p.end:
		return diag.MoveAccept
	case p.tokens[token].literal:
		return diag.MoveMatch.With(p.tokens[token].String())
	}
	return diag.MoveMatchClass.With(p.tokens[token].text, diag.Excerpt(p.text.Slice(p.next.Span)))
}

func (p *parser) expanding(chosen *production) diag.Text {
	return diag.MoveExpand.With(chosen.index+1, p.rule(chosen))
}

// here returns the token that the parser is looking at or, at the end of the text, the last one.
func (p *parser) here() source.Span {
	if p.next.Rule == scan.End {
		return source.At(p.taken.End)
	}
	return p.next.Span
}

// mostExpected is how many of the tokens that could have come an error lists.
const mostExpected = 40

func (p *parser) unexpected() *diag.Diagnostic {
	if p.watch != nil {
		last := p.move(diag.Text{})
		last.Stuck = true
		p.watch(last)
	}
	tokens := slices.Collect(p.expected().all())
	found := diag.Excerpt(p.text.Slice(p.next.Span))
	if len(tokens) == 0 {
		return diag.NothingCanCome.At(p.here())
	}
	expected := listUpTo(mostExpected, p.shownTokens(tokens), diag.ListOr)
	switch rule := p.next.Rule; {
	case rule == scan.End && p.taken.End == 0:
		return diag.NoTokens.At(p.here(), expected)
	case rule == scan.End:
		return diag.TextEndsEarly.At(p.here(), expected)
	case rule == scan.Literal:
		return p.noteSlip(diag.UnexpectedLiteral.At(p.here(), found, expected), p.taken)
	default:
		class := diag.Excerpt(p.spec.Rules[rule].Class.Text)
		return p.noteSlip(diag.UnexpectedClass.At(p.here(), found, expected, class), p.next.Span, p.taken)
	}
}

// shortestKeyword is the length below which too many names look like a literal.
const shortestKeyword = 4

// noteSlip points at the first of some tokens that looks like a misspelt literal.
func (p *parser) noteSlip(fault *diag.Diagnostic, suspects ...source.Span) *diag.Diagnostic {
	for _, span := range suspects {
		text := p.text.Slice(span)
		var keywords []string
		for _, t := range p.tokens {
			if t.literal && (len(t.text) >= shortestKeyword || strings.EqualFold(t.text, text)) {
				keywords = append(keywords, t.text)
			}
		}
		_, isLiteral := p.literals[text]
		if meant := spell.Nearest(text, keywords); meant != "" && !isLiteral {
			return fault.Relate(span, diag.NoteMeantLiteral.With(diag.Excerpt(meant)))
		}
	}
	return fault
}

// expected returns exactly the tokens that could have come after the last one that was taken. The table
// may have expanded some nonterminals to nothing since then, and their tokens would have done too.
func (p *parser) expected() set {
	tokens := p.newSet()
	for i, n := range p.nonterminals {
		if p.expandedAt[i] == p.next.Start+1 {
			tokens.addAll(n.first)
		}
	}
	for _, t := range slices.Backward(p.tasks) {
		if s, waits := p.symbolOf(t); waits {
			tokens.addFirst(s)
			if s.shortest() > 0 {
				break
			}
		}
	}
	return tokens
}
