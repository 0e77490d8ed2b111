package flow

import (
	"math"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file finds the indexes that are out of range: by their value, or by their distance from their
// list's length. Those that follow the counter of a loop are in turns.go.

// A position is an index with what it goes into.
type position struct {
	whole tree.Expr // nil for an index that follows a comma
	text  string    // what it goes into, to be shown
	index tree.Expr
}

// A distance says that a number is the length of a variable, plus something.
type distance struct {
	variable int32
	version  int32 // what scope.versions had for it
	plus     float64
}

// wholeOf shows what one of several indexes goes into.
func (info *Info) wholeOf(e *tree.Index, i int) string {
	if i == 0 {
		return info.shown(e.X.Range())
	}
	return info.shown(e.Through(e.Indexes[i-1].Range())) + "]"
}

func (b *binder) checkIndex(e *tree.Index, i int, whole, at fact) {
	p := position{whole: e.X, text: b.wholeOf(e, i), index: e.Indexes[i]}
	if i > 0 {
		p.whole = nil
	}
	b.checkPosition(p, whole, at)
}

func (b *binder) checkPosition(p position, whole, at fact) {
	if b.trial || b.isRuledOut(p.index.Range()) {
		return
	}
	length, isCounted := whole.length()
	from := b.distanceOf(p.index)
	switch {
	case b.vetted > 0, nameOf(p.whole) != nil && b.outgrown[nameOf(p.whole).Variable]:
	case from != nil && from.plus > 0 && b.isLengthOf(from, p.whole):
		b.fails(b.pastTheEnd(p, whole), p.index.Range())
	case at.Type != value.Number:
		if !b.checkGrowth(p, whole) {
			b.checkTurns(p, whole)
		}
	case at.Num != math.Trunc(at.Num) && b.isQuotient(p.index): // the division is blamed
	case isCounted && (at.Num >= 0 || at.level != literal || length == 0 || p.whole == nil):
		_, err := b.rules.Offset(at.Num, p.text, whole.Type, length)
		b.fails(err, p.index.Range())
	case at.Num < 0 && p.whole != nil:
		last := p.text + "[" + b.builtinName(value.Length) + "(" + p.text + ")]"
		b.fails(diag.IndexNegative.New(b.rules.Brief(at.Value), last), p.index.Range())
	case at.Num < 1 || at.Num != math.Trunc(at.Num):
		b.fails(diag.IndexNeverValid.New(b.rules.Brief(at.Value)), p.index.Range())
	}
}

func (b *binder) pastTheEnd(p position, whole fact) *diag.Diagnostic {
	name, length := p.text, b.builtinName(value.Length)
	if whole.Type == value.String {
		return diag.IndexPastText.New(b.shown(p.index.Range()), name, length)
	}
	return diag.IndexPastEnd.New(b.shown(p.index.Range()), name, length, b.builtinName(value.Append))
}

func (b *binder) checkSubstring(e *tree.Call, text, from, to fact) {
	switch length, isCounted := text.length(); {
	case from.Type == value.Number && from.Num < 1 && from.Num != to.Num+1:
		b.fails(diag.IndexNeverValid.New(b.rules.Brief(from.Value)), e.Args[1].Range())
	case from.Type != value.Number || to.Type != value.Number || to.Num == from.Num-1:
	case from.Num > to.Num:
		b.fails(diag.SubstringBackwards.New(b.shown(e.Func), b.rules.Brief(from.Value), b.rules.Brief(to.Value)), e.Span)
	case isCounted && text.Type == value.String:
		_, err := b.rules.Offset(to.Num, b.shown(e.Args[0].Range()), value.String, length)
		b.fails(err, e.Args[2].Range())
	}
}

// offsetOf splits "x + 1" or "x - 2" into x and the number. Anything else is itself plus 0.
func offsetOf(e tree.Expr) (base tree.Expr, plus float64) {
	e = tree.Unparen(e)
	chain, isChain := e.(*tree.Chain)
	if !isChain || len(chain.Links) > 1 {
		return e, 0
	}
	number, isNumber := chain.Links[0].X.(*tree.Number)
	switch op := chain.Links[0].Op; {
	case isNumber && op == token.Plus:
		return tree.Unparen(chain.First), number.Value
	case isNumber && op == token.Minus:
		return tree.Unparen(chain.First), -number.Value
	}
	return e, 0
}

// distanceOf returns how far an expression that has just been bound is from a length, or nil.
func (b *binder) distanceOf(e tree.Expr) *distance {
	base, plus := offsetOf(e)
	switch base := base.(type) {
	case *tree.Name:
		if d := b.distances[b.before[base.Index]]; d != nil {
			return &distance{d.variable, d.version, d.plus + plus}
		}
	case *tree.Call:
		f := b.program.Builtin(base)
		if f != nil && f.Op == value.Length && len(base.Args) == 1 && nameOf(base.Args[0]) != nil {
			v := nameOf(base.Args[0]).Variable
			return &distance{v, b.versions[v], plus}
		}
	}
	return nil
}

// isLengthOf reports whether a distance is from the length that an expression has now.
func (b *binder) isLengthOf(d *distance, whole tree.Expr) bool {
	name := nameOf(whole)
	return name != nil && name.Variable == d.variable && b.versions[d.variable] == d.version
}
