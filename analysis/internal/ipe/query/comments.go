package query

import (
	"cmp"
	"strings"
	"unicode"

	"example.com/ipe/analysis/internal/ipe/detect"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file finds the comments that describe a variable or a subprogram.

const mostCommentLines, mostCommentBytes = 12, 1000

// commentOn returns the comment at the end of a mention's line, or else those just above it.
// Those of a subprogram's first line are not about its parameters.
func (e *editor) commentOn(name *tree.Name) string {
	if name == nil {
		return ""
	}
	owner := e.Variables[name.Variable].Owner
	if owner != nil && e.File.Line(owner.Start) == e.File.Line(name.Start) {
		return ""
	}
	if beside := e.commentBeside(name.Start); beside != nil {
		return e.commentText(beside)
	}
	return e.commentText(e.commentsAbove(name.Start))
}

// docOf returns the comments just above a subprogram, or else the one at the end of its first line.
func (e *editor) docOf(s *tree.Subprogram) lang.Page {
	text := cmp.Or(e.commentText(e.commentsAbove(s.Start)), e.commentText(e.commentBeside(s.Start)))
	if text == "" {
		return nil
	}
	return lang.Page{lang.Quotation(text)}
}

// commentBeside returns the first comment after an offset on its line, or nil.
func (e *editor) commentBeside(offset int) []token.Token {
	next := firstAfter(e.Comments, offset)
	if next == len(e.Comments) || e.File.Line(int(e.Comments[next].Start)) != e.File.Line(offset) {
		return nil
	}
	return e.Comments[next : next+1]
}

// commentsAbove returns the comments that have to themselves the lines just above that of an offset.
func (e *editor) commentsAbove(offset int) []token.Token {
	line, to := e.File.Line(offset), firstAfter(e.Comments, offset)
	from := to
	for ; from > 0 && to-from < mostCommentLines; from-- {
		c := e.Comments[from-1]
		leadsLineAbove := c.Has(token.StartsLine) && e.File.Line(int(c.End)) == line-1
		if !leadsLineAbove || int(e.TokenAt(int(c.End)).Start) < e.File.LineSpan(line).Start {
			break
		}
		line = e.File.Line(int(c.Start))
	}
	return e.Comments[from:to]
}

// commentText returns what some comments say.
func (e *editor) commentText(comments []token.Token) string {
	var lines []string
	for _, c := range comments {
		body := e.commentBody(c)
		body = strings.ToValidUTF8(body[:min(len(body), mostCommentBytes)], "")
		for text := range strings.FieldsFuncSeq(body, func(r rune) bool { return r == '\n' || r == '\r' }) {
			// A rule of dashes or stars says nothing.
			if strings.ContainsFunc(text, isAlphanumeric) && detect.FindPin(text).Empty() {
				lines = append(lines, strings.TrimSpace(strings.Map(diag.Printable, text)))
			}
		}
	}
	if len(lines) > mostCommentLines {
		lines = append(lines[:mostCommentLines], "…")
	}
	return strings.Join(lines, "\n")
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// commentBody returns a comment without its marks.
func (e *editor) commentBody(c token.Token) string {
	if c.Kind == token.LineComment {
		return strings.TrimLeft(e.text(c), e.Dialect.LineComment)
	}
	return strings.TrimSuffix(strings.TrimPrefix(e.text(c), e.Dialect.BlockOpen), e.Dialect.BlockClose)
}

// inComment reports whether what is typed at an offset would be part of a comment.
func (e *editor) inComment(offset int) bool {
	i := firstAfter(e.Comments, offset-1)
	if i == len(e.Comments) || int(e.Comments[i].Start) >= offset {
		return false
	}
	c := e.Comments[i]
	return offset < int(c.End) || c.Kind == token.LineComment || c.Has(token.Flawed)
}
