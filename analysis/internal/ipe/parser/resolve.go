package parser

import (
	"example.com/ipe/internal/tree"
)

// This file ties the names of a finished tree to their scopes, and its calls to their subprograms.

// resolve fills in what needs the whole text, since subprograms stand in any order.
func resolve(p *tree.Program) {
	if len(p.Subprograms) > 0 {
		separateScopes(p)
	}
	byKey := map[string]*tree.Subprogram{}
	for _, s := range p.Subprograms {
		if byKey[s.Key] == nil {
			byKey[s.Key] = s
		}
	}
	for _, call := range p.Calls {
		call.Callee = byKey[call.Key]
		for i, arg := range call.Args {
			if name := tree.Root(arg); name != nil && p.TakesPlace(call, i) {
				name.Use |= tree.Writes | tree.ByRef
				if arg != tree.Expr(name) {
					name.Use |= tree.Part
				}
			}
		}
	}
}

// separateScopes splits the variables, which so far are one for each name, into one for each name and scope.
func separateScopes(p *tree.Program) {
	type scoped struct {
		owner *tree.Subprogram
		name  int32 // its index in the variables so far
	}
	declared := map[scoped]bool{} // parameters and constants
	tree.Inspect(&p.Body, func(n tree.Node) bool {
		switch n := n.(type) {
		case *tree.Subprogram:
			for _, param := range n.Params {
				declared[scoped{n, param.Name.Variable}] = true
			}
		case *tree.Const:
			if n.Name != nil {
				declared[scoped{p.SubprogramAt(n.Start), n.Name.Variable}] = true
			}
		}
		_, isExpr := n.(tree.Expr)
		return !isExpr
	})

	// A subprogram's mentions come together, so only the last scope that has used a name need be kept.
	type lastUse struct {
		scope *tree.Subprogram
		index int32 // of its variable there, plus one
	}
	byName := p.Variables
	inMain, inSubprogram := make([]int32, len(byName)), make([]lastUse, len(byName))
	p.Variables = make([]tree.Variable, 0, len(byName)+3*len(p.Subprograms))
	add := func(name *tree.Name, owner *tree.Subprogram) int32 {
		v := tree.Variable{Key: byName[name.Variable].Key, Spelling: p.File.Slice(name.Span), Owner: owner}
		p.Variables = append(p.Variables, v)
		return int32(len(p.Variables))
	}
	ofMain := func(name *tree.Name) int32 {
		if inMain[name.Variable] == 0 {
			inMain[name.Variable] = add(name, nil)
		}
		return inMain[name.Variable]
	}
	rest := p.Subprograms
	for _, name := range p.Names {
		for len(rest) > 0 && rest[0].End <= name.Start {
			rest = rest[1:]
		}
		if len(rest) == 0 || name.Start < rest[0].Start {
			name.Variable = ofMain(name) - 1
			continue
		}
		last := &inSubprogram[name.Variable]
		if last.scope != rest[0] {
			last.scope = rest[0]
			_, isBuiltin := p.Dialect.Constant(byName[name.Variable].Key)
			isShared := isBuiltin || declared[scoped{nil, name.Variable}]
			if isShared && !declared[scoped{last.scope, name.Variable}] {
				last.index = ofMain(name)
			} else {
				last.index = add(name, last.scope)
			}
		}
		name.Variable = last.index - 1
	}
}
