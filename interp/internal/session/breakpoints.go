package session

import (
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/interp/internal/machine"
)

type breakpoints struct {
	all       []*breakpoint
	stops     map[int][]*breakpoint // by instruction
	watches   map[int][]*breakpoint // by the instruction that may change their variable
	armed     map[int]bool          // the instructions that have a trap
	preludes  map[int]bool          // those that lead to the first statement of a call that has a breakpoint
	reversing bool                  // looking for an earlier hit: nothing is counted or logged
}

type breakpoint struct {
	run.Breakpoint
	pcs       []int
	callee    *run.Subprogram      // for one on each call
	look      func() (any, string) // for one on a variable
	condition machine.Fragment
	wanted    func(hits int) bool
	log       []logPart

	// Going over old ground must fire it where it fired before, and neither count nor log again.
	hits    int
	counted moment   // the last hit that was counted
	fired   []moment // where its hit count made it stop, in order
	recent  []moment // the last hits that were counted, if it has a hit count, so that they can be taken back
}

// mostRecent is how many hits, at least, can be taken back.
const mostRecent = 1 << 16

func (s *session) SetBreakpoints(list []run.Breakpoint) []error {
	errs, old := make([]error, len(list)), s.all
	s.all, s.stops, s.watches = nil, map[int][]*breakpoint{}, map[int][]*breakpoint{}
	s.preludes = map[int]bool{}
	for i, spec := range list {
		var b *breakpoint
		if same := slices.IndexFunc(old, func(b *breakpoint) bool { return b.Breakpoint == spec }); same >= 0 {
			b = old[same]
		} else {
			b, errs[i] = s.newBreakpoint(spec)
		}
		if errs[i] != nil {
			continue
		}
		table := s.stops
		s.all = append(s.all, b)
		if b.look != nil {
			table = s.watches
		}
		for _, pc := range b.pcs {
			table[pc] = append(table[pc], b)
		}
		if b.callee != nil {
			for pc := b.callee.From; s.siteAt[pc] == 0; pc++ {
				s.preludes[pc] = true
			}
		}
	}
	return errs
}

func (s *session) newBreakpoint(spec run.Breakpoint) (_ *breakpoint, err error) {
	b := &breakpoint{Breakpoint: spec, counted: moment{ticks: -1}}
	scope := spec.Site.PC // an instruction that sees the variables of its condition
	switch callee := s.code.SubprogramAt(spec.Site.PC); {
	case spec.Variable != "" && !s.inProgress(spec.Owner):
		return nil, diag.DebugCallEnded.With(spec.Variable)
	case spec.Variable != "":
		s.m.Within(spec.Owner.Depth, func() {
			scope = s.m.PC()
			b.pcs, b.look, err = s.m.Watch(spec.Variable)
		})
		if err != nil {
			return nil, err
		}
	case spec.Instruction:
		b.pcs = []int{spec.Site.PC}
	case callee != nil && spec.Site == callee.Header():
		b.callee, b.pcs = callee, []int{s.code.FirstSite(callee).PC}
	default:
		for _, site := range s.code.Sites {
			if site.Span == spec.Site.Span {
				b.pcs, scope = append(b.pcs, site.PC), site.PC
			}
		}
	}
	if strings.TrimSpace(spec.Condition) != "" {
		b.condition, err = s.prepare(spec.Condition, scope)
		if err != nil {
			return nil, err
		}
	}
	b.wanted, err = parseHits(spec.Hits)
	if err != nil {
		return nil, err
	}
	b.log, err = s.parseLog(spec.Log, scope)
	return b, err
}

// arm puts traps on the breakpoints and on some more instructions.
func (s *session) arm(more []int) {
	s.armed = map[int]bool{}
	var traps []machine.Trap
	add := func(t machine.Trap) {
		if !s.armed[t.PC] {
			s.armed[t.PC], traps = true, append(traps, t)
		}
	}
	for _, pc := range more {
		add(machine.Trap{PC: pc})
	}
	for pc := range s.watches {
		add(machine.Trap{PC: pc})
	}
	for _, b := range s.all {
		// Its first statement may be the test of a loop, where a trap would slow every turn.
		if b.callee != nil && b.pcs[0] != b.callee.From {
			add(machine.Trap{PC: b.callee.From})
		}
	}
	for pc, list := range s.stops {
		if !slices.ContainsFunc(list, func(b *breakpoint) bool { return b.callee == nil || b.callee.From == pc }) {
			continue
		}
		if len(list) == 1 {
			add(machine.Trap{PC: pc, Filter: list[0].condition})
		}
		add(machine.Trap{PC: pc})
	}
	s.m.SetTraps(traps)
}

func (s *session) disarm() {
	s.armed = nil
	s.m.SetTraps(nil)
}

// hitsHere applies the breakpoints on the current instruction, and reports whether one stops.
func (s *session) hitsHere() (stop run.Stop, ok bool) {
	for _, b := range s.stops[s.m.PC()] {
		if (b.callee == nil || s.callIsNew()) && s.fires(b, &stop) {
			stop.Reason, stop.Breakpoints = run.Hit, append(stop.Breakpoints, b.ID)
		}
	}
	return stop, stop.Reason == run.Hit
}

// callIsNew reports whether the innermost call has not jumped back yet, so that it has run nothing twice.
func (s *session) callIsNew() bool {
	call := s.m.Call(s.m.Depth())
	ticks := call.Ticks + 1
	// A change to a variable moves the clock too.
	for c := s.nextCut(moment{call.Ticks, call.PC}); c.from.ticks == ticks && c.from.pc == c.to.at.pc; {
		ticks, c = c.to.at.ticks, s.nextCut(c.to.at)
	}
	return s.clock.Ticks == ticks
}

// fires applies a breakpoint's condition, hit count and log, and reports whether it stops.
// A condition that cannot be computed stops, and says why.
func (s *session) fires(b *breakpoint, stop *run.Stop) bool {
	if b.condition != nil {
		holds, err := s.holds(b)
		if err != nil {
			stop.Detail = diag.DebugConditionFailed.With(err)
			return true
		}
		if !holds {
			return false
		}
	}
	now := s.now()
	if s.reversing || !b.counted.before(now) {
		_, fired := slices.BinarySearchFunc(b.fired, now, moment.compare)
		return b.log == nil && (b.wanted == nil || fired)
	}
	b.hits, b.counted = b.hits+1, now
	if b.wanted != nil {
		b.recent = append(b.recent, now)
		if len(b.recent) == 2*mostRecent {
			b.recent = slices.Delete(b.recent, 0, mostRecent)
		}
	}
	switch {
	case b.wanted != nil && !b.wanted(b.hits):
		return false
	case b.log != nil:
		s.writeLog(b.log)
		return false
	case b.wanted != nil:
		b.fired = append(b.fired, now)
	}
	return true
}

// holds computes a breakpoint's condition: for one on a variable, in the call that has it.
func (s *session) holds(b *breakpoint) (holds bool, err error) {
	depth := s.m.Depth()
	if b.look != nil {
		depth = b.Owner.Depth
	}
	s.m.Within(depth, func() {
		_, err = s.runFragment(s.io.Context, b.condition)
		if err == nil {
			_, holds = b.condition.Result()
		}
	})
	return holds, err
}

// cutHits makes all that follows a cut new ground. If the cut stays on its
// instruction, a hit there moves across it, since a run never rests before a cut.
func (s *session) cutHits(from, to moment) {
	for _, b := range s.all {
		b.hits -= len(b.recent)
		b.fired, b.recent = slices.DeleteFunc(b.fired, from.before), slices.DeleteFunc(b.recent, from.before)
		b.hits += len(b.recent)
		if from.before(b.counted) {
			b.counted = from
		}
		if b.look != nil || b.counted != from || from.pc != to.pc {
			continue
		}
		b.counted = to
		for _, list := range [][]moment{b.fired, b.recent} {
			if n := len(list); n > 0 && list[n-1] == from {
				list[n-1] = to
			}
		}
	}
}
