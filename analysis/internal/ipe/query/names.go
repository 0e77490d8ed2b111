package query

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/ipe/lexer"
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
	constantName = diag.T(
		"«{0}» es una constante del lenguaje. Elige otro nombre.",
		"`{0}` is a constant of the language. Choose another name.",
	)
	takenName = diag.T(
		"Ya existe «{0}», en la línea {1}, y las mayúsculas no cuentan. Elige otro nombre.",
		"There is already a `{0}`, on line {1}, and letter case does not count. Choose another name.")
)

func (e *editor) Definition(offset int) (source.Span, bool) {
	if name := e.nameAt(offset); name != nil {
		if first := e.firstWrite(name.Variable); first != nil && !e.isBuiltin(name.Variable) {
			return first.Span, true
		}
	} else if owner := e.ownerOf(e.token(e.indexAt(offset))); owner != nil {
		return owner.Parts().Open, !owner.Parts().Open.Empty()
	}
	return source.Span{}, false
}

func (e *editor) References(offset int) []lang.Mention {
	var mentions []lang.Mention
	if name := e.nameAt(offset); name != nil {
		first := e.firstWrite(name.Variable)
		for _, other := range e.Names {
			if other.Variable == name.Variable {
				mentions = append(mentions, lang.Mention{
					Span: other.Span, Writes: assigns(other), Defines: other == first,
				})
			}
		}
	} else if at := e.indexAt(offset); e.called(at) != nil {
		for i, function := 0, e.called(at); i < len(e.Tokens); i++ {
			if e.called(i) == function {
				mentions = append(mentions, lang.Mention{Span: e.Tokens[i].Span()})
			}
		}
	}
	return mentions
}

func (e *editor) Partners(offset int) []source.Span {
	if owner := e.ownerOf(e.token(e.indexAt(offset))); owner != nil {
		return slices.DeleteFunc(wordsOf(owner), source.Span.Empty)
	}
	return nil
}

func (e *editor) Renamable(offset int) (source.Span, error) {
	name, i := e.nameAt(offset), e.indexAt(offset)
	switch {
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
	if err := e.checkName(name, e.nameAt(offset).Variable); err != nil {
		return nil, err
	}
	var edits []source.Edit
	for _, mention := range e.References(offset) {
		edits = append(edits, source.Edit{Span: mention.Span, Text: name})
	}
	return edits, nil
}

// checkName returns the reason why a variable cannot take a name, or nil.
func (e *editor) checkName(name string, variable int32) error {
	key, shown := dialect.Fold(name), diag.Excerpt(name)
	kind, isWord := e.Dialect.Lookup(key)
	_, isConstant := e.Dialect.Constant(key)
	switch {
	case name == "":
		return lang.ErrNoName
	case isWord && !kind.IsSoft():
		return diag.ReservedName.New(shown)
	case isConstant:
		return constantName.With(shown)
	case strings.ContainsFunc(name, func(r rune) bool { return !dialect.IsNameRune(r) }):
		return oddName.With(shown)
	case lexer.NameFlaw(name) != nil:
		return lexer.NameFlaw(name).New(shown)
	}
	for _, other := range e.Names {
		if v := e.Variables[other.Variable]; v.Key == key && other.Variable != variable {
			return takenName.With(diag.Excerpt(v.Spelling), e.File.Line(other.Start)+1)
		}
	}
	return nil
}

// Symbols gives each variable at its first assignment.
func (e *editor) Symbols() []lang.Symbol {
	var symbols []lang.Symbol
	seen := make([]bool, len(e.Variables))
	var statement source.Span
	tree.Inspect(&e.Body, func(n tree.Node) bool {
		switch n := n.(type) {
		case tree.Compound:
			statement = n.Parts().Header
		case tree.Stmt:
			statement = n.Range()
		case *tree.Name:
			if !assigns(n) || seen[n.Variable] || e.isBuiltin(n.Variable) {
				break
			}
			seen[n.Variable] = true
			symbol := lang.Symbol{
				Span: n.Span, Name: n.Span, Class: e.classOf(n.Variable), Detail: e.typeName(n.Variable),
			}
			if statement.Touches(n.Start) && statement.Touches(n.End) {
				symbol.Span = statement
			}
			symbols = append(symbols, symbol)
		}
		return true
	})
	return symbols
}

// typeName names all the types that a variable ever has.
func (e *editor) typeName(variable int32) diag.Text {
	types, _ := e.flow.Ever(variable)
	return types.Name()
}

// Watches gives the first mention of each variable on each line.
func (e *editor) Watches(span source.Span) []lang.Watch {
	var watches []lang.Watch
	lastLine := map[int32]int{}
	for _, name := range e.NamesIn(span) {
		if line := e.File.Line(name.Start) + 1; lastLine[name.Variable] != line && !e.isBuiltin(name.Variable) {
			lastLine[name.Variable] = line
			watches = append(watches, lang.Watch{Span: name.Span, Name: e.Variables[name.Variable].Spelling})
		}
	}
	return watches
}
