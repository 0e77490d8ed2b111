package trace

import (
	"bytes"
	"math"
	"slices"
	"strings"

	"github.com/rivo/uniseg"

	"example.com/ipe/cmd/internal/view"
)

// A Screen is the terminal that a table is for. The zero value is a file.
type Screen struct {
	Columns int
	Color   bool
}

// The widths, in columns, between which a long text is cut.
const (
	widestCell    = 72
	narrowestCell = 16
)

// leastStatement is how many columns of a statement its indentation must leave.
const leastStatement = 3

const (
	separator   = " │ "
	changedMark = "*"
)

// Text returns the table in columns, with a star after each value that has just changed.
func (s *Sheet) Text(screen Screen) []byte {
	w, widths := &bytes.Buffer{}, s.widths(screen.Columns)
	paint := func(code, text string) string {
		if !screen.Color {
			return text
		}
		return "\x1b[" + code + "m" + text + "\x1b[0m"
	}
	if groups := s.groups(); groups != nil {
		w.WriteString(paint("1", groupsLine(groups, widths)) + "\n")
	}
	for i, row := range s.allRows() {
		texts := make([]string, len(row.Cells))
		for j, cell := range row.Cells {
			text := s.clipped(i, row, j, widths[j])
			padding := strings.Repeat(" ", widths[j]-uniseg.StringWidth(text))
			switch {
			case i > len(s.Rows) && j == len(texts)-1:
				text, padding = paint("1;31", cell.Text), ""
			case i == 0:
				text = paint("1", text)
			case cell.Changed:
				text = paint("1;36", text)
			}
			texts[j] = text + padding
			if s.Columns[j].isCount() {
				texts[j] = padding + text
			}
		}
		w.WriteString(strings.TrimRight(strings.Join(texts, separator), " ") + "\n")
		if i == 0 {
			for j, width := range widths {
				texts[j] = strings.Repeat("─", width)
			}
			w.WriteString(strings.Join(texts, "─┼─") + "\n")
		}
	}
	if s.Note != "" {
		w.WriteString(s.Note + "\n")
	}
	return w.Bytes()
}

// groupsLine returns the names of the subprograms, each over its variables.
func groupsLine(groups []group, widths []int) string {
	texts := make([]string, len(groups))
	for i, g := range groups {
		width := spanned(widths[g.from:g.to])
		name := view.Clip(g.owner, width)
		texts[i] = name + strings.Repeat(" ", width-uniseg.StringWidth(name))
	}
	return strings.TrimRight(strings.Join(texts, separator), " ")
}

// spanned returns the width of some columns, with what parts them.
func spanned(widths []int) int {
	total := uniseg.StringWidth(separator) * (len(widths) - 1)
	for _, width := range widths {
		total += width
	}
	return total
}

// clipped returns a cell of the row with an index in allRows, in some width.
func (s *Sheet) clipped(index int, row Row, column, width int) string {
	if index == 0 {
		return view.Clip(s.Columns[column].name(), width)
	}
	indentation := row.indentation(s.Columns[column])
	if room := max(width, narrowestCell) - leastStatement; uniseg.StringWidth(indentation) > room {
		indentation = view.Clip(indentation, room) // the statement must still show
	}
	return indentation + row.Cells[column].clipped(width-uniseg.StringWidth(indentation))
}

// clipped returns a cell with its mark, in some columns.
func (c Cell) clipped(columns int) string {
	switch {
	case c.List != nil:
		return c.List.clipped(columns)
	case c.Changed:
		return view.Clip(c.Text, columns-len(changedMark)) + changedMark
	}
	return view.Clip(c.Text, columns)
}

// clipped returns the list with a mark after each new element or, if a mark would be cut off, only those elements.
func (l *ListChange) clipped(columns int) string {
	for _, pieces := range [][]string{l.Pieces, l.Brief} {
		whole := joinPieces(pieces, func(piece Cell) string { return piece.clipped(math.MaxInt) })
		throughLastMark := len(whole) - len(pieces[len(pieces)-1])*(len(pieces)%2)
		if text := view.Clip(whole, columns); strings.HasPrefix(text, whole[:throughLastMark]) {
			return text
		}
	}
	return Cell{Text: strings.Join(l.Brief, ""), Changed: true}.clipped(columns)
}

// widths returns the width of each column. The widest give way if that makes the table fit on a screen.
func (s *Sheet) widths(screen int) []int {
	widths := make([]int, len(s.Columns))
	for i, row := range append([]Row{s.header()}, s.Rows...) {
		for j := range row.Cells {
			widths[j] = max(widths[j], uniseg.StringWidth(s.clipped(i, row, j, widestCell)))
		}
	}
	for _, g := range s.groups() {
		widths[g.to-1] += max(0, min(uniseg.StringWidth(g.owner), narrowestCell)-spanned(widths[g.from:g.to]))
	}
	if s.isParse && screen > 0 {
		return fitParse(widths, screen)
	}
	for most := widestCell; most >= narrowestCell && screen > 0; most-- {
		narrower := slices.Clone(widths)
		for i := range narrower {
			narrower[i] = min(narrower[i], most)
		}
		if spanned(narrower) <= screen {
			return narrower
		}
	}
	return widths
}
