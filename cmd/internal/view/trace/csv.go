package trace

import (
	"bytes"
	"encoding/csv"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lazyregexp"
)

// spreadsheets gives the signs that a spreadsheet expects where each language is spoken.
var spreadsheets = [...]struct {
	separator rune
	decimal   string
}{
	diag.Spanish: {';', ","},
	diag.English: {',', "."},
}

var changes = diag.T("Cambia", "Changed")

// CSV returns the table as Excel opens it with a double click: UTF-8 with a byte order mark, and the signs of
// the sheet's language. A mark on a value would spoil the number, so a last column names the variables that change.
func (s *Sheet) CSV() []byte {
	signs, out := spreadsheets[s.lang], bytes.NewBufferString("\uFEFF")
	w := csv.NewWriter(out)
	w.Comma, w.UseCRLF = signs.separator, true
	for i, row := range s.allRows() {
		var record, changed []string
		for j, column := range s.Columns {
			cell := cellAt(row.Cells, j)
			record = append(record, inert(cell.Text, signs.decimal))
			if cell.List != nil {
				for _, indexes := range cell.List.indexes {
					changed = append(changed, column.Title+indexes)
				}
			} else if cell.Changed {
				changed = append(changed, column.Title)
			}
		}
		if i == 0 {
			changed = []string{changes.In(s.lang)}
		}
		_ = w.Write(append(record, inert(strings.Join(changed, " "), signs.decimal))) // a buffer does not fail
	}
	w.Flush()
	return out.Bytes()
}

var (
	number = lazyregexp.New(`^-?[0-9]+([.,][0-9]+)?(e[-+]?[0-9]+)?$`)
	// active matches what a spreadsheet would take for a formula, or for a date or an hour.
	active = lazyregexp.New(`^ *([-+=@－＋＝＠]|[0-9]+([-/:.][0-9]+)+ *$)`)
)

// inert returns a number with the spreadsheet's decimal sign, and any other text in a form that stays text.
func inert(text, decimal string) string {
	switch {
	case number().MatchString(text):
		return strings.Replace(strings.Replace(text, ",", ".", 1), ".", decimal, 1)
	case active().MatchString(text):
		return "'" + text
	}
	return text
}
