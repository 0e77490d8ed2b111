package format_test

import (
	"strings"
	"testing"

	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/testkit/progen"
)

func TestOnType(t *testing.T) {
	// ¦ is the cursor, just after what was typed.
	for _, c := range []struct{ text, want string }{
		{"si x entonces\n¦", "si x entonces\n    "},
		{"si x entonces\r\n¦\r\nfin_si;", "si x entonces\r\n    \r\nfin_si;"},
		{"  si x entonces @ why\n  ¦", "  si x entonces @ why\n      "},
		{"si x\n¦", "si x\n"},
		{"si x\n   entonces\n   ¦", "si x\nentonces\n    "},
		{"si x entonces\n  a := 1;\n¦", "si x entonces\n  a := 1;\n  "},
		{"si x entonces\n    a := 1\n¦", "si x entonces\n    a := 1\n    "},
		{"si x entonces\n    a := 1;\n    si_no\n    ¦", "si x entonces\n    a := 1;\nsi_no\n    "},
		{"si x entonces\n    a := 1;\n    fin_si;¦", "si x entonces\n    a := 1;\nfin_si;"},
		{"si x entonces\n    a := 1;\n    FIN_SI\n    ¦", "si x entonces\n    a := 1;\nFIN_SI\n"},
		{"si x entonces\n    si z entonces\n        fin_si;¦", "si x entonces\n    si z entonces\n    fin_si;"},
		{"si x entonces\n    repetir\n        fin_si;¦", "si x entonces\n    repetir\nfin_si;"},
		{"si x entonces\n    ¦fin_si;", "si x entonces\nfin_si;"},
		{"si x entonces a := 1; fin_si;\n¦", "si x entonces a := 1; fin_si;\n"},
		{"hacer\n    a++;\n    mientras a < 3;¦", "hacer\n    a++;\nmientras a < 3;"},
		{"hacer\n    mientras a hacer\n¦", "hacer\n    mientras a hacer\n        "},
		{"segun a\n    valor 1:\n        b++;\n        valor 2: b--;¦",
			"segun a\n    valor 1:\n        b++;\n    valor 2: b--;"},
		{"a := 1 +\n¦", "a := 1 +\n    "},
		{"a := (1 +\n    b);\n    ¦", "a := (1 +\n    b);\n"},
		{"si x entonces {\n¦", "si x entonces {\n    "},
		{"   fin_si;¦", "   fin_si;"},
		{"si x entonces\n  a := 1;¦", "si x entonces\n  a := 1;"},
		{"si x entonces\n  fin_si @ ;¦", "si x entonces\n  fin_si @ ;"},
		{"si x entonces # a\n ¦b #", "si x entonces # a\n b #"},
		// A long string gets no indentation, and keeps its own.
		{"si x entonces a := '''a\n ¦ b''';", "si x entonces a := '''a\n b''';"},
		{"si 1 entonces\n    escribir('''a\n    ¦", "si 1 entonces\n    escribir('''a\n"},
		{"si 1 entonces\n    escribir('''a\n    ¦)\nfin_si;", "si 1 entonces\n    escribir('''a\n)\nfin_si;"},
		{"si 1 entonces\n    escribir('''a\n   fin_si;\n   ¦", "si 1 entonces\n    escribir('''a\n   fin_si;\n"},
		{"si 1 entonces\n    escribir('''a\n  b''');\n  ¦", "si 1 entonces\n    escribir('''a\n  b''');\n    "},
		// Indentation that is typed after the editor's.
		{"si x entonces\n        a := 1;¦", "si x entonces\n    a := 1;"},
		{"si x entonces\n      a := 1;¦", "si x entonces\n  a := 1;"},
		{"si x entonces\n        repetir\n            ¦", "si x entonces\n    repetir\n        "},
		{"si x entonces\n    a := 1 +\n                2;¦", "si x entonces\n    a := 1 +\n        2;"},
		{"# a\n  b\n    c\n    ¦", "# a\n  b\n  c\n  "},
		// An author's own style.
		{"si x entonces\n        a := 1;¦\n        b := 1;", "si x entonces\n        a := 1;\n        b := 1;"},
		{"repetir\n      a++;\nhasta a;\nrepetir\n      a++;¦", "repetir\n      a++;\nhasta a;\nrepetir\n      a++;"},
		{"si x entonces\na := 1;\n¦", "si x entonces\na := 1;\n"},
		{"escribir(1 +\n         2);¦", "escribir(1 +\n         2);"},
		{"segun a\nvalor 1:\n  b++;\n  valor 2:\n¦", "segun a\nvalor 1:\n  b++;\nvalor 2:\n    "},
		{"# a\n  b\n    c\n    ¦\n  d #", "# a\n  b\n    c\n    \n  d #"},
		{"¦", ""},
	} {
		checkTyped(t, c.text, c.want)
	}
}

func checkTyped(t *testing.T, marked, want string) {
	t.Helper()
	offset, text := strings.Index(marked, "¦"), strings.Replace(marked, "¦", "", 1)
	if got := checkEdits(t, text, read("a.e", text).FormatOnType(offset, lang.Style{})); got != want {
		t.Errorf("%q gives %q, want %q", marked, got, want)
	}
}

func TestOnTypeWithAdditions(t *testing.T) {
	for _, c := range []struct{ text, want string }{
		{"funcion f(x)\n¦", "funcion f(x)\n    "},
		{"FUNCIÓN f(x)\n¦", "FUNCIÓN f(x)\n    "},
		{"procedimiento p(a,\n¦", "procedimiento p(a,\n    "},
		{"procedimiento p(a,\n    ref b)\n    ¦", "procedimiento p(a,\n    ref b)\n    "},
		{"funcion f(x)\n    devolver x +\n¦", "funcion f(x)\n    devolver x +\n        "},
		{"funcion f(x)\n    devolver x;\n    fin_funcion;¦", "funcion f(x)\n    devolver x;\nfin_funcion;"},
		{"funcion f(x)\n    devolver x;\n    fin_funcion\n    ¦", "funcion f(x)\n    devolver x;\nfin_funcion\n"},
		{"procedimiento p()\n    p();\n    fin_funcion;¦", "procedimiento p()\n    p();\nfin_funcion;"},
		{"funcion := 3;\n¦", "funcion := 3;\n"},
		{"repetir\n    fin_funcion := 3;¦", "repetir\n    fin_funcion := 3;"},
		{"m := [\n¦", "m := [\n    "},
		{"m := [\n¦\n]", "m := [\n    \n]"},
		{"m := [\n  [1, 2],\n¦", "m := [\n  [1, 2],\n  "},
		{"m := [\n        [1, 2],\n        ¦", "m := [\n    [1, 2],\n    "},
		{"m := [\n    [1, 2]\n    ];¦", "m := [\n    [1, 2]\n];"},
		{"año := [[1, 2],\n¦", "año := [[1, 2],\n        "},
		{"m := [[1, 2],\n¦]", "m := [[1, 2],\n      ]"},
		{"m := [[1, 2],\n            [3, 4]];¦", "m := [[1, 2],\n      [3, 4]];"},
		{"m := [[1, 2],\n      [3, 4]];\n      ¦", "m := [[1, 2],\n      [3, 4]];\n"},
		{"m := [1];\nrepetir\n    m[1]++;\n¦", "m := [1];\nrepetir\n    m[1]++;\n    "},
	} {
		for _, pin := range []string{"", "@ ipe: dialect=es2017\n", "@ ipe: dialect=es2017+\n"} {
			checkTyped(t, pin+c.text, pin+c.want)
		}
	}
}

// Typing a program with no indentation at all leaves it as the formatter would.
func TestTypingAgreesWithFormat(t *testing.T) {
	style := lang.Style{Tabs: true}
	for seed := range uint64(24) {
		sample := progen.Program(seed)
		if seed%2 == 1 {
			sample = progen.Plus(seed)
		}
		want, text := formatted("a.e", sample.Text, style), ""
		for line := range strings.Lines(want) {
			text += strings.TrimLeft(line, "\t")
			text = source.Apply(text, read("a.e", text).FormatOnType(len(text), style))
		}
		if text != want {
			t.Fatalf("seed %d: typed\n%s\nwant\n%s", seed, text, want)
		}
	}
}
