package vm

import "slices"

// This file works out beforehand all that can be known of the usual calls, which the fast loop then makes with
// direct_calls.go and recursive_calls.go. Their functions return where to go; or nil, having changed nothing that
// matters, to leave the instruction to step.
//
// A plain call is one that found no box in what it passed or put aside, so its return need not look for any. A box
// that the subprogram has made is then left over, which costs no copy: no list of the caller's can be in it.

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
	locals    []local   // its other variables, and the flags of its constants
}

// A passing is the way from an argument to its parameter. With a fifth field, Go would copy it through memory.
type passing struct {
	from  int32 // the register of the value, or of the variable that has the place
	index int32 // that of the index of a lentElement
	to    int32
	mode  mode
}

// A mode is what kind of argument it is.
type mode uint8

const (
	shared mode = iota // a variable or a constant, by value
	spent              // a temporary
	lent               // a variable, by reference
	lentElement
)

// A local is a register of a variable, with what it holds between calls.
type local struct {
	reg   int32
	blank uint64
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
			variables[i] = append(variables[i], local{v.reg, unsetBits})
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
			c.linkArguments(r.params, l.roles)
		}
	}
	l.altered = false
}

func (c *call) linkArguments(params []int32, roles []role) {
	for i, arg := range c.args {
		switch p := arg.place; {
		case p == nil && roles[arg.reg] == temporary:
			c.passings = append(c.passings, passing{from: arg.reg, to: params[i], mode: spent})
		case p == nil:
			c.passings = append(c.passings, passing{from: arg.reg, to: params[i], mode: shared})
		case len(p.indexes) == 0:
			c.refs = append(c.refs, passing{from: p.root, to: params[i], mode: lent})
		default:
			c.refs = append(c.refs, passing{from: p.root, index: p.indexes[0].reg, to: params[i], mode: lentElement})
			c.elements = true
		}
	}
	c.passings = append(c.passings, c.refs...)
}

// takeBox returns the box of an argument that has one, owned.
func (p passing) takeBox(r registers, from *box) box {
	b := *from
	switch {
	case p.mode == lent && b.list != nil:
		*r.at(p.from), *from = 0, box{} // as borrowPlaces leaves it
	case p.mode == spent:
		*r.bits(p.from), *from = unsetBits, box{}
	case b.list != nil:
		b.list.holders++
	}
	return b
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
		*r.bits(l.reg) = l.blank
	}
}
