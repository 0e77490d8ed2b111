package format

import (
	"sort"
	"strings"

	"example.com/ipe/analysis/internal/indent"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// OnType returns the edits for a line break or a ";" that has just been typed before an offset. A finished
// line that starts with a word of an open block goes back to that block, one that has been indented twice comes
// back out, and a new line is indented. Indentation is relative to the lines above, as their author left them.
func OnType(p *tree.Program, offset int, style lang.Style) []source.Edit {
	if offset <= 0 || offset > len(p.File.Text) {
		return nil
	}
	t := &typist{Program: p, ruler: indent.Ruler{File: p.File, Unit: indent.Unit(style)}, placed: -1}
	line := p.File.Line(offset)
	if last := p.TokenAt(offset - 1); last.Kind == token.Semicolon && int(last.End) == offset {
		t.finishLine(line)
	} else if indent.AfterEnter(p.File, offset) {
		t.finishLine(line - 1)
		t.startLine(line, offset)
	}
	return t.edits
}

// An opening is a block that has not been closed yet.
type opening struct {
	kind   token.Kind // its first word
	margin indent.Margin
	cases  indent.Margin // where its cases go, if it is a SWITCH
	header bool          // its THEN or DO is still to come
	params bool          // it is a subprogram whose parameters have not ended
}

// A typist follows the blocks of a text token by token.
type typist struct {
	*tree.Program
	ruler      indent.Ruler
	next       int // the first token not yet followed
	open       []opening
	counts     [token.Count]int // of open, by kind
	margin     indent.Margin    // where a statement would go now
	brackets   int              // open in the current clause
	lists      []openList       // the same, for square brackets
	openString bool             // a long string has begun, and never ends
	placed     int              // the finished line
	placedAt   string           // the indentation that it is given
	edits      []source.Edit
}

// finishLine places a line that has just been finished.
func (t *typist) finishLine(number int) {
	line := t.reach(number)
	if t.inString(line.Start) {
		return
	}
	t.placedAt = t.place(number)
	t.placed = number
	t.edits = t.ruler.Set(t.edits, number, t.placedAt)
}

// place returns the indentation for a finished line.
func (t *typist) place(number int) string {
	line, has := t.File.LineSpan(number), t.ruler.Of(number)
	if t.ruler.IsBlank(number) {
		return "" // an editor clears a blank line only if it indented it itself
	}
	if comment, inside := t.commentAround(line.Start); inside {
		return t.placeProse(number, comment)
	}
	owner, first := t.ownerOf(number), t.Tokens[t.next]
	inHeader := len(t.open) > 0 && t.open[len(t.open)-1].header
	switch {
	case owner >= 0 && isCase(first.Kind):
		return t.placeCase(number, t.open[owner])
	case owner >= 0:
		return t.ruler.Spell(t.open[owner].margin)
	case len(t.lists) > 0:
		return t.placeInList(number)
	case t.unfinished():
		return t.ruler.Undoubled(number, t.continuation())
	case inHeader || int(first.Start) < line.End && !t.startsStatement():
		return has
	}
	return t.ruler.Meant(number, t.margin)
}

// placeCase lines a case up with the one before it. The first may be anywhere inside its block.
func (t *typist) placeCase(number int, block opening) string {
	isFirst := block.cases.Levels > 0
	if isFirst && strings.HasPrefix(t.ruler.Of(number), block.margin.Text) {
		return t.ruler.Meant(number, block.cases)
	}
	return t.ruler.Spell(block.cases)
}

// placeProse places a line of a comment, which the editor began under the line above.
// Only the end of a comment is taken to be new.
func (t *typist) placeProse(number int, comment token.Token) string {
	has, above := t.ruler.Of(number), t.ruler.Of(number-1)
	if t.File.Line(int(comment.End)) <= number+1 && strings.HasPrefix(has, above+above) {
		return has[len(above):]
	}
	return has
}

// startLine indents the line that Enter has begun, with the cursor at an offset.
func (t *typist) startLine(number, offset int) {
	line := t.reach(number)
	if t.inString(line.Start) {
		// What the editor has put here would be part of the text.
		t.edits = indent.Append(t.edits, t.File, source.Span{Start: line.Start, End: offset}, "")
		return
	}
	_, inComment := t.commentAround(line.Start)
	m := t.margin
	switch owner := t.ownerOf(number); {
	case inComment && (len(t.edits) == 0 || t.ruler.IsBlank(t.placed)):
		return
	case inComment:
		m = indent.Margin{Text: t.placedAt}
	case owner >= 0 && isCase(t.Tokens[t.next].Kind):
		m = t.open[owner].cases
	case owner >= 0:
		m = t.open[owner].margin
	case len(t.lists) > 0:
		m = t.listMargin(t.closesList(number))
	case t.unfinished():
		m = t.continuation()
	}
	t.edits = t.ruler.Set(t.edits, number, t.ruler.Spell(m))
}

// continuation returns where the rest of an unfinished clause goes.
func (t *typist) continuation() indent.Margin {
	if top := len(t.open) - 1; top >= 0 && t.open[top].params {
		return t.open[top].margin.Plus(1)
	}
	return t.margin.Plus(1)
}

// indentOf returns the indentation that a line will have.
func (t *typist) indentOf(number int) string {
	if number == t.placed {
		return t.placedAt
	}
	return t.ruler.Of(number)
}

// reach follows the tokens before a line, and returns its span.
func (t *typist) reach(number int) source.Span {
	line := t.File.LineSpan(number)
	for int(t.Tokens[t.next].Start) < line.Start {
		t.follow()
	}
	return line
}

// inString reports whether the start of the line that has been reached is inside a string.
func (t *typist) inString(start int) bool {
	return t.openString || t.next > 0 && start < int(t.Tokens[t.next-1].End)
}

// commentAround returns the comment that the start of a line is in. One that is not closed goes on over blank lines.
func (t *typist) commentAround(start int) (token.Token, bool) {
	after := sort.Search(len(t.Comments), func(i int) bool { return int(t.Comments[i].Start) >= start })
	if after == 0 {
		return token.Token{}, false
	}
	c := t.Comments[after-1]
	if start < int(c.End) {
		return c, true
	}
	body, isOwn := strings.CutPrefix(t.File.Slice(c.Span()), t.Dialect.BlockOpen)
	isOpen := c.Kind == token.BlockComment && isOwn && !strings.HasSuffix(body, t.Dialect.BlockClose)
	return c, isOpen && strings.TrimSpace(t.File.Text[c.End:start]) == ""
}

// ownerOf is owner for the line that has been reached, if the next token is what starts it.
func (t *typist) ownerOf(number int) int {
	if !t.nextStarts(number) {
		return -1
	}
	return t.owner()
}

// nextStarts reports whether the next token is what starts the line that has been reached.
func (t *typist) nextStarts(number int) bool {
	line := t.File.LineSpan(number)
	start := line.Start + len(t.ruler.Of(number))
	return start < line.End && int(t.Tokens[t.next].Start) == start
}
