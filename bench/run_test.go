//go:build linux

package bench

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// BenchmarkRunning runs each program that has a twin in Lua.
func BenchmarkRunning(b *testing.B) {
	twins, _ := filepath.Glob("programs/*.lua")
	var logLua, logJIT float64
	for _, twin := range twins {
		program := strings.TrimSuffix(twin, ".lua") + ".e"
		name, input := strings.TrimSuffix(filepath.Base(twin), ".lua"), ""
		if name == "reads" {
			input = write(b, "numbers.txt", numbers(1_000_000))
		}
		t := inTurn(agreeingOn(b, input,
			[]string{ipe, program}, []string{"lua5.4", twin}, []string{"luajit", "-joff", forLuaJIT(b, twin)})...)
		detail := fmt.Sprintf("%s; luajit -joff %.1f ms, %.2f", versus(t[0], t[1]), milliseconds(t[2]), ratio(t[0], t[2]))
		row(name+", CPU time against Lua", ratio(t[0], t[1]), 1.5, "×", detail)
		logLua, logJIT = logLua+math.Log(ratio(t[0], t[1])), logJIT+math.Log(ratio(t[0], t[2]))
	}
	row("geometric mean against Lua", math.Exp(logLua/float64(len(twins))), 0.8, "×", "")
	row("geometric mean against luajit -joff", math.Exp(logJIT/float64(len(twins))), 1, "×", "")
}

var wholeDivision = regexp.MustCompile(`(\w+) // (\w+)`)

// forLuaJIT returns a copy of a Lua program without the one operator that LuaJIT lacks.
func forLuaJIT(b *testing.B, path string) string {
	text, err := os.ReadFile(path)
	if err != nil {
		b.Fatal(err)
	}
	return write(b, "a.lua", "local floor = math.floor\n"+wholeDivision.ReplaceAllString(string(text), "floor($1 / $2)"))
}

// numbers returns a count and that many lines, half of them with decimals.
func numbers(count int) string {
	var text strings.Builder
	fmt.Fprintln(&text, count)
	for i := range count / 2 {
		fmt.Fprintf(&text, "%d\n%d.%02d\n", i*7919%100003, i*104729%100003, i%100)
	}
	return text.String()
}

// BenchmarkLists does the same number of operations on a short list and on one of a million.
func BenchmarkLists(b *testing.B) {
	const program = `funcion primero(v) devolver v[1]; fin_funcion;
		procedimiento sumar(ref v) v[1] := v[1] + 1; fin_procedimiento;
		v := lista(%d, 0); otra := lista(%d, 0);
		para i desde 1 hasta 5000000 hacer %s fin_para;
		escribir(v[1], otra[1]);`
	for _, c := range []struct{ what, statement string }{
		{"by value", "x := primero(v);"}, {"by ref", "sumar(v);"},
		{"agregar and quitar", "agregar(v, i); quitar(v, longitud(v));"},
	} {
		with := func(length, other int) []string {
			return []string{ipe, write(b, "a.e", fmt.Sprintf(program, length, other, c.statement))}
		}
		t := inTurn(agreeing(b, with(1_000_000, 10), with(10, 1_000_000))...)
		row("a list of a million against one of ten, "+c.what, ratio(t[0], t[1]), 1.5, "×", versus(t[0], t[1]))
	}
	adding := func(n int) []string {
		return []string{ipe, write(b, "a.e", fmt.Sprintf("v := []; para i desde 1 hasta %d hacer agregar(v, i); fin_para", n))}
	}
	t := inTurn(agreeing(b, adding(10_000_000), adding(1_000_000))...)
	row("ten million of agregar against one million", ratio(t[0], t[1]), 12, "×", versus(t[0], t[1]))
}

func BenchmarkStrings(b *testing.B) {
	appending := func(n int) []string {
		return []string{ipe, write(b, "a.e", fmt.Sprintf("s := ''; para i desde 1 hasta %d hacer s := s || 'x'; fin_para escribir(s > '');", n))}
	}
	t := inTurn(agreeing(b, appending(10_000_000), appending(1_000_000))...)
	row("ten million appends against one million", ratio(t[0], t[1]), 12, "×", versus(t[0], t[1]))
}
