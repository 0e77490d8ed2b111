package lexer

import (
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/token"
)

// This file weighs a text as it is read. BenchmarkDense, in bench, holds the figures against the densest texts.

// What things weigh besides their tokens.
const (
	wordWeight     = 450 // each different one, which may be a variable
	constantWeight = 130 // a literal that is long enough to differ from all the others
	commentWeight  = 60
	faultWeight    = 400
)

// shortLiteral is the length up to which there are few different literals.
const shortLiteral = 4

// weights has, for each kind of token, the most that it adds to the tree, the checks and the code.
var weights = func() (table [token.Count]lang.Weight) {
	for k := range token.Count {
		switch {
		case k.IsCloser():
			table[k] = 20
		case k.IsAssignment():
			table[k] = 140
		case k.IsComparison():
			table[k] = 450
		default:
			table[k] = 260
		}
	}
	for weight, kinds := range map[lang.Weight][]token.Kind{
		20:  {token.RParen, token.RBracket, token.RBrace, token.Then, token.From, token.To},
		34:  {token.Semicolon},
		45:  {token.Number},
		60:  {token.Name, token.String},
		130: {token.LParen, token.LBrace, token.If},
		170: {token.Plus, token.Minus, token.Comma},
		450: {token.Not, token.Question, token.LBracket, token.For},
	} {
		for _, k := range kinds {
			table[k] = weight
		}
	}
	return table
}()

// What some tokens weigh in their place.
const (
	callWeight   = 400 // the bracket after a name
	testWeight   = 200 // a comparison that is only a jump, and gives no value
	brokenWeight = 130 // any token of a text that is never compiled, at most
)

func (l *Lexer) weigh(tokens []token.Token) {
	for _, t := range tokens {
		k, weight := t.Kind, weights[t.Kind]
		switch {
		case l.repair:
			weight = min(weight, brokenWeight)
		case k == token.Number || k == token.String:
			if t.End-t.Start > shortLiteral {
				weight += constantWeight
			}
		case k == token.LParen && l.lastKind == token.Name:
			weight = callWeight
		case k.IsComparison() && l.inTest:
			weight, l.inTest = testWeight, false
		case k.IsWord():
			l.inTest = k == token.If || k == token.While || k == token.Until || k == token.And || k == token.Or
		}
		l.weight, l.lastKind = l.weight+weight, k
	}
}

// Charge adds the weight of something that was made of the tokens.
func (l *Lexer) Charge(w lang.Weight) { l.weight, l.charged = l.weight+w, l.charged+w }

// Weight returns that of the text so far.
func (l *Lexer) Weight() lang.Weight {
	faults := len(l.Flaws) + len(l.Diagnostics)
	return l.weight + lang.Weight(wordWeight*len(l.Words)+commentWeight*len(l.Comments)+faultWeight*faults)
}

// IsFull reports whether the text is too heavy. The rest of it is then taken for its end.
func (l *Lexer) IsFull() bool { return !l.Weight().Fits(1) }

// progress returns about how much has been read of all that will be, from 0 to 1.
func (l *Lexer) progress() float64 {
	var ahead lang.Weight // what no longer grows, since Whole has read all the tokens
	if len(l.waiting) > 0 {
		ahead = l.Weight() - l.charged
	}
	ofText := float64(l.handedOver()) / float64(len(l.text))
	return max(ofText, float64(l.Weight()-ahead)/float64(max(1, lang.MaxWeight-ahead)))
}

// Remains returns a lexer with only what ReadsAlike needs.
func (l *Lexer) Remains() *Lexer {
	return &Lexer{
		Words: l.Words, text: l.text, dialect: l.dialect, pos: l.pos, signs: l.signs, usedSigns: l.usedSigns,
		strange: l.strange, multiline: l.multiline,
	}
}
