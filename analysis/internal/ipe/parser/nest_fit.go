package parser

import "example.com/ipe/internal/token"

// This file tells how clauses nest as they are written, before any tree is built.

// outermost returns about how many statements are in no block.
func outermost(clauses []clause) (n int) {
	depth := 0
	for i := range clauses {
		n += btoi(depth <= 0)
		depth += clauses[i].deepens()
	}
	return n
}

// deepens returns 1 for a clause that opens a block, -1 for one that closes one, and otherwise 0.
func (c *clause) deepens() int {
	switch {
	case c.opens():
		return 1
	case c.kind != token.EOF && !c.continues():
		return -1
	}
	return 0
}

// firstMisfit returns the index of the first clause that does not fit, len(clauses)
// if a block is left open, or -1; and how deep the blocks nest up to there.
func firstMisfit(clauses []clause) (index, depth int) {
	var open []token.Kind // Else stands for an IF that has had its ELSE
	for i := range clauses {
		c, top := &clauses[i], len(open)-1
		switch {
		case c.kind == token.EOF:
		case c.opens():
			open = append(open, c.kind)
			depth = max(depth, len(open))
		case top < 0 || !belongsTo(c.kind, open[top]):
			return i, depth
		case c.kind == token.Else:
			open[top] = token.Else
		case !c.continues():
			open = open[:top]
		}
	}
	if len(open) > 0 {
		return len(clauses), depth
	}
	return -1, depth
}

// belongsTo reports whether a word continues or closes an open block. After its ELSE, an IF takes only its closer.
func belongsTo(word, block token.Kind) bool {
	return block == owners[word] || block == token.Else && word == token.EndIf
}
