package vm

import (
	"math"

	"example.com/ipe/internal/value"
)

// fast runs the instructions that work on numbers, from pc, for as long as all goes well.
// It returns the first instruction that it cannot do, untouched, or the target of the
// backward jump at which the clock ran out. It only saves time: step does all that it does.
func (m *Machine) fast(pc int) (_ int, yielded bool) {
	code, r, clock, tolerance := m.live, m.regs, m.clock, m.tolerance
	for {
		in := &code[pc]
		var x float64
		switch in.op {
		case opMove:
			if x = r[in.b]; isLogical(x) {
				goto store
			}
		case opAdd:
			x = r[in.b] + r[in.c]
		case opSub:
			x = r[in.b] - r[in.c]
		case opMul:
			x = r[in.b] * r[in.c]
		case opQuo:
			x = r[in.b] / r[in.c]
			if x-x != 0 {
				return pc, false
			}
		case opDiv:
			x = math.Trunc(r[in.b] / r[in.c])
			if x-x != 0 {
				return pc, false
			}
		case opMod:
			a, b := r[in.b], r[in.c]
			if !(a >= 0 && a < 1<<63 && b >= 1 && b < 1<<63) {
				return pc, false
			}
			x = float64(remainder(int64(a), int64(b)))
		case opNeg:
			x = -r[in.b]
		case opPos:
			x = r[in.b]
		case opSqrt:
			x = math.Sqrt(r[in.b])
		case opAbs:
			x = math.Abs(r[in.b])
		case opTrunc:
			x = math.Trunc(r[in.b])

		case opJump:
			goto jump
		case opLess:
			if a, b := r[in.a], r[in.b]; a < b {
				goto jump
			} else if a >= b {
				goto next
			}
			return pc, false
		case opLessEqual:
			if a, b := r[in.a], r[in.b]; a <= b {
				goto jump
			} else if a > b {
				goto next
			}
			return pc, false
		case opGreater:
			if a, b := r[in.a], r[in.b]; a > b {
				goto jump
			} else if a <= b {
				goto next
			}
			return pc, false
		case opGreaterEqual:
			if a, b := r[in.a], r[in.b]; a >= b {
				goto jump
			} else if a < b {
				goto next
			}
			return pc, false
		case opEqual:
			if d := math.Abs(r[in.a] - r[in.b]); d < tolerance {
				goto jump
			} else if d >= tolerance {
				goto next
			}
			return pc, false
		case opNotEqual:
			if d := math.Abs(r[in.a] - r[in.b]); d >= tolerance {
				goto jump
			} else if d < tolerance {
				goto next
			}
			return pc, false
		case opTrue, opFalse:
			a := r[in.a]
			if a != a && !isLogical(a) {
				return pc, false
			}
			if (a != 0 && math.Float64bits(a) != falseBits) == (in.op == opTrue) {
				goto jump
			}
			goto next
		case opForPrep:
			x, limit, step := r[in.b+2], r[in.b], r[in.b+1]
			if !(step > 0 && x <= limit || step < 0 && x >= limit) {
				return pc, false
			}
			r[in.a] = x
			goto next
		case opForLoop:
			limit, step := r[in.b], r[in.b+1]
			if x = r[in.a] + step; step > 0 && x <= limit || step < 0 && x >= limit {
				r[in.a] = x
				goto jump
			}
			if in.aux == 1 {
				return pc, false
			}
		default:
			return pc, false
		}
		if x != x {
			return pc, false
		}
	store:
		r[in.a] = x
	next:
		pc++
		continue
	jump:
		if pc = int(in.c); in.back && clock.Tick() {
			return pc, true
		}
	}
}

// remainder returns a % b for a ≥ 0 and b > 0. Processors divide 32 bits faster than 64.
func remainder(a, b int64) int64 {
	switch {
	case b&(b-1) == 0:
		return a & (b - 1)
	case (a|b)>>32 == 0:
		return int64(uint32(a) % uint32(b))
	}
	return a % b
}

// quick does, with no ceremony, the commonest instructions that need a call, and reports whether it did.
func (m *Machine) quick(in *instr) bool {
	var x float64
	switch r := m.regs; in.op {
	case opCall:
		apply := value.Functions[in.aux].Apply
		if x = r[in.b]; apply == nil || x != x {
			return false
		}
		x = apply(x)
	case opPow:
		if r[in.b] != r[in.b] || r[in.c] != r[in.c] {
			return false
		}
		x = value.Power(r[in.b], r[in.c])
	default:
		return false
	}
	if x-x != 0 {
		return false
	}
	m.regs[in.a] = x
	return true
}
