package session_test

import (
	"context"
	"fmt"
	"io"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/run"
	"example.com/ipe/interp"
)

// A subject is a session under test, with its output.
type subject struct {
	run.Session
	t       testing.TB
	program run.Program
	out     strings.Builder
}

func compile(t testing.TB, text, dialect string) run.Program {
	t.Helper()
	program, err := interp.Compile(analysis.AnalyzeText("prog.e", text, analysis.Options{Dialect: dialect}))
	if err != nil {
		t.Fatal(err)
	}
	return run.Of(program)
}

func start(t testing.TB, program run.Program, env run.Env) *subject {
	s := &subject{t: t, program: program}
	env.Output = &s.out
	s.Session = program.Start(env)
	return s
}

// debug starts a text with a history and some input, and goes to its first statement.
func debug(t testing.TB, text, input string) *subject {
	t.Helper()
	s := start(t, compile(t, text, ""), run.Env{Input: run.Lines(strings.NewReader(input)), History: run.MaxHistory})
	s.move(run.Entry, run.Arrived)
	return s
}

func equal[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("%s:\n got %#v\nwant %#v", what, got, want)
	}
}

func (s *subject) resume(motion run.Motion) run.Stop { return s.Resume(s.t.Context(), motion) }

func (s *subject) move(motion run.Motion, want run.Reason) run.Stop {
	s.t.Helper()
	stop := s.resume(motion)
	if stop.Reason != want {
		s.t.Fatalf("motion %d stopped at %q with %+v, want the reason %d", motion, s.state(), stop, want)
	}
	return stop
}

// moves makes a motion once for each state, and checks where it stops.
func (s *subject) moves(motion run.Motion, reason run.Reason, states ...string) {
	s.t.Helper()
	for _, want := range states {
		s.move(motion, reason)
		equal(s.t, "state", s.state(), want)
	}
}

// state returns the line and the variables, as "3: a=1 b=2".
func (s *subject) state() string {
	return fmt.Sprint(s.program.Document().Source().Line(s.Where().Start)+1, ":", variables(s))
}

func variables(in run.Inspector) (text string) {
	for list, i := in.Scopes()[0].Variables, 0; i < list.Len; i++ {
		text += " " + list.At(i).Name + "=" + list.At(i).Value
	}
	return text
}

func (s *subject) line(n int) run.Site {
	site, _ := s.program.Code().LocateBreakpoint(s.program.Document().Source().LineSpan(n - 1))
	return site
}

func (s *subject) breakAt(list ...run.Breakpoint) {
	s.t.Helper()
	for _, err := range s.SetBreakpoints(list) {
		if err != nil {
			s.t.Fatal(err)
		}
	}
}

func (s *subject) set(path, text string) {
	s.t.Helper()
	if _, err := s.Set(path, text); err != nil {
		s.t.Fatal(err)
	}
}

const counter = "s := 0;\npara i desde 1 hasta 9 hacer\n  s := s + i;\nfin_para;\nescribir(s);\n"

func TestHitCountsOverOldGround(t *testing.T) {
	s := debug(t, counter, "")
	s.breakAt(run.Breakpoint{Site: s.line(3), Hits: "% 3"})
	s.moves(run.Continue, run.Hit, "3: s=3 i=3", "3: s=15 i=6")
	s.moves(run.ContinueBack, run.Hit, "3: s=3 i=3")
	s.moves(run.ContinueBack, run.AtStart, "1:")
	s.moves(run.Continue, run.Hit, "3: s=3 i=3", "3: s=15 i=6", "3: s=36 i=9")
}

func TestAChangeUndoesTheHitsAfterIt(t *testing.T) {
	s := debug(t, counter, "")
	s.breakAt(run.Breakpoint{Site: s.line(3), Hits: "5"})
	s.moves(run.Continue, run.Hit, "3: s=10 i=5")
	s.moves(run.StepBack, run.Arrived, "2: s=10 i=4", "3: s=6 i=4")
	s.set("s", "100")
	s.moves(run.Continue, run.Hit, "3: s=104 i=5")
}

func TestAHitSurvivesAChangeMadeAtIt(t *testing.T) {
	s := debug(t, counter, "")
	s.breakAt(run.Breakpoint{Site: s.line(3), Hits: "% 2"})
	s.moves(run.Continue, run.Hit, "3: s=1 i=2")
	s.set("s", "100")
	s.moves(run.StepBack, run.Arrived, "2: s=1 i=1")
	s.moves(run.Continue, run.Hit, "3: s=100 i=2", "3: s=105 i=4")
	s.moves(run.ContinueBack, run.Hit, "3: s=100 i=2")
}

func TestAChangeIsNoHitOfAWatch(t *testing.T) {
	s := debug(t, "x := 1;\nx := 1;\ny := 2;\nx := 3;\ny := 3;", "")
	s.moves(run.Step, run.Arrived, "2: x=1", "3: x=1")
	s.set("x", "50")
	s.breakAt(run.Breakpoint{Variable: "x"})
	stop := s.move(run.ContinueBack, run.Changed)
	equal(t, "why", stop.Detail.EN, "`x` gets the value 1 on line 1.")
	s.moves(run.Continue, run.Changed, "2: x=1", "5: x=3 y=2")
}

func TestAWatchAndABreakpointAtOneStop(t *testing.T) {
	s := debug(t, "x := 1;\ny := 2;", "")
	s.breakAt(run.Breakpoint{ID: 1, Variable: "x"}, run.Breakpoint{ID: 2, Site: s.line(2)})
	equal(t, "fired", fmt.Sprint(s.move(run.Continue, run.Changed).Breakpoints), "[1 2]")
}

func TestOutputAfterAChangeIsNew(t *testing.T) {
	s := debug(t, "x := 'a';\nescribir(x);\nescribir('.');\ny := 1;", "")
	s.breakAt(run.Breakpoint{Site: s.line(4)})
	s.move(run.Continue, run.Hit)
	s.moves(run.StepBack, run.Arrived, "3: x='a'", "2: x='a'")
	s.set("x", "'bb'")
	s.move(run.Continue, run.Hit)
	s.move(run.ContinueBack, run.AtStart)
	s.move(run.Continue, run.Hit)
	equal(t, "output", s.out.String(), "a.bb.")
}

// A person is the input of a session. Reading when there is no line cancels the context, as a pause does.
type person struct {
	lines  []string // "" is the end of the input
	cancel context.CancelFunc
	asked  int
}

func (p *person) input(ctx context.Context, _ run.Want) (string, error) {
	p.asked++
	if len(p.lines) == 0 {
		p.cancel()
		return "", ctx.Err()
	}
	line := p.lines[0]
	p.lines = p.lines[1:]
	if line == "" {
		return "", io.EOF
	}
	return line, nil
}

func TestAReadThatWaits(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	p := &person{cancel: cancel}
	s := start(t, compile(t, "escribir('?');\nleer(a);\nb := a;\nc := b;", ""), run.Env{Input: p.input, History: run.MaxHistory})
	s.breakAt(run.Breakpoint{Site: s.line(2)})
	s.move(run.Continue, run.Hit)
	equal(t, "reason", s.Resume(ctx, run.Step).Reason, run.Interrupted)
	equal(t, "state", s.state()+s.out.String(), "2:?")
	rows, _ := s.Recent(t.Context(), 10)
	equal(t, "rows", len(rows), 1)
	p.lines = []string{"5"}
	s.moves(run.Again, run.Arrived, "3: a=5")
	s.moves(run.ContinueBack, run.Hit, "2:")
	s.moves(run.Step, run.Arrived, "3: a=5")
	equal(t, "reads", p.asked, 2)
}

func TestTheEndOfInputIsRecorded(t *testing.T) {
	p := &person{lines: []string{"", "8"}}
	s := start(t, compile(t, "x := 0;\nleer(a);\nescribir(a);", ""), run.Env{Input: p.input, History: run.MaxHistory})
	s.move(run.Continue, run.Failed)
	rows, _ := s.Recent(t.Context(), 10)
	equal(t, "the last row fails", rows[len(rows)-1].Fault != nil, true)
	s.moves(run.StepBack, run.Arrived, "2: x=0")
	s.move(run.Continue, run.Failed)
	equal(t, "reads", p.asked, 1)
	s.set("x", "1") // what follows is new, so the person is asked again
	s.move(run.Continue, run.Exited)
	equal(t, "output", s.out.String(), "8")
}

func TestAnInterruptedStepBackChangesNothing(t *testing.T) {
	s := debug(t, "a := 1;\nb := a / 0;", "")
	fault := s.move(run.Continue, run.Failed).Fault
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	equal(t, "reason", s.Resume(ctx, run.ContinueBack).Reason, run.Interrupted)
	equal(t, "the error", s.move(run.Continue, run.Exited).Fault, fault)
	equal(t, "reason", s.Resume(ctx, run.StepBack).Reason, run.Interrupted)
	_, err := s.Set("a", "2")
	equal(t, "it has still ended", err != nil, true)
}

func TestThinningKeepsTheStart(t *testing.T) {
	const turns = 2000
	program := compile(t, fmt.Sprintf("s := 0;\npara i desde 1 hasta %d hacer\n  s := s + azar();\nfin_para;\nx := 1;", turns), "")
	s := start(t, program, run.Env{History: 4 << 10})
	s.breakAt(run.Breakpoint{Site: s.line(3), Condition: "i _mod 20 = 0"})
	var states []string
	for range turns / 20 {
		s.move(run.Continue, run.Hit)
		states = append(states, s.state())
	}
	for i := len(states) - 2; i >= 0; i-- {
		s.moves(run.ContinueBack, run.Hit, states[i])
		s.move(run.StepBack, run.Arrived)
	}
	equal(t, "detail", s.move(run.ContinueBack, run.AtStart).Detail.EN, "")
	equal(t, "state", s.state(), "1:")
}

func TestALostStartIsReported(t *testing.T) {
	program := compile(t, "para i desde 1 hasta 300 hacer\n  leer(x);\nfin_para;\ny := x;", "")
	var input strings.Builder
	for i := range 300 {
		fmt.Fprintln(&input, i+1)
	}
	s := start(t, program, run.Env{Input: run.Lines(strings.NewReader(input.String())), History: 4 << 10})
	// Snapshots go by time, which this run is too short for. A step back also takes one.
	s.breakAt(run.Breakpoint{Site: s.line(2), Condition: "i _mod 25 = 0"})
	for range 300 / 25 {
		s.move(run.Continue, run.Hit)
		s.move(run.StepBack, run.Arrived)
		s.move(run.Step, run.Hit)
	}
	s.breakAt(run.Breakpoint{Site: s.line(4)})
	s.move(run.Continue, run.Hit)
	s.moves(run.StepBack, run.Arrived, "1: i=300 x=300", "2: i=300 x=299")
	if stop := s.move(run.ContinueBack, run.AtStart); !strings.Contains(stop.Detail.EN, "the start was dropped") {
		t.Fatalf("at %q with %+v", s.state(), stop)
	}
	s.move(run.Continue, run.Hit)
	equal(t, "x", strings.HasSuffix(s.state(), "x=300"), true)
}

func TestALongStringIsCountedOnce(t *testing.T) {
	program := compile(t, "s := 'x';\npara i desde 1 hasta 16 hacer s := s || s; fin_para;\n"+strings.Repeat("i := i + 1;\n", 50), "")
	s := start(t, program, run.Env{History: 256 << 10})
	s.breakAt(run.Breakpoint{Site: s.line(3)})
	s.move(run.Continue, run.Hit)
	s.breakAt()
	for range 40 {
		s.set("i", "0") // the snapshot after a change cannot be thinned away
		s.move(run.Step, run.Arrived)
	}
	equal(t, "what was lost", s.move(run.ContinueBack, run.AtStart).Detail.EN, "")
}
