package flow

import (
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// A checker makes the second walk, which finds the type of each expression and reports what cannot work.
type checker struct {
	*Info
	rules        *value.Rules
	unsetAtEntry map[*tree.Name]bool
	sureUntil    int // the offset after which a variable may have a value that the tree does not show
	current      tree.Stmt
	skippable    int  // how many enclosing operators may skip the current expression
	mistyped     bool // the current statement has a type error, so more would be echoes
	told         []told
	firstWrite   []*tree.Name // by variable
	effort       int          // how many more names may be compared in search of a suggestion
	written      tree.Expr    // all that the current statement writes
	candidates   []*tree.Name // assignments that get a hint if nothing reads them
}

func newChecker(info *Info, unsetAtEntry map[*tree.Name]bool, sureUntil int) *checker {
	p := info.program
	c := &checker{
		Info: info, rules: &p.Dialect.Rules, unsetAtEntry: unsetAtEntry, sureUntil: sureUntil, effort: suggestionEffort,
		told: make([]told, len(p.Variables)), firstWrite: make([]*tree.Name, len(p.Variables)),
	}
	c.candidates = make([]*tree.Name, 0, len(p.Names))
	for _, name := range p.Names {
		if name.Use&tree.Writes != 0 && c.firstWrite[name.Variable] == nil {
			c.firstWrite[name.Variable] = name
		}
	}
	return c
}

func (c *checker) mistype(d *diag.Diagnostic) {
	if !c.mistyped {
		c.fault(d, c.skippable > 0)
	}
	c.mistyped = true
}

func (c *checker) block(b *tree.Block) {
	for _, s := range b.Stmts {
		c.current, c.mistyped = s, false
		c.stmt(s)
	}
}

func (c *checker) stmt(s tree.Stmt) {
	switch s := s.(type) {
	case *tree.ExprStmt:
		c.expr(s.X)
	case *tree.Write:
		c.written = tree.Unparen(s.X)
		c.expr(s.X)
	case *tree.Read:
		c.write(s.Name)
	case *tree.Const:
		c.expr(s.Value)
		c.write(s.Name)
	case *tree.Place:
		c.operand(token.Place, s.Span, s.Row)
		c.operand(token.Place, s.Span, s.Column)
	case *tree.Style:
		c.operand(token.Style, s.Span, s.X)
	case *tree.Group:
		c.block(&s.Body)
	case *tree.If:
		c.condition(s.Cond)
		c.block(&s.Then)
		if s.Else != nil {
			c.block(s.Else)
		}
	case *tree.While:
		c.condition(s.Cond)
		c.block(&s.Body)
	case *tree.Repeat:
		c.block(&s.Body)
		c.current, c.mistyped = s, false
		c.condition(s.Cond)
	case *tree.For:
		c.bound(s, s.FromWord, s.From)
		c.bound(s, s.ToWord, s.To)
		if s.Step != nil {
			c.bound(s, s.StepWord, s.Step)
		}
		c.write(s.Counter)
		c.block(&s.Body)
	case *tree.Switch:
		c.switchStmt(s)
	}
}

// bound checks one of a FOR's three numbers, which people who know C write as "i = 1", "i <= n" and "i++".
func (c *checker) bound(s *tree.For, word source.Span, e tree.Expr) {
	var name *tree.Name
	var right string
	switch e := tree.Unparen(e).(type) {
	case *tree.Chain:
		if link := e.Links[0]; len(e.Links) == 1 && link.Op.IsComparison() {
			name, _ = e.First.(*tree.Name)
			right = c.shown(link.X.Range()) + lastInside[link.Op]
		}
	case *tree.Increment:
		if word == s.StepWord {
			name, right = e.Name, map[token.Kind]string{token.Inc: "1", token.Dec: "-1"}[e.Op]
		}
	}
	isCounter := name != nil && s.Counter != nil && name.Variable == s.Counter.Variable
	if !isCounter || name.Use&tree.Unsure != 0 {
		c.operand(token.For, s.Open, e)
		return
	}
	before := c.defs[c.before[name.Index]].state
	valueless := before&(variable|constant|unsure) == 0 && name.Start < c.sureUntil
	d := diag.CounterInHeader.At(e.Range(), c.shown(word), right)
	if valueless || yields(tree.Unparen(e), c.rules).lacks(value.Number) {
		d.Severity = diag.Error
		c.mistype(d)
	} else {
		c.report(d)
	}
}

// lastInside is what turns the limit of a strict comparison into the last whole number that passes it.
var lastInside = map[token.Kind]string{token.Less: " - 1", token.Greater: " + 1"}

func (c *checker) switchStmt(s *tree.Switch) {
	subject := c.expr(s.Subject)
	for i, arm := range s.Arms {
		if arm.Label == nil {
			continue
		}
		// A literal is checked before any arm is chosen; any other label, only if those before it do not match.
		skippable := btoi(i > 0 && !tree.IsLiteral(arm.Label))
		c.skippable += skippable
		if label := c.expr(arm.Label); label&unsure == 0 && label&anyType != 0 && subject.lacks(label.types()) {
			c.mistype(diag.LabelType.At(arm.Label.Range(), c.shown(tree.Unparen(s.Subject).Range()),
				subject.types().Phrase(), label.types().Phrase()))
		}
		c.skippable -= skippable
	}
	for _, arm := range s.Arms {
		c.block(&arm.Body)
	}
}

func (c *checker) condition(e tree.Expr) {
	if s := c.expr(e); s.lacks(value.Number|value.Logical) && !c.mistyped {
		span := tree.Unparen(e).Range()
		c.report(diag.StringCondition.At(span, c.shown(span)))
	}
}

// operand checks an expression that an operator, a function or a statement takes.
func (c *checker) operand(op token.Kind, word source.Span, e tree.Expr) {
	if s := c.expr(e); s.lacks(value.Wants(op)) {
		c.wrongOperand(op, word, e.Range(), s)
	}
}

func (c *checker) wrongOperand(op token.Kind, word, operand source.Span, s state) *diag.Diagnostic {
	if op == token.Place || op == token.Style {
		word = c.program.TokenAt(word.Start).Span()
	}
	d := value.WrongOperand(op, c.shown(word), c.shown(operand), s.types(), s.types().Phrase())
	d.Span = operand
	c.mistype(d)
	return d
}

func (c *checker) expr(e tree.Expr) state {
	switch e := e.(type) {
	case *tree.Name:
		return c.read(e)
	case *tree.Paren:
		return c.expr(e.X)
	case *tree.Unary:
		if e.Op == token.Not {
			c.condition(e.X)
		} else {
			c.operand(e.Op, e.OpSpan, e.X)
		}
	case *tree.Chain:
		c.chain(e)
	case *tree.Choice:
		c.condition(e.Cond)
		c.skippable++
		either := c.expr(e.Then) | c.expr(e.Else)
		c.skippable--
		return either
	case *tree.Assign:
		c.candidates = append(c.candidates, e.Name)
		if e.Op == token.Assign {
			s := c.expr(e.Value)
			c.write(e.Name)
			return s
		}
		c.operand(e.Op, e.OpSpan, e.Name)
		c.operand(e.Op, e.OpSpan, e.Value)
		c.write(e.Name)
	case *tree.Increment:
		c.operand(e.Op, e.OpSpan, e.Name)
		c.write(e.Name)
	case *tree.Call:
		c.call(e)
	}
	return yields(e, c.rules)
}

func (c *checker) chain(e *tree.Chain) {
	switch op := e.Links[0].Op; {
	case op == token.And || op == token.Or:
		c.condition(e.First)
		c.skippable++
		for _, link := range e.Links {
			c.condition(link.X)
		}
		c.skippable--
	case op.IsComparison():
		c.comparisons(e)
	default:
		left, last := c.expr(e.First), e.First
		for _, link := range e.Links {
			right, wants := c.expr(link.X), value.Wants(link.Op)
			switch {
			case !left.lacks(wants) && !right.lacks(wants):
			case link.Op == token.Concat && isTest(last) && isTest(link.X):
				c.concatForOr(link.OpSpan)
			case left.lacks(wants):
				d := c.wrongOperand(link.Op, link.OpSpan, e.Through(last.Range()), left)
				if d.From(diag.PlusOnString) && right.types() == value.String {
					d.Offer(diag.Replace(link.OpSpan, "||").SafeIf(false))
				}
			default:
				c.wrongOperand(link.Op, link.OpSpan, link.X.Range(), right)
			}
			left, last = resultOf(link.Op, c.rules), link.X
		}
	}
}

func isTest(e tree.Expr) bool {
	chain, ok := tree.Unparen(e).(*tree.Chain)
	return ok && chain.Links[0].Op.Precedence() > 0 && chain.Links[0].Op.Precedence() <= token.Equal.Precedence()
}

func (c *checker) concatForOr(op source.Span) {
	or := c.program.Dialect.Spell(token.Or)
	c.mistype(diag.ConcatForOr.At(op, or).Offer(diag.Replace(op, or).SafeIf(false)))
}

func (c *checker) comparisons(e *tree.Chain) {
	left, last := c.expr(e.First), e.First
	for i, link := range e.Links {
		// "a > 1 || b > 2"
		if inner, ok := link.X.(*tree.Chain); ok && i+1 < len(e.Links) && inner.Links[0].Op == token.Concat {
			if _, isNumber := inner.First.(*tree.Number); isNumber {
				c.concatForOr(inner.Links[0].OpSpan)
			}
		}
		right, leftSpan := c.expr(link.X), e.Through(last.Range())
		mismatch := right&unsure == 0 && right&anyType != 0 && left.lacks(right.types())
		switch d := c.misreading(e, i); {
		case d != nil && mismatch:
			d.Severity = diag.Error
			c.mistype(d)
		case d != nil && !c.mistyped:
			c.report(d)
		case mismatch:
			c.mistype(diag.CompareTypes.At(leftSpan.Through(link.X.Range()),
				c.shown(leftSpan), left.types().Phrase(), c.shown(link.X.Range()), right.types().Phrase()))
		}
		left, last = resultOf(link.Op, c.rules), link.X
	}
}

// misreading returns the warning for a comparison that does not group as it seems to, or nil.
func (c *checker) misreading(e *tree.Chain, i int) *diag.Diagnostic {
	link := e.Links[i]
	if _, isBool := link.X.(*tree.Bool); isBool {
		return nil
	}
	if not, ok := e.First.(*tree.Unary); ok && i == 0 && not.Op == token.Not {
		word, inner := c.shown(not.OpSpan), not.X.Range().Through(link.X.Range())
		return diag.NotBindsTighter.At(e.Through(inner), word, c.shown(not.X.Range()), word+" ("+c.shown(inner)+")").
			Offer(diag.Fix{Title: diag.FixBrackets, Edits: []source.Edit{
				{Span: source.At(inner.Start), Text: "("}, {Span: source.At(inner.End), Text: ")"},
			}})
	}
	if i != 1 {
		return nil
	}
	middle := e.Links[0].X.Range()
	joined := " " + c.program.Dialect.Spell(token.And) + " " + c.program.File.Slice(middle)
	better := c.shown(e.Through(middle)) + diag.Excerpt(joined) + " " + c.shown(link.OpSpan.Through(link.X.Range()))
	return diag.ChainedComparison.At(e.Through(link.X.Range()), better).
		Offer(diag.Fix{
			Title: diag.FixReplace.With(better), Edits: []source.Edit{{Span: source.At(middle.End), Text: joined}},
		})
}

func (c *checker) call(e *tree.Call) {
	i := value.FindFunction(e.Key)
	switch {
	case i < 0:
		c.badCall(c.unknownFunction(e))
	case len(e.Args) != len(value.Functions[i].Params):
		d := value.Functions[i].WrongCount(c.shown(e.Func), len(e.Args))
		d.Span = e.Span
		if comma, ok := decimalComma(e, c.program.File); ok && len(value.Functions[i].Params) == 1 {
			number := c.shown(e.Args[0].Range()) + "." + c.shown(e.Args[1].Range())
			d = diag.DecimalComma.At(e.Args[0].Range().Through(e.Args[1].Range()), number).
				Offer(diag.Replace(comma, "."))
		}
		c.badCall(d)
	}
	for _, arg := range e.Args {
		c.operand(token.Name, e.Func, arg)
	}
}

// badCall reports a call that no run could make. It dooms its whole statement, even if that might skip it.
func (c *checker) badCall(d *diag.Diagnostic) {
	c.report(d)
	c.doom(c.current, d)
	c.mistyped = true
}

// decimalComma finds the comma in a call such as "raiz(2,5)".
func decimalComma(e *tree.Call, file *source.File) (source.Span, bool) {
	if len(e.Args) != 2 {
		return source.Span{}, false
	}
	whole, first := e.Args[0].(*tree.Number)
	part, second := e.Args[1].(*tree.Number)
	oneCommaApart := first && second && whole.End+1 == part.Start
	if !oneCommaApart || strings.ContainsAny(file.Slice(whole.Through(part.Span)), ".eE") {
		return source.Span{}, false
	}
	return source.Span{Start: whole.End, End: part.Start}, true
}
