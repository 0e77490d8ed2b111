package ipe

import (
	"slices"
	"strconv"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
)

var (
	renamedVariable = diag.T(
		"«{0}» es una palabra de {1}, así que la variable pasa a llamarse «{2}».",
		"`{0}` is a word of {1}, so the variable is now called `{2}`.",
	)
	renamedSubprogram = diag.T(
		"«{0}» es una palabra de {1}, así que el subprograma pasa a llamarse «{2}».",
		"`{0}` is a word of {1}, so the subprogram is now called `{2}`.",
	)
)

// A renamer puts a number after names. Each new name is free in every scope, so it can capture nothing.
type renamer struct {
	*conversion
	taken    map[string]bool
	suffixes map[string]string // by the old name, folded
}

// names renames the variables and the subprograms whose names mean something else in the other dialect.
func (c *conversion) names() error {
	r := &renamer{c, map[string]bool{}, map[string]string{}}
	for _, v := range c.Variables {
		r.taken[v.Key] = true
	}
	for _, s := range c.Subprograms {
		r.taken[s.Key] = true
	}
	for _, call := range c.Calls {
		r.taken[call.Key] = true
	}
	if err := r.variables(); err != nil {
		return err
	}
	r.subprograms()
	return nil
}

func (c *conversion) isReserved(key string) bool {
	kind, isWord := c.to.Lookup(key)
	return isWord && !kind.IsSoft()
}

func (r *renamer) variables() error {
	for _, name := range r.Names {
		v := r.Variables[name.Variable]
		_, isBuiltin := r.Constant(name.Variable)
		_, constantHere := r.Dialect.Constant(v.Key) // if it is not the built-in, it hides it, and will again
		_, constantThere := r.to.Constant(v.Key)
		switch {
		case isBuiltin && !constantThere:
			return r.lacks(name.Span)
		case r.isReserved(v.Key), constantThere && !constantHere:
			r.rename(name.Span, v.Key, renamedVariable)
		}
	}
	return nil
}

// subprograms renames those whose name is a soft word too: a call that starts a statement would be taken for it.
func (r *renamer) subprograms() {
	clashes := func(key string) bool {
		_, wordHere := r.Dialect.Lookup(key)
		_, wordThere := r.to.Lookup(key)
		return r.isReserved(key) || wordThere && !wordHere
	}
	for _, s := range r.Subprograms {
		if clashes(s.Key) {
			r.rename(s.Name, s.Key, renamedSubprogram)
		}
	}
	for _, call := range r.Calls {
		if call.Callee != nil && clashes(call.Key) {
			r.rename(call.Func, call.Key, renamedSubprogram)
		}
	}
}

func (r *renamer) rename(name source.Span, key string, why diag.Text) {
	for n := 1; r.suffixes[key] == ""; n++ {
		if suffix := strconv.Itoa(n); r.isFree(key + suffix) {
			r.taken[key+suffix], r.suffixes[key] = true, suffix
			r.notes = append(r.notes, why.With(r.File.Slice(name), r.to.Name, r.File.Slice(name)+suffix))
		}
	}
	r.edit(source.At(name.End), r.suffixes[key])
}

func (r *renamer) isFree(key string) bool {
	_, isWord := r.to.Lookup(key)
	_, isConstant := r.to.Constant(key)
	return !r.taken[key] && !isWord && !isConstant && r.to.Function(key) == nil
}

// builtins gives the built-ins of the twins their names in the other dialect's language. Either name works
// anywhere, so one stays as it is if the program has a subprogram with the other.
func (c *conversion) builtins() error {
	from, fromIsKnown := languageOf(c.Dialect)
	to, toIsKnown := languageOf(c.to)
	translates := toIsKnown && (from != to || !fromIsKnown)
	defined := map[string]bool{}
	for _, s := range c.Subprograms {
		defined[s.Key] = true
	}
	for _, call := range c.Calls {
		f := c.Builtin(call)
		if f == nil || f.Op == value.Numeric {
			continue
		}
		choices := slices.Concat([]string{call.Key}, f.Names)
		if translates {
			choices = slices.Insert(choices, 0, diag.T(f.Names[0], f.Names[1]).In(to))
		}
		usable := slices.IndexFunc(choices, func(name string) bool {
			_, isWord := c.to.Lookup(name)
			return !isWord && !defined[name]
		})
		if usable >= 0 && choices[usable] != call.Key {
			c.edit(call.Func, spell.Like(c.File.Slice(call.Func), choices[usable]))
		}
	}
	return nil
}

// languageOf tells the language of a dialect by its word for a function.
func languageOf(d *dialect.Dialect) (language diag.Lang, known bool) {
	if d.Twin().Spells(token.Function, "function") {
		return diag.English, true
	}
	return diag.Spanish, d.Twin().Spells(token.Function, "funcion")
}
