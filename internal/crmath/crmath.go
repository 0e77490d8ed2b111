// Package crmath has the elementary functions, correctly rounded for nearly every argument and the same, bit for
// bit, on every processor. Package math is neither: it is often wrong in the last bit, and a program that
// truncates or compares a result shows that.
//
// Each function reduces its argument with a table (after P. T. P. Tang), sums a short Taylor series, and carries
// the leading terms in pairs of floats (after T. J. Dekker). That leaves about 66 good bits before the one rounding,
// so the result is wrong only if the true one is very near the middle of two floats, and never if it is a float.
//
// A compiler may fuse a product with a later sum on one processor and not on another. So every product
// here is either inside math.FMA or converted with float64(), which forbids that.
package crmath

import "math"

// A pair is the number hi + lo, where lo is far smaller.
type pair struct{ hi, lo float64 }

func (p pair) round() float64 { return p.hi + p.lo }

func (p pair) neg() pair { return pair{-p.hi, -p.lo} }

// sum returns a + b exactly.
func sum(a, b float64) pair {
	hi := a + b
	fromB := hi - a
	return pair{hi, (a - (hi - fromB)) + (b - fromB)}
}

// orderedSum is sum for an a that is zero, or of no lower exponent than b.
func orderedSum(a, b float64) pair {
	hi := a + b
	return pair{hi, b - (hi - a)}
}

// product returns a × b exactly, unless that is out of range.
func product(a, b float64) pair {
	hi := float64(a * b)
	return pair{hi, math.FMA(a, b, -hi)}
}

func (p pair) plus(q pair) pair {
	s := sum(p.hi, q.hi)
	return orderedSum(s.hi, s.lo+(p.lo+q.lo))
}

func (p pair) times(q pair) pair {
	r := product(p.hi, q.hi)
	return orderedSum(r.hi, math.FMA(p.hi, q.lo, math.FMA(p.lo, q.hi, r.lo)))
}

func (p pair) over(q pair) pair {
	hi := p.hi / q.hi
	rest := math.FMA(-hi, q.lo, math.FMA(-hi, q.hi, p.hi)+p.lo)
	return orderedSum(hi, rest/q.hi)
}

// Adding and subtracting rounder rounds a number below 2^51 to a whole one.
const rounder = 0x1.8p52

// nearest returns the whole number that is nearest to a × b.
func nearest(a, b float64) float64 { return math.FMA(a, b, rounder) - rounder }

// Degrees converts an angle from radians.
func Degrees(x float64) float64 { return scale(x, degreesPerRadian) }

// Radians converts an angle from degrees.
func Radians(x float64) float64 { return scale(x, radiansPerDegree) }

func scale(x float64, factor pair) float64 {
	if x == 0 || math.IsInf(x, 0) {
		return x
	}
	return math.FMA(x, factor.hi, float64(x*factor.lo))
}

// Factorial returns n!, for a whole n that is not negative.
func Factorial(n float64) float64 {
	if n >= float64(len(factorials)) {
		return math.Inf(1)
	}
	return factorials[int(n)]
}
