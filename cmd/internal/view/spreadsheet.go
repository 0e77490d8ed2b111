package view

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

// CSV returns some rows as Excel opens them with a double click: UTF-8 with
// a byte order mark, the signs of a language, and no text that it would compute.
func CSV(rows [][]string, l diag.Lang) []byte {
	signs, out := spreadsheets[l], bytes.NewBufferString("\uFEFF")
	w := csv.NewWriter(out)
	w.Comma, w.UseCRLF = signs.separator, true
	for _, row := range rows {
		record := make([]string, len(row))
		for i, text := range row {
			record[i] = inert(text, signs.decimal)
		}
		_ = w.Write(record) // a buffer does not fail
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
