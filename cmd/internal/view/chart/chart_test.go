package chart

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/testkit/progen"
	"example.com/ipe/interp"
)

func analyze(text, dialect string) *analysis.File {
	return analysis.AnalyzeText("a.e", text, analysis.Options{Dialect: dialect})
}

func chartOf(t testing.TB, text, dialect string) *Chart {
	t.Helper()
	c, err := Of(lang.Of(analyze(text, dialect)), diag.Spanish)
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return c
}

// tangle writes what progen does not: empty blocks, chains, wide arms, long labels and wide characters.
type tangle struct {
	*rand.Rand
	returns bool // it writes the body of a function
}

func (g tangle) literal() string {
	piece := []string{"a", "palabra ", "漢字", "ñ ", "😀", "★"}[g.IntN(6)]
	return "'" + strings.Repeat(piece, []int{0, 1, 1, 2, 5, 12, 40}[g.IntN(7)]) + "'"
}

// label keeps to two lines in a function. A taller one on a lone arm reaches the shape above its decision.
func (g tangle) label() string {
	label := g.literal()
	if g.returns && len(wrap(label, labelColumns).lines) > 2 {
		return "1"
	}
	return label
}

func (g tangle) block(depth int) (text string) {
	for range []int{0, 1, 1, 1, 2, 3}[g.IntN(6)] {
		text += g.statement(depth)
	}
	return text
}

func (g tangle) statement(depth int) string {
	if depth == 0 && g.returns && g.IntN(3) > 0 {
		return fmt.Sprintf([]string{"devolver %s;\n", "devolver f(%s);\n", "x := f(%s);\n"}[g.IntN(3)], g.literal())
	}
	if depth == 0 {
		return fmt.Sprintf([]string{"x := %s;\n", "escribir(%s);\n"}[g.IntN(2)], g.literal())
	}
	test, body := "(x = "+g.literal()+")", g.block(depth-1)
	switch g.IntN(8) {
	case 0:
		return "mientras " + test + " hacer\n" + body + "fin_mientras;\n"
	case 1:
		return "repetir\n" + body + "hasta " + test + ";\n"
	case 2:
		return "para i desde 1 hasta " + test + " hacer\n" + body + "fin_para;\n"
	case 3:
		arms := ""
		for range g.IntN(5) {
			arms += "valor " + g.label() + ":\n" + g.block(depth-1)
		}
		return "segun (x)\n" + arms + []string{"", "defecto:\n" + body}[g.IntN(2)] + "fin_segun;\n"
	case 4, 5:
		for range 1 + g.IntN(3) {
			body = "si " + test + " entonces\n" + g.block(depth-1) + "si_no\n" + body + "fin_si;\n"
		}
	}
	return body + g.statement(0)
}

func TestGeometry(t *testing.T) {
	for seed := range uint64(120) {
		g := tangle{Rand: rand.New(rand.NewPCG(seed, 7))}
		for _, p := range []progen.Sample{progen.AnyDialect(seed), {Text: g.statement(1+int(seed%3)) + g.block(1), Dialect: "es2017"}} {
			if found := faults(chartOf(t, p.Text, p.Dialect)); found != nil {
				t.Fatalf("seed %d: %q\n%s", seed, found, p.Text)
			}
		}
	}
}

// TestARunFollowsTheArrows holds the chart against the machine: each step is where the one before leads, by the label of its outcome.
func TestARunFollowsTheArrows(t *testing.T) {
	for seed := range uint64(120) {
		p := progen.Program(seed)
		c := chartOf(t, p.Text, p.Dialect)
		program, err := interp.Compile(analyze(p.Text, p.Dialect))
		if err != nil {
			t.Fatal(err)
		}
		session := run.Of(program).Start(run.Env{Input: run.Lines(strings.NewReader(p.Input))})
		const end = -1
		exits, first := map[int]map[string]int{}, func(n *node) int { return append(n.steps, end)[0] }
		for _, e := range c.links() {
			for i, step := range e.from.steps {
				if exits[step] == nil {
					exits[step] = map[string]int{}
				}
				exits[step][e.label.whole] = append(e.from.steps, first(e.to))[i+1]
			}
		}
		allowed := []int{first(c.links()[0].to)}
		for stop := (run.Stop{}); stop.Reason == run.Arrived; {
			var row run.Row
			row, stop = session.Observe(t.Context())
			step := slices.Index(c.Spans, row.Span)
			if step < 0 || !slices.Contains(allowed, step) {
				t.Fatalf("seed %d: no arrow leads to %q\n%s", seed, p.Text[row.Start:row.End], p.Text)
			}
			next := exits[step]
			for outcome, labels := range map[string][]string{"→ verdadero": {"No", "Fin"}, "→ falso": {"Sí", "Siguiente"}} {
				if strings.HasSuffix(row.Test, outcome) {
					next = maps.Clone(next)
					maps.DeleteFunc(next, func(label string, _ int) bool { return slices.Contains(labels, label) })
				}
			}
			allowed = slices.Collect(maps.Values(next))
			if stop.Reason == run.Exited && stop.Fault == nil && !slices.Contains(allowed, end) {
				t.Fatalf("seed %d: no arrow leads to the end\n%s", seed, p.Text)
			}
		}
	}
}

func TestExamples(t *testing.T) {
	paths, _ := filepath.Glob("../../../../examples/*.[ep]")
	if len(paths) == 0 {
		t.Fatal("no examples")
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if found := faults(chartOf(t, string(text), "")); err != nil || found != nil {
			t.Errorf("%s: %v %q", path, err, found)
		}
	}
}

func TestReadsAndWritesHaveTheirOwnShapes(t *testing.T) {
	c := chartOf(t, "escribir(1); leer(a); leer(b); escribir(2);", "es2017")
	const want = `n2[/"escribir(1)"/] n3[\"leer(a)<br>leer(b)"/] n4[/"escribir(2)"/]`
	if got := strings.Join(strings.Fields(string(c.Mermaid())), " "); !strings.Contains(got, want) {
		t.Errorf("Mermaid: %s", got)
	}
	narrowsDownwards := func(n *node) bool {
		corners := n.outline()
		return corners[1].x-corners[0].x > corners[2].x-corners[3].x
	}
	if write, read := c.nodes[1], c.nodes[2]; narrowsDownwards(write) || !narrowsDownwards(read) {
		t.Errorf("a write is %v, and a read %v", write.outline(), read.outline())
	}
}

var hostile = []string{
	`</text><script>alert(1)</script>`, `]]> &amp; <!-- "`, `"] --> x["`, "`**a** _b_ *c* [d](e) $$x$$`", "%%{init: {}}%%", "#quot; #35;",
	"fa:fa-car style a fill:#f00;", "direction LR", "www.example.com a@b.c", "dos  espacios", "<br>",
}

func TestTextStaysText(t *testing.T) {
	entity, label := regexp.MustCompile(`#\d+;`), regexp.MustCompile(`n2\[/"(.*)"/\]`)
	for _, s := range hostile {
		want := "escribir('" + s + "')"
		c := chartOf(t, want+";", "es2017")
		if got := svgTexts(t, c.SVG()); !slices.Equal(got, []string{"Inicio", want, "Fin"}) {
			t.Errorf("the SVG of %s has the texts %q", want, got)
		}
		written := label.FindStringSubmatch(string(c.Mermaid()))[1]
		if bare := entity.ReplaceAllString(written, ""); strings.ContainsAny(bare, "\"<>&#;`%$[]{}|\\*@:.") || strings.Contains(bare, "direction ") {
			t.Errorf("Mermaid would act on %s", written)
		}
		if got := entity.ReplaceAllStringFunc(written, func(e string) string {
			code, _ := strconv.Atoi(strings.Trim(e, "#;"))
			return string(rune(code))
		}); got != want {
			t.Errorf("Mermaid would show %s for %s", got, want)
		}
	}
	if got := escapeMermaid("ﬂ°°60¶ß"); got != "ﬂ#8288;#176;#176;60#182;#8288;ß" {
		t.Errorf("Mermaid would take %s for its own marks", got)
	}
	if got := svgTexts(t, chartOf(t, "escribir('\x1b\uFFFF\u202E');", "es2017").SVG())[1]; got != "escribir('␛\uFFFD\uFFFD')" {
		t.Errorf("control characters show as %q", got)
	}
}

// svgTexts returns what the text elements of a well-formed picture say.
func svgTexts(t *testing.T, svg []byte) (texts []string) {
	for decoder, element := xml.NewDecoder(bytes.NewReader(svg)), ""; ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return texts
		} else if err != nil {
			t.Fatalf("%v\n%s", err, svg)
		}
		switch token := token.(type) {
		case xml.StartElement:
			element = token.Name.Local
		case xml.EndElement:
			element = ""
		case xml.CharData:
			if element == "text" {
				texts = append(texts, string(token))
			}
		}
	}
}

// large gives programs of n parts, in each way that one can grow.
var large = map[string]func(n int) string{
	"nested": func(n int) string {
		return strings.Repeat("si (x) entonces x--;\n", n) + strings.Repeat("fin_si;\n", n)
	},
	"loops": func(n int) string {
		return strings.Repeat("mientras (x) hacer\n", n) + strings.Repeat("fin_mientras;\n", n)
	},
	"chain": func(n int) string {
		return strings.Repeat("si (x) entonces x--; si_no\n", n) + strings.Repeat("fin_si;\n", n)
	},
	"arms":  func(n int) string { return "segun (x)\n" + strings.Repeat("valor x: x++;\n", n) + "fin_segun;" },
	"lines": func(n int) string { return strings.Repeat("leer(x);\nx++;\n", n) },
	"line":  func(n int) string { return "x := " + strings.Repeat("1 + ", 10*n) + "1;" },
}

func TestOutputGrowsLinearly(t *testing.T) {
	for name, program := range large {
		size := func(n int) int {
			c := chartOf(t, "leer(x);"+program(n), "es2017")
			return len(c.SVG()) + len(c.Mermaid())
		}
		if small, big := size(100), size(1000); big > 12*small {
			t.Errorf("%s: %d bytes became %d", name, small, big)
		}
	}
}

func BenchmarkLarge(b *testing.B) {
	for name, n := range map[string]int{"nested": 1000, "loops": 1000, "chain": 1000, "arms": 100_000, "lines": 50_000, "line": 100_000} {
		doc := lang.Of(analyze("leer(x);"+large[name](n), "es2017"))
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				c, err := Of(doc, diag.Spanish)
				if err != nil {
					b.Fatal(err)
				}
				c.SVG()
				c.Mermaid()
			}
		})
	}
}
