package flow

import (
	"slices"
	"strconv"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file deals with a number plus a string in a twin, which may be meant as a sum or as a join.

// explainSumOrJoin offers both readings of a chain, given the edits that make a join of it.
func (c *checker) explainSumOrJoin(e *tree.Chain, isText []bool, joins []source.Edit) bool {
	var texts []tree.Expr
	hasNumber := false
	for i := range isText {
		operand := operandAt(e, i)
		if isText[i] && !c.mayBeDigits(token.Plus, operand) {
			return false
		}
		if isText[i] {
			texts = append(texts, operand)
		}
		hasNumber = hasNumber || c.typeOf(operand).lacks(indexable)
	}
	if !hasNumber || signsOf(e, token.Concat) != nil {
		return false
	}
	text := texts[0].Range()
	sum, join := c.toNumbers(texts), diag.Fix{Title: diag.FixReplace.With("||"), Edits: joins}
	if c.goesOnAsNumber(e) {
		d := diag.TextInSum.At(text, c.shown(text), c.builtinName(value.ToNumber), "+")
		c.mistype(d.OfferEither(sum, join))
	} else {
		d := diag.PlusOnTextInTwin.At(text, "+", c.shown(text), c.builtinName(value.ToNumber))
		c.mistype(d.OfferEither(join, sum))
	}
	return true
}

// mayBeDigits reports whether a string that an operator takes may hold the number that it needs.
func (c *checker) mayBeDigits(op token.Kind, e tree.Expr) bool {
	if value.Wants(op) != value.Number {
		return false
	}
	switch e := tree.Unparen(e).(type) {
	case *tree.Name:
		known := c.Before(e).Value
		_, err := strconv.ParseFloat(known.Str, 64)
		return e.Use&tree.Writes == 0 && (known.Type != value.String || err == nil)
	case *tree.Index:
		return tree.Root(e) == nil || tree.Root(e).Use&tree.Writes == 0
	case *tree.Call:
		return true
	}
	return false
}

func (c *checker) toNumbers(texts []tree.Expr) diag.Fix {
	name := c.builtinName(value.ToNumber)
	fix := diag.Fix{Title: diag.FixConvertWith.With(name)}
	for _, text := range texts {
		opener := name + "("
		if start := text.Range().Start; c.program.TokenAt(start-1).Kind.IsOperatorWord() && !c.isBlank(start-1, start) {
			opener = " " + opener
		}
		fix.Edits = append(fix.Edits, enclose(text.Range(), opener, ")")...)
	}
	return fix
}

// goesOnAsNumber reports whether the result of a chain seems to be wanted as a number.
func (c *checker) goesOnAsNumber(e *tree.Chain) bool {
	switch s := c.current.(type) {
	case *tree.Write:
		return !slices.ContainsFunc(s.Items, func(item tree.Expr) bool { return tree.Unparen(item) == tree.Expr(e) })
	case *tree.ExprStmt:
		a, assigns := s.X.(*tree.Assign)
		if !assigns || a.Element != nil || tree.Unparen(a.Value) != tree.Expr(e) {
			return true
		}
		if old := c.typeOf(a.Name); old.types() != 0 {
			return old.types()&value.String == 0
		}
		u := c.usesOf(a.Name)
		return u.fitText < len(u.mentions)-1 // this mention is one that does not fit
	}
	return true
}
