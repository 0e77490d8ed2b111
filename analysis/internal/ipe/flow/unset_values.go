package flow

import (
	"cmp"
	"math"

	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file follows expressions for the search of unset_paths.go.

// An operand is one side of a comparison.
type operand struct {
	extent
	name   *tree.Name // the variable that has this value, or nil
	counts bool       // it is a variable, or a bound of a FOR: two of those are taken to be whole if one is
}

// detach keeps only the value of an operand whose variable may change before it is compared.
func (x *operand) detach() { x.name, x.copyOf = nil, 0 }

func (p *unsetPaths) operand(e tree.Expr, w world) (operand, world) {
	x, w := p.expr(e, w)
	return operand{x, nameOf(e), nameOf(e) != nil}, w
}

// operands follows the expressions that a node holds, for their effects.
func (p *unsetPaths) operands(n tree.Node, w world) world {
	tree.Children(n, func(child tree.Node) {
		if e, isExpr := child.(tree.Expr); isExpr {
			_, w = p.expr(e, w)
		}
	})
	return w
}

func (p *unsetPaths) expr(e tree.Expr, w world) (extent, world) {
	if !p.goesOn(w) {
		return anything, nil
	}
	switch e := tree.Unparen(e).(type) {
	case *tree.Name:
		return p.read(e, w), w
	case *tree.Number:
		return exactly(value.Num(e.Value)), w
	case *tree.String:
		return exactly(value.Str(e.Value)), w
	case *tree.Bool:
		return exactly(p.program.Dialect.Bool(e.Value)), w
	case *tree.Unary:
		if e.Op == token.Not {
			return p.truth(e, w)
		}
		if e.Op == token.Minus {
			x, w := p.expr(e.X, w)
			return x.negated(), w
		}
	case *tree.Chain:
		if isTest(e) {
			return p.truth(e, w)
		}
		x, w := p.expr(e.First, w)
		for _, link := range e.Links {
			var y extent
			y, w = p.expr(link.X, w)
			x = p.apply(link.Op, x, y)
		}
		return x, w
	case *tree.Choice:
		yes, no := p.split(e.Cond, w)
		x, yes := p.expr(e.Then, yes)
		y, no := p.expr(e.Else, no)
		return either(x, yes, y, no)
	case *tree.Call:
		return anything, p.call(e, w)
	case *tree.Assign:
		if e.Element != nil {
			break
		}
		if e.Op == token.Assign {
			x, w := p.expr(e.Value, w)
			return x, p.set(e.Name, x, w)
		}
		old := p.read(e.Name, w)
		x, w := p.expr(e.Value, w)
		x = p.apply(e.Op.Applies(), old, x)
		return x, p.set(e.Name, x, w)
	case *tree.Increment:
		if e.Element != nil {
			break
		}
		old := p.read(e.Name, w)
		updated := p.apply(e.Op.Applies(), old, between(1, 1))
		old.copyOf = 0
		if e.Prefix() {
			old = updated
		}
		return old, p.set(e.Name, updated, w)
	}
	return anything, p.operands(tree.Unparen(e), w)
}

// call follows the arguments, and then what is stored in those that are passed by reference.
func (p *unsetPaths) call(e *tree.Call, w world) world {
	w = p.operands(e, w)
	for _, arg := range e.Args {
		name, isName := arg.(*tree.Name)
		switch {
		case !isName || w == nil:
		case p.effectOf(name) == replaced:
			w = p.set(name, anything, w)
		case p.effectOf(name) != untouched:
			p.forget(name, w)
		}
	}
	return w
}

func (p *unsetPaths) read(name *tree.Name, w world) extent {
	if name.Variable == p.sought {
		p.reached[name] = true
		return anything
	}
	if known := p.constants[p.defs[p.before[name.Index]].known]; known.level != unknown {
		return exactly(known.Value)
	}
	x := w.get(name.Variable)
	x.copyOf = cmp.Or(x.copyOf, name.Variable+1)
	return x
}

func (p *unsetPaths) apply(op token.Kind, x, y extent) extent {
	switch {
	case op == token.Plus:
		return x.plus(y)
	case op == token.Minus:
		return x.plus(y.negated())
	case op == token.Concat || !x.isPoint() || !y.isPoint():
		return anything
	}
	result, err := p.program.Dialect.Arithmetic(op, x.low, y.low)
	if err != nil {
		return anything
	}
	return between(result, result)
}

// either joins two paths, each with its value.
func either(x extent, xWorld world, y extent, yWorld world) (extent, world) {
	switch {
	case xWorld == nil:
		return y, yWorld
	case yWorld == nil:
		return x, xWorld
	}
	return x.or(y), xWorld.or(yWorld)
}

// truth returns the value of a condition.
func (p *unsetPaths) truth(e tree.Expr, w world) (extent, world) {
	yes, no := p.split(e, w)
	return either(between(1, 1), yes, between(0, 0), no)
}

// split returns the paths on which a condition holds, and those on which it does not.
func (p *unsetPaths) split(e tree.Expr, w world) (yes, no world) {
	if !p.goesOn(w) {
		return nil, nil
	}
	switch e := tree.Unparen(e).(type) {
	case *tree.Unary:
		if e.Op == token.Not {
			no, yes = p.split(e.X, w)
			return yes, no
		}
	case *tree.Chain:
		if op := e.Links[0].Op; op == token.And || op == token.Or {
			return p.splitLogical(e, w)
		} else if op.IsComparison() {
			return p.splitComparisons(e, w)
		}
	}
	x, w := p.operand(e, w)
	return p.compare(x, token.NotEqual, operand{extent: between(0, 0)}, w)
}

func (p *unsetPaths) splitLogical(e *tree.Chain, w world) (yes, no world) {
	yes, no = p.split(e.First, w)
	for _, link := range e.Links {
		var settled world
		if link.Op == token.And {
			yes, settled = p.split(link.X, yes)
			no = no.or(settled)
		} else {
			settled, no = p.split(link.X, no)
			yes = yes.or(settled)
		}
	}
	return yes, no
}

func (p *unsetPaths) splitComparisons(e *tree.Chain, w world) (yes, no world) {
	if len(e.Links) > 1 {
		w = p.operands(e, w)
		return w, p.clone(w)
	}
	link := e.Links[0]
	x, w := p.operand(e.First, w)
	y, w := p.operand(link.X, w)
	if p.assignsIn(link.X.Range()) {
		x.detach()
	}
	return p.compare(x, link.Op, y, w)
}

func (p *unsetPaths) compare(x operand, op token.Kind, y operand, w world) (yes, no world) {
	var a, b value.Value
	switch {
	case x.isText && y.isText:
		a, b = value.Str(x.text), value.Str(y.text)
	case x.isPoint() && y.isPoint():
		a, b = value.Num(x.low), value.Num(y.low)
	case x.copyOf != 0 && x.copyOf == y.copyOf:
		a, b = value.Num(0), value.Num(0)
	default:
		other := p.clone(w)
		return p.assume(x, op, y, w), p.assume(x, opposite[op], y, other)
	}
	if p.program.Dialect.Compare(op, a, b) {
		return w, nil
	}
	return nil, w
}

// assume returns the paths on which a comparison holds.
func (p *unsetPaths) assume(x operand, op token.Kind, y operand, w world) world {
	narrow := func(x operand, op token.Kind, y operand) {
		isCount := x.counts && y.counts && y.isPoint() && y.low == math.Trunc(y.low)
		narrowed := x.where(op, y.extent, isCount)
		switch {
		case narrowed.isEmpty():
			w = nil
		case w != nil && x.name != nil && x.name.Variable != p.sought:
			w[x.name.Variable] = narrowed
		}
	}
	narrow(x, op, y)
	narrow(y, mirrored[op], x)
	return w
}
