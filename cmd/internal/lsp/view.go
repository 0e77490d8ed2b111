package lsp

import (
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// A view is an analysed document as one client sees it. The requests about a document are its methods.
type view struct {
	*server
	mapper
	open *document
	doc  lang.Document
}

func (s *server) view(d *document) view {
	if d.analysed == nil {
		s.makeRoom(d)
		d.analysed = analysis.AnalyzeText(d.name, d.text.Text, analysis.Options{
			Dialect: s.options.Dialect, DefaultDialect: s.settings.dialect, Config: s.configOf(d),
			Language: d.language,
		})
	}
	v := view{s, mapper{lang.Of(d.analysed).Source(), s.client.unit}, d, lang.Of(d.analysed)}
	if !v.refused() {
		d.text = v.file // the next edit can use its index of lines
	}
	return v
}

// refused reports whether the text was too large or too strange to be read at all.
func (v view) refused() bool { return len(v.file.Text) != len(v.open.text.Text) }

// isHeavy reports whether the document leaves no room for answers, which take several times as much in JSON.
func (v view) isHeavy() bool { return !v.doc.Weight().Fits(4) }

var onlyDiagnostics = diag.T(
	"«{0}» tiene tantos componentes léxicos que solo se muestran sus errores y avisos.",
	"`{0}` has so many tokens that only its errors and warnings are shown.")

// tellIfHeavy says once why requests about the document get no answer.
func (v view) tellIfHeavy() {
	if v.isHeavy() && !v.open.toldHeavy {
		v.open.toldHeavy = true
		v.show(onlyDiagnostics.With(v.file.Name))
	}
}

// params holds the parameters of all the requests about a document. Each uses a few.
type params struct {
	TextDocument documentID `json:"textDocument"`
	Position     position   `json:"position"`
	Positions    []position `json:"positions"`
	Range        *textRange `json:"range"`
	NewName      string     `json:"newName"`
	Context      any        `json:"context"`
	Options      any        `json:"options"`
}

// onDocument makes a handler of a request about a document. For one that is not open, the answer is null.
func onDocument(handle func(view, *params) (any, error)) handler {
	return decoded(func(s *server, p *params) (any, error) {
		if v, ok := s.viewOf(p.TextDocument.URI); ok {
			return handle(v, p)
		}
		return nil, nil
	})
}

// viewOf returns the view of a document, if it is open and there is room for answers about it.
func (s *server) viewOf(address string) (view, bool) {
	d := s.documents[address]
	if d == nil {
		return view{}, false
	}
	v := s.view(d)
	return v, !v.refused() && !v.isHeavy()
}

func (v view) say(t diag.Text) string { return t.In(v.settings.lang) }

// markup renders a page as Markdown, if a capability prefers that, and otherwise as plain text.
func (v view) markup(page lang.Page, formats string) *protocol.MarkupContent {
	if v.client.prefers(formats, "markdown", "plaintext") {
		return &protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: page.Markdown(v.settings.lang)}
	}
	return &protocol.MarkupContent{Kind: protocol.MarkupKindPlainText, Value: page.Plain(v.settings.lang)}
}

// documentation is markup for a field that may be absent, and that old clients take only as a string.
func (v view) documentation(page lang.Page, formats string) protocol.InlayHintTooltip {
	switch {
	case len(page) == 0:
		return nil
	case !v.client.can(formats):
		return protocol.String(page.Plain(v.settings.lang))
	}
	return v.markup(page, formats)
}

func (v view) location(s source.Span) protocol.Location {
	return protocol.Location{URI: v.open.uri, Range: v.rangeOf(s)}
}

// workspaceEdit ties edits to this version of the document, if the client can check that.
func (v view) workspaceEdit(edits []source.Edit) *protocol.WorkspaceEdit {
	list := v.textEdits(edits)
	if !v.client.can("workspace.workspaceEdit.documentChanges") {
		return &protocol.WorkspaceEdit{Changes: map[uri.URI][]protocol.TextEdit{v.open.uri: list}}
	}
	change := &protocol.TextDocumentEdit{}
	change.TextDocument.URI, change.TextDocument.Version = v.open.uri, new(v.open.version)
	for i := range list {
		change.Edits = append(change.Edits, &list[i])
	}
	return &protocol.WorkspaceEdit{DocumentChanges: []protocol.DocumentChange{change}}
}
