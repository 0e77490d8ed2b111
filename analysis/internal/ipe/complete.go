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
	file := d.Source()
	word := query.TypedWord(file.Text, offset, d.dialects.All...)
	if d.origin != lang.Detected || word == query.TypedWord(file.Text, offset, d.program.Dialect) {
		return d.Editor.Complete(offset)
	}
	without := source.New(file.Name, source.Apply(file.Text, []source.Edit{{Span: word}}))
	meant := detect.Parse(without, d.dialects, "", "").Dialect
	if word != query.TypedWord(file.Text, offset, meant) {
		return d.Editor.Complete(offset)
	}
	return Analyze(file, Options{Dialects: d.dialects, Forced: meant.Name}).Complete(offset)
}

func (d *document) CompleteFragment(text string) lang.Completions {
	options := Options{Dialects: d.dialects, Forced: d.program.Dialect.Name}
	return Analyze(source.New("", text), options).Complete(len(text))
}
