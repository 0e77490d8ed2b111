package session

import (
	"context"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/interp/internal/machine"
)

func (s *session) goBack(ctx context.Context) run.Stop {
	if len(s.snapshots) == 0 {
		return run.Stop{Reason: run.AtStart}
	}
	here, was, end := s.snapshot(), s.standing, s.now()
	if s.fault != nil {
		end.pc++ // the error comes after the start of its instruction
	}
	s.standing = standing{}
	var stop run.Stop
	var found bool
	switch s.motion {
	case run.StepBack:
		found = s.stepBack(ctx, end, s.atSite)
	case run.StepBackInstruction:
		found = s.stepBack(ctx, end, func() bool { return true })
	default:
		stop, found = s.lastHit(ctx, end)
	}
	if !found {
		stop = s.rewind(ctx, here.at)
	}
	if ctx.Err() != nil {
		s.restore(here)
		s.standing = was
		return run.Stop{Reason: run.Interrupted}
	}
	return stop
}

// rewind goes to the first statement that the history has, and no later than a moment.
func (s *session) rewind(ctx context.Context, here moment) run.Stop {
	s.restore(s.snapshots[0])
	for !s.atSite() && s.now().before(here) && s.forward(ctx, never, true) == machine.Stepped {
		continue
	}
	stop := run.Stop{Reason: run.AtStart}
	if s.lost {
		stop.Detail = diag.DebugStartLost.With(s.env.History >> 20)
	}
	return stop
}

// seek goes to the first moment that is not before a given one, which has been run before.
func (s *session) seek(ctx context.Context, to moment) {
	s.disarm()
	s.restore(s.latest(to))
	for s.now().before(to) && s.forward(ctx, to, false) == machine.Stepped {
		continue
	}
}

// scan calls visit at each instruction, or at each trap, from the current moment until just before an end.
// What visit returns, if not nil, is called once that instruction has run.
func (s *session) scan(ctx context.Context, end moment, single bool, visit func() (after func())) {
	for s.now().before(end) && ctx.Err() == nil {
		after := visit()
		if last := (moment{end.ticks, end.pc - 1}); s.now() == last && after == nil {
			return // there is nothing more to see, and it may be the one that fails
		}
		if s.forwardThen(ctx, end, single, after) != machine.Stepped {
			break
		}
	}
	s.fault = nil
}

// lastMoments returns, in order, up to n of the last moments before an end at which a test holds.
// It looks in a window that it doubles, so its time depends on n and not on the length of the run.
func (s *session) lastMoments(ctx context.Context, end moment, n int, test func() bool) []moment {
	var found []moment
	for width := int64(0); len(found) < n && s.snapshots[0].at.before(end) && ctx.Err() == nil; width = 2*width + 1 {
		start := moment{ticks: end.ticks - width}
		s.seek(ctx, start)
		s.remember()
		var window []moment
		s.scan(ctx, end, true, func() func() {
			if test() {
				window = append(window, s.now())
				if len(window) == 2*n {
					window = append(window[:0], window[n:]...)
				}
			}
			return nil
		})
		found, end = append(window, found...), start
	}
	return found[max(0, len(found)-n):]
}

// stepBack goes to the last moment before an end at which a test holds.
func (s *session) stepBack(ctx context.Context, end moment, test func() bool) bool {
	found := s.lastMoments(ctx, end, 1, test)
	if len(found) > 0 {
		s.seek(ctx, found[0])
	}
	return len(found) > 0
}

// lastHit goes to the last breakpoint that fires before an end. For a variable, that is the statement that changes it.
func (s *session) lastHit(ctx context.Context, end moment) (stop run.Stop, found bool) {
	var at moment
	s.reversing = true
	defer func() { s.reversing = false }()
	moreToSearch := func() bool { return len(s.all) > 0 && s.snapshots[0].at.before(end) }
	for !found && moreToSearch() && ctx.Err() == nil {
		start := s.latest(moment{end.ticks, end.pc - 1})
		s.restore(start)
		s.arm(nil)
		s.scan(ctx, end, false, func() func() {
			here := s.now()
			if hit, ok := s.hitsHere(); ok {
				stop, at, found = hit, here, true
			}
			return s.watchStep(func(change run.Stop) { stop, at, found = change, here, true })
		})
		end = start.at
	}
	if !found {
		return stop, false
	}
	s.seek(ctx, at)
	if stop.Reason == run.Changed && !s.atSite() {
		s.stepBack(ctx, at, s.atSite)
	}
	return stop, true
}
