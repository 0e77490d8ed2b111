//go:build !windows

package cli

import (
	"errors"
	"io/fs"
	"path/filepath"
	"syscall"
)

// wildcards are the characters that make a name a pattern.
const wildcards = "*?["

func matchName(pattern, name string) bool {
	matched, _ := filepath.Match(pattern, name) // a malformed pattern matches nothing
	return matched
}

func hasHiddenMark(fs.DirEntry) bool { return false }

func mendQuotes(args []string) []string { return args }

func isClosedPipe(err error) bool { return errors.Is(err, syscall.EPIPE) }
