package flow

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file binds loops, and reports what their headers show.

func (b *binder) whileStmt(s *tree.While) (endless bool) {
	inCond := b.namesIn(s.Cond.Range())
	var enters fact
	if !slices.ContainsFunc(inCond, func(n *tree.Name) bool { return n.Use&tree.Writes != 0 }) {
		b.trial = true
		enters = b.expr(s.Cond)
		b.trial = false
	}
	returns, opened := b.returnsSoFar(), b.openLoop(s.Span)
	cond := b.expr(s.Cond)
	vetted := b.vetted
	b.vetted += btoi(b.asksRoutine(s.Cond))
	b.loopBody(&s.Frame, &s.Body, opened, enters)
	b.guards, b.vetted = b.guards-1, vetted
	if cond.level == literal && !cond.Truth() {
		b.unreachable(s.Body.Stmts, diag.Unreachable)
	}
	return b.endLoop(s.Cond, cond, true, opened, b.returnsSoFar() > returns)
}

func (b *binder) repeatStmt(s *tree.Repeat) (endless bool) {
	returns, opened := b.returnsSoFar(), b.openLoop(s.Span)
	b.block(&s.Body)
	b.checkHaste(&s.Frame, returns)
	cond := b.expr(s.Cond)
	b.closeMerges(opened)
	b.guards--
	return b.endLoop(s.Cond, cond, !s.Until, opened, b.returnsSoFar() > returns)
}

// openLoop starts a loop that has a condition. It counts as one more guard.
func (b *binder) openLoop(span source.Span) []binding {
	b.outerLoop = cmp.Or(b.outerLoop, int32(len(b.defs)))
	b.guards++
	opened := b.openMerges(span)
	b.countMerges(opened)
	return opened
}

// endLoop checks the condition of a loop, given the value that makes it repeat, and reports whether it is
// written to always do so. That is no mistake if it has a RETURN to leave by.
func (b *binder) endLoop(cond tree.Expr, f fact, again bool, opened []binding, returns bool) (endless bool) {
	for _, merge := range opened {
		delete(b.counters, merge.def)
	}
	endless = f.level == literal && f.Truth() == again
	if !endless || !returns {
		b.checkCondition(cond, f)
	}
	if !returns {
		b.checkProgress(cond, opened)
	}
	switch {
	case b.routine == nil:
	case endless:
		b.ending = left
	case f.is(again):
		b.ending = max(b.ending, stopped)
	}
	return endless
}

// loopBody walks the body of a loop that tests first, given how its first test comes out. If it surely runs,
// what follows sees its assignments as made, and if it never does, the values from before it.
func (b *binder) loopBody(loop *tree.Frame, body *tree.Block, opened []binding, enters fact) {
	var atEntry []int32
	if enters.is(false) {
		for _, merge := range opened {
			atEntry = append(atEntry, b.knownAtEntry(merge))
		}
	}
	start, returns := len(b.trail), b.returnsSoFar()
	b.ruleOutUnless(!enters.is(false), body.Span)
	b.block(body)
	b.checkHaste(loop, returns)
	b.closeMerges(opened)
	if !enters.is(true) {
		b.undo(start)
		b.ending = goesOn
	}
	b.ending = min(b.ending, stopped)
	for i, known := range atEntry {
		b.defs[opened[i].def].known = known
	}
}

// checkProgress warns about a loop whose condition has variables, none of which the loop assigns.
func (b *binder) checkProgress(cond tree.Expr, assigned []binding) {
	names := b.namesIn(cond.Range())
	if !b.exact() || len(names) == 0 {
		return
	}
	b.stamp++
	for _, a := range assigned {
		b.marks[a.variable].stamp = b.stamp
	}
	changes := slices.ContainsFunc(names, func(n *tree.Name) bool {
		return b.marks[n.Variable].stamp == b.stamp || b.current[n.Variable] == unsetDef
	})
	if changes {
		return
	}
	tree.Inspect(cond, func(n tree.Node) bool {
		if call, ok := n.(*tree.Call); ok && b.mayVary(call) {
			changes = true
		}
		return !changes
	})
	if !changes {
		b.report(diag.StuckLoop.At(tree.Unparen(cond).Range(), b.shown(names[0].Span)))
	}
}

// mayVary reports whether a call may give different values for the same arguments.
func (b *binder) mayVary(call *tree.Call) bool {
	if f := b.program.Builtin(call); f != nil {
		return f.Random
	}
	return len(call.Args) == 0 || b.rules.Plus
}

func (b *binder) forStmt(s *tree.For) {
	from, to, step := b.expr(s.From), b.expr(s.To), fact{Value: value.Num(1), level: literal}
	if s.Step != nil {
		step = b.expr(s.Step)
	}
	enters := b.checkBounds(s, from.Value, to.Value, step.Value)
	if s.Counter == nil {
		b.loopBody(&s.Frame, &s.Body, b.openMerges(s.Body.Span), enters)
		return
	}
	v, guards := s.Counter.Variable, b.guards
	if b.rules.Plus && b.outerLoop != 0 && !b.isSteady(s) {
		b.guards++
	}
	b.outerLoop = cmp.Or(b.outerLoop, int32(len(b.defs)))
	counter, outer := b.assign(s.Counter, variable|state(value.Number), fact{}), b.counting[v]
	b.counting[v] = s
	if b.rules.Plus {
		b.countFor(s, counter, from, to, step)
	}
	b.loopBody(&s.Frame, &s.Body, b.openMerges(s.Body.Span), enters)
	b.counting[v], b.guards = outer, guards
	if c := b.counters[counter]; c != nil {
		b.checkRemoval(c)
	}
	delete(b.counters, counter)
	if b.defs[b.current[v]].state&constant == 0 {
		b.set(v, counter)
	}
}

// checkBounds reports what the three numbers of a FOR show, and returns how its first test comes out.
func (b *binder) checkBounds(s *tree.For, from, to, step value.Value) (enters fact) {
	known := from.Type == value.Number && to.Type == value.Number && step.Type == value.Number
	climbs, descends := step.Num > 0 && from.Num <= to.Num, step.Num < 0 && from.Num >= to.Num
	switch {
	case b.isRuledOut(s.Span):
	case step.Type == value.Number && step.Num == 0:
		b.report(diag.ZeroStep.At(s.Step.Range()))
	case known && (climbs || descends):
		b.checkLastTurn(s, from.Num, to.Num, step.Num)
		return fact{Value: b.rules.Bool(true), level: followed}
	case known:
		b.report(b.neverRuns(s, from, to, step))
		return fact{Value: b.rules.Bool(false), level: followed}
	case b.seemsCountdown(s, to):
		down := b.program.Dialect.Spell(token.Step) + " -1"
		b.report(diag.ForCountsUp.At(s.From.Range().Through(s.To.Range()), b.shown(s.From.Range()), b.rules.Brief(to), down).
			Offer(diag.Insert(s.To.Range().End, " "+down, down).SafeIf(false)))
	}
	return fact{}
}

// seemsCountdown reports whether a FOR with no step goes from a variable to a written 0 or 1.
func (b *binder) seemsCountdown(s *tree.For, to value.Value) bool {
	endsLow := tree.IsLiteral(s.To) && to.Type == value.Number && (to.Num == 0 || to.Num == 1)
	return s.Step == nil && endsLow && nameOf(s.From) != nil && b.program.Dialect.Spell(token.Step) != ""
}

func (b *binder) neverRuns(s *tree.For, from, to, step value.Value) *diag.Diagnostic {
	last, word := s.To.Range(), b.program.Dialect.Spell(token.Step)
	if s.Step != nil {
		last = s.Step.Range()
	}
	span := s.From.Range().Through(last)
	// "From 1 to n" is meant to count up, even if n happens to be 0.
	if s.Step == nil && from.Num <= 1 && tree.IsLiteral(s.From) && !tree.IsLiteral(s.To) {
		return diag.ForLimitTooLow.At(span, b.rules.Brief(from), b.shown(s.To.Range()), b.rules.Brief(to))
	}
	if word == "" {
		return diag.ForNeverRunsUnstepped.At(span, b.rules.Brief(from), b.rules.Brief(to))
	}
	opposite := word + " " + b.rules.Brief(value.Num(-step.Num))
	d := diag.ForNeverRuns.At(span, b.rules.Brief(from), b.rules.Brief(to), b.rules.Brief(step), opposite)
	if s.Step == nil {
		d.Offer(diag.Insert(last.End, " "+word+" -1", word+" -1").SafeIf(false))
	}
	return d
}

// mostTurnsTried bounds, for a whole program, the additions that are made to see where its counters end.
const mostTurnsTried = 5_000_000

// checkLastTurn warns about a FOR that reaches its limit on paper, and just passes it as the machine adds.
func (b *binder) checkLastTurn(s *tree.For, from, to, step float64) {
	exact := (to - from) / step
	steps := math.Round(exact)
	landsOnLimit := math.Abs(exact-steps) < 1e-8
	allWhole := from == math.Trunc(from) && step == math.Trunc(step)
	if !landsOnLimit || allWhole || steps > float64(b.turnsLeft) {
		return
	}
	b.turnsLeft -= int(steps)
	last := from
	for range int(steps) {
		last += step
	}
	if step > 0 && last <= to || step < 0 && last >= to {
		return
	}
	limit := b.withMargin(s, to, step)
	b.report(diag.LastTurnLost.At(s.To.Range(), shortNumber(to), b.rules.Brief(value.Num(last)),
		b.shown(s.ToWord), diag.Excerpt(limit)).Offer(diag.Replace(s.To.Range(), limit).SafeIf(false)))
}

// withMargin returns the text of a FOR's limit, half a step further on.
func (b *binder) withMargin(s *tree.For, to, step float64) string {
	if tree.IsLiteral(s.To) && (s.Step == nil || tree.IsLiteral(s.Step)) {
		return shortNumber(to + step/2)
	}
	limit := b.program.File.Slice(s.To.Range())
	switch s.To.(type) {
	case *tree.Choice, *tree.Assign:
		limit = "(" + limit + ")"
	}
	if name, isName := s.Step.(*tree.Name); isName {
		return limit + " + " + b.program.File.Slice(name.Span) + " / 2"
	}
	if step < 0 {
		return limit + " - " + shortNumber(-step/2)
	}
	return limit + " + " + shortNumber(step/2)
}

// shortNumber writes a number without the noise in its last digits.
func shortNumber(x float64) string { return strconv.FormatFloat(x, 'g', 14, 64) }
