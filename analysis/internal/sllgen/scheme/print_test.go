package scheme_test

import (
	"strings"
	"testing"

	"example.com/ipe/analysis/internal/sllgen/scheme"
)

// The short cases of this file are as Racket 8.7 gives them.

func TestNumberText(t *testing.T) {
	long := strings.Repeat("7", 100_000)
	for text, want := range map[string]string{
		"007": "7", "-0": "0", "+5": "5", "75.": "75.0", ".5": "0.5", "-0.0": "-0.0", "-6/4": "-3/2", "4/2": "2",
		"1e-5": "1e-5", "0.0001": "0.0001", "1e13": "10000000000000.0", "1.2e14": "1.2e+14", "1e21": "1e+21",
		"532827632842e3": "532827632842000.0", "989782311978762.25": "989782311978762.3", "5e-324": "5e-324",
		"1/2e3": "500.0", "1#.#": "10.0", "1/2#": "0.05", "1/0#": "+inf.0", "1f3": "1000.0", "1e400": "+inf.0",
		"#e1.5": "3/2", "#i1/3": "0.3333333333333333", "#x1.8": "1.5", "#b1e10": "4.0", "#x#eFF": "255", "#i-0": "-0.0",
		"+INF.0": "+inf.0", "-nan.0": "+nan.0", "+i": "0+1i", "1+0i": "1", "1+0.0i": "1.0+0.0i", "1@0": "1",
		"": "", ".": "", "-": "", "1/0": "", "#i1/0": "", "1e+": "", "1#.5": "", "1.0t3": "", "#e+inf.0": "",
		"inf.0": "", "1,5": "", "1_0": "", "#b2": "", "٣": "", "1.2.3": "", "0x1": "",

		"0" + long: long, "0." + long: "0.7777777777777778", long + "e-100000": "0.7777777777777778",
		"1e" + long: "+inf.0", "-1e-" + long: "-0.0", "#e1e" + long: "", "1/" + long: "", "#x" + long: "",
	} {
		if got, ok := scheme.NumberText(text); ok != (want != "") || ok && got != want {
			t.Errorf("%.30q gives %.30q and %v, want %.30q", text, got, ok, want)
		}
	}
}

func TestSymbolText(t *testing.T) {
	for name, want := range map[string]string{
		"A+": "A+", "a#": "a#", "#%a": "#%a", "a b": "|a b|", "": "||", ".": "|.|", "#a": "|#a|", "1": "|1|",
		"1/0": "|1/0|", "a'b": "|a'b|", `a\b`: `|a\b|`, "a| b": `a\|\ b`, "#|": `\#\|`,
	} {
		if got := scheme.SymbolText(name); got != want {
			t.Errorf("%q gives %s, want %s", name, got, want)
		}
		for d := range scheme.Read(want).Data() {
			if d.Name() != name {
				t.Errorf("%s is read as %q", want, d.Name())
			}
		}
	}
}

func TestStringText(t *testing.T) {
	const want = `"\a\n\e\u0000\u007F\u00AD😀\U000E0001 ñ'\"\\"`
	if got := scheme.StringText("\a\n\x1b\x00\x7f\u00AD😀\U000E0001 ñ'\"\\"); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
