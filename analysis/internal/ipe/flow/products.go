package flow

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file is about the first value of a product, which beginners take to be 0, as a sum's is.

// originOf tells whether an assignment gives a plain 0, or multiplies its variable by something.
func originOf(e *tree.Assign) origin {
	if e.Element != nil {
		return 0
	}
	if e.Op == token.Assign {
		if n, isNumber := e.Value.(*tree.Number); isNumber && n.Value == 0 {
			return zeroed
		}
	}
	if factorOf(e) != nil {
		return multiplied
	}
	return 0
}

// factorOf returns the mention by which an assignment multiplies its own variable, or nil.
func factorOf(e *tree.Assign) *tree.Name {
	if e.Op != token.Assign {
		if e.Op.Applies() == token.Star {
			return e.Name
		}
		return nil
	}
	chain, isChain := tree.Unparen(e.Value).(*tree.Chain)
	if !isChain {
		return nil
	}
	for i := range len(chain.Links) + 1 {
		name := nameOf(operandAt(chain, i))
		if name != nil && name.Variable == e.Name.Variable && chain.Links[max(i-1, 0)].Op == token.Star {
			return name
		}
	}
	return nil
}

// checkProduct warns about a product, made in a loop, that can only have started at 0.
func (c *checker) checkProduct(e *tree.Assign) {
	if c.loops == 0 || c.defs[c.after[e.Name.Index]].origin != multiplied || c.damaged {
		return
	}
	var zero *tree.Name
	feedsItself := false
	for _, d := range c.sources(factorOf(e)) {
		switch {
		case d.origin == multiplied:
			feedsItself = feedsItself || d.name == e.Name
		case d.origin == zeroed && zero == nil:
			zero = d.name
		default:
			return
		}
	}
	if zero == nil || !feedsItself || c.toldZero[zero] {
		return
	}
	c.toldZero[zero] = true
	sign := c.program.TokenAt(zero.End)
	number := c.program.TokenAt(int(sign.End)).Span()
	c.report(diag.ProductFromZero.At(number, c.shown(zero.Span)).
		Relate(e.Span, diag.NoteMultipliedHere).Offer(diag.Replace(number, "1").SafeIf(false)))
}
