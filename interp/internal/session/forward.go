package session

import (
	"context"
	"math"
	"slices"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/interp/internal/machine"
)

// A course is a motion, and where it began.
type course struct {
	motion run.Motion
	step                 // that it is taking, with no end yet
	depth  int           // at its start
	back   int           // where the call that it starts in returns to
	level  int           // it passes the calls that are deeper than this at full speed
	inside run.Construct // what StepOut is leaving in the main program
}

// plot returns the course of a motion from here.
func (s *session) plot(motion run.Motion) course {
	c := course{motion: motion, depth: s.m.Depth(), level: math.MaxInt, inside: run.Construct{To: s.code.Len + 1}}
	c.from, c.fromReturn = s.now(), s.returned != nil
	if c.depth > 0 {
		c.back = s.m.Call(c.depth).PC + 1
	}
	switch {
	case motion == run.StepOver:
		c.level = c.depth
	case motion == run.StepOut && c.depth > 0:
		c.level = c.depth - 1
	case motion == run.StepOut:
		if around := s.around(); len(around) > 0 {
			c.inside = around[0]
		}
	}
	return c
}

// followsCalls reports whether it is a step into, over or out of a call.
func (c *course) followsCalls() bool {
	return c.motion == run.StepInto || c.motion == run.StepOver || c.motion == run.StepOut && c.depth > 0
}

// bySites reports whether it ends at the next site that is not in a call that it passes.
func (c *course) bySites() bool {
	return c.motion == run.Entry || c.motion == run.Step || c.followsCalls()
}

func (s *session) Resume(ctx context.Context, motion run.Motion) (stop run.Stop) {
	defer s.begin(ctx, &s.clock)()
	if motion != run.Again {
		s.course = s.plot(motion)
	}
	switch s.course.motion {
	case run.StepBack, run.Undo, run.StepBackInstruction, run.ContinueBack:
		stop = s.goBack(ctx)
	default:
		// A run made of short motions needs snapshots too.
		stop = s.goForward(ctx)
		if s.fault == nil && !s.ended {
			s.rememberIfDue()
		}
	}
	if err := s.io.Flush(); err != nil {
		s.ended = true
		return run.Stop{Reason: run.Exited, Err: err}
	}
	return stop
}

func (s *session) goForward(ctx context.Context) run.Stop {
	if s.fault != nil || s.ended {
		s.ended = true
		return run.Stop{Reason: run.Exited, Fault: s.fault}
	}
	c := &s.course
	s.returned = nil
	if c.level != math.MaxInt && s.hasCalls() && s.now() == c.from {
		s.remember() // undoing the step is then quick, however long it takes
	}
	s.arm(s.exits())
	defer s.setFloor(0)
	for look := s.fresh; ; look = true {
		if look {
			s.fresh = false
			if stop, ok := s.arrive(ctx); ok {
				return stop
			}
		}
		watched := s.watchStep(func(change run.Stop) { s.change = joined(s.change, change) })
		passing := s.m.Depth() > c.level
		if passing {
			s.setFloor(c.level + 1)
		}
		stepping := !passing && (c.bySites() || c.motion == run.StepInstruction)
		status := s.forwardThen(ctx, never, stepping || s.change != nil || ctx.Err() != nil, watched)
		if status != machine.Stepped && status != machine.Yielded {
			return s.stopped(status)
		}
	}
}

func (s *session) setFloor(depth int) {
	s.floor = depth
	s.m.SetFloor(depth)
}

// exits returns the sites at which a step out of a construct of the main program ends.
func (s *session) exits() (pcs []int) {
	if s.course.motion != run.StepOut || s.course.depth > 0 {
		return nil
	}
	for _, site := range s.code.Sites {
		if !s.course.inside.Holds(site.PC) && s.code.SubprogramAt(site.PC) == nil {
			pcs = append(pcs, site.PC)
		}
	}
	return pcs
}

// joined returns one stop for the breakpoints of two. The first may be nil.
func joined(first *run.Stop, second run.Stop) *run.Stop {
	if first == nil {
		return &second
	}
	for _, id := range second.Breakpoints {
		if !slices.Contains(first.Breakpoints, id) {
			first.Breakpoints = append(first.Breakpoints, id)
		}
	}
	if second.Detail != (diag.Text{}) {
		first.Detail = first.Detail.Then(second.Detail)
	}
	return first
}

// arrive decides whether to stop at the current instruction.
func (s *session) arrive(ctx context.Context) (run.Stop, bool) {
	stop, hit := s.hitsHere()
	if c := &s.course; c.followsCalls() && s.m.Depth() < c.depth && s.m.PC() == c.back {
		s.noteReturn()
	}
	done := s.courseIsDone()
	if done {
		s.extendTrail()
	}
	switch {
	case s.change != nil && (hit || done || s.atSite()):
		stop, s.change = *joined(s.change, stop), nil
	case hit || done:
	case !s.atSite():
		return stop, false
	case ctx.Err() != nil:
		stop.Reason = run.Interrupted
	default:
		return stop, false
	}
	return stop, true
}

func (s *session) courseIsDone() bool {
	switch c := &s.course; {
	case c.motion == run.StepInstruction || s.returned != nil:
		return true
	case !s.atSite():
		return false
	case c.bySites():
		return s.m.Depth() <= c.level
	default:
		return s.m.Depth() == 0 && !c.inside.Holds(s.m.PC())
	}
}

// stopped describes a status with which the machine cannot go on.
func (s *session) stopped(status machine.Status) run.Stop {
	change := s.change
	s.change = nil
	switch {
	case status == machine.Waiting:
		return run.Stop{Reason: run.Interrupted}
	case status == machine.Faulted && change != nil:
		return run.Stop{Reason: run.Failed, Fault: s.fault, Breakpoints: change.Breakpoints, Detail: change.Detail}
	case status == machine.Faulted:
		return run.Stop{Reason: run.Failed, Fault: s.fault}
	case change != nil:
		return *change // in the last statement
	}
	s.ended = true
	return run.Stop{Reason: run.Exited}
}
