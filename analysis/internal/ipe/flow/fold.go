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
	if b.rules.Plus {
		b.assigned[e.Name.Index] = e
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
