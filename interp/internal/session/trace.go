package session

import (
	"context"
	"strings"

	"example.com/ipe/internal/run"
	"example.com/ipe/interp/internal/console"
	"example.com/ipe/interp/internal/machine"
)

func (s *session) Observe(ctx context.Context) (run.Row, run.Stop) {
	if s.fault != nil || s.ended {
		return run.Row{}, run.Stop{Reason: run.Exited, Fault: s.fault}
	}
	s.io.Context, s.fresh = ctx, false
	row, status := run.Row{}, s.toSite(ctx, never)
	if status == machine.Stepped {
		row, status = s.observe(ctx, never)
	}
	if err := s.io.Flush(); err != nil {
		return row, run.Stop{Reason: run.Exited, Err: err}
	}
	switch {
	case status == machine.Waiting:
		return run.Row{}, s.stopped(status)
	case status != machine.Stepped:
		return row, s.stopped(status)
	case ctx.Err() != nil:
		return row, run.Stop{Reason: run.Interrupted}
	}
	return row, run.Stop{}
}

// toSite steps until it is at a site, or at an end.
func (s *session) toSite(ctx context.Context, end moment) machine.Status {
	status := machine.Stepped
	for status == machine.Stepped && !s.atSite() && s.now().before(end) {
		status = s.forward(ctx, never, true)
	}
	return status
}

// observe runs the site that it is at, but not past an end.
func (s *session) observe(ctx context.Context, end moment) (run.Row, machine.Status) {
	index := int(s.siteAt[s.m.PC()] - 1)
	row, explain := run.Row{Span: s.code.Sites[index].Span}, s.m.Explain(index)
	old := map[string]string{}
	for _, cell := range s.m.Cells() {
		old[cell.Name] = cell.Value
	}
	var capture console.Capture
	s.io.Capture = &capture
	status := s.forward(ctx, never, true)
	if status == machine.Stepped {
		status = s.toSite(ctx, end)
	}
	s.io.Capture = nil
	row.Read, row.Wrote = strings.Join(capture.Read, " "), strings.ToValidUTF8(capture.Wrote.String(), "")
	row.Fault = s.fault
	explain(&row)
	row.Cells = s.m.Cells()
	for i, cell := range row.Cells {
		row.Cells[i].Changed = cell.Value != old[cell.Name]
	}
	return row, status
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
	starts := s.lastMoments(ctx, end, n+1, s.atSite)
	all = len(starts) <= n && !s.lost
	if len(starts) > n {
		starts = starts[1:]
	}
	for i, start := range starts {
		if i == 0 {
			s.seek(ctx, start)
		}
		if ctx.Err() != nil {
			return nil, false
		}
		// A statement that is half done, stopped at one of its instructions, is no step yet.
		if row, _ := s.observe(ctx, end); s.atSite() || row.Fault != nil || s.atEnd() {
			rows = append(rows, row)
		}
	}
	return rows, all
}

// atEnd reports whether nothing is left to run but an instruction that halts, which comes from no source.
func (s *session) atEnd() bool {
	if pc := s.m.PC(); pc == s.code.Len-1 {
		_, from := s.code.Instruction(pc)
		return from.Empty()
	}
	return s.m.PC() >= s.code.Len
}
