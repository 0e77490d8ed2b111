package session

import (
	"context"
	"errors"
	"math"
	"strings"
	"time"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
	"example.com/ipe/interp/internal/machine"
)

// The limits on what the user has typed: a line of the debug console, a watch or a condition.
const (
	commandTurns = 10_000_000 // loop turns, calls and returns
	commandTime  = 2 * time.Second
	graceTime    = 200 * time.Millisecond // once cancelled, so that a pause does not make a sound condition fail
	checkEvery   = 16                     // turns between two looks at the time
)

// prepare compiles an expression that changes nothing, on the variables that an instruction sees.
func (s *session) prepare(text string, pc int) (machine.Fragment, error) {
	read := s.doc.Fragment(text, lang.Expression)
	if read.Error != nil {
		return nil, read.Error
	}
	return s.m.Prepare(read.Executable, machine.Inspect, pc)
}

// runFragment runs one within the limits, and returns what it wrote.
func (s *session) runFragment(ctx context.Context, f machine.Fragment) (wrote string, err error) {
	clock, io := &machine.Clock{}, s.io.Scratch()
	var start time.Time
	status, fault := f.Run(clock, io, func() bool {
		if start.IsZero() {
			start = time.Now()
		}
		clock.Limit.Store(clock.Ticks + checkEvery)
		spent := time.Since(start)
		return clock.Ticks < commandTurns && spent < commandTime && (spent < graceTime || ctx.Err() == nil)
	})
	switch {
	case status == machine.Faulted && fault.From(diag.InputEnded):
		err = diag.DebugCallReads
	case status == machine.Faulted:
		err = fault
	case status == machine.Yielded:
		err = diag.DebugTooSlow
	}
	return io.Capture.Wrote.String(), err
}

// evaluate runs an expression where the machine is.
func (s *session) evaluate(ctx context.Context, text string) (f machine.Fragment, wrote string, err error) {
	f, err = s.prepare(text, s.m.PC())
	if err != nil {
		return nil, "", err
	}
	wrote, err = s.runFragment(ctx, f)
	return f, wrote, err
}

// value returns the value of an expression, and what its calls wrote.
func (s *session) value(ctx context.Context, text string) (result run.Variable, wrote string, err error) {
	f, wrote, err := s.evaluate(ctx, text)
	if err == nil {
		result, _ = f.Result()
	}
	return result, wrote, err
}

// atPlace calls a function with the path of a place, which has its indexes worked out.
func (s *session) atPlace(place string, use func(path string) error) error {
	if !strings.Contains(place, "[") {
		return use(strings.TrimSpace(place))
	}
	v, _, err := s.value(context.Background(), place)
	switch {
	case err == nil && v.Path == "":
		return diag.DebugNoPlace.With(diag.Excerpt(place))
	case err == nil:
		return use(v.Path)
	case use(place) == nil: // a machine may take an element that does not exist yet
		return nil
	}
	return err
}

// set is Inspector.Set where the machine is, with no cut.
func (s *session) set(place, text string) (result run.Variable, err error) {
	err = s.atPlace(place, func(path string) error {
		f, err := s.prepare(text, s.m.PC())
		if err != nil {
			return s.withQuotesHint(err, text)
		}
		_, err = s.runFragment(context.Background(), f)
		if err == nil {
			result, err = s.m.Set(path, f)
		}
		return err
	})
	return result, err
}

// execute is Inspector.Execute where the machine is, with no cut.
func (s *session) execute(ctx context.Context, text string) (result run.Variable, changed bool, err error) {
	read := s.doc.Fragment(text, lang.Statements)
	if read.Error != nil {
		if ended := s.doc.Fragment(text+"\n;", lang.Statements); ended.Error == nil {
			read = ended
		}
	}
	if read.Error != nil {
		// It is no statement. Unless it starts like one, its fault as an expression is the one to show.
		asValue := s.doc.Fragment(text, lang.Expression)
		startsLikeStatement := asValue.Error != nil && asValue.Error.Start <= read.Error.Start
		if startsLikeStatement {
			return result, false, read.Error
		}
		result, wrote, err := s.value(ctx, text)
		if err == nil && s.env.Log != nil && looksLikeAssignment(asValue.Executable) {
			s.env.Log(diag.DebugEqualCompares)
		}
		return afterOutput(wrote, result), false, err
	}
	f, err := s.m.Prepare(read.Executable, machine.Command, s.m.PC())
	if err != nil {
		return result, false, err
	}
	wrote, err := s.runFragment(ctx, f)
	switch {
	case errors.Is(err, diag.DebugTooSlow):
		err = diag.DebugTooLong
	case err == nil:
		result, _ = f.Result() // the call of a function is a statement too
	}
	return afterOutput(wrote, result), f.Changes(), err
}

// afterOutput puts what was written before a value, which may be missing.
func afterOutput(wrote string, v run.Variable) run.Variable {
	if wrote != "" && v.Value != "" && !strings.HasSuffix(wrote, "\n") {
		wrote += "\n"
	}
	v.Value = wrote + v.Value
	return v
}

func (s *session) Goto(site run.Site) error {
	if s.ended {
		return diag.DebugEnded
	}
	switch here, there := s.code.SubprogramAt(s.m.PC()), s.code.SubprogramAt(site.PC); {
	case here != there && here != nil:
		return diag.DebugJumpOut.With(here.Name)
	case here != there:
		return diag.DebugJumpIn.With(there.Name)
	}
	for _, c := range s.code.Constructs {
		entered := c.Holds(s.m.PC()) && s.site(s.m.PC()).PC != c.From
		landsInside := c.Holds(site.PC) && site.PC != c.From
		if c.Sealed && landsInside && !entered {
			return diag.DebugSealed.With(diag.Excerpt(s.doc.Source().Slice(c.Span)))
		}
	}
	from := s.now()
	s.m.Jump(site.PC)
	s.standing = standing{}
	s.cutHere(from)
	return nil
}

func (s *session) Enter(ctx context.Context, statements lang.Executable) run.Stop {
	f, err := s.m.Prepare(statements, machine.Interactive, s.m.PC())
	if err != nil {
		return run.Stop{Reason: run.Exited, Err: err}
	}
	clock := &machine.Clock{}
	defer s.begin(ctx, clock)()
	status, fault := f.Run(clock, s.io, func() bool {
		clock.Limit.Store(math.MaxInt64)
		return ctx.Err() == nil && s.io.Flush() == nil
	})
	switch err := s.io.Flush(); {
	case err != nil:
		return run.Stop{Reason: run.Exited, Err: err}
	case status == machine.Faulted:
		s.io.DropLine()
		return run.Stop{Reason: run.Failed, Fault: fault}
	case status != machine.Halted:
		return run.Stop{Reason: run.Interrupted}
	}
	return run.Stop{Reason: run.Arrived}
}
