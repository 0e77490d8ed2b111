package interp_test

import (
	"cmp"
	"slices"
	"strings"
	"testing"

	"example.com/ipe/analysis"
)

// A plusCase is a program and what it does. If it fails, its output is followed by the code, as in "12<E312>".
type plusCase struct {
	text, want string
	says       string // a part of the error's message
	input      string
	dialect    string // es2017+ if empty
}

var plusCases = slices.Concat(grammarCases, subprogramCases, refCases, listCases, textCases, builtinCases)

func TestPlusPrograms(t *testing.T) {
	for _, c := range plusCases {
		got, fault := outcome(t, cmp.Or(c.dialect, "es2017+"), c.text, c.input)
		message := ""
		if fault != nil {
			got, message = got+"<"+fault.Code+">", fault.Message
		}
		if got != c.want || !strings.Contains(message, c.says) {
			t.Errorf("%s\n got %q %s\nwant %q %s", c.text, got, message, c.want, c.says)
		}
	}
}

func TestNoErrorInAPlusProgramThatRuns(t *testing.T) {
	for _, c := range plusCases {
		if strings.Contains(c.want, "<E") {
			continue
		}
		file := analysis.AnalyzeText("a.e", c.text, analysis.Options{Dialect: cmp.Or(c.dialect, "es2017+")})
		for _, d := range file.Diagnostics() {
			if d.Severity == "error" {
				t.Errorf("%s\nhas %s %s", c.text, d.Code, d.Message)
			}
		}
	}
}

const (
	swap = "procedimiento cambiar(ref a, ref b) aux := a; a := b; b := aux; fin_procedimiento "
	echo = "funcion eco(x) escribir(x); devolver x; fin_funcion "
	bump = "funcion subir(ref x) x++; devolver x; fin_funcion "
	sink = "funcion f(n) si n = 1 entonces devolver 1; fin_si devolver 1 + f(n - 1); fin_funcion "
)

var grammarCases = []plusCase{
	{text: "función f() retornar 1; fin_función; escribir(f());", want: "1"},
	{text: "FUNCION Doble(X) DEVOLVER 2 * x; FIN_FUNCION escribir(dOBLE(2));", want: "4"},
	{text: "x := 1; procedimiento p() fin_procedimiento\n++x; escribir(x);", want: "2"},
	{text: "function f(ref x) x := 1; return 2; end_function procedure p() print(f(a), a); end_procedure p();",
		dialect: "en2023+", want: "21"},
	{text: "function f() return 2; endfunction procedure p() write(f()); endprocedure p();",
		dialect: "en2020+", want: "2"},
	{text: "funcion := 1; devolver := 2; ref := 3; fin_funcion := 4; procedimiento := [5]; procedimiento[1]++; " +
		"devolver++; escribir(funcion, devolver, ref, fin_funcion, procedimiento);", want: "1334[6]"},
	{text: "funcion f(ref, ref devolver) devolver := ref; devolver devolver; fin_funcion escribir(f(1, a), a);",
		want: "11"},
	{text: "funcion f(x) devolver [x][1]; fin_funcion funcion g(x) devolver ++x; fin_funcion escribir(f(1), g(1));",
		want: "12"},
	{text: "escribir(1, 'a', [2], '\\n'); escribir_cadena('b', 3); escribir (1) + 2;", want: "1a[2]\nb33"},
	{text: "escribir(1, 1 / 0, 2);", want: "1<E307>"},
	{text: "v := [0, 0]; leer(i, v[i]); leer_cadena(s, v[1]); escribir(v, s);",
		input: "2 7\nuno\ndos\n", want: "['dos', 7]uno"},
	{text: "leer(a, b);", input: "1", want: "<E402>"},
	{text: "v := [1]; v[1] +:= 4; v[1] *:= 2; escribir(v[1]++, ' ', --v[1], ' ', v[1] := 3, v);", want: "10 10 3[3]"},
	{text: echo + "escribir([[1, 2], [3]][1][2], 'abc'[2], eco([5])[1], -[2][1] ** 2);", want: "2b[5]5-4"},
}

var subprogramCases = []plusCase{
	{text: "escribir(par(7), impar(7)); funcion par(n) devolver n = 0 ? 1 : impar(n - 1); fin_funcion " +
		"funcion impar(n) devolver n = 0 ? 0 : par(n - 1); fin_funcion", want: "01"},
	{text: "funcion abs(x) devolver 'mía'; fin_funcion funcion maximo(v) devolver v[1]; fin_funcion " +
		"escribir(abs(-1), maximo([4]), max(1, 2));", want: "mía42"},
	{text: "funcion f(x) devolver x; fin_funcion f := 2; escribir(f(f));", want: "2"},
	{text: "constante k := [2]; funcion f() devolver k[1] * entero(pi); fin_funcion escribir(f());", want: "6"},
	{text: "funcion f() devolver k; fin_funcion escribir(f()); constante k := 1;", want: "<E301>"},
	{text: "constante k := 1; procedimiento p() k := 2; fin_procedimiento p();", want: "<E304>"},
	{text: "constante k := 1; funcion f(k, e) k++; devolver k + e; fin_funcion escribir(f(5, 1), k);", want: "71"},
	{text: "procedimiento p(n) constante k := n; si n entonces p(n - 1); fin_si escribir(k); fin_procedimiento " +
		"p(2); p(0);", want: "0120"},
	{text: "x := 1; procedimiento p() x := 2; fin_procedimiento p(); escribir(x);", want: "1"},
	{text: "x := 1; procedimiento p() escribir(x); fin_procedimiento p();", want: "<E318>", says: "como parámetro"},
	{text: "procedimiento p() x := 2; fin_procedimiento p(); escribir(x);", want: "<E301>"},
	{text: "procedimiento p(n) si n entonces x := 1; fin_si escribir(x); fin_procedimiento p(1); p(0);", want: "1<E301>"},
	{text: echo + "procedimiento p(a, b, c) fin_procedimiento p(eco(1), eco(2), eco(3));", want: "123"},
	{text: "procedimiento p(a, b, c) escribir(a, b, c); fin_procedimiento i := 1; p(i, i++, i);", want: "112"},
	{text: "procedimiento p(n, v) n := 0; v[1] := 0; fin_procedimiento a := 1; w := [1]; p(a, w); escribir(a, w);",
		want: "1[1]"},
	{text: "funcion f(n) si n entonces devolver 1; fin_si fin_funcion escribir(f(1)); escribir(f(0));", want: "1<E315>"},
	{text: "procedimiento p() escribir(1); devolver; escribir(2); fin_procedimiento p(); p();", want: "11"},
	{text: "funcion f() para i desde 1 hasta 9 hacer segun i valor 3: repetir devolver i; hasta 0 fin_segun fin_para " +
		"devolver 0; fin_funcion para i desde 1 hasta 2 hacer escribir(f(), i); fin_para", want: "3132"},
	{text: "procedimiento p() fin_procedimiento x := p();", want: "<E314>"},
	{text: echo + "eco(1); eco([]);", want: "1[]"},
	{text: echo + "escribir(nada + eco(1));", want: "<E301>"},
	{text: echo + "leer(n); si n entonces x := 1; fin_si v := [x, eco(1)];", input: "0", want: "<E301>"},
	{text: echo + "x := 1; procedimiento p() si x < eco(1) entonces fin_si fin_procedimiento p();", want: "<E318>"},
	{text: echo + "eco(1, 2);", want: "<E306>"},
	{text: "procedimiento p(ref v, n) v := n; fin_procedimiento x := 1; p(x);", want: "<E306>", says: "«p(v, n)»"},
	{text: "w := []; agregar(w);", want: "<E306>", says: "«agregar(v, x)»"},
	{text: echo + "escribir(0 _y eco(1), 1 _o eco(2), 1 ? 3 : eco(4));", want: "013"},
	{text: echo + "para i desde eco(1) hasta eco(2) paso eco(1) hacer escribir('.'); fin_para", want: "121.."},
	{text: sink + "escribir(f(100000));", want: "100000"},
	{text: sink + "escribir(f(100001));", want: "<E406>", says: "caso base"},
}

var refCases = []plusCase{
	{text: swap + "x := 1; y := 'a'; cambiar(x, y); escribir(x, y);", want: "a1"},
	{text: swap + "v := [1, 2, 3]; cambiar(v[1], v[3]); cambiar(v[2], v[2]); escribir(v);", want: "[3, 2, 1]"},
	{text: swap + "m := [[1], [2]]; cambiar(m[1], m[2]); cambiar(m[1, 1], m[2][1]); escribir(m);", want: "[[1], [2]]"},
	{text: swap + "v := [2, 5]; i := 1; cambiar(i, v[i]); escribir(i, v);", want: "2[1, 5]"},
	{text: swap + "v := [1, 2]; w := v; cambiar(v[1], v[2]); escribir(v, w);", want: "[2, 1][1, 2]"},
	{text: swap + "x := 1; cambiar(x, x);", want: "<E317>"},
	{text: swap + "v := [1]; cambiar(v, v[1]);", want: "<E317>"},
	{text: swap + "m := [[1]]; cambiar(m[1, 1], m[1]);", want: "<E317>"},
	{text: swap + "m := [[1], [2]]; leer(i, j); cambiar(m[i], m[j, 1]);", input: "1 1", want: "<E317>"},
	{text: swap + "m := [[1], [2]]; leer(i, j); cambiar(m[i], m[j, 1]); escribir(m);", input: "1 2", want: "[2, [[1]]]"},
	{text: swap + "x := 1; cambiar(x, 2);", want: "<E316>"},
	{text: swap + "x := 1; cambiar(x, pi);", want: "<E304>"},
	{text: swap + "v := [1]; cambiar(v[1], v[2]);", want: "<E312>"},
	{text: swap + "s := 'ab'; cambiar(s[1], s[2]);", want: "<E313>"},
	{text: swap + "x := 1; cambiar(y, x);", want: "<E301>"},
	{text: "procedimiento p(ref a, ref b) b := 2; a := 1; fin_procedimiento v := [0]; p(v[1], v[1]); escribir(v);",
		want: "[2]"},
	{text: "procedimiento p(ref a) a := 1; fin_procedimiento procedimiento q(ref a) p(a); fin_procedimiento " +
		"q(x); escribir(x);", want: "1"},
	{text: "procedimiento p(ref a) fin_procedimiento p(x); escribir('a'); escribir(x);", want: "a<E301>"},
	{text: "procedimiento p(ref a, b) a[1] := 2; escribir(b); fin_procedimiento v := [1]; p(v, v); escribir(v);",
		want: "[1][2]"},
	{text: "procedimiento p(ref a, b) escribir(a, b); fin_procedimiento x := 1; p(x, x++); escribir(x);", want: "212"},
	{text: bump + "x := 1; escribir(x + subir(x) * x, ' '); x +:= subir(x); escribir(x);", want: "5 5"},
	{text: bump + "v := [1]; v[1] +:= subir(v[1]); x := 0; x := subir(x) + 5; escribir(v, x);", want: "[3]6"},
	{text: bump + "v := [1, 7]; escribir(v[subir(v[1]) - 1], v);", want: "1[2, 7]"},
}

var listCases = []plusCase{
	{text: "escribir([1, 'a', [2.5], [], 1 / 3, 'l\\'o\\n']);", want: `[1, 'a', [2.5], [], 0.33333333, 'l\'o\n']`},
	{text: "escribir([1 < 2, 1 / 3]);", dialect: "es2021+", want: "[verdadero, 0.3333333]"},
	{text: "a := [1]; b := a; a[1] := 2; c := b; c[1] := 3; escribir(a, b, c);", want: "[2][1][3]"},
	{text: "m := lista(2, [0]); f := m[1]; m[1, 1] := 1; n := m; n[2][1] := 2; escribir(m, n, f);",
		want: "[[1], [0]][[1], [2]][0]"},
	{text: "v := [1]; v[1] := v; agregar(v, v); v[1, 1] := 2; escribir(v);", want: "[[2], [[1]]]"},
	{text: "a := [1]; agregar(a, 2); b := a; agregar(a, 3); agregar(b, 4); c := a || [5]; d := a || [6]; " +
		"escribir(a, b, c, d);", want: "[1, 2, 3][1, 2, 4][1, 2, 3, 5][1, 2, 3, 6]"},
	{text: "para i desde 1 hasta 2 hacer v := [0, [0]]; escribir(v); v[1]++; v[2, 1]++; fin_para",
		want: "[0, [0]][0, [0]]"},
	{text: "constante k := [1]; v := k; v[1] := 2; escribir(k); k[1] := 3;", want: "[1]<E304>"},
	{text: "v := [1, 2]; escribir(v[3]);", want: "<E312>", says: "es 3, pero «v» tiene 2 elementos"},
	{text: "v := [1, 2]; v[0] := 1;", want: "<E312>", says: "empiezan en 1"},
	{text: "v := [1, 2]; escribir(v[1.5]);", want: "<E312>", says: "1.5"},
	{text: "v := [1, 2]; escribir(v[-1]);", want: "<E312>"},
	{text: "v := [1, 2]; escribir(v[1e999 - 1e999]);", want: "<E312>"},
	{text: "v := []; v[1] := 1;", want: "<E312>", says: "0 elementos"},
	{text: "v := [1]; escribir(v['1']);", want: "<E302>"},
	{text: "v := [1]; escribir(v[1, 1]);", want: "<E302>"},
	{text: "v[1] := 1;", want: "<E301>"},
	{text: echo + "m := [[0]]; m[eco(1), eco(5)] := eco(7);", want: "157<E312>"},
	{text: "v := [0, 0]; i := 1; v[i] := (i := 2); escribir(v);", want: "[2, 0]"},
	{text: "funcion crecer(ref v) agregar(v, 0); devolver 9; fin_funcion v := []; v[1] := crecer(v); escribir(v);",
		want: "[9]"},
	{text: "escribir([1] || [[2]] || [], [1] = [1], [1] = ['1'], [1] <> [1, 1], [[]] = [[]], [[1]] = [1]);",
		want: "[1, [2]]10110"},
	{text: "escribir([0.1 + 0.2] = [0.3], [1] = [verdadero]);", dialect: "es2021+", want: "verdaderofalso"},
	{text: "v := [1e999 - 1e999]; escribir(v = v);", want: "0"},
	{text: "segun [1, 2] valor [1]: escribir('a'); valor [1, 2]: escribir('b'); fin_segun", want: "b"},
	{text: "escribir([1] = 1);", want: "<E303>"},
	{text: "escribir([1] + [1]);", want: "<E302>"},
	{text: "escribir([1] < [2]);", want: "<E302>"},
	{text: "escribir([1] || 2);", want: "<E302>"},
	{text: "escribir(_no []);", want: "<E302>"},
	{text: "escribir(1 _y []);", want: "<E302>"},
	{text: "si [1] entonces escribir(1); fin_si", want: "<E302>"},
}

var textCases = []plusCase{
	{text: "s := 'año'; escribir(s[2], s[3, 1], longitud(s), longitud('an' || '\u0303o'), longitud(''));", want: "ño330"},
	{text: "leer_cadena(s); escribir(longitud(s), s[2] = 'ñ');", input: "an\u0303o", want: "31"},
	{text: "s := 'q\u0303🇪🇸👨\u200d👩\u200d👧.'; escribir(longitud(s), s[4], s[2], s[1]);", want: "4.🇪🇸q\u0303"},
	{text: "s := 'ñn'; escribir(longitud(s)); s := s || '\u0303'; escribir(longitud(s));", want: "22"},
	{text: "s := 'año'; s[1] := 'A';", want: "<E313>"},
	{text: "v := ['año']; leer_cadena(v[1, 1]);", input: "A", want: "<E313>"},
	{text: "s := 'año'; escribir(s[4]);", want: "<E312>", says: "3 caracteres"},
	{text: "escribir('a' || 1 / 3, 2 || 'b', '' || ['c'], [1] || '', '' || (1 < 2));",
		dialect: "es2021+", want: "a0.33333332b['c'][1]verdadero"},
	{text: "escribir(1 || 2);", want: "<E302>"},
}

var builtinCases = []plusCase{
	{text: "escribir(longitud([]), length([[1, 2]]), lista(2, 'a'), list(0, 1));", want: "01['a', 'a'][]"},
	{text: "escribir(longitud(1));", want: "<E302>"},
	{text: "escribir(lista(-1, 0));", want: "<E310>"},
	{text: "escribir(lista(1.5, 0));", want: "<E310>"},
	{text: "m := [[]]; agregar(m[1], 1); append(m, [2]); quitar(m[2], 1); escribir(m); remove(m, 1); escribir(m);",
		want: "[[1], []][[]]"},
	{text: "a := [1, 2, 3]; b := a; quitar(a, 1); quitar(b, 3); escribir(a, b);", want: "[2, 3][1, 2]"},
	{text: "v := [1]; quitar(v, 2);", want: "<E312>"},
	{text: "v := [10, 20]; quitar(v, 20);", want: "<E312>", says: "quitar(v, posicion(v, 20))"},
	{text: "agregar(v, 1);", want: "<E301>"},
	{text: "agregar([], 1);", want: "<E316>"},
	{text: "s := ''; agregar(s, 'a');", want: "<E302>"},
	{text: "v := []; v := agregar(v, 1);", want: "<E314>"},
	{text: "v := ['1', 1, [1], 1]; escribir(posicion(v, 1), position(v, [1]), posición(v, 2));", want: "230"},
	{text: "escribir(posicion('ñandú', 'dú'), posicion('a', 'b'), posicion('', ''), posicion('q\u0303q', 'q'));",
		want: "4012"},
	{text: "escribir(posicion('1', 1));", want: "<E302>"},
	{text: "s := 'ñandú'; escribir([subcadena(s, 2, 5), substring(s, 1, 0), subcadena(s, 6, 5), subcadena('', 1, 0)]);",
		want: "['andú', '', '', '']"},
	{text: "escribir(subcadena('abc', 3, 1));", want: "<E312>"},
	{text: "escribir(subcadena('abc', 0, 1));", want: "<E312>"},
	{text: "escribir(subcadena('abc', 1, 4));", want: "<E312>"},
	{text: "escribir(mayusculas('ñú1'), upper('a'), mayúsculas('b'), minusculas('ÑÚ'), lower('A'), minúsculas('B'));",
		want: "ÑÚ1ABñúab"},
	{text: "escribir([a_cadena(1 / 3), to_string('a'), a_cadena(['a'])]);", want: `['0.33333333', 'a', '[\'a\']']`},
	{text: "escribir(a_numero(' -1,5 ') + to_number('2e1') + a_número('.5'));", want: "19"},
	{text: "escribir(a_numero('12a'));", want: "<E310>", says: "12a"},
	{text: "escribir(es_numero('1,5'), is_number(''), es_número('1 2'), es_numero('inf'), es_numero('0x1'));",
		want: "10000"},
	{text: "escribir(es_numero('1'));", dialect: "es2021+", want: "verdadero"},
	{text: "escribir([redondear(2.5), round(-2.5), redondear(-0.4), redondear(0.49999999999999994)]);",
		want: "[3, -3, 0, 0]"},
	{text: "escribir(minimo(1, 2), min(4, 3), mínimo(5, 5), maximo(1, 2), max(4, 3), máximo(5, 5));", want: "135245"},
	{text: "n := 1e999 - 1e999; escribir(maximo(n, 7), minimo(-n, 1.75 + 3/1048576), maximo(1e999, n));", want: "nannaninf"},
	{text: "escribir(maximo('a', 'b'));", want: "<E302>"},
	{text: "v := lista(3, 0); para i desde 1 hasta 99 hacer v[aleatorio(-1, 1) + 2] := 1; fin_para " +
		"escribir(v, random_int(4, 4));", want: "[1, 1, 1]4"},
	{text: "escribir(aleatorio(2, 1));", want: "<E310>"},
}
