package crmath

import (
	"encoding/binary"
	"flag"
	"fmt"
	"hash/fnv"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	bm "example.com/ipe/internal/crmath/internal/bigmath"
)

var samples = flag.Int("samples", 1500, "how many random arguments each function gets in each range")

// A spread draws an argument. It uses only exact arithmetic, so that it draws the same on every processor.
type spread func(*rand.Rand) float64

func between(low, high float64) spread {
	return func(r *rand.Rand) float64 { return math.FMA(r.Float64(), high-low, low) }
}

func exponents(low, high int) spread {
	return func(r *rand.Rand) float64 { return math.Ldexp(between(1, 2)(r), low+r.IntN(high-low+1)) }
}

func signed(s spread) spread {
	return func(r *rand.Rand) float64 { return math.Copysign(s(r), float64(r.IntN(2)-1)) }
}

func wholes(low, high int) spread {
	return func(r *rand.Rand) float64 { return float64(low + r.IntN(high-low+1)) }
}

type function struct {
	ours  func(x, y float64) float64
	exact func(x, y *big.Float) *big.Float
}

func ofOne(ours func(float64) float64, exact func(*big.Float) *big.Float) function {
	return function{
		func(x, _ float64) float64 { return ours(x) },
		func(x, _ *big.Float) *big.Float { return exact(x) },
	}
}

var (
	expOf   = ofOne(Exp, bm.Exp)
	logOf   = ofOne(Log, bm.Log)
	log10Of = ofOne(Log10, func(x *big.Float) *big.Float { return bm.Quo(bm.Log(x), bm.Log(bm.Of(10))) })
	sinOf   = ofOne(Sin, bm.Sin)
	cosOf   = ofOne(Cos, bm.Cos)
	tanOf   = ofOne(Tan, func(x *big.Float) *big.Float { return bm.Quo(bm.Sin(x), bm.Cos(x)) })
	atanOf  = ofOne(Atan, bm.Atan)
	degrees = ofOne(Degrees, func(x *big.Float) *big.Float { return bm.Quo(bm.Mul(x, bm.Of(180)), bm.Pi()) })
	radians = ofOne(Radians, func(x *big.Float) *big.Float { return bm.Quo(bm.Mul(x, bm.Pi()), bm.Of(180)) })
	powOf   = function{Pow, func(x, y *big.Float) *big.Float {
		return bm.Exp(bm.Mul(y, bm.Log(x))).SetPrec(200) // so that an exact tie is one
	}}
	atan2Of = function{Atan2, func(y, x *big.Float) *big.Float {
		if x.Sign() > 0 {
			return bm.Atan(bm.Quo(y, x))
		}
		return bm.Add(bm.Atan(bm.Quo(y, x)), bm.Mul(bm.Pi(), bm.Of(float64(y.Sign()))))
	}}

	anyPositive = exponents(-1074, 1023)
	anyAngle    = signed(exponents(-30, 1023))
	nearOne     = between(0.99, 1.01)
	unused      = wholes(1, 1)
)

var ranges = []struct {
	name string
	function
	x, y spread
}{
	{"exp", expOf, between(-20, 20), unused},
	{"exp to its limits", expOf, between(-750, 715), unused},
	{"exp, subnormal", expOf, between(-745, -707), unused},
	{"exp near 0", expOf, signed(exponents(-60, 0)), unused},
	{"log", logOf, between(0.001, 1000), unused},
	{"log of anything", logOf, anyPositive, unused},
	{"log near 1", logOf, nearOne, unused},
	{"log10", log10Of, between(0.001, 1000), unused},
	{"log10 near 1", log10Of, nearOne, unused},
	{"pow", powOf, between(0.001, 100), between(-10, 10)},
	{"pow, roots", powOf, wholes(1, 1_000_000), between(0, 1)},
	{"pow, whole", powOf, wholes(1, 30), wholes(-40, 60)},
	{"pow, whole exponents", powOf, between(0.5, 2), wholes(-400, 400)},
	{"pow of anything", powOf, anyPositive, between(-1.1, 1.1)},
	{"pow near 1", powOf, nearOne, between(-10_000, 10_000)},
	{"pow near 1, to the limits", powOf, between(0.998, 1.002), between(-350_000, 350_000)},
	{"sin", sinOf, between(-10, 10), unused},
	{"sin of anything", sinOf, anyAngle, unused},
	{"sin, far", sinOf, signed(exponents(-30, 45)), unused},
	{"cos", cosOf, between(-10, 10), unused},
	{"cos of anything", cosOf, anyAngle, unused},
	{"tan", tanOf, between(-10, 10), unused},
	{"tan of anything", tanOf, anyAngle, unused},
	{"atan", atanOf, between(-4, 4), unused},
	{"atan, far", atanOf, signed(exponents(-70, 70)), unused},
	{"atan2", atan2Of, between(-10, 10), between(-10, 10)},
	{"atan2 of anything", atan2Of, signed(anyPositive), signed(anyPositive)},
	{"atan2, tiny", atan2Of, exponents(-1074, -1000), signed(exponents(-1074, -1000))},
	{"degrees", degrees, between(-10, 10), unused},
	{"radians", radians, between(-720, 720), unused},
}

// At least 99.8% of the results are the nearest float, and the others are next to it.
func TestRounding(t *testing.T) {
	for _, c := range ranges {
		random, missed := rand.New(rand.NewPCG(1, 2)), 0
		for range *samples {
			x, y := c.x(random), c.y(random)
			got, want := c.ours(x, y), bm.Round(c.exact(bm.Of(x), bm.Of(y)))
			if got == want {
				continue
			}
			missed++
			if math.Nextafter(got, want) != want {
				t.Fatalf("%s of %x, %x is %x, want %x", c.name, x, y, got, want)
			}
		}
		t.Logf("%s: %d of %d are not the nearest", c.name, missed, *samples)
		if missed*500 > *samples {
			t.Fail()
		}
	}
}

// The digest was taken on amd64. `make test-systems` runs this on arm64 too.
func TestEveryProcessorAgrees(t *testing.T) {
	digest := fnv.New64a()
	for _, c := range ranges {
		random := rand.New(rand.NewPCG(3, 4))
		for range 20_000 {
			digest.Write(binary.BigEndian.AppendUint64(nil, math.Float64bits(c.ours(c.x(random), c.y(random)))))
		}
	}
	if got, want := digest.Sum64(), uint64(0x750d65ec7852716e); got != want {
		t.Errorf("the digest of the results is %#x, want %#x", got, want)
	}
}

func TestExactResults(t *testing.T) {
	same := func(what string, x, got, want float64) {
		t.Helper()
		if got != want {
			t.Errorf("%s of %v is %v, want %v", what, x, got, want)
		}
	}
	for n := 1.0; n <= 1000; n++ {
		same("the root of the square", n, Pow(n*n, 0.5), n)
		same("the fourth root of the fourth power", n, Pow(Pow(n, 4), 0.25), n)
		same("the square to 1.5", n, Pow(n*n, 1.5), n*n*n)
		same("the negative cube", n, Pow(-n, 3), -n*n*n)
	}
	for k := -1074; k <= 1023; k++ {
		same("2 to the power", float64(k), Pow(2, float64(k)), math.Ldexp(1, k))
	}
	for k := 0; k <= 23; k++ {
		same("10 to the power", float64(k), Pow(10, float64(k)), math.Pow10(k))
	}
	for x := -40.0; x <= 40; x++ {
		exact := bm.Of(1)
		for n := 1.0; n <= mostMultiplied; n++ { // on both sides of 2^53
			exact = bm.Mul(exact, bm.Of(x))
			same(fmt.Sprint("the power ", n), x, Pow(x, n), bm.Round(exact))
		}
	}
	for k := -22; k <= 22; k++ {
		same("log10 of 10 to the power", float64(k), Log10(math.Pow10(k)), float64(k))
	}
	same("the cube root", 8, Pow(8, 1.0/3), 2)
	same("the cube root", 27, Pow(27, 1.0/3), 3)
	same("degrees", math.Pi, Degrees(math.Pi), 180)
	same("the sine", math.Pi, Sin(math.Pi), 1.2246467991473532e-16)
	same("the factorial", 25, Factorial(25), 15511210043330985984000000)
	same("the factorial", 171, Factorial(171), math.Inf(1))
	// No float is nearer to a multiple of π/2.
	same("the cosine", 0x1.6ac5b262ca1ffp+849, Cos(0x1.6ac5b262ca1ffp+849), -4.687165924254628e-19)
}

// For these, package math is exact, or else near enough to show that both references are the right function.
func TestSpecialArguments(t *testing.T) {
	inf := math.Inf(1)
	special := []float64{0, math.Copysign(0, -1), 1, -1, 2, -2, 0.5, -0.5, 3, -3, 1e300, -1e300, inf, -inf, math.NaN()}
	one := func(f func(float64) float64) func(_, _ float64) float64 {
		return func(x, _ float64) float64 { return f(x) }
	}
	for name, pair := range map[string][2]func(x, y float64) float64{
		"pow": {Pow, math.Pow}, "atan2": {Atan2, math.Atan2}, "atan": {one(Atan), one(math.Atan)},
		"exp": {one(Exp), one(math.Exp)}, "log": {one(Log), one(math.Log)}, "log10": {one(Log10), one(math.Log10)},
		"sin": {one(Sin), one(math.Sin)}, "cos": {one(Cos), one(math.Cos)}, "tan": {one(Tan), one(math.Tan)},
	} {
		for _, x := range special {
			for _, y := range special {
				got, want := pair[0](x, y), pair[1](x, y)
				near := got == want && math.Signbit(got) == math.Signbit(want) || math.Abs(got/want-1) < 1e-13
				if !near && (!math.IsNaN(got) || !math.IsNaN(want)) {
					t.Errorf("%s of %v, %v is %v, want %v", name, x, y, got, want)
				}
			}
		}
	}
}

func BenchmarkFunctions(b *testing.B) {
	for _, c := range ranges {
		b.Run(c.name, func(b *testing.B) {
			random := rand.New(rand.NewPCG(5, 6))
			var xs, ys [256]float64
			for i := range xs {
				xs[i], ys[i] = c.x(random), c.y(random)
			}
			for i := uint8(0); b.Loop(); i++ {
				c.ours(xs[i], ys[i])
			}
		})
	}
}
