package lexer

import (
	"strings"

	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

func (l *Lexer) comment(kind token.Kind, end int) {
	comment := token.New(kind, l.pos, end, l.flags)
	l.Comments = append(Room(l, l.Comments, 1), comment)
	if kind == token.BlockComment && strings.ContainsAny(l.text[l.pos:end], "\r\n") {
		l.flags |= token.StartsLine
	}
	l.pos = end
}

// findCloser returns the span of the first closer at or after from. A closer
// that is one character twice, like ">>", takes any more of it that follow.
func (l *Lexer) findCloser(closer string, from int) (source.Span, bool) {
	if l.absent[closer] {
		return source.Span{}, false
	}
	i := strings.Index(l.text[from:], closer)
	if i < 0 {
		l.absent[closer] = from <= l.pos+len(closer)
		return source.Span{}, false
	}
	span := source.Span{Start: from + i, End: from + i + len(closer)}
	doubled := len(closer) == 2 && closer[0] == closer[1]
	for doubled && span.End < len(l.text) && l.text[span.End] == closer[0] {
		span.End++
	}
	return span, true
}

// blockComment = opener {any character} closer.
func (l *Lexer) blockComment(s *sign) {
	closer, found := l.findCloser(s.closer, l.pos+len(s.text))
	switch {
	case !found:
		l.Unfinished = true
		l.unclosedComment(s)
	case l.repair && l.mispairedComment(s, closer):
	default:
		l.comment(token.BlockComment, closer.End)
	}
}
