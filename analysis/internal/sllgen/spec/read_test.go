package spec_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

const (
	lexical = "(define lex '((ws (whitespace) skip) (id (letter) symbol) (num (digit) number)))\n"
	grammar = "(define gram '((expr (id) var)))\n"
	call    = "(sllgen:make-string-parser lex gram)\n"
)

func read(text string) *spec.Spec { return spec.Read(source.New("test.sll", text)) }

// faults gives each fault's code and text, and what its first fix writes: after "=>" if it is safe, or else "->".
func faults(text string) string {
	var all []string
	for _, d := range read(text).Faults {
		line := d.Code + " " + text[d.Start:d.End]
		if len(d.Fixes) > 0 {
			mended := source.Apply(text, d.Fixes[0].Edits)
			arrow := map[bool]string{true: " => ", false: " -> "}[d.Fixes[0].Safe]
			line += arrow + mended[d.Start:len(mended)-len(text)+d.End]
		}
		all = append(all, line)
	}
	return strings.Join(all, "; ")
}

// Each text has the right lists, whose only production is named "var", among others.
func TestFindsTheLists(t *testing.T) {
	other := "(define other '((expr (num) wrong)))\n"
	redefined := strings.Replace(other, "other", "gram", 1)
	for _, text := range []string{
		lexical + grammar,
		grammar + lexical,
		"(define tests '((one \"1\" 1)))(define none '())(define f (lambda (x) (g (h) x)))" + lexical + grammar + other,
		"(module m eopl " + lexical + other + grammar + "(define (f s) (" + call + " s)))",
		lexical + redefined + grammar + call + redefined,
		lexical + other + grammar + "(sllgen:make-define-datatypes lex other)" + call,
		lexical + other + grammar + "(sllgen:make-rep-loop a b (sllgen:make-stream-parser lex gram))",
		lexical + other + grammar + "'(sllgen:make-string-parser lex other) #;(sllgen:make-string-parser a b)" + call,
		"(define parse " + call + ")" + lexical + other + grammar,
		`(sllgen:make-string-scanner '() (quote ([expr . (("a") var)])))`,
	} {
		s := read(text)
		if len(s.Faults) > 0 || len(s.Productions) != 1 || s.Productions[0].Name.Text != "var" {
			t.Errorf("%s\ngives %v and %v", text, s.Productions, s.Faults)
		}
	}
}

func TestSaysWhyAListIsNotFound(t *testing.T) {
	for text, want := range map[string]*diag.Message{
		" \n":                                   diag.EmptyGrammarFile,
		"(define x 1)":                          diag.NoGrammarLists,
		`#reader(lib"read.ss""wxme")WXME`:       diag.DrRacketFormat,
		`(require "lang.scm" "env.scm")`:        diag.ListsInOtherFile,
		`(load "env.scm")`:                      diag.NoListsButFiles,
		lexical:                                 diag.OnlyLexicalTable,
		grammar:                                 diag.OnlyGrammar,
		lexical + call:                          diag.ListUndefined,
		lexical + "(define g '())":              diag.EmptyGrammar,
		lexical + "(define gram (list))" + call: diag.ListIsComputed,
		`(include "a.rkt")` + grammar + call:    diag.ListInOtherFile,
		lexical + "(define gran '((e (id) v)))" + call:             diag.ListMisspelt,
		lexical + "(define gram (append a b))" + call:              diag.ListIsComputed,
		lexical + "(define gram `((e (id) v) ,@more))":             diag.ListHasUnquote,
		lexical + "(define gram `((e (id) v)))":                    diag.ListQuasiquoted,
		lexical + "(define gram ((e (id) v)))":                     diag.ListNotQuoted,
		lexical + "(define gram ’((e (id) v)))":                    diag.CurlyQuotes,
		lexical + call + grammar:                                   diag.ListDefinedLate,
		lexical + grammar + "(sllgen:make-string-parser gram lex)": diag.ListsSwapped,
	} {
		if got := read(text).Faults; len(got) != 1 || !got[0].From(want) {
			t.Errorf("%s\ngives %v, want %s", text, got, want.Text.EN)
		}
	}
}

var ruleCases = map[string]string{
	`(c ("a" #\b any (or) (concat letter (arbno (not #\c)))) make-string)`: "",

	`(c ((not "x")) skip)`:            `E805 "x" => #\x`,
	`(c ((not "\n")) skip)`:           `E805 "\n" => #\newline`,
	`(c ((not digit)) skip)`:          `E805 digit`,
	`(c ((not #\a #\b)) skip)`:        `W801 #\b`,
	`(c ((arbno)) skip)`:              `E805 (arbno)`,
	`(c (leter Digit) simbol)`:        `E805 leter -> letter; E805 Digit => digit; E805 simbol -> symbol`,
	`(c (id) symbol)`:                 `E805 id`,
	`(c digit (arbno digit) skip)`:    `E805 digit (arbno digit) -> (digit (arbno digit))`,
	`(c (or letter digit) skip)`:      `E805 (or letter digit) -> ((or letter digit))`,
	`(c (letter arbno any) skip)`:     `E805 arbno`,
	`(c ((arbno ("a" "b"))) skip)`:    `E805 ("a" "b") -> (concat "a" "b")`,
	`(c ((arbo digit) 0) skip)`:       `E805 arbo -> arbno; E805 0 -> "0"`,
	`(c (“(”) skip)`:                  `E106 “(” => "("`,
	`(c (digit))`:                     `E805 (c (digit))`,
	`(c skip)`:                        `E805 (c skip)`,
	`(c (digit) skip (d (any) skip))`: `E805 (d (any) skip)`,
	`c`:                               `E805 c`,
}

func withRule(rule string) string { return strings.Replace(lexical, "(id", rule+" (id", 1) + grammar }

func TestRules(t *testing.T) {
	for rule, want := range ruleCases {
		if got := faults(withRule(rule)); got != want {
			t.Errorf("%s gives %q, want %q", rule, got, want)
		}
	}
	s := read(withRule(`(c ((arbno letter digit)) skip)`))
	if star := s.Rules[1].Pattern.Parts[0]; len(star.Parts) != 1 || s.Rules[1].Broken || s.Faults[0].Code != "W801" {
		t.Errorf("an arbno of two gives %v and %v", s.Rules[1], s.Faults)
	}
}

var productionCases = map[string]string{
	`(expr ((arbno "a" (separated-list num id ","))) all) (expr () none)`: "",

	`(expr ("a"))`:                       `E806 (expr ("a"))`,
	`(expr ("a") "n")`:                   `E806 "n" -> n`,
	`(expr ("a") n m)`:                   `W801 m`,
	`(expr "a" id n)`:                    `E806 "a" id -> ("a" id)`,
	`(expr (arbno id) n)`:                `E806 (arbno id) -> ((arbno id))`,
	`(expr ("a") (arbno id) n)`:          `E806 ("a") (arbno id)`,
	`(expr n)`:                           `E806 n`,
	`(expr ((or "a" "b") #\c (id) 1) n)`: `E806 (or "a" "b"); E806 #\c => "c"; E806 (id); E806 1 -> "1"`,
	`(expr ((arbno) id, id) n)`:          `E806 (arbno); E806 , id`,
	`(expr ((separated-list id num)) n)`: `E806 (separated-list id num) -> (separated-list id num ",")`,
	`(expr ((separated-list ",")) n)`:    `E806 (separated-list ",")`,
	`(expr ((separate-list id ",")) n)`:  `E806 separate-list -> separated-list`,
	`(expr (ws exrp while) n)`:           `E807 ws; E807 exrp -> expr; E807 while -> "while"`,
	`("term" (id) n) (expr (term) m)`:    `E806 ("term" (id) n)`,
	`(expr (num) var)`:                   `E808 var`,
	`(term (id) var)`:                    `E808 var`,
	`(expr (num) expr) (expr () expr?)`:  `E808 expr; E808 expr?`,
	`(expr? (num) n)`:                    `E808 expr?`,
	`(expr ("a" id) var)`:                `W802 var`,
	`(expr ((arbno id)) var)`:            `E808 var`,
	`(expr (id) var)`:                    `W802 (expr (id) var) -> `,
	`(num ("0") zero)`:                   `W803 num`,
	`(expr ("") n)`:                      `W804 ""`,
}

func withProduction(p string) string { return lexical + strings.Replace(grammar, "var)", "var) "+p, 1) }

func TestProductions(t *testing.T) {
	for p, want := range productionCases {
		if got := faults(withProduction(p)); got != want {
			t.Errorf("%s gives %q, want %q", p, got, want)
		}
	}
}

func TestItems(t *testing.T) {
	s := read(withProduction(`(expr ("(" (separated-list expr (arbno num "(") ",") ")") n) (expr (id) var)`))
	var kinds []spec.ItemKind
	for item := range spec.Walk(s.Productions[1].Items) {
		kinds = append(kinds, item.Kind)
	}
	want := []spec.ItemKind{
		spec.Literal, spec.SeparatedList, spec.Nonterminal, spec.Arbno, spec.Class,
		spec.Literal, spec.Literal, spec.Literal,
	}
	if !slices.Equal(kinds, want) || !slices.Equal(s.Literals(), []string{"(", ",", ")"}) {
		t.Errorf("the kinds are %v, and the literals %q", kinds, s.Literals())
	}
	if s.Productions[0].Repeated || !s.Productions[2].Repeated {
		t.Errorf("only the last is repeated: %v", s.Productions)
	}
}

func TestAnyOneBracketOrQuoteLeftOutIsOneError(t *testing.T) {
	const text = `(define lex
  '((space (whitespace) skip)
    (name (letter (arbno (or letter "_"))) symbol)))
(define gram
  '((program (expr) a-program)
    (expr
      ("let" (separated-list name "=" expr ";") "in" expr)
      let-exp)
    (expr ("(" name ")") var-exp)))
(define parse (sllgen:make-string-parser lex gram))
`
	for x := range read(text).Scheme.Lexemes() {
		for _, i := range slices.Compact([]int{x.Start, x.End - 1}) {
			if !strings.Contains(`()"`, text[i:i+1]) {
				continue
			}
			if got := read(text[:i] + text[i+1:]).Faults; len(got) != 1 {
				t.Errorf("%s‸%s\ngives %v", text[:i], text[i+1:], got)
			}
		}
	}
}

func TestLimits(t *testing.T) {
	var literals strings.Builder
	for i := range spec.MaxTokens {
		fmt.Fprintf(&literals, `"%d" `, i)
	}
	deep := strings.Repeat("(arbno ", spec.MaxDepth) + `"a"` + strings.Repeat(")", spec.MaxDepth)
	for i, text := range []string{
		withProduction("(expr (" + deep + ") n)"),
		withProduction("(expr (" + strings.Repeat("id ", spec.MaxItems) + ") n)"),
		withProduction("(expr (" + literals.String() + ") n)"),
		withRule("(c (" + deep + ") skip)"),
		withRule(`(c ("` + strings.Repeat("a", spec.MaxPatterns) + `") skip)`),
	} {
		s := read(text)
		if len(s.Faults) != 1 || !s.Faults[0].From(diag.ListsTooLarge) || s.Rules != nil || s.Productions != nil {
			t.Errorf("case %d gives %v", i, s.Faults)
		}
	}
}
