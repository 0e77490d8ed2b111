package vm

import (
	"bytes"
	"slices"
	"unsafe"

	"example.com/ipe/interp/internal/machine"
)

// This file saves and restores long lists of numbers. Freezing one would cost a whole copy for each
// snapshot, though the program may have changed little of it, and new memory is slow to write.

const (
	longList    = 1 << 15 // the length from which a list is saved as an image
	chunkLength = 1 << 14
)

// An image is a copy of a list's items, in chunks. It shares with an earlier image those that are the same.
type image struct {
	chunks [][]float64
	length int
}

// isImaged reports whether a snapshot takes an image of a register's list, which may be nil.
func (m *Machine) isImaged(l *list) bool {
	return l != nil && len(l.items) >= longList && l.elements == nil && m.isWritable(l)
}

func bytesOf(items []float64) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(items))), registerSize*len(items))
}

// takeImage returns an image of a list, and keeps it there for the next to share with.
func (l *list) takeImage() *image {
	img := &image{length: len(l.items)}
	for chunk := range slices.Chunk(l.items, chunkLength) {
		i := len(img.chunks)
		if l.image != nil && i < len(l.image.chunks) && bytes.Equal(bytesOf(chunk), bytesOf(l.image.chunks[i])) {
			img.chunks = append(img.chunks, l.image.chunks[i])
		} else {
			img.chunks = append(img.chunks, slices.Clone(chunk))
		}
	}
	l.image = img
	return img
}

func (img *image) blocks() []machine.Block {
	blocks := make([]machine.Block, len(img.chunks))
	for i, chunk := range img.chunks {
		blocks[i] = machine.Block{ID: &chunk[0], Size: registerSize * len(chunk)}
	}
	return blocks
}

// develop returns a new list with the items of an image.
func (m *Machine) develop(img *image) *list {
	l := m.newList(0)
	l.items, l.image = slices.Grow(m.takeSpare(img.length), img.length), img
	for _, chunk := range img.chunks {
		l.items = append(l.items, chunk...)
	}
	return l
}

// keepSpares keeps the room of the long lists that nothing else has, before the state is dropped.
func (m *Machine) keepSpares() {
	var spares [][]float64
	for reg, x := range m.regs {
		if l := m.boxes[reg].list; isList(x) && len(l.items) >= longList && m.isWritable(l) {
			spares = append(spares, l.items[:0])
		}
	}
	if spares != nil {
		m.spares = spares
	}
}

// takeSpare returns empty room that suits a list of some length, or nil.
func (m *Machine) takeSpare(length int) []float64 {
	for i, room := range m.spares {
		if length <= cap(room) && cap(room) <= 2*length {
			m.spares = slices.Delete(m.spares, i, i+1)
			return room
		}
	}
	return nil
}
