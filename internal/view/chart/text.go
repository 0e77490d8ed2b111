package chart

import (
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"example.com/ipe/internal/view"
)

// Text is set in whichever of these the reader has. In none is a character wider than 0.61 of the size.
const (
	fonts      = "Consolas, Menlo, 'DejaVu Sans Mono', 'Liberation Mono', 'Courier New', monospace"
	fontSize   = 13
	charWidth  = 8
	lineHeight = 18
	baseline   = 13 // below the top of a line
)

// The columns at which text is wrapped.
const (
	boxColumns   = 68
	testColumns  = 26
	labelColumns = 24
	hang         = 2 // the indentation of a line that continues another
)

// A text is a statement or a label, wrapped.
type text struct {
	whole string
	lines []string
	width int // of the widest line, with its indentation
}

func (t text) height() int { return len(t.lines) * lineHeight }

// wrap breaks a text after the last space that fits, or between characters if that would leave a line half empty.
func wrap(whole string, columns int) text {
	t := text{whole: view.OneLine(whole)}
	for rest, indent := t.whole, 0; rest != ""; indent = hang {
		end, used := fit(rest, columns-indent)
		t.lines, t.width = append(t.lines, rest[:end]), max(t.width, (indent+used)*charWidth)
		rest = rest[end:]
	}
	return t
}

// fit returns where the first line of a text ends, and the columns that it takes.
func fit(s string, columns int) (end, used int) {
	space, usedAtSpace := 0, 0
	for state := -1; end < len(s); {
		var cluster string
		var width int
		cluster, _, width, state = uniseg.FirstGraphemeClusterInString(s[end:], state)
		if width = max(width, leastColumns(cluster)); used+width > columns && end > 0 {
			if usedAtSpace > columns/2 {
				return space, usedAtSpace
			}
			break
		}
		if end, used = end+len(cluster), used+width; cluster == " " {
			space, usedAtSpace = end, used
		}
	}
	return end, used
}

// leastColumns allows for a character that the font may lack, and that another font draws wider.
func leastColumns(cluster string) int {
	const endOfCyrillic = 0x4FF
	r, _ := utf8.DecodeRuneInString(cluster)
	if r <= endOfCyrillic || strings.ContainsRune("–—‘’“”•…€─│┌┐└┘├┤┬┴┼═║╔╗╚╝╠╣╦╩╬█░▒▓", r) {
		return 1
	}
	return 2
}
