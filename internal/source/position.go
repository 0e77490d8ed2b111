package source

import (
	"slices"
	"sort"
	"unicode"
	"unicode/utf8"
)

// A Unit is what a column counts.
type Unit uint8

// The units of a column.
const (
	UTF16 Unit = iota // code units, the default of LSP and DAP
	UTF8              // bytes
	Chars             // characters as a person counts them: a combining accent adds nothing
)

// A Position is a line and a column, both counted from zero.
type Position struct{ Line, Column int }

// LineCount returns the number of lines. The text after the last line end is a line, even if empty.
func (f *File) LineCount() int { return len(f.lineStarts()) }

// Line returns the line, from zero, that holds an offset.
func (f *File) Line(offset int) int {
	line, exact := slices.BinarySearch(f.lineStarts(), int32(f.clamp(offset)))
	if exact {
		return line
	}
	return line - 1
}

// LineSpan returns a line without its line end. A line past the last is the empty span at the end.
func (f *File) LineSpan(line int) Span {
	starts := f.lineStarts()
	if line >= len(starts) {
		return At(len(f.Text))
	}
	line = max(line, 0)
	s := Span{int(starts[line]), len(f.Text)}
	if line+1 < len(starts) {
		s.End = int(starts[line+1]) - 1
		if s.End > s.Start && f.Text[s.End-1] == '\r' {
			s.End--
		}
	}
	return s
}

// Indent returns the spaces and tabs that start the line that holds an offset.
func (f *File) Indent(offset int) string {
	text := f.Slice(f.LineSpan(f.Line(offset)))
	n := 0
	for n < len(text) && (text[n] == ' ' || text[n] == '\t') {
		n++
	}
	return text[:n]
}

// Position converts an offset. One outside the text counts as its nearest end.
func (f *File) Position(offset int, unit Unit) Position {
	line := f.Line(offset)
	s := f.LineSpan(line)
	return Position{line, f.measure(s.Start, min(f.clamp(offset), s.End), unit)}
}

// Offset converts a position. A column past the end of its line means that end, a
// line past the last means the end of the text, and the result never splits a character.
func (f *File) Offset(p Position, unit Unit) int {
	s := f.LineSpan(p.Line)
	fits := sort.Search(s.End-s.Start, func(n int) bool {
		return f.measure(s.Start, s.Start+n+1, unit) > p.Column
	})
	offset := s.Start + fits
	for offset > s.Start && offset < s.End && !utf8.RuneStart(f.Text[offset]) {
		offset--
	}
	return offset
}

func (f *File) clamp(offset int) int { return max(0, min(offset, len(f.Text))) }

// block is how often running widths are kept, so that a column on a huge line costs no more than on a short one.
const block = 256

// width is the length of a text in each unit.
type width [3]int32

func (f *File) measure(from, to int, unit Unit) int {
	if to-from <= block {
		return int(widthOf(f.Text, from, to)[unit])
	}
	upTo := func(offset int) int32 {
		return f.widths()[offset/block][unit] + widthOf(f.Text, offset-offset%block, offset)[unit]
	}
	return int(upTo(to) - upTo(from))
}

// widthOf measures the characters that start in text[from:to].
func widthOf(text string, from, to int) width {
	w := width{UTF8: int32(to - from)}
	for i := from; i < to; i++ {
		switch c := text[i]; {
		case c < utf8.RuneSelf:
			w[UTF16]++
			w[Chars]++
		case utf8.RuneStart(c):
			r, _ := utf8.DecodeRuneInString(text[i:])
			w[UTF16]++
			if r > 0xFFFF {
				w[UTF16]++
			}
			if !unicode.Is(unicode.Mn, r) {
				w[Chars]++
			}
		}
	}
	return w
}

func measureBlocks(text string) []width {
	sums := make([]width, len(text)/block+1)
	for i := 1; i < len(sums); i++ {
		for unit, n := range widthOf(text, (i-1)*block, i*block) {
			sums[i][unit] = sums[i-1][unit] + n
		}
	}
	return sums
}

func findLineStarts(text string) []int32 {
	starts := make([]int32, 1, len(text)/24+1)
	for i := LineEnd(text, 0); i < len(text); i = LineEnd(text, i) {
		i = NextLine(text, i)
		starts = append(starts, int32(i))
	}
	return starts
}
