package session

import (
	"context"

	"example.com/ipe/internal/run"
	"example.com/ipe/interp/internal/machine"
)

// Cover puts a trap on each site that has not been reached. Setting the traps again takes time in proportion
// to the program, so it waits until those that have done their work have been met about that many times.
func (s *session) Cover(ctx context.Context, reached []bool) run.Stop {
	defer s.begin(ctx, &s.clock)()
	defer s.disarm()
	stop := run.Stop{Reason: run.Interrupted}
	for patience := 0; ctx.Err() == nil; {
		if i := s.siteAt[s.m.PC()] - 1; i >= 0 && !reached[i] {
			reached[i] = true
		} else {
			patience--
		}
		if patience <= 0 {
			s.arm(s.unreached(reached))
			patience = len(reached) + 1
		}
		status := s.forward(ctx, never, false)
		if status != machine.Stepped && status != machine.Yielded {
			stop = s.stopped(status)
			break
		}
	}
	if err := s.io.Flush(); err != nil {
		return run.Stop{Reason: run.Exited, Err: err}
	}
	return stop
}

func (s *session) unreached(reached []bool) (pcs []int) {
	for i, site := range s.code.Sites {
		if !reached[i] {
			pcs = append(pcs, site.PC)
		}
	}
	return pcs
}
