package ipe

import (
	"example.com/ipe/analysis/internal/ipe/detect"
	"example.com/ipe/analysis/internal/ipe/query"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// Complete does not let a half-typed word choose the dialect. Where "#borrar" is a word, "#bo" is
// an error, and the file may then be detected as of a dialect in which both are comments.
func (d *document) Complete(offset int) lang.Completions {
	reading := d.asMeant(offset)
	return query.Complete(reading.program, reading.flow, offset, query.Setting{Twin: d.origin == lang.Detected})
}

// asMeant returns the document as it is read in the dialect that it has without the word at an offset.
func (d *document) asMeant(offset int) *document {
	file := d.Source()
	word := query.TypedWord(file.Text, offset, d.dialects.All...)
	if d.origin != lang.Detected || word == query.TypedWord(file.Text, offset, d.program.Dialect) {
		return d
	}
	without := source.New(file.Name, source.Apply(file.Text, []source.Edit{{Span: word}}))
	meant := detect.Parse(without, d.dialects, "", "").Dialect
	if word != query.TypedWord(file.Text, offset, meant) {
		return d
	}
	return Analyze(file, Options{Dialects: d.dialects, Forced: meant.Name}).(*document)
}

// CompleteFragment offers no addition to a plain program, which is already running in its dialect.
func (d *document) CompleteFragment(text string) lang.Completions {
	options := Options{Dialects: d.dialects, Forced: d.program.Dialect.Name}
	fragment := Analyze(source.New("", text), options).(*document)
	return query.Complete(fragment.program, fragment.flow, len(text), query.Setting{Host: d.program})
}
