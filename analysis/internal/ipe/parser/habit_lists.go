package parser

import (
	"cmp"
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file has the habits in making lists and in using them as a whole.

// builtin returns the name that suits the dialect of one of the twin's built-ins.
func (p *parser) builtin(op value.PlusOp) string {
	return value.PlusFunctions[op-value.Length].Names[btoi(p.dialect.Spells(token.If, "if"))]
}

// longestList is how many tokens a list in the wrong brackets may have.
const longestList = 1024

// mendListBrackets deals with "{1, 2}" and "(1, 2)" where a list is due, and with the rows inside.
func (p *parser) mendListBrackets() {
	opener, before := p.tok.Kind, p.peek(-1).Kind
	if !p.dialect.Plus || opener != token.LBrace && opener != token.LParen {
		return
	}
	isValue := before == token.Assign || before == token.Return
	isItem := opener == token.LBrace && isOneOf(token.LParen, token.LBracket, token.Comma, token.Concat)(before)
	if !isValue && !isItem || p.tok.Has(token.StartsLine) && p.peek(1).Has(token.StartsLine) && !isValue {
		return
	}
	places := p.listBrackets()
	if len(places) == 0 {
		return
	}
	first, last := p.tok.Span(), p.peek(slices.Max(places)).Span()
	fix := diag.Fix{Title: diag.FixSquareBrackets, Safe: opener == token.LBrace}
	slices.Sort(places)
	for _, n := range places {
		square := token.RBracket
		if p.peek(n).Kind == opener {
			square = token.LBracket
		}
		fix.Edits = append(fix.Edits, source.Edit{Span: p.peek(n).Span(), Text: square.String()})
		p.lex.Tokens[p.index+n].Kind = square
		p.lex.Tokens[p.index+n].Flags |= token.Flawed
	}
	p.tok = p.peek(0)
	p.slip(diag.ListBrackets.At(first, p.shown(first), p.shown(last)).Offer(fix))
}

// listBrackets returns the places of the brackets like the next one that hold lists, if that one does.
func (p *parser) listBrackets() (places []int) {
	type group struct {
		opener int
		isList bool
	}
	opener, closer := p.tok.Kind, token.RParen
	if opener == token.LBrace {
		closer = token.RBrace
	}
	var open []group
	for n := range longestList {
		switch k, top := p.peek(n).Kind, len(open)-1; {
		case k == token.LBrace || nesting(k) > 0:
			open = append(open, group{opener: n})
		case k == token.RBrace || nesting(k) < 0:
			g := open[top]
			isAlone := k == token.RBrace && p.peek(n+1).Kind.Precedence() == 0
			isIndex := g.opener > 0 && p.peek(g.opener-1).Kind.EndsValue()
			isList := (g.isList || isAlone) && k == closer && p.peek(g.opener).Kind == opener && !isIndex
			if isList {
				places = append(places, g.opener, n)
			}
			if top == 0 && isList {
				return places
			} else if top == 0 {
				return nil
			}
			open = open[:top]
		case k == token.Comma:
			open[top].isList = open[top].isList || opener == token.LBrace || !p.atDecimalComma(n)
		case !isInValue(k):
			return nil
		}
	}
	return nil
}

// mendUnopenedList deals with "v := 1, 2]".
func (p *parser) mendUnopenedList() {
	if !p.dialect.Plus || p.depth > 0 {
		return
	}
	items := p.valuesFrom(0)
	if len(items) < 2 || p.peek(items[len(items)-1].to).Kind != token.RBracket {
		return
	}
	start := int(p.tok.Start)
	p.slip(diag.UnopenedList.At(p.tok.Span()).Offer(diag.Insert(start, "[", "[")))
	p.invent(0, token.LBracket, start)
}

var dimensionWords = []string{"dimension", "dimensión", "dimensionar", "dim", "vector", "array", "arreglo", "matriz"}

// readListDeclaration deals with "Dimension v[10]", "Dimension m(3, 4)" and "entero v[3] = {1, 2, 3}".
func (p *parser) readListDeclaration() bool {
	isDimension := slices.Contains(dimensionWords, p.key(0))
	if !p.dialect.Plus || !isDimension && !isType(p.key(0)) && !slices.Contains(declarers, p.key(0)) {
		return false
	}
	n := 1 + 2*btoi(p.ahead(1, token.LBracket, token.RBracket))
	next := p.peek(n + 1).Kind
	isSized := next == token.LBracket || next == token.LParen && (isDimension || isType(p.key(0)))
	if p.tok.Kind != token.Name || !p.nameOnLine(n) || !isSized && n == 1 {
		return false
	}
	word, kind := p.tok.Span(), typeOf(p.key(0))
	p.worsen(mended)
	for range n {
		p.take()
	}
	var statements []string
	for more := true; more && p.tok.Kind == token.Name; more = p.got(token.Comma) {
		name := p.text(p.tok)
		p.passOver(1)
		if made := p.declaredValue(kind); made != "" {
			statements = append(statements, name+" := "+made)
		}
	}
	span, whole := p.endRewritten()
	if p.derailed() {
		return true
	}
	d := diag.NoDeclarations.At(word)
	if len(statements) > 0 {
		d = diag.DeclaredList.At(word, diag.Excerpt(statements[0]+";"))
	}
	if whole {
		d.Offer(p.rewrite(span, statements...).SafeIf(len(statements) > 0))
	}
	p.slip(d)
	return true
}

// declaredValue reads what follows a name in the declaration of lists, and returns its first value, or "".
func (p *parser) declaredValue(kind token.Kind) string {
	var sizes []string
	p.inList = true
	for nesting(p.tok.Kind) > 0 {
		opener, isRound := p.index, p.tok.Kind == token.LParen
		p.take()
		for more := p.tok.Kind != token.RBracket; more; more = p.got(token.Comma) {
			sizes = append(sizes, p.file.Slice(p.valueAside().Range()))
		}
		if isRound {
			p.closeBracket(opener)
		} else {
			p.closeSquare(opener)
		}
	}
	if p.atTypeAfter(0) {
		kind = typeOf(p.key(1))
		p.take()
		p.take()
	}
	if sign := p.assignSign(0); sign > 0 {
		p.fuseAhead(0, sign, token.Assign)
		p.take()
		return p.givenList()
	}
	if len(sizes) == 0 && p.peek(-1).Kind == token.RBracket {
		return "[]"
	}
	if len(sizes) == 0 || len(sizes) > mostWords {
		return ""
	}
	made := cmp.Or(map[token.Kind]string{token.String: "''", token.False: p.dialect.Spell(token.False)}[kind], "0")
	for _, size := range slices.Backward(sizes) {
		made = callOf(p.builtin(value.MakeList), size+", "+made)
	}
	return made
}

// givenList reads the value of a declaration, and returns it with square brackets for its braces.
func (p *parser) givenList() string {
	reported := len(p.out.Diagnostics)
	span := p.valueAside().Range()
	if reported == len(p.out.Diagnostics) || !p.out.Diagnostics[reported].From(diag.ListBrackets) {
		return p.file.Slice(span)
	}
	braces := p.out.Diagnostics[reported]
	p.withdraw(braces)
	text := []byte(p.file.Slice(span))
	for _, fix := range braces.Fixes {
		for _, e := range fix.Edits {
			if span.Start <= e.Start && e.End <= span.End {
				copy(text[e.Start-span.Start:], e.Text)
			}
		}
	}
	return string(text)
}

// methods are what other languages write after a dot, where a built-in does just the same.
var methods = map[string]value.PlusOp{
	"length": value.Length, "size": value.Length, "len": value.Length, "longitud": value.Length, "lenght": value.Length,
	"append": value.Append, "push": value.Append, "push_back": value.Append, "add": value.Append,
	"agregar": value.Append, "añadir": value.Append,
	"upper": value.Upper, "touppercase": value.Upper, "lower": value.Lower, "tolowercase": value.Lower,
	"tostring": value.ToString,
}

// methodAt returns the built-in that a dot n places ahead and its word stand for, or nil.
func (p *parser) methodAt(n int) *value.Function {
	if !p.guessing || !p.dialect.Plus || p.peek(n).Kind != token.Illegal {
		return nil
	}
	if p.peek(n).Has(token.StartsLine) || !p.ahead(n, ".", token.Name) {
		return nil
	}
	if op, found := methods[p.key(n+1)]; found {
		return value.PlusFunctions[op-value.Length]
	}
	return value.FindPlusFunction(p.key(n + 1))
}

// method reads the ".length" or the ".append(x)" after a value as the call that was meant.
func (p *parser) method(x tree.Expr) tree.Expr {
	f, dot := p.methodAt(0), p.tok
	_, isSame := methods[p.key(1)]
	name, arguments := p.builtin(f.Op), p.file.Slice(x.Range())
	p.lex.Tokens[p.index].Flags &^= token.Flawed
	p.tok = p.peek(0)
	p.take()
	call := &tree.Call{Key: name, Func: p.take(), Args: []tree.Expr{x}}
	p.out.Calls = append(p.out.Calls, call)
	if p.tok.Kind == token.LParen {
		p.arguments(call)
	}
	call.Span = p.since(x.Range().Start)
	if len(call.Args) > 1 {
		arguments += ", " + p.file.Slice(call.Args[1].Range().Through(call.Args[len(call.Args)-1].Range()))
	}
	if p.derailed() {
		return call
	}
	right, fits := callOf(name, arguments), len(call.Args) == len(f.Params)
	if !fits {
		right = f.Signature(name)
	}
	d := diag.Method.At(dot.Span().Through(call.Func), diag.Excerpt(right))
	if fits && !p.hasComment(call.Span) {
		d.Offer(diag.Replace(call.Span, right).SafeIf(isSame && !p.defines(name)))
	}
	p.slip(d)
	return call
}

// readForEach deals with "para x en v" and "para cada x de v".
func (p *parser) readForEach() bool {
	n := btoi((p.key(0) == "cada" || p.key(0) == "each") && p.nameOnLine(2))
	isEach := p.peek(n).Kind == token.Name && slices.Contains([]string{"en", "in", "of"}, p.lowered(n+1))
	if !p.dialect.Plus || !isEach && (n == 0 || p.key(2) != "de") {
		return false
	}
	list := p.valueFrom(n + 2)
	if list.empty() || p.spells(list.to, token.To) || p.peek(list.from).Kind == token.Number {
		return false
	}
	word, whole, isName := p.last(), p.textOf(list), list.to-list.from == 1
	counter := p.unusedName("i", "j", "k")
	right := p.spellBounds(word, bounds{counter: counter, from: "1", to: callOf(p.builtin(value.Length), whole)})
	element := p.text(p.peek(n)) + " := " + whole + "[" + counter + "];"
	keyword := p.shown(word)
	d := diag.ForEach.At(p.peek(n+1).Span(), keyword, diag.Excerpt(keyword+" "+right), diag.Excerpt(element))
	p.rewriteBounds(d, list.to, right, false)
	end := p.current.node.(*tree.For).DoWord
	if len(d.Fixes) == 0 || end.Empty() || !isName {
		d.Fixes = nil
		return true
	}
	gap := " "
	if p.tok.Has(token.StartsLine) && strings.TrimSpace(p.file.Text[end.End:p.tok.Start]) == "" {
		gap = p.file.EOL() + p.file.Indent(int(p.tok.Start))
	}
	d.Fixes[0].Edits = append(d.Fixes[0].Edits, source.Edit{Span: source.At(end.End), Text: gap + element})
	return true
}
