package session

import (
	"context"
	"math"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
	"example.com/ipe/interp/internal/machine"
)

// commandTurns is how many loop turns a line of the debug console may take.
const commandTurns = 10_000_000

// prepare compiles an expression that changes nothing.
func (s *session) prepare(text string) (machine.Fragment, error) {
	read := s.doc.Fragment(text, lang.Expression)
	if read.Error != nil {
		return nil, read.Error
	}
	return s.m.Prepare(read.Executable, machine.Inspect, s.m.PC())
}

// inspect runs what prepare compiled. An expression has no loop, so it always ends.
func (s *session) inspect(f machine.Fragment) error {
	status, fault := f.Run(&machine.Clock{}, s.io.Scratch(), func() bool { return true })
	if status == machine.Faulted {
		return fault
	}
	return nil
}

func (s *session) evaluate(text string) (machine.Fragment, error) {
	f, err := s.prepare(text)
	if err != nil {
		return nil, err
	}
	return f, s.inspect(f)
}

func (s *session) Evaluate(text string) (run.Variable, error) {
	f, err := s.evaluate(text)
	if err != nil {
		return run.Variable{}, err
	}
	result, _ := f.Result()
	return result, nil
}

func (s *session) Set(path, text string) (run.Variable, error) {
	if s.ended {
		return run.Variable{}, diag.DebugEnded
	}
	f, err := s.evaluate(text)
	if err != nil {
		return run.Variable{}, err
	}
	v, err := s.m.Set(path, f)
	if err == nil {
		s.cutHere(s.now())
	}
	return v, err
}

func (s *session) Execute(ctx context.Context, text string) (result run.Variable, changed bool, err error) {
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
		result, err = s.Evaluate(text)
		return result, false, err
	}
	f, err := s.m.Prepare(read.Executable, machine.Command, s.m.PC())
	if err != nil {
		return result, false, err
	}
	clock, io := &machine.Clock{}, s.io.Scratch()
	defer s.begin(ctx, clock)()
	status, fault := f.Run(clock, io, func() bool {
		clock.Limit.Store(commandTurns)
		return ctx.Err() == nil && clock.Ticks < commandTurns
	})
	if f.Changes() && !s.ended {
		s.cutHere(s.now())
	}
	result.Value = io.Capture.Wrote.String()
	switch status {
	case machine.Faulted:
		err = fault
	case machine.Yielded:
		err = diag.DebugTooLong
	}
	return result, f.Changes(), err
}

func (s *session) Goto(site run.Site) error {
	if s.ended {
		return diag.DebugEnded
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
	s.fresh, s.fault, s.change = false, nil, nil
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
