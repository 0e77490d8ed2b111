package flow

import (
	"sort"

	"example.com/ipe/internal/source"
	"example.com/ipe/internal/tree"
)

// This file has what is known of each subprogram as a whole, before any is walked.

// A routine is a subprogram with what its calls need to know.
type routine struct {
	*tree.Subprogram
	calls            []*tree.Call // to it, in order
	callers, callees []*routine
	misread          bool // its header has a syntax error, so its parameters may be others

	// These definitions gather what all the calls give it, and what it gives back.
	given, left []int32 // by parameter
	result      int32

	returns int                  // how many RETURN it has
	falls   bool                 // it may get to its end
	closed  map[*tree.Block]bool // its blocks whose end is never reached
	hasty   bool                 // it has a loop that returns on its first turn

	// The second walk finds these.
	shows      bool                 // what it writes depends on what it computes
	asks       bool                 // it reads input or draws a random number
	meant      bool                 // a mistake was taken for a call to it
	statements int                  // how many of its calls are statements
	filled     map[int32]bool       // by variable, once checker.fills has looked
	read       map[int32]*tree.Name // likewise: its first mention that needs a value
}

// alwaysRuns reports whether a statement is in no branch or loop, of a subprogram with no RETURN.
func (r *routine) alwaysRuns(s tree.Stmt) bool {
	stmts := r.Body.Stmts
	i := sort.Search(len(stmts), func(i int) bool { return stmts[i].Range().Start >= s.Range().Start })
	return i < len(stmts) && stmts[i] == s && r.returns == 0
}

// An effect is the most that a mention may do to its variable.
type effect uint8

const (
	untouched effect = iota
	inDepth          // it changes elements of its elements, and keeps the lengths of both
	inPart           // it changes elements, and keeps the length
	resized          // it adds or removes elements
	replaced         // it gives it a value, so it may not need one
)

func (info *Info) effectOf(name *tree.Name) effect {
	switch {
	case name.Use&tree.Writes == 0:
		return untouched
	case name.Use&tree.ByRef != 0:
		return info.lent[name.Index]
	case name.Use&tree.Part != 0:
		return info.onWhole(name, replaced)
	}
	return replaced
}

// onWhole returns the effect on a variable of one on the element that a mention of it names.
func (info *Info) onWhole(name *tree.Name, e effect) effect {
	if e <= inPart || info.depths[name] > 1 {
		return min(e, inDepth)
	}
	return inPart
}

func (info *Info) findDepths() {
	info.depths = map[*tree.Name]int{}
	rest := info.program.Names // from the next one that is changed in part
	depth := 0                 // the walk meets the indexes of a place from the outside in, and then its name
	tree.Inspect(&info.program.Body, func(n tree.Node) bool {
		switch n := n.(type) {
		case *tree.Index:
			depth += len(n.Indexes)
			return true
		case *tree.Name:
			if n.Use&tree.Part != 0 && depth > 1 {
				info.depths[n] = depth
			}
		case tree.Stmt:
			span := n.Range()
			for len(rest) > 0 && (rest[0].Use&tree.Part == 0 || rest[0].Start < span.Start) {
				rest = rest[1:]
			}
			return len(rest) > 0 && rest[0].Start < span.End
		}
		depth = 0
		return true
	})
}

// routineAt returns the subprogram that holds a span, or nil.
func (info *Info) routineAt(s source.Span) *routine {
	return info.routines[info.program.SubprogramAt(s.Start)]
}

// callsIn returns the calls that start inside a span.
func (info *Info) callsIn(s source.Span) []*tree.Call {
	calls := info.program.Calls
	calls = calls[sort.Search(len(calls), func(i int) bool { return calls[i].Start >= s.Start }):]
	return calls[:sort.Search(len(calls), func(i int) bool { return calls[i].Start >= s.End })]
}

// ownerOf returns the subprogram that a variable belongs to, or nil.
func (info *Info) ownerOf(name *tree.Name) *tree.Subprogram {
	return info.program.Variables[name.Variable].Owner
}

// meetRoutines makes the routines, and the graph of their calls.
func (info *Info) meetRoutines(o Options) {
	p := info.program
	info.routines = make(map[*tree.Subprogram]*routine, len(p.Subprograms))
	for _, s := range p.Subprograms {
		r := &routine{Subprogram: s, misread: overlaps(o.Broken, s.Header), result: info.newDef(def{})}
		r.closed = map[*tree.Block]bool{}
		for range s.Params {
			r.given, r.left = append(r.given, info.newDef(def{})), append(r.left, info.newDef(def{}))
		}
		if !s.Function || overlaps(o.Broken, s.Span) {
			info.defs[r.result].state = unsure
		}
		info.routines[s] = r
	}
	var fromMain []*routine
	for _, call := range p.Calls {
		callee := info.routines[call.Callee]
		if callee == nil {
			continue
		}
		callee.calls = append(callee.calls, call)
		if caller := info.routineAt(call.Span); caller != nil {
			caller.callees, callee.callers = append(caller.callees, callee), append(callee.callers, caller)
		} else {
			fromMain = append(fromMain, callee)
		}
	}
	// The calls say what a parameter may hold only if there are some, and none can be missing.
	reached := closure(fromMain, func(r *routine) []*routine { return r.callees })
	for _, r := range info.routines {
		for _, id := range r.given {
			info.defs[id].state = anyValue & onlyIf(!reached[r] || o.Damaged || o.Open)
		}
	}
}

// closure returns the routines that a relation leads to from some, and those too.
func closure(work []*routine, next func(*routine) []*routine) map[*routine]bool {
	found := map[*routine]bool{}
	for len(work) > 0 {
		r := work[len(work)-1]
		work = work[:len(work)-1]
		if !found[r] {
			found[r] = true
			work = append(work, next(r)...)
		}
	}
	return found
}

// findEffects works out what each call may do to the places that it takes by reference.
func (info *Info) findEffects() {
	p := info.program
	info.findDepths()
	info.lent, info.suffered = make([]effect, len(p.Names)), make([]effect, len(p.Variables))
	lenders := map[int32][]*tree.Name{} // by parameter
	var lend func(name *tree.Name, e effect)
	suffer := func(variable int32, e effect) {
		if e > info.suffered[variable] {
			info.suffered[variable] = e
			for _, name := range lenders[variable] {
				lend(name, e)
			}
		}
	}
	lend = func(name *tree.Name, e effect) {
		if name.Use&tree.Part != 0 {
			e = info.onWhole(name, e)
		}
		info.lent[name.Index] = e
		suffer(name.Variable, e)
	}
	for _, call := range p.Calls {
		for i, arg := range call.Args {
			name := tree.Root(arg)
			switch {
			case name == nil || !p.TakesPlace(call, i):
			case call.Callee == nil:
				lend(name, resized)
			default:
				param := call.Callee.Params[i].Name.Variable
				lenders[param] = append(lenders[param], name)
				lend(name, info.suffered[param])
			}
		}
	}
	for _, s := range p.Subprograms {
		for _, name := range p.NamesIn(s.Body.Span) {
			if name.Use&tree.Unsure != 0 {
				suffer(name.Variable, replaced)
			}
			suffer(name.Variable, info.effectOf(name))
		}
	}
}
