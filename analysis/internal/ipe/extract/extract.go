// Package extract moves some statements, or an expression, into a new subprogram, and leaves a call in their place.
//
// It finds what is selected (selection.go), works out what each variable does before, in and after it (effects.go),
// chooses from that how the variables are passed (parameters.go), and writes the text (text.go, placement.go).
// The selected text is moved and indented, never printed anew. Whatever could change the program's meaning is
// refused with a reason, and a result is only good once it has been read again (Draft.ReadsRight).
package extract

import (
	"slices"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// A Plan is an extraction that keeps a program's meaning.
type Plan struct {
	*tree.Program
	selection
	params []parameter
	result *tree.Name // the variable that the statements give back, if they become a function
}

// New plans to extract a span of a program that has no syntax error. The error says why it cannot be done.
// The pin is where the dialect is named in a comment, or empty.
func New(p *tree.Program, span, pin source.Span) (*Plan, error) {
	s, err := find(p, span, pin)
	if err != nil {
		return nil, err
	}
	plan := &Plan{Program: p, selection: s}
	if err := plan.chooseParameters(); err != nil {
		return nil, err
	}
	return plan, nil
}

// IsFunction reports whether the new subprogram gives a value.
func (p *Plan) IsFunction() bool { return p.value != nil || p.result != nil }

// Moved returns the text that moves.
func (p *Plan) Moved() source.Span { return p.moved }

// A Draft is one way to write a plan.
type Draft struct {
	Edits []source.Edit // in order; none touches another
	Name  int           // where the call names the subprogram, once they are applied

	plan       *Plan
	call, body source.Span // the same, for the call and for what has moved
	definition source.Span
}

// Drafts returns the ways to write a plan, the best first. Each includes some other edits, which are outside it.
func (p *Plan) Drafts(name string, others ...source.Edit) (drafts []*Draft) {
	for _, at := range p.places() {
		drafts = append(drafts, p.draft(name, at, others))
	}
	return drafts
}

func (p *Plan) draft(name string, at place, others []source.Edit) *Draft {
	head, body, foot := p.definition(name)
	lead, call := p.call(name)
	definition := source.Edit{Span: source.At(at.offset), Text: at.before + head + body + foot + at.after}
	replacement := source.Edit{Span: p.replaced, Text: lead + call}

	edits := append(slices.Clone(others), definition, replacement)
	slices.SortStableFunc(edits, func(a, b source.Edit) int { return a.Start - b.Start })
	d := &Draft{plan: p}
	growth := 0
	for _, e := range edits {
		written := source.Span{Start: e.Start + growth, End: e.Start + growth + len(e.Text)}
		switch e {
		case definition:
			start := written.Start + len(at.before) + len(head)
			d.definition, d.body = written, source.Span{Start: start, End: start + len(body)}
		case replacement:
			d.call, d.Name = written, written.Start+len(lead)
		}
		growth += len(e.Text) - (e.End - e.Start)
		d.add(e)
	}
	return d
}

// add joins an edit to the last one if they touch, since editors differ on which of two at one place goes first.
func (d *Draft) add(e source.Edit) {
	if last := len(d.Edits) - 1; last >= 0 && d.Edits[last].End == e.Start {
		d.Edits[last].End = e.End
		d.Edits[last].Text += e.Text
		return
	}
	d.Edits = append(d.Edits, e)
}

// ReadsRight reports whether the edited program has the tokens of the old one, each in the same role, both in
// what has moved and around it. New neighbours can change that: "hasta i++" before a call is a sum.
func (d *Draft) ReadsRight(edited *tree.Program) bool {
	old := d.plan
	sameMoved := slices.Equal(rolesIn(old.Program, old.moved), rolesIn(edited, d.body))
	sameRest := slices.Equal(rolesOutside(old.Program, old.replaced), rolesOutside(edited, d.call, d.definition))
	return sameMoved && sameRest && len(edited.Subprograms) == len(old.Subprograms)+1
}

// A role is what a token is read as.
type role struct {
	kind token.Kind
	text string
}

func rolesIn(p *tree.Program, span source.Span) []role {
	return rolesWhere(p, func(t token.Token) bool { return holds(span, t.Span()) })
}

func rolesOutside(p *tree.Program, spans ...source.Span) []role {
	return rolesWhere(p, func(t token.Token) bool {
		return !slices.ContainsFunc(spans, func(s source.Span) bool { return holds(s, t.Span()) })
	})
}

func rolesWhere(p *tree.Program, wanted func(token.Token) bool) (roles []role) {
	for _, t := range p.Tokens[:len(p.Tokens)-1] {
		if wanted(t) {
			roles = append(roles, role{t.Kind, p.File.Slice(t.Span())})
		}
	}
	return roles
}

func holds(outer, inner source.Span) bool {
	return outer.Start <= inner.Start && inner.End <= outer.End
}

func shown(p *tree.Program, s source.Span) string { return diag.Excerpt(p.File.Slice(s)) }
