package vm

import (
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// anywhere lets an expression choose the register for its value.
const anywhere int32 = -1

func operandSpan(e tree.Expr) span { return spanOf(tree.Unparen(e)) }

// operand compiles an expression and returns the register that has its value.
func (c *compiler) operand(e tree.Expr) int32 { return c.expr(e, anywhere) }

// waiting is operand for a value that must not change while the next one is computed.
func (c *compiler) waiting(e tree.Expr) int32 {
	reg := c.operand(e)
	if !c.effects {
		return reg
	}
	return c.settled(reg, e)
}

// settled returns a register with the value of another, which no assignment can change.
func (c *compiler) settled(reg int32, e tree.Expr) int32 {
	if c.roles[reg] != named {
		return reg
	}
	return c.move(c.temp(), reg, e)
}

func (c *compiler) move(to, from int32, e tree.Expr) int32 {
	c.emit(instr{op: opMove, a: to, b: from}, origin{whole: spanOf(e), operands: [2]span{operandSpan(e)}})
	return to
}

// into compiles an expression so that its last instruction, and no other, writes a register.
func (c *compiler) into(e tree.Expr, dst int32) {
	used, start := c.used, len(c.code)
	if reg := c.expr(e, dst); reg != dst || len(c.code) == start {
		c.move(dst, reg, e)
	}
	c.used = used
}

// result frees the temporaries above a count, and returns the register for a result.
func (c *compiler) result(dst int32, used int) int32 {
	c.used = used
	if dst == anywhere {
		return c.temp()
	}
	return dst
}

// expr compiles an expression and returns the register that has its value: dst, if an instruction computes it.
func (c *compiler) expr(e tree.Expr, dst int32) int32 {
	switch e := e.(type) {
	case *tree.Name:
		return c.source(e)
	case *tree.Number:
		return c.number(e.Value)
	case *tree.String:
		return c.constant(value.Str(e.Value))
	case *tree.Bool:
		return c.constant(c.tree.Dialect.Bool(e.Value))
	case *tree.Paren:
		return c.expr(e.X, dst)
	case *tree.Unary:
		if e.Op != token.Not {
			return c.unary(e, dst)
		}
	case *tree.Chain:
		if op := e.Links[0].Op; op != token.And && op != token.Or && !op.IsComparison() {
			return c.arithmetic(e, dst)
		}
	case *tree.Choice:
		return c.choose(dst, e, c.used, c.jumpIf(e.Cond, false, false, nil), e.Then, e.Else)
	case *tree.Assign:
		return c.assign(e, true)
	case *tree.Increment:
		return c.increment(e, true)
	case *tree.Call:
		return c.call(e, dst, true)
	case *tree.List:
		return c.list(e, dst)
	case *tree.Index:
		return c.index(e, dst)
	}
	used := c.used
	return c.truth(dst, e, used, c.jumpIf(e, false, false, nil))
}

// choose finishes a choice between two values, given the jumps to the second.
func (c *compiler) choose(dst int32, whole tree.Node, used int, toSecond []int, first, second tree.Expr) int32 {
	dst = c.result(dst, used)
	c.into(first, dst)
	end := c.jump(whole.Range())
	c.land(toSecond...)
	c.into(second, dst)
	c.land(end)
	return dst
}

// truth turns the jumps that a false condition takes into its value.
func (c *compiler) truth(dst int32, whole tree.Node, used int, ifFalse []int) int32 {
	return c.choose(dst, whole, used, ifFalse, &tree.Bool{Span: whole.Range(), Value: true}, &tree.Bool{Span: whole.Range()})
}

func (c *compiler) unary(e *tree.Unary, dst int32) int32 {
	used := c.used
	in := instr{op: opFactorial, b: c.operand(e.X)}
	x, known := c.known(in.b)
	switch {
	case e.Op == token.Minus && known:
		return c.number(-x)
	case e.Op == token.Plus && known:
		return in.b
	case e.Op == token.Minus:
		in.op = opNeg
	case e.Op == token.Plus:
		in.op = opPos
	}
	in.a = c.result(dst, used)
	c.emit(in, origin{whole: spanOf(e), word: spanOf(e.OpSpan), operands: [2]span{operandSpan(e.X)}, kind: e.Op})
	return in.a
}

// linkOrigin returns the origin of the operator at an index of a chain.
func linkOrigin(e *tree.Chain, i int) origin {
	link, left := e.Links[i], operandSpan(e.First)
	if i > 0 {
		left = spanOf(e.Through(e.Links[i-1].X.Range()))
	}
	return origin{
		whole: spanOf(e.Through(link.X.Range())), word: spanOf(link.OpSpan),
		operands: [2]span{left, operandSpan(link.X)}, kind: link.Op,
	}
}

func (c *compiler) arithmetic(e *tree.Chain, dst int32) int32 {
	used := c.used
	left := c.waiting(e.First)
	for i, link := range e.Links {
		right := c.operand(link.X)
		if folded, ok := c.fold(link.Op, left, right); ok {
			left = folded
			continue
		}
		to := anywhere
		if i == len(e.Links)-1 {
			to = dst
		}
		to = c.result(to, used)
		c.emit(instr{op: opcodes[link.Op], a: to, b: left, c: right}, linkOrigin(e, i))
		left = to
	}
	return left
}

func (c *compiler) fold(op token.Kind, left, right int32) (int32, bool) {
	x, knownX := c.known(left)
	y, knownY := c.known(right)
	if !knownX || !knownY || op == token.Concat {
		return 0, false
	}
	result, err := c.tree.Dialect.Arithmetic(op, x, y)
	if err != nil {
		return 0, false
	}
	return c.number(result), true
}

// assign compiles an assignment, and returns the register with its value if that is wanted.
func (c *compiler) assign(e *tree.Assign, wanted bool) int32 {
	if e.Element != nil {
		return c.assignElement(e, wanted)
	}
	reg := c.target(e.Name)
	if e.Op == token.Assign {
		c.into(e.Value, reg)
		return reg
	}
	used := c.used
	in := instr{op: opcodes[e.Op.Applies()], a: reg, b: c.waiting(e.Name), c: c.operand(e.Value)}
	operands := [2]span{spanOf(e.Name), operandSpan(e.Value)}
	c.emit(in, origin{whole: spanOf(e), word: spanOf(e.OpSpan), operands: operands, kind: e.Op})
	c.used = used
	return reg
}

func (c *compiler) increment(e *tree.Increment, wanted bool) int32 {
	if e.Element != nil {
		return c.incrementElement(e)
	}
	result := c.names[e.Name.Variable].reg
	if wanted && !e.Prefix() {
		result = c.move(c.temp(), result, e.Name)
	}
	reg := c.target(e.Name)
	c.emit(instr{op: opcodes[e.Op.Applies()], a: reg, b: reg, c: c.number(1)},
		origin{whole: spanOf(e), word: spanOf(e.OpSpan), operands: [2]span{spanOf(e.Name)}, kind: e.Op})
	return result
}

// jumpIf compiles a condition, and appends the jumps that it takes when it comes
// out as wanted. Negated says that the whole statement's condition is its opposite.
func (c *compiler) jumpIf(e tree.Expr, want, negated bool, jumps []int) []int {
	used := c.used
	defer func() { c.used = used }()
	switch e := tree.Unparen(e).(type) {
	case *tree.Unary:
		if e.Op == token.Not {
			return c.jumpIf(e.X, !want, !negated, jumps)
		}
	case *tree.Chain:
		if op := e.Links[0].Op; op == token.And || op == token.Or {
			return c.shortCircuit(e, want, negated, jumps)
		} else if op.IsComparison() {
			return append(jumps, c.comparisons(e, want, negated))
		}
	}
	in := instr{op: opFalse, a: c.operand(e)}
	if want {
		in.op = opTrue
	}
	return append(jumps, c.emit(in, origin{whole: spanOf(e), operands: [2]span{operandSpan(e)}, holds: want != negated}))
}

func (c *compiler) shortCircuit(e *tree.Chain, want, negated bool, jumps []int) []int {
	decisive := e.Links[0].Op == token.Or // the value of an operand that settles the whole
	var past []int
	operand := e.First
	for _, link := range e.Links {
		if want == decisive {
			jumps = c.jumpIf(operand, decisive, negated, jumps)
		} else {
			past = c.jumpIf(operand, decisive, negated, past)
		}
		operand = link.X
	}
	jumps = c.jumpIf(operand, want, negated, jumps)
	c.land(past...)
	return jumps
}

// comparisons compiles a chain of them and returns the last one's jump. Each earlier one yields a value for the next.
func (c *compiler) comparisons(e *tree.Chain, want, negated bool) int {
	used := c.used
	left := c.waiting(e.First)
	for i := 0; ; i++ {
		last := i == len(e.Links)-1
		in, o := instr{op: opcodes[e.Links[i].Op], a: left, b: c.operand(e.Links[i].X)}, linkOrigin(e, i)
		o.holds = want != negated
		if !want || !last {
			in.op, in.aux = opposites[in.op], isNegated
		}
		jump := c.emit(in, o)
		if last {
			return jump
		}
		left = c.truth(anywhere, o.whole, used, []int{jump})
	}
}
