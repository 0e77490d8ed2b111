package spec_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/ipe/analysis/internal/sllgen/spec"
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
		`(word (letter letter) simbol)`:   diag.RuleOutside,
		`(note ("%" (arbno any)) skip)`:   diag.RuleOutside,
		`(bit ((or "0" "1")) number)`:     diag.RuleOutside,
	} {
		for _, text := range []string{
			lexical + grammar + form,
			lexical + form + grammar,
			lexical + grammar + call + form,
			lexical + strings.Replace(grammar, "var))", "var)) "+form, 1),
			lexical + strings.Replace(grammar, "'(", form+" '(", 1),
			strings.Replace(lexical, "'(", form+" '(", 1) + grammar + call,
			"(module m eopl " + lexical + grammar + form + ")",
		} {
			got := read(text).Faults
			if len(got) != 1 || !got[0].From(want) || text[got[0].Start:got[0].End] != form {
				t.Fatalf("%s\ngives %v", text, got)
			}
			mended := source.Apply(text, got[0].Fixes[0].Edits)
			isOutside := func(d *diag.Diagnostic) bool { return d.From(want) }
			if strings.Count(mended, form) != 1 || slices.ContainsFunc(read(mended).Faults, isOutside) {
				t.Errorf("%s\nis mended as\n%s", text, mended)
			}
			entries := func(s *spec.Spec) int { return len(s.Rules) + len(s.Productions) }
			if entries(read(mended)) != entries(read(text))+1 {
				t.Errorf("%s\ndoes not gain one entry as\n%s", text, mended)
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
		start + ") ; kept\n(expr () n))":   start + " ; kept\n    (expr () n)))",
		start + "))\n(num (digit) number)": rules + "\n\t  (num (digit) number)))" + productions + "))",
		"(expr () n)" + start + "))":       start + "\n    (expr () n)))",

		// Each comment stays with its entry, and each line of an entry is indented.
		start + ")) ; v\n; a\n; b\n(expr () n) ; c\n": start + " ; v\n    ; a\n    ; b\n    (expr () n))) ; c\n",
		start + "))\n\n(expr (id\n       id) n)\n":    start + "\n    (expr (id\n           id) n)))\n",
		start + "))\n(expr (\"a\nb\") n)":             start + "\n    (expr (\"a\nb\") n)))",
		start + ")) (expr () n) ; c":                  start + "\n    (expr () n))) ; c",
		start + " ; v\n))\n(expr () n) ; c":           start + " ; v\n    (expr () n) ; c\n))",
		start + ")) (f) ; f\n(expr () n) ; c":         start + "\n    (expr () n) ; c\n    )) (f) ; f",
		start + "))\n; x\n\n(expr () n)\n; y":         start + "\n    (expr () n)))\n; x\n; y",
		start + "))\n(f) ; f\n(expr () n) (g)":        start + "\n    (expr () n)))\n(f) ; f\n (g)",
		"; a\n(expr () n) ; c\n\n" + start + "))":     start + "\n    ; a\n    (expr () n))) ; c",

		rules + ")) ; i" + productions + ")) ; v\n; a\n(num (digit) number) ; c\n(f)": rules +
			" ; i\n\t  ; a\n\t  (num (digit) number))) ; c" + productions + ")) ; v\n(f)",
		"(module m eopl " + start + "))\n(f)\n(expr () n)) ; c": "(module m eopl " + start +
			"\n    (expr () n))) ; c\n(f))",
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

func TestMovingEntriesLosesNothingInAnyLayout(t *testing.T) {
	lexemes := func(text string) (all []string) {
		for x := range read(text).Scheme.Lexemes() {
			all = append(all, strings.Join(strings.Fields(text[x.Start:x.End]), " "))
		}
		slices.Sort(all)
		return all
	}
	pieces := []string{
		"(module m eopl", "(define lex '((id (letter) symbol)", ")", ")", "(expr (id id) b)",
		"(define gram '((expr (id) var)", ")", ")", "(num (digit)", "number)", "(f)", `(expr ("-") c)`, ")",
	}
	gaps := []string{" ", "\n", "\r\n\r\n  ", " ; a\n", "\n; b\n", " #| c\n; |# ", "\n#;(d\n)\n", " #| e |#\n"}
	random := rand.New(rand.NewPCG(8, 10))
	for range 300 {
		var written strings.Builder
		for _, piece := range pieces {
			written.WriteString(piece + gaps[random.IntN(len(gaps))])
		}
		text := written.String()
		want := lexemes(text)
		for left := 3; left > 0; left-- {
			faults := slices.DeleteFunc(read(text).Faults, func(d *diag.Diagnostic) bool { return d.Code != "E810" })
			if len(faults) != left {
				t.Fatalf("%s\nbecomes\n%s\nwith %v", &written, text, faults)
			}
			text = source.Apply(text, faults[random.IntN(left)].Fixes[0].Edits)
		}
		if faults := read(text).Faults; diag.HasError(faults) || !slices.Equal(lexemes(text), want) {
			t.Fatalf("%s\nbecomes\n%s\nwith %v", &written, text, faults)
		}
	}
}
