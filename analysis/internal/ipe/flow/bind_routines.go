package flow

import (
	"cmp"
	"slices"

	"example.com/ipe/internal/source"
	"example.com/ipe/internal/tree"
)

// This file binds subprograms, their calls and their returns.

// An ending says whether the walk can get past what it has just bound. In the main program it always goes on.
type ending uint8

const (
	goesOn  ending = iota
	stopped        // known values rule out the paths that go on
	left           // no path goes on
)

// subprograms binds each of them, once the main program has given its constants their values.
func (b *binder) subprograms() {
	inMain := b.ruledOut
	b.ruledOut = nil
	for _, s := range b.program.Subprograms {
		b.subprogram(b.routines[s])
	}
	b.ruledOut = append(b.ruledOut, inMain...)
	slices.SortFunc(b.ruledOut, func(x, y source.Span) int { return x.Start - y.Start })
}

func (b *binder) subprogram(r *routine) {
	b.routine, b.ending = r, goesOn
	for _, name := range b.namesIn(r.Span) {
		if b.ownerOf(name) == nil {
			b.current[name.Variable] = cmp.Or(b.shared[name.Variable], unsureDef)
		} else if r.misread {
			b.current[name.Variable] = unsureDef
		}
	}
	for i, param := range r.Params {
		b.link(r.given[i], b.assign(param.Name, variable, fact{}), copies)
	}
	b.block(&r.Body)
	r.falls = b.ending == goesOn
	if b.ending != left {
		b.giveBack()
	}
	if len(r.Params) > mostParamsFollowed {
		b.giveBackAny()
	}
}

// share lets the subprograms see a constant of the main program.
func (b *binder) share(name *tree.Name, id int32) {
	if name == nil || b.routine != nil || len(b.routines) == 0 {
		return
	}
	if earlier := b.shared[name.Variable]; earlier != 0 {
		both := b.newDef(def{state: constant})
		b.link(earlier, both, merges)
		b.link(id, both, merges)
		id = both
	}
	b.shared[name.Variable] = id
}

func (b *binder) returnStmt(s *tree.Return) {
	if s.Value != nil {
		b.expr(s.Value)
	}
	if b.routine == nil {
		return
	}
	if s.Value != nil {
		b.typeFrom(b.routine.result, s.Value)
	}
	b.giveBack()
	b.routine.returns++
	b.ending = left
}

// mostParamsFollowed bounds the parameters that are looked at on each way out, which would be quadratic.
const mostParamsFollowed = 64

// giveBackAny takes every value that a parameter by reference has had for one that it may be left with.
func (b *binder) giveBackAny() {
	r, lasts := b.routine, map[int32]int32{}
	for i, param := range r.Params {
		if param.ByRef() {
			lasts[param.Name.Variable] = r.left[i]
		}
	}
	for _, name := range b.namesIn(r.Span) {
		if last, isRef := lasts[name.Variable]; isRef && name.Use&tree.Writes != 0 {
			b.link(b.after[name.Index], last, merges)
		}
	}
}

// giveBack notes what the parameters by reference hold at one of the ways out.
func (b *binder) giveBack() {
	if len(b.routine.Params) > mostParamsFollowed {
		return
	}
	for i, param := range b.routine.Params {
		if v := param.Name.Variable; param.ByRef() && b.suffered[v] != untouched {
			b.link(b.current[v], b.routine.left[i], merges)
		}
	}
}

// returnsSoFar counts the RETURN that have been bound in the current subprogram.
func (b *binder) returnsSoFar() int {
	if b.routine == nil {
		return 0
	}
	return b.routine.returns
}

// asksRoutine reports whether a condition calls a subprogram.
func (b *binder) asksRoutine(cond tree.Expr) bool {
	return len(b.routines) > 0 && slices.ContainsFunc(b.callsIn(cond.Range()), func(c *tree.Call) bool {
		return c.Callee != nil
	})
}

func (b *binder) callRoutine(e *tree.Call, r *routine) {
	for _, arg := range e.Args {
		b.expr(arg)
	}
	if b.trial {
		return
	}
	b.computed[e] = r.result
	args := e.Args[:min(len(e.Args), len(r.Params))]
	for i, arg := range args {
		b.typeFrom(r.given[i], arg)
	}
	for i, arg := range e.Args {
		name := tree.Root(arg)
		switch {
		case name == nil:
		case r.misread:
			b.set(name.Variable, unsureDef)
		case name.Use&tree.ByRef != 0 && b.program.TakesPlace(e, i):
			b.takeBack(arg, r.left[i])
		}
	}
}

// takeBack stores the last value of a parameter in the place that was passed for it.
func (b *binder) takeBack(place tree.Expr, last int32) {
	name := tree.Root(place)
	found := b.before[name.Index]
	switch e := b.effectOf(name); {
	case e == untouched:
		b.after[name.Index] = found
	case name.Use&tree.Part != 0:
		b.store(place, last)
	case e == replaced:
		b.link(last, b.assign(name, variable, fact{}), copies)
	default:
		b.link(last, b.update(name, b.lengthKept(name.Variable, e)), copies)
	}
	b.before[name.Index] = found
}
