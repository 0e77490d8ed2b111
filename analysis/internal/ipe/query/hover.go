package query

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/ipe/analysis/internal/ipe/detect"
	"example.com/ipe/analysis/internal/ipe/lexer"
	"example.com/ipe/analysis/internal/ipe/vocab"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

var (
	blockStarts   = diag.T("Su bloque empieza en la línea {0}:", "Its block starts on line {0}:")
	aConstant     = diag.T("Es una constante.", "It is a constant.")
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
	if facts.Types != 0 {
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
	switch {
	case facts.Unsure:
	case facts.Constant:
		notes = append(notes, aConstant)
	case facts.MaybeUnset && facts.Types == 0:
		notes = append(notes, noValue)
	case facts.MaybeUnset:
		notes = append(notes, maybeNoValue)
	}
	if first != nil {
		notes = append(notes, e.origins(name, first))
	}
	if len(notes) == 2 {
		notes[0] = notes[0].Then(notes[1])
	}
	if len(notes) > 0 {
		page = append(page, lang.Prose(notes[0]))
	}
	return page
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

// commentOn returns the comment at the end of a mention's line, or else those that have the lines just
// above to themselves.
func (e *editor) commentOn(name *tree.Name) string {
	if name == nil {
		return ""
	}
	const mostLines, mostBytes = 12, 1000
	line, next := e.File.Line(name.Start), firstAfter(e.Comments, name.Start)
	from, to := next, next+1
	if next == len(e.Comments) || e.File.Line(int(e.Comments[next].Start)) != line {
		for to = next; from > 0 && to-from < mostLines; from-- {
			c := e.Comments[from-1]
			leadsLineAbove := c.Has(token.StartsLine) && e.File.Line(int(c.End)) == line-1
			if !leadsLineAbove || int(e.TokenAt(int(c.End)).Start) < e.File.LineSpan(line).Start {
				break
			}
			line = e.File.Line(int(c.Start))
		}
	}
	var lines []string
	for _, c := range e.Comments[from:to] {
		body := e.commentBody(c)
		body = strings.ToValidUTF8(body[:min(len(body), mostBytes)], "")
		for text := range strings.FieldsFuncSeq(body, func(r rune) bool { return r == '\n' || r == '\r' }) {
			// A rule of dashes or stars says nothing.
			if strings.ContainsFunc(text, isAlphanumeric) && detect.FindPin(text).Empty() {
				lines = append(lines, strings.TrimSpace(strings.Map(diag.Printable, text)))
			}
		}
	}
	if len(lines) > mostLines {
		lines = append(lines[:mostLines], "…")
	}
	return strings.Join(lines, "\n")
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// commentBody returns a comment without its marks.
func (e *editor) commentBody(c token.Token) string {
	if c.Kind == token.LineComment {
		return strings.TrimLeft(e.text(c), e.Dialect.LineComment)
	}
	return strings.TrimSuffix(strings.TrimPrefix(e.text(c), e.Dialect.BlockOpen), e.Dialect.BlockClose)
}

func (e *editor) Signature(offset int) *lang.Signature {
	if e.inComment(offset) {
		return nil
	}
	depth, commas := 0, 0
	colons := 0 // not yet matched with their "?"
	for i := firstAfter(e.Tokens, offset) - 1; i >= 0; i-- {
		switch k := e.Tokens[i].Kind; {
		case k == token.Semicolon || k == token.Then || k.StartsClause():
			return nil
		case k == token.RParen:
			depth++
		case k == token.LParen && depth > 0:
			depth--
		case k == token.LParen:
			if signature := e.signatureOf(i-1, max(commas, 0)); signature != nil {
				return signature
			}
			commas, colons = 0, 0
		case depth > 0:
		case k == token.Comma:
			commas++
		case k == token.Colon:
			colons++
		case k == token.Question && colons > 0:
			colons--
		case k == token.Question && commas > 0:
			commas-- // "c ? a , b"
		}
	}
	return nil
}

// signatureOf returns the signature of the function or the statement that the token at an index names, or nil.
func (e *editor) signatureOf(i, active int) *lang.Signature {
	t, entry := e.token(i), e.called(i)
	switch t.Kind {
	case token.Read, token.ReadString, token.Write, token.WriteString, token.Place, token.Style:
		entry = vocab.Word(t.Kind)
	}
	if entry == nil {
		return nil
	}
	speller, _ := e.speller(source.Span{})
	return &lang.Signature{
		Name: e.text(t), Params: entry.Params(), Active: active, Page: lang.Page{lang.Prose(speller.Explain(entry))},
	}
}

// inComment reports whether what is typed at an offset would be part of a comment.
func (e *editor) inComment(offset int) bool {
	i := firstAfter(e.Comments, offset-1)
	if i == len(e.Comments) || int(e.Comments[i].Start) >= offset {
		return false
	}
	c := e.Comments[i]
	return offset < int(c.End) || c.Kind == token.LineComment || c.Has(token.Flawed)
}
