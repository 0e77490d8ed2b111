package minipascal

import (
	"example.com/ipe/analysis/internal/onepass"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/stackcode"
)

// An operand is an expression or a condition whose code has been emitted.
type operand struct {
	source.Span
	kind        stackcode.Type // zero if it has an error, which is not reported again
	isCondition bool
	literal     bool
}

// The levels of precedence, loosest first.
const (
	logical = iota + 1
	comparing
	adding
	multiplying
)

var levels = map[string]int{
	"and": logical, "or": logical,
	"<": comparing, ">": comparing, "=": comparing, "<=": comparing, ">=": comparing, "<>": comparing,
	"+": adding, "-": adding, "*": multiplying, "div": multiplying, "mod": multiplying,
}

// longestNest is how many operators of a chain the tree shows one inside another. The rest share one node,
// so that it can be printed.
const longestNest = 32

func (p *parser) expr() operand { return p.chain(logical) }

// chain reads operands joined by the operators of one level.
func (p *parser) chain(level int) operand {
	if level > multiplying {
		return p.factor()
	}
	x, count, last, mixed := p.chain(level+1), 0, "", false
	previous := x.Span
	for sign := p.Word(p.Token()); levels[sign] == level; sign = p.Word(p.Token()) {
		at := p.Take().Span()
		y := p.chain(level + 1)
		changesSign := count > 0 && sign != last
		if level == logical && changesSign && !mixed {
			p.mixedLogic(at, x.Span, previous.Through(y.Span))
			mixed = true
		}
		x, previous = p.binary(sign, at, x, y), y.Span
		count, last = count+1, sign
		if count <= longestNest {
			p.Node("operator "+sign, x.Span)
		}
	}
	if count > longestNest {
		p.Node("operators", x.Span)
	}
	return x
}

func (p *parser) binary(sign string, at source.Span, x, y operand) operand {
	result := operand{Span: p.Since(x.Start), isCondition: levels[sign] <= comparing}
	if levels[sign] == logical {
		x, y = p.condition(x), p.condition(y)
	} else {
		x, y = p.asValue(x), p.asValue(y)
	}
	if x.kind == 0 || y.kind == 0 {
		return result
	}
	ops := stackcode.Operators(sign, 2)
	for _, op := range ops {
		if op.Accepts(x.kind, y.kind) {
			result.kind = x.kind
			if result.isCondition {
				result.kind = stackcode.Boolean
			}
			p.Emit(op, 0, result.Span)
			return result
		}
	}
	wants := ops[0].Wants()
	for _, op := range ops[1:] {
		wants = diag.T("{0}, o {1}", "{0}, or {1}").With(wants, op.Wants())
	}
	fault := diag.OperandTypes.At(at, sign, p.Shown(x.Span), x.kind.Text(), p.Shown(y.Span), y.kind.Text(), wants)
	if sign != "mod" {
		p.offerLiteral(fault, x, y.kind)
		p.offerLiteral(fault, y, x.kind)
	}
	p.Doubt(fault)
	return result
}

// offerLiteral offers to respell a literal as one of a wanted type, if it means the same there.
func (p *parser) offerLiteral(fault *diag.Diagnostic, x operand, wanted stackcode.Type) {
	switch text := p.File.Slice(x.Span); {
	case !x.literal:
	case x.kind == stackcode.Integer && wanted == stackcode.Real:
		fault.Offer(diag.Replace(x.Span, text+".0"))
	case x.kind == stackcode.Char && wanted == stackcode.String && text != `'"'`:
		fault.Offer(diag.Replace(x.Span, `"`+text[1:len(text)-1]+`"`).SafeIf(false))
	case x.kind == stackcode.String && wanted == stackcode.Char && len(text) == len(`"c"`):
		fault.Offer(diag.Replace(x.Span, "'"+text[1:2]+"'").SafeIf(false))
	}
}

// want checks that a value is of a type.
func (p *parser) want(x operand, wanted stackcode.Type) {
	if x.kind != wanted && x.kind != 0 && wanted != 0 {
		fault := diag.WrongType.At(x.Span, p.Shown(x.Span), x.kind.Text(), wanted.Text())
		p.offerLiteral(fault, x, wanted)
		p.Doubt(fault)
	}
}

// value reads an expression that is not a condition.
func (p *parser) value() operand { return p.asValue(p.expr()) }

func (p *parser) asValue(x operand) operand {
	if x.isCondition && !p.fragment {
		p.Doubt(diag.NotAValue.At(x.Span, p.Shown(x.Span)))
		x.kind = 0
	}
	return x
}

// samples has a value of each type to compare with.
var samples = map[stackcode.Type]string{
	stackcode.Integer: "0", stackcode.Real: "0.0", stackcode.Char: "'a'", stackcode.Boolean: "true",
	stackcode.String: `""`,
}

// condition checks that an operand is one. In the debugger, a boolean passes.
func (p *parser) condition(x operand) operand {
	debuggerBoolean := p.fragment && x.kind == stackcode.Boolean
	if x.isCondition || x.kind == 0 || debuggerBoolean {
		return x
	}
	sample, ok := samples[x.kind]
	if !ok {
		sample = "…"
	}
	fault := diag.NotACondition.At(x.Span, p.Shown(x.Span), sample)
	if x.kind == stackcode.Boolean && !p.Is(":=") {
		fault.Offer(diag.Insert(x.End, " = true", "= true"))
	}
	p.Doubt(fault)
	if p.Is(":=") {
		p.Fail(diag.WrongWord.At(p.Here(), ":=", "=").Offer(diag.Replace(p.Here(), "=")))
	}
	x.kind = 0
	return x
}

var literals = map[onepass.Kind]struct {
	op   stackcode.Op
	kind stackcode.Type
}{
	onepass.Integer: {stackcode.LitInt, stackcode.Integer}, onepass.Real: {stackcode.LitReal, stackcode.Real},
	onepass.Char: {stackcode.LitChar, stackcode.Char}, onepass.String: {stackcode.LitString, stackcode.String},
	onepass.Literal: {stackcode.LitBool, stackcode.Boolean},
}

func (p *parser) factor() operand {
	t := p.Token()
	literal, isLiteral := literals[t.Kind]
	switch {
	case p.atName():
		if _, declared := p.Lookup("not", false); !declared && p.File.Slice(t.Span()) == "not" {
			p.Fail(diag.NoNegation.At(t.Span()))
			p.Take()
			return p.nested(p.factor)
		}
		return p.variable(false)
	case p.decimalComma():
		return operand{Span: p.Since(t.Span().Start), kind: stackcode.Real}
	case isLiteral:
		p.EmitConstant(literal.op, p.Literal(p.Take()), t.Span())
		p.Node(p.File.Slice(t.Span()), t.Span())
		if t.Faulty {
			return operand{Span: t.Span()}
		}
		return operand{Span: t.Span(), kind: literal.kind, literal: true}
	case p.Is("-"):
		return p.nested(p.negation)
	case p.Is("("):
		return p.nested(p.group)
	case p.Is("len"):
		return p.length()
	case p.Index == 0:
		p.Fail(diag.ExpectedExpression.At(t.Span()))
	default:
		p.Fail(diag.MissingValue.At(p.Last(), p.Shown(p.Last())))
	}
	return operand{Span: source.At(p.Last().End)}
}

// nested applies a rule one level deeper.
func (p *parser) nested(rule func() operand) operand {
	defer p.Enter(&p.brackets)()
	return rule()
}

func (p *parser) group() (x operand) {
	start := p.Here().Start
	p.bracketed(func() { x = p.expr() })
	x.Span, x.literal = p.Since(start), false
	return x
}

func (p *parser) negation() operand {
	start := p.Take().Span().Start
	x := p.asValue(p.factor())
	result := operand{Span: p.Since(start), literal: x.literal}
	p.Node("negation", result.Span)
	for _, op := range stackcode.Operators("-", 1) {
		if op.Accepts(x.kind, 0) {
			result.kind = x.kind
			p.Emit(op, 0, result.Span)
		}
	}
	if result.kind != x.kind {
		p.Doubt(diag.NegatedType.At(x.Span, p.Shown(x.Span), x.kind.Text()))
	}
	return result
}

func (p *parser) length() operand {
	start := p.Take().Span().Start
	p.bracketed(func() {
		if !p.atName() || p.Word(p.Peek(1)) == "[" {
			p.Fail(diag.LengthOfValue.At(p.hereOrLast()))
			p.nested(p.expr)
			return
		}
		p.element(p.name(false))
	})
	p.Emit(stackcode.Len, 0, p.Since(start))
	p.Node("len", p.Since(start))
	return operand{Span: p.Since(start), kind: stackcode.Integer}
}

// element returns the type of what a list or a string holds.
func (p *parser) element(x operand) stackcode.Type {
	switch {
	case x.kind == stackcode.String:
		return stackcode.Char
	case x.kind != 0 && !x.kind.IsList():
		p.Object(diag.NotASequence.At(x.Span, p.Shown(x.Span), x.kind.Text()))
		return 0
	}
	return x.kind.Element()
}

// target reads a variable that is given a value.
func (p *parser) target() operand { return p.variable(true) }

func (p *parser) variable(writes bool) operand {
	x := p.name(writes)
	if !p.Is("[") {
		return x
	}
	result := operand{kind: p.element(x)}
	defer p.Enter(&p.brackets)()
	open := p.Take().Span()
	p.want(p.value(), stackcode.Integer)
	p.shut(open, "]", diag.MissingCloser)
	result.Span = p.Since(x.Start)
	if writes && x.kind == stackcode.String {
		p.Object(diag.StringPosition.At(result.Span, p.Shown(x.Span)))
		result.kind = 0
	}
	p.Emit(stackcode.Index, 0, result.Span)
	p.Node("index", result.Span)
	return result
}

func (p *parser) name(writes bool) operand {
	t := p.Take()
	text, x := p.Text(t), operand{Span: t.Span()}
	p.Node("name "+text, x.Span)
	i, declared := p.Lookup(text, false)
	if !declared {
		p.reportUndeclared(text, x.Span)
		return x
	}
	p.Mention(i, t, writes)
	slot := p.Definitions[i].Index
	p.Emit(stackcode.PushName, slot, x.Span)
	p.Emit(stackcode.Refer, 0, x.Span)
	x.kind = p.Variables[slot].Type
	return x
}

// reportUndeclared reports a name once, since one declaration mends all its uses.
func (p *parser) reportUndeclared(text string, span source.Span) {
	if p.Muted || p.lostName || p.undeclared[text] {
		return
	}
	p.undeclared[text] = true
	switch meant := p.Nearest(text, false); {
	case p.Is("("):
		p.Fail(diag.NoSuchFunction.At(span, p.Shown(span)))
	case meant != "":
		p.Object(diag.UndeclaredLike.At(span, p.Shown(span), diag.Excerpt(meant)).
			Offer(diag.Replace(span, meant).SafeIf(false)))
	case p.fragment:
		p.Object(diag.NoSuchVariable.At(span, p.Shown(span)))
	default:
		p.Object(diag.Undeclared.At(span, p.Shown(span)))
	}
}
