package vm

import (
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file compiles lists and their elements.

// A place is a variable or an element of one, with its indexes computed.
type place struct {
	whole   span
	root    int32
	indexes []index
}

// An index is one step from a variable to its element.
type index struct {
	reg  int32
	at   span // the index as written
	into span // what it is an index of
}

func (c *compiler) list(e *tree.List, dst int32) int32 {
	used, items := c.used, &call{whole: spanOf(e)}
	for _, item := range e.Items {
		items.args = append(items.args, argument{reg: c.waiting(item), at: operandSpan(item)})
	}
	in := instr{op: opList, a: c.result(dst, used), b: c.register(items)}
	c.emit(in, origin{whole: spanOf(e)})
	return in.a
}

// indexedBy returns what the index at a position is applied to: "m" or "m[i" of "m[i, j]".
func indexedBy(e *tree.Index, position int) span {
	if position == 0 {
		return operandSpan(e.X)
	}
	return spanOf(e.Through(e.Indexes[position-1].Range()))
}

func (c *compiler) index(e *tree.Index, dst int32) int32 {
	used := c.used
	whole := c.waiting(e.X)
	for i, x := range e.Indexes {
		in := instr{op: opIndex, a: anywhere, b: whole, c: c.operand(x)}
		if i == len(e.Indexes)-1 {
			in.a = dst
		}
		in.a = c.result(in.a, used)
		c.emit(in, origin{whole: spanOf(e), operands: [2]span{indexedBy(e, i), operandSpan(x)}, kind: token.LBracket})
		whole = in.a
	}
	return whole
}

// place compiles the indexes of a place that will be written.
func (c *compiler) place(e tree.Expr) *place {
	element, isElement := e.(*tree.Index)
	if !isElement {
		return &place{whole: spanOf(e), root: c.target(e.(*tree.Name))}
	}
	p := c.place(element.X)
	p.whole = spanOf(e)
	for i, x := range element.Indexes {
		p.indexes = append(p.indexes, index{reg: c.waiting(x), at: operandSpan(x), into: indexedBy(element, i)})
	}
	return p
}

// load compiles the reading of a place whose indexes must stay as they are.
func (c *compiler) load(p *place) int32 {
	whole, dst := p.root, c.temp()
	for _, i := range p.indexes {
		c.emit(instr{op: opIndex, a: dst, b: whole, c: i.reg},
			origin{whole: p.whole, operands: [2]span{i.into, i.at}, kind: token.LBracket})
		whole = dst
	}
	return dst
}

// store compiles the writing of an element. A value that is kept stays in its register too.
func (c *compiler) store(p *place, from int32, value tree.Expr, kept bool) {
	c.places = append(c.places, p)
	c.emit(instr{op: opStore, aux: uint8(btoi(kept)), a: p.root, b: int32(len(c.places) - 1), c: from},
		origin{whole: p.whole, operands: [2]span{operandSpan(value)}})
}

func (c *compiler) assignElement(e *tree.Assign, wanted bool) int32 {
	p := c.place(e.Element)
	if e.Op == token.Assign {
		value := c.operand(e.Value)
		if wanted {
			value = c.settled(value, e.Value) // it may be the very list that changes
		}
		c.store(p, value, e.Value, wanted)
		return value
	}
	sum := c.load(p)
	operands := [2]span{p.whole, operandSpan(e.Value)}
	c.emit(instr{op: opcodes[e.Op.Applies()], a: sum, b: sum, c: c.operand(e.Value)},
		origin{whole: spanOf(e), word: spanOf(e.OpSpan), operands: operands, kind: e.Op})
	c.store(p, sum, e, wanted)
	return sum
}

func (c *compiler) incrementElement(e *tree.Increment) int32 {
	p := c.place(e.Element)
	before, after := c.load(p), c.temp()
	c.emit(instr{op: opcodes[e.Op.Applies()], a: after, b: before, c: c.number(1)},
		origin{whole: spanOf(e), word: spanOf(e.OpSpan), operands: [2]span{p.whole}, kind: e.Op})
	c.store(p, after, e, true)
	if e.Prefix() {
		return after
	}
	return before
}
