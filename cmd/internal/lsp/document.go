package lsp

import (
	"fmt"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/source"
)

// A document is a text that the client has open.
type document struct {
	address
	uri      uri.URI // exactly as the client wrote it
	language string  // it applies if the name's extension is unknown
	version  int32
	text     *source.File

	analysed  *analysis.File // nil until it is needed
	published bool
	announced announcement
	toldHeavy bool
}

func (d *document) invalidate() { d.analysed, d.published = nil, false }

type documentID struct {
	URI        string `json:"uri"`
	Version    int32  `json:"version"`
	LanguageID string `json:"languageId"`
	Text       string `json:"text"`
}

type syncParams struct {
	TextDocument documentID `json:"textDocument"`
	Changes      []*struct {
		Range *textRange `json:"range"`
		Text  string     `json:"text"`
	} `json:"contentChanges"`
}

func (s *server) didOpen(p *syncParams) (any, error) {
	given := p.TextDocument
	d := &document{uri: uri.URI(given.URI), language: given.LanguageID, version: given.Version}
	d.address = addressOf(given.URI)
	d.text = source.New(d.name, given.Text)
	s.documents[given.URI] = d
	if d.folder != "" && s.reload(d.folder) {
		s.refresh()
	}
	return nil, nil
}

func (s *server) didChange(p *syncParams) (any, error) {
	d := s.documents[p.TextDocument.URI]
	if d == nil {
		return nil, fmt.Errorf("%q is not open", p.TextDocument.URI)
	}
	for _, change := range p.Changes {
		if change == nil {
			continue
		}
		text := change.Text
		if change.Range != nil {
			span := mapper{d.text, s.client.unit}.span(change.Range)
			text = d.text.Text[:span.Start] + text + d.text.Text[span.End:]
		}
		d.text = source.New(d.name, text)
	}
	d.version = p.TextDocument.Version
	d.invalidate()
	return nil, nil
}

func (s *server) didClose(p *syncParams) (any, error) {
	if d := s.documents[p.TextDocument.URI]; d != nil {
		delete(s.documents, p.TextDocument.URI)
		s.out.notify(protocol.MethodTextDocumentPublishDiagnostics, &protocol.PublishDiagnosticsParams{URI: d.uri})
	}
	return nil, nil
}
