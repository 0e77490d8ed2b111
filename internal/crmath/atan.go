package crmath

import "math"

// Atan returns the angle, in radians, whose tangent is x.
func Atan(x float64) float64 { return Atan2(x, 1) }

// Atan2 returns the angle of the point (x, y). Its special cases are those of math.Atan2.
func Atan2(y, x float64) float64 {
	rise, run := math.Abs(y), math.Abs(x)
	if !isPositiveFinite(rise) || !isPositiveFinite(run) {
		return math.Atan2(y, x) // a multiple of π/4, or NaN
	}
	angle := lowAngle(min(rise, run), max(rise, run))
	if rise > run {
		angle = halfPi.plus(angle.neg())
	}
	if x < 0 {
		angle = halfPi.plus(halfPi).plus(angle.neg())
	}
	return math.Copysign(angle.hi, y)
}

// lowAngle returns atan(t), for t = rise/run up to 1, as atan(c) + atan((t - c)/(1 + t·c)) with a c of the table.
func lowAngle(rise, run float64) pair {
	if rise/run < 0x1p-60 {
		return pair{hi: rise / run}
	}
	if run < 0x1p-800 { // the rest of the division would underflow
		rise, run = float64(rise*0x1p800), float64(run*0x1p800)
	}
	const steps = float64(len(arctangents) - 1)
	t := pair{hi: rise}.over(pair{hi: run})
	n := nearest(t.hi, steps)
	c := pair{hi: float64(n / steps)}
	u := t.plus(c.neg()).over(t.times(c).plus(pair{hi: 1}))
	square := float64(u.hi * u.hi)
	series := math.FMA(square, math.FMA(square, math.FMA(square, 1.0/9, -1.0/7), 1.0/5), -1.0/3)
	u.lo = math.FMA(float64(square*u.hi), series, math.FMA(-square, u.lo, u.lo))
	return arctangents[int(n)].plus(u)
}
