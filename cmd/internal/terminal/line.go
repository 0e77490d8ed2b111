package terminal

import (
	"slices"
	"unicode"

	"github.com/rivo/uniseg"
)

// A line is the text being typed. Keys move over and erase whole graphemes, such as a letter with its accent.
type line struct {
	text []rune
	at   int // the cursor
}

func lineOf(text string) line {
	runes := []rune(text)
	return line{runes, len(runes)}
}

// press applies a character or an editing key.
func (l *line) press(k key) {
	switch k {
	case keyLeft:
		l.at = l.previous()
	case keyRight:
		l.at = l.next()
	case keyWordLeft:
		l.at = l.wordStart()
	case keyWordRight:
		l.at = l.wordEnd()
	case keyHome:
		l.at = 0
	case keyEnd:
		l.at = len(l.text)
	case keyBackspace:
		l.erase(l.previous(), l.at)
	case keyDelete:
		l.erase(l.at, l.next())
	case keyEraseWord:
		l.erase(l.wordStart(), l.at)
	case keyEraseBefore:
		l.erase(0, l.at)
	case keyEraseAfter:
		l.erase(l.at, len(l.text))
	default:
		if k >= 0 {
			l.text = slices.Insert(l.text, l.at, rune(k))
			l.at++
		}
	}
}

func (l *line) erase(from, to int) { l.text, l.at = slices.Delete(l.text, from, to), from }

// previous returns the start of the grapheme before the cursor.
func (l *line) previous() (start int) {
	end := 0
	for g := uniseg.NewGraphemes(string(l.text[:l.at])); g.Next(); {
		start, end = end, end+len(g.Runes())
	}
	return start
}

// next returns the end of the grapheme after the cursor.
func (l *line) next() int {
	grapheme, _, _, _ := uniseg.FirstGraphemeClusterInString(string(l.text[l.at:]), -1)
	return l.at + len([]rune(grapheme))
}

func (l *line) wordStart() int {
	i := l.at
	for i > 0 && unicode.IsSpace(l.text[i-1]) {
		i--
	}
	for i > 0 && !unicode.IsSpace(l.text[i-1]) {
		i--
	}
	return i
}

func (l *line) wordEnd() int {
	i := l.at
	for i < len(l.text) && unicode.IsSpace(l.text[i]) {
		i++
	}
	for i < len(l.text) && !unicode.IsSpace(l.text[i]) {
		i++
	}
	return i
}

// A history has the earlier lines that the arrows recall.
type history struct {
	lines []string
	back  int    // how far the line being edited is from the newest; 0 is a new line
	draft string // that new line, while another is shown
}

// recall returns the line that is some steps further back, or the same if there is none.
func (h *history) recall(current line, steps int) line {
	back := h.back + steps
	if back < 0 || back > len(h.lines) {
		return current
	}
	if h.back == 0 {
		h.draft = string(current.text)
	}
	h.back = back
	if back == 0 {
		return lineOf(h.draft)
	}
	return lineOf(h.lines[len(h.lines)-back])
}
