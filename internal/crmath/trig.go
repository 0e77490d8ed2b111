package crmath

import (
	"math"
	"math/bits"
)

// Below tinyAngle, the sine and the tangent round to the angle itself.
const tinyAngle = 0x1p-27

// quarterTurn is π/2, in steps of the table of sines.
const quarterTurn = len(sines) / 4

// Sin returns the sine of x radians.
func Sin(x float64) float64 {
	if math.Abs(x) < tinyAngle {
		return x
	}
	return sine(reduce(x)).hi
}

// Cos returns the cosine of x radians.
func Cos(x float64) float64 {
	step, r := reduce(x)
	return sine(step+quarterTurn, r).hi
}

// Tan returns the tangent of x radians.
func Tan(x float64) float64 {
	if math.Abs(x) < tinyAngle {
		return x
	}
	step, r := reduce(x)
	return sine(step, r).over(sine(step+quarterTurn, r)).hi
}

// sine returns sin(a + r) = sin a + r·cos a + (cos r - 1)·sin a + (sin r - r)·cos a, where a is some steps of π/128.
func sine(step int, r pair) pair {
	sin, cos := sines[uint8(step)], sines[uint8(step+quarterTurn)]
	square := float64(r.hi * r.hi)
	even := math.FMA(square, math.FMA(square, math.FMA(square, 1.0/40320, -1.0/720), 1.0/24), -1.0/2)
	odd := math.FMA(square, math.FMA(square, -1.0/5040, 1.0/120), -1.0/6)
	cosTail := math.FMA(square, even, float64(-r.hi*r.lo))
	sinTail := math.FMA(float64(square*r.hi), odd, r.lo)

	linear := product(cos.hi, r.hi)
	y := orderedSum(sin.hi, linear.hi)
	small := math.FMA(cos.hi, sinTail, math.FMA(cos.lo, r.hi, sin.lo+linear.lo)+y.lo)
	return orderedSum(y.hi, math.FMA(sin.hi, cosTail, small))
}

// reduce writes x as some steps of π/128 and a rest of at most half a step. For an infinity or NaN the rest is NaN.
func reduce(x float64) (step int, r pair) {
	switch {
	case math.Abs(x) < 0x1p40:
		n := nearest(x, 128/math.Pi)
		second := product(n, angleStep.lo)
		r = sum(math.FMA(-n, angleStep.hi, x), -second.hi)
		return int(int64(n) & 255), orderedSum(r.hi, math.FMA(-n, angleStepRest, r.lo-second.lo))
	case !isPositiveFinite(math.Abs(x)):
		return 0, pair{hi: math.NaN()}
	case x < 0:
		step, r = reduceHuge(-x)
		return -step, r.neg()
	}
	return reduceHuge(x)
}

// reduceHuge follows Payne and Hanek: whole turns do not count, so of all
// the bits of 1/(2π) it takes only the 192 that give the fraction of a turn.
func reduceHuge(x float64) (step int, r pair) {
	mantissa := math.Float64bits(x)&(1<<52-1) | 1<<52
	first := uint(math.Float64bits(x)>>52) - 1075 + 64 // the table starts with 64 zeros
	window := func(i uint) uint64 {
		word, shift := first/64+i, first%64
		return turnsPerRadian[word]<<shift | turnsPerRadian[word+1]>>(64-shift)
	}
	lowCarry, low := bits.Mul64(mantissa, window(2))
	middleCarry, middle := bits.Mul64(mantissa, window(1))
	middle, carry := bits.Add64(middle, lowCarry, 0)
	high := mantissa*window(0) + middleCarry + carry

	// The top 8 bits are the step. Read with a sign, the others are the way from the nearest one.
	step = int((high + 1<<55) >> 56)
	fraction, unit := pair{hi: float64(float64(int64(high<<8)>>40) * 0x1p-24)}, 0x1p-24
	for _, piece := range [...]uint32{uint32(high), uint32(middle >> 32), uint32(middle), uint32(low >> 32)} {
		unit = float64(unit * 0x1p-32)
		fraction = fraction.plus(pair{hi: float64(float64(piece) * unit)})
	}
	return step, fraction.times(angleStep)
}
