// Package grammar draws what a student works out by hand from a grammar: its numbered
// productions, the FIRST and FOLLOW sets, and the LL(1) table. It also writes the tree's datatypes.
//
// Text is laid out for a width and streamed. The other formats are those of the trace table.
package grammar

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"example.com/ipe/cmd/internal/view"
	"example.com/ipe/cmd/internal/view/trace"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
)

const (
	mostCells    = 250_000 // of a grid; a larger table is a list of the cells that are not empty
	widestSymbol = 48      // in columns
	mostChoices  = 6       // productions that a cell names
	conflictMark = "!"
)

var (
	tablesOf         = diag.T("Tablas de {0}", "Tables of {0}")
	productionsTitle = diag.T("Producciones", "Productions")
	repetitionsTitle = diag.T("Repeticiones", "Repetitions")
	setsTitle        = diag.T("Conjuntos PRIMERO (FIRST) y SIGUIENTE (FOLLOW)", "FIRST and FOLLOW sets")
	tableTitle       = diag.T("Tabla LL(1)", "LL(1) table")

	numberHeading      = diag.T("N.º", "No.")
	productionHeading  = diag.T("Producción", "Production")
	nameHeading        = diag.T("Nombre", "Name")
	nonterminalHeading = diag.T("No terminal", "Nonterminal")
	repetitionHeading  = diag.T("Representa", "Stands for")
	firstHeading       = diag.T("PRIMERO", "FIRST")
	followHeading      = diag.T("SIGUIENTE", "FOLLOW")
	cellsHeading       = diag.T("Token→producción", "Token→production")

	restOf    = diag.T("el resto de {0}, tras su primera vuelta", "the rest of {0}, after its first round")
	setsNote  = diag.T("ε es el texto vacío, y $ el final del texto.", "ε is the empty text, and $ the end of the text.")
	tableNote = diag.T(
		"Cada número es la producción que se aplica. Una casilla vacía es un error.",
		"Each number is the production to apply. An empty cell is an error.")
	listNote = diag.T(
		"La tabla es demasiado grande para dibujarla: estas son sus casillas no vacías.",
		"The table is too large to draw: these are its cells that are not empty.")
	conflictNote = diag.T(
		"«!» marca un conflicto: hay más de una producción, y la gramática no es LL(1).",
		"`!` marks a conflict: there is more than one production, and the grammar is not LL(1).")
)

// A Drawing is a grammar's tables, worded in one language.
type Drawing struct {
	tables        *lang.Tables
	tokens, names []string // of the tokens and the nonterminals, ready to show
	lang          diag.Lang
}

// New returns the drawing of some tables.
func New(tables *lang.Tables, l diag.Lang) *Drawing {
	d := &Drawing{tables: tables, lang: l}
	for _, token := range tables.Tokens {
		d.tokens = append(d.tokens, view.Brief(token, widestSymbol))
	}
	for _, n := range tables.Nonterminals {
		d.names = append(d.names, view.Brief(n.Name, widestSymbol))
	}
	return d
}

func (d *Drawing) fitsGrid() bool { return len(d.tokens) <= mostCells/max(len(d.names), 1) }

func (d *Drawing) hasRepetitions() bool {
	return slices.ContainsFunc(d.tables.Nonterminals, func(n lang.Nonterminal) bool { return n.Repetition != "" })
}

// meaning returns what the repetition's nonterminal of an index stands for.
// A separated list has two in a row, of which the second has the first's name and a prime.
func (d *Drawing) meaning(i int) string {
	all := d.tables.Nonterminals
	if i > 0 && all[i].Name == all[i-1].Name+"'" && all[i].Repetition == all[i-1].Repetition {
		return restOf.With(d.names[i-1]).In(d.lang)
	}
	return view.OneLine(all[i].Repetition)
}

// tableNotes returns the sentences that explain the LL(1) table.
func (d *Drawing) tableNotes() []string {
	notes := []string{tableNote.In(d.lang)}
	if !d.fitsGrid() {
		notes = []string{listNote.In(d.lang)}
	}
	hasConflict := func(n lang.Nonterminal) bool { return slices.ContainsFunc(n.Cells, isConflict) }
	if slices.ContainsFunc(d.tables.Nonterminals, hasConflict) {
		notes = append(notes, conflictNote.In(d.lang))
	}
	return notes
}

// sets returns the members of a nonterminal's FIRST and FOLLOW.
func (d *Drawing) sets(n lang.Nonterminal) (first, follow []string) {
	for _, token := range n.First {
		first = append(first, d.tokens[token])
	}
	if n.Nullable {
		first = append(first, lang.Empty)
	}
	for _, token := range n.Follow {
		follow = append(follow, d.tokens[token])
	}
	return first, follow
}

func isConflict(c lang.Cell) bool { return len(c.Productions) > 1 }

// choices returns what a cell of the table shows: "3", or "3/5!".
func choices(c lang.Cell) string {
	var numbers []string
	for _, p := range c.Productions[:min(len(c.Productions), mostChoices)] {
		numbers = append(numbers, strconv.Itoa(p+1))
	}
	if len(c.Productions) > mostChoices {
		numbers = append(numbers, "…")
	}
	if isConflict(c) {
		return strings.Join(numbers, "/") + conflictMark
	}
	return strings.Join(numbers, "")
}

// Book returns the tables of the grammar in a file, for the formats that have no width.
func (d *Drawing) Book(path string) trace.Book {
	productions := d.sheet(productionsTitle, numberHeading, productionHeading, nameHeading)
	productions.Columns[0].Kind = trace.Step
	for i, p := range d.tables.Productions {
		productions.Add(strconv.Itoa(i+1), view.OneLine(p.Rule), view.OneLine(p.Name))
	}
	repetitions := d.sheet(repetitionsTitle, nonterminalHeading, repetitionHeading)
	sets := d.sheet(setsTitle, nonterminalHeading, firstHeading, followHeading)
	sets.Note = setsNote.In(d.lang)
	for i, n := range d.tables.Nonterminals {
		if n.Repetition != "" {
			repetitions.Add(d.names[i], d.meaning(i))
		}
		first, follow := d.sets(n)
		sets.Add(d.names[i], strings.Join(first, " "), strings.Join(follow, " "))
	}
	table := d.listSheet
	if d.fitsGrid() {
		table = d.gridSheet
	}
	sheets := []*trace.Sheet{productions, repetitions, sets, table()}
	sheets[len(sheets)-1].Note = strings.Join(d.tableNotes(), " ")
	return trace.Book{
		Title:  tablesOf.With(view.OneLine(filepath.Base(path))).In(d.lang),
		Sheets: slices.DeleteFunc(sheets, func(s *trace.Sheet) bool { return len(s.Rows) == 0 }),
		Lang:   d.lang,
	}
}

func (d *Drawing) sheet(title diag.Text, headings ...diag.Text) *trace.Sheet {
	s := trace.NewSheet(title.In(d.lang), d.lang)
	for _, heading := range headings {
		s.Columns = append(s.Columns, trace.Column{Title: heading.In(d.lang)})
	}
	return s
}

func (d *Drawing) gridSheet() *trace.Sheet {
	s := d.sheet(tableTitle, nonterminalHeading)
	for _, token := range d.tokens {
		s.Columns = append(s.Columns, trace.Column{Title: token})
	}
	for i, n := range d.tables.Nonterminals {
		cells := make([]trace.Cell, len(s.Columns))
		cells[0].Text = d.names[i]
		for _, c := range n.Cells {
			cells[1+c.Token] = trace.Cell{Text: choices(c), Changed: isConflict(c)}
		}
		s.Rows = append(s.Rows, trace.Row{Cells: cells})
	}
	return s
}

// listSheet has a row for each nonterminal, with all its cells in one.
func (d *Drawing) listSheet() *trace.Sheet {
	s := d.sheet(tableTitle, nonterminalHeading, cellsHeading)
	for i, n := range d.tables.Nonterminals {
		s.Add(d.names[i], strings.Join(d.listed(n), " "))
	}
	return s
}

// listed returns the cells of a nonterminal that are not empty, each with its token.
func (d *Drawing) listed(n lang.Nonterminal) (cells []string) {
	for _, c := range n.Cells {
		cells = append(cells, d.tokens[c.Token]+"→"+choices(c))
	}
	return cells
}
