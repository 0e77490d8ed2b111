package format

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/indent"
	"example.com/ipe/analysis/internal/ipe/parser"
	"example.com/ipe/internal/token"
)

func isCase(k token.Kind) bool { return k == token.Label || k == token.Default }

// startsStatement reports whether the next token starts a statement or another clause.
func (t *typist) startsStatement() bool {
	k := t.Tokens[t.next].Kind
	mayAssign := k == token.Name || isIncrement(k)
	return k.StartsClause() || !t.unfinished() && mayAssign
}

// unfinished reports whether the last token leaves an expression open.
func (t *typist) unfinished() bool {
	if t.next == 0 {
		return false
	}
	k := t.Tokens[t.next-1].Kind
	return t.brackets > 0 || len(t.lists) > 0 || isOperator(k) || k == token.Comma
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
	case k == token.While && (t.open[top].kind != token.Do || t.doFollows()), t.counts[family(parser.Owner(k))] == 0:
		return -1
	}
	for t.open[top].kind != family(parser.Owner(k)) {
		top--
	}
	return top
}

// family makes one kind of functions and procedures, since beginners close either with the other's word.
func family(opener token.Kind) token.Kind {
	if opener == token.Procedure {
		return token.Function
	}
	return opener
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
	if t.startsStatement() && tok.Has(token.StartsLine) {
		t.followLine(tok, owner)
	} else if len(t.lists) > 0 && tok.Has(token.StartsLine) {
		t.followListLine(tok)
	}
	switch {
	case k == token.String && tok.Has(token.Flawed):
		t.openString = t.openString || strings.HasPrefix(t.File.Slice(tok.Span()), "'''")
	case k == token.LParen:
		t.brackets++
	case k == token.RParen:
		t.brackets = max(t.brackets-1, 0)
		t.endParams()
	case k == token.LBracket:
		t.lists = append(t.lists, openList{opener: t.next})
	case k == token.RBracket:
		t.lists = t.lists[:max(len(t.lists)-1, 0)]
	case k == token.Semicolon || k == token.Then || k.StartsClause():
		t.brackets, t.lists = 0, t.lists[:0]
		t.endParams()
		t.followClause(k, owner)
	}
	t.next++
}

func (t *typist) endParams() {
	if top := len(t.open) - 1; top >= 0 {
		t.open[top].params = false
	}
}

// followLine takes the margin from the token that starts a line.
func (t *typist) followLine(first token.Token, owner int) {
	has := t.indentOf(t.File.Line(int(first.Start)))
	if owner < 0 {
		t.ruler.Learn(has, t.margin)
	} else if isCase(first.Kind) {
		t.open[owner].cases = indent.Margin{Text: has}
	}
	t.margin = indent.Margin{Text: has}
}

func (t *typist) followClause(k token.Kind, owner int) {
	if top := len(t.open) - 1; top >= 0 {
		t.open[top].header = false
	}
	switch {
	case owner < 0:
		t.push(family(k))
	case isCase(k):
		t.margin = t.open[owner].cases.Plus(1)
		t.closeFrom(owner + 1)
	case k == token.Then || k == token.Do || k == token.Else:
		t.margin = t.open[owner].margin.Plus(1)
		t.closeFrom(owner + 1)
	default:
		t.margin = t.open[owner].margin
		t.closeFrom(owner)
	}
}

// push opens a block, if a word does.
func (t *typist) push(k token.Kind) {
	o := opening{kind: k, margin: t.margin, cases: t.margin.Plus(1)}
	switch k {
	case token.If, token.While, token.For:
		o.header = true
	case token.LBrace:
		if o.margin.Levels > 0 && t.Tokens[t.next-1].Kind != token.LBrace {
			o.margin.Levels-- // it is on its header's line
		}
		t.margin = o.margin.Plus(1)
	case token.Function:
		o.params, t.margin = true, o.margin.Plus(1)
	case token.Switch, token.Repeat, token.Do:
		t.margin = o.margin.Plus(1)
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
