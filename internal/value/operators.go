package value

import (
	"cmp"
	"math"

	"example.com/ipe/internal/crmath"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
)

// Arithmetic applies + - * / DIV MOD or POWER to two numbers. Its error has no place yet.
func (r *Rules) Arithmetic(op token.Kind, x, y float64) (float64, *diag.Diagnostic) {
	if IsZeroDivisor(op, y) {
		return 0, r.DivisionByZero(r.Brief(Num(x)), y)
	}
	switch op {
	case token.Plus:
		return x + y, nil
	case token.Minus:
		return x - y, nil
	case token.Star:
		return x * y, nil
	case token.Slash:
		return x / y, nil
	case token.Div:
		return whole(x / y), nil
	case token.Mod:
		return modulo(x, y), nil
	}
	switch {
	case x < 0 && y != math.Trunc(y):
		return 0, diag.NegativeBase.New(r.Brief(Num(x)), r.Brief(Num(y)))
	case x == 0 && y < 0:
		return 0, diag.ZeroToNegative.New(r.Brief(Num(y)))
	}
	return crmath.Pow(x, y), nil
}

// whole truncates, and never gives negative zero.
func whole(x float64) float64 { return math.Trunc(x) + 0 }

// modulo returns the remainder of the whole parts, with the sign of x.
func modulo(x, y float64) float64 {
	if math.Abs(x) < 1<<63 && math.Abs(y) < 1<<63 {
		return float64(int64(x) % int64(y))
	}
	return math.Mod(math.Trunc(x), math.Trunc(y))
}

// IsZeroDivisor reports whether an operator would divide by zero with y on its right.
func IsZeroDivisor(op token.Kind, y float64) bool {
	switch op {
	case token.Slash, token.Div:
		return y == 0
	case token.Mod:
		return math.Abs(y) < 1
	}
	return false
}

// DivisionByZero is the error for a divisor that IsZeroDivisor refuses.
func (r *Rules) DivisionByZero(dividend string, y float64) *diag.Diagnostic {
	if y != 0 {
		return diag.TruncatedDivisor.New(r.Brief(Num(y)))
	}
	return diag.DivisionByZero.New(dividend)
}

// Equal reports whether two numbers are equal within the tolerance.
func (r *Rules) Equal(x, y float64) bool { return x == y || math.Abs(x-y) < r.Tolerance }

// Compare applies a comparison to two values of one type.
func (r *Rules) Compare(op token.Kind, a, b Value) bool {
	x, y := a.Num, b.Num
	if a.Type == String {
		x, y = float64(cmp.Compare(a.Str, b.Str)), 0
	}
	switch op {
	case token.Equal, token.NotEqual:
		return (x == y || a.Type == Number && r.Equal(x, y)) == (op == token.Equal)
	case token.Less:
		return x < y
	case token.LessEqual:
		return x <= y
	case token.Greater:
		return x > y
	}
	return x >= y
}

// Factorial returns x!, which overflows to infinity. Its error has no place yet.
func (r *Rules) Factorial(x float64) (float64, *diag.Diagnostic) {
	if !isNatural(x) {
		return 0, diag.OutsideDomain.New("!", r.Brief(Num(x)), naturals)
	}
	return crmath.Factorial(x), nil
}

func isWhole(x float64) bool   { return x == math.Trunc(x) }
func isNatural(x float64) bool { return x >= 0 && isWhole(x) }
