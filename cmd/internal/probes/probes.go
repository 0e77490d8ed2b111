// Package probes finds which of IPE's rules another interpreter follows.
//
// A probe is a tiny program on one rule, kept in probes.txt and respelled for a dialect. It writes each result
// between two marks, so that banners and messages do not matter. The simplest probe runs first, and shows what the
// interpreter puts round each value that it writes.
//
// An error that must be refused is a pair of programs. The right one must give its results, which a dead interpreter
// cannot. The wrong one must give none, unless with a complaint, since an interpreter is free to go on after an
// error. No exit status is ever judged.
package probes

import (
	"context"
	"slices"
	"strings"

	"example.com/ipe/cmd/internal/external"
	"example.com/ipe/cmd/internal/judge"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lazyregexp"
)

// An Interpreter runs the text of a program with some input. It is called concurrently, and its error ends the work.
type Interpreter func(ctx context.Context, program, input string) (external.Result, error)

// A Verdict is how a probe went.
type Verdict string

// The verdicts.
const (
	Holds     Verdict = "holds"
	Skipped   Verdict = "skipped" // the dialect lacks what it needs
	Different Verdict = "different"
	Accepted  Verdict = "accepted" // an error was not refused
	Timeout   Verdict = "timeout"
	Flood     Verdict = "flood"
	Crash     Verdict = "crash"
)

// A Result is a probe's verdict, with the run that decided it.
type Result struct {
	Rule
	Verdict          Verdict
	Program, Input   string
	MustRefuse       bool     // the program is wrong, and nothing is expected of it
	Expected, Actual []string // the results
	Run              external.Result
}

// Failed reports whether the probe ran and its rule does not hold.
func (r Result) Failed() bool { return r.Verdict != Holds && r.Verdict != Skipped }

// A Report is all that was found.
type Report struct {
	Dialect string
	Results []Result
	Dead    bool   // the simplest probe failed, so it is the only result
	Answer  string // what was typed before each input, if the interpreter asks whether to run the program
}

// Passed reports whether all the required rules hold.
func (r *Report) Passed() bool {
	return !slices.ContainsFunc(r.Results, func(r Result) bool { return r.Failed() && !r.Extra })
}

var cannotWrite = diag.T(
	"El dialecto «{0}» no tiene ninguna instrucción para escribir, y las sondas la necesitan.",
	"The dialect `{0}` has no statement that writes, and the probes need one.")

// Run runs the probes of a dialect on all cores, and tells how far it is.
func Run(ctx context.Context, d *dialect.Dialect, run Interpreter, progress func(done, total int)) (*Report, error) {
	templates, speller := catalog(), newSpeller(d)
	simplest, fits := speller.respell(templates[0])
	if !fits {
		return nil, cannotWrite.With(d.Name)
	}
	first, err := run(ctx, simplest.program, simplest.input)
	answer := answerTo(first, simplest.program)
	if err == nil && answer != "" {
		run = answering(run, answer)
		first, err = run(ctx, simplest.program, simplest.input)
	}
	if err != nil {
		return nil, err
	}
	e := examiner{run, learnDressing(marked(first.Stdout, simplest.program), simplest.gives)}
	report := &Report{Dialect: d.Name, Answer: answer, Results: []Result{e.judgeRight(simplest, first)}}
	if report.Results[0].Failed() {
		report.Dead = true
		return report, nil
	}
	rest := make([]Result, len(templates)-1)
	err = judge.Each(ctx, len(rest), progress, func(ctx context.Context, i int) (err error) {
		p, fits := speller.respell(templates[i+1])
		rest[i] = Result{Rule: p.Rule, Verdict: Skipped}
		if fits {
			rest[i], err = e.examine(ctx, p)
		}
		return err
	})
	report.Results = append(report.Results, rest...)
	return report, err
}

// question finds one such as "Do you want to run the program? (y/n)", and captures its yes.
var question = lazyregexp.New(`(?i)\b(?:run|execut|ejecut).*[(\[](y|yes|s|s[ií])/no?[)\]]`)

// answerTo returns the yes that an interpreter asked for before it ran a program, or "".
// Even one that runs it with no answer would take the input of the probes that read.
func answerTo(run external.Result, program string) string {
	match := question().FindStringSubmatch(withoutEchoes(run.Stdout+run.Stderr, program))
	if match == nil {
		return ""
	}
	return strings.ToLower(match[1])
}

func answering(run Interpreter, answer string) Interpreter {
	return func(ctx context.Context, program, input string) (external.Result, error) {
		return run(ctx, program, answer+"\n"+input)
	}
}

// An examiner judges the runs of one interpreter.
type examiner struct {
	run      Interpreter
	dressing dressing
}

func (e examiner) examine(ctx context.Context, p probe) (Result, error) {
	ofRight, err := e.run(ctx, p.program, p.input)
	result := e.judgeRight(p, ofRight)
	if err != nil || p.wrong == "" || result.Failed() {
		return result, err
	}
	ofWrong, err := e.run(ctx, p.wrong, p.input)
	return e.judgeWrong(p, ofWrong, ofRight), err
}

func (e examiner) judgeRight(p probe, run external.Result) Result {
	r := Result{Rule: p.Rule, Verdict: Holds, Program: p.program, Input: p.input, Expected: p.gives, Run: run}
	r.Actual = e.dressing.results(run.Stdout, p.program)
	if len(p.screen) > 0 {
		r.Expected = append([]string{p.screen[0]}, r.Expected...)
		visible := strings.ReplaceAll(run.Stdout, "\x1b", "ESC")
		if slices.ContainsFunc(p.screen, func(code string) bool { return strings.Contains(visible, code) }) {
			r.Actual = append([]string{p.screen[0]}, r.Actual...)
		}
	}
	if run.TimedOut || run.Flooded || !slices.EqualFunc(r.Expected, r.Actual, same) {
		r.Verdict = causeOr(run, Different)
	}
	return r
}

func (e examiner) judgeWrong(p probe, run, ofRight external.Result) Result {
	r := Result{Rule: p.Rule, Verdict: Holds, Program: p.wrong, Input: p.input, MustRefuse: true, Run: run}
	r.Actual = e.dressing.results(run.Stdout, p.wrong)
	switch {
	case complains(p, run, ofRight):
	case len(r.Actual) == len(p.gives) && !slices.Contains(r.Actual, ""):
		r.Verdict = Accepted
	default:
		r.Verdict = causeOr(run, Holds)
	}
	return r
}

// causeOr returns what cut a run short, or else another verdict.
func causeOr(run external.Result, other Verdict) Verdict {
	switch {
	case run.Flooded:
		return Flood
	case run.TimedOut:
		return Timeout
	case run.Signal != "":
		return Crash
	}
	return other
}
