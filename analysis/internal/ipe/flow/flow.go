// Package flow follows values through a program's branches and loops, and reports what goes wrong with them.
//
// A first walk (bind.go) ties each mention of a variable to a definition: an
// assignment, or a merge of the definitions that meet after a branch or at the head
// of a loop. It folds constants on the way (fold.go). What each definition may hold
// then spreads along that graph, and a second walk (check.go) reads the result. No
// loop is walked twice, so time is linear in the size of the program.
//
// The facts cover every run, and perhaps more. So a diagnostic is an error only
// when no possibility is good, and its statement is certain to fail if it is reached.
// Code that known values rule out is never reached, so it has no errors (ruled_out.go).
// And before a variable is said to perhaps have no value, a path on which it has none is
// sought (unset_paths.go).
//
// Each subprogram is walked once too. Its parameters gather the types of all its calls, and its result
// those of all its returns (routines.go). Of a list, only its length and the types inside it are followed.
package flow

import (
	"cmp"
	"slices"
	"sort"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// A def is a definition.
type def struct {
	name          *tree.Name // the assignment; nil for a merge, and before any assignment
	inputs, users int32      // the first of its edges in each direction, or 0
	known         int32      // its index in Info.constants, or 0
	state         state
	origin        origin
	read          bool
}

// An origin is a way of giving a value that some advice depends on.
type origin uint8

const (
	readAsNumber origin = iota + 1
	readAsText
	zeroed     // "x := 0"
	multiplied // "x := x * i"
)

// Two definitions that all variables share.
const (
	unsureDef int32 = iota
	unsetDef
)

// An edge says that one definition depends on another.
type edge struct {
	from, to            int32
	nextInput, nextUser int32
	kind                edgeKind
}

type edgeKind uint8

const (
	merges  edgeKind = iota // to may be from
	copies                  // to has the value of from
	updates                 // to is computed from from, of the same variable, so it happens only if from has a value
	holds                   // to has from as an element
	indexes                 // to is an element of from
	joins                   // to is what "||" makes of from
)

// Info is what is known about a program. It is immutable once Analyze returns it.
type Info struct {
	Diagnostics []*diag.Diagnostic
	Doomed      map[tree.Stmt]*diag.Diagnostic

	tally         diag.Allowance
	program       *tree.Program
	defs          []def
	edges         []edge
	constants     []fact
	before, after []int32 // by Name.Index: the definition that it finds, and the one that it makes
	types         []state // by variable: all that it ever is

	ruledOut []source.Span       // the code that never runs, in order
	spared   map[*tree.Name]bool // reads that have a value, though not all the definitions that they merge do

	// These are nil in a plain dialect.
	routines map[*tree.Subprogram]*routine
	computed map[tree.Expr]int32 // the definitions of the expressions whose types depend on what is in them
	assigned []*tree.Assign      // by Name.Index: the assignment of that whole variable
	depths   map[*tree.Name]int  // by name whose element is changed or lent: how many indexes follow it, if several
	lent     []effect            // by Name.Index: what a call may do to an argument by reference
	suffered []effect            // by variable of a subprogram: the most that its body does to it
}

// Options say what is known beyond the tree.
type Options struct {
	Broken     []source.Span // text with syntax errors, in order; nothing is reported there
	Damaged    bool          // the program has some syntax error, so a variable may be read in text that was lost
	LostTarget int           // if not zero, any variable may have a value from this offset on
	Open       bool          // the program is a fragment, and its variables may already have values
	Spare      int           // that of its diag.Allowance
}

// Analyze follows the values of a program.
func Analyze(p *tree.Program, o Options) *Info {
	n, anything := len(p.Names), state(value.Scalar)|anyValue&onlyIf(p.Dialect.Plus)
	// These seldom outgrow the room that they start with, so they are not copied.
	writes, calls := countWrites(p), len(p.Calls)
	info := &Info{
		program: p, before: make([]int32, n), after: make([]int32, n), types: make([]state, len(p.Variables)),
		defs: make([]def, 2, 5*writes/2+2*calls+16), edges: make([]edge, 1, 7*writes/2+3*calls+16),
		constants: make([]fact, 1, writes/2+16), spared: map[*tree.Name]bool{}, tally: diag.Allowance{Spare: o.Spare},
	}
	info.defs[unsureDef].state, info.defs[unsetDef].state = anything|variable|unsure, unset
	if p.Dialect.Plus {
		info.computed, info.assigned = make(map[tree.Expr]int32, calls), make([]*tree.Assign, n)
		info.meetRoutines(o)
		info.findEffects()
	}
	b := newBinder(info, o.Open)
	b.block(&p.Body)
	b.subprograms()
	info.spread()
	for _, name := range p.Names {
		info.types[name.Variable] |= info.defs[info.after[name.Index]].state & onlyIf(name.Use&tree.Writes != 0)
	}
	c := newChecker(info, b.unsetAtEntry, o)
	c.candidates = make([]*tree.Name, 0, writes)
	c.block(&p.Body)
	if len(p.Subprograms) > 0 && !o.Open {
		c.checkRoutines()
	}
	c.discardedResults()
	if !o.Damaged && !o.Open {
		c.unreadValues()
	}
	info.Diagnostics = slices.DeleteFunc(info.Diagnostics, func(d *diag.Diagnostic) bool {
		return overlaps(o.Broken, d.Span)
	})
	diag.Sort(info.Diagnostics)
	return info
}

// overlaps reports whether a span shares some text with any of several, which are in order.
func overlaps(spans []source.Span, s source.Span) bool {
	i := sort.Search(len(spans), func(i int) bool { return spans[i].End > s.Start })
	return i < len(spans) && spans[i].Start < s.End
}

// report adds a diagnostic. In code that never runs, an error is only a warning.
func (info *Info) report(d *diag.Diagnostic) {
	if d.Severity == diag.Error && info.isRuledOut(d.Span) {
		d.Severity = diag.Warning
	}
	info.Diagnostics = append(info.Diagnostics, info.tally.Keep(d))
}

// fault reports what fails whenever it runs. If its statement may skip it, that is only a warning.
func (info *Info) fault(d *diag.Diagnostic, skippable bool) {
	if skippable {
		d.Severity = diag.Warning
	}
	info.report(d)
}

// doom reports an error that makes a statement fail as soon as it is reached. It fails with the first one.
func (info *Info) doom(s tree.Stmt, d *diag.Diagnostic) {
	shown := *d
	if info.isRuledOut(s.Range()) {
		shown.Severity = diag.Warning
	}
	info.Diagnostics = append(info.Diagnostics, info.tally.Keep(&shown))
	if info.Doomed == nil {
		info.Doomed = map[tree.Stmt]*diag.Diagnostic{}
	}
	info.Doomed[s] = cmp.Or(info.Doomed[s], d)
}

func (info *Info) shown(s source.Span) string { return diag.Excerpt(info.program.File.Slice(s)) }

// assignmentOf returns the assignment of a whole variable that makes a definition, or nil.
func (info *Info) assignmentOf(id int32) *tree.Assign {
	if name := info.defs[id].name; name != nil && info.assigned != nil {
		return info.assigned[name.Index]
	}
	return nil
}

func (info *Info) newDef(d def) int32 {
	info.defs = append(doubled(info.defs), d)
	return int32(len(info.defs) - 1)
}

func (info *Info) remember(f fact) int32 {
	if f.level == unknown && f.Type != value.List {
		return 0
	}
	info.constants = append(doubled(info.constants), f)
	return int32(len(info.constants) - 1)
}

func (info *Info) link(from, to int32, kind edgeKind) {
	if from == to {
		return
	}
	info.edges = append(doubled(info.edges), edge{from, to, info.defs[to].inputs, info.defs[from].users, kind})
	id := int32(len(info.edges) - 1)
	info.defs[to].inputs, info.defs[from].users = id, id
}

// spread carries states along the edges until nothing changes.
func (info *Info) spread() {
	var work []int32
	for first := range info.defs {
		for work = append(work, int32(first)); len(work) > 0; {
			d := &info.defs[work[len(work)-1]]
			work = work[:len(work)-1]
			for id := d.users; id != 0; id = info.edges[id].nextUser {
				e, carried := info.edges[id], d.state
				if e.kind != merges {
					carried = carried.through(e.kind)
				}
				if to := &info.defs[e.to]; to.state|carried != to.state {
					to.state |= carried
					if int(e.to) <= first {
						work = append(work, e.to)
					}
				}
			}
		}
	}
}

// reach calls visit for a definition and for those that it merges, and goes no further from one for which
// visit returns false.
func (info *Info) reach(id int32, visit func(int32) bool) {
	for work := append(make([]int32, 0, 16), id); len(work) > 0; {
		id, work = work[len(work)-1], work[:len(work)-1]
		if !visit(id) {
			continue
		}
		for e := info.defs[id].inputs; e != 0; e = info.edges[e].nextInput {
			if info.edges[e].kind == merges {
				work = append(work, info.edges[e].from)
			}
		}
	}
}

// mostSources bounds the definitions that are looked at to word one piece of advice.
const mostSources = 64

// sources returns the assignments whose value a mention may find, or nil if they are too many.
func (info *Info) sources(name *tree.Name) (found []def) {
	seen := []int32{info.before[name.Index]}
	for i, effort := 0, mostSources; i < len(seen); i++ {
		d := info.defs[seen[i]]
		if d.name != nil {
			found = append(found, d)
		}
		for id := d.inputs; id != 0; id = info.edges[id].nextInput {
			effort--
			if effort < 0 {
				return nil
			}
			if e := info.edges[id]; e.kind == merges && !slices.Contains(seen, e.from) {
				seen = append(seen, e.from)
			}
		}
	}
	return found
}

// Facts are what is known about a variable at a mention.
type Facts struct {
	Types      value.Type  // those that it may have; none if it surely has no value
	MaybeUnset bool        // on some path it has no value yet
	Constant   bool        // it surely cannot be assigned
	Unsure     bool        // a syntax error hides what it may be
	Value      value.Value // its value, if that is always the same; otherwise the zero Value
	Length     int         // of a list or a string
	HasLength  bool        // that is always the same
}

func (info *Info) facts(id int32) Facts {
	d := info.defs[id]
	facts := Facts{
		Types: d.state.types(), MaybeUnset: d.state&unset != 0, Unsure: d.state&unsure != 0,
		Constant: d.state.isConstant(),
	}
	if known := info.constants[d.known]; known.level != unknown {
		facts.Value = known.Value
	}
	facts.Length, facts.HasLength = info.constants[d.known].length()
	return facts
}

// Before returns what a variable is when a mention is reached.
func (info *Info) Before(name *tree.Name) Facts {
	facts := info.facts(info.before[name.Index])
	facts.MaybeUnset = facts.MaybeUnset && !info.spared[name]
	return facts
}

// After returns what a variable is once a mention has run.
func (info *Info) After(name *tree.Name) Facts {
	if name.Use&tree.Writes == 0 {
		return info.Before(name)
	}
	return info.facts(info.after[name.Index])
}

// Ever returns all the types that a variable is given anywhere, and whether it is only given them as a constant.
func (info *Info) Ever(variableIndex int32) (types value.Type, isConstant bool) {
	s := info.types[variableIndex]
	return s.types(), s&(variable|constant) == constant
}

// Returns returns the types that a function may give. It has none if that is not known, or for a procedure.
func (info *Info) Returns(s *tree.Subprogram) value.Type {
	result := info.defs[info.routines[s].result].state
	return (result & onlyIf(result&unsure == 0)).types()
}

// Assignments returns the mentions whose value a mention may find, in source order.
func (info *Info) Assignments(name *tree.Name) []*tree.Name {
	var found []*tree.Name
	seen := map[int32]bool{}
	info.reach(info.before[name.Index], func(id int32) bool {
		if seen[id] {
			return false
		}
		seen[id] = true
		if info.defs[id].name != nil {
			found = append(found, info.defs[id].name)
		}
		return true
	})
	slices.SortFunc(found, func(a, b *tree.Name) int { return a.Start - b.Start })
	return found
}
