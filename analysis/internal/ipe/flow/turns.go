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

// This file follows the counter of a loop, to find the turn on which an index is out of range.

// A counter is a variable at the start of each turn of a loop.
type counter struct {
	loop                *tree.For // nil for another kind of loop
	first, last         fact
	firstFrom, lastFrom *distance // nil unless that value is known this way
	guards              int       // what binder.guards is in the loop's body
	returns             int       // how many RETURN came before the loop
	descends            bool
	told                bool
	indexes             bool       // every turn takes that element of the list whose length is its limit
	removal             *tree.Call // the first REMOVE from that list
	refilled            bool       // the loop also adds to it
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
	c.indexes = c.indexes || plus >= 0 && c.endsWith(nameOf(p.whole))
	index, first, last := b.shown(p.index.Range()), value.Num(c.first.Num+plus), value.Num(c.last.Num+plus)
	passesLength := func(d *distance) bool { return d != nil && d.plus+plus > 0 && b.isLengthOf(d, p.whole) }
	var d *diag.Diagnostic
	switch {
	case passesLength(c.firstFrom):
		d = diag.FirstTurnPastEnd.At(p.index.Range(), index, p.text, b.lastFor(p, whole, plus))
	case c.first.Type == value.Number && first.Num < 1:
		d = b.startsTooLow(p, c, whole, plus)
	case c.loop == nil || c.returns != b.returnsSoFar(): // the last turn may leave before it gets here
		return
	case c.last.Type == value.Number && last.Num < 1 && c.descends:
		d = diag.LastTurnBelow.At(p.index.Range(), index, b.rules.Brief(last), shortNumber(1-plus))
		missesLast := c.firstFrom != nil && c.firstFrom.plus+plus == -1 && b.isLengthOf(c.firstFrom, p.whole) ||
			c.first.Type == value.Number && isCounted && first.Num == float64(length-1)
		if missesLast && plus == 0 {
			d = diag.CountsDownToZero.At(p.index.Range(), index, b.rules.Brief(last), b.lastFor(p, whole, 0))
		}
	case c.descends: // if it ends past the end, it starts there too, or never runs
		return
	case passesLength(c.lastFrom) || c.last.Type == value.Number && isCounted && last.Num > float64(length):
		m := diag.LastTurnPastEnd
		if p.isStored() && !passesLength(c.lastFrom) {
			m = diag.LastTurnStoresPastEnd
		}
		d = m.At(p.index.Range(), index, p.text, b.lastFor(p, whole, plus))
	default:
		return
	}
	if c.loop != nil {
		d.Relate(c.loop.From.Range().Through(c.loop.To.Range()), diag.NoteTurns)
	}
	c.told = true
	b.report(d)
}

// lastFor returns the text of the greatest counter for which an index, which adds something to it, is in range.
func (b *binder) lastFor(p position, whole fact, plus float64) string {
	if length, isCounted := whole.length(); isCounted && nameOf(p.whole) == nil {
		return shortNumber(float64(length) - plus)
	}
	last := b.builtinName(value.Length) + "(" + p.text + ")"
	switch {
	case plus > 0:
		return last + " - " + shortNumber(plus)
	case plus < 0:
		return last + " + " + shortNumber(-plus)
	}
	return last
}

// startsTooLow is the error for an index below 1 on the first turn. A loop that counts from 0, as in C, must move
// both its ends.
func (b *binder) startsTooLow(p position, c *counter, whole fact, plus float64) *diag.Diagnostic {
	s, at := c.loop, p.index.Range()
	index, first := b.shown(at), b.rules.Brief(value.Num(c.first.Num+plus))
	if plus != 0 {
		return diag.FirstTurnOutside.At(at, index, first, shortNumber(1-plus))
	}
	if s != nil && c.first.Num == 0 && !b.canShift(s) {
		return diag.WrittenFromZero.At(at, index, p.text)
	}
	if s == nil || !tree.IsLiteral(s.From) || c.first.Num != 0 || s.Step != nil {
		return diag.StartsAtZero.At(at, index, first, b.lastFor(p, whole, 0))
	}
	if _, isCounted := whole.length(); tree.IsLiteral(s.To) && !isCounted { // nothing tells where it should end
		return diag.StartsAtZero.At(at, index, first, b.lastFor(p, whole, 0))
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
	return diag.CountsFromZero.At(at, index, first, diag.Excerpt(limit)).OfferEither(fix)
}

// canShift reports whether a loop that counts from 0 would do the same from 1, with only its limit changed. It would
// not if that limit follows another counter, or if its own counter is anything but an index or something to show.
func (b *binder) canShift(s *tree.For) bool {
	base, plus := offsetOf(s.To)
	followsCounter := func(name *tree.Name) bool { return b.counting[name.Variable] != nil }
	if !isPrimary(base) && plus != -1 || plus > 0 || slices.ContainsFunc(b.namesIn(s.To.Range()), followsCounter) {
		return false
	}
	harmless, shifts := map[*tree.Name]bool{}, true
	tree.Inspect(&s.Body, func(n tree.Node) bool {
		var uses []tree.Expr
		switch n := n.(type) {
		case *tree.Index:
			uses = n.Indexes
		case *tree.Write:
			uses = n.Items
		case *tree.Name:
			shifts = shifts && (n.Variable != s.Counter.Variable || harmless[n])
		}
		for _, use := range uses {
			base, _ := offsetOf(use)
			harmless[nameOf(base)] = true
		}
		return shifts
	})
	return shifts
}
