package query

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/ipe/vocab"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file offers the names that are in scope: variables, constants, subprograms and built-ins.

// mostVariables is how many variables are offered at once, and how many subprograms.
const mostVariables = 100

// values offers what may start an expression.
func (c *completer) values() {
	c.variables(true)
	c.subprograms(true)
	c.builtins(c.Dialect.Functions(), true)
	for _, key := range c.Dialect.Constants {
		name := c.recase(key)
		i := slices.IndexFunc(c.Variables, func(v tree.Variable) bool { return v.Key == key && v.Owner == nil })
		if i >= 0 {
			name = c.Variables[i].Spelling
		}
		if !c.hides(key) {
			c.Items = append(c.Items, lang.Completion{
				Label: name, Class: lang.Constant, Detail: value.Number.Name(),
				Page: c.speller.Page(vocab.Constant(key), name),
			})
		}
	}
	c.words(token.True, token.False, token.Not)
	c.fromTwin(func() { c.builtins(value.PlusFunctions, true) })
}

var onlyInTwin = diag.T(
	"Es de IPE+. Al usarlo, este archivo pasa a {0}, y el intérprete del curso ya no podrá ejecutarlo.",
	"This is part of IPE+. Using it moves this file to {0}, which the course's interpreter cannot run.")

// fromTwin offers some of the additions to a plain text that using them would move to its twin, and says so.
func (c *completer) fromTwin(offer func()) {
	if !c.Twin || c.Dialect.Plus {
		return
	}
	twin, plain, first := c.Dialect.Twin(), c.speller, len(c.Items)
	c.speller = vocab.In(twin, c.recase)
	offer()
	c.speller = plain
	for i := first; i < len(c.Items); i++ {
		item := &c.Items[i]
		item.Page = slices.Insert(item.Page, 1, lang.Prose(onlyInTwin.With(twin.Name)))
		item.Detail = lang.Same(strings.TrimSpace(item.Detail.ES + " (IPE+)"))
	}
}

// builtins offers the functions of a list, or its procedures, by the names that no subprogram has taken.
func (c *completer) builtins(list []*value.Function, functions bool) {
	for _, f := range list {
		if givesValue := f.Result() != 0; givesValue != functions {
			continue
		}
		entry, params := vocab.Function(f.Names[0]), strings.Join(c.written(builtinFormals(f)), ", ")
		for _, key := range c.namesOf(f) {
			if c.host.directory().byKey[key] == nil {
				name := c.recase(key)
				item := lang.Completion{
					Label: name, Detail: lang.Same(name + "(" + params + ")"), Page: c.speller.Page(entry, name),
				}
				c.call(item, f.Params, functions)
			}
		}
	}
}

// namesOf returns a built-in's names, with the accent if the word being typed has one, or the text writes it so.
func (c *completer) namesOf(f *value.Function) []string {
	if f.Accented == "" {
		return f.Names
	}
	typed := dialect.Fold(c.File.Slice(c.Span))
	typesAccent := strings.HasPrefix(f.Accented, typed) && !strings.HasPrefix(f.Names[0], typed)
	if typesAccent || slices.ContainsFunc(c.Calls, func(call *tree.Call) bool { return call.Key == f.Accented }) {
		return slices.Concat([]string{f.Accented}, f.Names[1:])
	}
	return f.Names
}

// subprograms offers the program's functions, or its procedures.
func (c *completer) subprograms(functions bool) {
	typed, room := dialect.Fold(c.File.Slice(c.Span)), mostVariables
	tooMany := len(c.host.Subprograms) > mostVariables
	c.Partial = c.Partial || tooMany
	for _, s := range c.host.Subprograms {
		callable := !s.Name.Empty() && c.host.directory().byKey[s.Key] == s && s.Function == functions
		if !callable || room == 0 || tooMany && !strings.Contains(s.Key, typed) {
			continue
		}
		var params []string
		for _, f := range c.host.formals(s) {
			params = append(params, f.name)
		}
		item := lang.Completion{
			Label: c.host.File.Slice(s.Name), Detail: lang.Same(c.host.Program.Signature(s)), Page: c.host.docOf(s),
		}
		c.call(item, params, functions)
		room--
	}
}

// call offers an item with its call as the snippet, unless the word already has its brackets.
func (c *completer) call(item lang.Completion, params []string, givesValue bool) {
	item.Class = lang.Function
	switch snippet := vocab.CallSnippet(item.Label, params); {
	case strings.HasPrefix(c.after, "("):
	case givesValue || c.lineGoesOn():
		item.Snippet = lang.Same(snippet)
	default:
		item.Snippet = lang.Same(snippet + ";")
	}
	c.Items = append(c.Items, item)
}

// hides reports whether the subprogram at the cursor has a variable with a folded name.
func (c *completer) hides(key string) bool {
	isOwn := func(v tree.Variable) bool { return v.Owner == c.scope && v.Key == key }
	return c.scope != nil && slices.ContainsFunc(c.Variables, isOwn)
}

// inScope reports, by variable, whether it can be named at the cursor.
func (c *completer) inScope() []bool {
	visible, own := make([]bool, len(c.Variables)), map[string]bool{}
	for i, v := range c.Variables {
		if v.Owner == c.scope {
			visible[i], own[v.Key] = true, true
		}
	}
	if c.scope == nil {
		return visible
	}
	for i, isConstant := range c.declaredConstants() {
		if v := c.Variables[i]; isConstant && v.Owner == nil && !own[v.Key] {
			visible[i] = true
		}
	}
	return visible
}

// variables offers those in scope that get a value somewhere: first the ones mentioned last before the cursor,
// then the rest.
func (c *completer) variables(constantsToo bool) {
	first := make([]*tree.Name, len(c.Variables))
	count, visible := 0, c.inScope()
	for _, name := range c.Names {
		if visible[name.Variable] && creates(name) && !c.clause.Touches(name.Start) && first[name.Variable] == nil {
			first[name.Variable] = name
			count++
		}
	}
	typed, room := dialect.Fold(c.File.Slice(c.Span)), mostVariables
	tooMany := count > mostVariables
	c.Partial = c.Partial || tooMany
	before := len(c.NamesIn(source.Span{End: c.Start}))
	for n := 0; n < len(c.Names) && room > 0; n++ {
		i := n
		if n < before {
			i = before - 1 - n
		}
		v := c.Names[i].Variable
		assignment := first[v]
		first[v] = nil
		if assignment == nil || c.isBuiltin(v) {
			continue
		}
		filteredOut := tooMany && !strings.Contains(c.Variables[v].Key, typed)
		if filteredOut || !constantsToo && c.classOf(v) == lang.Constant {
			continue
		}
		item := lang.Completion{Label: c.File.Slice(assignment.Span), Class: c.classOf(v), Detail: c.typeName(v)}
		if comment := c.commentOn(assignment); comment != "" {
			item.Page = lang.Page{lang.Quotation(comment)}
		}
		c.Items = append(c.Items, item)
		room--
	}
}
