package interp_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/tree"
	"example.com/ipe/interp"
)

const longValuesPrelude = `
funcion mas(x, cola) x := x || cola; devolver x; fin_funcion
procedimiento alargar(ref x, cola, n)
    si n > 0 entonces x := x || cola; alargar(x, cola, n - 1); fin_si
fin_procedimiento
funcion en(x, n) devolver 1 + n _mod longitud(x); fin_funcion
s := 'a'; t := 'ñ'; textos := ['b', 'c']; v := [1]; w := ['a']; listas := [[2], [[3]]];
`

// In a step, S and T are places with a string, V and W with a list, C is some characters and N a number.
// None leaves a string or a list empty.
var longValuesSteps = []string{
	"S := S || C;", "S := T || C;", "S := C || S;", "S := T;", "S := mas(T, C);", "alargar(S, C, N);",
	"para i desde 1 hasta N hacer S := S || C; escribir(longitud(S)); fin_para",
	"S := subcadena(T, 1, en(T, N));", "S := subcadena(T, en(T, N), longitud(T));", "S := mayusculas(T);",
	"escribir(S[en(S, N)], T[longitud(T)], S[en(S, 3 * N)], posicion(S, C), posicion(S, T), S = T);",

	"V := V || [N];", "V := W || [C];", "V := [N] || V;", "V := W;", "V := mas(W, [N]);", "alargar(V, [N], N);",
	"para i desde 1 hasta N hacer agregar(V, i); fin_para", "agregar(V, S);", "V := lista(N, N);",
	"mientras longitud(V) > N hacer quitar(V, en(V, N)); fin_mientras",
	"V[en(V, N)] := N;", "V[en(V, N)] := S;", "V[1] := [longitud(W)];", "S := a_cadena(V[longitud(V)]);",
	"escribir(V[en(V, N)], posicion(V, N), posicion(V, S), V = W);",
}

// The generator's values are short. Long ones grow in place, are shared, and have their characters indexed.
func longValuesProgram(seed uint64) string {
	r := rand.New(rand.NewPCG(seed, 3))
	pick := func(choices ...string) string { return choices[r.IntN(len(choices))] }
	text := func() string { return pick("s", "s", "t", "textos[1]", "textos[2]") }
	items := func() string { return pick("v", "v", "w", "listas[1]", "listas[2]") }
	program := longValuesPrelude
	for range 60 {
		characters := pick("'x'", "'abcdefgh'", "'q'", "'ñandú'", "'\u0303'", "'👍'", "'🏽z'")
		program += strings.NewReplacer(
			"S", text(), "T", text(), "V", items(), "W", items(), "C", characters, "N", fmt.Sprint(1+r.IntN(40)),
		).Replace(pick(longValuesSteps...)) + "\n"
	}
	return program + "escribir([s, t, textos, v, w, listas]);"
}

// The low limit on memory makes the machine count what is in use, and stops some programs.
func TestLongValuesAgreeWithTheReference(t *testing.T) {
	count, finished := *samples/25, uint64(0)
	for seed := range count {
		text := longValuesProgram(seed)
		file := analysis.AnalyzeText("a.e", text, analysis.Options{Dialect: "es2017+"})
		program, err := interp.Compile(file)
		if err != nil {
			t.Fatalf("seed %d: %v\n%s", seed, err, text)
		}
		executable, _ := lang.Of(file).Executable()
		r, failedOn := runReference(executable.(*tree.Checked).Program, "", 1)
		var out strings.Builder
		stop := run.Of(program).Start(run.Env{Output: &out, MaxData: 8 << 10}).Resume(t.Context(), run.Continue)
		ranOut := stop.Fault != nil && stop.Fault.Code == "E403"
		if ranOut && strings.HasPrefix(r.out.String(), out.String()) {
			continue
		}
		finished++
		if out.String() != r.out.String() || stop.Fault != nil || failedOn != 0 {
			t.Fatalf("seed %d:\n%s\ngot %q, %v\nwant %q, failing on line %d",
				seed, text, out.String(), stop.Fault, r.out.String(), failedOn)
		}
	}
	if finished < count/2 {
		t.Errorf("only %d of %d programs had enough memory", finished, count)
	}
}
