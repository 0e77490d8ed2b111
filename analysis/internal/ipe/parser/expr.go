package parser

import (
	"slices"
	"strconv"

	"example.com/ipe/analysis/internal/ipe/lexer"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

func startsOperand(k token.Kind) bool {
	switch k {
	case token.Name, token.Number, token.String, token.True, token.False, token.LParen, token.LBracket, token.Not:
		return true
	}
	return false
}

func startsExpr(k token.Kind) bool {
	return startsOperand(k) || isPrefixSign(k)
}

func isPrefixSign(k token.Kind) bool {
	switch k {
	case token.Plus, token.Minus, token.Inc, token.Dec:
		return true
	}
	return false
}

// nested reads an expression inside another, unless that is too deep.
func (p *parser) nested(read func(*parser) tree.Expr) tree.Expr {
	if p.depth == tree.MaxNesting {
		return p.tooDeep()
	}
	p.depth++
	x := read(p)
	p.depth--
	return x
}

func (p *parser) tooDeep() tree.Expr {
	start := int(p.tok.Start)
	p.fail(diag.TooDeep.At(p.last(), tree.MaxNesting))
	p.skip(token.Then)
	return &tree.BadExpr{Span: p.since(min(start, p.lastEnd))}
}

// expr = place assignment expr | choice.
func (p *parser) expr() tree.Expr {
	if p.assignmentAt(0) {
		return p.assignment(p.name(tree.Writes))
	}
	x := p.choice()
	if p.assignsElement(x) {
		return p.assignment(x)
	}
	return x
}

// assignsElement reports whether the value just read is an element, with an assignment after it.
func (p *parser) assignsElement(x tree.Expr) bool {
	if !p.tok.Kind.IsAssignment() {
		return false
	}
	name, element := split(x)
	if name == nil || element == nil {
		return false
	}
	name.Use |= tree.Writes | tree.Part
	return true
}

func (p *parser) assignment(target tree.Expr) tree.Expr {
	name, element := split(target)
	op := p.tok.Kind
	if op != token.Assign {
		name.Use |= tree.Reads
	}
	opSpan := p.take()
	p.mendAt(beforeAssigned)
	var value tree.Expr
	if p.peek(1).Kind.IsAssignment() {
		value = p.nested((*parser).expr)
	} else {
		value = p.choice()
	}
	if inner := value; p.assignsElement(inner) {
		value = p.nested(func(p *parser) tree.Expr { return p.assignment(inner) })
	}
	return p.nodes.assigns.new(tree.Assign{
		Span: p.since(name.Start), Name: name, Element: element, Op: op, OpSpan: opSpan, Value: value,
	})
}

// choice = chain ["?" expr (":" | ",") choice].
func (p *parser) choice() tree.Expr {
	cond := p.chain(1)
	if !p.got(token.Question) {
		return cond
	}
	e := &tree.Choice{Cond: cond, Then: p.nested((*parser).expr)}
	if p.got(token.Colon) || p.got(token.Comma) {
		e.Else = p.nested((*parser).choice)
	} else {
		p.fail(diag.MissingOtherwise.At(p.last()))
		e.Else = &tree.BadExpr{Span: source.At(p.lastEnd)}
	}
	e.Span = p.since(cond.Range().Start)
	return e
}

// chain reads the left-to-right operators that bind at least as tightly as a precedence.
func (p *parser) chain(least int) tree.Expr {
	x := p.unary()
	for level := p.operator(); level >= least; level = p.operator() {
		base := len(p.links)
		for p.operator() == level {
			link := tree.Link{Op: p.tok.Kind}
			link.OpSpan = p.take()
			link.X = p.chain(level + 1)
			p.links = append(p.links, link)
		}
		if len(p.links) == base {
			continue // one habit made an operator of the token, and then another made it something else
		}
		x = p.nodes.chains.new(tree.Chain{
			Span: p.since(x.Range().Start), First: x, Links: p.nodes.links.list(p.links[base:]...),
		})
		p.links = p.links[:base]
	}
	return x
}

// operator returns the precedence of the next token, which follows a value, or 0 if it is no binary operator.
func (p *parser) operator() int {
	p.mendAt(atOperator)
	if isIncrement(p.tok.Kind) && !p.atIncrementLine() {
		p.splitSigns()
	}
	return p.tok.Kind.Precedence()
}

func isIncrement(k token.Kind) bool { return k == token.Inc || k == token.Dec }

// atIncrementLine reports whether the next token, a "++" or "--", starts a line that is a statement of its own.
func (p *parser) atIncrementLine() bool {
	return p.tok.Has(token.StartsLine) && p.peek(1).Kind == token.Name && p.peek(2).Kind == token.Semicolon
}

// splitSigns turns the next token, a "++" or "--" that cannot be an increment, into two signs.
func (p *parser) splitSigns() {
	second := token.New(p.tok.Kind.Applies(), int(p.tok.Start)+1, int(p.tok.End), 0)
	p.lex.Tokens = slices.Insert(p.lex.Tokens, p.index+1, second)
	p.tok.End--
	p.become(second.Kind)
}

// unary = ("+" | "-" | NOT) unary | postfix [POWER unary].
func (p *parser) unary() tree.Expr {
	p.mendAt(beforeOperand)
	if isIncrement(p.tok.Kind) && (p.peek(1).Kind != token.Name || p.peek(2).Kind == token.LParen) {
		p.splitSigns()
	}
	if op := p.tok.Kind; op == token.Plus || op == token.Minus || op == token.Not {
		opSpan := p.take()
		x := p.nested((*parser).unary)
		return &tree.Unary{Span: p.since(opSpan.Start), Op: op, OpSpan: opSpan, X: x}
	}
	x := p.postfix()
	if p.tok.Kind != token.Power {
		return x
	}
	link := tree.Link{Op: token.Power, OpSpan: p.take(), X: p.nested((*parser).unary)}
	return p.nodes.chains.new(tree.Chain{Span: p.since(x.Range().Start), First: x, Links: p.nodes.links.list(link)})
}

// postfix = (operand {index} | element ("++" | "--")) {"!"}.
func (p *parser) postfix() tree.Expr {
	x := p.operand()
	if p.tok.Kind == token.LBracket {
		x = p.indexed(x)
		if tree.Root(x) != nil && isIncrement(p.tok.Kind) && p.incrementAt(0) {
			tree.Root(x).Use |= tree.Writes | tree.Part
			x = p.increment(x)
		}
	}
	if p.guessing && p.methodAt(0) != nil {
		x = p.method(x)
	}
	for depth := p.depth; p.tok.Kind == token.Bang; depth++ {
		if depth == tree.MaxNesting {
			p.tooDeep()
			break
		}
		opSpan := p.take()
		x = &tree.Unary{Span: x.Range().Through(opSpan), Op: token.Bang, OpSpan: opSpan, X: x}
	}
	return x
}

// operand = number | string | TRUE | FALSE | "(" expr ")" | list | ("++" | "--") place | named.
func (p *parser) operand() tree.Expr {
	switch t := p.tok; t.Kind {
	case token.Name:
		return p.named()
	case token.Number:
		if t.Has(token.Flawed) {
			return &tree.BadExpr{Span: p.take()}
		}
		return p.nodes.numbers.new(tree.Number{Value: numberValue(p.text(t)), Span: p.take()})
	case token.String:
		if t.Has(token.Flawed) {
			return &tree.BadExpr{Span: p.take()}
		}
		return p.nodes.strings.new(tree.String{Value: lexer.StringValue(p.text(t)), Span: p.take()})
	case token.True, token.False:
		return &tree.Bool{Value: t.Kind == token.True, Span: p.take()}
	case token.LParen:
		opener := p.index
		p.take()
		x := p.nested((*parser).value)
		if opener == p.items.opener && opener > 0 {
			p.moreItems(x)
		}
		p.closeBracket(opener)
		return p.nodes.parens.new(tree.Paren{Span: p.since(int(t.Start)), X: x})
	case token.LBracket:
		return p.list()
	case token.Inc, token.Dec:
		opSpan := p.take()
		name, element := split(p.placeOf(p.name(tree.Reads | tree.Writes)))
		return &tree.Increment{Span: p.since(opSpan.Start), Name: name, Element: element, Op: t.Kind, OpSpan: opSpan}
	}
	return p.missingValue()
}

// named = name ["++" | "--"] | call.
func (p *parser) named() tree.Expr {
	switch next := p.peek(1); {
	case p.guessing && p.dialect.Plus && p.atAddedStatement():
		return p.missingValue()
	case next.Kind == token.LParen:
		return p.call()
	case next.Kind.IsAssignment() && p.tok.Has(token.StartsLine) && p.index > 0:
		return p.missingValue() // the line before is unfinished
	case isIncrement(next.Kind) && p.incrementAt(1):
		return p.increment(p.name(tree.Reads | tree.Writes))
	}
	return p.name(tree.Reads)
}

// incrementAt reports whether the "++" or "--" n places ahead belongs to the place before it, unlike in "a--b".
func (p *parser) incrementAt(n int) bool {
	after := p.peek(n + 1)
	if p.peek(n).Has(token.StartsLine) || !startsOperand(after.Kind) {
		return !startsOperand(after.Kind)
	}
	return after.Kind == token.Name && after.Has(token.StartsLine) && p.startsStatement(n+1)
}

func (p *parser) increment(target tree.Expr) tree.Expr {
	name, element := split(target)
	op := p.tok.Kind
	opSpan := p.take()
	return &tree.Increment{Span: name.Through(opSpan), Name: name, Element: element, Op: op, OpSpan: opSpan}
}

// call = name "(" [expr {"," expr}] ")".
func (p *parser) call() tree.Expr {
	word := p.lex.Words[p.tok.Word]
	if !p.guessing && p.callsNot() && !p.defines(word.Key) {
		p.fail(diag.Unexpected.At(p.tok.Span(), word.Text))
	}
	e := p.nodes.calls.new(tree.Call{})
	e.Key, e.Func = p.subprogramName()
	p.out.Calls = append(lexer.Room(p.lex, p.out.Calls, 1), e)
	p.arguments(e)
	e.Span = p.since(e.Func.Start)
	return e
}

// arguments reads the brackets of a call.
func (p *parser) arguments(e *tree.Call) {
	opener := p.index
	p.take()
	var lack *diag.Diagnostic
	hasSome := p.tok.Kind != token.RParen && p.tok.Kind != token.Semicolon
	for more := hasSome; more; more = p.nextItem(token.RParen, &lack) {
		p.dropWordInArgument(e)
		e.Args = append(e.Args, p.nested((*parser).expr))
	}
	p.closeBracket(opener)
}

func numberValue(text string) float64 {
	n := 0
	for i := range len(text) {
		if text[i]-'0' > 9 || i == 9 {
			x, _ := strconv.ParseFloat(text, 64) // too large a number is infinity
			return x
		}
		n = 10*n + int(text[i]-'0')
	}
	return float64(n)
}
