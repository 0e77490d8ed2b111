// Package indent has the rules of indentation that do not depend on a language.
//
// After Enter an editor indents the new line, and a beginner who copies a program often types its indentation too.
// So a finished line may have both. Nothing in the text says who typed what, but the sum is one that hardly any
// style gives, and Meant takes the editor's part away again.
package indent

import (
	"strings"

	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

const (
	defaultTabSize = 4
	maxTabSize     = 16
	leastStep      = 2 // one space more is an alignment or a slip, and no level
)

// Unit returns one level of indentation.
func Unit(s lang.Style) string {
	switch {
	case s.Tabs:
		return "\t"
	case s.TabSize <= 0:
		return strings.Repeat(" ", defaultTabSize)
	}
	return strings.Repeat(" ", min(s.TabSize, maxTabSize))
}

// A Margin is some levels past the indentation of a line of the text.
type Margin struct {
	Text   string
	Levels int
}

// Plus returns a margin some levels further in.
func (m Margin) Plus(levels int) Margin { return Margin{m.Text, m.Levels + levels} }

// A Ruler measures the lines of one text, from the top down.
type Ruler struct {
	File *source.File
	Unit string
	step string // how far the last body went in from its header
}

// Spell returns the white space of a margin.
func (r *Ruler) Spell(m Margin) string { return m.Text + strings.Repeat(r.Unit, m.Levels) }

// Learn notes the author's style from a statement that has some indentation and was expected at a margin.
func (r *Ruler) Learn(has string, m Margin) {
	if step, isInside := strings.CutPrefix(has, m.Text); isInside && m.Levels == 1 {
		r.step = step
	}
}

// Meant returns the indentation for a finished line that starts a statement, and that the editor began at a margin.
// That is the one that it has, unless its author seems to have typed theirs after the editor's.
func (r *Ruler) Meant(line int, m Margin) string {
	has, automatic := r.Of(line), r.Spell(m)
	typed, isDeeper := strings.CutPrefix(has, automatic)
	if !isDeeper || typed == "" || automatic == "" || r.linesUpBelow(line) {
		return has
	}
	if m.Levels == 0 {
		return automatic
	}
	step, isInside := strings.CutPrefix(typed, m.Text)
	isStep := isInside && (len(step) >= leastStep || step == "\t")
	switch {
	case !isStep || has == m.Text+r.step:
		return has
	case len(typed) > len(automatic):
		return automatic
	}
	return typed
}

// Undoubled is Meant for a line that goes on with a statement. It may be aligned with anything, so it moves only if it
// has its margin exactly twice.
func (r *Ruler) Undoubled(line int, m Margin) string {
	has, automatic := r.Of(line), r.Spell(m)
	if has == automatic+automatic && !r.linesUpBelow(line) {
		return automatic
	}
	return has
}

// Of returns the indentation that a line has.
func (r *Ruler) Of(line int) string { return r.File.Indent(r.File.LineSpan(line).Start) }

// IsBlank reports whether a line has nothing but indentation.
func (r *Ruler) IsBlank(line int) bool { return r.Of(line) == r.File.Slice(r.File.LineSpan(line)) }

// linesUpBelow reports whether the next line with any text has the same indentation as a line.
func (r *Ruler) linesUpBelow(line int) bool {
	rest := strings.TrimLeftFunc(r.File.Text[r.File.LineSpan(line).End:], source.IsSpace)
	return rest != "" && r.File.Indent(len(r.File.Text)-len(rest)) == r.Of(line)
}

// Append adds the least edit that turns a span into a text of ASCII, if they differ.
func Append(edits []source.Edit, file *source.File, span source.Span, text string) []source.Edit {
	for !span.Empty() && text != "" && file.Text[span.Start] == text[0] {
		span.Start, text = span.Start+1, text[1:]
	}
	for !span.Empty() && text != "" && file.Text[span.End-1] == text[len(text)-1] {
		span.End, text = span.End-1, text[:len(text)-1]
	}
	if span.Empty() && text == "" {
		return edits
	}
	return append(edits, source.Edit{Span: span, Text: text})
}

// Set adds the edit that gives a line some indentation.
func (r *Ruler) Set(edits []source.Edit, line int, text string) []source.Edit {
	start := r.File.LineSpan(line).Start
	return Append(edits, r.File, source.Span{Start: start, End: start + len(r.Of(line))}, text)
}

// AfterEnter reports whether only indentation lies between a line break and an offset.
func AfterEnter(file *source.File, offset int) bool {
	line := file.Line(offset)
	return line > 0 && strings.Trim(file.Text[file.LineSpan(line).Start:offset], " \t") == ""
}
