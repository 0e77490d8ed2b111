package trace

import (
	"path/filepath"
	"slices"
	"strconv"

	"example.com/ipe/cmd/internal/view"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// A Sheet is a table in one language, as texts that are each one printable line.
type Sheet struct {
	Title   string
	Columns []Column
	Rows    []Row
	Error   *Row   // a last row, if the run failed: its cells stop at the statement's column, which has the message
	Note    string // why the rows are not the whole run, if they are not
	Partial bool   // there were steps before the first row, so the rows have no numbers

	lang diag.Lang
}

// A Column is a heading, with the kind of what is below it.
type Column struct {
	Title string `json:"title"`
	Kind  Kind   `json:"kind"`
}

// A Kind is what a column holds. Editors and style sheets know it by this name.
type Kind string

// The kinds of column, in their order. Those after the variables are left out if they are empty.
const (
	Step      Kind = "step"
	Line      Kind = "line"
	Statement Kind = "statement"
	Variable  Kind = "variable"
	Stack     Kind = "stack"
	Condition Kind = "condition"
	Result    Kind = "result"
	Input     Kind = "input"
	Output    Kind = "output"
)

// otherColumns is how many columns may be no variable's.
const otherColumns = 8

// A Row is a step, with a cell for each column.
type Row struct {
	source.Span
	Cells []Cell
}

// A Cell is a text, which may be a value that the step has changed.
type Cell struct {
	Text    string
	Changed bool
}

var (
	titled = diag.T("Prueba de escritorio de {0}", "Trace table of {0}")
	failed = diag.T("Error {0}: {1}", "Error {0}: {1}")
	latest = diag.T("Solo se muestran los últimos {0} pasos.", "Only the last {0} steps are shown.")

	headings = map[Kind]diag.Text{
		Step: diag.T("Paso", "Step"), Line: diag.T("Línea", "Line"), Statement: diag.T("Instrucción", "Statement"),
		Stack: diag.ScopeStack, Condition: diag.T("Condición", "Condition"), Result: diag.T("Resultado", "Result"),
		Input: diag.T("Entrada", "Input"), Output: diag.T("Salida", "Output"),
	}
)

// Sheet returns the table in a language.
func (t *Table) Sheet(l diag.Lang) *Sheet {
	file := t.doc.Source()
	title := titled.With(view.OneLine(filepath.Base(file.Name))).In(l)
	s := &Sheet{Title: title, Note: t.Cut.In(l), Partial: t.partial, lang: l}
	line := func(at source.Span) string { return strconv.Itoa(file.Line(at.Start) + 1) }
	var cells []func(row int) Cell // by column
	add := func(kind Kind, text func(row int) string) {
		s.Columns = append(s.Columns, Column{headings[kind].In(l), kind})
		cells = append(cells, func(row int) Cell { return Cell{Text: text(row)} })
	}
	addIfUsed := func(kind Kind, text func(step) string) {
		if slices.ContainsFunc(t.steps, func(s step) bool { return text(s) != "" }) {
			add(kind, func(row int) string { return text(t.steps[row]) })
		}
	}
	if t.partial {
		s.Note = latest.With(len(t.steps)).In(l)
	} else {
		add(Step, func(row int) string { return strconv.Itoa(row + 1) })
	}
	add(Line, func(row int) string { return line(t.steps[row].Span) })
	add(Statement, func(row int) string { return t.statement(t.steps[row].Span) })
	if t.Fault != nil {
		message := view.OneLine(failed.With(t.Fault.Code, t.Fault).In(l))
		errorCells := append(make([]Cell, len(cells)-2), Cell{Text: line(t.Fault.Span)}, Cell{Text: message})
		s.Error = &Row{t.Fault.Span, errorCells}
	}
	for i, name := range t.variables {
		s.Columns = append(s.Columns, Column{view.OneLine(name), Variable})
		cells = append(cells, func(row int) Cell { return cellAt(t.steps[row].values, i) })
	}
	addIfUsed(Stack, func(s step) string { return s.stack })
	addIfUsed(Condition, func(s step) string { return s.test })
	addIfUsed(Result, func(s step) string { return s.result })
	addIfUsed(Input, func(s step) string { return s.read })
	addIfUsed(Output, func(s step) string { return s.wrote })
	for i, step := range t.steps {
		row := Row{step.Span, make([]Cell, len(cells))}
		for j, cell := range cells {
			row.Cells[j] = cell(i)
		}
		s.Rows = append(s.Rows, row)
	}
	return s
}

// cellAt returns a cell, or an empty one beyond the last.
func cellAt(cells []Cell, i int) Cell {
	if i < len(cells) {
		return cells[i]
	}
	return Cell{}
}

// header returns the titles as a row.
func (s *Sheet) header() Row {
	var row Row
	for _, c := range s.Columns {
		row.Cells = append(row.Cells, Cell{Text: c.Title})
	}
	return row
}

// allRows returns the header, the steps and the error.
func (s *Sheet) allRows() []Row {
	rows := append([]Row{s.header()}, s.Rows...)
	if s.Error != nil {
		rows = append(rows, *s.Error)
	}
	return rows
}

// isCount reports whether a column holds the numbers of steps or of lines, which are set to the right.
func (c Column) isCount() bool { return c.Kind == Step || c.Kind == Line }
