package flow

import (
	"slices"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file finds the test that keeps an index in range, when it comes after the index.

// checkGuards warns about "v[j] > x _y j >= 1", and its counterpart with OR.
func (c *checker) checkGuards(e *tree.Chain) {
	if e.End-e.Start > longestRewritten {
		return
	}
	for i, link := range e.Links {
		test, isChain := tree.Unparen(link.X).(*tree.Chain)
		if !isChain || len(test.Links) != 1 || !test.Links[0].Op.IsComparison() {
			continue
		}
		op := test.Links[0].Op
		if link.Op == token.Or {
			op = opposite[op]
		}
		name, limit := nameOf(test.First), test.Links[0].X
		if name == nil {
			name, limit, op = nameOf(limit), test.First, mirrored[op]
		}
		if name == nil {
			continue
		}
		at, element := c.firstIndexed(e, i, name)
		if element == nil || !c.keepsInRange(element, op, limit) {
			continue
		}
		d := diag.GuardAfterIndex.At(test.Span, c.shown(test.Span), c.shown(element.Span))
		if at == i && !hasEffects(e) {
			d.OfferEither(c.swap(operandAt(e, i).Range(), link.X.Range())...)
		}
		c.report(d)
		return
	}
}

// firstIndexed returns the first operand of a chain, up to one, that names a variable, and an element that
// it indexes with it. The element is nil if there is none.
func (c *checker) firstIndexed(e *tree.Chain, last int, name *tree.Name) (at int, element *tree.Index) {
	isSame := func(other *tree.Name) bool { return other != nil && other.Variable == name.Variable }
	for at < last && !slices.ContainsFunc(c.program.NamesIn(operandAt(e, at).Range()), isSame) {
		at++
	}
	tree.Inspect(operandAt(e, at), func(n tree.Node) bool {
		switch n := n.(type) {
		case *tree.Choice:
			return false
		case *tree.Chain: // it may have a guard of its own
			return n.Links[0].Op != token.And && n.Links[0].Op != token.Or
		case *tree.Index:
			if base, _ := offsetOf(n.Indexes[0]); element == nil && isSame(nameOf(base)) {
				element = n
			}
		}
		return true
	})
	return at, element
}

// keepsInRange reports whether an element is out of range whenever its index's variable fails a comparison.
func (c *checker) keepsInRange(element *tree.Index, op token.Kind, limit tree.Expr) bool {
	_, plus := offsetOf(element.Indexes[0])
	if number, isNumber := limit.(*tree.Number); isNumber {
		return op == token.GreaterEqual && number.Value+plus <= 1 || op == token.Greater && number.Value+plus <= 0
	}
	base, beyond := offsetOf(limit)
	if name := nameOf(base); name != nil && c.assignmentOf(c.before[name.Index]) != nil {
		if a := c.assignmentOf(c.before[name.Index]); a.Op == token.Assign {
			base = a.Value
		}
	}
	call, isCall := base.(*tree.Call)
	if !isCall || len(call.Args) != 1 || !c.samePlace(call.Args[0], element.X) {
		return false
	}
	if f := c.program.Builtin(call); f == nil || f.Op != value.Length {
		return false
	}
	return op == token.LessEqual && beyond+plus >= 0 || op == token.Less && beyond+plus >= 1
}
