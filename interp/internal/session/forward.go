package session

import (
	"context"
	"slices"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/interp/internal/machine"
)

func (s *session) Resume(ctx context.Context, motion run.Motion) (stop run.Stop) {
	defer s.begin(ctx, &s.clock)()
	if motion != run.Again {
		s.motion, s.inside = motion, run.Construct{To: s.code.Len + 1}
		if around := s.around(); motion == run.StepOut && len(around) > 0 {
			s.inside = around[0]
		}
	}
	switch s.motion {
	case run.StepBack, run.StepBackInstruction, run.ContinueBack:
		stop = s.goBack(ctx)
	default:
		// A run made of short motions needs snapshots too.
		stop = s.goForward(ctx)
		if s.fault == nil && !s.ended {
			s.rememberIfCheap()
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
	var exits []int
	for _, site := range s.code.Sites {
		if s.motion == run.StepOut && !s.inside.Holds(site.PC) {
			exits = append(exits, site.PC)
		}
	}
	s.arm(exits)
	stepping := s.motion == run.Entry || s.motion == run.Step || s.motion == run.StepInstruction
	for look := s.fresh; ; look = true {
		if look {
			s.fresh = false
			if stop, ok := s.arrive(ctx); ok {
				return stop
			}
		}
		watched := s.watchStep(func(change run.Stop) { s.change = joined(s.change, change) })
		status := s.forwardThen(ctx, never, stepping || s.change != nil || ctx.Err() != nil, watched)
		if status != machine.Stepped && status != machine.Yielded {
			return s.stopped(status)
		}
	}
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
	canStopHere := func() bool { return hit || s.atSite() || s.motion == run.StepInstruction }
	switch {
	case s.change != nil && canStopHere():
		stop, s.change = *joined(s.change, stop), nil
	case hit:
	case s.motion == run.StepInstruction:
	case !s.atSite():
		return stop, false
	case s.motion == run.Entry || s.motion == run.Step || !s.inside.Holds(s.m.PC()):
	case ctx.Err() != nil:
		stop.Reason = run.Interrupted
	default:
		return stop, false
	}
	return stop, true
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
