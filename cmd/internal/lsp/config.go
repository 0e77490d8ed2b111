package lsp

import (
	"bytes"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"example.com/ipe/analysis"
	"example.com/ipe/cmd/internal/load"
	"example.com/ipe/internal/diag"
)

// A config is the ipe.toml that applies to a folder with open documents. The server looks
// for changes itself: not every client can watch files, and none watches above its workspace.
type config struct {
	path     string // empty if there is none
	data     []byte
	readable bool
	parsed   *analysis.Config  // nil if there is none
	pin      protocol.Location // where it names the dialect
}

// sameFileAs reports whether two readings found the same file with the same contents.
func (c *config) sameFileAs(other *config) bool {
	return c.path == other.path && c.readable == other.readable && bytes.Equal(c.data, other.data)
}

// reload reads a folder's ipe.toml again, and reports whether it has changed.
func (s *server) reload(folder string) (changed bool) {
	old, next := s.configs[folder], &config{path: load.FindConfig(folder)}
	var err error
	if next.path != "" {
		next.data, err = load.Read(next.path)
		next.readable = err == nil
	}
	if old != nil && old.sameFileAs(next) {
		return false
	}
	if next.readable {
		next.parsed = analysis.ParseConfig(next.path, next.data)
		next.pin.URI = uri.File(next.path)
		if file, span := load.FolderPin(folder); file != nil {
			next.pin.Range = mapper{file, s.client.unit}.rangeOf(span)
		}
	} else if err != nil {
		s.show(diag.T("{0}", "{0}").With(err))
	}
	s.configs[folder] = next
	for _, d := range s.documents {
		if d.folder == folder {
			d.invalidate()
		}
	}
	return old != nil
}

// configOf returns a document's ipe.toml, or nil.
func (s *server) configOf(d *document) *analysis.Config {
	if c := s.configs[d.folder]; c != nil {
		return c.parsed
	}
	return nil
}

// didChangeFiles reloads the ipe.toml of each folder that still has an open document.
func (s *server) didChangeFiles([]byte) (any, error) {
	used := map[string]bool{}
	for _, d := range s.documents {
		used[d.folder] = true
	}
	changed := false
	for folder := range s.configs {
		if !used[folder] {
			delete(s.configs, folder)
		} else if s.reload(folder) {
			changed = true
		}
	}
	if changed {
		s.refresh()
	}
	return nil, nil
}
