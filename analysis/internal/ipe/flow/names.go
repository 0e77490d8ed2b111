package flow

import (
	"slices"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lazyregexp"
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
	inDoubt := s&unsure != 0 || name.Use&tree.Unsure != 0 || name.Start >= c.sureUntil
	if s&unset == 0 || inDoubt {
		return s
	}
	gravity := toldMaybe
	if s&(variable|constant) == 0 || c.unsetAtEntry[name] {
		gravity = toldSurely - told(btoi(c.skippable > 0))
	}
	if gravity > c.told[name.Variable] {
		c.told[name.Variable] = gravity
		if gravity == toldMaybe {
			c.report(diag.MaybeUnassigned.At(name.Span, c.shown(name.Span)).
				Relate(c.firstWrite[name.Variable].Span, diag.NoteAssignedHere))
		} else {
			c.fault(c.unassigned(name), gravity == toldSkippable)
		}
	}
	return s
}

// unassigned explains a variable that has no value on any path.
func (c *checker) unassigned(name *tree.Name) *diag.Diagnostic {
	text, key := c.shown(name.Span), c.program.Variables[name.Variable].Key
	if first := c.firstWrite[name.Variable]; first != nil {
		d := diag.NotYetAssigned.At(name.Span, text)
		if first.Start > name.Start && c.program.File.Line(first.Start) != c.program.File.Line(name.Start) {
			d.Relate(first.Span, diag.NoteAssignedLater)
		}
		return d
	}
	if i := value.FindFunction(key); i >= 0 && value.Functions[i].Random {
		return diag.FunctionNotCalled.At(name.Span, text).Offer(diag.Insert(name.End, "()", "()"))
	}
	if near := c.nearestName(key); near != "" {
		return diag.UnknownName.At(name.Span, text, diag.Excerpt(near)).
			Offer(diag.Replace(name.Span, near).SafeIf(false))
	}
	if c.written == tree.Expr(name) {
		quoted := "'" + c.program.File.Slice(name.Span) + "'"
		return diag.UnquotedText.At(name.Span, text).Offer(diag.Replace(name.Span, quoted).SafeIf(false))
	}
	return diag.Unassigned.At(name.Span, text)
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
		if c.firstWrite[i] != nil && search.Try(v.Key) {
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

// functionHabits are what other languages call IPE's functions.
var functionHabits = map[string]string{
	"rc": "raiz", "sen": "seno", "ln": "log", "trunc": "entero", "int": "integer", "aleatorio": "azar",
	"tg": "tan", "tangente": "tan", "arctan": "atan", "arctg": "atan", "arcotangente": "atan",
}

// otherFunction matches functions that IPE lacks and whose names are close to those of different ones.
var otherFunction = lazyregexp.New(`^((a|arc|arco)(sin|seno?|cos|coseno)|a?(sin|seno?|cos|coseno|tan)h|(log|exp|raiz)\d+)$`)

func (c *checker) unknownFunction(e *tree.Call) *diag.Diagnostic {
	search := spell.For(e.Key)
	for _, f := range value.Functions {
		for _, name := range f.Names {
			search.Try(name)
		}
	}
	near := functionHabits[e.Key]
	if near == "" && !otherFunction().MatchString(e.Key) {
		near = search.Best
	}
	if near == "" {
		return diag.UnknownFunction.At(e.Func, c.shown(e.Func))
	}
	return diag.MisspeltFunction.At(e.Func, c.shown(e.Func), near).
		Offer(diag.Replace(e.Func, near).SafeIf(spell.Bare(e.Key) == near))
}

func (c *checker) write(name *tree.Name) {
	if name == nil {
		return
	}
	d := c.defs[c.before[name.Index]]
	if d.state&^anyType != constant {
		return
	}
	fault := diag.AssignToConstant.At(name.Span, c.shown(name.Span))
	if d.name != nil {
		fault.Relate(d.name.Span, diag.NoteConstantHere)
	}
	c.defs[c.after[name.Index]].read = true
	c.fault(fault, c.skippable > 0)
}

// unreadValues hints at assignments whose value nothing reads. Reading input to
// pause, and giving a variable a first value just in case, are idioms and get none.
func (c *checker) unreadValues() {
	isRead := make([]bool, len(c.program.Variables))
	for _, name := range c.program.Names {
		if name.Use&tree.Reads == 0 {
			continue
		}
		isRead[name.Variable] = true
		c.reach(c.before[name.Index], func(id int32) bool {
			first := !c.defs[id].read
			c.defs[id].read = true
			return first
		})
	}
	for _, name := range c.candidates {
		d, first := c.defs[c.after[name.Index]], c.firstWrite[name.Variable] == name
		message := diag.ValueNotRead
		initializes := isRead[name.Variable] && first && d.known != 0
		toldAtFirst := !isRead[name.Variable] && !first
		switch {
		case d.read || initializes || toldAtFirst:
			continue
		case !isRead[name.Variable]:
			message = diag.VariableNotRead
		}
		hint := message.At(name.Span, c.shown(name.Span))
		hint.Unnecessary = true
		c.report(hint)
	}
}
