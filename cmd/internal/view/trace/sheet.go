package trace

import (
	"cmp"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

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

	lang      diag.Lang
	hasValues bool // of variables, so that a cell's mark says that it has changed
	isParse   bool // so that its last column, the action, is the last to be cut
}

// NewSheet returns a sheet that is not a run's, with no rows yet.
func NewSheet(title string, l diag.Lang, columns ...Column) *Sheet {
	return &Sheet{Title: title, Columns: columns, lang: l}
}

// Add adds a row of texts, each one printable line.
func (s *Sheet) Add(texts ...string) {
	cells := make([]Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	s.Rows = append(s.Rows, Row{Cells: cells})
}

// A Column is a heading, with the kind of what is below it.
type Column struct {
	Title string `json:"title"`
	Kind  Kind   `json:"kind"`
	Owner string `json:"owner,omitempty"` // the subprogram that a variable is in; the title is then "owner.name"
}

// A Kind is what a column holds. Editors and style sheets know it by this name.
type Kind string

// The kinds of column, in their order. Depth and those after the variables are left out if they are empty.
const (
	Step      Kind = "step"
	Line      Kind = "line"
	Depth     Kind = "depth"
	Statement Kind = "statement"
	Variable  Kind = "variable"
	Stack     Kind = "stack"
	Condition Kind = "condition"
	Result    Kind = "result"
	Input     Kind = "input"
	Output    Kind = "output"
)

// otherColumns is how many columns may be no variable's.
const otherColumns = 9

// A Row is a step, with a cell for each column.
type Row struct {
	source.Span
	Cells  []Cell
	Indent int // of its statement: how much deeper in calls it is than the shallowest row, up to mostIndents
}

// mostIndents keeps a deep recursion from pushing the statements out of sight.
const mostIndents = 8

var (
	titled = diag.T("Prueba de escritorio de {0}", "Trace table of {0}")
	failed = diag.T("Error {0}: {1}", "Error {0}: {1}")
	latest = diag.Plural{
		One:  diag.T("Solo se muestra el último paso.", "Only the last step is shown."),
		Many: diag.T("Solo se muestran los últimos {0} pasos.", "Only the last {0} steps are shown."),
	}

	headings = map[Kind]diag.Text{
		Step: diag.T("Paso", "Step"), Line: diag.T("Línea", "Line"), Statement: diag.T("Instrucción", "Statement"),
		Stack: diag.ScopeStack, Condition: diag.T("Condición", "Condition"), Result: diag.T("Resultado", "Result"),
		Depth: diag.T("Nivel", "Depth"), Input: diag.T("Entrada", "Input"), Output: diag.T("Salida", "Output"),
	}
)

// Sheet returns the table in a language.
func (t *Table) Sheet(l diag.Lang) *Sheet {
	file := t.doc.Source()
	title := titled.With(view.OneLine(filepath.Base(file.Name))).In(l)
	s := &Sheet{Title: title, Note: t.Cut.In(l), Partial: t.partial, lang: l, hasValues: true}
	line := func(at source.Span) string { return strconv.Itoa(file.Line(at.Start) + 1) }
	var cells []func(row int) Cell // by column
	add := func(kind Kind, text func(row int) string) {
		s.Columns = append(s.Columns, Column{Title: headings[kind].In(l), Kind: kind})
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
	linesColumn := len(cells) - 1
	if slices.ContainsFunc(t.steps, func(s step) bool { return s.depth > 0 || s.event != "" }) {
		add(Depth, func(row int) string { return strconv.Itoa(t.steps[row].depth) })
	}
	add(Statement, func(row int) string { return cmp.Or(t.steps[row].event, t.statement(t.steps[row].Span)) })
	if t.Fault != nil {
		message := view.OneLine(failed.With(t.Fault.Code, t.Fault).In(l))
		s.Error = &Row{Span: t.Fault.Span, Cells: append(make([]Cell, len(cells)-1), Cell{Text: message})}
		s.Error.Cells[linesColumn].Text = line(t.Fault.Span)
	}
	for _, i := range t.order() {
		name := t.variables[i]
		s.Columns = append(s.Columns, Column{view.OneLine(name.String()), Variable, view.OneLine(name.Owner)})
		cells = append(cells, func(row int) Cell { return cellAt(t.steps[row].values, i) })
	}
	addIfUsed(Stack, func(s step) string { return s.stack })
	addIfUsed(Condition, func(s step) string { return s.test })
	addIfUsed(Result, func(s step) string { return s.result })
	addIfUsed(Input, func(s step) string { return s.read })
	addIfUsed(Output, func(s step) string { return s.wrote })
	shallowest := math.MaxInt
	for _, step := range t.steps {
		shallowest = min(shallowest, step.depth)
	}
	for i, step := range t.steps {
		row := Row{step.Span, make([]Cell, len(cells)), min(step.depth-shallowest, mostIndents)}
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

// isCount reports whether a column holds the numbers of steps, lines or calls, which are set to the right.
func (c Column) isCount() bool { return c.Kind == Step || c.Kind == Line || c.Kind == Depth }

// name returns the title without the owner, for where that is written above it.
func (c Column) name() string { return strings.TrimPrefix(c.Title, c.Owner+".") }

// A group is neighbouring columns with the same owner, or with none.
type group struct {
	owner    string
	from, to int
}

// groups returns those of all the columns, or nil if none has an owner.
func (s *Sheet) groups() (all []group) {
	if !slices.ContainsFunc(s.Columns, func(c Column) bool { return c.Owner != "" }) {
		return nil
	}
	for i, c := range s.Columns {
		if i == 0 || c.Owner != s.Columns[i-1].Owner {
			all = append(all, group{owner: c.Owner, from: i})
		}
		all[len(all)-1].to = i + 1
	}
	return all
}

// indentation returns what goes before a row's cell in a column.
func (r Row) indentation(c Column) string {
	if c.Kind != Statement {
		return ""
	}
	return strings.Repeat("· ", r.Indent)
}
