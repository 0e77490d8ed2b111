package query

import (
	"slices"

	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file says what a debugger should evaluate, beside the code and under the mouse.

// Watches gives the first mention of each variable, and of each element, on each line.
func (e *editor) Watches(span source.Span) []lang.Watch {
	var watches []lang.Watch
	lastLine := map[int32]int{}
	for _, name := range e.NamesIn(span) {
		if line := e.File.Line(name.Start) + 1; lastLine[name.Variable] != line && !e.isBuiltin(name.Variable) {
			lastLine[name.Variable] = line
			watches = append(watches, lang.Watch{Span: name.Span, Name: e.Variables[name.Variable].Spelling})
		}
	}
	lastLineOf := map[string]int{}
	e.elements(span, func(element *tree.Index) {
		line, text := e.File.Line(element.Start)+1, e.File.Slice(element.Span)
		inView := span.Start <= element.Start && element.End <= span.End && e.File.Line(element.End)+1 == line
		if inView && lastLineOf[text] != line && e.isHarmless(element) {
			lastLineOf[text] = line
			watches = append(watches, lang.Watch{Span: element.Span, Name: text, Element: true})
		}
	})
	slices.SortStableFunc(watches, func(a, b lang.Watch) int { return a.Start - b.Start })
	return watches
}

// Evaluable gives a whole element for its variable and for any of its brackets.
func (e *editor) Evaluable(offset int) (found source.Span, ok bool) {
	i := firstAfter(e.Tokens, offset)
	t := e.token(i)
	onBracket := (t.Kind == token.LBracket || t.Kind == token.RBracket) && int(t.Start) <= offset
	name := e.nameAt(offset)
	switch {
	case onBracket:
	case name == nil || e.named(e.indexAt(name.Start)) != nil:
		return found, false
	default:
		t, found = e.TokenAt(name.Start), name.Span
	}
	e.elements(t.Span(), func(element *tree.Index) {
		inIndex := func(index tree.Expr) bool {
			return index.Range().Start <= int(t.Start) && int(t.End) <= index.Range().End
		}
		holds := element.Start <= int(t.Start) && int(t.End) <= element.End
		if holds && !slices.ContainsFunc(tree.Indexes(element), inIndex) && e.isHarmless(element) {
			found = element.Span
		}
	})
	return found, !found.Empty()
}

// elements visits the elements of variables that touch a span, each with all its indexes.
func (e *editor) elements(span source.Span, visit func(*tree.Index)) {
	var look func(tree.Node) bool
	look = func(n tree.Node) bool {
		if r := n.Range(); r.End < span.Start || r.Start > span.End {
			return false
		}
		element, isIndex := n.(*tree.Index)
		if !isIndex || tree.Root(element) == nil {
			return true
		}
		visit(element)
		for _, index := range tree.Indexes(element) {
			tree.Inspect(index, look)
		}
		return false
	}
	tree.Inspect(&e.Body, look)
}

// isHarmless reports whether an expression is whole, changes nothing, and runs none of the program.
func (e *editor) isHarmless(x tree.Expr) bool {
	harmless := true
	tree.Inspect(x, func(n tree.Node) bool {
		switch n := n.(type) {
		case *tree.Assign, *tree.Increment, *tree.BadExpr:
			harmless = false
		case *tree.Name:
			harmless = harmless && n.Use&tree.Unsure == 0
		case *tree.Call:
			f := e.Builtin(n)
			harmless = harmless && f != nil && !f.Random && !f.ByRef
		}
		return harmless
	})
	return harmless
}
