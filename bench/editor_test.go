//go:build linux

package bench

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"example.com/ipe/internal/testkit/lsptest"
)

func startServer(b *testing.B) *lsptest.Client {
	c := lsptest.Start(b, lspServer)
	c.Initialize(lsptest.Object{"capabilities": lsptest.Modern})
	return c
}

// p95 returns the 95th percentile of the times of a step, in milliseconds.
func p95(times int, step func(i int)) float64 {
	var taken []time.Duration
	for i := range times {
		began := time.Now()
		step(i)
		taken = append(taken, time.Since(began))
	}
	return milliseconds(percentile(taken, 95))
}

func BenchmarkStart(b *testing.B) {
	row("from start to the reply to initialize, p95", p95(60, func(int) { startServer(b).Input.Close() }), 20, "ms", "")
	c := startServer(b)
	c.Open("untitled:a", loops.ipe.text(50)).Diagnostics()
	row("memory with a small file open", mebibytes(b, fmt.Sprintf("/proc/%d/status", c.PID()), "VmHWM"), 25, "MiB", "")
}

func BenchmarkEditor(b *testing.B) {
	for _, s := range []shape{loops, subprograms} {
		edit(b, s, 1000, 5)
		edit(b, s, 10_000, 30)
	}
}

// edit types a statement into the middle of a file, so most keystrokes leave it broken.
func edit(b *testing.B, s shape, lines int, goal float64) {
	typed := strings.Repeat("si (i > 1) entonces escribir('a' || 'b'); fin_si; ", 6)
	where := fmt.Sprintf(", p95, %s, %d lines", s.what, lines)
	c := startServer(b)
	d := c.Open("untitled:a", s.ipe.text(lines))
	d.Diagnostics()
	at := len(d.Text)/2 + strings.Index(d.Text[len(d.Text)/2:], "escribir('impar')")
	row("keystroke"+where, p95(len(typed), func(i int) {
		d.Edit(at+i, at+i, typed[i:i+1])
		d.Diagnostics()
	}), goal, "ms", "to its diagnostics")
	for _, method := range []string{"completion", "hover"} {
		params := d.At(at + len("si (i"))
		row(method+where, p95(200, func(int) { c.Call("textDocument/"+method, params, nil) }), goal, "ms", "")
	}
}
