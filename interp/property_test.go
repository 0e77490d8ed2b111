package interp_test

import (
	"context"
	"flag"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/testkit/progen"
	"example.com/ipe/internal/tree"
	"example.com/ipe/interp"
)

var samples = flag.Uint64("samples", 1000, "how many random programs the properties are tried on")

// eachSample runs random programs with the reference evaluator, and wants both clean and failing runs among them.
func eachSample(t *testing.T, check func(s progen.Sample, file *analysis.File, r *reference, failedOn int)) {
	failed := uint64(0)
	for seed := range *samples {
		s := progen.AnyDialect(seed)
		file := analysis.AnalyzeText("a.e", s.Text, analysis.Options{Dialect: s.Dialect})
		executable, errs := lang.Of(file).Executable()
		if errs != nil {
			t.Fatalf("seed %d: %v\n%s", seed, errs, s.Text)
		}
		r, failedOn := runReference(executable.(*tree.Checked).Program, s.Input, 1)
		check(s, file, r, failedOn)
		if t.Failed() {
			t.Fatalf("seed %d, in %s:\n%s", seed, s.Dialect, s.Text)
		}
		failed += uint64(min(failedOn, 1))
	}
	if failed < *samples/20 || failed > *samples/2 {
		t.Errorf("%d of %d programs failed", failed, *samples)
	}
}

func TestMachineAgreesWithTheReference(t *testing.T) {
	eachSample(t, func(s progen.Sample, _ *analysis.File, r *reference, failedOn int) {
		output, fault := outcome(t, s.Dialect, s.Text, s.Input)
		if output != r.out.String() || (fault == nil) != (failedOn == 0) || fault != nil && fault.Line != failedOn {
			t.Errorf("got %q, %v\nwant %q, failing on line %d", output, fault, r.out.String(), failedOn)
		}
	})
}

// A step never enters the fast loop, so this holds the other half of the machine against the reference.
func TestSteppingAgreesWithTheReference(t *testing.T) {
	eachSample(t, func(s progen.Sample, file *analysis.File, r *reference, failedOn int) {
		program, _ := interp.Compile(file)
		var out strings.Builder
		session := run.Of(program).Start(run.Env{Input: run.Lines(strings.NewReader(s.Input)), Output: &out, Seed: 1})
		var stop run.Stop
		for stop.Reason == run.Arrived {
			_, stop = session.Observe(context.Background())
		}
		if out.String() != r.out.String() || (stop.Fault == nil) != (failedOn == 0) {
			t.Errorf("got %q, %v\nwant %q, failing on line %d", out.String(), stop.Fault, r.out.String(), failedOn)
		}
	})
}

// An error of the checks is certain: no line that has one runs without failing.
func TestNoErrorOnALineThatRan(t *testing.T) {
	foreseen := 0
	eachSample(t, func(_ progen.Sample, file *analysis.File, r *reference, failedOn int) {
		for _, d := range file.Diagnostics() {
			switch {
			case d.Severity != "error":
			case d.Line == failedOn:
				foreseen++
			case r.executed[d.Line]:
				t.Errorf("line %d ran, but has %s %s", d.Line, d.Code, d.Message)
			}
		}
	})
	if foreseen == 0 {
		t.Error("the checks foresaw no failure at all")
	}
}

func FuzzRun(f *testing.F) {
	for seed := range uint64(16) {
		s := progen.AnyDialect(seed)
		f.Add(s.Text, s.Input)
	}
	f.Fuzz(func(t *testing.T, text, input string) {
		program, err := interp.Compile(analysis.AnalyzeText("a.e", text, analysis.Options{}))
		if err != nil {
			return
		}
		for range run.Of(program).Code().Listing {
			continue
		}
		start := func(out *strings.Builder) run.Session {
			return run.Of(program).Start(run.Env{Input: run.Lines(strings.NewReader(input)), Output: out, MaxSteps: 200, MaxData: 1 << 16})
		}
		var fast, slow strings.Builder
		want, got := start(&fast).Resume(context.Background(), run.Continue), run.Stop{}
		for session := start(&slow); got.Reason == run.Arrived; {
			_, got = session.Observe(context.Background())
		}
		if got.Reason != want.Reason || fast.String() != slow.String() {
			t.Errorf("running gave %q, %v; stepping gave %q, %v", fast.String(), want, slow.String(), got)
		}
	})
}
