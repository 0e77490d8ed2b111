package parser

import (
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file has the rules of the clauses that open, continue and close blocks. Each starts after the first word.

// header = IF expr THEN | while | for | SWITCH expr | REPEAT | DO | "{" | subprogram.
func (p *parser) header(kind token.Kind, word source.Span) {
	p.current.kind = kind
	var s tree.Compound
	switch kind {
	case token.If:
		s = p.nodes.ifs.new(tree.If{Cond: p.value(), ThenWord: p.endHeader(token.Then, word)})
	case token.While:
		s = p.whileHeader(word)
	case token.For:
		s = p.forHeader(word)
	case token.Switch:
		s = p.switchHeader()
	case token.Function, token.Procedure:
		s = p.subprogramHeader(kind, word)
	case token.Repeat:
		s = &tree.Repeat{Until: true}
	case token.Do:
		s = &tree.Repeat{}
	default:
		s = &tree.Group{}
	}
	*s.Parts() = tree.Frame{Span: p.since(word.Start), Open: word, Header: p.since(word.Start)}
	p.current.node = s
}

// while = WHILE expr [DO]. With no DO, it closes a DO loop.
func (p *parser) whileHeader(word source.Span) *tree.While {
	p.mendAt(beforeLoopTest)
	loop := &tree.While{Cond: p.value()}
	if p.tok.Kind == token.Do || p.guessing && p.doIsAttempted() {
		loop.DoWord = p.endHeader(token.Do, word)
		return loop
	}
	loop.DoWord = source.At(p.lastEnd)
	p.mendAt(afterOpenEnd)
	p.current.lone, p.current.ended = true, p.tok.Kind == token.Semicolon
	return loop
}

// for = FOR name FROM expr TO expr [STEP expr] DO.
func (p *parser) forHeader(word source.Span) tree.Compound {
	if p.readAs(insteadOfBounds) {
		return p.current.node.(tree.Compound)
	}
	p.mendAt(beforeCounter)
	s := &tree.For{Counter: p.target(word)}
	s.FromWord, s.From = p.needWord(token.From, word), p.bound()
	s.ToWord, s.To = p.needWord(token.To, word), p.bound()
	if span, ok := p.gotWord(token.Step); ok {
		s.StepWord, s.Step = span, p.bound()
	}
	p.mendAt(afterBounds)
	s.DoWord = p.endHeader(token.Do, word)
	return s
}

func (p *parser) switchHeader() *tree.Switch {
	s := &tree.Switch{Subject: p.value()}
	if p.tok.Kind == token.Semicolon && !p.tok.Has(token.StartsLine) {
		p.dropExtra(true) // it would be a statement before the first label
	}
	p.mendAt(afterSubject)
	p.mendAt(afterOpenEnd)
	return s
}

// gotWord takes a word of a header, if it is next.
func (p *parser) gotWord(k token.Kind) (source.Span, bool) {
	p.wanted = k
	p.mendAt(atHeaderWord)
	if !p.spells(0, k) {
		return source.At(p.lastEnd), false
	}
	p.become(k) // "hasta" is both UNTIL and TO
	return p.take(), true
}

// needWord takes a word in the middle of the header that starts with opener.
func (p *parser) needWord(k token.Kind, opener source.Span) source.Span {
	if span, ok := p.gotWord(k); ok {
		return span
	}
	return p.noWord(k, opener)
}

// endHeader takes the THEN or DO that ends the header that starts with opener.
func (p *parser) endHeader(k token.Kind, opener source.Span) source.Span {
	if span, ok := p.gotWord(k); ok {
		return span
	}
	return p.noLastWord(k, opener)
}

// middle = ELSE | LABEL expr ":" | DEFAULT [":"].
// closer = END_IF | END_WHILE | END_FOR | END_SWITCH | END_FUNCTION | END_PROCEDURE | UNTIL expr | "}".
func (p *parser) middleOrCloser(kind token.Kind, word source.Span) {
	p.current.kind = kind
	switch kind {
	case token.Else:
		p.mendAt(afterElse)
	case token.Label:
		p.mendAt(beforeLabel)
		label := p.value()
		if !p.got(token.Colon) {
			p.noColon(word)
		}
		p.current.node = &tree.Arm{Span: p.since(word.Start), Word: word, Header: p.since(word.Start), Label: label}
	case token.Default:
		p.got(token.Colon)
		p.current.node = &tree.Arm{Span: p.since(word.Start), Word: word, Header: p.since(word.Start)}
	case token.EndIf, token.EndWhile, token.EndFor, token.EndSwitch, token.EndFunction, token.EndProcedure:
		p.mendAt(afterCloser)
	case token.Until:
		p.mendAt(beforeLoopTest)
		p.current.node = p.value()
		p.mendAt(afterUntil)
		p.mendAt(afterOpenEnd)
	}
}
