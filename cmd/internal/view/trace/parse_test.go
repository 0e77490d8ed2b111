package trace

import (
	"strings"
	"testing"

	"github.com/rivo/uniseg"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

func TestParseKeepsItsActionsWhole(t *testing.T) {
	const grammar = `(define l '((blanco (whitespace) skip) (numero (digit) number)))
(define g '((expresion (numero) n) (expresion ("s" "(" expresion expresion ")") s)))`
	g := lang.Of(analysis.AnalyzeText("g.sll", grammar, analysis.Options{})).(lang.Grammar)
	parser, errs := g.Parser()
	if len(errs) > 0 {
		t.Fatal(errs)
	}
	scanner, _ := g.Scanner()
	sheet, _ := Parse{source.New("a", "s(s(s(1 2) 3) 4)"), scanner, parser}.Sheet(0, diag.Spanish)
	text := string(sheet.Text(Screen{Columns: 80}))
	if !strings.Contains(text, `(2) expresion → "s" "(" expresion expresion ")"`) {
		t.Errorf("the action is cut:\n%s", text)
	}
	for _, columns := range []int{50, 80, 100} {
		for line := range strings.Lines(string(sheet.Text(Screen{Columns: columns}))) {
			if uniseg.StringWidth(line) > columns || columns == 100 && strings.HasSuffix(line, "…\n") {
				t.Errorf("in %d columns: %s", columns, line)
			}
		}
	}
}
