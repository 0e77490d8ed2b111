package format

import "example.com/ipe/internal/token"

// spaced reports whether a space goes between a token and the one before it on its line.
func (l *layout) spaced(i int) bool {
	left, right := l.Tokens[i-1], l.Tokens[i]
	clings := closesUp(right.Kind) || right.Kind == token.Bang
	switch {
	case left.Kind == token.Bang && (right.Kind == token.Bang || right.Kind == token.Equal):
		// Together, "!!" is a comment in some dialects and "!=" earns a warning. Neither may come or go.
		return left.End != right.Start
	case l.shapes[i].tight || clings || l.isPostfix(i):
		return false
	case left.Kind == token.LBracket, right.Kind == token.LBracket && left.Kind.EndsValue():
		return false
	case l.isPrefix(i - 1):
		return l.File.Text[left.End-1] == l.File.Text[right.Start] // "- -a" is not "--a"
	case right.Kind == token.LParen && !l.shapes[i].first:
		return !takesBrackets(left.Kind)
	}
	return left.Kind != token.LParen
}

// closesUp reports whether a sign is written against whatever comes before it.
func closesUp(k token.Kind) bool {
	return k == token.Semicolon || k == token.Comma || k == token.RParen || k == token.RBracket
}

// takesBrackets reports whether "(" is written against a token.
func takesBrackets(k token.Kind) bool {
	switch k {
	case token.Name, token.LParen, token.Read, token.ReadString, token.Clear, token.Place, token.Style:
		return true
	}
	return false
}

func isIncrement(k token.Kind) bool { return k == token.Inc || k == token.Dec }

// isPostfix reports whether a token is the "++" or "--" after a name or an element.
func (l *layout) isPostfix(i int) bool {
	afterPlace := i > 0 && (l.Tokens[i-1].Kind == token.Name || l.Tokens[i-1].Kind == token.RBracket)
	return isIncrement(l.Tokens[i].Kind) && !l.shapes[i].first && afterPlace
}

// isPrefix reports whether a token is a sign that applies to what follows it alone.
func (l *layout) isPrefix(i int) bool {
	if k := l.Tokens[i].Kind; k != token.Plus && k != token.Minus {
		return isIncrement(k) && !l.isPostfix(i)
	}
	return i == 0 || !l.Tokens[i-1].Kind.EndsValue()
}
