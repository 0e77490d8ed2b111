package interp_test

import (
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/testkit/progen"
)

// A converted program does what the same program does when it is written in that dialect.
func TestConversionsBetweenTwins(t *testing.T) {
	all := dialect.Builtin().All
	in := func(d *dialect.Dialect, text string) *analysis.File {
		return analysis.AnalyzeText("a.e", text, analysis.Options{Dialect: d.Name})
	}
	for seed := range uint64(len(all) * len(all)) {
		from, to := all[int(seed)%len(all)].Twin(), all[int(seed)/len(all)].Twin()
		doc, want := lang.Of(in(from, progen.In(from, seed).Text)), progen.In(to, seed)
		text, _, err := doc.Convert(to.Name)
		if err != nil {
			t.Fatalf("seed %d, %s to %s: %v", seed, from.Name, to.Name, err)
		}
		if outputAndCode(t, in(to, text), want.Input) != outputAndCode(t, in(to, want.Text), want.Input) {
			t.Errorf("seed %d, %s to %s:\n%s\ndoes not run as\n%s", seed, from.Name, to.Name, text, want.Text)
		}
		if _, _, err := doc.Convert(to.Plain().Name); err == nil {
			t.Errorf("seed %d was converted to %s", seed, to.Plain().Name)
		}
	}
}
