// Package format lays out an IPE program. docs/formatting.md describes the style.
//
// It never prints a tree. It decides what white space goes in each gap between
// two tokens or comments, so nothing else can be lost or respelt. The tree gives
// each token its level (token_roles.go), a token and its neighbour give the spacing
// (space.go), and the gaps that differ become edits (edits.go).
//
// While a program is being typed its tree is a guess, so OnType goes by the tokens alone.
package format

import (
	"example.com/ipe/analysis/internal/indent"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/tree"
)

// Options say how to lay a program out.
type Options struct {
	Style lang.Style
	// KeepLines is the offset before which no line break is added or removed.
	KeepLines int
}

// Edits returns the edits that lay out a whole program, in order. Where the
// program has a syntax error they are only a guess, though they still touch nothing but white space.
func Edits(p *tree.Program, o Options) []source.Edit {
	l := &layout{Program: p, Options: o, shapes: shapesOf(p), unit: indent.Unit(o.Style), eol: p.File.EOL()}
	l.gather()
	for i := range l.pieces {
		l.plan(i)
		l.followSquares(i)
	}
	l.alignComments()
	for i := range l.pieces {
		l.write(i)
	}
	return l.edits
}
