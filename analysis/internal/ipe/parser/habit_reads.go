package parser

import (
	"cmp"
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file has the habits in reading: a question or several variables in a read, a read as a value, and the
// statements of other languages.

func reads(k token.Kind) bool { return k == token.Read || k == token.ReadString }

var foreignReaders = map[string]bool{
	"input": true, "raw_input": true, "prompt": true, "readln": true, "ingresar": true, "scanf": true, "cin": true,
}

// conversions are the functions that other languages put round a read, with the read that each makes of it.
var conversions = map[string]token.Kind{
	"int": token.Read, "float": token.Read, "eval": token.Read, "parseint": token.Read, "parsefloat": token.Read,
	"number": token.Read, "str": token.ReadString,
}

// A request is what a read was meant to do.
type request struct {
	questions []string // strings to write first
	targets   []token.Token
	kinds     []token.Kind // the read for each target, or EOF where the statement does not say
	end       int          // how many tokens it has
}

// requestFrom returns the strings and variables listed from n places ahead, if they are all the rest of the statement.
func (p *parser) requestFrom(n int) (r request, ok bool) {
	bracketed := p.peek(n).Kind == token.LParen
	if bracketed || p.peek(n).Kind == token.Comma {
		n++
	}
	for more := true; more && n < lookahead; n += btoi(more) {
		if p.text(p.peek(n)) == "&" {
			n++
		}
		switch t := p.peek(n); {
		case t.Kind == token.String && !t.Has(token.Flawed):
			r.questions = append(r.questions, p.text(t))
		case t.Kind == token.Name:
			r.targets = append(r.targets, t)
		default:
			return r, false
		}
		n++
		more = p.peek(n).Kind == token.Comma
	}
	r.end, r.kinds = n+btoi(bracketed), make([]token.Kind, len(r.targets))
	closed := !bracketed || p.peek(n).Kind == token.RParen
	return r, closed && len(r.targets) > 0 && p.endsStatementAt(r.end)
}

// readSeveralRead deals with "leer(a, b)" and "leer('Dame un número', a)".
func (p *parser) readSeveralRead() bool {
	if !reads(p.tok.Kind) {
		return false
	}
	r, ok := p.requestFrom(1)
	if !ok || len(r.questions)+len(r.targets) < 2 || len(r.questions) == 0 && p.dialect.TakesSeveral() {
		return false
	}
	keyword, word := p.ownWord(), p.tok.Span()
	d := diag.OneArgument.At(p.peek(2+btoi(p.peek(1).Kind == token.LParen)).Span(), keyword)
	if len(r.questions) > 0 {
		d = diag.QuestionInRead.At(word, keyword, p.spellLike(word, token.Write), p.shown(r.targets[0].Span()))
	}
	for i := range r.kinds {
		r.kinds[i] = p.tok.Kind
	}
	p.followFormat(&r)
	p.rewriteRead(d, r, word)
	return true
}

// readQuestionAlone deals with "leer('Dame un número')".
func (p *parser) readQuestionAlone() bool {
	isQuestion := p.ahead(1, token.LParen, token.String, token.RParen) && strings.ContainsAny(p.text(p.peek(2)), " :?")
	if !reads(p.tok.Kind) || !isQuestion {
		return false
	}
	word := p.tok.Span()
	p.fail(diag.QuestionInRead.At(word, p.ownWord(), p.spellLike(word, token.Write), "variable"))
	p.loseTarget()
	p.passOver(4)
	p.got(token.Semicolon)
	return true
}

// readForeignRead deals with "input(a)", "scanf("%d", &a)" and "cin >> a".
func (p *parser) readForeignRead() bool {
	word, key := p.foreignLeader()
	if !foreignReaders[strings.TrimPrefix(key, "std::")] {
		return false
	}
	r, ok := p.requestFrom(p.tokensBefore(word.End))
	if !ok {
		return false
	}
	p.followFormat(&r)
	if key == "scanf" {
		r.questions = nil
	}
	p.rewriteRead(p.foreignRead(word, r), r, word)
	return true
}

func (p *parser) foreignRead(word source.Span, r request) *diag.Diagnostic {
	name, d := p.shown(r.targets[0].Span()), p.dialect
	if len(r.questions) > 0 {
		return diag.ForeignQuestion.At(word, p.shown(word), d.Spell(token.Read), d.Spell(token.ReadString), name,
			d.Spell(token.Write))
	}
	return diag.ForeignRead.At(word, p.shown(word), d.Spell(token.Read), d.Spell(token.ReadString), name)
}

// followFormat takes a request's only string for a format, as in C, if it is one. That says how to read each target.
func (p *parser) followFormat(r *request) {
	if len(r.questions) != 1 {
		return
	}
	marks := placeholder().FindAllString(r.questions[0], -1)
	if len(marks) != len(r.targets) || strings.Trim(placeholder().ReplaceAllString(r.questions[0], ""), `'" ,`) != "" {
		return
	}
	r.questions = nil
	for i, mark := range marks {
		r.kinds[i] = token.Read
		if strings.ContainsAny(mark, "sc") {
			r.kinds[i] = token.ReadString
		}
	}
}

// readAssignedRead deals with "a := leer('Dame un número')" and "a = int(input())".
func (p *parser) readAssignedRead() bool {
	n := 1 + p.assignSign(1)
	if p.tok.Kind != token.Name || n == 1 {
		return false
	}
	kind, converted := conversions[p.key(n)]
	if converted && p.peek(n+1).Kind != token.LParen {
		return false
	}
	n += 2 * btoi(converted)
	word := p.peek(n)
	isForeign := foreignReaders[p.key(n)] && p.peek(n+1).Kind == token.LParen
	if !reads(word.Kind) && !isForeign || word.Has(token.StartsLine) {
		return false
	}
	if !converted && !isForeign {
		kind = word.Kind
	}
	r := request{targets: []token.Token{p.tok}, kinds: []token.Kind{kind}, end: n + 1}
	switch {
	case p.ahead(r.end, token.LParen, token.RParen):
		r.end += 2
	case p.ahead(r.end, token.LParen, token.String, token.RParen) && !p.peek(r.end+1).Has(token.Flawed):
		r.questions = []string{p.text(p.peek(r.end + 1))}
		r.end += 3
	case p.ahead(r.end, token.LParen, p.key(0), token.RParen):
		r.end += 3
	}
	if converted && p.peek(r.end).Kind != token.RParen || !p.endsStatementAt(r.end+btoi(converted)) {
		return false
	}
	r.end += btoi(converted)
	span, name := word.Span(), p.shown(p.tok.Span())
	d := diag.ReadAsValue.At(span, p.shown(span), name)
	if isForeign {
		d = p.foreignRead(span, r)
	} else if len(r.questions) > 0 {
		d = diag.QuestionInRead.At(span, p.shown(span), p.spellLike(span, token.Write), name)
	}
	p.rewriteRead(d, r, span)
	return true
}

// rewriteRead reports and takes a request, with the fix that writes its questions and reads its targets in turn.
// Where neither it nor the rest of the text says whether a target is a number, there are two fixes.
func (p *parser) rewriteRead(d *diag.Diagnostic, r request, word source.Span) {
	leader := p.tok
	p.slip(d)
	p.passOver(r.end)
	span, whole := p.endRewritten()
	if !whole {
		return
	}
	spell := func(k token.Kind) string {
		if leader.Kind == k && !leader.Has(token.Flawed) {
			return p.text(leader)
		}
		return p.spellLike(word, k)
	}
	inDoubt := false
	fixWith := func(otherwise token.Kind) diag.Fix {
		var statements []string
		for i, t := range r.targets {
			if i < len(r.questions) {
				statements = append(statements, callOf(spell(token.Write), r.questions[i]))
			}
			k := p.readFor(t, r.kinds[i])
			inDoubt = inDoubt || k == token.EOF
			statements = append(statements, callOf(spell(cmp.Or(k, otherwise)), p.text(t)))
		}
		return p.rewrite(span, statements...)
	}
	fixes := []diag.Fix{fixWith(token.Read), fixWith(token.ReadString)}
	switch {
	case len(r.questions) > len(r.targets):
	case !inDoubt:
		d.Offer(fixes[0])
	case word.Start > span.Start: // the value of an "input" is a text
		slices.Reverse(fixes)
		fallthrough
	default:
		d.OfferEither(fixes...)
	}
}

// readFor returns the read that suits a variable, given the one that its statement asks for. It is EOF if there is
// no telling.
func (p *parser) readFor(t token.Token, asked token.Kind) token.Kind {
	isText, isNumber := p.isUsed(t, asText), p.isUsed(t, asNumber)
	switch {
	case p.declaredTexts[p.lex.Words[t.Word].Key] || isText && !isNumber:
		return token.ReadString
	case asked == token.EOF && isNumber && !isText:
		return token.Read
	}
	return asked
}

// severalItems recognizes a comma in a read or a write whose items no reader could make out.
func (p *parser) severalItems() *diag.Diagnostic {
	if p.tok.Kind != token.Comma || p.brackets.opener == 0 {
		return nil
	}
	word := p.lex.Tokens[p.brackets.opener-1]
	if !writes(word.Kind) && !reads(word.Kind) {
		return nil
	}
	if p.peek(1).Kind == token.RParen {
		return p.extra()
	}
	return diag.OneArgument.At(p.tok.Span(), p.spellLike(word.Span(), word.Kind))
}

// readAsValue recognizes "n := leer() + 1".
func (p *parser) readAsValue() *diag.Diagnostic {
	afterAssign := p.index > 1 && p.lex.Tokens[p.index-1].Kind == token.Assign
	if !reads(p.tok.Kind) || p.tok.Has(token.StartsLine) || !afterAssign {
		return nil
	}
	return diag.ReadAsValue.At(p.tok.Span(), p.shown(p.tok.Span()), p.shown(p.lex.Tokens[p.index-2].Span()))
}

// readGotoXY deals with Pascal's "gotoxy(x, y)", which takes the column first.
func (p *parser) readGotoXY() bool {
	if !p.ahead(0, "gotoxy", token.LParen) || p.dialect.Spell(token.Place) == "" {
		return false
	}
	args := p.valuesFrom(2)
	if len(args) != 2 || p.peek(args[1].to).Kind != token.RParen {
		return false
	}
	word := p.tok.Span()
	keyword, sure := p.spellLike(word, token.Place), !p.hasEffect(stretch{2, args[1].to})
	right := callOf(keyword, p.textOf(args[1])+", "+p.textOf(args[0]))
	d := diag.RowFirst.At(word, p.shown(word), keyword)
	p.slip(d)
	p.passOver(args[1].to + 1)
	if span, whole := p.endRewritten(); whole {
		d.Offer(p.rewrite(span, right).SafeIf(sure))
	}
	return true
}
