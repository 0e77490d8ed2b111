package lsp

import (
	"go.lsp.dev/protocol"

	"example.com/ipe/internal/lang"
)

func (v view) inlayHint(p *params) (any, error) {
	if !v.settings.hints {
		return []protocol.InlayHint{}, nil
	}
	return each(v.doc.Hints(v.span(p.Range)), func(h lang.Hint) protocol.InlayHint {
		hint := protocol.InlayHint{
			Position: v.positionOf(h.Offset), Label: protocol.String(v.say(h.Text)), PaddingLeft: new(!h.IsType),
		}
		if h.IsType {
			hint.Kind = protocol.InlayHintKindType
		}
		return hint
	}), nil
}

// inlineValue stops at the line where the program has: below it, a value would seem to be one that is yet to come.
func (v view) inlineValue(p *params) (any, error) {
	span := v.span(p.Range)
	if line, ok := lookup(p.Context, "stoppedLocation.end.line").(float64); ok {
		span.End = min(span.End, v.file.LineSpan(int(line)).End)
	}
	return each(v.doc.Watches(span), func(w lang.Watch) protocol.InlineValueVariableLookup {
		return protocol.InlineValueVariableLookup{Range: v.rangeOf(w.Span), VariableName: &w.Name}
	}), nil
}
