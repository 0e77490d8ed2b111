package session

import (
	"slices"
	"strconv"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/run"
	"example.com/ipe/interp/internal/machine"
)

type breakpoints struct {
	all       []*breakpoint
	stops     map[int][]*breakpoint // by instruction
	watches   map[int][]*breakpoint // by the instruction that may change their variable
	armed     map[int]bool          // the instructions that have a trap
	reversing bool                  // looking for an earlier hit: nothing is counted or logged
}

type breakpoint struct {
	run.Breakpoint
	pcs       []int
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

// A logPart is some text and the expression after it, if any.
type logPart struct {
	text  string
	value machine.Fragment
}

func (s *session) SetBreakpoints(list []run.Breakpoint) []error {
	errs, old := make([]error, len(list)), s.all
	s.all, s.stops, s.watches = nil, map[int][]*breakpoint{}, map[int][]*breakpoint{}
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
	}
	return errs
}

func (s *session) newBreakpoint(spec run.Breakpoint) (_ *breakpoint, err error) {
	b := &breakpoint{Breakpoint: spec, counted: moment{ticks: -1}}
	switch {
	case spec.Variable != "":
		b.pcs, b.look, err = s.m.Watch(spec.Variable)
		if err != nil {
			return nil, err
		}
	case spec.Instruction:
		b.pcs = []int{spec.Site.PC}
	default:
		for _, site := range s.code.Sites {
			if site.Span == spec.Site.Span {
				b.pcs = append(b.pcs, site.PC)
			}
		}
	}
	if strings.TrimSpace(spec.Condition) != "" {
		b.condition, err = s.prepare(spec.Condition)
		if err != nil {
			return nil, err
		}
	}
	b.wanted, err = parseHits(spec.Hits)
	if err != nil {
		return nil, err
	}
	b.log, err = s.parseLog(spec.Log)
	return b, err
}

var hitsPattern = lazyregexp.New(`^\s*(|==?|>=?|<=?|%)\s*(\d{1,18})\s*$`)

var hitTests = map[string]func(hits, n int) bool{
	"": func(h, n int) bool { return h == n }, "%": func(h, n int) bool { return h%n == 0 },
	">": func(h, n int) bool { return h > n }, ">=": func(h, n int) bool { return h >= n },
	"<": func(h, n int) bool { return h < n }, "<=": func(h, n int) bool { return h <= n },
}

func parseHits(text string) (func(int) bool, error) {
	if strings.TrimSpace(text) == "" {
		return nil, nil
	}
	if m := hitsPattern().FindStringSubmatch(text); m != nil {
		test := hitTests[strings.TrimLeft(m[1], "=")]
		if n, _ := strconv.Atoi(m[2]); n > 0 || strings.HasPrefix(m[1], ">") {
			return func(hits int) bool { return test(hits, n) }, nil
		}
	}
	return nil, diag.DebugBadHits.With(diag.Excerpt(text))
}

func (s *session) parseLog(template string) ([]logPart, error) {
	var parts []logPart
	for template != "" {
		text, rest, found := strings.Cut(template, "{")
		part := logPart{text: text}
		template = ""
		if found {
			expr, after, closed := strings.Cut(rest, "}")
			if !closed {
				return nil, diag.DebugOpenBrace
			}
			var err error
			part.value, err = s.prepare(expr)
			if err != nil {
				return nil, err
			}
			template = after
		}
		parts = append(parts, part)
	}
	return parts, nil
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
	for pc, list := range s.stops {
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
		if s.fires(b, &stop) {
			stop.Reason, stop.Breakpoints = run.Hit, append(stop.Breakpoints, b.ID)
		}
	}
	return stop, stop.Reason == run.Hit
}

// watchStep returns nil unless the current instruction may change a watched
// variable. The function that it returns, called once the instruction has run, calls changed if it should stop.
func (s *session) watchStep(changed func(run.Stop)) func() {
	list := s.watches[s.m.PC()]
	if len(list) == 0 {
		return nil
	}
	pc, states, texts := s.m.PC(), make([]any, len(list)), make([]string, len(list))
	for i, b := range list {
		states[i], texts[i] = b.look()
	}
	return func() {
		var stop run.Stop
		for i, b := range list {
			if state, text := b.look(); state != states[i] && s.fires(b, &stop) {
				stop.Reason, stop.Breakpoints = run.Changed, append(stop.Breakpoints, b.ID)
				if stop.Detail != (diag.Text{}) {
					continue
				}
				stop.Detail = diag.DebugChanged
				if texts[i] == "" {
					stop.Detail = diag.DebugGetsValue
				}
				stop.Detail = stop.Detail.With(b.Variable, texts[i], text, s.doc.Source().Line(s.site(pc).Start)+1)
			}
		}
		if stop.Reason == run.Changed {
			changed(stop)
		}
	}
}

// fires applies a breakpoint's condition, hit count and log, and reports whether it stops.
// A condition that cannot be computed stops, and says why.
func (s *session) fires(b *breakpoint, stop *run.Stop) bool {
	if b.condition != nil {
		if err := s.inspect(b.condition); err != nil {
			stop.Detail = diag.DebugConditionFailed.With(err)
			return true
		}
		if _, holds := b.condition.Result(); !holds {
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

func (s *session) writeLog(parts []logPart) {
	var es, en strings.Builder
	for _, part := range parts {
		value := s.logValue(part.value)
		es.WriteString(part.text + value.ES)
		en.WriteString(part.text + value.EN)
	}
	if s.env.Log != nil {
		_ = s.io.Flush() // a broken output shows at the next write
		s.env.Log(diag.T(es.String(), en.String()))
	}
}

func (s *session) logValue(f machine.Fragment) diag.Text {
	if f == nil {
		return diag.Text{}
	}
	if err := s.inspect(f); err != nil {
		return diag.T("<{0}>", "<{0}>").With(err)
	}
	result, _ := f.Result()
	return diag.T(result.Value, result.Value)
}
