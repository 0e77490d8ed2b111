package dap

import (
	"strings"
	"unicode/utf8"

	"github.com/aymanbagabas/go-udiff/lcs"

	"example.com/ipe/internal/source"
)

// A lineMap carries places from one version of a text to another. Indentation is no difference.
type lineMap struct {
	from, to *source.File
	lines    []carriedLine // by line of from; nil if no line differs
}

// A carriedLine is where a line went or, if it is gone, what is in its place.
type carriedLine struct {
	line int
	gone bool
}

// mostCompared bounds the pairs of lines that are compared within one run of changed lines.
const mostCompared = 10_000

// mapLines returns the maps between two versions, one for each way.
func mapLines(a, b *source.File) (forward, back lineMap) {
	forward, back = lineMap{from: a, to: b}, lineMap{from: b, to: a}
	if a.Text == b.Text {
		return forward, back
	}
	before, after := trimmedLines(a), trimmedLines(b)
	diffs := lcs.DiffLines(before, after)
	if len(diffs) == 0 {
		return forward, back
	}
	forward.lines, back.lines = make([]carriedLine, len(before)), make([]carriedLine, len(after))
	i, j := 0, 0 // the first lines not yet dealt with
	pair := func(x, y int) {
		markGone(forward.lines[i:x], j, y)
		markGone(back.lines[j:y], i, x)
		if x < len(before) && y < len(after) {
			forward.lines[x], back.lines[y] = carriedLine{line: y}, carriedLine{line: x}
			i, j = x+1, y+1
		}
	}
	x, y := 0, 0
	end := lcs.Diff{Start: len(before), End: len(before), ReplStart: len(after), ReplEnd: len(after)}
	for _, d := range append(diffs, end) {
		for ; x < d.Start; x, y = x+1, y+1 {
			pair(x, y)
		}
		pairEdited(before[d.Start:d.End], after[d.ReplStart:d.ReplEnd], func(k, l int) { pair(x+k, y+l) })
		x, y = d.End, d.ReplEnd
	}
	pair(len(before), len(after))
	return forward, back
}

// markGone sends some lost lines to those that took their place, from first up to end, or else to the next.
func markGone(lost []carriedLine, first, end int) {
	for n := range lost {
		lost[n] = carriedLine{line: max(first, min(first+n, end-1)), gone: true}
	}
}

func trimmedLines(file *source.File) []string {
	lines := make([]string, file.LineCount())
	for i := range lines {
		lines[i] = strings.TrimSpace(file.Slice(file.LineSpan(i)))
	}
	return lines
}

// pairEdited finds, in order, the new lines that are old ones with some change.
func pairEdited(old, fresh []string, pair func(i, j int)) {
	if len(old) == len(fresh) {
		for i := range old {
			pair(i, i)
		}
		return
	}
	if len(old)*len(fresh) > mostCompared {
		return
	}
	next := 0
	for i, line := range old {
		best, most := -1, len(line)/2 // at least half of it must be left
		for j := next; j < len(fresh); j++ {
			if n := sharedEnds(line, fresh[j]); n > most {
				best, most = j, n
			}
		}
		if best >= 0 {
			pair(i, best)
			next = best + 1
		}
	}
}

// sharedEnds counts the bytes with which two texts start and end alike.
func sharedEnds(a, b string) int {
	most, head, tail := min(len(a), len(b)), 0, 0
	for head < most && a[head] == b[head] {
		head++
	}
	for head+tail < most && a[len(a)-1-tail] == b[len(b)-1-tail] {
		tail++
	}
	return head + tail
}

func (m lineMap) differs() bool { return m.lines != nil }

// line returns where a line is now, and whether it is still there.
func (m lineMap) line(number int) (now int, kept bool) {
	if number >= len(m.lines) {
		return number, true
	}
	carried := m.lines[number]
	return min(carried.line, m.to.LineCount()-1), !carried.gone
}

// offset returns where a place is now, and whether its line is still there.
func (m lineMap) offset(at int) (now int, kept bool) {
	if m.from == m.to {
		return at, true
	}
	old := m.from.LineSpan(m.from.Line(at))
	number, kept := m.line(m.from.Line(at))
	line := m.to.LineSpan(number)
	now = line.Start + len(m.to.Indent(line.End))
	if kept {
		now += at - old.Start - len(m.from.Indent(old.End))
	}
	now = max(line.Start, min(now, line.End))
	for now > line.Start && now < line.End && !utf8.RuneStart(m.to.Text[now]) {
		now--
	}
	return now, kept
}

func (m lineMap) span(s source.Span) source.Span {
	start, _ := m.offset(s.Start)
	end, _ := m.offset(s.End)
	return source.Span{Start: start, End: max(start, end)}
}
