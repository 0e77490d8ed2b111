package session

import (
	"context"
	"slices"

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
	switch s.course.motion {
	case run.Undo:
		found = was.fault == nil && s.undoStep(ctx)
		found = found || s.stepBack(ctx, end, s.atSite, true)
	case run.StepBack:
		found = s.stepBack(ctx, end, s.atSite, false)
	case run.StepBackInstruction:
		found = s.stepBack(ctx, end, func() bool { return true }, false)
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
	s.trimTrail(s.now())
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
	s.replay(ctx, s.latest(to), to)
}

// replay is seek from a given snapshot. There must be no traps.
func (s *session) replay(ctx context.Context, from *snapshot, to moment) {
	s.restore(from)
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
	for width := int64(n); len(found) < n && s.snapshots[0].at.before(end) && ctx.Err() == nil; width *= 2 {
		start := windowBefore(end.ticks - width)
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

// window is how many ticks are searched at once for the target of a step back.
const window = 16

// windowBefore returns the start of the window that has a tick. Windows do not overlap,
// so the snapshot that one step back takes at the start of its window serves the next ones.
func windowBefore(ticks int64) moment { return moment{ticks: ticks - ticks%window} }

// stepBack goes to the last moment before an end at which a test holds. The machine must be
// at the end. With overCalls it ignores the moments of calls that have returned by then.
func (s *session) stepBack(ctx context.Context, end moment, test func() bool, overCalls bool) bool {
	search := backSearch{test: test, overCalls: overCalls, depth: s.m.Depth()}
	for s.snapshots[0].at.before(end) && ctx.Err() == nil {
		start := windowBefore(end.ticks - 1)
		s.seek(ctx, start)
		from := s.snapshot() // it may be too large for the history, and seeking from there may be slow
		s.keep(from)
		search.lowest, search.left = s.m.Depth(), nil
		s.scan(ctx, end, true, func() func() {
			search.visit(s)
			return nil
		})
		search.returnTo(search.depth)
		if n := len(search.found); n > 0 {
			s.replay(ctx, from, search.found[n-1].at)
			return true
		}
		end, search.depth = start, search.lowest
		if call := search.left; call != nil {
			end = moment{call.Ticks, call.PC + 1} // however long it ran, none of it need be searched
		}
	}
	return false
}

// A backSearch is what stepBack has seen of a window.
type backSearch struct {
	test      func() bool
	overCalls bool
	depth     int // at the window's end

	found  []candidate   // the last in each call that is in progress, the outermost first
	lowest int           // the least depth so far
	outer  machine.Call  // the call at that depth
	left   *machine.Call // the outermost call that began before the window and has returned
}

type candidate struct {
	at    moment
	depth int
}

func (b *backSearch) visit(s *session) {
	depth := s.m.Depth()
	b.returnTo(depth)
	if depth == b.lowest && depth > 0 {
		b.outer = s.m.Call(depth)
	}
	if !b.test() {
		return
	}
	if n := len(b.found); n > 0 && b.found[n-1].depth == depth {
		b.found = b.found[:n-1]
	}
	b.found = append(b.found, candidate{s.now(), depth})
}

// returnTo forgets the calls past a depth, which have returned, if they are to be stepped over.
func (b *backSearch) returnTo(depth int) {
	if !b.overCalls {
		return
	}
	b.found = slices.DeleteFunc(b.found, func(c candidate) bool { return c.depth > depth })
	if depth < b.lowest {
		b.lowest, b.left = depth, new(b.outer)
	}
}
