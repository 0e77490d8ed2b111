package console

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
)

func TestGoingBackRepeatsNothing(t *testing.T) {
	var out strings.Builder
	advised := 0
	c := New(run.Env{
		Output: &out, Input: run.Lines(strings.NewReader("x\n\n1,5 2\nuna línea\n")), History: run.MaxHistory,
		Retry: func(diag.Text) { advised++ },
	})
	start := c.State
	pass := func() string {
		c.Write("a")
		x, errX := c.ReadNumber()
		y, errY := c.ReadNumber()
		line, errLine := c.ReadLine()
		c.Write("b")
		return fmt.Sprint(x, y, line, errors.Join(errX, errY, errLine, c.Flush()), c.Random())
	}
	first := pass()
	c.State = start
	if second := pass(); second != first || !strings.HasPrefix(first, "1.5 2una línea<nil> ") || out.String() != "ab" || advised != 1 {
		t.Errorf("got %q then %q, output %q, %d pieces of advice", first, second, out.String(), advised)
	}
}

func TestCloseRestoresOnlyAStyledTerminal(t *testing.T) {
	const red = "\x1b[31m"
	for screen, want := range map[run.Screen]string{run.Stream: red + "a", run.Terminal: red + "a" + resetStyle, run.TextOnly: "a"} {
		var out strings.Builder
		c := New(run.Env{Output: &out, Screen: screen})
		c.Control(red)
		c.Write("a")
		if err := c.Close(); err != nil || out.String() != want {
			t.Errorf("screen %d got %q and %v, want %q", screen, out.String(), err, want)
		}
	}
}

func TestWithoutAHistoryNoInputIsKept(t *testing.T) {
	c := New(run.Env{Input: run.Lines(strings.NewReader(strings.Repeat("1\n", 1000)))})
	for range 1000 {
		if _, err := c.ReadNumber(); err != nil {
			t.Fatal(err)
		}
	}
	if c.Recorded() > 2*(perLine+1) {
		t.Errorf("%d bytes are kept", c.Recorded())
	}
}

// A transcript is a stream in both directions, which notes each use of it.
type transcript struct {
	pieces []string // of input, one for each read
	log    []string
}

func (s *transcript) Write(p []byte) (int, error) {
	s.log = append(s.log, string(p))
	return len(p), nil
}

func (s *transcript) Read(p []byte) (int, error) {
	n := copy(p, s.pieces[0])
	s.pieces, s.log = s.pieces[1:], append(s.log, "<")
	return n, nil
}

func TestOutputIsHandedOverOnlyBeforeWaiting(t *testing.T) {
	stream := &transcript{pieces: []string{"1\n2\n\n", "3\r", "\n4\r\n5", "\n"}}
	lines := run.NewLineReader(stream, source.Decoder{})
	c := New(run.Env{Output: stream, Input: lines.Next, InputReady: lines.Ready})
	for i, question := range []string{"a", "b", "c", "d", "e"} {
		c.Write(question)
		if x, err := c.ReadNumber(); x != float64(i+1) || err != nil {
			t.Fatalf("the answer to %s is %v, %v", question, x, err)
		}
	}
	if got, want := strings.Join(stream.log, " "), "a < bc < d < e <"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
