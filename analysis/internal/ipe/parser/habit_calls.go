package parser

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file has the habits in calling subprograms and in returning from them.

// readCall keeps the other habits away from a call of a subprogram, which may be named "mostrar" or "print".
func (p *parser) readCall() bool {
	isName := p.tok.Kind == token.Name && p.lex.Words[p.tok.Word].Soft == token.EOF
	if !p.dialect.Plus || !isName || p.peek(1).Kind != token.LParen || p.headerAhead() != token.EOF {
		return false
	}
	if !p.defines(p.key(0)) && !p.nearlyDefines(p.key(0)) || p.assignsBackwards() {
		return false
	}
	if !p.readElementInBrackets() {
		p.current.node = p.simple()
	}
	return true
}

// assignsBackwards reports whether the statement is like "raiz(a) := b".
func (p *parser) assignsBackwards() bool {
	if !p.guessing {
		return false
	}
	end := p.pastBrackets(1)
	target := end + p.assignSign(end)
	return target > end && p.peek(target).Kind == token.Name && p.endsStatementAt(target+1) && p.isFunction(p.key(0))
}

// mostCompared is how many subprograms a misspelt name is compared with.
const mostCompared = 100

// nearlyDefines reports whether a name is a slip for a subprogram's, sooner than for a keyword.
func (p *parser) nearlyDefines(key string) bool {
	s := p.survey()
	if len(s.subprograms) > mostCompared || p.resemble(key, valueLeaders, true).kind != token.EOF {
		return false
	}
	if isNear, isJudged := s.nearSubprogram[key]; isJudged {
		return isNear
	}
	nearest := spell.For(key)
	for name := range s.subprograms {
		nearest.Try(name)
	}
	s.nearSubprogram[key] = nearest.Close()
	return nearest.Close()
}

// isCallable reports whether the token n places ahead names a subprogram or a built-in procedure, and no variable.
func (p *parser) isCallable(n int) bool {
	t, f := p.peek(n), p.dialect.Function(p.key(n))
	return t.Kind == token.Name && (p.defines(p.key(n)) || f != nil && f.ByRef) && !p.hasValue(t)
}

var callWords = []string{"llamar", "llama", "invocar", "ejecutar", "call"}

// readWordBeforeCall deals with "llamar saludar()" and "llamar a saludar()".
func (p *parser) readWordBeforeCall() bool {
	if !p.dialect.Plus || !slices.Contains(callWords, p.key(0)) || !p.nameOnLine(1) {
		return false
	}
	n := 1 + btoi(p.key(1) == "a" && p.nameOnLine(2))
	if p.peek(n+1).Kind != token.LParen && !p.isCallable(n) {
		return false
	}
	words := p.spanOf(stretch{0, n})
	room := source.Span{Start: words.Start, End: int(p.peek(n).Start)}
	p.slip(diag.WordBeforeCall.At(words, p.shown(words)).
		Offer(diag.Remove(room, p.shown(words)).SafeIf(!p.hasComment(room))))
	for range n {
		p.take()
	}
	if !p.readBareCall() {
		p.current.node = p.simple()
	}
	return true
}

// readBareCall deals with "saludar;" and "saludar 'Ana', 2;".
func (p *parser) readBareCall() bool {
	if !p.dialect.Plus || p.tok.Kind != token.Name || p.lex.Words[p.tok.Word].Soft != token.EOF {
		return false
	}
	next := p.peek(1).Kind
	isBare := p.endsStatementAt(1)
	hasArguments := !isBare && startsOperand(next) && next != token.LParen && p.peek(1).Start > p.tok.End
	if !isBare && !hasArguments || p.isSet() || !p.isCallable(0) {
		return false
	}
	name, arguments := p.take(), ""
	p.worsen(mended)
	if hasArguments {
		start := int(p.tok.Start)
		p.inList = true
		for more := true; more; more = p.got(token.Comma) {
			p.valueAside()
		}
		arguments = p.file.Slice(p.since(start))
	}
	right := callOf(p.file.Slice(name), arguments)
	d := diag.CallNeedsBrackets.At(name, diag.Excerpt(right))
	if p.derailed() {
		p.abandon()
		return true
	}
	p.slip(d)
	if span, whole := p.endRewritten(); whole {
		d.Offer(p.rewrite(source.Span{Start: name.Start, End: span.End}, right))
	}
	return true
}

// A markedArgument is one with a word of a header before it.
type markedArgument struct {
	call  *tree.Call
	index int
	slip  *diag.Diagnostic
}

// dropWordInArgument reports and takes the "ref" or the type before the next argument of a call.
func (p *parser) dropWordInArgument(call *tree.Call) {
	if !p.guessing || !p.dialect.Plus || p.peek(1).Kind != token.Name || !p.joinable(1) {
		return
	}
	isRef := p.lex.Words[p.tok.Word].Soft == token.Ref || slices.Contains(foreignRefs, p.lowered(0))
	if !isRef && !isType(p.key(0)) || p.isVariableHere() {
		return
	}
	word := p.tok.Span()
	d := diag.WordInArgument.At(word, p.shown(word), p.dialect.Spell(token.Ref)).
		Offer(diag.Remove(source.Span{Start: word.Start, End: int(p.peek(1).Start)}, p.shown(word)).SafeIf(!isRef))
	if isRef {
		p.marked = append(p.marked, markedArgument{call, len(call.Args), d})
	}
	p.slip(d)
	p.lex.Flaws[p.tok.Start] = nil
	p.lex.Tokens[p.index].Flags &^= token.Flawed
	p.tok = p.peek(0)
	p.take()
}

// isVariableHere reports whether the next word may be a variable. Outside the subprograms, a "ref" is none just
// because a header has it as a parameter, as "p(ref, v)" does.
func (p *parser) isVariableHere() bool {
	inSubprogram := p.open[token.Function]+p.open[token.Procedure] > 0
	if inSubprogram || p.lex.Words[p.tok.Word].Soft != token.Ref {
		return p.hasValue(p.tok)
	}
	return p.survey().setsRef
}

// confirmMarkedArguments makes it safe to delete the "ref" of a call where the header has it too.
func (p *parser) confirmMarkedArguments() {
	for _, m := range p.marked {
		m.slip.Fixes[0].Safe = p.out.TakesPlace(m.call, m.index)
	}
}

// afterCallStatement reports whether all that the statement has so far is a call.
func (p *parser) afterCallStatement() bool {
	isCall := p.leader().Kind == token.Name && p.peek(int(p.current.first)+1-p.index).Kind == token.LParen
	return p.dialect.Plus && isCall && p.peek(-1).Kind == token.RParen && !p.tok.Has(token.StartsLine)
}

// operatorAfterCall recognizes "doble(2) + 1;" and "f(x) := x * 2;".
func (p *parser) operatorAfterCall() *diag.Diagnostic {
	if p.current.kind != token.EOF || !p.afterCallStatement() {
		return nil
	}
	call, k := p.since(int(p.current.start)), p.tok.Kind
	switch {
	case k.IsAssignment() || k == token.Equal:
		return diag.AssignToCall.At(call, p.dialect.Spell(token.Function), p.dialect.Spell(token.Return))
	case (k.Precedence() > 0 || k == token.Power) && !startsExpr(p.peek(1).Kind):
		return p.extra()
	case k.Precedence() > 0 || k == token.Power || k == token.LBracket:
		return diag.CallNotKept.At(call.Through(p.tok.Span()), p.dialect.Spell(token.Write))
	}
	return nil
}

// severalResults recognizes "devolver a, b".
func (p *parser) severalResults() *diag.Diagnostic {
	if p.tok.Kind != token.Comma || p.leader().Kind != token.Return || p.depth > 0 {
		return nil
	}
	return diag.SeveralResults.At(p.tok.Span(), p.shown(p.leader().Span()))
}

// returnLacksSemicolon reports whether what follows a RETURN is the next statement, and not its value.
func (p *parser) returnLacksSemicolon() bool {
	if !p.guessing || p.tok.Kind != token.Name {
		return false
	}
	inProcedure := p.open[token.Function] == 0 && p.tok.Has(token.StartsLine)
	return inProcedure || p.atAddedKeyword() || p.tok.Has(token.StartsLine) && p.startsStatement(0)
}

// atAddedKeyword reports whether the next name is one of the twin's words that start a clause, and no variable.
func (p *parser) atAddedKeyword() bool {
	soft := p.lex.Words[p.tok.Word].Soft
	return p.guessing && soft.IsAddition() && soft != token.Ref && !p.hasValue(p.tok) && !p.defines(p.key(0))
}

// mendItemsWithoutBrackets deals with "escribir a, b" where a write may have several items.
func (p *parser) mendItemsWithoutBrackets() {
	if !p.dialect.TakesSeveral() || p.bracketsHoldAll(0) {
		return
	}
	items := p.valuesFrom(0)
	if len(items) < 2 || p.nameStartsStatement(items[1].from) || p.atDecimalComma(items[0].to) && len(items) == 2 {
		return
	}
	word, all := p.last(), stretch{0, items[len(items)-1].to}
	if p.peek(all.to).Kind == token.RParen {
		return // it is another bracket, or a quote, that is wrong
	}
	span, gap := p.spanOf(all), source.Span{Start: word.End, End: int(p.tok.Start)}
	if strings.TrimSpace(p.file.Slice(gap)) != "" {
		gap.Start = gap.End
	}
	p.slip(diag.ItemsNeedBrackets.At(p.peek(items[0].to).Span(), p.shown(word)).Offer(diag.Fix{
		Title: diag.FixBrackets, Safe: p.endsStatementAt(all.to),
		Edits: []source.Edit{{Span: gap, Text: "("}, {Span: source.At(span.End), Text: ")"}},
	}))
	p.invent(all.to, token.RParen, span.End)
	p.invent(0, token.LParen, span.Start)
}

// isNoKeyword reports whether the next word, which may be a keyword, starts a sentence or sets an element with "=".
func (p *parser) isNoKeyword(soft token.Kind) bool {
	if p.peek(1).Kind == token.LBracket {
		return p.assignSign(p.pastIndexes(1)) > 0 && p.hasValue(p.tok)
	}
	return opensSubprogram(soft) && p.proseLine() != nil && !p.holds(stretch{0, mostWords + 1}, isOneOf(token.LParen))
}

// dropSignAfterReturn reports and takes the sign of "devolver = x", unless the text reads a variable of that name.
func (p *parser) dropSignAfterReturn() {
	if p.lex.Words[p.tok.Word].Soft != token.Return || p.misassigns() == 0 || p.open[token.Function] == 0 {
		return
	}
	mentions := p.survey().mentions(p.key(0))
	isRead := func(i int) bool { return !p.survey().startsStatement(i) && startsValueAfter(p.survey().at(i-1).Kind) }
	if len(mentions) > longestClause || slices.ContainsFunc(mentions, isRead) {
		return
	}
	n := p.misassigns()
	sign := p.spanOf(stretch{1, 1 + n})
	d := diag.ExtraToken.At(sign, p.shown(sign))
	if room := (source.Span{Start: int(p.tok.End), End: int(p.peek(1 + n).Start)}); !p.hasComment(room) {
		d.Offer(diag.Fix{Title: diag.FixRemove.With(p.shown(sign)), Edits: []source.Edit{{Span: room, Text: " "}}})
	}
	p.slip(d)
	p.lex.Tokens = slices.Delete(p.lex.Tokens, p.index+1, p.index+1+n)
}

// startsValueAfter reports whether what follows a token is a value, and not a statement.
func startsValueAfter(k token.Kind) bool {
	return k != token.Then && k != token.Else && k != token.Do && k != token.Colon
}
