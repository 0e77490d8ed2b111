package lsp

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"go.lsp.dev/uri"

	"example.com/ipe/internal/lazyregexp"
)

// An address is what a document's URI tells of it.
type address struct {
	name   string // its extension chooses the language
	folder string // where the search for its ipe.toml starts; empty if it has none on this machine
	// isCopy says that it is not the file that the user works on but a view of it, such as the old side of a diff.
	isCopy bool
}

// copySchemes are those of the known views. Another is recognised only while its path names a file on this machine.
var copySchemes = []string{
	"git", "gitlens", "git-graph", "pr", "review", "svn", "hg",
	"vscode-local-history", "conflictResolution", "merge-conflict.conflict-diff", "vscode-bulkeditpreview-editor",
	"fugitive", "diffview", "gitsigns",
}

// workingSchemes are those of texts that the user edits, though their path may name a file that is saved.
var workingSchemes = []string{"untitled", "vscode-userdata", "vscode-notebook-cell"}

// revision matches what Neovim's Git plugins put between a repository and a path in it, as in "/.git//0/".
var revision = lazyregexp.New(`/\.git/+:?[^/:]+[/:]+`)

func addressOf(given string) address {
	parsed, err := uri.Parse(given)
	if err != nil {
		return address{name: given}
	}
	if parsed.IsFile() {
		return address{name: parsed.FsPath(), folder: filepath.Dir(parsed.FsPath())}
	}
	a, scheme, local := address{name: parsed.Path()}, parsed.Scheme(), localPath(parsed)
	switch {
	case slices.Contains(copySchemes, scheme):
		a.isCopy = true
	case parsed.Authority() == "" && !slices.Contains(workingSchemes, scheme):
		info, err := os.Stat(local)
		a.isCopy = err == nil && info.Mode().IsRegular()
	}
	// An untitled text has a whole path if it is known where it will be saved.
	if local != "" && (a.isCopy || scheme == "untitled") {
		a.folder = filepath.Dir(local)
	}
	return a
}

// localPath returns the file on this machine that a view's URI would stand for, or "".
func localPath(view uri.URI) string {
	if !strings.HasPrefix(view.Path(), "/") {
		return ""
	}
	parts := uri.Components{Scheme: "file", Path: revision().ReplaceAllString(view.Path(), "/")}
	if view.Scheme() == "git" {
		parts.Authority = view.Authority() // the server of a shared folder; in other schemes it is not
	}
	file, err := uri.From(parts)
	if err != nil {
		return ""
	}
	return file.FsPath()
}
