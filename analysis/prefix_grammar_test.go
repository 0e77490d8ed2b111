package analysis_test

import (
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// The pieces of prefix expressions. They leave out what SLLGEN's classes cannot say as .pref does:
// a lone CR as a line end, characters of no width, combining accents, and digits other than 0 to 9.
var (
	prefixAtoms = strings.Fields("0 7 -3 007 -0 99999999999999999999 i v x y año cero? add add12 sub1? Add1")
	prefixHeads = strings.Fields("+ - * add1 sub1")
	prefixGaps  = []string{"", "", "", "", " ", "\t", "\n", "\r\n", "\u00A0", " // +(1, é\n", "//\r\n"}
	prefixSlips = slices.Concat(prefixAtoms, prefixHeads, prefixGaps,
		strings.Fields(`( ) , ( ) , / // ? _ . 1.5 ; " [ % /* ¿`))
)

func randomPrefix(r *rand.Rand, depth int) []string {
	if depth == 0 || r.IntN(4) == 0 {
		return []string{anyOf(r, prefixAtoms)}
	}
	pieces := []string{anyOf(r, prefixHeads), "("}
	for i := range r.IntN(4) {
		if i > 0 {
			pieces = append(pieces, ",")
		}
		pieces = append(pieces, randomPrefix(r, depth-1)...)
	}
	return append(pieces, ")")
}

func anyOf(r *rand.Rand, texts []string) string { return texts[r.IntN(len(texts))] }

// mutatePrefix drops, adds, replaces or moves one piece.
func mutatePrefix(r *rand.Rand, pieces []string) []string {
	at, other := r.IntN(len(pieces)), r.IntN(len(pieces))
	switch r.IntN(4) {
	case 0:
		pieces[at] = ""
	case 1:
		pieces = slices.Insert(pieces, r.IntN(len(pieces)+1), anyOf(r, prefixSlips))
	case 2:
		pieces[at] = anyOf(r, prefixSlips)
	default:
		pieces[at], pieces[other] = pieces[other], pieces[at]
	}
	return pieces
}

// isPrefixSyntax reports whether our own front end finds nothing wrong in a text, except in its meaning.
func isPrefixSyntax(text string) bool {
	return !slices.ContainsFunc(lang.Of(analysis.AnalyzeText("a.pref", text, analysis.Options{})).Diagnostics(),
		func(d *diag.Diagnostic) bool {
			isOfMeaning := d.From(diag.Unbound) || d.From(diag.PrimitiveArity) || d.From(diag.NumberTooLarge)
			return d.Severity == diag.Error && !isOfMeaning
		})
}

func TestPrefixGrammarAcceptsWhatOurParserDoes(t *testing.T) {
	data, err := os.ReadFile("../examples/prefija.sll")
	if err != nil {
		t.Fatal(err)
	}
	parse, errs := lang.Of(analysis.Analyze("prefija.sll", data, analysis.Options{})).(lang.Grammar).Parser()
	if len(errs) > 0 {
		t.Fatal(errs)
	}
	const texts = 6000
	r, accepted := rand.New(rand.NewPCG(1, 2)), 0
	for range texts {
		pieces := randomPrefix(r, 3)
		for range r.IntN(3) {
			pieces = mutatePrefix(r, pieces)
		}
		var text strings.Builder
		for _, piece := range append(pieces, "") {
			text.WriteString(anyOf(r, prefixGaps) + piece)
		}
		want := isPrefixSyntax(text.String())
		if _, fault := parse(source.New("a.txt", text.String()), nil); (fault == nil) != want {
			t.Fatalf("%q: our parser accepts it: %v; the grammar's error: %v", text.String(), want, fault)
		}
		if want {
			accepted++
		}
	}
	if accepted < texts/3 || accepted > 2*texts/3 {
		t.Errorf("%d of %d texts are right, so one verdict is hardly tested", accepted, texts)
	}
}
