package dap

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/google/go-dap"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
)

// With the setting listPages, the adapter divides a long list itself. VS Code would
// name its own pages from 0, whatever the elements are called, and nvim-dap makes none.

// pageSize is the most elements, or pages, that a list or a page has.
const pageSize = 100

// previewSize is how many elements stand for a page that is closed.
const previewSize = 5

func (s *server) inPages(list run.List) bool { return s.debuggee.ListPages && list.Len > pageSize }

// indexIn returns the index in the name of an element, such as "[3]", or else 0.
func indexIn(name string) int {
	index, _ := strconv.Atoi(strings.Trim(name, "[]"))
	return index
}

// pages returns those of a container, whose elements are now a given list.
func (s *server) pages(c container, list run.List) (pages []dap.Variable) {
	size := pageSize
	for size*pageSize < list.Len {
		size *= pageSize
	}
	first := indexIn(list.At(0).Name)
	for start := 0; start < list.Len; start += size {
		page := c
		page.list = func() run.List { return sublist(c.list(), start, size) }
		items := sublist(list, start, size)
		pages = append(pages, dap.Variable{
			Name:               fmt.Sprintf("[%d..%d]", first+start, first+start+items.Len-1),
			Value:              preview(items),
			VariablesReference: s.handles.add(page),
			PresentationHint:   &dap.VariablePresentationHint{Kind: "virtual", Attributes: []string{"readOnly"}},
		})
	}
	return pages
}

func sublist(list run.List, start, count int) run.List {
	from, to := run.Page(list.Len, start, count)
	return run.List{Len: to - from, At: func(i int) run.Variable { return list.At(from + i) }}
}

// preview returns the first elements of a list, in short.
func preview(list run.List) string {
	var parts []string
	for i := range min(list.Len, previewSize) {
		parts = append(parts, diag.Excerpt(list.At(i).Value))
	}
	if list.Len > previewSize {
		parts = append(parts, "…")
	}
	return strings.Join(parts, ", ")
}
