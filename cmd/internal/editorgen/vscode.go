package main

import (
	"fmt"
	"io/fs"
	"path"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/generate"
	"example.com/ipe/internal/lang"
)

const vscodeFolder = "editors/vscode"

func vscodeFiles(module fs.FS) (generate.Files, error) {
	manifestPath := path.Join(vscodeFolder, "package.json")
	saved, err := fs.ReadFile(module, manifestPath)
	if err != nil {
		return nil, err
	}
	text, err := manifest(string(saved))
	out := generate.Files{manifestPath: text}
	out[path.Join(vscodeFolder, "languages/ipe.subprograms.json")] = encode(subprogramWords(), "") + "\n"
	for _, l := range lang.Languages {
		out[path.Join(vscodeFolder, grammarPath(l))] = encode(grammar(l), "") + "\n"
		out[path.Join(vscodeFolder, configurationPath(l))] = encode(configuration(l), "") + "\n"
	}
	return out, err
}

// manifest returns package.json with its lists of languages and dialects written anew.
func manifest(text string) (string, error) {
	var ids, flat []string
	var languages, grammars, breakpoints []object
	defaults := object{}
	for _, l := range lang.Languages {
		ids = append(ids, l.ID)
		if l != lang.IPE && l != lang.SLLGEN && !hasBegin(l) {
			flat = append(flat, l.ID)
		}
		language := object{"id": l.ID, "aliases": []string{l.Name.ES}, "extensions": l.Extensions, "configuration": configurationPath(l)}
		if l.FileNames != nil {
			language["filenames"] = l.FileNames
		}
		languages = append(languages, language)
		grammars = append(grammars, object{"language": l.ID, "scopeName": "source." + l.ID, "path": grammarPath(l)})
		breakpoints = append(breakpoints, object{"language": l.ID})
	}
	defaults["["+strings.Join(ids, "][")+"]"] = editorDefaults
	// Nothing could tell where their lines belong, so the editor's indentation would be added to the author's.
	defaults["["+strings.Join(flat, "][")+"]"] = object{"editor.autoIndent": "none"}
	defaults["["+lang.InternalForm.ID+"]"] = object{"files.trimTrailingWhitespace": false} // they are part of a LIT_STRING
	defaults["["+lang.SLLGEN.ID+"]"] = schemeDefaults
	// Otherwise each stop takes the keys away from the terminal, and an answer is typed into the code.
	// VS Code has no way to say so for one language only.
	defaults["debug.focusEditorOnBreak"] = false
	// F5 must reach the extension from the terminal too, which otherwise keeps all the keys that it does not know.
	defaults["terminal.integrated.commandsToSkipShell"] = []string{
		"ipe.debug", "ipe.debugFromView", "ipe.runFromView", "ipe.showInputOrDebug",
	}
	dialects := dialect.Builtin().Names()
	for _, name := range dialect.Builtin().Names() {
		dialects = append(dialects, name+dialect.PlusMark)
	}

	for pointer, value := range map[jsontext.Pointer]any{
		"languages": languages, "grammars": grammars, "breakpoints": breakpoints, "configurationDefaults": defaults,
		"configuration/properties/ipe.dialect/enum":                              append([]string{"auto"}, dialects...),
		"debuggers/0/languages":                                                  ids,
		"debuggers/0/configurationAttributes/launch/properties/dialect/examples": dialects,
	} {
		var err error
		text, err = splice(text, "/contributes/"+pointer, value)
		if err != nil {
			return "", err
		}
	}
	return text, nil
}

// editorDefaults leave colours, suggestions and indentation to the server, which knows the dialect.
var editorDefaults = object{
	"editor.semanticHighlighting.enabled": true,
	"editor.wordBasedSuggestions":         "off",
	"debug.saveBeforeStart":               "nonUntitledEditorsInActiveGroup", // the extension names an untitled program
	"editor.formatOnType":                 true,
	"editor.acceptSuggestionOnEnter":      "smart",
	// A list that opens by itself has nothing chosen, so Enter breaks the line and Tab goes to a snippet's next field.
	"editor.suggest.selectionMode": "never",
}

// splice replaces the value of one member of a JSON text, and leaves the rest as it is written.
func splice(text string, member jsontext.Pointer, value any) (string, error) {
	d := jsontext.NewDecoder(strings.NewReader(text))
	for d.StackPointer() != member {
		if _, err := d.ReadToken(); err != nil {
			return "", fmt.Errorf("looking for %s: %w", member, err)
		}
	}
	old, err := d.ReadValue()
	if err != nil {
		return "", err
	}
	end := int(d.InputOffset())
	return text[:end-len(old)] + encode(value, strings.Repeat("  ", d.StackDepth())) + text[end:], nil
}
