package chart

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/testkit/progen"
	"example.com/ipe/interp"
)

func TestReturnsLeaveNoLooseLine(t *testing.T) {
	for seed := range uint64(400) {
		g := tangle{Rand: rand.New(rand.NewPCG(seed, 8)), returns: true}
		text := "funcion f(x)\n" + g.statement(1+int(seed%3)) + g.block(1) + "fin_funcion;\n" +
			"funcion g(x)\n" + g.block(2) + "fin_funcion;\nescribir(f(1), g(1));"
		c := chartOf(t, text, "es2017+")
		if found := append(faults(c), looseEnds(c)...); found != nil {
			t.Fatalf("seed %d: %q\n%s", seed, found, text)
		}
	}
}

// TestCallsFollowTheArrows holds each call's rows against its chart, from its header to an exit.
func TestCallsFollowTheArrows(t *testing.T) {
	for seed := range uint64(60) {
		p := progen.AnyTwin(seed)
		c := chartOf(t, p.Text, p.Dialect)
		if found := faults(c); found != nil {
			t.Fatalf("seed %d: %q\n%s", seed, found, p.Text)
		}
		program, err := interp.Compile(analyze(p.Text, p.Dialect))
		if err != nil {
			t.Fatal(err)
		}
		next, headers := successors(c), map[string]source.Span{}
		for _, s := range run.Of(program).Code().Subprograms {
			headers[s.Name] = s.Span
		}
		session := run.Of(program).Start(run.Env{Input: run.Lines(strings.NewReader(p.Input))})
		at := []source.Span{{}} // by depth
		for stop := (run.Stop{}); stop.Reason == run.Arrived; {
			var row run.Row
			row, stop = session.Observe(t.Context())
			here := &at[len(at)-1]
			if !row.Empty() && row.Span != *here && !slices.Contains(next[*here], row.Span) {
				t.Fatalf("seed %d: no arrow leads to %q\n%s", seed, p.Text[row.Start:row.End], p.Text)
			}
			*here = row.Span
			switch row.Event {
			case run.Entered:
				at = append(at, headers[row.Owner])
			case run.Left:
				if len(next[row.Span]) > 0 {
					t.Fatalf("seed %d: an arrow leaves %q\n%s", seed, p.Text[row.Start:row.End], p.Text)
				}
				at = at[:len(at)-1]
			}
		}
	}
}

// successors returns the steps that may follow each. The empty span is the start of the main program.
func successors(c *Chart) map[source.Span][]source.Span {
	next := map[source.Span][]source.Span{}
	for _, e := range c.links() {
		var from source.Span
		for i, step := range e.from.steps {
			if i > 0 {
				next[from] = append(next[from], c.Spans[step])
			}
			from = c.Spans[step]
		}
		if len(e.to.steps) > 0 {
			next[from] = append(next[from], c.Spans[e.to.steps[0]])
		}
	}
	return next
}

// looseEnds returns what is wrong with a chart as a graph.
func looseEnds(c *Chart) (found []string) {
	in, out := map[*node]int{}, map[*node]int{}
	for _, e := range c.edges {
		out[e.from]++
		in[e.to]++
	}
	for _, n := range c.nodes {
		if n.shape == junction {
			if in[n] == 0 || out[n] != 1 {
				found = append(found, "a line starts or ends nowhere")
			}
			continue
		}
		text := n.texts[0].whole
		isExit := text == "Fin" || strings.HasPrefix(text, "devolver")
		isTest := n.shape == counter || n.shape == decision && text != "x" // the subject of a "segun"
		if isExit != (out[n] == 0) || isTest && out[n] != 2 || text == "Fin" && in[n] == 0 {
			found = append(found, "the wrong lines meet "+text)
		}
	}
	return found
}

func TestEachSubprogramHasAChart(t *testing.T) {
	c := chartOf(t, `
v := [2, 1];
procedimiento cambiar(ref a, @ el primero
                      b)
	si (a = b) entonces devolver; fin_si;
	a := b;
fin_procedimiento;
agregar(v, 3);
cambiar(v, 1);
x := signo(2);
funcion signo(n)
	si (n < 0) entonces devolver 0; si_no devolver 1; fin_si;
fin_funcion;`, "es2017+")
	const want = `flowchart TD
    n1(["Inicio"])
    n2["v := #91;2, 1#93;<br>agregar(v, 3)"]
    n3[["cambiar(v, 1)"]]
    n4[["x := signo(2)"]]
    n5(["Fin"])
    n6(["procedimiento cambiar(ref a, b)"])
    n7{"a = b"}
    n8(["devolver"])
    n9["a := b"]
    n10(["Fin"])
    n11(["funcion signo(n)"])
    n12{"n #60; 0"}
    n13(["devolver 0"])
    n14(["devolver 1"])
    n1 --> n2
    n2 --> n3
    n3 --> n4
    n4 --> n5
    n6 --> n7
    n7 -->|"Sí"| n8
    n7 -->|"No"| n9
    n9 --> n10
    n11 --> n12
    n12 -->|"Sí"| n13
    n12 -->|"No"| n14
`
	if got := string(c.Mermaid()); got != want {
		t.Errorf("Mermaid:\n%s", got)
	}
	if texts := svgTexts(t, c.SVG()); !slices.Contains(texts, "funcion signo(n)") {
		t.Errorf("the SVG has %q", texts)
	}
}
