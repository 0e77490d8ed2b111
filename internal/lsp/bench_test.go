package lsp_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/ipe/internal/lsp/lsptest"
)

// longProgram returns a clean program in which every ten lines have variables of their own.
func longProgram(lines int) string {
	const part = `@ Parte N
leer(aN); sumaN := 0;
para i desde 1 hasta aN hacer
    si (i _mod 2 = 0 _y i > 3) entonces
        sumaN := sumaN + raiz(i) * 2;
    si_no
        escribir('impar');
    fin_si;
fin_para;
escribir(sumaN);
`
	var text strings.Builder
	for n := range lines / 10 {
		text.WriteString(strings.ReplaceAll(part, "N", fmt.Sprint(n)))
	}
	return text.String()
}

// measure runs a step again and again, and reports the 95th percentile of its times.
func measure(b *testing.B, step func()) {
	var times []time.Duration
	for b.Loop() {
		began := time.Now()
		step()
		times = append(times, time.Since(began))
	}
	slices.Sort(times)
	b.ReportMetric(times[len(times)*95/100].Seconds()*1000, "p95-ms")
}

func BenchmarkStart(b *testing.B) {
	measure(b, func() { start(b).Input.Close() })
}

func BenchmarkEditor(b *testing.B) {
	for _, lines := range []int{1000, 10_000} {
		c := start(b)
		d := c.Open("untitled:a", longProgram(lines))
		d.Diagnostics()
		at := len(d.Text)/2 + strings.Index(d.Text[len(d.Text)/2:], " + raiz")
		b.Run(fmt.Sprint("keystroke/", lines), func(b *testing.B) {
			measure(b, func() {
				// Every other keystroke leaves the program broken.
				if d.Text[at] == '(' {
					d.Edit(at, at+1, "")
				} else {
					d.Edit(at, at, "(")
				}
				d.Diagnostics()
			})
		})
		for _, method := range []string{"completion", "hover", "semanticTokens/full", "foldingRange", "codeAction"} {
			params := d.At(at, "range", lsptest.Range{End: d.Position(len(d.Text))})
			b.Run(fmt.Sprint(method, "/", lines), func(b *testing.B) {
				measure(b, func() { c.Call("textDocument/"+method, params, nil) })
			})
		}
	}
}
