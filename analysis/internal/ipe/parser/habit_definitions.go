package parser

import (
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file reads the headers of subprograms as other languages write them. However many habits a header has, it is
// one error, with one fix that writes it anew.

// A rewrittenHeader is one that has been reported. Its fix may still take in the end of its subprogram.
type rewrittenHeader struct {
	slip   *diag.Diagnostic
	result *tree.Name // what the function must return at its end, or nil
}

// readLooseHeader deals with "def f(x):", "Funcion r <- f(x)", "procedimiento p(var a: entero)" and their like.
func (p *parser) readLooseHeader() bool {
	var h looseHeader
	if !p.dialect.Plus || p.tok.Kind != token.Name || p.peek(1).Word == 0 && nesting(p.peek(1).Kind) <= 0 {
		return false
	}
	if p.isSet() || !p.scanLeader(&h) {
		return false
	}
	if !p.scanParams(&h) {
		return p.readHeaderWord(h)
	}
	p.scanEnding(&h)
	lacksBrackets := p.lowered(h.name+1) != "("
	if h.fault == nil || lacksBrackets && !p.endsStatementAt(h.end) && !p.startsClauseAt(h.end) {
		return false
	}
	if h.kind == token.EOF {
		h.kind = p.kindOfBody()
	}
	if p.dialect.Spell(h.kind) == "" {
		return false
	}
	p.takeHeader(h, p.headerFault(h))
	return true
}

// readHeaderWord mends the first word of a header whose rest is for the grammar to judge.
func (p *parser) readHeaderWord(h looseHeader) bool {
	if h.fault != diag.ForeignHeader || h.name != 1 || p.lowered(2) != "(" {
		return false
	}
	kind := h.kind
	if kind == token.EOF {
		kind = p.kindOfBody()
	}
	p.accept(guess{kind: kind, words: 1})
	p.header(kind, p.take())
	return true
}

// headerFault returns the error of a header, with the fix that writes it anew.
func (p *parser) headerFault(h looseHeader) *diag.Diagnostic {
	word, whole, culprit := p.tok.Span(), p.spanOf(stretch{0, h.end}), p.peek(h.culprit).Span()
	params := make([]string, len(h.params))
	for i, param := range h.params {
		params[i] = p.text(p.peek(param.name))
		if param.byRef {
			params[i] = p.spellLike(word, token.Ref) + " " + params[i]
		}
	}
	keyword := p.spellLike(word, h.kind)
	if p.dialect.Spells(h.kind, p.key(0)) {
		keyword = p.text(p.tok)
	}
	right := keyword + " " + callOf(p.text(p.peek(h.name)), strings.Join(params, ", "))
	d := h.fault.At(culprit, diag.Excerpt(right), p.shown(culprit), p.dialect.Spell(token.Return),
		p.dialect.Spell(token.Ref))
	if other := p.resemble(p.key(0), setOf(h.kind), true).from; other != nil && h.fault == diag.ForeignHeader {
		d = diag.OtherDialectWord.At(word, p.shown(word), other.Name, p.dialect.Name, keyword)
	}
	if p.hasComment(whole) {
		return d
	}
	return d.Offer(diag.Replace(whole, right).SafeIf(!h.unsure))
}

// takeHeader reports and takes a header, and makes it the current clause.
func (p *parser) takeHeader(h looseHeader, d *diag.Diagnostic) {
	p.slip(d)
	if h.name > 0 && !p.dialect.Spells(h.kind, p.key(0)) {
		p.tok.Flags |= token.Flawed
	}
	if h.name > 0 {
		p.become(h.kind)
	}
	s := &tree.Subprogram{Function: h.kind == token.Function, Key: p.key(h.name), Name: p.peek(h.name).Span()}
	whole := p.spanOf(stretch{0, h.end})
	s.Frame = tree.Frame{Span: whole, Open: p.tok.Span(), Header: whole}
	rewritten, params := rewrittenHeader{slip: d}, h.params
	p.state = skipping
	for n := range h.end {
		switch {
		case len(params) > 0 && params[0].name == n:
			param := tree.Param{}
			if params[0].byRef {
				param.Ref = p.last()
			}
			param.Name = p.name(tree.Writes)
			s.Params, params = append(s.Params, param), params[1:]
		case n == h.result && n > 0:
			p.drop()
			rewritten.result = p.dropped[0]
		default:
			p.take()
		}
	}
	p.state = mended
	p.current.kind, p.current.node = h.kind, s
	p.rewritten[p.current.first] = rewritten
}

// extendHeaderFix adds edits to the fix of a block's header, and reports whether it has such a fix.
func (p *parser) extendHeaderFix(header *clause, sure bool, edits ...source.Edit) bool {
	d := p.rewritten[header.first].slip
	if d == nil || len(d.Fixes) == 0 || d.From(diag.OtherDialectWord) {
		return false
	}
	fix := &d.Fixes[0]
	fix.Edits, fix.Safe = append(fix.Edits, edits...), fix.Safe && sure
	slices.SortStableFunc(fix.Edits, func(a, b source.Edit) int { return a.Start - b.Start })
	return true
}

// returnResult ends a function of PSeInt with the RETURN that it lacks, in the tree and in its header's fix.
func (b *builder) returnResult(closer source.Span) {
	header := b.top().opener
	rewritten := b.rewritten[header.first]
	if rewritten.result == nil {
		return
	}
	at := source.At(closer.Start)
	b.stmts = append(b.stmts, &tree.Return{Span: at, Value: &tree.BadExpr{Span: at}})
	b.spoil(source.Span{Start: int(header.start), End: closer.Start})
	if closer.Empty() {
		rewritten.slip.Fixes = nil
		return
	}
	text := b.dialect.Spell(token.Return) + " " + b.file.Slice(rewritten.result.Span) + ";"
	edit := source.Edit{Span: source.At(b.pastSemicolon(b.end)), Text: " " + text}
	if b.file.Line(closer.Start) > b.file.Line(b.end) {
		last := b.stmts[max(len(b.stmts)-2, 0)].Range().Start
		edit = source.Edit{Span: source.At(b.lineEndAfter(b.end)), Text: b.file.EOL() + b.file.Indent(last) + text}
	}
	b.extendHeaderFix(header, true, edit)
}

// noSubprogramName deals with the lack of the name in a header. It reports whether a name is next after all.
func (p *parser) noSubprogramName(word source.Span) bool {
	if p.tok.Word != 0 && p.tok.Kind != token.Name && p.ahead(-1, p.peek(-1).Kind, p.tok.Kind, token.LParen) {
		p.slip(diag.ReservedSubprogram.At(p.tok.Span(), p.shown(p.tok.Span())))
		p.become(token.Name)
		return true
	}
	p.fail(diag.MissingSubprogramName.At(word, p.shown(word)))
	return false
}

// mendSpacedSubprogram deals with the name of "funcion nota media(a, b)".
func (p *parser) mendSpacedSubprogram() {
	p.mendSpacedMention()
	if words := p.wordsAhead(); len(words) > 1 && p.peek(len(words)).Kind == token.LParen {
		p.reportSpacedName(words)
	}
}

// endBrokenHeader drops what is left of the line of a header that has an error, or that goes on as "f(x) = x * 2".
func (p *parser) endBrokenHeader() {
	if sign := p.tok.Span(); p.assignSign(0) > 0 && !p.tok.Has(token.StartsLine) && p.peek(-1).Kind == token.RParen {
		d := p.dialect
		p.fail(diag.FormulaInHeader.At(sign, p.shown(sign), d.Spell(token.Return), d.Spell(token.EndFunction)))
		p.skip(token.EOF)
	}
	if !p.derailed() {
		return
	}
	p.worsen(skipping)
	for !p.tok.Has(token.StartsLine) && !boundsBlock(p.tok.Kind) && p.peek(-1).Kind != token.RParen {
		p.drop()
	}
}

// refuseValueAsParam reports a value where a parameter is due, or a parameter with a value.
func (p *parser) refuseValueAsParam(s *tree.Subprogram) {
	isValue := p.tok.Word == 0 && startsExpr(p.tok.Kind)
	hasValue := p.tok.Kind == token.Name && p.assignSign(1) > 0 && !isLeadingName(p.tok)
	if isValue || hasValue {
		p.fail(diag.NotAParameter.At(p.tok.Span(), p.shown(s.Name)))
	}
}
