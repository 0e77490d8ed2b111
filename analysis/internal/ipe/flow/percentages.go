package flow

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// checkPercentage warns about "90% - 5" where "%" is the remainder. It is valid, as 90 % (-5), but is spaced as nobody would.
func (c *checker) checkPercentage(left tree.Expr, link tree.Link) {
	number, isNumber := left.(*tree.Number)
	sign, isSigned := link.X.(*tree.Unary)
	if link.Op != token.Mod || !isNumber || !isSigned || c.program.File.Slice(link.OpSpan) != "%" {
		return
	}
	isSum := sign.Op == token.Plus || sign.Op == token.Minus
	if isSum && number.End == link.OpSpan.Start && sign.X.Range().Start > sign.OpSpan.End {
		right := c.shown(number.Span) + " / 100"
		span := number.Through(link.OpSpan)
		c.report(diag.PercentageAsRemainder.At(span, right).Offer(diag.Replace(span, right).SafeIf(false)))
	}
}
