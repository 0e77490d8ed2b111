package parser

import (
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file has the habits in writing: several items at once, and the statements of other languages.

func writes(k token.Kind) bool { return k == token.Write || k == token.WriteString }

// A writer is how a statement writes its items.
type writer struct {
	between, after string // as they are written inside a string
	formats        bool   // its first item is always a format
}

const lineBreak = `\n`

// foreignWriters are by their name in lower case, without underscores.
var foreignWriters = map[string]writer{
	"println": {after: lineBreak}, "writeln": {after: lineBreak}, "puts": {after: lineBreak},
	"escribirln": {after: lineBreak}, "escribirnl": {after: lineBreak}, "escribirlinea": {after: lineBreak},
	"imprimirln": {after: lineBreak}, "mostrarln": {after: lineBreak},
	"print": {between: " ", after: lineBreak}, "console.log": {between: " ", after: lineBreak},
	"system.out.println": {after: lineBreak}, "system.out.print": {}, "system.out.printf": {formats: true},
	"console.writeline": {after: lineBreak}, "console.write": {},
	"printf": {formats: true}, "cout": {}, "std::cout": {},
}

var qualifiedName = lazyregexp.New(`^\w+(?:(?:\.|::)\w+){0,2}`)

// foreignLeader returns the name that starts the statement, with all its parts as in "System.out.println".
func (p *parser) foreignLeader() (span source.Span, key string) {
	if p.tok.Kind != token.Name || p.isSet() || p.misassigns() > 0 {
		return source.Span{}, ""
	}
	span = p.tok.Span()
	if next := p.peek(1); next.Start == p.tok.End && next.Kind != token.LParen && next.Kind != token.Semicolon {
		const longest = 32
		name := qualifiedName().FindString(p.file.Text[span.Start:min(span.Start+longest, len(p.file.Text))])
		span.End = max(span.End, span.Start+len(name))
	}
	return span, strings.ReplaceAll(strings.ToLower(p.file.Slice(span)), "_", "")
}

// readForeignWrite deals with "println(a)", "cout << a << endl" and their like.
func (p *parser) readForeignWrite() bool {
	word, key := p.foreignLeader()
	w, isWriter := foreignWriters[key]
	if !isWriter || key == "print" && p.isInEnglishDialect() {
		return false
	}
	p.passOver(p.tokensBefore(word.End))
	if p.atStream() {
		p.take()
	}
	list := p.writtenItems()
	span, whole := p.endRewritten()
	keyword := p.spellLike(word, token.Write)
	out := p.compose(list.items, w)
	// With its ";", it may as well be the "print" of the English dialects, which ends no line.
	other := p.resemble(key, setOf(token.Write), true).from
	mayBePlain := other != nil && strings.HasSuffix(p.file.Slice(span), ";")
	d := diag.MisspeltKeyword.At(word, p.shown(word), keyword)
	switch {
	case out.placeholder != "":
		d = diag.FormatInWrite.At(word, out.placeholder, keyword)
	case mayBePlain:
		d = diag.OtherDialectWord.At(word, p.shown(word), other.Name, p.dialect.Name, keyword)
	case out.breaksLine && !p.dialect.WriteNewline:
		d = diag.WriteWithBreak.At(word, p.shown(word), keyword)
	case len(out.pieces) > 1:
		d = diag.WriteEachItem.At(word, p.shown(word), keyword)
	}
	p.slip(d)
	if !whole {
		return true
	}
	p.offerWrites(d, span, keyword, list, w)
	if mayBePlain && !p.dialect.WriteNewline && len(d.Fixes) == 1 && len(list.items) > 0 {
		fixes := []diag.Fix{d.Fixes[0], p.writeFix(span, keyword, p.compose(list.items, writer{}))}
		if strings.HasSuffix(list.items[len(list.items)-1].inside(), lineBreak) {
			slices.Reverse(fixes)
		}
		*d = *diag.OtherDialectWord.At(word, p.shown(word), other.Name, p.dialect.Name,
			diag.Excerpt(fixes[0].Edits[0].Text))
		d.OfferEither(fixes...)
	}
	return true
}

// isInEnglishDialect reports whether the text has words that only the course's English dialects have.
func (p *parser) isInEnglishDialect() bool {
	words := []string{"read", "read_string", "print_string", "then", "end_if", "end_while", "end_for"}
	return slices.ContainsFunc(words, func(word string) bool { return len(p.survey().mentions(word)) > 0 })
}

// readSeveralWritten deals with "escribir(a, b)" and "escribir a, b".
func (p *parser) readSeveralWritten() bool {
	if !writes(p.tok.Kind) || p.dialect.TakesSeveral() {
		return false
	}
	first := p.valueUntil(1+btoi(p.bracketsHoldAll(1)), p.lacksComma)
	hasSecond := p.peek(first.to).Kind == token.Comma && startsExpr(p.peek(first.to+1).Kind) &&
		!p.nameStartsStatement(first.to+1)
	if first.empty() || !hasSecond && !p.lacksComma(first.to) || p.isProse(first) {
		return false
	}
	keyword, second := p.ownWord(), p.peek(first.to).Span()
	p.take()
	list := p.writtenItems()
	span, whole := p.endRewritten()
	d := diag.OneArgument.At(second, keyword)
	switch out := p.compose(list.items, writer{}); {
	case len(list.items) < 2:
		return true // the first has an error of its own, or was a name with a space
	case out.placeholder != "":
		d = diag.FormatInWrite.At(second, out.placeholder, keyword)
	case len(list.withDecimals) == 1:
		d = diag.CommaInWrite.At(list.decimal, strings.Replace(p.shown(list.decimal), ",", ".", 1), keyword)
	case p.dialect.WriteNewline:
		d = diag.OneArgumentALine.At(second, keyword)
	}
	p.slip(d)
	if whole {
		p.offerWrites(d, span, keyword, list, writer{})
	}
	return true
}

// ownWord returns the next keyword as the text has it, or as it should if it is miswritten.
func (p *parser) ownWord() string {
	if p.tok.Has(token.Flawed) {
		return p.spellLike(p.tok.Span(), p.tok.Kind)
	}
	return p.text(p.tok)
}

func btoi(b bool) int {
	if b {
		return 1
	}
	return 0
}

// bracketsHoldAll reports whether a "(" is n places ahead, and nothing of its statement comes after its ")".
func (p *parser) bracketsHoldAll(n int) bool {
	if p.peek(n).Kind != token.LParen {
		return false
	}
	group := p.valueUntil(n, func(at int) bool { return at > n })
	after := p.peek(group.to).Kind
	return group.empty() || after != token.Comma && after.Precedence() == 0 && after != token.Power
}

// lacksComma reports whether a string and a variable stand side by side, the second n places ahead.
func (p *parser) lacksComma(n int) bool {
	before, t := p.peek(n-1), p.peek(n)
	isText := func(t token.Token) bool { return t.Kind == token.String && !t.Has(token.Flawed) }
	apart := before.End < t.Start && !t.Has(token.StartsLine)
	return apart && (isText(before) && p.hasValue(t) && !p.startsStatement(n) || isText(t) && p.hasValue(before))
}

// isProse reports whether a first item is a word that lacks its quotes, as in "escribir(Hola, mundo)".
func (p *parser) isProse(first stretch) bool {
	isWord := func(n int) bool { return p.peek(n).Kind == token.Name && !p.startsNumber(n) && !p.hasValue(p.peek(n)) }
	return isWord(first.from) && isWord(first.to+1) && p.peek(first.from+1).Kind != token.LParen
}

// An itemList is what a write was given.
type itemList struct {
	items        []item
	withDecimals []item      // the same, if each comma between digits is a decimal point
	decimal      source.Span // the first number with such a comma
	likelyPoint  bool        // that comma is more likely a point
	lacksComma   bool
}

// writtenItems reads the items of a write, with their brackets.
func (p *parser) writtenItems() itemList {
	var list itemList
	opener, bracketed := p.index, p.bracketsHoldAll(0)
	if bracketed {
		p.take()
	}
	p.inList = true
	p.dropSinSaltar()
	goesOn, isFraction := p.tok.Kind != token.RParen && (bracketed || !p.endsStatementAt(0)), false
	for goesOn {
		items := p.itemsAhead()
		list.items = append(list.items, items...)
		if isFraction {
			last := &list.withDecimals[len(list.withDecimals)-1]
			last.text, items = last.text+"."+items[0].text, items[1:]
		}
		list.withDecimals = append(list.withDecimals, items...)
		isFraction = p.atDecimalComma(0) && !isFraction && len(list.items) < lookahead
		if isFraction && list.decimal.Empty() {
			list.decimal, list.likelyPoint = p.last().Through(p.peek(1).Span()), p.isLikelyPoint()
		}
		list.lacksComma = list.lacksComma || p.lacksComma(0)
		goesOn = p.lacksComma(0) || p.got(token.Comma)
	}
	if bracketed {
		p.closeBracket(opener)
	}
	p.dropSinSaltar()
	return list
}

// isLikelyPoint reports whether the next token, a comma between digits, is more like a decimal point than the end of
// an item: as in "0,3", "2,5", "3,14" and "a * 1,2".
func (p *parser) isLikelyPoint() bool {
	whole, fraction := p.text(p.peek(-1)), p.text(p.peek(1))
	isFactor := p.peek(-2).Kind == token.Star || p.peek(-2).Kind == token.Slash
	return whole == "0" || fraction == "5" || len(fraction) > len(whole) || isFactor
}

// itemsAhead reads one item, or several if it joins text and values with "+" as Java does.
func (p *parser) itemsAhead() []item {
	if endl := endLine().FindString(p.file.Text[p.tok.Start:]); endl != "" {
		p.passOver(p.tokensBefore(int(p.tok.Start) + len(endl)))
		return []item{{text: "'" + lineBreak + "'", isLiteral: true, isText: true, endsLine: true}}
	}
	if p.ahead(0, "end", token.Equal, token.String) || p.ahead(0, "sep", token.Equal, token.String) {
		it := p.itemOf(&tree.String{Span: p.peek(2).Span()})
		it.option = p.key(0)
		p.passOver(3)
		return []item{it}
	}
	x := p.valueAside()
	sum, isChain := x.(*tree.Chain)
	if !isChain || slices.ContainsFunc(sum.Links, func(l tree.Link) bool { return l.Op != token.Plus }) {
		return []item{p.itemOf(x)}
	}
	terms := []item{p.itemOf(sum.First)}
	for _, link := range sum.Links {
		term := p.itemOf(link.X)
		term.isJoined = true
		terms = append(terms, term)
	}
	if !terms[0].isLiteral && !terms[1].isLiteral { // what comes before the text is added up
		return []item{p.itemOf(x)}
	}
	return terms
}

// offerWrites gives an error the fixes that write a list's items one by one, for each reading of its commas.
func (p *parser) offerWrites(d *diag.Diagnostic, span source.Span, keyword string, list itemList, w writer) {
	out := p.compose(list.items, w)
	if len(out.pieces) == 0 {
		return
	}
	fix := p.writeFix(span, keyword, out)
	if list.decimal.Empty() || out.placeholder != "" {
		d.Offer(fix.SafeIf(fix.Safe && !list.lacksComma))
		return
	}
	fixes := []diag.Fix{fix, p.writeFix(span, keyword, p.compose(list.withDecimals, w))}
	if list.likelyPoint {
		slices.Reverse(fixes)
	}
	d.OfferEither(fixes...)
}

// dropSinSaltar reports and takes the "sin saltar" with which PSeInt writes no line break.
func (p *parser) dropSinSaltar() {
	if !p.atSinSaltar() {
		return
	}
	span := p.tok.Span().Through(p.peek(1).Span())
	p.slip(diag.ExtraToken.At(span, p.shown(span)).
		Offer(diag.Remove(p.withSpaceBefore(span), p.shown(span)).SafeIf(!p.dialect.WriteNewline)))
	p.take()
	p.take()
}

func (p *parser) atSinSaltar() bool {
	return p.key(0) == "sin" && p.key(1) == "saltar" && p.joinable(1)
}

// unquotedText recognizes "escribir(Hola mundo)", or returns nil.
func (p *parser) unquotedText() *diag.Diagnostic {
	opener, closer := p.brackets.opener, p.brackets.closer
	inside := p.lex.Tokens[opener+1 : closer]
	if opener == 0 || p.derailed() || inside[0].Kind != token.Name {
		return nil
	}
	word, prose := p.lex.Tokens[opener-1].Kind, false
	for i, t := range inside {
		if t.Kind == token.String || t.Has(token.StartsLine) {
			return nil
		}
		afterWord := i > 0 && (inside[i-1].Kind == token.Name || inside[i-1].Kind == token.Comma)
		prose = prose || afterWord && t.Kind == token.Name
	}
	if !prose || !writes(word) {
		return nil
	}
	// If the first word is a variable or a function, it is an expression with something missing.
	first := p.lex.Words[inside[0].Word]
	if first.Assigned || p.isFunction(first.Key) {
		return nil
	}
	span := source.Span{Start: int(inside[0].Start), End: int(p.lex.Tokens[closer].Start)}
	quoted := "'" + p.file.Slice(span) + "'"
	return diag.UnquotedSentence.At(span, diag.Excerpt(quoted)).Offer(diag.Replace(span, quoted).SafeIf(false))
}

// widthInWrite recognizes Pascal's "escribir(a:5:2)".
func (p *parser) widthInWrite() *diag.Diagnostic {
	if !p.ahead(0, token.Colon, token.Number, token.Colon, token.Number) {
		return nil
	}
	span := p.spanOf(stretch{0, 4})
	return diag.WidthInWrite.At(span, p.shown(span)).Offer(diag.Remove(span, p.shown(span)).SafeIf(false))
}
