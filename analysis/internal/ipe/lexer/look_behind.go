package lexer

import (
	"cmp"
	"slices"
	"strings"

	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file tells habits where they are, by the tokens read so far.

// reach is how many tokens a habit may look at, behind or ahead.
const reach = 64

func (l *Lexer) slice(s source.Span) string { return l.text[s.Start:s.End] }

// behind returns the token n places back, the last being 1. Before the first there is an EOF.
func (l *Lexer) behind(n int) token.Token {
	if n > len(l.Tokens) {
		return token.Token{}
	}
	return l.Tokens[len(l.Tokens)-n]
}

func (l *Lexer) startsLine() bool { return l.flags&token.StartsLine != 0 }

// afterOperand reports whether the last token could end an expression.
func (l *Lexer) afterOperand() bool {
	last := l.behind(1)
	return last.Kind.EndsValue() && (l.Words[last.Word].Soft != token.Return || !l.leads(1))
}

// precedesStatement reports whether only a statement can come after a token.
func precedesStatement(k token.Kind) bool {
	switch k {
	case token.EOF, token.Semicolon, token.Then, token.Do, token.Else, token.Repeat, token.LBrace, token.RBrace:
		return true
	}
	return k.IsCloser()
}

func (l *Lexer) betweenStatements() bool { return precedesStatement(l.behind(1).Kind) }

// leads reports whether the token n places back is the first of its statement.
func (l *Lexer) leads(n int) bool {
	t, before := l.behind(n), l.behind(n+1).Kind
	afterValue := before == token.RParen || before.EndsValue() && t.Has(token.StartsLine)
	return t.Kind.StartsClause() || precedesStatement(before) ||
		t.Kind == token.Name && (afterValue || before == token.Colon)
}

// statement returns the tokens so far of the statement or the header that is being read.
func (l *Lexer) statement() []token.Token {
	n := min(1, len(l.Tokens))
	for n < min(reach, len(l.Tokens)) && !l.leads(n) {
		n++
	}
	return l.Tokens[len(l.Tokens)-n:]
}

// leader returns the kind of the first token of the statement.
func (l *Lexer) leader() token.Kind { return l.behind(max(len(l.statement()), 1)).Kind }

// afterTarget reports whether all that the statement has so far is a name.
func (l *Lexer) afterTarget() bool { return l.behind(1).Kind == token.Name && l.leads(1) }

// inCondition reports whether this is the condition of a branch or a loop.
func (l *Lexer) inCondition() bool {
	leader := l.leader()
	return leader == token.If || leader == token.While || leader == token.Until
}

func writes(k token.Kind) bool { return k == token.Write || k == token.WriteString }
func reads(k token.Kind) bool  { return k == token.Read || k == token.ReadString }

// bracketOwner returns the token before the innermost open bracket of the statement, or an EOF.
func (l *Lexer) bracketOwner() token.Token {
	depth := 0
	for n := range len(l.statement()) {
		switch k := l.behind(n + 1).Kind; {
		case k == token.RParen:
			depth++
		case k == token.LParen && depth == 0:
			return l.behind(n + 2)
		case k == token.LParen:
			depth--
		}
	}
	return token.Token{}
}

// nextWrite returns what ends the write that this is an item of and starts another, or "" if it is in none.
func (l *Lexer) nextWrite() string {
	if owner := l.bracketOwner(); writes(owner.Kind) {
		return "); " + l.slice(owner.Span()) + "("
	}
	if last := l.behind(1); writes(last.Kind) {
		return "; " + l.slice(last.Span()) + " "
	}
	return ""
}

// isKnown reports whether a name is a constant, or has been seen in the text.
func (l *Lexer) isKnown(name string) bool {
	key := dialect.Fold(name)
	if _, isConstant := l.dialect.Constant(key); isConstant {
		return true
	}
	index := cmp.Or(l.wordIndex[name], l.wordIndex[key], l.wordIndex[strings.ToUpper(name)])
	return index != 0 && l.Words[index].Kind == token.Name
}

// isText reports whether a piece of the text is a string, or a variable that has been given one.
func (l *Lexer) isText(s source.Span) bool {
	text := l.slice(s)
	return text != "" && (text[0] == '\'' || text[0] == '"' || l.texts[dialect.Fold(text)])
}

// remember notes what the last token says for later habits.
func (l *Lexer) remember() {
	last := l.behind(1)
	switch {
	case int(last.End) != l.pos: // a comment has been read since
	case last.Kind == token.LBracket:
		l.squares++
	case last.Kind == token.RBracket:
		l.squares = max(l.squares-1, 0)
	case last.Kind == token.Semicolon:
		l.squares = 0
	}
	if last.Word == 0 && last.Kind != token.String {
		return
	}
	word, before, third := &l.Words[last.Word], l.behind(2), l.behind(3)
	switch {
	case word.Soft == token.Switch && l.leads(1):
		l.inSwitch = true
	case last.Kind == token.Name && before.Kind == token.LParen && third.Kind == token.ReadString:
		l.texts[word.Key] = true
	case last.Kind == token.String && (before.Kind == token.Assign || before.Kind == token.Equal):
		l.texts[l.Words[third.Word].Key] = true
	}
}

// assigns reports whether the statement already has an assignment, or gives a function's result.
func (l *Lexer) assigns() bool {
	return slices.ContainsFunc(l.statement(), func(t token.Token) bool {
		return t.Kind.IsAssignment() || l.Words[t.Word].Soft == token.Return
	})
}
