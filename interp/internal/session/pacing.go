package session

import "time"

// Periodic snapshots are spaced by the periods in which the program has run, and not by the time that has passed.
// A copy that stalls then counts as one period, and cannot make the next snapshot due by itself.

type pacing struct {
	periodsLeft int   // until the next snapshot
	stride      int64 // about how many ticks the program runs in a period
	lastLook    int64 // the clock when that was last measured
}

// bytesPerPeriod is how much of a snapshot one period pays for.
// Saving a list takes no time, but the first write to it afterwards copies it.
const bytesPerPeriod = 2 << 20

// postpone puts off the snapshot after a given one, so that only a small part of the time goes on them.
func (s *session) postpone(snap *snapshot, took time.Duration) {
	added := snap.state.Size()
	for _, b := range snap.state.Shared() {
		if s.shares[b.ID].users == 0 {
			added += b.Size
		}
	}
	s.periodsLeft = max(min(int(30*took/period), 2), added/bytesPerPeriod) + 1
}

// rememberIfDue is called at the end of a period, or of a motion.
func (s *session) rememberIfDue() {
	s.periodsLeft--
	if s.periodsLeft <= 0 {
		s.remember()
	}
}

// measureStride is called at the end of a period. A period with a stall in it hardly counts.
func (s *session) measureStride() {
	s.stride = max(s.clock.Ticks-s.lastLook, s.stride-s.stride/16)
	s.lastLook = s.clock.Ticks
}
