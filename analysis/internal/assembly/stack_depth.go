package assembly

import (
	"math"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/stackcode"
)

const (
	// unbounded is the depth after a loop that may make the stack grow.
	unbounded = math.MaxInt32 / 2
	// mostRaises is how many times an instruction's depth may be raised before it is taken to be unbounded. It
	// keeps the time linear.
	mostRaises = 8
)

// checkDepth reports each instruction that finds too few values on every path that reaches it.
func checkDepth(p *stackcode.Program, report func(*diag.Diagnostic)) {
	deepest := make([]int32, len(p.Code)+1) // on arriving
	raises := make([]uint8, len(p.Code)+1)  // 0 if it is never reached
	var pending []int
	arrive := func(pc int, depth int32) {
		if pc == len(p.Code) || raises[pc] > 0 && depth <= deepest[pc] {
			return
		}
		raises[pc]++
		if raises[pc] > mostRaises || depth > unbounded {
			depth = unbounded
		}
		deepest[pc], pending = depth, append(pending, pc)
	}
	for arrive(0, 0); len(pending) > 0; {
		pc := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		in, depth := p.Code[pc], deepest[pc]
		if depth < unbounded {
			// After an underflow it goes on as if the values had been there, so that one mistake is one error.
			depth = max(0, depth-int32(in.Op.Pops())) + int32(in.Op.Pushes())
		}
		if in.Op.Operand() == lang.LabelOperand && in.Op != stackcode.Mark {
			arrive(p.Labels[in.Arg].PC, depth)
		}
		if in.Op != stackcode.Jump && in.Op != stackcode.Goto {
			arrive(pc+1, depth)
		}
	}
	for pc, in := range p.Code {
		if raises[pc] > 0 && int(deepest[pc]) < in.Op.Pops() {
			report(diag.StackUnderflow.At(in.Span(), in.Op, in.Op.Pops(), deepest[pc]))
		}
	}
}
