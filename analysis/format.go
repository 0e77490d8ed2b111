package analysis

import (
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// Format returns the text laid out in the standard style, with the file's own line ends. Only white
// space changes. A text with a syntax error comes back as it is, and a file that is not text gives "".
func (f *File) Format() string {
	doc := lang.Of(f)
	text := doc.Source().Text
	if _, errs := doc.Executable(); len(errs) > 0 {
		return text
	}
	return source.Apply(text, doc.Format(source.Span{End: len(text)}, lang.Style{}))
}
