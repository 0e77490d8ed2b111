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
	p.excerpt(&out, file, d.Span, width, "^", style.color, "")
	for _, r := range d.Related {
		p.related(&out, file, r, width)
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
	p.excerpt(&out, file, s, len(strconv.Itoa(file.LineCount()))+1, "^", gutter, " "+note.In(p.Lang))
	return out.String()
}

// Verdict dresses a text that says whether something has gone well.
func (p Printer) Verdict(good bool, text string) string {
	if good {
		return p.paint(green, text)
	}
	return p.paint(severities[diag.Error].color, text)
}

func (p Printer) related(out *strings.Builder, file *source.File, r diag.Related, width int) {
	text := r.Text.In(p.Lang)
	if r.Where == diag.InText {
		p.excerpt(out, file, r.Span, width, "-", gutter, " "+text)
		return
	}
	if r.Where == diag.InConfig {
		if config, span := load.FolderPin(filepath.Dir(file.Name)); config != nil {
			text = Place(config, span.Start) + ": " + text
		}
	}
	p.footnote(out, width, noteLabel, text)
}

func (p Printer) footnote(out *strings.Builder, width int, label diag.Text, text string) {
	fmt.Fprintf(out, "%*s %s %s\n", width, "", p.paint(gutter, "= "+label.In(p.Lang)+":"), text)
}

// context is how many bytes of a long line are shown before a span, and of the span and what follows.
const context = 100

// excerpt writes the first line of a span, and under it a row of marks and a note.
func (p Printer) excerpt(out *strings.Builder, file *source.File, s source.Span, width int, mark, color, note string) {
	number := file.Line(s.Start)
	line := file.LineSpan(number)
	start := min(s.Start, line.End)
	from, to := max(line.Start, start-context), min(line.End, start+context)
	for from < start && !utf8.RuneStart(file.Text[from]) {
		from++
	}
	for to < line.End && !utf8.RuneStart(file.Text[to]) {
		to++
	}
	end := max(start, min(s.End, to))
	before, inside, after := visible(file.Text[from:start]), visible(file.Text[start:end]), visible(file.Text[end:to])
	if from > line.Start {
		before = "…" + before
	}
	if to < line.End {
		after += "…"
	}
	fmt.Fprintf(out, "%s %s\n", p.paint(gutter, fmt.Sprintf("%*d |", width, number+1)),
		strings.TrimRight(before+inside+after, " "))
	fmt.Fprintf(out, "%s %*s%s\n", p.paint(gutter, fmt.Sprintf("%*s |", width, "")), uniseg.StringWidth(before), "",
		p.paint(color, strings.Repeat(mark, max(uniseg.StringWidth(inside), 1))+note))
}

func visible(text string) string {
	return strings.Map(diag.Printable, norm.NFC.String(strings.ReplaceAll(text, "\t", "    ")))
}
