package flow

import (
	"slices"

	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// A survey is how the whole program uses each variable, which tells what a mistake with one was meant to be.
// It is made once, and only for a program that needs such advice.
type survey struct {
	uses  []uses // by variable; nil until they are needed
	byKey map[scoped]int32

	// These are by folded name.
	routines map[string]*routine
	locals   map[string][]*tree.Name // the first assignments to some variables of subprograms that are no parameters
}

// A scoped is a folded name in a subprogram or, if that is nil, in the main program.
type scoped struct {
	owner *tree.Subprogram
	key   string
}

// visible returns the variable or constant that a folded name would stand for in the current statement.
func (c *checker) visible(key string) (variable int32, exists bool) {
	if c.routine != nil {
		if own, isOwn := c.surveyed().byKey[scoped{c.routine.Subprogram, key}]; isOwn {
			return own, true
		}
	}
	variable, exists = c.surveyed().byKey[scoped{nil, key}]
	return variable, exists && c.sees(variable)
}

// sees reports whether the current statement may name a variable.
func (c *checker) sees(variable int32) bool {
	owner := c.program.Variables[variable].Owner
	if c.routine == nil {
		return owner == nil
	}
	return owner == c.routine.Subprogram || owner == nil && c.types[variable]&constant != 0
}

type uses struct {
	mentions []*tree.Name
	reads    []*tree.Read // those that read a number into it
	fitText  int          // how many of its mentions would work with a string
	product  bool         // its first assignment multiplies it by something
}

// mayBeText reports whether a string would do everywhere.
func (u *uses) mayBeText() bool { return u.fitText == len(u.mentions) }

func (c *checker) usesOf(name *tree.Name) *uses {
	if c.surveyed().uses == nil {
		c.surveyUses()
	}
	return &c.survey.uses[name.Variable]
}

func (c *checker) surveyed() *survey {
	if c.survey != nil {
		return c.survey
	}
	c.survey = &survey{byKey: make(map[scoped]int32, len(c.program.Variables))}
	c.survey.routines, c.survey.locals = map[string]*routine{}, map[string][]*tree.Name{}
	for _, s := range slices.Backward(c.program.Subprograms) {
		c.survey.routines[s.Key] = c.routines[s]
	}
	for i, v := range c.program.Variables {
		_, isParam := c.parameters[int32(i)]
		if v.Owner != nil && !isParam && c.firstWrite[i] != nil && len(c.survey.locals[v.Key]) < mostSources {
			c.survey.locals[v.Key] = append(c.survey.locals[v.Key], c.firstWrite[i])
		}
		c.survey.byKey[scoped{v.Owner, v.Key}] = int32(i)
	}
	return c.survey
}

func (c *checker) surveyUses() {
	c.survey.uses = make([]uses, len(c.program.Variables))
	for _, name := range c.program.Names {
		u := c.usesOf(name)
		u.mentions = append(u.mentions, name)
	}
	tree.Inspect(&c.program.Body, func(n tree.Node) bool {
		c.surveyNode(n)
		return true
	})
}

func (c *checker) surveyNode(n tree.Node) {
	switch n := n.(type) {
	case *tree.Read:
		for _, target := range n.Targets {
			c.fitsText(target, true)
			if u := c.usesOf(tree.Root(target)); !n.Text && nameOf(target) != nil {
				u.reads = append(u.reads, n)
			}
		}
	case *tree.Write:
		for _, item := range n.Items {
			c.fitsText(item, true)
		}
	case *tree.Style:
		c.fitsText(n.X, true)
	case *tree.Index:
		c.fitsText(n.X, nameOf(n.X) != nil && nameOf(n.X).Use&tree.Writes == 0)
	case *tree.Call:
		if f := c.program.Builtin(n); f != nil && len(n.Args) == len(f.Params) {
			for i, arg := range n.Args {
				c.fitsText(arg, f.Wants(i)&value.String != 0)
			}
		}
	case *tree.Assign:
		c.fitsText(n.Name, n.Element == nil && n.Op == token.Assign && c.typeOf(n.Value).isText())
		if c.firstWrite[n.Name.Variable] == n.Name {
			c.usesOf(n.Name).product = originOf(n) == multiplied
		}
	case *tree.Switch:
		subject, allText := c.typeOf(n.Subject), true
		for _, arm := range n.Arms {
			if arm.Label != nil {
				c.fitsText(arm.Label, subject.isText())
				allText = allText && c.typeOf(arm.Label).isText()
			}
		}
		c.fitsText(n.Subject, allText)
	case *tree.Chain:
		for i := range len(n.Links) + 1 {
			fitsLeft := i == 0 || c.takesText(n.Links[i-1].Op, operandAt(n, i-1))
			fitsRight := i == len(n.Links) || c.takesText(n.Links[i].Op, n.Links[i].X)
			c.fitsText(operandAt(n, i), fitsLeft && fitsRight)
		}
	}
}

// takesText reports whether an operator is meant for a string, given its other operand.
func (c *checker) takesText(op token.Kind, other tree.Expr) bool {
	return op == token.Concat || (op == token.Plus || op.IsComparison()) && c.typeOf(other).isText()
}

func (c *checker) fitsText(e tree.Expr, fits bool) {
	if name := nameOf(e); name != nil && fits {
		c.usesOf(name).fitText++
	}
}

// nameOf returns the name that is all there is to a node, or nil.
func nameOf(n tree.Node) *tree.Name {
	e, _ := n.(tree.Expr)
	name, _ := tree.Unparen(e).(*tree.Name)
	return name
}
