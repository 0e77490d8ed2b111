package parser

import (
	"cmp"
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
)

// This file makes out the header of a subprogram in the forms of other languages, without taking its tokens.

// A looseHeader is a header as it was meant. Its places are counted from the next token.
type looseHeader struct {
	kind   token.Kind // EOF if the header does not say
	name   int
	result int // the variable of PSeInt's "r <- f(x)", or 0
	params []looseParam
	end    int

	fault   *diag.Message // the first habit in it, or nil
	culprit int           // the token to blame for that
	unsure  bool          // it has another reading
}

type looseParam struct {
	name  int
	byRef bool
}

func (h *looseHeader) blame(m *diag.Message, at int) {
	if h.fault == nil || m == diag.ResultInHeader {
		h.fault, h.culprit = m, at
	}
}

var (
	foreignHeaders = map[string]token.Kind{
		"funcion": token.Function, "function": token.Function, "def": token.EOF,
		"procedimiento": token.Procedure, "procedure": token.Procedure, "void": token.Procedure,
		"subproceso": token.EOF, "subalgoritmo": token.EOF, "subprograma": token.EOF, "subrutina": token.EOF,
	}
	typeMarks     = []string{":", "como", "as"}
	resultMarks   = []string{":", "como", "as", "devuelve", "retorna", "returns"}
	foreignRefs   = []string{"var", "&", "byref", "referencia", "inout", "out"}
	headerEndings = []string{":", "=", "es", "is", "inicio", "begin"}
	listTypes     = []string{
		"lista", "list", "vector", "array", "arreglo", "matriz", "numero", "número", "str", "void",
	}
)

// lowered returns the text of the token n places ahead in lower case, or "" if it is on another line.
func (p *parser) lowered(n int) string {
	if n > 0 && p.peek(n).Has(token.StartsLine) {
		return ""
	}
	return cmp.Or(p.key(n), p.text(p.peek(n)))
}

func (p *parser) nameOnLine(n int) bool { return p.peek(n).Kind == token.Name && p.lowered(n) != "" }

// pastType returns the place after the type that starts n places ahead, or n if none does.
func (p *parser) pastType(n int) int {
	if word := p.lowered(n); !isType(word) && !slices.Contains(listTypes, word) {
		return n
	}
	return p.pastIndexes(n + 1)
}

// scanLeader reads what comes before a header's name, and reports whether a header starts here.
func (p *parser) scanLeader(h *looseHeader) bool {
	soft := p.lex.Words[p.tok.Word].Soft
	kind, isForeign := foreignHeaders[spell.Bare(p.key(0))]
	h.name = 1
	switch typed := p.pastType(0); {
	case opensSubprogram(soft):
		h.kind = soft
	case !p.tok.Has(token.StartsLine) || soft != token.EOF:
		return false
	case p.peek(1).Kind == token.LParen:
		h.kind, h.name = p.kindOfBareHeader(), 0
		h.blame(diag.BareHeader, 0)
		return h.kind != token.EOF
	case isForeign:
		h.kind = kind
		h.blame(diag.ForeignHeader, 0)
	case typed > 0 && opensSubprogram(p.lex.Words[p.peek(typed).Word].Soft):
		h.kind, h.name = token.Function, typed+1
		h.blame(diag.TypeInHeader, 0)
	case typed > 0 && p.ahead(typed, token.Name, token.LParen) && p.peek(typed+2).Kind != token.Number:
		h.kind, h.name = token.Function, typed
		h.blame(diag.ForeignHeader, 0)
		return p.peek(p.pastBrackets(typed+1)).Kind != token.Semicolon // or else it declares a list
	case p.ahead(1, token.Name, token.LParen):
		g := p.resemble(p.key(0), headerWords, false)
		h.kind, h.unsure = g.kind, !g.sure
		h.blame(diag.ForeignHeader, 0)
		return g.kind != token.EOF
	default:
		return false
	}
	if typed := p.pastType(h.name); typed > h.name && p.ahead(typed, token.Name, token.LParen) {
		h.blame(diag.TypeInHeader, h.name)
		h.name = typed
	}
	if sign := p.assignSign(h.name + 1); sign > 0 && p.nameOnLine(h.name) && p.nameOnLine(h.name+1+sign) {
		h.blame(diag.ResultInHeader, h.name)
		h.kind, h.result, h.name = token.Function, h.name, h.name+1+sign
	}
	return p.nameOnLine(h.name)
}

// scanParam reads a parameter from n places ahead. It returns the place after it, or 0 if there is none.
func (p *parser) scanParam(h *looseHeader, n int) int {
	var param looseParam
	for more := true; more && n < lookahead; {
		word, isLast := p.lowered(n), p.peek(n+1).Word == 0 && p.lowered(n+1) != "&"
		switch typed := p.pastType(n); {
		case p.lex.Words[p.peek(n).Word].Soft == token.Ref && !isLast:
			param.byRef, n = true, n+1
		case slices.Contains(foreignRefs, word) && !isLast:
			h.blame(diag.ForeignRef, n)
			param.byRef, n = true, n+1
		case word == "por" && !isLast && p.peek(n+2).Kind == token.Name:
			h.blame(diag.ForeignRef, n)
			param.byRef, n = strings.HasPrefix(p.key(n+1), "ref"), n+2
		case typed > n && (p.nameOnLine(typed) || p.lowered(typed) == "&") && !p.describesParam(typed):
			h.blame(diag.TypeInHeader, n)
			h.unsure, n = h.unsure || typed > n+1, typed
		default:
			more = false
		}
	}
	if p.peek(n).Kind != token.Name {
		return 0
	}
	param.name, n = n, n+1
	if p.peek(n).Kind == token.LBracket { // in other languages, the caller would see its changes
		h.blame(diag.TypeInHeader, n)
		h.unsure, n = true, p.pastIndexes(n)
	}
	if slices.Contains(typeMarks, p.lowered(n)) && p.nameOnLine(n+1) {
		n = p.scanParamType(h, &param, n+1)
	}
	if p.lowered(n) == "por" && p.nameOnLine(n+1) {
		h.blame(diag.ForeignRef, n)
		param.byRef, n = strings.HasPrefix(p.key(n+1), "ref"), n+2
	}
	if p.lex.Words[p.peek(n).Word].Soft == token.Ref && p.peek(n+1).Word == 0 {
		h.blame(diag.ForeignRef, n)
		param.byRef, h.unsure, n = true, true, n+1
	}
	h.params = append(h.params, param)
	return n
}

// scanParamType reads what follows the ":" of a parameter, and returns the place after it. Only
// a known type is safe to delete: another word may say how it is passed, or be the next parameter.
func (p *parser) scanParamType(h *looseHeader, param *looseParam, n int) int {
	if p.lex.Words[p.peek(n).Word].Soft == token.Ref || slices.Contains(foreignRefs, p.lowered(n)) {
		h.blame(diag.ForeignRef, n)
		param.byRef, h.unsure = true, true
		return p.pastType(n + 1)
	}
	h.blame(diag.TypeInHeader, n)
	h.unsure = h.unsure || p.pastType(n) == n
	return p.pastIndexes(n + 1)
}

// describesParam reports whether the word n places ahead starts what follows a parameter, as in "lista por valor".
func (p *parser) describesParam(n int) bool {
	return (p.lowered(n) == "por" || slices.Contains(typeMarks, p.lowered(n))) && p.nameOnLine(n+1)
}

// scanParams reads what follows a header's name through its ")", and reports whether it could.
func (p *parser) scanParams(h *looseHeader) bool {
	n := h.name + 1
	bracketed := p.lowered(n) == "("
	if !bracketed {
		h.blame(diag.HeaderBrackets, h.name)
	}
	n += btoi(bracketed)
	more := bracketed && p.peek(n).Kind != token.RParen || p.nameOnLine(n) && !p.startsStatement(n)
	for more {
		first := len(h.params)
		n = p.scanParam(h, n)
		if n == 0 || n >= lookahead {
			return false
		}
		// In Pascal, "var a, b: integer" passes both by reference.
		h.unsure = h.unsure || first > 0 && h.params[first-1].byRef && !h.params[first].byRef && p.sharesType(h, first)
		isSeparator := p.peek(n).Kind == token.Comma || bracketed && p.ahead(n, token.Semicolon, token.Name)
		twoInARow := p.ahead(n-1, token.Name, token.Name) && nesting(p.peek(n+1).Kind) <= 0
		switch {
		case isSeparator && p.peek(n+1).Kind == token.RParen:
			h.blame(diag.HeaderBrackets, n)
			more, n = false, n+1
		case isSeparator:
			if p.peek(n).Kind != token.Comma {
				h.blame(diag.HeaderBrackets, n)
			}
			n++
		case bracketed && twoInARow && !p.startsStatement(n):
			h.blame(diag.HeaderBrackets, n)
			h.unsure = true
		default:
			more = false
		}
	}
	closed := p.peek(n).Kind == token.RParen
	h.end = n + btoi(closed)
	return closed || !bracketed
}

// sharesType reports whether a parameter has a type after it, and the one before has none.
func (p *parser) sharesType(h *looseHeader, i int) bool {
	return p.lowered(h.params[i].name+1) == ":" && p.lowered(h.params[i-1].name+1) == ","
}

// scanEnding reads what follows a header's ")".
func (p *parser) scanEnding(h *looseHeader) {
	mark := btoi(slices.Contains(resultMarks, p.lowered(h.end))) + 2*btoi(p.lowered(h.end)+p.lowered(h.end+1) == "->")
	if typed := p.pastType(h.end + mark); mark > 0 && typed > h.end+mark && !p.startsStatement(h.end+mark) {
		h.blame(diag.TypeInHeader, h.end+mark)
		h.end = typed
	}
	word, k := p.lowered(h.end), p.peek(h.end).Kind
	isLast := p.peek(h.end + 1).Has(token.StartsLine)
	endsOther := k == token.Then || k == token.Do && isLast && !p.startsDoLoop(h.end)
	if word == ":" || word != "" && (endsOther || isLast && slices.Contains(headerEndings, word)) {
		h.blame(diag.HeaderEnding, h.end)
		h.end++
	}
}

// startsDoLoop reports whether the DO n places ahead has a WHILE of its own before its subprogram ends.
func (p *parser) startsDoLoop(n int) bool {
	s, surplus := p.survey(), 0
	for i := s.indexAt(int(p.peek(n).End)); s.at(i).Kind != token.EOF && !s.opensSubprogram(i); i++ {
		k, soft := s.at(i).Kind, s.words[s.at(i).Word].Soft
		if opensSubprogram(soft) || soft.IsCloser() {
			break
		}
		surplus += btoi(k == token.While || k == token.For) - btoi(k == token.Do)
	}
	return surplus > 0
}

// kindOfBody returns what the subprogram that starts at the next token is, by its closer or else by its RETURNs.
func (p *parser) kindOfBody() token.Kind {
	s, kind := p.survey(), token.Procedure
	header := s.indexAt(int(p.tok.Start))
	end := p.subprogramEnd(header)
	for i := header + 1; int(s.at(i).Start) < end && s.at(i).Kind != token.EOF; i++ {
		if soft := s.words[s.at(i).Word].Soft; soft.IsCloser() && int(s.at(i).End) == end {
			return owners[soft]
		}
		returns := s.at(i).Word != 0 && p.resemble(s.key(i), setOf(token.Return), true).kind != token.EOF
		if returns && startsExpr(s.at(i+1).Kind) && !s.at(i+1).Has(token.StartsLine) {
			kind = token.Function
		}
	}
	return kind
}

// kindOfBareHeader returns what a line like "doble(n)" opens, if it is outside any subprogram, has lines indented
// under it, and a subprogram's closer comes before any header does. Otherwise it returns EOF.
func (p *parser) kindOfBareHeader() token.Kind {
	next := p.peek(p.pastBrackets(1))
	if p.open[token.Function]+p.open[token.Procedure] > 0 || !next.Has(token.StartsLine) {
		return token.EOF
	}
	if indentAt(p.file, int(next.Start)).compare(indentAt(p.file, int(p.tok.Start))) <= 0 {
		return token.EOF
	}
	s := p.survey()
	first := s.indexAt(int(next.Start))
	for i := first; i < first+longestClause && s.at(i).Kind != token.EOF; i++ {
		if soft := s.words[s.at(i).Word].Soft; soft.IsCloser() || opensSubprogram(soft) {
			return owners[soft]
		}
	}
	return token.EOF
}
