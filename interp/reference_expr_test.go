package interp_test

import (
	"math"

	"example.com/ipe/internal/crmath"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file has the expressions of the reference evaluator.

func truth(v any) bool {
	require(!is[list](v))
	x, isNumber := v.(float64)
	return v == true || isNumber && x != 0
}

func (r *reference) logical(b bool) any {
	if r.Dialect.NumericLogic {
		return map[bool]float64{true: 1}[b]
	}
	return b
}

func (r *reference) number(e tree.Expr) float64 { return as[float64](r.eval(e)) }

func (r *reference) eval(e tree.Expr) any {
	switch e := e.(type) {
	case *tree.Name:
		return r.variable(r.key(e))
	case *tree.List:
		items := list{}
		for _, item := range e.Items {
			items = append(items, r.eval(item))
		}
		return items
	case *tree.Index:
		v := r.eval(e.X)
		for _, index := range e.Indexes {
			v = element(v, r.eval(index))
		}
		return v
	case *tree.Number:
		return e.Value
	case *tree.String:
		return e.Value
	case *tree.Bool:
		return r.logical(e.Value)
	case *tree.Paren:
		return r.eval(e.X)
	case *tree.Choice:
		if truth(r.eval(e.Cond)) {
			return r.eval(e.Then)
		}
		return r.eval(e.Else)
	case *tree.Assign:
		target := r.place(e.Target())
		if e.Op == token.Assign {
			return r.store(target, r.eval(e.Value))
		}
		return r.store(target, r.apply(e.Op.Applies(), r.load(target), e.Value))
	case *tree.Increment:
		target := r.place(e.Target())
		old := r.load(target)
		changed := r.store(target, r.apply(e.Op.Applies(), old, &tree.Number{Value: 1}))
		if e.Prefix() {
			return changed
		}
		return old
	case *tree.Chain:
		v := r.eval(e.First)
		for _, link := range e.Links {
			v = r.apply(link.Op, v, link.X)
		}
		return v
	case *tree.Call:
		result := r.call(e)
		require(result != nil)
		return result
	}
	return r.unary(e.(*tree.Unary))
}

func (r *reference) unary(e *tree.Unary) any {
	if e.Op == token.Not {
		return r.logical(!truth(r.eval(e.X)))
	}
	x := r.number(e.X)
	if e.Op != token.Bang {
		return map[token.Kind]float64{token.Plus: x, token.Minus: -x}[e.Op]
	}
	require(x >= 0 && x == math.Floor(x))
	product := 1.0
	for i := 2.0; i <= x && i < 200; i++ {
		product *= i
	}
	return product
}

func (r *reference) apply(op token.Kind, left any, right tree.Expr) any {
	switch {
	case op == token.And:
		return r.logical(truth(left) && truth(r.eval(right)))
	case op == token.Or:
		return r.logical(truth(left) || truth(r.eval(right)))
	case op == token.Concat:
		return r.join(left, r.eval(right))
	case op.IsComparison():
		return r.logical(r.compare(op, left, r.eval(right)))
	}
	y := r.number(right)
	x := as[float64](left)
	switch op {
	case token.Slash, token.Div:
		require(y != 0)
	case token.Mod:
		require(math.Trunc(y) != 0)
	case token.Power:
		require((x >= 0 || x != x || y == math.Trunc(y)) && (x != 0 || y >= 0 || y != y))
	}
	return map[token.Kind]float64{
		token.Plus: x + y, token.Minus: x - y, token.Star: x * y, token.Slash: x / y, token.Div: math.Trunc(x/y) + 0,
		token.Mod: math.Mod(math.Trunc(x), math.Trunc(y)) + 0, token.Power: crmath.Pow(x, y),
	}[op]
}

func (r *reference) compare(op token.Kind, left, right any) bool {
	var less, greater, equal, near bool
	switch x := left.(type) {
	case float64:
		y := as[float64](right)
		less, greater, equal, near = x < y, x > y, x == y, math.Abs(x-y) < r.Dialect.Tolerance
	case string:
		y := as[string](right)
		less, greater, equal = x < y, x > y, x == y
	case list:
		require(op == token.Equal || op == token.NotEqual)
		equal = r.same(x, as[list](right))
	case bool:
		y := as[bool](right)
		less, greater, equal = !x && y, x && !y, x == y
	}
	return map[token.Kind]bool{
		token.Less: less, token.LessEqual: less || equal, token.Greater: greater, token.GreaterEqual: greater || equal,
		token.Equal: equal || near, token.NotEqual: !equal && !near,
	}[op]
}
