package scan

import (
	"encoding/binary"
	"iter"
	"slices"

	"example.com/ipe/analysis/internal/sllgen/spec"
)

// An nfa is a nondeterministic automaton. Each node that its start leads to can lead to a match.
type nfa struct {
	nodes    []node
	entries  []int32 // by rule; nowhere if the rule is broken or matches nothing
	start    set
	literals []string
}

// A node takes one character, or forks, or ends a match.
type node struct {
	op      op
	char    rune    // of exactly and except
	next    int32   // after the character
	rule    int32   // that it is part of, or Literal
	literal int32   // if it is part of some literals, the first of them
	forks   []int32 // of fork
}

type op uint8

const (
	exactly op = iota
	except
	letter
	digit
	whitespace
	anything
	fork
	match
)

// nowhere stands for the node of a pattern that matches nothing.
const nowhere = -1

// names reports whether the node treats its char unlike others of its category.
func (n *node) names() bool { return n.op == exactly || n.op == except }

func (n *node) takes(r rune, c category) bool {
	switch n.op {
	case exactly:
		return r == n.char
	case except:
		return r != n.char
	case letter:
		return c == letters || c == numerals
	case digit:
		return c == digits || c == numerals
	case whitespace:
		return c == blanks
	}
	return n.op == anything
}

func compile(rules []spec.Rule, literals []string) *nfa {
	n := &nfa{entries: make([]int32, len(rules)), literals: literals}
	for i, rule := range rules {
		n.entries[i] = nowhere
		if !rule.Broken {
			n.entries[i] = n.pattern(&rule.Pattern, int32(i), n.add(node{op: match, rule: int32(i)}))
		}
	}
	root := n.trie()
	n.start = newWalker(n).closure(append(slices.Clone(n.entries), root)...)
	return n
}

func (n *nfa) add(node node) int32 {
	n.nodes = append(n.nodes, node)
	return int32(len(n.nodes) - 1)
}

func (n *nfa) branch(from, to int32) {
	if to != nowhere {
		n.nodes[from].forks = append(n.nodes[from].forks, to)
	}
}

var testers = map[spec.RegexpKind]op{
	spec.Letter: letter, spec.Digit: digit, spec.Whitespace: whitespace, spec.Any: anything,
}

// pattern adds the nodes that match re and then go to next, and returns the first.
func (n *nfa) pattern(re *spec.Regexp, rule, next int32) int32 {
	if next == nowhere {
		return nowhere
	}
	switch re.Kind {
	case spec.Chars:
		for _, r := range slices.Backward([]rune(re.Text)) {
			next = n.add(node{op: exactly, char: r, next: next, rule: rule})
		}
		return next
	case spec.Not:
		return n.add(node{op: except, char: []rune(re.Text)[0], next: next, rule: rule})
	case spec.Concat:
		for i := range slices.Backward(re.Parts) {
			next = n.pattern(&re.Parts[i], rule, next)
		}
		return next
	case spec.Or:
		choice := n.add(node{op: fork, rule: rule})
		for i := range re.Parts {
			n.branch(choice, n.pattern(&re.Parts[i], rule, next))
		}
		if len(n.nodes[choice].forks) == 0 {
			return nowhere
		}
		return choice
	case spec.Star:
		loop := n.add(node{op: fork, rule: rule, forks: []int32{next}})
		n.branch(loop, n.pattern(&re.Parts[0], rule, loop))
		return loop
	}
	return n.add(node{op: testers[re.Kind], next: next, rule: rule})
}

// trie adds the literals, which share the nodes of their common beginnings, and returns the first node.
func (n *nfa) trie() int32 {
	type edge struct {
		from int32
		char rune
	}
	children := map[edge]int32{}
	root := n.add(node{op: fork, rule: Literal})
	for i, text := range n.literals {
		at := root
		for _, r := range text {
			child, ok := children[edge{at, r}]
			if !ok {
				child = n.add(node{op: fork, rule: Literal})
				children[edge{at, r}] = child
				n.branch(at, n.add(node{op: exactly, char: r, next: child, rule: Literal, literal: int32(i)}))
			}
			at = child
		}
		n.branch(at, n.add(node{op: match, rule: Literal, literal: int32(i)}))
	}
	return root
}

// A set is where the automaton can be after some text: indexes of nodes, in order, none of them a fork.
type set []int32

// appendKey appends bytes that no other set gives.
func (s set) appendKey(key []byte) []byte {
	key = binary.AppendUvarint(key, uint64(len(s)))
	for _, i := range s {
		key = binary.AppendUvarint(key, uint64(i))
	}
	return key
}

// matched gives the rules that match a text which leads to a set. They are in order, with Literal last.
func (n *nfa) matched(nodes set) iter.Seq[int] {
	return func(yield func(int) bool) {
		for _, i := range nodes {
			if n.nodes[i].op == match && !yield(int(n.nodes[i].rule)) {
				return
			}
		}
	}
}

// A walker moves sets through an automaton, and counts its work.
type walker struct {
	*nfa
	marks   []uint64 // by node, the last round that reached it
	round   uint64
	pending []int32
	work    int64
}

func newWalker(n *nfa) *walker { return &walker{nfa: n, marks: make([]uint64, len(n.nodes))} }

// forget starts a round, in which each node is reached once at most.
func (w *walker) forget() { w.round++ }

// closure returns the set that some nodes lead to with no character.
func (w *walker) closure(nodes ...int32) set {
	w.forget()
	w.pending = append(w.pending, nodes...)
	return w.settle(nil)
}

// step returns, in the memory of into, where a character leads from a set, less what this round has reached.
func (w *walker) step(into, from set, r rune) set {
	c := categoryOf(r)
	for _, i := range from {
		if node := &w.nodes[i]; node.takes(r, c) {
			w.pending = append(w.pending, node.next)
		}
	}
	w.work += int64(len(from))
	return w.settle(into[:0])
}

// settle follows the forks from the pending nodes, and adds what it reaches to a set.
func (w *walker) settle(into set) set {
	for len(w.pending) > 0 {
		i := w.pending[len(w.pending)-1]
		w.pending = w.pending[:len(w.pending)-1]
		w.work++
		if i == nowhere || w.marks[i] == w.round {
			continue
		}
		w.marks[i] = w.round
		if w.nodes[i].op == fork {
			w.pending = append(w.pending, w.nodes[i].forks...)
		} else {
			into = append(into, i)
		}
	}
	slices.Sort(into)
	return into
}
