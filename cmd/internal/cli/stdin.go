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
func (a *app) lines(console *terminal.Console) run.Input {
	next := console.ReadLine
	if !terminal.Is(a.stdin) {
		next = run.DecodedLines(a.stdin, a.stdinDecoder())
	}
	return func(ctx context.Context, want run.Want) (string, error) {
		line, err := next(ctx, want)
		return line, load.Cause(err)
	}
}
