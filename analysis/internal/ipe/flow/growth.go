package flow

import (
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file finds the loops that are wrong about how the length of a list changes.

// isStored reports whether a position is that of an element of a variable, which is assigned or read into.
func (p position) isStored() bool {
	name := nameOf(p.whole)
	return name != nil && name.Use&(tree.Writes|tree.ByRef) == tree.Writes
}

// checkGrowth reports an element that is stored past the end of a list from the start, as if that made it grow.
func (b *binder) checkGrowth(p position, whole fact) (reported bool) {
	if whole.Type != value.List || !p.isStored() {
		return false
	}
	var c *counter
	base, plus := offsetOf(p.index)
	if name := nameOf(base); name != nil {
		c = b.counters[b.before[name.Index]]
	}
	climbs := c != nil && c.guards == b.guards && c.first.Type == value.Number && !c.descends
	if whole.Num > 0 && (!climbs || c.first.Num+plus <= whole.Num) {
		return false
	}
	add := b.builtinName(value.Append)
	d := diag.StoreDoesNotGrow.New(p.text, b.shown(p.index.Range()), add, b.builtinName(value.MakeList))
	isNext := climbs && c.first.Num+plus == whole.Num+1 && c.loop != nil && c.loop.Step == nil
	if a := b.storing; isNext && a != nil && a.Name == nameOf(p.whole) && b.isPlainStore(a) {
		opener := add + "(" + b.program.File.Slice(a.Name.Span) + ", "
		d.OfferEither(diag.Fix{Title: diag.FixReplace.With(add + "(" + p.text + ", …)"), Edits: []source.Edit{
			{Span: source.Span{Start: a.Start, End: a.Value.Range().Start}, Text: opener},
			{Span: source.At(a.Value.Range().End), Text: ")"},
		}})
	}
	b.outgrown[nameOf(p.whole).Variable] = true
	return b.fails(d, p.index.Range())
}

// isPlainStore reports whether an assignment is "v[i] := …", with no comment before its value.
func (b *binder) isPlainStore(a *tree.Assign) bool {
	head := b.program.File.Text[a.Start:a.Value.Range().Start]
	return a.Op == token.Assign && len(tree.Indexes(a.Target())) == 1 && !strings.ContainsAny(head, "@#!/{\n")
}

// endsWith reports whether a FOR counts up to the length that a list had when it started.
func (c *counter) endsWith(list *tree.Name) bool {
	climbsToLength := !c.descends && c.lastFrom != nil && c.lastFrom.plus == 0
	return climbsToLength && list != nil && c.lastFrom.variable == list.Variable
}

// noteResize tells the loops that go through a list of an APPEND to it or a REMOVE from it.
func (b *binder) noteResize(e *tree.Call, f *value.Function, list *tree.Name) {
	for _, c := range b.counters {
		switch {
		case b.trial || !c.endsWith(list) || b.isRuledOut(e.Span):
		case f.Op == value.Append:
			c.refilled = true
		case c.removal == nil:
			c.removal = e
		}
	}
}

// checkRemoval warns about a FOR, which has just been bound, that shortens the list which it goes through.
func (b *binder) checkRemoval(c *counter) {
	if c.removal == nil || c.refilled || !c.indexes || c.returns != b.returnsSoFar() {
		return
	}
	s, dialect, file := c.loop, b.program.Dialect, b.program.File
	name, list, step := b.shown(c.removal.Func), b.shown(c.removal.Args[0].Range()), dialect.Spell(token.Step)
	d := diag.RemovalWithoutStep.At(c.removal.Func, name, list, dialect.Spell(token.While))
	if step != "" {
		d = diag.RemovalInLoop.At(c.removal.Func, name, list, b.shown(s.To.Range()), b.shown(s.From.Range()), step)
	}
	if step != "" && s.Step == nil && isPrimary(s.From) {
		d.OfferEither(diag.Fix{Title: diag.FixCountDown, Edits: []source.Edit{
			{Span: s.From.Range(), Text: file.Slice(s.To.Range())},
			{Span: s.To.Range(), Text: file.Slice(s.From.Range()) + " " + step + " -1"},
		}})
	}
	b.report(d.Relate(s.From.Range().Through(s.To.Range()), diag.NoteTurns))
}
