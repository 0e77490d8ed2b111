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
	image  *image                        // in place of the element
	buffer weak.Pointer[strings.Builder] // it may go on growing, so a snapshot must not keep it alive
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
		b, saved := m.boxes[reg], savedBox{reg: int32(reg)}
		if m.isImaged(b.list) {
			saved.image = b.list.takeImage()
			s.shared = append(s.shared, saved.image.blocks()...)
			b.list.epoch++ // it stays writable
		} else {
			saved.element, saved.buffer = b.element, weak.Make(b.buffer)
			s.keep(b.element, max(count.add(b.element), b.capacity()))
		}
		s.boxes, s.size = append(s.boxes, saved), s.size+int(unsafe.Sizeof(saved))
	}
	m.epoch++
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
	m.keepSpares()
	copy(m.regs[copy(m.regs, s.regs):], m.layout.initial[len(s.regs):])
	clear(m.boxes)
	for _, b := range s.boxes {
		if b.image != nil {
			b.list = m.develop(b.image)
		}
		m.boxes[b.reg] = box{b.element, b.buffer.Value()}
	}
	m.restoreStack(&s.stack)
}
