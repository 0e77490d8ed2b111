package analysis_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/dialect"
)

// scraps are what the lexer's habits look at.
var scraps = append(strings.Fields(`a s f 2 1.250 ,000 2a 1. 01| 5kg escribir( leer( si entonces hacer fin_si valor
	segun ( ) { } ; , : := = =! /= += =+ => & | ^ ¬ % // -- #mod # @ << >> <!-- --> REM ' " '' \' ‘ ” $ € ° ² ⁻ √ π
	ﬁn Math. pow( || de ! ?`), " ", " ", " ", "\n", "\r\n", "`", "${")

// Habits read ahead of the lexer, and must stay inside the text wherever it is cut.
func TestScrapsOfHabitsGiveSoundSpans(t *testing.T) {
	random, names := rand.New(rand.NewPCG(1, 2)), dialect.Builtin().Names()
	for range 3000 {
		text := []string{"", "leer(a); leer_cadena(s);\n"}[random.IntN(2)]
		for range 1 + random.IntN(12) {
			text += scraps[random.IntN(len(scraps))]
		}
		checkResult(t, analysis.AnalyzeText("a.e", text, analysis.Options{Dialect: names[random.IntN(len(names))]}))
	}
}
