package dap

import (
	"context"

	"github.com/google/go-dap"

	"example.com/ipe/cmd/internal/view/trace"
	"example.com/ipe/internal/diag"
)

var slowTrace = diag.T("Los últimos pasos tardan demasiado en repetirse, así que no hay tabla aquí.",
	"The last steps take too long to run again, so there is no table here.")

// A traceBody is the table of the steps that led to where the program is.
type traceBody struct {
	Source  *dap.Source    `json:"source"`
	Columns []trace.Column `json:"columns"`
	Rows    []traceRow     `json:"rows"`
	Error   *traceRow      `json:"error,omitempty"`
	Partial bool           `json:"partial"`
	Files   *traceFiles    `json:"files,omitempty"`
}

// traceFiles are the table as `ipe trace` writes it. They come with it, since the user may
// want to save it when there is no adapter left to ask.
type traceFiles struct {
	CSV      string `json:"csv"`
	Markdown string `json:"markdown"`
	HTML     string `json:"html"`
}

type traceArguments struct {
	Files bool `json:"files"`
}

type traceRow struct {
	place
	Cells   []string `json:"cells"`
	Changed []int    `json:"changed,omitempty"` // indexes in Cells

	Indent int         `json:"indent,omitempty"`
	Lists  []traceList `json:"lists,omitempty"`
}

// A traceList is a trace.ListChange.
type traceList struct {
	Cell   int      `json:"cell"`
	Pieces []string `json:"pieces"`
	Brief  []string `json:"brief"`
}

func (s *server) trace(args traceArguments) (any, error) {
	if s.session() == nil {
		return nil, notStarted
	}
	s.borrow()
	ctx, cancel := context.WithTimeout(context.Background(), commandTime)
	defer cancel()
	table, err := trace.Recent(ctx, s.debuggee.Document(), s.session(), trace.DefaultRows)
	if err != nil {
		return nil, slowTrace
	}
	sheet := table.Sheet(s.messages)
	body := traceBody{Source: s.source(), Columns: sheet.Columns, Rows: []traceRow{}, Partial: sheet.Partial}
	for _, row := range sheet.Rows {
		body.Rows = append(body.Rows, s.traceRow(row))
	}
	if sheet.Error != nil {
		body.Error = new(s.traceRow(*sheet.Error))
	}
	if args.Files {
		body.Files = &traceFiles{string(sheet.CSV()), string(sheet.Markdown()), string(sheet.HTML())}
	}
	return body, nil
}

func (s *server) traceRow(row trace.Row) traceRow {
	sent := traceRow{place: s.place(s.debuggee.target, row.Span), Indent: row.Indent}
	for i, cell := range row.Cells {
		sent.Cells = append(sent.Cells, cell.Text)
		if cell.Changed {
			sent.Changed = append(sent.Changed, i)
		}
		if cell.List != nil {
			sent.Lists = append(sent.Lists, traceList{i, cell.List.Pieces, cell.List.Brief})
		}
	}
	return sent
}

// sendLastTrace sends the table of a program that has ended, since no stop follows its last steps.
func (s *server) sendLastTrace() {
	if !s.debuggee.TraceEvents || paused(s) != nil {
		return
	}
	defer s.rescue(new(error)) // the program must end in order all the same
	if body, err := s.trace(traceArguments{Files: true}); err == nil {
		s.wire.event("ipe/trace", body)
	}
}
