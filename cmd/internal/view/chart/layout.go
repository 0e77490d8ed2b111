package chart

import (
	"unicode/utf8"

	"example.com/ipe/internal/lang"
)

// A figure is a part of a chart that has been measured.
type figure struct {
	left, right int // how far it reaches from its spine
	// draw takes a pen that is on the spine, going down, and returns one that is on it below the figure.
	draw func(pen) pen
	ends bool // no line leaves it, so the pen that draw returns is lifted
}

// mostInBox is how many statements may share a box. A taller one would lose its shape.
const mostInBox = 25

// boxes gives the shape of each plain statement that may share it with its neighbours.
var boxes = map[lang.StepKind]shape{lang.Process: process, lang.Input: input, lang.Output: output}

// sequence puts figures one below the other.
func sequence(parts ...figure) figure {
	f := figure{draw: func(p pen) pen {
		for _, part := range parts {
			p = part.draw(p)
		}
		return p
	}}
	for _, part := range parts {
		f.left, f.right = max(f.left, part.left), max(f.right, part.right)
		f.ends = part.ends
	}
	return f
}

func (b *builder) sequence(steps []lang.Step) figure {
	var parts []figure
	for len(steps) > 0 {
		n := 1
		if s, plain := boxes[steps[0].Kind]; plain {
			for n < min(len(steps), mostInBox) && boxes[steps[n].Kind] == s {
				n++
			}
			parts = append(parts, b.box(b.node(s, boxColumns, steps[:n]...)))
		} else {
			parts = append(parts, b.construct(steps[0]))
		}
		steps = steps[n:]
	}
	return sequence(parts...)
}

func (b *builder) construct(s lang.Step) figure {
	switch s.Kind {
	case lang.Call:
		return b.box(b.node(call, boxColumns, s))
	case lang.Return:
		return b.exit(b.node(terminal, boxColumns, s))
	case lang.Branch:
		return b.branch(s)
	case lang.Select:
		return b.selection(s)
	case lang.While:
		return b.testFirst(b.test(s), b.sequence(s.Arms[0].Steps), b.yes, b.no)
	case lang.Count:
		return b.testFirst(b.node(counter, boxColumns, s), b.sequence(s.Arms[0].Steps), b.next, b.done)
	case lang.DoWhile:
		return b.testLast(b.sequence(s.Arms[0].Steps), b.test(s), b.yes, b.no)
	}
	return b.testLast(b.sequence(s.Arms[0].Steps), b.test(s), b.no, b.yes)
}

// node returns the shape for some steps, and numbers them.
func (b *builder) node(s shape, columns int, steps ...lang.Step) *node {
	texts, numbers := make([]text, len(steps)), make([]int, len(steps))
	for i, step := range steps {
		texts[i], numbers[i] = wrap(step.Text, columns), len(b.Spans)
		b.Spans = append(b.Spans, step.Span)
	}
	n := newNode(s, texts...)
	n.steps = numbers
	return n
}

// test returns a decision.
// A condition that does not fit on a line gets two or three of about the same length, if it can.
func (b *builder) test(s lang.Step) *node {
	const slack = 6 // for breaking at a space
	columns, length := testColumns, utf8.RuneCountInString(s.Text)
	if length > testColumns {
		columns = min(length/min(length/testColumns+1, 3)+slack, boxColumns)
	}
	return b.node(decision, columns, s)
}

func (b *builder) box(n *node) figure {
	return figure{left: n.width / 2, right: n.width / 2, draw: func(p pen) pen {
		b.enter(p, n)
		return below(n)
	}}
}

// exit is a box that ends its path.
func (b *builder) exit(n *node) figure {
	return figure{left: n.width / 2, right: n.width / 2, ends: true, draw: func(p pen) pen {
		b.enter(p, n)
		return lifted(n.bottom())
	}}
}

// testFirst has the body below the test. The way back is on the left, and the way out on the right.
func (b *builder) testFirst(test *node, body figure, again, out text) figure {
	f := figure{
		left:  max(test.width/2+drop, body.left+berth),
		right: max(test.width/2+out.room(), max(body.right, again.room())+berth),
	}
	f.draw = func(p pen) pen {
		x := p.at().x
		// Coming back to a counter from above would look like starting it again.
		target, arrival := test, func() point { return test.tip(-1) }
		if test.shape != counter && !body.ends {
			p = b.top(p)
			target, arrival = p.from, p.at
		}
		b.enter(p, test)
		back := body.draw(below(test).labelDown(again)).turn(x - f.left)
		b.finish(back.toY(arrival().y).toX(arrival().x), target)
		return leave(test, test.tip(1)).labelAcross(out, 1).toX(x + f.right).toY(back.at().y + berth).toX(x)
	}
	return f
}

// testLast has the test below the body, and the way back on the left.
func (b *builder) testLast(body figure, test *node, again, out text) figure {
	f := figure{left: max(test.width/2+again.room(), body.left+berth), right: max(test.width/2, body.right, out.room())}
	f.draw = func(p pen) pen {
		x := p.at().x
		top := b.top(p)
		b.enter(body.draw(top), test)
		b.finish(leave(test, test.tip(-1)).labelAcross(again, -1).toX(x-f.left).toY(top.at().y).toX(x), top.from)
		return below(test).labelDown(out)
	}
	return f
}
