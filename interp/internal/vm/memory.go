package vm

import (
	"slices"
	"unsafe"
)

// This file holds a program to its limit on memory.
//
// Machine.data only adds up what is allocated. When that passes the limit, a census finds what is still in
// use, and only that decides. So whether an instruction fails does not depend on the copies that a
// debugger's snapshots have caused, and a replay fails where the run did.

// Sizes in bytes.
const (
	registerSize = 8
	boxSize      = int(unsafe.Sizeof(box{}))
	listSize     = int(unsafe.Sizeof(list{}))

	// longString is the length from which a string counts once however many hold it.
	longString = 256
)

// reserve reports whether some more bytes fit, and counts them if they do.
func (m *Machine) reserve(bytes int) bool {
	return m.fits(bytes) || m.recount(bytes, nil)
}

// reserveInstead is reserve for a value that replaces that of a register, and whose operands follow.
func (m *Machine) reserveInstead(bytes int, replaced int32, operands ...int32) bool {
	if m.fits(bytes) {
		return true
	}
	freed := []int32{replaced}
	for _, reg := range operands {
		if m.layout.roles[reg] == temporary {
			freed = append(freed, reg)
		}
	}
	return m.recount(bytes, freed)
}

func (m *Machine) fits(bytes int) bool {
	if m.data+bytes > m.maxData {
		return false
	}
	m.data += bytes
	return true
}

// recount is fits after a census, which leaves out some registers.
func (m *Machine) recount(bytes int, freed []int32) bool {
	m.dropLeftovers()
	count := m.newCensus()
	m.data = 0
	for reg, b := range m.boxes {
		if !slices.Contains(freed, int32(reg)) {
			m.data += count.add(b)
		}
	}
	for _, b := range m.savedBoxes {
		m.data += count.add(b)
	}
	if m.fits(bytes) {
		return true
	}
	m.data = m.maxData + 1 // those registers are not freed after all
	return false
}

// A census adds up strings and lists, each once.
type census struct {
	mark    uint32
	longest map[*byte]int // of the long strings that start at each address
	pending []*list
}

func (m *Machine) newCensus() *census {
	m.marks++
	return &census{mark: m.marks, longest: map[*byte]int{}}
}

// add returns the bytes of a value that have not been counted yet.
func (c *census) add(e box) int {
	bytes := c.meet(e)
	for len(c.pending) > 0 {
		l := c.pending[len(c.pending)-1]
		c.pending = c.pending[:len(c.pending)-1]
		for _, inner := range l.elements {
			bytes += c.meet(inner)
		}
	}
	return bytes
}

// meet is add without the elements of a list, which it leaves pending.
func (c *census) meet(e box) int {
	if l := e.list; l != nil {
		if l.mark == c.mark {
			return 0
		}
		l.mark = c.mark
		if l.elements != nil {
			c.pending = append(c.pending, l)
		}
		return l.size()
	}
	if len(e.s) < longString {
		return len(e.s)
	}
	start := unsafe.StringData(e.s)
	more := max(0, len(e.s)-c.longest[start])
	c.longest[start] += more
	return more
}

// size returns the bytes of a list, without what its elements point to.
func (l *list) size() int { return listSize + registerSize*len(l.items) + boxSize*len(l.elements) }

// shortBytes returns what one more holder of a value adds to a census.
func (e box) shortBytes() int {
	if len(e.s) < longString {
		return len(e.s)
	}
	return 0
}

// copySize returns what a copy of a list adds to a census.
func (l *list) copySize() int {
	bytes := l.size()
	for _, e := range l.elements {
		bytes += e.shortBytes()
	}
	return bytes
}
