package flow

import (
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
}

func newBinder(info *Info, open bool) *binder {
	p := info.program
	b := &binder{
		scope: scope{Info: info, current: make([]int32, len(p.Variables)), marks: make([]mark, len(p.Variables))},
		rules: &p.Dialect.Rules, unsetAtEntry: map[*tree.Name]bool{}, counting: make([]*tree.For, len(p.Variables)),
		lastSureRead: make([]int32, len(p.Variables)), turnsLeft: mostTurnsTried,
	}
	for i := range p.Variables {
		if c, ok := p.Constant(int32(i)); ok {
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
		for _, item := range s.Items {
			b.expr(item)
		}
	case *tree.Read:
		typ, how := value.Number, readAsNumber
		if s.Text {
			typ, how = value.String, readAsText
		}
		for _, target := range s.Targets {
			id := b.assign(tree.Root(target), variable|state(typ), fact{})
			b.defs[id].origin = how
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
		live := !cond.is(i != 0)
		b.branch(&f, branch, live)
		if cond.level == literal && !live {
			b.unreachable(branch.Stmts)
		}
	}
	b.join(f)
}

func btoi(b bool) int {
	if b {
		return 1
	}
	return 0
}
