package crmath

import "math"

// Past these, e^x overflows or rounds to zero.
const largestExponent, smallestExponent = 710, -746

// Exp returns e^x.
func Exp(x float64) float64 { return exp(pair{hi: x}) }

// exp writes x as (n/128)·ln 2 + r, so that e^x is 2^(n/128), from the table, times e^r, with |r| < 0.005.
func exp(x pair) float64 {
	if inRange := smallestExponent <= x.hi && x.hi <= largestExponent; !inRange {
		return math.Exp(x.hi) // 0, infinity or NaN
	}
	const stepBits, steps = 7, len(powersOfTwo)
	n := nearest(x.hi, float64(steps)/math.Ln2)
	r := sum(math.FMA(-n, expStep.hi, x.hi), math.FMA(-n, expStep.lo, x.lo))
	square := float64(r.hi * r.hi)
	high := math.FMA(square, 1.0/720, math.FMA(r.hi, 1.0/120, 1.0/24))
	series := math.FMA(square, high, math.FMA(r.hi, 1.0/6, 1.0/2))
	tail := math.FMA(square, series, r.lo) // e^r - 1 - r.hi

	t := powersOfTwo[int(n)&(steps-1)]
	linear := product(t.hi, r.hi)
	y := orderedSum(t.hi, linear.hi)
	y.lo += math.FMA(t.hi, tail, math.FMA(t.lo, r.hi, t.lo+linear.lo))

	k := int(n) >> stepBits
	if k <= -1022 || k > 1023 {
		return scaleNearLimits(y, k)
	}
	return float64(y.round() * powerOfTwo(k))
}

// powerOfTwo returns 2^k, for k from -1022 to 1023.
func powerOfTwo(k int) float64 { return math.Float64frombits(uint64(k+1023) << 52) }

// scaleNearLimits returns y × 2^k, which may overflow or be subnormal, with a single rounding.
func scaleNearLimits(y pair, k int) float64 {
	if k > 0 {
		return float64(float64(y.round()*powerOfTwo(k-2)) * 4)
	}
	unit := powerOfTwo(k + 1022)
	y = pair{float64(y.hi * unit), float64(y.lo * unit)}
	rounded := y.round()
	if rounded < 1 {
		// The floats from 1 to 2 are spaced as the subnormals will be.
		shifted := orderedSum(1, y.hi)
		rounded = shifted.hi + (shifted.lo + y.lo) - 1
	}
	return float64(rounded * 0x1p-1022)
}
