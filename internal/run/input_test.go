package run

import (
	"context"
	"errors"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/ipe/internal/source"
)

// A dribble gives a text in pieces of random sizes, and counts its reads.
type dribble struct {
	text   strings.Reader
	random *rand.Rand
	most   int
	reads  int
}

func (d *dribble) Read(p []byte) (int, error) {
	d.reads++
	return d.text.Read(p[:min(len(p), 1+d.random.IntN(d.most))])
}

func TestLinesDoNotDependOnHowTheyArrive(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, most := range []int{3, 1000, 2 * blockSize} {
		var text strings.Builder
		var lines []string
		for i := range 300 {
			length := random.IntN(8)
			if i%50 == 0 {
				length = random.IntN(3 * most)
			}
			lines = append(lines, strings.Repeat("ñ", length)+string(rune('a'+i%26)))
			text.WriteString(lines[i] + []string{"\n", "\r\n", "\r"}[random.IntN(3)])
		}
		unended := strings.Repeat("z", 2*most)
		lines = append(lines, unended)
		stream := &dribble{text: *strings.NewReader(text.String() + unended), random: random, most: most}
		reader := NewLineReader(stream, source.Decoder{})
		for i, want := range lines {
			ready, reads := reader.Ready(), stream.reads
			got, err := reader.Next(t.Context(), WantText)
			if got != want || err != nil || ready != (stream.reads == reads) {
				t.Fatalf("line %d is %.20q, %v; want %.20q. Ready: %v, reads: %d", i, got, err, want, ready, stream.reads-reads)
			}
		}
		if _, err := reader.Next(t.Context(), WantText); !errors.Is(err, io.EOF) {
			t.Errorf("after the last line: %v", err)
		}
	}
}

func TestALastLineOfAnyLengthNeedsNoEnd(t *testing.T) {
	for length := firstBlock; length <= 2*blockSize; length += firstBlock {
		want := strings.Repeat("a", length)
		if got, err := Lines(strings.NewReader(want))(t.Context(), WantText); got != want || err != nil {
			t.Fatalf("got %d bytes of %d, %v", len(got), length, err)
		}
	}
}

func TestAnInterruptedReadLosesNothing(t *testing.T) {
	from, to := io.Pipe()
	next := Lines(from)
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		_, _ = io.WriteString(to, "ho")
		cancel()
	}()
	if _, err := next(ctx, WantText); !errors.Is(err, context.Canceled) {
		t.Fatal(err)
	}
	go func() { _, _ = io.WriteString(to, "la\n") }()
	if got, err := next(t.Context(), WantText); got != "hola" || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}
