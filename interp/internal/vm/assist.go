package vm

import (
	"math"

	"example.com/ipe/internal/value"
	"example.com/ipe/interp/internal/vm/form"
)

// This file does the usual work on strings and on boxed elements without leaving the fast loop.
// It builds no error: what might fail is left to step, untouched.

// assist runs an instruction that the fast loop's own case could not. It returns the
// next one, or says that the instruction's jump is taken; or it returns nil.
func (m *Machine) assist(in *quickInstr) (next *quickInstr, jumps bool) {
	did := false
	switch in.single {
	case form.Concat:
		return m.quickJoin(in), false
	case form.Less, form.LessEqual, form.Equal, form.NotEqual, form.Label:
		jumps, did = m.compareStrings(in)
	case form.Move:
		did = isBoxed(m.regs[in.b])
		if did {
			m.put(in.a, m.take(in.b))
		}
	case form.Index, form.IndexTwice, form.IndexSpent:
		did = m.quickIndex(in)
	case form.Length, form.LengthSpent:
		did = m.quickLength(in)
	case form.Mod, form.ModConst:
		did = m.wideRemainder(in)
	case form.Store:
		did = m.storeString(in)
	default:
	}
	if !did {
		return nil, false
	}
	return in.next(), jumps
}

func (m *Machine) compareStrings(in *quickInstr) (holds, did bool) {
	a, aIsString := m.stringIn(in.b)
	b, bIsString := m.stringIn(in.c)
	if !aIsString || !bIsString {
		return false, false
	}
	switch in.single {
	case form.Less:
		holds = a < b
	case form.LessEqual:
		holds = a <= b
	default:
		holds = (a == b) == (in.single != form.NotEqual)
	}
	if in.single != form.Label || holds {
		m.release(in.b)
	}
	m.release(in.c)
	return holds, true
}

// wideRemainder takes that of numbers which are not whole, or too large for the loop's way.
func (m *Machine) wideRemainder(in *quickInstr) bool {
	x, divisor := m.regs[in.b], m.regs[in.c]
	fits := math.Abs(x) < 0x1p62 && 1 <= divisor && divisor < 0x1p62
	if fits {
		m.regs[in.a] = float64(int64(x) % int64(divisor))
	}
	return fits
}

func (m *Machine) quickIndex(in *quickInstr) bool {
	index := m.regs[in.c]
	if l, n := m.quickElement(in.b, index); l != nil {
		part := l.at(n).owned()
		m.release(in.b)
		m.put(in.a, part)
		return true
	}
	s, isString := m.stringIn(in.b)
	if !isString {
		return false
	}
	text, n := m.characters.of(s), int(index)-1
	if float64(n+1) != index || uint(n) >= uint(text.count) {
		return false
	}
	if text.marks == nil {
		m.release(in.b)
		m.regs[in.a] = math.Float64frombits(literalBits + uint64(s[n]))
		return true
	}
	part := m.page.copyOf(text.slice(n, n+1))
	m.release(in.b)
	m.put(in.a, part)
	return true
}

func (m *Machine) quickLength(in *quickInstr) bool {
	var length int
	if s, isString := m.stringIn(in.b); isString {
		length = m.characters.of(s).count
	} else if isList(m.regs[in.b]) {
		length = len(m.boxes[in.b].list.items)
	} else {
		return false
	}
	m.release(in.b)
	m.regs[in.a] = float64(length)
	return true
}

// storeString stores a string in a list that has held boxes before.
func (m *Machine) storeString(in *quickInstr) bool {
	l, n := m.quickElement(in.a, m.regs[in.b])
	c := m.peek(in.c)
	if l == nil || l.elements == nil || !m.isWritable(l) || typeOf(c.x) != value.String || !m.fits(c.shortBytes()) {
		return false
	}
	m.set(l, n, c)
	if in.aux == 0 {
		m.release(in.c)
	}
	return true
}

// quickJoin makes a short string, or adds to a long one in place. It does all of "a || b || c" in one go.
func (m *Machine) quickJoin(in *quickInstr) *quickInstr {
	head, headIsString := m.stringIn(in.b)
	tail, tailIsString := m.stringIn(in.c)
	text := m.page.open()
	switch room := m.peek(in.b).buffer(); {
	case tailIsString && room.hasRoomFor(head, tail) && m.fits(len(tail)):
		m.putJoined(in, in, room.add(tail))
		return in.next()
	case len(head)+len(tail) >= shortText:
		return nil
	case headIsString && tailIsString:
		text = append(append(text, head...), tail...)
	case headIsString && m.isJoinedNumber(in.c):
		text = value.AppendNumber(append(text, head...), m.regs[in.c], m.rules.Digits)
	case tailIsString && m.isJoinedNumber(in.b):
		text = append(value.AppendNumber(text, m.regs[in.b], m.rules.Digits), tail...)
	default:
		return nil
	}
	last := in
	for ; m.joinsMore(last) && len(text) < shortText; last = last.next() {
		reg := last.next().c
		if more, isString := m.stringIn(reg); isString && len(more) < shortText {
			text = append(text, more...)
		} else if m.isJoinedNumber(reg) {
			text = value.AppendNumber(text, m.regs[reg], m.rules.Digits)
		} else {
			break
		}
	}
	if !m.fits(len(text)) {
		return nil
	}
	m.putJoined(in, last, m.page.cut(text))
	return last.next()
}

// putJoined ends the joins from one instruction through another.
func (m *Machine) putJoined(first, last *quickInstr, joined cell) {
	m.release(first.b)
	m.release(first.c)
	m.put(last.a, joined)
}

// joinsMore reports whether the next instruction only adds a variable or a constant to the result of a join.
func (m *Machine) joinsMore(in *quickInstr) bool {
	next, roles := in.next(), m.layout.roles
	return next.single == form.Concat && next.b == in.a && roles[in.a] == temporary && roles[next.c] != temporary
}

// isJoinedNumber reports whether a register has a number that the dialect joins to a string.
func (m *Machine) isJoinedNumber(reg int32) bool { return m.rules.Plus && !math.IsNaN(m.regs[reg]) }
