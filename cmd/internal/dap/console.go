package dap

import (
	"context"
	"sync/atomic"

	"example.com/ipe/internal/run"
)

// A console is where a program reads and writes: the debug console or a terminal.
// It is used by whichever goroutine has the session.
type console interface {
	name() string // as in the launch argument
	kind() run.Screen
	typed() bool // its input comes from a person

	write(ctx context.Context, p []byte)
	// beforeRead says that the program is stopped just before a read. The note holds until it next moves.
	beforeRead(note string)
	// prompt says that the program has begun to wait for a line.
	prompt(run.Want)
	read(context.Context) (string, error)
	// advise says what was wrong with the last line.
	advise(text string)

	// restart leaves it ready for another run, after one that was aborted.
	restart()
	end(ending)
}

// An ending is how a program ended.
type ending struct {
	status  int
	report  func(color bool) string // of the run-time error, if there was one
	midLine bool                    // the output does not end in a line break
	aborted bool                    // the program had no chance to restore the style
}

// A screen joins one run to its console.
type screen struct {
	console
	ctx      context.Context // of the current or last motion
	onWait   func()          // may be nil
	muted    atomic.Bool     // the user has stopped the program
	prompted atomic.Bool     // the program waits for a line, and the user knows

	midLine bool
	closing bool // what is written now restores the style, and is no text
}

func (s *screen) Write(p []byte) (int, error) {
	if len(p) > 0 && !s.muted.Load() {
		if !s.closing {
			s.midLine = p[len(p)-1] != '\n'
		}
		s.write(s.ctx, p)
	}
	return len(p), nil
}

// moveOn takes back the note of beforeRead, where that can be done.
func (s *screen) moveOn() {
	if t, ok := s.console.(*terminal); ok {
		t.unhint()
	}
}

func (s *screen) readLine(ctx context.Context, want run.Want) (string, error) {
	if ctx.Err() != nil {
		return "", ctx.Err()
	}
	if !s.prompted.Swap(true) {
		s.prompt(want)
		if s.onWait != nil {
			s.onWait()
		}
	}
	line, err := s.read(ctx)
	s.prompted.Store(err != nil && ctx.Err() != nil)
	return line, err
}
