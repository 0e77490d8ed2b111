// Package bigmath has the elementary functions on big floats, slowly and plainly.
// The tables of package crmath are computed with it, and that package is tested against it.
package bigmath

import (
	"math"
	"math/big"
	"sync"
)

// precision is that of every result, in bits. The last few dozen may be wrong.
const precision = 256

// piPrecision lets the largest float be reduced to a fraction of a turn.
const piPrecision = 1024 + 2*precision

// Of returns a float as a big one.
func Of(x float64) *big.Float { return big.NewFloat(x).SetPrec(precision) }

// Add returns x + y, as precise as the more precise of them. So do Sub, Mul and Quo.
func Add(x, y *big.Float) *big.Float { return new(big.Float).Add(x, y) }

// Sub returns x - y.
func Sub(x, y *big.Float) *big.Float { return new(big.Float).Sub(x, y) }

// Mul returns x × y.
func Mul(x, y *big.Float) *big.Float { return new(big.Float).Mul(x, y) }

// Quo returns x / y.
func Quo(x, y *big.Float) *big.Float { return new(big.Float).Quo(x, y) }

// Round returns the float that is nearest to x.
func Round(x *big.Float) float64 {
	f, _ := x.Float64()
	return f
}

// series sums terms, each the one before times x and a ratio, until they no longer count.
func series(first, x *big.Float, ratio func(n float64) (above, below float64)) *big.Float {
	total, term := first, first
	for n := 1.0; term.Sign() != 0 && total.MantExp(nil)-term.MantExp(nil) < int(first.Prec()); n++ {
		above, below := ratio(n)
		term = Quo(Mul(Mul(term, x), Of(above)), Of(below))
		total = Add(total, term)
	}
	return total
}

// oddPowers returns x + sign·x³/3 + x⁵/5 + …, which is atanh(x) with the sign 1 and atan(x) with -1.
func oddPowers(x *big.Float, sign float64) *big.Float {
	return series(x, Mul(x, x), func(n float64) (_, _ float64) { return sign * (2*n - 1), 2*n + 1 })
}

// Pi returns π, by Machin's formula.
var Pi = sync.OnceValue(func() *big.Float {
	atanOfInverse := func(n float64) *big.Float { return oddPowers(Quo(Of(1).SetPrec(piPrecision), Of(n)), -1) }
	return Sub(Mul(Of(16), atanOfInverse(5)), Mul(Of(4), atanOfInverse(239)))
})

// Ln2 returns the natural logarithm of 2.
var Ln2 = sync.OnceValue(func() *big.Float { return Mul(Of(2), oddPowers(Quo(Of(1), Of(3)), 1)) })

// Log returns the natural logarithm of a positive number.
func Log(x *big.Float) *big.Float {
	k := Mul(x, Of(math.Sqrt2)).MantExp(nil) - 1
	z := new(big.Float).SetMantExp(x, -k)
	return Add(Mul(Of(float64(k)), Ln2()), Mul(Of(2), oddPowers(Quo(Sub(z, Of(1)), Add(z, Of(1))), 1)))
}

// Exp returns e^x.
func Exp(x *big.Float) *big.Float {
	k := math.Round(Round(x) / math.Ln2)
	y := series(Of(1), Sub(x, Mul(Of(k), Ln2())), func(n float64) (_, _ float64) { return 1, n })
	return new(big.Float).SetMantExp(y, int(k))
}

// Sin returns the sine of x.
func Sin(x *big.Float) *big.Float {
	halfTurns, _ := Quo(x, Pi()).Int(nil)
	r := Sub(x, Mul(new(big.Float).SetInt(halfTurns), Pi())).SetPrec(precision)
	if halfTurns.Bit(0) == 1 {
		r.Neg(r)
	}
	return series(r, Mul(r, r), func(n float64) (_, _ float64) { return -1, 2 * n * (2*n + 1) })
}

// Cos returns the cosine of x.
func Cos(x *big.Float) *big.Float { return Sin(Add(x, Quo(Pi(), Of(2)))) }

// Atan returns the arctangent of x. It halves the angle until the series is quick.
func Atan(x *big.Float) *big.Float {
	const halvings = 4
	for range halvings {
		x = Quo(x, Add(Of(1), new(big.Float).Sqrt(Add(Of(1), Mul(x, x)))))
	}
	return Mul(Of(1<<halvings), oddPowers(x, -1))
}
