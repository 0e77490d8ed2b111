package stack

import (
	"example.com/ipe/internal/diag"
	code "example.com/ipe/internal/stackcode"
)

// An action does an operation, for which the stack is deep enough, or returns a fault with no place yet.
type action func(*Machine, code.Instruction) *diag.Diagnostic

var actions = [code.Ops]action{
	code.Var: nothing, code.DeclType: nothing, code.Int: nothing, code.Mark: nothing,

	code.LitInt: literal(code.Integer), code.LitReal: literal(code.Real), code.LitBool: literal(code.Boolean),
	code.LitChar: literal(code.Char), code.LitString: (*Machine).pushString, code.PushConstant: literal(code.Integer),
	code.PushName: (*Machine).pushName, code.PushAddress: (*Machine).pushAddress,

	code.Refer: (*Machine).refer, code.Index: (*Machine).index, code.Assign: (*Machine).assign,
	code.Len: (*Machine).length, code.Append: (*Machine).append,
	code.Load: (*Machine).load, code.Store: (*Machine).storeCell,

	code.SumInt: integers(add), code.SubInt: integers(subtract), code.MulInt: integers(multiply),
	code.DivInt: integers(divide), code.ModInt: integers(remainder),
	code.Add: topFirst(add), code.Sub: topFirst(subtract), code.Mul: topFirst(multiply), code.Div: topFirst(divide),
	code.SumReal:   reals(func(x, y float64) float64 { return x + y }),
	code.SubReal:   reals(func(x, y float64) float64 { return x - y }),
	code.MulReal:   reals(func(x, y float64) float64 { return x * y }),
	code.DivReal:   reals(func(x, y float64) float64 { return x / y }),
	code.SumString: (*Machine).join, code.SumStringChar: (*Machine).join,
	code.NegInt: (*Machine).negate, code.NegReal: (*Machine).negate,

	code.Less:         test(func(_ *Machine, x, y value) bool { return less(x, y) }),
	code.Greater:      test(func(_ *Machine, x, y value) bool { return less(y, x) }),
	code.LessEqual:    test(func(m *Machine, x, y value) bool { return less(x, y) || m.equal(x, y) }),
	code.GreaterEqual: test(func(m *Machine, x, y value) bool { return less(y, x) || m.equal(x, y) }),
	code.Equal:        test((*Machine).equal),
	code.NotEqual:     test(func(m *Machine, x, y value) bool { return !m.equal(x, y) }),
	code.And:          test(func(_ *Machine, x, y value) bool { return x.n&y.n != 0 }),
	code.Or:           test(func(_ *Machine, x, y value) bool { return x.n|y.n != 0 }),

	code.Jump: (*Machine).jump, code.Goto: (*Machine).jump, code.JumpFalse: (*Machine).jumpFalse,
	code.JumpZero: (*Machine).jumpOnSign, code.JumpPositive: (*Machine).jumpOnSign,
	code.JumpNegative: (*Machine).jumpOnSign,

	code.Read: (*Machine).read, code.Input: (*Machine).input,
	code.Write: (*Machine).write, code.Output: (*Machine).output,
	code.WriteSpace: func(m *Machine, _ code.Instruction) *diag.Diagnostic { return m.print(" ") },
	code.WriteLine:  func(m *Machine, _ code.Instruction) *diag.Diagnostic { return m.print("\n") },
	code.Echo: func(m *Machine, in code.Instruction) *diag.Diagnostic {
		return m.print(m.program.Constants[in.Arg].Text + "\n")
	},
}

// What operations want, besides those of operators.
var (
	wantsName     = diag.T("el nombre que deja «PUSH_STR»", "the name that `PUSH_STR` leaves")
	wantsIndexed  = diag.T("una lista o una cadena, y un «integer»", "a list or a string, and an `integer`")
	wantsCounted  = diag.T("una lista o una cadena", "a list or a string")
	wantsAssigned = diag.T("una referencia y un valor de su tipo", "a reference and a value of its type")
	wantsAppended = diag.T(
		"una lista y un valor del tipo de sus elementos",
		"a list and a value of the type of its elements")
	wantsRead    = diag.T("una referencia a algo que no sea una lista", "a reference to something that is not a list")
	wantsWritten = diag.T("un valor que no sea una lista", "a value that is not a list")
	wantsBoolean = diag.T("un «boolean»", "a `boolean`")
)

// mismatch is the fault of an operation that cannot use its operands.
func (m *Machine) mismatch(op code.Op, wants diag.Text) *diag.Diagnostic {
	describe := func(v value) diag.Text {
		now, _ := m.resolve(v)
		return diag.T("«{0}» ({1})", "`{0}` ({1})").With(diag.Excerpt(m.show(v, longestBrief)), now.kind.Text())
	}
	found := describe(m.top(0))
	if op.Pops() == 2 {
		found = diag.T("{0} y {1}", "{0} and {1}").With(describe(m.top(1)), found)
	}
	return diag.OperandType.New(op, wants, found)
}

// pair resolves the two entries at the top.
func (m *Machine) pair() (x, y value, fault *diag.Diagnostic) {
	x, fault = m.resolve(m.top(1))
	if fault == nil {
		y, fault = m.resolve(m.top(0))
	}
	return x, y, fault
}

// operands is pair for an operator, and checks their types.
func (m *Machine) operands(op code.Op) (x, y value, fault *diag.Diagnostic) {
	x, y, fault = m.pair()
	if fault == nil && !op.Accepts(x.kind, y.kind) {
		fault = m.mismatch(op, op.Wants())
	}
	return x, y, fault
}

func nothing(*Machine, code.Instruction) *diag.Diagnostic { return nil }

func literal(kind code.Type) action {
	return func(m *Machine, in code.Instruction) *diag.Diagnostic {
		return m.replace(0, scalar(kind, m.program.Constants[in.Arg].Bits))
	}
}

func (m *Machine) pushString(in code.Instruction) *diag.Diagnostic {
	return m.replace(0, stringOf(m.program.texts[in.Arg]))
}

func (m *Machine) pushName(in code.Instruction) *diag.Diagnostic {
	return m.replace(0, value{kind: code.Name, slot: in.Arg})
}

func (m *Machine) pushAddress(in code.Instruction) *diag.Diagnostic {
	return m.replace(0, value{item: item{n: int64(in.Arg)}, kind: code.Integer, address: true})
}

func (m *Machine) refer(in code.Instruction) *diag.Diagnostic {
	name := &m.stack[len(m.stack)-1]
	if name.kind != code.Name {
		return m.mismatch(in.Op, wantsName)
	}
	name.kind, name.n = code.Reference, whole
	return nil
}

// count returns the length of a list or a string.
func (m *Machine) count(v value) (int, bool) {
	if v.kind.IsList() {
		return m.variables[v.slot].list.len, true
	}
	return v.text.len(), v.kind == code.String
}

func (m *Machine) index(in code.Instruction) *diag.Diagnostic {
	v, i, fault := m.pair()
	switch length, ok := m.count(v); {
	case fault != nil:
		return fault
	case !ok || i.kind != code.Integer:
		return m.mismatch(in.Op, wantsIndexed)
	case i.n < 0 || i.n >= int64(length):
		return outOfRange(i.n, length)
	case v.kind == code.String:
		return m.replace(2, scalar(code.Char, int64(m.cursor.charAt(v.text, int(i.n)))))
	}
	return m.replace(2, referenceTo(v.slot, i.n))
}

func (m *Machine) length(in code.Instruction) *diag.Diagnostic {
	v, fault := m.resolve(m.top(0))
	if fault != nil {
		return fault
	}
	length, ok := m.count(v)
	if !ok {
		return m.mismatch(in.Op, wantsCounted)
	}
	return m.replace(1, scalar(code.Integer, int64(length)))
}

func (m *Machine) assign(in code.Instruction) *diag.Diagnostic {
	old, v, fault := m.pair()
	if fault != nil {
		return fault
	}
	if m.top(1).kind != code.Reference || old.kind != v.kind {
		return m.mismatch(in.Op, wantsAssigned)
	}
	fault = m.store(m.top(1), v, m.top(0).text.size())
	if fault == nil {
		m.drop(2)
	}
	return fault
}

func (m *Machine) append(in code.Instruction) *diag.Diagnostic {
	to, v, fault := m.pair()
	if fault != nil {
		return fault
	}
	if !to.kind.IsList() || to.kind.Element() != v.kind {
		return m.mismatch(in.Op, wantsAppended)
	}
	target, growth := &m.variables[to.slot], itemSize+v.text.size()
	fault = m.room(growth - m.top(0).text.size())
	if fault != nil {
		return fault
	}
	last := m.pageFor(&target.list, target.list.len)
	last.items, last.texts = append(last.items, v.item), last.texts+v.text.size()
	target.list.len++
	target.list.size += growth
	target.changes++
	m.data += growth
	m.drop(2)
	return nil
}

// cell returns the variable at an address. Where there are addresses, everything is an integer.
func (m *Machine) cell(address int64) (*variable, *diag.Diagnostic) {
	switch {
	case len(m.variables) == 0:
		return nil, diag.NoMemory.New(address)
	case address < 0 || address >= int64(len(m.variables)):
		return nil, diag.BadAddress.New(address, len(m.variables)-1)
	}
	return &m.variables[address], nil
}

func (m *Machine) load(code.Instruction) *diag.Diagnostic {
	cell, fault := m.cell(m.top(0).n)
	if fault != nil {
		return fault
	}
	return m.replace(1, scalar(code.Integer, cell.n))
}

func (m *Machine) storeCell(code.Instruction) *diag.Diagnostic {
	cell, fault := m.cell(m.top(1).n)
	if fault == nil {
		cell.n = m.top(0).n
		m.drop(2)
	}
	return fault
}

func (m *Machine) jump(in code.Instruction) *diag.Diagnostic {
	m.next = m.program.Labels[in.Arg].PC
	return nil
}

func (m *Machine) jumpFalse(in code.Instruction) *diag.Diagnostic {
	v, fault := m.resolve(m.top(0))
	if fault != nil {
		return fault
	}
	if v.kind != code.Boolean {
		return m.mismatch(in.Op, wantsBoolean)
	}
	m.drop(1)
	if v.n == 0 {
		return m.jump(in)
	}
	return nil
}

// signTest returns how a jump of stack code compares a value with zero, and whether it is taken.
func signTest(op code.Op, n int64) (relation string, taken bool) {
	switch op {
	case code.JumpZero:
		return "=", n == 0
	case code.JumpPositive:
		return ">", n > 0
	case code.JumpNegative:
		return "<", n < 0
	}
	return "", false
}

func (m *Machine) jumpOnSign(in code.Instruction) *diag.Diagnostic {
	_, taken := signTest(in.Op, m.top(0).n)
	m.drop(1)
	if taken {
		return m.jump(in)
	}
	return nil
}
