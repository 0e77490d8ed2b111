package flow

import (
	"slices"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file checks comparisons, and finds those that do not group as they seem to.

func (c *checker) comparisons(e *tree.Chain) {
	misread := c.checkGrouping(e)
	left := c.beside(e.First, c.typeOf(e.Links[0].X))
	for i, link := range e.Links {
		right := c.beside(link.X, left)
		switch {
		case c.mistyped:
		case i == 1 && !misread && !isBool(link.X):
			c.misgrouped(c.chained(e), left.differs(right))
		case c.rules.Plus && c.explainListsCompared(e, i, left, right):
		case i == 0 && c.explainTypes(e.First, link.X, left, right):
		case left.differs(right):
			leftSpan := e.Through(operandAt(e, i).Range())
			c.mistype(diag.CompareTypes.At(leftSpan.Through(link.X.Range()),
				c.shown(leftSpan), left.types().Phrase(), c.shown(link.X.Range()), right.types().Phrase()))
		}
		left = resultOf(link.Op, c.rules)
	}
}

// explainListsCompared deals with lists that are ordered, and with square brackets that were meant to group.
func (c *checker) explainListsCompared(e *tree.Chain, i int, left, right state) bool {
	link := e.Links[i]
	for _, operand := range [...]tree.Expr{operandAt(e, i), link.X} {
		list, isLiteral := operand.(*tree.List)
		if isLiteral && len(list.Items) == 1 && !isPrimary(list.Items[0]) && left.differs(right) {
			c.mistype(c.squareGrouping(list))
			return true
		}
	}
	mismatch := i == 0 && left.differs(right)
	if mismatch && (c.explainWholeCompared(e.First, link.X) || c.explainWholeCompared(link.X, e.First)) {
		return true
	}
	orders := link.Op != token.Equal && link.Op != token.NotEqual
	fails := orders && (left.isList() || right.isList()) && !left.differs(right)
	if fails {
		c.mistype(diag.ListsUnordered.At(link.OpSpan, c.shown(link.OpSpan)))
	}
	return fails
}

// beside checks an expression that is compared with a value in some state.
func (c *checker) beside(e tree.Expr, other state) state {
	if other.isText() {
		c.asText = tree.Unparen(e)
	}
	return c.expr(e)
}

func isBool(e tree.Expr) bool {
	_, ok := e.(*tree.Bool)
	return ok
}

func isTest(e tree.Expr) bool {
	chain, ok := tree.Unparen(e).(*tree.Chain)
	return ok && chain.Links[0].Op.Precedence() > 0 && chain.Links[0].Op.Precedence() <= token.Equal.Precedence()
}

// misgrouped reports a warning about grouping, as an error if the types are such that it cannot even run.
func (c *checker) misgrouped(d *diag.Diagnostic, fails bool) {
	if fails {
		d.Severity = diag.Error
		c.mistype(d)
	} else {
		c.report(d)
	}
}

// checkGrouping reports "a > 1 || b > 2" and "_no a > 5", which would otherwise be blamed on an operand.
func (c *checker) checkGrouping(e *tree.Chain) (reported bool) {
	if c.mistyped {
		return false
	}
	if signs := c.concatsBetweenTests(e); signs != nil {
		c.concatForOr(signs)
		return true
	}
	not := leadingNot(e)
	if not == nil || isBool(e.Links[0].X) {
		return false
	}
	inner := not.X.Range().Through(e.Span)
	fix := diag.Fix{Title: diag.FixBrackets, Edits: []source.Edit{{Span: source.At(inner.Start), Text: "("}}}
	if len(e.Links) > 1 && c.canUnchain(e) {
		fix.Edits = append(fix.Edits, c.unchain(e)...)
	}
	fix.Edits = append(fix.Edits, source.Edit{Span: source.At(inner.End), Text: ")"})
	better := "(" + c.shown(inner) + ")"
	if len(fix.Edits) > 2 {
		better = c.preview(inner, fix.Edits)
	}
	word, negation := c.shown(not.OpSpan), resultOf(token.Not, c.rules)
	d := diag.NotBindsTighter.At(e.Span, word, c.shown(not.X.Range()), word+" "+better)
	if len(e.Links) == 1 || c.canUnchain(e) {
		d.Offer(fix)
	}
	inArithmetic := e.First != tree.Expr(not)
	c.misgrouped(d, inArithmetic && negation.lacks(value.Number) || c.typeOf(e.First).differs(c.typeOf(e.Links[0].X)))
	return true
}

// leadingNot returns the NOT that a chain starts with, or nil.
func leadingNot(e *tree.Chain) *tree.Unary {
	switch first := e.First.(type) {
	case *tree.Chain:
		return leadingNot(first)
	case *tree.Unary:
		if first.Op == token.Not {
			return first
		}
	}
	return nil
}

// concatsBetweenTests returns the "||" that stand between the comparisons of a chain, if they cannot be joins.
func (c *checker) concatsBetweenTests(e *tree.Chain) (signs []source.Span) {
	fails := false
	for i, link := range e.Links[:len(e.Links)-1] {
		inner, isChain := link.X.(*tree.Chain)
		if !isChain || len(signsOf(inner, token.Concat)) != 1 {
			continue
		}
		signs = append(signs, signsOf(inner, token.Concat)...)
		joinsOthers := c.typeOf(inner.First).lacks(value.String) || c.typeOf(inner.Links[0].X).lacks(value.String)
		if c.rules.Plus { // one string is enough
			joinsOthers = c.typeOf(inner.First).lacks(indexable) && c.typeOf(inner.Links[0].X).lacks(indexable)
		}
		fails = fails || joinsOthers || resultOf(link.Op, c.rules).differs(c.typeOf(e.Links[i+1].X))
	}
	if !fails {
		return nil
	}
	return signs
}

func (c *checker) concatForOr(signs []source.Span) {
	or := c.program.Dialect.Spell(token.Or)
	fix := diag.Fix{Title: diag.FixReplace.With(or)}
	for _, sign := range signs {
		fix.Edits = append(fix.Edits, spell.ReplaceSpaced(c.program.File.Text, sign, or).Edits...)
	}
	c.mistype(diag.ConcatForOr.At(signs[0], or).Offer(fix))
}

// chained returns the warning for "0 < x < 10".
func (c *checker) chained(e *tree.Chain) *diag.Diagnostic {
	if !c.canUnchain(e) {
		return diag.ChainedWithEffects.At(e.Span, c.program.Dialect.Spell(token.And))
	}
	edits := c.unchain(e)
	better := c.preview(e.Span, edits)
	return diag.ChainedComparison.At(e.Span, better).Offer(diag.Fix{Title: diag.FixReplace.With(better), Edits: edits})
}

// preview shows a span as some insertions would leave it.
func (c *checker) preview(span source.Span, insertions []source.Edit) string {
	inside := slices.Clone(insertions)
	for i := range inside {
		inside[i].Span = source.At(inside[i].Start - span.Start)
	}
	return diag.Excerpt(source.Apply(c.program.File.Slice(span), inside))
}

// canUnchain reports whether the operands of a chain may run twice, or not at all, with no harm.
func (c *checker) canUnchain(e *tree.Chain) bool {
	return e.End-e.Start <= longestRewritten && !hasEffects(e)
}

// unchain returns the insertions that make a chain into whole comparisons, joined by AND.
func (c *checker) unchain(e *tree.Chain) (edits []source.Edit) {
	and, file := " "+c.program.Dialect.Spell(token.And)+" ", c.program.File
	for _, link := range e.Links[:len(e.Links)-1] {
		edits = append(edits, source.Edit{Span: source.At(link.X.Range().End), Text: and + file.Slice(link.X.Range())})
	}
	// "a <> b <> c" says that all three differ.
	if len(e.Links) == 2 && len(signsOf(e, token.NotEqual)) == 2 && leadingNot(e) == nil {
		ends := file.Slice(e.First.Range()) + " <> " + file.Slice(e.Links[1].X.Range())
		edits = append(edits, source.Edit{Span: source.At(e.End), Text: and + ends})
	}
	return edits
}
