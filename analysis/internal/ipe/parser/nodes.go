package parser

import (
	"example.com/ipe/internal/tree"
)

// nodes hands out the commonest nodes from chunks, which spares the allocator most of its work.
type nodes struct {
	names   chunk[tree.Name]
	numbers chunk[tree.Number]
	strings chunk[tree.String]
	parens  chunk[tree.Paren]
	chains  chunk[tree.Chain]
	links   chunk[tree.Link]
	assigns chunk[tree.Assign]
	simple  chunk[tree.ExprStmt]
	writes  chunk[tree.Write]
	exprs   chunk[tree.Expr]
	ifs     chunk[tree.If]
	blocks  chunk[tree.Block]
	calls   chunk[tree.Call]
	indexes chunk[tree.Index]
	lists   chunk[tree.Stmt]
}

type chunk[T any] struct {
	free []T
	size int
}

// list returns a copy of items.
func (c *chunk[T]) list(items ...T) []T {
	if len(items) > len(c.free) {
		c.size = min(2*c.size+8, 1024)
		c.free = make([]T, max(c.size, len(items)))
	}
	out := c.free[:len(items):len(items)]
	c.free = c.free[len(items):]
	copy(out, items)
	return out
}

func (c *chunk[T]) new(item T) *T {
	if len(c.free) == 0 {
		c.size = min(2*c.size+8, 1024)
		c.free = make([]T, c.size)
	}
	out := &c.free[0]
	*out, c.free = item, c.free[1:]
	return out
}
