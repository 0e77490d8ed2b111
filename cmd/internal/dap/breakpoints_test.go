package dap

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-dap"

	"example.com/ipe/internal/testkit/daptest"
)

const nested = `para i desde 1 hasta 2 hacer
  j := 0;
  mientras (j < 2) hacer
    j := j + 1;
    si (j = i)
    entonces
      k := 0;
      repetir
        k := k + 1;
      hasta (k = 2);
    si_no
      @ un comentario

      k := -j;
    fin_si;
  fin_mientras;
fin_para;
`

const counter = "s := 0;\npara i desde 1 hasta 6 hacer\n  s := s + i;\nfin_para;\nescribir(s);\n"

// everyStop continues to the end, and returns the state at each stop.
func everyStop(c *daptest.Client) string {
	var states []string
	for stop, _ := c.Next(); stop.Reason != ""; stop, _ = c.Next() {
		states = append(states, state(c))
		c.Go("continue")
	}
	return strings.Join(states, "; ")
}

func TestStopsInEveryBodyOnEveryTurn(t *testing.T) {
	for line, want := range map[int]string{
		1:  "1:; 1: i=1 j=2 k=-2; 1: i=2 j=2 k=2",
		2:  "2: i=1; 2: i=2 j=2 k=-2",
		3:  "3: i=1 j=0; 3: i=1 j=1 k=2; 3: i=1 j=2 k=-2; 3: i=2 j=0 k=-2; 3: i=2 j=1 k=-1; 3: i=2 j=2 k=2",
		4:  "4: i=1 j=0; 4: i=1 j=1 k=2; 4: i=2 j=0 k=-2; 4: i=2 j=1 k=-1",
		6:  "7: i=1 j=1; 7: i=2 j=2 k=-1",
		9:  "9: i=1 j=1 k=0; 9: i=1 j=1 k=1; 9: i=2 j=2 k=0; 9: i=2 j=2 k=1",
		10: "10: i=1 j=1 k=1; 10: i=1 j=1 k=2; 10: i=2 j=2 k=1; 10: i=2 j=2 k=2",
		12: "14: i=1 j=2 k=2; 14: i=2 j=1 k=-2",
	} {
		c, _ := launch(t, nested, nil, line)
		equal(t, fmt.Sprint("line ", line), everyStop(c), want)
	}
}

func TestBreakpointsMove(t *testing.T) {
	c, path := enter(t, strings.ReplaceAll(nested, "\n", "\r\n"))
	for line, want := range map[int]int{1: 1, 6: 7, 8: 9, 11: 14, 12: 14, 13: 14, 17: 0, 900: 0} {
		b := c.SetBreakpoints(path, dap.SourceBreakpoint{Line: line})[0]
		equal(t, fmt.Sprint("line ", line), fmt.Sprint(b.Line, b.Verified, b.Message == ""), fmt.Sprint(cmp.Or(want, line), want > 0, want > 0))
	}
}

func TestColumns(t *testing.T) {
	c, path := enter(t, "s := '😀'; b := 2; para i desde 1 hasta 1 hacer c := 3; fin_para;\nd := 4;")
	body := daptest.Decode[dap.BreakpointLocationsResponseBody](c, c.Do("breakpointLocations", args{"source": args{"path": path}, "line": 1}))
	var columns []int
	for _, at := range body.Breakpoints {
		columns = append(columns, at.Column)
	}
	equal(t, "columns", fmt.Sprint(columns), "[1 12 20 49]")
	equal(t, "inside a statement", c.SetBreakpoints(path, dap.SourceBreakpoint{Line: 1, Column: 14})[0].Column, 12)
	c.SetBreakpoints(path, dap.SourceBreakpoint{Line: 1, Column: 49})
	moves(t, c, "continue", "breakpoint", "1: s='😀' b=2 i=1")
}

func TestConditionsAndHitCounts(t *testing.T) {
	for b, want := range map[dap.SourceBreakpoint]string{
		{Condition: "I = 4"}:                           "3: s=6 i=4",
		{Condition: "raiz(i) = 2 _o s > 12"}:           "3: s=6 i=4; 3: s=15 i=6",
		{HitCondition: "5"}:                            "3: s=10 i=5",
		{HitCondition: ">= 5"}:                         "3: s=10 i=5; 3: s=15 i=6",
		{HitCondition: "% 3"}:                          "3: s=3 i=3; 3: s=15 i=6",
		{HitCondition: "2", Condition: "i _mod 2 = 0"}: "3: s=6 i=4",
	} {
		c, path := enter(t, counter)
		b.Line = 3
		c.SetBreakpoints(path, b)
		c.Go("continue")
		equal(t, b.Condition+b.HitCondition, everyStop(c), want)
	}
}

func TestBadBreakpoints(t *testing.T) {
	c, path := enter(t, counter)
	for b, want := range map[dap.SourceBreakpoint]string{
		{Condition: "i >"}:       "Falta",
		{Condition: "i := 3"}:    "no se puede cambiar",
		{Condition: "z > 1"}:     "ninguna variable «z»",
		{HitCondition: "muchas"}: "no es una cuenta",
		{HitCondition: "% 0"}:    "no es una cuenta",
		{LogMessage: "i={i"}:     "Falta «}»",
	} {
		b.Line = 3
		got := c.SetBreakpoints(path, b)[0]
		equal(t, "verified", got.Verified, false)
		contains(t, got.Message, want)
	}
	c.SetBreakpoints(path, dap.SourceBreakpoint{Line: 3, Condition: "1 / (i - 2) > 5"})
	contains(t, c.Move("continue", "breakpoint").Description, "No se ha podido calcular la condición")
	equal(t, "state", state(c), "3: s=1 i=2")
}

func TestHitCountSurvivesOtherChanges(t *testing.T) {
	c, path := enter(t, counter)
	second := dap.SourceBreakpoint{Line: 3, HitCondition: "% 2"}
	c.SetBreakpoints(path, second, dap.SourceBreakpoint{Line: 2, Condition: "verdadero", HitCondition: "2"})
	moves(t, c, "continue", "breakpoint", "2: s=1 i=1")
	c.SetBreakpoints(path, second)
	moves(t, c, "continue", "breakpoint", "3: s=1 i=2")
}

func TestLogpoints(t *testing.T) {
	c, path := enter(t, counter)
	c.SetBreakpoints(path, dap.SourceBreakpoint{Line: 3, Condition: "i < 3", LogMessage: "i={i}, {s * 2}"}, dap.SourceBreakpoint{Line: 5})
	c.Move("continue", "breakpoint")
	c.Move("reverseContinue", "entry")
	c.Move("continue", "breakpoint")
	equal(t, "log", c.Output("console"), "i=1, 0\ni=2, 2\n")
}

func TestDataBreakpoints(t *testing.T) {
	c, _ := enter(t, "x := 1;\ny := 2;\nx := 1;\nx := 'a';\ny := 3;\ny := 4;\n")
	c.Move("next", "step")
	scopes := c.Scopes()
	info := func(scope int, name string) dap.DataBreakpointInfoResponseBody {
		return daptest.Decode[dap.DataBreakpointInfoResponseBody](c, c.Do("dataBreakpointInfo", args{"variablesReference": scopes[scope].VariablesReference, "name": name}))
	}
	equal(t, "a constant", info(1, "pi").DataId, nil)
	equal(t, "no variable", info(0, "z").DataId, nil)
	c.Do("setDataBreakpoints", args{"breakpoints": []args{{"dataId": info(0, "x").DataId}}})
	equal(t, "why", c.Move("continue", "data breakpoint").Description, "«x» cambia de 1 a 'a' en la línea 4.")
	equal(t, "state", state(c), "5: x='a' y=2")
	c.Move("next", "step")
	moves(t, c, "reverseContinue", "data breakpoint", "4: x=1 y=2", "1:")
	c.Do("setDataBreakpoints", args{"breakpoints": []args{{"dataId": "y", "condition": "y > 3"}}})
	moves(t, c, "continue", "data breakpoint", "6: x='a' y=4")
	c.Go("continue")
	c.Exited(0)
}

func TestBreakpointsChangeWhileRunning(t *testing.T) {
	c, path := launch(t, endless, nil)
	c.SetBreakpoints(path, dap.SourceBreakpoint{Line: 5})
	c.Do("threads", nil)
	equal(t, "stopped", c.Seen("stopped"), false)
	c.SetBreakpoints(path, dap.SourceBreakpoint{Line: 3, Condition: "n _mod 1000 = 7"})
	c.Stopped("breakpoint")
	equal(t, "n", c.Evaluate("watch", "n _mod 1000"), "7")
}

func TestPathsMatch(t *testing.T) {
	equal(t, "drive letters", sameFile(`c:\Año\p.e`, `C:\Año\p.e`), true)
	equal(t, "other drives", sameFile(`c:\p.e`, `d:\p.e`), false)
	path, link := save(t, counter), filepath.Join(t.TempDir(), "enlace")
	if err := os.Symlink(filepath.Dir(path), link); err != nil {
		t.Skip(err)
	}
	if _, err := os.Lstat(link); err != nil {
		t.Skip("Wine says that it has made a link, and makes none")
	}
	c := editor(t, nil)
	c.Do("launch", args{"program": filepath.Join(link, "prog.e")})
	equal(t, "through a link", c.SetBreakpoints(path, dap.SourceBreakpoint{Line: 5})[0].Verified, true)
	contains(t, c.SetBreakpoints(save(t, counter), dap.SourceBreakpoint{Line: 1})[0].Message, "no es el programa")
	c.Do("configurationDone", nil)
	c.Stopped("breakpoint")
	equal(t, "the frame's file", c.Stack()[0].Source.Path, path)
}

func TestPathsAsURIs(t *testing.T) {
	c, path := editor(t, args{"pathFormat": "uri"}), save(t, counter)
	uri := "file:///" + strings.NewReplacer(" ", "%20", "á", "%C3%A1").Replace(strings.TrimPrefix(filepath.ToSlash(path), "/"))
	c.Launch(uri, nil, 5)
	c.Stopped("breakpoint")
	equal(t, "the frame's file", c.Stack()[0].Source.Path, uri)
}

func TestRunTimeError(t *testing.T) {
	c, _ := launch(t, failing, nil)
	c.Stopped("exception")
	top := c.Stack()[0]
	equal(t, "place", fmt.Sprint(top.Line, top.Column, top.EndColumn), "3 10 15")
	equal(t, "variables", c.Locals(), "a=6 b=0")
	info := daptest.Decode[dap.ExceptionInfoResponseBody](c, c.Do("exceptionInfo", nil))
	contains(t, info.Description, "cero")
	c.Go("continue")
	c.Exited(1)
	contains(t, c.Output("stderr"), info.ExceptionId+": "+info.Description)

	c = editor(t, nil)
	c.Do("setExceptionBreakpoints", args{"filters": []string{}})
	c.Launch(save(t, failing), nil)
	c.Exited(1)
}

func TestMendingAnError(t *testing.T) {
	c, _ := launch(t, failing, nil)
	c.Stopped("exception")
	c.Evaluate("repl", "b := 2")
	c.Stopped("pause")
	c.Refused("exceptionInfo", nil, "no está parado en un error")
	c.Go("continue")
	c.Exited(0)
	equal(t, "output", c.Output("stdout"), "antes4")
}
