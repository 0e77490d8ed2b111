package external

import (
	"bytes"
	"errors"
	"io"
	"os"
	"os/exec"
	"strings"
	"sync"
	"time"

	"example.com/ipe/cmd/internal/terminal"
	"example.com/ipe/internal/source"
)

// drainTime is how long the pipes may stay open once the group has ended. Only a process that has left the group,
// as a daemon does, makes a run wait that long.
const drainTime = 2 * time.Second

// pipes are the three streams of a run. Those of package exec would not do: Cmd.Wait waits for them too, so it would
// not tell when the main process has exited and left a child that holds them.
type pipes struct {
	stdin          *os.File
	stdout, stderr capture
	theirs         []*os.File     // the other ends
	readers        sync.WaitGroup // one for each capture, which is its alone until it ends
}

// A capture is what has been read from a stream.
type capture struct {
	file    *os.File
	data    []byte
	flooded bool
}

// connect gives a command its streams.
func connect(cmd *exec.Cmd) (*pipes, error) {
	inRead, inWrite, inErr := os.Pipe()
	outRead, outWrite, outErr := os.Pipe()
	errRead, errWrite, errErr := os.Pipe()
	p := &pipes{
		stdin: inWrite, stdout: capture{file: outRead}, stderr: capture{file: errRead},
		theirs: []*os.File{inRead, outWrite, errWrite},
	}
	if err := errors.Join(inErr, outErr, errErr); err != nil {
		p.close()
		return nil, err
	}
	cmd.Stdin, cmd.Stdout, cmd.Stderr = inRead, outWrite, errWrite
	return p, nil
}

// serve starts to feed and read a command that has started. It calls onFlood if a stream passes the limit.
func (p *pipes) serve(input string, limit int, onFlood func()) {
	closeAll(p.theirs...)
	go func() {
		_, _ = p.stdin.WriteString(input) // the interpreter need not read it
		p.stdin.Close()
	}()
	p.readers.Go(func() { p.stdout.read(limit, onFlood) })
	p.readers.Go(func() { p.stderr.read(limit, onFlood) })
}

func (c *capture) read(limit int, onFlood func()) {
	c.data, _ = io.ReadAll(io.LimitReader(c.file, int64(limit)+1)) // it fails only if finish gives up
	if len(c.data) > limit {
		c.data, c.flooded = c.data[:limit], true
		onFlood()
	}
}

// finish waits for the rest of the output.
func (p *pipes) finish() {
	giveUp := time.AfterFunc(drainTime, p.close)
	defer giveUp.Stop()
	p.readers.Wait()
}

// close interrupts whatever is reading or writing. It may be called again.
func (p *pipes) close() {
	closeAll(p.theirs...)
	closeAll(p.stdin, p.stdout.file, p.stderr.file)
}

func closeAll(files ...*os.File) {
	for _, f := range files {
		f.Close()
	}
}

// The first is what a C program on Windows makes of "\r\n".
var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// decode returns a stream as text, even if it has bytes that no text has.
func decode(data []byte) string {
	decoder := source.Decoder{CodePage: terminal.CodePage(), Piped: true}
	text, _, err := decoder.Decode(data)
	if err != nil {
		var lines strings.Builder
		for line := range bytes.Lines(data) {
			lines.WriteString(decoder.DecodeLine(line))
		}
		text = lines.String()
	}
	return lineEnds.Replace(text)
}
