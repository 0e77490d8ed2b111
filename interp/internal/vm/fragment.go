package vm

import (
	"slices"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/tree"
	"example.com/ipe/interp/internal/console"
	"example.com/ipe/interp/internal/machine"
)

// A fragment is code that runs on a program's registers.
type fragment struct {
	m    *Machine
	in   *routine // whose variables it sees
	unit *unit
	// test is an expression as a condition that reaches a trap if true, and its end if false.
	// It is nil if the expression calls a subprogram or takes random numbers.
	test    *unit
	changes bool

	result  int32   // the register with its value, or 0 if it has none
	root    *path   // if it is a place, its variable
	indexes []int32 // and the registers of its indexes
	value   cell    // what it gave when it last ran; frozen
	path    string
}

// Prepare compiles a fragment.
func (m *Machine) Prepare(x lang.Executable, purpose machine.Purpose, pc int) (machine.Fragment, error) {
	if !m.ownLayout {
		m.layout, m.ownLayout = m.layout.clone(), true
	}
	p, f := x.(*tree.Checked), &fragment{m: m, in: m.layout.routineAt(m.unit, pc)}
	filters, err := f.survey(p, purpose)
	if err != nil {
		return nil, err
	}
	defer m.grow()
	if purpose != machine.Inspect {
		f.unit = f.compile(p, purpose, func(c *compiler) { f.statements(c, purpose) })
		return f, nil
	}
	if d := p.Doomed[p.Body.Stmts[0]]; d != nil {
		return nil, d
	}
	e := p.Body.Stmts[0].(*tree.ExprStmt).X
	f.unit = f.compile(p, purpose, func(c *compiler) { f.expression(c, e) })
	if filters {
		f.test = f.compile(p, purpose, func(c *compiler) {
			pass := c.jumpIf(e, false, false, nil)
			c.emit(trap, origin{})
			c.land(pass...)
		})
	}
	return f, nil
}

func (f *fragment) compile(p *tree.Checked, purpose machine.Purpose, body func(*compiler)) *unit {
	l := f.m.layout
	c := newCompiler(p, l)
	c.open, c.inspected, c.temps = true, purpose == machine.Inspect, l.scratch
	c.bindTop(f.in)
	body(c)
	l.scratch = c.temps
	return c.unit
}

func (f *fragment) statements(c *compiler, purpose machine.Purpose) {
	defer c.halt()
	body := &c.tree.Body
	f.m.define(c.tree)
	if e := loneCall(body); e != nil && purpose == machine.Command && c.tree.Doomed[body.Stmts[0]] == nil {
		if to, _ := c.findCallee(c.tree, e); to.gives {
			c.effects = true
			f.result = c.temp()
			c.into(e, f.result)
			return
		}
	}
	c.block(body)
}

// loneCall returns the call that is all of a block, or nil.
func loneCall(b *tree.Block) *tree.Call {
	if len(b.Stmts) != 1 {
		return nil
	}
	s, ok := b.Stmts[0].(*tree.ExprStmt)
	if !ok {
		return nil
	}
	e, _ := s.X.(*tree.Call)
	return e
}

func (f *fragment) expression(c *compiler, e tree.Expr) {
	defer c.halt()
	f.result = c.temp()
	if name := tree.Root(e); name != nil && c.tree.Dialect.Plus {
		f.root = &path{variable: *c.visible(f.in, c.tree.Variables[name.Variable].Key)}
		c.names[name.Variable].flag = 0 // it is only read
		p := c.place(e)
		for _, i := range p.indexes {
			f.indexes = append(f.indexes, i.reg)
		}
		if len(p.indexes) > 0 {
			c.move(f.result, c.load(p), e)
			return
		}
	}
	c.into(e, f.result)
}

// define compiles the subprograms of an entry at the prompt, each into a unit of its own.
// An earlier one that mentions them, or the entry's constants, now means something else and is compiled again.
func (m *Machine) define(p *tree.Checked) {
	l := m.layout
	var keys []string
	var fresh []*routine
	for _, name := range constantsOf(&p.Body) {
		keys = append(keys, p.Variables[name.Variable].Key)
	}
	for _, s := range p.Subprograms {
		keys, fresh = append(keys, s.Key), append(fresh, l.declare(s, p))
	}
	for _, r := range l.routines {
		if len(keys) > 0 && r.unit != nil && r.mentions(keys) {
			fresh = append(fresh, l.declare(r.definition, r.source))
		}
	}
	for _, r := range fresh {
		c := newCompiler(r.source, l)
		c.open = true
		c.subprogram(r, func(v *variable) bool { return v.flag != 0 })
		c.halt()
	}
}

// survey notes what a fragment does, and refuses what its purpose does not allow.
// It reports whether the fragment could run as a filter.
func (f *fragment) survey(p *tree.Checked, purpose machine.Purpose) (filters bool, err error) {
	filters = true
	inspects, commands := purpose == machine.Inspect, purpose == machine.Command
	tree.Inspect(&p.Body, func(n tree.Node) bool {
		switch n := n.(type) {
		case *tree.Call:
			to, _ := f.m.layout.findCallee(p, n)
			filters = filters && to.builtin != nil && !to.builtin.Random
			f.changes = f.changes || !inspects && slices.Contains(to.byRef, true)
		case *tree.Read:
			err = refusal(commands, diag.DebugNoRead)
		case *tree.Const:
			err = refusal(commands, diag.DebugNoConstant)
		case *tree.Subprogram:
			err = refusal(commands, diag.DebugNoSubprogram)
		case *tree.Name:
			f.changes = f.changes || n.Use&tree.Writes != 0 && n.Use&tree.ByRef == 0
			err = f.checkName(p.Variables[n.Variable], purpose)
		}
		return err == nil
	})
	return filters, err
}

func refusal(refused bool, why diag.Text) error {
	if refused {
		return why
	}
	return nil
}

func (f *fragment) checkName(v tree.Variable, purpose machine.Purpose) error {
	switch {
	case purpose == machine.Inspect && f.changes:
		return diag.DebugSideEffect
	case purpose == machine.Inspect:
		_, err := f.m.seen(f.in, v.Spelling)
		return err
	case purpose == machine.Command && f.m.layout.visible(f.in, v.Key) == nil:
		// A new variable would hide that of the main program, which is surely the one that was meant.
		return refusal(f.m.layout.main.find(v.Key) != nil, diag.DebugOtherScope.With(diag.Excerpt(v.Spelling)))
	}
	return nil
}

func (f *fragment) Changes() bool { return f.changes }

func (f *fragment) Run(clock *machine.Clock, io *console.Console, more func() bool) (machine.Status, *diag.Diagnostic) {
	m := f.m
	saved, base := m.context, len(m.frames)
	defer func() { m.context = saved }()
	m.context = context{unit: f.unit, live: f.unit.code, quick: f.unit.quick, clock: clock, io: io}
	m.edits += btoi(f.changes)
	status := m.Run()
	for status == machine.Yielded && more() {
		status = m.Run()
	}
	var fault *diag.Diagnostic
	if status == machine.Faulted {
		fault = m.withCalls(m.fault, base, f.unit.tree)
		if m.unit.tree != f.unit.tree {
			fault.Span, fault.Fixes = m.frames[base].call.whole.Range(), nil
		}
	}
	for len(m.frames) > base {
		m.leave()
	}
	f.keepResult(status == machine.Halted)
	// What a fragment leaves behind must not count against the program.
	for _, reg := range m.layout.scratch {
		m.release(reg)
	}
	return status, fault
}

func (f *fragment) keepResult(finished bool) {
	f.value, f.path = cell{x: noValue}, ""
	if !finished || f.result == 0 {
		return
	}
	f.value = f.m.peek(f.result)
	if f.value.list != nil {
		f.value.list.epoch = frozen
	}
	if f.root == nil {
		return
	}
	p := *f.root
	for _, reg := range f.indexes {
		p.indexes = append(p.indexes, int(f.m.regs[reg]))
	}
	if !isUnset(f.m.follow(p).x) { // a character has no path
		f.path = p.String()
	}
}

func (f *fragment) Result() (run.Variable, bool) {
	if isUnset(f.value.x) {
		return run.Variable{}, false
	}
	isConstant := f.root != nil && f.m.isConstant(&f.root.variable)
	return f.m.describe(f.value, f.path, isConstant), f.m.valueOf(f.value).Truth()
}
