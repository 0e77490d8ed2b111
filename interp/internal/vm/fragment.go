package vm

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/tree"
	"example.com/ipe/interp/internal/console"
	"example.com/ipe/interp/internal/machine"
)

// A fragment is code that runs on a program's registers.
type fragment struct {
	m       *Machine
	unit    *unit
	test    *unit // of an expression: as a condition that reaches a trap if true, and its end if false
	result  int32 // of an expression: the register with its value
	changes bool
	random  bool // it takes random numbers
}

// Prepare compiles a fragment.
func (m *Machine) Prepare(x lang.Executable, purpose machine.Purpose, _ int) (machine.Fragment, error) {
	p, f := x.(*tree.Checked), &fragment{m: m}
	if err := f.survey(p, purpose); err != nil {
		return nil, err
	}
	if !m.ownLayout {
		m.layout, m.ownLayout = m.layout.clone(), true
	}
	compile := func(body func(*compiler)) *unit {
		c := newCompiler(p, m.layout, m.layout.scratch)
		body(c)
		m.layout.scratch = c.temps
		return c.unit
	}
	defer m.grow()
	if purpose != machine.Inspect {
		f.unit = compile(func(c *compiler) {
			c.block(&p.Body)
			c.halt()
		})
		return f, nil
	}
	if d := p.Doomed[p.Body.Stmts[0]]; d != nil {
		return nil, d
	}
	e := p.Body.Stmts[0].(*tree.ExprStmt).X
	f.unit = compile(func(c *compiler) {
		f.result = c.temp()
		c.into(e, f.result)
		c.halt()
	})
	f.test = compile(func(c *compiler) {
		pass := c.jumpIf(e, false, false, nil)
		c.emit(trap, origin{})
		c.land(pass...)
	})
	return f, nil
}

// survey notes what a fragment does, and refuses what its purpose does not allow.
func (f *fragment) survey(p *tree.Checked, purpose machine.Purpose) (err error) {
	tree.Inspect(&p.Body, func(n tree.Node) bool {
		switch n := n.(type) {
		case *tree.Call:
			f.random = f.random || len(n.Args) == 0
		case *tree.Read:
			if purpose == machine.Command {
				err = diag.DebugNoRead
			}
		case *tree.Const:
			if purpose == machine.Command {
				err = diag.DebugNoConstant
			}
		case *tree.Name:
			v := p.Variables[n.Variable]
			_, exists := f.m.layout.byKey[v.Key]
			f.changes = f.changes || n.Use&tree.Writes != 0
			if purpose == machine.Inspect && f.changes {
				err = diag.DebugSideEffect
			} else if purpose == machine.Inspect && !exists {
				err = diag.DebugNoSuchVariable.With(diag.Excerpt(v.Spelling))
			}
		}
		return err == nil
	})
	return err
}

func (f *fragment) Changes() bool { return f.changes }

func (f *fragment) Run(clock *machine.Clock, io *console.Console, more func() bool) (machine.Status, *diag.Diagnostic) {
	m := f.m
	saved := m.context
	defer func() { m.context = saved }()
	m.context = context{unit: f.unit, live: f.unit.code, quick: f.unit.quick, clock: clock, io: io}
	// What an earlier fragment left behind must not count against the program.
	m.release(m.layout.scratch...)
	status := m.Run()
	for status == machine.Yielded && more() {
		status = m.Run()
	}
	return status, m.fault
}

func (f *fragment) Result() (run.Variable, bool) {
	v := f.m.get(f.result)
	f.m.release(f.result)
	return f.m.describe(v), v.Truth()
}

// Set gives a variable the value of a fragment that has just run.
func (m *Machine) Set(path string, from machine.Fragment) (run.Variable, error) {
	v, err := m.find(path)
	if err != nil {
		return run.Variable{}, err
	}
	if m.isConstant(v) {
		return run.Variable{}, diag.AssignToConstant.New(v.Spelling)
	}
	if m.move(v.reg, from.(*fragment).result) != done {
		return run.Variable{}, m.fault
	}
	return m.variable(v), nil
}

func (m *Machine) find(path string) (*variable, error) {
	i, ok := m.layout.byKey[dialect.Fold(path)]
	if !ok {
		return nil, diag.DebugNoSuchVariable.With(diag.Excerpt(path))
	}
	return &m.layout.variables[i], nil
}
