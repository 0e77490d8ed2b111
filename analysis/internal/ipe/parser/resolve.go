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

	byName, indexes := p.Variables, map[scoped]int32{}
	p.Variables = make([]tree.Variable, 0, len(byName))
	for _, name := range p.Names {
		v, key := scoped{p.SubprogramAt(name.Start), name.Variable}, byName[name.Variable].Key
		_, isBuiltin := p.Dialect.Constant(key)
		if !declared[v] && (isBuiltin || declared[scoped{nil, v.name}]) {
			v.owner = nil
		}
		index, known := indexes[v]
		if !known {
			index = int32(len(p.Variables))
			indexes[v] = index
			p.Variables = append(p.Variables, tree.Variable{Key: key, Spelling: p.File.Slice(name.Span), Owner: v.owner})
		}
		name.Variable = index
	}
}
