package session

import (
	"context"
	"time"

	"example.com/ipe/internal/run"
)

// A hit is a stop for a breakpoint, at a moment.
type hit struct {
	run.Stop
	at moment
}

// lastHit goes to the last breakpoint that fires before an end. For a variable, that is the statement that changes it.
func (s *session) lastHit(ctx context.Context, end moment) (stop run.Stop, found bool) {
	s.reversing = true
	defer func() { s.reversing = false }()
	var last *hit
	moreToSearch := func() bool { return len(s.all) > 0 && s.snapshots[0].at.before(end) }
	for last == nil && moreToSearch() && ctx.Err() == nil {
		start := s.latest(moment{end.ticks, end.pc - 1}).at
		last, end = s.lastHitBetween(ctx, start, end), start
	}
	if last == nil {
		return stop, false
	}
	s.seek(ctx, last.at)
	if last.Reason == run.Changed && !s.atSite() {
		s.stepBack(ctx, last.at, s.atSite, false)
	}
	return last.Stop, true
}

// lastHitBetween returns the last one from a moment until just before another, or nil.
// Hits may be many and slow, as are those of a watch on a long list. It then tries the later half first.
func (s *session) lastHitBetween(ctx context.Context, start, end moment) *hit {
	last, gaveUp := s.scanForHits(ctx, start, end)
	reached := s.now()
	if !gaveUp || !start.before(reached) || !reached.before(end) {
		return last
	}
	if middle := (moment{ticks: (reached.ticks + end.ticks + 1) / 2}); reached.before(middle) && middle.before(end) {
		if later := s.lastHitBetween(ctx, middle, end); later != nil {
			return later
		}
		end = middle
	}
	if later := s.lastHitBetween(ctx, reached, end); later != nil {
		return later
	}
	return last
}

// scanTime is how long scanForHits goes on finding hits before it gives up.
const scanTime = 4 * period

// scanForHits returns the last one that it sees. If it gives up, the machine is where it left off.
func (s *session) scanForHits(ctx context.Context, start, end moment) (last *hit, gaveUp bool) {
	s.seek(ctx, start)
	s.arm(nil)
	scanning, giveUp := context.WithCancel(ctx)
	defer giveUp()
	began := time.Now()
	note := func(stop run.Stop, at moment) {
		last = &hit{stop, at}
		if time.Since(began) > scanTime {
			giveUp()
		}
	}
	s.scan(scanning, end, false, func() func() {
		here := s.now()
		if stop, ok := s.hitsHere(); ok {
			note(stop, here)
		}
		return s.watchStep(func(change run.Stop) { note(change, here) })
	})
	return last, scanning.Err() != nil && ctx.Err() == nil
}
