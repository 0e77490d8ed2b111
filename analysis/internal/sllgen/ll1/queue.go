package ll1

import (
	"cmp"
	"container/heap"
	"iter"
)

// A queue gives its values from the cheapest up, and equally cheap ones in the order in which they came.
type queue[T any] struct {
	entries entries[T]
	pushed  int
}

type entry[T any] struct {
	cost, order int
	value       T
}

func (q *queue[T]) push(cost int, value T) {
	q.pushed++
	heap.Push(&q.entries, entry[T]{cost, q.pushed, value})
}

// drain gives each cost and value, with those that are pushed meanwhile.
func (q *queue[T]) drain() iter.Seq2[int, T] {
	return func(yield func(int, T) bool) {
		for len(q.entries) > 0 {
			next := q.entries[0]
			heap.Pop(&q.entries)
			if !yield(next.cost, next.value) {
				return
			}
		}
	}
}

// entries is a heap.Interface.
type entries[T any] []entry[T]

func (e *entries[T]) Len() int      { return len(*e) }
func (e *entries[T]) Swap(i, j int) { (*e)[i], (*e)[j] = (*e)[j], (*e)[i] }
func (e *entries[T]) Push(x any)    { *e = append(*e, x.(entry[T])) }

func (e *entries[T]) Less(i, j int) bool {
	a, b := (*e)[i], (*e)[j]
	return cmp.Or(a.cost-b.cost, a.order-b.order) < 0
}

func (e *entries[T]) Pop() any {
	*e = (*e)[:len(*e)-1]
	return nil
}
