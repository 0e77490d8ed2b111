package value_test

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"example.com/ipe/internal/value"
)

// The wanted texts are what C's printf gives.
func TestAppendNumber(t *testing.T) {
	for _, c := range []struct {
		x      float64
		digits int
		want   string
	}{
		{1.0 / 3, 8, "0.33333333"}, {479001600, 8, "4.790016e+08"}, {1e-5, 8, "1e-05"}, {0.0001, 8, "0.0001"},
		{99999999, 8, "99999999"}, {99999999.5, 8, "1e+08"}, {1e8, 8, "1e+08"}, {12345678.4, 8, "12345678"},
		{1000000.5, 7, "1000000"}, {1200000.01, 7, "1200000"}, {9.9999999, 7, "10"}, {-2.5, 7, "-2.5"},
		{1e100, 7, "1e+100"}, {1.5e-300, 7, "1.5e-300"}, {0.00009999999999, 7, "0.0001"}, {25, 1, "2e+01"}, {0.25, 1, "0.2"},
		{math.Inf(1), 8, "inf"}, {math.Inf(-1), 8, "-inf"}, {math.NaN(), 8, "nan"}, {math.Copysign(0, -1), 8, "0"},
	} {
		if got := string(value.AppendNumber([]byte("="), c.x, c.digits)); got != "="+c.want {
			t.Errorf("%v with %d digits = %q, want %q", c.x, c.digits, got[1:], c.want)
		}
	}
}

func TestLiteralHasFullPrecision(t *testing.T) {
	rules := value.Rules{Digits: 7}
	for want, v := range map[string]value.Value{
		"0.30000000000000004": value.Num(0.30000000000000004), "479001600": value.Num(479001600),
		"1e-07": value.Num(1e-7), `'it\'s\n'`: value.Str("it's\n"),
	} {
		if got := rules.Literal(v); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

// printfG is %.*g as the C standard defines it, by way of %e and %f.
func printfG(x float64, digits int) string {
	text, exponent, _ := strings.Cut(strconv.FormatFloat(x, 'e', digits-1, 64), "e")
	suffix := "e" + exponent
	if n, _ := strconv.Atoi(exponent); -4 <= n && n < digits {
		text, suffix = strconv.FormatFloat(x, 'f', digits-1-n, 64), ""
	}
	if strings.Contains(text, ".") {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	return text + suffix
}

func TestAppendNumberFollowsC(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 50_000 {
		digits, scale := 1+random.IntN(17), math.Pow10(random.IntN(30)-10)
		few := float64(1 + random.IntN(2000))
		for _, x := range []float64{
			math.Float64frombits(1 + random.Uint64N(0x7ff<<52-1)), -random.Float64() * scale,
			few * scale, few*scale + 0.01, few / 64, // zeros to drop, and ties
			scale * (1 - few*math.Pow10(-digits-3)), // about to gain a digit
		} {
			if got, want := string(value.AppendNumber(nil, x, digits)), printfG(x, digits); got != want {
				t.Fatalf("%v with %d digits = %q, want %q", x, digits, got, want)
			}
		}
	}
}
