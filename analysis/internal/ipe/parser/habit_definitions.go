package parser

import (
	"cmp"
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file reads the headers of subprograms as other languages write them. However many habits a header has, it is
// one error, with one fix that writes it anew.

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

// A rewrittenHeader is one that has been reported. Its fix may still take in the end of its subprogram.
type rewrittenHeader struct {
	slip   *diag.Diagnostic
	result *tree.Name // what the function must return at its end, or nil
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
	listTypes     = []string{"lista", "list", "vector", "array", "arreglo", "matriz", "numero", "número", "str", "void"}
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
		h.blame(diag.TypeInHeader, n+1)
		n = p.pastIndexes(n + 2)
	}
	if p.lowered(n) == "por" && p.nameOnLine(n+1) {
		h.blame(diag.ForeignRef, n)
		param.byRef, n = strings.HasPrefix(p.key(n+1), "ref"), n+2
	}
	h.params = append(h.params, param)
	return n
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
		switch {
		case isSeparator && p.peek(n+1).Kind == token.RParen:
			h.blame(diag.HeaderBrackets, n)
			more, n = false, n+1
		case isSeparator:
			if p.peek(n).Kind != token.Comma {
				h.blame(diag.HeaderBrackets, n)
			}
			n++
		case bracketed && p.ahead(n-1, token.Name, token.Name) && nesting(p.peek(n+1).Kind) <= 0 && !p.startsStatement(n):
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

// readLooseHeader deals with "def f(x):", "Funcion r <- f(x)", "procedimiento p(var a: entero)" and their like.
func (p *parser) readLooseHeader() bool {
	var h looseHeader
	if !p.dialect.Plus || p.tok.Kind != token.Name || p.peek(1).Word == 0 && p.peek(1).Kind != token.LBracket {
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
	if !p.dialect.Spells(h.kind, p.key(0)) {
		p.tok.Flags |= token.Flawed
	}
	p.become(h.kind)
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

// endBrokenHeader drops what is left of the line of a header that has an error.
func (p *parser) endBrokenHeader() {
	if !p.derailed() {
		return
	}
	p.worsen(skipping)
	for !p.tok.Has(token.StartsLine) && !boundsBlock(p.tok.Kind) && p.peek(-1).Kind != token.RParen {
		p.drop()
	}
}
