package vm

import (
	"slices"
	"sort"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/tree"
	"example.com/ipe/interp/internal/machine"
)

// This file makes the rows of a trace. It looks only at the innermost call, and at the start of each list.

// A narrator is a machine.Narrator. Between Begin and End, Step goes through it.
type narrator struct {
	*Machine
	activations map[int64]*activation // by the clock before the call; -1 is the main program

	// The stretch that is running.
	site     int
	resumed  bool // it began after a call
	entered  bool
	rows     []run.Row
	returned *call // the call that it has ended
	result   string
}

// An activation is what a narrator remembers of the main program or of a call in progress.
type activation struct {
	shown  pictures    // its variables, when its statement began or had its last row
	recent edits       // since then
	used   notes       // if the statement is a test: the operands that it has used, by their place
	passed []indexPath // by argument of its last call: the indexes of the place, if it is one

	arguments pictures // its parameters as they came; nil if that was not seen
	total     edits    // since then
}

// Narrator returns a new one.
func (m *Machine) Narrator() machine.Narrator {
	return &narrator{Machine: m, activations: map[int64]*activation{}}
}

func (n *narrator) key() int64 {
	if len(n.frames) == 0 {
		return -1
	}
	return n.frames[len(n.frames)-1].ticks
}

// innermost returns the current activation. One that is new to the narrator has not changed so far.
func (n *narrator) innermost() *activation {
	a := n.activations[n.key()]
	if a == nil {
		a = &activation{shown: n.takePictures(), recent: edits{}, total: edits{}}
		n.activations[n.key()] = a
	}
	return a
}

func (n *narrator) AfterCall() bool {
	return n.pc > 0 && n.unit.code[n.pc-1].op == opEnter && n.unit.code[n.pc].op != opHalt
}

func (n *narrator) Begin(site int) {
	n.narrator, n.site, n.resumed = n, site, n.pc != n.unit.sites[site].PC
	n.entered, n.rows, n.returned = false, nil, nil
	a := n.innermost()
	if !n.resumed {
		a.shown, a.used = n.takePictures(), nil
		clear(a.recent)
	}
	if a.used == nil && isTest(n.unit.stmts[site]) {
		a.used = notes{}
	}
}

func (n *narrator) Recall(site int) {
	n.Begin(site)
	n.noteCall(n.innermost(), n.unit.code[n.pc])
	n.narrator = nil
}

// narrate is step, and notes what the rows will need.
func (n *narrator) narrate(in instr) machine.Status {
	a := n.innermost()
	switch in.op {
	case opEnter:
		n.noteCall(a, in)
		status := n.step(&in)
		if status == done {
			callee := n.innermost()
			n.entered, callee.arguments = true, callee.shown
		}
		return status
	case opReturn:
		return n.narrateReturn(a, in)
	}
	o := n.origin()
	n.noteOperands(a.used, in)
	reg, at, changes := n.editOf(in)
	status := n.step(&in)
	if status == done && changes {
		a.note(reg, at)
	}
	if in.op == opCall {
		n.note(a.used, o.whole, n.peek(in.a))
	}
	return status
}

func (a *activation) note(reg int32, at indexPath) {
	a.recent.add(reg, at)
	a.total.add(reg, at)
}

func (n *narrator) noteCall(a *activation, in instr) {
	n.noteOperands(a.used, in)
	a.passed = a.passed[:0]
	for _, arg := range n.layout.calls[in.b].args {
		a.passed = append(a.passed, n.pathOf(arg.place))
	}
}

// narrateReturn runs a return, and makes what the call did to its "ref" parameters edits of the caller's variables.
func (n *narrator) narrateReturn(callee *activation, in instr) machine.Status {
	c, r, key := n.frames[len(n.frames)-1].call, n.current(), n.key()
	last, result := n.statementRow(n.site, callee), r.name()
	if in.aux == 1 && !isUnset(n.regs[in.a]) {
		result = n.literal(n.peek(in.a))
	}
	finals := n.takePictures()
	if status := n.step(&in); status != done {
		return status
	}
	if n.unit.stmts[n.site] != nil { // a closer does nothing but return
		n.rows = append(n.rows, last)
	}
	n.returned, n.result = c, result
	delete(n.activations, key)
	isKnown := n.activations[n.key()] != nil
	caller := n.innermost()
	if !isKnown {
		delete(caller.shown, c.result)
	}
	for i, arg := range c.args {
		switch param := r.params[i]; {
		case arg.place == nil:
		case !isKnown || i >= len(caller.passed):
			delete(caller.shown, arg.place.root)
		case callee.arguments == nil:
			caller.note(arg.place.root, caller.passed[i])
		case !finals[param].isSurely(callee.arguments[param]):
			for _, inside := range callee.total[param] {
				caller.note(arg.place.root, slices.Concat(caller.passed[i], inside))
			}
		}
	}
	return done
}

func (n *narrator) End(failed bool) []run.Row {
	n.narrator = nil
	a := n.innermost()
	switch {
	case n.entered:
		return []run.Row{n.entryRow()}
	case n.returned != nil:
		return n.returnRows(a)
	case n.resumed && !failed && n.isBareCall(n.site):
		return nil
	}
	row := n.statementRow(n.site, a)
	if !failed {
		row.Test = n.explainTest(n.site, a.used)
	}
	return []run.Row{row}
}

// isBareCall reports whether a site is only the call of a subprogram, so that its return says all there is to say.
func (n *narrator) isBareCall(site int) bool {
	s, isExpr := n.unit.stmts[site].(*tree.ExprStmt)
	if !isExpr {
		return false
	}
	c, isCall := s.X.(*tree.Call)
	return isCall && c.Callee != nil
}

func (n *narrator) row(site int, cells []run.Cell) run.Row {
	row := run.Row{Span: n.unit.sites[site].Span, Cells: cells, Depth: len(n.frames)}
	if len(n.frames) > 0 {
		row.Owner = n.current().name()
	}
	return row
}

func (n *narrator) statementRow(site int, a *activation) run.Row {
	return n.row(site, n.cells(a.shown, n.takePictures(), a.recent))
}

func (n *narrator) entryRow() run.Row {
	r := n.current()
	args := make([]string, len(r.params))
	for i, reg := range r.params {
		args[i] = "?"
		if !isUnset(n.regs[reg]) {
			args[i] = n.rules.Brief(n.get(reg))
		}
	}
	row := n.row(n.site, n.cells(nil, n.takePictures(), nil))
	row.Event, row.Depth, row.Text = run.Entered, row.Depth-1, diag.Excerpt(r.name())+"("+strings.Join(args, ", ")+")"
	return row
}

// returnRows ends with the row of the return, and that of the caller's statement if nothing is left of it.
func (n *narrator) returnRows(caller *activation) []run.Row {
	// A function's value may go straight into a variable, but that belongs to the row of the assignment.
	result, now := n.returned.result, n.takePictures()
	now[result] = caller.shown[result]
	resultEdits := caller.recent[result]
	delete(caller.recent, result)
	row := n.row(n.site, n.cells(caller.shown, now, caller.recent))
	row.Event, row.Text = run.Left, n.result
	caller.shown, caller.recent = now, edits{result: resultEdits}
	if n.layout.roles[result] == named {
		caller.note(result, nil)
	}

	rows := append(n.rows, row)
	site := sort.Search(len(n.unit.sites), func(i int) bool { return n.unit.sites[i].PC > n.returned.pc }) - 1
	next := n.returned.pc + 1
	isOver := n.unit.code[next].op == opHalt || site+1 < len(n.unit.sites) && n.unit.sites[site+1].PC == next
	if isOver && !n.isBareCall(site) {
		rows = append(rows, n.statementRow(site, caller))
	}
	return rows
}
