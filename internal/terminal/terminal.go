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

// Prepare makes a stream obey screen-control codes if it is a terminal, which on Windows
// it may not do by itself. It returns the function that puts it back as it was.
func Prepare(stream any) (restore func()) {
	if !Is(stream) {
		return func() {}
	}
	return prepare(stream.(*os.File))
}
