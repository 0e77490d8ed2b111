package ll1

import (
	"iter"
	"math/bits"
)

// A set has a bit for each token of a grammar.
type set []uint64

func (g *Grammar) newSet() set { return make(set, (len(g.tokens)+63)/64) }

// has reports whether a token is in the set. A negative one never is.
func (s set) has(token int) bool { return token >= 0 && s[token/64]&(1<<(token%64)) != 0 }

func (s set) add(token int) { s[token/64] |= 1 << (token % 64) }

func (s set) addAll(other set) {
	for i, word := range other {
		s[i] |= word
	}
}

// all gives the tokens in order.
func (s set) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(i*64 + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

// closeOver adds to each set those of all that it reaches by some edges, in one pass (DeRemer and
// Pennello's "digraph"). It returns a number for each, which is the same for those that reach one another.
func closeOver(sets []set, edges [][]int) (cycles []int) {
	const finished = int(^uint(0) >> 1)
	cycles = make([]int, len(sets))
	lowest := make([]int, len(sets)) // the least height on the stack that each reaches; 0 until it is visited
	var stack []int
	var visit func(int)
	visit = func(from int) {
		stack = append(stack, from)
		height := len(stack)
		lowest[from] = height
		for _, to := range edges[from] {
			if lowest[to] == 0 {
				visit(to)
			}
			lowest[from] = min(lowest[from], lowest[to])
			sets[from].addAll(sets[to])
		}
		if lowest[from] == height {
			for _, member := range stack[height-1:] {
				lowest[member], cycles[member] = finished, from
				copy(sets[member], sets[from])
			}
			stack = stack[:height-1]
		}
	}
	for i := range sets {
		if lowest[i] == 0 {
			visit(i)
		}
	}
	return cycles
}

func (s set) count() (n int) {
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}
