package session_test

import (
	"slices"
	"strings"
	"testing"

	"example.com/ipe/internal/run"
)

func TestUndoTakesBackAnyStep(t *testing.T) {
	forPlusSeeds(t, func(t trial) {
		s := t.debug()
		s.resume(run.Entry)
		var states []string
		for range mostSteps {
			if n := len(states); n > 0 && t.IntN(4) == 0 {
				s.move(run.Undo, run.Arrived)
				equal(t, "undone", s.whole()+s.returned(), states[n-1])
				states = states[:n-1]
				continue
			}
			motion := pick(t, run.StepInto, run.StepInto, run.StepOver, run.StepOut)
			if motion == run.StepOut && s.Depth() == 0 {
				continue
			}
			states = append(states, s.whole()+s.returned())
			if s.resume(motion).Reason != run.Arrived {
				break
			}
		}
	})
}

// A step over runs its calls at full speed. It must stop where stepping would.
func TestStepsOverAgreeWithStepping(t *testing.T) {
	forPlusSeeds(t, func(t trial) {
		slow, s := t.start(0), t.debug()
		for stop := slow.resume(run.Entry); stop.Reason == run.Arrived; stop = slow.resume(run.Step) {
			if slow.Depth() == 0 {
				s.move(run.StepOver, run.Arrived)
				equal(t, "state", s.whole(), slow.whole())
			}
		}
	})
}

// With no step to undo, going back jumps over the calls that have returned. A run by instructions knows which they are.
func TestUndoAgreesWithStepping(t *testing.T) {
	forPlusSeeds(t, func(t trial) {
		s, sites := t.debug(), t.program.Code().Sites
		type visit struct {
			state string
			depth int
		}
		var visits []visit
		s.resume(run.Entry)
		for left := t.IntN(3000); ; left-- {
			visits = slices.DeleteFunc(visits, func(v visit) bool { return v.depth > s.Depth() })
			atSite := slices.ContainsFunc(sites, func(site run.Site) bool { return site.PC == s.PC() })
			if left <= 0 && atSite {
				break
			}
			if atSite {
				visits = append(visits, visit{s.whole(), s.Depth()})
			}
			if s.resume(run.StepInstruction).Reason != run.Arrived {
				break
			}
		}
		for _, want := range slices.Backward(visits) {
			s.move(run.Undo, run.Arrived)
			equal(t, "state", s.whole(), want.state)
		}
		s.move(run.Undo, run.AtStart)
	})
}

func TestHeadersStopAtEachCallBothWays(t *testing.T) {
	forPlusSeeds(t, func(t trial) {
		code := t.program.Code()
		if len(code.Subprograms) == 0 {
			return
		}
		sub := pick(t, code.Subprograms...)
		var want []string
		slow, depth := t.start(0), 0
		for slow.resume(run.StepInstruction).Reason == run.Arrived {
			if slow.Depth() > depth && slow.PC() == sub.From {
				if slow.PC() != code.FirstSite(&sub).PC {
					slow.move(run.Step, run.Arrived)
				}
				want = append(want, slow.whole())
			}
			depth = slow.Depth()
		}
		s := t.debug()
		s.breakAt(run.Breakpoint{Site: sub.Header()})
		forward, back := s.hitsBothWays()
		equal(t, "forward", forward, strings.Join(want, "\n"))
		equal(t, "back", back, strings.Join(want, "\n"))
	})
}
