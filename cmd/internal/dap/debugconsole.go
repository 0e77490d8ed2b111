package dap

import (
	"context"
	"strings"
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
)

// A debugConsole is the editor's own: output goes as events, and input comes as evaluate requests.
type debugConsole struct {
	wire     *wire
	messages diag.Lang
	entered  chan string // what the user types; it is only taken while the program waits

	lines   []string // entered together with an earlier one
	partial string   // the start of a character whose rest has not been written yet
	midLine bool
}

func (*debugConsole) name() string     { return inDebugConsole }
func (*debugConsole) kind() run.Screen { return run.TextOnly }
func (*debugConsole) typed() bool      { return true }

func (c *debugConsole) write(ctx context.Context, p []byte) {
	text := c.partial + string(p)
	whole := len(text)
	for i := max(0, whole-utf8.UTFMax+1); i < whole; i++ {
		if !utf8.FullRuneInString(text[i:]) {
			whole = i
		}
	}
	c.partial = text[whole:]
	if whole > 0 {
		c.midLine = text[whole-1] != '\n'
		c.wire.output("stdout", text[:whole])
		c.wire.throttle(ctx)
	}
}

// note writes something that is not the program's, starting on a line of its own.
func (c *debugConsole) note(category, text string) {
	if c.midLine {
		text, c.midLine = "\n"+text, false
	}
	c.wire.output(category, text)
}

func (c *debugConsole) tell(text diag.Text) { c.note("console", text.In(c.messages)+"\n") }

func (c *debugConsole) beforeRead(note string) { c.note("console", note+"\n") }

func (c *debugConsole) prompt(want run.Want) {
	if len(c.lines) == 0 {
		c.tell(waitsFor[want])
	}
}

func (c *debugConsole) read(ctx context.Context) (string, error) {
	if len(c.lines) == 0 {
		select {
		case text := <-c.entered:
			c.lines = strings.Split(strings.TrimSuffix(strings.ReplaceAll(text, "\r\n", "\n"), "\n"), "\n")
		case <-ctx.Done():
			return "", ctx.Err()
		}
	}
	line := c.lines[0]
	c.lines = c.lines[1:]
	return line, nil
}

func (c *debugConsole) advise(text string) { c.note("console", text+"\n") }

func (c *debugConsole) restart() { c.tell(restarted) }

func (c *debugConsole) end(e ending) {
	switch {
	case e.report != nil:
		c.note("stderr", e.report(false))
		c.tell(endedBadly)
	case e.status == 0:
		c.tell(endedWell)
	default:
		c.tell(endedEarly)
	}
}
