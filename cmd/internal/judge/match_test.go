package judge

import (
	"fmt"
	"slices"
	"testing"
)

func TestMatch(t *testing.T) {
	for _, c := range []struct {
		match            Match
		expected, actual string
		want             string // the message, the two lines and the offset that is blamed
	}{
		{Text, "a\nb", "\x1b[2J\x1b[0;0Ha \t\n\x1b[31mb\x1b[0m\n\n", ""},
		{Text, "", " \n", ""},
		{Text, "a\u00a0b", "a b", ""},
		{Text, "a", " a", `The output differs at its line 1, column 1. "a" " a" 0`},
		{Text, "a\nb", "a\n\nb", `The output differs at its line 2, column 1. "b" "" 2`},
		{Text, "año é", "\x1b[1maño è", `The output differs at its line 1, column 5. "año é" "año è" 9`},
		{Text, "12", "123", `The output differs at its line 1, column 3. "12" "123" 2`},
		{Text, "123", "12", `The output differs at its line 1, column 3. "123" "12" 1`},
		{Text, "a\nb", "a\n", `The output lacks its line 2. "b" "" 0`},
		{Text, "a", "a\nb", `The output should not have a line 2. "" "b" 2`},
		{Text, "a", "", `The program writes nothing. "a" "" -1`},
		{Text, "", "a", `The output should not have a line 1. "" "a" 0`},
		{Exact, "a \n", "a \n", ""},
		{Exact, "a\n", "a", `The output lacks its last line break. "" "" 0`},
		{Exact, "a", "a\n", `The output should not have its last line break. "" "" 1`},
		{Exact, "a\n", "a\n\n", `The output should not have a line 2. "" "" 2`},
		{Numbers, "Media: 3.14\n-2", "Dame 3 notas: \x1b[32m3.1415927\x1b[0m y -2.", ""},
		{Numbers, "3 5", "x1 = 3, x2: 5", ""},
		{Numbers, "3 5", "de 3-5", ""},
		{Numbers, "5", "Resultado5", ""},
		{Numbers, "0.13", "0.125", ""},
		{Numbers, "0.33333333", "0.3333333", ""},
		{Numbers, "479001600", "4.790016e+08", ""},
		{Numbers, "1.5e-05", "0.0000152", ""},
		{Numbers, "2,5", "Media 2.5", ""},
		{Numbers, "[2,5]", "[2, 5]", ""},
		{Numbers, "12", "12 cm2", ""},
		{Numbers, "1e+08", "100000000", ""},
		{Numbers, "1e+08", "1.4e+08", `The last numbers written are not the expected ones. "1e+08" "1.4e+08" 0`},
		{Numbers, "1 2", "12", `The last numbers written are not the expected ones. "1 2" "12" 0`},
		{Numbers, "7", "7.4", `The last numbers written are not the expected ones. "7" "7.4" 0`},
		{Numbers, "3.14", "3.1", `The last numbers written are not the expected ones. "3.14" "3.1" 0`},
		{Numbers, "3.14", "3.146", `The last numbers written are not the expected ones. "3.14" "3.146" 0`},
		{Numbers, "2", "2 y 3", `The last numbers written are not the expected ones. "2" "3" 4`},
		{Numbers, "2", "-2", `The last numbers written are not the expected ones. "2" "-2" 0`},
		{Numbers, "sí", "no", `The output differs at its line 1, column 1. "sí" "no" 0`},
	} {
		got := ""
		if d := c.match.Compare(c.expected, c.actual); d != nil {
			got = fmt.Sprintf("%s %q %q %d", d.describe().EN, d.Expected, d.Actual, d.offset)
		}
		if got != c.want {
			t.Errorf("%s, %q against %q:\n got %s\nwant %s", c.match, c.actual, c.expected, got, c.want)
		}
	}
}

func TestCasesGoInTheOrderOfTheirNumbers(t *testing.T) {
	want := []string{"0", "1", "02", "9", "10", "10b", "caso2", "caso10", "otro"}
	got := slices.Clone(want)
	slices.Reverse(got)
	slices.SortFunc(got, CompareNames)
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
