package crmath

import "math"

// mostMultiplied is the largest whole exponent that is done by multiplying. A higher power
// of anything but a power of two has too many bits to fall exactly between two floats.
const mostMultiplied = 34

// Pow returns x^y. Its special cases are those of math.Pow.
func Pow(x, y float64) float64 {
	whole := y == math.Trunc(y)
	switch {
	case y == 2:
		return float64(x * x)
	case whole && 0 < y && y <= mostMultiplied && isModerate(x):
		return multiplied(x, int(y))
	case whole || y == 0.5 || math.IsNaN(y) || !isPositiveFinite(x):
		return specialPow(x, y)
	}
	return exp(looseLog(x).scaled(y))
}

// isModerate reports whether no power that is multiplied comes near the limits of a float.
func isModerate(x float64) bool { return 0x1p-52 < x*x && x*x < 0x1p52 }

// specialPow has the cases that are exact, or that may not have a positive base.
func specialPow(x, y float64) float64 {
	switch {
	case !isPositiveFinite(math.Abs(x)) || !isPositiveFinite(math.Abs(y)):
		return math.Pow(x, y) // 0, 1, an infinity or NaN
	case x > 0 && y == 0.5:
		return math.Sqrt(x)
	case x > 0:
		return positivePow(x, y)
	case y != math.Trunc(y):
		return math.NaN()
	case isEven(y):
		return positivePow(-x, y)
	}
	return -positivePow(-x, y)
}

func isEven(whole float64) bool { return whole/2 == math.Trunc(whole/2) }

func positivePow(x, y float64) float64 { return exp(looseLog(x).scaled(y)) }

// scaled returns p × y, without bringing its two parts back to their usual sizes.
func (p pair) scaled(y float64) pair {
	hi := float64(p.hi * y)
	return pair{hi, math.FMA(y, p.lo, math.FMA(y, p.hi, -hi))}
}

// multiplied returns x^n by squaring. That is exact up to 106 bits, so a tie such as 10^23 goes to the even float.
func multiplied(x float64, n int) float64 {
	if x == math.Trunc(x) {
		if exact := wholePower(x, n); math.Abs(exact) < 0x1p53 {
			return exact
		}
	}
	power := pair{hi: x}
	for ; n&1 == 0; n >>= 1 {
		power = power.times(power)
	}
	result := power
	for n >>= 1; n > 0; n >>= 1 {
		power = power.times(power)
		if n&1 == 1 {
			result = result.times(power)
		}
	}
	return result.hi
}

// wholePower returns x^n by squaring plain floats. It is exact for a whole x, if the result is below 2^53.
func wholePower(x float64, n int) float64 {
	result := 1.0
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			result = float64(result * x)
		}
		x = float64(x * x)
	}
	return result
}
