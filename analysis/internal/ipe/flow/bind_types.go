package flow

import (
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file gives definitions the types of the expressions that they come from.

// typeFrom gives a definition the types of an expression that has been bound.
func (b *binder) typeFrom(id int32, e tree.Expr) {
	switch e := e.(type) {
	case *tree.Paren:
		b.typeFrom(id, e.X)
	case *tree.Choice:
		b.typeFrom(id, e.Then)
		b.typeFrom(id, e.Else)
	case *tree.Name:
		b.link(b.before[e.Index], id, copies)
	case *tree.Assign:
		switch {
		case e.Element == nil:
			b.link(b.after[e.Name.Index], id, copies)
		case e.Op == token.Assign:
			b.typeFrom(id, e.Value)
		default:
			b.defs[id].state |= state(value.Number)
		}
	default:
		if from, isComputed := b.computedDef(e); isComputed {
			b.link(from, id, copies)
		} else {
			b.defs[id].state |= b.yields(e)
		}
	}
}

// computedDef returns the definition of an expression whose type depends on what is in it.
func (info *Info) computedDef(e tree.Expr) (id int32, isComputed bool) {
	switch e := e.(type) {
	case *tree.Number, *tree.String, *tree.Bool:
		return 0, false
	case *tree.Chain:
		if e.Links[len(e.Links)-1].Op.IsComparison() {
			return 0, false
		}
	}
	id, isComputed = info.computed[e]
	return id, isComputed
}

// yields returns the type of an expression that does not just pass on the value of another. If it is
// computed, that is known only once the states have spread.
func (info *Info) yields(e tree.Expr) state {
	if id, isComputed := info.computedDef(e); isComputed {
		return info.defs[id].state
	}
	op, rules := token.Plus, &info.program.Dialect.Rules
	switch e := e.(type) {
	case *tree.Call:
		if rules.Plus {
			return builtinResult(info.program.Builtin(e), rules)
		}
	case *tree.BadExpr:
		return unsure
	case *tree.String:
		op = token.Concat
	case *tree.Bool:
		op = token.Not
	case *tree.Unary:
		op = e.Op
	case *tree.Chain:
		op = e.Links[len(e.Links)-1].Op
	}
	return resultOf(op, rules)
}

func builtinResult(f *value.Function, rules *value.Rules) state {
	switch {
	case f == nil || f.Result() == 0 || f.Result() == value.List:
		return unsure
	case f.Result() == value.Logical:
		return state(rules.TruthType())
	}
	return state(f.Result())
}

func resultOf(op token.Kind, rules *value.Rules) state {
	isLogical := op == token.And || op == token.Or || op == token.Not
	switch {
	case op == token.Concat:
		return state(value.String)
	case op.IsComparison() || isLogical:
		return state(rules.TruthType())
	}
	return state(value.Number)
}
