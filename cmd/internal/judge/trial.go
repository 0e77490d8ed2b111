package judge

import (
	"cmp"
	"context"
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"example.com/ipe/cmd/internal/external"
	"example.com/ipe/cmd/internal/load"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
)

// A trial is one case of one program.
type trial struct {
	Options
	*Result
	program *Program
}

// leastFlood is how many bytes any program may write. One whose expected output is long may write twice that.
const leastFlood = 4 << 20

// judge fills in the result. Its error ends all the trials.
func (t trial) judge(ctx context.Context) (err error) {
	began := time.Now()
	defer func() {
		t.Took = time.Since(began)
		t.keepOnlyWhatExplains()
	}()
	if !t.prepare(ctx) {
		return ctx.Err()
	}
	if t.With != nil {
		err = t.runTheirs(ctx)
	} else {
		t.Actual = t.runOurs(ctx)
	}
	switch {
	case err != nil || ctx.Err() != nil || t.Cause != None:
	case t.OutPath == "" && t.Record && t.InPath != "":
		t.record()
	case t.OutPath == "" && t.With == nil:
		t.fail(NoExpected, lacksExpected.With(t.Name+".out"))
	default:
		t.compare(ctx)
	}
	return cmp.Or(err, ctx.Err())
}

func (t trial) fail(cause Cause, message diag.Text) { t.Cause, t.Message = cause, message }

func textOf(err error) diag.Text {
	return diag.T(diag.Localize(err, diag.Spanish), diag.Localize(err, diag.English))
}

// prepare gets the input and the expected output, and reports whether it could.
func (t trial) prepare(ctx context.Context) bool {
	err := t.program.Err
	if err == nil {
		t.Input, err = readText(t.InPath)
	}
	if err == nil {
		t.Expected, err = readText(t.OutPath)
	}
	if err != nil {
		t.fail(Unreadable, textOf(err))
		return false
	}
	willRecord := t.Record && t.InPath != ""
	if t.With == nil || t.OutPath != "" || willRecord {
		return true
	}
	t.Expected = t.runOurs(ctx)
	if t.Cause != None {
		t.fail(NoExpected, noReference.Then(t.Message))
	}
	return t.Cause == None
}

func (t trial) mostOutput() int { return max(leastFlood, 2*len(t.Expected)) }

func (t trial) start(output io.Writer, mostOutput int) run.Session {
	return t.program.compiled.Start(run.Env{
		Input: run.Lines(strings.NewReader(t.Input)), Output: output,
		Seed: t.Seed, MaxSteps: t.MaxSteps, MaxOutput: int64(mostOutput),
	})
}

// runOurs runs the program in our interpreter, notes any failure, and returns the output.
func (t trial) runOurs(ctx context.Context) string {
	if fault := t.program.blocking; fault != nil {
		t.Fault, t.Place = fault, fault.Span
		t.fail(Syntax, fault.Text())
		return ""
	}
	ctx, cancel := context.WithTimeout(ctx, t.Time)
	defer cancel()
	var output strings.Builder
	session := t.start(&output, t.mostOutput())
	switch stop := t.program.cover(ctx, session); {
	case stop.Fault != nil:
		t.Fault, t.Place = stop.Fault, stop.Fault.Span
		t.fail(Runtime, stop.Fault.Text())
		if stop.Fault.Code == diag.StepLimit.Code {
			t.Cause = Timeout
		}
	case stop.Err != nil:
		t.Place = t.loopAt(session)
		t.fail(Flood, floods.With(t.mostOutput()>>20))
	case stop.Reason == run.Interrupted:
		t.Place = t.loopAt(session)
		t.fail(Timeout, endless.With(t.Time))
	}
	return output.String()
}

// loopAt returns the header of the innermost loop that a session is in, or else its statement.
func (t trial) loopAt(session run.Session) source.Span {
	for _, c := range slices.Backward(t.program.compiled.Code().Constructs) {
		if c.Loop && c.Holds(session.PC()) {
			return c.Span
		}
	}
	return session.Where()
}

// runTheirs runs the program in the other interpreter, and notes any failure.
func (t trial) runTheirs(ctx context.Context) error {
	r, err := t.With.Run(ctx, t.program.Path, t.Input, external.Limits{Time: t.Time, Output: t.mostOutput()})
	t.Actual, t.Errors = r.Stdout, r.Stderr
	switch {
	case err != nil:
	case r.Flooded:
		t.fail(Flood, floods.With(t.mostOutput()>>20))
	case r.TimedOut:
		t.fail(Timeout, hangs.With(t.Time))
	case r.Signal != "":
		t.fail(Runtime, crashes.With(r.Signal))
	case r.Status != 0:
		t.fail(Runtime, exitsWith.With(r.Status))
	}
	return err
}

func (t trial) record() {
	path := filepath.Join(filepath.Dir(t.InPath), t.Name+".out")
	if err := load.Create(path, []byte(t.Actual)); err != nil {
		t.fail(Unreadable, textOf(err))
		return
	}
	t.OutPath, t.Recorded = path, true
}

func (t trial) compare(ctx context.Context) {
	d := t.Match.Compare(t.Expected, t.Actual)
	if d == nil {
		return
	}
	t.Difference = d
	t.fail(Different, d.describe())
	typedOut := withoutAnswers(t.Expected, t.Input)
	isFromScreen := typedOut != t.Expected && Text.Compare(typedOut, t.Actual) == nil
	switch {
	case isFromScreen:
		t.Message = t.Message.Then(hasAnswers.With(filepath.Base(t.OutPath)))
		return // no statement is to blame
	case t.Match == Text && Numbers.Compare(t.Expected, t.Actual) == nil:
		t.Message = t.Message.Then(sameNumbers)
	case t.Match == Numbers && d.Line > 0:
		t.Message = t.Message.Then(hasNoNumbers)
	}
	if t.With == nil && d.offset >= 0 {
		t.Place = t.writerOf(ctx, d.offset)
	}
}

// withoutAnswers returns what a screen shows without the lines that were typed. If it lacks one, it is returned whole.
func withoutAnswers(screen, input string) string {
	var out strings.Builder
	rest := screen
	for answer := range strings.Lines(input) {
		before, after, found := strings.Cut(rest, strings.TrimSuffix(answer, "\n")+"\n")
		if !found {
			return screen
		}
		out.WriteString(before)
		rest = after
	}
	return out.String() + rest
}

// writerOf returns the statement that writes the byte of the output at an offset.
func (t trial) writerOf(ctx context.Context, offset int) source.Span {
	ctx, cancel := context.WithTimeout(ctx, t.Time)
	defer cancel()
	session := t.start(io.Discard, offset+1)
	if !errors.Is(session.Resume(ctx, run.Continue).Err, run.ErrOutputFull) {
		return source.Span{}
	}
	return session.Where()
}

// keepOnlyWhatExplains lets go of the texts of a case that has passed, and of most of a long one.
func (t trial) keepOnlyWhatExplains() {
	texts := []*string{&t.Input, &t.Expected, &t.Actual, &t.Errors}
	if d := t.Difference; d != nil {
		d.Expected, d.Actual = strings.Clone(d.Expected), strings.Clone(d.Actual)
	}
	for _, text := range texts {
		switch {
		case t.Cause == None:
			*text = ""
		case len(*text) > mostKept:
			*text = strings.ToValidUTF8((*text)[:mostKept], "") + "…"
		}
	}
}
