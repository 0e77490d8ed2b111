package parser

import (
	"math/bits"
	"slices"

	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file finds the cheapest repairs that make clauses nest.
//
// It is a beam search. It keeps a few readings of the clauses so far, each with its
// open blocks and its cost: much for each error, little for each line whose
// indentation disagrees. A missing closer shows only at the end of the file, long
// after the right reading has paid for it, so each reading is also charged ahead for
// the openers and closers that cannot pair up any more.

// An action is a way to read a clause.
type action uint8

const (
	asWritten    action = iota
	closeBefore         // the innermost block lacks its closer, which belongs before this clause
	closeWrong          // this closer closes the innermost block, which is of another kind
	dropStray           // this middle or closer belongs to no block
	openBefore          // this middle belongs to a block whose header is missing
	openLone            // this WHILE lacks its DO
	closeGarbled        // this text, which is no statement, was meant to close the innermost block
	openGarbled         // or to open a block of some kind
)

// A repair is an action on the clause at an index. The index after the last is the end of the text.
type repair struct {
	clause int
	action action
	kind   token.Kind // for openGarbled
	blocks int        // for closeBefore
}

const (
	errorCost    = 400
	doubtCost    = 160 // of an error that adds no message, because its clause has one
	outdentCost  = 24  // of a line that belongs to a block and is to the left of its header
	misalignCost = 8   // of lesser disagreements
	slightCost   = 4   // of the least of them
	beamWidth    = 8
	beamSpread   = 2 * errorCost // a reading this much dearer than the best is given up
	mostAtOnce   = 8             // missing closers before one clause
)

// An openBlock is a node of a stack that readings share.
type openBlock struct {
	outer  *openBlock
	clause int
	kind   token.Kind
	orElse int    // the clause of its ELSE, or 0
	hash   uint64 // of the whole stack

	inSubprogram bool // it is one, or is inside one
}

type repairList struct {
	repair
	earlier *repairList
}

type reading struct {
	top     *openBlock
	repairs *repairList
	cost    int
	rank    int                    // its outlook, while readings are compared
	surplus [len(blockKinds)]int32 // by kind of block, how many more openers than closers there are, open or to come
}

var blockKinds = [...]token.Kind{
	token.If, token.While, token.For, token.Switch, token.Repeat, token.Do, token.LBrace,
	token.Function, token.Procedure,
}

func (r *reading) count(kind token.Kind, n int32) { r.surplus[slices.Index(blockKinds[:], kind)] += n }

// outlook is the cost so far and the least that is still to come.
func (r *reading) outlook() int {
	var over, under int32
	for _, n := range r.surplus {
		over, under = over+max(n, 0), under+max(-n, 0)
	}
	return r.cost + errorCost*int(max(over, under))
}

func (r *reading) hash() uint64 {
	if r.top == nil {
		return 0
	}
	return r.top.hash
}

func (r reading) with(i int, a action, cost int) reading {
	r.repairs, r.cost = &repairList{repair{clause: i, action: a}, r.repairs}, r.cost+cost
	return r
}

func (r reading) push(i int, kind token.Kind, orElse int) reading {
	id := uint64(i+1) | uint64(orElse)<<32
	hash := bits.RotateLeft64(r.hash()^id, 29) * 0x9E3779B97F4A7C15
	r.top = &openBlock{r.top, i, kind, orElse, hash, opensSubprogram(kind) || r.inSubprogram()}
	return r
}

func (r *reading) inSubprogram() bool { return r.top != nil && r.top.inSubprogram }

func (r reading) pop() reading {
	r.top = r.top.outer
	return r
}

type search struct {
	file    *source.File
	clauses []clause
	lines   []int // by clause: the clause that starts its line
	indents []indent
	next    []reading
}

// findRepairs returns the repairs in order of clause.
func findRepairs(file *source.File, clauses []clause) []repair {
	s := search{file: file, clauses: clauses, lines: make([]int, len(clauses)), indents: make([]indent, len(clauses))}
	beam := make([]reading, 1)
	for i := range clauses {
		c := &clauses[i]
		if i > 0 && !c.ownLine {
			s.lines[i], s.indents[i] = s.lines[i-1], s.indents[i-1]
		} else {
			s.lines[i], s.indents[i] = i, indentAt(file, int(c.start))
		}
		if c.opens() {
			beam[0].count(c.kind, 1)
		} else if c.kind != token.EOF && !c.continues() {
			beam[0].count(owners[c.kind], -1)
		}
	}
	for i := range clauses {
		for _, r := range beam {
			s.expand(r, i, mostAtOnce)
		}
		beam, s.next = prune(s.next), beam[:0]
	}
	for i := range beam {
		for beam[i].top != nil {
			beam[i] = s.closeMissing(beam[i], len(clauses), 0)
		}
	}
	var repairs []repair
	for r := slices.MinFunc(beam, func(a, b reading) int { return a.cost - b.cost }).repairs; r != nil; r = r.earlier {
		repairs = append(repairs, r.repair)
	}
	slices.Reverse(repairs)
	return repairs
}

// prune keeps the most promising readings, and only the best of those with the same open blocks.
func prune(all []reading) []reading {
	if len(all) == 1 {
		return all
	}
	for i := range all {
		all[i].rank = all[i].outlook()
	}
	slices.SortStableFunc(all, func(a, b reading) int { return a.rank - b.rank })
	kept, limit := all[:1], all[0].rank+beamSpread
	for _, r := range all[1:] {
		same := func(k reading) bool { return k.hash() == r.hash() }
		if len(kept) < beamWidth && r.rank < limit && !slices.ContainsFunc(kept, same) {
			kept = append(kept, r)
		}
	}
	return kept
}

func price(c *clause) int {
	if c.doubtful {
		return doubtCost
	}
	return errorCost
}

// closeMissing closes the innermost block before the clause at i, and with it the rest of its ladder.
func (s *search) closeMissing(r reading, i, extra int) reading {
	cost, blocks := extra, 0
	for more := true; more; blocks++ {
		cost += errorCost
		if opener := &s.clauses[r.top.clause]; opener.doubtful || opener.lone {
			cost -= outdentCost // where there is one slip, suspect another
		}
		more = s.onLadder(r.top)
		r.count(r.top.kind, -1)
		r = r.pop()
	}
	r = r.with(i, closeBefore, cost)
	r.repairs.blocks = blocks
	return r
}

// expand adds each way in which a reading can take the clause at i, after up to spare missing closers.
func (s *search) expand(r reading, i, spare int) {
	c := &s.clauses[i]
	side := 1 // of this clause's line, against the header of the innermost block
	if r.top != nil && s.lines[i] != s.lines[r.top.clause] {
		side = s.indents[i].compare(s.indents[r.top.clause])
	}
	if c.kind == token.EOF || c.opens() || c.lone {
		s.expandStatement(r, i, side, spare)
	}
	if c.garbled {
		s.expandGarbled(r, i, side)
	}
	if c.kind == token.EOF || c.opens() {
		return
	}
	owned := r.top != nil && r.top.kind == owners[c.kind]
	fits := owned && (c.kind != token.Else || r.top.orElse == 0)
	mayBeOutside := side < 0 || !fits
	if r.top != nil && spare > 0 && mayBeOutside {
		s.expand(s.closeMissing(r, i, (side+1)*misalignCost), i, spare-1)
	}
	if fits || r.top != nil && !c.continues() {
		fitted := s.fit(r, i, side)
		s.next = append(s.next, fitted)
		if !c.continues() && s.onLadder(r.top) {
			s.endLadder(fitted, i, &s.clauses[r.top.clause])
		}
	}
	if c.continues() && !fits {
		phantom := r.push(i, owners[c.kind], 0).with(i, openBefore, price(c)+outdentCost)
		phantom.count(owners[c.kind], 1)
		s.next = append(s.next, phantom)
	}
	mayOpenLoop := c.lone && !c.ended
	suspect := !fits || side != 0 || c.doubtful
	if suspect && !mayOpenLoop {
		if !c.continues() {
			r.count(owners[c.kind], 1)
		}
		s.next = append(s.next, r.with(i, dropStray, price(c)+misalignCost))
	}
}

// expandStatement puts a statement in the innermost block or, if it is the first back at the header's
// indentation, after it.
func (s *search) expandStatement(r reading, i, side, spare int) {
	c := &s.clauses[i]
	switch {
	case r.top == nil:
	case opensSubprogram(c.kind): // it belongs in no block
		if spare > 0 {
			s.expand(s.closeMissing(r, i, 0), i, spare-1)
		}
		r.cost += errorCost
	case side <= 0 && s.lines[i] != s.lines[i-1]:
		opener := r.top.clause
		empty, onHeaderLine := opener == i-1, s.lines[opener] == s.lines[i-1]
		bodyEnds := s.indents[i-1].compare(s.indents[opener]) > 0 || s.clauses[i-1].kind == token.RBrace
		hasReturned := opensSubprogram(r.top.kind) && s.clauses[i-1].returns()
		if empty || onHeaderLine || bodyEnds || hasReturned || opensSubprogram(r.top.kind) && s.followsGap(i) {
			extra := 0
			stay := misalignCost + slightCost
			if empty && side == 0 && !s.clauses[opener].doubtful {
				extra, stay = 2*misalignCost, 0 // the author may not indent at all
			}
			if empty && r.top.kind == token.Switch {
				stay += price(c) // it would come before any label
			}
			if spare > 0 && !c.lone {
				s.expand(s.closeMissing(r, i, extra), i, spare-1)
			}
			r.cost += stay
		}
	}
	switch {
	case c.returns() && !r.inSubprogram():
		r.cost += doubtCost
	case c.lone:
		r = r.push(i, token.While, 0).with(i, openLone, price(c))
		r.count(token.While, 1)
		r.count(token.Do, 1)
	case c.opens():
		r = r.push(i, c.kind, 0)
	}
	s.next = append(s.next, r)
}

// followsGap reports whether a blank line or a comment comes before the clause at i. Where nothing is indented, that
// is all that shows where a subprogram ends.
func (s *search) followsGap(i int) bool {
	return s.file.Line(int(s.clauses[i].start)) > s.file.Line(int(s.clauses[i-1].end))+1
}

// expandGarbled reads a line that is no statement as a closer or a header that the file lacks.
func (s *search) expandGarbled(r reading, i, side int) {
	for k, kind := range blockKinds {
		guess := r
		isInnermost := r.top != nil && r.top.kind == kind
		switch {
		case s.clauses[i].ownLine && isInnermost && s.isPlacedAsCloser(i, side):
			guess = r.pop().with(i, closeGarbled, doubtCost)
			guess.count(kind, -1)
		case r.surplus[k] < 0 && kind != token.LBrace:
			cost := doubtCost
			if i+1 == len(s.clauses) || s.indents[i+1].compare(s.indents[i]) <= 0 {
				cost += outdentCost
			}
			guess = r.push(i, kind, 0).with(i, openGarbled, cost)
			guess.repairs.kind = kind
			guess.count(kind, 1)
		default:
			continue
		}
		s.next = append(s.next, guess)
	}
}

// isPlacedAsCloser reports whether a clause lines up with the innermost header, or is left of the clause before.
func (s *search) isPlacedAsCloser(i, side int) bool {
	return side == 0 || s.indents[i].compare(s.indents[i-1]) < 0
}

// fit gives a middle or a closer to the innermost block.
func (s *search) fit(r reading, i, side int) reading {
	c, top := &s.clauses[i], r.top
	switch {
	case side != 0 && top.orElse != 0 && s.indents[i].compare(s.indents[top.orElse]) == 0:
		r.cost += slightCost // it lines up with the ELSE
	case side < 0:
		r.cost += outdentCost
	case side > 0 && !c.continues() && s.lines[i] != s.lines[top.clause]:
		r.cost += misalignCost
	}
	switch {
	case c.kind == token.Else:
		return r.pop().push(top.clause, top.kind, i)
	case c.continues():
		return r
	case top.kind != owners[c.kind]:
		r.count(top.kind, -1)
		r.count(owners[c.kind], 1)
		r = r.with(i, closeWrong, price(c))
	}
	return r.pop()
}
