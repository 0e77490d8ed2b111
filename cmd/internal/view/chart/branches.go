package chart

import (
	"slices"

	"example.com/ipe/internal/lang"
)

const (
	// widest is how wide arms may be side by side. Beyond it they go one below the other, in a ladder.
	widest = 1200
	// longChain is how many decisions, each in the "else" of the one before, are better read as a ladder.
	longChain = 3
)

// An arm is a figure with the label of the edge that leads to it.
type arm struct {
	figure
	label text
	test  *node // in a ladder, the decision that it leaves from
}

func allEnd(arms ...arm) bool {
	return !slices.ContainsFunc(arms, func(a arm) bool { return !a.ends })
}

func (b *builder) branch(s lang.Step) figure {
	yes, no := s.Arms[0].Steps, s.Arms[1].Steps
	switch {
	case len(no) == 0:
		return b.bypass(b.test(s), b.sequence(yes), b.yes, b.no)
	case len(yes) == 0:
		return b.bypass(b.test(s), b.sequence(no), b.no, b.yes)
	}
	chain := []lang.Step{s}
	for ; len(no) == 1 && no[0].Kind == lang.Branch; no = no[0].Arms[1].Steps {
		chain = append(chain, no[0])
	}
	if len(chain) < longChain {
		chain, no = chain[:1], s.Arms[1].Steps
	}
	rungs := make([]arm, len(chain))
	for i, link := range chain {
		rungs[i] = arm{test: b.test(link), figure: b.sequence(link.Arms[0].Steps), label: b.yes}
	}
	last := arm{figure: b.sequence(no), label: b.no}
	if f := b.fork(rungs[0], last); len(rungs) == 1 && f.left+f.right <= widest {
		return f
	}
	return b.ladder(rungs, last)
}

func (b *builder) selection(s lang.Step) figure {
	test, last := b.test(s), arm{figure: sequence(), label: b.other}
	var arms []arm
	for _, a := range s.Arms {
		if a.Label == "" {
			last.figure = b.sequence(a.Steps)
		} else {
			arms = append(arms, arm{b.sequence(a.Steps), wrap(a.Label, labelColumns), test})
		}
	}
	if f := b.fan(test, append(arms, last)); len(arms) == 0 || f.left+f.right <= widest {
		return f
	}
	return b.ladder(arms, last)
}

// bypass has its one arm below the test, and a way round it on the right.
// An arm that returns goes on the right instead, so that the way on is straight.
func (b *builder) bypass(test *node, body figure, into, past text) figure {
	if body.ends {
		return b.ladder([]arm{{body, into, test}}, arm{figure: sequence(), label: past})
	}
	f := figure{
		left:  max(test.width/2, body.left),
		right: max(test.width/2+past.room(), max(body.right, into.room())+berth),
	}
	f.draw = func(p pen) pen {
		x := p.at().x
		b.enter(p, test)
		return b.join(x, body.draw(below(test).labelDown(into)), sideways(test, past, 1, x+f.right))
	}
	return f
}

// fork has an arm on each side of the test.
func (b *builder) fork(left, right arm) figure {
	test := left.test
	toLeft := max(test.width/2+left.label.room(), left.right+berth)
	toRight := max(test.width/2+right.label.room(), right.left+berth)
	f := figure{left: toLeft + left.left, right: toRight + right.right, ends: allEnd(left, right)}
	f.draw = func(p pen) pen {
		x := p.at().x
		b.enter(p, test)
		return b.join(x,
			left.draw(sideways(test, left.label, -1, x-toLeft)),
			right.draw(sideways(test, right.label, 1, x+toRight)))
	}
	return f
}

// sideways leaves a decision by a tip, and turns down at x so that what comes next is clear below the decision.
func sideways(test *node, label text, side, x int) pen {
	return leave(test, test.tip(side)).labelAcross(label, side).toX(x).toY(test.bottom().y - berth/2)
}

// fan has all the arms in a row below the test.
func (b *builder) fan(test *node, arms []arm) figure {
	spines, width := make([]int, len(arms)), -berth
	for i, a := range arms {
		spines[i] = width + berth + a.left
		width = spines[i] + max(a.right, a.label.room())
	}
	middle := (spines[(len(arms)-1)/2] + spines[len(arms)/2]) / 2
	f := figure{left: max(middle, test.width/2), right: max(width-middle, test.width/2), ends: allEnd(arms...)}
	f.draw = func(p pen) pen {
		x := p.at().x
		b.enter(p, test)
		ends := make([]pen, len(arms))
		for i, a := range arms {
			ends[i] = a.draw(below(test).down(berth).toX(x - middle + spines[i]).labelDown(a.label))
		}
		return b.join(x, ends...)
	}
	return f
}

// ladder has the last arm on the spine. The others, its rungs, are on the right, one below the other, and end on
// a rail that goes down beyond them. Either each rung has a decision of its own, or they all share one.
func (b *builder) ladder(rungs []arm, last arm) figure {
	shared := len(rungs) > 1 && rungs[0].test == rungs[1].test
	f, column := figure{left: last.left, right: max(last.right, last.label.room())}, 0
	for _, r := range rungs {
		f.left = max(f.left, r.test.width/2)
		column = max(column, r.left+last.label.room(), r.test.width/2+r.label.room())
	}
	for _, r := range rungs {
		f.right = max(f.right, column+r.right)
	}
	f.right += berth
	f.ends = last.ends && allEnd(rungs...)
	f.draw = func(p pen) pen {
		x := p.at().x
		var rail pen
		for i, r := range rungs {
			var in pen
			if i == 0 || !shared {
				b.enter(p, r.test)
				p = below(r.test)
			}
			if shared {
				in = p.down(r.label.height()+berth/2).labelAcross(r.label, 1).toX(x + column)
			} else {
				in, p = sideways(r.test, r.label, 1, x+column), p.labelDown(last.label)
			}
			end := r.draw(in).turn(x + f.right)
			p = p.toY(max(end.at().y, p.at().y))
			if i > 0 {
				end = b.meet(end.at(), rail, end)
			}
			rail = end.down(1)
		}
		if shared {
			p = p.labelDown(last.label)
		}
		return b.join(x, rail, last.draw(p))
	}
	return f
}
