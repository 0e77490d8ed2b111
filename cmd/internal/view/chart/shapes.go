package chart

// The room between a text and the sides of its shape.
const (
	padX = 12
	padY = 8
	bar  = 8 // between the two lines on each side of a call
)

// newNode returns a shape just large enough for some texts, one below the other. Its width and height are even.
func newNode(s shape, texts ...text) *node {
	n := &node{shape: s, texts: texts}
	w, h := n.textSize()
	n.width, n.height = w+2*padX, h+2*padY
	switch s {
	case terminal:
		n.width = max(n.width+n.radius()&^1, 96)
	case call:
		n.width += 2 * bar
	case input, output, counter:
		n.width += 2 * n.slant()
	case decision:
		// The corners of a text are inside a rhombus if w/width + h/height is at most 1.
		n.height = 2*h + 3*padY
		n.width = max((w+padX)*n.height/(n.height-h)+1, 96) &^ 1
	}
	return n
}

func (n *node) textSize() (width, height int) {
	for _, t := range n.texts {
		width, height = max(width, t.width), height+t.height()
	}
	return width, height
}

// radius is that of a terminal's corners. Its ends are half circles unless it is tall.
func (n *node) radius() int { return min(n.height/2, 26) }

// slant is how far the sides of a trapezium, a parallelogram or a hexagon lean.
func (n *node) slant() int { return min(8+n.height/8, 28) }

// outline returns the corners of a shape, clockwise. A terminal's are drawn round.
func (n *node) outline() []point {
	left, right, top, bottom := n.tip(-1), n.tip(1), n.top.y, n.bottom().y
	switch s := n.slant(); n.shape {
	case input:
		return []point{{left.x, top}, {right.x, top}, {right.x - s, bottom}, {left.x + s, bottom}}
	case output:
		return []point{{left.x + s, top}, {right.x, top}, {right.x - s, bottom}, {left.x, bottom}}
	case decision:
		return []point{n.top, right, n.bottom(), left}
	case counter:
		return []point{{left.x + s, top}, {right.x - s, top}, right, {right.x - s, bottom}, {left.x + s, bottom}, left}
	}
	return []point{{left.x, top}, {right.x, top}, {right.x, bottom}, {left.x, bottom}}
}

// textCorner returns the upper left corner of the texts.
func (n *node) textCorner() point {
	w, h := n.textSize()
	return point{n.top.x - w/2, n.top.y + (n.height-h)/2}
}
