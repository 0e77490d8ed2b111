package dap

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-dap"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/testkit/daptest"
	"example.com/ipe/internal/testkit/progen"
	"example.com/ipe/interp"
)

func TestStepsAndTheStack(t *testing.T) {
	c, _ := enter(t, nested)
	moves(t, c, "next", "step", "2: i=1", "3: i=1 j=0", "4: i=1 j=0")
	moves(t, c, "stepIn", "step", "5: i=1 j=1", "7: i=1 j=1", "9: i=1 j=1 k=0")
	var frames []string
	for _, f := range c.Stack() {
		frames = append(frames, fmt.Sprint(f.Line, " ", f.Name))
	}
	equal(t, "stack", strings.Join(frames, " < "), "9 k := k + 1; < 8 repetir < 5 si (j = i) < 3 mientras (j < 2) < 1 para i desde 1 hasta 2")
	part := daptest.Decode[dap.StackTraceResponseBody](c, c.Do("stackTrace", args{"startFrame": 3, "levels": 1}))
	equal(t, "a page", fmt.Sprint(len(part.StackFrames), part.StackFrames[0].Line, part.TotalFrames), "1 3 5")
	moves(t, c, "stepOut", "step", "3: i=1 j=1 k=2", "1: i=1 j=2 k=-2")
	c.Go("stepOut")
	c.Exited(0)
}

func gotoLine(c *daptest.Client, path string, line int) args {
	targets := daptest.Decode[dap.GotoTargetsResponseBody](c, c.Do("gotoTargets", args{"source": args{"path": path}, "line": line}))
	return args{"threadId": 1, "targetId": targets.Targets[0].Id}
}

func TestGoto(t *testing.T) {
	c, path := enter(t, counter)
	c.Refused("goto", gotoLine(c, path, 3), "No se puede saltar al interior")
	moves(t, c, "next", "step", "2: s=0", "3: s=0 i=1", "2: s=1 i=1")
	c.Do("goto", gotoLine(c, path, 5))
	c.Stopped("goto")
	equal(t, "state", state(c), "5: s=1 i=1")
	moves(t, c, "stepBack", "step", "3: s=0 i=1")
	c.Go("continue")
	c.Exited(0)
	equal(t, "output", c.Output("stdout"), "1")
}

func TestGoingBackReusesInputAndPrintsNothingTwice(t *testing.T) {
	c, _ := launch(t, "leer(a);\nr := azar();\nescribir(a);\nb := a / 0;\n", nil, 2)
	c.AwaitOutput("console", "espera", 1)
	c.Evaluate("repl", "7")
	c.Stopped("breakpoint")
	c.Move("continue", "exception")
	before := c.Locals()
	moves(t, c, "stepBack", "step", "4: "+before, "3: "+before)
	moves(t, c, "reverseContinue", "breakpoint", "2: a=7")
	moves(t, c, "reverseContinue", "entry", "1:")
	moves(t, c, "stepBack", "entry", "1:")
	c.Move("continue", "breakpoint")
	moves(t, c, "continue", "exception", "4: "+before)
	equal(t, "output", c.Output("stdout"), "7")
	equal(t, "reads", strings.Count(c.Output("console"), "espera"), 1)
}

func TestInstructions(t *testing.T) {
	c, _ := enter(t, "a := 2;\nb := a * a + 1;\nescribir(b);\n")
	list := daptest.Decode[dap.DisassembleResponseBody](c, c.Do("disassemble", args{
		"memoryReference": c.Stack()[0].InstructionPointerReference, "instructionOffset": -1, "instructionCount": 50,
	})).Instructions
	equal(t, "count", len(list), 50)
	equal(t, "before the code", list[0].Address, "-1")
	add := list[slices.IndexFunc(list, func(in dap.DisassembledInstruction) bool { return strings.HasPrefix(in.Instruction, "ADD") })]
	equal(t, "its source", fmt.Sprint(add.Location.Name, add.Line), "prog.e2")
	c.Do("setInstructionBreakpoints", args{"breakpoints": []args{{"instructionReference": add.Address}}})
	moves(t, c, "continue", "instruction breakpoint", "2: a=2")
	c.Do("stepIn", args{"granularity": "instruction"})
	c.Stopped("step")
	equal(t, "one on", state(c), "3: a=2 b=5")
	c.Do("setInstructionBreakpoints", nil)
	c.Do("stepBack", args{"granularity": "instruction"})
	c.Stopped("step")
	equal(t, "one back", c.Stack()[0].InstructionPointerReference, add.Address)
	c.Refused("disassemble", args{"memoryReference": "0x0", "instructionCount": 1 << 40}, "Se pueden pedir")
}

func TestVariables(t *testing.T) {
	c, _ := launch(t, "si (falso) entonces Tarde := 0; nunca := 1; fin_si;\nconstante Tope := 3;\nMiDato := 1/3; s := 'a\\n'; TARDE := 1 < 2;\nmidato := 0;", nil, 4)
	c.Stopped("breakpoint")
	scopes := c.Scopes()
	var shown []string
	for _, v := range c.Variables(scopes[0].VariablesReference) {
		shown = append(shown, v.Name+" "+v.Type+" "+v.Value)
	}
	equal(t, "variables", strings.Join(shown, ", "), `Tarde número 1, MiDato número 0.3333333333333333, s cadena 'a\n'`)
	constant := c.Variables(scopes[1].VariablesReference)[0]
	equal(t, "constants", scopes[1].Name+" "+constant.Name+" "+constant.Value, "Constantes Tope 3")
	c.Refused("setVariable", args{"variablesReference": scopes[1].VariablesReference, "name": "Tope", "value": "4"}, "constante")
	c.Move("stepBack", "step")
	c.Refused("variables", args{"variablesReference": scopes[0].VariablesReference}, "ya no vale")
}

func TestSetVariable(t *testing.T) {
	c := editor(t, args{"supportsInvalidatedEvent": true})
	c.Launch(save(t, "x := 1;\ny := 2;\nescribir(x);\nz := y + 1;\n"), nil, 3)
	c.Stopped("breakpoint")
	scope := c.Scopes()[0].VariablesReference
	c.Refused("setVariable", args{"variablesReference": scope, "name": "x", "value": "1 / 0"}, "cero")
	set := daptest.Decode[dap.SetVariableResponseBody](c, c.Do("setVariable", args{"variablesReference": scope, "name": "x", "value": "'a' || 'b'"}))
	equal(t, "set", set.Value+" "+set.Type, "'ab' cadena")
	c.Event("invalidated")
	equal(t, "through the old handle", c.Variables(scope)[0].Value, "'ab'")
	c.Do("setExpression", args{"expression": "Y", "value": "x"})
	moves(t, c, "stepBack", "step", "2: x=1")
	moves(t, c, "next", "breakpoint", "3: x='ab' y='ab'")
	c.Move("continue", "exception")
	equal(t, "output", c.Output("stdout"), "ab")
}

func TestEvaluate(t *testing.T) {
	c, _ := launch(t, "n := 4;\nescribir(n);", nil, 2)
	c.Stopped("breakpoint")
	equal(t, "hover", c.Evaluate("hover", "N * 2"), "8")
	equal(t, "random numbers stay", c.Evaluate("watch", "azar()"), c.Evaluate("watch", "azar()"))
	for text, want := range map[string]string{"n++": "no se puede cambiar", "(n := 1) + 1": "no se puede cambiar", "m": "«m»", "": "no es un valor"} {
		c.Refused("evaluate", args{"expression": text, "context": "watch"}, want)
	}
	for text, want := range map[string]string{"n": "4", "n;": "4", "n + 1": "5", "n = 4": "1", "escribir(n)": "4", "-n": "-4", "raiz(n)": "2"} {
		equal(t, text, c.Evaluate("repl", text), want)
	}
	for text, want := range map[string]string{
		"leer(n)": "no se puede leer", "mientras (1 < 2) hacer fin_mientras": "no acababan", "n +": "Falta", "si (n > 1) entonces": "fin_si",
	} {
		c.Refused("evaluate", args{"expression": text, "context": "repl"}, want)
	}
	c.Evaluate("repl", "para i desde 1 hasta 3 hacer n := n * 2; fin_para")
	c.Go("continue")
	c.Exited(0)
	equal(t, "output", c.Output("stdout"), "32")
}

func TestCompletions(t *testing.T) {
	c, _ := launch(t, "Resto := 4; año := 1;\nrara := 1;", nil, 2)
	c.Stopped("breakpoint")
	// A start counts from 0, and is left out after an accent.
	for text, want := range map[string]string{
		"re": "Resto@0+2 repetir@0+2", "rai": "raiz@0+3", "año + añ": "año@0+2", "Resto _m": "_mod@6+2", "escribir('re": "",
	} {
		var got []string
		body := c.Do("completions", args{"text": text, "column": len([]rune(text)) + 1})
		for _, item := range daptest.Decode[dap.CompletionsResponseBody](c, body).Targets {
			got = append(got, fmt.Sprintf("%s@%d+%d", item.Label, item.Start, item.Length))
		}
		equal(t, text, strings.Join(got, " "), want)
	}
}

// Package session holds the same two properties to far more programs. Here they cross the wire.
func TestGeneratedPrograms(t *testing.T) {
	c, path := launch(t, "", nil)
	c.Exited(0)
	for seed := range uint64(8) {
		sample, printed := progen.Program(seed), len(c.Output("stdout"))
		c.Do("restart", args{"arguments": args{"program": write(t, path, sample.Text), "input": sample.Input, "seed": seed, "stopOnEntry": true}})
		var states []string
		stop, _ := c.Next()
		for ; stop.Reason != "" && stop.Reason != "exception" && len(states) < 25; stop, _ = c.Next() {
			states = append(states, state(c))
			c.Go("next")
		}
		if stop.Reason != "" {
			slices.Reverse(states)
			moves(t, c, "stepBack", "step", states...)
		}
		for ; stop.Reason != ""; stop, _ = c.Next() {
			c.Go("continue")
		}
		program, err := interp.Compile(analysis.AnalyzeText(path, sample.Text, analysis.Options{}))
		if err != nil {
			t.Fatal(err)
		}
		var plain strings.Builder
		_ = program.Run(t.Context(), interp.Options{Input: strings.NewReader(sample.Input), Output: &plain, Seed: seed}) // it may fail
		equal(t, fmt.Sprint("the output of seed ", seed), c.Output("stdout")[printed:], controlCode.ReplaceAllString(plain.String(), ""))
	}
}

var controlCode = regexp.MustCompile("\x1b\\[[0-9;-]*[A-Za-z]")
