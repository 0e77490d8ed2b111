// Package pages allocates large blocks in large pages, where the system has them.
//
// The kernel hands over memory a page at a time, when it is first touched, and with small pages that takes
// far longer than filling it. The advice is about one block: it changes no setting of the process.
package pages

import (
	"strings"
	"unsafe"
)

// Large is the size, in bytes, from which a block is worth the advice.
const Large = 4 << 20

// Make returns an empty slice with a capacity.
func Make[T any](capacity int) []T {
	block := make([]T, 0, capacity)
	if bytes := capacity * int(unsafe.Sizeof(*new(T))); bytes >= Large {
		advise(unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(block))), bytes))
	}
	return block
}

// Refill gives a builder a new block with a capacity, which starts with a text.
func Refill(b *strings.Builder, text string, capacity int) {
	b.Reset()
	b.Grow(capacity)
	if capacity >= Large && text != "" {
		b.WriteByte(text[0]) // an empty string need not point to the block
		advise(unsafe.Slice(unsafe.StringData(b.String()), b.Cap()))
	}
	b.WriteString(text[b.Len():])
}
