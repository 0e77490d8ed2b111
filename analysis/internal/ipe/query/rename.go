package query

import (
	"cmp"
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/ipe/lexer"
	"example.com/ipe/analysis/internal/ipe/parser"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/tree"
)

var (
	oddName = diag.T(
		"«{0}» no vale como nombre: solo puede llevar letras, cifras y guiones bajos.",
		"`{0}` is not a valid name: it can only have letters, digits and underscores.")
	reservedName = diag.T(
		"«{0}» es una palabra reservada y no puede ser el nombre de un subprograma. Elige otro nombre.",
		"`{0}` is a reserved word and cannot be the name of a subprogram. Choose another name.")
	constantName = diag.T(
		"«{0}» es una constante del lenguaje. Elige otro nombre.",
		"`{0}` is a constant of the language. Choose another name.",
	)
	takenName = diag.T(
		"Ya existe «{0}», en la línea {1}. Elige otro nombre.",
		"There is already a `{0}`, on line {1}. Choose another name.")
	takenInOtherCase = diag.T(
		"Ya existe «{0}», en la línea {1}, y las mayúsculas no cuentan. Elige otro nombre.",
		"There is already a `{0}`, on line {1}, and letter case does not count. Choose another name.")
	mainConstantName = diag.T(
		"«{0}» es una constante del programa principal (línea {1}), y los subprogramas la ven. Elige otro nombre.",
		"`{0}` is a constant of the main program (line {1}), which subprograms see. Choose another name.")
	localName = diag.T(
		"«{2}» ya tiene su propio «{0}» (línea {1}), que se confundiría con esta constante. Elige otro nombre.",
		"`{2}` already has its own `{0}` (line {1}), which would be confused with this constant. Choose another name.")
	calledBuiltinName = diag.T(
		"La línea {1} llama a «{0}» del lenguaje, y pasaría a llamar a este subprograma. Elige otro nombre.",
		"Line {1} calls the language's own `{0}`, and would call this subprogram instead. Choose another name.")
	keywordName = diag.T(
		"En la línea {1}, «{0}» se confundiría con la palabra del lenguaje. Elige otro nombre.",
		"On line {1}, `{0}` would be confused with the word of the language. Choose another name.")
)

func (e *editor) Renamable(offset int) (source.Span, error) {
	name, i := e.nameAt(offset), e.indexAt(offset)
	switch {
	case e.named(i) != nil:
		return e.Tokens[i].Span(), nil
	case name != nil && !e.isBuiltin(name.Variable):
		return name.Span, nil
	case name != nil:
		return source.Span{}, lang.ErrFixedWord.With(e.File.Slice(name.Span))
	case isKeyword(e.token(i)) || e.called(i) != nil:
		return source.Span{}, lang.ErrFixedWord.With(e.text(e.Tokens[i]))
	}
	return source.Span{}, lang.ErrNothingToRename
}

func (e *editor) Rename(offset int, name string) ([]source.Edit, error) {
	if _, err := e.Renamable(offset); err != nil {
		return nil, err
	}
	name = strings.TrimSpace(name)
	if err := e.checkSpelling(name, e.named(e.indexAt(offset)) != nil); err != nil {
		return nil, err
	}
	if err := e.checkFree(offset, name); err != nil {
		return nil, err
	}
	var edits []source.Edit
	for _, mention := range e.References(offset) {
		edits = append(edits, source.Edit{Span: mention.Span, Text: name})
	}
	if err := e.checkReading(name, edits); err != nil {
		return nil, err
	}
	return edits, nil
}

// checkSpelling returns the reason why no variable, or no subprogram, can have a name, or nil.
func (e *editor) checkSpelling(name string, ofSubprogram bool) error {
	key, shown := dialect.Fold(name), diag.Excerpt(name)
	kind, isWord := e.Dialect.Lookup(key)
	_, isConstant := e.Dialect.Constant(key)
	switch {
	case name == "":
		return lang.ErrNoName
	case isWord && !kind.IsSoft() && ofSubprogram:
		return reservedName.With(shown)
	case isWord && !kind.IsSoft():
		return diag.ReservedName.New(shown)
	case isConstant:
		return constantName.With(shown)
	case strings.ContainsFunc(name, func(r rune) bool { return !dialect.IsNameRune(r) }):
		return oddName.With(shown)
	case lexer.NameFlaw(name) != nil:
		return lexer.NameFlaw(name).New(shown)
	}
	return nil
}

// checkFree returns the reason why what is at an offset would be confused with something that has a name, or nil.
func (e *editor) checkFree(offset int, name string) error {
	if s := e.named(e.indexAt(offset)); s != nil {
		return e.checkSubprogramName(s, name)
	}
	return e.checkVariableName(e.nameAt(offset).Variable, name)
}

// taken is the refusal of a name that another has, perhaps in another letter case.
func taken(typed, other string, line int) error {
	if typed == other {
		return takenName.With(diag.Excerpt(other), line)
	}
	return takenInOtherCase.With(diag.Excerpt(other), line)
}

func (e *editor) checkSubprogramName(s *tree.Subprogram, name string) error {
	key := dialect.Fold(name)
	if key == s.Key {
		return nil
	}
	if other := e.directory().byKey[key]; other != nil {
		return taken(name, e.File.Slice(other.Name), e.File.Line(other.Name.Start)+1)
	}
	for i, t := range e.Tokens {
		if e.builtin(i) != nil && e.key(t) == key {
			return calledBuiltinName.With(diag.Excerpt(name), e.File.Line(int(t.Start))+1)
		}
	}
	return nil
}

func (e *editor) checkVariableName(variable int32, typed string) error {
	key := dialect.Fold(typed)
	owner, constants := e.Variables[variable].Owner, e.declaredConstants()
	seen := make([]bool, len(e.Variables))
	// joins reports whether a variable of a subprogram and one of the main program would become one.
	joins := func(local, main int32) bool {
		isOwn := constants[local] || e.parameter(local) != nil // so it hides a constant of the main program
		isMain := func(name *tree.Name) bool { return name.Variable == main }
		return constants[main] && (!isOwn || slices.ContainsFunc(e.NamesIn(e.Variables[local].Owner.Span), isMain))
	}
	for _, name := range e.Names {
		other := e.Variables[name.Variable]
		if other.Key != key || name.Variable == variable || seen[name.Variable] {
			continue
		}
		seen[name.Variable] = true
		shown, line := diag.Excerpt(other.Spelling), e.File.Line(name.Start)+1
		switch {
		case other.Owner == owner:
			return taken(typed, other.Spelling, line)
		case other.Owner == nil && joins(variable, name.Variable):
			return mainConstantName.With(shown, e.File.Line(cmp.Or(e.firstWrite(name.Variable), name).Start)+1)
		case owner == nil && joins(name.Variable, variable):
			return localName.With(shown, line, diag.Excerpt(e.File.Slice(other.Owner.Name)))
		}
	}
	return nil
}

// checkReading returns an error if a new name is also a soft word, and some edits that bring it in would turn a
// name into that word, or that word into a name.
func (e *editor) checkReading(name string, edits []source.Edit) error {
	if _, isWord := e.Dialect.Lookup(dialect.Fold(name)); !isWord {
		return nil
	}
	before := parser.Parse(e.File, e.Dialect, e.dialects)
	after := parser.Parse(source.New(e.File.Name, source.Apply(e.File.Text, edits)), e.Dialect, e.dialects)
	for i, t := range before.Tokens {
		if i == len(after.Tokens) || after.Tokens[i].Kind != t.Kind {
			return keywordName.With(diag.Excerpt(name), e.File.Line(int(t.Start))+1)
		}
	}
	// Recovery may still take the word for a name, and then only an error shows that the grammar does not.
	if after.Misfit > before.Misfit {
		return keywordName.With(diag.Excerpt(name), e.File.Line(edits[0].Start)+1)
	}
	return nil
}
