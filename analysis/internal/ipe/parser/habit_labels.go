package parser

import (
	"cmp"
	"sort"
	"strconv"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file has the habits in the cases of a SWITCH.

// mostLabels is how many copies of a case a fix may make.
const mostLabels = 12

// A labelList is a case with several values. Its fix has to wait for its statements.
type labelList struct {
	fault  *diag.Diagnostic
	span   source.Span
	values []string
	sure   bool
}

// readBareLabel deals with a case that lacks its LABEL.
func (p *parser) readBareLabel() bool {
	if !p.labelFollows() {
		return false
	}
	span, right := p.tok.Span(), p.dialect.Spell(token.Label)
	p.slip(diag.MissingLeader.At(span, right).Offer(diag.Insert(span.Start, right+" ", right)))
	p.middleOrCloser(token.Label, source.At(span.Start))
	return true
}

// labelFollows reports whether a case starts here without its LABEL, as in "1:" or "2, 3:".
func (p *parser) labelFollows() bool {
	for n := 0; n < lookahead && p.open[token.Switch] > 0; n++ {
		k := p.peek(n).Kind
		inLiteral := k == token.Number || k == token.String || k == token.Minus
		if !inLiteral && k != token.Comma {
			return n > 0 && k == token.Colon
		}
	}
	return false
}

// mendLabelList deals with "valor 1, 2:".
func (p *parser) mendLabelList() {
	values := p.valuesFrom(0)
	if len(values) < 2 || p.peek(values[len(values)-1].to).Kind != token.Colon {
		return
	}
	all, comma := stretch{0, values[len(values)-1].to}, values[0].to
	list := labelList{span: p.spanOf(all), sure: true}
	list.fault = diag.OneLabel.At(p.peek(comma).Span(), p.dialect.Spell(token.Label))
	for _, v := range values {
		list.values = append(list.values, p.textOf(v))
	}
	if len(values) == 2 && p.atDecimalComma(comma) {
		list.fault.OfferEither(diag.Replace(list.span, strings.Join(list.values, ".")))
		list.sure = false
	}
	p.keepLabels(list, all.to)
}

var labelRange = lazyregexp.New(
	`(?i)^(-?\d{1,9})[ \t]*(?:\.{2,3}|…|[ \t](?:a|al|hasta|to)[ \t])[ \t]*(-?\d{1,9})[ \t]*:`)

// mendLabelRange deals with "valor 1..5:".
func (p *parser) mendLabelRange() {
	start := int(p.tok.Start)
	found := labelRange().FindStringSubmatchIndex(p.file.Text[start:min(start+lookahead, len(p.file.Text))])
	if found == nil {
		return
	}
	first, _ := strconv.Atoi(p.file.Text[start+found[2] : start+found[3]])
	last, _ := strconv.Atoi(p.file.Text[start+found[4] : start+found[5]])
	list := labelList{span: source.Span{Start: start, End: start + found[5]}}
	list.fault = diag.LabelRange.At(list.span, p.dialect.Spell(token.Label), p.dialect.Spell(token.If))
	for n := first; n <= last && last-first < mostLabels; n++ {
		list.values = append(list.values, strconv.Itoa(n))
	}
	p.keepLabels(list, p.tokensBefore(list.span.End))
}

// keepLabels reports and takes the n tokens of a list, and leaves a value in their place.
func (p *parser) keepLabels(list labelList, n int) {
	p.slip(list.fault)
	p.passOver(n)
	p.invent(0, token.Number, p.lastEnd)
	p.lex.Tokens[p.index].Flags |= token.Flawed // its value is not known
	p.tok = p.peek(0)
	p.labelLists[int(p.current.start)] = list
}

// comparisonAsLabel recognizes "valor > 5:".
func (p *parser) comparisonAsLabel() *diag.Diagnostic {
	if p.peek(-1).Kind != token.Label || !p.tok.Kind.IsComparison() || p.tok.Kind == token.Equal {
		return nil
	}
	return diag.LabelRange.At(p.tok.Span(), p.dialect.Spell(token.Label), p.dialect.Spell(token.If))
}

// copyArm gives a case with several values, now that it has ended, the fix that repeats it for each. Statements with
// errors are not copied.
func (b *builder) copyArm(arm *tree.Arm) {
	list, found := b.labelLists[arm.Start]
	if !found || len(list.values) == 0 || len(list.values) > mostLabels || b.hasComment(list.span) {
		return
	}
	body := source.Span{Start: arm.Header.End, End: b.pastSemicolon(max(b.end, arm.Header.End))}
	broken := b.out.Broken
	i := sort.Search(len(broken), func(i int) bool { return broken[i].Start >= body.Start })
	if i < len(broken) && broken[i].Start < body.End {
		return
	}
	keyword := b.spellLike(arm.Word, token.Label)
	between := ":" + b.file.Slice(body) + b.file.EOL() + b.file.Indent(arm.Start) + keyword + " "
	fix := diag.Replace(list.span, strings.Join(list.values, between)).SafeIf(list.sure)
	fix.Title = diag.FixSplit.With(keyword)
	list.fault.Fixes = append([]diag.Fix{fix}, list.fault.Fixes...)
}

// readBreakInCase deals with the "break" that ends a case.
func (p *parser) readBreakInCase() bool {
	if p.key(0) != "break" && p.key(0) != "romper" || p.open[token.Switch] == 0 || !p.endsStatementAt(1) {
		return false
	}
	n := 1 + btoi(p.peek(1).Kind == token.Semicolon)
	next := p.peek(n)
	kind := cmp.Or(p.lex.Words[next.Word].Soft, next.Kind)
	switch kind {
	case token.Number, token.String, token.Minus:
		kind = token.Label // a case that lacks its first word
	case token.Name:
		kind = p.resemble(p.key(n), setOf(token.Label, token.Default, token.EndSwitch), true).kind
	}
	isVariable := p.peek(n+1).Kind.IsAssignment() || isIncrement(p.peek(n+1).Kind)
	if isVariable || owners[kind] != token.Switch && (kind != token.RBrace || !p.inArm()) {
		return false
	}
	word := p.tok.Span()
	d := diag.BreakInCase.At(word, p.shown(word))
	p.slip(d)
	p.take()
	if span, whole := p.endRewritten(); whole {
		d.Offer(p.rewrite(span))
	}
	return true
}

// inArm reports whether only simple statements have come since the last LABEL or DEFAULT.
func (p *parser) inArm() bool {
	for i := len(p.clauses) - 1; i >= max(0, len(p.clauses)-lookahead); i-- {
		if k := p.clauses[i].kind; k != token.EOF {
			return k == token.Label || k == token.Default
		}
	}
	return false
}
