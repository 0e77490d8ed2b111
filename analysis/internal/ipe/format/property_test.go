package format_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/ipe/analysis/internal/ipe/detect"
	"example.com/ipe/analysis/internal/ipe/format"
	"example.com/ipe/analysis/internal/ipe/parser"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/testkit/progen"
)

func squeeze(text string) string { return strings.Join(strings.FieldsFunc(text, source.IsSpace), "") }

// checkEdits checks what holds for any edits of the formatter, and returns the edited text.
func checkEdits(t *testing.T, text string, edits []source.Edit) string {
	t.Helper()
	splits := func(at int) bool { return at > 0 && strings.HasPrefix(text[at-1:], "\r\n") }
	done := 0
	for _, e := range edits {
		old := text[e.Start:e.End]
		changesOnlySpace := old != e.Text && squeeze(old+e.Text) == ""
		splitsLineBreak := splits(e.Start) || splits(e.End)
		if e.Start < done || !changesOnlySpace || splitsLineBreak {
			t.Fatalf("bad edit %+v in %q", e, text)
		}
		done = e.End
	}
	return source.Apply(text, edits)
}

// essence is all that formatting must keep.
func essence(name, text string) string {
	r := detect.Parse(source.New(name, text), dialect.Builtin(), "", "")
	parts := []string{r.Dialect.Name, r.File.Slice(detect.FindPin(text)), squeeze(text)}
	if r.Misfit == 0 {
		parts = append(parts, r.String())
	}
	for _, c := range r.Comments {
		parts = append(parts, strings.Join(strings.FieldsFunc(r.File.Slice(c.Span()), source.IsSpace), " "))
	}
	return strings.Join(parts, "\n")
}

// checkWhole formats a whole text, and checks that it is the same program and that a second time changes nothing.
func checkWhole(t *testing.T, name, text string, style lang.Style) {
	t.Helper()
	once := checkEdits(t, text, read(name, text).Format(source.Span{End: len(text)}, style))
	if essence(name, once) != essence(name, text) {
		t.Fatalf("%q became another program: %q", text, once)
	}
	if twice := formatted(name, once, style); twice != once {
		t.Fatalf("%q\ngives %q\nand then %q", text, once, twice)
	}
}

// scramble puts random white space, and comments if asked, between the tokens of a program.
func scramble(r *parser.Result, random *rand.Rand, comments bool) string {
	d, eol := r.Dialect, []string{"\n", "\r\n", "\r"}[random.IntN(3)]
	gaps := []string{" ", " ", " ", " ", "  ", "\t", "\u00a0", eol, " " + eol + "\t", eol + eol + eol + "   "}
	if comments {
		gaps = append(gaps, " "+d.LineComment+" año  "+eol, " "+d.BlockOpen+" b "+d.BlockClose+" ",
			eol+"  "+d.BlockOpen+" c"+eol+"   d "+d.BlockClose, eol+" "+d.LineComment+" e"+eol)
	}
	var out strings.Builder
	for i, t := range r.Tokens {
		touched := i > 0 && r.Tokens[i-1].End == t.Start
		if !touched || random.IntN(3) == 0 {
			out.WriteString(gaps[random.IntN(len(gaps))])
		}
		out.WriteString(r.File.Slice(t.Span()))
	}
	return out.String()
}

func TestRandomPrograms(t *testing.T) {
	all, clean := dialect.Builtin(), 0
	const seeds = 96
	for seed := range uint64(seeds) {
		random, d := rand.New(rand.NewPCG(seed, 0)), all.WithTwins()[seed%uint64(2*len(all.All))]
		name, style := "a"+d.Extension, lang.Style{TabSize: random.IntN(5), Tabs: random.IntN(4) == 0}
		text := scramble(parser.Parse(source.New(name, progen.In(d, seed).Text), d, all), random, seed%3 > 0)
		checkWhole(t, name, text, style)

		start := random.IntN(len(text))
		part := checkEdits(t, text,
			read(name, text).Format(source.Span{Start: start, End: start + random.IntN(200)}, style))
		if essence(name, part) != essence(name, text) {
			t.Fatalf("seed %d: a range of %q became %q", seed, text, part)
		}
		checkWhole(t, name, text[:start], style)

		// The layout is right by itself, and not because the document drops edits that would do harm.
		if before := parser.Parse(source.New(name, text), d, all); before.Misfit == 0 {
			clean++
			result := source.Apply(text, format.Edits(before.Program, format.Options{Style: style}))
			after := parser.Parse(source.New(name, result), d, all)
			if after.Misfit > 0 || after.String() != before.String() {
				t.Fatalf("seed %d: %q became %q", seed, text, result)
			}
		}
	}
	if clean < seeds*3/4 {
		t.Errorf("only %d of %d programs were valid", clean, seeds)
	}
}

func FuzzFormat(f *testing.F) {
	for seed := range uint64(4) {
		f.Add(progen.AnyTwin(seed).Text, uint(200*seed))
	}
	for _, archive := range archives(f) {
		for _, file := range archive.Files {
			text, span := selection(string(file.Data))
			f.Add(text, uint(span.End/2))
		}
	}
	f.Fuzz(func(t *testing.T, text string, at uint) {
		if source.IsBinary(text) {
			t.Skip()
		}
		checkWhole(t, "a.e", text, lang.Style{})
		doc, offset := read("a.e", text), int(at%uint(len(text)+2))
		checkEdits(t, text, doc.FormatOnType(offset, lang.Style{}))
		checkEdits(t, text, doc.Format(source.At(offset), lang.Style{}))
	})
}
