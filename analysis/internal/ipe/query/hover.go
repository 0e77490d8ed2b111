package query

import (
	"slices"
	"strconv"
	"strings"

	"example.com/ipe/analysis/internal/ipe/lexer"
	"example.com/ipe/analysis/internal/ipe/vocab"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

var (
	blockStarts   = diag.T("Su bloque empieza en la línea {0}:", "Its block starts on line {0}:")
	aConstant     = diag.T("Es una constante.", "It is a constant.")
	listSize      = diag.T("Aquí tiene {0}.", "It has {0} here.")
	noValue       = diag.T("Aquí todavía no tiene valor.", "It has no value here yet.")
	maybeNoValue  = diag.T("Puede que aquí todavía no tenga valor.", "It may have no value here yet.")
	assignedHere  = diag.T("Recibe aquí su primer valor.", "It gets its first value here.")
	assignedFirst = diag.T("Recibe su primer valor en la línea {0}.", "It gets its first value on line {0}.")
	assignedOnce  = diag.T("Su valor viene de la línea {0}.", "Its value comes from line {0}.")
	assignedMany  = diag.T("Su valor viene de la línea {0} o de la {1}.", "Its value comes from line {0} or {1}.")
	assignedMore  = diag.T(
		"Su valor viene de la línea {0} o de otras {1}.",
		"Its value comes from line {0} or {1} others.",
	)
)

func (e *editor) Hover(offset int) (source.Span, lang.Page) {
	i := e.indexAt(offset)
	if i < 0 {
		return source.Span{}, nil
	}
	t := e.Tokens[i]
	speller, _ := e.speller(source.Span{})
	name := e.nameAt(int(t.End))
	switch {
	case e.named(i) != nil:
		return t.Span(), e.aboutSubprogram(e.named(i))
	case t.Kind == token.LBracket || t.Kind == token.RBracket:
		return t.Span(), e.aboutBracket(i, speller)
	case e.called(i) != nil:
		return t.Span(), speller.Page(e.called(i), e.text(t))
	case t.Kind == token.String && !t.Has(token.Flawed) && e.isStyleName(i):
		if key := dialect.Fold(lexer.StringValue(e.text(t))); vocab.Style(key) != nil {
			return t.Span(), speller.Page(vocab.Style(key), key)
		}
	case t.Kind == token.Name && name != nil && e.isBuiltin(name.Variable):
		return t.Span(), speller.Page(vocab.Constant(e.key(t)), e.text(t))
	case t.Kind == token.Name && name != nil:
		return t.Span(), e.aboutVariable(name)
	case vocab.Word(t.Kind) != nil:
		return t.Span(), e.aboutWord(t, speller)
	}
	return source.Span{}, nil
}

// isStyleName reports whether the token at an index is the first inside the brackets of a STYLE.
func (e *editor) isStyleName(i int) bool {
	return e.token(i-1).Kind == token.LParen && e.token(i-2).Kind == token.Style
}

// aboutBracket explains the square bracket at an index as part of a list, or of an index.
func (e *editor) aboutBracket(i int, speller *vocab.Speller) lang.Page {
	for depth := 0; i > 0; i-- {
		switch e.Tokens[i].Kind {
		case token.RBracket:
			depth++
		case token.LBracket:
			depth--
		}
		if depth <= 0 {
			break
		}
	}
	if e.endsOperand(i - 1) {
		return speller.Page(vocab.Index, "")
	}
	return speller.Page(vocab.Word(token.LBracket), "")
}

// aboutWord explains a word by its role, after the header of the block that it closes or continues.
func (e *editor) aboutWord(t token.Token, speller *vocab.Speller) lang.Page {
	entry, owner := vocab.Word(t.Kind), e.ownerOf(t)
	_, testsLast := owner.(*tree.Repeat)
	_, counts := owner.(*tree.For)
	switch {
	case testsLast && t.Kind == token.Do:
		entry = vocab.DoLoop
	case testsLast && t.Kind == token.While:
		entry = vocab.DoLoopEnd
	case counts && t.Kind == token.Do:
		entry = vocab.ForDo
	}
	page := speller.Page(entry, "")
	if owner == nil || owner.Parts().Header.Empty() || int(t.Start) < owner.Parts().Header.End {
		return page
	}
	frame := owner.Parts()
	header := lang.Page{lang.Prose(blockStarts.With(e.File.Line(frame.Start) + 1)),
		vocab.Listing(lang.Same(e.oneLine(frame.Header)))}
	// What the word means goes between the two listings.
	return slices.Concat(header, page[1:2], page[:1], page[2:])
}

func (e *editor) aboutVariable(name *tree.Name) lang.Page {
	facts, first := e.flow.After(name), e.firstWrite(name.Variable)
	if facts.Unsure {
		facts.Types, _ = e.flow.Ever(name.Variable)
	}
	title := lang.Same(diag.Excerpt(e.File.Slice(name.Span)))
	param := e.parameter(name.Variable)
	if param != nil && param.ByRef() {
		title = lang.Same("{0} {1}").With(e.Dialect.Spell(token.Ref), title)
	}
	if isTelling(facts.Types) {
		title = lang.Same("{0}: {1}").With(title, facts.Types.Name())
	}
	if facts.Value.Type != 0 {
		title = lang.Same("{0} = {1}").With(title, e.Dialect.Brief(facts.Value))
	}
	page := lang.Page{vocab.Listing(title)}
	if comment := e.commentOn(first); comment != "" {
		page = append(page, lang.Quotation(comment))
	}
	var notes []diag.Text
	if param != nil {
		notes = append(notes, e.aboutParameter(param))
	}
	if facts.Types == value.List && facts.HasLength && !facts.Unsure {
		notes = append(notes, listSize.With(value.Size(value.List, facts.Length)))
	}
	switch {
	case facts.Unsure || param != nil:
	case facts.Constant:
		notes = append(notes, aConstant)
	case facts.MaybeUnset && facts.Types == 0:
		notes = append(notes, noValue)
	case facts.MaybeUnset:
		notes = append(notes, maybeNoValue)
	}
	if first != nil && param == nil {
		notes = append(notes, e.origins(name, first))
	}
	if len(notes) == 0 {
		return page
	}
	for _, note := range notes[1:] {
		notes[0] = notes[0].Then(note)
	}
	return append(page, lang.Prose(notes[0]))
}

// origins says where the value that a mention reads was assigned, or else where its variable first was.
func (e *editor) origins(name, first *tree.Name) diag.Text {
	const most = 6
	var lines []string
	if name.Use&tree.Reads != 0 {
		for _, assignment := range e.flow.Assignments(name) {
			lines = append(lines, strconv.Itoa(e.File.Line(assignment.Start)+1))
		}
	}
	lines = slices.Compact(lines)
	switch {
	case len(lines) == 0 && name == first:
		return assignedHere
	case len(lines) == 0:
		return assignedFirst.With(e.File.Line(first.Start) + 1)
	case len(lines) == 1:
		return assignedOnce.With(lines[0])
	case len(lines) <= most:
		return assignedMany.With(strings.Join(lines[:len(lines)-1], ", "), lines[len(lines)-1])
	}
	return assignedMore.With(strings.Join(lines[:most-1], ", "), len(lines)-(most-1))
}
