package lsp

import (
	"cmp"
	"maps"
	"strings"

	"go.lsp.dev/protocol"

	"example.com/ipe/internal/diag"
)

// section is the name under which editors keep the settings.
const section = "ipe"

type settings struct {
	lang    diag.Lang
	dialect string
	hints   bool

	initial map[string]any // the initializationOptions, on which later settings are laid
}

// sectionOf returns the settings in a JSON value, be they inside "ipe", named like "ipe.language", or bare.
func sectionOf(v any) map[string]any {
	object, _ := cmp.Or(lookup(v, section), v).(map[string]any)
	bare := map[string]any{}
	for key, value := range object {
		bare[strings.TrimPrefix(key, section+".")] = value
	}
	return bare
}

var badSetting = diag.T(
	"El ajuste «ipe.{0}» tiene un valor que no vale. Puede ser: {1}.",
	"The setting `ipe.{0}` has a value that is not valid. It can be: {1}.")

// configure takes a new set of settings, and reports whether anything changed.
func (s *server) configure(given map[string]any) bool {
	values := maps.Clone(s.settings.initial)
	maps.Copy(values, given)
	next := settings{lang: s.options.Lang, hints: true, initial: s.settings.initial}
	var complaints []diag.Text
	check := func(key string, good bool, choices any) {
		if !good && values[key] != nil && values[key] != "" {
			complaints = append(complaints, badSetting.With(key, choices))
		}
	}

	tag, _ := values["language"].(string)
	l, known := diag.ParseLang(tag)
	if tag == "auto" {
		l, known = diag.ParseLang(s.client.locale)
	}
	check("language", known || tag == "auto", "es, en, auto")
	if known {
		next.lang = l
	}
	name, isText := values["dialect"].(string)
	check("dialect", isText, diag.T("auto, o el nombre de un dialecto", "auto, or the name of a dialect"))
	if name != "auto" {
		next.dialect = name
	}
	hints, isBool := values["inlayHints"].(bool)
	check("inlayHints", isBool, "true, false")
	if isBool {
		next.hints = hints
	}

	changed := next.lang != s.settings.lang || next.dialect != s.settings.dialect || next.hints != s.settings.hints
	s.settings = next
	for _, complaint := range complaints {
		s.show(complaint)
	}
	return changed
}

type configurationParams struct {
	Settings any `json:"settings"`
}

// didChangeConfiguration takes the settings that come with it. If there are none, it is a cue to ask.
func (s *server) didChangeConfiguration(p *configurationParams) (any, error) {
	if given := sectionOf(p.Settings); len(given) > 0 || !s.pullSettings() {
		s.reconfigure(given)
	}
	return nil, nil
}

// pullSettings asks for the settings, if the client can be asked.
func (s *server) pullSettings() bool {
	if !s.client.can("workspace.configuration") {
		return false
	}
	wanted := &protocol.ConfigurationParams{Items: []protocol.ConfigurationItem{{Section: new(section)}}}
	s.ask(protocol.MethodWorkspaceConfiguration, wanted, func(result []byte) {
		var sections []any
		if protocol.Unmarshal(result, &sections) == nil && len(sections) == 1 && sections[0] != nil {
			s.reconfigure(sectionOf(sections[0]))
		}
	})
	return true
}

func (s *server) reconfigure(given map[string]any) {
	if s.configure(given) {
		for _, d := range s.documents {
			d.invalidate()
		}
		s.refresh()
	}
}

// refresh tells the client that what it has of unchanged documents is out of date.
func (s *server) refresh() {
	for _, feature := range []string{"semanticTokens", "inlayHint"} {
		if s.client.can("workspace." + feature + ".refreshSupport") {
			s.ask("workspace/"+feature+"/refresh", nil, nil)
		}
	}
}
