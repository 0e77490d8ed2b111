package terminal

import "example.com/ipe/internal/diag"

var (
	tooFewRows = diag.T(
		"El terminal es demasiado pequeño: el programa necesita {0} filas y solo hay {1}.",
		"The terminal is too small: the program needs {0} rows and it has only {1}.")
	tooFewColumns = diag.T(
		"El terminal es demasiado pequeño: el programa necesita {0} columnas y solo hay {1}.",
		"The terminal is too small: the program needs {0} columns and it has only {1}.")
	tooFewOfBoth = diag.T(
		"El terminal es demasiado pequeño: el programa necesita {0} filas y {1} columnas, y solo hay {2} y {3}.",
		"The terminal is too small: the program needs {0} rows and {1} columns, and it has only {2} and {3}.")
	enlargeIt = diag.T(
		"Si los textos se pisan, agranda el terminal o reduce su letra, y vuelve a ejecutarlo.",
		"If texts overwrite each other, enlarge the terminal or make its font smaller, and run it again.")
)

// Holds reports whether a terminal has room for a need. One of unknown size is taken to have it.
func (s Size) Holds(need Size) bool {
	return s == Size{} || need.Rows <= s.Rows && need.Columns <= s.Columns
}

func (s Size) union(other Size) Size {
	return Size{max(s.Rows, other.Rows), max(s.Columns, other.Columns)}
}

// A Room follows whether a program places the cursor beyond its terminal.
type Room struct {
	splitter
	need, have Size // of the output that did not fit
}

// Need returns the size that the next piece of output needs, which is zero if it places nothing.
func (r *Room) Need(p []byte) (need Size) {
	r.split(p, func([]byte) {}, func(c code) {
		if c.places() {
			need = need.union(Size{max(1, c.first), max(1, c.second)})
		}
	})
	return need
}

// Note records that output with a need is shown on a terminal.
func (r *Room) Note(need, have Size) {
	if !have.Holds(need) {
		r.need, r.have = r.need.union(need), have
	}
}

// Shortage says what room was lacking and what to do, if any was.
func (r *Room) Shortage() (advice diag.Text, lacking bool) {
	need, have := r.need, r.have
	switch {
	case have.Holds(need):
		return diag.Text{}, false
	case need.Columns <= have.Columns:
		advice = tooFewRows.With(need.Rows, have.Rows)
	case need.Rows <= have.Rows:
		advice = tooFewColumns.With(need.Columns, have.Columns)
	default:
		advice = tooFewOfBoth.With(need.Rows, need.Columns, have.Rows, have.Columns)
	}
	return advice.Then(enlargeIt), true
}
