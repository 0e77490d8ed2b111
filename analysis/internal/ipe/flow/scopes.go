package flow

import (
	"slices"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file finds the mistakes of those who take a name to be the same variable everywhere.

// unassignedInTwin explains a variable with no value by what only a twin has. It may return nil.
func (c *checker) unassignedInTwin(name *tree.Name) *diag.Diagnostic {
	if !c.rules.Plus {
		return nil
	}
	text, key := c.shown(name.Span), c.program.Variables[name.Variable].Key
	isWritten := c.firstWrite[name.Variable] != nil
	if outer := c.inMain(name); outer != nil {
		return c.mainVariableInside(name, outer)
	}
	if r := c.surveyed().routines[key]; r != nil && !isWritten && name.Use&tree.Writes == 0 {
		return c.notCalled(name, r)
	}
	if p := c.passed; p.name == name && c.fills(p.to, p.param) {
		param := p.to.Params[p.param]
		c.usage[param.Name.Variable] |= explained
		d := diag.UnassignedByValue.At(name.Span, text, c.shown(p.to.Name), c.asRef(c.shown(param.Name.Span)))
		return c.offerRef(d.Relate(param.Name.Span, diag.NoteByValue), p.to, []int{p.param})
	}
	if local := c.localFor(name); local != nil && !isWritten {
		return c.localOutside(name, local)
	}
	switch {
	case name != c.asList || !isWritten && c.nearestName(key) != "":
		return nil
	case name == c.grown:
		return diag.ListNotStarted.At(name.Span, text)
	case isWritten && name.Use&tree.Writes == 0: // it may be a string, which is given its value too late
		return nil
	}
	return diag.ListNotMade.At(name.Span, text, c.builtinName(value.MakeList))
}

// localFor returns an assignment to a name in another subprogram, of which the current one has made a call. Any
// subprogram will do for a plain read in the main program. It may return nil.
func (c *checker) localFor(name *tree.Name) *tree.Name {
	locals := c.surveyed().locals[c.program.Variables[name.Variable].Key]
	for _, local := range locals {
		if c.isCalledBefore(c.routines[c.ownerOf(local)], name) {
			return local
		}
	}
	if len(locals) > 0 && c.routine == nil && name.Use&tree.Writes == 0 {
		return locals[0]
	}
	return nil
}

func (c *checker) isCalledBefore(r *routine, name *tree.Name) bool {
	return slices.ContainsFunc(r.calls[:min(len(r.calls), mostSources)], func(call *tree.Call) bool {
		return call.End <= name.Start && c.routineAt(call.Span) == c.routine
	})
}

func (c *checker) localOutside(name, local *tree.Name) *diag.Diagnostic {
	r, spell := c.routines[c.ownerOf(local)], c.program.Dialect.Spell
	c.usage[local.Variable] |= explained
	d := diag.LocalOutside.At(name.Span, c.shown(name.Span), c.shown(r.Name), spell(token.Return), spell(token.Ref))
	if !r.Function {
		d = diag.LocalOfProcedure.At(name.Span, c.shown(name.Span), c.shown(r.Name), c.asRef(c.shown(local.Span)))
	}
	d.Relate(local.Span, diag.NoteLocalHere)
	if c.routine != nil || r.Function || !c.isCalledBefore(r, name) {
		return d
	}
	return c.offerParameter(d, r, local)
}

// inMain returns the first assignment of the main program to the name of a subprogram's variable, or nil.
func (c *checker) inMain(name *tree.Name) *tree.Name {
	v := c.program.Variables[name.Variable]
	outer, exists := c.surveyed().byKey[scoped{nil, v.Key}]
	if v.Owner == nil || !exists {
		return nil
	}
	return c.firstWrite[outer]
}

func (c *checker) asRef(name string) string { return c.program.Dialect.Spell(token.Ref) + " " + name }

func (c *checker) mainVariableInside(name, outer *tree.Name) *diag.Diagnostic {
	text, r := c.shown(name.Span), c.routines[c.ownerOf(name)]
	c.usage[name.Variable] |= explained
	c.usage[outer.Variable] |= explained
	d := diag.MainVariableInside.At(name.Span, text, c.shown(r.Name))
	if c.suffered[name.Variable] != untouched {
		d = diag.MainVariableChanged.At(name.Span, text, c.shown(r.Name), c.asRef(text))
	}
	return c.offerParameter(d.Relate(outer.Span, diag.NoteMainVariable), r, name)
}

// offerParameter offers to make a parameter of a subprogram's variable, if every caller has it to pass.
func (c *checker) offerParameter(d *diag.Diagnostic, r *routine, name *tree.Name) *diag.Diagnostic {
	if c.damaged || len(r.calls) > mostMended {
		return d
	}
	key, text := c.program.Variables[name.Variable].Key, c.program.File.Slice(name.Span)
	param := text
	if c.suffered[name.Variable] != untouched {
		param = c.asRef(text)
	}
	last := source.At(r.Header.End - len(")"))
	if n := len(r.Params); n > 0 {
		last = r.Params[n-1].Name.Span
	}
	fix := diag.Fix{Title: diag.FixAddParameter.With(diag.Excerpt(param)), Edits: []source.Edit{addAfter(last, param)}}
	for _, call := range r.calls {
		if len(call.Args) != len(r.Params) || !c.canPass(call, r, key) {
			return d
		}
		last = source.At(call.End - len(")"))
		if n := len(call.Args); n > 0 {
			last = call.Args[n-1].Range()
		}
		fix.Edits = append(fix.Edits, addAfter(last, text))
	}
	sortEdits(fix.Edits)
	return d.Offer(fix)
}

// canPass reports whether a name, at a call, is the main program's variable and is not being lent already.
func (c *checker) canPass(call *tree.Call, r *routine, key string) bool {
	for i, arg := range call.Args {
		if name := tree.Root(arg); name != nil && r.Params[i].ByRef() && c.program.Variables[name.Variable].Key == key {
			return false
		}
	}
	caller := c.routineAt(call.Span)
	if caller == nil || caller == r {
		return true
	}
	variable, exists := c.surveyed().byKey[scoped{caller.Subprogram, key}]
	_, isParam := c.parameters[variable]
	return exists && isParam
}

// addAfter adds an item to a list with commas, given its last one or, if it has none, the empty span of its end.
func addAfter(last source.Span, item string) source.Edit {
	if !last.Empty() {
		item = ", " + item
	}
	return source.Edit{Span: source.At(last.End), Text: item}
}

func (c *checker) notCalled(name *tree.Name, r *routine) *diag.Diagnostic {
	r.meant = true
	d := diag.SubprogramNotCalled.At(name.Span, c.shown(name.Span), c.sampleCall(r)).Relate(r.Name, diag.NoteDefinedHere)
	if len(r.Params) == 0 && r.Function && r != c.routine {
		fix := c.respell(name, func(old string) string { return old + "()" })
		fix.Title = diag.FixInsert.With("()")
		d.Offer(fix)
	}
	return d
}

// droppedLocals warns about each variable that a subprogram only assigns, if the main program uses one with its name.
func (c *checker) droppedLocals(r *routine) {
	for _, name := range c.program.NamesIn(r.Body.Span) {
		v := name.Variable
		_, isParam := c.parameters[v]
		if c.firstWrite[v] != name || isParam || c.usage[v] != 0 || c.told[v] != 0 || c.types[v]&constant != 0 {
			continue
		}
		outer := c.inMain(name)
		if outer == nil || c.usage[outer.Variable]&consulted == 0 {
			continue
		}
		text := c.shown(name.Span)
		d := diag.LocalHidesMain.At(name.Span, text, c.shown(r.Name), c.asRef(text))
		c.report(c.offerParameter(d.Relate(outer.Span, diag.NoteMainVariable), r, name))
		c.usage[v] |= explained
	}
}
