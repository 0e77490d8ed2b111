package session

import (
	"context"
	"sort"
	"strings"
	"time"

	"example.com/ipe/internal/run"
	"example.com/ipe/interp/internal/console"
	"example.com/ipe/interp/internal/machine"
)

// An observation is what Observe keeps from one row to the next, for as long as nothing else moves the session.
type observation struct {
	narrator machine.Narrator
	reached  moment
	unsent   []run.Row      // the rest of the last stretch's rows
	status   machine.Status // with which that ended
}

func (s *session) Observe(ctx context.Context) (run.Row, run.Stop) {
	o := &s.observation
	if o.narrator == nil || o.reached != s.now() {
		*o = observation{narrator: s.m.Narrator()}
	}
	if len(o.unsent) == 0 && (s.fault != nil || s.ended) {
		return run.Row{}, run.Stop{Reason: run.Exited, Fault: s.fault}
	}
	s.io.Context, s.fresh = ctx, false
	if len(o.unsent) == 0 {
		o.unsent, o.status = s.nextRows(ctx, o.narrator)
		o.reached = s.now()
	}
	var row run.Row
	if len(o.unsent) > 0 {
		row, o.unsent = o.unsent[0], o.unsent[1:]
	}
	if err := s.io.Flush(); err != nil {
		return row, run.Stop{Reason: run.Exited, Err: err}
	}
	switch {
	case o.status == machine.Waiting:
		return run.Row{}, s.stopped(o.status)
	case o.status != machine.Stepped && len(o.unsent) == 0:
		return row, s.stopped(o.status)
	case ctx.Err() != nil:
		return row, run.Stop{Reason: run.Interrupted}
	}
	return row, run.Stop{}
}

// nextRows runs on until a stretch has some rows, or the machine cannot go on.
func (s *session) nextRows(ctx context.Context, n machine.Narrator) (rows []run.Row, status machine.Status) {
	for status == machine.Stepped && (len(rows) == 0 || s.atEnd() && !s.atSite()) {
		if s.atSite() || n.AfterCall() {
			rows, status = s.observe(ctx, n, never)
		} else {
			status = s.forward(ctx, never, true)
		}
	}
	return rows, status
}

// observe runs the stretch that it is at, but not past an end.
func (s *session) observe(ctx context.Context, n machine.Narrator, end moment) ([]run.Row, machine.Status) {
	var capture console.Capture
	depth := s.m.Depth()
	n.Begin(s.siteIndex())
	s.io.Capture = &capture
	status := s.forward(ctx, never, true)
	for status == machine.Stepped && !s.atSite() && s.m.Depth() >= depth && s.now().before(end) {
		status = s.forward(ctx, never, true)
	}
	s.io.Capture = nil
	rows := n.End(s.fault != nil)
	if len(rows) > 0 {
		rows[0].Read, rows[0].Wrote = strings.Join(capture.Read, " "), strings.ToValidUTF8(capture.Wrote.String(), "")
		rows[len(rows)-1].Fault = s.fault
	}
	return rows, status
}

// siteIndex returns that of the site that the next instruction belongs to.
func (s *session) siteIndex() int {
	return sort.Search(len(s.code.Sites), func(i int) bool { return s.code.Sites[i].PC > s.m.PC() }) - 1
}

func (s *session) Recent(ctx context.Context, n int) (rows []run.Row, all bool) {
	if len(s.snapshots) == 0 || n <= 0 {
		return nil, false
	}
	defer s.begin(ctx, &s.clock)()
	here, fault, end := s.snapshot(), s.fault, s.now()
	defer func() {
		s.restore(here)
		s.fault = fault
	}()
	s.fault = nil
	if fault != nil {
		end.pc++
	}
	narrator, lowest, wanted := s.m.Narrator(), s.m.Depth(), n+1
	if len(s.code.Subprograms) > 0 {
		wanted *= 2 // what is left of a statement after its call may have no row
	}
	starts := s.lastMoments(ctx, end, wanted, func() bool {
		lowest = min(lowest, s.m.Depth())
		return s.atSite() || narrator.AfterCall()
	})
	if len(starts) > 0 {
		s.seekWithCallers(ctx, starts[0], lowest, narrator)
		rows = s.rowsUntil(ctx, end, narrator)
	}
	if ctx.Err() != nil {
		return nil, false
	}
	return rows[max(0, len(rows)-n):], len(starts) < wanted && len(rows) <= n && !s.lost
}

// rowsUntil observes the stretches from the one that it is at until an end.
func (s *session) rowsUntil(ctx context.Context, end moment, n machine.Narrator) (rows []run.Row) {
	for status := machine.Stepped; status == machine.Stepped && s.now().before(end) && ctx.Err() == nil; {
		var more []run.Row
		depth := s.m.Depth()
		more, status = s.observe(ctx, n, end)
		// A statement that is half done, stopped at one of its instructions, is no step yet.
		if s.atSite() || s.m.Depth() != depth || s.fault != nil || s.atEnd() {
			rows = append(rows, more...)
		}
	}
	return rows
}

// How many calls from before the first row are looked up, and for how long. The
// return of any other marks all that it may have changed, and not only what it did.
const (
	mostRecalled = 16
	recallTime   = 300 * time.Millisecond
)

// seekWithCallers goes to a moment, and tells a narrator of the outermost
// calls past a depth that are in progress then.
func (s *session) seekWithCallers(ctx context.Context, to moment, depth int, n machine.Narrator) {
	s.seek(ctx, to)
	var calls []moment
	for d := depth + 1; d <= min(s.m.Depth(), depth+mostRecalled); d++ {
		call := s.m.Call(d)
		calls = append(calls, moment{call.Ticks, call.PC})
	}
	if len(calls) == 0 {
		return
	}
	defer s.restore(s.snapshot())
	ctx, cancel := context.WithTimeout(ctx, recallTime)
	defer cancel()
	for _, call := range calls {
		s.seek(ctx, call)
		if s.now() == call {
			n.Recall(s.siteIndex())
		}
		if ctx.Err() != nil {
			return
		}
	}
}

// atEnd reports whether nothing is left to run but an instruction that halts, which comes from no source.
func (s *session) atEnd() bool {
	if pc := s.m.PC(); pc == s.code.Len-1 {
		_, from := s.code.Instruction(pc)
		return from.Empty()
	}
	return s.m.PC() >= s.code.Len
}
