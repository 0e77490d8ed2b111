package vm

// This file holds values between one frame and another. A staged cell has a box only while it needs one,
// so that passing a number touches nothing else.

// stage returns a cell for each argument of a call. None holds a string or a list.
func (m *Machine) stage(c *call) []cell {
	if len(m.staged) < len(c.args) {
		m.staged = make([]cell, len(c.args))
	}
	return m.staged[:len(c.args)]
}

// stageCopy is take, into a cell that holds nothing.
func (m *Machine) stageCopy(reg int32, c *cell) {
	c.x = m.regs[reg]
	if isBoxed(c.x) {
		m.stageBox(reg, c, m.layout.roles[reg] == temporary)
	}
}

// stageOut is takeOut, into a cell that holds nothing.
func (m *Machine) stageOut(reg int32, c *cell) {
	c.x = m.regs[reg]
	if isBoxed(c.x) {
		m.stageBox(reg, c, true)
	}
}

func (m *Machine) stageBox(reg int32, c *cell, givesUp bool) {
	b := &m.boxes[reg]
	c.box = *b
	if givesUp {
		*b, m.regs[reg] = box{}, noValue
	} else if b.list != nil {
		b.list.holders++
	}
}

// putStaged is put, and leaves the cell holding nothing.
func (m *Machine) putStaged(reg int32, c *cell) {
	m.regs[reg] = c.x
	if isBoxed(c.x) {
		m.unstageBox(reg, c)
	}
}

func (m *Machine) unstageBox(reg int32, c *cell) {
	b := &m.boxes[reg]
	old := b.list
	*b, c.box = c.box, box{}
	if old != nil {
		m.drop(old)
	}
}

// giveBackStaged is giveBack, and leaves the cell holding nothing.
func (m *Machine) giveBackStaged(p *place, c *cell) {
	if len(p.indexes) == 0 {
		m.putStaged(p.root, c)
		return
	}
	m.giveBack(p, *c)
	*c = cell{}
}
