package compat

import (
	"encoding/json"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A manifest is what users and other extensions rely on in the extension's package.json.
type manifest struct {
	Contributes struct {
		Configuration schema
		Commands      []struct{ Command string }
		Languages     []struct {
			ID                    string
			Extensions, Filenames []string
		}
		Debuggers []struct {
			Type                    string
			Languages               []string
			ConfigurationAttributes struct{ Launch schema }
		}
	}
}

// A schema is a JSON schema.
type schema struct {
	Type       any // a name, or a list of them
	Enum       []any
	Default    json.RawMessage
	AnyOf      []schema
	Required   []string
	Properties map[string]schema
}

func vscodeManifest(t *testing.T) facts {
	var m manifest
	must(t, json.Unmarshal([]byte(read(t, root+"/editors/vscode/package.json")), &m))
	f := facts{}
	for name, setting := range m.Contributes.Configuration.Properties {
		f.add("setting %s defaults to %s", name, setting.Default)
		f.addValues("setting "+name, setting)
	}
	code := sources(t, root+"/editors/vscode/src")
	for _, c := range m.Contributes.Commands {
		if strings.Contains(code, `"`+c.Command+`"`) {
			f.add("command %s", c.Command)
		}
	}
	for _, l := range m.Contributes.Languages {
		for _, file := range slices.Concat(l.Extensions, l.Filenames) {
			f.add("language %s opens %s", l.ID, file)
		}
	}
	for _, d := range m.Contributes.Debuggers {
		for _, id := range d.Languages {
			f.add("debugger %s runs %s", d.Type, id)
		}
		launch := d.ConfigurationAttributes.Launch
		f.add("debugger %s requires only %v", d.Type, launch.Required)
		for name, argument := range launch.Properties {
			f.addValues("debugger "+d.Type+" argument "+name, argument)
		}
	}
	return f
}

// addValues adds a fact for each value that a schema allows, so that it may widen but not narrow.
func (f facts) addValues(what string, s schema) {
	for _, choice := range s.AnyOf {
		if choice.Type == nil {
			choice.Type = s.Type
		}
		f.addValues(what, choice)
	}
	if s.AnyOf != nil {
		return
	}
	kinds, isList := s.Type.([]any)
	if !isList {
		kinds = []any{s.Type}
	}
	values := s.Enum
	if values == nil {
		values = []any{"*"}
	}
	for _, kind := range kinds {
		for _, value := range values {
			f.add("%s takes the %v %v", what, kind, value)
		}
	}
}

// neovimNames find the plugin's names in its source, so that the test needs no Neovim.
var neovimNames = map[string]*regexp.Regexp{
	"option vim.g.ipe.": regexp.MustCompile(`(?:\b(?:settings|M)\.get\(\)|\bgiven)\.(\w+)`),
	"command :":         regexp.MustCompile(`create_user_command\([^']*'(\w+)'`),
	"key ":              regexp.MustCompile(`\['(<\w+>)'\] = `),
	"variable b:":       regexp.MustCompile(`vim\.b(?:\[\w+\])?\.(ipe_dialect)\b`),
}

func neovimPlugin(t *testing.T) facts {
	f := facts{}
	code := sources(t, root+"/editors/nvim/lua")
	for prefix, pattern := range neovimNames {
		for _, match := range pattern.FindAllStringSubmatch(code, -1) {
			f.add("%s%s", prefix, match[1])
		}
	}
	return f
}

// sources joins the files of a folder, at any depth.
func sources(t *testing.T, folder string) string {
	var all strings.Builder
	must(t, filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			all.WriteString(read(t, path))
		}
		return err
	}))
	return all.String()
}
