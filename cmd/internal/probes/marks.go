package probes

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"example.com/ipe/cmd/internal/external"
	"example.com/ipe/cmd/internal/judge"
	"example.com/ipe/internal/lazyregexp"
)

// This file finds a probe's results among all else that an interpreter writes.

// A probe writes each result between these.
const (
	openMark  = "[~"
	closeMark = "~]"
)

// tolerance lets an interpreter print as few as two decimals.
const tolerance = 0.0051

var (
	number  = lazyregexp.New(`[-+]?\d+(?:[.,]\d*)?(?:[eE][-+]?\d+)?`)
	digits  = lazyregexp.New(`\d+`)
	letters = lazyregexp.New(`\pL+`)
)

// withoutEchoes leaves out the screen codes, and the program's own calls, as a trace or a message may quote them.
func withoutEchoes(output, program string) string {
	output = judge.WithoutScreenCodes(output, "")
	for _, statement := range strings.FieldsFunc(program, func(r rune) bool { return r == ';' || r == '\n' }) {
		if strings.Contains(statement, "(") {
			output = strings.ReplaceAll(output, strings.TrimSpace(statement), "")
		}
	}
	return strings.NewReplacer("'"+openMark+"'", "", "'"+closeMark+"'", "").Replace(output)
}

// marked returns what is between each pair of marks.
func marked(output, program string) (spans []string) {
	for _, piece := range strings.Split(withoutEchoes(output, program), openMark)[1:] {
		if span, _, isClosed := strings.Cut(piece, closeMark); isClosed {
			spans = append(spans, strings.TrimSpace(span))
		}
	}
	return spans
}

// A dressing is what an interpreter puts round a value between the marks, such as a prompt. Each pattern captures
// the value.
type dressing []*regexp.Regexp

// learnDressing takes it from the marked spans of a program whose results are known.
func learnDressing(spans, results []string) (d dressing) {
	for i, span := range spans[:min(len(spans), len(results))] {
		places := number().FindAllStringIndex(span, -1)
		if at := strings.Index(span, results[i]); at >= 0 {
			places = append(places, []int{at, at + len(results[i])})
		}
		found := slices.IndexFunc(places, func(p []int) bool { return same(results[i], span[p[0]:p[1]]) })
		if found >= 0 {
			before, after := span[:places[found][0]], span[places[found][1]:]
			d = append(d, regexp.MustCompile(`(?s)^`+loosely(before)+`(.*?)`+loosely(after)+`$`))
		}
	}
	return d
}

// loosely returns a pattern for a text with any spaces and any numbers, since a prompt may count.
func loosely(text string) string {
	pattern := `\s*`
	for word := range strings.FieldsSeq(strings.ToValidUTF8(text, "\uFFFD")) {
		pattern += digits().ReplaceAllLiteralString(regexp.QuoteMeta(word), `\d+`) + `\s*`
	}
	return pattern
}

// results returns the bare values that a program has written.
func (d dressing) results(output, program string) (values []string) {
	for _, span := range marked(output, program) {
		value := span
		for _, pattern := range d {
			if match := pattern.FindStringSubmatch(span); match != nil && len(match[1]) < len(value) {
				value = match[1]
			}
		}
		values = append(values, value)
	}
	return values
}

// same reports whether a result is the expected one. A number may be in any format.
func same(expected, actual string) bool {
	want, err := strconv.ParseFloat(expected, 64)
	if err != nil {
		return expected == actual
	}
	got, err := strconv.ParseFloat(strings.Replace(actual, ",", ".", 1), 64)
	return err == nil && math.Abs(got-want) <= tolerance
}

// complains reports whether an interpreter has said of a wrong program some word that is no
// echo of it, and that it did not say of the right one.
func complains(p probe, ofWrong, ofRight external.Result) bool {
	wordsOf := func(texts ...string) []string {
		return letters().FindAllString(strings.ToLower(judge.WithoutScreenCodes(strings.Join(texts, "\n"), "")), -1)
	}
	known := wordsOf(p.wrong, ofRight.Stdout, ofRight.Stderr, "inf nan e") // the last are parts of numbers
	isNew := func(word string) bool { return !slices.Contains(known, word) }
	return slices.ContainsFunc(wordsOf(ofWrong.Stdout, ofWrong.Stderr), isNew)
}
