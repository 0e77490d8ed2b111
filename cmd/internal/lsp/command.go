package lsp

import (
	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"example.com/ipe/internal/diag"
)

const (
	// pinCommand takes a URI and a dialect's name.
	pinCommand = "ipe.pinDialect"
	// fixCommand takes a WorkspaceEdit. It stands for a code action with clients that take only commands.
	fixCommand = "ipe.applyFix"
)

var (
	notOpen    = diag.T("Abre primero el archivo.", "Open the file first.")
	cannotEdit = diag.T(
		"Este editor no deja que el servidor cambie el texto.",
		"This editor does not let the server change the text.")
)

type commandParams struct {
	Command   string `json:"command"`
	Arguments []any  `json:"arguments"`
}

func (s *server) executeCommand(p *commandParams) (any, error) {
	var edit any
	switch {
	case p.Command == pinCommand && len(p.Arguments) == 2:
		uri, _ := p.Arguments[0].(string)
		name, _ := p.Arguments[1].(string)
		if s.documents[uri] == nil {
			return nil, s.refusal(notOpen)
		}
		v := s.view(s.documents[uri])
		fix, err := v.doc.Pin(name)
		if err != nil {
			return nil, s.refusal(err)
		}
		edit = v.workspaceEdit(fix.Edits)
	case p.Command == fixCommand && len(p.Arguments) == 1:
		edit = p.Arguments[0]
	default:
		return nil, failure(jsonrpc2.InvalidParams,
			"there is no command %s with %d arguments", diag.Excerpt(p.Command), len(p.Arguments))
	}
	if !s.client.can("workspace.applyEdit") {
		return nil, s.refusal(cannotEdit)
	}
	s.ask(protocol.MethodWorkspaceApplyEdit, map[string]any{"edit": edit}, nil)
	return nil, nil
}
