package parser

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file has the rules of subprograms.

// subprogram = (FUNCTION | PROCEDURE) name "(" [param {"," param}] ")". It starts after the first word.
func (p *parser) subprogramHeader(kind token.Kind, word source.Span) *tree.Subprogram {
	s := &tree.Subprogram{Function: kind == token.Function, Name: source.At(p.lastEnd)}
	defer p.endBrokenHeader()
	p.mendAt(atSubprogramName)
	hasName := p.tok.Kind == token.Name && (!p.tok.Has(token.StartsLine) || p.peek(1).Kind == token.LParen)
	if !hasName && !p.noSubprogramName(word) {
		return s
	}
	s.Key, s.Name = p.subprogramName()
	if !p.got(token.LParen) {
		p.fail(diag.MissingWord.At(p.last(), "(", p.shown(p.last())))
		return s
	}
	opener := p.index - 1
	seen := map[int32]*tree.Name{}
	for more := p.tok.Kind != token.RParen; more; more = p.got(token.Comma) {
		p.refuseValueAsParam(s)
		param := p.param()
		if param.Name == nil {
			continue
		}
		if first := seen[param.Name.Variable]; first != nil {
			p.slip(diag.RepeatedParameter.At(param.Name.Span, p.shown(param.Name.Span)).
				Relate(first.Span, diag.NoteFirstHere))
		}
		s.Params, seen[param.Name.Variable] = append(s.Params, param), param.Name
	}
	p.closeBracket(opener)
	return s
}

// param = [REF] name.
func (p *parser) param() (param tree.Param) {
	if p.lex.Words[p.tok.Word].Soft == token.Ref && p.peek(1).Word != 0 {
		p.become(token.Ref)
		param.Ref = p.take()
	}
	param.Name = p.target(p.last())
	return param
}

// return = RETURN [expr].
func (p *parser) returnStmt() tree.Node {
	p.take()
	s := &tree.Return{}
	isList := p.guessing && p.tok.Kind == token.LBrace && !p.tok.Has(token.StartsLine)
	if (startsExpr(p.tok.Kind) || isList) && !p.returnLacksSemicolon() {
		s.Value = p.value()
	}
	s.Span = p.endStatement()
	return s
}
