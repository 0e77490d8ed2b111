package vm

import (
	"math"
	"unsafe"

	"example.com/ipe/internal/value"
)

// This file translates each instruction into the form that the fast loop runs.
//
// A quick instruction stands at the same index as its plain one, and means the same
// for numbers. Its form may also take in the next instruction, which saves a dispatch
// and hands the result over in a processor register. That next instruction stays as
// it is, so a jump may land on it and the loop may stop between the two.

// A quick is the work of one instruction on numbers.
type quick uint8

const (
	qSlow quick = iota // left to step
	qMove
	qAdd
	qSub
	qMul
	qQuo
	qDiv
	qMod
	qDivPow2 // by a constant power of two, whose reciprocal is in the next register
	qModPow2
	qNeg
	qNumber
	qSqrt
	qAbs
	qTrunc
	qCall
	qRandom
	qPow
	qJump
	qLess
	qLessEqual
	qEqual
	qNotEqual
	qTrue
	qFalse
	qForPrep
	qForLoop
	quickCount

	lastLeader = qModPow2 // the forms from qMove up to this one can lead a pair
)

var quicks = [opStyle + 1]quick{
	opMove: qMove, opAdd: qAdd, opSub: qSub, opMul: qMul, opQuo: qQuo, opDiv: qDiv, opMod: qMod, opPow: qPow,
	opNeg: qNeg, opPos: qNumber, opSqrt: qSqrt, opAbs: qAbs, opTrunc: qTrunc, opCall: qCall,
	opJump: qJump, opLess: qLess, opLessEqual: qLessEqual, opGreater: qLess, opGreaterEqual: qLessEqual,
	opEqual: qEqual, opNotEqual: qNotEqual, opTrue: qTrue, opFalse: qFalse, opForPrep: qForPrep, opForLoop: qForLoop,
}

// A side says which operand of an instruction is the result of the one before.
type side uint8

const (
	neither side = iota
	left
	right
)

// A follower is what can come second in a pair.
type follower struct {
	quick
	from    side
	rotates bool // two moves come first, the second of the leader's result: "t := a + b; a := b; b := t"
}

var followers = [...]follower{
	{quick: qSlow, rotates: true}, {quick: qNotEqual, from: left, rotates: true}, {quick: qLess, from: right, rotates: true},
	{quick: qMove}, {quick: qMove, from: left},
	{quick: qAdd}, {quick: qAdd, from: left}, {quick: qMul}, {quick: qMul, from: left},
	{quick: qSub}, {quick: qSub, from: left}, {quick: qSub, from: right},
	{quick: qQuo, from: left}, {quick: qQuo, from: right}, {quick: qMod, from: left},
	{quick: qLess}, {quick: qLess, from: left}, {quick: qLess, from: right},
	{quick: qLessEqual}, {quick: qLessEqual, from: left}, {quick: qLessEqual, from: right},
	{quick: qEqual}, {quick: qEqual, from: left}, {quick: qNotEqual}, {quick: qNotEqual, from: left},
	{quick: qJump}, {quick: qTrue}, {quick: qFalse}, {quick: qForLoop},
}

// pairForm numbers the pairs after the single forms.
func pairForm(leader quick, follower int) uint16 {
	return uint16(int(quickCount) + int(leader-qMove)*len(followers) + follower)
}

// A quickInstr has its operands in b and c. In a it has its result or, for a jump, how many instructions ahead its target is.
type quickInstr struct {
	form    uint16 // a quick, or a pair
	back    bool
	aux     uint8
	a, b, c int32
}

// single returns the quick form of the instruction at an index, on its own.
func (l *layout) single(code []instr, pc int) (quick, quickInstr) {
	in := code[pc]
	q, out := quicks[in.op], quickInstr{back: in.back, aux: in.aux, a: in.a, b: in.b, c: in.c}
	if in.op.jumps() {
		out.a, out.b, out.c = in.c-int32(pc), in.a, in.b
	}
	switch y, constant := l.known(out.c); {
	case in.op == opGreater || in.op == opGreaterEqual:
		out.b, out.c = out.c, out.b
	case in.op == opCall && value.Functions[in.aux].Random:
		q = qRandom
	case in.op == opCall && value.Functions[in.aux].Apply == nil:
		q = qSlow
	case in.op == opPow && constant && y == 2:
		q, out.c = qMul, out.b
	case in.op == opQuo && constant && hasReciprocal(y):
		q, out.c = qMul, in.c+1
	case in.op == opDiv && constant && hasReciprocal(y):
		q = qDivPow2
	case in.op == opMod && constant && hasReciprocal(y):
		q = qModPow2
	}
	// Where the order does not matter, what the instruction before has just computed goes on the left.
	if commutes := q == qAdd || q == qMul || q == qEqual || q == qNotEqual; commutes && pc > 0 && code[pc-1].a == out.c {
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
	if leader == qSlow || leader > lastLeader {
		return out
	}
	q, next := l.single(code, pc+1)
	result, rotates := out.a, q == qMove && next.a != out.a && code[pc+2].op == opMove && code[pc+2].b == out.a
	if rotates {
		result = code[pc+2].a
		q, next = l.single(code, pc+3)
	}
	uses := [...]bool{neither: true, left: next.b == result, right: next.c == result}
	for i, f := range followers {
		if f.rotates == rotates && (f.quick == q || f.quick == qSlow) && uses[f.from] {
			out.form = pairForm(leader, i) // a later one hands more over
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
		_ = code[pc+btoi(quicks[in.op] != qSlow && in.op != opJump)]
		if in.op.jumps() {
			_, _, _ = l.initial[in.a], l.initial[in.b], code[in.c]
		} else if quicks[in.op] != qSlow {
			_, _, _ = l.initial[in.a], l.initial[in.b], l.initial[in.c]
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
	if start.form == uint16(qSlow) {
		return false
	}
	stop, yielded := m.fast(start, registers{&m.regs[0]})
	m.pc += int(uintptr(unsafe.Pointer(stop))-uintptr(unsafe.Pointer(start))) / instrSize
	return yielded
}

// Adding and subtracting rounder rounds a number below 2^51 to a whole one.
const rounder = 0x1.8p52
