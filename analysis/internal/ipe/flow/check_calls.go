package flow

import (
	"slices"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file checks the calls that only a twin has. A run notices these faults by itself, so none dooms its statement.

// isStatement reports whether a call is all of the current statement.
func (c *checker) isStatement(e *tree.Call) bool {
	s, isExpr := c.current.(*tree.ExprStmt)
	return isExpr && s.X == tree.Expr(e)
}

// miscall reports a call that fails whatever its arguments hold.
func (c *checker) miscall(d *diag.Diagnostic) {
	c.report(d)
	c.mistyped = true
}

func (c *checker) callRoutine(e *tree.Call, r *routine) {
	fits := len(e.Args) == len(r.Params) && !r.misread
	switch {
	case r.misread:
		return
	case !fits:
		c.miscall(c.wrongRoutineCount(e, r))
	case !r.Function && !c.isStatement(e):
		c.miscall(c.procedureAsValue(e).Relate(r.Name, diag.NoteDefinedHere))
	case r == c.routine && c.repeatsItself(e):
		c.repeats = append(c.repeats, e)
	}
	r.statements += btoi(c.isStatement(e))
	for i, arg := range e.Args {
		switch {
		case i >= len(r.Params):
			c.handOn(arg)
		case !c.program.TakesPlace(e, i):
			c.passed = passing{nameOf(arg), r, i}
			c.handOn(arg)
		case fits:
			c.lend(e, r, i)
		}
	}
	if fits {
		c.checkOverlaps(e)
	}
}

// lend checks an argument that a subprogram takes by reference.
func (c *checker) lend(e *tree.Call, r *routine, i int) {
	s := c.place(e, i, c.shown(r.Params[i].Name.Span))
	name := tree.Root(e.Args[i])
	if name == nil {
		return
	}
	c.borrowers[name] = e
	c.usage[name.Variable] |= consulted
	if s.isValueless() {
		c.lendUnset(name, r, i)
	}
}

// givesValue reports whether a call is of a function that exists.
func (c *checker) givesValue(e *tree.Call) bool {
	if e.Callee != nil {
		return e.Callee.Function
	}
	f := c.program.Builtin(e)
	return f != nil && f.Result() != 0
}

// discardedResults warns about the calls of functions that are whole statements, unless another diagnostic has the cause.
func (c *checker) discardedResults() {
	for _, e := range c.discarded {
		r := c.routines[e.Callee]
		givesNothing := r != nil && (r.returns == 0 || r.misread)
		if !givesNothing && !c.unreturned[e] {
			c.report(c.discardedResult(e))
		}
	}
}

func (c *checker) discardedResult(e *tree.Call) *diag.Diagnostic {
	d := diag.ResultDiscarded.At(e.Func, c.shown(e.Func))
	f := c.program.Builtin(e)
	makesAnother := f != nil && slices.Contains([]value.PlusOp{value.Upper, value.Lower, value.Round}, f.Op)
	if makesAnother && len(e.Args) == 1 && nameOf(e.Args[0]) != nil && !c.typeOf(e.Args[0]).isConstant() {
		target := c.program.File.Slice(nameOf(e.Args[0]).Span) + " :="
		d.OfferEither(diag.Insert(e.Start, target+" ", diag.Excerpt(target)))
	}
	return d
}

// A passing is a variable that is given by value to a subprogram.
type passing struct {
	name  *tree.Name
	to    *routine
	param int
}

func (c *checker) wrongRoutineCount(e *tree.Call, r *routine) *diag.Diagnostic {
	commas, number := c.decimalCommas(e)
	d := diag.ArgumentCount.At(e.Span, c.shown(e.Func), value.Takes(len(r.Params)), len(e.Args), c.sampleCall(r))
	if len(commas) > 0 && len(e.Args)-len(commas) == len(r.Params) {
		d.OfferEither(diag.Fix{Title: diag.FixReplace.With(diag.Excerpt(number)), Edits: commas})
	}
	return d.Relate(r.Name, diag.NoteDefinedHere)
}

// sampleCall returns how a subprogram is called, cut if it is too long for a message.
func (c *checker) sampleCall(r *routine) string {
	const longest = 200
	if r.Header.End-r.Name.Start > longest {
		return c.shown(r.Name) + "(…)"
	}
	return c.program.SampleCall(r.Subprogram)
}

// procedureAsValue knows "v := agregar(v, x)", where the call alone does all that was meant.
func (c *checker) procedureAsValue(e *tree.Call) *diag.Diagnostic {
	name := c.shown(e.Func)
	if s, isExpr := c.current.(*tree.ExprStmt); isExpr {
		a, assigns := s.X.(*tree.Assign)
		changesTarget := assigns && a.Value == tree.Expr(e) && c.program.File.Slice(a.OpSpan) == ":=" &&
			len(e.Args) > 0 && c.program.TakesPlace(e, 0) && c.samePlace(a.Target(), e.Args[0])
		if changesTarget && c.isBlank(a.OpSpan.End, e.Start) {
			extra := a.Span
			extra.End = e.Start
			return diag.ProcedureAssignedBack.At(e.Func, name, c.shown(e.Args[0].Range())).
				Offer(diag.Remove(extra, c.shown(a.Through(a.OpSpan))))
		}
	}
	if f := c.program.Builtin(e); f != nil && f.Op == value.Remove {
		return c.removalAsValue(e)
	}
	return diag.ProcedureAsValue.At(e.Func, name)
}

// place checks an argument that is passed by reference, and returns what it holds.
func (c *checker) place(e *tree.Call, i int, param string) state {
	arg, name := e.Args[i], tree.Root(e.Args[i])
	if name == nil {
		c.expr(arg)
		c.miscall(diag.RefWantsPlace.At(arg.Range(), c.shown(e.Func), param, c.shown(arg.Range())))
		return unsure
	}
	s := c.defs[c.before[name.Index]].state
	if s.isConstant() {
		c.miscall(diag.RefGivenConstant.At(arg.Range(), c.shown(e.Func), param, c.shown(name.Span)))
		return unsure
	}
	if element, isElement := arg.(*tree.Index); isElement {
		return c.index(element, true)
	}
	if e.Callee == nil {
		c.asList, c.grown = name, name
		return c.read(name)
	}
	return s
}

// mostPlacesCompared bounds the arguments of one call that are compared with each other.
const mostPlacesCompared = 16

// checkOverlaps reports two arguments by reference of which one is the other, or holds it.
func (c *checker) checkOverlaps(e *tree.Call) {
	if e.End-e.Start > longestRewritten {
		return
	}
	var places []tree.Expr
	for i, arg := range e.Args {
		if tree.Root(arg) == nil || !c.program.TakesPlace(e, i) || len(places) == mostPlacesCompared {
			continue
		}
		for _, earlier := range places {
			whole, part := earlier, arg
			if len(tree.Indexes(whole)) > len(tree.Indexes(part)) {
				whole, part = part, whole
			}
			isSame := len(tree.Indexes(whole)) == len(tree.Indexes(part))
			switch {
			case !c.holdsPlace(whole, part):
			case !isSame:
				c.miscall(diag.RefAndPart.At(arg.Range(), c.shown(whole.Range()), c.shown(part.Range())))
				return
			case nameOf(arg) != nil: // one element twice is allowed: a sort may swap it with itself
				c.miscall(diag.RefTwice.At(arg.Range(), c.shown(arg.Range())))
				return
			}
		}
		places = append(places, arg)
	}
}

func (c *checker) samePlace(a, b tree.Expr) bool { return c.holdsPlace(a, b) && c.holdsPlace(b, a) }

// holdsPlace reports whether a place is surely another, or has it inside.
func (c *checker) holdsPlace(whole, part tree.Expr) bool {
	a, b := tree.Root(whole), tree.Root(part)
	if a == nil || b == nil || a.Variable != b.Variable {
		return false
	}
	outer, inner := tree.Indexes(whole), tree.Indexes(part)
	return len(outer) <= len(inner) && slices.EqualFunc(outer, inner[:len(outer)], func(x, y tree.Expr) bool {
		if m, n := nameOf(x), nameOf(y); m != nil && n != nil {
			return m.Variable == n.Variable && c.before[m.Index] == c.before[n.Index]
		}
		return tree.IsLiteral(x) && c.program.File.Slice(x.Range()) == c.program.File.Slice(y.Range())
	})
}

// callPlus checks a call of one of value.PlusFunctions.
func (c *checker) callPlus(e *tree.Call, f *value.Function) {
	fits := len(e.Args) == len(f.Params)
	switch {
	case fits && c.hasListLast(e, f):
		c.miscall(c.listLast(e))
		fits = false
	case (f.Op == value.Min || f.Op == value.Max) && len(e.Args) == 1 && c.typeOf(e.Args[0]).isList():
		c.miscall(c.extremeOfList(e))
	case !fits:
		c.miscall(c.wrongCount(e, f))
	case f.Result() == 0 && !c.isStatement(e):
		c.miscall(c.procedureAsValue(e))
	}
	for i, arg := range e.Args {
		var s state
		if fits && c.program.TakesPlace(e, i) {
			s = c.place(e, i, f.Params[i])
		} else {
			s = c.expr(arg)
		}
		if fits && i > 0 && (f.Op == value.Remove || f.Op == value.Substring) {
			c.checkWhole(arg)
		}
		if fits && s.lacks(f.Wants(i)) {
			c.wrongArgument(e, f, i, s)
		}
	}
	if fits && f.Op == value.Position && c.typeOf(e.Args[0]).isText() {
		if s := c.typeOf(e.Args[1]); s.lacks(value.String) {
			c.mistype(c.wantsType(e, e.Args[1], s, value.String))
		}
	}
}

func (c *checker) wrongArgument(e *tree.Call, f *value.Function, i int, s state) {
	arg, wants := e.Args[i], f.Wants(i)
	switch read := c.readAs(arg, readAsNumber); {
	case wants == value.Number && c.explainTextRead(arg):
	case f.ByRef && i == 0 && s.isText():
		c.mistype(diag.AssignToCharacter.At(arg.Range(), c.shown(arg.Range())))
	case read != nil && wants&value.String != 0:
		c.mistype(c.numberReadAsText(arg, read))
	default:
		c.mistype(c.wantsType(e, arg, s, wants))
	}
}

func (c *checker) wantsType(e *tree.Call, arg tree.Expr, s state, wants value.Type) *diag.Diagnostic {
	d := diag.WantsType.At(arg.Range(), c.shown(e.Func), c.shown(arg.Range()), s.types().Phrase(), wants.Phrase())
	return c.blameCaller(d, arg)
}

// numberReadAsText is the error for a variable that READ made a number, where a string is due.
func (c *checker) numberReadAsText(at tree.Expr, read *tree.Name) *diag.Diagnostic {
	d := c.aboutRead(diag.NumberReadAsText, at, read, c.builtinName(value.ToString))
	if edits := c.readsAsText(read); edits != nil {
		d.Offer(c.fixRead(edits))
	}
	return d
}
