package format

import (
	"strings"

	"github.com/rivo/uniseg"

	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// A piece is a token or a comment, with the white space that it should have before it.
type piece struct {
	source.Span
	token   int32 // its index in Tokens; for a comment, that of the next token
	comment bool
	breaks  int32 // line breaks
	level   int32 // if it starts a line
	spaces  int32 // after its level, or after the piece before it
}

// A layout is one run of the formatter.
type layout struct {
	*tree.Program
	Options
	shapes    []shape
	pieces    []piece // the last is the end of the file
	unit, eol string
	indents   string // the deepest indentation so far; the rest are slices of it
	edits     []source.Edit

	// As far as the pieces have been planned:
	squares   []square
	lineStart int // the piece that starts the line
}

// gather merges the tokens and the comments. The spaces that end a line comment count as outside it.
func (l *layout) gather() {
	l.pieces = make([]piece, 0, len(l.Tokens)+len(l.Comments))
	comments := l.Comments
	for i, t := range l.Tokens {
		for ; len(comments) > 0 && comments[0].Start < t.Start; comments = comments[1:] {
			span := comments[0].Span()
			span.End = span.Start + len(strings.TrimRightFunc(l.File.Slice(span), source.IsSpace))
			l.pieces = append(l.pieces, piece{Span: span, token: int32(i), comment: true})
		}
		l.pieces = append(l.pieces, piece{Span: t.Span(), token: int32(i)})
	}
}

// gap returns the white space that a piece now has before it.
func (l *layout) gap(i int) source.Span {
	if i == 0 {
		return source.Span{End: l.pieces[0].Start}
	}
	return source.Span{Start: l.pieces[i-1].End, End: l.pieces[i].Start}
}

func (l *layout) startsLine(i int) bool { return i == 0 || l.pieces[i].breaks > 0 }

// plan decides the white space before a piece.
func (l *layout) plan(i int) {
	p := &l.pieces[i]
	p.breaks = l.breaksBefore(i)
	switch {
	case l.startsLine(i) && len(l.squares) > 0 && i < len(l.pieces)-1:
		l.planInList(p)
	case l.startsLine(i) && p.comment:
		p.level = l.commentLevel(p)
	case l.startsLine(i):
		p.level = l.shapes[p.token].level
	case i == len(l.pieces)-1:
	case p.comment:
		p.spaces = 1
	case l.pieces[i-1].comment && !closesUp(l.Tokens[p.token].Kind), !l.pieces[i-1].comment && l.spaced(int(p.token)):
		p.spaces = 1
	}
}

// breaksBefore returns how many line breaks go before a piece: the author's, with one blank line at most.
func (l *layout) breaksBefore(i int) int32 {
	p, gap := l.pieces[i], l.gap(i)
	text := l.File.Slice(gap)
	now := int32(strings.Count(text, "\n") + strings.Count(text, "\r") - strings.Count(text, "\r\n"))
	switch {
	case i > 0 && i == len(l.pieces)-1:
		return 1
	case gap.Start < l.KeepLines:
		return now
	case i == 0:
		return 0
	case !p.comment && l.shapes[p.token].breaks && !l.Tokens[p.token].Has(token.StartsLine):
		return 1
	}
	return min(now, 2)
}

// commentLevel returns the level of a comment that starts a line: that of what follows it. At the end of a
// body it is part of the body, unless its author lined it up with the ELSE or the case that comes next.
func (l *layout) commentLevel(p *piece) int32 {
	next, shape := l.Tokens[p.token], l.shapes[p.token]
	if !shape.ends || l.File.Line(p.End) == l.File.Line(int(next.Start)) {
		return shape.level
	}
	if isMiddle(next.Kind) && l.File.Indent(p.Start) == l.File.Indent(int(next.Start)) {
		return shape.level
	}
	if next.Kind == token.EndSwitch {
		return shape.level + 2
	}
	return shape.level + 1
}

// isMiddle reports whether a word ends one body of a statement and starts another.
func isMiddle(k token.Kind) bool { return k == token.Else || k == token.Label || k == token.Default }

// A remark is a comment at the end of a line of code.
type remark struct {
	piece *piece
	width int32 // of the code
}

// alignComments lines up the comments that end neighbouring lines of one level.
func (l *layout) alignComments() {
	var run []remark
	level, start := int32(0), 0
	for i := 1; i < len(l.pieces); i++ {
		if !l.startsLine(i) {
			continue
		}
		line := l.pieces[start:i]
		width, remarked := l.codeWidth(line)
		if !remarked || line[0].level != level || line[0].breaks > 1 {
			align(run)
			run = run[:0]
		}
		if remarked {
			run = append(run, remark{&line[len(line)-1], width})
		}
		level, start = line[0].level, i
	}
	align(run)
}

// maxAligned is the width of the longest code that its neighbours' comments, or the items of a list, line up after.
const maxAligned = 60

// codeWidth returns the width of a line before its last comment, if it has one that can be lined up.
func (l *layout) codeWidth(line []piece) (width int32, ok bool) {
	last := len(line) - 1
	commentAfterCode := !line[0].comment && line[last].comment
	if !commentAfterCode || strings.ContainsAny(l.File.Slice(line[0].Through(line[last].Span)), "\r\n") {
		return 0, false
	}
	for _, p := range line[:last] {
		width += p.spaces + int32(uniseg.StringWidth(l.File.Slice(p.Span)))
	}
	return width, width <= maxAligned
}

func align(run []remark) {
	widest := int32(0)
	for _, r := range run {
		widest = max(widest, r.width)
	}
	for _, r := range run {
		r.piece.spaces += widest - r.width
	}
}
