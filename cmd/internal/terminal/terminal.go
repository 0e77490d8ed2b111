// Package terminal tells terminals from files and pipes.
package terminal

import (
	"os"

	"golang.org/x/term"
)

// Is reports whether a stream is a terminal.
func Is(stream any) bool {
	f, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}

// Columns returns the width of a terminal, or 0 if it is unknown.
func Columns(stream any) int {
	if !Is(stream) {
		return 0
	}
	width, _, _ := term.GetSize(int(stream.(*os.File).Fd()))
	return max(width, 0)
}

// Colors reports whether messages on a stream may be coloured: only on a terminal, and only if the user allows it.
func Colors(stream any) bool {
	return Is(stream) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
}

// Prepare makes a stream obey screen-control codes if it is a terminal, which on Windows
// it may not do by itself. It returns the function that puts it back as it was.
func Prepare(stream any) (restore func()) {
	if !Is(stream) {
		return func() {}
	}
	return prepare(stream.(*os.File))
}
