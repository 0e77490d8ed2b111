package trace

import (
	"strings"

	"example.com/ipe/cmd/internal/view"
	"example.com/ipe/internal/run"
)

// A Cell is a text, which may be a value that the step has changed.
type Cell struct {
	Text    string
	Changed bool
	List    *ListChange // if the value is a list that has changed only in part
}

// A ListChange says which elements of a list have changed. A list's text is
// in pieces, of which the second, the fourth and so on are the new values.
type ListChange struct {
	Pieces []string // they make up the cell's text
	Brief  []string // the elements alone, for when there is no room: "v[3] = ", "7"

	indexes []string // of each element: "[3]"
}

// cellOf returns a variable's cell. A list that is cut before an element that changed shows only those that did.
func cellOf(c run.Cell) Cell {
	if len(c.Elements) == 0 {
		return Cell{Text: view.OneLine(c.Value), Changed: c.Changed}
	}
	list, end, allInView := &ListChange{}, 0, true
	for i, e := range c.Elements {
		before := view.OneLine(c.Name) + e.Indexes + " = "
		if i > 0 {
			before = ", " + before
		}
		list.Brief, list.indexes = append(list.Brief, before, view.OneLine(e.Value)), append(list.indexes, e.Indexes)
		if e.At.Empty() {
			allInView = false
			continue
		}
		list.Pieces = append(list.Pieces, view.OneLine(c.Value[end:e.At.Start]), view.OneLine(e.Value))
		end = e.At.End
	}
	list.Pieces = append(list.Pieces, view.OneLine(c.Value[end:]))
	if !allInView {
		list.Pieces = list.Brief
	}
	return Cell{strings.Join(list.Pieces, ""), true, list}
}

// size returns about how many bytes a cell keeps alive.
func (c Cell) size() int {
	if c.List == nil {
		return len(c.Text)
	}
	return 3*len(c.Text) + perCell*len(c.List.Brief)
}

// joinPieces puts pieces together, each as a function writes it.
func joinPieces(pieces []string, write func(piece Cell) string) string {
	var out strings.Builder
	for i, piece := range pieces {
		out.WriteString(write(Cell{Text: piece, Changed: i%2 == 1}))
	}
	return out.String()
}
