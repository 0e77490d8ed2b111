package flow

import (
	"math"
	"slices"
	"strconv"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file finds the indexes that are out of range: by their value, by their distance from their
// list's length, or by where the counter of their loop starts or ends.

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

// A counter is a variable at the start of each turn of a loop.
type counter struct {
	loop                *tree.For // nil for another kind of loop
	first, last         fact
	firstFrom, lastFrom *distance // nil unless that value is known this way
	guards              int       // what binder.guards is in the loop's body
	returns             int       // how many RETURN came before the loop
	descends            bool
	told                bool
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
	case b.vetted > 0:
	case from != nil && from.plus > 0 && b.isLengthOf(from, p.whole):
		b.fails(b.pastTheEnd(p, whole), p.index.Range())
	case at.Type != value.Number:
		b.checkTurns(p, whole)
	case isCounted:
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

// countFor notes where the counter of a FOR starts and ends. Its body is next.
func (b *binder) countFor(s *tree.For, id int32, from, to, step fact) {
	c := &counter{loop: s, first: from, firstFrom: b.distanceOf(s.From), guards: b.guards, returns: b.returnsSoFar()}
	if step.Type == value.Number && math.Abs(step.Num) == 1 {
		c.last, c.lastFrom = to, b.distanceOf(s.To)
		c.descends = step.Num < 0
	}
	b.counters[id] = c
}

// countMerges notes the first values of what another loop assigns. Its body is next.
func (b *binder) countMerges(opened []binding) {
	if !b.rules.Plus {
		return
	}
	for _, merge := range opened {
		if first := b.constants[b.knownAtEntry(merge)]; first.Type == value.Number {
			b.counters[merge.def] = &counter{first: first, guards: b.guards}
		}
	}
}

// isSteady reports whether a FOR makes the same turns whenever the loops around it get to it.
func (b *binder) isSteady(s *tree.For) bool {
	for _, bound := range [...]tree.Expr{s.From, s.To, s.Step} {
		if bound == nil {
			continue
		}
		if slices.ContainsFunc(b.callsIn(bound.Range()), b.mayVary) {
			return false
		}
		for _, name := range b.namesIn(bound.Range()) {
			id := b.before[name.Index]
			isMeasured := b.program.TokenAt(name.End).Kind == token.RParen && b.versions[name.Variable] < b.outerLoop
			if id >= b.outerLoop && !isMeasured {
				return false
			}
		}
	}
	return true
}

// checkTurns reports an index that follows a counter out of range, where every turn gets to it.
func (b *binder) checkTurns(p position, whole fact) {
	base, plus := offsetOf(p.index)
	name := nameOf(base)
	if name == nil {
		return
	}
	c := b.counters[b.before[name.Index]]
	if c == nil || c.told || c.guards != b.guards || b.skippable > 0 {
		return
	}
	length, isCounted := whole.length()
	index, first, last := b.shown(p.index.Range()), value.Num(c.first.Num+plus), value.Num(c.last.Num+plus)
	passesLength := func(d *distance) bool { return d != nil && d.plus+plus > 0 && b.isLengthOf(d, p.whole) }
	var d *diag.Diagnostic
	switch {
	case passesLength(c.firstFrom):
		d = diag.FirstTurnPastEnd.At(p.index.Range(), index, p.text)
	case c.first.Type == value.Number && first.Num < 1:
		d = diag.FirstTurnOutside.At(p.index.Range(), index, b.rules.Brief(first))
		if c.loop != nil && plus == 0 {
			b.offerFromOne(d, c, whole)
		}
	case c.loop == nil || c.returns != b.returnsSoFar(): // the last turn may leave before it gets here
		return
	case c.last.Type == value.Number && last.Num < 1 && c.descends:
		d = diag.LastTurnBelow.At(p.index.Range(), index, b.rules.Brief(last))
	case c.descends: // if it ends past the end, it starts there too, or never runs
		return
	case passesLength(c.lastFrom) || c.last.Type == value.Number && isCounted && last.Num > float64(length):
		d = diag.LastTurnPastEnd.At(p.index.Range(), index, p.text)
	default:
		return
	}
	if c.loop != nil {
		d.Relate(c.loop.From.Range().Through(c.loop.To.Range()), diag.NoteTurns)
	}
	c.told = true
	b.report(d)
}

// offerFromOne offers to move a loop that counts from 0, as in C, so that it counts from 1.
func (b *binder) offerFromOne(d *diag.Diagnostic, c *counter, whole fact) {
	s := c.loop
	if !tree.IsLiteral(s.From) || c.first.Num != 0 || s.Step != nil {
		return
	}
	limit, fix := b.program.File.Slice(s.To.Range()), diag.Replace(s.From.Range(), "1")
	base, plus := offsetOf(s.To)
	length, isCounted := whole.length()
	switch {
	case plus == -1:
		limit = b.program.File.Slice(base.Range())
	case plus < -1 && isPrimary(base):
		limit = b.program.File.Slice(base.Range()) + " - " + shortNumber(-plus-1)
	case tree.IsLiteral(s.To) && isCounted && c.last.Num == float64(length-1):
		limit = strconv.Itoa(length)
	}
	fix.Edits = append(fix.Edits, source.Edit{Span: s.To.Range(), Text: limit})
	fix.Title = diag.FixCountFromOne.With(diag.Excerpt(limit))
	d.OfferEither(fix)
}
