package chart

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"

	"example.com/ipe/cmd/internal/view"
)

// The SVG has no style sheet, script, marker or link, so that it looks the same in a browser and in a word
// processor, and a strict content security policy accepts it. A page can recolour it by its classes.

const (
	ink        = "#1f2933"
	lineColour = "#52606d"
)

var looks = [...]struct{ class, fill, stroke string }{
	terminal: {"terminal", "#e4e7eb", "#52606d"},
	process:  {"process", "#e3effc", "#2f6cb3"},
	call:     {"process call", "#e3effc", "#2f6cb3"},
	input:    {"data input", "#ffe8d9", "#c2570c"},
	output:   {"data output", "#e4f5e7", "#2e7d43"},
	decision: {"decision", "#fff4d6", "#a8740a"},
	counter:  {"counter", "#f3e9fb", "#7d4aa8"},
}

// SVG returns the chart as a standalone picture.
func (c *Chart) SVG() []byte {
	w := &bytes.Buffer{}
	fmt.Fprintf(w, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" font-family="%s" font-size="%d" fill="%s">`+"\n",
		c.width, c.height, fonts, fontSize, ink)
	fmt.Fprintf(w, "<title>%s</title>\n", view.EscapeMarkup(c.title))
	fmt.Fprintf(w, `<rect class="paper" width="%d" height="%d" fill="#ffffff"/>`+"\n", c.width, c.height)
	for _, y := range c.rules {
		fmt.Fprintf(w, `<path class="lines rule" stroke="%s" stroke-dasharray="2 5" d="M0,%d H%d"/>`+"\n",
			lineColour, y, c.width)
	}
	c.writeEdges(w)
	for _, n := range c.nodes {
		if n.shape != junction {
			n.write(w)
		}
	}
	w.WriteString("</svg>\n")
	return w.Bytes()
}

// writeEdges draws all the lines as one path, so that a stretch that several share is no darker.
func (c *Chart) writeEdges(w *bytes.Buffer) {
	fmt.Fprintf(w, `<path class="lines" fill="none" stroke="%s" stroke-width="1.5" stroke-linejoin="round" d="`,
		lineColour)
	for _, e := range c.edges {
		fmt.Fprintf(w, "\nM%s", coordinates(e.points))
	}
	fmt.Fprintf(w, `"/>`+"\n"+`<path class="heads" fill="%s" d="`, lineColour)
	for _, e := range c.edges {
		if head := e.head(); head != nil {
			fmt.Fprintf(w, "\nM%sZ", coordinates(head))
		}
	}
	w.WriteString("\"/>\n")
	for _, e := range c.edges {
		if e.label.lines != nil {
			w.WriteString(`<g class="label">`)
			e.label.write(w, e.labelAt, false)
			w.WriteString("</g>\n")
		}
	}
}

// head returns the corners of an arrowhead. A line that runs straight on through a junction has none.
func (e edge) head() []point {
	const length, half = 9, 4
	tip, before := e.points[len(e.points)-1], e.points[len(e.points)-2]
	dx, dy := cmp.Compare(tip.x, before.x), cmp.Compare(tip.y, before.y)
	if e.to.shape == junction && dx == 0 {
		return nil
	}
	base := point{tip.x - dx*length, tip.y - dy*length}
	return []point{tip, {base.x - dy*half, base.y + dx*half}, {base.x + dy*half, base.y - dx*half}}
}

func coordinates(points []point) string {
	pairs := make([]string, len(points))
	for i, p := range points {
		pairs[i] = fmt.Sprintf("%d,%d", p.x, p.y)
	}
	return strings.Join(pairs, " ")
}

func (n *node) write(w *bytes.Buffer) {
	look := looks[n.shape]
	fmt.Fprintf(w, `<g class="node %s">`, look.class)
	switch n.shape {
	case terminal:
		fmt.Fprintf(w, `<rect x="%d" y="%d" width="%d" height="%d" rx="%d"`,
			n.tip(-1).x, n.top.y, n.width, n.height, n.radius())
	case call:
		fmt.Fprintf(w, `<path d="M%sZ M%d,%d v%d M%d,%[3]d v%[4]d"`,
			coordinates(n.outline()), n.tip(-1).x+bar, n.top.y, n.height, n.tip(1).x-bar)
	default:
		fmt.Fprintf(w, `<polygon points="%s"`, coordinates(n.outline()))
	}
	fmt.Fprintf(w, ` class="shape" fill="%s" stroke="%s" stroke-width="1.5"/>`+"\n", look.fill, look.stroke)
	// Statements line up like code. A test, or a line that is alone, looks better in the middle.
	at, centred := n.textCorner(), n.shape == decision || len(n.texts) == 1 && len(n.texts[0].lines) == 1
	if centred {
		at.x = n.top.x
	}
	for i, t := range n.texts {
		if n.steps == nil {
			w.WriteString("<g>")
		} else {
			fmt.Fprintf(w, `<g data-step="%d">`, n.steps[i])
		}
		t.write(w, at, centred)
		w.WriteString("</g>\n")
		at.y += t.height()
	}
	w.WriteString("</g>\n")
}

// write sets a text from its upper left corner, or from the middle of its top.
func (t text) write(w *bytes.Buffer, at point, centred bool) {
	for i, line := range t.lines {
		x, more := at.x, ""
		if centred {
			line, more = strings.TrimSpace(line), ` text-anchor="middle"`
		} else if i > 0 {
			x += hang * charWidth
		}
		if strings.Contains(" "+line, "  ") {
			more += ` xml:space="preserve"`
		}
		fmt.Fprintf(w, `<text x="%d" y="%d"%s>%s</text>`, x, at.y+i*lineHeight+baseline, more, view.EscapeMarkup(line))
	}
}
