package lsp

import (
	"maps"
	"slices"
	"strings"
)

func init() {
	requests["test/panic"] = func(*server, []byte) (any, error) { panic("on purpose") }
	notifications["test/panic"] = requests["test/panic"]
}

// DocumentRequests returns the methods of all the requests about a document.
func DocumentRequests() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(requests)), func(m string) bool { return !strings.HasPrefix(m, "textDocument/") })
}
