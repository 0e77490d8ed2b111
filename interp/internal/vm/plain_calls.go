package vm

import "math"

// This file makes the linked calls in which every value is a number or an atom, as in most small functions and
// recursions. It touches no box. Any that the subprogram has made is left over on its return, which costs no
// copy: no list of the caller's can be in it.

// writableElement returns an element of the list in a box, or nil if there is none or it would need a copy.
func (m *Machine) writableElement(reg int32, index float64) *float64 {
	l, n := m.boxes[reg].list, int(index)-1
	if float64(n+1) != index || uint(n) >= uint(len(l.items)) || !m.isWritable(l) {
		return nil
	}
	return &l.items[n]
}

func (m *Machine) plainEnter(r registers, c *call) *quickInstr {
	if !m.canLink(c) {
		return nil
	}
	passed := registersOf(m.passed[:])
	for i, p := range c.passings {
		bits := *r.bits(p.from)
		if p.index != 0 {
			if bits != listBits || m.data > m.maxData {
				return nil
			}
			element := m.writableElement(p.from, *r.at(p.index))
			if element == nil {
				return nil
			}
			bits = math.Float64bits(*element)
		}
		if !isPlain(bits) {
			return nil
		}
		*passed.bits(int32(i)) = bits
	}
	saved := 0
	if m.active[c.routine] > 0 {
		row := registersOf(m.saved).from(len(m.saved))
		for i, reg := range c.slots {
			bits := *r.bits(reg)
			if hasBox(bits) {
				return nil
			}
			*row.bits(int32(i)) = bits
		}
		saved = len(c.slots)
		m.saved = m.saved[:len(m.saved)+saved]
		blankAll(r, c.locals)
	}
	for i, p := range c.passings {
		*r.bits(p.to) = *passed.bits(int32(i))
	}
	return m.pushLinked(frame{call: c, ticks: m.clock.Ticks, saved: saved, plain: true})
}

func (m *Machine) plainReturn(r registers, in *quickInstr) *quickInstr {
	f, result := &m.frames[len(m.frames)-1], *r.bits(in.a)
	if !f.plain || m.layout.altered || len(m.frames) <= m.floor || !isPlain(result) {
		return nil
	}
	c := f.call
	if c.byRef && (f.saved > 0 || !m.giveBackPlain(r, c.refs)) {
		return nil
	}
	if f.saved > 0 {
		m.saved = m.saved[:len(m.saved)-f.saved]
		row := registersOf(m.saved).from(len(m.saved))
		for i, reg := range c.slots {
			*r.bits(reg) = *row.bits(int32(i))
		}
	} else {
		blankAll(r, c.variables)
	}
	if in.aux == 1 {
		*r.bits(c.result) = result
	}
	return m.popLinked(c)
}

// giveBackPlain stores parameters in their places, and reports whether it could store them all.
// Whoever then returns in its stead stores the same values again, so it does no harm to have stored some.
func (m *Machine) giveBackPlain(r registers, refs []passing) bool {
	for _, p := range refs {
		place, final := r.at(p.from), *r.at(p.to)
		if p.index != 0 {
			if !isList(*place) {
				return false
			}
			place = m.writableElement(p.from, *r.at(p.index))
		}
		if place == nil || isBoxed(*place) || isBoxed(final) {
			return false
		}
		*place = final
	}
	return true
}
