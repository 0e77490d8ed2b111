package vm

import (
	"math"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/value"
)

// longestShown is how many bytes of a string a debugger is shown.
const longestShown = 10_000

func (m *Machine) literal(v value.Value) string {
	if len(v.Str) <= longestShown {
		return m.rules.Literal(v)
	}
	return value.Quote(strings.ToValidUTF8(v.Str[:longestShown], "")) + "…"
}

func (m *Machine) describe(v value.Value) run.Variable {
	return run.Variable{Value: m.literal(v), Type: v.Type.Name()}
}

func (m *Machine) isConstant(v *variable) bool { return m.regs[v.flag] != 0 }

func (m *Machine) variable(v *variable) run.Variable {
	shown := m.describe(m.get(v.reg))
	shown.Name, shown.Path, shown.ReadOnly = v.Spelling, v.Spelling, m.isConstant(v)
	return shown
}

// assigned returns the variables that have a value and pass a test, in order of appearance.
func (m *Machine) assigned(keep func(*variable) bool) []*variable {
	var found []*variable
	for i := range m.layout.variables {
		if v := &m.layout.variables[i]; typeOf(m.regs[v.reg]) != 0 && keep(v) {
			found = append(found, v)
		}
	}
	return found
}

// Scopes returns the variables, and the constants: the program's, then the dialect's.
func (m *Machine) Scopes() []run.Scope {
	scope := func(name diag.Text, list []*variable) run.Scope {
		return run.Scope{Name: name, Variables: run.List{Len: len(list), At: func(i int) run.Variable { return m.variable(list[i]) }}}
	}
	own := m.assigned(func(v *variable) bool { return m.isConstant(v) && !v.builtin })
	return []run.Scope{
		scope(diag.ScopeVariables, m.assigned(func(v *variable) bool { return !m.isConstant(v) })),
		scope(diag.ScopeConstants, append(own, m.assigned(func(v *variable) bool { return v.builtin })...)),
	}
}

// Cells returns the program's own variables and constants.
func (m *Machine) Cells() []run.Cell {
	var cells []run.Cell
	for _, v := range m.assigned(func(v *variable) bool { return !v.builtin }) {
		cells = append(cells, run.Cell{Name: v.Spelling, Value: m.literal(m.get(v.reg))})
	}
	return cells
}

// Watch finds the instructions that write a variable.
func (m *Machine) Watch(path string) (writers []int, look func() (any, string), err error) {
	v, err := m.find(path)
	if err != nil {
		return nil, nil, err
	}
	reg := v.reg
	for pc, in := range m.unit.code {
		if in.op.sets() && in.a == reg {
			writers = append(writers, pc)
		}
	}
	type state struct {
		typ  value.Type
		bits uint64
		text string
	}
	return writers, func() (any, string) {
		now := m.get(reg)
		if now.Type == 0 {
			return nil, ""
		}
		return state{now.Type, math.Float64bits(now.Num), now.Str}, m.rules.Brief(now)
	}, nil
}
