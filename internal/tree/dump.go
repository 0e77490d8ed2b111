package tree

import (
	"strconv"
	"strings"

	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
)

// Label names a node without what it holds, in the same way for every dialect and letter case.
func (p *Program) Label(n Node) string {
	switch n := n.(type) {
	case *Name:
		return p.Variables[n.Variable].Key
	case *Number:
		return strconv.FormatFloat(n.Value, 'g', -1, 64)
	case *String:
		return value.Quote(n.Value)
	case *Bool:
		return strconv.FormatBool(n.Value)
	case *Unary:
		return n.Op.String()
	case *Chain:
		ops := make([]string, len(n.Links))
		for i, link := range n.Links {
			ops[i] = link.Op.String()
		}
		return strings.Join(ops, " ")
	case *Choice:
		return "?:"
	case *Assign:
		return n.Op.String()
	case *Increment:
		if n.Prefix() {
			return "pre" + n.Op.String()
		}
		return "post" + n.Op.String()
	case *Call:
		return n.Key + "()"
	case *List:
		return "[]"
	case *Index:
		return "index"
	case *Subprogram:
		return Keyword(n).String() + " " + n.Key + "()"
	case *Paren:
		return "()"
	case *BadStmt, *BadExpr:
		return "error"
	case *Group:
		return "{}"
	case *ExprStmt:
		return ";"
	}
	return Keyword(n).String()
}

// Keyword returns the kind of the word that starts a statement or an arm, or EOF if none does.
// A Write gives token.Write, however it is spelt.
func Keyword(n Node) token.Kind {
	either := func(first bool, a, b token.Kind) token.Kind {
		if first {
			return a
		}
		return b
	}
	switch n := n.(type) {
	case *If:
		return token.If
	case *While:
		return token.While
	case *Repeat:
		return either(n.Until, token.Repeat, token.Do)
	case *For:
		return token.For
	case *Switch:
		return token.Switch
	case *Arm:
		return either(n.Label == nil, token.Default, token.Label)
	case *Const:
		return token.Const
	case *Read:
		return either(n.Text, token.ReadString, token.Read)
	case *Write:
		return token.Write
	case *Clear:
		return token.Clear
	case *Place:
		return token.Place
	case *Style:
		return token.Style
	case *Subprogram:
		return either(n.Function, token.Function, token.Procedure)
	case *Return:
		return token.Return
	}
	return token.EOF
}

// Outline calls line for each node in order, with its depth, its label and itself. It leaves out
// brackets and the wrapper of an assignment, and adds the THEN and ELSE of an IF, and the REF of a parameter.
func (p *Program) Outline(line func(depth int, label string, n Node)) {
	var walk func(n Node, depth int)
	inside := func(n Node, depth int) { Children(n, func(child Node) { walk(child, depth) }) }
	walk = func(n Node, depth int) {
		switch n := n.(type) {
		case *Paren, *ExprStmt:
			inside(n, depth)
		case *If:
			line(depth, p.Label(n), n)
			walk(n.Cond, depth+1)
			line(depth+1, token.Then.String(), n.ThenWord)
			inside(&n.Then, depth+2)
			if n.Else != nil {
				line(depth+1, token.Else.String(), n.ElseWord)
				inside(n.Else, depth+2)
			}
		case *Subprogram:
			line(depth, p.Label(n), n)
			for _, param := range n.Params {
				if !param.ByRef() {
					walk(param.Name, depth+1)
					continue
				}
				line(depth+1, token.Ref.String(), param.Ref)
				walk(param.Name, depth+2)
			}
			inside(&n.Body, depth+1)
		default:
			line(depth, p.Label(n), n)
			inside(n, depth+1)
		}
	}
	inside(&p.Body, 0)
}

// String returns the outline on one line, as in "(:= x (+ a 1))". Programs with the same string mean the same.
func (p *Program) String() string {
	var out strings.Builder
	open, pending := 0, ""
	p.Outline(func(depth int, label string, _ Node) {
		if depth > open {
			pending, open = "("+pending, depth
		}
		if pending != "" {
			out.WriteString(pending + strings.Repeat(")", open-depth) + " ")
		}
		open, pending = depth, label
	})
	return out.String() + pending + strings.Repeat(")", open)
}
