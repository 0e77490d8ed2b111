package crmath

import "math"

// Log returns the natural logarithm of x.
func Log(x float64) float64 {
	if !isPositiveFinite(x) {
		return specialLog(x)
	}
	return log(x).hi
}

// Log10 returns the decimal logarithm of x.
func Log10(x float64) float64 {
	if !isPositiveFinite(x) {
		return specialLog(x)
	}
	return log(x).times(log10OfE).hi
}

func isPositiveFinite(x float64) bool { return x > 0 && x <= math.MaxFloat64 }

func specialLog(x float64) float64 {
	switch {
	case x == 0:
		return math.Inf(-1)
	case x > 0:
		return x
	}
	return math.NaN()
}

// A logEntry serves an interval of numbers. Its inverse is near theirs, and has so
// few bits that z × inverse - 1 is exact. The interval around 1 has the inverse 1.
type logEntry struct {
	inverse float64
	log     pair // of 1/inverse
}

func log(x float64) pair {
	p := looseLog(x)
	return orderedSum(p.hi, p.lo)
}

// looseLog writes x as 2^k·z, with z near 1, and z as (1 + r)/inverse, with |r| < 0.003.
// It is good to about 70 bits, since Pow magnifies its error. Its low part may be up to 2^-18 of the high
// one, which is ready sooner: Pow goes on with that while the series is summed.
func looseLog(x float64) pair {
	k := 0.0
	if x < 0x1p-1022 {
		x, k = float64(x*0x1p52), -52
	}
	offset := math.Float64bits(x) - logStartBits
	k += float64(int64(offset) >> 52)
	z := math.Float64frombits(logStartBits + offset&(1<<52-1))
	entry := &logTable[uint8(offset>>44)]
	r := math.FMA(z, entry.inverse, -1)

	square := product(r, r)
	high := math.FMA(square.hi, math.FMA(square.hi, 1.0/9, math.FMA(r, -1.0/8, 1.0/7)), math.FMA(r, -1.0/6, 1.0/5))
	series := math.FMA(square.hi, high, math.FMA(r, -1.0/4, 1.0/3))

	// ln2.hi and each log.hi end at the same bit, so the first of these is exact.
	withR := orderedSum(math.FMA(k, ln2.hi, entry.log.hi), r)
	withSquare := orderedSum(withR.hi, float64(square.hi*-0.5))
	small := math.FMA(square.lo, -0.5, math.FMA(k, ln2.lo, entry.log.lo)) + (withR.lo + withSquare.lo)
	return pair{withSquare.hi, math.FMA(float64(square.hi*r), series, small)}
}
