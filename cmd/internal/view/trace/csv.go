package trace

import (
	"strings"

	"example.com/ipe/cmd/internal/view"
	"example.com/ipe/internal/diag"
)

var changes = diag.T("Cambia", "Changed")

// CSV returns the table for a spreadsheet. A mark on a value would spoil
// the number, so a last column names the variables that change.
func (s *Sheet) CSV() []byte { return view.CSV(s.records(), s.lang) }

func (s *Sheet) records() (records [][]string) {
	for i, row := range s.allRows() {
		var record, changed []string
		for j, column := range s.Columns {
			cell := cellAt(row.Cells, j)
			record = append(record, cell.Text)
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
		if s.hasValues {
			record = append(record, strings.Join(changed, " "))
		}
		records = append(records, record)
	}
	return records
}
