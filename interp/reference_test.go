package interp_test

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"example.com/ipe/internal/crmath"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
	"example.com/ipe/interp/internal/console"
)

// A reference runs a program by walking its tree, as plainly as it can. A value is a float64, a string or a bool.
// It shares with the machine only the random numbers, the mathematical functions and the printing of numbers.
type reference struct {
	*tree.Program
	vars     map[string]any
	input    []string
	out      strings.Builder
	random   *console.Console
	line     int          // of the statement that is running
	executed map[int]bool // by line
}

type failure struct{}

func require(ok bool) {
	if !ok {
		panic(failure{})
	}
}

func as[T any](v any) T {
	x, ok := v.(T)
	require(ok)
	return x
}

// runReference returns the state after a run, and the line on which it failed, or 0.
func runReference(p *tree.Program, input string, seed uint64) (r *reference, failedOn int) {
	r = &reference{
		Program: p, vars: map[string]any{"pi": math.Pi}, input: strings.Fields(input),
		random: console.New(run.Env{Seed: seed}), executed: map[int]bool{},
	}
	defer func() {
		if p := recover(); p != nil {
			_, failedOn = p.(failure), r.line
		}
	}()
	r.block(p.Body)
	return r, 0
}

func (r *reference) at(n tree.Node) {
	r.line = r.File.Line(n.Range().Start) + 1
	r.executed[r.line] = true
}

func (r *reference) key(n *tree.Name) string { return r.Variables[n.Variable].Key }

func (r *reference) block(b tree.Block) {
	for _, s := range b.Stmts {
		r.at(s)
		r.stmt(s)
	}
}

func (r *reference) test(e tree.Expr) bool {
	r.at(e)
	return truth(r.eval(e))
}

func (r *reference) stmt(s tree.Stmt) {
	switch s := s.(type) {
	case *tree.ExprStmt:
		r.eval(s.X)
	case *tree.Const:
		r.vars[r.key(s.Name)] = r.eval(s.Value)
	case *tree.Read:
		name := tree.Root(s.Targets[0])
		r.vars[r.key(name)] = r.input[0]
		if !s.Text {
			r.vars[r.key(name)], _ = strconv.ParseFloat(r.input[0], 64)
		}
		r.input = r.input[1:]
	case *tree.Write:
		switch v := r.eval(s.Items[0]).(type) {
		case float64:
			r.out.Write(value.AppendNumber(nil, v, r.Dialect.Digits))
		case bool:
			r.out.WriteString(r.Dialect.Word(v))
		case string:
			r.out.WriteString(v)
		}
	case *tree.Clear:
		r.out.WriteString(map[bool]string{false: "\x1b[2J", true: "\x1b[2J\x1b[0;0H"}[r.Dialect.ClearHomes])
	case *tree.Place:
		r.out.WriteString("\x1b[" + strconv.Itoa(int(r.number(s.Row))) + ";" + strconv.Itoa(int(r.number(s.Column))) + "H")
	case *tree.Style:
		r.out.WriteString("\x1b[31m") // the generator knows one colour
	case *tree.If:
		if r.test(s.Cond) {
			r.block(s.Then)
		} else if s.Else != nil {
			r.block(*s.Else)
		}
	case *tree.While:
		for r.test(s.Cond) {
			r.block(s.Body)
		}
	case *tree.Repeat:
		for r.block(s.Body); r.test(s.Cond) != s.Until; {
			r.block(s.Body)
		}
	case *tree.For:
		r.forStmt(s)
	case *tree.Switch:
		subject := r.eval(s.Subject)
		for _, arm := range s.Arms {
			r.at(arm)
			if arm.Label == nil || r.compare(token.Equal, subject, r.eval(arm.Label)) {
				r.block(arm.Body)
				return
			}
		}
	}
}

func (r *reference) forStmt(s *tree.For) {
	i, limit, step := r.number(s.From), r.number(s.To), r.number(cmp.Or[tree.Expr](s.Step, &tree.Number{Value: 1}))
	within := func() bool { return step > 0 && i <= limit || step < 0 && i >= limit }
	for r.vars[r.key(s.Counter)] = i; within(); {
		r.block(s.Body)
		i = r.number(s.Counter) + step
		if within() || !r.Dialect.ForKeepsLast {
			r.vars[r.key(s.Counter)] = i
		}
	}
}

func truth(v any) bool {
	x, isNumber := v.(float64)
	return v == true || isNumber && x != 0
}

func (r *reference) logical(b bool) any {
	if r.Dialect.NumericLogic {
		return map[bool]float64{true: 1}[b]
	}
	return b
}

func (r *reference) number(e tree.Expr) float64 { return as[float64](r.eval(e)) }

func (r *reference) eval(e tree.Expr) any {
	switch e := e.(type) {
	case *tree.Name:
		require(r.vars[r.key(e)] != nil)
		return r.vars[r.key(e)]
	case *tree.Number:
		return e.Value
	case *tree.String:
		return e.Value
	case *tree.Bool:
		return r.logical(e.Value)
	case *tree.Paren:
		return r.eval(e.X)
	case *tree.Choice:
		if truth(r.eval(e.Cond)) {
			return r.eval(e.Then)
		}
		return r.eval(e.Else)
	case *tree.Assign:
		if e.Op == token.Assign {
			r.vars[r.key(e.Name)] = r.eval(e.Value)
		} else {
			r.vars[r.key(e.Name)] = r.apply(e.Op.Applies(), r.eval(e.Name), e.Value)
		}
		return r.eval(e.Name)
	case *tree.Increment:
		old := r.eval(e.Name)
		r.vars[r.key(e.Name)] = r.apply(e.Op.Applies(), old, &tree.Number{Value: 1})
		if e.Prefix() {
			return r.eval(e.Name)
		}
		return old
	case *tree.Chain:
		v := r.eval(e.First)
		for _, link := range e.Links {
			v = r.apply(link.Op, v, link.X)
		}
		return v
	case *tree.Call:
		return r.call(e)
	}
	return r.unary(e.(*tree.Unary))
}

func (r *reference) unary(e *tree.Unary) any {
	if e.Op == token.Not {
		return r.logical(!truth(r.eval(e.X)))
	}
	x := r.number(e.X)
	if e.Op != token.Bang {
		return map[token.Kind]float64{token.Plus: x, token.Minus: -x}[e.Op]
	}
	require(x >= 0 && x == math.Floor(x))
	product := 1.0
	for i := 2.0; i <= x && i < 200; i++ {
		product *= i
	}
	return product
}

func (r *reference) call(e *tree.Call) float64 {
	args := make([]float64, 2)
	for i, arg := range e.Args {
		args[i] = r.number(arg)
	}
	if len(e.Args) == 0 {
		return r.random.Random()
	}
	x, err := r.Dialect.Call(value.Functions[value.FindFunction(e.Key)], e.Key, args[0], args[1])
	require(err == nil)
	return x
}

func (r *reference) apply(op token.Kind, left any, right tree.Expr) any {
	switch {
	case op == token.And:
		return r.logical(truth(left) && truth(r.eval(right)))
	case op == token.Or:
		return r.logical(truth(left) || truth(r.eval(right)))
	case op == token.Concat:
		return as[string](left) + as[string](r.eval(right))
	case op.IsComparison():
		return r.logical(r.compare(op, left, r.eval(right)))
	}
	x, y := as[float64](left), r.number(right)
	switch op {
	case token.Slash, token.Div:
		require(y != 0)
	case token.Mod:
		require(math.Trunc(y) != 0)
	case token.Power:
		require((x >= 0 || x != x || y == math.Trunc(y)) && (x != 0 || y >= 0 || y != y))
	}
	return map[token.Kind]float64{
		token.Plus: x + y, token.Minus: x - y, token.Star: x * y, token.Slash: x / y, token.Div: math.Trunc(x/y) + 0,
		token.Mod: math.Mod(math.Trunc(x), math.Trunc(y)) + 0, token.Power: crmath.Pow(x, y),
	}[op]
}

func (r *reference) compare(op token.Kind, left, right any) bool {
	var less, greater, equal, near bool
	switch x := left.(type) {
	case float64:
		y := as[float64](right)
		less, greater, equal, near = x < y, x > y, x == y, math.Abs(x-y) < r.Dialect.Tolerance
	case string:
		y := as[string](right)
		less, greater, equal = x < y, x > y, x == y
	case bool:
		y := as[bool](right)
		less, greater, equal = !x && y, x && !y, x == y
	}
	return map[token.Kind]bool{
		token.Less: less, token.LessEqual: less || equal, token.Greater: greater, token.GreaterEqual: greater || equal,
		token.Equal: equal || near, token.NotEqual: !equal && !near,
	}[op]
}
