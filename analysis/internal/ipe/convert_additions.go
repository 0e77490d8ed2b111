package ipe

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file keeps a program that needs a twin from being converted to a plain dialect.

var (
	needsTwin = diag.T(
		"El dialecto {0} no tiene {1} (línea {2}). Convierte el programa a {3}, o cambia esa parte antes.",
		"The {0} dialect has no {1} (line {2}). Convert the program to {3}, or change that part first.",
	)
	mayNeedTwin = diag.T(
		"En {0}, «||» solo une cadenas, y en la línea {1} podría recibir otra cosa. En {2} une cualquier valor a un texto.",
		"In {0}, `||` joins only strings, and on line {1} it may be given something else. In {2} it joins any value to a text.",
	)

	subprogramsAdded = diag.T("funciones ni procedimientos propios", "functions or procedures of one's own")
	listsAdded       = diag.T("listas ni índices", "lists or indexes")
	builtinAdded     = diag.T("la función «{0}»", "function `{0}`")
	writesAdded      = diag.T("escrituras de varios valores", "writes of several values")
	readsAdded       = diag.T("lecturas de varias variables", "reads of several variables")
	callsAdded       = diag.T("llamadas como instrucción", "calls as statements")
	joinsAdded       = diag.T("«||» entre un texto y otro tipo de valor", "`||` between a text and another type of value")
)

// additions refuses a conversion to a plain dialect at the first thing that only a twin has.
func (c *conversion) additions() error {
	if c.to.Plus || !c.Dialect.Plus {
		return nil
	}
	at, what, found := c.firstAddition()
	if found {
		return needsTwin.With(c.to.Name, what, c.File.Line(at.Start)+1, c.to.Twin().Name)
	}
	if !c.doubtfulJoin.Empty() {
		c.notes = append(c.notes, mayNeedTwin.With(c.to.Name, c.File.Line(c.doubtfulJoin.Start)+1, c.to.Twin().Name))
	}
	return nil
}

func (c *conversion) firstAddition() (at source.Span, what diag.Text, found bool) {
	tree.Inspect(&c.Body, func(n tree.Node) bool {
		if !found {
			at = n.Range()
			what, found = c.addition(n)
		}
		return !found
	})
	return at, what, found
}

// addition names what a node has that a plain dialect lacks, leaving aside the nodes in it.
func (c *conversion) addition(n tree.Node) (what diag.Text, found bool) {
	switch n := n.(type) {
	case *tree.Subprogram, *tree.Return:
		return subprogramsAdded, true
	case *tree.List, *tree.Index:
		return listsAdded, true
	case *tree.Write:
		return writesAdded, len(n.Items) > 1
	case *tree.Read:
		return readsAdded, len(n.Targets) > 1
	case *tree.ExprStmt:
		call, isCall := n.X.(*tree.Call)
		if !isCall {
			break
		}
		if what, found = c.addition(call); found {
			return what, true
		}
		return callsAdded, true
	case *tree.Call:
		if n.Callee != nil {
			return subprogramsAdded, true
		}
		f := c.Builtin(n)
		return builtinAdded.With(diag.Excerpt(c.File.Slice(n.Func))), f != nil && f.Op != value.Numeric
	case *tree.Chain:
		return joinsAdded, c.joinsOtherType(n)
	}
	return diag.Text{}, false
}

// joinsOtherType reports whether a "||" of a chain has a text on one side and surely none on the other.
// It notes the first one that may.
func (c *conversion) joinsOtherType(chain *tree.Chain) bool {
	left := c.typesOf(chain.First)
	for _, link := range chain.Links {
		if link.Op != token.Concat {
			left = value.Number
			continue
		}
		right := c.typesOf(link.X)
		joinsText := (left|right)&value.String != 0 && left != 0 && right != 0
		switch {
		case !joinsText || left|right == value.String:
		case left&right&value.String == 0:
			return true
		case c.doubtfulJoin.Empty():
			c.doubtfulJoin = link.OpSpan
		}
		left = value.String
	}
	return false
}

// typesOf tells whether a value may be a string, and whether it may be anything else, which it gives as a number.
func (c *conversion) typesOf(e tree.Expr) value.Type {
	switch e := tree.Unparen(e).(type) {
	case *tree.String:
		return value.String
	case *tree.Name:
		return c.flow.Before(e).Types
	case *tree.Choice:
		return c.typesOf(e.Then) | c.typesOf(e.Else)
	case *tree.Assign:
		if e.Op == token.Assign {
			return c.typesOf(e.Value)
		}
	case *tree.Chain:
		if e.Links[len(e.Links)-1].Op == token.Concat {
			return value.String
		}
	case *tree.Call:
		if f := c.Builtin(e); f == nil || f.Op != value.Numeric {
			return 0 // the call itself is what a plain dialect lacks
		}
	case *tree.List, *tree.Index:
		return 0
	}
	return value.Number
}
