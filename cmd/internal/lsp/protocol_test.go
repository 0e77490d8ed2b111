package lsp_test

import (
	"encoding/json"
	"os/exec"
	"strings"
	"testing"

	"example.com/ipe/cmd/internal/lsp"
	"example.com/ipe/internal/testkit/lsptest"
)

type hover struct {
	Contents struct{ Value string }
	Range    lsptest.Range
}

func hoverAt(c *lsptest.Client, d *lsptest.Document, offset int) string {
	var h hover
	c.Call("textDocument/hover", d.At(offset), &h)
	return h.Contents.Value
}

func wantCode(t *testing.T, what string, err *lsptest.Error, code int) {
	t.Helper()
	if err == nil || err.Code != code {
		t.Errorf("%s: got error %v, want code %d", what, err, code)
	}
}

func TestMendingClearsTheDiagnostic(t *testing.T) {
	c := start(t, "--stdio")
	d := c.Open("file:///tmp/a.e", "leer(n)\nescribir(n);\n")
	if got := d.Diagnostics(); len(got) != 1 || got[0].Range.Start.Line != 0 || !strings.Contains(got[0].Message, "«;»") {
		t.Fatalf("before the edit: %+v", got)
	}
	d.Edit(7, 7, ";")
	if len(d.Diagnostics()) != 0 {
		t.Error("the diagnostic stayed")
	}
	d.Edit(0, 1, "")
	if len(d.Diagnostics()) == 0 {
		t.Error("a new mistake got no diagnostic")
	}
	c.Notify("textDocument/didClose", d.At(0))
	d.Version = 0
	if len(d.Diagnostics()) != 0 || hoverAt(c, d, 12) != "" {
		t.Error("a closed document is still there")
	}
}

func TestLifecycle(t *testing.T) {
	c := lsptest.Start(t, binary)
	wantCode(t, "before initialize", c.Try("textDocument/hover", object{}, nil), -32002)
	c.Open("untitled:early", "x")
	c.Initialize(object{"capabilities": []any{}, "initializationOptions": []any{}, "processId": nil, "rootUri": nil})
	if said := c.Drain(); len(said) != 0 {
		t.Errorf("a notification before initialize had an effect: %s", said[0].Params)
	}
	wantCode(t, "a second initialize", c.Try("initialize", object{}, nil), -32600)
	c.Call("shutdown", nil, nil)
	wantCode(t, "after shutdown", c.Try("textDocument/hover", object{}, nil), -32600)
	c.Notify("exit", nil)
	if c.Wait() != 0 {
		t.Error("a clean exit did not give status 0")
	}
}

func TestEnds(t *testing.T) {
	for name, end := range map[string]func(*lsptest.Client){
		"exit with no shutdown": func(c *lsptest.Client) { c.Notify("exit", nil) },
		"end of input":          func(c *lsptest.Client) { c.Input.Close() },
		"half a message":        func(c *lsptest.Client) { c.Write("Content-Length: 99\r\n\r\n{"); c.Input.Close() },
	} {
		c := start(t)
		end(c)
		if c.Wait() != 1 {
			t.Errorf("%s did not give status 1", name)
		}
	}
}

func TestEndsWithItsClient(t *testing.T) {
	t.Parallel()
	editor, c := start(t), lsptest.Start(t, binary) // any process will do for the editor
	c.Initialize(object{"processId": editor.PID()})
	editor.Input.Close()
	editor.Wait()
	if status := c.Wait(); status != 1 {
		t.Errorf("status %d", status)
	}
}

func TestSurvivesBadMessages(t *testing.T) {
	c := start(t)
	d := c.Open("untitled:Untitled-1", "x := 1;")
	for _, bad := range []struct {
		body, id string
		code     int
	}{
		{`{"jsonrpc":"2.0","id":`, "null", -32700},
		{"", "null", -32700},
		{"\xff\xfe", "null", -32700},
		{`[1]`, "null", -32600},
		{`{"id":"a","method":"shutdown"}`, `"a"`, -32600},
		{`{"jsonrpc":"2.0","id":"b","method":"what/ever"}`, `"b"`, -32601},
		{"{\"jsonrpc\":\"2.0\",\"id\":\"c\",\"method\":\"$/\xff\"}", `"c"`, -32601},
		{`{"jsonrpc":"2.0","id":"d","method":"textDocument/hover"}`, `"d"`, -32602},
		{`{"jsonrpc":"2.0","id":"e","method":"textDocument/hover","params":{"position":"here"}}`, `"e"`, -32602},
		{`{"jsonrpc":"2.0","id":"f","method":"workspace/executeCommand","params":{"command":"ipe.pinDialect"}}`, `"f"`, -32602},
		{strings.Repeat(" ", 64<<20+1), "null", -32600},
	} {
		c.Write(lsptest.Frame(bad.body))
		wantCode(t, bad.body[:min(len(bad.body), 80)], c.Response(bad.id).Error, bad.code)
	}
	var shown struct{ Message string }
	c.Expect("window/showMessage", &shown)
	if !strings.Contains(shown.Message, "64 MiB") {
		t.Errorf("the limit is not named in %q", shown.Message)
	}
	c.Write("Content-Length: -5\r\n\r\nContent-Length: x\r\n\r\n{stray}")
	c.Write(lsptest.Encode(object{"id": 999, "result": nil}))
	c.Notify("$/unknown", nil)
	c.Notify("$/cancelRequest", object{"id": 12345})
	c.Notify("textDocument/didOpen", "nonsense")
	c.Notify("textDocument/didChange", object{"textDocument": object{"uri": "file:///not/open.e"}})
	c.Notify("textDocument/didChange", object{"textDocument": object{"uri": d.URI}, "contentChanges": []any{nil}})
	c.Write("content-type: application/vscode-jsonrpc; charset=utf-8\r\n")
	if got := hoverAt(c, d, 0); !strings.Contains(got, "x: número = 1") {
		t.Errorf("afterwards, hover gives %q", got)
	}
}

func TestURIsComeBackAsWritten(t *testing.T) {
	c := start(t)
	for _, uri := range []string{
		"untitled:Untitled-1", "file:///C:/Mis%20documentos/a%c3%b1o(1).e", "file:///c%3A/a+b.E", "file:///tmp/caf%E9.e", "file:///tmp/año 1.e", "no scheme %", "",
	} {
		d := c.Open(uri, "x := 1; escribir(x)")
		var found []lsptest.Location
		c.Call("textDocument/definition", d.At(17), &found)
		if len(found) != 1 || found[0].URI != uri || len(d.Diagnostics()) != 1 {
			t.Errorf("%q: %v", uri, found)
		}
	}
}

func TestPositionsOutsideTheText(t *testing.T) {
	c := start(t)
	d := c.Open("untitled:a", "a := 1;\r\nb := a")
	change := func(from, to lsptest.Position, text string) object {
		return object{"range": lsptest.Range{Start: from, End: to}, "text": text}
	}
	c.Notify("textDocument/didChange", object{"textDocument": object{"uri": d.URI, "version": 2}, "contentChanges": []any{
		object{"text": "a := 1\r\nescribir(b", "range": nil},
		change(lsptest.Position{Character: 99}, lsptest.Position{Character: 99}, ";"),
		change(lsptest.Position{Line: 99}, lsptest.Position{Line: 98, Character: 7}, ");"),
		change(lsptest.Position{Character: -3}, lsptest.Position{Character: 1}, "b"),
	}})
	d.Version = 2
	if len(d.Diagnostics()) != 0 {
		t.Error("the edits did not make a good program")
	}
	for _, at := range []lsptest.Position{{Line: 1 << 31}, {Character: 1 << 31}, {Line: -1, Character: -1}} {
		for _, method := range lsp.DocumentRequests() {
			params := d.At(0, "position", at, "positions", []any{at}, "range", lsptest.Range{Start: at})
			if err := c.Try(method, params, nil); err != nil && err.Code != -32803 {
				t.Errorf("%s at %v: %v", method, at, err)
			}
		}
	}
}

func TestColumnUnits(t *testing.T) {
	for _, test := range []struct {
		offered []string
		chosen  string
		column  int
	}{{nil, "utf-16", 12}, {[]string{"utf-16", "utf-8"}, "utf-16", 12}, {[]string{"utf-32", "utf-8", "utf-16"}, "utf-8", 15}} {
		c := lsptest.Start(t, binary)
		server := c.Initialize(object{"capabilities": object{"general": object{"positionEncodings": test.offered}}})
		d := c.Open("untitled:a", "s := 'ñ😀'; t := s;")
		var h hover
		c.Call("textDocument/hover", d.At(0, "position", lsptest.Position{Character: test.column}), &h)
		if server["positionEncoding"] != test.chosen || h.Range.Start.Character != test.column || !strings.HasPrefix(h.Contents.Value, "t: ") {
			t.Errorf("offered %v: chose %v, and hover gave %+v", test.offered, server["positionEncoding"], h)
		}
	}
}

func TestRefusedTextIsLeftAlone(t *testing.T) {
	c := start(t)
	d := c.Open("untitled:a", "a:=1;\x00\x00\x00\x00")
	var edits json.RawMessage
	c.Call("textDocument/formatting", d.At(0), &edits)
	if string(edits) != "null" || len(d.Diagnostics()) != 1 {
		t.Errorf("formatting gave %s", edits)
	}
	d.Edit(5, 9, "escribir(a);")
	if len(d.Diagnostics()) != 0 {
		t.Error("the text was lost")
	}
}

func TestCommandLine(t *testing.T) {
	for _, test := range []struct {
		args, want string
		status     int
	}{
		{"--version", "ipe-lsp ", 0},
		{"--lang en --help", "language server", 0},
		{"--lang en --help", "--clientProcessId PID", 0},
		{"--lang es --help", "--clientProcessId PID", 0},
		{"--lang es --nada", "«--nada»", 2},
		{"--lang es --lang fr", "«fr»", 2},
		{"--lang es a.e", "«a.e»", 2},
	} {
		command := exec.Command(binary, strings.Fields(test.args)...)
		if out, _ := command.CombinedOutput(); !strings.Contains(string(out), test.want) || command.ProcessState.ExitCode() != test.status {
			t.Errorf("%s: status %d and\n%s", test.args, command.ProcessState.ExitCode(), out)
		}
	}
	c := start(t, "--dialect", "en2023", "--lang", "en", "--clientProcessId=0")
	if got := hoverAt(c, c.Open("untitled:a", "x := 7 / 2;"), 7); !strings.Contains(got, "Divides") || !strings.Contains(got, "print(") {
		t.Errorf("the flags had no effect on\n%s", got)
	}
}

func TestCompletionCanReplaceTheRestOfAWord(t *testing.T) {
	c := lsptest.Start(t, binary)
	c.Initialize(object{"capabilities": json.RawMessage(`{"textDocument": {"completion": {"completionItem": {"insertReplaceSupport": true}}}}`)})
	d := c.Open("untitled:a", "escribir(1 _mxx 2);")
	var list struct {
		Items []struct {
			TextEdit struct {
				Insert, Replace lsptest.Range
				NewText         string
			}
		}
	}
	c.Call("textDocument/completion", d.At(13), &list)
	if e := list.Items[0].TextEdit; e.NewText != "_mod" || d.Slice(e.Insert) != "_m" || d.Slice(e.Replace) != "_mxx" {
		t.Errorf("got %+v", e)
	}
}
