package terminal

import (
	"context"
	"errors"
	"io"
	"time"

	"example.com/ipe/internal/run"
)

// typedLines reads from a terminal that edits its own lines, and can go on after the end of its input.
//
// On Windows, Ctrl-C makes such a read return nothing, just as the end of the input does, and its signal
// comes apart, a moment sooner or later. So an end counts only if no interruption is that near.
type typedLines struct {
	from        io.Reader
	moment      time.Duration
	lines       run.Input // nil after an error, which it would repeat
	interrupted time.Time
}

// next is a run.Input.
func (t *typedLines) next(ctx context.Context, want run.Want) (string, error) {
	if t.lines == nil {
		t.lines = run.Lines(t.from)
	}
	text, err := t.lines(ctx, want)
	switch {
	case err == nil:
		return text, nil
	case errors.Is(err, ctx.Err()):
		t.interrupted = time.Now()
		return "", err
	}
	t.lines = nil
	switch {
	case !errors.Is(err, io.EOF):
		return "", err
	case time.Since(t.interrupted) < t.moment:
		t.interrupted = time.Time{}
		return t.next(ctx, want)
	}
	select {
	case <-ctx.Done():
		return "", ctx.Err()
	case <-time.After(t.moment):
		return "", io.EOF
	}
}
