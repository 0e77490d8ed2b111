// Package prefix is the front end of prefix expressions, the smallest of the teaching languages.
//
//	program   = expr
//	expr      = integer | name | primitive "(" [expr {"," expr}] ")"
//	primitive = "+" | "-" | "*" | "add1" | "sub1"
//
// It compiles to Mini-Pascal's internal form. Each application is a site, at which its arguments are on the stack.
package prefix

import (
	"strconv"
	"strings"

	"example.com/ipe/analysis/internal/onepass"
	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/stackcode"
)

// A primitive with one argument is its operation with 1 as the second.
type primitive struct {
	op    stackcode.Op
	arity int
	form  string
	about diag.Text
}

var primitives = map[string]primitive{
	"+":    {stackcode.SumInt, 2, "+(a, b)", diag.T("Suma «a» y «b».", "Adds `a` and `b`.")},
	"-":    {stackcode.SubInt, 2, "-(a, b)", diag.T("Resta «b» de «a».", "Subtracts `b` from `a`.")},
	"*":    {stackcode.MulInt, 2, "*(a, b)", diag.T("Multiplica «a» por «b».", "Multiplies `a` by `b`.")},
	"add1": {stackcode.SumInt, 1, "add1(a)", diag.T("Suma 1 a «a».", "Adds 1 to `a`.")},
	"sub1": {stackcode.SubInt, 1, "sub1(a)", diag.T("Resta 1 a «a».", "Subtracts 1 from `a`.")},
}

// environment has the only names that are bound.
var environment = []stackcode.Variable{
	{Name: "i", Type: stackcode.Integer, Initial: 1, Constant: true},
	{Name: "v", Type: stackcode.Integer, Initial: 5, Constant: true},
	{Name: "x", Type: stackcode.Integer, Initial: 10, Constant: true},
}

var syntax = onepass.Ready(&onepass.Syntax{
	Language: lang.Prefix, Signed: true,
	Snippets: map[string]string{
		"add1": "add1($1)", "sub1": "sub1($1)", "+": "+($1, $2)", "-": "-($1, $2)", "*": "*($1, $2)",
	},
	Help: func(word string) lang.Page {
		if p, ok := primitives[word]; ok {
			return lang.Page{lang.Code(lang.Prefix.ID, lang.Same(p.form)), lang.Prose(p.about)}
		}
		return nil
	},
	Expect: func(d *onepass.Document, before []onepass.Token, _ bool) onepass.Expected {
		if n := len(before); n > 0 && d.Word(before[n-1]) != "(" && d.Word(before[n-1]) != "," {
			return onepass.Expected{}
		}
		return onepass.Expected{Variables: true, Words: []string{"add1", "sub1", "+", "-", "*"}}
	},
})

// Analyze reads a program.
func Analyze(file *source.File) lang.Document {
	p := read(file)
	whole := p.Since(p.Peek(-p.Index).Span().Start)
	if len(p.Sites) == 0 {
		p.Sites = append(p.Sites, stackcode.Site{Span: whole})
	}
	p.Emit(stackcode.Write, 0, whole)
	p.Emit(stackcode.WriteLine, 0, whole)
	p.ReadFragment = func(text string, form lang.Form) *onepass.Document {
		f := read(source.New("", text))
		if form == lang.Statements && !f.Failed() {
			f.Report(diag.NoSuchStatement.New(diag.Excerpt(text))) // there are none
		}
		return f.Finish()
	}
	return p.Finish()
}

type parser struct {
	onepass.Cursor
	depth int
	// unpaired is how many more times the text has "(" than ")".
	// Unless it is 0, there is no telling whose an argument is.
	unpaired int
}

func read(file *source.File) *parser {
	p := &parser{Cursor: onepass.Cursor{Document: onepass.New(file, syntax)}}
	p.Variables = environment
	for i, v := range environment {
		value := strconv.FormatInt(v.Initial, 10)
		p.Define(onepass.Definition{
			Symbol: lang.Symbol{Class: lang.Constant, Detail: lang.Same(value)},
			Text:   v.Name, Index: i, Shown: v.Name + " = " + value, Builtin: true,
		})
	}
	p.Scan()
	for _, t := range p.Tokens {
		p.unpaired += strings.Count(p.Word(t), "(") - strings.Count(p.Word(t), ")")
	}
	p.operand()
	switch {
	case p.Is(")"):
		p.Fail(diag.UnopenedBracket.At(p.Here()).Offer(diag.Remove(p.Here(), ")").SafeIf(false)))
	case !p.Done():
		p.Fail(diag.SecondExpression.At(p.Here()))
	}
	return p
}

// operand is expr, and says so if it goes on as in arithmetic: "1 + 2".
func (p *parser) operand() {
	for p.expr(); p.Token().Kind == onepass.Sign && p.Word(p.Peek(1)) != "("; p.expr() {
		prim, ok := primitives[p.Word(p.Token())]
		if !ok {
			return
		}
		p.Fail(diag.NotPrefix.At(p.Here(), p.Shown(p.Here()), prim.form))
		p.Take()
	}
}

func (p *parser) expr() {
	t := p.Token()
	_, isPrimitive := primitives[p.Word(t)]
	isCall := p.Word(p.Peek(1)) == "(" && (t.Kind == onepass.Name || t.Kind == onepass.Illegal)
	switch {
	case isPrimitive || isCall:
		p.application()
	case t.Kind == onepass.Integer:
		p.EmitConstant(stackcode.LitInt, p.Literal(p.Take()), t.Span())
		p.Node("integer "+p.Text(t), t.Span())
	case t.Kind == onepass.Name:
		p.name(p.Take())
	case t.Kind == onepass.Illegal:
		for p.Token().Kind == onepass.Illegal {
			p.Take()
		}
		if !p.Done() && !p.Is(",") && !p.Is(")") {
			p.expr()
		}
	case p.Is("("):
		p.Fail(diag.NotPrefix.At(t.Span(), "+", primitives["+"].form))
		p.arguments()
	case p.Done():
		p.Fail(diag.NoExpression.At(p.Last()))
	default:
		p.Fail(diag.NoExpression.At(t.Span()))
	}
}

func (p *parser) name(t onepass.Token) {
	p.Node("name "+p.Text(t), t.Span())
	i, bound := p.Lookup(p.Text(t), false)
	if !bound {
		p.Object(diag.Unbound.At(t.Span(), p.Shown(t.Span())))
		return
	}
	p.Mention(i, t, false)
	constant := stackcode.Constant{Text: p.Definitions[i].Detail.EN, Bits: environment[i].Initial}
	p.EmitConstant(stackcode.LitInt, constant, t.Span())
}

func (p *parser) application() {
	construct, head := len(p.Constructs), p.Take().Span()
	p.Constructs = append(p.Constructs, stackcode.Construct{From: len(p.Code)})
	name := p.Shown(head)
	prim, known := primitives[name]
	if !known {
		fault := diag.NotAPrimitive.At(head, name)
		if meant := spell.Nearest(name, lang.Prefix.Functions); meant != "" {
			fault.Offer(diag.Replace(head, meant).SafeIf(false))
		}
		p.Object(fault)
	}
	if !p.Is("(") {
		p.Fail(diag.NotPrefix.At(head, name, prim.form))
		for kind := p.Token().Kind; kind == onepass.Integer || kind == onepass.Name; kind = p.Token().Kind {
			p.Take()
		}
		return
	}
	count, sound := p.arguments()
	span := p.Since(head.Start)
	countIsSure := sound && p.unpaired == 0
	if known && countIsSure && count != prim.arity {
		p.Object(diag.PrimitiveArity.At(span, name, prim.arity, count, prim.form))
	}
	site := stackcode.Site{Span: span, PC: len(p.Code), Test: head, Args: prim.arity}
	if prim.arity == 1 {
		p.EmitConstant(stackcode.LitInt, stackcode.Constant{Text: "1", Bits: 1}, span)
	}
	p.Emit(prim.op, 0, span)
	site.Until = len(p.Code)
	p.Sites = append(p.Sites, site)
	p.Constructs[construct].Span, p.Constructs[construct].To = span, site.Until
	p.Node("apply "+name, span)
}

// arguments reads from "(" through ")". It counts them, and reports whether their syntax is right.
func (p *parser) arguments() (count int, sound bool) {
	defer p.Enter(&p.depth)()
	open, sound := p.Take().Span(), true
	for more := !p.Is(")") && !p.Done(); more; count++ {
		p.operand()
		sound = sound && !p.Muted
		switch {
		case p.Got(","):
			p.Muted = p.Muted && p.unpaired != 0
		case p.Is(")") || p.Done():
			more = false
		default:
			p.Fail(diag.MissingWord.At(p.Last(), ",", p.Shown(p.Last())).
				Offer(diag.Insert(p.Last().End, ",", ",").SafeIf(false)))
		}
	}
	if !p.Got(")") {
		closers := strings.Repeat(")", max(p.unpaired, 1))
		p.Fail(diag.MissingBracket.At(p.Last()).Relate(open, diag.NoteOpensHere).
			Offer(diag.Insert(p.Last().End, closers, diag.Excerpt(closers)).SafeIf(false)))
		return count, false
	}
	p.Pairs = append(p.Pairs, [2]source.Span{open, p.Last()})
	return count, sound
}
