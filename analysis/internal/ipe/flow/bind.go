package flow

import (
	"cmp"
	"slices"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// A binder makes the first walk: it builds the definitions, and reports what constants alone show.
type binder struct {
	scope
	rules        *value.Rules
	skippable    int                 // how many enclosing operators may skip the current expression
	trial        bool                // only evaluating, with no effect and no report
	unsetAtEntry map[*tree.Name]bool // read by a loop's first test, and surely with no value then
	counting     []*tree.For         // by variable: the loop that it counts
	lastSureRead []int32             // by variable: the index of its last mention that cannot be skipped, plus one
}

func newBinder(info *Info, open bool) *binder {
	p := info.program
	b := &binder{
		scope: scope{Info: info, current: make([]int32, len(p.Variables)), marks: make([]mark, len(p.Variables))},
		rules: &p.Dialect.Rules, unsetAtEntry: map[*tree.Name]bool{}, counting: make([]*tree.For, len(p.Variables)),
		lastSureRead: make([]int32, len(p.Variables)),
	}
	for i, v := range p.Variables {
		if c, ok := p.Dialect.Constant(v.Key); ok {
			b.current[i] = b.newDef(def{state: constant | state(c.Type), known: b.remember(fact{c, fixed})})
		} else if !open {
			b.current[i] = unsetDef
		}
	}
	return b
}

func (b *binder) remember(f fact) int32 {
	if f.level == unknown {
		return 0
	}
	b.constants = append(b.constants, f)
	return int32(len(b.constants) - 1)
}

// assign makes the definition for a mention, and returns it.
func (b *binder) assign(name *tree.Name, s state, f fact) int32 {
	if name == nil {
		return b.newDef(def{})
	}
	if name.Use&tree.Unsure != 0 {
		s, f = s|unsure, fact{}
	}
	loop := b.counting[name.Variable]
	if loop != nil {
		b.report(diag.CounterChanged.At(name.Span, b.shown(name.Span), b.shown(loop.Open)).
			Relate(loop.Counter.Span, diag.NoteCounter))
	}
	id := b.newDef(def{name: name, state: s, known: b.remember(f), read: loop != nil})
	b.before[name.Index], b.after[name.Index] = b.current[name.Variable], id
	// Assigning a constant fails. It stays what it was, so that one mistake gives one error.
	if b.defs[b.current[name.Variable]].state&^anyType != constant {
		b.set(name.Variable, id)
	}
	return id
}

func (b *binder) block(block *tree.Block) {
	reported := false
	for i, s := range block.Stmts {
		if endless := b.stmt(s); endless && !reported {
			b.unreachable(block.Stmts[i+1:])
			reported = true
		}
	}
}

func (b *binder) unreachable(stmts []tree.Stmt) {
	if len(stmts) > 0 {
		d := diag.Unreachable.At(stmts[0].Range().Through(stmts[len(stmts)-1].Range()))
		d.Unnecessary = true
		b.report(d)
	}
}

// stmt reports whether the statement is a loop that is written to never end.
func (b *binder) stmt(s tree.Stmt) (endless bool) {
	switch s := s.(type) {
	case *tree.ExprStmt:
		b.expr(s.X)
	case *tree.Write:
		b.expr(s.X)
	case *tree.Read:
		if s.Text {
			b.assign(s.Name, variable|state(value.String), fact{})
		} else {
			b.assign(s.Name, variable|state(value.Number), fact{})
		}
	case *tree.Const:
		b.typeFrom(b.assign(s.Name, constant, b.expr(s.Value).atMost(fixed)), s.Value)
	case *tree.Place:
		b.expr(s.Row)
		b.expr(s.Column)
	case *tree.Style:
		if f := b.expr(s.X); f.Type == value.String {
			_, err := value.StyleCode(f.Str)
			b.fails(err, s.X.Range())
		}
	case *tree.BadStmt:
		for _, name := range s.Names {
			b.before[name.Index] = b.current[name.Variable]
			b.set(name.Variable, unsureDef)
		}
	case *tree.Clear:
	case *tree.Group:
		b.block(&s.Body)
	default:
		b.enter(s.Range())
		endless = b.compound(s)
		b.leave()
	}
	return endless
}

func (b *binder) compound(s tree.Stmt) (endless bool) {
	switch s := s.(type) {
	case *tree.If:
		b.ifStmt(s)
	case *tree.Switch:
		b.switchStmt(s)
	case *tree.For:
		b.forStmt(s)
	case *tree.While:
		return b.whileStmt(s)
	case *tree.Repeat:
		opened := b.openMerges(s.Span)
		b.block(&s.Body)
		f := b.condition(s.Cond)
		b.closeMerges(opened)
		b.checkProgress(s.Cond, opened)
		return f.level == literal && f.Truth() != s.Until
	}
	return false
}

func (b *binder) condition(e tree.Expr) fact {
	f := b.expr(e)
	if a, ok := tree.Unparen(e).(*tree.Assign); ok && a.Op == token.Assign {
		b.report(diag.AssignAsCondition.At(a.OpSpan).Offer(diag.Replace(a.OpSpan, "=").SafeIf(false)))
	} else if f.level == literal && f.Type != value.String {
		b.report(diag.ConstantCondition.At(tree.Unparen(e).Range(), b.rules.Word(f.Truth())))
	}
	return f
}

func (b *binder) ifStmt(s *tree.If) {
	cond, otherwise := b.condition(s.Cond), &tree.Block{}
	if s.Else != nil {
		otherwise = s.Else
	}
	f := b.fork()
	for i, branch := range [...]*tree.Block{&s.Then, otherwise} {
		b.block(branch)
		if cond.level == literal && cond.Truth() != (i == 0) {
			b.unreachable(branch.Stmts)
		}
		b.endBranch(&f)
	}
	b.join(f)
}

func (b *binder) whileStmt(s *tree.While) (endless bool) {
	inCond := b.namesIn(s.Cond.Range())
	runs := false
	if !slices.ContainsFunc(inCond, func(n *tree.Name) bool { return n.Use&tree.Writes != 0 }) {
		b.trial = true
		runs = b.expr(s.Cond).Truth()
		b.trial = false
	}
	opened := b.openMerges(s.Span)
	cond := b.condition(s.Cond)
	b.loopBody(&s.Body, opened, runs)
	b.checkProgress(s.Cond, opened)
	if cond.level == literal && !cond.Truth() {
		b.unreachable(s.Body.Stmts)
	}
	return cond.level == literal && cond.Truth()
}

// loopBody walks the body of a loop that tests first. If it surely runs, what follows sees its assignments as made.
func (b *binder) loopBody(body *tree.Block, opened []binding, runs bool) {
	start := len(b.trail)
	b.block(body)
	b.closeMerges(opened)
	if !runs {
		b.undo(start)
	}
}

// checkProgress warns about a loop whose condition has variables, none of which the loop assigns.
func (b *binder) checkProgress(cond tree.Expr, assigned []binding) {
	names := b.namesIn(cond.Range())
	if !b.exact() || len(names) == 0 {
		return
	}
	b.stamp++
	for _, a := range assigned {
		b.marks[a.variable].stamp = b.stamp
	}
	changes := slices.ContainsFunc(names, func(n *tree.Name) bool {
		return b.marks[n.Variable].stamp == b.stamp || b.current[n.Variable] == unsetDef
	})
	if changes {
		return
	}
	tree.Inspect(cond, func(n tree.Node) bool {
		if call, ok := n.(*tree.Call); ok && len(call.Args) == 0 {
			changes = true // a random number
		}
		return !changes
	})
	if !changes {
		b.report(diag.StuckLoop.At(tree.Unparen(cond).Range(), b.shown(names[0].Span)))
	}
}

func (b *binder) forStmt(s *tree.For) {
	from, to, step := b.expr(s.From), b.expr(s.To), fact{value.Num(1), literal}
	if s.Step != nil {
		step = b.expr(s.Step)
	}
	known := from.Type == value.Number && to.Type == value.Number && step.Type == value.Number
	climbs, descends := step.Num > 0 && from.Num <= to.Num, step.Num < 0 && from.Num >= to.Num
	runs := known && (climbs || descends)
	if step.Type == value.Number && step.Num == 0 {
		b.report(diag.ZeroStep.At(s.Step.Range()))
	} else if known && !runs {
		b.report(b.neverRuns(s, from.Value, to.Value, step.Value))
	}
	if s.Counter == nil {
		b.loopBody(&s.Body, b.openMerges(s.Body.Span), runs)
		return
	}
	v := s.Counter.Variable
	counter, outer := b.assign(s.Counter, variable|state(value.Number), fact{}), b.counting[v]
	b.counting[v] = s
	b.loopBody(&s.Body, b.openMerges(s.Body.Span), runs)
	b.counting[v] = outer
	if b.defs[b.current[v]].state&constant == 0 {
		b.set(v, counter)
	}
}

func btoi(b bool) int {
	if b {
		return 1
	}
	return 0
}

func (b *binder) neverRuns(s *tree.For, from, to, step value.Value) *diag.Diagnostic {
	last, word := s.To.Range(), b.program.Dialect.Spell(token.Step)
	if s.Step != nil {
		last = s.Step.Range()
	}
	span := s.From.Range().Through(last)
	if word == "" {
		return diag.ForNeverRunsUnstepped.At(span, b.rules.Brief(from), b.rules.Brief(to))
	}
	opposite := word + " " + b.rules.Brief(value.Num(-step.Num))
	d := diag.ForNeverRuns.At(span, b.rules.Brief(from), b.rules.Brief(to), b.rules.Brief(step), opposite)
	if s.Step == nil {
		d.Offer(diag.Insert(last.End, " "+word+" -1", word+" -1").SafeIf(false))
	}
	return d
}

func (b *binder) switchStmt(s *tree.Switch) {
	b.expr(s.Subject)
	var labels []label
	for i, arm := range s.Arms {
		if arm.Label == nil {
			continue
		}
		b.skippable += btoi(i > 0)
		f := b.fork()
		if l := b.expr(arm.Label); l.level >= fixed {
			labels = append(labels, label{l.Value, arm.Label.Range()})
		}
		b.joinOptional(f)
		b.skippable -= btoi(i > 0)
	}
	b.checkLabels(s, labels)
	f := b.fork()
	for _, arm := range s.Arms {
		b.block(&arm.Body)
		b.endBranch(&f)
	}
	if len(s.Arms) == 0 || s.Arms[len(s.Arms)-1].Label != nil {
		f.branches++
	}
	b.join(f)
}

type label struct {
	value.Value
	span source.Span
}

func (b *binder) checkLabels(s *tree.Switch, labels []label) {
	slices.SortStableFunc(labels, func(x, y label) int {
		return cmp.Or(cmp.Compare(x.Type, y.Type), cmp.Compare(x.Num, y.Num), cmp.Compare(x.Str, y.Str))
	})
	for i := 1; i < len(labels); i++ {
		first, second := labels[i-1], labels[i]
		if first.Type != second.Type || !b.rules.Compare(token.Equal, first.Value, second.Value) {
			continue
		}
		if first.span.Start > second.span.Start {
			first, second = second, first
		}
		d := diag.DuplicateLabel.At(second.span, b.rules.Brief(second.Value)).Relate(first.span, diag.NoteFirstHere)
		b.report(d)
		b.doom(s, d)
	}
}
