package chart

import "slices"

// Distances between things.
const (
	margin   = 24 // around the picture
	drop     = 26 // the arrow into a shape
	berth    = 20 // between a line and what it goes round
	labelGap = 7  // between a label and its line
)

// A pen is an edge that is being drawn.
type pen edge

func leave(n *node, from point) pen { return pen{from: n, points: []point{from}} }

// below starts an edge at the bottom of a node.
func below(n *node) pen { return leave(n, n.bottom()) }

// lifted returns a pen that draws nothing, and only keeps the place. What it leads to can never run.
func lifted(at point) pen { return leave(nil, at) }

func (p pen) isLifted() bool { return p.from == nil }

func (p pen) at() point { return p.points[len(p.points)-1] }

// moveTo adds a stretch, or lengthens the last one if it goes the same way.
func (p pen) moveTo(to point) pen {
	if n := len(p.points); to == p.at() {
		return p
	} else if n > 1 && (p.points[n-2].x == to.x || p.points[n-2].y == to.y) {
		p.points = p.points[:n-1]
	}
	p.points = append(p.points[:len(p.points):len(p.points)], to)
	return p
}

func (p pen) toX(x int) pen   { return p.moveTo(point{x, p.at().y}) }
func (p pen) toY(y int) pen   { return p.moveTo(point{p.at().x, y}) }
func (p pen) down(by int) pen { return p.toY(p.at().y + by) }

// cameRound reports whether a pen has just come back to the spine, below a whole figure:
// round a loop, or from the only arm of a choice that goes on. No other ends going across.
func (p pen) cameRound() bool { return len(p.points) > 1 && p.points[len(p.points)-2].y == p.at().y }

// turn takes a pen from the end of a figure across to x. One that came round does not go back to the spine first.
func (p pen) turn(x int) pen {
	if !p.cameRound() {
		p = p.down(berth)
	}
	return p.toX(x)
}

// labelDown puts a label on the right of an edge that is about to go down,
// and goes far enough for what comes next to clear it.
func (p pen) labelDown(label text) pen {
	p.label, p.labelAt = label, point{p.at().x + labelGap, p.at().y + 3}
	return p.down(label.height() - 8)
}

// labelAcross puts a label over an edge that is about to go left, for -1, or right, for 1.
func (p pen) labelAcross(label text, side int) pen {
	p.label, p.labelAt = label, point{p.at().x + labelGap, p.at().y - label.height() - 2}
	if side < 0 {
		p.labelAt.x = p.at().x - labelGap - label.width
	}
	return p
}

// room is how far a label reaches from where it was put.
func (t text) room() int { return t.width + 2*labelGap }

// A builder adds to a chart.
type builder struct {
	*Chart
	words
}

func (b *builder) add(n *node, top point) {
	n.top, b.nodes = top, append(b.nodes, n)
}

// finish ends an edge at the node that it has reached.
func (b *builder) finish(p pen, to *node) {
	if p.isLifted() {
		return
	}
	p.to = to
	b.edges = append(b.edges, edge(p))
}

// enter puts a node below a pen, and ends the edge there.
func (b *builder) enter(p pen, n *node) {
	p = p.down(drop)
	b.add(n, p.at())
	b.finish(p, n)
}

// meet takes pens down and then across to a point, and returns the pen that goes on from there.
func (b *builder) meet(at point, pens ...pen) pen {
	pens = slices.DeleteFunc(pens, pen.isLifted)
	switch len(pens) {
	case 0:
		return lifted(at)
	case 1:
		return pens[0].toY(at.y).toX(at.x)
	}
	return b.junction(at, pens...)
}

// junction is meet, with a node at which the edges end.
func (b *builder) junction(at point, pens ...pen) pen {
	meeting := &node{}
	b.add(meeting, at)
	for _, p := range pens {
		b.finish(p.toY(at.y).toX(at.x), meeting)
	}
	return below(meeting)
}

// join brings the arms of a choice together on its spine, below them all.
func (b *builder) join(spine int, ends ...pen) pen {
	y := 0
	for i, p := range ends {
		if !p.cameRound() {
			y = max(y, p.at().y+berth)
			continue
		}
		y, ends[i].points = max(y, p.at().y), p.points[:len(p.points)-1]
	}
	return b.meet(point{spine, y}, ends...)
}

// top returns the pen that goes on from the junction to which a loop comes back.
func (b *builder) top(p pen) pen { return b.junction(p.down(berth).at(), p) }
