package vm

import (
	"math"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/pages"
	"example.com/ipe/internal/value"
	"example.com/ipe/interp/internal/machine"
)

// This file joins strings.
//
// A long one that was made by joining keeps the buffer that it is the start of.
// If nothing has been put after it there, the next join writes in place, which
// no other string can see. That makes "s := s || 'x'" take constant time.

// shortText is the length below which copying is cheaper than keeping a buffer.
const shortText = 64

// capacity returns the bytes of a string's buffer.
func (b box) capacity() int {
	if b.buffer == nil {
		return 0
	}
	return b.buffer.Cap()
}

// hasRoomFor reports whether a tail can be written right after the string.
func (b box) hasRoomFor(tail string) bool {
	return b.buffer != nil && b.buffer.Len() == len(b.s) && len(b.s)+len(tail) <= b.buffer.Cap()
}

// join returns the string with a tail. Its buffer does not grow past a limit.
func (b box) join(tail string, limit int) box {
	switch size := len(b.s) + len(tail); {
	case b.hasRoomFor(tail):
	case size < shortText || len(tail) >= len(b.s) && size < pages.Large:
		return box{element: element{s: b.s + tail}}
	case b.buffer != nil && strings.HasPrefix(b.buffer.String()[len(b.s):], tail):
		// After going back in time, what is joined is often there already.
		b.s = b.buffer.String()[:len(b.s)+len(tail)]
		return b
	case b.buffer == nil || b.buffer.Len() != len(b.s):
		b.buffer = &strings.Builder{}
		pages.Refill(b.buffer, b.s, size)
	case size >= pages.Large:
		pages.Refill(b.buffer, b.s, machine.Grown(len(b.s), len(tail), limit))
	}
	b.buffer.WriteString(tail)
	b.s = b.buffer.String()
	return b
}

// appendInPlace does "s := s || t" if that is only a write at the end of its buffer, and reports whether it did.
func (m *Machine) appendInPlace(to, head, tail int32) bool {
	b := &m.boxes[to]
	if to != head || b.buffer == nil || math.Float64bits(m.regs[to]) != stringBits {
		return false
	}
	text, isString := m.stringIn(tail)
	if !isString || !b.hasRoomFor(text) || !m.fits(len(text)) {
		return false
	}
	b.buffer.WriteString(text)
	b.s = b.buffer.String()
	m.release(tail)
	return true
}

func (m *Machine) concat(in instr) machine.Status {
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
	joined := box{element{s: start}, head.buffer}
	if joined.hasRoomFor(tail) {
		fits = m.reserve(len(tail))
	} else {
		fits = m.reserveInstead(len(start)+len(tail), in.a, in.b, in.c)
	}
	if !fits {
		return m.outOfMemory(m.origin().whole)
	}
	m.release(in.b)
	m.release(in.c)
	m.put(in.a, cell{someString, joined.join(tail, m.maxData)})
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
