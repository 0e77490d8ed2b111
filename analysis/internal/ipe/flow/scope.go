package flow

import (
	"sort"

	"example.com/ipe/internal/source"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// exactDepth is how deep branches and loops are followed one by one. Each level
// merges all that is assigned inside it, which would make deep nesting quadratic, so
// past this depth a variable has one definition that merges all its assignments.
const exactDepth = 24

// A binding is a variable with one of its definitions.
type binding struct{ variable, def int32 }

// A scope knows each variable's current definition, and can go back to try another branch.
// Its work is in proportion to the assignments made, not to the number of variables.
type scope struct {
	*Info
	current  []int32   // by variable
	trail    []binding // what each change replaced
	outcomes []outcome // what the finished branches of the open forks changed
	near     int       // an index in Program.Names
	depth    int
	marks    []mark // by variable
	stamp    int32
	// versions has, by variable, a number that changes whenever its length may. It is nil in a plain dialect.
	versions []int32
}

// A mark is scratch space, valid while its stamp is the scope's.
type mark struct{ stamp, merge, count, live int32 }

func (s *scope) exact() bool { return s.depth <= exactDepth }

func (s *scope) set(variable, def int32) {
	if !s.exact() {
		s.link(def, s.current[variable], merges)
		return
	}
	if s.depth > 0 {
		s.trail = append(s.trail, binding{variable, s.current[variable]})
	}
	s.current[variable] = def
}

// enter starts a branching or looping construct; leave ends it.
func (s *scope) enter(span source.Span) {
	if s.depth == exactDepth {
		for _, b := range s.openMerges(span) {
			s.defs[b.def].state |= unsure
		}
	}
	s.depth++
}

func (s *scope) leave() {
	s.depth--
	if s.depth == 0 {
		s.trail = s.trail[:0] // nothing can go back past here
	}
}

// namesIn is Program.NamesIn for a walk in source order: it searches outwards from where it last did.
func (s *scope) namesIn(span source.Span) []*tree.Name {
	names := s.program.Names
	first := func(near, offset int) int {
		low, high := near, near
		for step := 1; low > 0 && names[low-1].Start >= offset; step *= 2 {
			low = max(low-step, 0)
		}
		for step := 1; high < len(names) && names[high].Start < offset; step *= 2 {
			high = min(high+step, len(names))
		}
		return low + sort.Search(high-low, func(i int) bool { return names[low+i].Start >= offset })
	}
	s.near = first(s.near, span.Start)
	return names[s.near:first(s.near, max(span.Start, span.End))]
}

// openMerges gives each variable that is assigned in a span a merge to which more can be added.
func (s *scope) openMerges(span source.Span) []binding {
	if !s.exact() {
		return nil
	}
	var opened []binding
	s.stamp++
	for _, name := range s.namesIn(span) {
		v, e := name.Variable, s.effectOf(name)
		if e == untouched {
			continue
		}
		if s.marks[v].stamp != s.stamp {
			s.marks[v].stamp = s.stamp
			merge := s.newDef(def{})
			if s.lengthKept(v, inDepth).Type == value.List {
				s.defs[merge].known = s.defs[s.current[v]].known
			}
			s.link(s.current[v], merge, merges)
			s.set(v, merge)
			opened = append(opened, binding{v, merge})
		}
		if s.versions != nil {
			s.defs[s.current[v]].known = s.remember(s.lengthKept(v, e))
			if e > inPart {
				s.versions[v] = s.current[v]
			}
		}
	}
	return opened
}

// knownAtEntry returns what was known of a variable before a merge was opened for it, until that is closed.
func (s *scope) knownAtEntry(merge binding) int32 {
	return s.defs[s.edges[s.defs[merge.def].inputs].from].known
}

// closeMerges takes the current definitions back to the head of a loop.
func (s *scope) closeMerges(opened []binding) {
	for _, b := range opened {
		s.link(s.current[b.variable], b.def, merges)
	}
}

// undo goes back to when the trail had a length.
func (s *scope) undo(length int) {
	for i := len(s.trail) - 1; i >= length; i-- {
		s.current[s.trail[i].variable] = s.trail[i].def
	}
	s.trail = s.trail[:length]
}

// A fork is a choice of branches that start from the same definitions.
type fork struct {
	trail, outcomes int
	branches, live  int // how many have ended, and how many of those may run
}

// An outcome is the definition that a branch leaves a variable with.
type outcome struct {
	binding
	live bool
}

// skip counts a branch that assigns nothing.
func (f *fork) skip(live bool) {
	f.branches++
	f.live += btoi(live)
}

func (s *scope) fork() fork { return fork{trail: len(s.trail), outcomes: len(s.outcomes)} }

// endBranch records what was assigned since the fork, and goes back there.
func (s *scope) endBranch(f *fork, live bool) {
	s.stamp++
	for _, b := range s.trail[f.trail:] {
		if s.marks[b.variable].stamp != s.stamp {
			s.marks[b.variable].stamp = s.stamp
			s.outcomes = append(s.outcomes, outcome{binding{b.variable, s.current[b.variable]}, live})
		}
	}
	s.undo(f.trail)
	f.skip(live)
}

// join merges the branches of a fork. A value stays known if those that may run agree on it.
func (s *scope) join(f fork) {
	outcomes := s.outcomes[f.outcomes:]
	s.stamp++
	add := func(from int32, m *mark, live bool) {
		s.link(from, m.merge, merges)
		m.count++
		if !live {
			return
		}
		merge, known := &s.defs[m.merge], s.defs[from].known
		m.live++
		if m.live == 1 {
			merge.known = known
		} else if s.constants[merge.known] != s.constants[known] {
			merge.known = 0
		}
	}
	for _, b := range outcomes {
		m := &s.marks[b.variable]
		if m.stamp != s.stamp {
			*m = mark{stamp: s.stamp, merge: s.newDef(def{})}
		}
		add(b.def, m, b.live)
	}
	for _, b := range outcomes {
		if m := &s.marks[b.variable]; s.current[b.variable] != m.merge {
			if int(m.count) < f.branches {
				add(s.current[b.variable], m, int(m.live) < f.live)
			}
			s.set(b.variable, m.merge)
		}
	}
	s.outcomes = s.outcomes[:f.outcomes]
}

// joinOptional ends a fork whose one branch may be skipped.
func (s *scope) joinOptional(f fork, live bool) {
	if len(s.trail) > f.trail {
		s.endBranch(&f, live)
		f.skip(true)
		s.join(f)
	}
}
