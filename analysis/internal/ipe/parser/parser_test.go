package parser_test

import (
	"strings"
	"testing"

	"example.com/ipe/analysis/internal/ipe/parser"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
)

type parseFunc func(*source.File, *dialect.Dialect, *dialect.Set) *parser.Result

func parse(t *testing.T, read parseFunc, name, text string) *parser.Result {
	t.Helper()
	d, err := dialect.Builtin().Find(name)
	if err != nil {
		t.Fatal(err)
	}
	return read(source.New("", text), d, dialect.Builtin())
}

func TestExpressions(t *testing.T) {
	for text, want := range map[string]string{
		"a := b +:= 1":            "(:= a (+:= b 1))",
		"a **:= b ^:= c //:= 2":   "(^:= a (^:= b (//:= c 2)))",
		"a ? b : c ? d , f":       "(?: a b (?: c d f))",
		"a _o b _y _no c":         "(or a (and b (not c)))",
		"a < b = c + 1 || d":      "(< = a b (+ || c 1 d))",
		"1 + 2 * 3 _MOD 4 - 5":    "(+ - 1 (* mod 2 3 4) 5)",
		"_no a = b":               "(= (not a) b)",
		"-2**2":                   "(- (power 2 2))",
		"2**-1**3":                "(power 2 (- (power 1 3)))",
		"-a! ** 2":                "(- (power (! a) 2))",
		"5--3":                    "(- 5 (- 3))",
		"a--b":                    "(- a (- b))",
		"a---b":                   "(- (post-- a) b)",
		"a++ + ++b":               "(+ (post++ a) (pre++ b))",
		"--5 ++raiz(4)":           "(+ (- (- 5)) (+ (raiz() 4)))",
		"a<-1":                    "(< a (- 1))",
		".5 + 50. + 2.e-3 + 3E+2": "(+ + + 0.5 50 0.002 300)",
		"1e999":                   "+Inf",
		"ATAN2(valor, Segun)":     "(atan2() valor segun)",
		`'a\n\'\\\q' || "b'\""`:   `(|| 'a\n\'\\\\q' 'b\'"')`,
		"'''a\r\n'b'''":           `'a\n\'b'`,
		"an\u0303o = AÑO":         "(= año año)",
		"TRUE\u00a0_y\u2003falso": "(and true false)",
	} {
		r := parse(t, parser.Expression, "es2017", text)
		if got := r.String(); got != want || r.Misfit != 0 {
			t.Errorf("%s\n got %s %v\nwant %s", text, got, r.Diagnostics, want)
		}
	}
}

func TestStatements(t *testing.T) {
	for _, c := range [][3]string{
		{"es2017", "", ""},
		{"es2017", ";; { ; } @ fin", "{}"},
		{"es2017", "si a entonces si_no b++; fin_si escribir a;", "(if a then (else (post++ b))) (write a)"},
		{"es2017", "repetir a--; hasta a = 0 b := 1;", "(repeat (post-- a) (= a 0)) (:= b 1)"},
		{"es2017", "repetir hasta a\n++b;", "(repeat a) (pre++ b)"},
		{"es2017", "hacer mientras a hacer fin_mientras mientras b", "(do (while a) b)"},
		{"es2017", "para i desde 1 hasta n paso -1 hacer _borrar(); fin_para", "(for i 1 n (- 1) clear)"},
		{"es2017", "segun valor valor 1: valor := 3; valor++; valor a ? 1 : 2: defecto fin_segun",
			"(switch valor (label 1 (:= valor 3) (post++ valor)) (label (?: a 1 2)) default)"},
		{"es2017", "constante estilo := 1; estilo(estilo); _lugar(1,2);",
			"(const estilo 1) (style estilo) (place 1 2)"},
		{"es2017", "escribir(a) || b; leer # x # (a);", "(write (|| a b)) (read a)"},
		{"es2021", "<< a >>>> #BORRAR; escribir('a\nb' #y c);", `clear (write (and 'a\nb' c))`},
		{"es2022", "a := b // 2 % 3; # fin", "(:= a (div mod b 2 3))"},
		{"es2024", "a := 3!; !! fin", "(:= a (! 3))"},
		{"es2026", "(* a *) selector a caso 1: fin_selector", "(switch a (label 1))"},
		{"en2023", "case a value 1: end_case", "(switch a (label 1))"},
		{"en2025", "switch a case 2^3: clearscreen; end_switch", "(switch a (label (power 2 3) clear))"},
		{"en2020", "for i from 1 to a quotient 2 do readstring(s); endfor", "(for i 1 (div a 2) (read_string s))"},
	} {
		r := parse(t, parser.Parse, c[0], c[1])
		if got := r.String(); got != c[2] || r.Misfit != 0 {
			t.Errorf("%s\n got %s %v\nwant %s", c[1], got, r.Diagnostics, c[2])
		}
	}
}

func TestUnfinished(t *testing.T) {
	for text, want := range map[string]bool{
		"a := 1": true, "a := (1 +": true, "si a entonces\nb := 1;": true, "si a": true, "# a": true, "a := '''b": true,
		"mientras a": true, "hacer a++;": true, "para i desde 1": true, "segun a valor 1:": true,
		"a := 1;": false, "a = 1": false, "fin_si": false, "a := 'b": false, "a := ) + ": false, "hola": false,
	} {
		if got := parse(t, tried, "es2017", text+"\n").Unfinished; got != want {
			t.Errorf("%q: unfinished = %v, want %v", text, got, want)
		}
	}
}

func TestNestingLimit(t *testing.T) {
	for _, c := range [][4]string{
		{"a := ", "(", "1", ")"}, {"a := ", "- ", "1", ""}, {"a := ", "abs(", "1", ")"}, {"a := ", "", "1", "! "},
		{"a := ", "2 ** ", "1", ""}, {"a := ", "a := ", "1", ""}, {"a := ", "1 ? 2 : ", "1", ""},
		{"", "si 1 entonces\n", "", "fin_si\n"}, {"", "{", "", "}"},
	} {
		for depth, want := range map[int]int{1000: 0, 1001: 1, 20_000: 1} {
			r := parse(t, parser.Parse, "es2017", c[0]+strings.Repeat(c[1], depth)+c[2]+strings.Repeat(c[3], depth)+";")
			if len(r.Diagnostics) != want || want == 1 && r.Diagnostics[0].Code != "E003" {
				t.Errorf("%q, %d deep: got %.200v", c, depth, r.Diagnostics)
			}
		}
	}
}
