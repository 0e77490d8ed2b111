package vm

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/tree"
)

// This file ties the variables of a tree to registers.

// A binding is where a variable of the tree is kept.
type binding struct {
	reg    int32
	flag   int32 // as in variable
	global bool  // it is the main program's
	mixed  bool  // it is a constant that is also assigned as a variable, so a subprogram may meet it as one
}

// bindTop binds the variables outside all subprograms, which for a fragment are those of the routine that it runs in.
func (c *compiler) bindTop(in *routine) {
	for i, name := range c.tree.Variables {
		if name.Owner != nil {
			continue
		}
		v := c.visible(in, name.Key)
		if v == nil {
			v = c.variable(in, name)
		}
		c.names[i] = binding{reg: v.reg, flag: v.flag, global: in.find(name.Key) == nil || in == c.main}
	}
	defining := c.flagConstants(in, &c.tree.Body)
	if len(defining) == 0 || len(c.tree.Subprograms) == 0 {
		return
	}
	for _, name := range c.tree.Names {
		if b := &c.names[name.Variable]; b.flag != 0 && name.Use&tree.Writes != 0 && !defining[name] {
			b.mixed = true
		}
	}
}

// bindLocals binds the variables that a subprogram mentions. Its tree does not
// know the constants of earlier entries at the prompt, which isConstant tells.
func (c *compiler) bindLocals(r *routine, isConstant func(*variable) bool) {
	own := map[int32]bool{}
	for _, param := range r.definition.Params {
		own[param.Name.Variable] = true
	}
	for _, name := range constantsOf(&r.definition.Body) {
		own[name.Variable] = true
	}
	for _, mention := range c.tree.NamesIn(r.definition.Span) {
		name, b := c.tree.Variables[mention.Variable], &c.names[mention.Variable]
		if b.reg != 0 {
			continue
		}
		v := c.main.find(name.Key)
		b.global = v != nil && (name.Owner == nil || !own[mention.Variable] && isConstant(v))
		if !b.global {
			v = c.variable(r, name)
		}
		b.reg, b.flag = v.reg, v.flag
	}
	c.flagConstants(r, &r.definition.Body)
	for _, param := range r.definition.Params {
		r.params = append(r.params, c.names[param.Name.Variable].reg)
	}
}

// constantsOf returns the names that the CONST statements of a block define, outside any subprogram in it.
func constantsOf(b *tree.Block) (names []*tree.Name) {
	tree.Inspect(b, func(n tree.Node) bool {
		switch n := n.(type) {
		case *tree.Const:
			names = append(names, n.Name)
		case *tree.Subprogram, tree.Expr:
			return false
		}
		return true
	})
	return names
}

// flagConstants gives a flag to each variable that a routine's block makes a constant, and returns those mentions.
func (c *compiler) flagConstants(r *routine, block *tree.Block) map[*tree.Name]bool {
	defining := map[*tree.Name]bool{}
	for _, name := range constantsOf(block) {
		defining[name] = true
		if b := &c.names[name.Variable]; b.flag == 0 {
			b.flag = c.addTo(r, temporary, 0)
			r.find(c.tree.Variables[name.Variable].Key).flag = b.flag
		}
	}
	return defining
}

// source returns the register of a variable that is about to be read.
func (c *compiler) source(name *tree.Name) int32 {
	b := c.names[name.Variable]
	if b.mixed && c.owner != c.main {
		defined := c.emit(instr{op: opTrue, a: b.flag}, origin{whole: spanOf(name)})
		c.fail(diag.MainVariableInside.At(name.Span, c.shown(name), diag.Excerpt(c.owner.name())))
		c.land(defined)
	}
	return b.reg
}

// target returns the register of a variable that is about to be written, after checking that it is no constant.
func (c *compiler) target(name *tree.Name) int32 {
	b := c.names[name.Variable]
	if b.global && c.owner != c.main {
		b.flag = c.number(1) // even before the main program has defined it
	}
	if b.flag != 0 {
		c.emit(instr{op: opWritable, a: b.flag}, origin{whole: spanOf(name)})
	}
	return b.reg
}

func (c *compiler) shown(n tree.Node) string { return diag.Excerpt(c.tree.File.Slice(n.Range())) }
