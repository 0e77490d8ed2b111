package query_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"example.com/ipe/analysis"
	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/testkit/progen"
)

// What each query answers is tested through the server, in testdata/lsp. These are the properties that
// hold of any program.

func read(text, dialectName string) lang.Document {
	return lang.Of(analysis.AnalyzeText("a.e", text, analysis.Options{Dialect: dialectName}))
}

// checkOffered types each word of a good program as far as its first letter, at the end of the text and in the middle.
func checkOffered(t *testing.T, text, dialectName string) {
	t.Helper()
	whole := read(text, dialectName)
	functionWords := whole.Spelling().Words["function"]
	for _, color := range whole.Colors(source.Span{End: len(text)}) {
		word := text[color.Start:color.End]
		defined, isVariable := whole.Definition(color.Start)
		known := isVariable && color.Class != lang.Operator && defined.End < strings.LastIndex(text[:color.Start], "\n")
		if color.Class != lang.Keyword && !color.Builtin && !known {
			continue
		}
		// A function is not offered as a statement, where its value would be lost.
		lead := func(offset int) string {
			return dialect.Fold(strings.TrimSpace(text[strings.LastIndex(text[:offset], "\n")+1 : offset]))
		}
		isFunction := color.Class == lang.Function && slices.Contains(functionWords, lead(defined.Start))
		if isFunction && lead(color.Start) == "" {
			continue
		}
		_, size := utf8.DecodeRuneInString(word)
		cursor := color.Start + size
		for _, typed := range []string{text[:cursor], text[:cursor] + text[color.End:]} {
			found := read(typed, dialectName).Complete(cursor)
			offered := slices.ContainsFunc(found.Items, func(c lang.Completion) bool {
				return spell.Unaccent(dialect.Fold(c.Label)) == spell.Unaccent(dialect.Fold(word))
			})
			if !offered || found.Start != color.Start {
				t.Errorf("%s: %s is not offered at ‸ in\n%s‸%s", dialectName, word, typed[max(0, cursor-150):cursor],
					typed[cursor:min(cursor+50, len(typed))])
				return
			}
		}
	}
}

func TestCompletionOffersWhatComesNext(t *testing.T) {
	for seed := range uint64(8) {
		sample := progen.AnyDialect(seed)
		checkOffered(t, sample.Text, sample.Dialect)
	}
	for seed := range uint64(4) {
		sample := progen.AnyTwin(seed)
		checkOffered(t, sample.Text, sample.Dialect)
	}
}

// checkSpans holds the answers about a text against what lang.Editor promises of their places.
func checkSpans(t *testing.T, text, dialectName string, offsets []int) {
	t.Helper()
	doc, all := read(text, dialectName), source.Span{End: len(text)}
	inside := func(what string, inner, outer source.Span) {
		if inner.Start > inner.End || !outer.Touches(inner.Start) || !outer.Touches(inner.End) {
			t.Fatalf("%s: %v is not inside %v in\n%s", what, inner, outer, text)
		}
	}
	rest := all
	for _, c := range doc.Colors(all) {
		inside("colour", c.Span, rest)
		rest.Start = c.End
	}
	for _, s := range doc.Symbols() {
		inside("symbol", s.Name, s.Span)
		for _, child := range s.Children {
			inside("inner symbol", child.Span, s.Span)
			inside("inner symbol", child.Name, child.Span)
		}
	}
	for _, r := range doc.Routines() {
		inside("routine", r.Name, r.Span)
		for _, call := range r.Calls {
			inside("call", call.Span, r.Span)
		}
	}
	for _, w := range doc.Watches(all) {
		inside("watch", w.Span, all)
	}
	for _, f := range doc.Folds() {
		inside("fold", source.Span{Start: f.First + 1, End: f.Last}, source.Span{End: doc.Source().LineCount() - 1})
	}
	for _, h := range doc.Hints(all) {
		inside("hint", source.At(h.Offset), all)
	}
	for _, offset := range offsets {
		inner := source.At(offset)
		for _, s := range doc.Selection(offset) {
			inside("selection", inner, s)
			inner = s
		}
		if span, page := doc.Hover(offset); len(page) > 0 {
			inside("hover", source.At(offset), span)
		}
		found := doc.Complete(offset)
		inside("completion", found.Span, source.Span{
			Start: doc.Source().LineSpan(doc.Source().Line(offset)).Start, End: offset,
		})
		doc.Signature(offset)
		if span, ok := doc.Evaluable(offset); ok {
			inside("evaluable", source.At(offset), span)
		}
		if span, ok := doc.Definition(offset); ok {
			inside("definition", span, all)
		}
		for _, word := range doc.Partners(offset) {
			inside("partner", word, all)
		}
		edits, _ := doc.Rename(offset, "nuevo")
		rest = all
		for _, edit := range edits {
			inside("rename", edit.Span, rest)
			rest.Start = edit.End
		}
	}
}

func TestPlacesInDamagedPrograms(t *testing.T) {
	for seed := range uint64(64) {
		sample, random := progen.AnyDialect(seed), rand.New(rand.NewPCG(seed, 2))
		text := []rune(sample.Text)
		var offsets []int
		for range 1 + random.IntN(3) {
			at := random.IntN(len(text))
			text = slices.Delete(text, at, min(at+random.IntN(20), len(text)-1))
		}
		for range 5 {
			offsets = append(offsets, len(string(text[:random.IntN(len(text)+1)])))
		}
		checkSpans(t, string(text), sample.Dialect, offsets)
	}
}

const plusProgram = `constante K := 2;
@ Cambia dos valores.
procedimiento cambiar(ref a, ref b)
    aux := a; a := b; b := aux;
fin_procedimiento;
funcion f(v, n)
    si (n = 0) entonces devolver [K, [v[1, n]]]; fin_si;
    devolver f(v, n - 1);
fin_funcion;
m := lista(2, [1]); leer(m[1][1], x);
cambiar(m[1], m[longitud(m)]); escribir(f(m, 1), 'a');
`

// Each token of a program is left out in turn, and the program is also cut short there.
func TestPlacesAroundEachSlipInAPlusProgram(t *testing.T) {
	for i, lexeme := range slices.Collect(read(plusProgram, "es2017+").Lexemes()) {
		before, dialectName := plusProgram[:lexeme.Start], [...]string{"es2017+", "", "es2017+", "es2017"}[i%4]
		for _, text := range []string{before, before + plusProgram[lexeme.End:]} {
			offsets := []int{0, len(text)}
			for offset := max(len(before)-12, 0); offset < min(len(before)+12, len(text)); offset++ {
				offsets = append(offsets, offset)
			}
			checkSpans(t, text, dialectName, offsets)
		}
	}
}

func TestConsoleOffersTheProgramsSubprograms(t *testing.T) {
	for _, c := range []struct {
		program, dialect, typed, label string
		want                           bool
	}{
		{plusProgram, "es2017+", "1 + ", "f", true},
		{plusProgram, "es2017+", "1 + ", "longitud", true},
		{plusProgram, "es2017+", "1 + ", "cambiar", false},
		{plusProgram, "es2017+", "ca", "cambiar", true},
		{plusProgram, "es2017+", "fu", "funcion", false},
		{plusProgram, "es2017+", "de", "devolver", false},
		{"x := 1;", "", "1 + ", "longitud", false},
	} {
		items := read(c.program, c.dialect).CompleteFragment(c.typed).Items
		got := slices.ContainsFunc(items, func(i lang.Completion) bool { return i.Label == c.label })
		if got != c.want {
			t.Errorf("after %q, %s is offered: %t", c.typed, c.label, got)
		}
	}
}

// allSymbols returns a document's symbols and those inside them.
func allSymbols(doc lang.Document) []lang.Symbol {
	all := doc.Symbols()
	for _, s := range doc.Symbols() {
		all = append(all, s.Children...)
	}
	return all
}

// Each name is given, in turn, every other name of the program and every soft word.
func TestARenameKeepsTheMeaningOrIsRefused(t *testing.T) {
	// ties gives, for each token, its class and which token defines it.
	ties := func(doc lang.Document) (list [][2]int) {
		colors := doc.Colors(source.Span{End: len(doc.Source().Text)})
		for _, c := range colors {
			defined, _ := doc.Definition(c.Start)
			at := slices.IndexFunc(colors, func(other lang.Color) bool { return other.Span == defined })
			list = append(list, [2]int{int(c.Class), at})
		}
		return list
	}
	doc := read(plusProgram, "es2017+")
	names := []string{"longitud", "lista", "valor", "devolver", "ref", "funcion", "fin_funcion", "constante", "estilo"}
	for _, symbol := range allSymbols(doc) {
		names = append(names, doc.Source().Slice(symbol.Name))
	}
	want, refused := ties(doc), 0
	for _, symbol := range allSymbols(doc) {
		for _, name := range names {
			edits, err := doc.Rename(symbol.Name.Start, name)
			if err != nil {
				refused++
				continue
			}
			renamed := read(source.Apply(plusProgram, edits), "es2017+")
			if _, errs := renamed.Executable(); len(errs) > 0 || !slices.Equal(ties(renamed), want) {
				t.Errorf("%v, or another meaning, in\n%s", errs, renamed.Source().Text)
			}
		}
	}
	if tried := len(names) * len(allSymbols(doc)); refused > tried/3 {
		t.Errorf("%d of %d were refused", refused, tried)
	}
}

// sameAdvice compares the codes of two lists. One warning is about two variables having the same name, so a rename
// may turn it into the hints that a value is not used; where that happens, neither counts.
func sameAdvice(before, after []*diag.Diagnostic) bool {
	codes := func(list []*diag.Diagnostic) (all []string) {
		for _, d := range list {
			all = append(all, d.Code)
		}
		return all
	}
	a, b := codes(before), codes(after)
	if slices.Equal(a, b) || !slices.Contains(a, diag.LocalHidesMain.Code) {
		return slices.Equal(a, b)
	}
	byName := func(code string) bool { return code == diag.LocalHidesMain.Code || code == diag.ValueNotRead.Code }
	return slices.Equal(slices.DeleteFunc(a, byName), slices.DeleteFunc(b, byName))
}

func TestRenamingThereAndBack(t *testing.T) {
	for seed := range uint64(12) {
		sample := progen.AnyDialect(seed)
		if seed >= 8 {
			sample = progen.AnyTwin(seed)
		}
		doc := read(sample.Text, sample.Dialect)
		for _, symbol := range allSymbols(doc) {
			edits, err := doc.Rename(symbol.Name.Start, "un_nombre_nuevo")
			renamed := read(source.Apply(sample.Text, edits), sample.Dialect)
			if err != nil || len(edits) == 0 || !sameAdvice(doc.Diagnostics(), renamed.Diagnostics()) {
				t.Fatalf("seed %d: %v, or other diagnostics, in\n%s", seed, err, renamed.Source().Text)
			}
			edits, err = renamed.Rename(edits[0].Start, doc.Source().Slice(symbol.Name))
			if back := source.Apply(renamed.Source().Text, edits); err != nil || !strings.EqualFold(back, sample.Text) {
				t.Fatalf("seed %d: %v, or another program:\n%s", seed, err, back)
			}
		}
	}
}

func TestDialectThatLacksWords(t *testing.T) {
	config := analysis.ParseConfig("ipe.toml", []byte("dialect = 'small'\n[dialects.small]\nbase = 'es2017'\n"+
		"words = { step = [], else = [], style = [], switch = [], label = [], default = [], end_switch = [] }\n"))
	doc := lang.Of(analysis.AnalyzeText("a.e", "", analysis.Options{Config: config}))
	snippets := map[string]string{}
	for _, item := range doc.Complete(0).Items {
		snippets[item.Label] = item.Snippet.ES
		if text := item.Page.Plain(diag.Spanish); strings.Contains(text, "«»") || strings.Contains(text, "else") {
			t.Errorf("a word is missing from\n%s", text)
		}
	}
	_, hasSwitch := snippets["segun"]
	forHasNoStep := strings.HasPrefix(snippets["para"], "para ${1:contador} desde ${2:inicio} hasta ${3:final} hacer")
	if len(doc.Diagnostics()) > 0 || hasSwitch || !forHasNoStep {
		t.Errorf("diagnostics %v, snippets %q", doc.Diagnostics(), snippets)
	}
}
