package dap

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"example.com/ipe/internal/testkit/daptest"
)

// table returns a trace as "title|title / cell|cell*", with a star on what changed.
func table(c *daptest.Client, raw json.RawMessage) string {
	type row struct {
		Cells   []string
		Changed []int
	}
	body := daptest.Decode[struct {
		Columns []struct{ Title string }
		Rows    []row
		Error   *row
	}](c, raw)
	var header row
	for _, column := range body.Columns {
		header.Cells = append(header.Cells, column.Title)
	}
	rows := append([]row{header}, body.Rows...)
	if body.Error != nil {
		rows = append(rows, *body.Error)
	}
	var lines []string
	for _, r := range rows {
		for _, i := range r.Changed {
			r.Cells[i] += "*"
		}
		lines = append(lines, strings.Join(r.Cells, "|"))
	}
	return strings.Join(lines, " / ")
}

func TestTraceFollowsTheSteps(t *testing.T) {
	c, _ := enter(t, "a := 1;\na := a - 1;\nb := 1 / a;\n")
	now := func() string { return table(c, c.Do("ipe/trace", nil)) }
	const one = "Paso|Línea|Instrucción|a / 1|1|a := 1;|1*"
	equal(t, "at the start", now(), "Paso|Línea|Instrucción")
	c.Move("next", "step")
	equal(t, "after a step", now(), one)
	c.Move("continue", "exception")
	if got := now(); !strings.HasPrefix(got, one+" / 2|2|a := a - 1;|0* / 3|3|b := 1 / a;|0 / |3|Error E") {
		t.Errorf("at the error: %s", got)
	}
	c.Move("stepBack", "step")
	c.Move("stepBack", "step")
	equal(t, "after going back", now(), one)
	c.Do("setExpression", args{"expression": "a", "value": "5"})
	c.Move("next", "step")
	equal(t, "a value set by hand is in the row before", now(), "Paso|Línea|Instrucción|a / 1|1|a := 1;|5* / 2|2|a := a - 1;|4*")
	c.Go("continue")
	c.Exited(0)
	equal(t, "an event that nobody asked for", fmt.Sprint(c.Seen("ipe/trace")), "false")
}

func TestTraceOfALongRunHasItsLastSteps(t *testing.T) {
	c, _ := launch(t, "para i desde 1 hasta 5000 hacer\nx := i;\nfin_para;\nescribir(x);\n", nil, 4)
	c.Stopped("breakpoint")
	body := daptest.Decode[traceBody](c, c.Do("ipe/trace", args{"files": true}))
	contains(t, body.Files.Markdown, "los últimos 1000 pasos")
	first := body.Rows[0]
	equal(t, "trace", fmt.Sprint(body.Partial, len(body.Rows), body.Columns[0].Kind, first.Line, first.Cells), "true 1000line2 [2 x := i; 4501 4501 ]")
}

func TestTraceComesAtTheEnd(t *testing.T) {
	c, _ := launch(t, "leer(a);\nescribir(a + 1);", args{"traceEvents": true, "input": "4\n", "language": "en"})
	equal(t, "trace", table(c, c.Event("ipe/trace")), "Step|Line|Statement|a|Input|Output / 1|1|leer(a);|4*|4| / 2|2|escribir(a + 1);|4||5")
	c.Exited(0)
	equal(t, "output", c.Output("stdout"), "5")
}

func TestTraceWhileTheProgramWaits(t *testing.T) {
	c, _ := launch(t, "escribir('a: ');\nleer(a);\nleer(b);\nescribir(a + b);", args{"inputEvents": true})
	now := func() string { return table(c, c.Do("ipe/trace", nil)) }
	c.Event("ipe/input")
	equal(t, "at the first read", now(), "Paso|Línea|Instrucción|Salida / 1|1|escribir('a: ');|a: ")
	c.Evaluate("repl", "4")
	c.Event("ipe/input")
	const two = "Paso|Línea|Instrucción|a|Entrada|Salida / 1|1|escribir('a: ');|||a:  / 2|2|leer(a);|4*|4|"
	equal(t, "at the second", now(), two)
	c.Evaluate("repl", "cinco")
	c.Event("ipe/input")
	equal(t, "after a wrong answer", now(), two)
	c.Evaluate("repl", "5")
	c.Exited(0)
	equal(t, "output", c.Output("stdout"), "a: 9")
	equal(t, "advice", strings.Count(c.Output("console"), "no es un número"), 1)
	equal(t, "a stop was seen", c.Seen("stopped"), false)
}

func TestTraceComesWithItsFiles(t *testing.T) {
	c, _ := launch(t, "a := 1.5;\nescribir('=1+1');", args{"traceEvents": true}, 2)
	c.Stopped("breakpoint")
	files := func(raw json.RawMessage) *traceFiles { return daptest.Decode[traceBody](c, raw).Files }
	equal(t, "unless asked for", files(c.Do("ipe/trace", nil)), nil)
	asked := files(c.Do("ipe/trace", args{"files": true}))
	equal(t, "CSV", asked.CSV, "\uFEFFPaso;Línea;Instrucción;a;Cambia\r\n1;1;\"a := 1.5;\";1,5;a\r\n")
	contains(t, asked.Markdown, "| **1.5** |")
	contains(t, asked.HTML, `<td class="changed">1.5</td>`)
	c.Go("continue")
	contains(t, files(c.Event("ipe/trace")).CSV, ";'=1+1;")
	c.Exited(0)
}
