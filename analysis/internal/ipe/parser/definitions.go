package parser

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/ipe/lexer"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
)

// This file finds which subprograms a text defines before it is parsed, since a call may come first.

// definers are the folded words that can open or close a definition, without their marks.
type definers struct {
	words    map[string]bool
	shortest int
}

func definersOf(dialects *dialect.Set) definers {
	words := map[string]bool{}
	for _, word := range subprogramWords {
		words[word] = true
	}
	for _, d := range dialects.All {
		for k := token.Function; k <= token.EndProcedure; k++ {
			for _, word := range d.Twin().Spellings(k) {
				words[strings.TrimLeftFunc(word, isMark)] = true
			}
		}
	}
	shortest := len(slices.MinFunc(slices.Collect(maps.Keys(words)), func(a, b string) int { return len(a) - len(b) }))
	return definers{words, shortest}
}

var endsLineOrStatement = [256]bool{'\n': true, '\r': true, ';': true}

func mayDefineSubprogram(text string, dialects *dialect.Set) bool {
	type key struct{}
	known := dialect.Derived(dialects, key{}, func() definers { return definersOf(dialects) })
	for start, end := 0, 0; start < len(text); start = end + 1 {
		for end = start; end < len(text) && !endsLineOrStatement[text[end]]; {
			end++
		}
		line := strings.TrimLeftFunc(strings.TrimLeft(text[start:end], " "), isMark)
		word := line[:lexer.NameLength(line)]
		rest := line[len(word):]
		after, _ := utf8.DecodeRuneInString(rest)
		mayBeTyped := source.IsSpace(after) && strings.Contains(rest, "(")
		if len(word) >= known.shortest && known.words[dialect.Fold(word)] || mayBeTyped && isType(dialect.Fold(word)) {
			return true
		}
	}
	return false
}

func isMark(r rune) bool { return !dialect.IsNameRune(r) }

func opensSubprogram(k token.Kind) bool { return k == token.Function || k == token.Procedure }

// defines reports whether a folded name is that of a subprogram of the text, or of the program around a fragment.
func (p *parser) defines(key string) bool {
	if !p.dialect.Plus {
		return false
	}
	hasName := func(s *tree.Subprogram) bool { return s.Key == key }
	if p.around != nil && slices.ContainsFunc(p.around.Subprograms, hasName) {
		return true
	}
	if p.guessing {
		return p.survey().subprograms[key] != token.EOF
	}
	if p.defined == nil {
		p.defined = definedNames(lexer.New(p.file.Text, p.dialect, p.others, false))
	}
	return p.defined[key]
}

func definedNames(lex *lexer.Lexer) map[string]bool {
	for more := true; more; {
		more = lex.More()
	}
	names := map[string]bool{}
	for i := 2; i < len(lex.Tokens); i++ {
		if lex.Tokens[i].Kind == token.LParen && opensSubprogram(lex.Words[lex.Tokens[i-2].Word].Soft) {
			names[lex.Words[lex.Tokens[i-1].Word].Key] = true
		}
	}
	return names
}

// callsSoftWord reports whether the next word, which may be a keyword, starts a call of a subprogram of that name.
func (p *parser) callsSoftWord(soft token.Kind) bool {
	if !p.dialect.Plus || p.peek(1).Kind != token.LParen || soft == token.Return && p.open[token.Function] > 0 {
		return false
	}
	if p.peek(p.pastBrackets(1)).Kind != token.Semicolon {
		return false
	}
	mayBeKeyword := soft == token.Return || soft == token.Style || soft == token.Switch ||
		opensSubprogram(soft) && p.around == nil || soft == token.Label && p.open[token.Switch] > 0
	return !mayBeKeyword || p.defines(p.key(0))
}

// callsStranger reports whether a statement of a sound text calls a name that is no subprogram. The grammar
// takes "escrbir(a);" for such a call.
func (p *parser) callsStranger() bool {
	return slices.ContainsFunc(p.statementCalls, func(call *tree.Call) bool {
		return call.Callee == nil && p.dialect.Function(call.Key) == nil
	})
}

// isFunction reports whether a folded name is that of a built-in or of a subprogram.
func (p *parser) isFunction(key string) bool { return p.dialect.Function(key) != nil || p.defines(key) }
