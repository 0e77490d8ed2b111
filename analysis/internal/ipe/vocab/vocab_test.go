package vocab_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"example.com/ipe/analysis/internal/ipe/vocab"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
)

func TestEverythingHasAnEntry(t *testing.T) {
	punctuation := []token.Kind{token.Semicolon, token.Comma, token.Colon, token.LParen, token.RParen, token.LBrace, token.RBrace}
	for k := token.Semicolon; k < token.Count; k++ {
		if (vocab.Word(k) == nil) != slices.Contains(punctuation, k) {
			t.Errorf("the entry of %s is %v", k, vocab.Word(k))
		}
	}
	for _, f := range slices.Concat(value.Functions, value.PlusFunctions) {
		if vocab.Function(f.Names[0]) == nil {
			t.Errorf("%s has no entry", f.Names[0])
		}
	}
	for name := range maps.Keys(value.Constants) {
		if vocab.Constant(name) == nil {
			t.Errorf("%s has no entry", name)
		}
	}
}

func TestNothingIsLeftUnfilled(t *testing.T) {
	for _, d := range dialect.Builtin().WithTwins() {
		speller := vocab.In(d, nil)
		for e, name := range speller.Named() {
			for _, l := range []diag.Lang{diag.Spanish, diag.English} {
				if page := speller.Page(e, name).Plain(l); strings.ContainsAny(page, "{}‹›\x1b") {
					t.Errorf("%s: something is left unfilled in\n%s", d.Name, page)
				}
			}
		}
	}
}
