package flow

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file binds lists, their elements and the built-ins of the plus dialects.

// listOf is the fact that a value is a list of some length. Its level is unknown, as its elements are.
func listOf(length float64) fact { return fact{Value: value.Value{Type: value.List, Num: length}} }

// firstCombining is the first character that may be only a part of what a reader sees as one.
const firstCombining = '\u0300'

// length returns that of a list or a string, if it is known.
func (f fact) length() (n int, known bool) {
	if f.Type == value.String && len(f.Str) <= longestFolded {
		mayCombine := func(r rune) bool { return r >= firstCombining || r == '\r' }
		return utf8.RuneCountInString(f.Str), !strings.ContainsFunc(f.Str, mayCombine)
	}
	return int(f.Num), f.Type == value.List
}

// lengthKept returns what is still known of a variable after an effect.
func (s *scope) lengthKept(variable int32, e effect) fact {
	f := s.constants[s.defs[s.current[variable]].known]
	switch {
	case f.Type != value.List || e > inPart:
		return fact{}
	case e == inPart:
		return listOf(f.Num)
	}
	return f
}

// asWidth returns the width of a list whose elements are all like this.
func (f fact) asWidth() int32 {
	if f.Type != value.List {
		return 0
	}
	return int32(f.Num)
}

// element returns what is known of any element.
func (f fact) element() fact {
	if f.width == 0 {
		return fact{}
	}
	return listOf(float64(f.width))
}

// compute gives an expression a definition of its own, for its types to gather in.
func (b *binder) compute(e tree.Expr, s state) int32 {
	id := b.newDef(def{state: s})
	b.computed[e] = id
	return id
}

// defOf returns a definition with the types of an expression that has been bound.
func (b *binder) defOf(e tree.Expr) int32 {
	if name := nameOf(e); name != nil {
		return b.before[name.Index]
	}
	id := b.newDef(def{})
	b.typeFrom(id, e)
	return id
}

func (b *binder) list(e *tree.List) fact {
	f := listOf(float64(len(e.Items)))
	if slices.ContainsFunc(e.Items, lacksComma) {
		b.vetted++
		for _, item := range e.Items {
			b.expr(item)
		}
		b.vetted--
		b.compute(e, state(value.List)|unsure)
		return fact{}
	}
	for i, item := range e.Items {
		width := b.expr(item).asWidth()
		if i > 0 && width != f.width {
			width = 0
		}
		f.width = width
	}
	b.computeList(e, e.Items)
	return f
}

// lacksComma reports whether an item of a list is "[1, 2] [3, 4]": rows that read as indexes, and cannot work as such.
func lacksComma(item tree.Expr) bool {
	e, isIndex := item.(*tree.Index)
	if !isIndex {
		return false
	}
	row, isList := e.X.(*tree.List)
	if !isList {
		return lacksComma(e.X)
	}
	isOther := func(x tree.Expr) bool {
		_, isText := x.(*tree.String)
		return isText || !tree.IsLiteral(x)
	}
	_, hasTextIndex := e.Indexes[0].(*tree.String)
	at, isNumber := e.Indexes[0].(*tree.Number)
	isSpaced := e.Indexes[0].Range().Start > row.End+len("[")
	isAlike := isSpaced && len(e.Indexes) == len(row.Items)
	if isAlike && (len(e.Indexes) > 1 || isNumber && at.Value != 1) {
		return true
	}
	return hasTextIndex || len(e.Indexes) > 1 && !slices.ContainsFunc(row.Items, isOther)
}

func (b *binder) computeList(e tree.Expr, items []tree.Expr) {
	if b.trial {
		return
	}
	all := b.newDef(def{})
	for _, item := range items {
		b.typeFrom(all, item)
	}
	b.link(all, b.compute(e, state(value.List)), holds)
}

func (b *binder) index(e *tree.Index) fact {
	var root *tree.Name
	whole := b.expr(e.X)
	if whole.Type == value.List {
		root = tree.Root(e)
	}
	for i, index := range e.Indexes {
		at := b.expr(index)
		if root != nil && b.current[root.Variable] != b.before[root.Index] { // an index has changed it
			whole = fact{}
		}
		b.checkIndex(e, i, whole, at)
		whole = whole.element()
	}
	if b.trial {
		return fact{}
	}
	id := b.defOf(e.X)
	for range e.Indexes {
		element := b.compute(e, 0)
		b.link(id, element, indexes)
		id = element
	}
	return whole
}

// computeJoin gives its types to a chain that ends with "||", in a twin.
func (b *binder) computeJoin(e *tree.Chain) {
	last := len(e.Links) - 1
	if b.trial || e.Links[last].Op.IsComparison() {
		return
	}
	if e.Links[last].Op != token.Concat {
		if isMeantToJoin(e.First) || isMeantToJoin(e.Links[last].X) { // it fails, and its type would give echoes
			b.compute(e, unsure)
		}
		return
	}
	first := last
	for first > 0 && e.Links[first-1].Op == token.Concat {
		first--
	}
	all := b.newDef(def{})
	for i := first + btoi(first > 0); i <= last+1; i++ {
		if _, isText := operandAt(e, i).(*tree.String); isText {
			b.compute(e, state(value.String))
			return
		}
		b.typeFrom(all, operandAt(e, i))
	}
	b.link(all, b.compute(e, 0), joins)
}

func isMeantToJoin(e tree.Expr) bool {
	switch e.(type) {
	case *tree.List, *tree.String:
		return true
	}
	return false
}

// update makes the definition for a mention that changes the value that its variable must already have.
func (b *binder) update(name *tree.Name, f fact) int32 {
	old := b.current[name.Variable]
	id := b.assign(name, 0, f)
	b.link(old, id, updates)
	b.link(old, id, copies)
	return id
}

// store puts the value of a definition in an element, whose indexes have been bound.
func (b *binder) store(place tree.Expr, from int32) {
	for range tree.Indexes(place) {
		holder := b.newDef(def{})
		b.link(from, holder, holds)
		from = holder
	}
	name := tree.Root(place)
	b.link(from, b.update(name, b.lengthKept(name.Variable, b.effectOf(name))), copies)
}

func (b *binder) assignElement(e *tree.Assign) fact {
	// The store is checked after the value is computed, which may change the list.
	changesList := slices.ContainsFunc(b.namesIn(e.Value.Range()), func(n *tree.Name) bool {
		return n.Variable == e.Name.Variable && b.effectOf(n) != untouched
	})
	b.vetted += btoi(changesList)
	b.expr(e.Element)
	b.vetted -= btoi(changesList)
	f := b.expr(e.Value)
	if e.Op != token.Assign {
		b.binary(tree.Link{Op: e.Op.Applies(), X: e.Value}, fact{}, f, e.Element.Span)
		f = fact{}
	}
	b.store(e.Element, b.defOf(e))
	return f.atMost(followed)
}

// callPlus binds a call of one of value.PlusFunctions.
func (b *binder) callPlus(e *tree.Call, f *value.Function) fact {
	args := make([]fact, len(e.Args))
	for i, arg := range e.Args {
		args[i] = b.expr(arg)
	}
	switch {
	case f.ByRef && len(args) > 0 && tree.Root(e.Args[0]) != nil:
		b.resize(e, f, args)
	case len(args) != len(f.Params):
	case f.Op == value.Length:
		if n, known := args[0].length(); known {
			return fact{Value: value.Num(float64(n)), level: followed}
		}
	case f.Op == value.MakeList:
		b.computeList(e, e.Args[1:])
		return b.madeList(e, args[0], args[1])
	case f.Op == value.Substring:
		b.checkSubstring(e, args[0], args[1], args[2])
	}
	return fact{}
}

// longestList bounds the lengths that are followed. No machine holds a longer list.
const longestList = math.MaxInt32

func (b *binder) madeList(e *tree.Call, n, item fact) fact {
	switch {
	case n.Type != value.Number || n.Num > longestList:
		return fact{}
	case n.Num < 0 || n.Num != math.Trunc(n.Num):
		b.fails(diag.OutsideDomain.New(b.shown(e.Func), b.rules.Brief(n.Value), diag.WholeLength), e.Args[0].Range())
		return fact{}
	}
	f := listOf(n.Num)
	f.width = item.asWidth()
	return f
}

// resize binds the change that APPEND or REMOVE makes to its place.
func (b *binder) resize(e *tree.Call, f *value.Function, args []fact) {
	place, name := e.Args[0], tree.Root(e.Args[0])
	found, gained, length := b.before[name.Index], b.newDef(def{}), fact{}
	isKnown := args[0].Type == value.List && found == b.current[name.Variable]
	switch {
	case len(args) != len(f.Params):
		b.defs[gained].state = elements | deeper
	case f.Op == value.Append:
		b.link(b.defOf(e.Args[1]), gained, holds)
		if isKnown {
			length = listOf(args[0].Num + 1)
		}
	default:
		b.checkPosition(position{whole: place, text: b.shown(place.Range()), index: e.Args[1]}, args[0], args[1])
		if isKnown && args[0].Num > 0 {
			length = listOf(args[0].Num - 1)
		}
	}
	if place == tree.Expr(name) {
		b.noteResize(e, f, name)
		b.link(gained, b.update(name, length), copies)
	} else {
		b.store(place, gained)
	}
	b.before[name.Index] = found
}

// listsBinary folds an operator with a list of known length on its right.
func (b *binder) listsBinary(op token.Kind, x, y fact) fact {
	isEquality := op == token.Equal || op == token.NotEqual
	switch {
	case x.Type != value.List:
	case op == token.Concat && x.Num+y.Num <= longestList:
		return listOf(x.Num + y.Num)
	case isEquality && (x.Num != y.Num || x.Num == 0):
		return fact{Value: b.rules.Bool((x.Num == y.Num) == (op == token.Equal)), level: followed}
	}
	return fact{}
}
