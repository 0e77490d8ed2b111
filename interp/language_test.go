package interp_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/interp"
)

// outcome runs a program, and returns its output followed by the code, place and message of its error.
func outcome(t testing.TB, dialect, text, input string) (output string, fault *interp.Error) {
	t.Helper()
	program, err := interp.Compile(analysis.AnalyzeText("a.e", text, analysis.Options{Dialect: dialect}))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	var out strings.Builder
	err = program.Run(context.Background(), interp.Options{Input: strings.NewReader(input), Output: &out, Seed: 1, MaxSteps: 2_000_000})
	if err != nil && !errors.As(err, &fault) {
		t.Fatal(err)
	}
	return out.String(), fault
}

func TestValues(t *testing.T) {
	for dialect, cases := range map[string]map[string]string{
		"es2017": {
			"1 / 3": "0.33333333", "12!": "4.790016e+08", "171!": "inf", "-0": "0", "1e308 * 10": "inf", "-2**2": "-4", "2**-1": "0.5",
			"-7 _div 2": "-3", "7.9 _div 2.9": "2", "-7 _mod 2": "-1", "7 _mod -2": "1", "7.9 _mod 2.9": "1",
			"(1e12 + 7) _mod 1000": "7", "1e15 _div 1e9": "1000000", "1e20 _mod 7": "2", "1e999 - 1e999": "nan",
			"1 < 2": "1", "verdadero + true": "2", "0.1 + 0.2 = 0.3": "0", "3 > 2 > 1": "0", "'a' < 'c'": "1", "'Z' < 'a'": "1", "'ñ' > 'z'": "1",
			"2 _y 3": "1", "'a' _o 0": "0", "_no 'a'": "1", "0 _y 1 / 0": "0", "1 _o 1 / 0": "1", "0 ? 1 / 0 , 'no'": "no",
			"gamma": "0.57721566", "deg": "57.29578", "phi": "1.618034", "PI": "3.1415927", "e": "2.7182818",
			"seno(pi / 2) + cos(0)": "2", "tan(pi / 4)": "1", "atan2(1, -1)": "2.3561945", "atan(1) * 4": "3.1415927",
			"log(e) + exp(0)": "2", "entero(log10(1000))": "3", "entero(log10(1e15))": "15", "sqrt(16) + raiz(9)": "7",
			"parte_entera(-2.7) + integer(1.9)": "-1", "abs(-3)": "3", "to_degrees(pi)": "180", "to_radians(180)": "3.1415927",
			"factorial(5)": "120", "azar() <> random()": "1", `'a\tb' || '\q'`: "a\tb\\q",
			"(a := 2) + (a := 3) * a": "11", "(a := 1) + a++ + a + --a": "5", "(a := 7) + (a %:= 4) + (a **:= 2) + (a //:= 2)": "23",
		},
		"es2021": {
			"1 / 3": "0.3333333", "1 < 2": "verdadero", "#no 5": "falso", "true": "verdadero", "falso < verdadero": "verdadero",
			"0.1 + 0.2 = 0.3": "verdadero", "1 <> 1.0000001": "falso", "1 < 1.0000001": "verdadero", "1e999 = 1e999": "verdadero",
			"#no (1e999 - 1e999 < 1)": "verdadero", "1e999 - 1e999 >= 1": "falso",
		},
	} {
		for expr, want := range cases {
			if got, fault := outcome(t, dialect, "escribir("+expr+");", ""); got != want || fault != nil {
				t.Errorf("%s: %s = %q, %v; want %q", dialect, expr, got, fault, want)
			}
		}
	}
}

func TestStatements(t *testing.T) {
	for _, c := range []struct{ dialect, text, input, want string }{
		{"es2017", "para i desde 1 hasta 3 hacer escribir(i); fin_para escribir(i);", "", "1234"},
		{"en2023", "for i from 1 to 3 do print(i); end_for print(i); print(inf);", "", "1233inf"},
		{"en2023", "for i from 5 to 1 do print(i); end_for print(i);", "", "5"},
		{"es2017", "para i desde 3 hasta 1 paso -1 hacer escribir(i); fin_para escribir(i);", "", "3210"},
		{"es2017", "n := 5; para i desde 1 hasta n hacer n := 0; escribir(i); i++; fin_para", "", "135"},
		{"es2017", "i := 3; para i desde 1 hasta i hacer escribir(i); fin_para", "", "123"},
		{"es2017", "repetir escribir(1); hasta 1 hacer escribir(2); mientras 0", "", "12"},
		{"es2017", "segun 2 valor 1: escribir('a'); valor 2: escribir('b'); valor 3: escribir('c'); defecto escribir('d'); fin_segun", "", "b"},
		{"es2017", "segun 'x' valor 'y': escribir('a'); defecto: escribir('d'); fin_segun segun 1 valor 2: escribir('a'); fin_segun", "", "d"},
		{"es2017", "Dato := 1; DATO := 'uno'; escribir(dato);", "", "uno"},
		{"es2017", "s := ''; para i desde 1 hasta 70 hacer s := s || 'x'; fin_para t := s; s := s || 'a'; t := t || 'b'; escribir(s < t); escribir(s > t);", "", "10"},
		{"es2017", "leer(a); leer(b); leer(c); escribir(a + b + c);", "\n 1,5\t-2e1\r\n\r\n+.5", "-18"},
		{"es2017", "leer(a); leer_cadena(s); leer_cadena(t); escribir(s || '|' || t);", "1  \r\nuno\r\n\r\n", "uno|"},
		{"es2017", "leer(a); leer_cadena(s); escribir(s);", "1 y más\n", " y más"},
		{"es2017", "leer_cadena(s); escribir(s);", `''a'\tb'`, "'a'\tb"},
		{"es2017", "leer_cadena(s); leer_cadena(t); escribir(s = 'año' _y s = t);", "a\xF1o\ran\u0303o", "1"},
		{"es2017", "leer(a); escribir(a);", "\xFF\xFE7\x00\r\x00\n\x00", "7"},
		{"es2017", "leer(a); escribir(a);", "\xEF\xBB\xBF7", "7"},
		{"es2017", "_borrar; _lugar(2.9, 3); estilo('ROJO'); estilo('inverse');", "", "\x1b[2J\x1b[2;3H\x1b[31m\x1b[7m"},
		{"es2021", "#borrar;", "", "\x1b[2J\x1b[0;0H"},
		{"es2017", "si 0 entonces escribir(nunca + 'a'); fin_si escribir('ok');", "", "ok"},
		{"es2017", "escribir(1" + strings.Repeat(" + 1", 99_999) + ");", "", "100000"},
	} {
		if got, fault := outcome(t, c.dialect, c.text, c.input); got != c.want || fault != nil {
			t.Errorf("%.200s\ngot %q, %v; want %q", c.text, got, fault, c.want)
		}
	}
}

// Each program reads n = 0 and s = 'a' first, so that only the run can find its error.
func TestRunTimeErrors(t *testing.T) {
	for text, want := range map[string]string{
		"escribir(7 / n);":                                       "E307 «7 / n» No se puede dividir «7» entre cero",
		"escribir(7 #mod (n + 0.5));":                            "E307 «7 #mod (n + 0.5)» El resto",
		"escribir(n ** -1);":                                     "E307 «n ** -1»",
		"escribir((n - 8) ** 0.5);":                              "E310 «(n - 8) ** 0.5» No se puede elevar -8 a 0.5",
		"escribir(RAIZ(n - 1));":                                 "E310 «RAIZ(n - 1)» «RAIZ» no se puede calcular para -1",
		"escribir(log(n));":                                      "E310 «log(n)»",
		"escribir(exp(n + 1000));":                               "E310 «exp(n + 1000)» El resultado",
		"escribir((n - 1)!);":                                    "E310 «(n - 1)!»",
		"escribir(1 + 2 * s);":                                   "E302 «s» «*» necesita un número, pero «s» es una cadena ('a')",
		"escribir(s || n);":                                      "E302 «n» «||» solo une cadenas, pero «n» es un número (0)",
		"escribir((n = 0) + 1);":                                 "E302 «n = 0» «+» necesita un número, pero «n = 0» es un valor lógico (verdadero)",
		"escribir(s < n);":                                       "E303 «s < n» No se pueden comparar: «s» es una cadena ('a') y «n» es un número (0)",
		"total := 1; escribir(totl);":                            "E301 «totl» «totl» no tiene ningún valor. ¿Querías escribir «total»?",
		"si n entonces x := 1; fin_si x++;":                      "E301 «x»",
		"x := x;":                                                "E301 «x»",
		"constante k := 1; leer(k);":                             "E304 «k»",
		"repetir constante k := 1; n++; hasta n = 2":             "E304 «k»",
		"para e desde 1 hasta 2 hacer fin_para":                  "E304 «e»",
		"escribir(n #y nada(1));":                                "E305 «nada»",
		"escribir(abs());":                                       "E306 «abs()»",
		"para i desde 1 hasta 2 paso n hacer fin_para":           "E308 «n»",
		"para i desde 1 hasta s hacer fin_para":                  "E302 «s» «para» necesita un número",
		"para i desde 1 hasta 2 hacer i := s; fin_para":          "E302 «i»",
		"casos n valor 0: valor 1: valor 1: fin_casos":           "E309 «1»",
		"casos n valor 0: valor 'a': fin_casos":                  "E303 «'a'» «n» es un número (0), pero este caso es una cadena ('a')",
		"estilo(s);":                                             "E311 «s» No existe el estilo «a»",
		"#lugar(1, s);":                                          "E302 «s» «#lugar»",
		"leer(n);":                                               "E401 «leer(n);» Se esperaba un número y se ha leído «12abc»",
		"leer_cadena(s); leer_cadena(s);":                        "E402 «leer_cadena(s);»",
		"mientras n = 0 hacer s := s || s; fin_mientras":         "E403 «s || s» Los datos del programa pasan del límite de 256 MiB",
		"mientras n = 0 hacer si n entonces fin_si fin_mientras": "E404 «mientras n = 0»",
	} {
		output, fault := outcome(t, "es2021", "leer(n); leer_cadena(s); escribir('antes');\n"+text, "0\na\n12abc\n")
		if fault == nil {
			t.Errorf("%s: no error", text)
			continue
		}
		got := fmt.Sprintf("%s «%s» %s", fault.Code, string([]rune(text)[fault.Column-1:fault.EndColumn-1]), fault.Message)
		if !strings.HasPrefix(got, want) || fault.Line != 2 || output != "antes" {
			t.Errorf("%s\n got %s, on line %d, after %q\nwant %s", text, got, fault.Line, output, want)
		}
	}
}

// A string that has been replaced, by another or by a number, no longer counts. One that is shared counts once.
func TestMemoryLimitCountsOnlyWhatIsAlive(t *testing.T) {
	text := "s := 'x'; para i desde 1 hasta 26 hacer s := s || s; fin_para\n"
	for i := range 8 {
		text += fmt.Sprintf("v%d := s; v%[1]d := 0; t := s;\n", i)
	}
	if _, fault := outcome(t, "es2017", text, ""); fault != nil {
		t.Error(fault)
	}
	if _, fault := outcome(t, "es2017", text+"a := s; b := s; c := s;", ""); fault != nil {
		t.Errorf("one string of 64 MiB in five variables gave %v", fault)
	}
	distinct := "t := 't' || s; a := 'a' || s; b := 'b' || s; c := 'c' || s;"
	if _, fault := outcome(t, "es2017", text+distinct, ""); fault == nil || fault.Code != "E403" {
		t.Errorf("five strings of 64 MiB gave %v", fault)
	}
}

func TestCancelStopsALoop(t *testing.T) {
	program, _ := interp.Compile(analysis.AnalyzeText("a.e", "escribir(1); repetir hasta falso", analysis.Options{}))
	ctx, cancel := context.WithCancel(context.Background())
	// The output also shows that it is flushed while the loop runs.
	if err := program.Run(ctx, interp.Options{Output: writerFunc(cancel)}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

type writerFunc func()

func (f writerFunc) Write(p []byte) (int, error) {
	f()
	return len(p), nil
}

// The fast loop computes remainders with floats where that is exact, and otherwise with integers.
func TestRemainderAtTheEdges(t *testing.T) {
	edges := []float64{0.5, 1, 2, 3, 7.9, 1 << 31, 1<<32 + 1, 1<<51 - 0.5, 1<<51 + 0.5, 1<<52 - 1, 6e15 + 1, 1<<53 - 1, 1 << 62, 1e19, 1e300}
	var text strings.Builder
	for _, x := range edges {
		for _, y := range edges[1:] {
			for _, signs := range [][2]float64{{1, 1}, {-1, 1}, {1, -1}} {
				a, b := x*signs[0], y*signs[1]
				fmt.Fprintf(&text, "a := %v; b := %v; si a _mod b <> %v _o a _mod %[2]v <> %[3]v entonces escribir('%[1]v %[2]v, '); fin_si\n",
					a, b, math.Mod(math.Trunc(a), math.Trunc(b)))
			}
		}
	}
	if wrong, fault := outcome(t, "es2017", text.String(), ""); wrong != "" || fault != nil {
		t.Errorf("wrong for %s %v", wrong, fault)
	}
}
