package vm

import (
	"strings"

	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file shows a test with the values that it used. They are noted as it
// runs, since it may change a variable, take a random number or skip an operand.

// notes are the values of a test's operands, by their place.
type notes map[span]value.Value

func isTest(s tree.Stmt) bool {
	switch s.(type) {
	case *tree.If, *tree.While, *tree.Repeat, *tree.Switch:
		return true
	}
	return false
}

// explainTest returns the test of a site that has just run, or "" if it has none.
func (m *Machine) explainTest(site int, used notes) string {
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
		return m.withValues(s.Subject, used)
	case *tree.For:
		pc := m.unit.sites[site].PC
		for m.unit.code[pc].op != opForPrep && m.unit.code[pc].op != opForLoop {
			pc++
		}
		limit, relation := m.unit.code[pc].b, " <= "
		if m.regs[limit+1] < 0 {
			relation = " >= "
		}
		return outcome(m.rules.Brief(value.Num(m.tested)) + relation + m.rules.Brief(m.get(limit)))
	default:
		return ""
	}
	// "es_primo(7) → verdadero" says more than "verdadero → verdadero".
	if call, isCall := tree.Unparen(cond).(*tree.Call); isCall && len(call.Args) > 0 {
		delete(used, spanOf(call))
	}
	return outcome(m.withValues(cond, used))
}

// noteOperands notes those of an instruction that is about to run, unless there are no notes.
func (m *Machine) noteOperands(used notes, in instr) {
	switch o := m.origin(); {
	case used == nil:
	case opMove <= in.op && in.op <= opTrunc || in.op == opIndex || in.op == opLength:
		m.note(used, o.operands[0], m.peek(in.b))
		m.note(used, o.operands[1], m.peek(in.c))
	case opLess <= in.op && in.op <= opFalse:
		m.note(used, o.operands[0], m.peek(in.a))
		m.note(used, o.operands[1], m.peek(in.b))
	case in.op == opEnter || in.op == opBuiltin || in.op == opList:
		for _, arg := range m.layout.calls[in.b].args {
			c := m.peek(arg.reg)
			if arg.place != nil {
				c, _ = m.find(arg.place)
			}
			m.note(used, arg.at, c)
		}
	}
}

func (m *Machine) note(used notes, at span, c cell) {
	if used != nil && !at.Range().Empty() && !isUnset(c.x) {
		used[at] = m.valueOf(c)
	}
}

// A usedValue is the value that a piece of an expression had.
type usedValue struct {
	source.Span
	value value.Value
}

// usedValues returns those of the variables, elements, assignments and calls of an expression that ran, in order.
func (m *Machine) usedValues(e tree.Expr, used notes) (found []usedValue) {
	tree.Inspect(e, func(n tree.Node) bool {
		inner := tree.Unparen(n.(tree.Expr))
		v, ran := used[spanOf(inner)]
		switch inner := inner.(type) {
		case *tree.Name:
			if !ran { // the compiler may have folded a constant away
				v, ran = m.unit.tree.Constant(inner.Variable)
			}
		case *tree.Assign, *tree.Increment:
		case *tree.Index:
			if !ran {
				return true
			}
		case *tree.Call:
			if len(inner.Args) > 0 && (!ran || m.showsArguments(inner, v)) {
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

// showsArguments reports whether a call reads better with its arguments than as its
// value: that of a mathematical function, which the reader can work out, or a question.
func (m *Machine) showsArguments(c *tree.Call, result value.Value) bool {
	f := m.unit.tree.Builtin(c)
	return f != nil && f.Op == value.Numeric || result.Type == value.Logical
}

// withValues returns an expression that has just run on one line, without comments, and with the values that it
// used. What it skipped stays as it is written.
func (m *Machine) withValues(e tree.Expr, used notes) string {
	e = tree.Unparen(e)
	p, whole, values := m.unit.tree, e.Range(), m.usedValues(e, used)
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
