package judge

import (
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/ipe/internal/lazyregexp"
)

// This file compares outputs by their numbers alone.

// A number is one that an output has.
type number struct {
	text   string
	offset int
}

var (
	numberPattern = lazyregexp.New(`-?(?:[0-9]+(?:\.[0-9]+)?)(?:[eE][-+]?[0-9]+)?`)
	unit          = lazyregexp.New(`[ 0-9][kcdm]?m[23]$`)
	decimalComma  = lazyregexp.New(`([0-9]),([0-9])`)
	labelEnd      = lazyregexp.New(`^[ \t]*[=:]`)
)

// numbersIn returns the numbers of an output. The 1 of "x1 = 3" is part of a label, the 2 of "cm2"
// is part of a unit, and the "-" of "3-5" is no sign.
func numbersIn(output string) (found []number) {
	blanked := screenCode().ReplaceAllStringFunc(output, func(code string) string { return strings.Repeat(" ", len(code)) })
	for _, at := range numberPattern().FindAllStringIndex(blanked, -1) {
		start, end := at[0], at[1]
		before, _ := utf8.DecodeLastRuneInString(blanked[:start])
		switch {
		case blanked[start] == '-' && (unicode.IsDigit(before) || before == '-'):
			start++
		case blanked[start] != '-' && unicode.IsLetter(before) && labelEnd().MatchString(blanked[end:]):
			continue
		case unit().MatchString(blanked[max(0, start-len(" cm")):end]):
			continue
		}
		found = append(found, number{blanked[start:end], start})
	}
	return found
}

// compareByNumbers takes a comma between the digits of the expected output for a decimal one, if that makes it pass.
func compareByNumbers(expected, actual string) *Difference {
	got := numbersIn(actual)
	d := compareNumbers(numbersIn(expected), got)
	if d != nil && compareNumbers(numbersIn(decimalComma().ReplaceAllString(expected, "$1.$2")), got) == nil {
		return nil
	}
	return d
}

func compareNumbers(want, got []number) *Difference {
	last := got[max(0, len(got)-len(want)):]
	if len(last) < len(want) {
		d := &Difference{Expected: joined(want), Actual: joined(last), ActualEnded: len(last) == 0, offset: -1}
		if len(last) > 0 {
			d.offset = last[len(last)-1].offset
		}
		return d
	}
	for i, n := range last {
		if !n.agreesWith(want[i]) {
			from := max(0, i-numbersBefore)
			return &Difference{Expected: joined(want[from:]), Actual: joined(last[from:]), offset: n.offset}
		}
	}
	return nil
}

// How many numbers a difference shows before the first wrong one, and in all.
const numbersBefore, numbersShown = 3, 10

func joined(numbers []number) string {
	var texts []string
	for _, n := range numbers[:min(len(numbers), numbersShown)] {
		texts = append(texts, n.text)
	}
	if len(numbers) > numbersShown {
		texts = append(texts, "…")
	}
	return strings.Join(texts, " ")
}

// fewestWritten is how many digits a dialect writes at least, unless a number has no more.
const fewestWritten = 7

// agreesWith reports whether a number rounds to an expected one. One with no decimals is taken at its word, so 7.4
// is not 7, nor 1.4e8 1e+08. One that was written with all of a dialect's digits cannot be asked for more.
func (n number) agreesWith(expected number) bool {
	x, _ := strconv.ParseFloat(n.text, 64)
	want, _ := strconv.ParseFloat(expected.text, 64)
	margin := expected.lastDigit() / 2
	if !strings.Contains(expected.text, ".") {
		margin = 1e-6 * expected.lastDigit()
	}
	if isWhole := !strings.ContainsAny(n.text, ".eE"); !isWhole && n.digits() >= fewestWritten {
		margin = math.Max(margin, (n.lastDigit()+math.Min(n.lastDigit(), expected.lastDigit()))/2)
	}
	const slack = 1 + 1e-9 // so that a half passes, whichever way binary fractions round it
	return x == want || math.Abs(x-want) <= margin*slack
}

// parts returns the digits before and after the point, and the exponent.
func (n number) parts() (whole, fraction string, exponent int) {
	mantissa, power, _ := strings.Cut(strings.ToLower(strings.TrimPrefix(n.text, "-")), "e")
	whole, fraction, _ = strings.Cut(mantissa, ".")
	exponent, _ = strconv.Atoi(power)
	return whole, fraction, exponent
}

// lastDigit returns what a 1 in its last place is worth.
func (n number) lastDigit() float64 {
	_, fraction, exponent := n.parts()
	return math.Pow10(exponent - len(fraction))
}

// digits returns how many significant ones it has.
func (n number) digits() int {
	whole, fraction, _ := n.parts()
	return len(strings.TrimLeft(whole+fraction, "0"))
}
