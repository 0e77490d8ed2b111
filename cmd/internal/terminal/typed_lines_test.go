package terminal

import (
	"context"
	"errors"
	"io"
	"testing"
	"testing/synctest"
	"time"

	"example.com/ipe/internal/run"
)

// slowReads gives one text for each read, a second after it is asked. An empty one looks like the end.
type slowReads []string

func (r *slowReads) Read(p []byte) (int, error) {
	time.Sleep(time.Second)
	text := (*r)[0]
	*r = (*r)[1:]
	if text == "" {
		return 0, io.EOF
	}
	return copy(p, text), nil
}

func TestAnEmptyReadNearCtrlCIsNotTheEnd(t *testing.T) {
	const moment = 100 * time.Millisecond
	for name, test := range map[string]struct {
		ctrlC time.Duration // from the empty read
		want  []error       // before the next line
	}{
		"just after":  {moment / 2, []error{context.DeadlineExceeded}},
		"just before": {-moment / 2, []error{context.DeadlineExceeded}},
		"long after":  {2 * moment, []error{io.EOF}},
		"long before": {-2 * moment, []error{context.DeadlineExceeded, io.EOF}},
	} {
		synctest.Test(t, func(t *testing.T) {
			lines := typedLines{from: &slowReads{"", "sigue\r\n"}, moment: moment}
			ctx, cancel := context.WithTimeout(t.Context(), time.Second+test.ctrlC)
			defer cancel()
			for _, want := range test.want {
				if _, err := lines.next(ctx, run.WantText); !errors.Is(err, want) {
					t.Fatalf("%s: got %v, want %v", name, err, want)
				}
				ctx = t.Context()
			}
			if text, err := lines.next(ctx, run.WantText); text != "sigue" || err != nil {
				t.Errorf("%s: then got %q, %v", name, text, err)
			}
		})
	}
}
