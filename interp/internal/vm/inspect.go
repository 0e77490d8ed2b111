package vm

import (
	"math"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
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

// Explain shows a test with the values that it is about to use.
func (m *Machine) Explain(site int) func(*run.Row) {
	test := m.explainTest(site)
	return func(row *run.Row) {
		if test != nil && row.Fault == nil {
			row.Test = test()
		}
	}
}

func (m *Machine) explainTest(site int) func() string {
	outcome := func(test string) string { return test + " → " + m.rules.Word(m.held) }
	var cond tree.Expr
	switch s := m.unit.stmts[site].(type) {
	case *tree.If:
		cond = s.Cond
	case *tree.While:
		cond = s.Cond
	case *tree.Repeat:
		cond = s.Cond
	case *tree.Switch:
		subject := m.withValues(s.Subject)
		return func() string { return subject }
	case *tree.For:
		pc := m.pc
		for m.unit.code[pc].op != opForPrep && m.unit.code[pc].op != opForLoop {
			pc++
		}
		return func() string {
			limit, relation := m.unit.code[pc].b, " <= "
			if m.regs[limit+1] < 0 {
				relation = " >= "
			}
			return outcome(m.rules.Brief(value.Num(m.tested)) + relation + m.rules.Brief(m.get(limit)))
		}
	default:
		return nil
	}
	test := m.withValues(cond)
	return func() string { return outcome(test) }
}

// withValues returns an expression on one line, without comments, and with a value for each variable that it only reads.
func (m *Machine) withValues(e tree.Expr) string {
	p, whole := m.unit.tree, tree.Unparen(e).Range()
	names := p.NamesIn(whole)
	var out strings.Builder
	for end := whole.Start; end < whole.End && out.Len() < longestShown; {
		t := p.TokenAt(end).Span()
		if t.Start > end {
			out.WriteByte(' ')
		}
		word := p.File.Slice(t)
		if len(names) > 0 && names[0].Span == t {
			if v := m.get(m.unit.regs[names[0].Variable]); v.Type != 0 && names[0].Use == tree.Reads {
				word = m.rules.Brief(v)
				// Neither "3--2" nor "-2 ** 2" would say what is computed.
				if v.Num < 0 && (strings.HasSuffix(out.String(), "-") || p.TokenAt(t.End).Kind == token.Power) {
					word = "(" + word + ")"
				}
			}
			names = names[1:]
		}
		out.WriteString(word)
		end = t.End
	}
	return out.String()
}
