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
	case form.Length:
		did = m.quickLength(in)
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
	part := text.slice(n, n+1)
	m.release(in.b)
	m.putStaged(in.a, &part)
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
	if m.appendInPlace(in.a, in.b, in.c) {
		return in.next()
	}
	m.buf = m.buf[:0]
	anyString := (typeOf(m.regs[in.b])|typeOf(m.regs[in.c]))&value.String != 0
	if !anyString || !m.addShort(in.b) || !m.addShort(in.c) {
		return nil
	}
	last := in
	for m.joinsMore(last) && m.addShort(last.next().c) {
		last = last.next()
	}
	if !m.fits(len(m.buf)) {
		return nil
	}
	m.release(in.b)
	m.release(in.c)
	if b := &m.boxes[last.a]; b.list == nil && b.buffer == nil {
		m.regs[last.a], b.s = someString, string(m.buf)
	} else {
		m.put(last.a, stringCell(string(m.buf)))
	}
	return last.next()
}

// joinsMore reports whether the next instruction only adds a variable or a constant to the result of a join.
func (m *Machine) joinsMore(in *quickInstr) bool {
	next, roles := in.next(), m.layout.roles
	return next.single == form.Concat && next.b == in.a && roles[in.a] == temporary && roles[next.c] != temporary
}

// addShort adds an operand of a join to the machine's buffer, unless that would make a long string of it.
func (m *Machine) addShort(reg int32) bool {
	if s, isString := m.stringIn(reg); isString && len(m.buf)+len(s) < shortText {
		m.buf = append(m.buf, s...)
		return true
	}
	if x := m.regs[reg]; m.rules.Plus && !math.IsNaN(x) && len(m.buf) < shortText {
		m.buf = value.AppendNumber(m.buf, x, m.rules.Digits)
		return true
	}
	return false
}
