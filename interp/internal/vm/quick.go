package vm

import (
	"math"
	"unsafe"

	"example.com/ipe/internal/value"
	"example.com/ipe/interp/internal/vm/form"
)

// This file translates each instruction into the form that the fast loop runs.
//
// A quick instruction stands at the same index as its plain one, and means the same
// for numbers. Its form may also take in the next instruction, which saves a dispatch
// and hands the result over in a processor register. That next instruction stays as
// it is, so a jump may land on it and the loop may stop between the two.

var quicks = [opStyle + 1]form.Single{
	opMove: form.Move, opAdd: form.Add, opSub: form.Sub, opMul: form.Mul,
	opQuo: form.Quo, opDiv: form.Div, opMod: form.Mod, opPow: form.Pow,
	opNeg: form.Neg, opPos: form.Number, opSqrt: form.Sqrt, opAbs: form.Abs,
	opTrunc: form.Trunc, opCall: form.Call, opJump: form.Jump, opLess: form.Less,
	opLessEqual: form.LessEqual, opGreater: form.Less, opGreaterEqual: form.LessEqual, opEqual: form.Equal,
	opNotEqual: form.NotEqual, opTrue: form.True, opFalse: form.False, opForPrep: form.ForPrep,
	opForLoop: form.ForLoop, opIndex: form.Index, opLength: form.Length, opStore: form.Store,
	opEnter: form.Enter, opReturn: form.Return,
}

// A quickInstr has its operands in b and c. In a it has its result or, for a jump, how many instructions ahead its target is.
type quickInstr struct {
	form    uint16 // a form.Single, or a form.Pair
	back    bool
	aux     uint8
	a, b, c int32
}

// single returns the quick form of the instruction at an index, on its own.
func (l *layout) single(code []instr, pc int) (form.Single, quickInstr) {
	in := code[pc]
	q, out := quicks[in.op], quickInstr{back: in.back, aux: in.aux, a: in.a, b: in.b, c: in.c}
	if in.op.jumps() {
		out.a, out.b, out.c = in.c-int32(pc), in.a, in.b
	}
	switch y, constant := l.known(out.c); {
	case in.op == opGreater || in.op == opGreaterEqual:
		out.b, out.c = out.c, out.b
	case in.op == opCall && value.Functions[in.aux].Random:
		q = form.Random
	case in.op == opCall && value.Functions[in.aux].Apply == nil:
		q = form.Slow
	case in.op == opStore && len(l.places[in.b].indexes) == 1:
		out.b = l.places[in.b].indexes[0].reg
	case in.op == opChange && value.PlusOp(in.aux) == value.Append && len(l.calls[in.b].args[0].place.indexes) == 0:
		q, out.c = form.Append, l.calls[in.b].args[1].reg
	case in.op == opStore:
		q = form.StoreDeep
	case in.op == opPow && constant && y == 2:
		q, out.c = form.Mul, out.b
	case in.op == opQuo && constant && hasReciprocal(y):
		q, out.c = form.Mul, in.c+1
	case in.op == opDiv && constant && hasReciprocal(y):
		q = form.DivPow2
	case in.op == opMod && constant && hasReciprocal(y):
		q = form.ModPow2
	}
	// Where the order does not matter, what the instruction before has just computed goes on the left.
	commutes := q == form.Add || q == form.Mul || q == form.Equal || q == form.NotEqual
	if commutes && pc > 0 && code[pc-1].a == out.c {
		out.b, out.c = out.c, out.b
	}
	return q, out
}

// hasReciprocal reports whether a constant is a power of two, by whose reciprocal one may multiply instead of dividing.
func hasReciprocal(x float64) bool {
	fraction, exponent := math.Frexp(x)
	return fraction == 0.5 && 2 <= exponent && exponent <= 62
}

// quicken returns the quick form of the instruction at an index, paired with the next if it can be.
func (l *layout) quicken(code []instr, pc int) quickInstr {
	leader, out := l.single(code, pc)
	out.form = uint16(leader)
	if leader == form.Slow || leader > form.LastLeader {
		return out
	}
	q, next := l.single(code, pc+1)
	result := out.a
	movesAnother := q == form.Move && next.a != result
	rotates := movesAnother && code[pc+2].op == opMove && code[pc+2].b == result
	if rotates {
		result = code[pc+2].a
		q, next = l.single(code, pc+3)
	}
	uses := [...]bool{form.Neither: true, form.Left: next.b == result, form.Right: next.c == result}
	for i, f := range form.Followers {
		if f.Rotates == rotates && (f.Single == q || f.Single == form.Slow) && uses[f.From] {
			out.form = form.Pair(leader, i)
		}
	}
	return out
}

// quickenAll translates code, and checks that the fast loop cannot leave it or the registers.
func (l *layout) quickenAll(code []instr) []quickInstr {
	out := make([]quickInstr, len(code))
	l.requicken(out, code, 0, len(code))
	return out
}

// requicken translates again the instructions that depend on those from one index up to another.
func (l *layout) requicken(out []quickInstr, code []instr, from, to int) {
	for pc := max(from-3, 0); pc < min(to+1, len(code)); pc++ {
		in := code[pc]
		_ = code[pc+btoi(quicks[in.op] != form.Slow && in.op != opJump)]
		if in.op.jumps() {
			_, _, _ = l.initial[in.a], l.initial[in.b], code[in.c]
		} else if quicks[in.op] != form.Slow {
			_, _ = l.initial[in.a], l.initial[in.c]
			if in.op != opEnter && in.op != opStore { // their b is no register
				_ = l.initial[in.b]
			}
		}
		out[pc] = l.quicken(code, pc)
	}
}

func btoi(b bool) int {
	if b {
		return 1
	}
	return 0
}

// The fast loop reaches registers and instructions without bounds checks, which
// would take a third of its time. requicken has made those checks once and for all.

type registers struct{ first *float64 }

func (r registers) at(i int32) *float64 {
	return (*float64)(unsafe.Add(unsafe.Pointer(r.first), 8*uintptr(uint32(i))))
}

const instrSize = int(unsafe.Sizeof(quickInstr{}))

func (in *quickInstr) next() *quickInstr {
	return (*quickInstr)(unsafe.Add(unsafe.Pointer(in), instrSize))
}

func (in *quickInstr) target() *quickInstr {
	return (*quickInstr)(unsafe.Add(unsafe.Pointer(in), int(in.a)*instrSize))
}

// runFast runs the fast loop from the machine's PC, and reports whether the clock ran out.
func (m *Machine) runFast() (yielded bool) {
	start := &m.quick[m.pc]
	if start.form == uint16(form.Slow) {
		return false
	}
	stop, yielded := m.fast(start, registers{&m.regs[0]})
	m.pc += int(uintptr(unsafe.Pointer(stop))-uintptr(unsafe.Pointer(start))) / instrSize
	return yielded
}

// quickElement returns the list of a register and the offset of an index into it, or nil if they are not that.
func (m *Machine) quickElement(r registers, whole int32, index float64) (*list, int) {
	if !isList(*r.at(whole)) {
		return nil, 0
	}
	l, n := m.boxes[whole].list, int(index)-1
	if float64(n+1) != index || uint(n) >= uint(len(l.items)) {
		return nil, 0
	}
	return l, n
}

// quickStore stores a number or an atom over another in a nested list, if nothing has to be copied for that.
func (m *Machine) quickStore(p *place, x float64) bool {
	if !isList(m.regs[p.root]) {
		return false
	}
	l := m.boxes[p.root].list
	for i := 0; ; i++ {
		index := m.regs[p.indexes[i].reg]
		n := int(index) - 1
		if !m.isWritable(l) || float64(n+1) != index || uint(n) >= uint(len(l.items)) {
			return false
		}
		if i == len(p.indexes)-1 {
			if isBoxed(l.items[n]) {
				return false
			}
			l.items[n] = x
			return true
		}
		if !isList(l.items[n]) {
			return false
		}
		l = l.elements[n].list
	}
}

// Adding and subtracting rounder rounds a number below 2^51 to a whole one.
const rounder = 0x1.8p52
