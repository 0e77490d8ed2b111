package vm

import (
	"slices"

	"example.com/ipe/internal/pages"
)

// A list is the elements of a list value.
//
// Assigning or passing one only counts another holder. Whoever writes to a list that has others makes a copy
// first, so none of them can tell. A count may be too high, which costs a copy, but never too low.
//
// A list from an earlier epoch is frozen: a snapshot or a debugger may be looking at it. Its count
// means nothing, and it is copied before any write.
//
// Lists may nest a million deep, so nothing here or in the other files walks them by recursion.
type list struct {
	items    []float64 // as in registers
	elements []box     // beside items, where they are boxed; nil if none has ever been
	image    *image    // the last that a snapshot took of it, or of the list that it is a copy of
	holders  int32
	epoch    uint32
	mark     uint32 // the last census that counted it
}

// A shortList has room for its first items, so that a point or a pair takes one allocation.
type shortList struct {
	list
	room [3]float64
}

// frozen is an epoch before all others.
const frozen = 0

// newList returns an empty list with one holder.
func (m *Machine) newList(capacity int) *list {
	if capacity > len(shortList{}.room) {
		return &list{items: pages.Make[float64](capacity), holders: 1, epoch: m.epoch}
	}
	short := &shortList{}
	short.items, short.holders, short.epoch = short.room[:0], 1, m.epoch
	return &short.list
}

// isWritable reports whether a list's one holder may change it in place.
func (m *Machine) isWritable(l *list) bool { return l.holders == 1 && l.epoch == m.epoch }

// at borrows an element, by its offset from zero.
func (l *list) at(i int) cell {
	x := l.items[i]
	if !isBoxed(x) {
		return cell{x: x}
	}
	return cell{x, l.elements[i]}
}

// costOf returns the bytes that a list grows by when a value takes the place of an element.
func (l *list) costOf(c cell) int {
	if isBoxed(c.x) && l.elements == nil {
		return boxSize*len(l.items) + c.shortBytes()
	}
	return c.shortBytes()
}

// costOfAdding returns the bytes that a list grows by when a value is added to it.
func (l *list) costOfAdding(c cell) int {
	if isBoxed(c.x) || l.elements != nil {
		return registerSize + boxSize + l.costOf(c)
	}
	return registerSize
}

// set gives an element of a writable list an owned value.
func (m *Machine) set(l *list, i int, c cell) {
	c = c.lasting()
	l.items[i] = c.x
	if l.elements == nil {
		if !isBoxed(c.x) {
			return
		}
		l.elements = make([]box, len(l.items), cap(l.items))
	}
	old := l.elements[i].list
	l.elements[i] = c.box
	if old != nil {
		m.drop(old)
	}
}

// push adds an owned value at the end of a writable list.
func (m *Machine) push(l *list, c cell) {
	m.makeRoom(l, 1)
	l.items = append(l.items, 0)
	if l.elements != nil {
		l.elements = append(l.elements, box{})
	}
	m.set(l, len(l.items)-1, c)
}

// makeRoom makes sure that a writable list can take some more elements. It doubles the list, but not past
// the limit on memory: the smaller steps of append would leave four times a large list's size as garbage.
func (m *Machine) makeRoom(l *list, more int) {
	needed := len(l.items) + more
	if needed <= cap(l.items) {
		return
	}
	most := m.maxData / registerSize
	if l.elements != nil {
		most = m.maxData / (registerSize + boxSize)
	}
	capacity := max(needed, min(2*len(l.items)+2, most))
	l.items = append(pages.Make[float64](capacity), l.items...)
	if l.elements != nil {
		l.elements = append(pages.Make[box](capacity), l.elements...)
	}
}

// remove takes an element out of a writable list. It moves the shorter side, so a queue takes constant time too.
func (m *Machine) remove(l *list, i int) {
	m.set(l, i, cell{})
	l.items = without(l.items, i)
	if l.elements != nil {
		l.elements = without(l.elements, i)
	}
}

func without[T any](s []T, i int) []T {
	if i >= len(s)/2 {
		return slices.Delete(s, i, i+1)
	}
	copy(s[1:], s[:i])
	clear(s[:1])
	return s[1:]
}

// extend adds the elements of a list, which may be the same, at the end of a writable one.
func (l *list) extend(tail *list) {
	items, elements := tail.items, tail.elements
	for _, e := range elements {
		if e.list != nil {
			e.list.holders++
		}
	}
	switch {
	case elements != nil && l.elements == nil:
		l.elements = append(make([]box, len(l.items), max(cap(l.items), len(l.items)+len(items))), elements...)
	case elements != nil:
		l.elements = append(l.elements, elements...)
	case l.elements != nil:
		l.elements = append(l.elements, make([]box, len(items))...)
	}
	l.items = append(l.items, items...)
}

// drop counts one holder less. A list that is left with none lets go of its elements.
func (m *Machine) drop(l *list) {
	if l.holders > 1 {
		l.holders--
	} else {
		m.dropLast(l)
	}
}

func (m *Machine) dropLast(l *list) {
	var pending []*list
	for {
		l.holders--
		if l.holders == 0 && l.epoch == m.epoch {
			for _, e := range l.elements {
				if e.list != nil {
					pending = append(pending, e.list)
				}
			}
		}
		if len(pending) == 0 {
			return
		}
		l, pending = pending[len(pending)-1], pending[:len(pending)-1]
	}
}

// own makes the list of a holder writable, and returns it. The caller checks the limit on memory.
func (m *Machine) own(holder **list) *list {
	l := *holder
	if l.holders > 1 && len(l.items) > len(m.regs) {
		m.dropLeftovers() // cheaper than the copy that it may spare
	}
	if m.isWritable(l) {
		return l
	}
	*holder = m.newList(0)
	(*holder).image = l.image
	if spare := m.takeSpare(len(l.items)); spare != nil {
		(*holder).items = spare
	}
	(*holder).extend(l)
	m.data += l.copySize()
	m.drop(l)
	return *holder
}
