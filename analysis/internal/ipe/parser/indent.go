package parser

import (
	"cmp"

	"example.com/ipe/internal/source"
)

// An indent is the column of a line's first character, with tab stops every 4 and every 8 columns.
type indent [2]int32

func indentAt(file *source.File, offset int) (columns indent) {
	text := file.Text[lineStart(file, offset):]
	for _, r := range text[:min(len(text), 4096)] {
		switch r {
		case ' ', '\u00A0':
			columns[0]++
			columns[1]++
		case '\t':
			columns = indent{columns[0]/4*4 + 4, columns[1]/8*8 + 8}
		default:
			return columns
		}
	}
	return columns
}

// lineStart returns where the line that holds an offset starts. For the first token of a line it needs no search.
func lineStart(file *source.File, offset int) int {
	start := offset
	for start > 0 && (file.Text[start-1] == ' ' || file.Text[start-1] == '\t') {
		start--
	}
	if start == 0 || file.Text[start-1] == '\n' {
		return start
	}
	return file.LineSpan(file.Line(offset)).Start
}

// compare takes two indents as equal if they are so with either tab width.
func (a indent) compare(b indent) int {
	if a[1] == b[1] {
		return 0
	}
	return cmp.Compare(a[0], b[0])
}
