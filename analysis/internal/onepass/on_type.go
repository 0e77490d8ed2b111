package onepass

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/indent"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// FormatOnType places the line that a ";" or a line break has finished, and indents the new one.
// A language with no "begin" has no blocks, and its lines stay where they are typed.
func (d *Document) FormatOnType(offset int, style lang.Style) []source.Edit {
	if offset <= 0 || offset > len(d.File.Text) || !d.IsWord("begin") {
		return nil
	}
	t := &typist{Document: d, ruler: indent.Ruler{File: d.File, Unit: indent.Unit(style)}, placed: -1}
	line, before := d.File.Line(offset), d.tokensBefore(offset)
	if last := len(before) - 1; last >= 0 && d.Word(before[last]) == ";" && int(before[last].end) == offset {
		t.indentLine(line, false)
	} else if indent.AfterEnter(d.File, offset) {
		t.indentLine(line-1, false)
		t.indentLine(line, true)
	}
	return t.edits
}

// A typist follows the blocks of a text token by token.
type typist struct {
	*Document
	ruler    indent.Ruler
	next     int           // the first token not yet followed
	open     []string      // the indentation of each "begin" that has not ended
	margin   indent.Margin // where a statement would go now
	placed   int           // the finished line
	placedAt string        // the indentation that it is given
	edits    []source.Edit
}

// beforeStatement are the words after which a statement, or a word of a block, may come.
var beforeStatement = []string{";", ".", "begin", "end", "then", "else", "do"}

func (t *typist) midStatement() bool {
	return t.next > 0 && !slices.Contains(beforeStatement, t.Word(t.Tokens[t.next-1]))
}

func (t *typist) indentLine(number int, isNew bool) {
	line := t.File.LineSpan(number)
	for t.next < len(t.Tokens) && int(t.Tokens[t.next].start) < line.Start {
		t.follow()
	}
	inComment := func(c source.Span) bool { return c.Start < line.Start && line.Start < c.End }
	if slices.ContainsFunc(t.Comments, inComment) {
		return
	}
	first := ""
	if t.next < len(t.Tokens) && int(t.Tokens[t.next].start) < line.End {
		first = t.Word(t.Tokens[t.next])
	}
	t.placed, t.placedAt = number, t.place(number, first, isNew)
	t.edits = t.ruler.Set(t.edits, number, t.placedAt)
}

// place returns the indentation for a line, given the word that it starts with.
func (t *typist) place(line int, first string, isNew bool) string {
	has := t.ruler.Of(line)
	switch {
	case !isNew && t.ruler.IsBlank(line):
		return "" // an editor clears a blank line only if it indented it itself
	case first == "end" && len(t.open) > 0:
		return t.open[len(t.open)-1]
	case (first == "begin" || first == "var") && len(t.open) == 0 && t.next > 0:
		return t.File.Indent(int(t.Tokens[0].start))
	case t.midStatement() && isNew:
		return has
	case t.midStatement():
		return t.ruler.Undoubled(line, t.margin)
	case isNew:
		return t.ruler.Spell(t.margin)
	}
	// The editor takes the line out as soon as it reads "end", even if that goes on to be a name.
	takenOut := len(t.open) > 0 && has == t.open[len(t.open)-1]
	if takenOut && strings.HasPrefix(t.File.Slice(t.File.LineSpan(line))[len(has):], "end") {
		return t.ruler.Spell(t.margin)
	}
	return t.ruler.Meant(line, t.margin)
}

// follow takes the next token.
func (t *typist) follow() {
	tok := t.Tokens[t.next]
	if tok.First && !t.midStatement() {
		has := t.File.Indent(int(tok.start))
		if t.File.Line(int(tok.start)) == t.placed {
			has = t.placedAt
		}
		t.ruler.Learn(has, t.margin)
		t.margin = indent.Margin{Text: has}
	}
	switch word, top := t.Word(tok), len(t.open)-1; {
	case word == "var":
		t.margin.Levels = 1
	case word == "begin":
		t.open = append(t.open, t.margin.Text)
		t.margin.Levels = 1
	case word == "end" && top >= 0:
		t.margin, t.open = indent.Margin{Text: t.open[top]}, t.open[:top]
	}
	t.next++
}
