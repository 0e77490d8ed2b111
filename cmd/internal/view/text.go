// Package view holds what the pictures of a program share: how a user's text is shown in them.
//
// Its packages chart, trace and grammar know a program only through packages lang and run.
package view

import (
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"
	"golang.org/x/text/unicode/norm"

	"example.com/ipe/internal/diag"
)

var shownLineEnds = strings.NewReplacer("\r\n", "⏎", "\r", "⏎", "\n", "⏎")

// OneLine returns a text with its accents composed, and a visible sign for each line end and control character.
func OneLine(text string) string {
	return strings.Map(diag.Printable, shownLineEnds.Replace(norm.NFC.String(text)))
}

// Clip returns as much of a line as takes some columns of a terminal, ending in "…" if that is not all.
func Clip(line string, columns int) string {
	used, fits := 0, 0
	for rest, state := line, -1; rest != ""; {
		var width int
		_, rest, width, state = uniseg.FirstGraphemeClusterInString(rest, state)
		used += width
		if used > columns {
			return line[:fits] + "…"
		} else if used < columns {
			fits = len(line) - len(rest)
		}
	}
	return line
}

// List joins as many whole names as fit in some columns, and at least one, and then says how many more there are.
func List(names []string, columns int) diag.Text {
	const separator = ", "
	shown, used := 0, -len(separator)
	for _, name := range names {
		used += len(separator) + uniseg.StringWidth(name)
		if used > columns && shown > 0 {
			break
		}
		shown++
	}
	joined := strings.Join(names[:shown], separator)
	if shown == len(names) {
		return diag.T("{0}", "{0}").With(joined)
	}
	return diag.T("{0} y {1} más", "{0} and {1} more").With(joined, len(names)-shown)
}

// Brief is OneLine and then Clip, at a cost that does not grow with the text.
func Brief(text string, columns int) string {
	const bytesPerColumn = 16 // more than a letter with its accents takes
	end := columns * bytesPerColumn
	if len(text) > end {
		for end > 0 && !utf8.RuneStart(text[end]) {
			end--
		}
		text = text[:end] + "…"
	}
	return Clip(OneLine(text), columns)
}

// The last two are characters that XML cannot hold in any form.
var markup = strings.NewReplacer(
	"&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;",
	"\uFFFE", "\uFFFD", "\uFFFF", "\uFFFD")

// EscapeMarkup makes a line from OneLine stay text in XML and in HTML.
func EscapeMarkup(line string) string { return markup.Replace(line) }
