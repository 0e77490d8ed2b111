package query

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/ipe/vocab"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// mostVariables is how many variables are offered at once.
const mostVariables = 100

// A completer gathers completions, best first.
type completer struct {
	*editor
	lang.Completions
	speller *vocab.Speller
	recase  func(string) string
	clause  source.Span // up to the word; what it assigns has no value yet
	after   string      // the rest of the line, past the word
}

func (e *editor) Complete(offset int) lang.Completions {
	word := TypedWord(e.File.Text, offset, e.Dialect)
	c := &completer{editor: e}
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
	case leader == token.Clear, leader == token.Const && at.length < 2:
	case afterLoneName && !at.newLine:
	case leader == token.For && at.length == 0, reads && !at.complete:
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
	for _, k := range statementWords {
		c.statement(vocab.Word(k))
	}
	c.statement(vocab.DoLoop)
	c.variables(false)
	if !unclosed {
		c.closer(block)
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
	spelling := c.Dialect.Spell(entry.Kind)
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

// values offers what may start an expression.
func (c *completer) values() {
	c.variables(true)
	for _, f := range value.Functions {
		entry := vocab.Function(f.Names[0])
		for _, name := range f.Names {
			name = c.recase(name)
			item := lang.Completion{
				Label: name, Class: lang.Function, Detail: lang.Same(f.Signature(name)),
				Page: c.speller.Page(entry, name),
			}
			if !strings.HasPrefix(c.after, "(") {
				item.Snippet = c.speller.Snippet(entry, name, 0)
			}
			c.Items = append(c.Items, item)
		}
	}
	for _, key := range c.Dialect.Constants {
		name := c.recase(key)
		if i := slices.IndexFunc(c.Variables, func(v tree.Variable) bool { return v.Key == key }); i >= 0 {
			name = c.Variables[i].Spelling
		}
		c.Items = append(c.Items, lang.Completion{
			Label: name, Class: lang.Constant, Detail: value.Number.Name(),
			Page: c.speller.Page(vocab.Constant(key), name),
		})
	}
	c.words(token.True, token.False, token.Not)
}

// variables offers those that get a value somewhere: first the ones mentioned last before the cursor, then the rest.
func (c *completer) variables(constantsToo bool) {
	first := make([]*tree.Name, len(c.Variables))
	count := 0
	for _, name := range c.Names {
		if assigns(name) && !c.clause.Touches(name.Start) && first[name.Variable] == nil {
			first[name.Variable] = name
			count++
		}
	}
	typed, room := dialect.Fold(c.File.Slice(c.Span)), mostVariables
	c.Partial = count > mostVariables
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
		filteredOut := c.Partial && !strings.Contains(c.Variables[v].Key, typed)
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
