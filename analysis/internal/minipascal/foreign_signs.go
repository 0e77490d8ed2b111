package minipascal

import (
	"slices"

	"example.com/ipe/analysis/internal/onepass"
)

// foreignSigns gives what a sign of other languages stands for, in a condition and elsewhere.
var foreignSigns = map[string]struct{ inCondition, inValue string }{
	"==": {"=", "="}, "!=": {"<>", "<>"}, "≠": {"<>", "<>"}, "/=": {"<>", ""}, "=!": {"<>", ""},
	"≤": {"<=", "<="}, "=<": {"<=", "<="}, "≥": {">=", ">="}, "=>": {">=", ">="},
	"&&": {"and", "and"}, "||": {"or", "+"},
	"/": {"div", "div"}, "%": {"mod", "mod"}, "×": {"*", "*"}, "−": {"-", "-"}, "–": {"-", "-"},
}

// foreignSign is the syntax's Foreign.
func foreignSign(d *onepass.Document, sign string) (meant string, sure bool) {
	readings, isForeign := foreignSigns[sign]
	if !isForeign || len(d.Tokens) == 0 {
		return readings.inValue, false
	}
	words := statementSoFar(d)
	meant = readings.inValue
	if slices.Contains(words, "if") || slices.Contains(words, "while") {
		meant = readings.inCondition
	}
	last := d.Tokens[len(d.Tokens)-1]
	afterOperand := last.Kind >= onepass.Name && last.Kind <= onepass.String || last.Kind == onepass.Literal ||
		d.Word(last) == ")" || d.Word(last) == "]"
	// In C, "&&" binds tighter than "||". Here they go from left to right.
	bindsOtherwise := meant == "and" && slices.Contains(words, "or")
	hasTwoReadings := sign == "=!" || meant == "+"
	return meant, (afterOperand || meant == "-") && !bindsOtherwise && !hasTwoReadings
}

// statementSoFar returns the words and signs of the statement or the header that is being scanned, last first.
func statementSoFar(d *onepass.Document) []string {
	var words []string
	for _, t := range slices.Backward(d.Tokens[max(0, len(d.Tokens)-longestCondition):]) {
		if d.Word(t) == ";" {
			break
		}
		words = append(words, d.Word(t))
		if t.Kind == onepass.Keyword {
			break
		}
	}
	return words
}
