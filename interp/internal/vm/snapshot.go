package vm

import (
	"slices"
	"unsafe"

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
	box
	image *image // in place of the box
}

func (s *snapshot) Size() int               { return s.size }
func (s *snapshot) Shared() []machine.Block { return s.shared }

// sharedBlock is the size from which a history finds it worth counting a string or a list only once.
const sharedBlock = 4 << 10

// Save returns a copy of the state. It shares the strings, which never change, and
// the lists, which a new epoch freezes: the first write to each will go to a copy. Only
// a long list of numbers that one variable holds is copied now, as far as it has changed (images.go).
func (m *Machine) Save() machine.Snapshot {
	s := &snapshot{pc: m.pc, regs: slices.Clone(m.regs), stack: m.cloneStack(), data: m.data}
	s.size = registerSize*len(m.regs) + m.stackSize()
	count := m.newCensus()
	for reg, x := range m.regs {
		if !isBoxed(x) {
			continue
		}
		b, saved := m.peek(int32(reg)).lasting(), savedBox{reg: int32(reg)}
		if m.isImaged(b.list) {
			saved.image = b.list.takeImage()
			s.shared = append(s.shared, saved.image.blocks()...)
			b.list.epoch++ // it stays writable
		} else {
			size := count.add(b.box)
			if room := b.buffer(); room != nil {
				size = room.capacity
			}
			saved.box = b.box
			s.keep(b.box, size)
		}
		s.boxes, s.size = append(s.boxes, saved), s.size+int(unsafe.Sizeof(saved))
	}
	m.epoch++
	for _, b := range s.stack.savedBoxes {
		s.keep(b, count.add(b))
	}
	return s
}

// keep counts a string or a list that the snapshot keeps alive.
func (s *snapshot) keep(e box, size int) {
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
	m.keepSpares()
	copy(m.regs[copy(m.regs, s.regs):], m.layout.initial[len(s.regs):])
	clear(m.boxes)
	for _, b := range s.boxes {
		if b.image != nil {
			b.list = m.develop(b.image)
		}
		m.boxes[b.reg] = b.box
	}
	m.restoreStack(&s.stack)
}
