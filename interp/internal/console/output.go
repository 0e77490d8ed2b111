// Package console is a running program's view of the world: its output, its input and its random numbers.
//
// A console can go back to an earlier State. From there the program gets the same
// input and the same random numbers again, and what it has already written is not written twice.
package console

import (
	"cmp"
	"context"
	"math/rand/v2"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
)

// flushAt is how much output is buffered.
const flushAt = 32 << 10

// A Console belongs to one goroutine.
type Console struct {
	State
	// Context interrupts a read that is waiting.
	Context context.Context
	// Capture, if set, also gets what is read and written.
	Capture *Capture

	env    run.Env
	buf    []byte
	shown  int64 // how many bytes of the program's output have gone to buf
	styled bool  // the terminal's style may not be the normal one
	err    error // of the first write that failed

	tape      []string // the lines read, if there is a history, and otherwise only the last
	tapeStart int      // the number of the first of them
	tapeBytes int
	warned    bool             // the person has been told that the last of them is wrong
	failure   *diag.Diagnostic // of the read after the last of them
}

// State is how far a program has got with its console.
type State struct {
	written int64
	line    int // the number of the next line of input
	rest    int // how much of the line before it is still unread, with its line end
	random  rand.PCG
}

// A Capture collects one statement's input and output for a trace.
type Capture struct {
	Read  []string
	Wrote strings.Builder
}

// mostCaptured bounds what a Capture keeps of the output.
const mostCaptured = 16 << 10

// New returns a console at the start of a run.
func New(env run.Env) *Console {
	c := &Console{env: env, Context: context.Background()}
	c.random.Seed(env.Seed, 0x49_50_45)
	return c
}

// Scratch returns a console with no input, for code that is not the program's.
// Its output is only captured, and its random numbers are those that come next.
func (c *Console) Scratch() *Console {
	return &Console{State: State{random: c.random}, Context: c.Context, Capture: &Capture{}}
}

// Interactive reports whether writes are shown as in interactive mode.
func (c *Console) Interactive() bool { return c.env.Interactive }

// Random returns a number from 0 up to 1.
func (c *Console) Random() float64 { return float64(c.random.Uint64()>>11) / (1 << 53) }

// Write writes text, and does not keep it. It returns false if the output is broken, which ends the program.
func (c *Console) Write(text string) bool {
	if c.Capture != nil {
		c.Capture.Wrote.WriteString(text[:max(0, min(len(text), mostCaptured-c.Capture.Wrote.Len()))])
	}
	return c.emit(text)
}

// Retract takes back the last text written, for an instruction that is left undone and will write it again.
// It is not shown twice.
func (c *Console) Retract(text string) { c.written -= int64(len(text)) }

// Control writes a screen-control code, as Write does text.
func (c *Console) Control(code string) bool {
	if c.env.Screen == run.TextOnly {
		return true
	}
	if strings.HasSuffix(code, "m") && c.written >= c.shown {
		c.styled = code != resetStyle
	}
	return c.emit(code)
}

const resetStyle = "\x1b[0m"

func (c *Console) emit(text string) bool {
	if most := c.env.MaxOutput; most > 0 && c.written+int64(len(text)) >= most {
		return c.overflow(text)
	}
	c.written += int64(len(text))
	if c.written <= c.shown {
		return true
	}
	text, c.shown = text[int64(len(text))-(c.written-c.shown):], c.written
	for len(c.buf)+len(text) > flushAt && c.err == nil {
		n := flushAt - len(c.buf)
		c.buf, text = append(c.buf, text[:n]...), text[n:]
		_ = c.Flush() // kept in c.err
	}
	switch {
	case c.err != nil:
		return false
	case len(text) == 1: // a line end, a space or an asterisk, not worth the call of a copy
		c.buf = append(c.buf, text[0])
	default:
		c.buf = append(c.buf, text...)
	}
	return true
}

// overflow writes a text as far as the limit, and breaks the output.
func (c *Console) overflow(text string) bool {
	if c.err == nil {
		c.buf = append(c.buf, text[:c.env.MaxOutput-c.written]...)
		c.err = cmp.Or(c.Flush(), run.ErrOutputFull)
	}
	return false
}

// Flush hands over the buffered output, and returns the error of any write so far.
func (c *Console) Flush() error {
	if len(c.buf) > 0 && c.err == nil && c.env.Output != nil {
		_, c.err = c.env.Output.Write(c.buf)
	}
	c.buf = c.buf[:0]
	return c.err
}

// Diverge says that from here the program will not do what it did before, so that
// its output is new, and a read that failed may be tried again.
func (c *Console) Diverge() { c.shown, c.failure = c.written, nil }

// Close flushes the output, and restores a terminal's style.
func (c *Console) Close() error {
	if c.styled && c.env.Screen == run.Terminal {
		c.buf, c.styled = append(c.buf, resetStyle...), false
	}
	return c.Flush()
}
