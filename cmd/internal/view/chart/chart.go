// Package chart draws the flowchart of a structured program.
//
// Every construct is a figure that is entered at the top and left at the bottom of one
// vertical line, its spine. A first pass, from the inside out, finds how far each figure
// reaches on either side of its spine. A second goes down the page and draws. Each figure
// keeps its own lines outside the figures that it holds, so nothing crosses, and both
// passes take linear time. The result is a graph, which is written as SVG or as Mermaid.
//
// Each subprogram has a chart of its own below the main program's, on the same spine.
package chart

import (
	"path/filepath"

	"example.com/ipe/cmd/internal/view"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// A Chart is a flowchart, laid out. Lengths are in pixels, and y grows downwards.
type Chart struct {
	// Spans holds the source of each statement and test. The SVG gives an index in it as data-step.
	Spans []source.Span

	title         string
	width, height int
	nodes         []*node // from the start to the end
	edges         []edge
	rules         []int // the heights of the lines that part one chart from the next
}

type point struct{ x, y int }

// A shape is a symbol of the flowchart.
type shape uint8

const (
	junction shape = iota // a point where lines meet; one edge leaves it
	terminal
	process
	call
	input
	output
	decision
	counter
)

// A node is a shape, with the statements in it.
type node struct {
	shape         shape
	top           point // the middle of its upper side
	width, height int
	texts         []text
	steps         []int // for each text, its index in Spans; none for the main program's terminals
}

func (n *node) bottom() point { return point{n.top.x, n.top.y + n.height} }

// tip returns the middle of the left side, for -1, or of the right, for 1.
func (n *node) tip(side int) point { return point{n.top.x + side*n.width/2, n.top.y + n.height/2} }

// An edge is a line of level and upright stretches from one node to another.
type edge struct {
	from, to *node
	points   []point
	label    text
	labelAt  point // its upper left corner
}

// words are what a chart says by itself.
type words struct{ start, end, yes, no, other, next, done text }

func wordsIn(l diag.Lang) words {
	say := func(es, en string) text { return wrap(diag.T(es, en).In(l), labelColumns) }
	return words{
		start: say("Inicio", "Start"), end: say("Fin", "End"), yes: say("Sí", "Yes"), no: say("No", "No"),
		other: say("Otro", "Other"), next: say("Siguiente", "Next"), done: say("Fin", "Done"),
	}
}

var titled = diag.T("Diagrama de flujo de {0}", "Flowchart of {0}")

// Of lays out the flowchart of a document. Its errors are those of lang.Document.Chart.
func Of(doc lang.Document, l diag.Lang) (*Chart, error) {
	steps, err := doc.Chart()
	if err != nil {
		return nil, err
	}
	title := titled.With(view.OneLine(filepath.Base(doc.Source().Name))).In(l)
	b := &builder{Chart: &Chart{title: title}, words: wordsIn(l)}
	var main, subprograms []lang.Step
	for _, s := range steps {
		if s.Kind == lang.Subprogram {
			subprograms = append(subprograms, s)
		} else {
			main = append(main, s)
		}
	}
	charts := []figure{sequence(b.box(newNode(terminal, b.start)), b.sequence(main), b.exit(newNode(terminal, b.end)))}
	for _, s := range subprograms {
		charts = append(charts, b.rule(), b.subprogram(s))
	}
	all := sequence(charts...)
	b.height = all.draw(lifted(point{margin + all.left, margin - drop})).at().y + margin
	b.width = all.left + all.right + 2*margin
	return b.Chart, nil
}

// subprogram starts with the header. It has an end only if some path does not return before it.
func (b *builder) subprogram(s lang.Step) figure {
	f := sequence(b.box(b.node(terminal, boxColumns, s)), b.sequence(s.Arms[0].Steps))
	if f.ends {
		return f
	}
	return sequence(f, b.exit(b.node(terminal, boxColumns, lang.Step{Span: s.Closer, Text: b.end.whole})))
}

// rule parts two charts.
func (b *builder) rule() figure {
	return figure{ends: true, draw: func(p pen) pen {
		p = p.down(drop)
		b.rules = append(b.rules, p.at().y)
		return p
	}}
}
