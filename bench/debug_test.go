//go:build linux

package bench

import (
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-dap"

	"example.com/ipe/internal/testkit/daptest"
)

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

// BenchmarkDebugger counts primes, in one program with loops alone and in another with functions.
func BenchmarkDebugger(b *testing.B) {
	b.Run("loops", func(b *testing.B) { debugPrimes(b, "programs/watched.e", 7, 14, 17) })
	b.Run("functions", func(b *testing.B) { debugPrimes(b, "programs/watched_calls.e", 7, 21, 24) })
}

// debugPrimes takes the lines of the hottest statement, of one that is never reached, and of the last.
func debugPrimes(b *testing.B, path string, hottest, unreached, last int) {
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
