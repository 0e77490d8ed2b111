package analysis_test

import (
	"runtime"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/lang"
)

// These tests count how often a huge text is read, by the bytes that are allocated. They must not run in parallel.

func allocated(work func()) float64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	return float64(after.TotalAlloc - before.TotalAlloc)
}

func TestDetectionReadsAHeavyTextOnce(t *testing.T) {
	text := "leer(a);\n" + strings.Repeat("escribir(_no _no _no _no _no _no _no _no _no _no (a > 1));\n", 36_000)
	var file *analysis.File
	stated := allocated(func() { analysis.AnalyzeText("a.e", text, analysis.Options{Dialect: "es2017"}) })
	detected := allocated(func() { file = analysis.AnalyzeText("a.e", text, analysis.Options{}) })
	if lang.Of(file).Weight().Fits(3) || len(file.Diagnostics()) > 0 {
		t.Fatalf("want a sound text that is too heavy to hold beside others; got a weight of %d and %v",
			lang.Of(file).Weight(), file.Diagnostics())
	}
	if readings := detected / stated; readings > 1.3 {
		t.Errorf("detecting the dialect took the work of %.1f readings, want 1", readings)
	}
}

func TestFixTakesNoMoreRoundsForMoreSlips(t *testing.T) {
	const lines = 100_000
	var file *analysis.File
	var text string
	reading := allocated(func() {
		file = analysis.AnalyzeText("a.e", strings.Repeat("a = 1\n", lines), analysis.Options{Dialect: "es2017"})
	})
	fixing := allocated(func() { text, _ = file.Fix() })
	if text != strings.Repeat("a := 1;\n", lines) {
		t.Errorf("got %.40q … %q", text, text[len(text)-40:])
	}
	if readings := fixing / reading; readings > 2.5 {
		t.Errorf("fixing took the work of %.1f readings, want about 2", readings)
	}
}
