//go:build linux

package bench

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"time"
)

// submission is an exercise as a student hands it in. Its last number is how many divisors a prime has.
const submission = `@ Entrega %d: cuenta los primos hasta un número.
funcion divisores(n)
    cuenta := 0;
    para d desde 1 hasta n hacer
        si (n _mod d = 0) entonces
            cuenta := cuenta + 1;
        fin_si;
    fin_para;
    devolver cuenta;
fin_funcion;

escribir('Límite: ');
leer(limite);
primos := 0;
para i desde 1 hasta limite hacer
    si (divisores(i) = %d) entonces
        primos := primos + 1;
    fin_si;
fin_para;
escribir('Hay ', primos, ' primos.\n');
`

// BenchmarkTesting marks a class of 100 with 10 cases. One program in five is wrong, and so runs each case twice.
func BenchmarkTesting(b *testing.B) {
	files := map[string]string{}
	for i := range 100 {
		divisors := 2
		if i%5 == 0 {
			divisors = 3
		}
		files[fmt.Sprintf("class/%d.e", i)] = fmt.Sprintf(submission, i, divisors)
	}
	for i, primes := range []int{8, 12, 17, 22, 25, 30, 34, 37, 41, 46} {
		files[fmt.Sprintf("cases/%d.in", i)] = fmt.Sprintln(20 * (i + 1))
		files[fmt.Sprintf("cases/%d.out", i)] = fmt.Sprintf("Límite: Hay %d primos.\n", primes)
	}
	folder := writeAll(b, files)
	t := inTurn(func() time.Duration {
		s := execute(b, ipe, "test", "--format", "json", "--cases", folder+"/cases", folder+"/class")
		var total struct{ Passed, Failed int }
		if err := json.Unmarshal(s.output, &total); err != nil || total.Passed != 800 || total.Failed != 200 {
			b.Fatalf("%+v, %v: %.300s", total, err, s.output)
		}
		return s.wall
	})
	row("ipe test, 100 programs with 10 cases each", t[0].Seconds(), 2, "s", "")
}

// writeAll returns a new folder with some files.
func writeAll(b *testing.B, files map[string]string) string {
	folder := b.TempDir()
	for name, text := range files {
		path := filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			b.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			b.Fatal(err)
		}
	}
	return folder
}
