// Package interp compiles and runs the programs that package analysis reads.
//
// A run is handed its streams, its random seed and its limits. The package has no
// global state, and one Program may run many times at once.
package interp

import (
	"context"
	"fmt"
	"io"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/stackcode"
	"example.com/ipe/internal/tree"
	"example.com/ipe/interp/internal/machine"
	"example.com/ipe/interp/internal/session"
	"example.com/ipe/interp/internal/stack"
	"example.com/ipe/interp/internal/vm"
)

// A Program is compiled code. It is immutable.
type Program struct {
	handle
	file *analysis.File
}

type handle = run.Handle

// Compile compiles a file. If that has errors which stop it from starting, such as
// syntax errors, the first is returned as an *Error. Any other stops a run that reaches it.
func Compile(file *analysis.File) (*Program, error) {
	doc := lang.Of(file)
	executable, errs := doc.Executable()
	if len(errs) > 0 {
		return nil, newError(file, errs[0])
	}
	return &Program{run.Hold(session.NewProgram(doc, compile(executable))), file}, nil
}

// compile picks the machine for an executable.
func compile(executable lang.Executable) machine.Program {
	switch x := executable.(type) {
	case *tree.Checked:
		return vm.Compile(x)
	case *stackcode.Program:
		return stack.Load(x)
	}
	panic(fmt.Sprintf("interp: no machine runs a %T", executable))
}

// Options are all that a run takes from outside. The zero value has no input and discards the output.
type Options struct {
	Input  io.Reader
	Output io.Writer
	// Seed chooses the random numbers. Equal seeds give equal runs.
	Seed uint64
	// MaxSteps is the most loop turns, calls and returns that the program may take. Zero means no limit.
	MaxSteps int64
}

func (o Options) env() run.Env {
	env := run.Env{Output: o.Output, Seed: o.Seed, MaxSteps: o.MaxSteps}
	if o.Input != nil {
		lines := run.NewLineReader(o.Input, source.Decoder{})
		env.Input, env.InputReady = lines.Next, lines.Ready
	}
	return env
}

// Run runs the program to its end. It returns an *Error if the program fails, the
// context's error if that is cancelled first, and the writer's if the output breaks.
func (p *Program) Run(ctx context.Context, o Options) error {
	return p.errorOf(ctx, run.Of(p).Start(o.env()).Resume(ctx, run.Continue))
}

func (p *Program) errorOf(ctx context.Context, stop run.Stop) error {
	switch {
	case stop.Fault != nil:
		return newError(p.file, stop.Fault)
	case stop.Reason == run.Interrupted:
		return ctx.Err()
	}
	return stop.Err
}

// An Error is a fault in a program, with its place. Its message is in the language that the file was analysed with.
type Error struct{ analysis.Diagnostic }

func newError(file *analysis.File, d *diag.Diagnostic) *Error {
	return &Error{analysis.Diagnostic(lang.ReportOf(file, d))}
}

func (e *Error) Error() string {
	return fmt.Sprintf("%s:%d:%d: %s", e.File, e.Line, e.Column, e.Message)
}
