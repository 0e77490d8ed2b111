package interp_test

import (
	"context"
	"flag"
	"slices"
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

// A property holds of a program, given its run by the reference evaluator.
type property func(t *testing.T, s progen.Sample, file *analysis.File, r *reference, failedOn int)

// eachSample tries a property on random programs of the plain dialects, and on fewer of the twins, which are longer.
func eachSample(t *testing.T, check property) {
	t.Run("plain", func(t *testing.T) { trySamples(t, progen.AnyDialect, *samples, check) })
	t.Run("plus", func(t *testing.T) { trySamples(t, progen.AnyTwin, *samples/4, check) })
}

// trySamples wants both clean and failing runs among the programs.
func trySamples(t *testing.T, generate func(seed uint64) progen.Sample, count uint64, check property) {
	failed := uint64(0)
	for seed := range count {
		s := generate(seed)
		file := analysis.AnalyzeText("a.e", s.Text, analysis.Options{Dialect: s.Dialect})
		executable, errs := lang.Of(file).Executable()
		if errs != nil {
			t.Fatalf("seed %d: %v\n%s", seed, errs, s.Text)
		}
		r, failedOn := runReference(executable.(*tree.Checked).Program, s.Input, 1)
		check(t, s, file, r, failedOn)
		if t.Failed() {
			t.Fatalf("seed %d, in %s:\n%s", seed, s.Dialect, s.Text)
		}
		failed += uint64(min(failedOn, 1))
	}
	if failed < count/20 || failed > count/2 {
		t.Errorf("%d of %d programs failed", failed, count)
	}
}

func TestMachineAgreesWithTheReference(t *testing.T) {
	eachSample(t, func(t *testing.T, s progen.Sample, _ *analysis.File, r *reference, failedOn int) {
		output, fault := outcome(t, s.Dialect, s.Text, s.Input)
		if output != r.out.String() || (fault == nil) != (failedOn == 0) || fault != nil && fault.Line != failedOn {
			t.Errorf("got %q, %v\nwant %q, failing on line %d", output, fault, r.out.String(), failedOn)
		}
	})
}

// A step never enters the fast loop, so this holds the other half of the machine against the reference.
func TestSteppingAgreesWithTheReference(t *testing.T) {
	eachSample(t, func(t *testing.T, s progen.Sample, file *analysis.File, r *reference, failedOn int) {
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

func TestAPlainProgramDoesTheSameInItsTwin(t *testing.T) {
	same := func(t *testing.T, s progen.Sample, _ *analysis.File, r *reference, failedOn int) {
		output, fault := outcome(t, s.Dialect+"+", s.Text, s.Input)
		// A twin may get past a fault, since its "||" takes more.
		differs := output != r.out.String() || fault != nil
		if failedOn == 0 && differs || !strings.HasPrefix(output, r.out.String()) {
			t.Errorf("got %q, %v\nwant %q", output, fault, r.out.String())
		}
	}
	trySamples(t, progen.AnyDialect, *samples/4, same)
}

// An error of the checks is certain: no line that has one runs without failing.
func TestNoErrorOnALineThatRan(t *testing.T) {
	foreseen := 0
	eachSample(t, func(t *testing.T, _ progen.Sample, file *analysis.File, r *reference, failedOn int) {
		for _, d := range file.Diagnostics() {
			switch {
			case d.Severity != "error":
			case d.Line == failedOn:
				foreseen++
			case slices.Contains(r.callers, d.Line): // a call failed before the line was done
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
	fuzzRuns(f, "")
}

// FuzzRunPlus names its dialect, so that a text stays in the twin whatever it loses.
func FuzzRunPlus(f *testing.F) {
	for seed := range uint64(8) {
		s := progen.Plus(seed)
		f.Add(s.Text, s.Input)
	}
	for _, c := range plusCases {
		f.Add(c.text, c.input)
	}
	fuzzRuns(f, "es2017+")
}

// fuzzRuns holds running against stepping.
func fuzzRuns(f *testing.F, dialect string) {
	f.Fuzz(func(t *testing.T, text, input string) {
		program, err := interp.Compile(analysis.AnalyzeText("a.e", text, analysis.Options{Dialect: dialect}))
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
