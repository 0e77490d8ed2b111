package lsp

import (
	"path/filepath"
	"strings"

	"go.lsp.dev/protocol"

	"example.com/ipe/cmd/internal/load"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

var (
	pinInFile   = diag.T("Fijar {0} en este archivo{1}", "Pin {0} for this file{1}")
	pinInFolder = diag.T("Fijar {0} en la carpeta «{2}»{1}", "Pin {0} for the folder `{2}`{1}")
	andReplace  = diag.T(" y cambiar «{0}» por «{1}»", " and change `{0}` to `{1}`")
	andRespell  = diag.T(" y adaptar el programa ({0} cambios)", " and respell the program ({0} changes)")

	folderPinned = diag.T(
		"Los programas de la carpeta «{1}» se leen ahora como {0}. Queda anotado en su ipe.toml.",
		"The programs in the folder `{1}` are now read as {0}. Its ipe.toml says so.")
	noFolder = diag.T("Guarda primero el archivo en una carpeta.", "Save the file in a folder first.")
)

// pinActions returns the ways to end an error that names another dialect by choosing one for good.
func (v view) pinActions(d *diag.Diagnostic) (actions []protocol.CodeAction) {
	for _, a := range v.doc.Adoptions(d) {
		changes := v.describe(a.Respelt)
		inFile := diag.Fix{Title: pinInFile.With(a.Dialect, changes), Edits: a.InFile}
		actions = append(actions, v.action(quickFix, inFile))
		if v.open.folder == "" || !v.client.can("workspace.applyEdit") {
			continue
		}
		title := v.say(pinInFolder.With(a.Dialect, changes, folderName(v.open.folder)))
		arguments := []protocol.LSPAny{encode(v.open.uri), encode(a.Dialect)}
		if len(a.InFolder) > 0 {
			arguments = append(arguments, encode(v.workspaceEdit(a.InFolder)))
		}
		actions = append(actions, protocol.CodeAction{
			Title: title, Kind: new(quickFix),
			Command: protocol.Command{Title: title, Command: pinFolderCommand, Arguments: arguments},
		})
	}
	return actions
}

// describe words some respellings, as the end of an action's title.
func (v view) describe(edits []source.Edit) diag.Text {
	if len(edits) == 0 {
		return diag.Text{}
	}
	before, after := v.file.Slice(edits[0].Span), edits[0].Text
	for _, e := range edits {
		if v.file.Slice(e.Span) != before || e.Text != after {
			return andRespell.With(len(edits))
		}
	}
	return andReplace.With(diag.Excerpt(before), diag.Excerpt(strings.TrimSpace(after)))
}

// folderName returns the name of the folder that a pin for this one would cover: itself, or one above it.
func folderName(folder string) string {
	return diag.Excerpt(filepath.Base(filepath.Dir(load.ConfigFor(folder))))
}

// pinFolder writes a dialect in a document's ipe.toml. It returns the edit that the document itself needs, or nil.
func (v view) pinFolder(name string) (edit any, err error) {
	if v.open.folder == "" {
		return nil, noFolder
	}
	fix, err := v.doc.Pin(name)
	if err != nil {
		return nil, err
	}
	if err := load.PinFolder(v.open.folder, name); err != nil {
		return nil, err
	}
	v.notified("ipe.toml", (*server).didChangeFiles, nil)
	v.inform(v.say(folderPinned.With(name, folderName(v.open.folder))))
	if v.doc.Dialect().Origin == lang.Pinned {
		return v.workspaceEdit(fix.Edits), nil // the old comment would override the folder
	}
	return nil, nil
}
