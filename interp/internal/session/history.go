package session

import (
	"slices"
	"time"

	"example.com/ipe/interp/internal/console"
	"example.com/ipe/interp/internal/machine"
)

// mostSnapshots bounds the history of a program whose state is small.
const mostSnapshots = 4096

// A snapshot is a whole state.
type snapshot struct {
	at     moment
	state  machine.Snapshot
	io     console.State
	pinned bool // it follows a cut, so no run can make it again
}

// perSnapshot is what a snapshot takes beyond the machine's state.
const perSnapshot = 128

// size returns the bytes that a snapshot would take if it were the only one.
func (s *snapshot) size() int {
	n := s.state.Size() + perSnapshot
	for _, b := range s.state.Shared() {
		n += b.Size
	}
	return n
}

// A share is a block that some snapshots keep alive.
type share struct{ users, size int }

// count adds a snapshot to the bytes of the history, or with -1 takes it away.
func (h *history) count(snap *snapshot, sign int) {
	h.bytes += sign * (snap.state.Size() + perSnapshot)
	for _, b := range snap.state.Shared() {
		old := h.shares[b.ID]
		now := share{old.users + sign, max(old.size, b.Size)}
		h.shares[b.ID] = now
		if now.users == 0 {
			now.size = 0
			delete(h.shares, b.ID)
		}
		h.bytes += now.size - old.size
	}
}

// A cut is a change that the user made at a moment.
type cut struct {
	from moment
	to   *snapshot
}

type history struct {
	snapshots []*snapshot // in order; empty if the session keeps no history
	cuts      []cut       // in order
	bytes     int
	shares    map[any]share // by the block's ID
	lost      bool          // the first snapshot is not the start of the program
	pacing
	thinning
}

func (s *session) snapshot() *snapshot {
	start := time.Now()
	snap := &snapshot{at: s.now(), state: s.m.Save(), io: s.io.State}
	s.postpone(snap, time.Since(start))
	return snap
}

func (s *session) restore(to *snapshot) {
	s.m.Restore(to.state)
	s.clock.Ticks, s.io.State = to.at.ticks, to.io
	s.lastLook, s.periodsLeft = to.at.ticks, to.size()/bytesPerPeriod+1
}

func (h *history) search(at moment) (int, bool) {
	return slices.BinarySearchFunc(h.snapshots, at, func(s *snapshot, at moment) int { return s.at.compare(at) })
}

// latest returns the last snapshot that is not after a moment, or else the first.
func (h *history) latest(at moment) *snapshot {
	i, exact := h.search(at)
	if !exact {
		i = max(i-1, 0)
	}
	return h.snapshots[i]
}

// nextCut returns the first cut after a moment, or one that never comes.
func (h *history) nextCut(after moment) cut {
	if n := len(h.cuts); n == 0 || !after.before(h.cuts[n-1].from) {
		return cut{from: never}
	}
	i, exact := slices.BinarySearchFunc(h.cuts, after, func(c cut, at moment) int { return c.from.compare(at) })
	if exact {
		i++
	}
	return h.cuts[i]
}

// remember takes a snapshot, if there is none of this moment.
func (s *session) remember() {
	if _, have := s.search(s.now()); !have && s.env.History > 0 {
		s.keep(s.snapshot())
	}
}

// keep adds a snapshot of the present to the history, unless it has one or this is too large.
func (s *session) keep(snap *snapshot) {
	i, have := s.search(snap.at)
	tooLarge := snap.size() > s.env.History/2 && !snap.pinned && len(s.snapshots) > 0
	if have || tooLarge {
		return
	}
	s.snapshots = slices.Insert(s.snapshots, i, snap)
	s.count(snap, +1)
	s.noteOuterCalls()
	over := func() bool { return len(s.snapshots) > mostSnapshots || s.bytes+s.io.Recorded() > s.env.History }
	for over() && s.io.Recorded() <= s.env.History/2 && s.thin(snap) {
		continue
	}
	// What is left cannot be made again: the input, and the states after cuts.
	for over() && s.snapshots[0] != snap {
		s.drop(func(other *snapshot) bool { return other == s.snapshots[0] })
		s.cuts = slices.DeleteFunc(s.cuts, func(c cut) bool { return c.from.before(s.snapshots[0].at) })
		s.io.Forget(s.snapshots[0].io)
		s.lost = true
	}
}

func (h *history) drop(unwanted func(*snapshot) bool) {
	kept := make([]*snapshot, 0, len(h.snapshots))
	for _, s := range h.snapshots {
		if unwanted(s) {
			h.count(s, -1)
		} else {
			kept = append(kept, s)
		}
	}
	h.snapshots = kept
}

// cutHere records that the user has changed the state that the program had at a moment. What came after is no more.
func (s *session) cutHere(from moment) {
	if s.fault != nil {
		// The statement that failed gets another try.
		s.m.Jump(s.site(from.pc).PC)
		s.fault = nil
	}
	s.clock.Ticks++
	s.io.Diverge()
	s.cutHits(from, s.now())
	s.cutTrail(from)
	if s.env.History == 0 {
		return
	}
	after := s.snapshot()
	after.pinned = true
	s.cuts = slices.DeleteFunc(s.cuts, func(c cut) bool { return from.before(c.from) })
	if n := len(s.cuts); n > 0 && s.cuts[n-1].to.at == from {
		s.cuts[n-1].to = after // a second change at one stop
	} else if s.snapshots[0].at.before(from) {
		s.cuts = append(s.cuts, cut{from, after})
	}
	s.drop(func(old *snapshot) bool { return !old.at.before(from) })
	s.keep(after)
}
