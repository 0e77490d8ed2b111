package flow

import (
	"slices"
	"strconv"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file finds the cause when strings and numbers are mixed up: the wrong kind of read, or a join
// that needs separate writes. Each explain function reports whether it has dealt with the mistake.

// mostMended bounds the places that one fix changes, since each mention of a variable may offer it.
const mostMended = 64

// readAs returns an assignment that a node's variable may have its value from, if all are reads of one kind.
// Those that give it a string do not count against a read of a number.
func (c *checker) readAs(n tree.Node, how origin) (found *tree.Name) {
	name := nameOf(n)
	if name == nil {
		return nil
	}
	for _, d := range c.sources(name) {
		if d.origin == how {
			found = d.name
		} else if how == readAsText || !d.state.isText() {
			return nil
		}
	}
	return found
}

// readsAsText returns the edits that read a variable as a string, or nil if the program needs it as a number.
func (c *checker) readsAsText(name *tree.Name) (edits []source.Edit) {
	u, word := c.usesOf(name), c.program.Dialect.Spell(token.ReadString)
	if !u.mayBeText() || len(u.reads) > mostMended || word == "" {
		return nil
	}
	for _, read := range u.reads {
		if len(read.Targets) > 1 {
			return nil
		}
		old := c.program.TokenAt(read.Start).Span()
		edits = append(edits, source.Edit{Span: old, Text: spell.Like(c.program.File.Slice(old), word)})
	}
	return edits
}

// aboutRead words a message whose arguments start with a variable, READ and READ_STRING.
func (c *checker) aboutRead(m *diag.Message, at tree.Node, read *tree.Name, more ...any) *diag.Diagnostic {
	d := c.program.Dialect
	args := append([]any{c.shown(read.Span), d.Spell(token.Read), d.Spell(token.ReadString)}, more...)
	return m.At(at.Range(), args...).Relate(read.Span, diag.NoteReadHere)
}

func (c *checker) fixRead(edits []source.Edit) diag.Fix {
	return diag.Fix{Title: diag.FixReadWith.With(c.program.Dialect.Spell(token.ReadString)), Edits: edits}
}

// explainTextRead deals with an operand that is no number because READ_STRING gave it its value.
func (c *checker) explainTextRead(operand tree.Node) bool {
	read := c.readAs(operand, readAsText)
	if read != nil {
		c.mistype(c.aboutRead(diag.TextReadAsOperand, operand, read))
	}
	return read != nil
}

// explainTypes deals with two values that are compared, of which only one is surely a string.
func (c *checker) explainTypes(x, y tree.Expr, xState, yState state) bool {
	if xState.isText() {
		x, y, xState, yState = y, x, yState, xState
	}
	if !yState.isText() || xState&unsure != 0 || xState.types()&value.Number == 0 {
		return false
	}
	certain := xState.lacks(value.String)
	if read := c.readAs(x, readAsNumber); read != nil {
		d, edits := c.aboutRead(diag.NumberReadCompared, x, read), c.readsAsText(read)
		switch {
		case edits == nil:
			return false
		case !certain: // as in a loop whose first turn compares a string, and the next what was read
			d.Severity = diag.Warning
			c.report(d.Offer(c.fixRead(edits)))
		default:
			c.mistype(d.Offer(c.fixRead(edits)))
		}
		return true
	}
	if name := nameOf(x); name != nil && xState&constant != 0 && c.firstWrite[name.Variable] == nil {
		// "letra = e"
		quoted := value.Quote(c.program.File.Slice(name.Span))
		c.mistype(diag.ConstantForText.At(name.Span, c.shown(name.Span)).
			Offer(diag.Replace(name.Span, quoted).SafeIf(false)))
		return true
	}
	read := c.readAs(y, readAsText)
	if read != nil && certain {
		c.mistype(c.aboutRead(diag.TextReadCompared, y, read))
	}
	return read != nil && certain
}

// checkAppend reports "s +:= 'a'", which has no counterpart with "||".
func (c *checker) checkAppend(e *tree.Assign) {
	if e.Op != token.PlusAssign || !c.typeOf(e.Name).isText() {
		return
	}
	if c.typeOf(e.Value).isText() || c.rules.Plus && c.readAs(e.Name, readAsText) == nil {
		c.mistype(diag.PlusAssignOnString.At(e.OpSpan, c.shown(e.Name.Span)))
	}
}

// explainJoin deals with a chain that means to put strings, and perhaps other values, one after another.
func (c *checker) explainJoin(e *tree.Chain) bool {
	isText := make([]bool, len(e.Links)+1)
	var other tree.Expr // the first operand that is surely no string
	for i := range isText {
		s := c.typeOf(operandAt(e, i))
		isText[i] = s.isText()
		if other == nil && s.lacks(value.String) {
			other = operandAt(e, i)
		}
	}
	if !meansToJoin(e, isText) {
		return false
	}
	if c.rules.Plus {
		return c.explainPlusJoin(e, isText)
	}
	edits := c.rejoin(e, isText)
	if !slices.Contains(isText, false) {
		c.mistype(diag.PlusOnString.At(e.First.Range(), "+", c.shown(e.First.Range()), value.String.Phrase()).
			Offer(diag.Fix{Title: diag.FixReplace.With("||"), Edits: edits}))
		return true
	}
	write := c.program.Dialect.Spell(token.Write)
	d := c.joinOfRead(e, isText, write)
	switch {
	case d != nil:
	case other != nil:
		d = diag.JoinWithOther.At(other.Range(), c.shown(other.Range()), c.typeOf(other).types().Phrase(), write)
	default: // separate writes work whatever the other parts turn out to be
		text := operandAt(e, max(slices.Index(isText, true), 0)).Range()
		d = diag.PlusOnText.At(text, c.shown(text), write)
	}
	if edits != nil {
		d.Offer(diag.Fix{Title: diag.FixSplit.With(write), Edits: edits})
	}
	c.mistype(d)
	return true
}

// meansToJoin tells "'Total: ' + n" from arithmetic on a string, such as "edad + 1" and "'5' + n".
func meansToJoin(e *tree.Chain, isText []bool) bool {
	if e.Links[0].Op.Precedence() != token.Plus.Precedence() {
		return false
	}
	var hasWords, hasDigits bool
	for i := range isText {
		switch operand := tree.Unparen(operandAt(e, i)).(type) {
		case *tree.Number:
			hasDigits = true
		case *tree.String:
			_, err := strconv.ParseFloat(operand.Value, 64)
			hasWords, hasDigits = hasWords || err != nil, hasDigits || err == nil
		}
	}
	for i, link := range e.Links {
		if link.Op == token.Minus && (isText[i] || isText[i+1]) {
			return false
		}
		hasWords = hasWords || link.Op == token.Concat
	}
	return hasWords || slices.Contains(isText, true) && (!hasDigits || !slices.Contains(isText, false))
}

// numberName matches the names that say that their variable is a number.
var numberName = lazyregexp.New(
	`^([^cs]\d*|num(ero|ber)?(\d*|_.*)|(total|suma?|edad|age|nota|precio|cantidad|ano)\d*)$`)

// joinOfRead returns the error for a join of variables that READ made numbers, if they may be meant as strings.
func (c *checker) joinOfRead(e *tree.Chain, isText []bool, write string) *diag.Diagnostic {
	var d *diag.Diagnostic
	var edits []source.Edit
	isText, mended := slices.Clone(isText), map[int32]bool{}
	for i := range isText {
		read := c.readAs(operandAt(e, i), readAsNumber)
		if read == nil || numberName().MatchString(spell.Bare(c.program.Variables[read.Variable].Key)) {
			continue
		}
		reads := c.readsAsText(read)
		if reads == nil {
			continue
		}
		if !mended[read.Variable] {
			edits = append(edits, reads...)
		}
		isText[i], mended[read.Variable] = true, true
		if d == nil {
			d = c.aboutRead(diag.NumberReadJoined, operandAt(e, i), read, write)
		}
	}
	rest := c.rejoin(e, isText)
	if d != nil && (rest != nil || !slices.Contains(isText, false)) {
		edits = append(edits, rest...)
		sortEdits(edits)
		d.Offer(c.fixRead(edits))
	}
	return d
}

func sortEdits(edits []source.Edit) {
	slices.SortFunc(edits, func(a, b source.Edit) int { return a.Start - b.Start })
}

// rejoin returns the edits that put "||" between the strings of a chain, and give each other part a write of
// its own. It returns nil if that takes several writes and the chain is not all that a statement writes.
func (c *checker) rejoin(e *tree.Chain, isText []bool) (edits []source.Edit) {
	for i, link := range e.Links {
		switch {
		case isText[i] && isText[i+1]:
			if link.Op == token.Plus {
				edits = append(edits, source.Edit{Span: link.OpSpan, Text: "||"})
			}
		case isText[i] || isText[i+1] || link.Op == token.Concat:
			between := c.betweenWrites(e, isText[i+1])
			if between == "" {
				return nil
			}
			gap := link.OpSpan
			if end := operandAt(e, i).Range().End; c.isBlank(end, gap.Start) {
				gap.Start = end
			}
			if start := link.X.Range().Start; c.isBlank(gap.End, start) {
				gap.End = start
			}
			edits = append(edits, source.Edit{Span: gap, Text: between})
		}
	}
	return edits
}

// betweenWrites returns the text that ends the write of a chain and starts another, or "" if it is in none.
func (c *checker) betweenWrites(e *tree.Chain, beforeText bool) string {
	write, isWrite := c.current.(*tree.Write)
	if !isWrite {
		return ""
	}
	first := c.program.TokenAt(write.Start)
	word := c.program.File.Slice(first.Span())
	if first.Kind == token.WriteString && !beforeText {
		word = spell.Like(word, c.program.Dialect.Spell(token.Write))
	}
	if paren, inBrackets := write.Items[0].(*tree.Paren); inBrackets && paren.X == tree.Expr(e) {
		return "); " + word + "("
	}
	if write.Items[0] == tree.Expr(e) {
		return "; " + word + " "
	}
	return ""
}
