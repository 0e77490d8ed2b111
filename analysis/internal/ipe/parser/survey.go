package parser

import (
	"sort"
	"strconv"

	"example.com/ipe/analysis/internal/ipe/lexer"
	"example.com/ipe/internal/token"
)

// A survey is what the whole text shows of its names, at a glance and before any grammar. Habits go by it to tell
// between readings. It has tokens of its own, which no habit has mended.
type survey struct {
	tokens      []token.Token
	words       []lexer.Word
	text        string
	uses        map[string]use        // by folded word
	subprograms map[string]token.Kind // by name: Procedure if it surely is one, or else Function
	setsRef     bool                  // a statement gives a value to a variable named "ref"

	// Few habits need these, which are filled in on demand. All are by folded word.
	nearSubprogram map[string]bool
	mentioned      map[string][]int
	followers      map[string]map[string]int
}

// A use is a set of things that a text does with a name.
type use uint8

const (
	isGivenValue use = 1 << iota
	asNumber
	asText
	asLogical
)

// survey returns the survey of the text, which is made when a habit first needs it.
func (p *parser) survey() *survey {
	if p.surveyed != nil {
		return p.surveyed
	}
	tokens, words := p.lex.Whole()
	s := &survey{
		tokens: tokens, words: words, text: p.file.Text,
		uses: make(map[string]use, len(words)), subprograms: map[string]token.Kind{},
		nearSubprogram: map[string]bool{}, followers: map[string]map[string]int{},
	}
	uses := make([]use, len(s.words))
	inHeader := false // between the brackets of a subprogram's header
	var reading use   // what the statement does with its names, if it is a read
	for i, t := range s.tokens {
		if t.Kind == token.Semicolon || t.Has(token.StartsLine) {
			reading = 0
		}
		if t.Kind == token.RParen || t.Has(token.StartsLine) && s.at(i-1).Kind != token.Comma {
			inHeader = false
		}
		if t.Word == 0 {
			continue
		}
		here := reading | s.useAt(i)
		uses[t.Word] |= here
		s.setsRef = s.setsRef || here&isGivenValue != 0 && !inHeader && s.words[t.Word].Soft == token.Ref
		if t.Kind == token.ReadString {
			reading = isGivenValue | asText
		} else if s.readsAt(i) {
			reading = isGivenValue
		}
		if inHeader && s.isParameter(i) {
			uses[t.Word] |= isGivenValue
		}
		inHeader = p.noteDefinition(s, i) && p.dialect.Plus || inHeader
	}
	for word, u := range uses {
		if u != 0 {
			s.uses[s.words[word].Key] |= u
		}
	}
	p.surveyed = s
	return s
}

// isParameter reports whether the word at an index, between the brackets of a header, is the name of a parameter.
func (s *survey) isParameter(i int) bool {
	endsParameter := s.at(i+1).Word == 0 || s.key(i+1) == "por" || s.key(i+1) == "como"
	isLateRef := s.words[s.at(i).Word].Soft == token.Ref && s.at(i-1).Kind == token.Name && s.key(i-1) != s.key(i)
	return endsParameter && !isLateRef && s.at(i+1).Kind != token.LParen && s.at(i-1).Kind != token.Colon
}

// mentions returns the indexes of the tokens of a folded word.
func (s *survey) mentions(key string) []int {
	if s.mentioned != nil {
		return s.mentioned[key]
	}
	counts, byWord := make([]int, len(s.words)), make([][]int, len(s.words))
	for _, t := range s.tokens {
		counts[t.Word]++
	}
	room := make([]int, len(s.tokens)-counts[0])
	for word := 1; word < len(byWord); word++ {
		byWord[word], room = room[:0:counts[word]], room[counts[word]:]
	}
	for i, t := range s.tokens {
		if t.Word != 0 {
			byWord[t.Word] = append(byWord[t.Word], i)
		}
	}
	s.mentioned = make(map[string][]int, len(s.words))
	spellings := map[string]bool{} // the words that have several
	for word, list := range byWord {
		key := s.words[word].Key
		if earlier := s.mentioned[key]; earlier != nil {
			list, spellings[key] = append(earlier, list...), true
		}
		s.mentioned[key] = list
	}
	for key := range spellings {
		sort.Ints(s.mentioned[key])
	}
	return s.mentioned[key]
}

// pairs returns how often a folded word stands right before another, or before a number.
func (s *survey) pairs(first, second string) int {
	if s.followers[first] == nil {
		counts := map[string]int{}
		for _, i := range s.mentions(first) {
			t, key := s.at(i+1), s.key(i+1)
			if t.Kind == token.Number {
				key = s.text[t.Start:t.End]
			}
			if key != "" && !t.Has(token.StartsLine) {
				counts[key]++
			}
		}
		s.followers[first] = counts
	}
	return s.followers[first][second]
}

// at returns the token at an index, or EOF beyond either end.
func (s *survey) at(i int) token.Token {
	if i < 0 || i >= len(s.tokens) {
		return s.tokens[len(s.tokens)-1]
	}
	return s.tokens[i]
}

func (s *survey) key(i int) string { return s.words[s.at(i).Word].Key }

// indexAt returns the index of the first token from an offset on.
func (s *survey) indexAt(offset int) int {
	return sort.Search(len(s.tokens), func(i int) bool { return int(s.tokens[i].Start) >= offset })
}

// mentionsFrom returns the indexes of a word's tokens from an offset on.
func (s *survey) mentionsFrom(key string, offset int) []int {
	all := s.mentions(key)
	return all[sort.SearchInts(all, s.indexAt(offset)):]
}

func (s *survey) readsAt(i int) bool { return reads(s.at(i).Kind) || foreignReaders[s.key(i)] }

// assignsAt reports whether the name at an index is the target of an assignment, in any spelling.
func (s *survey) assignsAt(i int) bool {
	before, next := s.at(i-1).Kind, s.at(i+1).Kind
	if next.IsAssignment() || before == token.For {
		return true
	}
	arrow := next == token.Less && s.at(i+2).Kind == token.Minus
	if next != token.Equal && next != token.Comma && !arrow {
		return false
	}
	switch before {
	case token.Semicolon, token.Then, token.Else, token.Do, token.Colon, token.LBrace:
		return true
	}
	return s.at(i).Has(token.StartsLine) || isType(s.key(i-1))
}

// useAt judges the name at an index by its neighbours.
func (s *survey) useAt(i int) use {
	switch given := s.at(i + 2).Kind; {
	case !s.assignsAt(i):
	case given == token.True || given == token.False:
		return isGivenValue | asLogical
	default:
		return isGivenValue
	}
	return operandUse(s.at(i-1).Kind, s.at(i-2).Kind) | operandUse(s.at(i+1).Kind, s.at(i+2).Kind)
}

var literalUses = [token.Count]use{token.String: asText, token.Number: asNumber}

// operandUse says what an operator and its other operand show of a value.
func operandUse(op, other token.Kind) use {
	switch op {
	case token.Concat:
		return asText
	case token.Equal, token.NotEqual:
		return literalUses[other]
	case token.Plus, token.Less, token.LessEqual, token.Greater, token.GreaterEqual:
		if other != token.String {
			return asNumber
		}
	case token.Minus, token.Star, token.Slash, token.Div, token.Mod, token.Power, token.Inc, token.Dec,
		token.From, token.To, token.Until:
		return asNumber
	}
	return 0
}

// isUsed reports whether the text does something with the name that a token is.
func (p *parser) isUsed(t token.Token, u use) bool {
	return t.Word != 0 && p.survey().uses[p.lex.Words[t.Word].Key]&u != 0
}

// hasValue reports whether a token is a constant, or a variable that the text sets somewhere.
func (p *parser) hasValue(t token.Token) bool {
	word := p.lex.Words[t.Word]
	_, isConstant := p.dialect.Constant(word.Key)
	return t.Kind == token.Name && (isConstant || word.Assigned || p.isUsed(t, isGivenValue))
}

// startsNumber reports whether the token n places ahead plainly starts an operand of arithmetic.
func (p *parser) startsNumber(n int) bool {
	t := p.peek(n)
	if t.Kind != token.Name {
		return t.Kind == token.Number || t.Kind == token.LParen
	}
	isCall := p.peek(n+1).Kind == token.LParen && p.isFunction(p.key(n))
	return isCall || p.hasValue(t) && !p.isUsed(t, asText)
}

// unusedName returns the first of some names that the text does not have, with a number after it if need be.
func (p *parser) unusedName(names ...string) string {
	isFree := func(name string) bool {
		_, isKeyword := p.dialect.Lookup(name)
		_, isConstant := p.dialect.Constant(name)
		return !isKeyword && !isConstant && len(p.survey().mentions(name)) == 0 && !p.coined[name]
	}
	for _, name := range names {
		if isFree(name) {
			p.coined[name] = true
			return name
		}
	}
	for {
		p.lastCoined++
		if name := names[0] + strconv.Itoa(p.lastCoined+1); isFree(name) {
			return name
		}
	}
}

// startsStatement reports whether the token at an index seems to be the first of a statement.
func (s *survey) startsStatement(i int) bool {
	return s.at(i).Has(token.StartsLine) || s.at(i-1).Kind == token.Semicolon
}
