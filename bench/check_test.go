//go:build linux

package bench

import (
	"fmt"
	"strconv"
	"strings"
	"testing"
	"time"
)

func numbered(template string, n int) string {
	var text strings.Builder
	for i := range n {
		text.WriteString(strings.ReplaceAll(template, "§", strconv.Itoa(i)))
	}
	return text.String()
}

func BenchmarkCheck(b *testing.B) {
	const lines = 100_000
	for _, s := range shapes {
		check := []string{ipe, "check", write(b, "a.e", s.ipe.text(lines))}
		t := inTurn(agreeing(b, check, []string{"luac5.4", "-p", write(b, "a.lua", s.lua.text(lines))})...)
		row("check, "+s.what+", against luac -p", ratio(t[0], t[1]), 3, "×", versus(t[0], t[1]))
		row("check, "+s.what+", memory", peakOf(b, check...), 200, "MiB", "")
	}
}

// growing are programs that grow in one way with n, from the size given.
var growing = []struct {
	what string
	size int
	text func(n int) string
}{
	{"lines", 3_000, func(n int) string { return numbered(strings.ReplaceAll(loops.ipe.part, "§", ""), n) }},
	{"variables", 10_000, func(n int) string {
		return "leer(n);\n" + numbered("v§ := n; mientras v§ > 0 hacer v§--; fin_mientras\n", n)
	}},
	{"nesting", 100, func(n int) string {
		return strings.Repeat(numbered("para i§ desde 1 hasta 2 hacer v§ := i§; escribir(v§);\n", n)+strings.Repeat("fin_para\n", n), 10)
	}},
	{"errors", 3_000, func(n int) string {
		return numbered("a§ = 1\nsi (a§ > nunca§ entonces\n    escribr('x§);\n", n)
	}},
}

func BenchmarkGrowth(b *testing.B) {
	for _, g := range growing {
		small, large := write(b, "a.e", g.text(g.size)), write(b, "a.e", g.text(10*g.size))
		timing := func(path string) func() time.Duration {
			return func() time.Duration { return execute(b, ipe, "check", path).cpu }
		}
		t := inTurn(timing(large), timing(small))
		row("ten times the "+g.what+", CPU time", ratio(t[0], t[1]), 12, "×", versus(t[0], t[1]))
		more, less := peakOf(b, ipe, "check", large), peakOf(b, ipe, "check", small)
		row("ten times the "+g.what+", memory", more/less, 12, "×", fmt.Sprintf("%.0f MiB / %.0f MiB", more, less))
	}
}
