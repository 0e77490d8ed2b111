package flow

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file works out what a call was meant to be, in a twin, when nothing has its name.

// plusHabits are what other languages call value.PlusFunctions, with only their letters.
var plusHabits = map[value.PlusOp]string{
	value.Length:    "len size tamano tam largo strlen long lon sizeof",
	value.MakeList:  "array arreglo vector",
	value.Append:    "push pushback add anadir anade agrega",
	value.Remove:    "pop delete del erase eliminar",
	value.Position:  "find index indexof indice",
	value.Substring: "substr subcad slice mid",
	value.Upper:     "toupper touppercase uppercase upcase mayus mayuscula",
	value.Lower:     "tolower tolowercase lowercase minus minuscula",
	value.ToString:  "str string cadena texto atexto convertiratexto inttostr",
	value.ToNumber:  "float num numero number val atoi atof stoi parseint parsefloat convertiranumero strtoint",
	value.IsNumber:  "isnumeric isdigit esnumerico",
	value.Round:     "redon redondeo",
	value.RandomInt: "randint rand",
}

// plusHabit returns the built-in that another language has under a call's name, or nil.
func (c *checker) plusHabit(e *tree.Call) *value.Function {
	key := spell.Bare(e.Key)
	if key == "int" && len(e.Args) == 1 {
		if c.typeOf(e.Args[0]).isText() {
			return value.PlusFunctions[value.ToNumber-1]
		}
		return c.program.Dialect.Function("integer")
	}
	for _, f := range value.PlusFunctions {
		isHabit := slices.Contains(strings.Fields(plusHabits[f.Op]), key)
		if isHabit && (f.Op != value.RandomInt || len(e.Args) == len(f.Params)) {
			return f
		}
	}
	return nil
}

// unknownInTwin explains a call by a list, a subprogram or a built-in of the twins. It may return nil.
func (c *checker) unknownInTwin(e *tree.Call) *diag.Diagnostic {
	name := c.shown(e.Func)
	if v, exists := c.visible(e.Key); exists && len(e.Args) > 0 && c.types[v].types()&indexable != 0 {
		c.usage[v] |= explained
		return c.roundIndex(e, c.types[v])
	}
	habit := c.plusHabit(e)
	if r, isClose := c.nearestRoutine(e.Key); r != nil && (isClose || habit == nil) {
		r.meant = true
		near := c.program.File.Slice(r.Name)
		if len(r.Params) != len(e.Args) {
			return diag.MisspeltSubprogram.At(e.Func, name, c.sampleCall(r))
		}
		return diag.MisspeltSubprogram.At(e.Func, name, near).OfferEither(diag.Replace(e.Func, near))
	}
	if habit == nil {
		return nil
	}
	ours := c.nameFor(habit)
	d := diag.FunctionElsewhere.At(e.Func, name, habit.Signature(ours))
	// Other languages count the positions of these from 0.
	countsAlike := habit.Op != value.Substring && habit.Op != value.Position && habit.Op != value.Remove
	if len(e.Args) == len(habit.Params) && countsAlike {
		d.Offer(diag.Replace(e.Func, ours).SafeIf(habit.Op == value.Length))
	}
	return d
}

// roundIndex is the error for "v(i)".
func (c *checker) roundIndex(e *tree.Call, s state) *diag.Diagnostic {
	opener, closer := c.program.TokenAt(e.Func.End), c.program.TokenAt(e.End-1)
	inside := source.Span{Start: int(opener.End), End: max(int(closer.Start), int(opener.End))}
	better := c.shown(e.Func) + "[" + c.shown(inside) + "]"
	d := diag.RoundIndex.At(e.Func, c.shown(e.Func), better)
	if opener.Kind != token.LParen || closer.Kind != token.RParen || c.isStatement(e) {
		return d
	}
	return d.Offer(diag.Fix{Title: diag.FixReplace.With(better), Safe: s.isList(), Edits: []source.Edit{
		{Span: opener.Span(), Text: "["}, {Span: closer.Span(), Text: "]"},
	}})
}

// nearestRoutine returns the subprogram that a name may be a slip for, and whether it is only one slip away.
func (c *checker) nearestRoutine(key string) (near *routine, isClose bool) {
	search := spell.For(key)
	for _, s := range c.program.Subprograms {
		c.effort--
		if c.effort < 0 {
			break
		}
		if search.Try(s.Key) && (len(key) > 2 || len(s.Key) > 2) {
			near = c.routines[s]
		}
	}
	return near, search.Close()
}

// undefined is the error for a name that is like no other.
func (c *checker) undefined(e *tree.Call) *diag.Diagnostic {
	if !c.rules.Plus {
		return diag.UnknownFunction.At(e.Func, c.shown(e.Func))
	}
	kind := token.Function
	if c.isStatement(e) {
		kind = token.Procedure
	}
	return diag.UnknownSubprogram.At(e.Func, c.shown(e.Func), c.program.Dialect.Spell(kind))
}
