package terminal

import (
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// unknownSize is taken for a terminal that does not tell its own. Nothing wraps in it.
var unknownSize = Size{Rows: 24, Columns: 1 << 20}

const tabStop = 8

// A shadow follows what is written to a terminal, from the start of a line: where the
// cursor is, and how far each row is filled. Rows and columns count from 0.
type shadow struct {
	splitter
	size        Size
	row, column int   // after a character in the last column, column is one beyond it
	filled      []int // for each row, the column after its last mark
	placed      bool  // the program has placed text on this screen, so scrolling would spoil it
}

func (s *shadow) resize(size Size) {
	if size == (Size{}) {
		size = unknownSize
	}
	if size == s.size {
		return
	}
	scrolled := max(0, s.row-size.Rows+1)
	filled := make([]int, size.Rows)
	copy(filled, s.filled[scrolled:])
	s.size, s.filled, s.row, s.column = size, filled, s.row-scrolled, min(s.column, size.Columns)
}

func (s *shadow) follow(p []byte) { s.split(p, s.text, s.code) }

func (s *shadow) text(p []byte) {
	for len(p) > 0 {
		first, width := p[0], 1
		if first < utf8.RuneSelf {
			p = p[1:]
		} else {
			_, p, width, _ = uniseg.FirstGraphemeCluster(p, -1)
		}
		switch {
		case first == '\n':
			s.newLine()
		case first == '\r':
			s.column = 0
		case first == '\b':
			s.moveBy(0, -1)
		case first == '\t':
			s.moveBy(0, tabStop-s.column%tabStop)
		case first >= ' ' && first != 0x7f:
			s.advance(width, first != ' ')
		}
	}
}

func (s *shadow) advance(width int, marks bool) {
	if s.column+width > s.size.Columns {
		s.newLine()
	}
	s.column += width
	if marks {
		s.filled[s.row] = max(s.filled[s.row], s.column)
	}
}

func (s *shadow) newLine() {
	s.column = 0
	if s.row+1 < s.size.Rows {
		s.row++
	} else {
		s.filled = append(s.filled[1:], 0)
	}
}

func (s *shadow) code(c code) {
	count := max(1, c.first)
	switch {
	case c.places():
		s.moveTo(c.first-1, c.second-1)
		s.placed = s.placed || s.row > 0 || s.column > 0
	case c.final == 'J' && c.first == 2:
		clear(s.filled)
		s.placed = false
	case c.final == 'A':
		s.moveBy(-count, 0)
	case c.final == 'B':
		s.moveBy(count, 0)
	case c.final == 'C':
		s.moveBy(0, count)
	case c.final == 'D':
		s.moveBy(0, -count)
	}
}

func (s *shadow) moveBy(rows, columns int) {
	s.moveTo(s.row+rows, min(s.column, s.size.Columns-1)+columns)
}

func (s *shadow) moveTo(row, column int) {
	s.row, s.column = max(0, min(row, s.size.Rows-1)), max(0, min(column, s.size.Columns-1))
}

// freeColumns returns how much can be inserted at the cursor without pushing anything off its row.
func (s *shadow) freeColumns() int { return s.size.Columns - max(s.column, s.filled[s.row]) }

// freeBelow reports whether the next row can be used without spoiling anything.
func (s *shadow) freeBelow() bool {
	if s.row+1 < s.size.Rows {
		return s.filled[s.row+1] == 0
	}
	return !s.placed
}
