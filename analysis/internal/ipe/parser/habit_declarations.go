package parser

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// This file deals with declarations: "Definir a, b Como Entero", "int a = 5, b", "var a : real".

var declarers = []string{"definir", "declarar", "var", "variable", "variables", "let", "dim"}

// types gives, for each name of a type, the kind of its literals.
var types = map[string]token.Kind{
	"entero": token.Number, "enteros": token.Number, "entera": token.Number, "real": token.Number,
	"reales": token.Number, "numerico": token.Number, "int": token.Number, "integer": token.Number,
	"long": token.Number, "float": token.Number, "double": token.Number,
	"cadena": token.String, "caracter": token.String, "texto": token.String, "string": token.String,
	"char": token.String, "logico": token.False, "booleano": token.False, "bool": token.False, "boolean": token.False,
}

func typeOf(key string) token.Kind {
	if k, found := types[key]; found || len(key) == utf8.RuneCountInString(key) {
		return k
	}
	return types[spell.Unaccent(key)]
}

func isType(key string) bool { return typeOf(key) != token.EOF }

// A declared is one variable of a declaration.
type declared struct {
	name  token.Token
	value string // "" if it is given none
}

// declarationStart returns how many tokens come before the first name, if a declaration starts here.
func (p *parser) declarationStart() (n int, ok bool) {
	if p.tok.Kind != token.Name || p.isSet() || p.misassigns() > 0 {
		return 0, false
	}
	isDeclarer := slices.Contains(declarers, p.key(0))
	if isDeclarer || isType(p.key(0)) {
		n = 1 + btoi(isDeclarer && isType(p.key(1)) && p.ahead(1, token.Name, token.Name) && p.key(2) != "como")
		n += btoi(p.peek(n).Kind == token.Colon)
		hasName := p.peek(n).Kind == token.Name && !p.peek(n).Has(token.StartsLine)
		isHeading := isDeclarer && p.peek(n).Has(token.StartsLine)
		// "texto final := 1" sets a name with a space, if that name comes again.
		isSpacedName := hasName && p.assignSign(2) > 0 && p.isAlwaysPaired(1)
		return n, hasName && !isSpacedName || isHeading
	}
	for n < lookahead && p.ahead(n, token.Name, token.Comma) {
		n += 2
	}
	return 0, p.peek(n).Kind == token.Name && p.atTypeAfter(n+1)
}

// atTypeAfter reports whether the ": entero" or "como entero" after a name is n places ahead.
func (p *parser) atTypeAfter(n int) bool {
	isMark := p.peek(n).Kind == token.Colon || slices.Contains([]string{"como", "as", "es"}, p.key(n))
	isKnown := isType(p.key(n+1)) || p.key(n+1) == "numero" || p.key(n+1) == "número"
	return isMark && isKnown && p.peek(n+2).Kind != token.LParen && !p.peek(n).Has(token.StartsLine)
}

func (p *parser) readDeclaration() bool {
	n, ok := p.declarationStart()
	if !ok {
		return false
	}
	word, kind := p.tok.Span(), token.EOF
	for i := range n {
		kind = cmp.Or(typeOf(p.key(i)), kind)
	}
	isWhole := slices.Contains(wholeTypes, p.key(0))
	p.passOver(n)
	var list []declared
	for more := !p.tok.Has(token.StartsLine) || n == 0; more && p.tok.Kind == token.Name; more = p.got(token.Comma) {
		v := declared{name: p.tok}
		p.passOver(1)
		if p.atTypeAfter(0) {
			kind = cmp.Or(typeOf(p.key(1)), token.Number)
			p.passOver(2)
		}
		if sign := p.assignSign(0); sign > 0 {
			p.passOver(sign)
			v.value = p.file.Slice(p.valueAside().Range())
		}
		list = append(list, v)
	}
	if !p.endsStatementAt(0) && !p.derailed() {
		p.slip(diag.NoDeclarations.At(word))
		p.abandon()
		return true
	}
	span, whole := p.endRewritten()
	d, fix := p.undeclare(word, span, list, kind)
	if isWhole && slices.ContainsFunc(list, func(v declared) bool { return strings.Contains(v.value, "/") }) {
		d = diag.DeclarationOfWhole.At(word, p.shown(word), p.dialect.Spell(token.Div))
	} else if whole {
		d.Offer(fix)
	}
	p.slip(d)
	return true
}

// undeclare returns the error of a declaration, and the fix that leaves only the values that it gives. A variable
// that would then be used with no value gets one.
func (p *parser) undeclare(word, span source.Span, list []declared, kind token.Kind) (*diag.Diagnostic, diag.Fix) {
	var statements []string
	var reads []source.Edit
	sure := true
	for _, v := range list {
		key := p.lex.Words[v.name.Word].Key
		if v.value == "" {
			v.value = p.neededValue(key, span.End, kind)
			sure = sure && v.value == ""
		}
		if v.value != "" {
			statements = append(statements, p.text(v.name)+" := "+v.value)
		}
		if kind == token.String && !p.declaredTexts[key] {
			p.declaredTexts[key] = true
			reads = append(reads, p.readsAsText(key, span.End)...)
		}
	}
	fix := p.rewrite(span, statements...).SafeIf(sure)
	fix.Edits = append(fix.Edits, reads...)
	switch {
	case len(statements) > 0:
		return diag.DeclarationWithValue.At(word, diag.Excerpt(fix.Edits[0].Text)), fix
	case len(reads) > 0:
		return diag.DeclarationOfText.At(word, p.dialect.Spell(token.ReadString)), fix
	}
	return diag.NoDeclarations.At(word), fix
}

// neededValue returns a first value for a variable, or "" if its first mention from an offset on gives it one.
func (p *parser) neededValue(key string, offset int, kind token.Kind) string {
	s := p.survey()
	mentions := s.mentionsFrom(key, offset)
	if len(mentions) == 0 {
		return ""
	}
	first, multiplies := mentions[0], false
	isSet := s.assignsAt(first) && s.at(first+1).Kind.Applies() == token.EOF
	for i := first; i > first-lookahead && !isSet && !s.startsStatement(i); i-- {
		isSet = s.readsAt(i-1) || s.at(i-1).Kind == token.For
	}
	for i := first + 1; i < first+lookahead && !s.startsStatement(i); i++ {
		isSet = isSet && (s.key(i) != key || s.at(first-1).Kind == token.For || s.at(first-2).Kind == token.For)
		multiplies = multiplies || s.at(i).Kind == token.StarAssign ||
			s.at(i).Kind == token.Star && (s.key(i-1) == key || s.key(i+1) == key)
	}
	switch {
	case isSet:
		return ""
	case kind == token.String:
		return "''"
	case kind == token.False:
		return p.dialect.Spell(token.False)
	case multiplies:
		return "1"
	}
	return "0"
}

// readsAsText returns the edits that make a READ_STRING of each READ of only one variable, from an offset on.
func (p *parser) readsAsText(key string, offset int) []source.Edit {
	var edits []source.Edit
	s := p.survey()
	for _, i := range s.mentionsFrom(key, offset) {
		word := s.at(i - 1 - btoi(s.at(i-1).Kind == token.LParen))
		if word.Kind == token.Read && s.at(i+1).Kind != token.Comma {
			edits = append(edits, source.Edit{Span: word.Span(), Text: p.spellLike(word.Span(), token.ReadString)})
		}
	}
	return edits
}

// dropTypeOfConstant reports and takes the type in "constante entero n := 5".
func (p *parser) dropTypeOfConstant() {
	if !isType(p.key(0)) || !p.ahead(0, token.Name, token.Name) || p.assignSign(2) == 0 {
		return
	}
	p.slip(p.extra())
	p.take()
}

// wholeTypes are those that drop the decimals of a division.
var wholeTypes = []string{"int", "long", "short", "integer", "entero"}
