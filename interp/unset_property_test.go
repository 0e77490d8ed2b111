package interp_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/interp"
)

// guardedProgram returns random statements that set and read m under flags, counters and loops.
func guardedProgram(r *rand.Rand, depth int) string {
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	name := func() string { return pick("a", "b", "i") }
	operand := func() string { return pick(name(), name(), "0", "1", "2") }
	comparison := func() string {
		return pick(name(), name(), name(), name()+"++") + pick(" = ", " <> ", " < ", " >= ") + operand()
	}
	test := func() string {
		return pick(comparison(), name(), "_no "+name(), comparison()+pick(" _y ", " _o ")+pick(comparison(), "m > 0"))
	}
	var out strings.Builder
	for range 1 + r.IntN(3) {
		inner := func() string { return guardedProgram(r, depth-1) }
		switch r.IntN(6 + 6*min(depth, 1)) {
		case 0:
			out.WriteString("m := 1;")
		case 1:
			out.WriteString("escribir(m);")
		case 2:
			out.WriteString(pick("leer("+name()+");", name()+"++;", name()+" -:= "+operand()+";"))
		case 3, 4, 5:
			out.WriteString(name() + " := " + operand() + ";")
		case 6, 7:
			fmt.Fprintf(&out, "si %s entonces\n%ssi_no\n%sfin_si;", test(), inner(), inner())
		case 8:
			fmt.Fprintf(&out, "mientras %s hacer\n%sfin_mientras;", test(), inner())
		case 9:
			fmt.Fprintf(&out, "repetir\n%shasta %s;", inner(), test())
		case 10:
			fmt.Fprintf(&out, "para %s desde %s hasta %s paso %s hacer\n%sfin_para;",
				name(), operand(), operand(), pick("1", "1", "-1"), inner())
		default:
			fmt.Fprintf(&out, "segun (%s)\nvalor 1:\n%sdefecto:\n%sfin_segun;", name(), inner(), inner())
		}
		out.WriteString("\n")
	}
	return out.String()
}

// The checks spare the reads that guards protect. They must not spare one that a run finds with no value.
func TestAReadWithNoValueIsForeseen(t *testing.T) {
	failed, spared := 0, 0
	for seed := range *samples {
		r := rand.New(rand.NewPCG(seed, 0))
		text := "leer(a); leer(i); b := 0;\n" + guardedProgram(r, 3) + "m := 0;\n"
		file := analysis.AnalyzeText("a.e", text, analysis.Options{Dialect: "es2017"})
		warned := slices.ContainsFunc(file.Diagnostics(), func(d analysis.Diagnostic) bool {
			return d.Code == "W301" || d.Code == "E301"
		})
		if !warned {
			spared++
		}
		program, err := interp.Compile(file)
		if err != nil {
			t.Fatalf("seed %d: %v\n%s", seed, err, text)
		}
		for range 8 {
			var input strings.Builder
			for range 20 {
				fmt.Fprintln(&input, r.IntN(5)-1)
			}
			err := program.Run(t.Context(), interp.Options{Input: strings.NewReader(input.String()), MaxSteps: 50})
			if fault, ok := errors.AsType[*interp.Error](err); ok && fault.Code == "E301" {
				failed++
				if !warned {
					t.Fatalf("seed %d: no warning of %v, with the input %q\n%s", seed, fault, input.String(), text)
				}
			}
		}
	}
	if failed == 0 || spared == 0 {
		t.Errorf("%d runs failed, and %d programs had no warning", failed, spared)
	}
}
