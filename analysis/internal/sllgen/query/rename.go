package query

import (
	"slices"
	"strings"
	"unicode"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

var (
	nothingToRename = diag.T(
		"Aquí no hay ningún no terminal, clase ni producción. Pon el cursor sobre su nombre.",
		"There is no nonterminal, class or production here. Put the cursor on its name.")
	notDefined = diag.T(
		"«{0}» no tiene producciones ni es una clase, así que no se puede renombrar.",
		"`{0}` is neither a nonterminal nor a class, so it cannot be renamed.")
	oddName = diag.T(
		"«{0}» no vale como nombre. Usa letras, cifras y guiones, y empieza por una letra.",
		"`{0}` is not a valid name. Use letters, digits and hyphens, and start with a letter.")
	reservedName = diag.T(
		"«{0}» es una palabra de SLLGEN o de Scheme. Elige otro nombre.",
		"`{0}` is a word of SLLGEN or of Scheme. Choose another name.")
	takenName = diag.T(
		"Ya existe «{0}», en la línea {1}. Elige otro nombre.",
		"There is already a `{0}`, on line {1}. Choose another name.")
	takenInCode = diag.T(
		"El código Scheme ya usa «{0}», en la línea {1}, y pasaría a significar otra cosa. Elige otro nombre.",
		"The Scheme code already uses `{0}`, on line {1}, and it would come to mean something else. Choose another name.")
	mayBeOther = diag.T(
		"«{0}» también está en la línea {1}, y no se sabe si allí es lo mismo. Tendrás que renombrarlo a mano.",
		"`{0}` is also on line {1}, and it may not be the same there. You will have to rename it by hand.")
	tooLarge = diag.T(
		"El archivo es demasiado grande o está demasiado anidado para renombrar en él.",
		"The file is too large or too deeply nested to rename in.")
	unmatched = diag.T(
		"Los paréntesis no casan, así que no se sabe qué es «{0}» en la línea {1}. Arréglalos primero.",
		"The brackets do not match, so there is no telling what `{0}` is on line {1}. Mend them first.")
)

// reserved are the words that no name may be, and reservedInCode those that would break the file if a datatype took them.
var (
	reserved       = strings.Fields("arbno separated-list end-marker quote quasiquote unquote unquote-splicing")
	reservedInCode = strings.Fields("define define-datatype cases else lambda let let* letrec if cond and or begin set!")
)

// Renamable returns the name of a nonterminal, a class or a production.
func (e *Editor) Renamable(offset int) (source.Span, error) {
	m := e.mentionAt(offset)
	switch {
	case m.name == nil || m.role == doubtful:
		return source.Span{}, nothingToRename
	case m.name.kind == word:
		return source.Span{}, lang.ErrFixedWord.With(m.name.text)
	case m.name.kind == undefined:
		return source.Span{}, notDefined.With(diag.Excerpt(m.name.text))
	case m.role == asPredicate && e.file.Text[m.End-1] == '?':
		m.End--
	}
	return m.Span, nil
}

// Rename renames in the two lists, and in the code that uses the grammar's datatypes.
// It refuses where that could change what the code means.
func (e *Editor) Rename(offset int, text string) (edits []source.Edit, err error) {
	if _, err := e.Renamable(offset); err != nil {
		return nil, err
	}
	n, text := e.mentionAt(offset).name, strings.TrimSpace(text)
	if text == n.text {
		return nil, nil
	}
	if e.index().partial {
		return nil, tooLarge
	}
	for _, check := range []func(*name, string) error{checkSpelling, e.checkLists, e.checkMentions, e.checkCode} {
		if err := check(n, text); err != nil {
			return nil, err
		}
	}
	for _, m := range e.index().mentions {
		if m.name == n {
			edits = append(edits, source.Edit{Span: m.Span, Text: m.spell(text)})
		}
	}
	return edits, nil
}

// spell returns how a mention writes a name.
func (m mention) spell(text string) string {
	if m.role == asPredicate {
		return text + "?"
	}
	return text
}

func checkSpelling(n *name, text string) error {
	switch {
	case text == "":
		return lang.ErrNoName
	case scheme.SymbolText(text) != text || strings.ContainsFunc(text, isInvisible):
		return oddName.With(diag.Excerpt(text))
	case slices.Contains(reserved, text), n.kind != class && slices.Contains(reservedInCode, text):
		return reservedName.With(text)
	}
	return nil
}

// rivals are the kinds with which each may not share a name.
var rivals = map[kind][]kind{
	nonterminal: {nonterminal, class, production},
	class:       {nonterminal, class},
	production:  {nonterminal, production},
}

// checkLists refuses a name that the two lists have given to something else.
func (e *Editor) checkLists(n *name, text string) error {
	x := e.index()
	var others []*name
	for _, k := range rivals[n.kind] {
		others = append(others, x.lookup(k, text))
	}
	// A nonterminal's predicate is defined too.
	if stem, asks := strings.CutSuffix(text, "?"); asks && n.kind == production {
		others = append(others, x.lookup(nonterminal, stem))
	} else if n.kind == nonterminal {
		others = append(others, x.lookup(production, text+"?"))
	}
	for _, other := range others {
		if other != nil {
			return e.refuse(takenName, other.first)
		}
	}
	return nil
}

// checkMentions refuses if a symbol that is spelt like the name may or may not be it.
func (e *Editor) checkMentions(n *name, _ string) error {
	x := e.index()
	for _, m := range x.mentions {
		if m.name != n || m.role == introduces || m.role == uses {
			continue
		}
		isDefinedHere := x.allDatatypes || x.datatypes[m.spell(n.text)]
		switch {
		case x.broken:
			return e.refuse(unmatched, m.Span)
		case m.role == doubtful || !isDefinedHere:
			return e.refuse(mayBeOther, m.Span)
		}
	}
	return nil
}

// checkCode refuses a name that the code uses, since a datatype would take it over. It also looks for
// the old name in what may be the rest of a list that was closed too soon.
func (e *Editor) checkCode(n *name, text string) error {
	x := e.index()
	takesOver := n.kind != class && (x.allDatatypes || x.datatypes[n.text])
	p, lexemes := e.walk()
	for l := range lexemes {
		if l.Kind != scheme.Symbol || p.inner().next() != inCode {
			continue
		}
		used := e.symbol(l.Span)
		isNewName := used == text || n.kind == nonterminal && used == text+"?"
		switch {
		case x.broken && used == n.text:
			return e.refuse(unmatched, l.Span)
		case takesOver && isNewName && !e.isQuoted(p):
			return e.refuse(takenInCode, l.Span)
		}
	}
	return nil
}

// refuse fills a reason with a symbol and its line.
func (e *Editor) refuse(reason diag.Text, at source.Span) error {
	return reason.With(diag.Excerpt(e.file.Slice(at)), e.file.Line(at.Start)+1)
}

func isInvisible(r rune) bool { return unicode.IsSpace(r) || !unicode.IsGraphic(r) }
