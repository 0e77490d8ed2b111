package parser

import (
	"math"
	"sync"

	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/tree"
)

// A Text is a file to be read, perhaps in several dialects. It keeps the work that those readings share.
// It is not safe for concurrent use.
type Text struct {
	File     *source.File
	Dialects *dialect.Set // they serve to explain foreign spellings
	Spare    int          // the Spare of each reading's diag.Allowance

	// MayDefineSubprogram reports whether some line or statement starts with a word that can open or close a
	// definition, in any of the dialects or as other languages do. It costs far less than a reading.
	MayDefineSubprogram func() bool

	withoutStreams func() string
	paused         *parser // a reading with guesses that Try has begun, for Recover to go on with
}

// NewText returns a text that has not been read yet.
func NewText(file *source.File, dialects *dialect.Set) *Text {
	return &Text{
		File: file, Dialects: dialects,
		MayDefineSubprogram: sync.OnceValue(func() bool { return mayDefineSubprogram(file.Text, dialects) }),
		withoutStreams:      sync.OnceValue(func() string { return withoutStreams(file.Text) }),
	}
}

// Parse reads a whole file in one dialect.
func Parse(file *source.File, d *dialect.Dialect, others *dialect.Set) *Result {
	return NewText(file, others).Parse(d)
}

// Parse reads the whole text.
func (t *Text) Parse(d *dialect.Dialect) *Result {
	if r := t.Try(d); r.Misfit == 0 {
		return r
	}
	return t.Recover(d, math.MaxInt)
}

// Try reads the text up to its first error. If there is one, it gives no tree and no tokens, and
// its diagnostics are not fit to be shown.
func (t *Text) Try(d *dialect.Dialect) *Result {
	p := newParser(t, d, false, 0)
	p.wordless = true
	r := p.program()
	if r.Misfit == 0 && p.callsStranger() {
		r.Shed()
		guessed := t.firstGuess(d, r.Weight.Fits(mostHeld))
		if guessed.Misfit == 0 {
			return r.Whole()
		}
		r.Misfit, r.Reached = 1, guessed.Reached
	}
	if r.Misfit > 0 { // the caller may keep it while it reads the text again
		r.Program, r.lexer.Tokens = &tree.Program{File: t.File, Dialect: d}, nil
	}
	return r
}

// firstGuess says how far the text reads with guesses before it has an error. If there is room, the first reading
// that stops half way is kept.
func (t *Text) firstGuess(d *dialect.Dialect, hasRoom bool) *Result {
	p := newParser(t, d, true, 0)
	p.readClauses()
	if !p.overBudget() {
		return p.program()
	}
	if hasRoom && t.paused == nil {
		t.paused = p
	}
	return &Result{Misfit: p.out.Misfit, Reached: int(p.tok.Start)}
}

// Recover reads the text, which is known to have errors. It gives up once Misfit is over the budget.
func (t *Text) Recover(d *dialect.Dialect, budget int) *Result {
	p := t.paused
	if p == nil || p.dialect != d {
		return newParser(t, d, true, budget).program()
	}
	t.paused, p.budget = nil, budget
	return p.program()
}
