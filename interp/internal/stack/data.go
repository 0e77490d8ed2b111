package stack

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/pages"
	"example.com/ipe/internal/stackcode"
	"example.com/ipe/interp/internal/machine"
)

// What each thing counts for against the limit on data, in bytes.
const (
	pointerSize  = 8
	itemSize     = 16
	valueSize    = 24
	textSize     = 64 // besides its characters
	variableSize = 72
)

// An item is a value without its type.
type item struct {
	n    int64 // an integer, a character, 0 or 1, or the bits of a real
	text *text // a string; nil is an empty one
}

// A value is an entry of the stack, or what a reference there leads to.
type value struct {
	item // of a reference, n is the index of an element, or whole
	kind stackcode.Type
	// address says that an integer was pushed as the address of a variable. It is only for show.
	address bool
	slot    int32 // the variable of a name, of a reference or of a list
}

// whole is the index of a reference to a variable itself.
const whole = -1

func scalar(kind stackcode.Type, n int64) value { return value{item: item{n: n}, kind: kind} }

func realOf(x float64) value { return scalar(stackcode.Real, int64(math.Float64bits(x))) }

func booleanOf(b bool) value {
	if b {
		return scalar(stackcode.Boolean, 1)
	}
	return scalar(stackcode.Boolean, 0)
}

func stringOf(t *text) value { return value{item: item{text: t}, kind: stackcode.String} }

func referenceTo(slot int32, index int64) value {
	return value{item: item{n: index}, kind: stackcode.Reference, slot: slot}
}

func (i item) real() float64 { return math.Float64frombits(uint64(i.n)) }

// identical reports whether nothing could tell two items of one type apart.
func identical(a, b item) bool { return a.n == b.n && a.text.String() == b.text.String() }

// A text is an immutable string.
type text struct {
	s     string
	chars int
	// buffer, if not nil, starts with s, and is never reallocated. The first text
	// that is made by adding to s goes on in it, so a loop that builds a string takes linear time.
	buffer *strings.Builder
}

func (t *text) String() string {
	if t == nil {
		return ""
	}
	return t.s
}

func (t *text) len() int {
	if t == nil {
		return 0
	}
	return t.chars
}

func (t *text) size() int {
	if t == nil {
		return 0
	}
	return textSize + len(t.s)
}

func (t *text) sharesBuffer(other *text) bool {
	return t != nil && other.buffer != nil && t.buffer == other.buffer
}

// plus returns the text with some more characters. Its buffer does not grow past a limit.
func (t *text) plus(more string, chars, limit int) *text {
	endsItsBuffer := t != nil && t.buffer != nil && t.buffer.Len() == len(t.s)
	if endsItsBuffer && t.buffer.Cap()-len(t.s) >= len(more) {
		t.buffer.WriteString(more)
		return &text{t.buffer.String(), t.chars + chars, t.buffer}
	}
	buffer := new(strings.Builder)
	capacity := len(t.String()) + len(t.String())/8 + len(more)
	if endsItsBuffer && capacity >= pages.Large {
		capacity = machine.Grown(len(t.s), len(more), limit)
	}
	pages.Refill(buffer, t.String(), capacity)
	buffer.WriteString(more)
	return &text{buffer.String(), t.len() + chars, buffer}
}

// A cursor remembers where the characters of the last few strings that were indexed start, if they are
// not all one byte long, so that walking over one takes linear time.
type cursor struct {
	marks [4]mark
	next  int
}

// A mark has the offset of every stride-th character of a text, as far as has been needed.
type mark struct {
	text    *text
	offsets []int32
}

const stride = 64

func (c *cursor) charAt(t *text, index int) rune {
	if t.chars == len(t.s) {
		return rune(t.s[index])
	}
	offset := 0
	if index >= stride {
		k := c.markOf(t)
		for len(k.offsets) <= index/stride {
			k.offsets = append(k.offsets, int32(skip(t.s, int(k.offsets[len(k.offsets)-1]), stride)))
		}
		offset = int(k.offsets[index/stride])
	}
	r, _ := utf8.DecodeRuneInString(t.s[skip(t.s, offset, index%stride):])
	return r
}

func (c *cursor) markOf(t *text) *mark {
	for i := range c.marks {
		// Of two texts in one buffer, one starts with the other.
		if k := &c.marks[i]; k.text == t || k.text.sharesBuffer(t) {
			return k
		}
	}
	c.next = (c.next + 1) % len(c.marks)
	c.marks[c.next] = mark{t, []int32{0}}
	return &c.marks[c.next]
}

// skip returns the offset that is some characters after another.
func skip(s string, offset, chars int) int {
	for range chars {
		_, size := utf8.DecodeRuneInString(s[offset:])
		offset += size
	}
	return offset
}

type variable struct {
	item
	list    list
	changes int64 // how many times the list has changed, for a breakpoint on it
	kind    stackcode.Type
}

// A list keeps its elements in pages, which its copies and the snapshots share until one of them writes.
type list struct {
	pages []*page
	len   int
	size  int // in bytes, with its strings
}

const pageLen = 1024

// A page may be changed in place only during the epoch in which it was made. Sharing any list starts another.
type page struct {
	items []item
	texts int // the bytes of their strings
	epoch uint64
}

func (l *list) at(i int) item { return l.pages[i/pageLen].items[i%pageLen] }

func (m *Machine) copyOf(l list) list {
	m.epoch++
	l.pages = slices.Clone(l.pages)
	return l
}

// pageFor returns the page of an element, or of the one after the last, ready to be changed.
func (m *Machine) pageFor(l *list, i int) *page {
	i /= pageLen
	switch {
	case i == len(l.pages):
		l.pages = append(l.pages, &page{make([]item, 0, min(l.len, pageLen)), 0, m.epoch})
	case l.pages[i].epoch != m.epoch:
		l.pages[i] = &page{slices.Clone(l.pages[i].items), l.pages[i].texts, m.epoch}
	}
	return l.pages[i]
}

func (l *list) equal(other *list, same func(a, b item) bool) bool {
	samePage := func(a, b *page) bool { return slices.EqualFunc(a.items, b.items, same) }
	return l.len == other.len && slices.EqualFunc(l.pages, other.pages, samePage)
}

// room refuses so many more bytes if they would pass the limit.
func (m *Machine) room(more int) *diag.Diagnostic {
	if more > 0 && m.data+m.held+len(m.stack)*valueSize+more > m.maxData {
		return diag.OutOfMemory.New(m.maxData >> 20)
	}
	return nil
}

// top returns an entry of the stack, counting from 0 at the top.
func (m *Machine) top(depth int) value { return m.stack[len(m.stack)-1-depth] }

// drop takes entries off the stack, and lets go of their strings.
func (m *Machine) drop(n int) {
	rest := len(m.stack) - n
	for i := rest; i < len(m.stack); i++ {
		if v := &m.stack[i]; v.text != nil {
			m.held, v.text = m.held-v.text.size(), nil
		}
	}
	m.stack = m.stack[:rest]
}

// replace puts a value in the place of the n entries at the top. Whoever makes a string has checked that it fits.
func (m *Machine) replace(n int, v value) *diag.Diagnostic {
	if n == 0 {
		if fault := m.room(valueSize + v.text.size()); fault != nil {
			return fault
		}
		if len(m.stack) == cap(m.stack) { // append would copy a stack that runs away many more times
			m.stack = append(make([]value, 0, min(4*len(m.stack), m.maxData/valueSize)+4), m.stack...)
		}
	}
	m.drop(n)
	m.stack, m.held = append(m.stack, v), m.held+v.text.size()
	return nil
}

// resolve returns what a reference leads to now, and any other value as it is.
func (m *Machine) resolve(v value) (value, *diag.Diagnostic) {
	if v.kind != stackcode.Reference {
		return v, nil
	}
	target := &m.variables[v.slot]
	switch {
	case v.n == whole:
		return value{item: target.item, kind: target.kind, slot: v.slot}, nil
	case v.n >= int64(target.list.len): // the list has been replaced by a shorter one
		return v, outOfRange(v.n, target.list.len)
	}
	return value{item: target.list.at(int(v.n)), kind: target.kind.Element()}, nil
}

func outOfRange(index int64, length int) *diag.Diagnostic {
	if length == 0 {
		return diag.IndexInEmpty.New(index)
	}
	return diag.IndexOutOfRange.New(index, length-1)
}

// store puts a value where a sound reference of its type leads. Freed is how many bytes are about to leave the stack.
func (m *Machine) store(to, v value, freed int) *diag.Diagnostic {
	target := &m.variables[to.slot]
	old, _ := m.resolve(to)
	growth := v.text.size() - old.text.size()
	if v.kind.IsList() {
		growth = m.variables[v.slot].list.size - target.list.size
	}
	if fault := m.room(growth - freed); fault != nil {
		return fault
	}
	m.data += growth
	switch {
	case v.kind.IsList():
		from := m.variables[v.slot].list
		if !target.list.equal(&from, identical) {
			target.changes++
		}
		target.list = m.copyOf(from)
	case to.n == whole:
		target.item = v.item
	default:
		if !identical(old.item, v.item) {
			target.changes++
		}
		p := m.pageFor(&target.list, int(to.n))
		p.items[to.n%pageLen], p.texts = v.item, p.texts+growth
		target.list.size += growth
	}
	return nil
}
