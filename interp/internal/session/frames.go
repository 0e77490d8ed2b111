package session

import (
	"slices"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
)

// This file says where in the program a session is.

func (s *session) Depth() int { return s.m.Depth() }

// hasCalls reports whether the program has any subprogram.
func (p *program) hasCalls() bool { return len(p.code.Subprograms) > 0 }

// around returns the constructs that hold the current instruction, innermost first.
func (s *session) around() []run.Construct {
	var found []run.Construct
	for _, c := range slices.Backward(s.code.Constructs) {
		if c.Holds(s.m.PC()) {
			found = append(found, c)
		}
	}
	return found
}

// loopAround returns the innermost loop, or else the current statement.
func (s *session) loopAround() run.Construct {
	for _, c := range s.around() {
		if c.Loop {
			return c
		}
	}
	return run.Construct{Span: s.site(s.m.PC()).Span}
}

// site returns the site that an instruction belongs to. Before the first of a subprogram, that is its header.
func (s *session) site(pc int) run.Site {
	owner := s.code.SubprogramAt(pc)
	for ; pc >= 0 && s.code.SubprogramAt(pc) == owner; pc-- {
		if i := s.siteAt[pc]; i != 0 {
			return s.code.Sites[i-1]
		}
	}
	if owner != nil {
		return owner.Header()
	}
	return run.Site{}
}

// origin returns the source of an instruction, or else its statement.
func (s *session) origin(pc int) source.Span {
	if pc < s.code.Len {
		if _, from := s.code.Instruction(pc); !from.Empty() {
			return from
		}
	}
	return s.site(pc).Span
}

func (s *session) AboutToAsk() bool {
	if s.fault != nil || s.ended || !s.io.Drained() {
		return false
	}
	for pc := s.m.PC(); pc < s.code.Len; pc++ {
		if s.code.Reads(pc) {
			return true
		}
		if s.siteAt[pc+1] != 0 {
			break
		}
	}
	return false
}

func (s *session) Where() source.Span {
	switch pc := s.m.PC(); {
	case s.fault != nil:
		return s.fault.Span
	case s.atSite():
		return s.site(pc).Span
	case s.returned != nil:
		return s.origin(pc - 1) // the call
	default:
		return s.origin(pc)
	}
}

// noteReturn keeps the value of a function, if that is what has just returned.
func (s *session) noteReturn() {
	if v, ok := s.m.Returned(); ok {
		s.returned = &v
	}
}

func (s *session) Returned() (run.Variable, bool) {
	if s.returned == nil {
		return run.Variable{}, false
	}
	return *s.returned, true
}

func (s *session) Frames(start, count int) (page []run.Frame, total int) {
	if s.hasCalls() {
		total = s.m.Depth() + 1
		return s.callFrames(run.Page(total, start, count)), total
	}
	all := s.constructFrames()
	from, to := run.Page(len(all), start, count)
	return all[from:to], len(all)
}

// callFrames returns some of the calls and the main program, counting from the innermost.
func (s *session) callFrames(from, to int) []run.Frame {
	top := s.m.Depth()
	outermost, innermost := max(top-to+1, 1), top-from
	var names []string
	if outermost <= innermost {
		names = s.m.CallNames(outermost, innermost)
	}
	frames, origins := make([]run.Frame, 0, to-from), map[int]source.Span{}
	for depth := top - from; depth > top-to; depth-- {
		f := run.Frame{Name: diag.DebugMainProgram, Depth: depth}
		if depth > 0 {
			f.Name = verbatim(names[depth-outermost])
		}
		if depth == top {
			f.Span, f.PC = s.Where(), s.m.PC()
		} else {
			f.PC = s.m.Call(depth + 1).PC
			if _, known := origins[f.PC]; !known {
				origins[f.PC] = s.origin(f.PC)
			}
			f.Span = origins[f.PC]
		}
		frames = append(frames, f)
	}
	return frames
}

// constructFrames returns the current statement and the constructs around it.
func (s *session) constructFrames() []run.Frame {
	excerpt := func(span source.Span) diag.Text { return verbatim(diag.Excerpt(s.doc.Source().Slice(span))) }
	statement := s.site(s.m.PC()).Span
	top := run.Frame{Span: s.Where(), Name: excerpt(s.Where()), PC: s.m.PC()}
	if s.fault != nil {
		top.Name = excerpt(statement)
	}
	frames := []run.Frame{top}
	for _, c := range s.around() {
		if c.Span != statement && c.Span != top.Span {
			frames = append(frames, run.Frame{Span: c.Span, Name: excerpt(c.Span), PC: c.From})
		}
	}
	return frames
}

// verbatim returns a text that is the same in every language.
func verbatim(text string) diag.Text { return diag.T(text, text) }
