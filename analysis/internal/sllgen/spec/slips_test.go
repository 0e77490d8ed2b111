package spec_test

import (
	"strings"
	"testing"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

const meant = `(define lexica
  '((espacio (whitespace) skip)
    (nota ("%" (arbno (not #\newline))) skip)
    (real (digit (arbno digit) "." digit) number)
    (numero (digit (arbno digit)) number)))
(define gramatica
  '((sent ("{" (separated-list sent ";") "}") bloque)
    (sent ("for" expr ";" expr ";" sent) para)
    (sent ("while" ; a) a keyword
           expr) mientras)
    (expr (termino (arbno "+" termino)) una-expr)
    (termino (factor (arbno "*" factor)) un-termino)
    (factor ("(" expr ")") grupo)
    (factor (numero) num-factor)))
(sllgen:make-define-datatypes lexica gramatica)
(define parse (sllgen:make-string-parser lexica gramatica))
`

func TestTheFixOfASlipGivesWhatWasMeant(t *testing.T) {
	for _, c := range []struct {
		right, wrong string
		want         *diag.Message
	}{
		{"datatypes lexica gramatica", "datatypes gramatica lexica", diag.OtherCallSwapped},
		{"datatypes lexica gramatica", "datatypes lexica gramatika", diag.OtherCallMisspelt},
		{`sent ";")`, `sent ;)`, diag.SchemeBareSemicolon},
		{`";" sent)`, `; sent)`, diag.SchemeBareSemicolon},
		{`sent ";")`, `";" sent)`, diag.SeparatorFirst},
		{`termino)) una`, `termino) una`, diag.SchemeUnclosedList},
		{`digit)) number`, `digit) number`, diag.SchemeUnclosedList},
		{`digit) "."`, `digit "."`, diag.SchemeUnclosedList},
		{`";") "}"`, `";" "}"`, diag.SchemeUnclosedList},
		{`(numero) num`, `(numero num`, diag.SchemeUnclosedList},
		{`(factor (arbno`, `(factor) (arbno`, diag.SchemeExtraCloser},
		{`(digit (arbno digit))`, `(digit) (arbno digit))`, diag.SchemeExtraCloser},
		{`(numero) num`, `(numero)) num`, diag.SchemeExtraCloser},
		{`termino)) una-expr)`, `termino) una-expr))`, diag.NameAmongItems},
		{`digit)) number)`, `digit) number))`, diag.OutcomeInPattern},
		{`(numero) num-factor`, `num-factor (numero)`, diag.ProductionSwapped},
		{`(digit (arbno digit)) number`, `number (digit (arbno digit))`, diag.RuleSwapped},
		{`"+"`, `'+'`, diag.SingleQuotes},
		{`"("`, `'('`, diag.SingleQuotes},
		{`")"`, `')'`, diag.SingleQuotes},
		{`";"`, `';'`, diag.SingleQuotes},
		{`"for"`, `'for'`, diag.SingleQuotes},
		{`"%"`, `'%'`, diag.SingleQuotes},
		{`#\newline`, `#/newline`, diag.WrongSlash},
		{`"while"`, `"while "`, diag.LiteralWithSpace},
		{`(numero)`, `("numero")`, diag.QuotedClass},
	} {
		text := strings.Replace(meant, c.right, c.wrong, 1)
		got := read(text).Faults
		if len(got) != 1 || !got[0].From(c.want) || len(got[0].Fixes) == 0 {
			t.Errorf("%s gives %v", c.wrong, got)
		} else if mended := source.Apply(text, got[0].Fixes[0].Edits); mended != meant {
			t.Errorf("%s is mended to\n%s", c.wrong, mended)
		}
	}
}

func TestEachBareSemicolonIsOneError(t *testing.T) {
	if got := faults(strings.ReplaceAll(meant, `";"`, ";")); got != strings.Repeat(`; E802 ; -> ";"`, 3)[2:] {
		t.Errorf("got %s", got)
	}
}

func TestARepetitionThatMayEndSoonerHasAFixForEachEnd(t *testing.T) {
	right := strings.Replace(meant, `"(" expr ")"`, `"let" (arbno numero) "in" expr`, 1)
	text := strings.Replace(right, `numero) "in"`, `numero "in"`, 1)
	got := read(text).Faults
	if len(got) != 1 || len(got[0].Fixes) != 2 || source.Apply(text, got[0].Fixes[1].Edits) != right {
		t.Errorf("got %v", got)
	}
}

func TestWarnsOnlyWhenSure(t *testing.T) {
	for text, want := range map[string]string{
		meant + "(define (f gramatika) (sllgen:make-string-scanner lexica gramatika))": "",
		meant + "(sllgen:make-string-scanner lexica otra)":                             "",
		withProduction(`(expr ("id" " " "a " " a") n)`):                                "",
		withProduction(`(expr ("ws") n) (print ("print" id) m)`):                       "",
		withProduction(`(expr ("term") n) (term (id) m)`):                              `W807 "term" -> term`,
	} {
		if got := faults(text); got != want {
			t.Errorf("%s\ngives %q, want %q", text, got, want)
		}
	}
}
