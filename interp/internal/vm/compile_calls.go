package vm

import (
	"slices"
	"sort"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file compiles subprograms and calls. A call finds its subprogram by name,
// since that of a watch or of interactive mode is defined in another text.

// A call is the operands of an instruction that takes any number of them.
type call struct {
	whole, name span
	args        []argument

	// The rest is only for the call of a subprogram.
	routine int // its index in the layout
	unit    *unit
	pc      int
	result  int32
	byRef   bool // some argument is
	link
}

// An argument is a value in a register, or else a place.
type argument struct {
	reg   int32
	place *place
	at    span
}

func (c *compiler) register(operands *call) int32 {
	c.calls = append(c.calls, operands)
	return int32(len(c.calls) - 1)
}

// declare makes a subprogram known to the calls that are compiled from now on, in place of any other with its name.
func (l *layout) declare(s *tree.Subprogram, source *tree.Checked) *routine {
	r := &routine{byKey: map[string]int32{}, definition: s, source: source}
	if i, known := l.byName[s.Key]; known {
		l.routines[i], l.altered = r, true
	} else {
		l.byName[s.Key], l.routines = len(l.routines), append(l.routines, r)
	}
	return r
}

// subprogram compiles one that has been declared.
func (c *compiler) subprogram(r *routine, isConstant func(*variable) bool) {
	s := r.definition
	c.owner, c.temps, r.unit, r.entry = r, nil, c.unit, len(c.code)
	c.bindLocals(r, isConstant)
	if startsWithLoopBody(&s.Body) {
		c.land(c.jump(s.Header)) // so that only a call reaches the first instruction
	}
	c.block(&s.Body)
	c.site(s.Close, nil)
	if s.Function {
		c.fail(diag.EndWithoutReturn.At(s.Close, diag.Excerpt(r.name()), c.tree.Dialect.Spell(token.Return)))
	} else {
		c.emit(instr{op: opReturn}, origin{whole: spanOf(s.Close)})
	}
	c.subprograms = append(c.subprograms,
		run.Subprogram{Span: s.Header, Name: r.name(), Function: s.Function, From: r.entry, To: len(c.code)})
	c.owner, c.temps = c.main, nil
}

// startsWithLoopBody reports whether a block's first instruction may be one that a loop jumps back to.
func startsWithLoopBody(b *tree.Block) bool {
	if len(b.Stmts) == 0 {
		return false
	}
	switch b.Stmts[0].(type) {
	case *tree.Repeat, *tree.Group:
		return true
	}
	return false
}

// call compiles the call of a subprogram or of a built-in, or the error that it is.
func (c *compiler) call(e *tree.Call, dst int32, wanted bool) int32 {
	to, exists := c.findCallee(c.tree, e)
	if fault := c.misuse(e, to, exists, wanted); fault != nil {
		c.fail(fault)
		return c.temp()
	}
	switch {
	case to.builtin == nil:
		return c.enter(e, to, dst)
	case to.builtin.Op == value.Numeric:
		return c.numericCall(e, dst)
	}
	return c.plusCall(e, to, dst)
}

// callsAfterUnset reports whether a statement calls a subprogram after it reads a variable that the checks suspect
// of having no value. Such a read cannot wait for its operator: the call would write, or never end, before the error.
func (c *compiler) callsAfterUnset(s source.Span) bool {
	if len(c.tree.Subprograms) == 0 {
		return false
	}
	found, calls := c.tree.Foreseen, c.tree.Calls
	found = found[sort.Search(len(found), func(i int) bool { return found[i].Start >= s.Start }):]
	for _, d := range found {
		if d.Start >= s.End {
			break
		}
		if slices.Contains(unsetCodes, d.Code) {
			first := sort.Search(len(calls), func(i int) bool { return calls[i].Start >= d.End })
			end := sort.Search(len(calls), func(i int) bool { return calls[i].Start >= s.End })
			return first < end && slices.ContainsFunc(calls[first:end], func(e *tree.Call) bool { return e.Callee != nil })
		}
	}
	return false
}

var unsetCodes = []string{diag.Unassigned.Code, diag.MaybeUnassigned.Code, diag.MainVariableInside.Code}

// A callee is what a call needs to know of a subprogram or a built-in.
type callee struct {
	builtin *value.Function
	routine int
	params  []string
	byRef   []bool
	gives   bool
	sample  string // a valid call of it
}

func (l *layout) findCallee(p *tree.Checked, e *tree.Call) (to callee, exists bool) {
	if i, defined := l.byName[e.Key]; defined {
		r := l.routines[i]
		to = callee{routine: i, gives: r.definition.Function, sample: r.source.SampleCall(r.definition)}
		for _, param := range r.definition.Params {
			to.params, to.byRef = append(to.params, r.source.File.Slice(param.Name.Span)), append(to.byRef, param.ByRef())
		}
		return to, true
	}
	f := p.Dialect.Function(e.Key)
	if f == nil {
		return to, false
	}
	to = callee{builtin: f, params: f.Params, byRef: make([]bool, len(f.Params)), gives: f.Result() != 0}
	if f.ByRef {
		to.byRef[0] = true
	}
	to.sample = f.Signature(p.File.Slice(e.Func))
	return to, true
}

// misuse returns the error of a call that cannot be made whatever its arguments hold, or nil.
func (c *compiler) misuse(e *tree.Call, to callee, exists, wanted bool) *diag.Diagnostic {
	switch {
	case !exists:
		return diag.UnknownFunction.At(e.Func, c.shown(e.Func))
	case len(e.Args) != len(to.params):
		return diag.ArgumentCount.At(e.Span, c.shown(e.Func), value.Takes(len(to.params)), len(e.Args), to.sample)
	case wanted && !to.gives:
		return diag.ProcedureAsValue.At(e.Span, c.shown(e.Func))
	}
	for i, arg := range e.Args {
		if to.byRef[i] && tree.Root(arg) == nil && !c.inspected {
			return diag.RefWantsPlace.At(arg.Range(), c.shown(e.Func), to.params[i], c.shown(arg))
		}
	}
	return nil
}

// arguments compiles those of a call, from left to right.
func (c *compiler) arguments(e *tree.Call, to callee) *call {
	made := &call{whole: spanOf(e), name: spanOf(e.Func), args: make([]argument, len(e.Args))}
	for i, x := range e.Args {
		arg := &made.args[i]
		arg.at = operandSpan(x)
		switch {
		case to.byRef[i] && !c.inspected:
			// The indexes are needed again on the return, whatever has happened to their variables.
			c.effects = true
			arg.place, made.byRef = c.place(x), true
		case i == len(e.Args)-1:
			arg.reg = c.operand(x)
		default:
			arg.reg = c.waiting(x)
		}
	}
	return made
}

func (c *compiler) enter(e *tree.Call, to callee, dst int32) int32 {
	used := c.used
	made := c.arguments(e, to)
	made.routine, made.unit, made.pc, made.result = to.routine, c.unit, len(c.code), c.result(dst, used)
	c.emit(instr{op: opEnter, a: made.result, b: c.register(made)}, origin{whole: made.whole, word: made.name})
	return made.result
}

func (c *compiler) plusCall(e *tree.Call, to callee, dst int32) int32 {
	used := c.used
	made := c.arguments(e, to)
	in := instr{op: opBuiltin, aux: uint8(to.builtin.Op), a: c.result(dst, used)}
	o := origin{whole: made.whole, word: made.name, kind: token.Name}
	switch {
	case to.builtin.Op == value.Length:
		in.op, in.b, o.operands[0] = opLength, made.args[0].reg, made.args[0].at
	case to.builtin.ByRef:
		in.op, in.a, in.b = opChange, made.args[0].place.root, c.register(made)
	default:
		in.b = c.register(made)
	}
	c.emit(in, o)
	return in.a
}

// inlined gives the functions that have an opcode of their own, by English name.
var inlined = map[string]opcode{"sqrt": opSqrt, "abs": opAbs, "integer": opTrunc}

func (c *compiler) numericCall(e *tree.Call, dst int32) int32 {
	used, index := c.used, value.FindFunction(e.Key)
	f := value.Functions[index]
	var args [2]int32
	o := origin{whole: spanOf(e), word: spanOf(e.Func), kind: token.Name}
	for i, arg := range e.Args {
		args[i], o.operands[i] = c.waiting(arg), operandSpan(arg)
	}
	englishName := f.Names[len(f.Names)-1]
	in := instr{op: max(opCall, inlined[englishName]), aux: uint8(index), a: c.result(dst, used), b: args[0], c: args[1]}
	c.emit(in, o)
	return in.a
}

// mentions reports whether a subprogram calls or names any of some keys.
func (r *routine) mentions(keys []string) (found bool) {
	tree.Inspect(r.definition, func(n tree.Node) bool {
		switch n := n.(type) {
		case *tree.Call:
			found = found || slices.Contains(keys, n.Key)
		case *tree.Name:
			found = found || slices.Contains(keys, r.source.Variables[n.Variable].Key)
		}
		return !found
	})
	return found
}
