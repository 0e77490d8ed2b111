package dap

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-dap"
	"golang.org/x/sys/windows"

	"example.com/ipe/internal/testkit/daptest"
	"example.com/ipe/internal/testkit/termtest"
)

const greeter = `escribir('¿Quién eres? ');
leer_cadena(nombre);
escribir('¿Qué edad tienes? ');
leer(edad);
escribir('Hola, ' || nombre || ': ');
escribir(100 / edad);
`

// inConsole launches a program, and runs in a console what VS Code would type to cmd.exe.
func inConsole(t *testing.T, path string, lines ...int) (*daptest.Client, *termtest.Console) {
	c := editor(t, args{"supportsRunInTerminalRequest": true})
	c.Launch(path, nil, lines...)
	request := terminalRequest(c)
	what := daptest.Decode[dap.RunInTerminalRequestArguments](c, request.Arguments)
	var commands []string
	if what.Cwd != "" {
		commands = append(commands, filepath.VolumeName(what.Cwd), fmt.Sprintf(`cd "%s"`, what.Cwd))
	}
	for name, value := range what.Env {
		commands = append(commands, fmt.Sprintf(`set "%s=%s"`, name, value))
	}
	commands = append(commands, windows.ComposeCommandLine(what.Args))
	console := termtest.Start(t, `cmd /C "`+strings.Join(commands, " && ")+`"`, "")
	c.Respond(request, "")
	return c, console
}

func TestDebuggingInAConsole(t *testing.T) {
	c, console := inConsole(t, save(t, greeter), 3)
	console.See("¿Quién eres?")
	console.Press("Íñigo\r")
	c.Stopped("breakpoint")
	equal(t, "state", state(c), "3: nombre='Íñigo'")
	moves(t, c, "next", "step", "4: nombre='Íñigo'")
	console.See("¿Qué edad tienes?")
	console.See("Pulsa F10.")
	console.Press("77") // for a run that will be over
	console.See("77")

	c.Do("restart", nil)
	console.See("¿Quién eres?")
	console.Press("ñandú €\r")
	c.Stopped("breakpoint")
	c.Go("continue")
	console.See("¿Qué edad tienes?")
	console.Press("veinte\r")
	console.See("«veinte» no es un número")
	console.Press("20\r")
	c.Exited(0)
	console.See("Hola, ñandú €: 5")
	equal(t, "status", console.Wait(), 0)
	equal(t, "the debug console", c.Output("stdout")+c.Output("important"), "")
}

func TestTheConsoleShowsTheError(t *testing.T) {
	for keys, code := range map[string]string{"Ana\r0\r": "E307", "\x1a\r": "E402"} {
		c, console := inConsole(t, save(t, greeter))
		console.See("¿Quién eres?")
		console.Press(keys)
		c.Stopped("exception")
		c.Go("continue")
		c.Exited(exitFault)
		console.See("error " + code)
		equal(t, "status", console.Wait(), exitFault)
	}
}

func TestCtrlCInAConsole(t *testing.T) {
	c, console := inConsole(t, save(t, greeter))
	console.See("¿Quién eres?")
	console.Interrupt()
	c.Exited(exitInterrupted)
	equal(t, "the debug console", c.Output("console"), "")
}

func TestAFloodInAConsoleCanBeStopped(t *testing.T) {
	c, console := inConsole(t, save(t, flood))
	console.See(strings.Repeat("más y más", 500))
	c.Move("pause", "pause")
	c.Do("terminate", nil)
	c.Exited(exitInterrupted)
	equal(t, "status", console.Wait(), exitInterrupted)
}

func TestTheConsoleEndsWithTheAdapter(t *testing.T) {
	c, console := inConsole(t, save(t, greeter))
	console.See("¿Quién eres?")
	if err := c.Process.Process.Kill(); err != nil {
		t.Fatal(err)
	}
	c.Wait()
	equal(t, "status", console.Wait(), exitInterrupted)
}

func TestTheShellIsNotSentWhereCmdCannotGo(t *testing.T) {
	for program, want := range map[string]string{
		`C:\mis prácticas\a.e`:       `C:\mis prácticas`,
		`H:\a.e`:                     `H:\`,
		`\\aula\alumnos\ana\a.e`:     "",
		`//aula/alumnos/a.e`:         "",
		`\\wsl.localhost\Debian\a.e`: "",
		`\\?\UNC\aula\alumnos\a.e`:   "",
	} {
		equal(t, program, shellFolder(program), want)
	}

	// This is a path of that kind that needs no network.
	c := editor(t, args{"supportsRunInTerminalRequest": true})
	c.Launch(`\\?\`+save(t, adder), nil)
	equal(t, "cwd", daptest.Decode[dap.RunInTerminalRequestArguments](c, terminalRequest(c).Arguments).Cwd, "")
}
