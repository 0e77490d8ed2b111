// Package session runs a program on any machine: plainly, or under a debugger that can go both ways.
//
// The debugger runs the same code as a plain run. To go back, it restores the
// nearest earlier snapshot and runs forward again, silently, to the moment it wants.
// A change that the user makes is a cut in that history: running forward over its
// moment restores the snapshot that was taken just after the change.
package session

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sync/atomic"
	"time"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
	"example.com/ipe/interp/internal/console"
	"example.com/ipe/interp/internal/machine"
)

// NewProgram joins a document and its compiled code.
func NewProgram(doc lang.Document, compiled machine.Program) run.Program {
	p := &program{doc: doc, compiled: compiled, code: compiled.Code()}
	p.siteAt = make([]int32, p.code.Len+1)
	for i, site := range p.code.Sites {
		p.siteAt[site.PC] = int32(i + 1)
	}
	return p
}

type program struct {
	doc      lang.Document
	compiled machine.Program
	code     *run.Code
	siteAt   []int32 // by instruction: the index of the site that starts there, plus one
}

func (p *program) Document() lang.Document { return p.doc }
func (p *program) Code() *run.Code         { return p.code }

func (p *program) Start(env run.Env) run.Session {
	s := &session{program: p, env: env, io: console.New(env), standing: standing{fresh: true}}
	s.m = p.compiled.New(&s.clock, s.io, cmp.Or(env.MaxData, roomForData(p.doc.Weight())))
	s.shares = map[any]share{}
	s.inspector = inspector{s, innermost}
	s.remember()
	return s
}

// roomForData returns the limit on a program's data, which is lower if its own text takes much of the memory.
// Data take twice their size as they grow.
func roomForData(text lang.Weight) int {
	const least = 16 << 20
	return min(run.MaxData, least+int(lang.MaxWeight-text)/2)
}

type session struct {
	*program
	history
	breakpoints
	standing
	inspector
	env   run.Env
	m     machine.Machine
	io    *console.Console
	clock machine.Clock
	due   atomic.Bool // it is time to flush the output and take a snapshot

	observation observation

	course course // the last motion asked for
	floor  int    // forward returns as soon as there are fewer calls
	trail  []step // the last steps that the user took, in order
}

// A standing is how a session came to be at its moment.
type standing struct {
	fresh  bool             // no motion has looked at the current instruction yet
	fault  *diag.Diagnostic // the error that it is stopped at
	ended  bool
	change *run.Stop // a watched variable has changed, so stop at the next site

	returned *run.Variable // the value of the function that a step has just left
}

// A moment is a point in a run, just before an instruction.
type moment struct {
	ticks int64
	pc    int
}

var never = moment{ticks: math.MaxInt64}

func (a moment) compare(b moment) int { return cmp.Or(cmp.Compare(a.ticks, b.ticks), a.pc-b.pc) }
func (a moment) before(b moment) bool { return a.compare(b) < 0 }

func (s *session) now() moment { return moment{s.clock.Ticks, s.m.PC()} }

func (s *session) atSite() bool { return s.siteAt[s.m.PC()] != 0 }

func (s *session) PC() int { return s.m.PC() }

func (s *session) Close() error { return s.io.Close() }

// period is how long a machine runs between two looks at the output and the history.
// It bounds the replay for a step back.
const period = 5 * time.Millisecond

// begin makes the clock run out when the context is cancelled, and every period.
// It returns the function that ends that.
func (s *session) begin(ctx context.Context, clock *machine.Clock) (end func()) {
	s.io.Context = ctx
	finished := make(chan struct{})
	go func() {
		ticker := time.NewTicker(period)
		defer ticker.Stop()
		for cancelled := ctx.Done(); ; clock.Limit.Store(0) {
			select {
			case <-ticker.C:
				s.due.Store(true)
			case <-cancelled:
				cancelled = nil
			case <-finished:
				return
			}
		}
	}()
	return func() { close(finished) }
}

// forward runs one instruction and then, unless single is set, on to a trap, the goal, the floor or
// the end. It returns Stepped if it may go on, and Yielded if it stopped because the context is cancelled.
func (s *session) forward(ctx context.Context, goal moment, single bool) machine.Status {
	return s.forwardThen(ctx, goal, single, nil)
}

// forwardThen is forward. If ran is not nil, it runs one instruction and calls ran
// before crossing any cut, so that ran sees what the program did and not what the user did.
func (s *session) forwardThen(ctx context.Context, goal moment, single bool, ran func()) machine.Status {
	oneStep := single || ran != nil || s.preludes[s.m.PC()]
	for first := true; ; first = false {
		cut := s.nextCut(s.now())
		target := slices.MinFunc([]moment{goal, cut.from}, moment.compare)
		var status machine.Status
		if first || s.clock.Ticks >= target.ticks {
			status = s.m.Step()
		} else {
			s.clock.Limit.Store(s.stepLimit(target.ticks))
			status = s.m.Run()
			if status == machine.Trapped {
				return machine.Stepped
			}
		}
		if status != machine.Stepped && status != machine.Yielded {
			if status == machine.Faulted {
				s.fault = s.foreseen(s.m.Fault())
			}
			return status
		}
		if s.env.MaxSteps > 0 && s.clock.Ticks > s.env.MaxSteps {
			s.fault = s.tooManySteps()
			return machine.Faulted
		}
		if ran != nil {
			ran()
		}
		if s.now() == cut.from {
			s.restore(cut.to)
		}
		if s.due.Load() && s.tidy() != nil {
			return machine.Broken
		}
		atArmed := func() bool { return s.clock.Ticks >= target.ticks && s.armed[s.m.PC()] }
		switch {
		case oneStep || !s.now().before(goal) || atArmed() || s.m.Depth() < s.floor:
			return machine.Stepped
		case !first && ctx.Err() != nil:
			return machine.Yielded
		}
	}
}

// foreseen returns the checks' own words for an error about a name, which may suggest another.
// Other errors show values, and stay.
func (s *session) foreseen(fault *diag.Diagnostic) *diag.Diagnostic {
	if !fault.From(diag.Unassigned) && !fault.From(diag.UnknownFunction) {
		return fault
	}
	for _, d := range s.doc.Diagnostics() {
		if d.Span == fault.Span && d.Code == fault.Code {
			better := *d
			better.Severity = diag.Error
			better.Related = slices.Concat(d.Related, fault.Related) // the calls that led to it
			return &better
		}
	}
	return fault
}

func (s *session) tooManySteps() *diag.Diagnostic {
	if s.hasCalls() {
		return diag.StepLimitWithCalls.At(s.loopAround().Span, diag.TurnsAndCalls.With(int(s.env.MaxSteps)))
	}
	return diag.StepLimit.At(s.loopAround().Span, diag.LoopTurns.With(int(s.env.MaxSteps)))
}

func (s *session) stepLimit(ticks int64) int64 {
	if s.env.MaxSteps > 0 && s.env.MaxSteps < ticks {
		return s.env.MaxSteps + 1
	}
	return ticks
}

// tidy does what is due every period.
func (s *session) tidy() error {
	s.due.Store(false)
	s.measureStride()
	s.rememberIfDue()
	return s.io.Flush()
}
