package parser_test

import (
	"strings"
	"testing"

	"example.com/ipe/analysis/internal/ipe/parser"
)

const (
	blocks = `si a > 1 entonces p(a); si_no
		segun a valor 1: a++; defecto: hacer a--; mientras a > 0; fin_segun;
	fin_si; repetir escribir(a); hasta a = 0; { a := 2; }
`
	definition = "procedimiento p(x) devolver; fin_procedimiento;\n"
)

// many are more blocks than a strict reading holds at once, in a text that is long enough for it to nest them early.
var many = strings.Repeat(blocks, 4000)

func TestLongTextHasTheTreeOfItsParts(t *testing.T) {
	for name, text := range map[string]string{
		"short blocks":   definition + many,
		"one long block": blocks + "mientras a > 0 hacer " + many + " fin_mientras " + many + definition,
	} {
		early, atOnce := parse(t, tried, "es2017+", text), parse(t, recovered, "es2017+", text)
		if early.Misfit > 0 || atOnce.Misfit > 0 || early.String() != atOnce.String() {
			t.Errorf("%s: the readings differ, or have misfits: %d and %d", name, early.Misfit, atOnce.Misfit)
		}
	}
}

func TestLongTextHidesNoFaultOfShape(t *testing.T) {
	tooDeep := strings.Repeat("{", 1001) + strings.Repeat("}", 1001)
	for _, fault := range []string{
		"fin_si;", "si a entonces", "si a entonces fin_mientras;", "devolver;", "escrbir(a);", definition, tooDeep,
	} {
		if r := parse(t, parser.Parse, "es2017+", definition+blocks+fault+"\n"+many); r.Misfit == 0 {
			t.Errorf("%.40q is taken for sound", fault)
		}
	}
}
