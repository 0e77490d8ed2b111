package dap

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/pflag"

	"example.com/ipe/cmd/internal/dap/relay"
	"example.com/ipe/cmd/internal/version"
	"example.com/ipe/internal/diag"
)

// The exit statuses of a program, which are those of "ipe run", and of the adapter itself.
const (
	exitFault       = 1
	exitMisuse      = 2
	exitInterrupted = 130
)

// relayFlag makes the adapter the process that runs in the editor's terminal. It is not for users.
const relayFlag = "relay"

// Main runs the command and returns its exit status.
func Main(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	flags := pflag.NewFlagSet("ipe-dap", pflag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.Bool("stdio", true, "")
	showVersion, help := flags.Bool("version", false, ""), flags.BoolP("help", "h", false, "")
	tag, address := flags.String("lang", os.Getenv("IPE_LANG"), ""), flags.String(relayFlag, "", "")
	err := flags.Parse(args)
	messages, known := diag.ParseLang(*tag)
	fail := func(status int, err error) int {
		fmt.Fprintln(stderr, "ipe-dap:", diag.Localize(err, messages))
		return status
	}
	switch {
	case err != nil || flags.NArg() > 0:
		return fail(exitMisuse, badCall.With(args, usage))
	case flags.Changed("lang") && !known:
		return fail(exitMisuse, badChoice.With("--lang", diag.Excerpt(*tag), "es, en"))
	case *help:
		fmt.Fprintln(stdout, usage.In(messages))
		return 0
	case *showVersion:
		fmt.Fprintln(stdout, "ipe-dap", version.String())
		return 0
	case *address != "":
		status, err := relay.Run(*address, stdin, stdout, stderr)
		if err != nil {
			return fail(exitMisuse, noAdapter)
		}
		return status
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	// With the signal handled, an editor that has gone is an error of a write, and the adapter ends in order.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	self, _ := os.Executable() // without it there is only the debug console
	o := options{lang: messages, log: stderr, executable: self, confine: asGiven}
	if err := serve(ctx, stdin, stdout, o); err != nil {
		return fail(exitFault, brokenStream.With(err))
	}
	return 0
}

func asGiven(path string) string { return path }
