package query

import (
	"slices"
	"sort"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

func (e *editor) Hints(span source.Span) []lang.Hint {
	hints := slices.Concat(e.typeHints(span), e.parameterHints(span), e.closerHints(span))
	slices.SortStableFunc(hints, func(a, b lang.Hint) int { return a.Offset - b.Offset })
	return slices.DeleteFunc(hints, func(h lang.Hint) bool { return !span.Touches(h.Offset) })
}

// typeHints shows a variable's type where it changes.
func (e *editor) typeHints(span source.Span) (hints []lang.Hint) {
	for _, name := range e.NamesIn(source.Span{Start: e.File.LineSpan(e.File.Line(span.Start)).Start, End: span.End}) {
		before, after := e.flow.Before(name), e.flow.After(name)
		typed, sure := isTelling(before.Types) && isTelling(after.Types), !before.Unsure && !after.Unsure
		changesType := typed && sure && before.Types != after.Types && name.Use&tree.Part == 0
		if changesType && !before.Constant {
			hints = append(hints, lang.Hint{
				Offset: name.End, Text: lang.Same(": {0}").With(after.Types.Name()), Kind: lang.TypeHint,
			})
		}
	}
	return hints
}

// parameterHints names the parameter that each argument is for, and marks those that the call may change.
func (e *editor) parameterHints(span source.Span) (hints []lang.Hint) {
	started := sort.Search(len(e.Calls), func(i int) bool { return e.Calls[i].Func.Start > span.End })
	for _, call := range e.Calls[:started] {
		if call.End < span.Start {
			continue
		}
		for i, arg := range call.Args {
			if text := e.parameterHint(call, i); text != "" {
				hints = append(hints, lang.Hint{
					Offset: arg.Range().Start, Text: lang.Same(text), Kind: lang.ParameterHint,
				})
			}
		}
	}
	return hints
}

// parameterHint returns "a:" or "a (ref):", which nobody will take for something to type.
// A built-in's names say little, and an argument may already have the name.
func (e *editor) parameterHint(call *tree.Call, i int) string {
	arg := call.Args[i]
	if arg.Range().Empty() {
		return ""
	}
	var words []string
	if call.Callee != nil && i < len(call.Callee.Params) {
		param := e.File.Slice(call.Callee.Params[i].Name.Span)
		if dialect.Fold(e.File.Slice(tree.Unparen(arg).Range())) != dialect.Fold(param) {
			words = append(words, diag.Excerpt(param))
		}
	}
	hasRefByMistake := e.token(firstAfter(e.Tokens, arg.Range().Start)-1).Word != 0
	if e.TakesPlace(call, i) && !hasRefByMistake {
		words = append(words, "("+e.Dialect.Spell(token.Ref)+")")
	}
	if len(words) == 0 {
		return ""
	}
	return strings.Join(words, " ") + ":"
}

// longBlock is how many lines below its header a closer must be to get a reminder of it.
const longBlock = 10

func (e *editor) closerHints(span source.Span) (hints []lang.Hint) {
	e.compounds(span, func(s tree.Compound) {
		frame := s.Parts()
		i := firstAfter(e.Tokens, frame.Close.Start)
		whole := !frame.Close.Empty() && !frame.Header.Empty() && e.token(i).Kind.IsCloser()
		if !whole || e.File.Line(frame.Close.Start)-e.File.Line(frame.Start) < longBlock {
			return
		}
		if next := e.token(i + 1); next.Kind == token.Semicolon && !next.Has(token.StartsLine) {
			i++
		}
		hints = append(hints, lang.Hint{Offset: int(e.Tokens[i].End), Text: lang.Same(e.oneLine(frame.Header))})
	})
	return hints
}
