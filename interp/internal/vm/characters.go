package vm

import (
	"math"
	"sort"
	"strings"
	"unicode/utf8"
	"unsafe"

	"github.com/rivo/uniseg"
)

// This file finds the characters of a string as a reader sees them: its grapheme clusters.

// stride is how many characters there are from one mark to the next.
const stride = 16

// A characters is a string with what it takes to reach any of its characters in constant time.
type characters struct {
	s     string
	count int
	marks []int32 // the offset of every stride-th character; nil if each byte is one

	// The last character that was looked for, from which a walk finds the next at once.
	cursor, cursorOffset int
}

// firstMark is the first rune that may join the one before it.
const firstMark = 0x300

// characterSize returns the bytes of the first character of a string that is not empty.
func characterSize(s string) int {
	if len(s) > 1 && s[0]|s[1] < utf8.RuneSelf && s[0] != '\r' {
		return 1
	}
	first, size := utf8.DecodeRuneInString(s)
	next, _ := utf8.DecodeRuneInString(s[size:])
	if size == len(s) || first < firstMark && next < firstMark && first != '\r' {
		return size
	}
	cluster, _, _, _ := uniseg.FirstGraphemeClusterInString(s, -1)
	return len(cluster)
}

func isASCIILine(s string) bool {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf || s[i] == '\r' {
			return false
		}
	}
	return true
}

// resize moves on to a string that starts at the same address, as one that grows in its buffer does.
// It reads only what is new.
func (c *characters) resize(s string) {
	common := min(len(s), len(c.s))
	c.s, c.cursor, c.cursorOffset = s, 0, 0
	if c.marks == nil && isASCIILine(s[common:]) {
		c.count = len(s)
		return
	}
	kept := sort.Search(len(c.marks), func(i int) bool { return int(c.marks[i]) >= common })
	offset := 0
	if kept > 0 {
		kept--
		offset = int(c.marks[kept])
	}
	c.marks = c.marks[:kept]
	for c.count = kept * stride; offset < len(s); c.count++ {
		if c.count%stride == 0 {
			c.marks = append(c.marks, int32(offset))
		}
		offset += characterSize(s[offset:])
	}
}

// offset returns where a character starts, counting both from zero. One past the last gives the length.
func (c *characters) offset(n int) int {
	if c.marks == nil {
		return n
	}
	if n == c.count {
		return len(c.s)
	}
	if mark := n - n%stride; c.cursor < mark || c.cursor > n {
		c.cursor, c.cursorOffset = mark, int(c.marks[n/stride])
	}
	for ; c.cursor < n; c.cursor++ {
		c.cursorOffset += characterSize(c.s[c.cursorOffset:])
	}
	return c.cursorOffset
}

// startingAt returns the number of the character that starts at an offset, if one does or the string ends there.
func (c *characters) startingAt(offset int) (n int, ok bool) {
	if c.marks == nil {
		return offset, true
	}
	n = sort.Search(c.count, func(n int) bool { return c.offset(n) >= offset })
	return n, c.offset(n) == offset
}

// A string of one character below firstMark is an atom, so walking a text allocates nothing.

var characterTexts = func() (texts [firstMark]string) {
	var all strings.Builder
	all.Grow(2 * firstMark)
	for r := range rune(firstMark) {
		start := all.Len()
		all.WriteRune(r)
		texts[r] = all.String()[start:]
	}
	return texts
}()

// characterAtom returns the atom of a string, or false if it has none.
func characterAtom(s string) (float64, bool) {
	if len(s) > 2 {
		return 0, false
	}
	r, size := utf8.DecodeRuneInString(s)
	return math.Float64frombits(literalBits + uint64(r)), size == len(s) && r < firstMark
}

// slice returns the characters from one up to another.
func (c *characters) slice(from, to int) string {
	start := c.offset(from)
	return c.s[start:c.offset(to)]
}

// find returns the number, from zero, of the first character at which a text is, whole; or -1.
func (c *characters) find(text string) int {
	for from := 0; from <= len(c.s); from++ {
		found := strings.Index(c.s[from:], text)
		if found < 0 {
			break
		}
		from += found
		n, starts := c.startingAt(from)
		if _, ends := c.startingAt(from + len(text)); starts && ends {
			return n
		}
	}
	return -1
}

// The limits of a characterCache.
const (
	leastCached     = 16       // bytes of a string; of the shorter ones, only the last is remembered
	mostCachedBytes = 32 << 20 // of the strings that it keeps alive, unless they are very few
	fewCached       = 2
)

// A characterCache remembers the strings that have been indexed or measured, so that walking one takes linear time.
type characterCache struct {
	byStart map[*byte]*characters
	bytes   int
	recent  [2]*characters // the latest first; two, for a loop that compares one string with another
	short   characters
}

// of returns the characters of a string. They are valid until the next call.
func (cache *characterCache) of(s string) *characters {
	if len(s) < leastCached {
		if cache.short.s != s {
			cache.short = characters{}
			cache.short.resize(s)
		}
		return &cache.short
	}
	start := unsafe.StringData(s)
	if !cache.recent[0].startsAt(start) {
		next := cache.recent[1]
		if !next.startsAt(start) {
			next = cache.entry(start)
		}
		cache.recent = [2]*characters{next, cache.recent[0]}
	}
	c := cache.recent[0]
	if len(c.s) != len(s) {
		cache.bytes += len(s) - len(c.s)
		c.resize(s)
	}
	return c
}

func (c *characters) startsAt(start *byte) bool { return c != nil && unsafe.StringData(c.s) == start }

func (cache *characterCache) entry(start *byte) *characters {
	if c := cache.byStart[start]; c != nil {
		return c
	}
	size := len(cache.byStart)
	if size == 0 || size >= fewCached && cache.bytes > mostCachedBytes {
		cache.byStart, cache.bytes = map[*byte]*characters{}, 0
	}
	cache.byStart[start] = &characters{}
	cache.bytes += pageSize // which a short string may keep alive
	return cache.byStart[start]
}
