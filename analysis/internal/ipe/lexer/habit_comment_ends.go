package lexer

import (
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file judges where a block comment was meant to end. A wrong closer can turn the rest of a file inside out.

// mispairedComment reads a comment whose first closer is not its own.
func (l *Lexer) mispairedComment(s *sign, closer source.Span) bool {
	if s.text != s.closer {
		return l.nestedComment(s, closer)
	}
	if !l.opensAnother(l.pos+len(s.text), closer) {
		return false
	}
	l.unclosedComment(s)
	return true
}

// badComment skips a comment that has an error.
func (l *Lexer) badComment(kind token.Kind, end int, d *diag.Diagnostic) {
	l.report(d)
	l.strange = true
	l.comment(kind, end)
	l.Comments[len(l.Comments)-1].Flags |= token.Flawed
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
