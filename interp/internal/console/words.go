package console

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// This file takes a line of input apart. Each function first tries what nearly all input is, since a
// program that reads much spends most of its time here.

// composed returns a text with its accents joined to their letters.
func composed(text string) string {
	const firstMark = 0xCC // starts U+0300 in UTF-8. No character before that one changes or joins another.
	for i := range len(text) {
		if text[i] >= firstMark {
			return norm.NFC.String(text)
		}
	}
	return text
}

func isVisibleASCII(b byte) bool { return ' ' < b && b < utf8.RuneSelf }

// trimSpace drops the white space at the start of a text.
func trimSpace(text string) string {
	for text != "" && text[0] == ' ' {
		text = text[1:]
	}
	if text == "" || isVisibleASCII(text[0]) {
		return text
	}
	return strings.TrimLeftFunc(text, unicode.IsSpace)
}

// firstWord returns a text up to its first white space.
func firstWord(text string) string {
	end := 0
	for end < len(text) && isVisibleASCII(text[end]) {
		end++
	}
	if end == len(text) || text[end] == ' ' {
		return text[:end]
	}
	if i := strings.IndexFunc(text, unicode.IsSpace); i >= 0 {
		return text[:i]
	}
	return text
}

// ParseNumber reads a decimal number as a person types it. Too large a number is infinity.
func ParseNumber(word string) (float64, bool) {
	if x, ok := parseShort(word); ok {
		return x, true
	}
	if strings.Trim(word, "0123456789.,+-eE") != "" {
		return 0, false
	}
	x, err := strconv.ParseFloat(strings.Replace(word, ",", ".", 1), 64)
	return x, err == nil || errors.Is(err, strconv.ErrRange)
}

// exactDigits is how many decimal digits a float always holds.
const exactDigits = 15

// parseShort reads a number with few digits and no exponent. Both its digits and the
// power of ten that divides them are exact as floats, so the quotient is rounded correctly.
func parseShort(word string) (float64, bool) {
	word, negative := strings.CutPrefix(word, "-")
	if len(word) > exactDigits+1 {
		return 0, false
	}
	whole, digits, point := int64(0), 0, -1
	for i := range len(word) {
		switch b := word[i]; {
		case '0' <= b && b <= '9':
			whole, digits = whole*10+int64(b-'0'), digits+1
		case (b == '.' || b == ',') && point < 0:
			point = i
		default:
			return 0, false
		}
	}
	x := float64(whole)
	if point >= 0 {
		x /= math.Pow10(digits - point)
	}
	if negative {
		x = -x
	}
	return x, 0 < digits && digits <= exactDigits
}
