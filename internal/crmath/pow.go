package crmath

import "math"

// mostMultiplied is the largest whole exponent that is done by multiplying. A higher power
// of anything but a power of two has too many bits to fall exactly between two floats.
const mostMultiplied = 34

// Pow returns x^y. Its special cases are those of math.Pow.
func Pow(x, y float64) float64 {
	isFraction := math.Abs(y-math.Trunc(y)) > 0
	if !isFraction || y == 0.5 || !isPositiveFinite(x) {
		return specialPow(x, y)
	}
	return exp(looseLog(x).scaled(y))
}

// specialPow has the cases that are exact, quicker another way, or not of a positive base.
func specialPow(x, y float64) float64 {
	if !isPositiveFinite(math.Abs(x)) || !isPositiveFinite(math.Abs(y)) {
		return math.Pow(x, y) // 0, 1, an infinity or NaN
	}
	switch whole := y == math.Trunc(y); {
	case y == 2:
		return float64(x * x)
	case whole && 0 < y && y <= mostMultiplied && 0x1p-26 < math.Abs(x) && math.Abs(x) < 0x1p26:
		return multiplied(x, uint(y))
	case x > 0 && y == 0.5:
		return math.Sqrt(x)
	case x > 0:
		return positivePow(x, y)
	case !whole:
		return math.NaN()
	case math.Mod(y, 2) == 0:
		return positivePow(-x, y)
	}
	return -positivePow(-x, y)
}

func positivePow(x, y float64) float64 { return exp(looseLog(x).scaled(y)) }

// scaled returns p × y, without bringing its two parts back to their usual sizes.
func (p pair) scaled(y float64) pair {
	hi := float64(p.hi * y)
	return pair{hi, math.FMA(y, p.lo, math.FMA(y, p.hi, -hi))}
}

// multiplied returns x^n by squaring. That is exact up to 106 bits, so a tie such as 10^23 goes to the even float.
func multiplied(x float64, n uint) float64 {
	result, power := pair{hi: 1}, pair{hi: x}
	for ; n > 1; n /= 2 {
		if n%2 == 1 {
			result = result.times(power)
		}
		power = power.times(power)
	}
	return result.times(power).hi
}
