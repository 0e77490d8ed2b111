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
			return protocol.DiagnosticRelatedInformation{Location: v.location(r.Span), Message: v.say(r.Text)}
		})
	}
	return out
}
