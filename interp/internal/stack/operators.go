package stack

import (
	"math"

	"example.com/ipe/internal/diag"
	code "example.com/ipe/internal/stackcode"
)

// An arithmetic computes with two integers.
type arithmetic func(x, y int64) (int64, *diag.Diagnostic)

func add(x, y int64) (int64, *diag.Diagnostic) {
	if sum := x + y; sum > x == (y > 0) {
		return sum, nil
	}
	return 0, diag.Overflow.New(x, "+", y)
}

func subtract(x, y int64) (int64, *diag.Diagnostic) {
	if difference := x - y; difference < x == (y > 0) {
		return difference, nil
	}
	return 0, diag.Overflow.New(x, "-", y)
}

func multiply(x, y int64) (int64, *diag.Diagnostic) {
	product := x * y
	negatesSmallest := x == -1 && y == math.MinInt64 // the one overflow that dividing back does not show
	if x == 0 || product/x == y && !negatesSmallest {
		return product, nil
	}
	return 0, diag.Overflow.New(x, "*", y)
}

func divide(x, y int64) (int64, *diag.Diagnostic) {
	switch {
	case y == 0:
		return 0, diag.DivisionByZero.New(x)
	case y == -1 && x == math.MinInt64:
		return 0, diag.Overflow.New(x, "div", y)
	}
	return x / y, nil
}

func remainder(x, y int64) (int64, *diag.Diagnostic) {
	if y == 0 {
		return 0, diag.DivisionByZero.New(x)
	}
	return x % y, nil
}

func (m *Machine) compute(f arithmetic, x, y value) *diag.Diagnostic {
	n, fault := f(x.n, y.n)
	if fault != nil {
		return fault
	}
	return m.replace(2, scalar(code.Integer, n))
}

func integers(f arithmetic) action {
	return func(m *Machine, in code.Instruction) *diag.Diagnostic {
		x, y, fault := m.operands(in.Op)
		if fault != nil {
			return fault
		}
		return m.compute(f, x, y)
	}
}

// topFirst is an operator of stack code, whose left operand is at the top.
func topFirst(f arithmetic) action {
	return func(m *Machine, _ code.Instruction) *diag.Diagnostic { return m.compute(f, m.top(0), m.top(1)) }
}

func reals(f func(x, y float64) float64) action {
	return func(m *Machine, in code.Instruction) *diag.Diagnostic {
		x, y, fault := m.operands(in.Op)
		switch {
		case fault != nil:
			return fault
		case in.Op == code.DivReal && y.real() == 0:
			return diag.DivisionByZero.New(m.show(x, longestBrief))
		}
		return m.replace(2, realOf(f(x.real(), y.real())))
	}
}

func (m *Machine) negate(in code.Instruction) *diag.Diagnostic {
	x, fault := m.resolve(m.top(0))
	switch {
	case fault != nil:
		return fault
	case !in.Op.Accepts(x.kind, 0):
		return m.mismatch(in.Op, in.Op.Wants())
	case x.kind == code.Real:
		return m.replace(1, realOf(-x.real()))
	case x.n == math.MinInt64:
		return diag.Overflow.New(0, "-", x.n)
	}
	return m.replace(1, scalar(code.Integer, -x.n))
}

func (m *Machine) join(in code.Instruction) *diag.Diagnostic {
	x, y, fault := m.operands(in.Op)
	if fault != nil {
		return fault
	}
	more, chars := y.text.String(), y.text.len()
	if y.kind == code.Char {
		more, chars = string(rune(y.n)), 1
	}
	growth := textSize + len(x.text.String()) + len(more) - m.top(0).text.size() - m.top(1).text.size()
	if fault := m.room(growth); fault != nil {
		return fault
	}
	return m.replace(2, stringOf(x.text.plus(more, chars, m.maxData)))
}

func test(holds func(m *Machine, x, y value) bool) action {
	return func(m *Machine, in code.Instruction) *diag.Diagnostic {
		x, y, fault := m.operands(in.Op)
		if fault != nil {
			return fault
		}
		return m.replace(2, booleanOf(holds(m, x, y)))
	}
}

func less(x, y value) bool {
	if x.kind == code.Real {
		return x.real() < y.real()
	}
	return x.n < y.n
}

func (m *Machine) equal(x, y value) bool {
	same := identical
	if x.kind.Element() == code.Real {
		same = func(a, b item) bool { return a.real() == b.real() }
	}
	if x.kind.IsList() {
		return m.variables[x.slot].list.equal(&m.variables[y.slot].list, same)
	}
	return same(x.item, y.item)
}
