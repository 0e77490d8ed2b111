package lsp

import (
	"go.lsp.dev/protocol"

	"example.com/ipe/internal/diag"
)

// publishAll sends the diagnostics of each document that has changed since it last did.
func (s *server) publishAll() {
	for _, d := range s.documents {
		if d.published {
			continue
		}
		d.published = true
		s.notified("analysis", func(s *server, _ []byte) (any, error) {
			v := s.view(d)
			v.announceDialect()
			v.tellIfHeavy()
			if d.isCopy {
				return nil, nil // its problems are not the user's to mend
			}
			s.out.notify(protocol.MethodTextDocumentPublishDiagnostics, &protocol.PublishDiagnosticsParams{
				URI: d.uri, Version: protocol.NewOptional(d.version),
				Diagnostics: each(diag.Shown(v.doc.Diagnostics()), v.diagnostic),
			})
			return nil, nil
		}, nil)
	}
}

var severities = [...]protocol.DiagnosticSeverity{
	diag.Error: protocol.DiagnosticSeverityError, diag.Warning: protocol.DiagnosticSeverityWarning,
	diag.Info: protocol.DiagnosticSeverityInformation, diag.Hint: protocol.DiagnosticSeverityHint,
}

func (v view) diagnostic(d *diag.Diagnostic) protocol.Diagnostic {
	out := protocol.Diagnostic{
		Range: v.rangeOf(d.Span), Severity: severities[d.Severity], Code: protocol.String(d.Code),
		Source: protocol.NewOptional("ipe"), Message: protocol.String(d.In(v.settings.lang)),
	}
	const knownTags = "textDocument.publishDiagnostics.tagSupport.valueSet"
	if d.Unnecessary && v.client.position(knownTags, float64(protocol.DiagnosticTagUnnecessary)) >= 0 {
		out.Tags = protocol.NewDiagnosticTags(protocol.DiagnosticTagUnnecessary)
	}
	if len(d.Related) > 0 && v.client.can("textDocument.publishDiagnostics.relatedInformation") {
		out.RelatedInformation = each(d.Related, func(r diag.Related) protocol.DiagnosticRelatedInformation {
			return protocol.DiagnosticRelatedInformation{Location: v.placeOf(r, d), Message: v.say(r.Text)}
		})
	}
	return out
}

// placeOf returns where a note is. The protocol wants a place for each, so one with none takes its diagnostic's.
func (v view) placeOf(r diag.Related, d *diag.Diagnostic) protocol.Location {
	if r.Where == diag.InText {
		return v.location(r.Span)
	}
	if c := v.configs[v.open.folder]; r.Where == diag.InConfig && c != nil {
		return c.pin
	}
	return v.location(d.Span)
}
