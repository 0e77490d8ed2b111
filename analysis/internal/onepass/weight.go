package onepass

import "example.com/ipe/internal/lang"

// What each thing weighs, with its code and its nodes. BenchmarkDense, in bench, holds the figures against the
// densest texts.
const (
	tokenWeight      = 110
	commentWeight    = 60
	definitionWeight = 600
	diagnosticWeight = 330
)

const mostTokens = int(lang.MaxWeight/tokenWeight) + 1

// Weight returns about how much memory the document takes. Once it is over lang.MaxWeight, no more tokens,
// definitions or diagnostics are kept.
func (d *Document) Weight() lang.Weight {
	return d.unread + lang.Weight(tokenWeight*len(d.Tokens)+commentWeight*len(d.Comments)+
		definitionWeight*len(d.Definitions)+diagnosticWeight*len(d.diagnostics))
}

// IsFull reports whether the document is too heavy, so that the rest of its text need not be read.
func (d *Document) IsFull() bool { return !d.Weight().Fits(1) }
