package judge

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"example.com/ipe/internal/lazyregexp"
)

// A Match is a way to compare outputs.
type Match string

// The ways to compare.
const (
	Text    Match = "text"    // without screen codes, or space at the ends of lines and of the output
	Exact   Match = "exact"   // byte by byte
	Numbers Match = "numbers" // the expected numbers are the last ones written
)

// A Difference is the first place at which an output is not as expected.
type Difference struct {
	// Line and Column are in the output, from 1. They are 0 if it is numbers that differ.
	Line, Column int
	// Expected and Actual are that line of each, or the numbers. One that has ended has none.
	Expected, Actual           string
	ExpectedEnded, ActualEnded bool

	isLastBreak bool // only one of them ends in a line break
	offset      int  // of the byte of the output that is to blame, or -1
}

// Compare returns the first difference, or nil.
func (m Match) Compare(expected, actual string) *Difference {
	switch {
	case m == Exact:
		return firstDifference(whole(expected), whole(actual))
	case m == Numbers && len(numbersIn(expected)) > 0: // with none, any output would pass
		return compareByNumbers(expected, actual)
	}
	want, got := visible(norm.NFC.String(expected)), visible(actual)
	if plainSpaces.Replace(norm.NFC.String(got.text)) == plainSpaces.Replace(want.text) {
		return nil
	}
	return firstDifference(want, got)
}

// plainSpaces is for a text that was copied from a page, whose spaces nobody could tell from a program's.
var plainSpaces = strings.NewReplacer("\u00a0", " ")

// An excerpt is an output without some of its bytes.
type excerpt struct {
	text    string
	origins []int32 // by byte, its offset in the output; nil if nothing is left out
}

func whole(output string) excerpt { return excerpt{text: output} }

func (e excerpt) origin(i int) int {
	if e.origins == nil || i < 0 {
		return i
	}
	return int(e.origins[i])
}

// screenCode matches what moves the cursor or sets a colour, a title or a character set.
var screenCode = lazyregexp.New(`\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|[ -/]*[0-~])`)

// WithoutScreenCodes returns an output with a text in place of each screen code.
func WithoutScreenCodes(output, instead string) string {
	return screenCode().ReplaceAllLiteralString(output, instead)
}

// visible leaves out the screen codes, and the space at the ends of lines and of the output.
func visible(output string) excerpt {
	text, origins := make([]byte, 0, len(output)), make([]int32, 0, len(output))
	trim := func(isSpace func(rune) bool) {
		for len(text) > 0 {
			r, size := utf8.DecodeLastRune(text)
			if !isSpace(r) {
				break
			}
			text, origins = text[:len(text)-size], origins[:len(origins)-size]
		}
	}
	codes := screenCode().FindAllStringIndex(output, -1)
	for i := 0; i < len(output); i++ {
		if len(codes) > 0 && codes[0][0] == i {
			i, codes = codes[0][1]-1, codes[1:]
			continue
		}
		if output[i] == '\n' {
			trim(func(r rune) bool { return r != '\n' && unicode.IsSpace(r) })
		}
		text, origins = append(text, output[i]), append(origins, int32(i))
	}
	trim(func(r rune) bool { return unicode.IsSpace(r) || r == '\x1a' }) // DOS ended its files so
	return excerpt{string(text), origins}
}

func firstDifference(want, got excerpt) *Difference {
	if want.text == got.text {
		return nil
	}
	same := 0
	for same < min(len(want.text), len(got.text)) && want.text[same] == got.text[same] {
		same++
	}
	for same < len(got.text) && !utf8.RuneStart(got.text[same]) {
		same--
	}
	d := &Difference{offset: got.origin(min(same, len(got.text)-1))}
	// If one ends just where the other ends a line, what differs is the next line.
	isLineEnd := func(ended, other string) bool {
		return same == len(ended) && same > 0 && ended[same-1] != '\n' && other[same] == '\n'
	}
	start := strings.LastIndexByte(got.text[:same], '\n') + 1
	before := got.text[:same]
	if isLineEnd(want.text, got.text) || isLineEnd(got.text, want.text) {
		start, before = same+1, before+"\n"
		if same+1 < len(got.text) {
			d.offset = got.origin(same + 1)
		}
	}
	d.Line, d.Column = strings.Count(before, "\n")+1, utf8.RuneCountInString(before[start:])+1
	d.Expected, d.ExpectedEnded = lineAt(want.text, start)
	d.Actual, d.ActualEnded = lineAt(got.text, start)
	d.isLastBreak = d.ExpectedEnded && d.ActualEnded
	if d.isLastBreak {
		d.ExpectedEnded, d.ActualEnded = len(want.text) < start, len(got.text) < start
	}
	return d
}

func lineAt(text string, start int) (line string, ended bool) {
	if start >= len(text) {
		return "", true
	}
	line, _, _ = strings.Cut(text[start:], "\n")
	return line, false
}
