package scan

import (
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/ipe/internal/diag"
)

func TestBackingUpTakesLinearWork(t *testing.T) {
	const n = 100_000
	const comment = `(c ("/*" (arbno any) "*/") symbol)`
	for _, c := range []struct {
		rules, items, text string
		tokens             int
	}{
		{`(b ((arbno "a") "b") symbol)`, `"a"`, strings.Repeat("a", n), n},
		{`(b ((arbno "aaa") "b") symbol)`, `"a"`, strings.Repeat("a", n), n},
		{comment + space, `"/" "*"`, strings.Repeat("/* ", n), 2 * n},
		{comment + space, `"/" "*"`, "/**/" + strings.Repeat(" /*", n), 2*n + 1},
		{`(q ("<" (arbno any) ">") string)` + identifier, `"<"`, "<>" + strings.Repeat("<x", n), 2*n + 1},
	} {
		r := scannerOf(t, c.rules, c.items).Open(c.text)
		tokens, failure := readAll(r)
		if len(tokens) != c.tokens || failure != nil || r.dfa.work > 5*int64(len(c.text)) {
			t.Errorf("%s: %d tokens, %v, and %d of work", c.rules, len(tokens), failure, r.dfa.work)
		}
	}
}

func coinTosses(n int) string {
	random := rand.New(rand.NewPCG(1, 2))
	text := make([]byte, n)
	for i := range text {
		text[i] = "ab"[random.IntN(2)]
	}
	return string(text)
}

func TestTheCacheIsBounded(t *testing.T) {
	text := coinTosses(20_000) + "a" + strings.Repeat("b", 20)
	r := scannerOf(t, `(big (`+blowUp+`) symbol)`, ``).Open(text)
	r.dfa.maxSize = 100 * stateOverhead
	tokens, failure := readAll(r)
	if len(tokens) != 1 || failure != nil || len(r.dfa.states) > 100 || r.dfa.work > 100*int64(len(text)) {
		t.Errorf("%d tokens, %v, %d states and %d of work", len(tokens), failure, len(r.dfa.states), r.dfa.work)
	}
}

func TestAReaderRefusesPastItsBudget(t *testing.T) {
	for rules, text := range map[string]string{
		`(big (` + blowUp + `) symbol)`:                               coinTosses(20_000),
		`(a ("a") skip) (b ("` + strings.Repeat("a", 9) + `b") skip)`: strings.Repeat("a", 200_000),
	} {
		r := scannerOf(t, rules, ``).Open(text)
		r.budget = 100_000
		if _, failure := readAll(r); failure == nil || !failure.From(diag.ScanTooSlow) || r.dfa.work > 2*r.budget {
			t.Errorf("%s: got %v after %d of work", rules, failure, r.dfa.work)
		}
	}
}

func TestHugeRulesAreRefused(t *testing.T) {
	const n = 20_000
	rules := `(big ((arbno any)` + strings.Repeat(" any", n) + `) string)`
	faults := scannerOf(t, rules, `"`+strings.Repeat("a", n)+`"`).Faults()
	if len(faults) != 1 || !faults[0].From(diag.RulesTooSlow) {
		t.Errorf("got %v", faults)
	}
}

const (
	benchmarkRules = usual + `(comment ("%" (arbno (not #\newline))) skip) (num ("-" digit (arbno digit)) number)`
	benchmarkItems = `"let" "letrec" "in" "if" "then" "else" "proc" "zero?" "=" "-" "(" ")" ","`
)

func BenchmarkScan(b *testing.B) {
	s := scannerOf(b, benchmarkRules, benchmarkItems)
	text := strings.Repeat("let año = -(total, 12) in % el resto\n  if zero?(año) then \"nada\" else -345\n", 10_000)
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		r := s.Open(text)
		for token := (Token{}); token.Rule != End; {
			var failure *diag.Diagnostic
			if token, failure = r.Next(); failure != nil {
				b.Fatal(failure)
			}
		}
	}
}

func BenchmarkFaults(b *testing.B) {
	s := scannerOf(b, benchmarkRules, benchmarkItems)
	for b.Loop() {
		New(s.spec).Faults()
	}
}
