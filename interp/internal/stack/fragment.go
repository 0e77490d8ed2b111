package stack

import (
	"slices"
	"strconv"

	"golang.org/x/text/unicode/norm"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/run"
	code "example.com/ipe/internal/stackcode"
	"example.com/ipe/interp/internal/console"
	"example.com/ipe/interp/internal/machine"
)

// A fragment is code that runs on a program's variables, with a stack of its own.
type fragment struct {
	m       *Machine
	program *Program
	purpose machine.Purpose
	changes bool
	result  value // what an expression left on its stack
}

func writes(op code.Op) bool {
	switch op {
	case code.Assign, code.Append, code.Read, code.Store, code.Input:
		return true
	}
	return false
}

// Prepare loads a fragment. Its front end has checked it against the variables, and an expression changes nothing.
func (m *Machine) Prepare(x lang.Executable, purpose machine.Purpose, _ int) (machine.Fragment, error) {
	f := &fragment{m: m, purpose: purpose, program: Load(x.(*code.Program))}
	for _, in := range f.program.Program.Code {
		f.changes = f.changes || writes(in.Op)
		if in.Op == code.Read && purpose == machine.Command {
			return nil, diag.DebugNoRead
		}
	}
	return f, nil
}

func (f *fragment) Changes() bool { return f.changes }

func (f *fragment) Run(clock *machine.Clock, io *console.Console, more func() bool) (machine.Status, *diag.Diagnostic) {
	m := f.m
	saved := m.context
	defer func() { m.context = saved }()
	m.context = f.program.context(clock, io)
	status := m.Run()
	for status == machine.Yielded && more() {
		status = m.Run()
	}
	if len(m.stack) > 0 {
		f.result = m.top(0)
	}
	return status, m.fault
}

func (f *fragment) Result() (run.Variable, bool) {
	if f.purpose != machine.Inspect {
		return run.Variable{}, false
	}
	v, _ := f.m.resolve(f.result)
	return f.m.describe(f.result), v.n != 0 && (v.kind == code.Boolean || v.kind == code.Integer)
}

var pathPattern = lazyregexp.New(`^\s*([^\s\[]+)\s*(?:\[\s*([^\s\]]+)\s*\])?\s*$`)

// find returns the reference for a path: a variable, or an element, which may not exist yet.
// Its index is a number or a variable.
func (m *Machine) find(path string) (value, error) {
	parts := pathPattern().FindStringSubmatch(norm.NFC.String(path))
	missing := diag.DebugNoSuchVariable.With(diag.Excerpt(path))
	slotOf := func(name string) int {
		return slices.IndexFunc(m.program.Variables, func(v code.Variable) bool { return v.Name == name })
	}
	if parts == nil || slotOf(parts[1]) < 0 {
		return value{}, missing
	}
	slot := slotOf(parts[1])
	if parts[2] == "" {
		return referenceTo(int32(slot), whole), nil
	}
	index, err := strconv.ParseInt(parts[2], 10, 64)
	if i := slotOf(parts[2]); i >= 0 && m.variables[i].kind == code.Integer {
		index, err = m.variables[i].n, nil
	}
	switch target := &m.variables[slot]; {
	case target.kind == code.String:
		return value{}, diag.StringPosition.New(parts[1])
	case err != nil || !target.kind.IsList():
		return value{}, missing
	case index < 0:
		return value{}, outOfRange(index, target.list.len)
	}
	return referenceTo(int32(slot), index), nil
}

// Set gives a variable or an element the value of a fragment that has just run, if that is of its type.
func (m *Machine) Set(path string, from machine.Fragment) (run.Variable, error) {
	to, err := m.find(path)
	if err != nil {
		return run.Variable{}, err
	}
	f := from.(*fragment)
	old, fault := m.resolve(to)
	v, _ := m.resolve(f.result)
	switch {
	case fault != nil:
		return run.Variable{}, fault
	case m.program.Variables[to.slot].Constant:
		return run.Variable{}, diag.AssignToConstant.New(m.path(to))
	case v.kind != old.kind:
		return run.Variable{}, diag.WrongType.New(diag.Excerpt(f.program.File.Text), v.kind.Text(), old.kind.Text())
	}
	if fault := m.store(to, v, 0); fault != nil {
		return run.Variable{}, fault
	}
	return m.describe(to), nil
}

// Watch gives every instruction that writes, since only a run can tell where.
func (m *Machine) Watch(path string) (writers []int, look func() (any, string), err error) {
	target, err := m.find(path)
	if err != nil {
		return nil, nil, err
	}
	for pc, in := range m.code {
		if writes(in.Op) {
			writers = append(writers, pc)
		}
	}
	type state struct {
		n    int64
		text string
	}
	return writers, func() (any, string) {
		now, fault := m.resolve(target)
		if fault != nil {
			return nil, ""
		}
		if now.kind.IsList() {
			now.n = m.variables[target.slot].changes
		}
		return state{now.n, now.text.String()}, m.show(now, longestBrief)
	}, nil
}
