package flow

import (
	"sort"

	"example.com/ipe/internal/source"
	"example.com/ipe/internal/tree"
)

// This file keeps track of the code that known values rule out, such as a division under "si n <> 0" when n is 0.
// A fault that comes of those values is not reported there, and any other is only a warning.

// ruleOutUnless notes, before it is walked, code that never runs.
func (b *binder) ruleOutUnless(live bool, code source.Span) {
	isNew := len(b.ruledOut) == 0 || b.ruledOut[len(b.ruledOut)-1].End <= code.Start
	if !live && !b.trial && isNew {
		b.ruledOut = append(b.ruledOut, code)
	}
}

// isRuledOut reports whether a span starts in code that never runs.
func (info *Info) isRuledOut(s source.Span) bool {
	i := sort.Search(len(info.ruledOut), func(i int) bool { return info.ruledOut[i].End > s.Start })
	return i < len(info.ruledOut) && info.ruledOut[i].Start <= s.Start
}

// branch walks one of the blocks of a fork.
func (b *binder) branch(f *fork, block *tree.Block, live bool) {
	b.ruleOutUnless(live, block.Span)
	b.guards++
	b.block(block)
	b.guards--
	if b.ending == left {
		b.undo(f.trail)
	} else {
		b.endBranch(f, live && b.ending == goesOn)
	}
}

// joinBranches merges those that get to their end.
func (b *binder) joinBranches(f fork) {
	b.join(f)
	switch {
	case b.routine == nil || f.live > 0:
		b.ending = goesOn
	case f.branches == 0:
		b.ending = left
	default:
		b.ending = stopped
	}
}
