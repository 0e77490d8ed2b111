package sllgen_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/ipe/analysis/internal/sllgen"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

const usualRules = `(space (whitespace) skip) (id ("_" (arbno letter)) symbol) (num (digit (arbno digit)) number)
	(text ("'" (arbno (not #\')) "'") string)`

func withRules(rules, productions string) string {
	return "(sllgen:make-string-parser '(" + rules + ")\n'(" + productions + "))"
}

func read(text string) lang.Grammar { return sllgen.Analyze(source.New("g.sll", text)).(lang.Grammar) }

func grammarOf(productions string) lang.Grammar { return read(withRules(usualRules, productions)) }

func treeOf(t *testing.T, g lang.Grammar, text string) string {
	t.Helper()
	parse, faults := g.Parser()
	if parse == nil {
		t.Fatal(faults)
	}
	tree, fault := parse(source.New("", text), nil)
	if fault != nil {
		return fmt.Sprintf("%d: %v", fault.Start, fault)
	}
	return strings.Join(slices.Collect(tree.Sexp()), "")
}

func TestTrees(t *testing.T) {
	for _, c := range []struct{ productions, text, want string }{
		{`(s (num id text) all)`, "007 _x 'a\"\\\n'", `(all 7 _x "'a\"\\\n'")`},
		{`(s ((arbno id "=" num)) all)`, "_x=1 _y=2", `(all [_x _y] [1 2])`},
		{`(s ((arbno id "=" num) (arbno "!")) all)`, "!!", `(all [] [])`},
		{`(s ((separated-list id (arbno num text) ";")) all)`, "_a 1 '' 2 ''; _b", `(all [_a _b] [[1 2] []] [["''" "''"] []])`},
		{`(s (t t) two) (t () none)`, "", `(two (none) (none))`},
		{`(s ("'x'" num) by-text)`, "'x' 1", `(by-text 1)`},
		{`(s ("'x'") by-text) (s (text) by-class)`, "'x'", `(by-class "'x'")`},
		{`(s (text) by-class) (s ("'x'") by-text)`, "'x'", `(by-text)`},
		{`(s ((separated-list num ",")) all)`, "1,2,", "4: The text ends too soon. What could come here is `num`."},
		{`(s ("(" (arbno num) ")") all)`, "(1 _x", "3: `_x`, which is of the class `id`, cannot come here. What could come is `num` or \")\"."},
		{`(s (id) one) (u ("_if") two)`, "_if", "0: `_if`, which is a literal of the grammar, cannot come here. What could come is `id`."},
	} {
		if got := treeOf(t, grammarOf(c.productions), c.text); got != c.want {
			t.Errorf("%s on %q\n got %s\nwant %s", c.productions, c.text, got, c.want)
		}
	}
}

func TestAMisspeltLiteralIsPointedAt(t *testing.T) {
	parse, _ := grammarOf(`(s ("_while" id) loop) (s (id "=" num) set)`).Parser()
	for text, want := range map[string]int{"_whle _x": 1, "_While _x": 1, "_y _x": 0, "_while 1": 0} {
		if _, fault := parse(source.New("", text), nil); len(fault.Related) != want {
			t.Errorf("%q has the notes %v", text, fault.Related)
		}
	}
}

func TestDeepInput(t *testing.T) {
	const depth = 100_000
	g := grammarOf(`(s (num) n) (s ("(" (arbno s) ")") l)`)
	want := strings.Repeat("(l [", depth) + "(n 1)" + strings.Repeat("])", depth)
	if got := treeOf(t, g, strings.Repeat("(", depth)+"1"+strings.Repeat(")", depth)); got != want {
		t.Errorf("got %.80s", got)
	}
}

func TestEachCauseIsReportedOnce(t *testing.T) {
	for _, c := range []struct {
		productions string
		want        []string // for each diagnostic: its code, its place, and parts of its message
	}{
		{`(s ("-" num) neg) (s ("-" "-") twice)`, []string{`E821|(s ("-" "-") twice)|neg|twice|"-"|Factor`}},
		{`(s ("!" t) top) (t (u "+") sum) (t (num) one) (u (num) lit)`, []string{"E821|(t (num) one)|`num`|starts `! 1`"}},
		{
			`(e (e "+" num) add) (e (e "-" num) sub) (e (num) lit) (e (id) var)`,
			[]string{"E822|e|`add` starts with `e` itself,|`(rest (\"+\" num) add)`", "E822|e|`sub` starts with"},
		},
		{`(e (e "+" e) add) (e (num) lit)`, []string{"E822|e|`(e (operand (arbno \"+\" operand)) add)`"}},
		{`(e (num (arbno "+" e)) add)`, []string{"E823|(arbno \"+\" e)|simpler than `e`|starts `1 + 1 +`"}},
		// What the advice of those three leads to.
		{`(e (operand (arbno "+" operand)) add) (operand (num) lit)`, nil},
		{`(e (operand (arbno rest)) operand-rest) (rest ("+" num) add) (rest ("-" num) sub) (operand (num) lit)`, nil},
		{`(e (t "+") add) (e (num) lit) (t (e "*") mul) (t (id) var)`, []string{"E822|t|by way of `t`"}},
		{
			`(s ("if" s rest) when) (s (num) lit) (rest () none) (rest ("else" s) other)`,
			[]string{"E823|(rest (\"else\" s) other)|`other`|`none`|starts `if if 1 else`|after `rest`, in `when`"},
		},
		{`(s (l num) top) (l ("[" (arbno num)) open)`, []string{"E823|(arbno num)|in `open`|in `top`|starts `[ 1`"}},
		{`(s ((separated-list num ",") ",") top)`, []string{"E823|(separated-list num \",\")|separator|starts `1 ,`"}},
		{`(s ("!" t) top) (t () a) (t ((arbno num)) b)`, []string{"E824|(t ((arbno num)) b)|the input `!`|end of the text"}},
		{`(s ((arbno t)) top) (t () a) (t (num) b)`, []string{"E824|(arbno t)|an empty input"}},
		{`(s (num) top) (u (id) a) (u (id id) b)`, []string{"W821|u|never used", "E821|(u (id id) b)|No input gets"}},
		{`(value (num) top) (vaule (id) a)`, []string{"W821|vaule|mean `value`"}},
		{`(s (num) a) (s (t) b) (t (u) c) (u (u "+") d)`, []string{"W822|t|needs `u`", "W822|u|needs another"}},
		{`(s ("'x'") a) (s (text) b)`, []string{"W823|(s (\"'x'\") a)|`b` is chosen and never `a`"}},
		{`(s (text) b) (s ("'x'") a)`, nil},
	} {
		g := grammarOf(c.productions)
		got := g.Diagnostics()
		if len(got) != len(c.want) {
			t.Errorf("%s gives %v", c.productions, got)
			continue
		}
		for i, d := range got {
			want := strings.Split(c.want[i], "|")
			isMissing := func(part string) bool { return !strings.Contains(d.Error(), part) }
			if at := g.Source().Slice(d.Span); d.Code != want[0] || at != want[1] || slices.ContainsFunc(want[2:], isMissing) {
				t.Errorf("%s gives %s at %s: %v\nwant %s", c.productions, d.Code, at, d, c.want[i])
			}
		}
	}
}

func TestAnExampleOfAHugeTextIsCut(t *testing.T) {
	productions := `(s (n0 c) top) (c (id) a) (c (id id) b) (n80 (num) last)`
	for i := range 80 {
		productions += fmt.Sprintf("(n%d (n%d n%[2]d) p%[1]d)", i, i+1)
	}
	faults := grammarOf(productions).Diagnostics()
	if len(faults) != 1 || !strings.Contains(faults[0].Error(), "starts `… 1 1") {
		t.Errorf("got %v", faults)
	}
}

func FuzzGrammarAndText(f *testing.F) {
	f.Add(withRules(usualRules, `(s ((separated-list id (arbno t) ";")) all) (t (num) n) (t ("(" s ")") g)`), "_a 1 (_b); _c")
	f.Add(withRules(usualRules, `(e (t "+") add) (e (num) lit) (t (e) mul) (t () var)`), "1 +")
	f.Add(withRules(`(w (letter) string)`, `(s ((arbno w) "z" nope) all) (s (or))`), "abz")
	f.Fuzz(func(t *testing.T, grammar, text string) {
		g := read(grammar)
		inside := func(span source.Span, text string) {
			if span.Start < 0 || span.Start > span.End || span.End > len(text) {
				t.Fatalf("%v is outside the text", span)
			}
		}
		for _, d := range g.Diagnostics() {
			inside(d.Span, grammar)
		}
		g.Tables()
		g.Datatypes()
		parse, _ := g.Parser()
		if (parse == nil) != diag.HasError(g.Diagnostics()) {
			t.Fatalf("a parser comes with the errors %v, or is missing with none", g.Diagnostics())
		}
		if parse == nil {
			return
		}
		moves := 0
		tree, fault := parse(source.New("", text), func(lang.Move) bool { moves++; return moves < 10_000 })
		if fault != nil {
			inside(fault.Span, text)
		} else if tree != nil {
			for node := range tree.Nodes(diag.English) {
				inside(node.Span, text)
			}
		}
	})
}

func TestAConflictThatALeftRecursionCausesIsANoteOfIt(t *testing.T) {
	const sum = `(e (num (arbno "+" num)) terms) `
	for productions, want := range map[string]string{
		sum + `(e (e "+" num) add)`:                      `E822 (arbno "+" num)`,
		sum + `(e (t "!") bang) (t (e "+") add)`:         `E822 (arbno "+" num)`,
		sum + `(e (e "*" num) mul)`:                      `E822`,
		sum + `(e (e "+" num) add) (e ("[" e "+") open)`: `E823 E822`,
	} {
		g := grammarOf(productions)
		var got []string
		for _, d := range g.Diagnostics() {
			got = append(got, d.Code)
			for _, note := range d.Related {
				if strings.Contains(note.Text.In(diag.English), "rewriting `add` is not enough") {
					got = append(got, g.Source().Slice(note.Span))
				}
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s gives %q, want %s", productions, got, want)
		}
	}
}
