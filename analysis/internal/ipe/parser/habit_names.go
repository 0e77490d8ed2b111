package parser

import (
	"cmp"
	"strings"

	"example.com/ipe/analysis/internal/ipe/lexer"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file deals with a name that has spaces, as in "nota media := 5". It is one error, where it is first set,
// with one fix for all its mentions.

// mostWords is how many words such a name may have.
const mostWords = 4

// A spacedName is one that has been reported.
type spacedName struct {
	word  int32 // stands for it in the lexer's table
	fault *diag.Diagnostic
}

// wordsAhead returns the next name and the names and whole numbers that follow it on its line.
func (p *parser) wordsAhead() []string {
	if p.tok.Kind != token.Name {
		return nil
	}
	words := []string{p.text(p.tok)}
	for n := 1; n < mostWords; n++ {
		t := p.peek(n)
		isWhole := t.Kind == token.Number && strings.Trim(p.text(t), "0123456789") == ""
		if t.Kind != token.Name && !isWhole || !p.joinable(n) {
			break
		}
		words = append(words, p.text(t))
	}
	return words
}

// timesPaired counts how often the token n places ahead comes after the same word in the text.
func (p *parser) timesPaired(n int) int {
	return p.survey().pairs(p.key(n-1), dialect.Fold(p.text(p.peek(n))))
}

func (p *parser) comesAgain(n int) bool { return p.timesPaired(n) > 1 }

// isAlwaysPaired reports whether the word n places ahead comes again after the same word, and in no other way.
func (p *parser) isAlwaysPaired(n int) bool {
	return p.comesAgain(n) && p.timesPaired(n) == len(p.survey().mentions(p.key(n)))
}

// mendSpacedMention joins the words ahead if they are a name that has been reported.
func (p *parser) mendSpacedMention() {
	if len(p.spacedNames) == 0 {
		return
	}
	words := p.wordsAhead()
	for n := len(words); n > 1; n-- {
		if name, found := p.spacedNames[dialect.Fold(strings.Join(words[:n], "_"))]; found {
			name.fault.Fixes[0].Safe = true
			p.joinName(name, words[:n])
			return
		}
	}
}

// mendSpacedLeader deals with such a name at the start of an assignment.
func (p *parser) mendSpacedLeader() {
	p.mendSpacedMention()
	if !p.ahead(0, token.Name, token.Name) && !p.ahead(0, token.Name, token.Number) {
		return
	}
	words := p.wordsAhead()
	isAssigned := p.peek(len(words)).Kind.IsAssignment() || p.assignSign(len(words)) > 0
	if len(words) < 2 || !isAssigned || p.headerAhead() != token.EOF || p.absentFeature() != nil {
		return
	}
	keyword := cmp.Or(p.lex.Words[p.tok.Word].Soft, p.guessLeader().kind)
	if keyword == token.EOF || owners[keyword] == token.Switch && p.open[token.Switch] == 0 {
		p.reportSpacedName(words)
	}
}

// mendSpacedTarget deals with such a name in a read, a constant or a FOR.
func (p *parser) mendSpacedTarget() {
	p.mendSpacedMention()
	words := p.wordsAhead()
	switch p.peek(len(words)).Kind {
	case token.RParen, token.Semicolon, token.From, token.Assign:
		// In "para i luego desde", the first word is a variable by itself.
		standsAlone := len(words) > 1 && len(p.survey().mentions(p.key(0))) > 1 && !p.comesAgain(len(words)-1)
		if len(words) > 1 && !standsAlone {
			p.reportSpacedName(words)
		}
	}
}

// reportSpacedName takes some words for one name, unless they never come together again and the last stands alone.
func (p *parser) reportSpacedName(words []string) {
	last := len(words) - 1
	if !p.comesAgain(last) && len(p.survey().mentions(p.key(last))) > 1 || p.skipping() {
		return
	}
	right := strings.Join(words, "_")
	if _, isKeyword := p.dialect.Lookup(dialect.Fold(right)); isKeyword {
		return
	}
	span := p.spanOf(stretch{0, len(words)})
	name := spacedName{word: int32(len(p.lex.Words)), fault: diag.NameWithSpace.At(span, diag.Excerpt(right))}
	p.lex.Words = append(p.lex.Words, lexer.Word{Text: right, Key: dialect.Fold(right), Kind: token.Name, Joined: true})
	p.spacedNames[dialect.Fold(right)] = name
	p.slip(name.fault.Offer(diag.Fix{Title: diag.FixRename.With(diag.Excerpt(right))}))
	p.joinName(name, words)
}

func (p *parser) joinName(name spacedName, words []string) {
	fix := &name.fault.Fixes[0]
	fix.Edits = append(fix.Edits, source.Edit{Span: p.spanOf(stretch{0, len(words)}), Text: strings.Join(words, "_")})
	p.lex.Tokens[p.index].Word = name.word
	p.fuseAhead(0, len(words), token.Name)
	p.worsen(mended)
}

// wordBeforeTarget recognizes "numero a := 5", where "a" is a variable by itself.
func (p *parser) wordBeforeTarget() *diag.Diagnostic {
	if !p.ahead(0, token.Name, token.Name) || p.assignSign(2) == 0 {
		return nil
	}
	span, joined := p.tok.Span(), p.text(p.tok)+"_"+p.text(p.peek(1))
	return diag.WordBeforeTarget.At(span, p.shown(span), diag.Excerpt(joined)).
		OfferEither(diag.Remove(p.withItsRoom(span), p.shown(span)), diag.Replace(p.spanOf(stretch{0, 2}), joined))
}

// nameWithHyphen recognizes "nota-media := 5".
func (p *parser) nameWithHyphen() *diag.Diagnostic {
	if !p.ahead(0, token.Name, token.Minus, token.Name) || p.assignSign(3) == 0 || p.tok.End+1 != p.peek(2).Start {
		return nil
	}
	return diag.NameWithHyphen.At(p.spanOf(stretch{0, 3}), diag.Excerpt(p.text(p.tok)+"_"+p.text(p.peek(2))))
}
