package ipe

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/ipe/detect"
	"example.com/ipe/analysis/internal/ipe/format"
	"example.com/ipe/analysis/internal/ipe/parser"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// Why a program is not laid out, or not all of it.
var (
	errorOnLine = diag.T(
		"Hay un error en la línea {0}: corrígelo y vuelve a intentarlo.",
		"There is an error on line {0}: mend it and try again.")
	formattedInPart = diag.T(
		"Solo se ha dado formato al principio del programa. {0}",
		"Only the start of the program was formatted. {0}")
	wouldOutgrow = diag.T("El archivo pasaría de {0} MiB.", "The file would grow past {0} MiB.")
	wouldChange  = diag.T(
		"Con otros espacios se leería como un programa distinto. Fija su dialecto y vuelve a intentarlo.",
		"With other spacing it would be read as a different program. Pin its dialect and try again.")
)

func (d *document) Format(span source.Span, style lang.Style) []source.Edit {
	edits, _ := d.layOut(span, style)
	return edits
}

// layOut lays out the sound part of some lines. Moving a line can unpin a file or let another dialect read
// it, so it reads the result again, and if that is not the same program it tries keeping more of the line breaks.
func (d *document) layOut(span source.Span, style lang.Style) (edits []source.Edit, refusal error) {
	file, lines := d.program.File, d.linesOf(span)
	lines.End = min(lines.End, d.soundEnd())
	if lines.End < lines.Start {
		return nil, nil
	}
	for _, keep := range []int{0, file.LineSpan(detect.PinLines).Start, len(file.Text)} {
		edits = slices.DeleteFunc(format.Edits(d.program, format.Options{Style: style, KeepLines: keep}),
			func(e source.Edit) bool { return !lines.Touches(e.Start) })
		switch {
		case len(edits) == 0:
			return nil, nil
		case sizeAfter(file, edits) > source.MaxSize:
			refusal = wouldOutgrow.With(source.MaxSize >> 20)
		case !d.survives(edits):
			refusal = wouldChange
		default:
			return edits, nil
		}
	}
	return nil, refusal
}

// linesOf returns the whole lines that a span touches.
func (d *document) linesOf(span source.Span) source.Span {
	file := d.program.File
	if !span.Empty() {
		span.End-- // a selection of whole lines ends at the start of the next
	}
	return file.LineSpan(file.Line(span.Start)).Through(file.LineSpan(file.Line(span.End)))
}

func (d *document) ExplainFormat(span source.Span, style lang.Style, edits []source.Edit) error {
	stopsShort := d.soundEnd() < d.linesOf(span).End
	switch {
	case stopsShort && len(edits) > 0:
		return formattedInPart.With(d.firstError(edits))
	case stopsShort:
		return lang.ErrNotFormatted.With(d.firstError(nil))
	case len(edits) > 0:
		return nil
	}
	if _, refusal := d.layOut(span, style); refusal != nil {
		return lang.ErrNotFormatted.With(refusal)
	}
	return nil
}

// firstError says where the first error will be, after some edits above it.
func (d *document) firstError(edits []source.Edit) diag.Text {
	file, first := d.program.File, d.blocking[0]
	if first.End == 0 {
		return first.Text() // it is about the file as a whole
	}
	edited := source.New("", source.Apply(file.Text, edits))
	return errorOnLine.With(file.Line(first.Start) + edited.LineCount() - file.LineCount() + 1)
}

func sizeAfter(file *source.File, edits []source.Edit) int {
	size := len(file.Text)
	for _, e := range edits {
		size += len(e.Text) - (e.End - e.Start)
	}
	return size
}

// FormatOnType reads an unfinished text as its twin would, since the first subprogram is typed into a plain file.
func (d *document) FormatOnType(offset int, style lang.Style) []source.Edit {
	p := d.program
	if !p.Dialect.Plus && len(d.blocking) > 0 && mayHaveAdditions(p.File.Text, p.Dialect.Twin()) {
		p = parser.Parse(p.File, p.Dialect.Twin(), d.dialects).Program
	}
	return format.OnType(p, offset, style)
}

// mayHaveAdditions spares most texts a second reading: those that can have no subprogram and no list.
func mayHaveAdditions(text string, twin *dialect.Dialect) bool {
	folded := dialect.Fold(text)
	openers := slices.Concat([]string{"["}, twin.Spellings(token.Function), twin.Spellings(token.Procedure))
	return slices.ContainsFunc(openers, func(opener string) bool { return strings.Contains(folded, opener) })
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

// survives reports whether the text, once edited, has the same pin, dialect and tokens.
func (d *document) survives(edits []source.Edit) bool {
	old := d.program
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
