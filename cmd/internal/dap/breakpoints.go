package dap

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/google/go-dap"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
)

// The groups of breakpoints that are not in a file. Any other group is named by its absolute path.
const (
	onVariables    = "variables"
	onFunctions    = "functions"
	onInstructions = "instructions"
)

// breakpoints are the client's. They outlive a restart, and are then placed again in the new code.
type breakpoints struct {
	groups map[string][]*breakpoint // each is replaced as a whole by one request
	lastID int
}

func (bs *breakpoints) inGroup(name string, id int) bool {
	return slices.ContainsFunc(bs.groups[name], func(b *breakpoint) bool { return b.id == id })
}

type breakpoint struct {
	id           int
	path         string                                // of its file, if it has one
	line, column int                                   // in the text that the user has now, as the client counts
	find         func(*target) (run.Breakpoint, error) // places it, without an ID
	found        run.Breakpoint                        // what find last gave
	state        breakpointState                       // what the client has been told
}

// A breakpointState is a breakpoint as the client sees it.
type breakpointState struct {
	ID       int    `json:"id"`
	Verified bool   `json:"verified"`
	Message  string `json:"message,omitempty"`
	*place
}

func (a breakpointState) equal(b breakpointState) bool {
	if a.place != nil && b.place != nil && *a.place == *b.place {
		a.place = b.place
	}
	return a == b
}

func (s *server) setBreakpoints(args dap.SetBreakpointsArguments) (any, error) {
	if args.Source.Path == "" {
		return nil, noSourcePath
	}
	if args.Breakpoints == nil {
		for _, line := range args.Lines {
			args.Breakpoints = append(args.Breakpoints, dap.SourceBreakpoint{Line: line})
		}
	}
	path := s.localPath(args.Source.Path, "")
	var list []*breakpoint
	for _, asked := range args.Breakpoints {
		b := &breakpoint{path: path, line: asked.Line, column: asked.Column}
		b.find = func(t *target) (run.Breakpoint, error) {
			site, err := s.locate(t, b.line, b.column, t.Code().LocateBreakpoint)
			if err != nil {
				return run.Breakpoint{}, err
			}
			return run.Breakpoint{Site: site, Condition: asked.Condition, Hits: asked.HitCondition, Log: asked.LogMessage}, nil
		}
		list = append(list, b)
	}
	body := s.setGroup(foldDrive(path), list)
	if d := s.debuggee; args.SourceModified && d != nil && sameFile(path, d.path) {
		s.tellStale()
	}
	return body, nil
}

func (s *server) setFunctionBreakpoints(args dap.SetFunctionBreakpointsArguments) (any, error) {
	var list []*breakpoint
	for _, b := range args.Breakpoints {
		name, _, _ := strings.Cut(b.Name, "(") // it may have been copied from the header, or from the stack
		name = strings.TrimSpace(name)
		list = append(list, &breakpoint{find: func(t *target) (run.Breakpoint, error) {
			sub := t.Code().SubprogramNamed(name)
			if sub == nil {
				return run.Breakpoint{}, noSubprogram(t.Code(), name)
			}
			return run.Breakpoint{Site: sub.Header(), Condition: b.Condition, Hits: b.HitCondition}, nil
		}})
	}
	return s.setGroup(onFunctions, list), nil
}

// mostNames is how many subprograms a refusal lists.
const mostNames = 8

func noSubprogram(code *run.Code, name string) error {
	var names []string
	for _, sub := range code.Subprograms {
		names = append(names, sub.Name)
	}
	switch {
	case len(names) == 0:
		return noSubprograms
	case len(names) > mostNames:
		names = append(names[:mostNames], "…")
	}
	return unknownSubprogram.With(diag.Excerpt(name), strings.Join(names, ", "))
}

func (s *server) setInstructionBreakpoints(args dap.SetInstructionBreakpointsArguments) (any, error) {
	var list []*breakpoint
	for _, b := range args.Breakpoints {
		list = append(list, &breakpoint{find: func(t *target) (run.Breakpoint, error) {
			pc, err := parseAddress(b.InstructionReference)
			pc += b.Offset
			if err != nil || pc < 0 || pc >= t.Code().Len {
				return run.Breakpoint{}, noInstruction
			}
			_, from := t.Code().Instruction(pc)
			site := run.Site{Span: from, PC: pc}
			return run.Breakpoint{Site: site, Instruction: true, Condition: b.Condition, Hits: b.HitCondition}, nil
		}})
	}
	return s.setGroup(onInstructions, list), nil
}

func (s *server) setExceptionBreakpoints(args dap.SetExceptionBreakpointsArguments) (any, error) {
	s.stopOnErrors = slices.Contains(args.Filters, errorFilter)
	return nil, nil
}

// setGroup replaces a group and returns the response's body.
func (s *server) setGroup(name string, list []*breakpoint) any {
	s.borrow()
	var t *target
	if len(list) > 0 {
		t = s.targetFor(list[0].path)
	}
	// One that stays as it was keeps its ID, and with that its count of hits.
	kept := map[run.Breakpoint]int{}
	for _, b := range s.breakpoints.groups[name] {
		kept[b.found] = b.id
	}
	for _, b := range list {
		if t != nil {
			b.found, _ = b.find(t) // check reports the error
		}
		b.id = kept[b.found]
		if b.id == 0 {
			s.breakpoints.lastID++
			b.id = s.breakpoints.lastID
		}
		delete(kept, b.found)
	}
	if s.breakpoints.groups == nil {
		s.breakpoints.groups = map[string][]*breakpoint{}
	}
	s.breakpoints.groups[name] = list
	if s.debuggee == nil {
		s.check(t, list)
	} else {
		s.bind()
	}
	states := make([]breakpointState, len(list))
	for i, b := range list {
		states[i] = b.state
	}
	return map[string]any{"breakpoints": states}
}

// targetFor returns the program that was launched or, before that, a file as it would compile. It may be nil.
func (s *server) targetFor(path string) *target {
	if s.debuggee != nil {
		return s.debuggee.target
	}
	if path == "" {
		return nil
	}
	t, _ := s.compile(path, analysis.Options{}) // the launch will say what is wrong
	return t
}

// bind gives all the breakpoints to the debuggee, which must be at rest.
func (s *server) bind() {
	all := slices.Concat(slices.Collect(maps.Values(s.breakpoints.groups))...)
	slices.SortFunc(all, func(a, b *breakpoint) int { return a.id - b.id })
	s.check(s.debuggee.target, all)
}

// check places breakpoints in a target and has a session accept them: the debuggee's, if it has one.
// It tells the client about any whose state has changed since it last heard.
func (s *server) check(t *target, list []*breakpoint) {
	errs := make([]error, len(list))
	var specs []run.Breakpoint
	var placed []int
	for i, b := range list {
		errs[i] = s.find(t, b)
		if errs[i] == nil {
			spec := b.found
			spec.ID = b.id
			specs, placed = append(specs, spec), append(placed, i)
		}
	}
	if t != nil {
		var session run.Session
		if s.debuggee != nil {
			session = s.session()
		}
		if session == nil {
			session = t.Start(run.Env{})
		}
		for i, err := range session.SetBreakpoints(specs) {
			errs[placed[i]] = err
		}
	}
	for i, b := range list {
		old := b.state
		b.state = s.stateOf(t, b, errs[i])
		if old.ID != 0 && !old.equal(b.state) {
			s.wire.event("breakpoint", map[string]any{"reason": "changed", "breakpoint": b.state})
		}
	}
}

func (s *server) find(t *target, b *breakpoint) (err error) {
	switch d := s.debuggee; {
	case t == nil:
		err = notStarted
	case d != nil && d.NoDebug:
		err = notDebugging
	case b.path != "" && !sameFile(b.path, t.path):
		err = otherFile
	default:
		if d != nil && b.path != "" {
			d.alias = b.path
		}
		b.found, err = b.find(t)
		return err
	}
	b.found = run.Breakpoint{}
	return err
}

func (s *server) stateOf(t *target, b *breakpoint, refusal error) breakpointState {
	state := breakpointState{ID: b.id, Verified: refusal == nil}
	if refusal != nil {
		state.Message = s.say(refusal)
	}
	if span := b.found.Site.Span; !span.Empty() {
		state.place = new(s.cursor(t, span))
	} else if b.path != "" {
		// nvim-dap takes a refusal with no line for that of every breakpoint in the file.
		state.place = &place{Line: b.line, Column: max(b.column, s.origin().Column)}
	}
	return state
}

func (s *server) breakpointLocations(args dap.BreakpointLocationsArguments) (any, error) {
	path, places := s.localPath(args.Source.Path, ""), []place{}
	if t := s.targetFor(path); t != nil && sameFile(path, t.path) {
		file := t.draft.text
		from := s.offset(file, args.Line, args.Column)
		to := s.offset(file, max(args.Line, args.EndLine), cmp.Or(args.EndColumn, source.MaxSize))
		for _, site := range t.Code().Sites {
			if start, kept := t.draft.shown.offset(site.Start); kept && from <= start && start <= to {
				places = append(places, s.place(t, site.Span))
			}
		}
	}
	slices.SortFunc(places, func(a, b place) int { return cmp.Or(a.Line-b.Line, a.Column-b.Column) })
	return map[string]any{"breakpoints": slices.Compact(places)}, nil
}
