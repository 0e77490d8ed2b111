package vm

import (
	"slices"
)

// This file works out beforehand all that can be known of the usual calls, which the fast loop then makes itself.
// Each function that does so returns where it goes; or nil, having changed nothing, to leave the instruction to the
// next: first those of plain_calls.go, then those of boxed_calls.go, and last step.

const mostLinkedArguments = 8

// A link is what a usual call needs of its subprogram. It holds until the layout is altered.
type link struct {
	linked    bool
	elements  bool // some place is an element
	entry     int
	passings  []passing // those that go by value, and then the others
	refs      []passing // only the others
	slots     []int32   // the registers that each call has its own of
	variables []local   // the parameters, and then the locals
	locals    []local   // those that a call may read before it writes them
}

// A passing is the way from an argument to its parameter.
type passing struct {
	from  int32 // the register of the value, or of the variable that has the place
	index int32 // that of the place's index, or 0
	to    int32
	byRef bool
}

// A local is a register of a variable, with what it holds between calls.
type local struct {
	reg   int32
	blank float64
}

// isUsual reports whether each place of a call is a variable or an element of one, and no
// two can be one inside the other. Then only their values can stop the call.
func (c *call) isUsual() bool {
	if len(c.args) > mostLinkedArguments {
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

// linkCalls links the usual calls of a whole program.
func (l *layout) linkCalls() {
	variables := make([][]local, len(l.routines))
	for i, r := range l.routines {
		for _, v := range r.variables {
			variables[i] = append(variables[i], local{v.reg, noValue})
		}
		for _, v := range r.variables {
			if v.flag != 0 {
				variables[i] = append(variables[i], local{v.flag, 0})
			}
		}
	}
	for _, c := range l.calls {
		if c.unit != nil && c.isUsual() {
			r, own := l.routines[c.routine], variables[c.routine]
			c.link = link{linked: true, entry: r.entry, slots: r.regs, variables: own, locals: own[len(r.params):]}
			c.linkArguments(r.params)
		}
	}
	l.altered = false
}

func (c *call) linkArguments(params []int32) {
	for i, arg := range c.args {
		switch p := arg.place; {
		case p == nil:
			c.passings = append(c.passings, passing{from: arg.reg, to: params[i]})
		case len(p.indexes) == 0:
			c.refs = append(c.refs, passing{from: p.root, to: params[i], byRef: true})
		default:
			c.refs = append(c.refs, passing{from: p.root, index: p.indexes[0].reg, to: params[i], byRef: true})
			c.elements = true
		}
	}
	c.passings = append(c.passings, c.refs...)
}

// canLink reports whether a call's link holds, and the stack has room for it.
func (m *Machine) canLink(c *call) bool {
	return c.linked && !m.layout.altered && len(m.frames) < m.safeFrames && len(m.saved)+len(c.slots) < m.safeSaved
}

// pushLinked is the end of pushFrame, for a call that has room.
func (m *Machine) pushLinked(f frame) *quickInstr {
	m.active[f.call.routine]++
	m.frames = m.frames[:len(m.frames)+1]
	m.frames[len(m.frames)-1] = f
	return &m.quick[f.call.entry]
}

// popLinked is the start of popFrame.
func (m *Machine) popLinked(c *call) *quickInstr {
	m.active[c.routine]--
	m.frames = m.frames[:len(m.frames)-1]
	return &m.quick[c.pc+1]
}

func blankAll(r registers, which []local) {
	for _, l := range which {
		*r.at(l.reg) = l.blank
	}
}
