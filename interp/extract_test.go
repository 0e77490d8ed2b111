package interp_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/testkit/progen"
	"example.com/ipe/internal/tree"
	"example.com/ipe/interp"
)

// outputAndCode is what a program writes, and the code of the error that ends it.
func outputAndCode(t *testing.T, file *analysis.File, input string) string {
	t.Helper()
	program, err := interp.Compile(file)
	if err != nil {
		t.Fatalf("%v in\n%s", err, lang.Of(file).Source().Text)
	}
	var out strings.Builder
	err = program.Run(context.Background(), interp.Options{Input: strings.NewReader(input), Output: &out, Seed: 1})
	var fault *interp.Error
	if errors.As(err, &fault) {
		return out.String() + "\n" + fault.Code
	}
	return out.String()
}

// randomSelection returns some neighbouring statements of a program, or else an expression.
func randomSelection(file *analysis.File, random *rand.Rand) source.Span {
	executable, _ := lang.Of(file).Executable()
	var stmts, exprs []source.Span
	tree.Inspect(&executable.(*tree.Checked).Body, func(n tree.Node) bool {
		var run []source.Span
		tree.Children(n, func(child tree.Node) {
			switch child.(type) {
			case *tree.Name, *tree.Number, *tree.String, *tree.Subprogram, *tree.Arm:
			case tree.Expr:
				exprs = append(exprs, child.Range())
			default:
				run = append(run, child.Range())
				stmts = append(stmts, run[max(0, len(run)-1-random.IntN(4))].Through(child.Range()))
			}
		})
		return true
	})
	if random.IntN(4) == 0 {
		return exprs[random.IntN(len(exprs))]
	}
	return stmts[random.IntN(len(stmts))]
}

// checkExtractions extracts one piece of a program after another, so later ones come out of earlier
// ones, and runs it each time. It returns how many of them were not refused.
func checkExtractions(t *testing.T, sample progen.Sample, seed uint64, pieces int) (done int) {
	t.Helper()
	random, text := rand.New(rand.NewPCG(seed, 2)), sample.Text
	options := analysis.Options{Config: analysis.ParseConfig("ipe.toml", []byte("dialect = '"+sample.Dialect+"'"))}
	file := analysis.AnalyzeText("a.e", text, options)
	// A plain program that fails at a "||" may go on in the twin, which is where extracting takes it.
	twin := analysis.Options{Dialect: strings.TrimSuffix(sample.Dialect, "+") + "+"}
	want := outputAndCode(t, analysis.AnalyzeText("a.e", text, twin), sample.Input)
	for range pieces {
		span := randomSelection(file, random)
		x, err := lang.Of(file).Extract(span)
		if err != nil {
			continue
		}
		done++
		edited := source.Apply(text, x.Edits)
		file = analysis.AnalyzeText("a.e", edited, options)
		if got := outputAndCode(t, file, sample.Input); got != want {
			t.Fatalf("seed %d: without %q,\n%s\nbecomes\n%s\nand gives %q, not %q",
				seed, text[span.Start:span.End], text, edited, got, want)
		}
		text = edited
	}
	return done
}

func TestExtractionKeepsMeaning(t *testing.T) {
	const seeds, pieces = 60, 8
	for name, program := range map[string]func(uint64) progen.Sample{
		"plain": progen.AnyDialect, "twins": progen.AnyTwin, "tangled": tangledProgram,
	} {
		done := 0
		for seed := range uint64(seeds) {
			done += checkExtractions(t, program(seed), seed, pieces)
		}
		if done < seeds*pieces/2 {
			t.Errorf("%s: only %d of %d selections were extracted", name, done, seeds*pieces)
		}
	}
}

// tangles are statements in which V is any variable, L any list, B some statements, K a number and T the
// counter of a loop. With few variables, often unset, much depends on which value reaches which read.
var tangles = []string{
	"V := K;", "V := K;", "V := V + K;", "V++;", "escribir(V, ' ');", "escribir(V, ' ');", "leer(V);",
	"V := azar() < 0.5 ? (V := K) : K;", "escribir(azar() < 0.5 _y (V := K));",
	"L := [K, V];", "L[1] := V;", "agregar(L, K);", "escribir(L);", "poner(L[2]);",
	"poner(V);", "tal_vez(V);", "sumar(V);", "V := doble(V);",
	"si azar() < 0.5 entonces B fin_si;", "si azar() < 0.5 entonces B si_no B fin_si;",
	"mientras azar() < 0.6 hacer B fin_mientras;", "repetir B hasta azar() < 0.5;",
	"repetir B hasta V + azar() * 99 > 40;", "para T desde 1 hasta 2 hacer B fin_para;",
	"para T desde 1 hasta aleatorio(0, 2) hacer T++; B fin_para;",
	"segun aleatorio(1, 3) valor 1: B valor 2: B fin_segun;", "segun aleatorio(1, 2) valor 1: B defecto: B fin_segun;",
}

func tangledProgram(seed uint64) progen.Sample {
	random := rand.New(rand.NewPCG(seed, 3))
	var block func(depth int, more ...string) string
	block = func(depth int, more ...string) (text string) {
		choices := append(more, tangles...)
		for range 1 + random.IntN(4) {
			stmt := choices[random.IntN(len(choices))]
			if depth == 3 && strings.Contains(stmt, "B") {
				continue
			}
			for _, r := range stmt {
				switch r {
				case 'V':
					text += string("abc"[random.IntN(3)])
				case 'L':
					text += string("uv"[random.IntN(2)])
				case 'K':
					text += strconv.Itoa(random.IntN(10))
				case 'T':
					text += string("ijkl"[depth])
				case 'B':
					text += "\n" + block(depth+1, more...)
				default:
					text += string(r)
				}
			}
			text += "\n"
		}
		return text
	}
	text := "procedimiento poner(ref x) x := 7; fin_procedimiento\n" +
		"procedimiento tal_vez(ref x) si azar() < 0.5 entonces x := 8; fin_si; fin_procedimiento\n" +
		"procedimiento sumar(ref x) x +:= 3; fin_procedimiento\n" +
		"funcion doble(x) devolver 2 * x; fin_funcion\n" +
		"procedimiento p(ref a, b, ref u, v)\nc := 0;\n" + block(0, "devolver;") + block(0) + "fin_procedimiento\n" +
		"a := 1; b := 2; u := [3, 4]; v := u;\n" + block(0, "p(V, b, u, v);") + "p(c, a, v, u);\n" + block(0) + block(0)
	return progen.Sample{Text: text, Input: strings.Repeat("5\n6\n", 500), Dialect: "es2017+"}
}
