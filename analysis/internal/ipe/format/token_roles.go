package format

import (
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// A shape is what the tree says about a token.
type shape struct {
	level  int32 // its indentation, should it start a line
	first  bool  // it starts a statement
	breaks bool  // it must start a line
	tight  bool  // no space goes before it
	ends   bool  // it ends a body, which is one level deeper
}

// A shaper walks the statements and the tokens together.
type shaper struct {
	*tree.Program
	shapes []shape
	next   int // the first token with no level yet
}

// shapesOf returns the shape of each token.
func shapesOf(p *tree.Program) []shape {
	s := &shaper{Program: p, shapes: make([]shape, len(p.Tokens))}
	s.block(&p.Body, 0, false)
	return s.shapes
}

// before reports whether the next token starts before an offset.
func (s *shaper) before(offset int) bool {
	return s.next < len(s.Tokens)-1 && int(s.Tokens[s.next].Start) < offset
}

// skip gives a level to the tokens before an offset, which are spare semicolons.
func (s *shaper) skip(offset int, level int32) {
	for ; s.before(offset); s.next++ {
		s.shapes[s.next].level = level
	}
}

// clause gives levels to the tokens of a simple statement, a header or a closer, up to its end.
func (s *shaper) clause(end int, level int32) {
	for first, open := s.next, 0; s.before(end); s.next++ {
		k := s.Tokens[s.next].Kind
		switch k {
		case token.LParen:
			open++
		case token.RParen:
			open--
		}
		s.shapes[s.next].level = level + 1
		endsHeader, closesAll := k == token.Then || k == token.Do, k == token.RParen && open == 0
		if s.next == first || endsHeader || closesAll {
			s.shapes[s.next].level = level
		}
	}
}

func (s *shaper) multiline(span source.Span) bool {
	return s.File.Line(span.Start) != s.File.Line(span.End)
}

// block shapes some statements. If apart, the first one starts a line.
func (s *shaper) block(b *tree.Block, level int32, apart bool) {
	for _, stmt := range b.Stmts {
		s.skip(stmt.Range().Start, level)
		compound, holds := stmt.(tree.Compound)
		tall := holds && s.multiline(stmt.Range())
		s.shapes[s.next].first, s.shapes[s.next].breaks = true, apart || tall
		apart = tall
		if holds {
			s.compound(compound, level, tall)
		} else {
			s.simple(stmt, level)
		}
	}
	s.skip(b.End, level)
}

func (s *shaper) simple(stmt tree.Stmt, level int32) {
	if write, ok := stmt.(*tree.Write); ok {
		// The brackets are written like a call's only if they hold the whole value.
		if _, whole := write.Items[0].(*tree.Paren); whole || len(write.Items) > 1 {
			s.shapes[min(s.next+1, len(s.shapes)-1)].tight = true
		}
	}
	s.clause(stmt.Range().End, level)
}

// compound shapes a statement that holds blocks. If it is tall, each of its parts starts a line.
func (s *shaper) compound(stmt tree.Compound, level int32, tall bool) {
	s.clause(stmt.Parts().Header.End, level)
	switch stmt := stmt.(type) {
	case *tree.If:
		s.body(&stmt.Then, level, tall)
		if stmt.Else != nil {
			s.clause(stmt.ElseWord.End, level)
			s.body(stmt.Else, level, tall)
		}
	case *tree.While:
		s.body(&stmt.Body, level, tall)
	case *tree.Repeat:
		s.body(&stmt.Body, level, tall)
	case *tree.For:
		s.body(&stmt.Body, level, tall)
	case *tree.Subprogram:
		s.body(&stmt.Body, level, tall)
	case *tree.Group:
		s.block(&stmt.Body, level+1, tall)
		s.endBody(tall)
	case *tree.Switch:
		for i, arm := range stmt.Arms {
			s.skip(arm.Start, level+1)
			s.shapes[s.next].breaks, s.shapes[s.next].ends = tall, i > 0
			s.arm(arm, level+1)
		}
		s.skip(stmt.Close.Start, level+1)
		s.endBody(tall)
	}
	s.clause(stmt.Range().End, level)
}

func (s *shaper) arm(arm *tree.Arm, level int32) {
	s.clause(arm.Header.End, level)
	if s.next > 0 && s.Tokens[s.next-1].Kind == token.Colon {
		s.shapes[s.next-1].tight = true
	}
	if !s.hugged(&arm.Body, level) {
		s.block(&arm.Body, level+1, s.multiline(arm.Span))
	}
}

// body shapes the block after a header at a level, and marks the word that ends it.
func (s *shaper) body(b *tree.Block, level int32, tall bool) {
	if !s.hugged(b, level) {
		s.block(b, level+1, tall)
		s.endBody(tall)
	}
}

func (s *shaper) endBody(tall bool) {
	s.shapes[s.next].breaks, s.shapes[s.next].ends = tall, true
}

// hugged shapes a block that is just a pair of braces, opened on its header's line. They add no level of their own.
func (s *shaper) hugged(b *tree.Block, level int32) bool {
	if len(b.Stmts) != 1 || s.Tokens[s.next].Kind != token.LBrace || s.Tokens[s.next].Has(token.StartsLine) {
		return false
	}
	group, ok := b.Stmts[0].(*tree.Group)
	if ok {
		s.compound(group, level, s.multiline(group.Span))
		s.skip(b.End, level)
	}
	return ok
}
