package vm

// This file makes the linked calls of a subprogram that has another in progress, unless they pass an element
// by reference. The values wait in the machine while the earlier call's registers are put aside or brought back.

func (m *Machine) reenterPlain(r registers, c *call) *quickInstr {
	passed, row := registersOf(m.passed[:]), registersOf(m.saved).from(len(m.saved))
	for i, p := range c.passings {
		bits := *r.bits(p.from)
		if !isPlain(bits) {
			return nil
		}
		*passed.bits(int32(i)) = bits
	}
	for i, reg := range c.slots {
		bits := *r.bits(reg)
		if hasBox(bits) {
			return nil
		}
		*row.bits(int32(i)) = bits
	}
	m.saved = m.saved[:len(m.saved)+len(c.slots)]
	blankAll(r, c.locals)
	for i, p := range c.passings {
		*r.bits(p.to) = *passed.bits(int32(i))
	}
	return m.pushLinked(frame{call: c, ticks: m.clock.Ticks, saved: int32(len(c.slots)), plain: true})
}

func (m *Machine) reenterBoxed(r registers, c *call) *quickInstr {
	passed, boxes := registersOf(m.passed[:]), boxesOf(m.boxes)
	for i, p := range c.passings {
		bits := *r.bits(p.from)
		if bits == unsetBits {
			return nil
		}
		*passed.bits(int32(i)) = bits
	}
	for i, p := range c.passings {
		if hasBox(*passed.bits(int32(i))) {
			m.passedBoxes[i] = p.takeBox(r, boxes.at(p.from))
		}
	}
	m.putAside(c.slots)
	blankAll(r, c.locals)
	for i, p := range c.passings {
		m.putPassed(r, p.to, i)
	}
	return m.pushLinked(frame{call: c, ticks: m.clock.Ticks, saved: int32(len(c.slots))})
}

// putPassed gives a register one of the values that wait.
func (m *Machine) putPassed(r registers, reg int32, i int) {
	*r.at(reg) = m.passed[i]
	if isBoxed(m.passed[i]) {
		m.putPassedBox(reg, i)
	}
}

func (m *Machine) putPassedBox(reg int32, i int) {
	m.putBox(&m.boxes[reg], m.passedBoxes[i])
	m.passedBoxes[i] = box{}
}

// resumePlain returns from a plain call, to the one that it put aside.
func (m *Machine) resumePlain(r registers, in *quickInstr, c *call) *quickInstr {
	result, passed := *r.bits(in.a), registersOf(m.passed[:])
	for i, p := range c.refs {
		bits := *r.bits(p.to)
		if hasBox(bits) {
			return nil
		}
		*passed.bits(int32(i)) = bits
	}
	m.saved = m.saved[:len(m.saved)-len(c.slots)]
	row := registersOf(m.saved).from(len(m.saved))
	for i, reg := range c.slots {
		*r.bits(reg) = *row.bits(int32(i))
	}
	for i, p := range c.refs {
		*r.bits(p.from) = *passed.bits(int32(i))
	}
	if in.aux == 1 {
		*r.bits(c.result) = result
	}
	return m.popLinked(c)
}

func (m *Machine) resumeBoxed(r registers, in *quickInstr, c *call) *quickInstr {
	result, resultBox, boxes := *r.bits(in.a), box{}, boxesOf(m.boxes)
	if hasBox(result) {
		resultBox = m.take(in.a).box
	}
	for i, p := range c.refs {
		m.passed[i], *r.bits(p.to) = *r.at(p.to), unsetBits
		if b := boxes.at(p.to); isBoxed(m.passed[i]) {
			m.passedBoxes[i], *b = *b, box{}
		}
	}
	m.bringBack(c.slots)
	for i, p := range c.refs {
		m.putPassed(r, p.from, i)
	}
	if in.aux == 1 {
		*r.bits(c.result) = result
		if hasBox(result) {
			m.putBox(boxes.at(c.result), resultBox)
		}
	}
	return m.popLinked(c)
}
