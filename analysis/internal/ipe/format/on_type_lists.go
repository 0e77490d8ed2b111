package format

import (
	"strings"

	"github.com/rivo/uniseg"

	"example.com/ipe/analysis/internal/indent"
	"example.com/ipe/internal/token"
)

// An openList is a "[" that has not been closed yet.
type openList struct {
	opener int            // its index in Tokens
	items  *indent.Margin // where its author put the last line, if there has been one
}

// listMargin returns where a line between square brackets goes. The shapes are those of lists.go.
func (t *typist) listMargin(closes bool) indent.Margin {
	list := t.lists[len(t.lists)-1]
	if list.items != nil && !closes {
		return *list.items
	}
	opener := t.Tokens[list.opener]
	number := t.File.Line(int(opener.Start))
	m := indent.Margin{Text: t.indentOf(number)}
	code := t.File.Text[t.File.LineSpan(number).Start+len(t.ruler.Of(number)) : opener.End]
	linesUp := !t.Tokens[list.opener+1].Has(token.StartsLine) && t.Tokens[list.opener+1].Kind != token.EOF
	linesUp = linesUp && len(code) <= maxAlignedBytes && uniseg.StringWidth(code) <= maxAligned
	switch {
	case linesUp && closes:
		m.Text += strings.Repeat(" ", uniseg.StringWidth(code)-1)
	case linesUp:
		m.Text += strings.Repeat(" ", uniseg.StringWidth(code))
	case !closes:
		m = m.Plus(1)
	}
	return m
}

// closesList reports whether the line that has been reached starts with the "]" of a list that is complete.
// After a comma, that is the bracket that an editor has closed by itself, and an item will be typed before it.
func (t *typist) closesList(number int) bool {
	return t.nextStarts(number) && t.Tokens[t.next].Kind == token.RBracket && t.Tokens[t.next-1].Kind != token.Comma
}

// placeInList places a finished line between square brackets.
func (t *typist) placeInList(number int) string {
	if t.closesList(number) {
		return t.ruler.Spell(t.listMargin(true))
	}
	return t.ruler.Meant(number, t.listMargin(false))
}

// followListLine takes the margin of a list's items from the token that starts a line.
func (t *typist) followListLine(first token.Token) {
	has := t.indentOf(t.File.Line(int(first.Start)))
	t.ruler.Learn(has, t.listMargin(false))
	t.lists[len(t.lists)-1].items = &indent.Margin{Text: has}
}
