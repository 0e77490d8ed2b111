package interp_test

import (
	"runtime"
	"testing"
)

// A list of 100,000 numbers takes 800 kB, so a copy in each of 500 turns would allocate 400 MB.
func TestListsAreNotCopiedUntilASharedOneIsWritten(t *testing.T) {
	const subprograms = `
		funcion primero(w) devolver w[1]; fin_funcion
		funcion mismo(w) devolver w; fin_funcion
		funcion hondo(w, n) devolver n = 0 ? w[1] : hondo(w, n - 1); fin_funcion
		procedimiento poner(ref w) w[1] := 7; fin_procedimiento
		procedimiento pasar(ref w, n) si n = 0 entonces poner(w); si_no pasar(w, n - 1); fin_si fin_procedimiento
		procedimiento cambiar(ref a, ref b) t := a; a := b; b := t; fin_procedimiento
		v := lista(100000, 0); m := [lista(100000, 0), lista(100000, 0)];
	`
	for _, turn := range []string{
		"v[i] := primero(v) + hondo(v, 3);",
		"v := mismo(v); v[i] := 1;",
		"mismo(v); v[i] := 1;",
		"w := v; w := 0; v[i] := 1;",
		"poner(v); pasar(v, 3);",
		"poner(m[1]); pasar(m[2], 3);",
		"cambiar(v[i], v[i + 1]); cambiar(m[1], m[2]); m[1, i] := 1;",
		"agregar(v, longitud(v)); agregar(m[1], longitud(m[1]));",
		"v := v || [i];",
		"quitar(v, 1); agregar(v, i);",
		"m[1][i] := m[2][i] + primero(m[1]); m[2, i]++;",
		"si m[1] <> [] entonces m[1, i] := 1; fin_si",
		"segun m[1] valor []: x := 1; defecto: m[1, i] := 1; fin_segun",
		"v[posicion(v, 0)] := 1;",
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, fault := outcome(t, "es2017+", subprograms+"para i desde 1 hasta 500 hacer "+turn+" fin_para", "")
		runtime.ReadMemStats(&after)
		if mb := (after.TotalAlloc - before.TotalAlloc) >> 20; fault != nil || mb > 100 {
			t.Errorf("%s allocated %d MB, with the error %v", turn, mb, fault)
		}
	}
}
