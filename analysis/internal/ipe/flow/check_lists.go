package flow

import (
	"slices"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file checks the types of lists, of their elements, and of "||" in a twin.

const indexable = value.List | value.String

// builtinName returns the name that suits the dialect for one of value.PlusFunctions.
func (info *Info) builtinName(op value.PlusOp) string { return info.nameFor(value.PlusFunctions[op-1]) }

func (info *Info) nameFor(f *value.Function) string {
	if info.program.Dialect.Spell(token.If) == "if" {
		return f.Names[len(f.Names)-1]
	}
	return f.Names[0]
}

func (c *checker) list(e *tree.List) {
	for _, item := range e.Items {
		if lacksComma(item) {
			c.mistype(c.missingCommas(item))
		}
		c.expr(item)
	}
}

func (c *checker) missingCommas(rows tree.Expr) *diag.Diagnostic {
	fix := diag.Fix{Title: diag.FixInsert.With(","), Safe: true}
	var opener source.Span
	for e, isIndex := rows.(*tree.Index); isIndex; e, isIndex = e.X.(*tree.Index) {
		opener = c.program.TokenAt(e.X.Range().End).Span()
		fix.Edits = append(fix.Edits, source.Edit{Span: source.At(e.X.Range().End), Text: ","})
	}
	slices.Reverse(fix.Edits)
	return diag.RowsWithoutComma.At(opener).Offer(fix)
}

// index checks an element that is read or, if it is stored, changed.
func (c *checker) index(e *tree.Index, stored bool) state {
	c.asList = nameOf(e.X)
	s := c.expr(e.X)
	if c.explainFlatMatrix(e) {
		s = unsure
	}
	for i, index := range e.Indexes {
		c.checkWhole(index)
		if s.lacks(indexable) {
			c.mistype(c.notIndexable(e, i, s, stored))
		} else if stored && i == len(e.Indexes)-1 && s.isText() {
			c.mistype(diag.AssignToCharacter.At(e.Span, c.wholeOf(e, i)))
		}
		if at := c.expr(index); at.lacks(value.Number) && !c.explainTextRead(index) {
			c.mistype(diag.IndexNotNumber.At(index.Range(), c.shown(index.Range()), at.types().Phrase()))
		}
		s = s.element()
	}
	return s
}

func (c *checker) notIndexable(e *tree.Index, i int, s state, stored bool) *diag.Diagnostic {
	if read := c.readAs(e.X, readAsNumber); read != nil && !stored {
		return c.numberReadAsText(e.X, read)
	}
	return c.blameCaller(diag.NotIndexable.At(e.X.Range(), c.wholeOf(e, i), s.types().Phrase()), e.X)
}

// changeElement checks an assignment or an increment of an element. The operand is nil for an increment.
func (c *checker) changeElement(e *tree.Index, op token.Kind, word source.Span, operand tree.Expr) {
	old := c.index(e, true)
	if op != token.Assign && old.lacks(value.Number) {
		c.wrongOperand(op, word, e, old)
	}
	if op == token.Assign {
		c.expr(operand)
	} else if operand != nil {
		c.operand(op, word, operand)
	}
	c.write(tree.Root(e))
}

// joined checks one "||" of a twin, and returns what it gives.
func (c *checker) joined(e *tree.Chain, i int, left, right state) state {
	link := e.Links[i]
	switch {
	case left.isText() || right.isText():
		return state(value.String)
	case !left.lacks(value.String) || !right.lacks(value.String):
		return (left | right).through(joins)
	case !left.lacks(value.List) && !right.lacks(value.List):
		return (left | right).through(joins)
	case left.isList():
		c.joinElement(link.X.Range(), right)
	case right.isList():
		c.joinElement(e.First.Range().Through(operandAt(e, i).Range()), left)
	case isTest(operandAt(e, i)) && isTest(link.X):
		c.concatForOr(signsOf(e, token.Concat))
	default:
		c.mistype(diag.JoinWithoutString.At(link.OpSpan))
	}
	return unsure
}

func (c *checker) joinElement(element source.Span, s state) {
	fix := diag.Fix{Title: diag.FixReplace.With("[" + c.shown(element) + "]"), Edits: enclose(element, "[", "]")}
	c.mistype(diag.JoinListAndElement.At(element, c.shown(element), s.types().Phrase()).Offer(fix))
}

func enclose(span source.Span, opener, closer string) []source.Edit {
	return []source.Edit{{Span: source.At(span.Start), Text: opener}, {Span: source.At(span.End), Text: closer}}
}

// explainListOperand deals with a list where a number is due, if it is meant as brackets or is added to.
func (c *checker) explainListOperand(op token.Kind, word source.Span, operand tree.Node) bool {
	list, isLiteral := operand.(*tree.List)
	switch {
	case isLiteral && len(list.Items) == 1 && !c.typeOf(list.Items[0]).lacks(value.Number):
		c.mistype(c.squareGrouping(list))
	case op == token.PlusAssign && nameOf(operand) != nil:
		c.mistype(diag.PlusAssignOnList.At(word, c.shown(operand.Range()), c.builtinName(value.Append)))
	default:
		return false
	}
	return true
}

// squareGrouping is the error for "2 * [a + b]".
func (c *checker) squareGrouping(e *tree.List) *diag.Diagnostic {
	d := diag.SquareGrouping.At(e.Span, c.shown(e.Span))
	if c.program.File.Text[e.End-1] != ']' {
		return d
	}
	_, isOperation := e.Items[0].(*tree.Chain)
	return d.Offer(diag.Fix{Title: diag.FixRoundBrackets, Safe: isOperation, Edits: []source.Edit{
		{Span: source.Span{Start: e.Start, End: e.Start + 1}, Text: "("},
		{Span: source.Span{Start: e.End - 1, End: e.End}, Text: ")"},
	}})
}

// explainPython deals with "a + b", "v + [x]" and "[0] * n", which make lists in that language.
func (c *checker) explainPython(e *tree.Chain, i int, left, right state) bool {
	link := e.Links[i]
	x, y := soleItem(operandAt(e, i)), soleItem(link.X)
	if link.Op == token.Star && x != nil && tree.IsLiteral(x) && len(e.Links) == 1 && !right.lacks(value.Number) {
		c.mistype(c.repeatedList(e, x))
		return true
	}
	mayGroup := x != nil && !right.isList() || y != nil && !left.isList() ||
		x != nil && y != nil && !isPrimary(x) && !isPrimary(y)
	if link.Op != token.Plus || left.lacks(value.List) || right.lacks(value.List) || mayGroup {
		return false
	}
	list := operandAt(e, i)
	if !left.isList() {
		list = link.X
	}
	if !c.typeOf(list).isList() {
		return false
	}
	fix := diag.Fix{Title: diag.FixReplace.With("||")}
	for _, sign := range signsOf(e, token.Plus) {
		fix.Edits = append(fix.Edits, source.Edit{Span: sign, Text: "||"})
	}
	c.mistype(diag.PlusOnLists.At(list.Range(), "+", c.shown(list.Range())).Offer(fix))
	return true
}

// soleItem returns what is inside "[x]", or nil for anything else.
func soleItem(n tree.Node) tree.Expr {
	if list, isList := n.(*tree.List); isList && len(list.Items) == 1 {
		return list.Items[0]
	}
	return nil
}

func (c *checker) repeatedList(e *tree.Chain, item tree.Expr) *diag.Diagnostic {
	file, count := c.program.File, tree.Unparen(e.Links[0].X)
	call := c.builtinName(value.MakeList) + "(" + c.shown(count.Range()) + ", " + c.shown(item.Range()) + ")"
	d := diag.ListRepeated.At(e.Span, call)
	if e.End-e.Start > longestRewritten || file.Line(e.Start) != file.Line(e.End) {
		return d
	}
	call = c.builtinName(value.MakeList) + "(" + file.Slice(count.Range()) + ", " + file.Slice(item.Range()) + ")"
	return d.OfferEither(spell.ReplaceSpaced(file.Text, e.Span, call))
}

// explainPlusJoin is explainJoin where "||" takes any value: each "+" beside a string becomes one, and
// each sum after one goes in brackets.
func (c *checker) explainPlusJoin(e *tree.Chain, isText []bool) bool {
	var edits []source.Edit
	var sum source.Span // the first that needs brackets
	start, replaces := 0, false
	for i := range isText {
		isLast := i == len(e.Links)
		if !isLast && e.Links[i].Op != token.Concat && !isText[i] && !isText[i+1] {
			continue
		}
		if start > 0 && start < i {
			span := operandAt(e, start).Range().Through(operandAt(e, i).Range())
			edits = append(edits, enclose(span, "(", ")")...)
			if sum.Empty() {
				sum = span
			}
		}
		if !isLast && e.Links[i].Op == token.Plus {
			edits, replaces = append(edits, source.Edit{Span: e.Links[i].OpSpan, Text: "||"}), true
		}
		start = i + 1
	}
	switch {
	case !slices.Contains(isText, true) || edits == nil:
		return false
	case replaces && c.explainSumOrJoin(e, isText, edits):
	case replaces:
		text := operandAt(e, slices.Index(isText, true)).Range()
		c.mistype(diag.PlusOnString.At(text, "+", c.shown(text), value.String.Phrase()).
			Offer(diag.Fix{Title: diag.FixReplace.With("||"), Edits: edits}))
	default:
		c.mistype(diag.JoinBeforeSum.At(sum, c.shown(sum)).Offer(diag.Fix{Title: diag.FixBrackets, Edits: edits}))
	}
	return true
}

// blameCaller adds, to an error about the type of a parameter, a call that gives it that type.
func (c *checker) blameCaller(d *diag.Diagnostic, operand tree.Node) *diag.Diagnostic {
	name := nameOf(operand)
	if name == nil {
		return d
	}
	i, isParam := c.paramOf(c.routine, name)
	if !isParam || c.suffered[name.Variable] == replaced {
		return d
	}
	for _, call := range c.routine.calls[:min(len(c.routine.calls), mostSources)] {
		if i < len(call.Args) && c.routineAt(call.Span) != c.routine {
			return d.Relate(call.Args[i].Range(), diag.NoteGivenHere.With(c.shown(name.Span)))
		}
	}
	return d
}
