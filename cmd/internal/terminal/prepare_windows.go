package terminal

import (
	"os"

	"golang.org/x/sys/windows"
)

// prepare ignores errors: a console that refuses still shows the text.
func prepare(f *os.File) func() {
	console := windows.Handle(f.Fd())
	var mode uint32
	if windows.GetConsoleMode(console, &mode) != nil {
		return func() {}
	}
	_ = windows.SetConsoleMode(console, mode|windows.ENABLE_PROCESSED_OUTPUT|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING)
	return func() { _ = windows.SetConsoleMode(console, mode) }
}

var getOEMCP = windows.NewLazySystemDLL("kernel32.dll").NewProc("GetOEMCP")

// CodePage returns the one that commands write to a pipe in. With no console, it is the one that a new one would have.
func CodePage() int {
	if page, err := windows.GetConsoleOutputCP(); err == nil && page != 0 {
		return int(page)
	}
	page, _, _ := getOEMCP.Call() // it cannot fail
	return int(page)
}
