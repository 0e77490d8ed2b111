package session_test

import (
	"testing"
	"time"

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

// sorting sorts a million numbers. Line 6 swaps two, 13 is the call, and 14 comes after it.
const sorting = `procedimiento ordenar(ref v, izq, der)
  i := izq; j := der; pivote := v[entero((i + j) / 2)];
  mientras (i <= j) hacer
    mientras (v[i] < pivote) hacer i := i + 1; fin_mientras;
    mientras (v[j] > pivote) hacer j := j - 1; fin_mientras;
    si (i <= j) entonces aux := v[i]; v[i] := v[j]; v[j] := aux; i := i + 1; j := j - 1; fin_si;
  fin_mientras;
  si (izq < j) entonces ordenar(v, izq, j); fin_si;
  si (i < der) entonces ordenar(v, i, der); fin_si;
fin_procedimiento;
v := lista(1e6, 0);
para k desde 1 hasta 1e6 hacer v[k] := azar(); fin_para;
ordenar(v, 1, 1e6);
escribir(v[1]);
`

// BenchmarkStepBackWhileSorting reports the first step back, and the slowest of some more.
func BenchmarkStepBackWhileSorting(b *testing.B) {
	program := compile(b, sorting, "es2017+")
	for _, mode := range []struct {
		name  string
		reach func(*subject)
	}{
		{"in the middle", func(s *subject) { s.runTo(6, "izq > 7e5") }},
		{"over the whole sort", func(s *subject) { s.runTo(14, "") }},
		{"after a step over it", func(s *subject) {
			s.runTo(13, "")
			s.move(run.StepOver, run.Arrived)
		}},
	} {
		b.Run(mode.name, func(b *testing.B) {
			var slowest time.Duration
			for b.Loop() {
				b.StopTimer()
				s := start(b, program, run.Env{History: run.MaxHistory})
				mode.reach(s)
				b.StartTimer()
				s.move(run.Undo, run.Arrived)
				b.StopTimer()
				for range 100 {
					began := time.Now()
					s.move(run.Undo, run.Arrived)
					slowest = max(slowest, time.Since(began))
				}
				b.StartTimer()
			}
			b.ReportMetric(slowest.Seconds()*1000, "ms/slowest-of-100-more")
		})
	}
}

func BenchmarkSorting(b *testing.B) {
	program := compile(b, sorting, "es2017+")
	for name, history := range map[string]int{"plain": 0, "history": run.MaxHistory} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				start(b, program, run.Env{History: history}).move(run.Continue, run.Exited)
			}
		})
	}
}
