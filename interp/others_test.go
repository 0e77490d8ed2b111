package interp_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/stackcode"
	"example.com/ipe/interp"
)

// This file runs the other teaching languages.

// outcomeOf runs a file, and returns its output followed by the code and the line of its error, as "<E307:2>".
func outcomeOf(t testing.TB, name, text, input string) string {
	t.Helper()
	var out strings.Builder
	program, err := interp.Compile(analysis.Analyze(name, []byte(text), analysis.Options{}))
	if err == nil {
		err = program.Run(t.Context(), interp.Options{Input: strings.NewReader(input), Output: &out, MaxSteps: 10_000})
	}
	if fault, ok := errors.AsType[*interp.Error](err); ok {
		fmt.Fprintf(&out, "<%s:%d>", fault.Code, fault.Line)
	} else if err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func compiled(t testing.TB, name, text string) run.Program {
	t.Helper()
	program, err := interp.Compile(analysis.AnalyzeText(name, text, analysis.Options{}))
	if err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	return run.Of(program)
}

func listingOf(t testing.TB, name, text string) []string {
	t.Helper()
	return slices.Collect(compiled(t, name, text).Code().Listing)
}

// pascal returns a program whose body starts on its first line.
func pascal(body string) string {
	return "program p; var a, b: integer; x: real; c: char; ok: boolean; s: string; v, w: list of integer; r: list of real; l: list of string; begin " + body + " end."
}

// lines returns an internal form from its lines with "/" between them.
func lines(text string) string { return strings.ReplaceAll(text, "/", "\n") }

type example struct{ text, input, want string }

const (
	largest  = "9223372036854775807"
	smallest = "-9223372036854775808"
)

var pascalCases = []example{
	{`write(a, x, ok, s, len(s), len(v));`, "", "0 0 0  0 0\n"},
	{`write(2 + 3 * 4, (2 + 3) * 4, 10 - 3 - 2, -2 * -3, - -4, 2 * 7 mod 4);`, "", "14 20 5 6 4 2\n"},
	{`write(7 div 2, -7 div 2, 7 div -2, 7 mod 3, -7 mod 3, 7 mod -3);`, "", "3 -3 -3 1 -1 1\n"},
	{`write(7. div 2., 1.5 + 1., 1.5 - 2., 1.5 * 2., -1.5, 1. div 3.);`, "", "3.5 2.5 -0.5 3 -1.5 0.333333\n"},
	{`write(100000., 1000000., 1234567., 999999.5, 0.0001, 0.00001234, -0.);`, "", "100000 1e+06 1.23457e+06 1e+06 0.0001 1.234e-05 -0\n"},
	{`x := 10.; while a < 10 do begin x := x * x; a := a + 1; end write(x, -x, x - x);`, "", "inf -inf nan\n"},
	{`s := "añ" + "o" + 's'; write(s, len(s), s[1], s[3], true, false, ''', "a\n//");`, "", "años 4 ñ s 1 0 ' a\\n//\n"},
	{`write(' ', "", " a ", '"');`, "", "    a  \"\n"},
	{`s := "a" + "b"; l.append(s + "c"); l.append(s + "d"); write(s, l[0], l[1]);`, "", "ab abc abd\n"},
	{`while a < 300 do begin s := s + 'ñ' + "x"; a := a + 1; if s[2 * a - 1] <> 'x' then begin write(a); end end write(s[598], s[64], s[129]);`, "", "ñ ñ x\n"},
	{`v.append(1); w := v; w[0] := 2; w.append(3); v := v; write(v[0], len(v), w[0], len(w));`, "", "1 1 2 2\n"},
	{`while a < 3000 do begin v.append(a); a := a + 1; end w := v; v[2500] := 0; v.append(v[1]); write(w[2500], v[2500], len(w), v[3000]);`, "", "2500 0 3000 1\n"},
	{`v.append(1); v.append(0); v[v[1]] := v[0] + 5; write(v[0]);`, "", "6\n"},
	{`if 1 < 2 and 2 > 1 and 1 <= 1 and 1 >= 1 and 1 = 1 and 1 <> 2 then begin write(1); end`, "", "1\n"},
	{`if 2 < 2 or 2 > 2 or 2 <= 1 or 1 >= 2 or 1 = 2 or 1 <> 1 then begin write(1); end else begin write(0); end;`, "", "0\n"},
	{`if -2. < -1. and 0. = -0. and 'a' <> 'b' and "a" = "a" and s = "" and ok = false then begin write(1); end`, "", "1\n"},
	{`v.append(1); if v <> w then begin w.append(1); end if v = w then begin write(1); end`, "", "1\n"},
	{`if 1 = 1 or 1 = 2 and 1 = 2 then begin write(1); end else begin write(0); end`, "", "0\n"},
	{`if (a + 1) * 2 = 2 and ((a = 1) or (a = 0)) then begin begin write(1); end end`, "", "1\n"},
	{`read(a, x, c, s, ok); write(a, x, c, s, ok);`, " -3\n\n2.5 ñandú\r\n7", "-3 2.5 ñ andú 1\n"},
	{`v.append(0); v.append(0); read(a, v[a]); write(v[1]);`, "1 9", "9\n"},
	{`a := ` + largest + `; write(-a - 1, (-a - 1) mod -1);`, "", smallest + " 0\n"},

	{"write(1);\nif 1 = 1 or 1 div a = 1 then begin end", "", "1\n<E307:2>"},
	{`write(1, 1 mod a);`, "", "1 <E307:1>"},
	{`x := 1. div x;`, "", "<E307:1>"},
	{`a := ` + largest + ` + 1;`, "", "<E405:1>"},
	{`a := -` + largest + ` - 2;`, "", "<E405:1>"},
	{`a := 4294967296 * 2147483648;`, "", "<E405:1>"},
	{`a := -1 * (-` + largest + ` - 1);`, "", "<E405:1>"},
	{`a := (-` + largest + ` - 1) * -1;`, "", "<E405:1>"},
	{`a := (-` + largest + ` - 1) div -1;`, "", "<E405:1>"},
	{`a := -(-` + largest + ` - 1);`, "", "<E405:1>"},
	{`v[0] := 1;`, "", "<E510:1>"},
	{`v.append(1); a := v[-1];`, "", "<E510:1>"},
	{`s := "ñ"; c := s[1];`, "", "<E510:1>"},
	{`read(a);`, "2.5", "<E401:1>"},
	{`read(a);`, largest + "0", "<E401:1>"},
	{`read(x);`, "uno", "<E401:1>"},
	{`read(ok);`, "true", "<E401:1>"},
	{`read(s, c);`, "a \n", "<E402:1>"},
	{`while 1 = 1 do begin end`, "", "<E404:1>"},
}

var internalFormCases = []example{
	{"", "", ""},
	{"  LIT_INT -5  //\tWRITE", "", "-5"},
	{"LIT_CHAR  /WRITE/LIT_CHAR /WRITE/LIT_CHAR/WRITE/LIT_CHAR x  /WRITE", "", "   x"},
	{"LIT_STRING/WRITE/LIT_STRING /WRITE/LIT_STRING   a  b /WRITE", "", "  a  b "},
	{"PUSH_STR LEN/CARGA/WRITE/VAR LEN/DECL_TYPE real/JUMP LEN/WRITE_ENDL/LABEL LEN", "", "0"},
	{"VAR a/DECL_TYPE integer/PUSH_STR a/CARGA/PUSH_STR a/CARGA/LIT_INT 7/ASIGNA/WRITE", "", "7"},
	{"LIT_STRING año/LIT_INT 1/CARGA_IND/WRITE/LIT_STRING año/LEN/WRITE", "", "ñ3"},

	{"LIT_INT 1/WRITE/WRITE", "", "1<E605:3>"},
	{"LIT_INT 1/LIT_REAL 1/SUM_INT", "", "<E606:3>"},
	{"LIT_STRING a/LIT_STRING b/LESS", "", "<E606:3>"},
	{"LIT_STRING a/NEG_INT", "", "<E606:2>"},
	{"LIT_INT 0/JF a/LABEL a", "", "<E606:2>"},
	{"LIT_INT 0/LIT_INT 0/ASIGNA", "", "<E606:3>"},
	{"LIT_STRING a/CARGA", "", "<E606:2>"},
	{"LIT_INT 0/READ", "1", "<E606:2>"},
	{"VAR v/DECL_TYPE list char/PUSH_STR v/CARGA/WRITE", "", "<E606:5>"},
	{"VAR v/DECL_TYPE list char/PUSH_STR v/CARGA/LIT_INT 1/APPEND", "", "<E606:6>"},
	// A reference to an element outlives the element.
	{"VAR v/VAR w/DECL_TYPE list integer/PUSH_STR v/CARGA/LIT_INT 1/APPEND/PUSH_STR v/CARGA/LIT_INT 0/CARGA_IND/PUSH_STR v/CARGA/PUSH_STR w/CARGA/ASIGNA/WRITE", "", "<E510:17>"},
}

var stackCodeCases = []example{
	{"// nada\n/* de\nnada */", "", ""},
	{`INT a INT b OUTPUT b ECHO hola ECHO "a // b" ECHO ""`, "", "b = -1\nhola\na // b\n\n"},
	{"INT a INT b PUSHC 1 PUSHA b STORE OUTPUT b PUSHA a PUSHC 1 LOAD/**/STORE OUTPUT a", "", "b = 1\na = 1\n"},
	{"INT a PUSHA a PUSHC 2 PUSHC 10 SUB STORE OUTPUT a PUSHA a PUSHC 2 PUSHC -7 DIV STORE OUTPUT a", "", "a = 8\na = -3\n"},
	{"INT a PUSHA a PUSHC 2 PUSHC 3 ADD PUSHC -4 MUL STORE OUTPUT a", "", "a = -20\n"},
	{"INT n INPUT n OUTPUT n", " 42\n", "Value of n ?n = 42\n"},
	{"PUSHC 0 JMPZ a ECHO no LABEL a PUSHC 1 JMPGZ b ECHO no LABEL b PUSHC -1 JMPLZ c ECHO no LABEL c GOTO d ECHO no LABEL d", "", ""},
	{"PUSHC 1 JMPZ a PUSHC 0 JMPGZ a PUSHC -1 JMPGZ a PUSHC 0 JMPLZ a PUSHC 1 JMPLZ a ECHO si LABEL a", "", "si\n"},

	{"ECHO antes\nADD", "", "<E605:2>"},
	{"ECHO antes PUSHC 0 JMPZ a PUSHC 1 LABEL a\nJMPZ a", "", "antes\n<E605:2>"},
	{"INT a\nPUSHC 1 LOAD", "", "<E607:2>"},
	{"INT a\nPUSHC -1 PUSHC 0 STORE", "", "<E607:2>"},
	{"PUSHC 0 LOAD", "", "<E607:1>"},
	{"PUSHC 0 PUSHC 1 DIV", "", "<E307:1>"},
	{"PUSHC -1 PUSHC " + smallest + " DIV", "", "<E405:1>"},
	{"INT n INPUT n", "x", "Value of n ?<E401:1>"},
	{"INT n INPUT n", "", "Value of n ?<E402:1>"},
	{"LABEL a GOTO a", "", "<E404:1>"},
}

var prefixCases = []example{
	{"+(x, add1(*(v, -2)))", "", "1\n"},
	{"// uno\ni // y ya", "", "1\n"},
	{smallest, "", smallest + "\n"},
	{"-(sub1(x),-1)", "", "10\n"},
	{"+(1,\nadd1(" + largest + "))", "", "<E405:2>"},
	{"sub1(" + smallest + ")", "", "<E405:1>"},
}

func TestOtherLanguages(t *testing.T) {
	ran := map[string]bool{}
	try := func(name, text string, e example) {
		if got := outcomeOf(t, name, text, e.input); got != e.want {
			t.Errorf("%s\n got %q\nwant %q", text, got, e.want)
		}
		if !strings.HasSuffix(e.want, ">") {
			for _, line := range listingOf(t, name, text) {
				ran[strings.Fields(line)[0]] = true
			}
		}
	}
	for _, e := range pascalCases {
		try("a.mpas", pascal(e.text), e)
	}
	for _, e := range internalFormCases {
		try("forma_interna.txt", lines(e.text), e)
	}
	for _, e := range stackCodeCases {
		try("a.pila", e.text, e)
	}
	for _, e := range prefixCases {
		try("a.pref", e.text, e)
	}
	for op := range stackcode.Ops {
		if !ran[op.String()] {
			t.Errorf("no case has %s", op)
		}
	}
}

func TestInternalFormOfEachConstruct(t *testing.T) {
	const a, v = "PUSH_STR a/CARGA/", "PUSH_STR v/CARGA/"
	const cond = "LIT_INT 1/LIT_INT 2/LESS/"
	for body, want := range map[string]string{
		`write(3., true, ' ', " y ", "");`: "LIT_REAL 3./WRITE/WRITE_SPACE/LIT_BOOL true/WRITE/WRITE_SPACE/LIT_CHAR  /WRITE/WRITE_SPACE/LIT_STRING  y /WRITE/WRITE_SPACE/LIT_STRING /WRITE/WRITE_ENDL",
		"a := -a * len(v);":                a + a + "NEG_INT/" + v + "LEN/MUL_INT/ASIGNA",
		"v.append(v[a]);":                  v + v + a + "CARGA_IND/APPEND",
		"read(a, v[0]);":                   a + "READ/" + v + "LIT_INT 0/CARGA_IND/READ",
		"if 1 < 2 then begin end":          cond + "JF L0/LABEL L0",
		"while 1 < 2 do begin if 1 < 2 then begin end else begin if 1 < 2 then begin end end end": "LABEL L3/" + cond + "JF L4/" +
			cond + "JF L1/JUMP L2/LABEL L1/" + cond + "JF L0/LABEL L0/LABEL L2/JUMP L3/LABEL L4",
	} {
		want = "VAR a/VAR b/DECL_TYPE integer/VAR v/DECL_TYPE list real/" + want
		if got := strings.Join(listingOf(t, "a.mpas", "program p; var a, b: integer; v: list of real; begin "+body+" end."), "/"); got != want {
			t.Errorf("%s\n got %s\nwant %s", body, got, want)
		}
	}
}

// Whatever two things are on the stack, an operation gives a result or an error of types, and then changes nothing.
func TestNoOperandsCrashTheMachine(t *testing.T) {
	operands := []string{
		"LIT_INT 0", "LIT_REAL 2.", "LIT_BOOL true", "LIT_CHAR c", "LIT_STRING", "LIT_STRING ñ", "PUSH_STR a",
		"PUSH_STR a/CARGA", "PUSH_STR s/CARGA", "PUSH_STR v/CARGA", "PUSH_STR v/CARGA/LIT_INT 0/CARGA_IND",
	}
	const start = "VAR a/DECL_TYPE integer/VAR s/DECL_TYPE string/VAR v/DECL_TYPE list string/PUSH_STR v/CARGA/LIT_STRING x/APPEND/"
	for name, op := range stackcode.Named(lang.InternalForm) {
		if op == stackcode.JumpFalse {
			name += " fin/LABEL fin"
		}
		for i := 0; i < len(operands)*len(operands) && op.Pops() > 0; i++ {
			text := lines(start + operands[i/len(operands)] + "/" + operands[i%len(operands)] + "/" + name)
			s := compiled(t, "a.fi", text).Start(run.Env{Input: run.Lines(strings.NewReader("1"))})
			for stop, before := (run.Stop{}), ""; stop.Reason == run.Arrived; before = stateOf(s) {
				stop = s.Resume(t.Context(), run.StepInstruction)
				if stop.Fault == nil {
					continue
				}
				if !slices.Contains([]string{"E606", "E510", "E307"}, stop.Fault.Code) || stateOf(s) != before {
					t.Fatalf("%s\ngives %v, and goes from %s to %s", text, stop.Fault, before, stateOf(s))
				}
			}
		}
	}
}

// stateOf describes all that a debugger can see.
func stateOf(s run.Session) string {
	var out strings.Builder
	var list func(run.List)
	list = func(l run.List) {
		for i := range l.Len {
			out.WriteString(" " + l.At(i).Value)
			list(l.At(i).Items)
		}
	}
	for _, scope := range s.Scopes() {
		list(scope.Variables)
		out.WriteString(" |")
	}
	return fmt.Sprint(s.PC(), out.String())
}

func TestOtherLanguagesHoweverSaved(t *testing.T) {
	source := "program p; // ñ\nvar año: string;\nbegin\n\taño := \" é \" + 'ñ' + ' ';\n\twrite(año, len(año));\nend.\n"
	saves := []func(string) (string, error){
		func(s string) (string, error) { return "\uFEFF" + strings.ReplaceAll(s, "\n", "\r\n"), nil },
		func(s string) (string, error) { return strings.ReplaceAll(s, "\n", "\r") + "\x1a", nil },
		func(s string) (string, error) { return strings.Replace(norm.NFD.String(s), " ", "\u00a0", 1), nil },
		charmap.Windows1252.NewEncoder().String,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String,
	}
	for name, e := range map[string]example{
		"a.mpas": {text: source, want: " é ñ  5\n"},
		"a.FI":   {text: strings.Join(listingOf(t, "a.mpas", source), "\n") + "\n", want: " é ñ  5\n"},
		"a.pila": {text: "INT año // ñ\nECHO \"é\"\nOUTPUT año\n", want: "é\naño = -1\n"},
		"a.pref": {text: "add1( // ñ\nx)\n", want: "11\n"},
	} {
		for i, save := range saves {
			saved, err := save(e.text)
			if got := outcomeOf(t, name, saved, ""); err != nil || got != e.want {
				t.Errorf("%s saved in way %d gives %q (%v), want %q", name, i, got, err, e.want)
			}
		}
	}
}

func TestOtherLanguagesNestingLimit(t *testing.T) {
	nest := func(n int, open, inner, shut string) string {
		return strings.Repeat(open, n) + inner + strings.Repeat(shut, n)
	}
	for n, want := range map[int]string{1000: "0\n", 1001: "<E003:1>", 5000: "<E003:1>"} {
		for i, text := range []string{
			pascal("a := " + nest(n, "(", "0", ")") + "; write(a);"),
			pascal("a := " + nest(n, "- ", "0", "") + "; write(a);"),
			pascal("v.append(0); a := " + nest(n, "v[", "0", "]") + "; write(a);"),
			pascal(nest(n, "if a = 0 then begin ", "write((0));", " end")),
			nest(n, "*(0, ", "1", ")"),
		} {
			name := map[bool]string{true: "a.mpas", false: "a.pref"}[strings.HasPrefix(text, "program")]
			errs := analysis.AnalyzeText(name, text, analysis.Options{}).Diagnostics()
			if got := outcomeOf(t, name, text, ""); got != want || len(errs) > 1 {
				t.Errorf("shape %d, %d deep, gives %q and %d errors; want %q", i, n, got, len(errs), want)
			}
		}
	}
}

func TestStackMachineDataLimit(t *testing.T) {
	const turns = "while a < 100000 do begin a := a + 1; %s end"
	for text, fits := range map[string]bool{
		pascal(fmt.Sprintf(turns, `v.append(a);`)):                                                     false,
		pascal(fmt.Sprintf(turns, `s := s + s + "a";`)):                                                false,
		pascal(fmt.Sprintf(turns, `if a < 9000 then begin l.append("" + s + 'a'); s := s + 'a'; end`)): false,
		pascal(`while a < 40000 do begin a := a + 1; v.append(a); end w := v;`):                        false,
		"LABEL a PUSHC 1 GOTO a": false,
		pascal(`l.append(""); ` + fmt.Sprintf(turns, `s := "abc" + "d"; l[0] := s; w.append(1); w := v;`)): true,
	} {
		name := map[bool]string{true: "a.mpas", false: "a.pila"}[strings.HasPrefix(text, "program")]
		stop := compiled(t, name, text).Start(run.Env{MaxData: 1 << 20}).Resume(t.Context(), run.Continue)
		if fits != (stop.Fault == nil) || !fits && stop.Fault.Code != "E403" {
			t.Errorf("%s\ngives %v", text, stop.Fault)
		}
	}
}

func BenchmarkStackMachine(b *testing.B) {
	program := compiled(b, "a.mpas", pascal("while a < 1000000 do begin b := b + a mod 7; a := a + 1; end"))
	for b.Loop() {
		program.Start(run.Env{}).Resume(b.Context(), run.Continue)
	}
}
