package minipascal

import (
	"strings"

	"example.com/ipe/analysis/internal/onepass"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// This file reads blocks. Only when a text's "begin" and "end" do not pair up does it go by indentation,
// to find the one at fault.

// block reads a block that belongs to a word, or else the program's own.
func (p *parser) block(owner source.Span, main bool) {
	if !main {
		defer p.Enter(&p.blocks)()
	}
	if p.Token().Kind == onepass.Keyword && !p.Is("begin") && p.Is(p.Word(p.Peek(-1))) {
		p.extra()
	}
	begin := p.Here()
	if !p.Got("begin") && !p.forgotBegin(main) {
		return
	}
	b := openBlock{begin: begin, owner: owner, main: main, first: p.Token()}
	for !p.closes(b) {
		p.statement()
	}
	p.Node("block", p.Since(begin.Start))
}

// forgotBegin handles a block with no "begin". If the text has an "end" to spare, it reports that
// the block goes on as usual. Otherwise it is a single statement, as Pascal allows, and it reads that.
func (p *parser) forgotBegin(main bool) bool {
	if main && !p.Done() {
		p.surplus++
		p.Fail(diag.MissingLeader.At(p.Here(), "begin").
			Offer(diag.Insert(p.Here().Start, "begin ", "begin").SafeIf(false)))
		return true
	}
	if p.surplus < 0 || p.Done() || p.Is("end") {
		spare := p.surplus < 0
		p.expect("begin")
		if spare {
			p.surplus++
		}
		return spare
	}
	word, start := p.Last(), p.Here().Start
	fault := diag.NeedsBlock.At(word, p.Shown(word))
	p.Fail(fault)
	p.statement()
	edits := []source.Edit{{Span: source.At(start), Text: "begin "}, {Span: source.At(p.Last().End), Text: " end"}}
	fault.Offer(diag.Fix{Title: diag.FixBlock, Edits: edits})
	return false
}

// An openBlock is one whose "end" has not been reached.
type openBlock struct {
	begin, owner source.Span
	main         bool
	first        onepass.Token // inside it
}

// closes reports whether a block ends here, and takes its "end".
func (p *parser) closes(b openBlock) bool {
	for p.Is("end") && p.isEarlyEnd(b) {
		p.strayEnd()
	}
	if p.lacksEnd(b) {
		p.surplus--
		if !p.Muted || !p.Done() {
			p.Settle()
		}
		line := p.File.Line(p.Last().Start)
		closer := "end"
		if b.main && p.Done() {
			closer = "end."
		}
		fix := diag.Insert(p.Last().End, " "+closer, closer)
		if p.Token().First {
			fix = diag.Insert(p.File.LineSpan(line).End, p.eol()+p.indent(b.begin)+closer, closer)
		}
		p.Fail(diag.UnclosedBlock.At(b.begin, "begin", closer, line+1).Offer(fix.SafeIf(false)))
		return true
	}
	if !p.Is("end") {
		return false
	}
	p.Settle()
	p.Pairs = append(p.Pairs, [2]source.Span{b.begin, p.Take().Span()})
	p.Got(";")
	anotherEnd := p.Is("end") && !p.Token().First
	if p.surplus < 0 && anotherEnd && p.Word(p.Peek(1)) == "else" {
		p.strayEnd()
	}
	return true
}

// isEarlyEnd reports whether the current "end" is one too many, and a later one closes the block.
func (p *parser) isEarlyEnd(b openBlock) bool {
	if b.main {
		return !p.atLastEnd()
	}
	return p.surplus < 0 && len(p.indent(p.Here())) > len(p.indent(b.begin))
}

// lacksEnd reports whether a block is over here, though its "end" has not come.
func (p *parser) lacksEnd(b openBlock) bool {
	switch {
	case p.Done():
		return true
	case b.main:
		return p.Is(".") && p.Peek(1).Kind == onepass.EOF
	}
	return p.surplus > 0 && p.hasLeft(b)
}

func (p *parser) strayEnd() {
	p.Settle()
	p.Fail(diag.StrayWord.At(p.Here(), "end", "begin"))
	p.Take()
	p.Got(";")
	p.surplus++
}

// atLastEnd reports whether the "end" here is the program's.
func (p *parser) atLastEnd() bool {
	after := p.Peek(1)
	if p.Word(after) == ";" {
		after = p.Peek(2)
	}
	return after.Kind == onepass.EOF || p.Word(after) == "."
}

// hasLeft reports whether the current token is past the place where a block's missing "end" should be.
func (p *parser) hasLeft(b openBlock) bool {
	endsProgram := p.Is("end") && p.Word(p.Peek(1)) == "." && !p.Peek(1).First
	if p.Is("else") || endsProgram {
		return true
	}
	if !p.Token().First {
		return false
	}
	column, owner := len(p.indent(p.Here())), len(p.indent(b.owner))
	if column != owner {
		return column < owner
	}
	bodyIsIndented := len(p.indent(b.first.Span())) > owner
	return bodyIsIndented && !p.Is("end")
}

// deepestIndent is how much of a line's indentation is looked at.
const deepestIndent = 256

// indent returns the white space that starts the line of a span.
func (p *parser) indent(span source.Span) string {
	line := p.File.Slice(p.File.LineSpan(p.File.Line(span.Start)))
	line = line[:min(len(line), deepestIndent)]
	return line[:len(line)-len(strings.TrimLeft(line, " \t"))]
}
