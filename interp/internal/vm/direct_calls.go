package vm

import "math"

// This file makes the linked calls of a subprogram that has no other in progress. Its
// registers are free, so each value goes straight from the caller's to them, and back.

func (m *Machine) enterDirect(r registers, c *call) *quickInstr {
	anyBoxed := false
	for _, p := range c.passings {
		bits := *r.bits(p.from)
		if p.mode == lentElement {
			element := m.writableElement(bits, p.from, *r.at(p.index))
			if element == nil || isBoxed(*element) || m.data > m.maxData {
				return nil
			}
			bits = math.Float64bits(*element)
		}
		switch {
		case isPlain(bits):
			*r.bits(p.to) = bits // if the call is not made after all, nothing reads it
		case bits == unsetBits:
			return nil
		default:
			anyBoxed = true
		}
	}
	if anyBoxed {
		return m.passBoxes(r, c)
	}
	return m.pushLinked(frame{call: c, ticks: m.clock.Ticks, plain: true})
}

// passBoxes ends a call whose other values have been passed.
func (m *Machine) passBoxes(r registers, c *call) *quickInstr {
	boxes := boxesOf(m.boxes)
	for _, p := range c.passings {
		if bits := *r.bits(p.from); hasBox(bits) && p.mode != lentElement {
			*r.bits(p.to) = bits
			m.putBox(boxes.at(p.to), p.takeBox(r, boxes.at(p.from)))
		}
	}
	return m.pushLinked(frame{call: c, ticks: m.clock.Ticks})
}

func (m *Machine) returnDirectPlain(r registers, in *quickInstr, c *call) *quickInstr {
	for _, p := range c.refs {
		place, final := r.at(p.from), *r.bits(p.to)
		if p.mode == lentElement {
			place = m.writableElement(*r.bits(p.from), p.from, *r.at(p.index))
		}
		if place == nil || isBoxed(*place) || !isPlain(final) {
			return nil
		}
		*place = math.Float64frombits(final) // step would store the same again
	}
	if in.aux == 1 {
		*r.bits(c.result) = *r.bits(in.a)
	}
	blankAll(r, c.variables)
	return m.popLinked(c)
}

func (m *Machine) returnDirectBoxed(r registers, in *quickInstr, c *call) *quickInstr {
	if c.elements {
		return nil
	}
	result, resultBox, boxes := *r.bits(in.a), box{}, boxesOf(m.boxes)
	if hasBox(result) {
		resultBox = m.take(in.a).box
	}
	for _, p := range c.refs {
		bits := *r.bits(p.to)
		*r.bits(p.from), *r.bits(p.to) = bits, unsetBits
		if b := boxes.at(p.to); hasBox(bits) {
			m.putBox(boxes.at(p.from), *b)
			*b = box{}
		}
	}
	for _, v := range c.variables {
		if hasBox(*r.bits(v.reg)) {
			m.putBox(boxes.at(v.reg), box{})
		}
		*r.bits(v.reg) = v.blank
	}
	if in.aux == 1 {
		*r.bits(c.result) = result
		if hasBox(result) {
			m.putBox(boxes.at(c.result), resultBox)
		}
	}
	return m.popLinked(c)
}

// writableElement returns an element of a register with some bits, or nil if there is none or it would need a copy.
func (m *Machine) writableElement(bits uint64, reg int32, index float64) *float64 {
	l, n := boxesOf(m.boxes).at(reg).list, int(index)-1
	if bits != listBits || float64(n+1) != index || uint(n) >= uint(len(l.items)) || !m.isWritable(l) {
		return nil
	}
	return &l.items[n]
}
