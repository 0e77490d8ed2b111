package flow

import (
	"slices"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file checks the uses of names: read too early, assigned though constant, never read.

// suggestionEffort bounds the comparisons of names for a whole program, which would be quadratic.
const suggestionEffort = 20_000

// told is the gravest thing said about a variable having no value. It is said once.
type told uint8

const (
	toldMaybe told = iota + 1
	toldSkippable
	toldSurely
)

func (c *checker) read(name *tree.Name) state {
	s := c.defs[c.before[name.Index]].state
	if c.rules.Plus {
		c.use(name)
	}
	inDoubt := s&unsure != 0 || name.Use&tree.Unsure != 0 || name.Start >= c.sureUntil
	if s&unset == 0 || inDoubt {
		return s
	}
	gravity := toldMaybe
	if s&(variable|constant) == 0 || c.unsetAtEntry[name] {
		gravity = toldSurely - told(btoi(c.skippable > 0 || c.isRuledOut(name.Span)))
	} else if c.isRuledOut(name.Span) || !c.paths.reach(name) {
		c.spared[name] = true
		return s
	}
	if gravity > c.told[name.Variable] {
		c.told[name.Variable] = gravity
		if gravity == toldMaybe {
			d := diag.MaybeUnassigned.At(name.Span, c.shown(name.Span))
			if first := c.firstWrite[name.Variable]; first != nil {
				d.Relate(first.Span, diag.NoteAssignedHere)
			}
			c.report(d)
		} else {
			c.fault(c.unassigned(name), gravity == toldSkippable)
		}
	}
	return s
}

// unassigned explains a variable that has no value on any path.
func (c *checker) unassigned(name *tree.Name) *diag.Diagnostic {
	text, key := c.shown(name.Span), c.program.Variables[name.Variable].Key
	if d := c.unassignedInTwin(name); d != nil {
		return d
	}
	if first := c.firstWrite[name.Variable]; first != nil {
		file, message := c.program.File, c.notYetAssigned(name)
		isLater := file.Line(first.Start) > file.Line(name.Start)
		if isLater && c.loops == 0 && !c.unsetAtEntry[name] {
			message = diag.UsedBeforeItsLine
		}
		d := message.At(name.Span, text, file.Line(first.Start)+1)
		if isLater {
			d.Relate(first.Span, diag.NoteAssignedLater)
		}
		return d
	}
	if d := c.unquotedWord(name); d != nil {
		return d
	}
	if i := value.FindFunction(key); i >= 0 && value.Functions[i].Random {
		fix := c.respell(name, func(old string) string { return old + "()" })
		fix.Title, fix.Safe = diag.FixInsert.With("()"), true
		return diag.FunctionNotCalled.At(name.Span, text).Offer(fix)
	}
	if near := c.nearestName(key); near != "" {
		return c.misspelt(name, near)
	}
	switch s := c.current.(type) {
	case *tree.Write:
		isItem := slices.ContainsFunc(s.Items, func(item tree.Expr) bool { return nameOf(item) == name })
		if isItem && c.usesOf(name).mayBeText() {
			return diag.UnquotedText.At(name.Span, text).Offer(c.respell(name, value.Quote))
		}
	case *tree.ExprStmt:
		if e, assigns := s.X.(*tree.Assign); assigns && nameOf(e.Value) == name && c.isOnlyShown(e.Name) {
			return diag.UnquotedText.At(name.Span, text)
		}
	}
	return diag.Unassigned.At(name.Span, text)
}

// isOnlyShown reports whether a variable is used, and only as a string could be, apart from one assignment.
func (c *checker) isOnlyShown(name *tree.Name) bool {
	u := c.usesOf(name)
	return u.fitText > 0 && u.fitText+1 == len(u.mentions)
}

// notYetAssigned chooses the first value to advise for a variable.
func (c *checker) notYetAssigned(name *tree.Name) *diag.Message {
	switch u := c.usesOf(name); {
	case c.unsetAtEntry[name]:
		return diag.UnassignedAtLoopTest
	case c.types[name.Variable].isText():
		return diag.UnassignedText
	case u.product && c.loops > 0:
		return diag.UnassignedProduct
	case u.product:
		return diag.Unassigned
	}
	return diag.NotYetAssigned
}

// unquotedWord explains a name, never assigned, that is a style or is compared with a string. It may return nil.
func (c *checker) unquotedWord(name *tree.Name) *diag.Diagnostic {
	text, key := c.shown(name.Span), c.program.Variables[name.Variable].Key
	style, isStyle := c.current.(*tree.Style)
	isStyle = isStyle && nameOf(style.X) == name
	if !isStyle && c.asText != tree.Expr(name) || !c.usesOf(name).mayBeText() {
		return nil
	}
	_, unknownStyle := value.StyleCode(spell.Unaccent(key))
	if isStyle && unknownStyle == nil {
		fix := c.respell(name, func(old string) string { return value.Quote(spell.Unaccent(old)) })
		return diag.UnquotedStyle.At(name.Span, spell.Unaccent(text)).Offer(fix.SafeIf(len(fix.Edits) == 1))
	}
	near := c.nearestName(key)
	variable, isVariable := c.visible(dialect.Fold(near))
	switch {
	case isVariable && c.types[variable].types()&value.String != 0:
		return c.misspelt(name, near)
	case isStyle:
		return diag.UnquotedNonStyle.At(name.Span, text, value.StyleNames())
	}
	return diag.UnquotedWord.At(name.Span, text).Offer(c.respell(name, value.Quote))
}

func (c *checker) misspelt(name *tree.Name, near string) *diag.Diagnostic {
	return diag.UnknownName.At(name.Span, c.shown(name.Span), diag.Excerpt(near)).
		Offer(c.respell(name, func(string) string { return near }))
}

// respell returns a fix, which is not safe, that changes every mention of a name, since only one is reported.
func (c *checker) respell(name *tree.Name, change func(old string) string) diag.Fix {
	fix := diag.Fix{Title: diag.FixReplace.With(diag.Excerpt(change(c.program.File.Slice(name.Span))))}
	for _, mention := range c.usesOf(name).mentions {
		fix.Edits = append(fix.Edits, source.Edit{Span: mention.Span, Text: change(c.program.File.Slice(mention.Span))})
	}
	return fix
}

// nearestName returns the assigned variable, constant or truth word that a name may be a slip for, or "".
func (c *checker) nearestName(key string) string {
	if len(key) < 3 || c.effort < 0 {
		return ""
	}
	search, best := spell.For(key), ""
	for i, v := range c.program.Variables {
		c.effort--
		if c.effort < 0 {
			break
		}
		if c.firstWrite[i] != nil && c.sees(int32(i)) && search.Try(v.Key) {
			best = v.Spelling
		}
	}
	d := c.program.Dialect
	for _, word := range slices.Concat(d.Spellings(token.True), d.Spellings(token.False), d.Constants) {
		if len(word) > 3 && search.Try(word) {
			best = word
		}
	}
	return best
}

func (c *checker) write(name *tree.Name) {
	if name == nil {
		return
	}
	d := c.defs[c.before[name.Index]]
	if !d.state.isConstant() {
		return
	}
	fault := diag.AssignToConstant.At(name.Span, c.shown(name.Span))
	if d.name != nil {
		fault.Relate(d.name.Span, diag.NoteConstantHere)
	} else if builtin, is := c.program.Dialect.Constant(c.program.Variables[name.Variable].Key); is {
		fault = diag.AssignToBuiltin.At(name.Span, c.shown(name.Span), c.program.Dialect.Brief(builtin))
	}
	c.defs[c.after[name.Index]].read = true
	c.fault(fault, c.skippable > 0)
}

// unreadValues hints at assignments whose value nothing reads. Reading input to
// pause, and giving a variable a first value just in case, are idioms and get none.
func (c *checker) unreadValues() {
	isRead := make([]bool, len(c.program.Variables))
	markRead := func(id int32) bool {
		first := !c.defs[id].read
		c.defs[id].read = true
		return first
	}
	for _, name := range c.program.Names {
		if name.Use&tree.Reads != 0 {
			isRead[name.Variable] = true
			c.reach(c.before[name.Index], markRead)
		}
	}
	for _, r := range c.routines {
		for i, param := range r.Params {
			isRead[param.Name.Variable] = isRead[param.Name.Variable] || param.ByRef()
			c.reach(r.left[i], markRead)
		}
	}
	for _, name := range c.candidates {
		d, first := c.defs[c.after[name.Index]], c.firstWrite[name.Variable] == name
		message := diag.ValueNotRead
		initializes := isRead[name.Variable] && first && d.known != 0
		toldAtFirst := !isRead[name.Variable] && !first
		switch {
		case d.read || initializes || toldAtFirst || c.usage[name.Variable]&explained != 0:
			continue
		case c.ownerOf(name) != nil && c.isRuledOut(name.Span):
			continue
		case !isRead[name.Variable]:
			message = diag.VariableNotRead
		}
		c.fade(message.At(name.Span, c.shown(name.Span)))
	}
}
