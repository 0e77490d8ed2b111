package interp_test

import (
	"runtime"
	"strings"
	"testing"

	"example.com/ipe/internal/run"
)

// heapOf runs a program, and returns the bytes that it allocated and those that it still has at its end.
func heapOf(t *testing.T, text, want string) (allocated, kept int) {
	t.Helper()
	var out strings.Builder
	var before, after runtime.MemStats
	session := compiled(t, "a.e", text).Start(run.Env{Output: &out})
	runtime.GC()
	runtime.ReadMemStats(&before)
	stop := session.Resume(t.Context(), run.Continue)
	runtime.GC()
	runtime.ReadMemStats(&after)
	runtime.KeepAlive(session)
	if stop.Fault != nil || out.String() != want {
		t.Fatalf("wrote %q, want %q (%v)", out.String(), want, stop.Fault)
	}
	return int(after.TotalAlloc - before.TotalAlloc), int(after.HeapAlloc) - int(before.HeapAlloc)
}

// Each of these would allocate 200 MB or more if it copied its string or its list at every turn.
func TestGrowingAndPassingCopyNothing(t *testing.T) {
	const start = "s := ''; v := ['', 0]; big := lista(20000, 0); m := [big, 0]; big := 0;\n"
	const subprograms = `
		procedimiento alargar(ref s) s := s || 'x'; fin_procedimiento;
		funcion ver(v) copia := v; fila := copia[1]; devolver 1; fin_funcion;
		funcion pisar(v) v := 0; devolver 1; fin_funcion;
		funcion bajar(v, n) si n > 0 entonces devolver bajar(v, n - 1); fin_si; devolver 1; fin_funcion;
		procedimiento subir(ref v, n) si n > 0 entonces subir(v, n - 1); si_no v[1, 1] := 1; fin_si; fin_procedimiento;`
	for _, turn := range []string{
		"s := s || 'x';", "s := s || i _mod 2 || 'x';", "alargar(s);", "v[1] := v[1] || 'x';", "alargar(v[1]);",
		"m[1, i] := ver(m) + ver(m);", "m[1, i] := pisar(m) + pisar(m);", "m[1, i] := ver([m, 1]) + ver([m, 2]);",
		"m[1, i] := bajar(m, 2) + bajar(m[1], 2);", "subir(m, 2);",
	} {
		text := start + "para i desde 1 hasta 20000 hacer " + turn + " fin_para; escribir('fin');" + subprograms
		if allocated, _ := heapOf(t, text, "fin"); allocated > 20<<20 {
			t.Errorf("%s allocated %d MiB", turn, allocated>>20)
		}
	}
}

// Each string that is kept here is made after a whole page of others.
func TestKeptStringsDoNotKeepTheirPages(t *testing.T) {
	const word = `
		funcion palabra(n)
			para k desde 1 hasta 50 hacer s := 'un texto corto, que pronto será basura: ' || k; fin_para;
			devolver 'n' || n;
		fin_funcion;`
	for _, keep := range []string{
		"agregar(v, palabra(i));", "agregar(v, [palabra(i)]);", "agregar(v, lista(1, palabra(i)));",
		"agregar(v, minusculas(palabra(i)));", "s := palabra(i); s := s || long || long; agregar(v, '' || s);",
	} {
		text := "long := '" + strings.Repeat("-", 40) + "'; v := []; para i desde 1 hasta 3000 hacer " + keep + " fin_para; escribir(longitud(v));" + word
		if _, kept := heapOf(t, text, "3000"); kept > 2<<20 {
			t.Errorf("%s keeps %d KiB", keep, kept>>10)
		}
	}
}

func TestStringsThatShareABufferGoTheirOwnWays(t *testing.T) {
	start := strings.Repeat("-", 70)
	text := `s := '` + start + `'; para i desde 1 hasta 3 hacer s := s || i; fin_para;
		v := lista(2, s); t := s;
		v[1] := v[1] || 'a'; v[2] := v[2] || 'a'; v[2] := v[2] || 'b'; t := t || 'c'; v[1] := v[1] || 'd';
		escribir(s, t, v[1], v[2]);`
	s := start + "123"
	want := s + (s + "c") + (s + "ad") + (s + "ab")
	if got, fault := outcome(t, "es2017+", text, ""); got != want || fault != nil {
		t.Errorf("wrote %q, want %q (%v)", got, want, fault)
	}
}

func TestWhatACallHeldDoesNotCountAfterIt(t *testing.T) {
	for _, body := range []string{
		"segun s || '' valor 'a': devolver 1; defecto: devolver 2; fin_segun;",
		"segun s valor 'a': devolver 1; fin_segun; devolver 2;",
		"s := s || 'x'; devolver 2;",
	} {
		for _, call := range []string{"f(grande())", "g(0)"} {
			text := "calentar(20); escribir(" + call + "); v := lista(100000, 0);" + helpers + `
				funcion grande() s := 'x'; para i desde 1 hasta 18 hacer s := s || s; fin_para; devolver s; fin_funcion;
				funcion f(s) ` + body + ` fin_funcion;
				funcion g(s) s := grande(); ` + body + ` fin_funcion;`
			stop := compiled(t, "a.e", text).Start(run.Env{MaxData: 1 << 20}).Resume(t.Context(), run.Continue)
			if stop.Fault != nil {
				t.Errorf("%s with %s: %v", call, body, stop.Fault)
			}
		}
	}
}
