package lexer

import (
	"slices"
	"strings"
	"testing"

	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/token"
)

func TestWholeChangesNothingThatMoreGives(t *testing.T) {
	text := strings.Repeat("si a == 2x entonces escribir('b); fin_si; @ c\n", 100) + "nueva := 1;"
	start := func() *Lexer { return New(text, dialect.Builtin().All[0], dialect.Builtin(), true) }
	written := start()
	for more := true; more; {
		more = written.More()
	}
	for _, batches := range []int{1, 3, 1000} {
		plain, early := start(), start()
		for range batches {
			plain.More()
			early.More()
		}
		plain.Tokens[0].Kind, early.Tokens[0].Kind = token.While, token.While // as a parser would mend it
		tokens, words := early.Whole()
		for more := true; more; {
			if !slices.Equal(early.Tokens, plain.Tokens) || len(early.Diagnostics) != len(plain.Diagnostics) {
				t.Fatalf("after %d batches: %d tokens and %d diagnostics, want %d and %d", batches,
					len(early.Tokens), len(early.Diagnostics), len(plain.Tokens), len(plain.Diagnostics))
			}
			more = plain.More()
			if early.More() != more {
				t.Fatalf("after %d batches: the text ends elsewhere", batches)
			}
		}
		early.Tokens[len(early.Tokens)-2].Kind = token.Comma
		if !slices.Equal(tokens, written.Tokens) || !slices.Equal(words, written.Words) {
			t.Errorf("after %d batches: the whole is not the text as written", batches)
		}
	}
}
