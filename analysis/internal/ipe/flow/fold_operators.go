package flow

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file folds operators, and follows the operands that they may skip.

func (b *binder) unary(e *tree.Unary) fact {
	x := b.expr(e.X)
	switch {
	case e.Op == token.Not && x.level != unknown:
		x.Value = b.rules.Bool(!x.Truth())
	case x.Type != value.Number:
		return fact{}
	case e.Op == token.Minus:
		x.Num = -x.Num
	case e.Op == token.Bang:
		var err *diag.Diagnostic
		x.Num, err = b.rules.Factorial(x.Num)
		if b.fails(err, e.Span) {
			return fact{}
		}
	}
	return x
}

// binary folds an operator that evaluates both sides. The span holds the left one.
func (b *binder) binary(link tree.Link, x, y fact, left source.Span) fact {
	if y.level == unknown {
		return fact{}
	}
	level := min(x.level, y.level)
	switch op := link.Op; {
	case y.Type == value.Number && value.IsZeroDivisor(op, y.Num):
		b.fails(b.rules.DivisionByZero(b.shown(left), y.Num), link.X.Range())
	case x.Type != y.Type: // in a twin, "||" would make text of one, which is not followed
	case op.IsComparison():
		return fact{Value: b.rules.Bool(b.rules.Compare(op, x.Value, y.Value)), level: level}
	case op == token.Concat:
		if x.Type == value.String && len(x.Str)+len(y.Str) <= longestFolded {
			return fact{Value: value.Str(x.Str + y.Str), level: level}
		}
	case x.Type == value.Number:
		result, err := b.rules.Arithmetic(op, x.Num, y.Num)
		if err == nil {
			return fact{Value: value.Num(result), level: level}
		}
		b.fails(err, left.Through(link.X.Range()))
	}
	return fact{}
}

func (b *binder) logical(e *tree.Chain) fact {
	decisive := e.Links[0].Op == token.Or
	x := b.expr(e.First)
	b.enterExpr(e.Span)
	for _, link := range e.Links {
		f, live := b.fork(), !x.is(decisive)
		b.ruleOutUnless(live, link.X.Range())
		y := b.expr(link.X)
		b.joinOptional(f, live)
		if _, isNumber := link.X.(*tree.Number); isNumber && x.level == unknown && !b.trial {
			// "x = 1 _o 2"
			b.report(diag.ConstantOperand.At(link.X.Range(), b.shown(link.X.Range()), b.rules.Word(y.Truth()),
				b.shown(link.OpSpan)))
		}
		switch {
		case x.is(decisive):
			x = x.atMost(max(y.level, followed))
		case x.level != unknown || y.is(decisive):
			x = y.atMost(max(x.level, followed))
		}
	}
	b.leaveExpr()
	if x.level == unknown {
		return fact{}
	}
	return fact{Value: b.rules.Bool(x.Truth()), level: x.level}
}

// enterExpr starts the part of an expression that may be skipped; leaveExpr ends it.
func (b *binder) enterExpr(span source.Span) {
	b.skippable++
	b.enter(span)
}

func (b *binder) leaveExpr() {
	b.skippable--
	b.leave()
}

func (b *binder) choice(e *tree.Choice) fact {
	cond := b.expr(e.Cond)
	b.enterExpr(e.Span)
	f := b.fork()
	branch := func(e tree.Expr, live bool) fact {
		b.ruleOutUnless(live, e.Range())
		result := b.expr(e)
		b.endBranch(&f, live)
		return result
	}
	yes := branch(e.Then, !cond.is(false))
	no := branch(e.Else, !cond.is(true))
	b.join(f)
	b.leaveExpr()
	switch {
	case cond.level == unknown:
		return fact{}
	case cond.Truth():
		return yes.atMost(cond.level)
	}
	return no.atMost(cond.level)
}
