package vm

import (
	"slices"
	"unsafe"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/value"
	"example.com/ipe/interp/internal/machine"
)

// This file runs calls and returns.
//
// A subprogram's registers are blank while it has no call in progress. A call that finds another one
// in progress puts that one's registers aside, and its return brings them back.
//
// A list that goes by reference is taken out of its place for as long as the call lasts, so that the
// parameter is its only holder and writes to it in place. Nothing else can look at the place meanwhile.

// A frame is a call in progress.
type frame struct {
	call  *call
	ticks int64 // the clock before it
	saved int   // how many registers it has put aside
}

// A stack is the calls in progress.
type stack struct {
	frames     []frame
	saved      []float64 // the registers that are put aside
	savedBoxes []box     // the boxes of those that have one
	active     []int32   // by routine: how many frames it has

	// Below these lengths frames and saved have room, and the stack is surely not full.
	safeFrames, safeSaved int

	staged []cell // the values between one frame and another
}

func (s *stack) cloneStack() stack {
	c := stack{active: make([]int32, len(s.active))}
	c.restoreStack(s)
	for i := range c.savedBoxes {
		c.savedBoxes[i].buffer = nil // it may go on growing
	}
	return c
}

func (s *stack) restoreStack(other *stack) {
	clear(s.savedBoxes)
	s.frames = append(s.frames[:0], other.frames...)
	s.saved = append(s.saved[:0], other.saved...)
	s.savedBoxes = append(s.savedBoxes[:0], other.savedBoxes...)
	clear(s.active[copy(s.active, other.active):])
}

const frameSize, boxSize = int(unsafe.Sizeof(frame{})), int(unsafe.Sizeof(box{}))

func (s *stack) stackSize() int {
	return frameSize*len(s.frames) + registerSize*len(s.saved) + boxSize*len(s.savedBoxes)
}

// enter makes a call, and returns its subprogram. It neither jumps nor ticks.
func (m *Machine) enter(c *call) (*routine, machine.Status) {
	r := m.layout.routines[c.routine]
	if status := m.canEnter(c, r); status != done {
		return nil, status
	}
	args := m.stage(c)
	for i := range c.args {
		if arg := &c.args[i]; arg.place == nil {
			m.stageCopy(arg.reg, &args[i])
		}
	}
	if c.byRef {
		m.borrowPlaces(c, args)
	}
	m.pushFrame(c, m.clock.Ticks, r)
	for i, reg := range r.params {
		m.putStaged(reg, &args[i])
	}
	return r, done
}

func (m *Machine) isStackFull() bool {
	return len(m.frames) == value.MaxCalls || m.stackSize() > m.maxData/2
}

func (m *Machine) canEnter(c *call, r *routine) machine.Status {
	if status := m.needValues(c); status != done {
		return status
	}
	if m.isStackFull() {
		return m.fail(diag.CallsTooDeep.New(diag.Excerpt(r.name()), len(m.frames)), c.whole)
	}
	if !c.byRef {
		return done
	}
	for i, arg := range c.args {
		if arg.place == nil {
			continue
		}
		if status := m.canPass(arg.place, c.args[:i]); status != done {
			return status
		}
	}
	return done
}

// canPass checks a place that goes by reference, after some other arguments.
func (m *Machine) canPass(p *place, earlier []argument) machine.Status {
	if _, status := m.reach(p); status != done {
		return status
	}
	for _, arg := range earlier {
		other := arg.place
		switch {
		case other == nil || other.root != p.root:
		case len(other.indexes) == 0 && len(p.indexes) == 0:
			return m.fail(diag.RefTwice.New(m.shown(p.whole)), p.whole)
		case m.holds(other, p):
			return m.fail(diag.RefAndPart.New(m.shown(other.whole), m.shown(p.whole)), p.whole)
		case m.holds(p, other):
			return m.fail(diag.RefAndPart.New(m.shown(p.whole), m.shown(other.whole)), p.whole)
		}
	}
	if len(p.indexes) > 0 {
		m.openElement(p) // now, while running out of memory can still be an error
		if !m.reserve(0) {
			return m.outOfMemory(p.whole)
		}
	}
	return done
}

// holds reports whether one place of a variable is inside another.
func (m *Machine) holds(outer, inner *place) bool {
	sameValue := func(a, b index) bool { return m.regs[a.reg] == m.regs[b.reg] }
	n := len(outer.indexes)
	return n < len(inner.indexes) && slices.EqualFunc(outer.indexes, inner.indexes[:n], sameValue)
}

// find borrows the value of a place. Only a debugger can have taken away one that was checked.
func (m *Machine) find(p *place) (c cell, exists bool) {
	c = m.peek(p.root)
	for _, i := range p.indexes {
		n := int(m.regs[i.reg])
		if c.list == nil || n < 1 || n > len(c.list.items) {
			return cell{}, false
		}
		c = c.list.at(n - 1)
	}
	return c, true
}

// borrowPlaces gives the arguments that go by reference the values of their places, and takes the lists out of those.
func (m *Machine) borrowPlaces(c *call, args []cell) {
	// All are read first, since two may be one element.
	for i := range c.args {
		if p := c.args[i].place; p != nil {
			if found, exists := m.find(p); exists {
				m.discard(args[i])
				args[i] = found.owned()
			}
		}
	}
	for i := range c.args {
		if p := c.args[i].place; p != nil && args[i].list != nil {
			m.giveBack(p, cell{})
		}
	}
}

// giveBack stores an owned value in a place that was passed by reference.
func (m *Machine) giveBack(p *place, c cell) {
	if len(p.indexes) == 0 {
		m.put(p.root, c)
		return
	}
	if _, exists := m.find(p); !exists {
		m.discard(c)
		return
	}
	l, n := m.openElement(p)
	m.data += l.costOf(c)
	m.set(l, n, c)
}

// pushFrame starts a call with blank registers, given the clock before it.
func (m *Machine) pushFrame(c *call, ticks int64, r *routine) {
	depth, from, size := len(m.frames), len(m.saved), len(r.regs)
	if depth == cap(m.frames) || from+size+mostUsualArguments >= cap(m.saved) {
		m.growStack(c, ticks, r)
		return
	}
	active := &m.active[c.routine]
	*active++
	if *active == 1 {
		size = 0
	}
	m.frames = m.frames[:depth+1]
	m.saved = m.saved[:from+size]
	m.frames[depth] = frame{c, ticks, size}
	if putAside(r.regs[:size], registersOf(m.regs), registersOf(m.layout.initial), registersOf(m.saved[from:])) {
		m.putBoxesAside(r)
	}
}

// growStack makes room for a call, and pushes it. As a last call of pushFrame, it costs the usual path nothing.
func (m *Machine) growStack(c *call, ticks int64, r *routine) {
	m.frames, m.saved = slices.Grow(m.frames, 1), slices.Grow(m.saved, len(r.regs)+mostUsualArguments+1)
	m.safeFrames = min(cap(m.frames), value.MaxCalls, m.maxData/4/frameSize)
	m.safeSaved = min(cap(m.saved), m.maxData/4/(registerSize+boxSize))
	m.pushFrame(c, ticks, r)
}

// putAside copies some registers to a row and blanks them. It reports whether any has a box.
func putAside(which []int32, regs, initial, row registers) (anyBoxed bool) {
	for i, reg := range which {
		bits := *regs.bits(reg)
		*row.bits(int32(i)), *regs.bits(reg) = bits, *initial.bits(reg)
		if hasBox(bits) {
			anyBoxed = true
		}
	}
	return anyBoxed
}

// putBoxesAside is not inlined, since it would crowd the registers of pushFrame's usual path.
//
//go:noinline
func (m *Machine) putBoxesAside(r *routine) {
	saved := m.saved[len(m.saved)-len(r.regs):]
	for i, reg := range r.regs {
		if isBoxed(saved[i]) {
			m.savedBoxes, m.boxes[reg] = append(m.savedBoxes, m.boxes[reg]), box{}
		}
	}
}

// popFrame ends the innermost call: its registers go, and any that it put aside come back.
func (m *Machine) popFrame(r *routine) {
	f := &m.frames[len(m.frames)-1]
	from := len(m.saved) - f.saved
	regs, initial, row := registersOf(m.regs), registersOf(m.layout.initial), registersOf(m.saved[from:])
	m.frames = m.frames[:len(m.frames)-1]
	m.saved = m.saved[:from]
	m.active[f.call.routine]--
	anyBoxed, saved := false, f.saved
	for i, reg := range r.regs {
		bits := *initial.bits(reg)
		if i < saved {
			bits = *row.bits(int32(i))
		}
		if hasBox(*regs.bits(reg)) || hasBox(bits) {
			anyBoxed = true
		}
		*regs.bits(reg) = bits
	}
	if anyBoxed {
		m.restoreBoxes(r)
	}
}

// restoreBoxes lets go of those of a call that has ended, and brings back the ones that its registers now need.
func (m *Machine) restoreBoxes(r *routine) {
	for i := len(r.regs) - 1; i >= 0; i-- {
		reg := r.regs[i]
		b := &m.boxes[reg]
		old := b.list
		if isBoxed(m.regs[reg]) {
			last := len(m.savedBoxes) - 1
			*b, m.savedBoxes[last] = m.savedBoxes[last], box{}
			m.savedBoxes = m.savedBoxes[:last]
		} else if old != nil || b.s != "" {
			*b = box{}
		}
		if old != nil {
			m.drop(old)
		}
	}
}

// leave ends the innermost call and stores its parameters that came by reference. It returns the call.
func (m *Machine) leave() *call {
	c := m.frames[len(m.frames)-1].call
	r := m.layout.routines[c.routine]
	if !c.byRef {
		m.popFrame(r)
		return c
	}
	finals := m.stage(c)
	for i := range c.args {
		if c.args[i].place != nil {
			m.stageOut(r.params[i], &finals[i])
		}
	}
	m.popFrame(r)
	for i := range c.args {
		if p := c.args[i].place; p != nil {
			m.giveBackStaged(p, &finals[i])
		}
	}
	return c
}

// leaveWith is leave for a function, whose value is in a register.
func (m *Machine) leaveWith(reg int32) *call {
	result := m.take(reg)
	c := m.leave()
	m.putStaged(c.result, &result)
	return c
}

// transfer runs a call or a return.
func (m *Machine) transfer(in instr) machine.Status {
	if in.op == opEnter {
		r, status := m.enter(m.layout.calls[in.b])
		if status == done {
			m.goTo(r.unit, r.entry)
		}
		return status
	}
	if in.aux == 0 {
		c := m.leave()
		m.goTo(c.unit, c.pc+1)
		return done
	}
	status := m.need(value.Any, in.a)
	if status == done {
		c := m.leaveWith(in.a)
		m.goTo(c.unit, c.pc+1)
	}
	return status
}

// goTo jumps and ticks. Only a fragment's calls go from one unit to another, and they meet no traps there.
func (m *Machine) goTo(u *unit, pc int) {
	if u != m.unit {
		m.unit, m.live, m.quick = u, u.code, u.quick
	}
	m.pc = pc
	m.clock.Ticks++
}
