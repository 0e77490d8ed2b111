package query

import (
	"example.com/ipe/analysis/internal/ipe/vocab"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

func (e *editor) Colors(span source.Span) []lang.Color {
	first, last := firstAfter(e.Tokens, span.Start), firstAfter(e.Tokens, span.End)
	comments := e.Comments[firstAfter(e.Comments, span.Start):]
	colors := make([]lang.Color, 0, last-first+1)
	commentsBefore := func(offset int) {
		for ; len(comments) > 0 && int(comments[0].Start) < offset; comments = comments[1:] {
			colors = append(colors, lang.Color{Span: comments[0].Span(), Class: lang.Comment})
		}
	}
	for i := first; i < len(e.Tokens) && int(e.Tokens[i].Start) < span.End; i++ {
		commentsBefore(int(e.Tokens[i].Start))
		if color, ok := e.colorOf(i); ok {
			colors = append(colors, color)
		}
	}
	commentsBefore(span.End)
	return colors
}

// colorOf classifies the token at an index. Punctuation has no class, and neither has a misspelt word.
func (e *editor) colorOf(i int) (_ lang.Color, ok bool) {
	t := e.Tokens[i]
	color := lang.Color{Span: t.Span()}
	switch {
	case t.Kind == token.Number:
		color.Class = lang.Number
	case t.Kind == token.String:
		color.Class = lang.String
	case t.Has(token.Flawed):
		return color, false
	case t.Kind == token.LBracket || t.Kind == token.RBracket:
		return color, false
	case t.Kind == token.True || t.Kind == token.False:
		color.Class, color.Builtin = lang.Constant, true
	case isKeyword(t):
		color.Class = lang.Keyword
	case vocab.Word(t.Kind) != nil:
		color.Class = lang.Operator
	case t.Kind != token.Name:
		return color, false
	case e.named(i) != nil:
		color.Class, color.Declares = lang.Function, e.defined(i) != nil
	case e.called(i) != nil:
		color.Class, color.Builtin = lang.Function, true
	default:
		name := e.nameAt(int(t.End))
		if name == nil {
			return color, false
		}
		color.Class, color.Builtin, color.Writes = e.classOf(name.Variable), e.isBuiltin(name.Variable), assigns(name)
		if param := e.parameter(name.Variable); param != nil && param.Name == name {
			color.Writes, color.Declares = false, true
		}
	}
	return color, true
}
