package session

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
)

// inProgress reports whether a call has been made and has not returned.
func (s *session) inProgress(call run.CallID) bool {
	if call.Depth <= 0 {
		return call.Depth == 0
	}
	return call.Depth <= s.m.Depth() && s.m.Call(call.Depth).Ticks == call.Ticks
}

// A sighting is the value that a watched variable had.
type sighting struct {
	*breakpoint
	state any
	text  string
}

// watchStep returns nil unless the current instruction may change a watched
// variable. The function that it returns, called once the instruction has run, calls changed if it should stop.
func (s *session) watchStep(changed func(run.Stop)) func() {
	var before []sighting
	for _, b := range s.watches[s.m.PC()] {
		if s.inProgress(b.Owner) {
			state, text := b.look()
			before = append(before, sighting{b, state, text})
		}
	}
	if len(before) == 0 {
		return nil
	}
	pc, depth := s.m.PC(), s.m.Depth()
	return func() {
		if s.m.Depth() < depth {
			pc = s.m.PC() - 1 // what a return stores is the work of the call
		}
		var stop run.Stop
		for _, old := range before {
			if !s.inProgress(old.Owner) {
				continue
			}
			if state, text := old.look(); state != old.state && s.fires(old.breakpoint, &stop) {
				stop.Reason, stop.Breakpoints = run.Changed, append(stop.Breakpoints, old.ID)
				if stop.Detail == (diag.Text{}) {
					stop.Detail = s.describeChange(old, text, pc)
				}
			}
		}
		if stop.Reason == run.Changed {
			changed(stop)
		}
	}
}

func (s *session) describeChange(old sighting, now string, pc int) diag.Text {
	message := diag.DebugChanged
	switch {
	case old.text == "":
		message = diag.DebugGetsValue
	case now == "":
		message = diag.DebugGone
	case now == old.text:
		message = diag.DebugChangedInside // a long value is cut
	}
	return message.With(old.Variable, old.text, now, s.doc.Source().Line(s.site(pc).Start)+1)
}
