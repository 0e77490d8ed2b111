package vm

import (
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/value"
	"example.com/ipe/interp/internal/machine"
)

// This file runs the instructions that make lists, and read and write their elements.

// needValues checks that the arguments that are not places have a value.
func (m *Machine) needValues(c *call) machine.Status {
	for i := range c.args {
		if arg := &c.args[i]; arg.place == nil && isUnset(m.regs[arg.reg]) {
			return m.fail(m.unassigned(arg.at), arg.at)
		}
	}
	return done
}

func (m *Machine) makeList(in *instr) machine.Status {
	items := m.layout.calls[in.b]
	if status := m.needValues(items); status != done {
		return status
	}
	bytes, perItem := listSize, registerSize
	for _, item := range items.args {
		if c := m.peek(item.reg); isBoxed(c.x) {
			bytes, perItem = bytes+c.shortBytes(), registerSize+boxSize
		}
	}
	if !m.reserve(bytes + perItem*len(items.args)) {
		return m.outOfMemory(items.whole)
	}
	l := m.newList(len(items.args))
	for _, item := range items.args {
		if x := m.regs[item.reg]; isBoxed(x) || l.elements != nil {
			m.push(l, m.take(item.reg))
		} else {
			l.items = append(l.items, x)
		}
	}
	m.put(in.a, listCell(l))
	return done
}

// lengthOf returns that of a list or a string.
func (m *Machine) lengthOf(c cell) int {
	if c.list != nil {
		return len(c.list.items)
	}
	return m.characters.of(m.stringOf(c)).count
}

// shownWhole returns what is indexed, as written. In "m[i, j]" that may be "m[i", which it closes.
func (m *Machine) shownWhole(s span) string {
	text := m.unit.tree.File.Slice(s.Range())
	if strings.Count(text, "[") > strings.Count(text, "]") {
		text += "]"
	}
	return diag.Excerpt(text)
}

// offset checks an index into a list or a string, and returns it counted from zero.
func (m *Machine) offset(whole cell, i index) (int, machine.Status) {
	x := m.regs[i.reg]
	if whole.list != nil {
		if n := int(x); float64(n) == x && 1 <= n && n <= len(whole.list.items) {
			return n - 1, done
		}
	}
	switch typ := typeOf(whole.x); {
	case typ == 0:
		return 0, m.fail(m.unassigned(i.into), i.into)
	case isUnset(x):
		return 0, m.fail(m.unassigned(i.at), i.at)
	case typ&(value.List|value.String) == 0:
		return 0, m.fail(diag.NotIndexable.New(m.shownWhole(i.into), m.rules.Describe(m.valueOf(whole))), i.into)
	case typeOf(x) != value.Number:
		return 0, m.fail(diag.IndexNotNumber.New(m.shown(i.at), m.rules.Describe(m.get(i.reg))), i.at)
	}
	length := m.lengthOf(whole)
	if n := int(x); float64(n) == x && 1 <= n && n <= length {
		return n - 1, done
	}
	_, fault := m.rules.Offset(x, m.shownWhole(i.into), typeOf(whole.x), length)
	return 0, m.fail(fault, i.at)
}

func (m *Machine) index(in *instr) machine.Status {
	whole, o := m.peek(in.b), m.origin()
	n, status := m.offset(whole, index{reg: in.c, into: o.operands[0], at: o.operands[1]})
	if status != done {
		return status
	}
	var part cell
	if whole.list != nil {
		part = whole.list.at(n).owned()
	} else {
		part = m.page.copyOf(m.characters.of(m.stringOf(whole)).slice(n, n+1))
	}
	m.release(in.b)
	m.put(in.a, part)
	return done
}

// reach checks that a place can be written, and borrows its value.
func (m *Machine) reach(p *place) (cell, machine.Status) {
	c := m.peek(p.root)
	for _, i := range p.indexes {
		if typeOf(c.x) == value.String {
			return cell{}, m.fail(diag.AssignToCharacter.New(m.shownWhole(i.into)), p.whole)
		}
		n, status := m.offset(c, i)
		if status != done {
			return cell{}, status
		}
		c = c.list.at(n)
	}
	return c, done
}

// open makes writable a variable's list, and those that some indexes lead to, and returns the last.
// The indexes have been checked.
func (m *Machine) open(root int32, indexes []index) *list {
	l := m.own(&m.boxes[root].list)
	for _, i := range indexes {
		l = m.own(&l.elements[int(m.regs[i.reg])-1].list)
	}
	return l
}

// openElement is open for the list that has an element, and gives the offset of that too.
func (m *Machine) openElement(p *place) (*list, int) {
	last := len(p.indexes) - 1
	return m.open(p.root, p.indexes[:last]), int(m.regs[p.indexes[last].reg]) - 1
}

func (m *Machine) store(in *instr) machine.Status {
	p := m.layout.places[in.b]
	if status := m.need(value.Any, in.c); status != done {
		return status
	}
	if _, status := m.reach(p); status != done {
		return status
	}
	// The value is held first, so that a list that is stored in itself is copied.
	c := m.peek(in.c).owned()
	l, n := m.openElement(p)
	if !m.reserve(l.costOf(c)) {
		m.discard(c)
		return m.outOfMemory(p.whole)
	}
	m.set(l, n, c)
	if in.aux == 0 {
		m.release(in.c)
	}
	return done
}

// discard drops an owned value.
func (m *Machine) discard(c cell) {
	if c.list != nil {
		m.drop(c.list)
	}
}

// joinLists runs a "||" that has no string. It adds to the first list in place, if nothing else will see that.
func (m *Machine) joinLists(in *instr) machine.Status {
	head, tail, o := m.peek(in.b).list, m.peek(in.c).list, m.origin()
	switch {
	case head == nil && tail == nil:
		return m.fail(diag.JoinWithoutString.New(), o.whole)
	case head == nil:
		return m.fail(diag.JoinListAndElement.New(m.shown(o.operands[0]), m.rules.Describe(m.get(in.b))), o.operands[0])
	case tail == nil:
		return m.fail(diag.JoinListAndElement.New(m.shown(o.operands[1]), m.rules.Describe(m.get(in.c))), o.operands[1])
	}
	more := tail.copySize() - listSize
	switch {
	case head.elements == nil && tail.elements != nil:
		more += boxSize * len(head.items)
	case head.elements != nil && tail.elements == nil:
		more += boxSize * len(tail.items)
	}
	isSpent := in.b == in.a || m.layout.roles[in.b] == temporary
	inPlace := isSpent && m.isWritable(head)
	fits := inPlace && m.reserve(more) || !inPlace && m.reserveInstead(head.copySize()+more, in.a, in.b)
	if !fits {
		return m.outOfMemory(o.whole)
	}
	joined := head
	if inPlace {
		head.holders++
		m.makeRoom(head, len(tail.items))
	} else {
		joined = m.newList(len(head.items) + len(tail.items))
		joined.extend(head)
	}
	joined.extend(tail)
	m.release(in.b)
	m.release(in.c)
	m.put(in.a, listCell(joined))
	return done
}
