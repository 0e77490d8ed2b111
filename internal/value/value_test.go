package value_test

import (
	"math"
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
