package format

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/ipe/parser"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// OnType returns the edits for a line break or a ";" that has just been typed before an offset. A finished
// line that starts with a word of an open block goes back to that block, and a new line is indented.
// Indentation is relative to the lines above, as their author left them.
func OnType(p *tree.Program, offset int, style lang.Style) []source.Edit {
	if offset <= 0 || offset > len(p.File.Text) {
		return nil
	}
	t := &typist{Program: p, unit: unitOf(style)}
	line := p.File.Line(offset)
	typed := p.File.Text[p.File.LineSpan(line).Start:offset]
	if last := p.TokenAt(offset - 1); last.Kind == token.Semicolon && int(last.End) == offset {
		t.indentLine(line, false)
	} else if line > 0 && strings.TrimLeftFunc(typed, source.IsSpace) == "" {
		t.indentLine(line-1, false)
		t.indentLine(line, true)
	}
	return t.edits
}

// An opening is a block that has not been closed yet.
type opening struct {
	kind   token.Kind // its first word
	margin margin
	header bool // its THEN or DO is still to come
}

// A margin is some levels past the indentation of a line of the text.
type margin struct {
	text   string
	levels int
}

func (m margin) plus(levels int) margin { return margin{m.text, m.levels + levels} }

// A typist follows the blocks of a text token by token.
type typist struct {
	*tree.Program
	unit     string
	next     int // the first token not yet followed
	open     []opening
	counts   [token.Count]int // of open, by kind
	margin   margin           // where a statement would go now
	brackets int              // open in the current clause
	edits    []source.Edit
}

// indentLine indents a line that starts with a word of an open block and, if always, any other too.
func (t *typist) indentLine(number int, always bool) {
	line := t.File.LineSpan(number)
	for int(t.Tokens[t.next].Start) < line.Start {
		t.follow()
	}
	inside := func(c token.Token) bool { return int(c.Start) < line.Start && line.Start < int(c.End) }
	if t.next > 0 && inside(t.Tokens[t.next-1]) || slices.ContainsFunc(t.Comments, inside) {
		return
	}
	start := line.End - len(strings.TrimLeftFunc(t.File.Slice(line), source.IsSpace))
	m := t.margin
	switch owner := t.owner(); {
	case owner >= 0 && start < line.End && int(t.Tokens[t.next].Start) == start:
		m = t.open[owner].margin
		if k := t.Tokens[t.next].Kind; k == token.Label || k == token.Default {
			m = m.plus(1)
		}
	case !always:
		return
	case t.unfinished():
		m = m.plus(1)
	}
	t.edits = appendChange(t.edits, t.File, source.Span{Start: line.Start, End: start},
		m.text+strings.Repeat(t.unit, m.levels))
}

// unfinished reports whether the last token leaves an expression open.
func (t *typist) unfinished() bool {
	if t.next == 0 {
		return false
	}
	k := t.Tokens[t.next-1].Kind
	return t.brackets > 0 || isOperator(k) || k == token.Comma
}

func isOperator(k token.Kind) bool {
	computes := k.Precedence() > 0 || k.IsOperatorWord()
	return computes || k.IsAssignment() || k == token.Question
}

// owner returns the index of the open block that the next token continues or closes, or -1.
func (t *typist) owner() int {
	k, top := t.Tokens[t.next].Kind, len(t.open)-1
	switch {
	case top < 0:
		return -1
	case k == token.Then || k == token.Do:
		if t.open[top].header {
			return top
		}
		return -1
	case k == token.While && (t.open[top].kind != token.Do || t.doFollows()), t.counts[parser.Owner(k)] == 0:
		return -1
	}
	for t.open[top].kind != parser.Owner(k) {
		top--
	}
	return top
}

// doFollows reports whether the condition of the next token, a WHILE, is followed by DO.
func (t *typist) doFollows() bool {
	rest := t.Tokens[t.next+1:]
	endsCondition := func(t token.Token) bool { return t.Kind == token.Semicolon || t.Kind.StartsClause() }
	end := slices.IndexFunc(rest, endsCondition)
	return end >= 0 && rest[end].Kind == token.Do
}

// follow takes the next token.
func (t *typist) follow() {
	tok, owner := t.Tokens[t.next], t.owner()
	k := tok.Kind
	mayAssign := k == token.Name || isIncrement(k)
	starts := k.StartsClause() || !t.unfinished() && mayAssign
	if starts && tok.Has(token.StartsLine) {
		t.margin = margin{text: t.File.Indent(int(tok.Start))}
	}
	switch {
	case k == token.LParen:
		t.brackets++
	case k == token.RParen:
		t.brackets = max(t.brackets-1, 0)
	case k == token.Semicolon || k == token.Then || k.StartsClause():
		t.brackets = 0
		t.followClause(k, owner)
	}
	t.next++
}

func (t *typist) followClause(k token.Kind, owner int) {
	if top := len(t.open) - 1; top >= 0 {
		t.open[top].header = false
	}
	switch {
	case owner < 0:
		t.push(k)
	case k == token.Label || k == token.Default:
		t.margin = t.open[owner].margin.plus(2)
		t.closeFrom(owner + 1)
	case k == token.Then || k == token.Do || k == token.Else:
		t.margin = t.open[owner].margin.plus(1)
		t.closeFrom(owner + 1)
	default:
		t.margin = t.open[owner].margin
		t.closeFrom(owner)
	}
}

// push opens a block, if a word does.
func (t *typist) push(k token.Kind) {
	o := opening{kind: k, margin: t.margin}
	switch k {
	case token.If, token.While, token.For:
		o.header = true
	case token.LBrace:
		if o.margin.levels > 0 && t.Tokens[t.next-1].Kind != token.LBrace {
			o.margin.levels-- // it is on its header's line
		}
		t.margin = o.margin.plus(1)
	case token.Switch, token.Repeat, token.Do:
		t.margin = o.margin.plus(1)
	default:
		return
	}
	t.open = append(t.open, o)
	t.counts[k]++
}

func (t *typist) closeFrom(index int) {
	for _, o := range t.open[index:] {
		t.counts[o.kind]--
	}
	t.open = t.open[:index]
}
