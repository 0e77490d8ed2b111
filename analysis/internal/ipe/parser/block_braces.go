package parser

import (
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file deals with blocks that have braces for their words, as in C: "si (a) { … } si_no { … }".
// Braces are also a statement of IPE's, so they are only blamed where a block lacks its closer.

// A bracedBlock is one whose every body is between braces. It holds indexes of clauses.
type bracedBlock struct {
	headers []int // more than one in a ladder
	braces  []int // in order; the last stands for the closers
}

// mendBraces reports each such block as one error, and rewrites the clauses to what was meant.
func (p *parser) mendBraces() {
	mates, surplus := map[int]int{}, [token.Count]int{}
	var open []int
	for i := range p.clauses {
		switch c := &p.clauses[i]; {
		case c.kind == token.LBrace:
			open = append(open, i)
		case c.kind == token.RBrace && len(open) > 0:
			mates[open[len(open)-1]], open = i, open[:len(open)-1]
		case c.opens():
			surplus[c.kind]++
		case c.kind.IsCloser():
			surplus[owners[c.kind]]--
		}
	}
	meant := map[int][]clause{} // what takes the place of each brace
	for i := 0; i < len(p.clauses) && len(mates) > 0; i++ {
		kind := p.clauses[i].kind
		if _, done := meant[i+1]; done || !closers[kind].IsCloser() || p.clauses[i].lone {
			continue
		}
		block, braced := p.bracedFrom(i, mates)
		if !braced {
			continue
		}
		lacksClosers := surplus[kind] > 0 && p.endsAtBrace(block)
		if lacksClosers || kind == token.Switch { // no label can be inside braces
			p.unbrace(block, lacksClosers, meant)
		}
		if lacksClosers {
			surplus[kind] -= len(block.headers)
		}
	}
	if len(meant) == 0 {
		return
	}
	clauses := make([]clause, 0, len(p.clauses))
	for i, c := range p.clauses {
		if instead, isBrace := meant[i]; isBrace {
			clauses = append(clauses, instead...)
		} else {
			clauses = append(clauses, c)
		}
	}
	p.clauses = clauses
	slices.SortStableFunc(p.out.Broken, func(a, b source.Span) int { return a.Start - b.Start })
}

// kindAt returns the kind of the clause at an index, or EOF past the last.
func (p *parser) kindAt(index int) token.Kind {
	if index >= len(p.clauses) {
		return token.EOF
	}
	return p.clauses[index].kind
}

// side compares the indentation of two clauses' lines. The end of the text is left of all.
func (p *parser) side(index, header int) int {
	if index >= len(p.clauses) {
		return -1
	}
	return indentAt(p.file, int(p.clauses[index].start)).compare(indentAt(p.file, int(p.clauses[header].start)))
}

// bracedFrom follows the bodies of the block whose header is at an index, and reports whether all are in braces.
func (p *parser) bracedFrom(header int, mates map[int]int) (block bracedBlock, braced bool) {
	for i := header; len(block.headers) < tree.MaxNesting; {
		if p.kindAt(i) != token.Else {
			block.headers = append(block.headers, i)
		}
		end, paired := mates[i+1]
		if !paired {
			break
		}
		block.braces = append(block.braces, i+1, end)
		hasElse := p.kindAt(i) == token.If && p.kindAt(end+1) == token.Else && p.side(end+1, header) >= 0
		if !hasElse {
			return block, true
		}
		i = end + 1
		if p.kindAt(i+1) == token.If {
			i++
		}
	}
	return block, false
}

// endsAtBrace reports whether what follows a block's last brace is outside the block, and is not its closer.
func (p *parser) endsAtBrace(block bracedBlock) bool {
	head, next := block.headers[0], block.braces[len(block.braces)-1]+1
	side := p.side(next, head)
	return side < 0 || side == 0 && p.kindAt(next) != closers[p.kindAt(head)]
}

// unbrace reports a block, and notes the clauses that take the place of its braces.
func (p *parser) unbrace(block bracedBlock, addClosers bool, meant map[int][]clause) {
	head := &p.clauses[block.headers[0]]
	word, form := p.lex.Tokens[head.first].Span(), p.form(head.kind)
	fix := diag.Fix{Title: diag.FixRewrite.With(form), Safe: true}
	for _, i := range block.headers {
		if end, slipped := p.endWords[p.clauses[i].first]; slipped {
			p.withdraw(end.slip)
			fix.Edits = append(fix.Edits, end.slip.Fixes[0].Edits...)
			fix.Safe = fix.Safe && end.slip.Fixes[0].Safe
		}
	}
	for n, i := range block.braces {
		brace := p.clauses[i]
		p.out.Broken = append(p.out.Broken, brace.span())
		meant[i] = nil
		if n < len(block.braces)-1 || !addClosers {
			fix.Edits = append(fix.Edits, p.withoutBrace(brace.span()))
			continue
		}
		fix.Edits = append(fix.Edits, p.closersFor(&brace, p.spellLike(word, closers[head.kind]), len(block.headers)))
		brace.kind = closers[head.kind]
		meant[i] = slices.Repeat([]clause{brace}, len(block.headers))
	}
	slices.SortStableFunc(fix.Edits, func(a, b source.Edit) int { return a.Start - b.Start })
	if p.extendHeaderFix(head, fix.Safe, fix.Edits...) {
		return
	}
	last := p.clauses[block.braces[len(block.braces)-1]]
	p.report(diag.BracesForWords.At(word, p.dialect.Spell(head.kind), form).
		Relate(last.span(), diag.NoteClosesHere).Offer(fix))
}

// withoutBrace returns the edit that takes a brace away, with the space or the line that it leaves empty.
func (p *parser) withoutBrace(brace source.Span) source.Edit {
	line := p.file.LineSpan(p.file.Line(brace.Start))
	before := strings.TrimRight(p.file.Text[line.Start:brace.Start], " \t")
	after := strings.TrimLeft(p.file.Text[brace.End:line.End], " \t")
	switch {
	case before == "" && after == "":
		return source.Edit{Span: source.Span{Start: line.Start, End: source.NextLine(p.file.Text, line.End)}}
	case before == "":
		return source.Edit{Span: source.Span{Start: brace.Start, End: line.End - len(after)}}
	}
	edit := source.Edit{Span: source.Span{Start: line.Start + len(before), End: brace.End}}
	if after != "" && line.End-len(after) == brace.End {
		edit.Text = " "
	}
	return edit
}

// closersFor returns the edit that puts n closers in the place of a brace.
func (p *parser) closersFor(brace *clause, closer string, n int) source.Edit {
	span, gap := source.Span{Start: int(brace.start), End: p.pastSemicolon(int(brace.end))}, " "
	if brace.ownLine {
		gap = p.file.EOL() + p.file.Indent(span.Start)
	}
	text := strings.Join(slices.Repeat([]string{closer + ";"}, n), gap)
	if before := p.file.Text[span.Start-1]; before > ' ' {
		text = " " + text
	}
	return source.Edit{Span: span, Text: text}
}
