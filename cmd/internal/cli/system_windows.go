package cli

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"golang.org/x/sys/windows"
)

// wildcards are the characters that make a name a pattern.
const wildcards = "*?"

// matchName takes any letter case, and brackets as themselves.
func matchName(pattern, name string) bool {
	pattern = strings.ReplaceAll(pattern, "[", "[[]")
	matched, _ := filepath.Match(strings.ToUpper(pattern), strings.ToUpper(name)) // it cannot be malformed
	return matched
}

// hasHiddenMark reports whether Explorer hides an entry, as it does the recycle bin of a drive.
func hasHiddenMark(entry fs.DirEntry) bool {
	info, err := entry.Info()
	if err != nil {
		return false
	}
	data, ok := info.Sys().(*syscall.Win32FileAttributeData)
	return ok && data.FileAttributes&windows.FILE_ATTRIBUTE_HIDDEN != 0
}

// mendQuotes undoes what becomes of "folder\", which is how Tab completes a folder in PowerShell: the backslash
// escapes the quote, and the argument swallows those after it. No name or flag may hold a quote, so if one does,
// the command line is split again with backslashes as plain characters.
func mendQuotes(args []string) []string {
	hasQuote := slices.ContainsFunc(args, func(arg string) bool { return strings.Contains(arg, `"`) })
	line := windows.UTF16PtrToString(windows.GetCommandLine())
	paired := strings.Count(line, `"`)%2 == 0
	if !hasQuote || !paired || !slices.Equal(args, os.Args[1:]) {
		return args
	}
	return splitCommandLine(line)[1:]
}

// splitCommandLine cuts at the blanks that are outside quotes, and drops the quotes.
func splitCommandLine(line string) (args []string) {
	var arg strings.Builder
	quoted, started := false, false
	for _, c := range line + " " {
		isBlank := c == ' ' || c == '\t'
		switch {
		case c == '"':
			quoted, started = !quoted, true
		case quoted || !isBlank:
			arg.WriteRune(c)
			started = true
		case started:
			args, started = append(args, arg.String()), false
			arg.Reset()
		}
	}
	return args
}

func isClosedPipe(err error) bool {
	return errors.Is(err, windows.ERROR_BROKEN_PIPE) || errors.Is(err, windows.ERROR_NO_DATA) ||
		errors.Is(err, windows.ERROR_PIPE_NOT_CONNECTED)
}
