package flow

import (
	"cmp"
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file checks calls, and knows how to write the functions of other languages in this one.

// functionHabits are what other languages call IPE's functions.
var functionHabits = map[string]string{
	"rc": "raiz", "raiz_cuadrada": "raiz", "raizcuadrada": "raiz", "sen": "seno", "ln": "log",
	"trunc": "entero", "truncar": "entero", "int": "integer", "aleatorio": "azar", "rand": "random",
	"tg": "tan", "tangente": "tan", "arctan": "atan", "arctg": "atan", "arcotangente": "atan",
	"fabs": "abs", "absoluto": "abs", "valor_absoluto": "abs", "fact": "factorial",
	"radians": "to_radians", "radianes": "to_radians", "degrees": "to_degrees", "grados": "to_degrees",
}

// otherFunction matches functions that IPE lacks and whose names are close to those of different ones.
var otherFunction = lazyregexp.New(
	`^((a|arc|arco)(sin|seno?|cos|coseno)|a?(sin|seno?|cos|coseno|tan)h|(log|exp|raiz)\d+|cot|cotan|sign|signo|len)$`)

// A formula is how to compute a well-known function that IPE lacks.
type formula struct {
	names string
	args  int
	// In text, {0} and {1} are the arguments, and OP is the dialect's word for loosest.
	text    string
	loosest token.Kind // its operator that binds least; token.Name if it is a call
	caveat  diag.Text  // when it is not right; such a formula is no fix
}

var formulas = []formula{
	{names: "pow power pot potencia elevar elevado", args: 2, text: "{0} OP {1}", loosest: token.Power},
	{names: "cuadrado square", args: 1, text: "{0} OP 2", loosest: token.Power},
	{names: "cubo cube", args: 1, text: "{0} OP 3", loosest: token.Power},
	{names: "raiz sqrt root", args: 2, text: "{0} OP (1 / {1})", loosest: token.Power},
	{names: "mod modulo resto residuo rem", args: 2, text: "{0} OP {1}", loosest: token.Mod},
	{names: "div cociente", args: 2, text: "{0} OP {1}", loosest: token.Div},
	{names: "log logaritmo", args: 2, text: "log({0}) / log({1})", loosest: token.Slash},
	{names: "log2", args: 1, text: "log({0}) / log(2)", loosest: token.Slash},
	{names: "max maximo", args: 2, text: "{0} > {1} ? {0} : {1}", loosest: token.Question},
	{names: "min minimo", args: 2, text: "{0} < {1} ? {0} : {1}", loosest: token.Question},
	{names: "concat concatenar", args: 2, text: "{0} || {1}", loosest: token.Concat},
	{names: "azar random aleatorio rand randrange", args: 1, text: "entero(azar() * {0})", loosest: token.Name},
	{
		names: "azar random aleatorio rand randint", args: 2,
		text: "{0} + entero(azar() * ({1} - {0} + 1))", loosest: token.Plus,
	},
	{
		names: "round redon redondear redondeo", args: 1,
		text: "entero({0} + 0.5)", loosest: token.Name, caveat: diag.IfNotNegative,
	},
	{names: "floor piso suelo", args: 1, text: "entero({0})", loosest: token.Name, caveat: diag.IfNotNegative},
}

func (c *checker) call(e *tree.Call) {
	f := c.program.Builtin(e)
	if f != nil && f.Random {
		c.ask()
	}
	switch {
	case e.Callee != nil:
		c.callRoutine(e, c.routines[e.Callee])
		return
	case c.rules.Plus && c.options.Open: // an earlier entry may have defined it
		return
	case f == nil && c.rules.Plus:
		c.badCall(c.unknownFunction(e))
		for _, arg := range e.Args {
			c.handOn(arg)
		}
		c.show()
		return
	case f == nil:
		c.badCall(c.unknownFunction(e))
	case f.Op != value.Numeric:
		c.callPlus(e, f)
		return
	case len(e.Args) != len(f.Params):
		c.badCall(c.wrongCount(e, f))
	}
	for _, arg := range e.Args {
		c.operand(token.Name, e.Func, arg)
	}
}

// badCall reports a call that no run could make. It dooms its whole statement, even if that might skip it.
func (c *checker) badCall(d *diag.Diagnostic) {
	c.doom(c.current, d)
	c.mistyped = true
}

func (c *checker) unknownFunction(e *tree.Call) *diag.Diagnostic {
	name, key := c.shown(e.Func), spell.Bare(e.Key)
	if loop, inLoop := c.loopTestAt(e.Func); inLoop && key == "que" && len(e.Args) == 1 {
		return diag.QueBeforeTest.At(e.Func, name).Offer(diag.Remove(source.Span{Start: loop, End: e.Func.End}, name))
	}
	if c.rules.Plus {
		if d := c.unknownInTwin(e); d != nil {
			return d
		}
	}
	if f := c.formulaFor(key, len(e.Args)); f != nil {
		text, fixes := c.writeOut(e, f)
		if f.caveat.ES != "" || fixes == nil {
			return diag.FunctionAsRoughFormula.At(e.Func, name, text, cmp.Or(f.caveat, diag.IfStoredFirst))
		}
		return diag.FunctionAsFormula.At(e.Func, name, text).OfferEither(fixes...)
	}
	if c.hasNumber(e.Key) && len(e.Args) == 1 {
		return diag.VariableCalled.At(e.Func, name).Offer(diag.Insert(e.Func.End, " * ", "*").SafeIf(false))
	}
	near := c.nearestFunction(e.Key)
	if near == "" {
		return c.undefined(e)
	}
	f := c.program.Dialect.Function(near)
	if len(f.Params) != len(e.Args) {
		return diag.MisspeltFunction.At(e.Func, name, f.Signature(near))
	}
	return diag.MisspeltFunction.At(e.Func, name, near).Offer(diag.Replace(e.Func, near).SafeIf(key == near))
}

// loopTestAt reports whether a word comes straight after the WHILE or UNTIL of a loop, and where that ends.
func (c *checker) loopTestAt(word source.Span) (end int, is bool) {
	switch s := c.current.(type) {
	case *tree.While:
		return s.Open.End, s.Cond.Range().Start == word.Start
	case *tree.Repeat:
		return s.Close.End, s.Cond.Range().Start == word.Start
	}
	return 0, false
}

// hasNumber reports whether a name is that of a constant, or of a variable that is only given numbers.
func (c *checker) hasNumber(key string) bool {
	_, isConstant := c.program.Dialect.Constant(key)
	variable, exists := c.visible(key)
	return isConstant || exists && c.types[variable].types() == value.Number
}

func (c *checker) nearestFunction(key string) string {
	if near := functionHabits[key]; near != "" || otherFunction().MatchString(key) {
		return near
	}
	search := spell.For(key)
	for _, f := range c.program.Dialect.Functions() {
		for _, name := range f.Names {
			search.Try(name)
		}
	}
	return search.Best
}

// wrongCount explains a call with other arguments than its function takes. A comma between digits may be a
// decimal one or not, so no fix is safe.
func (c *checker) wrongCount(e *tree.Call, f *value.Function) *diag.Diagnostic {
	name := c.shown(e.Func)
	commas, number := c.decimalCommas(e)
	isDecimal := len(commas) > 0 && len(e.Args)-len(commas) == len(f.Params)
	point := diag.Fix{Title: diag.FixReplace.With(diag.Excerpt(number)), Edits: commas}
	known := c.formulaFor(e.Key, len(e.Args))
	if f.Op != value.Numeric {
		known = nil
	} else if c.rules.Plus && f.Random && len(e.Args) == 2 {
		whole := c.builtinName(value.RandomInt)
		return diag.ArgumentsAsFormula.At(e.Span, name, f.Takes(), whole+"(a, b)").OfferEither(diag.Replace(e.Func, whole))
	}
	// Nobody takes a root or a logarithm of 0, or with an index or a base such as 0, 05 or 1.
	onlyDecimal := strings.HasPrefix(number, "0.") || strings.Contains(number, ".0") || strings.HasSuffix(number, ".1")
	switch {
	case isDecimal && (known == nil || onlyDecimal):
		return diag.DecimalComma.At(c.roundComma(commas[0].Span), diag.Excerpt(number)).OfferEither(point)
	case known == nil:
		d := f.WrongCount(name, len(e.Args))
		d.Span = e.Span
		return d
	}
	text, fixes := c.writeOut(e, known)
	if !isDecimal {
		return diag.ArgumentsAsFormula.At(e.Span, name, f.Takes(), text).OfferEither(fixes...)
	}
	// A logarithm often has a base; a root with an index is rarer than a decimal comma.
	if e.Key == "log" {
		fixes = append(fixes, point)
	} else {
		fixes = slices.Insert(fixes, 0, point)
	}
	return diag.ArgumentsOrDecimal.At(e.Span, name, f.Takes(), text, diag.Excerpt(number)).OfferEither(fixes...)
}

// decimalCommas returns the edits that make a point of each comma between digits, and the first such number.
func (c *checker) decimalCommas(e *tree.Call) (edits []source.Edit, first string) {
	for i := 1; i < len(e.Args); i++ {
		comma := source.Span{Start: e.Args[i-1].Range().End, End: e.Args[i].Range().Start}
		if comma.End != comma.Start+1 {
			continue
		}
		whole, part, _ := strings.Cut(c.program.File.Slice(c.roundComma(comma)), ",")
		if strings.Trim(whole, digits) != "" || strings.Trim(part, digits) != "" {
			continue
		}
		if edits == nil {
			first = whole + "." + part
		}
		edits = append(edits, source.Edit{Span: comma, Text: "."})
	}
	return edits, first
}

const digits = "0123456789"

// roundComma returns a comma with the token on each side.
func (c *checker) roundComma(comma source.Span) source.Span {
	return c.program.TokenAt(comma.Start - 1).Span().Through(c.program.TokenAt(comma.End).Span())
}

// formulaFor returns the formula for a function, or nil if there is none that the dialect has the words for.
func (c *checker) formulaFor(key string, args int) *formula {
	for i, f := range formulas {
		lacksWord := f.loosest.IsOperatorWord() && c.program.Dialect.Spell(f.loosest) == ""
		if f.args == args && !lacksWord && slices.Contains(strings.Fields(f.names), key) {
			return &formulas[i]
		}
	}
	return nil
}

// writeOut returns a formula with a call's arguments, to be shown, and its fix if it can stand for the call.
func (c *checker) writeOut(e *tree.Call, f *formula) (shown string, fixes []diag.Fix) {
	d := c.program.Dialect
	template := strings.Replace(f.text, "OP", d.Spell(f.loosest), 1)
	if d.Spell(token.If) == "if" {
		template = strings.Replace(strings.Replace(template, "entero", "integer", 1), "azar", "random", 1)
	}
	if !c.canWriteOut(e, f) {
		return fillIn(template, func(i int, _ bool) string { return [...]string{"a", "b"}[i] }), nil
	}
	text := fillIn(template, func(i int, inBrackets bool) string {
		arg := c.program.File.Slice(e.Args[i].Range())
		if inBrackets || isPrimary(e.Args[i]) {
			return arg
		}
		return "(" + arg + ")"
	})
	if c.needsBrackets(e.Span, f.loosest) {
		text = "(" + text + ")"
	}
	return diag.Excerpt(text), []diag.Fix{spell.ReplaceSpaced(c.program.File.Text, e.Span, text)}
}

// fillIn puts the arguments into the text of a formula.
func fillIn(template string, arg func(i int, inBrackets bool) string) string {
	pieces := strings.Split(template, "{")
	text := pieces[0]
	for _, piece := range pieces[1:] {
		i, rest := int(piece[0]-'0'), piece[len("0}"):]
		text += arg(i, strings.HasSuffix(text, "(") && strings.HasPrefix(rest, ")")) + rest
	}
	return text
}

func isPrimary(e tree.Expr) bool {
	switch e.(type) {
	case *tree.Name, *tree.Number, *tree.String, *tree.Paren, *tree.Call, *tree.List, *tree.Index:
		return true
	}
	return false
}

// canWriteOut reports whether a formula would run each argument as often as it should, and lose no comment.
func (c *checker) canWriteOut(e *tree.Call, f *formula) bool {
	repeats := strings.Count(f.text, "{") > f.args
	if e.End-e.Start > longestRewritten || repeats && slices.ContainsFunc(e.Args, hasEffects) {
		return false
	}
	end, between := e.Func.End, ""
	for _, arg := range e.Args {
		between += c.program.File.Text[end:arg.Range().Start]
		end = arg.Range().End
	}
	return strings.Trim(between+c.program.File.Text[end:e.End], "(,) \t\r\n") == ""
}

// needsBrackets reports whether the operators around a span would take part of a formula that replaced it.
func (c *checker) needsBrackets(span source.Span, loosest token.Kind) bool {
	tokens := c.program.Tokens
	first, _ := slices.BinarySearchFunc(tokens, span.Start, func(t token.Token, at int) int { return int(t.Start) - at })
	before, after := tokens[max(first-1, 0)].Kind, c.program.TokenAt(span.End).Kind
	switch {
	case loosest == token.Name:
		return false
	case after == token.Power || after == token.Bang:
		return true
	case loosest == token.Power:
		return false
	case before == token.Power || before == token.Not || after == token.Question:
		return true
	case loosest == token.Question:
		return before.Precedence() > 0 || after.Precedence() > 0
	}
	return before.Precedence() >= loosest.Precedence() || after.Precedence() > loosest.Precedence()
}
