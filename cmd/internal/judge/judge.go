// Package judge runs programs on their cases, and says how each went.
//
// A case runs in a session of its own, with the same seed, so its result does not depend on the others or on
// how many run at once. When an output is wrong, the case runs again with the output limited to what was
// right, and so stops at the statement that wrote the difference.
package judge

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"example.com/ipe/analysis"
	"example.com/ipe/cmd/internal/external"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
	"example.com/ipe/interp"
)

// Options say how to run and to judge.
type Options struct {
	Match    Match
	Seed     uint64
	Time     time.Duration // for each run
	MaxSteps int64
	Record   bool              // write the expected outputs that are missing
	With     *external.Command // if not nil, the interpreter to use instead of ours
}

// A Program is one to judge. Run fills in the fields after Cases.
type Program struct {
	Path  string
	File  *analysis.File // nil if it could not be read
	Err   error          // why it, or its folder of cases, could not be read
	Cases []Case

	Results []Result // by case
	// Reached and Unreached are the lines with statements, from 1. They are only known for our own interpreter.
	Reached, Unreached []int

	compiled run.Program
	blocking *diag.Diagnostic // the first error that stops it from starting
	mutex    sync.Mutex       // for sites
	sites    []bool           // those that some case has reached
}

// Source returns the program's text, or nil.
func (p *Program) Source() *source.File {
	if p.File == nil {
		return nil
	}
	return lang.Of(p.File).Source()
}

// Passed returns how many of its cases passed.
func (p *Program) Passed() (n int) {
	for _, r := range p.Results {
		if r.Cause == None {
			n++
		}
	}
	return n
}

// A Cause is why a case failed.
type Cause string

// The causes. They appear in JSON.
const (
	None       Cause = ""
	Different  Cause = "different"   // the output is not the expected one
	Syntax     Cause = "syntax"      // the program cannot start
	Runtime    Cause = "runtime"     // it failed, or the other interpreter ended with an error
	Timeout    Cause = "timeout"     // it did not end
	Flood      Cause = "flood"       // it wrote too much
	NoExpected Cause = "no-expected" // there is nothing to compare its output with
	Unreadable Cause = "unreadable"  // a file could not be read or written
)

// A Result is how one case went.
type Result struct {
	Case
	Cause    Cause
	Message  diag.Text // the cause, in words
	Recorded bool      // its expected output has just been written
	Took     time.Duration

	// The rest is only kept for a failure, and the texts are cut at mostKept.
	Input, Expected, Actual string
	Errors                  string // what the other interpreter wrote on its standard error
	Difference              *Difference
	Fault                   *diag.Diagnostic // the program's error
	Place                   source.Span      // that error, the loop that did not end, or the statement that wrote; or empty
}

// mostKept is how many bytes of an input or an output a Result keeps.
const mostKept = 64 << 10

// Run judges some programs on all cores, and tells progress how many cases are done, one call at a time.
// Its error is the context's, or says that the other interpreter could not be started.
func Run(ctx context.Context, programs []*Program, o Options, progress func(done, total int)) error {
	var trials []trial
	for _, p := range programs {
		p.compile()
		p.Results = make([]Result, len(p.Cases))
		for i, c := range p.Cases {
			p.Results[i].Case = c
			trials = append(trials, trial{Options: o, program: p, Result: &p.Results[i]})
		}
	}
	err := Each(ctx, len(trials), progress, func(ctx context.Context, i int) error { return trials[i].judge(ctx) })
	for _, p := range programs {
		if p.compiled != nil && o.With == nil && len(p.Cases) > 0 {
			p.findLines()
		}
	}
	return err
}

// Each does some numbered jobs on all cores, until one fails or the context ends.
func Each(ctx context.Context, jobs int, progress func(done, total int), do func(context.Context, int) error) error {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	var next atomic.Int64
	var workers sync.WaitGroup
	var telling sync.Mutex // for done and progress
	done := 0
	for range min(runtime.GOMAXPROCS(0), jobs) {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < jobs && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				if err := do(ctx, i); err != nil {
					stop(err)
					return
				}
				telling.Lock()
				done++
				progress(done, jobs)
				telling.Unlock()
			}
		})
	}
	workers.Wait()
	return context.Cause(ctx)
}

func (p *Program) compile() {
	if p.File == nil || len(p.Cases) == 0 {
		return
	}
	compiled, err := interp.Compile(p.File)
	if err != nil {
		_, errs := lang.Of(p.File).Executable()
		p.blocking = errs[0]
		return
	}
	p.compiled = run.Of(compiled)
	p.sites = make([]bool, len(p.compiled.Code().Sites))
}
