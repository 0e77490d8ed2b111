package spec_test

import (
	"strings"
	"testing"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

func TestAnEntryOutsideItsListIsReported(t *testing.T) {
	for form, want := range map[string]*diag.Message{
		`(expr ("-" expr) minus)`:         diag.ProductionOutside,
		`[expr (num) literal]`:            diag.ProductionOutside,
		`(expr (other) later)`:            diag.ProductionOutside,
		`(expr () nothing)`:               diag.ProductionOutside,
		`(expr ("-" expr))`:               diag.ProductionOutside,
		`(sign ("+") plus)`:               diag.ProductionOutside,
		`(block ((arbno other)) a-block)`: diag.ProductionOutside,
		`(pair (id "=" expr) a-pair)`:     diag.ProductionOutside,
		`(word (letter letter) symbol)`:   diag.RuleOutside,
		`(note ("%" (arbno any)) skip)`:   diag.RuleOutside,
		`(bit ((or "0" "1")) number)`:     diag.RuleOutside,
	} {
		for _, text := range []string{
			lexical + grammar + form,
			lexical + form + grammar,
			lexical + grammar + call + form,
			lexical + strings.Replace(grammar, "var))", "var)) "+form, 1),
			"(module m eopl " + lexical + grammar + form + ")",
		} {
			got := read(text).Faults
			if len(got) != 1 || !got[0].From(want) || text[got[0].Start:got[0].End] != form {
				t.Errorf("%s\ngives %v", text, got)
			}
		}
	}
}

func TestCodeIsNotTakenForAnEntry(t *testing.T) {
	lists := withProduction(`(print ("print" list) a-print) (list (num) a-list)`)
	for _, code := range []string{
		`(for-each (lambda (x) (display x)) tests)`,
		`(check-equal? (parse "x") expected)`,
		`(check-equal? (list 1 2) expected)`,
		`(let () x) (when (ready?) go) (require (lib "eopl.ss") racket/list) (provide (all-defined-out) run)`,
		`(define (id x) x) (define-struct (a b) c) (define-values (a) b)`,
		`(print (run "x")) (define port 1) (print (f) port)`,
		`(define (run) 1) (print (run) null)`,
		`(define-syntax-rule (test a b) 1) (test ("x" 1) first)`,
		`(map (lambda (c) c) string) (define (any) 1) (f (any) string)`,
		`(define (f) (cases expr e (expr ("a") b))) '(expr ("a") b) #;(expr ("a") b)`,
		`(define older '((expr ("a") b)))`,
	} {
		if got := faults(lists + call + code); got != "" {
			t.Errorf("%s gives %s", code, got)
		}
	}
}

func TestWhatAnEntryOutsideDefinesIsNotUndefined(t *testing.T) {
	text := withProduction("(expr (term word) both)") + "(term (num) a-term) (word (letter) symbol)"
	got := read(text).Faults
	if len(got) != 2 || !got[0].From(diag.ProductionOutside) || !got[1].From(diag.RuleOutside) {
		t.Errorf("got %v", got)
	}
}

func TestTheFixMovesAnEntryIntoItsList(t *testing.T) {
	const (
		rules       = "(define lex\n\t'((id (letter) symbol)"
		productions = "\n(define gram\n  '((expr (id) var)"
		start       = rules + "))" + productions
	)
	for wrong, right := range map[string]string{
		start + "))\n    (expr () n)\n":    start + "\n    (expr () n)))\n",
		start + ")\n    (expr () n))\n":    start + "\n    (expr () n)))\n",
		start + ") ; kept\n(expr () n))":   start + "\n    (expr () n)) ; kept\n)",
		start + "))\n(num (digit) number)": rules + "\n\t  (num (digit) number)))" + productions + "))",
		"(expr () n)" + start + "))":       start + "\n    (expr () n)))",
	} {
		for _, newline := range []string{"\n", "\r\n"} {
			text, want := strings.ReplaceAll(wrong, "\n", newline), strings.ReplaceAll(right, "\n", newline)
			if got := source.Apply(text, read(text).Faults[0].Fixes[0].Edits); got != want {
				t.Errorf("%q is mended to\n%q, want\n%q", text, got, want)
			}
		}
	}
}

func TestClosersCopiedWithAnEntryAreBlamedThere(t *testing.T) {
	const before = meant + "    (factor (\"-\" factor) opuesto)"
	got := read(before + "))").Faults
	if len(got) != 2 || got[0].Start != len(before) || got[1].Start != len(before)+1 {
		t.Errorf("got %v", got)
	}
}
