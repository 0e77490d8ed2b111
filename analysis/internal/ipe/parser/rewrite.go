package parser

import (
	"sort"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file has the means by which readers take a statement of another shape, and write it anew.

// passOver takes n tokens that an error has accounted for. The clause goes on after them.
func (p *parser) passOver(n int) {
	before := max(p.state, mended)
	p.state = skipping
	for range n {
		p.drop()
	}
	p.state = before
}

// tokensBefore counts the tokens ahead that start before an offset.
func (p *parser) tokensBefore(offset int) int {
	n := 0
	for int(p.peek(n).Start) < offset && p.peek(n).Kind != token.EOF {
		n++
	}
	return n
}

// valueAside reads a value that will have no place in the tree.
func (p *parser) valueAside() tree.Expr {
	dropped, names := len(p.dropped), len(p.out.Names)
	x := p.value()
	p.dropped = append(p.dropped[:dropped], p.out.Names[names:]...)
	return x
}

// endRewritten takes the end of a statement that a reader has read, and returns its span, with the ";" if it
// has one. It is whole if all of it was understood, so that writing it anew loses nothing.
func (p *parser) endRewritten() (span source.Span, whole bool) {
	whole = !p.derailed() && (p.endsStatementAt(0) || p.atBoundary())
	if !whole {
		p.fail(p.explain(pastValue))
		before := p.state
		p.skip(token.EOF)
		p.state = before
	}
	p.got(token.Semicolon)
	span = p.since(int(p.current.start))
	return span, whole && !p.hasComment(span)
}

func (p *parser) hasComment(span source.Span) bool {
	comments := p.lex.Comments
	i := sort.Search(len(comments), func(i int) bool { return int(comments[i].Start) >= span.Start })
	return i < len(comments) && int(comments[i].Start) < span.End
}

// rewrite is the safe fix that puts some statements, given without their ";", in the place of a span.
func (p *parser) rewrite(span source.Span, statements ...string) diag.Fix {
	if len(statements) == 0 {
		return diag.Remove(p.withItsRoom(span), p.file.Slice(span))
	}
	return diag.Replace(span, strings.Join(statements, "; ")+";")
}

// withItsRoom widens a span that is to be deleted over the spaces after it, or over its line if it is alone there.
func (p *parser) withItsRoom(span source.Span) source.Span {
	text := p.file.Text
	start := len(strings.TrimRight(text[:span.Start], " \t"))
	end := len(text) - len(strings.TrimLeft(text[span.End:], " \t"))
	startsLine := start == 0 || text[start-1] == '\n' || text[start-1] == '\r'
	endsLine := end == len(text) || text[end] == '\n' || text[end] == '\r'
	switch {
	case startsLine && endsLine:
		return source.Span{Start: start, End: source.NextLine(text, end)}
	case endsLine:
		return source.Span{Start: start, End: end}
	}
	return source.Span{Start: span.Start, End: end}
}

// callOf returns a keyword with what it takes in brackets.
func callOf(keyword, inside string) string { return keyword + "(" + inside + ")" }
