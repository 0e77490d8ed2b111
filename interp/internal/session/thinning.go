package session

import (
	"cmp"
	"slices"
)

// A history with a list of a million numbers has room for some fifteen snapshots. It keeps them close together
// near the present and ever further apart before it, and spares those from which a long call would be undone.

// thinning is what a history knows about where the user may want to go back to.
type thinning struct {
	outerCalls [3]moment // when the last calls that were seen at the least depths were made
}

func (s *session) noteOuterCalls() {
	for i := range min(s.m.Depth(), len(s.outerCalls)) {
		call := s.m.Call(i + 1)
		s.outerCalls[i] = moment{call.Ticks, call.PC}
	}
}

// landmarks returns the snapshots from which the outer calls and the last step would be undone.
func (s *session) landmarks() []*snapshot {
	starts := append(s.outerCalls[:len(s.outerCalls):len(s.outerCalls)], s.course.from)
	if n := len(s.trail); n > 0 {
		starts = append(starts, s.trail[n-1].from)
	}
	var found []*snapshot
	for _, at := range starts {
		if s.now().before(at) {
			continue
		}
		// The second serves a search for the statement before.
		found = append(found, s.latest(at), s.latest(windowBefore(at.ticks-window)))
	}
	return found
}

// thin drops the snapshots that will be missed least, but not the first, the pinned, or that of the present.
// It reports whether it dropped any.
func (s *session) thin(present *snapshot) bool {
	type choice struct {
		index    int
		landmark bool
		loss     float64
	}
	var choices []choice
	landmarks := s.landmarks()
	for i, snap := range s.snapshots {
		if i > 0 && !snap.pinned && snap != present {
			choices = append(choices, choice{i, slices.Contains(landmarks, snap), s.loss(i, present.at)})
		}
	}
	slices.SortFunc(choices, func(a, b choice) int {
		switch {
		case a.landmark == b.landmark:
			return cmp.Compare(a.loss, b.loss)
		case a.landmark:
			return +1
		}
		return -1
	})
	// A long history loses several at once, to save time, but no two neighbours: each was judged with the other there.
	unwanted := map[*snapshot]bool{}
	for _, c := range choices[:min(len(choices), 1+len(choices)/32)] {
		if !unwanted[s.snapshots[c.index-1]] && !unwanted[s.snapshots[min(c.index+1, len(s.snapshots)-1)]] {
			unwanted[s.snapshots[c.index]] = true
		}
	}
	s.drop(func(snap *snapshot) bool { return unwanted[snap] })
	return len(unwanted) > 0
}

// loss returns the gap that dropping a snapshot would leave, for its distance from the present.
// One that is after the present is no loss: going forward makes it again.
func (s *session) loss(i int, present moment) float64 {
	if present.before(s.snapshots[i].at) {
		return 0
	}
	from, to := s.snapshots[i-1].at.ticks, s.snapshots[i+1].at.ticks
	return float64(to-from) / float64(present.ticks-to+4*s.stride+1)
}
