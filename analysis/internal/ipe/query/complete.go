package query

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/ipe/flow"
	"example.com/ipe/analysis/internal/ipe/vocab"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// A Setting is what a completion depends on, apart from its text.
type Setting struct {
	Twin bool          // using an addition would move the text to its dialect's twin, so they are offered too
	Host *tree.Program // if not nil, the text is typed in a debugger that is running this program
}

// A completer gathers completions, best first.
type completer struct {
	*editor
	Setting
	lang.Completions
	host    *editor          // that of the text whose subprograms may be called
	scope   *tree.Subprogram // the one that holds the cursor, or nil
	speller *vocab.Speller
	recase  func(string) string
	clause  source.Span // up to the word; what it assigns has no value yet
	after   string      // the rest of the line, past the word
}

// Complete is an editor's Complete in a setting.
func Complete(p *tree.Program, info *flow.Info, offset int, setting Setting) lang.Completions {
	return newEditor(p, info, nil).complete(offset, setting)
}

func (e *editor) Complete(offset int) lang.Completions { return e.complete(offset, Setting{}) }

func (e *editor) complete(offset int, setting Setting) lang.Completions {
	word := TypedWord(e.File.Text, offset, e.Dialect)
	c := &completer{editor: e, Setting: setting, host: e, scope: e.scopeAt(word.Start)}
	if setting.Host != nil {
		c.host = newEditor(setting.Host, nil, nil)
	}
	c.Span, c.Rest = source.Span{Start: word.Start, End: offset}, word.End
	c.speller, c.recase = e.speller(c.Span)
	c.after = strings.TrimSpace(e.File.Text[word.End:source.LineEnd(e.File.Text, word.End)])
	first, _ := utf8.DecodeRuneInString(e.File.Slice(c.Span))
	i := firstAfter(e.Tokens, word.Start-1) // the token that holds the start of the word, or ends there
	switch t := e.token(i); {
	case e.inComment(word.Start) || c.Empty() && e.touchesComment(offset):
	case t.Kind == token.String && int(t.Start) < word.Start:
		if e.isStyleName(i) && int(t.Start)+1 == word.Start {
			c.styles("")
		}
	case e.inOpenString(word.Start):
	case unicode.IsDigit(first) || t.Kind == token.Number && int(t.Start) < word.Start:
	default:
		c.byContext(e.contextAt(word.Start))
	}
	c.matchesFirst()
	return c.Completions
}

// touchesComment reports whether the character before an offset is part of a comment, and no space.
func (e *editor) touchesComment(offset int) bool {
	return e.inComment(offset-1) && !unicode.IsSpace(rune(e.File.Text[offset-1]))
}

// matchesFirst moves ahead the items that start with what has been typed. The editor decides how loosely
// the rest match.
func (c *completer) matchesFirst() {
	typed := dialect.Fold(c.File.Slice(c.Span))
	var matches, rest []lang.Completion
	for _, item := range c.Items {
		if strings.HasPrefix(dialect.Fold(item.Label), typed) {
			matches = append(matches, item)
		} else {
			rest = append(rest, item)
		}
	}
	c.Items = append(matches, rest...)
}

// inOpenString reports whether an offset follows, on its line, a string that lacks its closing quote.
// The lexer ends such a string where the statement seems to go on, but its author may still be typing it.
func (e *editor) inOpenString(offset int) bool {
	lineStart := e.File.LineSpan(e.File.Line(offset)).Start
	for i := firstAfter(e.Tokens, offset) - 1; i >= 0 && int(e.Tokens[i].End) > lineStart; i-- {
		if t := e.Tokens[i]; t.Kind == token.String && t.Has(token.Flawed) && strings.Count(e.text(t), "'") == 1 {
			return true
		}
	}
	return false
}

func (c *completer) byContext(at context) {
	c.clause = source.Span{Start: at.start, End: c.Start}
	afterLoneName := at.leader == token.EOF && at.length == 1 && at.complete
	reads := at.leader == token.Read || at.leader == token.ReadString
	switch leader := at.leader; {
	case leader == token.EOF && at.length == 0, leader == token.Clear && at.newLine:
		c.statements()
	case opensSubprogram(leader):
		c.header(at)
	case leader == token.Return && at.length == 0 && c.scope != nil && !c.scope.Function:
		if at.newLine {
			c.statements()
		}
	case leader == token.Clear, leader == token.Const && at.length < 2:
	case afterLoneName && !at.newLine:
	case leader == token.For && at.length == 0, reads && !at.complete && at.depth < 2, c.wantsPlace(at):
		c.variables(false)
	case leader == token.For && at.last == token.EOF:
		c.words(token.From)
	case !at.complete:
		if leader == token.Style && at.length == 1 {
			c.styles("'")
		}
		c.values()
	case at.depth > 0:
		c.operators()
	default:
		c.afterValue(at)
	}
}

// header offers what fits after the first word of a subprogram. Its names are new, so none is offered.
func (c *completer) header(at context) {
	switch {
	case at.depth > 0 && (at.previous == token.LParen || at.previous == token.Comma):
		c.words(token.Ref)
	case at.newLine && at.complete:
		c.statements() // it lacks a bracket
	}
}

// wantsPlace reports whether the word starts an argument that is passed by reference.
func (c *completer) wantsPlace(at context) bool {
	if at.bracket != token.LParen || at.previous != token.LParen && at.previous != token.Comma {
		return false
	}
	for head, argument := range c.callsAround(c.Start) {
		formals := c.formalsAt(head)
		return argument < len(formals) && formals[argument].byRef
	}
	return false
}

// afterValue offers what may follow a whole expression.
func (c *completer) afterValue(at context) {
	_, opensLoop := c.openBlock(c.Start).(*tree.While)
	switch {
	case at.leader == token.If:
		c.words(token.Then)
	case at.leader == token.While && (opensLoop || !at.newLine):
		c.words(token.Do)
	case at.last == token.From:
		c.words(token.To)
	case at.last == token.To:
		c.word(vocab.ForDo)
		c.words(token.Step)
	case at.last == token.Step:
		c.word(vocab.ForDo)
	case at.newLine || at.leader == token.Switch:
		c.statements()
	}
	if at.leader != token.Read && at.leader != token.ReadString {
		c.operators()
	}
}

var statementWords = []token.Kind{
	token.Write, token.Read, token.If, token.While, token.For, token.Repeat, token.WriteString, token.ReadString,
	token.Switch, token.Const, token.Clear, token.Place, token.Style,
}

func (c *completer) statements() {
	block := c.openBlock(c.Start)
	if s, ok := block.(*tree.Switch); ok && !hasLabelBefore(s, c.Start) {
		c.words(token.Label, token.Default, token.EndSwitch)
		return
	}
	unclosed := block != nil && c.isMissing(block.Parts().Close)
	if unclosed {
		c.closer(block)
	}
	c.middles(block)
	c.returning()
	for _, k := range statementWords {
		c.statement(vocab.Word(k))
	}
	c.statement(vocab.DoLoop)
	c.variables(false)
	c.subprograms(false)
	c.builtins(c.Dialect.Functions(), false)
	c.definitions(block)
	if !unclosed {
		c.closer(block)
	}
	c.fromTwin(func() {
		c.builtins(value.PlusFunctions, false)
		c.definitions(block)
	})
}

// definitions offers the words that start a subprogram, if a block leaves the cursor at the top level.
// A subprogram that lacks its closer does, for what is not indented under it.
func (c *completer) definitions(block tree.Compound) {
	s, inSubprogram := block.(*tree.Subprogram)
	abandoned := inSubprogram && c.isMissing(s.Close) && c.column(c.Start) <= c.column(s.Start)
	if c.Host == nil && (block == nil || abandoned) {
		c.statement(vocab.Word(token.Function))
		c.statement(vocab.Word(token.Procedure))
	}
}

// returning offers RETURN inside a subprogram, with a value only in a function.
func (c *completer) returning() {
	if c.scope == nil {
		return
	}
	entry := vocab.Word(token.Return)
	item := c.word(entry)
	switch {
	case item == nil || c.lineGoesOn():
	case c.scope.Function:
		item.Snippet = c.speller.Snippet(entry, "", 0)
	default:
		item.Snippet = c.speller.Snippet(entry, "", 1)
	}
}

// hasLabelBefore reports whether a SWITCH opens with a label that starts before an offset.
func hasLabelBefore(s *tree.Switch, offset int) bool {
	return len(s.Arms) > 0 && !s.Arms[0].Word.Empty() && s.Arms[0].Start < offset
}

// isMissing reports whether a word of a block is absent, or is the one being typed.
func (c *completer) isMissing(word source.Span) bool { return word.Empty() || word.Start == c.Start }

func (c *completer) closer(block tree.Compound) {
	switch s := block.(type) {
	case *tree.If:
		c.words(token.EndIf)
	case *tree.While:
		c.words(token.EndWhile)
	case *tree.For:
		c.words(token.EndFor)
	case *tree.Switch:
		c.words(token.EndSwitch)
	case *tree.Subprogram:
		if s.Function {
			c.words(token.EndFunction)
		} else {
			c.words(token.EndProcedure)
		}
	case *tree.Repeat:
		if s.Until {
			c.words(token.Until)
		} else if c.isMissing(s.Close) {
			c.word(vocab.DoLoopEnd)
		}
	default:
		return
	}
	if n := len(c.Items); n > 0 && c.Items[n-1].Class == lang.Keyword && c.Items[n-1].Snippet == (diag.Text{}) {
		c.Items[n-1].Detail = lang.Same(c.oneLine(block.Parts().Header))
	}
}

// middles offers the words that may continue a block.
func (c *completer) middles(block tree.Compound) {
	switch s := block.(type) {
	case *tree.If:
		if c.isMissing(s.ElseWord) {
			c.words(token.Else)
		}
	case *tree.Switch:
		last := s.Arms[len(s.Arms)-1]
		if last.Label != nil || last.Start >= c.Start {
			c.words(token.Label)
		}
		if last.Label != nil || last.Start == c.Start {
			c.words(token.Default)
		}
	}
}

func (c *completer) words(kinds ...token.Kind) {
	for _, k := range kinds {
		c.word(vocab.Word(k))
	}
}

// word offers a word, and returns its item. That is nil if the dialect lacks it or spells it with signs.
func (c *completer) word(entry *vocab.Entry) *lang.Completion {
	spelling := c.speller.Spell(entry.Kind)
	if !dialect.IsWordLike(spelling) {
		return nil
	}
	item := lang.Completion{Label: c.recase(spelling), Class: lang.Keyword, Page: c.speller.Page(entry, "")}
	if entry.Kind.IsOperatorWord() {
		item.Class = lang.Operator
	}
	c.Items = append(c.Items, item)
	return &c.Items[len(c.Items)-1]
}

// statement offers a first word, with the whole statement as its snippet unless the line already goes on.
func (c *completer) statement(entry *vocab.Entry) {
	item := c.word(entry)
	if item == nil || c.lineGoesOn() {
		return
	}
	item.Snippet = c.speller.Snippet(entry, "", 0)
	if both := c.Dialect.Spell(token.Else); entry.Kind == token.If && both != "" {
		variant := *item
		variant.Label = item.Label + " … " + c.recase(both)
		variant.Snippet, variant.OnlySnippet = c.speller.Snippet(entry, "", 1), true
		c.Items = append(c.Items, variant)
	}
}

// lineGoesOn reports whether the word has a bracket after it, or other text on a line that ends in no comment.
func (c *completer) lineGoesOn() bool {
	return c.after != "" && !c.inComment(c.File.LineSpan(c.File.Line(c.End)).End) || strings.HasPrefix(c.after, "(")
}

func (c *completer) operators() { c.words(token.And, token.Or, token.Mod, token.Div, token.Power) }

// styles offers the names of the styles, in Spanish and then in English, between the given quotes.
func (c *completer) styles(quote string) {
	for language := range 2 {
		for _, s := range value.Styles {
			name := [...]string{s.Spanish, s.English}[language]
			c.Items = append(c.Items, lang.Completion{
				Label: quote + name + quote, Class: lang.String, Detail: c.speller.Explain(vocab.Style(name)),
			})
		}
	}
}
