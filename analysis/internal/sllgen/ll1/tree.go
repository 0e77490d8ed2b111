package ll1

import (
	"iter"
	"strings"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// A tree is a lang.Parsed. Its nodes are small and lie in blocks, since a text can have millions.
type tree struct {
	grammar *Grammar
	text    *source.File
	blocks  [][]node
	size    int
	root    int32
}

const (
	blockSize = 1 << 12
	none      = -1
)

type node struct {
	kind         nodeKind
	index        int32 // of the production, or of the value's rule
	start, end   int32
	child, later int32 // its first child and its next sibling, or none
}

type nodeKind uint8

const (
	productionNode nodeKind = iota
	listNode
	valueNode
)

func (n *node) span() source.Span { return source.Span{Start: int(n.start), End: int(n.end)} }

func (t *tree) at(i int32) *node { return &t.blocks[i/blockSize][i%blockSize] }

// link makes siblings of some of a list of nodes: one, and those that follow it at a stride. It returns the first, or none.
func (t *tree) link(nodes []int32, from, stride int) int32 {
	if from >= len(nodes) {
		return none
	}
	for i := from + stride; i < len(nodes); i += stride {
		t.at(nodes[i-stride]).later = nodes[i]
	}
	return nodes[from]
}

func (t *tree) add(kind nodeKind, index int, span source.Span, child int32) int32 {
	n := node{kind, int32(index), int32(span.Start), int32(span.End), child, none}
	if t.size%blockSize == 0 {
		t.blocks = append(t.blocks, nil)
	}
	last := &t.blocks[len(t.blocks)-1]
	*last, t.size = append(*last, n), t.size+1
	return int32(t.size - 1)
}

// walk calls enter before what a node holds, and leave after, until either returns false.
func (t *tree) walk(enter func(n *node, depth int) bool, leave func(*node) bool) {
	var open []int32
	for i := t.root; i != none || len(open) > 0; {
		if i != none {
			if !enter(t.at(i), len(open)) {
				return
			}
			open, i = append(open, i), t.at(i).child
			continue
		}
		done := t.at(open[len(open)-1])
		if !leave(done) {
			return
		}
		open, i = open[:len(open)-1], done.later
	}
}

// Nodes labels a node with its production's name, a value with its class, and a list with its length.
func (t *tree) Nodes(l diag.Lang) iter.Seq[lang.Item] {
	return func(yield func(lang.Item) bool) {
		enter := func(n *node, depth int) bool {
			return yield(lang.Item{Span: n.span(), Label: t.label(n, l), Depth: depth})
		}
		t.walk(enter, func(*node) bool { return true })
	}
}

func (t *tree) label(n *node, l diag.Lang) string {
	switch {
	case n.kind == productionNode:
		return t.name(n)
	case n.kind == valueNode:
		return t.grammar.spec.Rules[n.index].Class.Text + " " + t.value(n)
	case n.child == none:
		return diag.EmptyListNode.In(l)
	}
	items := 0
	for i := n.child; i != none; i = t.at(i).later {
		items++
	}
	return diag.ListNode.With(items).In(l)
}

func (t *tree) name(n *node) string { return t.grammar.productions[n.index].owner.Name.Text }

// Sexp gives the tree as one line.
func (t *tree) Sexp() iter.Seq[string] {
	return func(yield func(string) bool) {
		enter := func(n *node, _ int) bool {
			switch n.kind {
			case productionNode:
				return yield("(") && yield(t.name(n)) && (n.child == none || yield(" "))
			case listNode:
				return yield("[")
			default:
				return yield(t.value(n))
			}
		}
		leave := func(n *node) bool {
			closer := [...]string{productionNode: ")", listNode: "]", valueNode: ""}[n.kind]
			return yield(closer) && (n.later == none || yield(" "))
		}
		t.walk(enter, leave)
	}
}

var escapes = strings.NewReplacer(`"`, `\"`, `\`, `\\`, "\n", `\n`)

func (t *tree) value(n *node) string {
	text := t.text.Slice(n.span())
	switch t.grammar.spec.Rules[n.index].Outcome.Modern() {
	case spec.String:
		return `"` + escapes.Replace(text) + `"`
	case spec.Number:
		printed, _ := scheme.NumberText(text) // the scanner has refused any other
		return printed
	default:
		return text
	}
}
