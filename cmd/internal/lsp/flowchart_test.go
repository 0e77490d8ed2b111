package lsp_test

import (
	"slices"
	"strings"
	"testing"

	"example.com/ipe/internal/testkit/lsptest"
)

func TestFlowchart(t *testing.T) {
	type flowchart struct {
		Version               int
		SVG, Mermaid, Problem string
		Steps                 []lsptest.Range
		Broken                bool
	}
	c := start(t)
	d := c.Open("untitled:a", "s := '😀'; si (s <> '') entonces\r\n  escribir(s);\r\nfin_si;")
	draw := func() (got flowchart) {
		c.Call("ipe/flowchart", d.At(0), &got)
		return got
	}
	good := draw()
	var steps []string
	for _, r := range good.Steps {
		steps = append(steps, d.Slice(r))
	}
	if !slices.Equal(steps, []string{"s := '😀';", "si (s <> '')", "escribir(s);"}) || good.Problem != "" ||
		!strings.Contains(good.SVG, `<g data-step="2">`) || !strings.HasPrefix(good.Mermaid, "flowchart TD") {
		t.Errorf("steps %q in %+v", steps, good)
	}
	d.Edit(0, 0, "si (")
	if got := draw(); !got.Broken || got.SVG != "" || !strings.Contains(got.Problem, "errores") || got.Version <= good.Version {
		t.Errorf("while broken: %+v", got)
	}
	d.Edit(0, 4, strings.Repeat(" ", 256<<10))
	if got := draw(); got.Broken || got.SVG != "" || !strings.Contains(got.Problem, "256 KiB") {
		t.Errorf("when too large: %+v", got)
	}
}
