package trace

import (
	"bytes"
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
	for i, row := range s.allRows() {
		texts := make([]string, len(row.Cells))
		for j, cell := range row.Cells {
			text := cell.clipped(widths[j])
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

// clipped returns a cell with its mark, in some columns.
func (c Cell) clipped(columns int) string {
	if c.Changed {
		return view.Clip(c.Text, columns-len(changedMark)) + changedMark
	}
	return view.Clip(c.Text, columns)
}

// widths returns the width of each column. The widest give way if that makes the table fit on a screen.
func (s *Sheet) widths(screen int) []int {
	widths := make([]int, len(s.Columns))
	for _, row := range append([]Row{s.header()}, s.Rows...) {
		for i, cell := range row.Cells {
			widths[i] = max(widths[i], uniseg.StringWidth(cell.clipped(widestCell)))
		}
	}
	for most := widestCell; most >= narrowestCell && screen > 0; most-- {
		narrower, total := slices.Clone(widths), uniseg.StringWidth(separator)*(len(widths)-1)
		for i := range narrower {
			narrower[i] = min(narrower[i], most)
			total += narrower[i]
		}
		if total <= screen {
			return narrower
		}
	}
	return widths
}
