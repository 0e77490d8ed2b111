package flow

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// A fact is the value of an expression, if it is always the same, and how that is known.
type fact struct {
	value.Value
	level level
	width int32 // for a list of lists that all have one length, that length; otherwise 0
}

type level uint8

const (
	unknown  level = iota
	followed       // through variables
	fixed          // through constants
	literal        // with no name at all
)

func (f fact) atMost(l level) fact {
	f.level = min(f.level, l)
	return f
}

// is reports whether the fact is known, and comes out that way as a condition.
func (f fact) is(truth bool) bool { return f.level != unknown && f.Truth() == truth }

// longestFolded bounds the strings that folding builds.
const longestFolded = 1024

// fails reports the error of an operation on constants, if there is one.
func (b *binder) fails(d *diag.Diagnostic, span source.Span) bool {
	if d != nil && !b.trial && !b.isRuledOut(span) {
		d.Span = span
		b.fault(d, b.skippable > 0)
	}
	return d != nil
}

// expr binds the names of an expression, in the order in which it runs, and folds it.
func (b *binder) expr(e tree.Expr) fact {
	switch e := e.(type) {
	case *tree.Name:
		return b.read(e)
	case *tree.Number:
		return fact{Value: value.Num(e.Value), level: literal}
	case *tree.String:
		return fact{Value: value.Str(e.Value), level: literal}
	case *tree.Bool:
		return fact{Value: b.rules.Bool(e.Value), level: literal}
	case *tree.Paren:
		return b.expr(e.X)
	case *tree.Unary:
		return b.unary(e)
	case *tree.Chain:
		if op := e.Links[0].Op; op == token.And || op == token.Or {
			return b.logical(e)
		}
		x, left := b.expr(e.First), e.First
		for _, link := range e.Links {
			switch y := b.expr(link.X); {
			case y.Type == value.List:
				x = b.listsBinary(link.Op, x, y)
			case y.level == unknown:
				x = y
			default:
				x = b.binary(link, x, y, e.Through(left.Range()))
			}
			left = link.X
		}
		if b.rules.Plus {
			b.computeJoin(e)
		}
		return x
	case *tree.List:
		return b.list(e)
	case *tree.Index:
		return b.index(e)
	case *tree.Choice:
		return b.choice(e)
	case *tree.Assign:
		return b.assignment(e)
	case *tree.Increment:
		if e.Element != nil {
			b.index(e.Element)
			b.store(e.Element, b.defOf(e))
			return fact{}
		}
		old := b.read(e.Name)
		updated := b.binary(tree.Link{Op: e.Op.Applies()}, old, fact{Value: value.Num(1), level: literal}, e.Span)
		id := b.assign(e.Name, state(value.Number), updated.atMost(followed))
		b.link(b.before[e.Name.Index], id, updates)
		if e.Prefix() {
			return updated
		}
		return old
	case *tree.Call:
		return b.call(e)
	}
	return fact{}
}

func (b *binder) read(name *tree.Name) fact {
	id := b.current[name.Variable]
	if !b.trial {
		b.before[name.Index] = id
		if b.skippable == 0 && name.Use&tree.ByRef == 0 {
			b.lastSureRead[name.Variable] = name.Index + 1
		}
	} else if id == unsetDef && b.skippable == 0 {
		b.unsetAtEntry[name] = true
	}
	return b.constants[b.defs[id].known]
}

func (b *binder) assignment(e *tree.Assign) fact {
	if e.Element != nil {
		return b.assignElement(e)
	}
	var f fact
	if e.Op == token.Assign {
		f = b.expr(e.Value)
	} else {
		old := b.read(e.Name)
		f = b.binary(tree.Link{Op: e.Op.Applies(), X: e.Value}, old, b.expr(e.Value), e.Name.Span)
	}
	f = f.atMost(followed)
	found := b.before[e.Name.Index]
	// "total := total + 1" in a loop cannot be what first gives total a value.
	selfFed := b.lastSureRead[e.Name.Variable] > e.Name.Index
	var from *distance
	if b.rules.Plus && e.Op == token.Assign {
		from = b.distanceOf(e.Value)
	}
	id := b.assign(e.Name, variable&onlyIf(!selfFed), f)
	if from != nil {
		b.distances[id] = from
	}
	b.defs[id].origin = originOf(e)
	if selfFed {
		b.link(b.before[e.Name.Index], id, updates)
	}
	if e.Op == token.Assign {
		b.typeFrom(id, e.Value)
	} else {
		b.defs[id].state |= state(value.Number)
		b.before[e.Name.Index] = found
	}
	return f
}

// typeFrom gives a definition the types of an expression that has been bound.
func (b *binder) typeFrom(id int32, e tree.Expr) {
	switch e := e.(type) {
	case *tree.Paren:
		b.typeFrom(id, e.X)
	case *tree.Choice:
		b.typeFrom(id, e.Then)
		b.typeFrom(id, e.Else)
	case *tree.Name:
		b.link(b.before[e.Index], id, copies)
	case *tree.Assign:
		switch {
		case e.Element == nil:
			b.link(b.after[e.Name.Index], id, copies)
		case e.Op == token.Assign:
			b.typeFrom(id, e.Value)
		default:
			b.defs[id].state |= state(value.Number)
		}
	default:
		if from, isComputed := b.computed[e]; isComputed {
			b.link(from, id, copies)
		} else {
			b.defs[id].state |= b.yields(e)
		}
	}
}

// yields returns the type of an expression that does not just pass on the value of another. If it is
// computed, that is known only once the states have spread.
func (info *Info) yields(e tree.Expr) state {
	if id, isComputed := info.computed[e]; isComputed {
		return info.defs[id].state
	}
	op, rules := token.Plus, &info.program.Dialect.Rules
	switch e := e.(type) {
	case *tree.Call:
		if rules.Plus {
			return builtinResult(info.program.Builtin(e), rules)
		}
	case *tree.BadExpr:
		return unsure
	case *tree.String:
		op = token.Concat
	case *tree.Bool:
		op = token.Not
	case *tree.Unary:
		op = e.Op
	case *tree.Chain:
		op = e.Links[len(e.Links)-1].Op
	}
	return resultOf(op, rules)
}

func builtinResult(f *value.Function, rules *value.Rules) state {
	switch {
	case f == nil || f.Result() == 0 || f.Result() == value.List:
		return unsure
	case f.Result() == value.Logical:
		return state(rules.TruthType())
	}
	return state(f.Result())
}

func resultOf(op token.Kind, rules *value.Rules) state {
	isLogical := op == token.And || op == token.Or || op == token.Not
	switch {
	case op == token.Concat:
		return state(value.String)
	case op.IsComparison() || isLogical:
		return state(rules.TruthType())
	}
	return state(value.Number)
}

func (b *binder) unary(e *tree.Unary) fact {
	x := b.expr(e.X)
	switch {
	case e.Op == token.Not && x.level != unknown:
		x.Value = b.rules.Bool(!x.Truth())
	case x.Type != value.Number:
		return fact{}
	case e.Op == token.Minus:
		x.Num = -x.Num
	case e.Op == token.Bang:
		var err *diag.Diagnostic
		x.Num, err = b.rules.Factorial(x.Num)
		if b.fails(err, e.Span) {
			return fact{}
		}
	}
	return x
}

// binary folds an operator that evaluates both sides. The span holds the left one.
func (b *binder) binary(link tree.Link, x, y fact, left source.Span) fact {
	if y.level == unknown {
		return fact{}
	}
	level := min(x.level, y.level)
	switch op := link.Op; {
	case y.Type == value.Number && value.IsZeroDivisor(op, y.Num):
		b.fails(b.rules.DivisionByZero(b.shown(left), y.Num), link.X.Range())
	case x.Type != y.Type: // in a twin, "||" would make text of one, which is not followed
	case op.IsComparison():
		return fact{Value: b.rules.Bool(b.rules.Compare(op, x.Value, y.Value)), level: level}
	case op == token.Concat:
		if x.Type == value.String && len(x.Str)+len(y.Str) <= longestFolded {
			return fact{Value: value.Str(x.Str + y.Str), level: level}
		}
	case x.Type == value.Number:
		result, err := b.rules.Arithmetic(op, x.Num, y.Num)
		if err == nil {
			return fact{Value: value.Num(result), level: level}
		}
		b.fails(err, left.Through(link.X.Range()))
	}
	return fact{}
}

func (b *binder) logical(e *tree.Chain) fact {
	decisive := e.Links[0].Op == token.Or
	x := b.expr(e.First)
	b.enterExpr(e.Span)
	for _, link := range e.Links {
		f, live := b.fork(), !x.is(decisive)
		b.ruleOutUnless(live, link.X.Range())
		y := b.expr(link.X)
		b.joinOptional(f, live)
		if _, isNumber := link.X.(*tree.Number); isNumber && x.level == unknown && !b.trial {
			// "x = 1 _o 2"
			b.report(diag.ConstantOperand.At(link.X.Range(), b.shown(link.X.Range()), b.rules.Word(y.Truth()),
				b.shown(link.OpSpan)))
		}
		switch {
		case x.is(decisive):
			x = x.atMost(max(y.level, followed))
		case x.level != unknown || y.is(decisive):
			x = y.atMost(max(x.level, followed))
		}
	}
	b.leaveExpr()
	if x.level == unknown {
		return fact{}
	}
	return fact{Value: b.rules.Bool(x.Truth()), level: x.level}
}

// enterExpr starts the part of an expression that may be skipped; leaveExpr ends it.
func (b *binder) enterExpr(span source.Span) {
	b.skippable++
	b.enter(span)
}

func (b *binder) leaveExpr() {
	b.skippable--
	b.leave()
}

func (b *binder) choice(e *tree.Choice) fact {
	cond := b.expr(e.Cond)
	b.enterExpr(e.Span)
	f := b.fork()
	branch := func(e tree.Expr, live bool) fact {
		b.ruleOutUnless(live, e.Range())
		result := b.expr(e)
		b.endBranch(&f, live)
		return result
	}
	yes := branch(e.Then, !cond.is(false))
	no := branch(e.Else, !cond.is(true))
	b.join(f)
	b.leaveExpr()
	switch {
	case cond.level == unknown:
		return fact{}
	case cond.Truth():
		return yes.atMost(cond.level)
	}
	return no.atMost(cond.level)
}

func (b *binder) call(e *tree.Call) fact {
	if e.Callee != nil {
		b.callRoutine(e, b.routines[e.Callee])
		return fact{}
	}
	if b.rules.Plus {
		if f := value.FindPlusFunction(e.Key); f != nil {
			return b.callPlus(e, f)
		}
	}
	var args [2]float64
	level := literal
	for i, arg := range e.Args {
		f := b.expr(arg)
		level = min(level, f.level)
		if f.Type != value.Number {
			level = unknown
		}
		args[min(i, 1)] = f.Num
	}
	if level == unknown {
		return fact{}
	}
	i := value.FindFunction(e.Key)
	if i < 0 || len(e.Args) != len(value.Functions[i].Params) || value.Functions[i].Random {
		return fact{}
	}
	result, err := b.rules.Call(value.Functions[i], b.shown(e.Func), args[0], args[1])
	if b.fails(err, e.Span) {
		return fact{}
	}
	return fact{Value: value.Num(result), level: level}
}
