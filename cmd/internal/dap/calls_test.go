package dap

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-dap"

	"example.com/ipe/internal/testkit/daptest"
)

const factorial = `funcion Factorial(n)
  si (n <= 1) entonces devolver 1; fin_si;
  devolver n * factorial(n - 1);
fin_funcion;
k := 4;
r := factorial(k) + 1;
escribir(r);
`

// stack returns a page of frames with their lines, and how many there are.
func stack(c *daptest.Client, start, levels int) string {
	page := daptest.Decode[dap.StackTraceResponseBody](c, c.Do("stackTrace", args{"startFrame": start, "levels": levels}))
	var frames []string
	for _, f := range page.StackFrames {
		frames = append(frames, fmt.Sprint(f.Name, ":", f.Line))
	}
	return fmt.Sprint(strings.Join(frames, " < "), " of ", page.TotalFrames)
}

func localsOf(c *daptest.Client, frame int) int {
	return daptest.Decode[dap.ScopesResponseBody](c, c.Do("scopes", args{"frameId": frame})).Scopes[0].VariablesReference
}

func listed(variables []dap.Variable) string {
	var pairs []string
	for _, v := range variables {
		pairs = append(pairs, v.Name+"="+v.Value)
	}
	return strings.Join(pairs, " ")
}

func evaluateIn(c *daptest.Client, frame int, context, text string) string {
	body := c.Do("evaluate", args{"frameId": frame, "context": context, "expression": text})
	return daptest.Decode[dap.EvaluateResponseBody](c, body).Result
}

func setFunctions(c *daptest.Client, list ...args) []dap.Breakpoint {
	body := c.Do("setFunctionBreakpoints", args{"breakpoints": list})
	return daptest.Decode[dap.SetFunctionBreakpointsResponseBody](c, body).Breakpoints
}

func watchData(t *testing.T, c *daptest.Client, what args) dap.DataBreakpointInfoResponseBody {
	t.Helper()
	info := daptest.Decode[dap.DataBreakpointInfoResponseBody](c, c.Do("dataBreakpointInfo", what))
	set := c.Do("setDataBreakpoints", args{"breakpoints": []args{{"dataId": info.DataId}}})
	equal(t, info.Description, daptest.Decode[dap.SetDataBreakpointsResponseBody](c, set).Breakpoints[0].Message, "")
	return info
}

func TestCallsForwardsAndBack(t *testing.T) {
	c, _ := enter(t, factorial)
	moves(t, c, "next", "step", "6: k=4", "7: k=4 r=25")
	moves(t, c, "stepBack", "step", "6: k=4")
	moves(t, c, "stepIn", "step", "2: n=4", "3: n=4", "2: n=3")
	equal(t, "stack", stack(c, 0, 0), "Factorial(3):2 < Factorial(4):3 < programa principal:6 of 3")
	moves(t, c, "stepOut", "step", "3: devuelto por Factorial=6 n=4")
	equal(t, "the caller's caller", listed(c.Variables(localsOf(c, 2))), "k=4")
	c.Refused("setVariable", args{"variablesReference": localsOf(c, 1), "name": "devuelto por Factorial", "value": "1"}, "no es una variable")
	moves(t, c, "next", "step", "6: devuelto por Factorial=24 k=4", "7: k=4 r=25")
	moves(t, c, "stepBack", "step", "6: devuelto por Factorial=24 k=4", "3: devuelto por Factorial=6 n=4", "2: n=3")
}

func TestRequestsUseTheChosenFrame(t *testing.T) {
	c, path := enter(t, factorial)
	c.SetBreakpoints(path, dap.SourceBreakpoint{Line: 2, Condition: "n = 1"})
	c.Move("continue", "breakpoint")
	equal(t, "values", evaluateIn(c, 1, "hover", "n")+evaluateIn(c, 3, "watch", "factorial(n)")+evaluateIn(c, 5, "repl", "k"), "164")
	c.Refused("evaluate", args{"frameId": 1, "expression": "k"}, "«k»")
	c.Refused("scopes", args{"frameId": 6}, "ya no vale")
	completions := func(frame int, text string) string {
		return string(c.Do("completions", args{"frameId": frame, "text": text, "column": len(text) + 1}))
	}
	contains(t, completions(5, "k"), `"label":"k"`)
	contains(t, completions(1, "fac"), `"label":"Factorial"`)
	equal(t, "k in a call", strings.Contains(completions(1, "k"), `"label":"k"`), false)
	c.Do("setVariable", args{"variablesReference": localsOf(c, 2), "name": "n", "value": "n * 5"})
	c.Do("setExpression", args{"frameId": 3, "expression": "n", "value": "7"})
	evaluateIn(c, 4, "repl", "n := n - 1")
	c.Refused("goto", gotoLine(c, path, 7), "fuera de «Factorial»")
	c.Go("continue")
	c.Exited(0)
	equal(t, "3 * 7 * 10 + 1", c.Output("stdout"), "211")
}

func TestFunctionBreakpoints(t *testing.T) {
	c, path := enter(t, factorial)
	set := setFunctions(c, args{"name": " FACTORIAL(n)", "condition": "n < 4", "hitCondition": ">= 2"}, args{"name": "fact"})
	equal(t, "the first", fmt.Sprint(set[0].Verified, set[0].Line, set[1].Verified), "true 1 false")
	contains(t, set[1].Message, "«fact». Tiene: Factorial.")
	moves(t, c, "continue", "function breakpoint", "2: n=2", "2: n=1")
	moves(t, c, "reverseContinue", "function breakpoint", "2: n=2")

	// It follows an edit, and is placed again by a restart.
	write(t, path, "@ nuevo\n"+factorial)
	equal(t, "stack", stack(c, 0, 2), "Factorial(2):3 < Factorial(3):4 of 4")
	c.Do("restart", nil)
	c.Do("configurationDone", nil)
	c.Stopped("entry")
	moves(t, c, "continue", "function breakpoint", "3: n=2")

	setFunctions(c)
	equal(t, "a header's line", c.SetBreakpoints(path, dap.SourceBreakpoint{Line: 2})[0].Line, 2)
	moves(t, c, "continue", "breakpoint", "3: n=1")
}

func TestADeepStackIsPaged(t *testing.T) {
	c, _ := launch(t, "funcion f(n)\n  devolver f(n + 1);\nfin_funcion;\nescribir(f(1));\n", nil)
	contains(t, c.Stopped("exception").Text, "caso base")
	equal(t, "top", stack(c, 0, 1), "f(100000):2 of 100001")
	equal(t, "bottom", stack(c, 99_999, 20), "f(1):2 < programa principal:4 of 100001")
	equal(t, "with no page asked for", len(c.Stack()), mostFrames)
	equal(t, "its variables", listed(c.Variables(localsOf(c, 100_000))), "n=1")
	moves(t, c, "stepBack", "step", "2: n=100000", "2: n=99999")
}

const longList = `procedimiento poner(ref x)
  x := x + 1;
  x := x + 1;
fin_procedimiento;
v := lista(1e6, 0);
poner(v[999999]);
poner(v[3]);
escribir(v[999999]);
`

func TestAnElementIsSetAndWatched(t *testing.T) {
	c, _ := launch(t, longList, nil, 6)
	c.Stopped("breakpoint")
	v := c.Variables(localsOf(c, 1))[0]
	equal(t, "length", v.IndexedVariables, 1_000_000)
	c.Do("setVariable", args{"variablesReference": v.VariablesReference, "name": "[999999]", "value": "5"})
	c.Refused("setVariable", args{"variablesReference": v.VariablesReference, "name": "[0]", "value": "5"}, "no es una variable")
	page := c.Do("variables", args{"variablesReference": v.VariablesReference, "filter": "indexed", "start": 999_998, "count": 9})
	equal(t, "page", listed(daptest.Decode[dap.VariablesResponseBody](c, page).Variables), "[999999]=5 [1000000]=0")
	watchData(t, c, args{"variablesReference": v.VariablesReference, "name": "[999999]"})
	contains(t, c.Move("continue", "data breakpoint").Description, "«v[999999]» cambia de 5 a 6 en la línea 2")
	equal(t, "in the main program", evaluateIn(c, 2, "watch", "v[999999]"), "6")

	info := watchData(t, c, args{"variablesReference": localsOf(c, 1), "name": "x"})
	equal(t, "a call's", fmt.Sprint(info.Description, info.CanPersist), "x, en poner(6)false")
	contains(t, c.Move("continue", "data breakpoint").Description, "«x» cambia de 6 a 7")
	c.Go("continue") // neither the end of that call nor the next one stops it
	c.Exited(0)
}

func TestListPagesCountAsTheElementsDo(t *testing.T) {
	c, _ := launch(t, longList, args{"listPages": true}, 8)
	c.Stopped("breakpoint")
	at := c.Variables(localsOf(c, 1))[0]
	for _, want := range []string{"[990001..1000000]", "[999901..1000000]"} {
		pages := c.Variables(at.VariablesReference)
		equal(t, "left to the client", at.IndexedVariables, 0)
		at = pages[len(pages)-1]
		equal(t, "last page", fmt.Sprint(len(pages), at.Name), "100"+want)
	}
	c.Do("setVariable", args{"variablesReference": at.VariablesReference, "name": "[1000000]", "value": "'fin'"})
	equal(t, "elements", listed(c.Variables(at.VariablesReference)[98:]), "[999999]=2 [1000000]='fin'")
}

func TestTheStackIsStaleOnlyIfANameChanges(t *testing.T) {
	c := editor(t, args{"supportsInvalidatedEvent": true})
	c.Launch(save(t, "procedimiento p(ref v)\n  k := 1;\n  escribir(v, k);\nfin_procedimiento;\na := [1, 2];\np(a);\n"), nil, 3)
	c.Stopped("breakpoint")
	for _, set := range [][2]string{{"k", "[variables]"}, {"v[2]", "[variables stacks]"}} {
		c.Do("setExpression", args{"expression": set[0], "value": "7", "frameId": 1})
		stale := daptest.Decode[dap.InvalidatedEventBody](c, c.Event("invalidated"))
		equal(t, set[0], fmt.Sprint(stale.Areas), set[1])
	}
	equal(t, "the stack", stack(c, 0, 1), "p([1, 7]):3 of 2")
}
