package onepass

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// Adoptions has none to give, since these languages have no dialects.
func (d *Document) Adoptions(*diag.Diagnostic) []lang.Adoption { return nil }

// Extract says that these languages have no subprograms.
func (d *Document) Extract(source.Span) (lang.Extraction, error) {
	return lang.Extraction{}, lang.ErrNoExtraction
}

// ExplainFormat says that these languages are not laid out.
func (d *Document) ExplainFormat(source.Span, lang.Style, []source.Edit) error {
	return lang.ErrNoFormat
}
