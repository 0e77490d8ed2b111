package cli

import (
	"context"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"example.com/ipe/cmd/internal/terminal"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
)

// runFlags are the flags of the commands that run a program.
type runFlags struct {
	seed     int64
	maxSteps uint64
}

func (a *app) addRunFlags(cmd *cobra.Command, f *runFlags) {
	cmd.Flags().Int64Var(&f.seed, "seed", 0, a.say(
		"repite los números al azar de la semilla `N`",
		"repeat the random numbers of the seed `N`"))
	cmd.Flags().Uint64Var(&f.maxSteps, "max-steps", 0, a.say(
		"da error tras `N` vueltas de bucle, llamadas y retornos",
		"fail after `N` loop turns, calls and returns"))
}

// env returns the environment of a run on a console.
func (a *app) env(cmd *cobra.Command, f runFlags, console *terminal.Console) run.Env {
	env := run.Env{Output: console.Stdout, Seed: rand.Uint64(), MaxSteps: int64(min(f.maxSteps, math.MaxInt64-1))}
	env.Input, env.InputReady = a.lines(console)
	if cmd.Flags().Changed("seed") {
		env.Seed = uint64(f.seed)
	}
	if terminal.Is(a.stdout) {
		env.Screen = run.Terminal
	}
	if terminal.Is(a.stdin) {
		env.Retry = func(advice diag.Text) { fmt.Fprint(console.Stderr, advice.In(a.lang), " ") }
	}
	return env
}

// openConsole returns the command's streams for one run, and a context that Ctrl-C cancels.
// A second Ctrl-C ends the process, even if its output is stuck.
func (a *app) openConsole() (ctx context.Context, console *terminal.Console, done func()) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	console = terminal.Open(a.stdin, a.stdout, a.stderr)
	context.AfterFunc(ctx, func() {
		console.GiveBack()
		stop()
	})
	return ctx, console, func() {
		console.Close()
		stop()
	}
}

// tellShortage says so if the terminal was too small. It is for the end of a run, when nothing will wipe it.
func (a *app) tellShortage(console *terminal.Console) {
	if advice, lacking := console.Room.Shortage(); lacking {
		a.complain(advice)
	}
}

func (a *app) runCommand() *cobra.Command {
	var flags runFlags
	cmd := &cobra.Command{
		Use:   a.say("run ARCHIVO", "run FILE"),
		Short: a.say("Ejecuta un programa", "Run a program"),
		Args:  grammarOrFile,
		RunE: func(cmd *cobra.Command, args []string) error {
			return withFile(args, func(path string) error { return a.run(cmd, path, flags) })
		},
	}
	a.addRunFlags(cmd, &flags)
	return cmd
}

func (a *app) run(cmd *cobra.Command, path string, flags runFlags) error {
	program, err := a.compile(path)
	if err != nil {
		return err
	}
	// With the signal handled, a closed pipe is an error of the write, and the run can end in order.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	ctx, console, done := a.openConsole()
	defer done()
	env, out := a.env(cmd, flags, console), &lineWatcher{Writer: console.Stdout}
	env.Output = out
	session := program.Start(env)
	end := session.Resume(ctx, run.Continue)
	midLine := out.midLine
	if err := session.Close(); err != nil {
		return outputError(err)
	}
	console.Close()
	textFollows := env.Screen == run.Terminal || end.Fault != nil
	if midLine && textFollows && terminal.Is(a.stderr) {
		fmt.Fprintln(a.stderr) // so that neither an error nor the shell's prompt runs into the output
	}
	a.tellShortage(console)
	switch {
	case end.Fault != nil:
		a.show(a.stderr, program.Document().Source(), end.Fault)
		return exitFault
	case end.Reason == run.Interrupted:
		return exitInterrupted
	}
	return nil
}

// A lineWatcher knows whether what was written ends in the middle of a line.
type lineWatcher struct {
	io.Writer
	midLine bool
}

func (w *lineWatcher) Write(p []byte) (int, error) {
	if len(p) > 0 {
		w.midLine = p[len(p)-1] != '\n'
	}
	return w.Writer.Write(p)
}
