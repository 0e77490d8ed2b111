package chart

import (
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"example.com/ipe/cmd/internal/view"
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
	testColumns  = 36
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
	for end < len(s) {
		cluster, width := firstCharacter(s[end:])
		if used+width > columns && end > 0 {
			if usedAtSpace > columns/2 {
				return space, usedAtSpace
			}
			break
		}
		end, used = end+len(cluster), used+width
		if cluster == " " {
			space, usedAtSpace = end, used
		}
	}
	return end, used
}

// firstCharacter returns the first character of a text, with its accents, and the columns to allow for it.
func firstCharacter(s string) (cluster string, columns int) {
	if s[0] < utf8.RuneSelf && (len(s) == 1 || s[1] < utf8.RuneSelf) {
		return s[:1], 1
	}
	const endOfCyrillic = 0x4FF
	const commonSigns = "–—‘’“”•…€─│┌┐└┘├┤┬┴┼═║╔╗╚╝╠╣╦╩╬█░▒▓"
	cluster, _, columns, _ = uniseg.FirstGraphemeClusterInString(s, -1)
	if r, _ := utf8.DecodeRuneInString(cluster); r <= endOfCyrillic || strings.ContainsRune(commonSigns, r) {
		return cluster, max(columns, 1)
	}
	return cluster, max(columns, 2) // the font may lack it, and another draw it wider
}
