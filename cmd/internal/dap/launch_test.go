package dap

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-dap"

	"example.com/ipe/internal/testkit/daptest"
)

const (
	endless = "n := 0;\nmientras (verdadero) hacer\n  n := n + 1;\nfin_mientras;\nescribir('después');\n"
	flood   = "n := 0;\nmientras (verdadero) hacer\n  escribir('más y más\\n');\nfin_mientras;\nescribir('después');\n"
	adder   = "escribir('a: ');\nleer(a);\nleer(b);\nescribir(a + b);\n"
	failing = "a := 6; b := 0;\nescribir('antes');\nc := 1 + a / b;\nescribir(c);\n"
)

func TestRunsToTheEnd(t *testing.T) {
	c, _ := launch(t, adder, args{"input": "2\r\n3,5"})
	c.Exited(0)
	equal(t, "output", c.Output("stdout"), "a: 5.5")
	equal(t, "notes", c.Output("console"), "\nEl programa ha terminado.\n")
	c.Refused("continue", nil, "ya ha terminado")
	c.Do("disconnect", nil)
	equal(t, "the adapter's status", c.Wait(), 0)
}

func TestEmptyProgram(t *testing.T) {
	c, _ := launch(t, "", args{"stopOnEntry": true}, 1)
	c.Exited(0)
}

func TestInputFile(t *testing.T) {
	c, path := editor(t, nil), save(t, adder)
	write(t, filepath.Join(filepath.Dir(path), "datos.txt"), "\xff\xfe4\x00\n\x005\x00\n\x00")
	c.Launch(path, args{"inputFile": "datos.txt"})
	c.Exited(0)
	c.Do("restart", nil)
	c.Exited(0)
	equal(t, "output", c.Output("stdout"), "a: 9a: 9")
}

func TestInputThatEnds(t *testing.T) {
	c, _ := launch(t, adder, args{"input": ""})
	contains(t, c.Stopped("exception").Text, "la entrada se ha acabado")
	moves(t, c, "stepBack", "step", "2:", "1:")
}

func TestSeedAndDialect(t *testing.T) {
	outputs := map[string]bool{}
	for _, seed := range []int{0, 0, -7} {
		c, _ := launch(t, "print(random());", args{"seed": seed, "dialect": "en2023"})
		c.Exited(0)
		outputs[c.Output("stdout")] = true
	}
	equal(t, "different outputs", len(outputs), 2)
}

func TestNoDebug(t *testing.T) {
	c, path := launch(t, "leer(x);\n"+failing, args{"noDebug": true, "stopOnEntry": true}, 2)
	c.Refused("pause", nil, "sin depurar")
	c.Evaluate("repl", "1")
	c.Exited(1)
	contains(t, c.Output("stderr"), "\n"+path+":4:10: error E")
	contains(t, c.Output("console"), "terminado con un error")
}

func TestLaunchIsRefused(t *testing.T) {
	c, good := editor(t, nil), save(t, adder)
	broken := save(t, "a := 1;\nb := ;\n"+strings.Repeat("c := 2 +;\n", 6))
	for want, settings := range map[string]args{
		"Falta «program»":            {},
		"no existe":                  {"program": good + "x"},
		"es una carpeta":             {"program": filepath.Dir(good)},
		broken + ":2:":               {"program": broken},
		"Y 2 más":                    {"program": broken},
		"has errors":                 {"program": broken, "language": "en-GB"},
		"«console» no puede ser «x»": {"program": good, "console": "x"},
		"«fr»":                       {"program": good, "language": "fr"},
		"es1999":                     {"program": good, "dialect": "es1999"},
		"pero no los dos":            {"program": good, "input": "", "inputFile": "x"},
		"nada.txt»: no existe":       {"program": good, "inputFile": "nada.txt"},
	} {
		c.Refused("launch", settings, want)
	}
	c.Refused("launch", args{"program": broken, "language": "en"}, "has errors")
	c.Refused("launch", args{"program": good, "language": "fr"}, "«fr»")
	c.Refused("launch", args{"program": good, "seed": "3"}, "seed")
	c.Launch(good, args{"input": "1 2"})
	c.Exited(0)
}

func TestLanguageFromTheFlag(t *testing.T) {
	c := daptest.Start(t, binary(), "--lang", "en")
	equal(t, "filter", c.Initialize(nil).ExceptionBreakpointFilters[0].Label, "Run-time errors")
	c.Launch(save(t, "x := 1;"), nil)
	c.Exited(0)
	equal(t, "notes", c.Output("console"), "The program has ended.\n")
}

func TestConfigurationBeforeLaunch(t *testing.T) {
	c, path := editor(t, nil), save(t, "a := 1;\n\nb := 2;\n")
	set := c.SetBreakpoints(path, dap.SourceBreakpoint{Line: 2})[0]
	equal(t, "breakpoint", fmt.Sprint(set.Verified, set.Line), "true 3")
	other := c.SetBreakpoints(save(t, "z := 1;"), dap.SourceBreakpoint{Line: 1})[0]
	c.Do("configurationDone", nil)
	c.Do("launch", args{"program": path})
	changed := daptest.Decode[dap.BreakpointEventBody](c, c.Event("breakpoint")).Breakpoint
	equal(t, "the other file's", fmt.Sprint(changed.Id, changed.Verified), fmt.Sprint(other.Id, false))
	equal(t, "hit", c.Stopped("breakpoint").HitBreakpointIds[0], set.Id)
	equal(t, "state", state(c), "3: a=1")
}

func TestCountingFromZero(t *testing.T) {
	c, path := editor(t, args{"linesStartAt1": false, "columnsStartAt1": false}), save(t, "a := 1; b := 2;\nc := 3;\n")
	c.Do("launch", args{"program": path})
	body := c.Do("setBreakpoints", args{"source": args{"path": path}, "breakpoints": []args{{"line": 0}, {"line": 0, "column": 8}, {"line": 1}}})
	contains(t, string(body), `"line":0,"column":0`)
	c.Do("configurationDone", nil)
	for _, want := range []string{"0 0", "0 8", "1 0"} {
		c.Stopped("breakpoint")
		top := c.Stack()[0]
		equal(t, "place", fmt.Sprint(top.Line, top.Column), want)
		c.Go("continue")
	}
	c.Exited(0)
}

func TestIllTimedRequests(t *testing.T) {
	c := daptest.Start(t, binary())
	for command := range requests {
		if command != "initialize" && command != "disconnect" {
			c.Refused(command, nil, "Antes hace falta")
		}
	}
	c.Do("initialize", []int{})
	c.Refused("initialize", nil, "una vez")
	c.Refused("attach", nil, "no admite la petición «attach»")
	c.Refused("setBreakpoints", 7, "No se entienden")
	c.Write([]byte("{no"))
	c.AwaitOutput("console", "no se entiende", 1)
	path := save(t, endless)
	c.Do("launch", args{"program": path})
	c.Refused("launch", args{"program": path}, "una vez")
	c.Refused("next", nil, "no ha empezado")
	c.Do("configurationDone", nil)
	c.Refused("configurationDone", nil, "una vez")
	for _, command := range []string{"continue", "next", "stepBack", "stackTrace", "scopes", "variables", "evaluate", "goto"} {
		c.Refused(command, nil, "en marcha")
	}
	c.Refused("evaluate", args{"expression": "n", "context": "repl"}, "en marcha")
	c.Move("pause", "pause")
	c.Go("pause")
	c.Refused("exceptionInfo", nil, "no está parado en un error")
	c.Refused("goto", args{"targetId": 99}, "99")
}

func TestPauseBeforeTheStart(t *testing.T) {
	c := editor(t, nil)
	c.Do("launch", args{"program": save(t, endless)})
	c.Go("pause")
	c.Do("configurationDone", nil)
	c.Stopped("pause")
}

func TestPauseRestartAndStop(t *testing.T) {
	for name, text := range map[string]string{"loop": endless, "flood": flood, "read": "leer(n);\nescribir('después');"} {
		t.Run(name, func(t *testing.T) {
			c, _ := launch(t, text, nil)
			c.Move("pause", "pause")
			c.Go("continue")
			c.Do("restart", nil)
			c.Move("pause", "pause")
			c.Do("restart", nil)
			c.Event("continued")
			equal(t, "terminated by a restart", c.Seen("terminated"), false)
			c.Do("terminate", nil)
			c.Exited(exitInterrupted)
			equal(t, "ran on", strings.Contains(c.Output("stdout"), "después"), false)
		})
	}
}

func TestEndsWithTheEditor(t *testing.T) {
	c, _ := launch(t, flood, nil)
	c.AwaitOutput("stdout", "más", 1)
	c.Hangup()
	equal(t, "status", c.Wait(), 0)
}

func TestDebugConsoleInput(t *testing.T) {
	c, path := launch(t, "_borrar; _lugar(2, 3); estilo('rojo');\n"+adder+"leer_cadena(s);\nescribir(s);", args{"inputEvents": true})
	c.AwaitOutput("console", "espera un número", 1)
	contains(t, string(c.Event("ipe/input")), inDebugConsole)
	equal(t, "the prompt", c.Output("stdout"), "a: ")
	c.SetBreakpoints(path)
	c.Evaluate("repl", "doce")
	c.AwaitOutput("console", "«doce» no es un número", 1)
	c.AwaitOutput("console", "espera un número", 2)
	c.Move("pause", "pause")
	equal(t, "while paused it evaluates", c.Evaluate("repl", "1 + 1"), "2")
	c.Go("continue")
	c.AwaitOutput("console", "espera un número", 3)
	c.Evaluate("repl", "12\n30")
	c.AwaitOutput("console", "espera un texto", 1)
	c.Evaluate("repl", "año")
	c.Exited(0)
	equal(t, "output", c.Output("stdout"), "a: 42año")
	equal(t, "notices", strings.Count(c.Output("console"), "espera un número"), 3)
}

func TestOutputIsNeverCutInsideACharacter(t *testing.T) {
	c, _ := launch(t, "s := '€😀ñ'; para i desde 1 hasta 15 hacer s := s || s; fin_para; escribir(s);", nil)
	c.Exited(0)
	equal(t, "intact", c.Output("stdout") == strings.Repeat("€😀ñ", 1<<15), true)
}
