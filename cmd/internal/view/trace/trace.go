// Package trace makes the trace table of a run: a row for each step, and a column for each variable.
//
// A call and a return each have a row too, and each subprogram has its
// own columns, which show only the innermost call.
//
// A Table collects the rows that a run.Session describes. Its Sheet is the grid of
// plain texts that every format writes, and that the debug adapter sends to an editor.
// The moves of a grammar's parser make a Sheet too.
package trace

import (
	"context"

	"example.com/ipe/cmd/internal/view"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
)

// DefaultRows is how many rows a table has at most, unless the user says otherwise.
const DefaultRows = 1000

const (
	maxBytes         = 128 << 20 // of cells, however many rows were asked for
	perCell          = 48        // what a cell takes beyond its text
	longestStatement = 1000      // in columns
)

var (
	stepCount = diag.Plural{One: diag.T("1 paso", "1 step"), Many: diag.T("{0} pasos", "{0} steps")}

	tooLong = diag.T("La tabla se detiene tras {0}, pero el programa sigue. Para ver más, usa «--max-rows».",
		"The table stops after {0}, but the program goes on. To see more, use `--max-rows`.")
	tooLarge = diag.T("La tabla se detiene al llegar a {0} MiB, pero el programa sigue. Con «--vars» ocupa menos.",
		"The table stops at {0} MiB, but the program goes on. With `--vars` it takes less.")
	interrupted = diag.T("El programa se ha interrumpido aquí.", "The program was interrupted here.")
)

// A Table is the steps of a run, or its last ones.
type Table struct {
	Fault *diag.Diagnostic // the run-time error that ends it
	Cut   diag.Text        // why it ends before the program does, if it does

	doc        lang.Document
	variables  []Name       // the columns: those picked, or else in the order in which they got a value
	columns    map[Name]int // by name, with its accents composed
	picked     bool
	partial    bool // its first row is not the first step
	steps      []step
	statements map[source.Span]string
	bytes      int // of the text in its cells
}

// A step is a run.Row with its texts ready to show.
type step struct {
	source.Span
	values                           []Cell // by column, as far as there were columns then
	stack, test, result, read, wrote string
	event                            string // if set, it is shown instead of the statement
	depth                            int
}

// New returns an empty table with a column for each of some variables, or for all if none is given.
func New(doc lang.Document, variables []Name) *Table {
	t := &Table{doc: doc, picked: len(variables) > 0, columns: map[Name]int{}, statements: map[source.Span]string{}}
	for _, name := range variables {
		t.addColumn(name)
	}
	return t
}

// Recent returns the last steps of a session that has a history, at most n.
func Recent(ctx context.Context, doc lang.Document, s run.Session, n int) (*Table, error) {
	rows, all := s.Recent(ctx, n)
	t := New(doc, nil)
	t.partial = !all
	for _, row := range rows {
		t.add(row)
	}
	return t, ctx.Err()
}

// Fill runs a session until it ends or the table has some rows; 0 means no limit.
func (t *Table) Fill(ctx context.Context, s run.Session, rows uint64) run.Stop {
	for {
		row, stop := s.Observe(ctx)
		if !row.Empty() {
			t.add(row)
		}
		t.Fault = stop.Fault
		switch {
		case stop.Reason == run.Interrupted:
			t.Cut = interrupted
		case stop.Reason != run.Arrived:
		case rows > 0 && uint64(len(t.steps)) >= rows:
			t.Cut = tooLong.With(stepCount.With(int(rows)))
		case t.bytes+perCell*len(t.steps)*(len(t.variables)+otherColumns) > maxBytes:
			t.Cut = tooLarge.With(maxBytes >> 20)
		default:
			continue
		}
		return stop
	}
}

func (t *Table) addColumn(name Name) {
	key := name.composed()
	if _, known := t.columns[key]; !known {
		t.columns[key], t.variables = len(t.variables), append(t.variables, name)
	}
}

var arrows = [...]string{run.Entered: "→ ", run.Left: "← "}

func (t *Table) add(row run.Row) {
	if !t.picked {
		for _, cell := range row.Cells {
			t.addColumn(Name{row.Owner, cell.Name})
		}
	}
	shown := func(text string) string {
		text = view.OneLine(text)
		t.bytes += len(text)
		return text
	}
	s := step{
		row.Span, make([]Cell, len(t.variables)),
		shown(row.Stack), shown(row.Test), shown(row.Result), shown(row.Read), shown(row.Wrote),
		shown(arrows[row.Event] + row.Text), row.Depth,
	}
	t.bytes += len(t.statement(row.Span))
	for _, cell := range row.Cells {
		if i, shown := t.columns[Name{row.Owner, cell.Name}.composed()]; shown {
			s.values[i] = cellOf(cell)
			t.bytes += s.values[i].size()
		}
	}
	t.steps, t.Fault = append(t.steps, s), row.Fault
}

var lineBreak = lazyregexp.New(`\s*[\r\n]\s*`)

// statement returns the text of a span on one line, without comments.
func (t *Table) statement(s source.Span) string {
	text, known := t.statements[s]
	if !known {
		var comments []source.Edit
		for _, c := range t.doc.Colors(s) {
			if c.Class == lang.Comment && s.Start <= c.Start && c.End <= s.End {
				relative := source.Span{Start: c.Start - s.Start, End: c.End - s.Start}
				comments = append(comments, source.Edit{Span: relative, Text: "\n"})
			}
		}
		text = lineBreak().ReplaceAllString(source.Apply(t.doc.Source().Slice(s), comments), " ")
		text = view.Clip(view.OneLine(text), longestStatement)
		t.statements[s] = text
	}
	return text
}
