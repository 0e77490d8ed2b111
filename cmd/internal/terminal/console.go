package terminal

import (
	"context"
	"io"
	"os"

	"example.com/ipe/internal/run"
)

// A Console is the streams of a program that a person may be typing to. If the input is a terminal that
// can do it, lines are edited, and keys that come between reads wait unseen for the next one.
// Any other input is read as plain lines.
//
// One goroutine at a time may use it, except for GiveBack.
type Console struct {
	// Stdout and Stderr must get all that is written while the console is open.
	Stdout, Stderr io.Writer
	// Room knows whether the output has fitted.
	Room Room

	lines  run.Input // used if there is no editor
	device *device   // nil unless the input is a terminal
	editor *editor   // nil if lines are not edited
	shadow shadow
	// shared says that the output goes to another process, such as a pager, which may want the keyboard too.
	shared      bool
	closeScreen func()
	closed      bool
}

// Open takes over the streams until Close. The caller must be handling Ctrl-C already.
func Open(stdin io.Reader, stdout, stderr io.Writer) *Console {
	c := &Console{lines: run.Lines(stdin), shared: isPipe(stdout), closeScreen: func() {}}
	c.Stdout, c.Stderr = c.watch(stdout), c.watch(stderr)
	if !Is(stdin) {
		return c
	}
	c.lines = (&typedLines{from: stdin, moment: interruptLag}).next
	device, err := openDevice(stdin.(*os.File))
	if err != nil {
		return c
	}
	c.device = device
	screen := c.findScreen(stdout, stderr)
	if screen == nil {
		return c
	}
	c.editor = &editor{keys: keyboard{device: device}, field: field{screen: screen, shadow: &c.shadow}}
	c.shadow.resize(SizeOf(screen))
	if !c.shared {
		device.take()
	}
	return c
}

func isPipe(stream any) bool {
	f, ok := stream.(*os.File)
	if !ok {
		return false
	}
	info, err := f.Stat()
	return err == nil && info.Mode()&(os.ModeNamedPipe|os.ModeSocket) != 0
}

// findScreen returns where to show what is typed, or nil if that is best left to the terminal.
func (c *Console) findScreen(stdout, stderr io.Writer) *os.File {
	switch {
	case dumb():
		return nil
	case Is(stdout):
		return stdout.(*os.File)
	case Is(stderr):
		return stderr.(*os.File)
	}
	screen, err := os.OpenFile(ownTerminal, os.O_RDWR, 0)
	if err != nil {
		return nil
	}
	restore := Prepare(screen)
	c.closeScreen = func() {
		restore()
		screen.Close()
	}
	return screen
}

func (c *Console) watch(stream io.Writer) io.Writer {
	if !Is(stream) {
		return stream
	}
	return watched{c, stream}
}

// A watched is a stream that goes to the terminal.
type watched struct {
	console *Console
	stream  io.Writer
}

func (w watched) Write(p []byte) (int, error) {
	if len(p) == 0 {
		return 0, nil
	}
	c, size := w.console, SizeOf(w.stream)
	c.Room.Note(c.Room.Need(p), size)
	if c.editor != nil {
		c.editor.field.hide() // a half-typed line comes back at the next read
		c.shadow.resize(size)
		c.shadow.follow(p)
	}
	return w.stream.Write(p)
}

// ReadLine is a run.Input. A terminal can be read again after the end of its input.
func (c *Console) ReadLine(ctx context.Context, want run.Want) (string, error) {
	if c.editor == nil {
		return c.lines(ctx, want)
	}
	if c.shared {
		defer c.device.release()
	}
	if err := c.editor.edit(ctx); err != nil {
		return "", err
	}
	entered := c.editor.entered
	c.editor.entered = nil
	return entered.text, entered.err
}

// EditAhead lets the person type the line that the next ReadLine will return, until it is complete or the context ends.
func (c *Console) EditAhead(ctx context.Context) {
	if c.editor != nil {
		_ = c.editor.edit(ctx) // the error is the context's
	}
}

// Hint shows a note after what is being typed, until another replaces it. An empty one removes it.
func (c *Console) Hint(note string) {
	switch {
	case c.editor != nil:
		c.editor.hint = note
		c.editor.show()
	case note != "":
		_, _ = io.WriteString(c.Stderr, "["+note+"] ") // the program's own output will meet any fault
	}
}

// Remember adds a line to those that the arrows recall.
func (c *Console) Remember(text string) {
	if c.editor == nil {
		return
	}
	h := &c.editor.history
	if len(h.lines) == 0 || h.lines[len(h.lines)-1] != text {
		h.lines = append(h.lines, text)
	}
}

// Discard drops the hint, and all that has been typed and not read.
func (c *Console) Discard() {
	switch {
	case c.editor != nil:
		c.editor.discard()
	case c.device != nil:
		c.device.flush()
	}
}

// NeverSuspend keeps Ctrl-Z from suspending the process.
func (c *Console) NeverSuspend() {
	if c.device != nil {
		c.device.pinned.Store(true)
	}
}

// GiveBack restores the terminal's mode for good, even while another goroutine is stuck in a write.
func (c *Console) GiveBack() {
	if c.device != nil {
		c.device.giveBack()
	}
}

// Close leaves the terminal as it was. Keys that were never read are left for the shell.
func (c *Console) Close() {
	if c.closed {
		return
	}
	c.closed = true
	if c.editor != nil {
		c.editor.field.hide()
	}
	if c.device != nil {
		c.device.close()
	}
	c.closeScreen()
}
