// Package report writes diagnostics for a person at a terminal, with the source line underlined.
package report

import (
	"fmt"
	"path/filepath"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"
	"golang.org/x/text/unicode/norm"

	"example.com/ipe/cmd/internal/load"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// A Printer says how diagnostics are worded and dressed.
type Printer struct {
	Lang  diag.Lang
	Color bool
}

var severities = [...]struct {
	name  diag.Text
	color string
}{
	diag.Error:   {diag.T("error", "error"), "1;31"},
	diag.Warning: {diag.T("aviso", "warning"), "1;33"},
	diag.Info:    {diag.T("nota", "info"), "1;34"},
	diag.Hint:    {diag.T("sugerencia", "hint"), "1;36"},
}

const (
	bold   = "1"
	gutter = "34"
	green  = "1;32"
)

var (
	fixLabel  = diag.T("arreglo", "fix")
	noteLabel = diag.T("nota", "note")
)

func (p Printer) paint(color, text string) string {
	if !p.Color {
		return text
	}
	return "\x1b[" + color + "m" + text + "\x1b[0m"
}

// Place returns "file:line:column", which editors and terminals turn into a link.
func Place(file *source.File, offset int) string {
	at := file.Position(offset, source.Chars)
	return fmt.Sprintf("%s:%d:%d", strings.Map(diag.Printable, file.Name), at.Line+1, at.Column+1)
}

// Format returns a diagnostic as whole lines. A file with no name, such as a line of interactive mode, gets no place.
func (p Printer) Format(file *source.File, d *diag.Diagnostic) string {
	var out strings.Builder
	style := severities[d.Severity]
	if file.Name != "" {
		out.WriteString(p.paint(bold, Place(file, d.Start)+":") + " ")
	}
	fmt.Fprintf(&out, "%s %s\n", p.paint(style.color, style.name.In(p.Lang)+" "+d.Code+":"), d.In(p.Lang))
	if d.End == 0 {
		return out.String() // it is about the file as a whole
	}
	width := len(strconv.Itoa(file.LineCount())) + 1
	shown := p.excerpt(&out, file, d.Start, width)
	p.underline(&out, shown, d.Span, width, "^", style.color, "")
	for _, r := range d.Related {
		if r.Where != diag.InText {
			p.footnote(&out, width, noteLabel, p.elsewhere(file, r))
			shown = window{}
			continue
		}
		if !shown.has(r.Start) {
			shown = p.excerpt(&out, file, r.Start, width)
		}
		p.underline(&out, shown, r.Span, width, "-", gutter, " "+r.Text.In(p.Lang))
	}
	for _, fix := range d.Fixes {
		p.footnote(&out, width, fixLabel, fix.Title.In(p.Lang))
	}
	return out.String()
}

// Point returns a place in a program as whole lines, with a note under it.
func (p Printer) Point(file *source.File, s source.Span, note diag.Text) string {
	var out strings.Builder
	out.WriteString(p.paint(bold, Place(file, s.Start)+":") + "\n")
	width := len(strconv.Itoa(file.LineCount())) + 1
	p.underline(&out, p.excerpt(&out, file, s.Start, width), s, width, "^", gutter, " "+note.In(p.Lang))
	return out.String()
}

// Verdict dresses a text that says whether something has gone well.
func (p Printer) Verdict(good bool, text string) string {
	if good {
		return p.paint(green, text)
	}
	return p.paint(severities[diag.Error].color, text)
}

// elsewhere words a related note that is about no place in the text.
func (p Printer) elsewhere(file *source.File, r diag.Related) string {
	text := r.Text.In(p.Lang)
	if r.Where == diag.InConfig {
		if config, span := load.FolderPin(filepath.Dir(file.Name)); config != nil {
			text = Place(config, span.Start) + ": " + text
		}
	}
	return text
}

func (p Printer) footnote(out *strings.Builder, width int, label diag.Text, text string) {
	fmt.Fprintf(out, "%*s %s %s\n", width, "", p.paint(gutter, "= "+label.In(p.Lang)+":"), text)
}

// context is how many bytes of a long line are shown before a span, and of the span and what follows.
const context = 100

// A window is the part of a line that is shown. The zero value shows nothing.
type window struct {
	file     *source.File
	number   int
	line     source.Span
	from, to int
}

func windowAt(file *source.File, offset int) window {
	number := file.Line(offset)
	line := file.LineSpan(number)
	start := min(offset, line.End)
	from, to := max(line.Start, start-context), min(line.End, start+context)
	for from < start && !utf8.RuneStart(file.Text[from]) {
		from++
	}
	for to < line.End && !utf8.RuneStart(file.Text[to]) {
		to++
	}
	return window{file, number, line, from, to}
}

func (w window) has(offset int) bool {
	onLine := w.file != nil && w.file.Line(offset) == w.number
	return onLine && w.from <= offset && (offset < w.to || w.to == w.line.End)
}

// upTo returns what is shown before an offset.
func (w window) upTo(offset int) string {
	text := visible(w.file.Text[w.from:offset])
	if w.from > w.line.Start {
		return "…" + text
	}
	return text
}

// excerpt writes the line that an offset is on, or the part of it that is near.
func (p Printer) excerpt(out *strings.Builder, file *source.File, offset, width int) window {
	w := windowAt(file, offset)
	text := w.upTo(w.to)
	if w.to < w.line.End {
		text += "…"
	}
	fmt.Fprintf(out, "%s %s\n", p.paint(gutter, fmt.Sprintf("%*d |", width, w.number+1)), strings.TrimRight(text, " "))
	return w
}

// underline writes a row of marks, and a note, under as much of a span as a window shows.
func (p Printer) underline(out *strings.Builder, w window, s source.Span, width int, mark, color, note string) {
	start := min(s.Start, w.to)
	inside := visible(w.file.Text[start:max(start, min(s.End, w.to))])
	fmt.Fprintf(out, "%s %*s%s\n", p.paint(gutter, fmt.Sprintf("%*s |", width, "")), uniseg.StringWidth(w.upTo(start)), "",
		p.paint(color, strings.Repeat(mark, max(uniseg.StringWidth(inside), 1))+note))
}

func visible(text string) string {
	return strings.Map(diag.Printable, norm.NFC.String(strings.ReplaceAll(text, "\t", "    ")))
}
