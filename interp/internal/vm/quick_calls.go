package vm

import "slices"

// This file makes the usual calls and returns that pass strings or lists, for the fast loop. Each
// returns where it goes; or nil, having changed nothing, to leave the instruction to step.

const mostUsualArguments = 8

// isUsual reports whether each place of a call is a variable or an element of one, and no
// two can be one inside the other. Then only their values can stop the call.
func (c *call) isUsual() bool {
	if len(c.args) > mostUsualArguments {
		return false
	}
	for i, arg := range c.args {
		p := arg.place
		clashes := func(other argument) bool {
			return other.place != nil && other.place.root == p.root && (len(p.indexes) == 0 || len(other.place.indexes) == 0)
		}
		if p != nil && (len(p.indexes) > 1 || slices.ContainsFunc(c.args[:i], clashes)) {
			return false
		}
	}
	return true
}

func (m *Machine) quickEnter(number int32) *quickInstr {
	c := m.layout.calls[number]
	callee := m.layout.routines[c.routine]
	if !c.usual || callee.unit != m.unit || m.isStackFull() {
		return nil
	}
	for i := range c.args {
		arg := &c.args[i]
		if isUnset(m.regs[arg.reg]) || arg.place != nil && len(arg.place.indexes) > 0 {
			return nil
		}
	}
	// Those that go by value come first, since a list that goes by reference is taken out of its variable.
	staged := m.stage(c)
	for i := range c.args {
		if arg := &c.args[i]; arg.place == nil {
			m.stageCopy(arg.reg, &staged[i])
		}
	}
	for i := range c.args {
		switch p := c.args[i].place; {
		case p == nil:
		case isList(m.regs[p.root]):
			m.stageOut(p.root, &staged[i])
			m.regs[p.root] = 0 // as borrowPlaces leaves it
		default:
			m.stageCopy(p.root, &staged[i])
		}
	}
	m.pushFrame(c, m.clock.Ticks, callee)
	for i, reg := range callee.params {
		m.putStaged(reg, &staged[i])
	}
	return &m.quick[callee.entry]
}

func (m *Machine) quickReturn(in *quickInstr) *quickInstr {
	c, result := m.frames[len(m.frames)-1].call, m.regs[in.a]
	switch {
	case c.unit != m.unit || len(m.frames) <= m.floor:
		return nil
	case in.aux == 0:
		m.leave()
	case isUnset(result):
		return nil
	case isBoxed(result):
		m.leaveWith(in.a)
	default:
		m.leave()
		m.regs[c.result] = result
	}
	return &m.quick[c.pc+1]
}
