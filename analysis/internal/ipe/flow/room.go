package flow

import (
	"slices"

	"example.com/ipe/internal/tree"
)

// This file sizes the lists of the graph, which are most of the memory that the checks take.

func countWrites(p *tree.Program) (n int) {
	for _, name := range p.Names {
		n += btoi(name.Use&tree.Writes != 0)
	}
	return n
}

// doubled returns a list with room for one more. A long one that is full doubles, where append would add a quarter
// and so copy it many times.
func doubled[T any](list []T) []T {
	if len(list) < cap(list) {
		return list
	}
	return slices.Grow(list, len(list))
}
