// Package terminal tells terminals from files and pipes, and lets a person type to a program.
//
// A Console stands between a program and its streams. It follows what is written (shadow), so it knows where
// the cursor is without asking the terminal. At a read it takes keys from the system (device, keys), applies
// them to a text (line), and shows the change after whatever the program has left on the screen (field).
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

// A Size is that of a terminal, or the part of one that a program needs.
type Size struct{ Rows, Columns int }

// SizeOf returns the size of a terminal, which is zero if it is unknown.
func SizeOf(stream any) Size {
	if !Is(stream) {
		return Size{}
	}
	columns, rows, err := term.GetSize(int(stream.(*os.File).Fd()))
	if err != nil || columns <= 0 || rows <= 0 {
		return Size{}
	}
	return Size{rows, columns}
}

// Columns returns the width of a terminal, or 0 if it is unknown.
func Columns(stream any) int { return SizeOf(stream).Columns }

// Colors reports whether messages on a stream may be coloured: only on a terminal, and only if the user allows it.
func Colors(stream any) bool {
	return Is(stream) && os.Getenv("NO_COLOR") == "" && !dumb()
}

// dumb reports whether the terminal obeys no control codes.
func dumb() bool { return os.Getenv("TERM") == "dumb" }

// Prepare makes a stream obey screen-control codes if it is a terminal, which on Windows
// it may not do by itself. It returns the function that puts it back as it was.
func Prepare(stream any) (restore func()) {
	if !Is(stream) {
		return func() {}
	}
	return prepare(stream.(*os.File))
}
