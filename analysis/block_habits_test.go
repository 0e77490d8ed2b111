package analysis_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/lang"
)

// A blockWriter writes a random program twice: as it was meant, and with a habit in all its blocks.
type blockWriter struct {
	random         *rand.Rand
	braces         bool   // for the words of every block
	elseIf         string // in the habit's ladders, which have one closer
	unit           string // of indentation
	meant, written strings.Builder
	statements     int
}

func (w *blockWriter) line(depth int, meant, withWords, withBraces string) {
	margin := strings.Repeat(w.unit, depth)
	fmt.Fprintln(&w.meant, margin+meant)
	if w.braces {
		withWords = withBraces
	}
	fmt.Fprintln(&w.written, margin+withWords)
}

func (w *blockWriter) body(depth int) {
	for range 1 + w.random.IntN(2) {
		switch kind := w.random.IntN(4); {
		case depth < 4 && kind <= 1:
			w.ladder(depth, w.random.IntN([]int{3, 14}[kind]*(4-depth)/4+1))
		case depth < 4 && kind == 2:
			w.line(depth, "mientras (n < 9) hacer", "mientras (n < 9) hacer", "mientras (n < 9) {")
			w.body(depth + 1)
			w.line(depth+1, "n++;", "n++;", "n++;")
			w.line(depth, "fin_mientras;", "fin_mientras;", "}")
		default:
			w.statements++
			write := fmt.Sprintf("escribir(%d);", w.statements)
			w.line(depth, write, write, write)
		}
	}
}

func (w *blockWriter) ladder(depth, rungs int) {
	w.line(depth, "si (n = 0) entonces", "si (n = 0) entonces", "si (n = 0) {")
	w.body(depth + 1)
	for i := range rungs {
		test := fmt.Sprintf(" (n = %d) ", i+1)
		w.line(depth, "si_no si"+test+"entonces", w.elseIf+test+"entonces", "} "+w.elseIf+test+"{")
		w.body(depth + 1 + w.random.IntN(4)*min(i, 1))
	}
	if w.random.IntN(2) == 0 {
		w.line(depth, "si_no", "si_no", "} si_no {")
		w.body(depth + 1)
	}
	w.line(depth, strings.Repeat("fin_si; ", rungs+1), "fin_si;", "}")
}

func tokensOf(text string) (texts []string) {
	for l := range lang.Of(analysis.AnalyzeText("a.e", text, analysis.Options{})).Lexemes() {
		texts = append(texts, text[l.Start:l.End])
	}
	return texts
}

// Ladders with one closer and braces for words, at any length and depth, are mended to what was meant.
func TestHabitsOfBlocksAreMended(t *testing.T) {
	for seed := range uint64(120) {
		w := blockWriter{
			random: rand.New(rand.NewPCG(seed, 7)), braces: seed%2 == 0,
			elseIf: []string{"si_no si", "si_no si", "elif"}[seed%3], unit: []string{"    ", "\t", "  ", "", " "}[seed%5],
		}
		w.line(0, "leer(n);", "leer(n);", "leer(n);")
		w.body(0)
		w.line(0, "escribir(n);", "escribir(n);", "escribir(n);")
		fixed, _ := analysis.AnalyzeText("a.e", w.written.String(), analysis.Options{}).Fix()
		// With no indentation, some have two readings.
		leftToTheAuthor := w.unit == "" && len(codes(analysis.AnalyzeText("a.e", fixed, analysis.Options{}), "error")) > 0
		if !leftToTheAuthor && !slices.Equal(tokensOf(fixed), tokensOf(w.meant.String())) {
			t.Errorf("seed %d:\n%s\nbecomes\n%s", seed, w.written.String(), fixed)
		}
	}
}
