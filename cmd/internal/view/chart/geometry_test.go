package chart

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// faults returns what is wrong with a chart as a picture.
func faults(c *Chart) (found []string) {
	fault := func(format string, args ...any) { found = append(found, fmt.Sprintf(format, args...)) }
	var things []thing
	for _, n := range c.nodes {
		if n.shape != junction {
			things = append(things, thing{Rectangle: image.Rect(n.tip(-1).x, n.top.y, n.tip(1).x, n.bottom().y), node: n})
			if !holdsItsText(n) {
				fault("%q sticks out of its shape", n.texts[0].whole)
			}
		}
	}
	for i := range c.edges {
		e := &c.edges[i]
		if !isPort(e.from, e.points[0]) || !isPort(e.to, pen(*e).at()) {
			fault("the line %v does not join its ends", e.points)
		}
		for j, to := range e.points[1:] {
			from := e.points[j]
			if (from.x == to.x) == (from.y == to.y) {
				fault("the line %v is slanted, or stands still", e.points)
			}
			things = append(things, thing{Rectangle: image.Rect(from.x, from.y, to.x, to.y), line: e, first: j == 0, last: j == len(e.points)-2})
		}
		if e.label.lines != nil {
			at := image.Pt(e.labelAt.x, e.labelAt.y)
			label := thing{Rectangle: image.Rectangle{at, at.Add(image.Pt(e.label.width, e.label.height()))}}
			if !slices.ContainsFunc(things[len(things)-len(e.points)+1:], func(t thing) bool { return t.near(label, labelGap) }) {
				fault("the label %q is far from its line", e.label.whole)
			}
			things = append(things, label)
		}
	}
	for i, a := range things {
		if a.Min.X < 1 || a.Min.Y < 1 || a.Max.X >= c.width || a.Max.Y >= c.height {
			fault("%v is outside the picture", a.Rectangle)
		}
		for _, b := range things[:i] {
			if a.near(b, 1) && !mayTouch(a, b) && !mayTouch(b, a) {
				fault("%v touches %v", a.Rectangle, b.Rectangle)
			}
		}
	}
	return found
}

// A thing is a shape, a stretch of a line, or else a label, with its bounds.
type thing struct {
	image.Rectangle
	node        *node
	line        *edge
	first, last bool // of the stretches of its line
}

func (t thing) near(o thing, gap int) bool {
	return t.Min.X <= o.Max.X+gap && o.Min.X <= t.Max.X+gap && t.Min.Y <= o.Max.Y+gap && o.Min.Y <= t.Max.Y+gap
}

func mayTouch(a, b thing) bool {
	switch {
	case a.line == nil:
		return false
	case b.node != nil: // only at an end, and from outside
		return (a.first && a.line.from == b.node || a.last && a.line.to == b.node) && !a.near(thing{Rectangle: b.Inset(1)}, 0)
	case b.line == nil:
		return false
	}
	// Lines may branch, merge or follow one another, but never cross.
	related := a.line.from == b.line.from || a.line.to == b.line.to || a.last && b.first && a.line.to == b.line.from
	crosses := a.Min.X < b.Min.X && b.Max.X < a.Max.X && b.Min.Y < a.Min.Y && a.Max.Y < b.Max.Y
	crossed := b.Min.X < a.Min.X && a.Max.X < b.Max.X && a.Min.Y < b.Min.Y && b.Max.Y < a.Max.Y
	return related && !crosses && !crossed
}

// isPort reports whether a point is on a node's outline, where a line may end.
func isPort(n *node, p point) bool {
	pointed := n.shape == decision || n.shape == counter
	return p == n.top || p == n.bottom() || pointed && (p == n.tip(-1) || p == n.tip(1))
}

// holdsItsText measures each line as the widest of the fonts would draw it.
func holdsItsText(n *node) bool {
	at, corners := n.textCorner(), n.outline()
	inside := func(p point) bool {
		for i, a := range corners {
			if b := corners[(i+1)%len(corners)]; (b.x-a.x)*(p.y-a.y) < (b.y-a.y)*(p.x-a.x) {
				return false
			}
		}
		return true
	}
	for _, t := range n.texts {
		for i, line := range t.lines {
			left := at.x + min(i, 1)*hang*charWidth
			right, bottom := left+drawnWidth(line), at.y+lineHeight
			if !inside(point{left, at.y}) || !inside(point{right, at.y}) || !inside(point{left, bottom}) || !inside(point{right, bottom}) {
				return false
			}
			at.y = bottom
		}
		if strings.Join(t.lines, "") != t.whole {
			return false
		}
	}
	return true
}

// drawnWidth takes 0.61 of the size for a Latin letter, and a whole square for any other character.
func drawnWidth(line string) int {
	hundredths := 0
	for characters := uniseg.NewGraphemes(line); characters.Next(); {
		hundredths += 61
		if utf8.RuneLen(characters.Runes()[0]) > 2 {
			hundredths += 39
		}
	}
	return hundredths * fontSize / 100
}

// The check must be able to fail.
func TestFaultsAreSeen(t *testing.T) {
	spoil := map[string]func(*Chart){
		"touches":       func(c *Chart) { c.nodes[2].top.y -= 2 * drop },
		"sticks out":    func(c *Chart) { c.nodes[1].width /= 2 },
		"does not join": func(c *Chart) { c.edges[0].points[0].y++ },
		"outside":       func(c *Chart) { c.width /= 2 },
		"far from":      func(c *Chart) { c.edges[1].labelAt.x += 40 },
	}
	for want, do := range spoil {
		c := chartOf(t, "si (verdadero) entonces escribir('sí'); fin_si;", "")
		do(c)
		if !strings.Contains(strings.Join(faults(c), "\n"), want) {
			t.Errorf("no fault %q in %q", want, faults(c))
		}
	}
}
