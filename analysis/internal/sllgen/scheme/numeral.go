package scheme

import "strings"

// A numeral is a number as it is written. Reading one takes linear time, and works out no value.
type numeral struct {
	radix     int
	exactness byte // 'e', 'i', or 0 if no prefix says
	form      form
	x, y      realPart
}

type form uint8

const (
	plain       form = iota // x
	rectangular             // x+yi
	polar                   // x@y
)

// A realPart is a real number as it is written. A # may stand for each of the last digits.
type realPart struct {
	negative                     bool
	whole, decimals, denominator string
	exponent                     int
	special                      string // "inf" or "nan"
	inexact                      bool   // it has a point, an exponent or a #
	extended                     bool   // an extflonum, such as 1t3, which is read but is no number
}

var radixes = map[byte]int{'b': 2, 'o': 8, 'd': 10, 'x': 16}

// hugeExponent stands for any greater one. No text has enough digits to make up for it.
const hugeExponent = 100_000_000

// isNumber reports whether the reader takes a word for a number, even for a wrong one such as 1/0.
func isNumber(word string) bool {
	_, ok := parseNumeral(word)
	return ok
}

func parseNumeral(text string) (n numeral, ok bool) {
	for len(text) >= 2 && text[0] == '#' {
		switch letter := lower(text[1]); {
		case n.exactness == 0 && (letter == 'e' || letter == 'i'):
			n.exactness = letter
		case n.radix == 0 && radixes[letter] != 0:
			n.radix = radixes[letter]
		default:
			return n, false
		}
		text = text[2:]
	}
	if n.radix == 0 {
		n.radix = 10
	}
	if text == "" || !strings.Contains("+-.", text[:1]) && digitRun(text[:1], n.radix) == 0 {
		return n, false
	}
	if y, ok := parseImaginary(text, n.radix); ok {
		n.form, n.x, n.y = rectangular, realPart{whole: "0"}, y
		return n, true
	}
	n.x, text, ok = parseReal(text, n.radix)
	switch {
	case !ok || text == "":
		return n, ok
	case strings.HasPrefix(text, "@."):
		return n, false // Racket wants a digit or a sign before an angle's point
	case text[0] == '@':
		n.form = polar
		n.y, text, ok = parseReal(text[1:], n.radix)
		ok = ok && text == ""
	default:
		n.form = rectangular
		n.y, ok = parseImaginary(text, n.radix)
	}
	return n, ok && !n.x.extended && !n.y.extended
}

// parseImaginary reads all of a text such as "+2i" or "-i".
func parseImaginary(text string, radix int) (realPart, bool) {
	negative, unsigned := cutSign(text)
	if unsigned == text || lower(text[len(text)-1]) != 'i' {
		return realPart{}, false
	}
	if len(unsigned) == 1 {
		return realPart{negative: negative, whole: "1"}, true
	}
	p, rest, ok := parseReal(text[:len(text)-1], radix)
	return p, ok && rest == "" && !p.extended
}

// parseReal reads the real number that starts a text.
func parseReal(text string, radix int) (p realPart, rest string, ok bool) {
	p.negative, rest = cutSign(text)
	if size := len("inf.0"); len(rest) < len(text) && len(rest) >= size {
		switch word := strings.ToLower(rest[:size]); word {
		case "inf.0", "inf.f", "inf.t", "nan.0", "nan.f", "nan.t":
			p.special, p.inexact, p.extended = word[:3], true, word[4] == 't'
			return p, rest[size:], true
		}
	}
	p.whole, rest = cutDigits(rest, radix)
	switch {
	case strings.HasPrefix(rest, "/"):
		p.denominator, rest = cutDigits(rest[1:], radix)
		if p.whole == "" || p.denominator == "" {
			return p, rest, false
		}
	case strings.HasPrefix(rest, "."):
		p.inexact, rest = true, rest[1:]
		if !strings.HasSuffix(p.whole, "#") {
			p.decimals, rest = cutDigits(rest, radix)
		}
		rest = strings.TrimLeft(rest, "#")
	}
	p.inexact = p.inexact || strings.HasSuffix(p.whole, "#") || strings.HasSuffix(p.denominator, "#")
	ok = p.whole != "" || p.decimals != ""
	if !ok || rest == "" || strings.IndexByte("esfdlt", lower(rest[0])) < 0 {
		return p, rest, ok
	}
	if digitValue(rest[0]) < radix {
		return p, rest, false // a digit after a #
	}
	p.inexact, p.extended = true, lower(rest[0]) == 't'
	p.exponent, rest, ok = parseExponent(rest[1:], radix)
	return p, rest, ok
}

func parseExponent(text string, radix int) (exponent int, rest string, ok bool) {
	negative, text := cutSign(text)
	size := digitRun(text, radix)
	for i := range size {
		exponent = min(exponent*radix+digitValue(text[i]), hugeExponent)
	}
	if negative {
		exponent = -exponent
	}
	return exponent, text[size:], size > 0
}

func cutSign(text string) (negative bool, rest string) {
	if text != "" && (text[0] == '+' || text[0] == '-') {
		return text[0] == '-', text[1:]
	}
	return false, text
}

// cutDigits takes the digits that start a text and, if there are any, the #s after them.
func cutDigits(text string, radix int) (digits, rest string) {
	rest = text[digitRun(text, radix):]
	if len(rest) < len(text) {
		rest = strings.TrimLeft(rest, "#")
	}
	return text[:len(text)-len(rest)], rest
}

// digitRun returns how many digits start a text.
func digitRun(text string, radix int) int {
	n := 0
	for n < len(text) && digitValue(text[n]) < radix {
		n++
	}
	return n
}

// digitValue returns 16 or more for what is no digit in any radix.
func digitValue(c byte) int {
	switch c = lower(c); {
	case '0' <= c && c <= '9':
		return int(c - '0')
	case c >= 'a':
		return int(c-'a') + 10
	}
	return 16
}

func lower(c byte) byte {
	if 'A' <= c && c <= 'Z' {
		return c + 'a' - 'A'
	}
	return c
}
