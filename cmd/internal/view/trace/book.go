package trace

import (
	"bytes"
	"fmt"

	"example.com/ipe/cmd/internal/view"
	"example.com/ipe/internal/diag"
)

// A Book is several sheets in one document, each under its title.
type Book struct {
	Title  string
	Sheets []*Sheet
	Lang   diag.Lang
}

// Markdown returns each sheet as Sheet.Markdown does. Their titles must be no user's text.
func (b Book) Markdown() []byte {
	var parts [][]byte
	for _, s := range b.Sheets {
		parts = append(parts, fmt.Appendf(nil, "## %s\n\n%s", s.Title, s.Markdown()))
	}
	return bytes.Join(parts, []byte("\n"))
}

// CSV returns the sheets one below another, with an empty row between them.
func (b Book) CSV() []byte {
	var records [][]string
	for i, s := range b.Sheets {
		if i > 0 {
			records = append(records, nil)
		}
		records = append(append(records, []string{s.Title}), s.records()...)
	}
	return view.CSV(records, b.Lang)
}

// HTML returns the sheets as one standalone page.
func (b Book) HTML() []byte {
	w := &bytes.Buffer{}
	fmt.Fprintf(w, pageStart, b.Lang, view.EscapeMarkup(b.Title))
	for _, s := range b.Sheets {
		fmt.Fprintf(w, "<h2>%s</h2>\n", view.EscapeMarkup(s.Title))
		s.writeHTML(w)
	}
	w.WriteString(pageEnd)
	return w.Bytes()
}
