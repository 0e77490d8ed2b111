package lsp

import (
	"errors"

	"go.lsp.dev/protocol"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// renameCommand is the client's. It takes a document's URI and a position, and starts to rename what is there.
// A client that has it says so with the experimental capability ipeRename.
const renameCommand = "ipe.startRename"

// The title has the reason too, since editors show that only on request.
var cannotExtract = diag.T("No se puede extraer. {0}", "Cannot extract. {0}")

// extractions returns the action that extracts a span. If the user has asked
// for it and it cannot be done, the action is disabled and says why.
func (v view) extractions(span source.Span, asked bool) []protocol.CodeAction {
	if span.Empty() && !asked {
		return nil
	}
	x, err := v.doc.Extract(span)
	switch {
	case err == nil:
	case errors.Is(err, lang.ErrNoExtraction), !asked, !v.client.can("textDocument.codeAction.disabledSupport"):
		return nil
	default:
		why := protocol.CodeActionDisabled{Reason: diag.Localize(err, v.settings.lang)}
		return []protocol.CodeAction{{Title: v.say(cannotExtract.With(err)), Kind: new(extract), Disabled: why}}
	}
	action := v.action(extract, diag.Fix{Title: x.Title, Edits: x.Edits})
	if v.client.can("experimental.ipeRename") {
		edited := v
		edited.file = source.New("", source.Apply(v.file.Text, x.Edits))
		name := edited.location(source.At(x.Name))
		arguments := []protocol.LSPAny{encode(name.URI), encode(name.Range.Start)}
		action.Command = protocol.Command{Title: action.Title, Command: renameCommand, Arguments: arguments}
	}
	return []protocol.CodeAction{action}
}
