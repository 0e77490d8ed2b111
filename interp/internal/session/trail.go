package session

import (
	"context"
	"slices"
)

// The statement after a call is reached both by a step over that call and by a step from its last
// statement. So a session keeps a trail of the steps that the user took, and Undo takes back the right one.

// mostSteps is how many steps, at least, the trail has.
const mostSteps = 4096

// A step is one that the user took into, over or out of a call.
type step struct {
	from, to   moment
	fromReturn bool // a function had just returned at its start
}

// extendTrail records the course, which has ended, if it is a step.
func (s *session) extendTrail() {
	taken := s.course.step
	taken.to = s.now()
	if !s.course.followsCalls() || !s.hasCalls() || s.siteAt[taken.from.pc] == 0 && !taken.fromReturn {
		return
	}
	s.trail = append(s.trail, taken)
	if len(s.trail) == 2*mostSteps {
		s.trail = slices.Delete(s.trail, 0, mostSteps)
	}
}

// trimTrail forgets the steps that end after a moment.
func (s *session) trimTrail(at moment) {
	for len(s.trail) > 0 && at.before(s.trail[len(s.trail)-1].to) {
		s.trail = s.trail[:len(s.trail)-1]
	}
}

// cutTrail makes a step that led to a cut lead across it, to the present.
func (s *session) cutTrail(from moment) {
	s.trimTrail(from)
	if n := len(s.trail); n > 0 && s.trail[n-1].to == from {
		s.trail[n-1].to = s.now()
	}
}

// undoStep goes back over the step that led here, and reports whether there was one.
func (s *session) undoStep(ctx context.Context) bool {
	if len(s.trail) == 0 {
		return false
	}
	last := s.trail[len(s.trail)-1]
	if last.to != s.now() || last.from == last.to || last.from.before(s.snapshots[0].at) {
		return false
	}
	s.seek(ctx, last.from)
	if last.fromReturn {
		s.noteReturn()
	}
	return true
}
