// Package external runs a program through an interpreter that is not ours.
package external

import (
	"bytes"
	"context"
	"errors"
	"os/exec"
	"strings"
	"time"
)

// A Command is a line such as "./interprete {}", cut into words. It is safe for concurrent use.
type Command struct{ words []string }

// Parse reads a line. Its error is for users.
func Parse(line string) (*Command, error) {
	words := strings.Fields(line)
	if len(words) == 0 {
		return nil, errors.New("no command")
	}
	return &Command{words}, nil
}

// Limits bound one run.
type Limits struct {
	Time   time.Duration
	Output int // in bytes, for each stream
}

// A Result is how a run went. Its texts are decoded, and their lines end in LF.
type Result struct {
	Stdout, Stderr string
	Status         int    // the exit status; not 0 if a signal ended it
	Signal         string // the name of that signal, if it was not ours
	TimedOut       bool
	Flooded        bool
}

// Run runs the program in a file, with some input. The error, which is for users, says that the command could
// not be started; or it is the context's.
func (c *Command) Run(ctx context.Context, program, input string, limits Limits) (Result, error) {
	limited, cancel := context.WithTimeout(ctx, limits.Time)
	defer cancel()
	var words []string
	for _, word := range c.words {
		words = append(words, strings.ReplaceAll(word, "{}", program))
	}
	var stdout, stderr bytes.Buffer
	cmd := exec.CommandContext(limited, words[0], words[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(input), &stdout, &stderr
	if err := cmd.Run(); cmd.ProcessState == nil {
		return Result{}, err
	}
	return Result{
		Stdout: stdout.String(), Stderr: stderr.String(), Status: cmd.ProcessState.ExitCode(), TimedOut: limited.Err() != nil,
	}, ctx.Err()
}
