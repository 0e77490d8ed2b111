package vm

import (
	"math"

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
	opQuo: form.Quo, opDiv: form.Div, opMod: form.Mod, opPow: form.Pow, opConcat: form.Concat,
	opNeg: form.Neg, opPos: form.Number, opSqrt: form.Sqrt, opAbs: form.Abs,
	opTrunc: form.Trunc, opCall: form.Call, opJump: form.Jump, opLess: form.Less,
	opLessEqual: form.LessEqual, opGreater: form.Less, opGreaterEqual: form.LessEqual, opEqual: form.Equal,
	opNotEqual: form.NotEqual, opTrue: form.True, opFalse: form.False, opForPrep: form.ForPrep,
	opForLoop: form.ForLoop, opIndex: form.Index, opLength: form.Length, opStore: form.Store,
	opEnter: form.Enter, opReturn: form.Return,
}

// quickBuiltins are those that take only numbers.
var quickBuiltins = map[value.PlusOp]form.Single{value.Round: form.Round, value.Min: form.Min, value.Max: form.Max}

// A quickInstr has its operands in b and c. In a it has its result or, for a jump, how many bytes
// ahead its target is.
type quickInstr struct {
	form    uint16      // its single form, or a form.Pair that starts with that
	single  form.Single // what it does on its own
	aux     uint8
	a, b, c int32
}

// goesBack is the bit of a jump's aux that makes it tick. Its offset does not tell: a filter lies after all the code.
const goesBack = 1 << 7

// single returns the quick form of the instruction at an index, on its own.
func (l *layout) single(code []instr, pc int) quickInstr {
	in := code[pc]
	out := quickInstr{single: quicks[in.op], aux: in.aux, a: in.a, b: in.b, c: in.c}
	if in.op.jumps() {
		out.a, out.b, out.c = (in.c-int32(pc))*int32(instrSize), in.a, in.b
	}
	if in.back {
		out.aux |= goesBack
	}
	switch in.op {
	case opGreater, opGreaterEqual:
		out.b, out.c = out.c, out.b
	case opEqual:
		if in.aux == isLabel {
			out.single = form.Label
		}
	case opCall:
		if f := value.Functions[in.aux]; f.Random {
			out.single = form.Random
		} else if f.Apply == nil {
			out.single = form.Slow
		}
	case opPos:
		if _, isNumber := l.known(in.b); isNumber {
			out.single = form.Move
		}
	case opPow, opQuo, opDiv, opMod:
		l.useConstant(&out)
	case opIndex:
		out.single = l.indexForm(in, code[pc+1])
	case opLength:
		if l.roles[in.b] == temporary {
			out.single = form.LengthSpent
		}
	case opStore, opBuiltin, opChange:
		l.useOperands(in, &out)
	default:
	}
	// Where the order does not matter, what the instruction before has just computed goes on the left.
	commutes := out.single == form.Add || out.single == form.Mul || out.single == form.Equal || out.single == form.NotEqual
	if commutes && pc > 0 && code[pc-1].a == out.c {
		out.b, out.c = out.c, out.b
	}
	out.form = uint16(out.single)
	return out
}

// useConstant turns an operation into multiplications, if its right operand is a constant that allows it.
func (l *layout) useConstant(out *quickInstr) {
	y, isConstant := l.known(out.c)
	if !isConstant || !hasReciprocal(y) {
		return
	}
	switch fraction, _ := math.Frexp(y); {
	case out.single == form.Pow && y == 2:
		out.single, out.c = form.Mul, out.b
	case out.single == form.Quo && fraction == 0.5: // only a power of two has an exact reciprocal
		out.single, out.c = form.Mul, out.c+1
	case out.single == form.Div:
		out.single = form.DivConst
	case out.single == form.Mod:
		out.single = form.ModConst
	}
}

// hasReciprocal reports whether a constant has its reciprocal in the next register.
func hasReciprocal(x float64) bool { return x >= 2 && isSmallWhole(x) }

// reciprocal returns 1/x, rounded up. Multiplying a whole number below 2^51 by it is off by less than 1/x,
// and never falls short, so truncating the product gives the exact quotient.
func reciprocal(x float64) float64 {
	r := 1 / x
	if math.FMA(r, x, -1) < 0 {
		return math.Nextafter(r, 1)
	}
	return r
}

func (l *layout) indexForm(in, next instr) form.Single {
	switch {
	case l.roles[in.b] == temporary:
		return form.IndexSpent
	case next.op == opIndex && next.b == in.a && next.c != in.a && l.roles[in.a] == temporary:
		return form.IndexTwice
	}
	return form.Index
}

// useOperands chooses the form of an instruction whose operands are in the layout, and brings in those that fit.
func (l *layout) useOperands(in instr, out *quickInstr) {
	if in.op == opStore {
		switch indexes := l.places[in.b].indexes; len(indexes) {
		case 1:
			out.b = indexes[0].reg
		case 2:
			out.single = form.StoreTwice
		default:
			out.single = form.Slow
		}
		return
	}
	args, builtin := l.calls[in.b].args, value.PlusOp(in.aux)
	out.single, out.b, out.c = quickBuiltins[builtin], args[0].reg, args[len(args)-1].reg
	if builtin == value.Append && len(args[0].place.indexes) == 0 {
		out.single = form.Append
	}
}

// quicken returns the quick form of the instruction at an index, paired with the next if it can be.
func (l *layout) quicken(code []instr, pc int) quickInstr {
	out := l.single(code, pc)
	leader := out.single
	if leader == form.Slow || leader > form.LastLeader {
		return out
	}
	pc += leader.Width()
	next, result := l.single(code, pc), code[pc-1].a
	uses := [...]bool{
		form.Neither: true,
		form.Left:    leader.HasResult() && next.b == result,
		form.Right:   leader.HasResult() && next.c == result,
	}
	for i, f := range form.Followers {
		if f.Single == next.single && uses[f.From] {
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
