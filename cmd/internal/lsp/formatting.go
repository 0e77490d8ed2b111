package lsp

import "example.com/ipe/internal/lang"

// widestTab bounds what a client can make one level of indentation cost.
const widestTab = 32

func styleOf(p *params) lang.Style {
	size, _ := lookup(p.Options, "tabSize").(float64)
	return lang.Style{TabSize: int(max(0, min(size, widestTab))), Tabs: lookup(p.Options, "insertSpaces") == false}
}

// formatting is no method of a view, because it also has a word for a text that was refused.
func (s *server) formatting(p *params) (any, error) {
	d := s.documents[p.TextDocument.URI]
	if d == nil {
		return nil, nil
	}
	v := s.view(d)
	if v.refused() {
		s.explainFormat(d, p, lang.ErrNotFormatted.With(v.doc.Diagnostics()[0]))
		return nil, nil
	}
	if v.isHeavy() {
		s.explainFormat(d, p, lang.ErrNotFormatted.With(lang.ErrTooHeavy))
		return nil, nil
	}
	span, style := v.span(p.Range), styleOf(p)
	edits := v.doc.Format(span, style)
	if why := v.doc.ExplainFormat(span, style, edits); why != nil {
		s.explainFormat(d, p, why)
	} else {
		s.formatNotice.waiting = false
	}
	return v.textEdits(edits), nil
}

func (v view) onTypeFormatting(p *params) (any, error) {
	return v.textEdits(v.doc.FormatOnType(v.offset(p.Position), styleOf(p))), nil
}
