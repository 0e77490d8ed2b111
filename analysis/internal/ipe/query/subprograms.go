package query

import (
	"slices"
	"sort"

	"example.com/ipe/analysis/internal/ipe/vocab"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file finds subprograms and their calls. It goes by the tokens, since the
// tree lacks the calls of a statement that could not be read.

// A directory is what has to be known of the whole text to tell which subprogram or parameter a word names.
type directory struct {
	byKey    map[string]*tree.Subprogram // the first of each name, which is the one that calls reach
	assigned []bool                      // by variable
	params   map[int32]*tree.Param       // likewise
}

func (e *editor) makeDirectory() directory {
	d := directory{map[string]*tree.Subprogram{}, make([]bool, len(e.Variables)), map[int32]*tree.Param{}}
	for _, s := range slices.Backward(e.Subprograms) {
		d.byKey[s.Key] = s
		for i, param := range slices.Backward(s.Params) {
			d.params[param.Name.Variable] = &s.Params[i]
		}
	}
	for _, name := range e.Names {
		d.assigned[name.Variable] = d.assigned[name.Variable] || assigns(name)
	}
	return d
}

// defined returns the subprogram whose header has its name in the token at an index, or nil.
func (e *editor) defined(i int) *tree.Subprogram {
	t := e.token(i)
	if s := e.SubprogramAt(int(t.Start)); s != nil && t.Kind == token.Name && s.Name == t.Span() {
		return s
	}
	return nil
}

// named returns the subprogram that the token at an index defines or calls, or nil.
// A name after a closer counts. So does a call that lacks its brackets, unless the word is also a variable there.
func (e *editor) named(i int) *tree.Subprogram {
	t := e.token(i)
	if len(e.Subprograms) == 0 || t.Kind != token.Name {
		return nil
	}
	if s := e.defined(i); s != nil {
		return s
	}
	known := e.directory()
	s := known.byKey[e.key(t)]
	if s == nil || e.namesCloser(i) || e.token(i+1).Kind == token.LParen {
		return s
	}
	if name := e.nameAt(int(t.End)); name != nil && (known.assigned[name.Variable] || e.isBuiltin(name.Variable)) {
		return nil
	}
	return s
}

// namesCloser reports whether the token at an index is the name in "fin_funcion doble;", as other languages have it.
func (e *editor) namesCloser(i int) bool {
	before := e.token(i - 1).Kind
	afterCloser := before == token.EndFunction || before == token.EndProcedure
	return afterCloser && !e.Tokens[i].Has(token.StartsLine) && e.token(i+1).Kind == token.Semicolon
}

// builtin returns the built-in that the token at an index calls, or nil.
func (e *editor) builtin(i int) *value.Function {
	if e.token(i).Kind != token.Name || e.token(i+1).Kind != token.LParen || e.named(i) != nil {
		return nil
	}
	return e.Dialect.Function(e.key(e.Tokens[i]))
}

// called returns the entry of the built-in that the token at an index calls, or nil.
func (e *editor) called(i int) *vocab.Entry {
	if f := e.builtin(i); f != nil {
		return vocab.Function(f.Names[0])
	}
	return nil
}

// A formal is a parameter of a subprogram or of a built-in.
type formal struct {
	name  string
	byRef bool
}

func (e *editor) formals(s *tree.Subprogram) []formal {
	list := make([]formal, len(s.Params))
	for i, param := range s.Params {
		list[i] = formal{e.File.Slice(param.Name.Span), param.ByRef()}
	}
	return list
}

func builtinFormals(f *value.Function) []formal {
	list := make([]formal, len(f.Params))
	for i, name := range f.Params {
		list[i] = formal{name, f.ByRef && i == 0}
	}
	return list
}

// formalsAt returns the parameters of what the token at an index calls.
func (e *editor) formalsAt(i int) []formal {
	if s := e.named(i); s != nil {
		return e.formals(s)
	}
	if f := e.builtin(i); f != nil {
		return builtinFormals(f)
	}
	return nil
}

// written returns some parameters as a header has them: "ref a".
func (e *editor) written(formals []formal) []string {
	list := make([]string, len(formals))
	for i, f := range formals {
		list[i] = f.name
		if f.byRef {
			list[i] = e.Dialect.Twin().Spell(token.Ref) + " " + f.name
		}
	}
	return list
}

// parameter returns the parameter that a variable is, or nil.
func (e *editor) parameter(variable int32) *tree.Param {
	if e.Variables[variable].Owner == nil {
		return nil
	}
	return e.directory().params[variable]
}

// scopeAt returns the subprogram in which a word that starts at an offset is being typed, or nil. One that lacks
// its closer goes on past where the parser ended it, as far as the text is indented under it or is only that word.
func (e *editor) scopeAt(offset int) *tree.Subprogram {
	i := sort.Search(len(e.Subprograms), func(i int) bool { return e.Subprograms[i].Start >= offset })
	if i == 0 {
		return nil
	}
	s := e.Subprograms[i-1]
	inside := offset <= s.Close.Start
	if e.lacksCloser(s) {
		follows := int(e.TokenAt(s.End).Start) >= offset
		inside = follows || e.column(offset) > e.column(s.Start)
	}
	if inside {
		return s
	}
	return nil
}

// lacksCloser reports whether a subprogram has no closer, or only a broken line that the parser took for one.
func (e *editor) lacksCloser(s *tree.Subprogram) bool {
	return s.Close.Empty() || !e.TokenAt(s.Close.Start).Kind.IsCloser()
}

// column returns how many bytes indent the line of an offset.
func (e *editor) column(offset int) int {
	start := e.File.LineSpan(e.File.Line(offset)).Start
	end := start
	for end < offset && (e.File.Text[end] == ' ' || e.File.Text[end] == '\t') {
		end++
	}
	return end - start
}

func (e *editor) SameScope(a, b int) bool {
	return e.SubprogramAt(int(e.TokenAt(a).Start)) == e.SubprogramAt(int(e.TokenAt(b).Start))
}

func (e *editor) Routines() []lang.Routine {
	if len(e.Subprograms) == 0 {
		return nil
	}
	routines := []lang.Routine{{Symbol: lang.Symbol{Span: e.Body.Span, Name: e.startOfMain()}, Main: true}}
	indexes := map[*tree.Subprogram]int{nil: 0}
	for _, s := range e.Subprograms {
		if !s.Name.Empty() {
			indexes[s] = len(routines)
			routines = append(routines, lang.Routine{Symbol: e.subprogramSymbol(s)})
		}
	}
	for i, t := range e.Tokens {
		callee := e.named(i)
		if callee == nil || callee.Name == t.Span() || e.namesCloser(i) {
			continue
		}
		if caller, known := indexes[e.SubprogramAt(int(t.Start))]; known {
			call := lang.CallSite{Span: t.Span(), Callee: indexes[callee]}
			routines[caller].Calls = append(routines[caller].Calls, call)
		}
	}
	return routines
}

// startOfMain returns the place of the main program's first statement.
func (e *editor) startOfMain() source.Span {
	for _, s := range e.Body.Stmts {
		if _, isSubprogram := s.(*tree.Subprogram); !isSubprogram {
			return source.At(s.Range().Start)
		}
	}
	return source.At(e.Body.End)
}

var (
	definedOn     = diag.T("{0}, en la línea {1}.", "{0}, on line {1}.")
	aFunction     = diag.T("Función de este programa", "A function of this program")
	aProcedure    = diag.T("Procedimiento de este programa", "A procedure of this program")
	givesType     = diag.T("Devuelve {0}.", "It returns {0}.")
	replacesOne   = diag.T("Sustituye a «{0}» del lenguaje.", "It replaces the language's own `{0}`.")
	passedByValue = diag.T(
		"Parámetro de «{0}», por valor: es una copia, y cambiarla no cambia nada fuera.",
		"A parameter of `{0}`, by value: it is a copy, and changing it changes nothing outside.")
	passedByRef = diag.T(
		"Parámetro de «{0}», por referencia: su valor final se guarda en la variable de la llamada.",
		"A parameter of `{0}`, by reference: its final value is stored in the variable of the call.")
)

// aboutSubprogram returns a subprogram's header, its comment and where it is.
func (e *editor) aboutSubprogram(s *tree.Subprogram) lang.Page {
	kind, what := token.Procedure, aProcedure
	if s.Function {
		kind, what = token.Function, aFunction
	}
	word := e.Dialect.Spell(kind)
	if t := e.TokenAt(s.Open.Start); t.Kind == kind && isKeyword(t) {
		word = e.text(t)
	}
	note := definedOn.With(what, e.File.Line(s.Start)+1)
	if types := e.flow.Returns(s); isTelling(types) {
		note = note.Then(givesType.With(types.Phrase()))
	}
	if e.Dialect.Function(s.Key) != nil {
		note = note.Then(replacesOne.With(s.Key))
	}
	header := lang.Page{vocab.Listing(lang.Same(word + " " + e.Program.Signature(s)))}
	return slices.Concat(header, e.docOf(s), lang.Page{lang.Prose(note)})
}

// aboutParameter says how a parameter is passed.
func (e *editor) aboutParameter(param *tree.Param) diag.Text {
	owner := diag.Excerpt(e.File.Slice(e.Variables[param.Name.Variable].Owner.Name))
	if param.ByRef() {
		return passedByRef.With(owner)
	}
	return passedByValue.With(owner)
}
