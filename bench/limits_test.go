//go:build linux

package bench

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// capped returns a call of ipe with its data capped at 1 GiB and its CPU time at a minute.
func capped(args ...string) []string {
	return append([]string{"sh", "-c", `ulimit -d 1048576; ulimit -t 60; exec "$@"`, "sh", ipe}, args...)
}

// BenchmarkLimits runs each extreme program.
func BenchmarkLimits(b *testing.B) {
	for _, c := range []struct {
		what, text, want string
		seconds          float64
	}{
		{"100,000 nested brackets", "a := " + strings.Repeat("(", 100_000) + "1" + strings.Repeat(")", 100_000) + ";",
			"E003", 10},
		{"100,000 nested si", strings.Repeat("si 1 entonces\n", 100_000) + strings.Repeat("fin_si\n", 100_000),
			"E003", 10},
		{"a sum of a million terms", "a := 1; escribir(a" + strings.Repeat(" + a", 999_999) + ");", "1000000", 10},
		{"one line of 10 MB", "a := 0;" + strings.Repeat(" a := a + 1;", 840_000) + " escribir(a);", "840000", 10},
		{"one line of 10 MB of errors", strings.Repeat("a = 1 ); ", 1_110_000), "I002", 10},
		{"16 MB of a:=1;", strings.Repeat("a:=1;", 3_200_000), "E002", 10},
		{"a file of 17 MB", strings.Repeat("a := 1;\n", 2_200_000), "E002", 10},
		{"a string doubled for ever", "s := 'x'; repetir s := s || s; hasta falso", "E403", 1},
	} {
		command := capped(write(b, "a.e", c.text))
		s := execute(b, command...)
		if !strings.Contains(string(s.output), c.want) {
			b.Errorf("%s: status %d, output %.200q, want %s", c.what, s.status, s.output, c.want)
		}
		row(c.what, s.wall.Seconds(), c.seconds, "s", fmt.Sprintf("%s, %.0f MiB", c.want, peakOf(b, command...)))
	}
}

// A denseText repeats a piece, in which each "§" becomes its number.
type denseText struct{ file, start, piece, end string }

const pinPlus = "@ ipe: dialect=es2017+\n"

var denseTexts = []denseText{
	{"a.e", "a:=1;a:=a", "+a", ";"},
	{"a.e", "", "v§:=1;", ""},
	{"a.e", "", "a;", ""},
	{"a.e", pinPlus + "a:=[[]", ",[]", "];"},
	{"a.e", pinPlus, "funcion f§(a) devolver a; fin_funcion\n", ""},
	{"a.mpas", "program p; var a: integer; begin ", "a:=1;", "end."},
	{"a.fi", "", "LABEL v§\n", ""},
	{"a.pila", "", "INT v§ ", ""},
	{"a.pref", "+(1", ",1", ")"},
	{"a.sll", "", "'a", ""},
}

func (d denseText) ofSize(size int) string {
	var text strings.Builder
	text.WriteString(d.start)
	for i := 0; text.Len() < size; i++ {
		text.WriteString(strings.ReplaceAll(d.piece, "§", strconv.Itoa(i)))
	}
	return text.String() + d.end
}

// heaviest returns the text a little under both limits: on size and on weight.
func (d denseText) heaviest() string {
	sample := d.ofSize(1 << 20)
	weight := lang.Of(analysis.AnalyzeText(d.file, sample, analysis.Options{})).Weight()
	size := min(source.MaxSize, len(sample)*int(lang.MaxWeight)/max(1, int(weight)))
	return d.ofSize(size * 98 / 100)
}

// BenchmarkDense runs the heaviest text of each shape that is not refused. It tells whether the weights still hold.
func BenchmarkDense(b *testing.B) {
	for _, d := range denseTexts {
		text, peak := d.heaviest(), write(b, "peak", "")
		timed := append([]string{"/usr/bin/time", "-f", "peak: %M kB", "-o", peak}, capped(write(b, d.file, text))...)
		s := execute(b, timed...)
		what := fmt.Sprintf("%.1f MB of %.16q in %s", float64(len(text))/1e6, d.piece, d.file)
		if s.status > 2 || bytes.Contains(s.output, []byte("fatal error")) || bytes.Contains(s.output, []byte("E002")) {
			b.Errorf("%s: status %d, output %.200q", what, s.status, s.output)
		}
		row(what, mebibytes(b, peak, "peak"), 1024, "MiB", fmt.Sprintf("%.1f s", s.wall.Seconds()))
	}
}
