package spec_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"example.com/ipe/analysis/internal/sllgen/scheme"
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
		{`(termino (factor`, `((termino (factor`, diag.SchemeExtraOpener},
		{`(espacio`, `((espacio`, diag.SchemeExtraOpener},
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

// slipsOf returns a line with each of its brackets and quotes left out, and with each bracket doubled.
func slipsOf(line string) (slips []string) {
	for i, c := range line {
		if strings.ContainsRune(`()"`, c) {
			slips = append(slips, line[:i]+line[i+1:])
		}
		if strings.ContainsRune(`()`, c) {
			slips = append(slips, line[:i+1]+line[i:])
		}
	}
	return slips
}

func TestASlipHidesNoFaultOfAnotherEntry(t *testing.T) {
	faulty := strings.NewReplacer(
		"(whitespace)", "(whitespaces)",
		`"}") bloque`, `"}")`,
		`"for" expr`, `"for" exrp`,
		"(digit (arbno digit)) number", "(digit (arbno digit)) numbr",
		"grupo", "para",
	).Replace(meant)
	const want = `E805 whitespaces -> whitespace; E805 numbr -> number; ` +
		`E806 (sent ("{" (separated-list sent ";") "}")); E807 exrp -> expr; E808 para`
	for _, line := range []string{
		`(real (digit (arbno digit) "." digit) number)`,
		`(termino (factor (arbno "*" factor)) un-termino)`,
	} {
		for _, slip := range slipsOf(line) {
			text := strings.Replace(faulty, line, slip, 1)
			all := strings.Split(faults(text), "; ")
			others := slices.DeleteFunc(slices.Clone(all), func(fault string) bool {
				return strings.HasPrefix(fault, "E801") || strings.HasPrefix(fault, "E802")
			})
			if strings.Join(others, "; ") != want || len(all) != len(others)+1 {
				t.Errorf("%s gives %q", slip, all)
			}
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

func TestEachMissingOpenerIsPutBack(t *testing.T) {
	texts := []string{meant, "(define lexica '([cifra (digit) number]))\n(define gramatica '([s (cifra \"!\") una]))"}
	for _, name := range []string{"mientras.sll", "prefija.sll"} {
		example, err := os.ReadFile("../../../../examples/" + name)
		if err != nil {
			t.Fatal(err)
		}
		texts = append(texts, string(example))
	}
	for _, right := range texts {
		for x := range read(right).Scheme.Lexemes() {
			if x.Kind != scheme.Open {
				continue
			}
			text := right[:x.Start] + right[x.End:]
			got := read(text).Faults
			if len(got) != 1 || !got[0].From(diag.SchemeMissingOpener) || len(got[0].Fixes) != 1 {
				t.Errorf("without the opener of %.40q, got %v", right[x.Start:], got)
			} else if mended := source.Apply(text, got[0].Fixes[0].Edits); mended != right {
				t.Errorf("without the opener of %.40q, it is mended to\n%s", right[x.Start:], mended)
			}
		}
	}
}

func TestAnExtraCloserIsNotTakenForAMissingOpener(t *testing.T) {
	right := "(define sample '(f (x) y))\n" + meant
	for x := range read(right).Scheme.Lexemes() {
		if x.Kind == scheme.Comment {
			continue
		}
		text := right[:x.End] + ")" + right[x.End:]
		for _, fault := range read(text).Faults {
			if fault.From(diag.SchemeMissingOpener) {
				t.Errorf("a closer after %q gives %v", right[max(0, x.End-30):x.End], fault)
			}
		}
	}
}
