package lexer

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
)

// This file lets a parser see all of a text at once, without cutting it twice.

// An earlyBatch is one that was read before the parser asked for it.
type earlyBatch struct {
	from, to    int                // in Lexer.whole
	diagnostics []*diag.Diagnostic // all the lexer's, up to its end
}

// Whole returns all the tokens of the text as they are written, however the parser has mended those in Tokens, and
// the words that they index. Tokens and Diagnostics still grow only with More.
func (l *Lexer) Whole() ([]token.Token, []Word) {
	again := New(l.text, l.dialect, l.others, l.repair)
	for more := true; more && (again.pos < l.pos || l.done); {
		more = again.More()
	}
	if again.pos != l.pos || len(again.Words) != len(l.Words) || again.done { // a mended token may have swayed a habit
		for more := true; more; {
			more = again.More()
		}
		return again.Tokens, again.Words
	}
	mended, reported := l.Tokens, l.Diagnostics
	l.Tokens = again.Tokens
	var batches []earlyBatch
	for from := len(l.Tokens); l.More(); from = len(l.Tokens) {
		batches = append(batches, earlyBatch{from, len(l.Tokens), l.Diagnostics})
	}
	l.whole, l.waiting = l.Tokens, batches
	l.Tokens, l.Diagnostics = mended, reported
	return l.whole, l.Words
}

func (l *Lexer) handOver() {
	next := l.waiting[0]
	l.Tokens = append(Room(l, l.Tokens, next.to-next.from), l.whole[next.from:next.to]...)
	l.Diagnostics, l.waiting = next.diagnostics, l.waiting[1:]
}

// handedOver returns how much of the text Tokens covers.
func (l *Lexer) handedOver() int {
	if len(l.waiting) > 0 {
		return int(l.whole[l.waiting[0].from].Start)
	}
	return l.pos
}
