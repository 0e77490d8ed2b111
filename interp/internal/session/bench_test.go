package session_test

import (
	"testing"

	"example.com/ipe/internal/run"
)

// hot runs 100 million statements.
const hot = "s := 0;\npara i desde 1 hasta 5e7 hacer\n  s := s + i _mod 7;\nfin_para;\nescribir(s);\n"

func BenchmarkRun(b *testing.B) {
	program := compile(b, hot, "")
	for _, mode := range []struct {
		name, condition string
		history, line   int
	}{{"plain", "", 0, 5}, {"history", "", run.MaxHistory, 5}, {"false condition", "s < 0", run.MaxHistory, 3}} {
		b.Run(mode.name, func(b *testing.B) {
			for b.Loop() {
				s := start(b, program, run.Env{History: mode.history})
				s.breakAt(run.Breakpoint{Site: s.line(mode.line), Condition: mode.condition})
				s.resume(run.Continue)
			}
		})
	}
}

func BenchmarkStepBack(b *testing.B) {
	program := compile(b, hot, "")
	for b.Loop() {
		b.StopTimer()
		s := start(b, program, run.Env{History: run.MaxHistory})
		s.breakAt(run.Breakpoint{Site: s.line(5)})
		s.move(run.Continue, run.Hit)
		b.StartTimer()
		s.move(run.StepBack, run.Arrived)
	}
}
