package dap

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/google/go-dap"

	"example.com/ipe/cmd/internal/load"
	"example.com/ipe/internal/testkit/daptest"
)

// inProcess returns a client of a server in this process, whose memory and goroutines can be counted.
func inProcess(t *testing.T) *daptest.Client {
	fromClient, toServer := io.Pipe()
	fromServer, toClient := io.Pipe()
	done := make(chan error)
	go func() {
		done <- serve(context.Background(), fromClient, toClient, options{log: t.Output(), confine: asGiven})
	}()
	c := daptest.Connect(t, fromServer, toServer)
	t.Cleanup(func() {
		c.Do("disconnect", nil)
		if err := <-done; err != nil {
			t.Error(err)
		}
		toServer.Close()
		toClient.Close()
	})
	c.Initialize(nil)
	return c
}

func liveBytes() int {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

func TestRestartsLeaveNothingBehind(t *testing.T) {
	c := inProcess(t)
	c.Launch(save(t, adder), args{"input": "1 2"}, 4)
	c.Stopped("breakpoint")
	restart := func(times int) (bytes, goroutines int) {
		for range times {
			c.Do("restart", nil)
			c.Event("continued")
			c.Stopped("breakpoint")
			c.Scopes()
		}
		return liveBytes(), runtime.NumGoroutine()
	}
	bytes0, goroutines0 := restart(10)
	bytes1, goroutines1 := restart(1000)
	if bytes1-bytes0 > 256<<10 || goroutines1 > goroutines0+10 {
		t.Errorf("from %d bytes and %d goroutines to %d and %d", bytes0, goroutines0, bytes1, goroutines1)
	}
}

func TestAFloodWaitsForASlowClient(t *testing.T) {
	c := inProcess(t)
	c.Launch(save(t, flood), nil)
	// The client takes nothing now, so the program must come to wait for it.
	stacks := make([]byte, 1<<20)
	for deadline := time.Now().Add(daptest.Patience); ; runtime.Gosched() {
		if bytes.Contains(stacks[:runtime.Stack(stacks, true)], []byte(").throttle(")) {
			break
		} else if time.Now().After(deadline) {
			t.Fatal("the program never waits")
		}
	}
	c.Move("pause", "pause")
	// More can be written once the client takes messages again, until the pause is read.
	if n := len(c.Output("stdout")); n > 64*mostQueued {
		t.Errorf("%d bytes came before the pause", n)
	}
}

// FuzzServe gives the message loop one request on each line, as "command arguments".
// Every path is turned into one in the test's own folder, and there is no terminal.
func FuzzServe(f *testing.F) {
	dir := f.TempDir()
	write(f, filepath.Join(dir, load.ConfigName), "")
	programs := map[string]string{"n": nested, "e": endless, "f": failing, "a": adder}
	programs["p"] = "funcion f(ref v, i)\n  agregar(v, [i]);\n  devolver i > 0 ? f(v, i - 1) : v[0];\nfin_funcion\n" +
		"j := [];\nescribir(f(j, 3));\n"
	for name, text := range programs {
		write(f, filepath.Join(dir, name), text)
	}
	confine := func(path string) string {
		if _, known := programs[filepath.Base(path)]; !known {
			path = "missing"
		}
		return filepath.Join(dir, filepath.Base(path))
	}
	const everything = `stackTrace {"startFrame":1,"levels":2}
scopes {}
variables {"variablesReference":1,"start":0,"count":5}
evaluate {"expression":"i := 2","context":"repl"}
setVariable {"variablesReference":1,"name":"i","value":"'x' || 'y'"}
setDataBreakpoints {"breakpoints":[{"dataId":"j","hitCondition":"% 2"}]}
dataBreakpointInfo {"variablesReference":1,"name":"i"}
setInstructionBreakpoints {"breakpoints":[{"instructionReference":"0x3","offset":1}]}
completions {"text":"si (a","column":6}
disassemble {"memoryReference":"2","instructionOffset":-3,"instructionCount":9}
gotoTargets {"source":{"path":"n"},"line":2}
goto {"targetId":2}
breakpointLocations {"source":{"path":"n"},"line":1,"endLine":9}
next {"granularity":"instruction"}
pause {}
stepBack {}
pause {}
exceptionInfo {}
reverseContinue {}
restart {}
terminate {}`
	for name := range programs {
		f.Add(`initialize {"linesStartAt1":true}
setBreakpoints {"source":{"path":"` + name + `"},"breakpoints":[{"line":3,"column":2,"condition":"i > 0","logMessage":"{i}"}]}
launch {"program":"` + name + `","stopOnEntry":true,"seed":1}
configurationDone {}
pause {}
` + everything)
	}
	f.Add("initialize []\nlaunch null\n{\n[1]\n" + everything)
	f.Fuzz(func(t *testing.T, script string) {
		var in, log bytes.Buffer
		for i, line := range strings.Split(script, "\n") {
			if command, arguments, ok := strings.Cut(line, " "); ok {
				line = fmt.Sprintf(`{"seq":%d,"type":"request","command":%q,"arguments":%s}`, i+1, command, arguments)
			}
			if err := dap.WriteBaseMessage(&in, []byte(line)); err != nil {
				t.Fatal(err)
			}
		}
		if err := serve(t.Context(), &in, io.Discard, options{log: &log, confine: confine}); err != nil || log.Len() > 0 {
			t.Fatal(err, log.String())
		}
	})
}
