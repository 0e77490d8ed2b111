package dap

import (
	"context"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
)

// mostTranscribed is how many bytes of input and output a transcript holds.
const mostTranscribed = 1 << 20

// A transcript is what one run read and wrote, from which an editor can make a test case. A session asks for no
// line twice and writes nothing twice, so going back adds nothing to it. It belongs to whoever has the session.
type transcript struct {
	seed   uint64
	lines  []string
	output strings.Builder
	size   int
}

// A transcriptBody is the event ipe/transcript. It has texts only if the outcome is "complete".
type transcriptBody struct {
	Program string `json:"program"`
	Outcome string `json:"outcome"`
	Input   string `json:"input"`
	Output  string `json:"output"`
	Seed    string `json:"seed"` // as --seed takes it; JavaScript would round a number
}

// listen returns an environment like env, whose input and output are also noted.
func (t *transcript) listen(env run.Env) run.Env {
	t.seed = env.Seed
	input, retry := env.Input, env.Retry
	env.Output = io.MultiWriter(env.Output, t)
	env.Input = func(ctx context.Context, want run.Want) (string, error) {
		line, err := input(ctx, want)
		if err == nil && t.fits(len(line)+1) {
			t.lines = append(t.lines, line)
		}
		return line, err
	}
	if retry != nil {
		env.Retry = func(advice diag.Text) {
			t.dropRejected(advice)
			retry(advice)
		}
	}
	return env
}

// fits counts some more bytes, and reports whether there is room for them.
func (t *transcript) fits(n int) bool {
	t.size = min(t.size+n, mostTranscribed+1)
	return t.size <= mostTranscribed
}

func (t *transcript) Write(p []byte) (int, error) {
	if t.fits(len(p)) {
		t.output.Write(p)
	}
	return len(p), nil
}

// dropRejected cuts the last line at the word that some advice quotes. The program has taken the words before it.
func (t *transcript) dropRejected(advice diag.Text) {
	if len(t.lines) == 0 {
		return
	}
	last, said := len(t.lines)-1, advice.In(diag.Spanish)
	words := strings.FieldsFunc(norm.NFC.String(t.lines[last]), unicode.IsSpace)
	rejected := slices.IndexFunc(words, func(word string) bool {
		return strings.Contains(said, "«"+diag.Excerpt(word)+"»")
	})
	t.lines = t.lines[:last]
	if rejected > 0 {
		t.lines = append(t.lines, strings.Join(words[:rejected], " "))
	}
}

// sendTranscript tells the client what a program that has ended read and wrote, or why that is no test case.
func (s *server) sendTranscript(status int) {
	d := s.debuggee
	if !d.TranscriptEvents {
		return
	}
	t := &d.transcript
	body := transcriptBody{Program: d.path, Seed: strconv.FormatInt(int64(t.seed), 10)}
	switch {
	case status == exitFault:
		body.Outcome = "failed"
	case status != 0:
		body.Outcome = "stopped"
	case d.altered:
		body.Outcome = "altered"
	case t.size > mostTranscribed:
		body.Outcome = "tooLong"
	default:
		body.Outcome, body.Output = "complete", t.output.String()
		if len(t.lines) > 0 {
			body.Input = strings.Join(t.lines, "\n") + "\n"
		}
	}
	s.wire.event("ipe/transcript", body)
}
