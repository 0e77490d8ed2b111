//go:build linux

package bench

import (
	"fmt"
	"math"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-dap"

	"example.com/ipe/internal/testkit/daptest"
)

func BenchmarkRunning(b *testing.B) {
	names, product := []string{"primes", "collatz", "mandelbrot", "gcd", "integral", "writes"}, 1.0
	for _, name := range names {
		t := inTurn(agreeing(b, []string{ipe, "programs/" + name + ".e"}, []string{"lua5.4", "programs/" + name + ".lua"})...)
		row(name+", CPU time against Lua", ratio(t[0], t[1]), 1, "×", versus(t[0], t[1]))
		product *= ratio(t[0], t[1])
	}
	row("geometric mean", math.Pow(product, 1/float64(len(names))), 0.8, "×", "")
}

func BenchmarkPowers(b *testing.B) {
	t := inTurn(agreeing(b, []string{ipe, "programs/powers.e"}, []string{"lua5.4", "programs/powers.lua"})...)
	row("fractional powers, CPU time against Lua", ratio(t[0], t[1]), 1.5, "×", versus(t[0], t[1]))
}

func BenchmarkStrings(b *testing.B) {
	appending := func(n int) []string {
		return []string{ipe, write(b, "a.e", fmt.Sprintf("s := ''; para i desde 1 hasta %d hacer s := s || 'x'; fin_para escribir(s > '');", n))}
	}
	t := inTurn(agreeing(b, appending(10_000_000), appending(1_000_000))...)
	row("ten million appends against one million", ratio(t[0], t[1]), 12, "×", versus(t[0], t[1]))
}

func debugged(b *testing.B, path string, breakpoints ...dap.SourceBreakpoint) *daptest.Client {
	path, _ = filepath.Abs(path)
	c := daptest.Start(b, adapter)
	c.Initialize(nil)
	c.Do("launch", daptest.Args{"program": path, "console": "internalConsole"})
	for _, set := range c.SetBreakpoints(path, breakpoints...) {
		if !set.Verified {
			b.Fatalf("a breakpoint was refused: %s", set.Message)
		}
	}
	c.Do("configurationDone", nil)
	return c
}

func BenchmarkDebugger(b *testing.B) {
	const path = "programs/watched.e"
	const hottest, unreached, last = 7, 14, 17
	under := func(breakpoint dap.SourceBreakpoint) func() time.Duration {
		return func() time.Duration {
			c := debugged(b, path, breakpoint)
			c.Exited(0)
			if got := strings.TrimSpace(c.Output("stdout")); got != "78498" {
				b.Fatalf("the debugged run printed %q", got)
			}
			c.Hangup()
			c.Wait()
			return c.Process.ProcessState.UserTime() + c.Process.ProcessState.SystemTime()
		}
	}
	t := inTurn(agreeing(b, []string{ipe, path})[0],
		under(dap.SourceBreakpoint{Line: unreached}), under(dap.SourceBreakpoint{Line: hottest, Condition: "d > n"}))
	row("history on, a breakpoint that is not hit", ratio(t[1], t[0]), 1.15, "×", versus(t[1], t[0]))
	row("a false condition in the hottest loop", ratio(t[2], t[0]), 3, "×", versus(t[2], t[0]))

	// The program runs about 200 million statements before its last line.
	c := debugged(b, path, dap.SourceBreakpoint{Line: last})
	c.Stopped("breakpoint")
	var slowest time.Duration
	for range 100 {
		began := time.Now()
		c.Move("stepBack", "step")
		slowest = max(slowest, time.Since(began))
	}
	row("the slowest of 100 steps back, at the end", milliseconds(slowest), 50, "ms", "")
}
