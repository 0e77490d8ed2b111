package terminal

import (
	"bytes"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A code is a control sequence in a program's output, such as "ESC [ 2 ; 5 H".
type code struct {
	final         byte
	first, second int // 0 if absent
}

// places reports whether a code puts the cursor at a row and a column.
func (c code) places() bool { return c.final == 'H' || c.final == 'f' }

// longestCode bounds what is kept of a sequence that never ends.
const longestCode = 64

// A splitter cuts output into text and codes, wherever the writes divide it.
type splitter struct {
	rest []byte // an unfinished code or character
}

func (s *splitter) split(p []byte, onText func([]byte), onCode func(code)) {
	if len(s.rest) > 0 {
		p = append(s.rest, p...)
	}
	for len(p) > 0 {
		var size int
		if p[0] == escape {
			size = splitCode(p, onCode)
		} else {
			size = wholeText(p)
			onText(p[:size])
		}
		if size == 0 {
			break
		}
		p = p[size:]
	}
	s.rest = bytes.Clone(p)
}

// wholeText returns the length of the text before the first code or unfinished character.
func wholeText(p []byte) int {
	if i := bytes.IndexByte(p, escape); i >= 0 {
		return i
	}
	for i := max(0, len(p)-utf8.UTFMax+1); i < len(p); i++ {
		if !utf8.FullRune(p[i:]) {
			return i
		}
	}
	return len(p)
}

// splitCode returns the length of the code at the start, or 0 if it is unfinished.
func splitCode(p []byte, onCode func(code)) int {
	if len(p) < 2 {
		return 0
	}
	if p[1] != '[' {
		return 2
	}
	for i := 2; i < len(p); i++ {
		if p[i] >= '@' || p[i] < ' ' || i == longestCode {
			first, second, _ := strings.Cut(string(p[2:i]), ";")
			onCode(code{p[i], parameter(first), parameter(second)})
			return i + 1
		}
	}
	return 0
}

func parameter(digits string) int {
	n, _ := strconv.ParseInt(digits, 10, 32) // 0 if it is no number, and the limit if it is too large
	return max(0, int(n))
}
