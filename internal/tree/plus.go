package tree

import (
	"slices"
	"sort"
	"strings"

	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
)

// This file has the nodes that only the plus dialects have.

// The statements.
type (
	// Subprogram is FUNCTION … END_FUNCTION, or PROCEDURE … END_PROCEDURE. Its header ends with the ")".
	Subprogram struct {
		Frame
		Function bool        // it gives a value
		Name     source.Span // empty if missing
		Key      string      // its name, folded
		Params   []Param
		Body     Block
	}

	// Return is RETURN.
	Return struct {
		source.Span
		Value Expr // nil if there is none
	}
)

// A Param is a parameter of a Subprogram. Its name counts as a mention that writes.
type Param struct {
	Ref  source.Span // the word; empty if it is passed by value
	Name *Name
}

// ByRef reports whether the parameter takes a place.
func (p Param) ByRef() bool { return !p.Ref.Empty() }

// The expressions.
type (
	// List is [a, b, …].
	List struct {
		source.Span
		Items []Expr
	}

	// Index is X[i], or X[i, j] for X[i][j].
	Index struct {
		source.Span
		X       Expr
		Indexes []Expr // one at least
	}
)

func (*Subprogram) stmt() {}
func (*Return) stmt()     {}

func (*List) expr()  {}
func (*Index) expr() {}

// Root returns the variable of a place, which is a name with any number of indexes. It is nil for anything else.
func Root(e Expr) *Name {
	for {
		index, isIndex := e.(*Index)
		if !isIndex {
			name, _ := e.(*Name)
			return name
		}
		e = index.X
	}
}

// Indexes returns all the indexes of a place, from left to right.
func Indexes(e Expr) []Expr {
	if index, ok := e.(*Index); ok {
		return slices.Concat(Indexes(index.X), index.Indexes)
	}
	return nil
}

// Target returns the place that is assigned.
func (e *Assign) Target() Expr { return place(e.Name, e.Element) }

// Target returns the place that is changed.
func (e *Increment) Target() Expr { return place(e.Name, e.Element) }

func place(name *Name, element *Index) Expr {
	if element != nil {
		return element
	}
	return name
}

// Builtin returns the built-in that a call names, or nil if there is none or the text defines that name.
func (p *Program) Builtin(c *Call) *value.Function {
	if c.Callee != nil {
		return nil
	}
	return p.Dialect.Function(c.Key)
}

// TakesPlace reports whether a call passes an argument by reference.
func (p *Program) TakesPlace(c *Call, arg int) bool {
	if c.Callee != nil {
		return arg < len(c.Callee.Params) && c.Callee.Params[arg].ByRef()
	}
	f := p.Builtin(c)
	return f != nil && f.ByRef && arg == 0
}

// Constant returns the value of a variable that is one of the dialect's constants.
func (p *Program) Constant(variable int32) (value.Value, bool) {
	if v := p.Variables[variable]; v.Owner == nil {
		return p.Dialect.Constant(v.Key)
	}
	return value.Value{}, false
}

// SubprogramAt returns the subprogram that holds an offset, or nil.
func (p *Program) SubprogramAt(offset int) *Subprogram {
	i := sort.Search(len(p.Subprograms), func(i int) bool { return p.Subprograms[i].End > offset })
	if i < len(p.Subprograms) && p.Subprograms[i].Start <= offset {
		return p.Subprograms[i]
	}
	return nil
}

// SampleCall returns how a subprogram is called, which is with no "ref": "intercambiar(a, b)".
func (p *Program) SampleCall(s *Subprogram) string {
	params := make([]string, len(s.Params))
	for i, param := range s.Params {
		params[i] = p.File.Slice(param.Name.Span)
	}
	return p.File.Slice(s.Name) + "(" + strings.Join(params, ", ") + ")"
}

// Signature returns a subprogram as its header has it: "intercambiar(ref a, ref b)".
func (p *Program) Signature(s *Subprogram) string {
	params := make([]string, len(s.Params))
	for i, param := range s.Params {
		params[i] = p.File.Slice(param.Name.Span)
		if param.ByRef() {
			params[i] = p.Dialect.Spell(token.Ref) + " " + params[i]
		}
	}
	return p.File.Slice(s.Name) + "(" + strings.Join(params, ", ") + ")"
}
