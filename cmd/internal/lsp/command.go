package lsp

import (
	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
)

const (
	// pinCommand takes a URI and a dialect's name.
	pinCommand = "ipe.pinDialect"
	// pinFolderCommand takes the same, and may take a WorkspaceEdit to make once the folder is pinned.
	pinFolderCommand = "ipe.pinFolder"
	// fixCommand takes a WorkspaceEdit. It stands for a code action with clients that take only commands.
	fixCommand = "ipe.applyFix"
)

var (
	notOpen  = diag.T("Abre primero el archivo.", "Open the file first.")
	onlyCopy = diag.T(
		"Esto es una copia del archivo, para consultarla. Abre el archivo para cambiarlo.",
		"This is a copy of the file, to look at. Open the file to change it.")
	cannotEdit = diag.T(
		"Este editor no deja que el servidor cambie el texto.",
		"This editor does not let the server change the text.")
)

type commandParams struct {
	Command   string `json:"command"`
	Arguments []any  `json:"arguments"`
}

// commands lists those that a client may pass straight on. One that follows dialects has to do
// something before pinFolderCommand, and in VS Code it could not if the command were listed.
func (s *server) commands() []string {
	if s.client.can("experimental.ipeDialect") {
		return []string{pinCommand, fixCommand}
	}
	return []string{pinCommand, fixCommand, pinFolderCommand}
}

func (s *server) executeCommand(p *commandParams) (any, error) {
	var edit any
	var err error
	switch n := len(p.Arguments); {
	case p.Command == pinCommand && n == 2, p.Command == pinFolderCommand && (n == 2 || n == 3):
		edit, err = s.pin(p)
	case p.Command == fixCommand && n == 1:
		edit = p.Arguments[0]
	default:
		return nil, failure(jsonrpc2.InvalidParams,
			"there is no command %s with %d arguments", diag.Excerpt(p.Command), n)
	}
	switch {
	case err != nil:
		return nil, s.refusal(err)
	case edit == nil:
		return nil, nil
	case !s.client.can("workspace.applyEdit"):
		return nil, s.refusal(cannotEdit)
	}
	s.ask(protocol.MethodWorkspaceApplyEdit, map[string]any{"edit": edit}, nil)
	return nil, nil
}

// pin runs either command that pins a dialect, and returns the edit that is left to make, or nil.
func (s *server) pin(p *commandParams) (edit any, err error) {
	uri, _ := p.Arguments[0].(string)
	name, _ := p.Arguments[1].(string)
	d := s.documents[uri]
	switch {
	case d == nil:
		return nil, notOpen
	case d.isCopy:
		return nil, onlyCopy
	}
	v := s.view(d)
	if v.isHeavy() {
		return nil, lang.ErrTooHeavy
	}
	if p.Command == pinCommand {
		fix, err := v.doc.Pin(name)
		return v.workspaceEdit(fix.Edits), err
	}
	edit, err = v.pinFolder(name)
	if len(p.Arguments) == 3 {
		edit = p.Arguments[2]
	}
	return edit, err
}
