package flow

import (
	"slices"

	"example.com/ipe/internal/diag"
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
	turnsLeft    int                 // how many more turns of a FOR may be tried, to see where it ends
	lastSureRead []int32             // by variable: the index of its last mention that cannot be skipped, plus one

	routine *routine // the one that is being bound, or nil
	ending  ending
	shared  map[int32]int32 // by constant of the main program or of the dialect: what a subprogram finds in it

	guards    int                 // how many blocks around the current statement may be skipped on some turns of a loop
	vetted    int                 // if not 0, no index is judged, as under a condition that asks a subprogram about it
	outerLoop int32               // the first definition made in the outermost loop around it, or 0
	storing   *tree.Assign        // the current statement, if it is an assignment
	outgrown  map[int32]bool      // the lists that have been reported not to grow, whose lengths were meant to be others
	counters  map[int32]*counter  // by definition
	distances map[int32]*distance // by definition
}

func newBinder(info *Info, open bool) *binder {
	p := info.program
	b := &binder{
		scope: scope{Info: info, current: make([]int32, len(p.Variables)), marks: make([]mark, len(p.Variables))},
		rules: &p.Dialect.Rules, unsetAtEntry: map[*tree.Name]bool{}, counting: make([]*tree.For, len(p.Variables)),
		lastSureRead: make([]int32, len(p.Variables)), turnsLeft: mostTurnsTried,
	}
	if p.Dialect.Plus {
		b.shared, b.counters, b.distances = map[int32]int32{}, map[int32]*counter{}, map[int32]*distance{}
		b.outgrown = map[int32]bool{}
		b.versions = make([]int32, len(p.Variables))
	}
	for i := range p.Variables {
		if c, ok := p.Constant(int32(i)); ok {
			b.current[i] = b.newDef(def{state: constant | state(c.Type), known: b.remember(fact{Value: c, level: fixed})})
			if b.shared != nil {
				b.shared[int32(i)] = b.current[i]
			}
		} else if !open {
			b.current[i] = unsetDef
		}
	}
	return b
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
	if b.versions != nil && b.effectOf(name) > inPart {
		b.versions[name.Variable] = id
	}
	// Assigning a constant fails. It stays what it was, so that one mistake gives one error.
	if !b.defs[b.current[name.Variable]].state.isConstant() {
		b.set(name.Variable, id)
	}
	return id
}

func (b *binder) block(block *tree.Block) {
	reported, ends := false, goesOn
	for i, s := range block.Stmts {
		b.ending = goesOn
		endless, rest := b.stmt(s), block.Stmts[i+1:]
		switch {
		case reported:
		case endless:
			b.unreachable(rest, diag.Unreachable)
		case b.ending == left:
			b.unreachable(rest, diag.AfterReturn)
		}
		reported = reported || endless || b.ending == left
		if b.ending != goesOn && len(rest) > 0 {
			b.ruleOutUnless(false, rest[0].Range().Through(block.Span))
		}
		ends = max(ends, b.ending)
	}
	b.ending = ends
	if b.routine != nil && ends != goesOn {
		b.routine.closed[block] = true
	}
}

// unreachable fades some statements, but not the subprograms among them.
func (b *binder) unreachable(stmts []tree.Stmt, why *diag.Message) {
	for len(stmts) > 0 {
		if _, isBad := stmts[0].(*tree.BadStmt); isBad { // it may be the rest of the statement before
			stmts = stmts[1:]
			continue
		}
		n := slices.IndexFunc(stmts, isSubprogram)
		if n < 0 {
			n = len(stmts)
		}
		if n > 0 {
			b.fade(why.At(stmts[0].Range().Through(stmts[n-1].Range()), b.program.Dialect.Spell(token.Return)))
		}
		stmts = stmts[min(n+1, len(stmts)):]
	}
}

func isSubprogram(s tree.Stmt) bool {
	_, is := s.(*tree.Subprogram)
	return is
}

// stmt reports whether the statement is a loop that is written to never end.
func (b *binder) stmt(s tree.Stmt) (endless bool) {
	switch s := s.(type) {
	case *tree.ExprStmt:
		b.storing, _ = s.X.(*tree.Assign)
		b.expr(s.X)
		b.storing = nil
	case *tree.Write:
		for _, item := range s.Items {
			b.expr(item)
		}
	case *tree.Read:
		typ, how := value.Number, readAsNumber
		if s.Text {
			typ, how = value.String, readAsText
		}
		for _, target := range s.Targets {
			if element, isElement := target.(*tree.Index); isElement {
				b.index(element)
				b.store(element, b.newDef(def{state: state(typ)}))
				continue
			}
			id := b.assign(tree.Root(target), variable|state(typ), fact{})
			b.defs[id].origin = how
		}
	case *tree.Const:
		id := b.assign(s.Name, constant, b.expr(s.Value).atMost(fixed))
		b.typeFrom(id, s.Value)
		b.share(s.Name, id)
	case *tree.Return:
		b.returnStmt(s)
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
	case *tree.Clear, *tree.Subprogram:
	case *tree.Group:
		b.block(&s.Body)
	default:
		b.enter(s.Range())
		outerLoop := b.outerLoop
		endless = b.compound(s)
		b.outerLoop = outerLoop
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
		return b.repeatStmt(s)
	}
	return false
}

func (b *binder) checkCondition(e tree.Expr, f fact) {
	if a, ok := tree.Unparen(e).(*tree.Assign); ok && a.Op == token.Assign {
		b.report(diag.AssignAsCondition.At(a.OpSpan).Offer(diag.Replace(a.OpSpan, "=").SafeIf(false)))
	} else if f.level == literal && f.Type != value.String {
		b.report(diag.ConstantCondition.At(tree.Unparen(e).Range(), b.rules.Word(f.Truth())))
	}
}

// noBlock stands for a missing ELSE.
var noBlock tree.Block

func (b *binder) ifStmt(s *tree.If) {
	cond, otherwise := b.expr(s.Cond), &noBlock
	b.checkCondition(s.Cond, cond)
	if s.Else != nil {
		otherwise = s.Else
	}
	f, vetted := b.fork(), b.vetted
	b.vetted += btoi(b.asksRoutine(s.Cond))
	for i, branch := range [...]*tree.Block{&s.Then, otherwise} {
		live := !cond.is(i != 0)
		b.branch(&f, branch, live)
		if cond.level == literal && !live {
			b.unreachable(branch.Stmts, diag.Unreachable)
		}
	}
	b.joinBranches(f)
	b.vetted = vetted
}

func btoi(b bool) int {
	if b {
		return 1
	}
	return 0
}
