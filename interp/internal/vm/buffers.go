package vm

import (
	"math"
	"strings"
	"unsafe"

	"example.com/ipe/internal/pages"
	"example.com/ipe/interp/internal/machine"
)

// This file finds room for the strings that a program makes.
//
// A long one that was made by joining is the start of a buffer. If nothing has been put after it there, the
// next join writes in place, which no other string can see. That makes "s := s || 'x'" take constant time.
//
// A short one is cut from a page with many others, since most are soon replaced and allocating each would be
// most of the work. It keeps that page alive, so it is copied out when it goes where strings may pile up.

// The lower half of a string's bits says what is known of where it lies. With someString, nothing is.
var (
	bufferedString = math.Float64frombits(stringBits + 1)
	copiedString   = math.Float64frombits(stringBits + 2) // in no page
)

const (
	shortText    = 64            // the length below which copying is cheaper than keeping a buffer
	longestPaged = 2 * shortText // two short texts, or one and a number
	pageSize     = 2 << 10
)

// A buffer is the head of a block of memory, whose other bytes are text.
type buffer struct{ used, capacity int }

const bufferHead = int(unsafe.Sizeof(buffer{}))

func newBuffer(capacity int) *buffer {
	const word = 8 // a block of words is aligned for the head
	block := pages.Make[uint64]((bufferHead + capacity + word - 1) / word)
	b := (*buffer)(unsafe.Pointer(unsafe.SliceData(block)))
	b.capacity = word*cap(block) - bufferHead
	return b
}

// buffer returns the one that a value is the start of, or nil.
func (c cell) buffer() *buffer {
	if !sameBits(c.x, bufferedString) {
		return nil
	}
	return (*buffer)(unsafe.Add(unsafe.Pointer(unsafe.StringData(c.s)), -bufferHead))
}

func (b *buffer) start() *byte { return (*byte)(unsafe.Add(unsafe.Pointer(b), bufferHead)) }

func (b *buffer) text() string { return unsafe.String(b.start(), b.used) }

// add writes a tail for which there is room, and returns all the text.
func (b *buffer) add(tail string) cell {
	b.used += copy(unsafe.Slice(b.start(), b.capacity)[b.used:], tail)
	return cell{bufferedString, box{s: b.text()}}
}

// hasRoomFor reports whether a tail can be written right after a string of a buffer, which may be nil.
func (b *buffer) hasRoomFor(head, tail string) bool {
	return b != nil && b.used == len(head) && b.used+len(tail) <= b.capacity
}

// join returns a string with a tail, given its buffer or nil. A new buffer does not grow past a limit.
func (b *buffer) join(head, tail string, limit int) cell {
	capacity := len(head) + len(tail)
	switch {
	case b.hasRoomFor(head, tail):
		return b.add(tail)
	case capacity < shortText || len(tail) >= len(head) && capacity < pages.Large:
		return stringCell(head + tail)
	case b != nil && strings.HasPrefix(b.text()[len(head):], tail):
		// After going back in time, what is joined is often there already.
		return cell{bufferedString, box{s: b.text()[:capacity]}}
	case b != nil && b.used == len(head):
		capacity = machine.Grown(len(head), len(tail), limit)
	}
	b = newBuffer(capacity)
	b.add(head)
	return b.add(tail)
}

// A page is the bytes that are left for short strings. It is empty, with that capacity.
type page []byte

// open returns room to append a string to.
func (p *page) open() []byte {
	if cap(*p) < longestPaged {
		*p = make(page, 0, pageSize)
	}
	return *p
}

// cut makes a string of what has been appended to the open page.
func (p *page) cut(text []byte) cell {
	s := unsafe.String(unsafe.SliceData(text), len(text))
	if atom, isCharacter := characterAtom(s); isCharacter {
		return cell{x: atom}
	}
	*p = text[len(text):]
	return cell{someString, box{s: s}}
}

// copyOf returns a part of a string that does not keep the whole alive.
func (p *page) copyOf(s string) cell {
	if len(s) >= shortText {
		return stringCell(strings.Clone(s))
	}
	return p.cut(append(p.open(), s...))
}

// lasting returns a value that keeps no page alive.
func (c cell) lasting() cell {
	if sameBits(c.x, someString) && len(c.s) <= longestPaged {
		return cell{copiedString, box{s: strings.Clone(c.s)}}
	}
	return c
}
