package scan

import (
	"strings"
	"testing"

	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// blowUp is a pattern whose deterministic automaton has a million states.
var blowUp = `(arbno (or "a" "b")) "a"` + strings.Repeat(" any", 20)

func TestFaults(t *testing.T) {
	for _, c := range []struct{ rules, items, code, place, related, want string }{
		{`(a ("a" (arbno (arbno digit))) symbol)`, ``, "E811", "(arbno (arbno digit))", "", "can be empty"},
		{`(a ("a" (arbno (or "b" (concat)))) symbol)`, ``, "E811", `(arbno (or "b" (concat)))`, "", "can be empty"},
		{`(z ("z" (or)) symbol)`, ``, "W811", "z", "", "matches no text"},
		{`(e ("") symbol)`, ``, "W811", "e", "", "only the empty text"},
		{`(w (letter (arbno (or digit letter))) string)` + identifier, ``, "W811", "id", "w",
			"a rule for `w` takes `x`. At the same length `string` beats `symbol`"},
		{`(sign ((or "+" "-")) symbol)`, `"+" "-"`, "W811", "sign", `"+"`, "a literal of the grammar takes `+`"},
		{space + `(line (#\newline) skip)`, ``, "W811", "line", "space",
			"takes `\"\\n\"`. At the same length the first wins"},
		{identifier + `(yes ("true") symbol)`, ``, "W811", "yes", "id", "takes `true`. In Racket this one wins"},
		{identifier + `(no ("false") symbol)`, ``, "W811", "no", "id", "takes `false`. At the same length the first"},
		{`(yes ("true") symbol)` + identifier, ``, "W812", "id", "yes", "ties on `true` with a rule for `yes`"},
		{integer + `(real (digit (arbno digit) (or "" ".")) number)`, ``, "W812", "real", "num", "ties on `11`"},
		{`(w (letter (arbno letter)) make-string)`, `"if"`, "W812", "w", `"if"`, "ties on `if` with a literal"},
		{`(n ("~" digit) number)`, ``, "W813", "number", "", "matches `~1`"},
		{`(n (digit (arbno (or digit letter))) number)`, ``, "W813", "number", "", "matches `1x`"},
		{`(n (digit (arbno (or digit "."))) number)`, ``, "W813", "number", "", "matches `1..`"},
		{`(n ("#b" (or "0 " "1") "." "1") number)`, ``, "W813", "number", "", "matches `\"#b0 .1\"`"},
		{`(big (` + blowUp + `) string) (a ("+") string) (b ("+") symbol)`, ``, "W811", "b", "a", "takes `+`"},
	} {
		text := grammarText(c.rules, c.items)
		faults := scannerOf(t, c.rules, c.items).Faults()
		if len(faults) != 1 {
			t.Errorf("%s: got %v", c.rules, faults)
			continue
		}
		d, related := faults[0], ""
		for _, r := range d.Related {
			related += text[r.Start:r.End]
		}
		place := text[d.Start:d.End]
		misplaced := place != c.place || related != c.related
		if d.Code != c.code || misplaced || !strings.Contains(d.In(diag.English), c.want) {
			t.Errorf("%s: got %s at %q, related to %q: %v", c.rules, d.Code, place, related, d)
		}
	}
}

func TestSoundRulesHaveNoFaults(t *testing.T) {
	for _, c := range []struct{ why, rules, items string }{
		{"the usual", usual + `(num ("-" digit (arbno digit) "." (arbno digit)) number)`, `"if" "-" "0"`},
		{"one class ties with itself", integer + `(num ((or "" "-") digit (arbno digit)) number)`, ``},
		{"skipped either way", `(a ("--") skip) (b ("-" any) skip)`, ``},
		{"Racket agrees at an odd length", `(no ("false") symbol)` + identifier, ``},
		{"a literal takes the tie", `(a ((or "if" "a")) symbol) (b ((or "if" "b")) symbol)`, `"if"`},
		{"a literal takes what is no number", `(n ("-" (arbno digit)) number)`, `"-"`},
		{"it wins outside ASCII", `(d (digit) symbol)`, `"0" "1" "2" "3" "4" "5" "6" "7" "8" "9" "²"`},
		{"it wins only on a long text", `(a (` + blowUp + `) string) (b (` + blowUp + ` "c") symbol)`, ``},
		{"too hard to prove", `(a (` + blowUp + `) string) (b (` + blowUp + `) symbol)`, ``},
	} {
		if faults := scannerOf(t, c.rules, c.items).Faults(); len(faults) > 0 {
			t.Errorf("%s: got %v", c.why, faults)
		}
	}
}

func TestNoExampleRestsOnABrokenRule(t *testing.T) {
	const rules = `(bad ("~" cifra) string) (n ("~" digit) number)`
	if faults := New(spec.Read(source.New("test.sll", grammarText(rules, ``)))).Faults(); len(faults) > 0 {
		t.Errorf("got %v", faults)
	}
}
