package lsp

import (
	"go.lsp.dev/protocol"

	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

func (v view) inlayHint(p *params) (any, error) {
	if !v.settings.hints {
		return []protocol.InlayHint{}, nil
	}
	return each(v.doc.Hints(v.span(p.Range)), func(h lang.Hint) protocol.InlayHint {
		hint := protocol.InlayHint{Position: v.positionOf(h.Offset), Label: protocol.String(v.say(h.Text))}
		switch h.Kind {
		case lang.Remark:
			hint.PaddingLeft = new(true)
		case lang.TypeHint:
			hint.Kind = protocol.InlayHintKindType
		case lang.ParameterHint:
			hint.Kind, hint.PaddingRight = protocol.InlayHintKindParameter, new(true)
		}
		return hint
	}), nil
}

// stoppedAt returns where a request says that the program has stopped.
func (v view) stoppedAt(p *params) (_ source.Span, known bool) {
	var stopped *textRange
	if protocol.Unmarshal(encode(lookup(p.Context, "stoppedLocation")), &stopped) != nil || stopped == nil {
		return source.Span{}, false
	}
	return v.span(stopped), true
}

// inlineValue keeps to the scope in which the program has stopped, and ends at that line: below it, a value would
// seem to be one that is yet to come. Only that line shows elements, since an index above it may have moved on.
func (v view) inlineValue(p *params) (any, error) {
	span := v.span(p.Range)
	stopped, known := v.stoppedAt(p)
	if known {
		span.End = min(span.End, v.file.LineSpan(v.file.Line(stopped.End)).End)
	}
	values := []any{}
	for _, w := range v.doc.Watches(span) {
		switch {
		case known && !v.doc.SameScope(stopped.Start, w.Start):
		case !w.Element:
			values = append(values,
				&protocol.InlineValueVariableLookup{Range: v.rangeOf(w.Span), VariableName: &w.Name})
		case known && v.file.Line(w.Start) >= v.file.Line(stopped.Start):
			values = append(values,
				&protocol.InlineValueEvaluatableExpression{Range: v.rangeOf(w.Span), Expression: &w.Name})
		}
	}
	return values, nil
}

// evaluatableExpression gives what a debugger's hover should evaluate. In another scope, a name is another variable.
func (v view) evaluatableExpression(p *params) (any, error) {
	span, found := v.doc.Evaluable(v.offset(p.Position))
	stopped, known := v.stoppedAt(p)
	if !found || known && !v.doc.SameScope(stopped.Start, span.Start) {
		return nil, nil
	}
	return &protocol.InlineValueEvaluatableExpression{Range: v.rangeOf(span)}, nil
}
