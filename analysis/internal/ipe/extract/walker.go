package extract

import (
	"slices"

	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// A walker works out the effects of the code of one scope.
type walker struct {
	*tree.Program
	summaries map[*tree.Subprogram]*effect // of whole bodies; nil while one is being worked out
	scope     *tree.Subprogram             // nil for the main program
	target    selection                    // what gets the mark
	inside    effect                       // that of the target, once it has been reached
}

// whole returns the effect of all the scope.
func (w *walker) whole() effect {
	if w.scope == nil {
		return w.block(&w.Body)
	}
	return w.block(&w.scope.Body).then(w.exit())
}

// exit is the return from the scope, which hands the caller its parameters by reference. Nothing comes after it.
func (w *walker) exit() effect {
	e := effect{kills: everything, fills: everything}
	if w.scope == nil {
		return e
	}
	for _, param := range w.scope.Params {
		if param.ByRef() {
			e.reads = e.reads.or(only(param.Name.Variable))
		}
	}
	e.escapes = e.reads
	return e
}

func (w *walker) block(b *tree.Block) effect {
	if len(w.target.stmts) > 0 {
		if first := slices.Index(b.Stmts, w.target.stmts[0]); first >= 0 {
			w.inside = w.stmts(w.target.stmts)
			return w.stmts(b.Stmts[:first]).then(w.inside.marked()).then(w.stmts(b.Stmts[first+len(w.target.stmts):]))
		}
	}
	return w.stmts(b.Stmts)
}

func (w *walker) stmts(list []tree.Stmt) (e effect) {
	for _, s := range list {
		e = e.then(w.stmt(s))
	}
	return e
}

func (w *walker) stmt(s tree.Stmt) (e effect) {
	switch s := s.(type) {
	case *tree.Subprogram:
		return effect{}
	case *tree.Group:
		return w.block(&s.Body)
	case *tree.If:
		if s.Else != nil {
			e = w.block(s.Else)
		}
		return w.expr(s.Cond).then(w.block(&s.Then).or(e))
	case *tree.While:
		test := w.expr(s.Cond)
		return test.then(w.block(&s.Body).then(test.unmarked()).repeated().optional())
	case *tree.Repeat:
		return w.block(&s.Body).then(w.expr(s.Cond)).repeated()
	case *tree.For:
		return w.forLoop(s)
	case *tree.Switch:
		return w.expr(s.Subject).then(w.arms(s.Arms))
	case *tree.Const:
		return w.expr(s.Value).then(writing(s.Name.Variable))
	case *tree.Read:
		for _, target := range s.Targets {
			e = e.then(w.store(target, nil, false))
		}
		return e
	case *tree.Return:
		return w.operands(s).then(w.exit())
	}
	return w.operands(s)
}

func (w *walker) forLoop(s *tree.For) effect {
	turns := w.block(&s.Body).then(reading(s.Counter.Variable)).repeated()
	from, isFixed := s.From.(*tree.Number)
	to, endIsFixed := s.To.(*tree.Number)
	surelyRuns := isFixed && endIsFixed && s.Step == nil && from.Value <= to.Value
	if !surelyRuns {
		turns = turns.optional()
	}
	return w.exprs(s.From, s.To, s.Step).then(writing(s.Counter.Variable)).then(turns)
}

// arms runs one body at most, after some of the labels.
func (w *walker) arms(arms []*tree.Arm) effect {
	var labels, bodies effect
	for i, arm := range arms {
		labels = labels.then(w.exprs(arm.Label).optional())
		if i == 0 {
			bodies = w.block(&arm.Body)
		} else {
			bodies = bodies.or(w.block(&arm.Body))
		}
	}
	if !slices.ContainsFunc(arms, func(arm *tree.Arm) bool { return arm.Label == nil }) {
		bodies = bodies.optional()
	}
	return labels.then(bodies)
}

// operands is the effect of a node that computes all its expressions, in order.
func (w *walker) operands(n tree.Node) (e effect) {
	tree.Children(n, func(child tree.Node) { e = e.then(w.expr(child.(tree.Expr))) })
	return e
}

func (w *walker) exprs(list ...tree.Expr) (e effect) {
	for _, x := range list {
		if x != nil {
			e = e.then(w.expr(x))
		}
	}
	return e
}

func (w *walker) expr(x tree.Expr) effect {
	e := w.computing(x)
	if x == w.target.value {
		w.inside = e
		return e.marked()
	}
	return e
}

func (w *walker) computing(x tree.Expr) effect {
	switch x := x.(type) {
	case *tree.Name:
		return reading(x.Variable)
	case *tree.Assign:
		return w.store(x.Target(), x.Value, x.Op != token.Assign)
	case *tree.Increment:
		return w.store(x.Target(), nil, true)
	case *tree.Choice:
		return w.expr(x.Cond).then(w.expr(x.Then).or(w.expr(x.Else)))
	case *tree.Call:
		return w.call(x)
	case *tree.Chain:
		e := w.expr(x.First)
		for _, link := range x.Links {
			right := w.expr(link.X)
			if link.Op == token.And || link.Op == token.Or {
				right = right.optional()
			}
			e = e.then(right)
		}
		return e
	}
	return w.operands(x)
}

// store is the effect of giving a place a value, which may be nil, or of updating it.
func (w *walker) store(place, value tree.Expr, updates bool) effect {
	variable, indexes := tree.Root(place).Variable, tree.Indexes(place)
	e := w.exprs(indexes...).then(w.exprs(value))
	if updates || len(indexes) > 0 {
		return reading(variable).optional().then(e).then(reading(variable))
	}
	return e.then(writing(variable))
}

func (w *walker) call(c *tree.Call) effect {
	var arguments, results effect
	for i, arg := range c.Args {
		name, isName := arg.(*tree.Name)
		switch {
		case !w.TakesPlace(c, i) || tree.Root(arg) == nil:
			arguments = arguments.then(w.expr(arg))
		case !isName || c.Callee == nil:
			arguments = arguments.then(w.store(arg, nil, true))
		default:
			before, after := w.byRef(name.Variable, c.Callee, i)
			arguments, results = arguments.then(before), results.then(after)
		}
	}
	return arguments.then(results)
}

// byRef returns what a subprogram does with a whole variable that it takes by reference.
func (w *walker) byRef(variable int32, callee *tree.Subprogram, arg int) (before, after effect) {
	body, param := w.summary(callee), callee.Params[arg].Name.Variable
	switch {
	case !body.reads.has(param):
		return effect{}, writing(variable)
	case !body.escapes.has(param):
		after.fills = only(variable)
	}
	return reading(variable).optional(), after
}

// summary returns the effect of a subprogram's body. Of a recursive call, it assumes the worst.
func (w *walker) summary(s *tree.Subprogram) effect {
	known, started := w.summaries[s]
	switch {
	case known != nil:
		return *known
	case started:
		return effect{reads: everything, escapes: everything}
	}
	w.summaries[s] = nil
	e := (&walker{Program: w.Program, summaries: w.summaries, scope: s}).whole()
	w.summaries[s] = &e
	return e
}
