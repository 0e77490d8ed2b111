package interp

import (
	"context"

	"example.com/ipe/internal/run"
)

// A Debugger is a run that stops and goes on, forwards and backwards. One goroutine uses it at a time.
//
// Each way to move returns the line, from 1, of the statement that is next to run, or 0
// if the program has ended. Its error is as for Program.Run; after an *Error, the
// variables are as they were and it is still possible to step back.
type Debugger struct {
	program *Program
	session run.Session
}

// Debug returns a debugger that has run nothing yet, with a breakpoint on
// each of some lines. One on a line with no statement moves to the next,
// and one on the header of a subprogram stops at each call.
func (p *Program) Debug(o Options, lines ...int) *Debugger {
	env, compiled := o.env(), run.Of(p)
	env.History = run.MaxHistory
	d := &Debugger{p, compiled.Start(env)}
	var breakpoints []run.Breakpoint
	for _, line := range lines {
		if site, ok := compiled.Code().LocateBreakpoint(compiled.Document().Source().LineSpan(line - 1)); ok {
			breakpoints = append(breakpoints, run.Breakpoint{ID: line, Site: site})
		}
	}
	d.session.SetBreakpoints(breakpoints) // only a condition can be refused
	return d
}

// Continue runs to the next breakpoint.
func (d *Debugger) Continue(ctx context.Context) (line int, err error) {
	return d.move(ctx, run.Continue)
}

// Step goes to the next statement, which at the start is the first. It enters calls.
func (d *Debugger) Step(ctx context.Context) (line int, err error) { return d.move(ctx, run.Step) }

// StepBack undoes one statement. Going forward again reads and writes nothing twice.
func (d *Debugger) StepBack(ctx context.Context) (line int, err error) {
	return d.move(ctx, run.StepBack)
}

func (d *Debugger) move(ctx context.Context, motion run.Motion) (line int, err error) {
	stop := d.session.Resume(ctx, motion)
	if stop.Reason != run.Exited {
		line = run.Of(d.program).Document().Source().Line(d.session.Where().Start) + 1
	}
	return line, d.program.errorOf(ctx, stop)
}

// Evaluate returns the value of an expression as a literal. It refuses one that would change a variable.
func (d *Debugger) Evaluate(expression string) (string, error) {
	v, err := d.session.Evaluate(expression)
	return v.Value, err
}
