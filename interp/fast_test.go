package interp_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/ipe/internal/run"
)

// A constant divisor is turned into a multiplication, which is most likely to be off beside a multiple of it.
func TestDividingByAConstantIsExact(t *testing.T) {
	r := rand.New(rand.NewPCG(19, 1))
	for range 60 {
		divisor := 2 + r.Int64N(1<<(1+r.IntN(50)))
		var cases []string
		for range 50 {
			x := float64(r.Int64N(1<<(1+r.IntN(54)))/divisor*divisor+r.Int64N(3)-1) * float64(1-2*r.IntN(2))
			if r.IntN(5) == 0 {
				x = math.Nextafter(x, 0)
			}
			cases = append(cases, fmt.Sprintf("[%v, %v, %v]", x, math.Trunc(x/float64(divisor)), int64(x)%divisor))
		}
		text := fmt.Sprintf(`c := [%s];
			para i desde 1 hasta longitud(c) hacer
				si c[i, 1] _div %d - c[i, 2] <> 0 _o c[i, 1] _mod %[2]d - c[i, 3] <> 0 entonces escribir(i, ' '); fin_si;
			fin_para;`, strings.Join(cases, ", "), divisor)
		if wrong, fault := outcome(t, "es2017+", text, ""); wrong != "" || fault != nil {
			t.Fatalf("these cases are wrong: %s(%v)\n%s", wrong, fault, text)
		}
	}
}

// Values that the fast loop tells apart, in groups from which two often meet.
var awkwardValues = [][]string{
	{"0", "1", "2", "3", "-1", "2.5", "1e300", "1e999", "1e999 - 1e999", "verdadero", "falso"},
	{
		"''", "'a'", "'b'", "'ñ'", "'€'", "'ab'", "'año'", "'a' || id('')", "'a' || id('b')", "'n\u0303'", "id('ñu')[1]",
		"'" + strings.Repeat("x", 62) + "'", "'" + strings.Repeat("é", 40) + "' || id('z')",
	},
	{"[]", "[1, 2, 3]", "['a' || id('b'), 'c', 3]", "[[1, 2], ['ab', 'b' || id('c')]]", "lista(2, lista(2, verdadero))"},
}

var statementsOnTwoValues = []string{
	"c := a || b || a || 1.5;", "c := 'x' || (a || b);", "a := a || b; a := a || 'y'; c := a; a := a || a;",
	"c := [a < b, a <= b, a > b, a >= b];", "c := [a = b, a <> b, id(a) = id(b)];",
	"segun id(a) valor b: c := 1; valor id(a): c := 2; fin_segun;",
	"segun a valor 'ab': c := 1; valor 'a': c := 2; valor 'ñ': c := 3; defecto: c := 4; fin_segun;",
	"segun a + 0 valor 3: c := 1; valor 1: c := 2; valor 2: c := 3; fin_segun;",
	"c := a[b];", "c := a[1, 2];", "c := a[2][b];", "c := id(a)[1];", "c := a[1] || a[2];", "c := longitud(a) + longitud(id(b));",
	"c := a; a[1] := b;", "a[2] := b; a[1] := id(b); c := a;", "c := a; a[1, 2] := b; a[1, 1] := b; a[2, 1] := a[1, 2];",
	"agregar(a, b); c := a; agregar(a, b); agregar(a, b);",
	"c := [minimo(a, b), maximo(a, b), redondear(a)];", "c := [a _mod b, a _div b, a _mod 3, a _div 3, a / 4];",
	"para c desde minimo(a, 9) hasta 3 paso b hacer a := c; si c < -5 entonces c := 1 / 0; fin_si; fin_para;",
	"cambiar(a, b);", "c := a; cambiar(a[1], a[2]);", "cambiar(a[1], b);", "cambiar(a[1], a[1]);",
	"cambiar(a[b], c);", "otra_vez(a, b, 1);",
	"c := a; c := poner(a, id(b), c);", "c := poner(a[1], b, a);", "c := 0; contar(c, a, 2);", "contar(a, b, 2); c := b;",
	"c := [local(a), local(b), local(a)];", "c := a || 'y'; a := c || b; c := c || 'z';", "c := 2 || a || b || 'x';",
	"c := bajar(a, a, 2);", "c := bajar(b, a[1], 2);", "c := bajar(a, a[2], 1);",
}

// The fast loop makes a call only once the stack has room, which calentar sees to.
const helpers = `
procedimiento calentar(n) si n > 0 entonces calentar(n - 1); fin_si; fin_procedimiento;
funcion id(x) devolver x; fin_funcion;
procedimiento cambiar(ref x, ref y) z := x; x := y; y := z; fin_procedimiento;
funcion poner(ref x, y, z) x := y; y := 0; devolver z; fin_funcion;
procedimiento contar(ref k, x, n)
	si n = 0 entonces k := x; si_no contar(k, x, n - 1); x := [k, n]; contar(k, n, n - 1); fin_si;
fin_procedimiento;
procedimiento otra_vez(ref x, i, n)
	si n > 0 entonces otra_vez(x[i], i, n - 1); fin_si;
fin_procedimiento;
funcion local(x) y := [x, 'a' || id('b')]; x := y[2]; devolver longitud(y); fin_funcion;
funcion bajar(x, ref y, n)
	si n = 0 entonces y := x; devolver y; fin_si;
	z := bajar(y, x, n - 1);
	devolver [x, y, z];
fin_funcion;`

// A step never enters the fast loop, so it is the measure of all of its shortcuts.
func TestRunningAndSteppingAgreeOnAwkwardValues(t *testing.T) {
	r := rand.New(rand.NewPCG(19, 2))
	pick := func(group int) string { return awkwardValues[group][r.IntN(len(awkwardValues[group]))] }
	for _, statements := range statementsOnTwoValues {
		finished := 0
		for i := range 45 {
			text := fmt.Sprintf("calentar(20); a := id(%s); b := id(%s); c := 0;\n%s\nescribir([a, b, c]);%s", pick(i%3), pick(i/3%3), statements, helpers)
			program := compiled(t, "a.e", text)
			var ran, stepped strings.Builder
			end := program.Start(run.Env{Output: &ran}).Resume(t.Context(), run.Continue)
			var stop run.Stop
			for session := program.Start(run.Env{Output: &stepped}); stop.Reason == run.Arrived; {
				_, stop = session.Observe(t.Context())
			}
			if ran.String() != stepped.String() || fmt.Sprint(end.Fault) != fmt.Sprint(stop.Fault) {
				t.Fatalf("%s\nran: %q, %v\nstepped: %q, %v", text, ran.String(), end.Fault, stepped.String(), stop.Fault)
			}
			if end.Fault == nil {
				finished++
			}
		}
		if finished == 0 {
			t.Errorf("no values got through %s", statements)
		}
	}
}

func TestAMissingElementCannotGoByReference(t *testing.T) {
	const recursive = `procedimiento desde_dentro(ref x, n) si n > 0 entonces desde_dentro(x%s, n - 1); fin_si; fin_procedimiento;`
	for _, c := range []struct{ whole, index string }{{"[7]", "[0]"}, {"[7]", "[2]"}, {"7", "[0]"}, {"7", "[1]"}, {"'a'", "[1]"}} {
		for _, call := range []string{"poner(a" + c.index + ", 1, 2);", "desde_dentro(a, 1);"} {
			text := "calentar(20); a := id(" + c.whole + "); " + call + " escribir(a);" + fmt.Sprintf(recursive, c.index) + helpers
			if wrote, fault := outcome(t, "es2017+", text, ""); fault == nil {
				t.Errorf("%s with %s%s wrote %q", call, c.whole, c.index, wrote)
			}
		}
	}
}
