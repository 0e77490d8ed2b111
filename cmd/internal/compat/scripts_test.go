package compat

import (
	"encoding/json"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/testscript"
)

// commands are those that a script has besides testscript's own. None may be negated.
var commands = map[string]func(ts *testscript.TestScript, args []string){
	"status": status,
	"prints": prints,
	"keys":   keys,
	"concat": concat,
	"bytes":  writeBytes,
	"lsp":    func(ts *testscript.TestScript, args []string) { editorOf(ts).lsp(ts, args[0], args[1:]) },
	"dap":    func(ts *testscript.TestScript, args []string) { editorOf(ts).dap(ts, args[0], args[1:]) },
}

func TestScripts(t *testing.T) {
	cmds := map[string]func(*testscript.TestScript, bool, []string){}
	for name, command := range commands {
		cmds[name] = func(ts *testscript.TestScript, negated bool, args []string) {
			if negated {
				ts.Fatalf("%s cannot be negated", name)
			}
			command(ts, args)
		}
	}
	setup := func(env *testscript.Env) error {
		env.Setenv("GORACE", os.Getenv("GORACE"))
		env.Values[editorKey{}] = &editor{t: env.T().(testing.TB)}
		return nil
	}
	forEachRelease(t, func(t *testing.T, folder string) {
		scripts, err := filepath.Glob(filepath.Join(folder, "*.txtar"))
		must(t, err)
		if len(scripts) > 0 {
			testscript.Run(t, testscript.Params{Files: scripts, Setup: setup, Cmds: cmds})
		}
	})
}

// "status N PROGRAM ARGS…" runs a program and wants that exit status.
func status(ts *testscript.TestScript, args []string) {
	got := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

// "prints FILE" wants the last output to be that file, in which ␛ stands for the escape character.
func prints(ts *testscript.TestScript, args []string) {
	diff := cmp.Diff(ts.ReadFile(args[0]), strings.ReplaceAll(ts.ReadFile("stdout"), "\x1b", "␛"))
	if diff != "" {
		ts.Fatalf("the output has changed (-released +now):\n%s", diff)
	}
}

// "keys FILE" wants the last output to have each key of that JSON file, with a value of the same type.
func keys(ts *testscript.TestScript, args []string) {
	keysOf := func(file string) facts {
		var value any
		ts.Check(json.Unmarshal([]byte(ts.ReadFile(file)), &value))
		f := facts{}
		f.addKeys("$", value)
		return f
	}
	now := keysOf("stdout")
	for _, key := range keysOf(args[0]).sorted() {
		if !now.has(key) {
			ts.Fatalf("lost or changed: %s", key)
		}
	}
}

func (f facts) addKeys(path string, value any) {
	f.add("%s, a %T", path, value)
	switch v := value.(type) {
	case []any:
		for _, element := range v {
			f.addKeys(path+"[]", element)
		}
	case map[string]any:
		for key, member := range v {
			f.addKeys(path+"."+key, member)
		}
	}
}

// "concat FILE PARTS…" writes a file that is some others, one after another.
func concat(ts *testscript.TestScript, args []string) {
	var text []byte
	for _, part := range args[1:] {
		text = append(text, ts.ReadFile(part)...)
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), text, 0o644))
}

// "bytes FILE LITERAL" writes a file from a Go string literal.
func writeBytes(ts *testscript.TestScript, args []string) {
	text, err := strconv.Unquote(args[1])
	ts.Check(err)
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(text), 0o644))
}
