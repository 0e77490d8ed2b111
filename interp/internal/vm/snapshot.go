package vm

import (
	"slices"
	"strings"
	"unsafe"
	"weak"

	"example.com/ipe/interp/internal/machine"
)

type snapshot struct {
	pc    int
	regs  []float64
	boxes []savedBox
	stack stack
	data  int

	size   int
	shared []machine.Block
}

type savedBox struct {
	reg int32
	element
	buffer weak.Pointer[strings.Builder] // it may go on growing, so a snapshot must not keep it alive
}

func (s *snapshot) Size() int               { return s.size }
func (s *snapshot) Shared() []machine.Block { return s.shared }

// sharedBlock is the size from which a history finds it worth counting a string or a list only once.
const sharedBlock = 4 << 10

// Save returns a copy of the state. It shares the strings, which never change, and
// the lists, which a new epoch freezes: the first write to each will go to a copy.
func (m *Machine) Save() machine.Snapshot {
	m.epoch++
	s := &snapshot{pc: m.pc, regs: slices.Clone(m.regs), stack: m.cloneStack(), data: m.data}
	s.size = registerSize*len(m.regs) + m.stackSize()
	count := m.newCensus()
	for reg, x := range m.regs {
		if isBoxed(x) {
			b := m.boxes[reg]
			s.boxes = append(s.boxes, savedBox{int32(reg), b.element, weak.Make(b.buffer)})
			s.size += int(unsafe.Sizeof(savedBox{}))
			s.keep(b.element, max(count.add(b.element), b.capacity()))
		}
	}
	for _, b := range s.stack.savedBoxes {
		s.keep(b.element, count.add(b.element))
	}
	return s
}

// keep counts a string or a list that the snapshot keeps alive.
func (s *snapshot) keep(e element, size int) {
	switch {
	case size < sharedBlock:
		s.size += size
	case e.list != nil:
		s.shared = append(s.shared, machine.Block{ID: e.list, Size: size})
	default:
		s.shared = append(s.shared, machine.Block{ID: unsafe.StringData(e.s), Size: size})
	}
}

// Restore goes back, or forward, to a saved state.
func (m *Machine) Restore(saved machine.Snapshot) {
	s := saved.(*snapshot)
	m.pc, m.data = s.pc, s.data
	m.edits++
	m.keepSpare()
	copy(m.regs[copy(m.regs, s.regs):], m.layout.initial[len(s.regs):])
	clear(m.boxes)
	for _, b := range s.boxes {
		m.boxes[b.reg] = box{b.element, b.buffer.Value()}
	}
	m.restoreStack(&s.stack)
}

// longList is the length from which it is worth using a list's room again.
const longList = 1 << 15

// keepSpare keeps the room of a long list that no snapshot has, before the state is dropped.
// The replay that follows will copy that list again, and new memory takes several times as long to write.
func (m *Machine) keepSpare() {
	for reg, x := range m.regs {
		if l := m.boxes[reg].list; isBoxed(x) && l != nil && len(l.items) >= longList && m.isWritable(l) {
			m.spare = l.items[:0]
		}
	}
}

// takeSpare returns empty room that suits a list of some length, or nil.
func (m *Machine) takeSpare(length int) (room []float64) {
	if length <= cap(m.spare) && cap(m.spare) <= 2*length {
		room, m.spare = m.spare, nil
	}
	return room
}
