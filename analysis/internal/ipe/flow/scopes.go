package flow

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// unassignedInTwin explains a variable with no value by what only a twin has. It may return nil.
func (c *checker) unassignedInTwin(name *tree.Name) *diag.Diagnostic {
	switch name {
	case c.grown:
		return diag.ListNotStarted.At(name.Span, c.shown(name.Span))
	case c.asList:
		return diag.ListNotMade.At(name.Span, c.shown(name.Span), c.builtinName(value.MakeList))
	}
	return nil
}
