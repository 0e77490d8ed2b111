package parser

import (
	"cmp"
	"strings"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/token"
)

// This file guesses which keyword a word that fits nowhere was meant to be.

// foreignWords are words from PSeInt, from textbooks and from other languages, without their underscores.
var foreignWords = map[string]token.Kind{
	"imprimir": token.Write, "mostrar": token.Write, "escribe": token.Write, "imprime": token.Write,
	"printf": token.Write, "println": token.Write, "writeln": token.Write, "puts": token.Write, "echo": token.Write,
	"input": token.Read, "scanf": token.Read, "readln": token.Read, "ingresar": token.Read,
	"hastaque": token.Until, "mientrasque": token.While, "conpaso": token.Step, "a": token.To,
	"deotromodo": token.Default, "otro": token.Default, "otherwise": token.Default,
	"limpiar": token.Clear, "limpiarpantalla": token.Clear, "borrarpantalla": token.Clear, "cls": token.Clear,
	"gotoxy": token.Place, "fi": token.EndIf, "wend": token.EndWhile, "next": token.EndFor, "div": token.Div,
	"regresar": token.Return, "regresa": token.Return, "devuelve": token.Return, "retorna": token.Return,
	"finsubproceso": token.EndProcedure, "finsubalgoritmo": token.EndProcedure, "endsub": token.EndProcedure,
	// These close whichever block is open.
	"fin": token.EndIf, "end": token.EndIf, "done": token.EndWhile,
}

// differs has the foreign words that do not quite do what the keyword does. Habits rewrite their usual statements.
var differs = map[string]bool{
	"printf": true, "println": true, "writeln": true, "puts": true, "input": true, "scanf": true, "readln": true,
	"gotoxy": true,
}

// A guess is a keyword that some words may stand for.
type guess struct {
	kind  token.Kind // EOF if there is none
	words int
	from  *dialect.Dialect // the dialect that spells it so, if any does
	near  bool             // it is some slips away, rather than a known way to write it
	sure  bool
}

// kinds is a set of keywords.
type kinds uint64

func (s kinds) has(k token.Kind) bool { return k.IsWord() && s&(1<<(k-token.FirstWord)) != 0 }

func setOf(list ...token.Kind) (s kinds) {
	for _, k := range list {
		s |= 1 << (k - token.FirstWord)
	}
	return s
}

type guessKey struct {
	key    string
	wanted kinds
	exact  bool
}

// resemble finds the wanted keyword that a folded word stands for. Unless exact is set, that may be one a
// few slips away.
func (p *parser) resemble(key string, wanted kinds, exact bool) guess {
	memo := guessKey{key, wanted, exact}
	g, done := p.guesses[memo]
	if !done {
		g = p.search(key, wanted, exact)
		p.guesses[memo] = g
	}
	return g
}

func (p *parser) search(key string, wanted kinds, exact bool) guess {
	bare, nearest := spell.Bare(key), spell.For(key)
	var found, near guess
	begun := token.EOF // a keyword that the word may be the start of
	for k := token.FirstWord; k < token.Count; k++ {
		if !wanted.has(k) || p.dialect.Spell(k) == "" {
			continue
		}
		for _, other := range p.others.All {
			other = other.Like(p.dialect)
			if other != p.dialect && other.Spells(k, key) && !p.dialect.Spells(k, key) {
				return guess{kind: k, words: 1, from: other, sure: true}
			}
		}
		for _, s := range p.dialect.Spellings(k) {
			letters := strings.Map(dropMarks, s)
			if letters == bare && bare != "" {
				found = guess{kind: k, words: 1, sure: true}
			} else if !exact && nearest.Try(s) {
				near = guess{kind: k, words: 1, near: true, sure: nearest.Close() && len(key) > 3}
			} else if strings.HasPrefix(letters, bare) {
				begun = k
			}
		}
	}
	// "leerc" is one slip from "leer", but may be short for "leer_cadena".
	if begun != token.EOF && len(key) > len(nearest.Best) {
		near.sure = false
		if near.kind != token.EOF {
			near.kind = begun
		}
	}
	if habit := foreignWords[bare]; found.kind == token.EOF && wanted.has(habit) && p.dialect.Spell(habit) != "" {
		return guess{kind: habit, words: 1, sure: len(bare) > 3}
	}
	// "fin_while" and "end_si" close whichever block is open.
	likeCloser := strings.HasPrefix(key, "fin_") || strings.HasPrefix(key, "end_")
	mayGuess := !exact && near.kind == token.EOF
	if likeCloser && mayGuess && wanted.has(token.EndIf) {
		near = guess{kind: token.EndIf, words: 1, near: true}
	}
	return cmp.Or(found, near)
}

func dropMarks(r rune) rune {
	if r == '_' || !dialect.IsNameRune(r) {
		return -1
	}
	return r
}

// guessWords finds the wanted keyword that the next name stands for, alone or with the words after it, as in "fin si".
func (p *parser) guessWords(wanted kinds) guess {
	if p.tok.Kind != token.Name {
		return guess{}
	}
	first := p.lex.Words[p.tok.Word].Key
	key := first
	for n := 1; n < 3; n++ {
		next := p.peek(n)
		if next.Word == 0 || !p.joinable(n) || p.assignmentAt(n) {
			break
		}
		key += " " + p.lex.Words[next.Word].Key
		if g := p.resemble(key, wanted, true); g.kind != token.EOF {
			g.words = n + 1
			return g
		}
	}
	return p.resemble(first, wanted, false)
}

var (
	loneLeaders = setOf(token.Else, token.EndIf, token.EndWhile, token.EndFor, token.EndSwitch,
		token.Repeat, token.Do, token.Default, token.Clear, token.EndFunction, token.EndProcedure)
	valueLeaders = setOf(token.Read, token.ReadString, token.Write, token.WriteString, token.If, token.While,
		token.Until, token.For, token.Switch, token.Label, token.Const, token.Style, token.Place, token.Return)
	operators = setOf(token.And, token.Or, token.Mod, token.Div)
)

// guessLeader finds the keyword that the next name stands for at the start of a clause.
func (p *parser) guessLeader() guess {
	// "case" opens the block in some dialects, and starts each of its cases in others.
	if p.open[token.Switch] > 0 && p.key(0) == "case" && !p.peek(p.valueFrom(1).to).Has(token.StartsLine) {
		if g := p.guessWords(setOf(token.Label)); g.kind != token.EOF {
			return g
		}
	}
	if g := p.guessWords(loneLeaders | valueLeaders); !g.near {
		return g
	}
	// A mere likeness counts only if what follows suits the keyword too.
	next, wanted := p.peek(1), kinds(0)
	if startsExpr(next.Kind) && !next.Has(token.StartsLine) {
		wanted = valueLeaders &^ setOf(token.Const)
		if next.Kind == token.Name && p.peek(2).Kind.IsAssignment() {
			wanted = loneLeaders | setOf(token.Const, token.For)
		} else if (len(p.lex.Words[p.tok.Word].Key) < 3 || p.atProse()) && p.headerAhead() == token.EOF {
			wanted = 0
		}
	} else if followsLoneWord(next) {
		wanted = loneLeaders
	}
	if len(p.lex.Words[p.tok.Word].Key) < 3 {
		wanted &^= loneLeaders // so short a word is near too many; the nesting will show whether one is missing
	}
	if g := p.guessWords(wanted); g.kind != token.EOF || !next.Has(token.StartsLine) {
		return g
	}
	if g := p.guessWords(valueLeaders); g.sure {
		return g // the rest is on the next line, or not typed yet
	}
	return guess{}
}

// followsLoneWord reports whether a token shows that the word before it takes no value.
func followsLoneWord(t token.Token) bool {
	startsAnother := t.Has(token.StartsLine) || t.Kind.StartsClause()
	return startsAnother || t.Kind == token.Semicolon || t.Kind == token.Colon
}

// atProse reports whether the next four tokens are names on one line, as in a sentence that lacks its comment mark.
func (p *parser) atProse() bool {
	for n := 1; n < 4; n++ {
		if t := p.peek(n); t.Kind != token.Name || t.Has(token.StartsLine) {
			return false
		}
	}
	return true
}

// accept takes the guess as right and reports the slip.
func (p *parser) accept(g guess) *diag.Diagnostic {
	span := p.tok.Span().Through(p.peek(g.words - 1).Span())
	written := p.shown(span)
	right := spell.Like(written, p.dialect.Spell(g.kind))
	d := diag.MisspeltKeyword.At(span, written, right)
	if g.from != nil {
		d = diag.OtherDialectWord.At(span, written, g.from.Name, p.dialect.Name, right)
	}
	sure := g.sure && !differs[spell.Bare(p.key(0))]
	p.mend(g.words, g.kind, d.Offer(p.replaceWord(span, g.kind, right).SafeIf(sure)))
	if g.near || !g.sure {
		p.worsen(derailed)
	}
	return d
}
