package compat

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"go.lsp.dev/uri"

	"example.com/ipe/internal/testkit/daptest"
	"example.com/ipe/internal/testkit/lsptest"
)

// An editor is a script's side of the two protocols. What it receives becomes the script's last output.
type editor struct {
	t        testing.TB
	server   *lsptest.Client
	document string // the URI of the last one opened
	adapter  *daptest.Client
}

type editorKey struct{}

func editorOf(ts *testscript.TestScript) *editor { return ts.Value(editorKey{}).(*editor) }

// lsp speaks to a language server. In JSON, $URI stands for the last document opened.
//
//	lsp start FLAGS…          starts a new server
//	lsp initialize JSON       makes the handshake, and gives the server's capabilities
//	lsp settings JSON         sets the answer to workspace/configuration
//	lsp open FILE
//	lsp call METHOD JSON      makes a request, and gives its result
//	lsp notify METHOD JSON
//	lsp await METHOD          gives the parameters of the server's next message with that method
func (e *editor) lsp(ts *testscript.TestScript, verb string, args []string) {
	var received any
	switch verb {
	case "start":
		e.server = lsptest.Start(e.t, "ipe-lsp", args...)
	case "initialize":
		received = e.server.Initialize(e.object(ts, args[0]))
	case "settings":
		e.server.Settings = e.object(ts, args[0])
	case "open":
		e.document = string(uri.File(ts.MkAbs(args[0])))
		e.server.Open(e.document, ts.ReadFile(args[0]))
	case "call":
		e.server.Call(args[0], e.object(ts, args[1]), &received)
	case "notify":
		e.server.Notify(args[0], e.object(ts, args[1]))
	case "await":
		e.server.Expect(args[0], &received)
	default:
		ts.Fatalf("there is no command lsp %s", verb)
	}
	show(ts, received)
}

// dap speaks to a debug adapter.
//
//	dap start FLAGS…          starts a new adapter, for an editor that has a terminal
//	dap launch FILE JSON      launches a program with more arguments, and lets it start
//	dap next                  waits for a stop or the end, and gives {"stopped": REASON, "exitCode": N}
//	dap call COMMAND JSON     makes a request, and gives its body
//	dap await NAME            gives the body of an event, or the arguments of a request of the adapter's
//	dap output CATEGORY       gives the text so far
func (e *editor) dap(ts *testscript.TestScript, verb string, args []string) {
	var received any
	switch verb {
	case "start":
		e.adapter = daptest.Start(e.t, "ipe-dap", args...)
		received = e.adapter.Initialize(daptest.Args{"supportsRunInTerminalRequest": true})
	case "launch":
		e.adapter.Launch(ts.MkAbs(args[0]), e.object(ts, args[1]))
	case "next":
		stop, code := e.adapter.Next()
		received = map[string]any{"stopped": stop.Reason, "exitCode": code}
	case "call":
		received = e.adapter.Do(args[0], e.object(ts, args[1]))
	case "await":
		m := e.adapter.Await(args[0], func(m daptest.Message) bool {
			return m.Event == args[0] || m.Type == "request" && m.Command == args[0]
		})
		received = m.Body
		if m.Type == "request" {
			received = m.Arguments
		}
	case "output":
		fmt.Fprint(ts.Stdout(), e.adapter.Output(args[0]))
		return
	default:
		ts.Fatalf("there is no command dap %s", verb)
	}
	show(ts, received)
}

func (e *editor) object(ts *testscript.TestScript, text string) (object map[string]any) {
	ts.Check(json.Unmarshal([]byte(strings.ReplaceAll(text, "$URI", e.document)), &object))
	return object
}

// show writes JSON on one line, with no spaces.
func show(ts *testscript.TestScript, value any) {
	encoder := json.NewEncoder(ts.Stdout())
	encoder.SetEscapeHTML(false)
	ts.Check(encoder.Encode(value))
}
