package cli

import (
	"context"
	"os"

	"example.com/ipe/cmd/internal/load"
	"example.com/ipe/cmd/internal/terminal"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
)

// stdinDecoder returns how to read standard input where it is not Unicode.
func (a *app) stdinDecoder() source.Decoder {
	decoder := source.Decoder{CodePage: terminal.CodePage()}
	if f, ok := a.stdin.(*os.File); ok {
		info, err := f.Stat()
		decoder.Piped = err == nil && !info.Mode().IsRegular()
	}
	return decoder
}

// lines returns the lines of standard input, with its failures worded. Those that a person types come from the console.
// The second result is for run.Env.InputReady.
func (a *app) lines(console *terminal.Console) (input run.Input, ready func() bool) {
	next := console.ReadLine
	if !terminal.Is(a.stdin) {
		reader := run.NewLineReader(a.stdin, a.stdinDecoder())
		next, ready = reader.Next, reader.Ready
	}
	return func(ctx context.Context, want run.Want) (string, error) {
		line, err := next(ctx, want)
		if err != nil {
			return "", load.Cause(err)
		}
		return line, nil
	}, ready
}
