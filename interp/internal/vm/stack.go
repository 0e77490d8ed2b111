package vm

import (
	"math"
	"slices"
	"unsafe"

	"example.com/ipe/internal/value"
)

// This file keeps the calls in progress, and the registers that they have put aside.

// A frame is a call in progress.
type frame struct {
	call  *call
	ticks int64 // the clock before it
	saved int32 // how many registers it has put aside
	plain bool  // see links.go
}

// A stack is the calls in progress.
type stack struct {
	frames     []frame
	saved      []float64 // the registers that are put aside
	savedBoxes []box     // the boxes of those that have one
	active     []int32   // by routine: how many frames it has

	// Below these lengths frames and saved have room, and the stack is surely not full.
	safeFrames, safeSaved int
}

func (s *stack) cloneStack() stack {
	c := stack{active: make([]int32, len(s.active))}
	c.restoreStack(s)
	return c
}

func (s *stack) restoreStack(other *stack) {
	clear(s.savedBoxes)
	s.frames = append(s.frames[:0], other.frames...)
	s.saved = append(s.saved[:0], other.saved...)
	s.savedBoxes = append(s.savedBoxes[:0], other.savedBoxes...)
	clear(s.active[copy(s.active, other.active):])
}

const frameSize = int(unsafe.Sizeof(frame{}))

func (s *stack) stackSize() int {
	return frameSize*len(s.frames) + registerSize*len(s.saved) + boxSize*len(s.savedBoxes)
}

// pushFrame starts a call with blank locals, given the clock before it.
func (m *Machine) pushFrame(c *call, ticks int64, r *routine) {
	m.frames, m.saved = slices.Grow(m.frames, 1), slices.Grow(m.saved, len(r.regs)+1)
	m.safeFrames = min(cap(m.frames), value.MaxCalls, m.maxData/4/frameSize)
	m.safeSaved = min(cap(m.saved), m.maxData/4/(registerSize+boxSize))
	saved := 0
	if m.active[c.routine] > 0 {
		saved = len(r.regs)
		m.putAside(r.regs)
		m.blank(r.regs)
	}
	m.active[c.routine]++
	m.frames = append(m.frames, frame{call: c, ticks: ticks, saved: int32(saved)})
}

// popFrame ends the innermost call: its registers go, and any that it put aside come back.
func (m *Machine) popFrame(r *routine) {
	f := m.frames[len(m.frames)-1]
	m.frames = m.frames[:len(m.frames)-1]
	m.active[f.call.routine]--
	m.bringBack(r.regs[:f.saved])
	m.blank(r.regs[f.saved:]) // a debugger may have added some since the call
}

func (m *Machine) blank(which []int32) {
	for _, reg := range which {
		m.empty(reg)
		m.regs[reg] = m.layout.initial[reg]
	}
}

// putAside saves some registers, for which there is room. It takes their boxes.
func (m *Machine) putAside(which []int32) {
	r, row := registersOf(m.regs), registersOf(m.saved).from(len(m.saved))
	m.saved = m.saved[:len(m.saved)+len(which)]
	for i, reg := range which {
		bits := *r.bits(reg)
		*row.bits(int32(i)) = bits
		if hasBox(bits) {
			b := boxesOf(m.boxes).at(reg)
			m.savedBoxes = append(m.savedBoxes, cell{math.Float64frombits(bits), *b}.lasting().box)
			*r.bits(reg), *b = unsetBits, box{}
		}
	}
}

// bringBack undoes putAside, and lets go of what the registers hold now.
func (m *Machine) bringBack(which []int32) {
	m.saved = m.saved[:len(m.saved)-len(which)]
	r, row := registersOf(m.regs), registersOf(m.saved).from(len(m.saved))
	for i := len(which) - 1; i >= 0; i-- {
		reg, bits := which[i], *row.bits(int32(i))
		if hasBox(bits) {
			last := len(m.savedBoxes) - 1
			m.putBox(boxesOf(m.boxes).at(reg), m.savedBoxes[last])
			m.savedBoxes[last] = box{}
			m.savedBoxes = m.savedBoxes[:last]
		} else if hasBox(*r.bits(reg)) {
			m.empty(reg)
		}
		*r.bits(reg) = bits
	}
}
