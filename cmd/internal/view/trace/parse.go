package trace

import (
	"iter"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/rivo/uniseg"

	"example.com/ipe/cmd/internal/view"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// This file makes the table of a parse: a row for each move of a grammar's parser.

// How many columns each cell may take.
const (
	widestStack  = 48
	widestInput  = 24
	widestAction = 400
)

var (
	parseOf      = diag.T("Análisis de {0}", "Parse of {0}")
	actionTitle  = diag.T("Acción", "Action")
	failedAt     = diag.T("Error {0} en {1}:{2}: {3}", "Error {0} at {1}:{2}: {3}")
	parseTooLong = diag.T(
		"La tabla se detiene tras {0}, pero el análisis sigue. Para ver más, usa «--max-rows».",
		"The table stops after {0}, but the parse goes on. To see more, use `--max-rows`.")
	parseTooLarge = diag.T(
		"La tabla se detiene al llegar a {0} MiB, pero el análisis sigue.",
		"The table stops at {0} MiB, but the parse goes on.")
)

// A Parse is a text with what a grammar reads it by.
type Parse struct {
	Text    *source.File
	Scanner lang.Scanner
	Parser  lang.Parser
}

// Sheet returns the first moves of the parse, or all if rows is 0.
// It also returns the text's error, which is the last row even if it comes after those moves.
func (p Parse) Sheet(rows uint64, l diag.Lang) (*Sheet, *diag.Diagnostic) {
	s := NewSheet(parseOf.With(view.OneLine(filepath.Base(p.Text.Name))).In(l), l,
		Column{Title: headings[Step].In(l), Kind: Step}, Column{Title: headings[Stack].In(l), Kind: Stack},
		Column{Title: headings[Input].In(l), Kind: Input}, Column{Title: actionTitle.In(l), Kind: Statement})
	s.isParse = true
	next, stop := iter.Pull2(p.Scanner(p.Text))
	defer stop()
	input, bytes, stuckAt := &lookahead{text: p.Text, next: next}, 0, ""
	_, fault := p.Parser(p.Text, func(m lang.Move) bool {
		switch {
		case m.Stuck:
			stuckAt = symbols(m.Stack, m.Deeper, widestStack)
		case rows > 0 && uint64(len(s.Rows)) >= rows:
			s.Note = parseTooLong.With(stepCount.With(int(rows))).In(l)
		case bytes > maxBytes:
			s.Note = parseTooLarge.With(maxBytes >> 20).In(l)
		default:
			s.Add(strconv.Itoa(len(s.Rows)+1), symbols(m.Stack, m.Deeper, widestStack),
				input.from(m.Next.Start), view.Brief(m.Action.In(l), widestAction))
			for _, cell := range s.Rows[len(s.Rows)-1].Cells {
				bytes += perCell + cell.size()
			}
		}
		return s.Note == ""
	})
	if s.Note != "" {
		_, fault = p.Parser(p.Text, nil)
	}
	if fault != nil {
		at := p.Text.Position(fault.Start, source.Chars)
		message := view.OneLine(failedAt.With(fault.Code, at.Line+1, at.Column+1, fault).In(l))
		s.Error = &Row{Span: fault.Span, Cells: []Cell{{}, {Text: stuckAt}, {Text: input.from(fault.Start)}, {Text: message}}}
	}
	return s, fault
}

// leastParseCell is how many columns the stack and the input keep for their first symbols.
const leastParseCell = 10

// fitParse narrows a parse's columns to a screen: the stack and the input first, the wider before the other.
func fitParse(widths []int, screen int) []int {
	const stack, input, action = 1, 2, 3
	for spanned(widths) > screen {
		wider := stack
		if widths[input] >= widths[stack] {
			wider = input
		}
		switch {
		case widths[wider] > leastParseCell:
			widths[wider]--
		case widths[action] > narrowestCell:
			widths[action]--
		default:
			return widths
		}
	}
	return widths
}

// symbols returns as many whole symbols as fit in some columns, and then "…" if there are more.
func symbols(all []string, more bool, columns int) string {
	const ellipsis = "…"
	room := columns - uniseg.StringWidth(" "+ellipsis)
	var shown []string
	for _, symbol := range all {
		symbol = view.Brief(symbol, columns-uniseg.StringWidth(" "+ellipsis))
		width := uniseg.StringWidth(symbol)
		if width > room {
			more = true
			break
		}
		shown, room = append(shown, symbol), room-width-len(" ")
	}
	if more {
		shown = append(shown, ellipsis)
	}
	return strings.Join(shown, " ")
}

// A lookahead holds the next few tokens of a text, so that the input shows no comments or layout.
type lookahead struct {
	text   *source.File
	next   func() (lang.Item, *diag.Diagnostic, bool)
	tokens []source.Span
	ended  bool // no more will come
}

// from returns the input that is left at an offset, which is no less than the last one.
func (a *lookahead) from(offset int) string {
	for len(a.tokens) > 0 && a.tokens[0].End <= offset {
		a.tokens = a.tokens[1:]
	}
	for !a.ended && len(a.tokens) < widestInput/len("x ") {
		token, fault, ok := a.next()
		a.ended = !ok || fault != nil
		switch {
		case fault != nil: // the rest cannot be split
			a.tokens = append(a.tokens, source.Span{Start: fault.Start, End: source.LineEnd(a.text.Text, fault.Start)})
		case ok && token.End > offset:
			a.tokens = append(a.tokens, token.Span)
		}
	}
	var texts []string
	for _, token := range a.tokens {
		texts = append(texts, a.text.Slice(token))
	}
	if a.ended {
		texts = append(texts, lang.EndOfText)
	}
	return symbols(texts, !a.ended, widestInput)
}
