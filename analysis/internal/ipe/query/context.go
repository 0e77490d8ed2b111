package query

import (
	"strings"
	"unicode/utf8"

	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file works out where in the grammar a cursor is. It looks only at the tokens
// before the word being typed, because the tree has had to guess what that word is.

// TypedWord returns the word under a cursor, with the sign before it if a dialect has words that start so,
// like "#borrar".
func TypedWord(text string, offset int, dialects ...*dialect.Dialect) source.Span {
	word := source.Span{
		Start: len(strings.TrimRightFunc(text[:offset], dialect.IsNameRune)),
		End:   len(text) - len(strings.TrimLeftFunc(text[offset:], dialect.IsNameRune)),
	}
	sign, size := utf8.DecodeLastRuneInString(text[:word.Start])
	for _, d := range dialects {
		for k := token.FirstWord; k < token.Count; k++ {
			if s := d.Spell(k); strings.HasPrefix(s, string(sign)) && dialect.IsWordLike(s) {
				return source.Span{Start: word.Start - size, End: word.End}
			}
		}
	}
	return word
}

// A context is the part of a clause that comes before the cursor.
type context struct {
	leader   token.Kind // its first word, or EOF if it starts with none
	length   int        // its tokens after that word
	start    int        // the offset of the first of those
	last     token.Kind // the last of FROM, TO and STEP in it, or EOF
	depth    int        // of open brackets
	bracket  token.Kind // the innermost of those, or EOF
	previous token.Kind // its last token
	complete bool       // it ends with a whole value
	newLine  bool       // the cursor is on a later line than its end
}

func (e *editor) contextAt(offset int) context {
	end := firstAfter(e.Tokens[:len(e.Tokens)-1], offset)
	start := end
	for start > 0 && !endsClause(e.Tokens[start-1].Kind) && !e.Tokens[start-1].Kind.StartsClause() {
		start--
	}
	c := context{complete: e.endsOperand(end - 1), newLine: e.File.Line(int(e.token(end-1).End)) < e.File.Line(offset)}
	if k := e.token(start - 1).Kind; !endsClause(k) {
		c.leader = k
	}
	c.previous = e.token(end - 1).Kind
	choices := 0
	var brackets []token.Kind
	for i := start; i < end; i++ {
		c.length++
		switch t := e.Tokens[i]; {
		case t.Kind == token.LParen || t.Kind == token.LBracket:
			brackets = append(brackets, t.Kind)
		case t.Kind == token.RParen && len(brackets) == 1 && opensSubprogram(c.leader):
			c.leader, c.length, brackets = token.EOF, 0, nil // a header ends
		case t.Kind == token.RParen || t.Kind == token.RBracket:
			brackets = brackets[:max(len(brackets)-1, 0)]
		case t.Kind == token.From || t.Kind == token.To || t.Kind == token.Step:
			c.last = t.Kind
		case t.Kind == token.Question:
			choices++
		case t.Kind == token.Colon && choices > 0:
			choices--
		case t.Kind == token.Colon:
			c.leader, c.length = token.EOF, 0 // a label ends
		case isLeadingName(t) && len(brackets) == 0 && e.endsOperand(i-1):
			c.leader, c.length = token.EOF, 1 // the clause before had no ";"
		}
	}
	c.depth = len(brackets)
	if c.depth > 0 {
		c.bracket = brackets[c.depth-1]
	}
	c.start = offset
	if c.length > 0 {
		c.start = int(e.Tokens[end-c.length].Start)
	}
	return c
}

func opensSubprogram(k token.Kind) bool { return k == token.Function || k == token.Procedure }

// isLeadingName reports whether a token is a name that starts its line.
func isLeadingName(t token.Token) bool { return t.Kind == token.Name && t.Has(token.StartsLine) }

// endsClause reports whether a statement can start just after a token.
func endsClause(k token.Kind) bool {
	switch k {
	case token.Semicolon, token.Then, token.Else, token.Do, token.Repeat, token.Default, token.LBrace, token.RBrace:
		return true
	}
	return k.IsCloser()
}

// openBlock returns the innermost statement that is open at an offset, or nil.
// One whose closer is missing counts as open even past where the parser chose to end it, but not outside its scope.
func (e *editor) openBlock(offset int) (open tree.Compound) {
	scope := e.scopeAt(offset)
	inScope := func(s tree.Compound) bool { return e.SubprogramAt(s.Parts().Start) == scope }
	for node := tree.Node(&e.Body); node != nil; {
		var inner tree.Node
		tree.Children(node, func(n tree.Node) {
			if n.Range().Start >= offset {
				return
			}
			switch n := n.(type) {
			case *tree.Arm:
				inner = n
			case tree.Compound:
				f := n.Parts()
				if inScope(n) && (offset <= f.Close.Start || f.Close.Empty() && !f.Open.Empty()) {
					inner = n
				}
			}
		})
		if s, ok := inner.(tree.Compound); ok {
			open = s
		}
		node = inner
	}
	// Misled by indentation, the parser may have given an inner block's closer to the one around it.
	e.compounds(source.Span{End: offset}, func(s tree.Compound) {
		f := s.Parts()
		unclosed := f.Close.Empty() && !f.Open.Empty()
		isInner := open == nil || f.Start > open.Parts().Start
		if unclosed && f.Start < offset && isInner && inScope(s) {
			open = s
		}
	})
	if open == nil && scope != nil {
		return scope
	}
	return open
}

// endsOperand reports whether the token at an index is the last of a value.
func (e *editor) endsOperand(i int) bool {
	switch e.token(i).Kind {
	case token.Name, token.Number, token.String, token.True, token.False, token.RParen, token.RBracket, token.Bang:
		return true
	case token.Inc, token.Dec:
		return e.token(i-1).Kind == token.Name || e.token(i-1).Kind == token.RBracket
	}
	return false
}
