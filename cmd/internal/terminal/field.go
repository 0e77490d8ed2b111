package terminal

import (
	"fmt"
	"os"
	"strings"

	"github.com/rivo/uniseg"
)

const (
	saveCursor    = "\x1b7" // and the style
	restoreCursor = "\x1b8"
	dim           = "\x1b[2m"
	// wrapNow takes the cursor from beyond the last column, where terminals differ, to the start of the next row.
	wrapNow = " \b"
)

// A field shows the line being typed, from where the program left the cursor, and a hint after it.
// It only moves by steps and only writes over its own text, so what the program wrote stays as it is.
//
// A place in it is a count of cells from the start of its first row.
type field struct {
	screen *os.File
	shadow *shadow
	out    []byte // not yet sent to the screen

	open   bool
	start  int
	shown  []glyph
	cursor int
	unhint string // removes the hint, from the end of the text; empty if none is shown
}

// A glyph is a grapheme on the screen.
type glyph struct {
	text string
	end  int
}

// show brings the screen up to date. If nothing has been typed and there is no hint, it writes nothing.
func (f *field) show(l line, hint string) {
	if !f.open && len(l.text) == 0 && hint == "" {
		return
	}
	f.shadow.resize(SizeOf(f.screen))
	if !f.open {
		f.begin()
	}
	if f.unhint != "" {
		f.moveTo(f.endOf(f.shown))
		f.out, f.unhint = append(f.out, f.unhint...), ""
	}
	glyphs, cursor := f.layOut(l)
	f.replace(glyphs)
	if hint != "" {
		f.moveTo(f.endOf(glyphs))
		f.showHint(hint)
	}
	f.moveTo(cursor)
	f.flush()
}

// enter leaves a line on the screen for good, and goes to the next row.
func (f *field) enter(l line) {
	l.at = len(l.text)
	f.show(l, "")
	f.write("\n")
	f.flush()
	f.forget()
}

// hide removes all that the field shows.
func (f *field) hide() {
	f.show(line{}, "")
	f.forget()
}

// forget makes the field begin again wherever the cursor is.
func (f *field) forget() { f.open, f.shown, f.unhint = false, nil, "" }

func (f *field) begin() {
	if f.shadow.column >= f.shadow.size.Columns {
		f.write(wrapNow)
	}
	f.open, f.start, f.cursor = true, f.shadow.column, f.shadow.column
}

func (f *field) layOut(l line) (glyphs []glyph, cursor int) {
	columns, place, runes := f.shadow.size.Columns, f.start, 0
	cursor = f.start
	for g := uniseg.NewGraphemes(string(l.text)); g.Next(); {
		text, width := g.Str(), g.Width()
		switch {
		case text == "\t":
			text, width = " ", 1
		case text == string(rune(ctrlZ)):
			text, width = "^Z", 2
		case width == 0: // an accent with no letter would join the prompt
			text, width = " "+text, 1
		}
		if left := columns - place%columns; width > left {
			text, width = strings.Repeat(" ", left)+text, left+width
		}
		place += width
		glyphs = append(glyphs, glyph{text, place})
		if runes < l.at {
			cursor = place
		}
		runes += len(g.Runes())
	}
	return glyphs, cursor
}

func (f *field) endOf(glyphs []glyph) int {
	if len(glyphs) == 0 {
		return f.start
	}
	return glyphs[len(glyphs)-1].end
}

// replace writes from the first glyph that differs, and blanks what is left of the old ones.
func (f *field) replace(glyphs []glyph) {
	same := 0
	for same < min(len(glyphs), len(f.shown)) && glyphs[same] == f.shown[same] {
		same++
	}
	if same == len(glyphs) && same == len(f.shown) {
		return
	}
	f.moveTo(f.endOf(glyphs[:same]))
	for _, g := range glyphs[same:] {
		f.write(g.text)
	}
	f.cursor = max(f.endOf(glyphs), f.endOf(f.shown))
	f.write(strings.Repeat(" ", f.cursor-f.endOf(glyphs)))
	if f.cursor%f.shadow.size.Columns == 0 {
		f.write(wrapNow)
	}
	f.shown = glyphs
}

// showHint inserts a hint at the cursor, so that deleting it gives the row back as it was. It never
// wraps: one that is too long goes on the next row if that is free, and otherwise loses its first words.
func (f *field) showHint(hint string) {
	const gap = " "
	way, room := "", f.shadow.freeColumns()-len(gap)-1
	if uniseg.StringWidth(hint) > room && f.shadow.freeBelow() {
		column := f.shadow.column
		f.write("\n" + step(-1, 'B', 'A') + step(column, 'C', 'D')) // on the last row, this makes a new one
		way, room = step(1, 'B', 'A')+"\r", f.shadow.size.Columns-len(gap)-1
	}
	hint = lastWords(hint, room)
	if hint == "" {
		return
	}
	width := len(gap) + uniseg.StringWidth(hint)
	f.out = fmt.Appendf(f.out, "%s%s\x1b[%d@%s%s%s", saveCursor, way, width, dim, gap+hint, restoreCursor)
	f.unhint = fmt.Sprintf("%s%s\x1b[%dP%s", saveCursor, way, width, restoreCursor)
}

// lastWords returns as much of the end of a text as fits in some columns.
func lastWords(text string, columns int) string {
	for mark := ""; text != ""; mark = "…" {
		if uniseg.StringWidth(mark+text) <= columns {
			return mark + text
		}
		_, text, _ = strings.Cut(text, " ")
	}
	return ""
}

func (f *field) moveTo(place int) {
	columns := f.shadow.size.Columns
	f.write(step(place/columns-f.cursor/columns, 'B', 'A') + step(place%columns-f.cursor%columns, 'C', 'D'))
	f.cursor = place
}

// step returns the code that moves the cursor along one axis.
func step(count int, forward, backward byte) string {
	switch {
	case count > 0:
		return fmt.Sprintf("\x1b[%d%c", count, forward)
	case count < 0:
		return fmt.Sprintf("\x1b[%d%c", -count, backward)
	}
	return ""
}

func (f *field) write(text string) {
	f.shadow.follow([]byte(text))
	f.out = append(f.out, text...)
}

func (f *field) flush() {
	if len(f.out) > 0 {
		_, _ = f.screen.Write(f.out) // if the terminal has gone, the next read says so
		f.out = f.out[:0]
	}
}
