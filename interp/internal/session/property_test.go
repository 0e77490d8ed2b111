package session_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/ipe/internal/run"
	"example.com/ipe/internal/testkit/progen"
)

// mostSteps is how far into a generated program a test steps.
const mostSteps = 150

// plusSeeds is how many programs with subprograms and lists a test takes. They are much longer than the plain ones.
const plusSeeds = 20

// A trial is a generated program and the dice of a test on it.
type trial struct {
	*testing.T
	*rand.Rand
	seed    uint64
	sample  progen.Sample
	program run.Program
}

// forSeeds tests plain programs, and then some with subprograms and lists.
func forSeeds(t *testing.T, test func(trial)) {
	t.Parallel()
	forSamples(t, 60, progen.AnyDialect, test)
	forSamples(t, plusSeeds, progen.AnyTwin, test)
}

func forPlusSeeds(t *testing.T, test func(trial)) {
	t.Parallel()
	forSamples(t, plusSeeds, progen.AnyTwin, test)
}

func forSamples(t *testing.T, seeds uint64, generate func(seed uint64) progen.Sample, test func(trial)) {
	for seed := range seeds {
		sample := generate(seed)
		ok := t.Run(fmt.Sprint(sample.Dialect, " ", seed), func(t *testing.T) {
			test(trial{t, rand.New(rand.NewPCG(seed, 0)), seed, sample, compile(t, sample.Text, sample.Dialect)})
		})
		if !ok {
			t.Fatalf("the program:\n%s", sample.Text)
		}
	}
}

func (t trial) start(history int) *subject {
	return start(t, t.program, run.Env{Input: run.Lines(strings.NewReader(t.sample.Input)), Seed: t.seed, History: history})
}

// debug starts with a history that is sometimes so small that it must be thinned.
func (t trial) debug() *subject { return t.start(pick(t, run.MaxHistory, 24<<10)) }

func pick[T any](t trial, from ...T) T { return from[t.IntN(len(from))] }

// variable returns the name of one that has a value, or "".
func (t trial) variable(s run.Inspector) string {
	if list := s.Scopes()[0].Variables; list.Len > 0 {
		return list.At(t.IntN(list.Len)).Path
	}
	return ""
}

// whole returns all that a debugger shows: the place, the stack, and the variables of every frame.
func (s *subject) whole() string {
	whole := fmt.Sprint(s.PC(), " ", s.state())
	for depth := range s.Depth() {
		whole += " |" + variables(s.In(depth))
	}
	return whole + " " + s.stack(0, 0)
}

// hitsBothWays runs to the end and back, and returns the states at the breakpoints, both in the order of the run.
func (s *subject) hitsBothWays() (forward, back string) {
	var there, again []string
	for s.resume(run.Continue).Reason == run.Hit {
		there = append(there, s.whole())
	}
	for s.resume(run.ContinueBack).Reason == run.Hit {
		again = append(again, s.whole())
	}
	slices.Reverse(again)
	return strings.Join(there, "\n"), strings.Join(again, "\n")
}

// walk steps from the start, and returns the state at each stop. It may change something at a stop first.
func (s *subject) walk(step run.Motion, meddle func()) (states []string, last run.Stop) {
	last = s.resume(run.Entry)
	for ; last.Reason == run.Arrived && len(states) < mostSteps; last = s.resume(step) {
		meddle()
		states = append(states, s.whole())
	}
	return states, last
}

func (t trial) retrace(s *subject, step, back run.Motion, meddle func()) {
	states, last := s.walk(step, meddle)
	if last.Reason == run.Exited && step == run.StepInstruction {
		states = states[:len(states)-1] // the instruction that halts is where it still is
	}
	printed := s.out.String()
	for i, want := range slices.Backward(states) {
		s.resume(back)
		equal(t, fmt.Sprint("back at step ", i), s.whole(), want)
	}
	s.move(run.StepBack, run.AtStart)
	for i, want := range states[1:] {
		s.move(step, run.Arrived)
		equal(t, fmt.Sprint("forward again at step ", i+1), s.whole(), want)
	}
	equal(t, "output", s.out.String(), printed)
}

func TestBackRetracesForward(t *testing.T) {
	forSeeds(t, func(t trial) { t.retrace(t.debug(), run.Step, run.StepBack, func() {}) })
}

func TestBackRetracesInstructions(t *testing.T) {
	forSeeds(t, func(t trial) { t.retrace(t.debug(), run.StepInstruction, run.StepBackInstruction, func() {}) })
}

func TestBackRetracesChanges(t *testing.T) {
	forSeeds(t, func(t trial) {
		s := t.start(run.MaxHistory)
		t.retrace(s, run.Step, run.StepBack, func() {
			// Any of these may be refused, and then changes nothing.
			for name := t.variable(s); name != "" && t.IntN(6) == 0; {
				switch t.IntN(4) {
				case 3:
					outer := s.In(t.IntN(s.Depth() + 1))
					_, _ = outer.Set(t.variable(outer)+pick(t, "", "[1]"), "2")
				case 0:
					_, _ = s.Set(name, pick(t, "2", "3", "4", "'x'"))
				case 1:
					_, _, _ = s.Execute(t.Context(), "nueva := "+name)
				default:
					_ = s.Goto(pick(t, t.program.Code().Sites...))
				}
			}
		})
	})
}

func TestADebuggedRunPrintsTheSame(t *testing.T) {
	forSeeds(t, func(t trial) {
		plain, s := t.start(0), t.debug()
		want := plain.resume(run.Continue)
		cancelled, cancel := context.WithCancel(t.Context())
		cancel()
		stop := s.resume(run.Entry)
		for i := 0; stop.Reason != run.Exited; i++ {
			name, sites := t.variable(s), t.program.Code().Sites
			if i > mostSteps {
				s.breakAt()
				stop = s.resume(run.Continue)
				continue
			}
			s.SetBreakpoints([]run.Breakpoint{
				{Site: pick(t, sites...), Condition: pick(t, "", name+" > 2", "azar() < 0.5"), Hits: pick(t, "", "% 2")},
				{Site: pick(t, sites...), Log: "{azar()}"},
				{Variable: name, Site: sites[0]},
			})
			_, _ = s.Evaluate("azar() + " + name) // it may fail
			for _, sub := range t.program.Code().Subprograms {
				args := strings.Repeat(", "+name, t.IntN(3))
				_, _ = s.In(t.IntN(s.Depth() + 1)).Evaluate(sub.Name + "(" + strings.TrimPrefix(args, ", ") + ")")
			}
			s.Recent(t.Context(), t.IntN(3))
			motion := pick(t, run.Continue, run.Step, run.StepInto, run.StepOver, run.StepOut, run.StepInstruction,
				run.StepBack, run.Undo, run.StepBackInstruction, run.ContinueBack)
			stop = s.Resume(pick(t, t.Context(), cancelled), motion)
			if stop.Reason == run.Interrupted {
				stop = s.resume(run.Again)
			}
		}
		equal(t, "output", s.out.String(), plain.out.String())
		equal(t, "error", fmt.Sprint(stop.Fault), fmt.Sprint(want.Fault))
		equal(t, "variables", s.state(), plain.state())
	})
}

// A conditional breakpoint is tested inside the machine. It must stop, both ways, where stepping and evaluating would.
func TestConditionsAgreeWithStepping(t *testing.T) {
	forSeeds(t, func(t trial) {
		slow := t.start(0)
		var visited []run.Site
		var names []string
		slow.walk(run.Step, func() {
			if name := t.variable(slow); name != "" {
				visited, names = append(visited, run.Site{Span: slow.Where()}), append(names, name)
			}
		})
		i := t.IntN(len(visited))
		name := names[i]
		if len(t.program.Code().Subprograms) == 0 {
			name = pick(t, names...) // it may have no value yet
		}
		condition := pick(t, "%s > 3", "%s = 'a' || 'b'", "exp(%s) < 9", "%s <> 2 ? 1 : 0")
		b := run.Breakpoint{Site: visited[i], Condition: fmt.Sprintf(condition, name)}
		var want []string
		slow = t.start(0)
		for stop := slow.resume(run.Entry); stop.Reason == run.Arrived; stop = slow.resume(run.Step) {
			if slow.Where() != b.Site.Span {
				continue
			}
			if v, err := slow.Evaluate("(" + b.Condition + ") ? 1 : 0"); err != nil || v.Value == "1" {
				want = append(want, slow.whole())
			}
		}
		s := t.debug()
		s.breakAt(b)
		forward, back := s.hitsBothWays()
		equal(t, b.Condition+" forward", forward, strings.Join(want, "\n"))
		equal(t, b.Condition+" back", back, strings.Join(want, "\n"))
	})
}

func TestWatchesAgreeBothWays(t *testing.T) {
	forSeeds(t, func(t trial) {
		s := t.debug()
		s.resume(run.Continue)
		b := run.Breakpoint{Variable: t.variable(s.In(0))}
		s.move(run.ContinueBack, run.AtStart)
		s.breakAt(b)
		changes := func(motion run.Motion) (details []string) {
			for stop := s.resume(motion); len(stop.Breakpoints) > 0; stop = s.resume(motion) {
				details = append(details, stop.Detail.EN)
			}
			return details
		}
		forward, back := changes(run.Continue), changes(run.ContinueBack)
		slices.Reverse(back)
		equal(t, "any", len(forward) > 0, true)
		// Of the changes that one statement makes, going back tells the last.
		if !slices.EqualFunc(forward, back, strings.HasSuffix) {
			t.Errorf("forward %q\nback %q", forward, back)
		}
	})
}

func TestRecentEqualsTheLastRowsObserved(t *testing.T) {
	forSeeds(t, func(t trial) {
		s := t.debug()
		ahead := t.start(0) // by one row
		ahead.Observe(t.Context())
		var rows []run.Row
		for stop := (run.Stop{}); stop.Reason == run.Arrived && len(rows) < mostSteps; {
			var row run.Row
			row, stop = s.Observe(t.Context())
			rows = append(rows, row)
			ahead.Observe(t.Context())
			// A call or a return makes several rows at once, which Observe hands out without moving.
			mayHaveMore := func() bool { return len(t.program.Code().Subprograms) > 0 && ahead.whole() == s.whole() }
			if stop.Reason == run.Arrived && (t.IntN(8) != 0 || mayHaveMore()) {
				continue
			}
			n, before := pick(t, 1, 5, 40), s.whole()
			recent, all := s.Recent(t.Context(), n)
			equal(t, "rows", fmt.Sprintf("%+v", recent), fmt.Sprintf("%+v", rows[max(0, len(rows)-n):]))
			equal(t, "all", all, len(rows) <= n)
			equal(t, "state", s.whole(), before)
		}
	})
}
