package ipe

import (
	"slices"

	"example.com/ipe/analysis/internal/ipe/detect"
	"example.com/ipe/analysis/internal/ipe/format"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// Format lays out the sound part of some lines. Moving a line can unpin a file or let another dialect read
// it, so it reads the result again, and if that is not the same program it tries keeping more of the line breaks.
func (d *document) Format(span source.Span, style lang.Style) []source.Edit {
	file := d.program.File
	if !span.Empty() {
		span.End-- // a selection of whole lines ends at the start of the next
	}
	from, to := file.LineSpan(file.Line(span.Start)).Start, file.LineSpan(file.Line(span.End)).End
	to = min(to, d.soundEnd())
	if to < from {
		return nil
	}
	for _, keep := range []int{0, file.LineSpan(detect.PinLines).Start, len(file.Text)} {
		edits := slices.DeleteFunc(format.Edits(d.program, format.Options{Style: style, KeepLines: keep}),
			func(e source.Edit) bool { return e.Start < from || e.Start > to })
		if len(edits) == 0 || d.survives(edits) {
			return edits
		}
	}
	return nil
}

func (d *document) FormatOnType(offset int, style lang.Style) []source.Edit {
	return format.OnType(d.program, offset, style)
}

// soundEnd returns the last offset that is surely read as its author meant, or -1. In a broken file that is the end of
// a line before the first error, and before any indented statement of the top level, which may have lost its header.
func (d *document) soundEnd() int {
	file := d.program.File
	if len(d.blocking) == 0 {
		return len(file.Text)
	}
	end := -1
	for _, stmt := range d.program.Body.Stmts {
		span := stmt.Range()
		if file.Line(span.End) >= file.Line(d.blocking[0].Start) || file.Indent(span.Start) != "" {
			return min(end, file.LineSpan(file.Line(span.Start)).Start-1)
		}
		end = file.LineSpan(file.Line(span.End)).End
	}
	return end
}

// survives reports whether the text, once edited, has the same pin, dialect and tokens, and is not too large to read.
func (d *document) survives(edits []source.Edit) bool {
	old := d.program
	size := len(old.File.Text)
	for _, e := range edits {
		size += len(e.Text) - (e.End - e.Start)
	}
	if size > source.MaxSize {
		return false
	}
	file, forced := source.New(old.File.Name, source.Apply(old.File.Text, edits)), old.Dialect.Name
	if d.origin == lang.Detected {
		forced = ""
	}
	again := detect.Parse(file, d.dialects, forced, "")
	same := func(a, b token.Token) bool {
		return a.Kind == b.Kind && old.File.Slice(a.Span()) == file.Slice(b.Span())
	}
	samePin := file.Slice(detect.FindPin(file.Text)) == old.File.Slice(detect.FindPin(old.File.Text))
	sameReading := again.Dialect == old.Dialect && (again.Misfit == 0 || len(d.blocking) > 0)
	if !samePin || !sameReading {
		return false
	}
	return len(again.Comments) == len(old.Comments) && slices.EqualFunc(old.Tokens, again.Tokens, same)
}
