package dap

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-dap"

	"example.com/ipe/internal/testkit/daptest"
)

// This file debugs each of the other teaching languages.

func launchAs(t *testing.T, name, text string, settings args, lines ...int) (*daptest.Client, string) {
	t.Helper()
	c, path := editor(t, nil), write(t, filepath.Join(t.TempDir(), name), text)
	c.Launch(path, settings, lines...)
	return c, path
}

// operands returns the operand stack, from the top down.
func operands(c *daptest.Client) string {
	var values []string
	for _, v := range c.Variables(c.Scopes()[1].VariablesReference) {
		values = append(values, v.Value)
	}
	return strings.Join(values, " | ")
}

// stacks makes a motion once for each operand stack, and checks it.
func stacks(t *testing.T, c *daptest.Client, command, granularity string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		c.Do(command, args{"threadId": 1, "granularity": granularity})
		c.Stopped("step")
		equal(t, "after "+command, operands(c), want)
	}
}

func offered(c *daptest.Client, text string) (labels string) {
	for _, item := range daptest.Decode[dap.CompletionsResponseBody](c, c.Do("completions", args{"text": text, "column": len(text) + 1})).Targets {
		labels += item.Label + " "
	}
	return labels
}

const squares = `program p;
var v: list of integer; i: integer;
begin
    while i < 5000 do
    begin
        v.append(i * i);
        i := i + 1;
    end
    write(v[2] div v[0]);
end.
`

func TestMiniPascal(t *testing.T) {
	c, path := launchAs(t, "a.mpas", squares, args{"stopOnEntry": true})
	c.Stopped("entry")
	moves(t, c, "next", "step", "6: v=[] i=0", "7: v=[0] i=0", "4: v=[0] i=1", "6: v=[0] i=1")
	moves(t, c, "stepBack", "step", "4: v=[0] i=1", "7: v=[0] i=0")
	equal(t, "scope", c.Scopes()[1].Name+" "+c.Scopes()[1].PresentationHint, "Pila registers")

	var listing []string
	for _, in := range daptest.Decode[dap.DisassembleResponseBody](c, c.Do("disassemble", args{"memoryReference": c.Stack()[0].InstructionPointerReference, "instructionCount": 9})).Instructions {
		listing = append(listing, in.Instruction)
	}
	equal(t, "disassembly", strings.Join(listing, "/"), "PUSH_STR i/CARGA/PUSH_STR i/CARGA/LIT_INT 1/SUM_INT/ASIGNA/JUMP L0/LABEL L1")
	stacks(t, c, "next", "instruction", "i", "&i → 0", "i | &i → 0", "&i → 0 | &i → 0", "1 | &i → 0 | &i → 0", "1 | &i → 0")
	stacks(t, c, "stepBack", "instruction", "1 | &i → 0 | &i → 0")

	set := c.SetBreakpoints(path, dap.SourceBreakpoint{Line: 6, Condition: "i = 1.5"}, dap.SourceBreakpoint{Line: 7, Condition: "len(v) > 3000 and v[i] > 0"})
	contains(t, set[0].Message, "«1.5» es «real»")
	c.Move("continue", "breakpoint")
	equal(t, "watch", c.Evaluate("watch", "v[i - 1] + len(v)"), "8997002")
	equal(t, "completions", offered(c, "1 + "), "v i len true false ")
	list := c.Variables(c.Scopes()[0].VariablesReference)[0]
	page := daptest.Decode[dap.VariablesResponseBody](c, c.Do("variables", args{"variablesReference": list.VariablesReference, "filter": "indexed", "start": 2000, "count": 2})).Variables
	equal(t, "a page", fmt.Sprintln(list.Type, list.IndexedVariables, len(page), page[1].Name, page[1].EvaluateName, page[1].Value), "list of integer 3001 2 [2001] v[2001] 4004001\n")

	c.SetBreakpoints(path)
	c.Move("continue", "exception")
	equal(t, "the operands that failed", operands(c), "&v[0] → 0 | &v[2] → 4")
	list = c.Variables(c.Scopes()[0].VariablesReference)[0]
	c.Refused("setVariable", args{"variablesReference": list.VariablesReference, "name": "[0]", "value": "'a'"}, "hace falta «integer»")
	c.Refused("setExpression", args{"expression": "v[i]", "value": "1"}, "No existe la posición 5000")
	c.Refused("evaluate", args{"context": "repl", "expression": "read(i)"}, "no se puede leer")
	c.Do("setVariable", args{"variablesReference": list.VariablesReference, "name": "[0]", "value": "v[1] + 1"})
	c.Stopped("pause")
	c.Evaluate("repl", "v[2] := 42")
	c.Go("continue")
	c.Exited(0)
	equal(t, "output", c.Output("stdout"), "21\n")
}

func TestBreakpointsOnAListAndAnElement(t *testing.T) {
	c, _ := launchAs(t, "a.mpas", "program p; var v: list of char; begin v.append('a');\nv.append('b');\nv[0] := 'a';\nv[0] := 'c';\nwrite(1);\nend.", nil, 2)
	c.Stopped("breakpoint")
	watch := func(name string) {
		id := daptest.Decode[dap.DataBreakpointInfoResponseBody](c, c.Do("dataBreakpointInfo", args{"name": name})).DataId
		c.Do("setDataBreakpoints", args{"breakpoints": []args{{"dataId": id}}})
	}
	watch("v[0]")
	moves(t, c, "continue", "data breakpoint", "5: v=['c', 'b']")
	moves(t, c, "stepBack", "step", "4: v=['a', 'b']", "3: v=['a', 'b']")
	watch("v")
	moves(t, c, "continue", "data breakpoint", "5: v=['c', 'b']")
}

func TestInternalForm(t *testing.T) {
	c, _ := launchAs(t, "forma_interna.txt", "VAR s\nDECL_TYPE string\nPUSH_STR s\nCARGA\n\nLIT_STRING a b\nASIGNA\nLIT_INT 1\nJF L0\nLABEL L0\n", nil, 5)
	c.Stopped("breakpoint")
	stacks(t, c, "next", "", `"a b" | &s → ""`, "")
	equal(t, "state", state(c), `8: s="a b"`)
	stacks(t, c, "stepBack", "", `"a b" | &s → ""`)
	contains(t, c.Move("continue", "exception").Text, "«JF» necesita un «boolean», pero en la pila encuentra «1» (integer)")
	equal(t, "state", state(c)+" "+c.Evaluate("hover", "s[2]"), `9: s="a b" 'b'`)
}

func TestStackCode(t *testing.T) {
	c, path := launchAs(t, "a.pila", "INT end INPUT end\nLABEL otra\nPUSHA end PUSHC 1 PUSHA end LOAD SUB STORE\nPUSHA end LOAD JMPGZ otra\nOUTPUT end\n", nil, 3)
	c.AwaitOutput("console", "espera", 1)
	c.Move("pause", "pause")
	c.Go("continue")
	c.AwaitOutput("console", "espera", 2)
	c.Evaluate("repl", "9")
	c.Stopped("breakpoint")
	stacks(t, c, "next", "", "0 (&end)", "1 | 0 (&end)", "0 (&end) | 1 | 0 (&end)", "9 | 1 | 0 (&end)", "8 | 0 (&end)", "")
	stacks(t, c, "stepBack", "", "8 | 0 (&end)")
	c.SetBreakpoints(path, dap.SourceBreakpoint{Line: 4, Condition: "end mod 5 = 0"})
	moves(t, c, "continue", "breakpoint", "4: end=5")
	equal(t, "completions", offered(c, "1 + e"), "end ")
	c.Do("setVariable", args{"variablesReference": c.Scopes()[0].VariablesReference, "name": "end", "value": "-7"})
	c.Go("continue")
	c.Exited(0)
	equal(t, "output", c.Output("stdout"), "Value of end ?end = -7\n")
}

func TestPrefix(t *testing.T) {
	c, path := launchAs(t, "a.pref", "+(x, add1(*(v, -2)))\n", nil, 1)
	c.Stopped("breakpoint")
	var frames []string
	for _, f := range c.Stack() {
		frames = append(frames, f.Name)
	}
	equal(t, "frames", strings.Join(frames, " < "), "*(v, -2) < add1(*(v, -2)) < +(x, add1(*(v, -2)))")
	equal(t, "state", state(c)+", "+operands(c), "1: i=1 v=5 x=10, -2 | 5 | 10")
	stacks(t, c, "next", "", "-10 | 10", "-9 | 10")
	stacks(t, c, "stepBack", "", "-10 | 10")
	equal(t, "console", c.Evaluate("repl", "*(x, sub1(v))"), "40")
	c.Refused("setExpression", args{"expression": "x", "value": "1"}, "constante")
	c.Do("goto", gotoLine(c, path, 1))
	c.Stopped("goto")
	equal(t, "after the jump", operands(c), "-2 | 5 | 10")
	c.Go("continue")
	c.Exited(0)
	equal(t, "output", c.Output("stdout"), "1\n")
}

func TestGrammarSaysWhatToDoInstead(t *testing.T) {
	const lexical = "(define l '((n (digit) number)))"
	for _, grammar := range []string{"(define g '((e (n) uno)))", "(define g '((e (falta) uno)))", "(define g '((e"} {
		path := filepath.Join(t.TempDir(), "a.sll")
		if err := os.WriteFile(path, []byte(lexical+grammar), 0o600); err != nil {
			t.Fatal(err)
		}
		c := editor(t, nil)
		for _, noDebug := range []bool{false, true} {
			why := c.Request("launch", args{"program": path, "noDebug": noDebug}).Message
			namesFolderOnce := strings.Count(why, filepath.Dir(path)) == 1
			if !strings.Contains(why, "«ipe grammar a.sll»") || !namesFolderOnce || strings.Contains(why, "tiene errores") {
				t.Errorf("the launch of %s is answered with %q", grammar, why)
			}
		}
	}
}
