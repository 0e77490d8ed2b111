package vm

import (
	"math"

	"example.com/ipe/internal/value"
)

// This file moves values in and out of registers, and keeps the counts of the lists as it does.

// A box is what a boxed value has beside its bits: a string, or else a list.
type box struct {
	s    string
	list *list
}

// A cell is a whole value on its way from one place to another. One that is owned counts as a holder of its
// list, and must be put somewhere or dropped. One that is borrowed is only valid until its holder changes.
//
// Go keeps a struct of four words in processor registers. One more would send each copy through memory.
type cell struct {
	x float64
	box
}

var (
	noValue    = math.Float64frombits(unsetBits)
	someString = math.Float64frombits(stringBits)
	someList   = math.Float64frombits(listBits)
)

func stringCell(s string) cell {
	if atom, isCharacter := characterAtom(s); isCharacter {
		return cell{x: atom}
	}
	return cell{someString, box{s: s}}
}

func listCell(l *list) cell { return cell{someList, box{list: l}} }

// owned returns a borrowed cell as one more holder.
func (c cell) owned() cell {
	if c.list != nil {
		c.list.holders++
	}
	return c
}

// peek borrows the value of a register.
func (m *Machine) peek(reg int32) cell {
	x := m.regs[reg]
	if !isBoxed(x) {
		return cell{x: x}
	}
	return cell{x, m.boxes[reg]}
}

// take returns the value of an operand, owned. A temporary is spent, so it hands over its own.
func (m *Machine) take(reg int32) cell {
	if isBoxed(m.regs[reg]) && m.layout.roles[reg] == temporary {
		return m.takeOut(reg)
	}
	return m.peek(reg).owned()
}

// takeOut returns the value of a register, owned. If that is boxed, the register is left with none.
func (m *Machine) takeOut(reg int32) cell {
	c := m.peek(reg)
	if isBoxed(c.x) {
		m.regs[reg], m.boxes[reg] = noValue, box{}
	}
	return c
}

// put gives a register an owned value.
func (m *Machine) put(reg int32, c cell) {
	old := m.boxes[reg].list
	m.regs[reg], m.boxes[reg] = c.x, c.box
	if old != nil {
		m.drop(old)
	}
}

// putBox is the half of put that fills the box. Go would not inline it, so put and empty spell it out.
func (m *Machine) putBox(to *box, b box) {
	old := to.list
	*to = b
	if old != nil {
		m.drop(old)
	}
}

// release empties an operand that is a temporary with a box, so that it holds nothing once it is spent.
func (m *Machine) release(reg int32) {
	if m.layout.roles[reg] == temporary {
		m.empty(reg)
	}
}

// empty is apart from release so that the compiler inlines that.
//
//go:noinline
func (m *Machine) empty(reg int32) {
	if x, b := &m.regs[reg], boxesOf(m.boxes).at(reg); isBoxed(*x) {
		old := b.list
		*x, *b = noValue, box{}
		if old != nil {
			m.drop(old)
		}
	}
}

// dropLeftovers empties the boxes whose registers the fast loop has given a number since.
func (m *Machine) dropLeftovers() {
	for reg, x := range m.regs {
		if !isBoxed(x) && m.boxes[reg] != (box{}) {
			m.put(int32(reg), cell{x: x})
		}
	}
}

// stringOf returns the string of a cell that has one.
func (m *Machine) stringOf(c cell) string {
	if isLiteral(c.x) {
		return m.layout.texts[math.Float64bits(c.x)-literalBits]
	}
	return c.s
}

// stringIn returns the string of a register, or false if it holds something else.
func (m *Machine) stringIn(reg int32) (string, bool) {
	bits := math.Float64bits(m.regs[reg])
	if index := bits - literalBits; index < uint64(len(m.layout.texts)) {
		return m.layout.texts[index], true
	}
	if bits>>32 != stringTag {
		return "", false
	}
	return m.boxes[reg].s, true
}

// get returns the value of a register, which is the zero Value if it has none.
func (m *Machine) get(reg int32) value.Value { return m.valueOf(m.peek(reg)) }

// briefList is how many bytes of a list's literal are worked out for a message.
const briefList = 200

func (m *Machine) valueOf(c cell) value.Value {
	v := value.Value{Type: typeOf(c.x)}
	switch {
	case v.Type == value.Number:
		v.Num = c.x
	case v.Type == value.String:
		v.Str = m.stringOf(c)
	case v.Type == value.List:
		v.Num, v.Str = float64(len(c.list.items)), m.listLiteral(c.list, briefList)
	case math.Float64bits(c.x) == trueBits:
		v.Num = 1
	}
	return v
}
