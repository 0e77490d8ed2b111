package query

import (
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/indent"
	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// withBody are the forms whose further lines go two columns in, rather than under their first argument.
var withBody = strings.Fields("define define-datatype cases lambda let let* letrec begin module when unless case")

// widestMargin is the last column that a line is lined up with, in bytes.
const widestMargin = 200

// FormatOnType indents a new line as Scheme is written. It moves no other line, and a ";" only starts a comment.
func (e *Editor) FormatOnType(offset int, _ lang.Style) []source.Edit {
	if !indent.AfterEnter(e.file, offset) {
		return nil
	}
	line := e.file.Line(offset)
	start := e.file.LineSpan(line).Start
	p, last := e.pathTo(start)
	mayGoOn := last.End == len(e.file.Text) && last.Kind != scheme.Open && last.Kind != scheme.Close
	if p.tooDeep || last.End > start || mayGoOn && last.End == start {
		return nil // it is in a string or a comment
	}
	margin := ""
	if len(p.lists) > 1 {
		under, more := p.inner().alignment()
		before := e.file.Text[e.file.LineSpan(e.file.Line(under)).Start:under]
		if len(before) > widestMargin {
			return nil
		}
		tabs := before[:strings.LastIndexByte(e.file.Indent(under), '\t')+1]
		margin = tabs + strings.Repeat(" ", utf8.RuneCountInString(before[len(tabs):])+more)
	}
	ruler := indent.Ruler{File: e.file}
	return ruler.Set(nil, line, margin)
}

// alignment returns the offset under which a list's next line goes, and how many columns further.
func (l *list) alignment() (under, more int) {
	hasOperator := l.layout[0] == atOperator || l.layout[0] == atRepetition
	isCode := l.layout[0] == inCode && l.quoted == 0
	isCall := l.words[0] != "" && (isCode || hasOperator)
	switch {
	case isCall && slices.Contains(withBody, l.words[0]):
		return l.open, 2
	case isCall && l.count > 1:
		return l.starts[1], 0
	case l.count > 0:
		return l.starts[0], 0
	}
	return l.open, 1
}
