package vm

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/value"
	"example.com/ipe/interp/internal/machine"
)

// This file joins strings, whatever the operands are. Their room is in buffers.go.

func (m *Machine) concat(in *instr) machine.Status {
	takes := value.String
	if m.rules.Plus {
		takes = value.Any
	}
	if status := m.need(takes, in.b, in.c); status != done {
		return status
	}
	if (typeOf(m.regs[in.b])|typeOf(m.regs[in.c]))&value.String == 0 {
		return m.joinLists(in)
	}
	head := m.peek(in.b)
	start, fits := m.written(head)
	tail, tailFits := m.written(m.peek(in.c))
	if !fits || !tailFits {
		return m.outOfMemory(m.origin().whole)
	}
	room := head.buffer()
	if room.hasRoomFor(start, tail) {
		fits = m.reserve(len(tail))
	} else {
		fits = m.reserveInstead(len(start)+len(tail), in.a, in.b, in.c)
	}
	if !fits {
		return m.outOfMemory(m.origin().whole)
	}
	m.release(in.b)
	m.release(in.c)
	m.put(in.a, room.join(start, tail, m.maxData))
	return done
}

// written returns a value as a write shows it, unless that would be over the limit on memory.
func (m *Machine) written(c cell) (text string, fits bool) {
	switch typeOf(c.x) {
	case value.String:
		return m.stringOf(c), true
	case value.List:
		return m.writtenList(c.list)
	}
	m.buf = m.rules.Append(m.buf[:0], m.valueOf(c))
	return string(m.buf), true
}

// putString gives a register a new string, if there is room for it.
func (m *Machine) putString(reg int32, s string) machine.Status {
	if !m.reserveInstead(len(s), reg) {
		return m.outOfMemory(m.origin().whole)
	}
	m.put(reg, stringCell(s))
	return done
}

func (m *Machine) outOfMemory(at span) machine.Status {
	return m.fail(diag.OutOfMemory.New(m.maxData>>20), at)
}
