package scan

import (
	"fmt"
	"strings"
	"sync"
	"testing"

	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

const (
	space      = `(space (whitespace) skip)`
	identifier = `(id (letter (arbno (or letter digit))) symbol)`
	integer    = `(num (digit (arbno digit)) number)`
	quoted     = `(str ("\"" (arbno (not #\")) "\"") string)`
	usual      = space + identifier + integer + quoted
)

// grammarText returns a file with some rules, and one production with some items.
func grammarText(rules, items string) string {
	return fmt.Sprintf("(define l '(%s))\n(define g '((p (%s) one)))\n(sllgen:make-string-parser l g)", rules, items)
}

func scannerOf(t testing.TB, rules, items string) *Scanner {
	t.Helper()
	s := spec.Read(source.New("test.sll", grammarText(rules, items)))
	if diag.HasError(s.Faults) {
		t.Fatalf("%s with %s: %v", rules, items, s.Faults)
	}
	return New(s)
}

// readAll returns the tokens before the end, or before an error.
func readAll(r *Reader) (tokens []Token, failure *diag.Diagnostic) {
	for {
		token, failure := r.Next()
		if failure != nil || token.Rule == End {
			return tokens, failure
		}
		tokens = append(tokens, token)
	}
}

// described gives each token as class:text, or a literal as its text, and then the code of any error.
func described(s *Scanner, text string) string {
	tokens, failure := readAll(s.Open(text))
	var words []string
	for _, token := range tokens {
		word := text[token.Start:token.End]
		if token.Rule != Literal {
			word = s.spec.Rules[token.Rule].Class.Text + ":" + word
		}
		words = append(words, word)
	}
	if failure != nil {
		words = append(words, failure.Code)
	}
	return strings.Join(words, " ")
}

func TestTokens(t *testing.T) {
	const classes = `(l (letter) symbol) (d (digit) make-symbol) (w (whitespace) make-symbol) (o (any) make-symbol)`
	for _, c := range []struct{ name, rules, items, text, want string }{
		{"nothing", usual, ``, "", ""},
		{"longest", usual, `"if" "=" "=="`, "if iffy===007", "if id:iffy == = num:007"},
		{"no word boundaries", space + integer, `"do" "done"`, "dodone1do", "do done num:1 do"},
		{"backing up", integer + `(real (digit "." digit) number)`, `".."`, "1..2.5", "num:1 .. real:2.5"},
		{"outcome before order", `(n (digit) number) (y (digit) symbol)`, ``, "1", "y:1"},
		{"first of one outcome", `(a (any any) symbol) (b (any any) symbol)`, ``, "xy", "a:xy"},
		{"string before literal", `(w ("if") string)`, `"if"`, "if", "w:if"},
		{"literal before make-string", `(w (any any) make-string)`, `"if"`, "ifxy", "if w:xy"},
		{"literal before skip", `(c ("%" (arbno letter)) skip)`, `"%"`, "%a%", "%"},
		{"empty match", `(a ((arbno "a")) symbol)`, ``, "aab", "a:aa E812"},
		{"empty round", `(a ((arbno (or "" "a")) "b") symbol)`, ``, "aabb", "a:aab a:b"},
		{"across lines", usual, ``, "\"a\r\nb\"\r\nc", "str:\"a\r\nb\" id:c"},
		{"CR is a character", `(c ("%" (arbno (not #\newline))) symbol)`, ``, "%a\r\n", "c:%a\r E812"},
		{"letters", classes, ``, "ñªⅣⓐ\u0345中", "l:ñ l:ª l:Ⅳ l:ⓐ l:\u0345 l:中"},
		{"digits", `(d (digit) symbol)`, ``, "٣²½Ⅳ", "d:٣ d:² d:½ d:Ⅳ"},
		{"blanks", classes, ``, "\u00a0\u0085\u2028\u200b\x1c_", "w:\u00a0 w:\u0085 w:\u2028 o:\u200b o:\x1c o:_"},
		{"named letters", `(l (letter) symbol) (o ((not #\é)) string)`, `"ñu"`, "ñuéñá", "ñu l:é o:ñ o:á"},
		{"numbers", `(n ((arbno (not #\space))) number)` + space, ``, "-1. 1/2 1e3 1.2.3", "n:-1. n:1/2 n:1e3 E814"},
		{"a sign is no number", `(n ("-" (arbno digit)) make-number)`, ``, "-1-", "n:-1 E814"},
	} {
		if got := described(scannerOf(t, c.rules, c.items), c.text); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestBrokenRulesAreLeftOut(t *testing.T) {
	s := New(spec.Read(source.New("test.sll", grammarText(`(bad (letter cifra) string)`+identifier, ``))))
	if got := described(s, "x"); got != "id:x" {
		t.Errorf("got %q", got)
	}
}

func TestTheEndAndAnErrorRepeat(t *testing.T) {
	s := scannerOf(t, usual, ``)
	ended, failed := s.Open("  "), s.Open("? x")
	for range 2 {
		if token, failure := ended.Next(); token != (Token{source.At(2), End}) || failure != nil {
			t.Errorf("at the end: %v, %v", token, failure)
		}
		if token, failure := failed.Next(); failure == nil || failure.Start != 0 {
			t.Errorf("at an error: %v, %v", token, failure)
		}
	}
}

func TestErrors(t *testing.T) {
	const comment = `(comment ("/*" (arbno any) "*/") skip)`
	for _, c := range []struct{ rules, items, text, place, want string }{
		{usual, ``, "x ¿y", "¿", "No token starts with `¿`."},
		{usual, ``, "x\u200by", "\u200b", "No token starts with an invisible character (U+200B)."},
		{usual, ``, "x\x1b[0m", "\x1b", "No token starts with an invisible character (U+001B)."},
		{`(z ("z" (or)) symbol)`, ``, "z", "z", "No token starts with `z`."},
		{identifier, ``, "x y", " ", "There is a space here, and no lexical rule skips it."},
		{identifier, ``, "x\n", "\n", "There is a line break here"},
		{identifier + `(s (#\newline) skip)`, ``, "x\r\ny", "\r", "This line ends in a carriage return"},
		{usual, ``, "x \"ab\r\ncd", `"ab`,
			"`\"ab…` begins a token of the class `str`, but the text ends before it is complete. Expected `\"`."},
		{usual + comment, ``, "x /* y", "/* y",
			"class `comment`, but the text ends before it is complete. Expected `*/`."},
		{usual, `":="`, "x : y", ":", "`:` begins the literal `:=`, but that cannot go on with a space. Expected `=`."},
		{usual, `"<=" "<>"`, "<x", "<",
			"the literal `<=` or the literal `<>`, but that cannot go on with `x`. Expected `=` or `>`."},
		{`(v ("@" letter) symbol)`, ``, "@1", "@", "cannot go on with `1`. Expected a letter."},
		{`(c ("'" any any) symbol)`, ``, "'x", "'x", "complete. Complete it or delete it."},
		{`(s ("\r\n") skip)`, ``, "\rx", "\r", "`\"\\r\"` begins a token of the class `s`"},
		{`(a ("a") symbol) (b ((arbno "a") "c" "d") symbol)`, ``, "aacx", "c", "cannot go on with `x`. Expected `d`."},
		{usual, ``, "1 2² 3", "2²", "`2²` is a token of the class `num`, which gives a number"},
	} {
		_, failure := readAll(scannerOf(t, c.rules, c.items).Open(c.text))
		if failure == nil {
			t.Errorf("%q has no error", c.text)
			continue
		}
		place, said := c.text[failure.Start:failure.End], failure.In(diag.English)
		if place != c.place || !strings.Contains(said, c.want) {
			t.Errorf("%q: got %q at %q, want %q at %q", c.text, said, place, c.want, c.place)
		}
	}
}

func TestATokenThatStopsOnALaterLineSaysWhere(t *testing.T) {
	s := scannerOf(t, `(s ("<" (arbno (or letter whitespace)) ">") string)`, ``)
	_, failure := readAll(s.Open("<a\nb1>"))
	if failure == nil || len(failure.Related) != 1 || failure.Related[0].Start != 4 {
		t.Errorf("got %#v", failure)
	}
}

func TestRuleOf(t *testing.T) {
	s := scannerOf(t, identifier+`(op ((or "+" "car")) string)`, `"+" "if" "ca" "cars"`)
	for text, want := range map[string]int{
		"+": 1, "if": Literal, "ca": Literal, "cars": Literal, "car": 1, "x": 0, "?": Literal, "": Literal,
	} {
		if got := s.RuleOf(text); got != want {
			t.Errorf("%q goes to %d, want %d", text, got, want)
		}
	}
}

func TestSamples(t *testing.T) {
	for _, c := range []struct{ rules, items, class, want string }{
		{usual, ``, "id", "x"},
		{usual, ``, "num", "1"},
		{usual, ``, "str", `"x"`},
		{usual, `"x" "y"`, "id", "z"},
		{usual, ``, "space", ""},
		{usual, ``, "missing", ""},
		{`(n ("-" digit) number) (n (digit) number)`, ``, "n", "1"},
		{`(n ((arbno digit) "." (arbno digit)) number)`, ``, "n", "1."},
		{`(n ("~" digit) number)`, ``, "n", ""},
		{`(w (letter) string)` + identifier, ``, "id", "xx"},
		{`(op ((or "*" "+")) string)`, `"*"`, "op", "+"},
		{`(w (letter (arbno (or letter digit))) string)` + identifier, ``, "id", ""},
	} {
		if got, ok := scannerOf(t, c.rules, c.items).Sample(c.class); got != c.want || ok != (c.want != "") {
			t.Errorf("%s in %s: got %q, %v, want %q", c.class, c.rules, got, ok, c.want)
		}
	}
}

func TestConcurrentUse(t *testing.T) {
	s := scannerOf(t, usual, `"if"`)
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			sample, _ := s.Sample("id")
			if got := described(s, "if 1 "+sample); got != "if num:1 id:x" || len(s.Faults()) > 0 {
				t.Errorf("got %q and %v", got, s.Faults())
			}
		})
	}
	group.Wait()
}
