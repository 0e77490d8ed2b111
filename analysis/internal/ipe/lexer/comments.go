package lexer

import (
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

func (l *Lexer) comment(kind token.Kind, end int) {
	comment := token.Token{Start: int32(l.pos), End: int32(end), Kind: kind, Flags: l.flags}
	l.Comments = append(Room(l, l.Comments, 1), comment)
	if kind == token.BlockComment && strings.ContainsAny(l.text[l.pos:end], "\r\n") {
		l.flags |= token.StartsLine
	}
	l.pos = end
}

// badComment skips a comment that has an error.
func (l *Lexer) badComment(kind token.Kind, end int, d *diag.Diagnostic) {
	l.report(d)
	l.strange = true
	l.comment(kind, end)
	l.Comments[len(l.Comments)-1].Flags |= token.Flawed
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

func (l *Lexer) blockComment(s *sign) {
	inside := l.pos + len(s.text)
	closer, found := l.findCloser(s.closer, inside)
	switch {
	case !found:
		l.Unfinished = true
		l.unclosedComment(s)
	case l.repair && s.text == s.closer && l.opensAnother(inside, closer):
		l.unclosedComment(s)
	case l.repair && s.text != s.closer && l.nestedComment(s, closer):
	default:
		l.comment(token.BlockComment, closer.End)
	}
}

// opensAnother judges whether a mark that both opens and closes comments, met
// on a later line, was meant to open the next comment rather than to close this one.
func (l *Lexer) opensAnother(inside int, mark source.Span) bool {
	_, later, spansLines := strings.Cut(strings.ReplaceAll(l.text[inside:mark.Start], "\r", "\n"), "\n")
	following := firstLine(strings.TrimLeftFunc(l.window(mark.End), source.IsSpace))
	if !spansLines || following == "" {
		return false
	}
	if l.looksLikeCode(following) || l.opensComment(following) {
		return false
	}
	for line := range strings.Lines(later) {
		if l.looksLikeCode(line) {
			return true
		}
	}
	return strings.TrimSpace(l.restOfLine(mark.End)) != ""
}

// unclosedComment ends a comment before the first line that looks like code or like another comment.
func (l *Lexer) unclosedComment(s *sign) {
	if len(s.text) == 1 && l.prefixedSlip() {
		return
	}
	end := l.lineEnd(l.pos)
	for next := source.NextLine(l.text, end); next < len(l.text); next = source.NextLine(l.text, next) {
		line := strings.TrimSpace(l.restOfLine(next))
		if l.looksLikeCode(line) || l.opensComment(line) {
			break
		}
		if line != "" {
			end = l.lineEnd(next)
		}
	}
	opener := l.spanTo(l.pos + len(s.text))
	d := diag.UnclosedComment.At(opener, s.closer)
	for _, other := range l.others.All {
		if other.LineComment == s.text && l.dialect.LineComment != "" && end == l.lineEnd(l.pos) {
			d = diag.LineCommentElsewhere.At(opener, s.text, other.Name, l.dialect.Name, l.dialect.LineComment).
				Offer(diag.Replace(opener, l.dialect.LineComment).SafeIf(false))
			break
		}
	}
	l.badComment(token.BlockComment, end, d.Offer(diag.Insert(end, " "+s.closer, s.closer).SafeIf(false)))
}

// nestedComment skips a comment with others inside it as one, if each opener in it has a closer.
func (l *Lexer) nestedComment(s *sign, first source.Span) bool {
	inside := l.pos + len(s.text)
	at := strings.Index(l.text[inside:first.Start], s.text)
	if at < 0 {
		return false
	}
	const mostInner = 16
	last, open := first, 1+strings.Count(l.text[inside:first.Start], s.text)
	for tries := 0; open > 1; tries++ {
		next, found := l.findCloser(s.closer, last.End)
		if !found || tries == mostInner {
			return false
		}
		last, open = next, open-1+strings.Count(l.text[last.End:next.Start], s.text)
	}
	inner := source.Span{Start: inside + at, End: inside + at + len(s.text)}
	l.badComment(token.BlockComment, last.End, diag.NestedComment.At(inner, s.text, s.closer).
		Relate(first, diag.NoteCommentEnds))
	return true
}

// foreignComment reads a comment in the style of another dialect or language, if that is what it looks like.
func (l *Lexer) foreignComment(s *sign) bool {
	opener := l.spanTo(l.pos + len(s.text))
	mayBeOperator := s.kind == token.LineComment && l.afterOperand() && l.flags&token.StartsLine == 0
	if mayBeOperator && l.signs.spellsStartOf(s.text) {
		return false // "5!!" and "a // b"
	}
	end, right := l.lineEnd(opener.End), l.dialect.LineComment
	edits := []source.Edit{{Span: opener, Text: right}}
	if s.kind == token.BlockComment {
		closer, found := l.findCloser(s.closer, opener.End)
		if !found {
			return false
		}
		// Where one mark opens and closes, text after it and no closer on its line make it a line comment.
		if s.text == s.closer && closer.Start > end && strings.TrimSpace(l.text[opener.End:end]) != "" {
			return false
		}
		end, right = closer.End, l.dialect.BlockOpen+" … "+l.dialect.BlockClose
		edits = []source.Edit{{Span: opener, Text: l.dialect.BlockOpen}, {Span: closer, Text: l.dialect.BlockClose}}
	}
	d := diag.ForeignComment.At(opener, s.text, right)
	if s.from != "" {
		d = diag.OtherDialectComment.At(opener, s.text, s.from, l.dialect.Name, right)
	}
	if edits[0].Text != "" {
		safe := s.kind == token.LineComment ||
			!strings.Contains(l.text[opener.End:edits[1].Start], l.dialect.BlockClose)
		d.Offer(diag.Fix{Title: diag.FixReplace.With(right), Edits: edits, Safe: safe})
	}
	l.badComment(s.kind, end, d)
	return true
}
