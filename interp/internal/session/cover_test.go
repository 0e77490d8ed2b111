package session_test

import (
	"slices"
	"testing"

	"example.com/ipe/internal/run"
)

func TestCoverAgreesWithStepping(t *testing.T) {
	forSeeds(t, func(t trial) {
		sites, slow, s := t.program.Code().Sites, t.start(0), t.start(0)
		want, got := make([]bool, len(sites)), make([]bool, len(sites))
		for stop := slow.resume(run.Entry); stop.Reason == run.Arrived; stop = slow.resume(run.Step) {
			want[slices.IndexFunc(sites, func(site run.Site) bool { return site.PC == slow.PC() })] = true
		}
		s.Cover(t.Context(), got)
		if !slices.Equal(got, want) {
			t.Errorf("reached %v, want %v", got, want)
		}
	})
}
