package scheme

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
)

// The limits of a number that needs arithmetic. An integer or a float in radix 10 needs none, and has no limit.
const (
	maxDigits   = 10_000
	maxExponent = 1_100 // enough for any float, even in radix 2
)

// NumberText returns how Racket prints the number that string->number makes of a text.
// It reports false if the text is no number, or is one past the limits.
func NumberText(text string) (printed string, ok bool) {
	n, ok := parseNumeral(text)
	if !ok {
		return "", false
	}
	x, ok := n.value(n.x)
	if !ok || n.form == plain {
		return x, ok
	}
	y, ok := n.value(n.y)
	switch {
	case !ok:
		return "", false
	case y == "0" || n.form == polar && x == "0":
		return x, true
	case n.form == polar:
		return polarText(toFloat(x), toFloat(y), n.exactness == 'e')
	case isFloat(x) || isFloat(y):
		x, y = floatText(toFloat(x)), floatText(toFloat(y))
	}
	return complexText(x, y), true
}

// polarText may differ from Racket in the last digit, as one library's sines do from another's.
func polarText(magnitude, angle float64, exact bool) (string, bool) {
	sin, cos := math.Sincos(angle)
	if !exact {
		return complexText(floatText(magnitude*cos), floatText(magnitude*sin)), true
	}
	x, y := new(big.Rat).SetFloat64(magnitude*cos), new(big.Rat).SetFloat64(magnitude*sin)
	if x == nil || y == nil {
		return "", false
	}
	return complexText(x.RatString(), y.RatString()), true
}

func complexText(x, y string) string {
	if y[0] != '-' && y[0] != '+' {
		x += "+"
	}
	return x + y + "i"
}

func isFloat(printed string) bool { return strings.ContainsAny(printed, ".e") }

// toFloat returns the float nearest to a printed real number.
func toFloat(printed string) float64 {
	n, _ := parseNumeral(printed)
	f, _ := n.x.float(10)
	return f
}

// value prints one of the numeral's parts.
func (n numeral) value(p realPart) (string, bool) {
	switch {
	case p.extended || p.special != "" && n.exactness == 'e':
		return "", false
	case n.exactness == 'i' || n.exactness == 0 && p.inexact:
		f, ok := p.float(n.radix)
		return floatText(f), ok
	case n.radix == 10 && !p.inexact && p.denominator == "":
		digits := cmp.Or(strings.TrimLeft(p.whole, "0"), "0")
		if p.negative && digits != "0" {
			return "-" + digits, true
		}
		return digits, true
	}
	r, ok := p.magnitude(n.radix)
	if !ok {
		return "", false
	}
	if p.negative {
		r.Neg(r)
	}
	return r.RatString(), true
}

// digits returns those that count of the part's numerator, and the power of the radix that they are multiplied by.
func (p realPart) digits() (digits string, exponent int) {
	return significant(p.whole + p.decimals), p.exponent - len(p.decimals)
}

func significant(digits string) string {
	return strings.TrimLeft(strings.ReplaceAll(digits, "#", "0"), "0")
}

// magnitude returns the exact value without its sign.
func (p realPart) magnitude(radix int) (*big.Rat, bool) {
	digits, exponent := p.digits()
	divisor := significant(cmp.Or(p.denominator, "1"))
	tooLong := max(len(digits), len(p.decimals), len(divisor)) > maxDigits
	if divisor == "" || tooLong || max(p.exponent, -p.exponent) > maxExponent {
		return nil, false
	}
	above, _ := new(big.Int).SetString("0"+digits+strings.Repeat("0", max(exponent, 0)), radix)
	below, _ := new(big.Int).SetString(divisor+strings.Repeat("0", max(-exponent, 0)), radix)
	return new(big.Rat).SetFrac(above, below), true
}

func (p realPart) float(radix int) (f float64, ok bool) {
	digits, exponent := p.digits()
	divisor := significant(cmp.Or(p.denominator, "1"))
	order := exponent + len(digits) - len(divisor)
	switch {
	case p.special == "inf":
		f = math.Inf(1)
	case p.special == "nan":
		f = math.NaN()
	case divisor == "" && (digits == "" || !strings.Contains(p.whole+p.denominator, "#")):
		return 0, false
	case divisor == "" || digits != "" && order > maxExponent:
		f = math.Inf(1)
	case digits == "" || order < -maxExponent:
		f = 0
	case radix == 10 && p.denominator == "":
		// The only error is an overflow, which gives the infinity that is wanted.
		f, _ = strconv.ParseFloat("0."+digits+"e"+strconv.Itoa(exponent+len(digits)), 64)
	default:
		r, ok := p.magnitude(radix)
		if !ok {
			return 0, false
		}
		f, _ = r.Float64()
	}
	if p.negative {
		f = -f
	}
	return f, true
}

// floatText prints a float, with an exponent if it is small, or if it is large and would end in many zeros.
func floatText(f float64) string {
	switch {
	case math.IsNaN(f):
		return "+nan.0"
	case math.IsInf(f, 1):
		return "+inf.0"
	case math.IsInf(f, -1):
		return "-inf.0"
	}
	sign := ""
	if math.Signbit(f) {
		sign = "-"
	}
	digits, exponent := shortest(math.Abs(f))
	whole := exponent + 1 // how many digits go before the point
	switch padding := whole - len(digits); {
	case exponent < -4 || exponent >= 14 && padding > 3:
		return fmt.Sprintf("%s%se%+d", sign, strings.TrimSuffix(digits[:1]+"."+digits[1:], "."), exponent)
	case whole <= 0:
		return sign + "0." + strings.Repeat("0", -whole) + digits
	case padding >= 0:
		return sign + digits + strings.Repeat("0", padding) + ".0"
	}
	return sign + digits[:whole] + "." + digits[whole:]
}

// shortest returns the fewest digits that tell a float from all others, and the first one's power of ten.
// Halfway between two such, Racket takes the greater, where Go takes the even one.
func shortest(f float64) (digits string, exponent int) {
	split := func(precision int) (string, int) {
		mantissa, power, _ := strings.Cut(strconv.FormatFloat(f, 'e', precision, 64), "e")
		n, _ := strconv.Atoi(power)
		return strings.Replace(mantissa, ".", "", 1), n
	}
	digits, exponent = split(-1)
	if len(digits) < 16 {
		return digits, exponent // its neighbours are too far to be the same float
	}
	if exact, _ := split(40); strings.TrimRight(exact, "0") == digits+"5" {
		last := len(digits) - 1
		digits = digits[:last] + string(rune(digits[last]+1))
	}
	return digits, exponent
}
