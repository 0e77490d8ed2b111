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
	switch {
	case p.tok.Kind == token.If && (third.Kind.StartsClause() || p.assignmentAt(2)):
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
	if g := p.guessLeader(); g.kind != token.EOF {
		p.guessed[int32(p.index)] = p.accept(g)
	}
}

// mendAssignment deals with "a = 1" and "a <- 1", unless the line is a header that lacks its first word.
func (p *parser) mendAssignment() {
	if p.misassigns() > 0 && p.headerAhead() == token.EOF {
		p.mendAssignSign()
	}
}

// mendEqualInChain deals with the "=" of "a := b = c := 0".
func (p *parser) mendEqualInChain() {
	if p.ahead(0, token.Name, token.Equal) && p.peek(3).Kind == token.Assign && !p.peek(2).Has(token.StartsLine) {
		p.mendAssignSign()
	}
}

// mendAssignSign turns what follows the next name into ":=", if it stands for that.
func (p *parser) mendAssignSign() {
	n := p.misassigns()
	if p.tok.Kind != token.Name || n == 0 {
		return
	}
	span, message := p.peek(1).Span().Through(p.peek(n).Span()), diag.ForeignAssign
	if n == 1 {
		message = diag.EqualForAssign
	}
	sign := p.peek(n + 1)
	glued := n == 1 && int(sign.Start) == span.End
	// As in "a =+ 1".
	backwards := glued && (sign.Kind == token.Plus || sign.Kind == token.Minus && p.peek(3).Start > sign.End)
	p.mendAhead(1, n, token.Assign, message.At(span, p.shown(span)).Offer(diag.Replace(span, ":=").SafeIf(!backwards)))
}

// misassigns returns how many tokens after the next name stand for ":=", as "=" and "<-" do, or 0.
func (p *parser) misassigns() int {
	switch first, second := p.peek(1), p.peek(2); {
	case first.Kind == token.Equal:
		return 1
	case first.Kind == token.Less && first.End == second.Start && second.Kind == token.Minus,
		first.Kind == token.Colon && second.Kind == token.Equal && p.joinable(2):
		return 2
	}
	return 0
}

// absent are words that start things which IPE does not have, with what to do instead.
var absent = map[*diag.Message][]string{
	diag.NoDeclarations: {"definir", "declarar", "var", "variables", "entero", "real", "cadena", "int", "float",
		"double", "string", "let"},
	diag.NoProgramFrame: {"algoritmo", "proceso", "programa", "program", "inicio", "begin", "finalgoritmo",
		"finproceso", "finprograma"},
	diag.NoSubprograms: {
		"funcion", "procedimiento", "subproceso", "subalgoritmo", "function", "procedure", "def", "void",
		"finfuncion", "finprocedimiento", "finsubproceso", "finsubalgoritmo", "endfunction", "endprocedure",
	},
	diag.NoLists:   {"dimension", "dimensionar"},
	diag.NoWaiting: {"esperar"},
	diag.NoJumps:   {"break", "continue", "return", "exit", "salir", "romper", "devolver", "retornar"},
}

// absentFeature returns the message for a line that starts with the next name, if that is a known habit.
func (p *parser) absentFeature() *diag.Message {
	bare := spell.Bare(p.lex.Words[p.tok.Word].Key)
	for message, words := range absent {
		if slices.Contains(words, bare) && p.peek(1).Kind != token.LParen {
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
	span, d := p.tok.Span(), p.dialect
	p.fail(p.absentFeature().At(span, p.shown(span), d.Spell(token.Else), d.Spell(token.If), d.Spell(token.ReadString)))
	p.abandon()
	return true
}

func (p *parser) callAsStatement() *diag.Diagnostic {
	if p.tok.Kind != token.Name || p.peek(1).Kind != token.LParen {
		return nil
	}
	return diag.CallAsStatement.At(p.tok.Span(), p.shown(p.tok.Span()), p.dialect.Spell(token.Write))
}

// nameWithSpace recognizes "nota media := 5".
func (p *parser) nameWithSpace() *diag.Diagnostic {
	if !p.ahead(0, token.Name, token.Name) || !p.assignmentAt(1) {
		return nil
	}
	return diag.NameWithSpace.At(p.tok.Span().Through(p.peek(1).Span()), p.text(p.tok)+"_"+p.text(p.peek(1)))
}

func (p *parser) valueAsStatement() *diag.Diagnostic {
	if !startsExpr(p.tok.Kind) {
		return nil
	}
	return diag.NotAStatement.At(p.tok.Span(), p.shown(p.tok.Span()), p.dialect.Spell(token.Write))
}
