package flow

import (
	"math"
	"slices"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file finds the divisions whose result, which may have decimals, is kept to be used as an index.

// slashesIn returns the "/" that may leave decimals in the value of an expression. It leaves out those beside a
// product, such as "n * (n + 1) / 2", which is often whole by design.
func slashesIn(e tree.Expr) (slashes []source.Span) {
	chain, isChain := tree.Unparen(e).(*tree.Chain)
	if !isChain {
		return nil
	}
	if op := chain.Links[0].Op; op == token.Plus || op == token.Minus {
		for i := range len(chain.Links) + 1 {
			slashes = append(slashes, slashesIn(operandAt(chain, i))...)
		}
		return slashes
	}
	if dividend, ok := tree.Unparen(chain.First).(*tree.Chain); ok && signsOf(dividend, token.Star) != nil {
		return nil
	}
	for _, link := range chain.Links {
		divisor, isNumber := link.X.(*tree.Number)
		if link.Op != token.Slash || isNumber && divisor.Value <= 1 {
			return nil
		}
	}
	return signsOf(chain, token.Slash)
}

// isQuotient reports whether an index is a variable that surely has its value from a division.
func (b *binder) isQuotient(index tree.Expr) bool {
	name := nameOf(index)
	if name == nil {
		return false
	}
	a := b.assignmentOf(b.before[name.Index])
	return a != nil && a.End-a.Start <= longestRewritten && slashesIn(a.Value) != nil
}

// checkWhole warns about each division that an index may have its value from.
func (c *checker) checkWhole(index tree.Expr) {
	base, plus := offsetOf(index)
	name := nameOf(base)
	if name == nil || plus != math.Trunc(plus) {
		return
	}
	for _, d := range c.sources(name) {
		id := c.after[d.name.Index]
		a := c.assignmentOf(id)
		if a == nil || c.fractional[a] {
			continue
		}
		c.fractional[a] = true
		slashes, known := slashesIn(a.Value), c.facts(id).Value
		if a.Op == token.SlashAssign {
			slashes = []source.Span{a.OpSpan}
		}
		isKnown := known.Type == value.Number
		if slashes == nil || isKnown && known.Num == math.Trunc(known.Num) || !isKnown && c.isDivisionTested(a) {
			continue
		}
		c.report(c.quotientAsIndex(a, slashes).Relate(name.Span, diag.NoteIndexHere))
	}
}

// isDivisionTested reports whether the program takes a remainder of something that an assignment divides,
// as it does to see that the division is exact.
func (c *checker) isDivisionTested(a *tree.Assign) bool {
	if c.remainders == nil {
		c.remainders = map[int32]bool{}
		tree.Inspect(&c.program.Body, func(n tree.Node) bool {
			e, isChain := n.(*tree.Chain)
			if !isChain || e.Links[0].Op != token.Mod {
				return true
			}
			if _, isElement := e.First.(*tree.Index); !isElement {
				for _, name := range c.program.NamesIn(e.First.Range()) {
					c.remainders[name.Variable] = true
				}
			}
			return false
		})
	}
	return slices.ContainsFunc(c.program.NamesIn(a.Span), func(name *tree.Name) bool {
		return name.Use&tree.Reads != 0 && c.remainders[name.Variable]
	})
}

func (c *checker) quotientAsIndex(a *tree.Assign, slashes []source.Span) *diag.Diagnostic {
	name, div := c.shown(a.Name.Span), c.program.Dialect.Spell(token.Div)
	if div == "" || a.Op == token.SlashAssign {
		whole := c.nameFor(value.Functions[value.FindFunction("entero")])
		return diag.QuotientToTruncate.At(slashes[0], name, whole)
	}
	fix := diag.Fix{Title: diag.FixReplace.With(div)}
	for _, slash := range slashes {
		fix.Edits = append(fix.Edits, spell.ReplaceSpaced(c.program.File.Text, slash, div).Edits...)
	}
	return diag.QuotientAsIndex.At(slashes[0], name, div).OfferEither(fix)
}
