// Package external runs a program through an interpreter that is not ours.
//
// No shell is involved, so a file's name is never read as anything else. The interpreter is likely to be faulty: it
// may loop, flood, crash, ignore its input or start other processes. So each run has a group of processes of its own
// (a process group on Unix, a job object on Windows), which is ended whole, however the run ends.
package external

import (
	"context"
	"os/exec"
	"time"
)

// Limits bound one run. Both must be positive.
type Limits struct {
	Time   time.Duration
	Output int // in bytes, for each stream
}

// A Result is how a run went. Its texts are decoded, and their lines end in LF.
type Result struct {
	Stdout, Stderr string
	Status         int    // the exit status; not 0 if a signal ended it
	Signal         string // the name of that signal, or of the status of a crash on Windows, if it was not ours
	TimedOut       bool
	Flooded        bool
}

// Run runs the program in a file, with some input. The error, which is for users, says that the command could
// not be started; or it is the context's.
func (c *Command) Run(ctx context.Context, program, input string, limits Limits) (Result, error) {
	if err := ctx.Err(); err != nil {
		return Result{}, err
	}
	cmd, err := commandFor(c.path, c.arguments(program))
	if err != nil {
		return Result{}, err
	}
	pipes, err := connect(cmd)
	if err != nil {
		return Result{}, c.cannotStart(err)
	}
	defer pipes.close()
	processes, err := startGroup(cmd)
	if err != nil {
		return Result{}, c.cannotStart(err)
	}

	limited, stop := context.WithTimeout(ctx, limits.Time)
	defer stop()
	pipes.serve(input, limits.Output, stop)
	stopped := await(limited, cmd, processes)
	pipes.finish()

	r := Result{
		Stdout:  decode(pipes.stdout.data),
		Stderr:  decode(pipes.stderr.data),
		Flooded: pipes.stdout.flooded || pipes.stderr.flooded,
	}
	r.TimedOut = stopped && !r.Flooded && ctx.Err() == nil
	r.Status, r.Signal = outcome(cmd.ProcessState)
	if stopped {
		r.Signal = ""
	}
	return r, ctx.Err()
}

// await waits for the main process to exit, or for a context, and then ends all that is left of the group.
// It reports whether the context came first.
func await(ctx context.Context, cmd *exec.Cmd, processes group) (stopped bool) {
	exited := make(chan struct{})
	go func() {
		_ = cmd.Wait() // cmd.ProcessState says the same
		close(exited)
	}()
	select {
	case <-exited:
	case <-ctx.Done():
		stopped = true
	}
	processes.end()
	<-exited
	return stopped
}
