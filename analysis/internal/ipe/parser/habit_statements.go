package parser

import (
	"slices"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
)

// This file has the habits in how a statement starts.

// mendReservedTarget takes a reserved word for a variable if the statement sets it, as in "paso := 1".
func (p *parser) mendReservedTarget() {
	next := p.peek(1).Kind
	isSet := next.IsAssignment() || isIncrement(next) && !p.tok.Kind.StartsClause()
	if p.tok.Word != 0 && isSet {
		p.become(token.Name)
	}
}

func (p *parser) mendSplitKeyword() {
	if p.tok.Word == 0 {
		return
	}
	if k := p.splitKeyword(); k != token.EOF {
		p.accept(guess{kind: k, words: 2, sure: true})
	}
}

// splitKeyword returns the keyword of which the next one is only the first half, as in "si no" and "leer
// cadena(…)", or EOF.
func (p *parser) splitKeyword() token.Kind {
	second := p.peek(1)
	if second.Word == 0 || p.tok.Kind == token.Name || !p.joinable(1) {
		return token.EOF
	}
	third, want := p.peek(2), token.EOF
	clauseFollows := third.Kind.StartsClause() || p.assignmentAt(2) || p.lex.Words[third.Word].Soft == token.Return
	switch {
	case p.tok.Kind == token.If && clauseFollows:
		want = token.Else
	case p.tok.Kind == token.Read && third.Kind == token.LParen:
		want = token.ReadString
	case p.tok.Kind == token.Write && third.Kind == token.LParen:
		want = token.WriteString
	}
	if want != token.EOF && p.dialect.Spells(want, p.lex.Words[p.tok.Word].Key+"_"+p.lex.Words[second.Word].Key) {
		return want
	}
	return token.EOF
}

// mendLeader turns a first word into the keyword that it stands for, as in "escrbir" and "imprimir".
func (p *parser) mendLeader() {
	isSoft := p.lex.Words[p.tok.Word].Soft != token.EOF
	if p.tok.Kind != token.Name || isSoft || p.isSet() {
		return
	}
	if p.misassigns() > 0 || p.absentFeature() != nil {
		return
	}
	if p.dialect.Plus && (p.peek(1).Kind == token.LBracket && p.hasValue(p.tok) || p.methodAt(1) != nil) {
		return
	}
	if g := p.guessLeader(); g.kind != token.EOF {
		p.guessed[int32(p.index)] = p.accept(g)
	}
}

// absent are words that start things which IPE does not have, with what to do instead.
var absent = map[*diag.Message][]string{
	diag.NoProgramFrame: {"algoritmo", "proceso", "programa", "program", "inicio", "begin", "finalgoritmo",
		"finproceso", "finprograma", "endprogram"},
	diag.NoSubprograms: {
		"funcion", "procedimiento", "subproceso", "subalgoritmo", "function", "procedure", "def", "void",
		"finfuncion", "finprocedimiento", "finsubproceso", "finsubalgoritmo", "endfunction", "endprocedure",
	},
	diag.NoLists:   {"dimension", "dimensionar"},
	diag.NoWaiting: {"esperar"},
	diag.NoJumps:   {"break", "continue", "exit", "salir", "romper"},
	diag.NoReturn:  {"return", "devolver", "retornar"},
}

// absentFeature returns the message for a line that starts with the next name, if that is a known habit.
func (p *parser) absentFeature() *diag.Message {
	if p.peek(1).Kind == token.LParen {
		return nil
	}
	bare := spell.Bare(p.key(0))
	if (bare == "fin" || bare == "end") && p.joinable(1) && p.key(1) != "" {
		bare += spell.Bare(p.key(1))
	}
	for message, words := range absent {
		isAdded := message == diag.NoSubprograms || message == diag.NoLists || message == diag.NoReturn
		lacks := !isAdded || !p.dialect.Plus
		if lacks && slices.Contains(words, bare) {
			return message
		}
	}
	return nil
}

// readAbsentFeature deals with a statement that IPE does not have.
func (p *parser) readAbsentFeature() bool {
	if p.tok.Kind != token.Name || p.absentFeature() == nil {
		return false
	}
	p.fail(p.absent(p.absentFeature()))
	p.abandon()
	return true
}

// absent is the error for the next word starting something that the dialect does not have.
func (p *parser) absent(m *diag.Message) *diag.Diagnostic {
	span, d := p.tok.Span(), p.dialect
	return m.At(span, p.shown(span), d.Spell(token.Write), d.Spell(token.ReadString), d.Twin().Name)
}

// readProgramFrame deals with a line such as "Algoritmo suma", "inicio" or "Fin Algoritmo".
func (p *parser) readProgramFrame() bool {
	if p.tok.Kind != token.Name || !p.tok.Has(token.StartsLine) && !p.endsStatementAt(1) {
		return false
	}
	n := 1
	for n < lookahead && (p.peek(n).Word != 0 || p.peek(n).Kind == token.Number) && !p.peek(n).Has(token.StartsLine) {
		n++
	}
	words := n
	if !p.peek(n).Has(token.StartsLine) && slices.Contains([]string{";", ":", "."}, p.text(p.peek(n))) {
		n++
	}
	isEnd := p.key(0) == "fin" || p.key(0) == "end"
	endsInPascal := isEnd && p.ahead(1, ".") && p.peek(2).Kind == token.EOF
	if !p.peek(n).Has(token.StartsLine) || !endsInPascal && p.absentFeature() != diag.NoProgramFrame {
		return false
	}
	word, span := p.tok.Span(), p.spanOf(stretch{0, n})
	if isEnd && !endsInPascal {
		word, words = word.Through(p.peek(1).Span()), words-1
	}
	d := diag.NoProgramFrame.At(word, p.shown(word))
	switch isTitle := words == 1 || words == 2 && p.peek(1).Kind == token.Name; {
	case p.hasComment(span):
	case isTitle:
		d.Offer(p.rewrite(span))
	case p.dialect.LineComment != "": // it says what the program does
		fix := diag.Insert(span.Start, p.dialect.LineComment+" ", "")
		fix.Title = diag.FixMakeComment
		d.OfferEither(fix, p.rewrite(span))
	}
	p.slip(d)
	p.passOver(n)
	return true
}

func (p *parser) callAsStatement() *diag.Diagnostic {
	if p.tok.Kind != token.Name || p.peek(1).Kind != token.LParen {
		return nil
	}
	return diag.CallAsStatement.At(p.tok.Span(), p.shown(p.tok.Span()), p.dialect.Spell(token.Write))
}

func (p *parser) valueAsStatement() *diag.Diagnostic {
	if !startsExpr(p.tok.Kind) {
		return nil
	}
	return diag.NotAStatement.At(p.tok.Span(), p.shown(p.tok.Span()), p.dialect.Spell(token.Write))
}
