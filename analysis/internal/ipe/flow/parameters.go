package flow

import (
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file checks what subprograms do with their parameters, once all of them have been walked.

// A usage is what becomes of a variable's values.
type usage uint8

const (
	consulted usage = 1 << iota // something other than the variable itself is computed from one
	handedOn                    // one that it was changed to is written, returned or passed
	explained                   // a diagnostic has said why they are not used, so no hint should
)

// use notes a mention that reads.
func (c *checker) use(name *tree.Name) {
	v := name.Variable
	if c.effectOf(name) != untouched || c.updating != nil && c.updating.Variable == v {
		return
	}
	c.usage[v] |= consulted
	if c.handing == 0 {
		return
	}
	i, isParam := c.paramOf(c.routine, name)
	if isParam && c.before[name.Index] != c.after[c.routine.Params[i].Name.Index] {
		c.usage[v] |= handedOn
	}
}

// paramOf returns the place of a name among the parameters of a subprogram, which is nil for the main program.
func (c *checker) paramOf(r *routine, name *tree.Name) (i int, isParam bool) {
	if r == nil || c.ownerOf(name) != r.Subprogram {
		return 0, false
	}
	i, isParam = c.parameters[name.Variable]
	return i, isParam
}

// handOn checks an expression whose value leaves the subprogram.
func (c *checker) handOn(e tree.Expr) {
	c.handing++
	c.expr(e)
	c.handing--
}

// show notes that the current statement puts something computed on the screen.
func (c *checker) show() {
	if c.routine != nil {
		c.routine.shows = true
	}
}

// ask notes that the current statement may go otherwise each time.
func (c *checker) ask() {
	if c.routine != nil {
		c.routine.asks = true
	}
}

// checkRoutines makes the checks that need to know about every subprogram.
func (c *checker) checkRoutines() {
	c.spreadHabits()
	for _, s := range c.program.Subprograms {
		r := c.routines[s]
		if overlaps(c.options.Broken, s.Span) || s.Close.Empty() {
			continue
		}
		c.checkEnd(r)
		c.droppedChanges(r)
		if !c.damaged {
			c.droppedLocals(r)
			c.unusedParts(r)
		}
	}
	c.checkRecursion()
}

// spreadHabits has each subprogram show and ask whatever those that it calls do.
func (c *checker) spreadHabits() {
	var showing, asking []*routine
	for _, r := range c.routines {
		if r.shows {
			showing = append(showing, r)
		}
		if r.asks {
			asking = append(asking, r)
		}
	}
	callers := func(r *routine) []*routine { return r.callers }
	for r := range closure(showing, callers) {
		r.shows = true
	}
	for r := range closure(asking, callers) {
		r.asks = true
	}
}

// droppedChanges warns about the parameters by value that a subprogram changes as if its caller would see it.
func (c *checker) droppedChanges(r *routine) {
	isIdle := !r.Function && !r.shows && !slices.ContainsFunc(r.Params, func(p tree.Param) bool {
		return p.ByRef() && c.suffered[p.Name.Variable] != untouched
	})
	last, observed := c.changesIn(r)
	var lists, others []int
	for i, param := range r.Params {
		v := param.Name.Variable
		if last[v] == nil || c.usage[v]&explained != 0 {
			continue
		}
		isList := c.suffered[v] < replaced || c.typeOf(last[v]).isList()
		isDropped := !observed[c.after[last[v].Index]] && c.usage[v]&handedOn == 0 && !c.isLentToUser(last[v])
		switch {
		case !isIdle && !isDropped:
		case isList:
			lists = append(lists, i)
		case !r.Function:
			others = append(others, i)
		}
	}
	dropped := lists
	if lists == nil {
		dropped = others
	}
	if dropped == nil {
		return
	}
	name := last[r.Params[dropped[0]].Name.Variable]
	d := diag.ChangeDropped.At(name.Span, c.shown(name.Span), c.shown(r.Name), c.asRef(c.shown(name.Span)))
	params, note := r.Params[dropped[0]].Name.Span, diag.NoteByValue
	if len(dropped) > 1 {
		params, note = params.Through(r.Params[dropped[len(dropped)-1]].Name.Span), diag.NoteAllByValue
		d = diag.ChangesDropped.At(name.Span, c.shown(r.Name), c.asRefs(r, dropped))
	}
	d.Relate(params, note)
	for _, i := range dropped {
		c.usage[r.Params[i].Name.Variable] |= explained
	}
	c.report(c.offerRef(d, r, dropped))
}

// asRefs shows some parameters as they are written to be passed by reference.
func (c *checker) asRefs(r *routine, params []int) string {
	var refs []string
	for _, i := range params[:min(len(params), mostPlacesCompared)] {
		refs = append(refs, c.asRef(c.shown(r.Params[i].Name.Span)))
	}
	if len(refs) < len(params) {
		refs = append(refs, "…")
	}
	return strings.Join(refs, ", ")
}

// changesIn returns the last change to each parameter by value, and the definitions of those that something looks at.
func (c *checker) changesIn(r *routine) (last map[int32]*tree.Name, observed map[int32]bool) {
	last, observed = map[int32]*tree.Name{}, map[int32]bool{}
	var work []int32
	for _, name := range c.program.NamesIn(r.Body.Span) {
		i, isParam := c.paramOf(r, name)
		if !isParam || r.Params[i].ByRef() || c.suffered[name.Variable] == untouched {
			continue
		}
		changes := c.effectOf(name) != untouched
		if changes && !c.counts[name] {
			last[name.Variable] = name
		}
		if !changes || c.isLentToUser(name) {
			work = append(work, c.before[name.Index])
		}
	}
	for len(work) > 0 {
		id := work[len(work)-1]
		work = work[:len(work)-1]
		if observed[id] {
			continue
		}
		observed[id] = true
		for e := c.defs[id].inputs; e != 0; e = c.edges[e].nextInput {
			if kind := c.edges[e].kind; kind == merges || kind == updates {
				work = append(work, c.edges[e].from)
			}
		}
	}
	return last, observed
}

// isLentToUser reports whether a name is passed by reference to a subprogram that may do more than change it.
func (c *checker) isLentToUser(name *tree.Name) bool {
	call := c.borrowers[name]
	if call == nil {
		return false
	}
	r := c.routines[call.Callee]
	lendsOthers := slices.ContainsFunc(call.Args[:min(len(call.Args), mostPlacesCompared)], func(arg tree.Expr) bool {
		other := tree.Root(arg)
		return other != nil && other.Variable != name.Variable && c.effectOf(other) != untouched
	})
	return r.Function || r.shows || lendsOthers
}

// offerRef offers to pass some parameters by reference, if every call gives them different places.
func (c *checker) offerRef(d *diag.Diagnostic, r *routine, params []int) *diag.Diagnostic {
	if len(r.calls) > mostMended || len(r.Params) > mostPlacesCompared {
		return d
	}
	for _, call := range r.calls {
		if len(call.Args) != len(r.Params) || !c.canLend(call, r, params) {
			return d
		}
	}
	fix := diag.Fix{Title: diag.FixByRef.With(c.program.Dialect.Spell(token.Ref))}
	for _, i := range params {
		fix.Edits = append(fix.Edits, source.Edit{Span: source.At(r.Params[i].Name.Start), Text: c.asRef("")})
	}
	return d.Offer(fix)
}

func (c *checker) canLend(call *tree.Call, r *routine, params []int) bool {
	var places []tree.Expr
	for i, arg := range call.Args {
		if !r.Params[i].ByRef() && !slices.Contains(params, i) {
			continue
		}
		name := tree.Root(arg)
		overlaps := func(other tree.Expr) bool { return c.holdsPlace(arg, other) || c.holdsPlace(other, arg) }
		if name == nil || c.typeOf(name).isConstant() || slices.ContainsFunc(places, overlaps) {
			return false
		}
		places = append(places, arg)
	}
	return true
}

// fills reports whether a subprogram gives a parameter a value of its own, rather than one made from what it had.
func (c *checker) fills(r *routine, param int) bool {
	if r.filled == nil {
		r.filled, r.read = map[int32]bool{}, map[int32]*tree.Name{}
		for _, name := range slices.Backward(c.program.NamesIn(r.Body.Span)) {
			switch {
			case c.effectOf(name) == replaced && !c.isUpdate(c.after[name.Index]), name.Use&tree.Unsure != 0:
				r.filled[name.Variable] = true
			case name.Use&tree.Reads != 0 && (name.Use&tree.ByRef == 0 || c.effectOf(name) != untouched):
				r.read[name.Variable] = name
			}
		}
	}
	return r.filled[r.Params[param].Name.Variable]
}

func (c *checker) isUpdate(id int32) bool {
	for e := c.defs[id].inputs; e != 0; e = c.edges[e].nextInput {
		if c.edges[e].kind == updates {
			return true
		}
	}
	return false
}

// lendUnset checks a variable with no value that is passed by reference, which is right if it is to be given one.
func (c *checker) lendUnset(name *tree.Name, r *routine, param int) {
	isToldOrInDoubt := c.told[name.Variable] != 0 || name.Use&tree.Unsure != 0 || name.Start >= c.sureUntil
	if isToldOrInDoubt || c.fills(r, param) {
		return
	}
	read := r.read[r.Params[param].Name.Variable]
	if read == nil {
		return
	}
	d := diag.LentUnassigned.At(name.Span, c.shown(name.Span), c.shown(r.Name))
	if outer := c.inMain(name); outer != nil {
		d = c.mainVariableInside(name, outer)
		d.Severity = diag.Warning
	} else if read.Use&tree.Part != 0 || c.effectOf(read) == resized {
		d = diag.LentListNotMade.At(name.Span, c.shown(name.Span), c.shown(r.Name), c.builtinName(value.MakeList))
	}
	c.told[name.Variable] = toldSurely
	c.report(d.Relate(read.Span, diag.NoteUsedHere))
}

// unusedParts fades a subprogram that nothing else calls, and the parameters that its body does not name.
func (c *checker) unusedParts(r *routine) {
	isCalled := slices.ContainsFunc(r.calls, func(call *tree.Call) bool { return c.routineAt(call.Span) != r })
	if !isCalled && !r.meant {
		c.fade(diag.SubprogramNotUsed.At(r.Name, c.shown(r.Name)))
	}
	named := map[int32]bool{}
	for _, name := range c.program.NamesIn(r.Body.Span) {
		named[name.Variable] = true
	}
	for _, param := range r.Params {
		if name := param.Name; !named[name.Variable] && c.usage[name.Variable] == 0 && len(r.Body.Stmts) > 0 {
			c.fade(diag.ParameterNotUsed.At(name.Span, c.shown(name.Span)))
		}
	}
}

func (info *Info) fade(d *diag.Diagnostic) {
	d.Unnecessary = true
	info.report(d)
}
