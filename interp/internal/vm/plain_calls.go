package vm

import "math"

// This file makes the calls and returns in which every value is a number or an atom, as in most small
// functions and recursions. It is pushFrame and popFrame with all that can be known worked out beforehand,
// in functions that call no other. Each returns where it goes; or nil, having changed nothing.

// A link is what a usual call needs of its subprogram. It holds only while the layout is the
// Program's, since a fragment may give the subprogram more variables, or define it anew.
type link struct {
	routine int
	entry   int
	args    []passing
	refs    []passing // those that go by reference
	slots   []slot
}

// A passing is the way from an argument to its parameter.
type passing struct {
	from  int32 // the register of the value, or of the variable that has the place
	index int32 // that of the place's index, or 0
	to    int32
}

// A slot is a register that each call has its own of.
type slot struct {
	reg   int32
	blank float64
}

// linkCalls links the usual calls of a whole program.
func (l *layout) linkCalls() {
	slots := make([][]slot, len(l.routines))
	for i, r := range l.routines {
		for _, reg := range r.regs {
			slots[i] = append(slots[i], slot{reg, l.initial[reg]})
		}
	}
	for _, c := range l.calls {
		if !c.usual {
			continue
		}
		r := l.routines[c.routine]
		c.link = &link{routine: c.routine, entry: r.entry, slots: slots[c.routine]}
		for i, arg := range c.args {
			p := passing{from: arg.reg, to: r.params[i]}
			if arg.place != nil {
				p.from = arg.place.root
				if len(arg.place.indexes) > 0 {
					p.index = arg.place.indexes[0].reg
				}
				c.link.refs = append(c.link.refs, p)
			}
			c.link.args = append(c.link.args, p)
		}
	}
}

// writableElement returns an element of the list in a box, or nil if there is none or it would need a copy.
func (m *Machine) writableElement(reg int32, index float64) *float64 {
	l, n := m.boxes[reg].list, int(index)-1
	if float64(n+1) != index || uint(n) >= uint(len(l.items)) || !m.isWritable(l) {
		return nil
	}
	return &l.items[n]
}

func (m *Machine) plainEnter(r registers, number int32) *quickInstr {
	c := m.layout.calls[number]
	l, depth, from := c.link, len(m.frames), len(m.saved)
	if l == nil || m.ownLayout || depth >= m.safeFrames || from+len(l.slots)+mostUsualArguments >= m.safeSaved {
		return nil
	}
	// Past the end of what is saved there is room for the registers, and then for the arguments.
	row := registersOf(m.saved).from(from)
	values := row.from(len(l.slots))
	for i, p := range l.args {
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
		*values.bits(int32(i)) = bits
	}
	saved := 0
	if m.active[l.routine] > 0 {
		for i, s := range l.slots {
			bits := *r.bits(s.reg)
			if hasBox(bits) {
				return nil
			}
			*row.bits(int32(i)) = bits
		}
		for _, s := range l.slots {
			*r.at(s.reg) = s.blank
		}
		saved = len(l.slots)
		m.saved = m.saved[:from+saved]
	}
	for i, p := range l.args {
		*r.bits(p.to) = *values.bits(int32(i))
	}
	m.active[l.routine]++
	m.frames = m.frames[:depth+1]
	m.frames[depth] = frame{c, m.clock.Ticks, saved}
	return &m.quick[l.entry]
}

func (m *Machine) plainReturn(r registers, in *quickInstr) *quickInstr {
	depth := len(m.frames) - 1
	f, result := &m.frames[depth], *r.bits(in.a)
	l := f.call.link
	if l == nil || m.ownLayout || depth < m.floor || !isPlain(result) {
		return nil
	}
	for _, s := range l.slots {
		if hasBox(*r.bits(s.reg)) {
			return nil
		}
	}
	if f.saved > 0 {
		if len(l.refs) > 0 || len(m.savedBoxes) > 0 {
			return nil
		}
		m.saved = m.saved[:len(m.saved)-f.saved]
		row := registersOf(m.saved).from(len(m.saved))
		for i, s := range l.slots {
			*r.bits(s.reg) = *row.bits(int32(i))
		}
	} else {
		if len(l.refs) > 0 && !m.giveBackPlain(r, l.refs) {
			return nil
		}
		for _, s := range l.slots {
			*r.at(s.reg) = s.blank
		}
	}
	m.frames = m.frames[:depth]
	m.active[l.routine]--
	if in.aux == 1 {
		*r.bits(f.call.result) = result
	}
	return &m.quick[f.call.pc+1]
}

// giveBackPlain stores parameters in their places, and reports whether it could store them all.
// Whoever then returns in its stead stores the same values again, so it does no harm to have stored some.
func (m *Machine) giveBackPlain(r registers, refs []passing) bool {
	for _, p := range refs {
		place := r.at(p.from)
		if p.index != 0 {
			if !isList(*place) {
				return false
			}
			place = m.writableElement(p.from, *r.at(p.index))
		}
		if place == nil || isBoxed(*place) {
			return false
		}
		*place = *r.at(p.to)
	}
	return true
}
