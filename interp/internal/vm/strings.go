package vm

import (
	"math"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/value"
	"example.com/ipe/interp/internal/machine"
)

// A text is a string in a register.
//
// A long one that was made by joining keeps the buffer that it is the start of.
// If nothing has been put after it there, the next join writes in place, which
// no other string can see. That makes "s := s || 'x'" take constant time.
type text struct {
	s      string
	buffer *strings.Builder
}

// shortText is the length below which copying is cheaper than keeping a buffer.
const shortText = 64

func (t text) size() int {
	if t.buffer != nil {
		return max(len(t.s), t.buffer.Cap())
	}
	return len(t.s)
}

func (t text) join(tail string) text {
	if len(t.s)+len(tail) < shortText || len(tail) > len(t.s) {
		return text{s: t.s + tail}
	}
	// After going back in time, what is joined is often there already.
	if t.buffer != nil && strings.HasPrefix(t.buffer.String()[len(t.s):], tail) {
		return text{t.buffer.String()[:len(t.s)+len(tail)], t.buffer}
	}
	if t.buffer == nil || t.buffer.Len() != len(t.s) {
		t.buffer = &strings.Builder{}
		t.buffer.Grow(len(t.s) + len(tail))
		t.buffer.WriteString(t.s)
	}
	t.buffer.WriteString(tail)
	t.s = t.buffer.String()
	return t
}

// appendInPlace does "s := s || 'x'" if that is only a write at the end of its buffer, and reports whether it did.
func (m *Machine) appendInPlace(in instr) bool {
	t := &m.texts[in.a]
	if in.a != in.b || t.buffer == nil || math.Float64bits(m.regs[in.a]) != stringBits || !isLiteral(m.regs[in.c]) {
		return false
	}
	tail := m.textOf(in.c).s
	if t.buffer.Len() != len(t.s) || m.textBytes+len(tail) > m.maxData {
		return false
	}
	t.buffer.WriteString(tail)
	t.s, m.textBytes = t.buffer.String(), m.textBytes+len(tail)
	return true
}

func typeOf(x float64) value.Type {
	switch bits := math.Float64bits(x); {
	case bits-unsetBits >= 1<<32:
		return value.Number
	case bits == unsetBits:
		return 0
	case bits|1 == trueBits:
		return value.Logical
	}
	return value.String
}

// textOf returns the string in a register that holds one.
func (m *Machine) textOf(reg int32) text {
	if x := m.regs[reg]; isLiteral(x) {
		return text{s: m.layout.literals[math.Float64bits(x)-literalBits]}
	}
	return m.texts[reg]
}

// get returns the value of a register, which is the zero Value if it has none.
func (m *Machine) get(reg int32) value.Value {
	x := m.regs[reg]
	v := value.Value{Type: typeOf(x)}
	switch {
	case v.Type == value.Number:
		v.Num = x
	case v.Type == value.String:
		v.Str = m.textOf(reg).s
	case math.Float64bits(x) == trueBits:
		v.Num = 1
	}
	return v
}

// room makes sure that a register can take a string of a length, in place of what it has and of the temporaries that are spent.
func (m *Machine) room(reg int32, length int, spent ...int32) machine.Status {
	if m.textBytes-len(m.texts[reg].s)+length <= m.maxData {
		return machine.Stepped
	}
	m.sweep()
	need := m.textBytes - len(m.texts[reg].s) + length
	for _, temp := range spent {
		if temp != reg && m.layout.roles[temp] == temporary {
			need -= len(m.texts[temp].s)
		}
	}
	if need > m.maxData {
		return m.fail(diag.OutOfMemory.New(m.maxData>>20), m.origin().whole)
	}
	return machine.Stepped
}

// setText puts a string in a register, after room has allowed it, and empties the temporaries that are spent.
func (m *Machine) setText(reg int32, t text, spent ...int32) {
	m.release(spent...)
	m.textBytes += len(t.s) - len(m.texts[reg].s)
	m.regs[reg], m.texts[reg] = math.Float64frombits(stringBits), t
}

// release empties those of some registers that are temporaries with a string, so that they count for nothing.
func (m *Machine) release(regs ...int32) {
	for _, reg := range regs {
		if m.layout.roles[reg] == temporary && m.texts[reg].s != "" {
			m.textBytes -= len(m.texts[reg].s)
			m.texts[reg] = text{}
		}
	}
}

// sweep drops the texts that numbers have replaced, and counts the rest.
func (m *Machine) sweep() {
	m.textBytes = 0
	for reg, x := range m.regs {
		if math.Float64bits(x) != stringBits {
			m.texts[reg] = text{}
		} else {
			m.textBytes += len(m.texts[reg].s)
		}
	}
}
