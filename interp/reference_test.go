package interp_test

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"example.com/ipe/internal/run"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/interp/internal/console"
)

// A reference runs a program by walking its tree, as plainly as it can. This file has its statements.
//
// A value is a float64, a string, a bool or a list. It finds variables and subprograms by name, with no help from the
// parser. It shares with the machine only the random numbers, the mathematical functions and the printing of numbers.
type reference struct {
	*tree.Program
	*scope // the one that is running
	main   *scope
	input  []string
	out    strings.Builder
	random *console.Console

	line     int          // of the statement that is running
	callers  []int        // the lines of the calls that have not returned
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

func is[T any](v any) bool {
	_, ok := v.(T)
	return ok
}

// runReference returns the state after a run, and the line on which it failed, or 0.
func runReference(p *tree.Program, input string, seed uint64) (r *reference, failedOn int) {
	r = &reference{
		Program: p, main: newScope(), input: strings.Fields(input),
		random: console.New(run.Env{Seed: seed}), executed: map[int]bool{},
	}
	r.scope = r.main
	r.vars["pi"], r.constants["pi"] = math.Pi, true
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

func (r *reference) block(b tree.Block) {
	for _, s := range b.Stmts {
		if _, defines := s.(*tree.Subprogram); !defines && !r.returned {
			r.at(s)
			r.stmt(s)
		}
	}
}

func (r *reference) test(e tree.Expr) bool {
	r.at(e)
	return truth(r.eval(e))
}

func (r *reference) stmt(s tree.Stmt) {
	switch s := s.(type) {
	case *tree.ExprStmt:
		if call, isCall := s.X.(*tree.Call); isCall {
			r.call(call)
		} else {
			r.eval(s.X)
		}
	case *tree.Const:
		r.vars[r.key(s.Name)] = r.eval(s.Value)
		r.constants[r.key(s.Name)] = true
	case *tree.Read:
		for _, target := range s.Targets {
			r.read(r.place(target), s.Text)
		}
	case *tree.Write:
		for _, item := range s.Items {
			r.out.WriteString(r.written(r.eval(item)))
		}
	case *tree.Return:
		if s.Value != nil {
			r.result = r.eval(s.Value)
		}
		r.returned = true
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
		for !r.returned && r.test(s.Cond) {
			r.block(s.Body)
		}
	case *tree.Repeat:
		for r.block(s.Body); !r.returned && r.test(s.Cond) != s.Until; {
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

func (r *reference) read(target place, text bool) {
	var v any = r.input[0]
	if !text {
		v, _ = strconv.ParseFloat(r.input[0], 64)
	}
	r.input = r.input[1:]
	r.store(target, v)
}

func (r *reference) forStmt(s *tree.For) {
	i, limit, step := r.number(s.From), r.number(s.To), r.number(cmp.Or[tree.Expr](s.Step, &tree.Number{Value: 1}))
	within := func() bool { return step > 0 && i <= limit || step < 0 && i >= limit }
	for r.vars[r.key(s.Counter)] = i; within(); {
		r.block(s.Body)
		if r.returned {
			return
		}
		i = r.number(s.Counter) + step
		if within() || !r.Dialect.ForKeepsLast {
			r.vars[r.key(s.Counter)] = i
		}
	}
}
