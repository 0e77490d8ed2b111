package flow

import (
	"cmp"
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file has both walks of a SWITCH.

func (b *binder) switchStmt(s *tree.Switch) {
	subject := b.expr(s.Subject)
	var labels []label
	live, matched := make([]bool, len(s.Arms)), false
	for i, arm := range s.Arms {
		live[i] = !matched
		if arm.Label == nil {
			continue
		}
		b.skippable += btoi(i > 0)
		f := b.fork()
		l := b.expr(arm.Label)
		if l.level >= fixed {
			labels = append(labels, label{l.Value, arm.Label.Range()})
		}
		if !matched && l.level != unknown && l.Type == subject.Type {
			matched = b.rules.Compare(token.Equal, subject.Value, l.Value)
			live[i] = matched
		}
		b.joinOptional(f, true)
		b.skippable -= btoi(i > 0)
	}
	b.checkLabels(s, labels)
	f := b.fork()
	for i, arm := range s.Arms {
		b.branch(&f, &arm.Body, live[i])
	}
	if len(s.Arms) == 0 || s.Arms[len(s.Arms)-1].Label != nil {
		f.skip(!matched)
	}
	b.joinBranches(f)
}

type label struct {
	value.Value
	span source.Span
}

func (b *binder) checkLabels(s *tree.Switch, labels []label) {
	slices.SortStableFunc(labels, func(x, y label) int {
		return cmp.Or(cmp.Compare(x.Type, y.Type), cmp.Compare(x.Num, y.Num), cmp.Compare(x.Str, y.Str))
	})
	for i := 1; i < len(labels); i++ {
		first, second := labels[i-1], labels[i]
		if first.Type != second.Type || !b.rules.Compare(token.Equal, first.Value, second.Value) {
			continue
		}
		if first.span.Start > second.span.Start {
			first, second = second, first
		}
		d := diag.DuplicateLabel.At(second.span, b.rules.Brief(second.Value)).Relate(first.span, diag.NoteFirstHere)
		b.doom(s, d)
	}
}

func (c *checker) switchStmt(s *tree.Switch) {
	subject := c.expr(s.Subject)
	for i, arm := range s.Arms {
		if arm.Label == nil {
			continue
		}
		// A literal is checked before any arm is chosen; any other label, only if those before it do not match.
		skippable := btoi(i > 0 && !tree.IsLiteral(arm.Label))
		c.skippable += skippable
		label := c.beside(arm.Label, subject)
		switch {
		case c.mistyped:
		case c.explainTypes(s.Subject, arm.Label, subject, label):
		case subject.differs(label):
			c.mistype(diag.LabelType.At(arm.Label.Range(), c.shown(tree.Unparen(s.Subject).Range()),
				subject.types().Phrase(), label.types().Phrase()))
		}
		c.skippable -= skippable
	}
	c.emptyArms(s)
	for _, arm := range s.Arms {
		c.block(&arm.Body)
	}
}

// emptyArms warns about the arms that count on going on into the next, as in C. One that has a ";" or a
// comment is empty on purpose.
func (c *checker) emptyArms(s *tree.Switch) {
	shared := "" // the statements of the next arm that has some
	for i, arm := range slices.Backward(s.Arms) {
		beforeLabel := i+1 < len(s.Arms) && s.Arms[i+1].Label != nil
		if arm.Label == nil || !beforeLabel || !c.isBlank(arm.Header.End, s.Arms[i+1].Start) {
			shared = c.statementsOf(arm)
			continue
		}
		d := diag.EmptyArm.At(arm.Header, c.shown(arm.Word.Through(arm.Label.Range())))
		if shared != "" {
			copied := source.Edit{Span: source.At(arm.Header.End), Text: shared}
			d.Offer(diag.Fix{Title: diag.FixCopyArm, Edits: []source.Edit{copied}})
		}
		c.report(d)
	}
}

func (c *checker) isBlank(start, end int) bool {
	return start <= end && strings.TrimFunc(c.program.File.Text[start:end], source.IsSpace) == ""
}

// statementsOf returns the text that follows the header of an arm, or "" if it is not fit to be copied.
func (c *checker) statementsOf(arm *tree.Arm) string {
	if len(arm.Body.Stmts) == 0 || c.damaged || arm.End-arm.Start > longestRewritten {
		return ""
	}
	end := arm.Body.Stmts[len(arm.Body.Stmts)-1].Range().End
	if next := c.program.TokenAt(end); next.Kind == token.Semicolon {
		end = int(next.End)
	}
	return c.program.File.Text[arm.Header.End:end]
}
