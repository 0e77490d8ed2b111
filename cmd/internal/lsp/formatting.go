package lsp

import "example.com/ipe/internal/lang"

// widestTab bounds what a client can make one level of indentation cost.
const widestTab = 32

func styleOf(p *params) lang.Style {
	size, _ := lookup(p.Options, "tabSize").(float64)
	return lang.Style{TabSize: int(max(0, min(size, widestTab))), Tabs: lookup(p.Options, "insertSpaces") == false}
}

func (v view) formatting(p *params) (any, error) {
	return v.textEdits(v.doc.Format(v.span(p.Range), styleOf(p))), nil
}

func (v view) onTypeFormatting(p *params) (any, error) {
	return v.textEdits(v.doc.FormatOnType(v.offset(p.Position), styleOf(p))), nil
}
