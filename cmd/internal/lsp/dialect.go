package lsp

import (
	"go.lsp.dev/uri"

	"example.com/ipe/analysis"
	"example.com/ipe/cmd/internal/load"
	"example.com/ipe/internal/lang"
)

// An announcement is all on which an ipe/dialect notification depends.
type announcement struct {
	dialect lang.Dialect
	config  *analysis.Config
}

type dialectParams struct {
	URI       uri.URI      `json:"uri"`
	Name      string       `json:"name"`
	Origin    string       `json:"origin"`
	Config    uri.URI      `json:"config,omitzero"`
	Available []string     `json:"available"`
	Table     dialectTable `json:"table"`
}

type dialectTable struct {
	LineComment      string              `json:"lineComment,omitzero"`
	BlockComment     []string            `json:"blockComment,omitzero"`
	MultilineStrings bool                `json:"multilineStrings"`
	Plus             bool                `json:"plus,omitzero"`
	Words            map[string][]string `json:"words"`
	Constants        []string            `json:"constants"`
	Functions        []string            `json:"functions"`
}

var origins = [...]string{
	lang.Forced:     "flag",
	lang.Pinned:     "comment",
	lang.Configured: "config",
	lang.FromEditor: "setting",
	lang.Detected:   "content",
}

// announceDialect tells a client that wants to know of a document's dialect, if it is news.
func (v view) announceDialect() {
	now := announcement{v.doc.Dialect(), v.configOf(v.open)}
	if now == v.open.announced || !v.client.can("experimental.ipeDialect") {
		return
	}
	v.open.announced = now
	s := v.doc.Spelling()
	if s == nil {
		return
	}
	table := dialectTable{
		LineComment: s.LineComment, MultilineStrings: s.MultilineStrings,
		Plus: s.Plus, Words: s.Words, Constants: s.Constants, Functions: s.Functions,
	}
	if s.BlockOpen != "" {
		table.BlockComment = []string{s.BlockOpen, s.BlockClose}
	}
	var config uri.URI
	if v.open.folder != "" && !v.open.isCopy {
		config = uri.File(load.ConfigFor(v.open.folder))
	}
	v.out.notify("ipe/dialect",
		&dialectParams{v.open.uri, now.dialect.Name, origins[now.dialect.Origin], config, s.Dialects, table})
}
