package vm

import (
	"strings"

	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
	"example.com/ipe/interp/internal/machine"
)

// Explain shows a test with the values that it used. They are noted as it runs, since it may change a
// variable, take a random number or skip an operand.
func (m *Machine) Explain(site int) func(*run.Row) {
	test := m.explainTest(site)
	if test != nil {
		m.used = map[span]value.Value{}
	}
	return func(row *run.Row) {
		if test != nil && row.Fault == nil {
			row.Test = test()
		}
		m.used = nil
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
		return func() string { return m.withValues(s.Subject) }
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
	return func() string { return outcome(m.withValues(cond)) }
}

// stepNoting is step, and notes the instruction's operands and the result of a call.
func (m *Machine) stepNoting(in instr) machine.Status {
	o := m.origin()
	switch {
	case opMove <= in.op && in.op <= opTrunc:
		m.note(o.operands[0], in.b)
		m.note(o.operands[1], in.c)
	case opLess <= in.op && in.op <= opFalse:
		m.note(o.operands[0], in.a)
		m.note(o.operands[1], in.b)
	}
	status := m.step(in)
	if in.op == opCall {
		m.note(o.whole, in.a)
	}
	return status
}

func (m *Machine) note(at span, reg int32) {
	if !at.Range().Empty() {
		m.used[at] = m.get(reg)
	}
}

// A usedValue is the value that a piece of an expression had.
type usedValue struct {
	source.Span
	value value.Value
}

// usedValues returns those of the variables, assignments and random numbers of an expression that ran, in order.
func (m *Machine) usedValues(e tree.Expr) (found []usedValue) {
	tree.Inspect(e, func(n tree.Node) bool {
		inner := tree.Unparen(n.(tree.Expr))
		v, ran := m.used[spanOf(inner)]
		switch inner := inner.(type) {
		case *tree.Name:
			if !ran { // the compiler may have folded a constant away
				v, ran = m.unit.tree.Dialect.Constant(m.unit.tree.Variables[inner.Variable].Key)
			}
		case *tree.Assign, *tree.Increment:
		case *tree.Call:
			if len(inner.Args) > 0 {
				return true
			}
		default:
			return true
		}
		if ran {
			found = append(found, usedValue{n.Range(), v})
		}
		return false
	})
	return found
}

// withValues returns an expression that has just run on one line, without comments, and with the values that it
// used. What it skipped stays as it is written.
func (m *Machine) withValues(e tree.Expr) string {
	e = tree.Unparen(e)
	p, whole, values := m.unit.tree, e.Range(), m.usedValues(e)
	var out strings.Builder
	for end := whole.Start; end < whole.End && out.Len() < longestShown; {
		piece := p.TokenAt(end).Span()
		if piece.Start > end {
			out.WriteByte(' ')
		}
		word := p.File.Slice(piece)
		if len(values) > 0 && values[0].Start == piece.Start {
			v := values[0].value
			piece, word, values = values[0].Span, m.rules.Brief(v), values[1:]
			// Neither "3--2" nor "-2 ** 2" would say what is computed.
			if v.Num < 0 && (strings.HasSuffix(out.String(), "-") || p.TokenAt(piece.End).Kind == token.Power) {
				word = "(" + word + ")"
			}
		}
		out.WriteString(word)
		end = piece.End
	}
	return out.String()
}
