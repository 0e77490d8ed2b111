package vm

import (
	"math"
	"slices"
)

// This file makes the usual calls and returns for the fast loop. Each returns where
// it goes; or nil, having changed nothing, to leave the instruction to step.

const mostUsualArguments = 8

// isUsual reports whether each place of a call is a variable or an element of a plain list, and
// no two can be one inside the other. Then only their values can stop the call.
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

// plainElement returns the list and the offset of a place with one index, if it can be written as it is and has no box.
func (m *Machine) plainElement(p *place) (*list, int) {
	l, n := m.quickElement(p.root, m.regs[p.indexes[0].reg])
	if l == nil || len(p.indexes) > 1 || !m.isWritable(l) || isBoxed(l.items[n]) {
		return nil, 0
	}
	return l, n
}

func (m *Machine) quickEnter(r registers, number int32) *quickInstr {
	c := m.layout.calls[number]
	callee := m.layout.routines[c.routine]
	if !c.usual || callee.unit != m.unit || m.isStackFull() {
		return nil
	}
	var values [mostUsualArguments]uint64
	anyBoxed := false
	for i := range c.args {
		var bits uint64
		switch arg := &c.args[i]; {
		case arg.place == nil:
			bits = *r.bits(arg.reg)
			if bits == unsetBits {
				return nil
			}
		case len(arg.place.indexes) == 0:
			bits = *r.bits(arg.place.root)
		default:
			l, n := m.plainElement(arg.place)
			if l == nil || m.data > m.maxData {
				return nil
			}
			bits = math.Float64bits(l.items[n])
		}
		values[i%mostUsualArguments] = bits
		if hasBox(bits) {
			anyBoxed = true
		}
	}
	if anyBoxed {
		m.stageBoxes(c, values[:len(c.args)])
	}
	m.pushFrame(frame{call: c, ticks: m.clock.Ticks}, callee)
	for i, reg := range callee.params {
		bits := values[i%mostUsualArguments]
		*r.bits(reg) = bits
		if hasBox(bits) {
			m.putStaged(reg, &m.staged[i])
		}
	}
	return &m.quick[callee.entry]
}

// stageBoxes stages the strings and the lists among the arguments of a usual call. Those that go
// by value come first, since the others are taken out of their variables.
func (m *Machine) stageBoxes(c *call, values []uint64) {
	args := m.stage(c)
	for i, bits := range values {
		if arg := &c.args[i]; hasBox(bits) && arg.place == nil {
			m.stageFrom(arg.reg, &args[i], m.layout.roles[arg.reg] == temporary)
		}
	}
	for i, bits := range values {
		if p := c.args[i].place; hasBox(bits) && p != nil {
			m.stageFrom(p.root, &args[i], bits == listBits)
			if bits == listBits {
				m.regs[p.root] = 0 // as borrowPlaces leaves it
			}
		}
	}
}

// stageFrom gives an empty cell the boxed value of a register, which either gives it up or shares it.
func (m *Machine) stageFrom(reg int32, c *cell, givesUp bool) {
	if givesUp {
		m.stageOut(reg, c)
		return
	}
	c.x, c.box = m.regs[reg], m.boxes[reg]
	if c.list != nil {
		c.list.holders++
	}
}

func (m *Machine) quickReturn(r registers, in *quickInstr) *quickInstr {
	c, result := m.frames[len(m.frames)-1].call, *r.bits(in.a)
	switch {
	case c.unit != m.unit || len(m.frames) <= m.floor:
		return nil
	case in.aux == 0:
		m.leave()
	case isPlain(result) && !c.byRef:
		m.popFrame(m.layout.routines[c.routine])
		*r.bits(c.result) = result
	case result == unsetBits:
		return nil
	default:
		m.leaveWith(in.a)
	}
	return &m.quick[c.pc+1]
}
