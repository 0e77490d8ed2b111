package vm

// This file makes the linked calls that have strings or lists, unless they pass an element by reference.

func (m *Machine) boxedEnter(r registers, c *call) *quickInstr {
	if c.elements || !m.canLink(c) {
		return nil
	}
	for _, p := range c.passings {
		if isUnset(*r.at(p.from)) {
			return nil
		}
	}
	staged := m.stage(c)
	for i, p := range c.passings {
		switch x := *r.at(p.from); {
		case !isBoxed(x):
			staged[i].x = x
		case p.byRef && isList(x):
			staged[i] = m.takeOut(p.from)
			*r.at(p.from) = 0 // as borrowPlaces leaves it
		default:
			staged[i] = m.take(p.from)
		}
	}
	saved := 0
	if m.active[c.routine] > 0 {
		saved = m.putAside(c.slots)
		blankAll(r, c.locals)
	}
	for i, p := range c.passings {
		m.unstage(p.to, &staged[i])
	}
	return m.pushLinked(frame{call: c, ticks: m.clock.Ticks, saved: saved})
}

func (m *Machine) boxedReturn(r registers, in *quickInstr) *quickInstr {
	f := m.frames[len(m.frames)-1]
	c := f.call
	if !c.linked || c.elements || m.layout.altered || len(m.frames) <= m.floor || isUnset(*r.at(in.a)) {
		return nil
	}
	result, finals := m.take(in.a), m.stage(c)
	for i, p := range c.refs {
		finals[i] = m.takeOut(p.to)
	}
	m.emptyAll(c.slots)
	if f.saved > 0 {
		m.bringBack(c.slots)
	} else {
		blankAll(r, c.locals)
	}
	for i, p := range c.refs {
		m.unstage(p.from, &finals[i])
	}
	if in.aux == 1 {
		m.unstage(c.result, &result)
	}
	return m.popLinked(c)
}

// unstage is put, and leaves the cell holding nothing. A value with no box may leave one over.
func (m *Machine) unstage(reg int32, c *cell) {
	if isBoxed(c.x) {
		m.put(reg, *c)
		c.box = box{}
	} else {
		m.regs[reg] = c.x
	}
}
