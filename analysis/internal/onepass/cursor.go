package onepass

import (
	"math"
	"strconv"
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/stackcode"
	"example.com/ipe/internal/tree"
)

// A Cursor is a parser's place among a document's tokens.
type Cursor struct {
	*Document
	Index int
	// Muted says that there has been a syntax error, so that others may only be its echo. Settle clears it.
	Muted  bool
	doubts []*diag.Diagnostic
}

// Peek returns the token that is so many ahead, or behind. Outside the text it is EOF.
func (c *Cursor) Peek(ahead int) Token {
	switch i := c.Index + ahead; {
	case i < 0:
		return Token{}
	case i < len(c.Tokens):
		return c.Tokens[i]
	case len(c.Tokens) > 0:
		end := c.Tokens[len(c.Tokens)-1].end
		return Token{start: end, end: end, First: true}
	}
	return Token{}
}

// Token returns the current token.
func (c *Cursor) Token() Token { return c.Peek(0) }

// Here returns the span of the current token.
func (c *Cursor) Here() source.Span { return c.Peek(0).Span() }

// Last returns the span of the token before.
func (c *Cursor) Last() source.Span { return c.Peek(-1).Span() }

// Done reports whether there are no more tokens.
func (c *Cursor) Done() bool { return c.Index >= len(c.Tokens) }

// Since returns the span from an offset through the last token taken.
func (c *Cursor) Since(start int) source.Span {
	return source.Span{Start: start, End: max(start, c.Last().End)}
}

// Take returns the current token and moves on.
func (c *Cursor) Take() Token {
	t := c.Token()
	c.Index, c.Muted = min(c.Index+1, len(c.Tokens)), c.Muted || t.Faulty
	return t
}

// Is reports whether the current token is a word or a sign.
func (c *Cursor) Is(word string) bool { return c.Word(c.Token()) == word }

// Got takes the current token if it is a word or a sign.
func (c *Cursor) Got(word string) bool {
	is := c.Is(word)
	if is {
		c.Take()
	}
	return is
}

// Shown returns a piece of the text for a message.
func (c *Cursor) Shown(span source.Span) string { return diag.Excerpt(c.File.Slice(span)) }

// Fail reports a syntax error, unless it may be the echo of another.
func (c *Cursor) Fail(fault *diag.Diagnostic) {
	atCut := c.Done() && c.Cut
	c.Muted = c.Muted || c.Token().Faulty || atCut
	c.Object(fault)
	c.Muted, c.doubts = true, nil
}

// Doubt is Object for an error that is dropped if a syntax error comes before the next Settle.
func (c *Cursor) Doubt(fault *diag.Diagnostic) {
	if !c.Muted {
		c.doubts = append(c.doubts, fault)
	}
}

// Settle says that the parser is at a sure place, such as the start of a statement.
func (c *Cursor) Settle() {
	c.Muted = false
	for _, fault := range c.doubts {
		c.Object(fault)
	}
	c.doubts = nil
}

// Object reports an error of meaning, unless a syntax error may have caused it.
func (c *Cursor) Object(fault *diag.Diagnostic) {
	if !c.Muted && !c.abandoned {
		c.Report(fault)
	}
}

// Enter goes one level deeper at the current token, and returns the function that goes back up.
// Past the limit it gives up the rest of the text.
func (c *Cursor) Enter(depth *int) (leave func()) {
	*depth++
	if *depth > tree.MaxNesting && !c.abandoned {
		c.Report(diag.TooDeep.At(c.Here(), tree.MaxNesting))
		c.Index, c.abandoned = len(c.Tokens), true
	}
	return func() { *depth-- }
}

// Literal returns the constant for a token that is an integer, a real, a character, a text or a boolean.
func (d *Document) Literal(t Token) stackcode.Constant {
	c := stackcode.Constant{Text: d.File.Slice(t.Span())}
	var err error
	switch {
	case t.Faulty:
	case t.Kind == Integer:
		c.Bits, err = strconv.ParseInt(c.Text, 10, 64)
	case t.Kind == Real:
		var x float64
		x, err = strconv.ParseFloat(c.Text, 64)
		c.Bits = int64(math.Float64bits(x))
	case t.Kind == Char || t.Kind == String:
		c = TextConstant(c.Text[1 : len(c.Text)-1])
	case d.Word(t) == "true":
		c.Bits = 1
	}
	if err != nil {
		d.Report(diag.NumberTooLarge.At(t.Span(), diag.Excerpt(c.Text)))
	}
	return c
}

// TextConstant returns the constant for a text, which is also that of its first character.
func TextConstant(text string) stackcode.Constant {
	text = Normal(text)
	first, _ := utf8.DecodeRuneInString(text)
	return stackcode.Constant{Text: text, Bits: int64(first)}
}
