package lexer

import (
	"strings"
	"unicode/utf8"

	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file gives habits a rough reading of the rest of a line.

func isComment(k token.Kind) bool { return k == token.LineComment || k == token.BlockComment }

// longest returns the longest sign of any dialect or language that starts a text, or nil.
func (t *signTable) longest(text string) *sign {
	row := t.row(text[0])
	for i := range row {
		if strings.HasPrefix(text, row[i].text) {
			return &row[i]
		}
	}
	return nil
}

// glance returns the first token from an offset, as it was meant. At the end of the line or a comment, it is an EOF.
func (l *Lexer) glance(from int) token.Token {
	window := l.window(from)
	rest := strings.TrimLeftFunc(window, func(r rune) bool { return source.IsSpace(r) && r != '\n' && r != '\r' })
	start := from + len(window) - len(rest)
	kind, size := l.roughToken(rest)
	return token.New(kind, start, start+size, 0)
}

func (l *Lexer) roughToken(text string) (kind token.Kind, size int) {
	if text == "" || text[0] == '\n' || text[0] == '\r' {
		return token.EOF, 0
	}
	if startsNumber(text) {
		_, size = numberEnd(text, 0)
		return token.Number, size
	}
	if keyword := l.keywordAt(text); keyword != token.EOF && !keyword.IsSoft() {
		return keyword, max(NameLength(text), 1+NameLength(text[1:]))
	}
	if size = NameLength(text); size > 0 {
		return token.Name, size
	}
	if text[0] == '\'' || text[0] == '"' {
		if quotes := quotesIn(firstLine(text), text[0]); len(quotes) > 1 {
			return token.String, quotes[1] + 1
		}
	}
	if size = superscriptLength(text); size > 0 {
		return token.Bang, size // like a factorial, it follows its operand
	}
	switch s := l.withForeign().longest(text); {
	case s == nil:
		_, size = utf8.DecodeRuneInString(text)
		return token.Illegal, size
	case isComment(s.kind):
		return token.EOF, 0
	default:
		return s.kind, len(s.text)
	}
}

// A level is how tightly an operator binds.
type level int

const (
	choiceLevel level = iota + 1
	orLevel
	andLevel
	comparisonLevel
	sumLevel
	productLevel
	signLevel
	powerLevel
	operandLevel
)

// levelOf returns the level of a binary operator, and 0 for any other token.
func levelOf(k token.Kind) level {
	switch {
	case k == token.Question:
		return choiceLevel
	case k == token.Power:
		return powerLevel
	case k.Precedence() > 0:
		return choiceLevel + level(k.Precedence())
	}
	return 0
}

func isOperand(k token.Kind) bool {
	return k == token.Name || k == token.Number || k == token.String || k == token.True || k == token.False
}

func isPrefix(k token.Kind) bool { return k == token.Plus || k == token.Minus || k == token.Not }

// A sketch is as much of a line as reads like an expression.
type sketch struct {
	source.Span
	next    token.Token // what comes after it
	whole   bool        // it lacks no operand and no bracket
	loosest level       // of the operators outside its brackets
	known   int         // how many of its variables the text has had
	unknown int
}

// sketch reads an expression from an offset, as far as an operator looser than least.
func (l *Lexer) sketch(from int, least level) sketch {
	v := sketch{next: l.glance(from), loosest: operandLevel}
	v.Span = source.At(int(v.next.Start))
	depth, operandDue := 0, true
	for range reach {
		t, binds := v.next, operandLevel
		after := l.glance(int(t.End))
		switch k := t.Kind; {
		case operandDue && k == token.Name && after.Kind == token.LParen:
		case operandDue && k == token.Name && l.isKnown(l.slice(t.Span())):
			v.known, operandDue = v.known+1, false
		case operandDue && k == token.Name:
			v.unknown, operandDue = v.unknown+1, false
		case operandDue && isOperand(k):
			operandDue = false
		case operandDue && isPrefix(k):
			binds = signLevel
		case operandDue && k == token.LParen, k == token.LBracket:
			depth, operandDue = depth+1, true
		case depth > 0 && (k == token.RParen || k == token.RBracket):
			depth, operandDue = depth-1, false
		case !operandDue && k == token.Bang:
		case !operandDue && (depth > 0 && levelOf(k) > 0 || levelOf(k) >= least):
			binds, operandDue = levelOf(k), true
		case !operandDue && (k == token.Comma || k == token.Colon) && (depth > 0 || v.loosest == choiceLevel):
			operandDue = true
		default:
			v.whole = !operandDue && depth == 0
			return v
		}
		if depth == 0 {
			v.loosest = min(v.loosest, binds)
		}
		v.End, v.next = int(t.End), after
	}
	return v
}

// bracketed returns the text of an expression, in brackets unless it binds as tightly as a level.
func (l *Lexer) bracketed(v sketch, least level) string {
	if v.loosest < least {
		return "(" + l.slice(v.Span) + ")"
	}
	return l.slice(v.Span)
}

// statementAt reports whether a statement starts with the first token from an offset.
func (l *Lexer) statementAt(from int) bool {
	t := l.glance(from)
	return t.Kind.StartsClause() || t.Kind == token.Name && l.glance(int(t.End)).Kind.IsAssignment()
}

// goesOnBelow reports whether the line after the one at an offset starts with more of a value or of a header.
func (l *Lexer) goesOnBelow(from int) bool {
	end := l.lineEnd(from)
	rest := l.window(end)
	below := strings.TrimLeftFunc(rest, source.IsSpace)
	if divisor, ok := strings.CutPrefix(below, "//"); ok {
		return l.reachesItsEnd(l.sketch(end+len(rest)-len(divisor), choiceLevel))
	}
	switch k, _ := l.roughToken(below); k {
	case token.Semicolon, token.RParen, token.RBracket, token.Comma, token.Colon,
		token.Then, token.Do, token.To, token.Step:
		return true
	default:
		return levelOf(k) > 0
	}
}

// finishesStatement reports whether the rest of a line has what ends a statement or a header.
func (l *Lexer) finishesStatement(from int) bool {
	rest := strings.TrimSpace(l.restOfLine(from))
	last := l.keywordAt(rest[strings.LastIndexAny(rest, " )")+1:])
	return strings.Contains(rest, ";") || last == token.Then || last == token.Do
}
