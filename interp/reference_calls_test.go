package interp_test

import (
	"slices"

	"example.com/ipe/internal/tree"
)

// This file has the variables and the subprograms of the reference evaluator.

// A scope is the main program, or one call.
type scope struct {
	vars      map[string]any // nil for one with no value
	constants map[string]bool
	returned  bool
	result    any
}

func newScope() *scope { return &scope{vars: map[string]any{}, constants: map[string]bool{}} }

func (r *reference) key(n *tree.Name) string { return r.Variables[n.Variable].Key }

// holder returns the scope that a name is of.
func (r *reference) holder(key string) *scope {
	if _, isOwn := r.vars[key]; !isOwn && r.main.constants[key] {
		return r.main
	}
	return r.scope
}

func (r *reference) variable(key string) any {
	v := r.holder(key).vars[key]
	require(v != nil)
	return v
}

// A place is a variable, with indexes that have been computed but not checked.
type place struct {
	key  string
	path []any
}

func (r *reference) place(e tree.Expr) place {
	index, isElement := e.(*tree.Index)
	if !isElement {
		key := r.key(as[*tree.Name](e))
		require(!r.holder(key).constants[key])
		return place{key: key}
	}
	p := r.place(index.X)
	for _, i := range index.Indexes {
		p.path = append(p.path, r.eval(i))
	}
	return p
}

func (r *reference) load(p place) any {
	v := r.variable(p.key)
	for _, index := range p.path {
		v = element(v, index)
	}
	return v
}

func (r *reference) store(p place, v any) any {
	r.vars[p.key] = replaced(r.vars[p.key], p.path, v)
	return v
}

// call returns nil for a procedure.
func (r *reference) call(e *tree.Call) any {
	i := slices.IndexFunc(r.Subprograms, func(s *tree.Subprogram) bool { return s.Key == e.Key })
	if i < 0 {
		return r.builtin(e)
	}
	callee, caller, called := r.Subprograms[i], r.scope, newScope()

	args := make([]any, len(e.Args))
	for i, param := range callee.Params {
		if param.ByRef() {
			args[i] = r.place(e.Args[i])
		} else {
			args[i] = r.eval(e.Args[i])
		}
	}
	for i, param := range callee.Params {
		called.vars[r.key(param.Name)] = r.passed(args[i])
	}

	line := r.line
	r.scope, r.callers = called, append(r.callers, line)
	r.block(callee.Body)
	if callee.Function && called.result == nil {
		r.at(callee.Close)
		require(false)
	}
	r.scope, r.callers, r.line = caller, r.callers[:len(r.callers)-1], line

	for i, param := range callee.Params {
		if param.ByRef() {
			r.store(args[i].(place), called.vars[r.key(param.Name)])
		}
	}
	return called.result
}

// passed returns the value that a parameter starts with, once all the arguments have been computed.
func (r *reference) passed(arg any) any {
	p, byRef := arg.(place)
	switch {
	case !byRef:
		return arg
	case len(p.path) == 0:
		return r.vars[p.key]
	}
	v := r.load(p)
	r.store(p, v) // which fails for a character
	return v
}
