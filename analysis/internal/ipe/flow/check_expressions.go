package flow

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file finds the types of expressions, and checks those of their operands.

func (c *checker) condition(e tree.Expr) {
	s, span := c.expr(e), tree.Unparen(e).Range()
	list, isLiteral := tree.Unparen(e).(*tree.List)
	switch {
	case c.mistyped:
	case s.isText():
		c.report(diag.StringCondition.At(span, c.shown(span)))
	case isLiteral && len(list.Items) == 1:
		c.mistype(c.squareGrouping(list))
	case s.isList():
		c.mistype(diag.ListAsCondition.At(span, c.shown(span)))
	}
}

// operand checks an expression that an operator, a function or a statement takes.
func (c *checker) operand(op token.Kind, word source.Span, e tree.Expr) {
	if s := c.expr(e); s.lacks(value.Wants(op)) {
		c.wrongOperand(op, word, e, s)
	}
}

func (c *checker) wrongOperand(op token.Kind, word source.Span, operand tree.Node, s state) {
	if c.mistyped || value.Wants(op) == value.Number && c.explainTextRead(operand) {
		return
	}
	if s.isList() && c.explainListOperand(op, word, operand) {
		return
	}
	if op == token.Place || op == token.Style {
		word = c.program.TokenAt(word.Start).Span()
	}
	d := value.WrongOperand(op, c.shown(word), c.shown(operand.Range()), s.types(), s.types().Phrase())
	if c.rules.Plus && d.From(diag.PlusOnMixed) {
		d = diag.PlusOnTextInTwin.New(c.shown(word), c.shown(operand.Range()), c.builtinName(value.ToNumber))
	}
	if e, isElement := operand.(*tree.Index); isElement && c.rules.Plus && s.isText() && c.mayBeDigits(op, e) {
		if op == token.PlusAssign {
			d = diag.TextInSum.New(c.shown(e.Span), c.builtinName(value.ToNumber), c.shown(word))
		}
		d.Offer(c.toNumbers([]tree.Expr{e}))
	}
	d.Span = operand.Range()
	c.mistype(c.blameCaller(d, operand))
}

// typeOf is expr with no report, for a look ahead.
func (c *checker) typeOf(e tree.Expr) state {
	switch e := tree.Unparen(e).(type) {
	case *tree.Name:
		return c.defs[c.before[e.Index]].state
	case *tree.Choice:
		return c.typeOf(e.Then) | c.typeOf(e.Else)
	case *tree.Assign:
		if e.Element == nil {
			return c.defs[c.after[e.Name.Index]].state
		}
		if e.Op == token.Assign {
			return c.typeOf(e.Value)
		}
	}
	return c.yields(tree.Unparen(e))
}

func (c *checker) expr(e tree.Expr) state {
	switch e := e.(type) {
	case *tree.Name:
		s := c.read(e)
		return s | unsure&onlyIf(c.readOver[e.Variable])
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
	case *tree.List:
		c.list(e)
	case *tree.Index:
		return c.index(e, false)
	case *tree.Assign:
		if e.Element != nil {
			c.changeElement(e.Element, e.Op, e.OpSpan, e.Value)
			return c.typeOf(e)
		}
		c.candidates = append(c.candidates, e.Name)
		c.checkProduct(e)
		if e.Op == token.Assign {
			s := c.expr(e.Value)
			c.write(e.Name)
			return s
		}
		c.checkAppend(e)
		c.operand(e.Op, e.OpSpan, e.Name)
		c.operand(e.Op, e.OpSpan, e.Value)
		c.write(e.Name)
	case *tree.Increment:
		if e.Element != nil {
			c.changeElement(e.Element, e.Op, e.OpSpan, nil)
			break
		}
		c.operand(e.Op, e.OpSpan, e.Name)
		c.write(e.Name)
	case *tree.Call:
		c.call(e)
	}
	return c.yields(e)
}

func (c *checker) chain(e *tree.Chain) {
	switch op := e.Links[0].Op; {
	case op == token.And || op == token.Or:
		if c.rules.Plus {
			c.checkGuards(e)
		}
		c.condition(e.First)
		c.skippable++
		for _, link := range e.Links {
			c.condition(link.X)
		}
		c.skippable--
	case op.IsComparison():
		c.comparisons(e)
	default:
		c.arithmetic(e)
	}
}

func (c *checker) arithmetic(e *tree.Chain) {
	left := c.expr(e.First)
	for i, link := range e.Links {
		right, wants := c.expr(link.X), value.Wants(link.Op)
		if link.Op == token.Concat && c.rules.Plus {
			left = c.joined(e, i, left, right)
			continue
		}
		c.checkPercentage(operandAt(e, i), link)
		switch {
		case c.mistyped || !left.lacks(wants) && !right.lacks(wants):
		case link.Op == token.Concat && isTest(operandAt(e, i)) && isTest(link.X):
			c.concatForOr(signsOf(e, token.Concat))
		case c.rules.Plus && c.explainPython(e, i, left, right):
		case c.explainJoin(e):
		case !left.lacks(wants):
			c.wrongOperand(link.Op, link.OpSpan, link.X, right)
		case i == 0:
			c.wrongOperand(link.Op, link.OpSpan, e.First, left)
		default:
			c.wrongOperand(link.Op, link.OpSpan, e.Through(operandAt(e, i).Range()), left)
		}
		left = resultOf(link.Op, c.rules)
	}
}

// operandAt returns what is on the left of a chain's link or, past them all, its last operand.
func operandAt(e *tree.Chain, i int) tree.Expr {
	if i == 0 {
		return e.First
	}
	return e.Links[i-1].X
}

// signsOf returns where a chain has an operator.
func signsOf(e *tree.Chain, op token.Kind) (signs []source.Span) {
	for _, link := range e.Links {
		if link.Op == op {
			signs = append(signs, link.OpSpan)
		}
	}
	return signs
}

// hasEffects reports whether it matters how many times an expression runs.
func hasEffects(e tree.Expr) (found bool) {
	tree.Inspect(e, func(n tree.Node) bool {
		switch n := n.(type) {
		case *tree.Assign, *tree.Increment:
			found = true
		case *tree.Call:
			f := value.FindPlusFunction(n.Key)
			if i := value.FindFunction(n.Key); i >= 0 {
				f = value.Functions[i]
			}
			found = found || n.Callee != nil || f == nil || f.Random || f.ByRef
		}
		return !found
	})
	return found
}
