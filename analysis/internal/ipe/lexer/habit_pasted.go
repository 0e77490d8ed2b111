package lexer

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file has what comes along with a program that is pasted from a PDF, a web page or a chat.

// fence matches a line that opens or closes code in Markdown.
var fence = lazyregexp.New("^```+\\pL*\\s*$")

func (l *Lexer) codeFence(source.Span) bool {
	if !l.startsLine() || !fence().MatchString(l.restOfLine(l.pos)) {
		return false
	}
	span := l.spanTo(l.lineEnd(l.pos))
	l.badComment(token.LineComment, span.End, diag.CodeFence.At(span).
		Offer(diag.Remove(span, diag.Excerpt(l.slice(span)))))
	return true
}

// lineNumber skips the number of a line of a listing. The first has the error, and the fix for them all.
func (l *Lexer) lineNumber() bool {
	for len(l.lineNumbers) > 0 && l.lineNumbers[0].End <= l.pos {
		l.lineNumbers = l.lineNumbers[1:] // it was skipped, or inside a comment or a string
	}
	if len(l.lineNumbers) > 0 && l.lineNumbers[0].Start <= l.pos {
		l.comment(token.BlockComment, l.lineNumbers[0].End)
		return true
	}
	isJudged := len(l.lineNumbers) > 0 || l.pos < l.notListing
	if isJudged || !l.startsLine() || !isDigit(l.text[l.pos]) || !l.betweenStatements() {
		return false
	}
	lines := l.listing()
	if !l.isListing(lines) {
		if len(lines) > 0 {
			l.notListing = lines[len(lines)-1].End
		}
		return false
	}
	gap := math.MaxInt // the spaces that all the lines have after their number; any more are indentation
	for _, line := range lines {
		l.lineNumbers = append(l.lineNumbers, line.Span)
		if line.code != "" {
			gap = min(gap, line.gap)
		}
	}
	fix := diag.Fix{Title: diag.FixLineNumbers, Safe: true}
	for _, line := range lines {
		line.End += min(gap, line.gap)
		fix.Edits = append(fix.Edits, source.Edit{Span: line.Span})
	}
	l.badComment(token.BlockComment, lines[0].End, diag.LineNumbers.At(l.spanTo(lines[0].End)).Offer(fix))
	return true
}

// A numberedLine is a line that starts with a number. Its span goes from the start of the line through the mark.
type numberedLine struct {
	source.Span
	number int
	mark   string // what follows the number, as "." or ":"
	gap    int    // how many spaces follow that
	code   string
}

var numbered = lazyregexp.New(`^[ \t]*(\d{1,5})( ?[.:|)]|)([ \t]*)(.*)$`)

// listing returns the lines from this one whose numbers go up, with the same mark. A long line may have wrapped.
func (l *Lexer) listing() []numberedLine {
	const mostWrapped, longestStep = 3, 10
	var lines []numberedLine
	start := len(strings.TrimRight(l.text[:l.pos], " \t"))
	for wrapped := 0; start < len(l.text) && wrapped <= mostWrapped; start = source.NextLine(l.text, start) {
		wrapped++
		m := numbered().FindStringSubmatch(l.restOfLine(start))
		if m == nil {
			continue
		}
		line := numberedLine{mark: m[2], gap: len(m[3]), code: m[4]}
		line.Span = source.Span{Start: start, End: start + len(m[0]) - line.gap - len(line.code)}
		line.number, _ = strconv.Atoi(m[1]) // it has five digits at most
		if len(lines) > 0 {
			last := lines[len(lines)-1]
			if step := line.number - last.number; step < 1 || step > longestStep || line.mark != last.mark {
				continue
			}
		}
		lines, wrapped = append(lines, line), 0
	}
	return lines
}

// isListing tells line numbers from the labels of a SWITCH, and from names that start with a digit.
func (l *Lexer) isListing(lines []numberedLine) bool {
	if len(lines) == 0 || !lines[0].Touches(l.pos) || l.inSwitch && lines[0].mark != "" {
		return false
	}
	hasStatement := slices.ContainsFunc(lines, func(line numberedLine) bool {
		isApart := line.gap > 0 || line.mark != ""
		name := NameLength(line.code)
		afterName := strings.TrimSpace(line.code[name:])
		assigns := name > 0 && (strings.HasPrefix(afterName, ":=") || strings.HasPrefix(afterName, "="))
		return l.keywordAt(line.code).StartsClause() || isApart && assigns
	})
	return hasStatement && (len(lines) > 1 || len(l.Tokens) == 0)
}

// lookAlikeLetters reads a word with a ligature, or with a letter of another alphabet that looks like ours.
func (l *Lexer) lookAlikeLetters() bool {
	span := l.spanTo(l.nameEnd(l.pos))
	plain, odd := spell.Latin(l.slice(span))
	if odd == 0 {
		return false
	}
	letters, _ := spell.Latin(string(odd))
	message := diag.LookAlike
	if len(letters) > 1 {
		message = diag.Ligature
	}
	d := message.At(span, diag.Excerpt(l.slice(span)), string(odd), fmt.Sprintf("%U", odd), diag.Excerpt(plain))
	l.flawedWord(plain, span.End, d.Offer(diag.Replace(span, plain)))
	return true
}
