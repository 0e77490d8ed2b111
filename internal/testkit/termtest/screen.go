// Package termtest shows what a terminal would, so that a test can look at the screen and not at control codes.
package termtest

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/rivo/uniseg"
)

// Cursor marks the cursor in what Render returns.
const Cursor = "▏"

var control = regexp.MustCompile(`^\x1b(?:\[(\d*);?(\d*)([^\d;])|([78]))`)

type place struct{ row, column int }

type screen struct {
	place
	saved   place
	columns int
	cells   [][]string // the second half of a wide character is empty
}

// Render returns the screen of an xterm after some output, without styles or trailing blanks.
func Render(output []byte, rows, columns int) string {
	s := &screen{columns: columns}
	for range rows {
		s.cells = append(s.cells, blanks(columns))
	}
	for rest := string(output); rest != ""; {
		if code := control.FindStringSubmatch(rest); code != nil {
			s.obey(code[3]+code[4], count(code[1]), count(code[2]))
			rest = rest[len(code[0]):]
			continue
		}
		var grapheme string
		var width int
		grapheme, rest, width, _ = uniseg.FirstGraphemeClusterInString(rest, -1)
		s.print(grapheme, width)
	}
	s.cells[s.row] = slices.Insert(s.cells[s.row], s.column, Cursor)
	var lines []string
	for _, row := range s.cells {
		lines = append(lines, strings.TrimRight(strings.Join(row, ""), " "))
	}
	return strings.TrimRight(strings.Join(lines, "\n"), "\n")
}

func blanks(n int) []string { return slices.Repeat([]string{" "}, n) }

func count(digits string) int {
	n, _ := strconv.Atoi(digits)
	return max(n, 1)
}

func (s *screen) print(grapheme string, width int) {
	switch {
	case grapheme == "\r":
		s.column = 0
	case strings.HasSuffix(grapheme, "\n"):
		s.newLine()
	case grapheme == "\b":
		s.obey("D", 1, 1)
	case grapheme == "\t":
		s.obey("C", 8-s.column%8, 1)
	case width == 0 && s.column > 0:
		s.cells[s.row][s.column-1] += grapheme
	case width > 0:
		if s.column+width > s.columns {
			s.newLine()
		}
		copy(s.cells[s.row][s.column:s.column+width], []string{grapheme, ""})
		s.column += width
	}
}

func (s *screen) newLine() {
	s.column = 0
	if s.row+1 < len(s.cells) {
		s.row++
	} else {
		s.cells = append(s.cells[1:], blanks(s.columns))
	}
}

func (s *screen) obey(final string, n, second int) {
	row, column := s.row, min(s.column, s.columns-1)
	line := s.cells[row]
	switch final {
	case "m":
		return
	case "7":
		s.saved = s.place
	case "8":
		row, column = s.saved.row, s.saved.column
	case "A":
		row -= n
	case "B":
		row += n
	case "C":
		column += n
	case "D":
		column -= n
	case "H":
		row, column = n-1, second-1
	case "J":
		for i := range s.cells {
			s.cells[i] = blanks(s.columns)
		}
	case "@":
		s.cells[row] = slices.Insert(line, column, blanks(n)...)[:s.columns]
	case "P":
		s.cells[row] = slices.Delete(append(line, blanks(n)...), column, column+n)
	default:
		panic("termtest: unknown control code " + final)
	}
	s.row, s.column = max(0, min(row, len(s.cells)-1)), max(0, min(column, s.columns-1))
}
