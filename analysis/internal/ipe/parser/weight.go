package parser

import (
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file keeps the readings of a huge text within the memory that lang.MaxWeight allows.

// What things weigh besides their tokens.
const (
	clauseWeight lang.Weight = 150
	reportWeight lang.Weight = 40 // past the first few thousands, a diagnostic is only counted
)

// weight also counts the soft keywords, which the lexer takes for names.
func (c *clause) weight() lang.Weight {
	if _, isBad := c.node.(*tree.BadStmt); isBad {
		return 3 * clauseWeight / 2
	}
	switch c.kind {
	case token.Function, token.Procedure:
		return 8 * clauseWeight
	case token.Label, token.Switch:
		return 3 * clauseWeight
	}
	return clauseWeight
}

// overweight returns the reading of a text that was too heavy to finish: that of an empty one, but for its Weight.
// Since it has no error, it ends the search for a dialect.
func (p *parser) overweight() *Result {
	r := NewText(source.New(p.file.Name, ""), p.others).Try(p.dialect)
	r.Weight = p.lex.Weight()
	return r
}

// IsOverweight reports whether the text was given up for its weight, and not for an error.
func (r *Result) IsOverweight() bool { return r.Misfit <= 0 && !r.Weight.Fits(1) }

// mostHeld is how many readings of a text may be held at once.
const mostHeld = 3

// Shed lets go of the tree of a heavy reading, to make room for another. It keeps the tokens and the comments.
func (r *Result) Shed() {
	if r.Weight.Fits(mostHeld) || r.IsOverweight() {
		return
	}
	r.Program = &tree.Program{File: r.File, Dialect: r.Dialect, Tokens: r.Tokens, Comments: r.Comments}
	r.Diagnostics, r.Broken, r.lexer, r.isShed = nil, nil, r.lexer.Remains(), true
}

// Whole returns a reading with its tree. One that was shed is read again.
func (r *Result) Whole() *Result {
	if !r.isShed {
		return r
	}
	return newParser(r.text, r.Dialect, r.guessed, r.budget).program()
}

// Verdict returns only how far a reading got, and what ReadsAlike needs.
func (r *Result) Verdict() *Result {
	return &Result{Misfit: r.Misfit, Reached: r.Reached, lexer: r.lexer.Remains()}
}
