package flow

import (
	"slices"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file finds what was meant where a list is taken for one of its elements, or its built-ins for those of
// other languages.

// elementFor returns an element of a list to show, and the fix that names it if the loop leaves no doubt.
func (c *checker) elementFor(list *tree.Name) (shown string, fixes []diag.Fix) {
	if c.counter == nil {
		return c.shown(list.Span) + "[i]", nil
	}
	index := "[" + c.program.File.Slice(c.counter.Span) + "]"
	shown = c.shown(list.Span) + diag.Excerpt(index)
	if c.loops == 1 {
		fixes = append(fixes, diag.Insert(list.End, index, diag.Excerpt(index)))
	}
	return shown, fixes
}

// checkReadOver warns about a READ into a variable that holds a list, and that is still meant to.
func (c *checker) checkReadOver(s *tree.Read, name *tree.Name) {
	if name == nil || c.readOver[name.Variable] || c.typeOf(name).types()&value.List == 0 {
		return
	}
	sources := slices.DeleteFunc(c.sources(name), func(d def) bool { return d.name == name })
	if len(sources) == 0 || slices.ContainsFunc(sources, func(d def) bool { return !d.state.isList() }) {
		return
	}
	isIndexedLater := func(m *tree.Name) bool {
		return c.before[m.Index] == c.after[name.Index] && c.program.TokenAt(m.End).Kind == token.LBracket
	}
	mentions := c.usesOf(name).mentions
	isRepeated := c.loops > 0 && c.before[name.Index] != c.after[sources[0].name.Index]
	if !isRepeated && (s.Text || !slices.ContainsFunc(mentions[:min(len(mentions), mostSources)], isIndexedLater)) {
		return
	}
	c.readOver[name.Variable] = true
	if i, isParam := c.paramOf(c.routine, name); isParam {
		for _, call := range c.routine.calls {
			if c.program.TakesPlace(call, i) && i < len(call.Args) && nameOf(call.Args[i]) != nil {
				c.readOver[nameOf(call.Args[i]).Variable] = true
			}
		}
	}
	c.usage[name.Variable] |= explained
	word := c.shown(c.program.TokenAt(s.Start).Span())
	element, fixes := c.elementFor(name)
	d := diag.ReadOverList.At(name.Span, c.shown(name.Span), word, element)
	if known := c.facts(c.after[sources[0].name.Index]); known.HasLength && known.Length == 0 {
		d, fixes = diag.ReadOverEmptyList.At(name.Span, c.shown(name.Span), word, c.builtinName(value.Append)), nil
	}
	c.report(d.OfferEither(fixes...))
}

// explainWholeCompared deals with a list that is compared with what its elements could be.
func (c *checker) explainWholeCompared(list, other tree.Expr) bool {
	name, s := nameOf(list), c.typeOf(other)
	if name == nil || !c.typeOf(name).isList() || c.typeOf(name).element().types()&s.types() == 0 {
		return false
	}
	element, fixes := c.elementFor(name)
	d := diag.WholeListCompared.At(name.Span, c.shown(name.Span), c.shown(other.Range()), s.types().Phrase(), element)
	c.mistype(d.OfferEither(fixes...))
	return true
}

// explainFlatMatrix deals with two indexes into what "lista(2, 3)" made, if nothing gives it rows.
func (c *checker) explainFlatMatrix(e *tree.Index) bool {
	name, depth := nameOf(e.X), len(e.Indexes)
	if row, isIndex := e.X.(*tree.Index); isIndex {
		name, depth = nameOf(row.X), depth+len(row.Indexes)
	}
	if name == nil || depth < 2 {
		return false
	}
	if isFlat, isKnown := c.flat[name.Variable]; isKnown {
		return isFlat
	}
	call := c.flatMaker(name)
	c.flat[name.Variable] = call != nil
	if call == nil {
		return false
	}
	maker, columns := c.shown(call.Func), call.Args[1].Range()
	matrix := maker + "(" + c.shown(call.Args[0].Range()) + ", " + maker + "(" + c.shown(columns) + ", 0))"
	fixes := []diag.Fix{{Title: diag.FixReplace.With(matrix), Edits: enclose(columns, maker+"(", ", 0)")}}
	if number, isNumber := call.Args[1].(*tree.Number); isNumber && number.Value < 2 { // it is what to fill it with
		matrix, fixes = maker+"("+c.shown(call.Args[0].Range())+", "+maker+"(n, "+c.shown(columns)+"))", nil
	}
	d := diag.FlatMatrix.At(e.Span, c.shown(name.Span), c.shown(call.Span), matrix)
	c.mistype(d.Relate(call.Span, diag.NoteMadeHere).OfferEither(fixes...))
	return true
}

// flatMaker returns the call that makes a variable a list of numbers, if all else that changes it takes two indexes.
func (c *checker) flatMaker(name *tree.Name) *tree.Call {
	first := c.firstWrite[name.Variable]
	if first == nil || c.assignmentOf(c.after[first.Index]) == nil {
		return nil
	}
	call, isCall := c.assignmentOf(c.after[first.Index]).Value.(*tree.Call)
	if !isCall || len(call.Args) != 2 || !c.typeOf(call.Args[1]).lacks(indexable) {
		return nil
	}
	mayGiveRows := func(m *tree.Name) bool { return m != first && c.effectOf(m) > inDepth || m.Use&tree.Unsure != 0 }
	f := c.program.Builtin(call)
	if f == nil || f.Op != value.MakeList || slices.ContainsFunc(c.usesOf(name).mentions, mayGiveRows) {
		return nil
	}
	return call
}

// hasListLast reports whether a built-in that takes a list and something else is given them the other way round.
func (c *checker) hasListLast(e *tree.Call, f *value.Function) bool {
	takesList := f.ByRef || f.Op == value.Position
	return takesList && c.typeOf(e.Args[0]).lacks(value.List) && c.typeOf(e.Args[1]).isList() &&
		(!f.ByRef || tree.Root(e.Args[1]) != nil)
}

func (c *checker) listLast(e *tree.Call) *diag.Diagnostic {
	x, list := e.Args[0].Range(), e.Args[1].Range()
	d := diag.ListGoesFirst.At(x.Through(list), c.shown(e.Func), c.shown(list), c.shown(x))
	return d.OfferEither(c.swap(x, list)...)
}

// swap returns the fix that exchanges two pieces of code, unless they are too long to copy.
func (c *checker) swap(first, second source.Span) []diag.Fix {
	if second.End-first.Start > longestRewritten {
		return nil
	}
	return []diag.Fix{{Title: diag.FixSwap, Edits: []source.Edit{
		{Span: first, Text: c.program.File.Slice(second)}, {Span: second, Text: c.program.File.Slice(first)},
	}}}
}

// extremeOfList is the error for "maximo(v)".
func (c *checker) extremeOfList(e *tree.Call) *diag.Diagnostic {
	list, best := "v", "m"
	if name := nameOf(e.Args[0]); name != nil {
		list = c.shown(name.Span)
	}
	if _, isTaken := c.visible(best); isTaken {
		best = c.shown(e.Func) + "_" + list
	}
	return diag.ExtremeOfList.At(e.Span, c.shown(e.Func), list, best)
}

// removalAsValue is the error for "x := quitar(v, i)", which gives the element in other languages.
func (c *checker) removalAsValue(e *tree.Call) *diag.Diagnostic {
	list, index := e.Args[0].Range(), e.Args[1].Range()
	d := diag.RemovalAsValue.At(e.Func, c.shown(e.Func), c.shown(list)+"["+c.shown(index)+"]")
	s, isExpr := c.current.(*tree.ExprStmt)
	canCopy := e.End-e.Start <= longestRewritten && !slices.ContainsFunc(e.Args, hasEffects)
	if !isExpr || !canCopy || tree.Root(e.Args[0]) == nil {
		return d
	}
	a, assigns := s.X.(*tree.Assign)
	if !assigns || a.Value != tree.Expr(e) {
		return d
	}
	if slices.ContainsFunc(c.program.NamesIn(e.Span), func(n *tree.Name) bool { return n.Variable == a.Name.Variable }) {
		return d
	}
	element := c.program.File.Slice(list) + "[" + c.program.File.Slice(index) + "]"
	edit := source.Edit{Span: source.At(e.Start), Text: element + "; "}
	line := c.program.File.Line(s.Start)
	if start := c.program.File.LineSpan(line).Start; line > 0 && c.isBlank(start, s.Start) {
		breakAndIndent := c.program.File.Text[c.program.File.LineSpan(line-1).End:s.Start]
		edit.Text = element + ";" + breakAndIndent
	}
	return d.Offer(diag.Fix{Title: diag.FixReadFirst.With(diag.Excerpt(element)), Edits: []source.Edit{edit}})
}
