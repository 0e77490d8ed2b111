package format

import (
	"strings"

	"github.com/rivo/uniseg"

	"example.com/ipe/internal/token"
)

// A list of several lines has one of two shapes, by where its author put the first item:
//
//	m := [              m := [[1, 2],
//	    [1, 2],               [3, 4]];
//	    [3, 4]
//	];

// A square is a "[" that has not been closed yet. Both fields are indexes of pieces.
type square struct{ opener, lineStart int }

// followSquares notes a piece that has been planned.
func (l *layout) followSquares(i int) {
	if l.startsLine(i) {
		l.lineStart = i
	}
	if l.pieces[i].comment {
		return
	}
	switch l.Tokens[l.pieces[i].token].Kind {
	case token.LBracket:
		l.squares = append(l.squares, square{i, l.lineStart})
	case token.RBracket:
		l.squares = l.squares[:max(len(l.squares)-1, 0)]
	case token.Semicolon:
		l.squares = l.squares[:0]
	}
}

// planInList places a piece that starts a line between square brackets.
func (l *layout) planInList(p *piece) {
	list := l.squares[len(l.squares)-1]
	p.level, p.spaces = l.pieces[list.lineStart].level, l.pieces[list.lineStart].spaces
	closes := !p.comment && l.Tokens[p.token].Kind == token.RBracket
	column, linesUp := l.firstItemColumn(list)
	switch {
	case linesUp && closes:
		p.spaces += column - 1
	case linesUp:
		p.spaces += column
	case !closes:
		p.level++
	}
}

// firstItemColumn returns how far a list's first item is from its line's margin, if the others are to go under it.
func (l *layout) firstItemColumn(list square) (column int32, ok bool) {
	if l.Tokens[l.pieces[list.opener].token+1].Has(token.StartsLine) {
		return 0, false
	}
	column = -l.pieces[list.lineStart].spaces
	for _, p := range l.pieces[list.lineStart : list.opener+1] {
		text := l.File.Slice(p.Span)
		if len(text) > maxAlignedBytes || strings.ContainsAny(text, "\r\n") {
			return 0, false
		}
		column += p.spaces + int32(uniseg.StringWidth(text))
		if column > maxAligned {
			return 0, false
		}
	}
	return column, true
}

// maxAlignedBytes spares measuring a text that is surely wider than maxAligned.
const maxAlignedBytes = 8 * maxAligned
