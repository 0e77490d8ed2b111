package parser

import (
	"slices"

	"example.com/ipe/analysis/internal/ipe/lexer"
	"example.com/ipe/internal/tree"
)

// This file lets a strict reading of a long text nest its clauses as it goes, and reuse their room. Only repairs
// need them all at once, and they would be a tenth of the memory of a check.

const (
	longText    = 512 << 10 // in bytes
	clausesHeld = 4096      // unless one block has more
)

// nestEarly builds the statements that are complete, and forgets their clauses. It leaves any misfit to nest.
func (p *parser) nestEarly() {
	complete := p.clauses[:lastAtTop(p.clauses)]
	if stuck, depth := firstMisfit(complete); stuck >= 0 || depth > tree.MaxNesting {
		return
	}
	if len(complete) < len(p.clauses)/2 {
		return // the list grows instead, so that time stays linear
	}
	b := p.builder()
	b.stmts = lexer.Room(p.lex, b.stmts, outermost(complete))
	for i := range complete {
		b.add(&complete[i], repair{})
	}
	p.clauses = slices.Delete(p.clauses, 0, len(complete))
}

// lastAtTop returns how many clauses come before the last point at which no block is open.
func lastAtTop(clauses []clause) (n int) {
	depth := 0
	for i := range clauses {
		depth += clauses[i].deepens()
		if depth == 0 {
			n = i + 1
		}
	}
	return n
}
