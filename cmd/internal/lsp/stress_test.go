package lsp_test

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"
	"testing"
	"unicode/utf8"

	"example.com/ipe/cmd/internal/lsp"
	"example.com/ipe/internal/testkit/lsptest"
	"example.com/ipe/internal/testkit/progen"
)

// askEverything gives each request about a document, at an offset.
func askEverything(d *lsptest.Document, offset int, send func(method string, params object)) {
	at := d.Position(offset)
	params := d.At(offset, "positions", []any{at}, "range", lsptest.Range{End: at}, "newName", "otro", "options", object{"tabSize": 4})
	for _, method := range lsp.DocumentRequests() {
		send(method, params)
	}
}

func TestTypingOneCharacterAtATime(t *testing.T) {
	t.Parallel()
	c := start(t)
	for _, seed := range []uint64{1, 7} {
		program := "escribir('ñ😀');\n" + progen.AnyDialect(seed).Text
		d := c.Open(fmt.Sprint("untitled:", seed), "")
		for _, r := range []rune(program)[:min(utf8.RuneCountInString(program), 200)] {
			d.Edit(len(d.Text), len(d.Text), string(r))
			methods := map[string]string{}
			askEverything(d, len(d.Text), func(method string, params object) { methods[c.Send(method, params)] = method })
			for id, method := range methods {
				// Only renaming may be refused.
				if err := c.Response(id).Error; err != nil && (err.Code != -32803 || !strings.HasSuffix(method, "ename")) {
					t.Fatalf("%s: %v after typing\n%s", method, err, d.Text)
				}
			}
			for _, found := range d.Diagnostics() {
				d.Slice(found.Range) // fails if it is outside the text
			}
			c.Drain()
		}
	}
}

func TestBurstIsNeverStale(t *testing.T) {
	t.Parallel()
	c := start(t)
	d := c.Open("untitled:a", "x := 0;")
	var ids []string
	for n := range 1000 {
		d.Edit(5, len(d.Text)-1, fmt.Sprint(n+1))
		ids = append(ids, c.Send("textDocument/hover", d.At(0)))
	}
	for n, id := range ids {
		if got := c.Response(id).Result; !bytes.Contains(got, fmt.Appendf(nil, `= %d\n`, n+1)) {
			t.Fatalf("after edit %d: %s", n+1, got)
		}
		d.Version = n + 2
		d.Diagnostics()
	}
}

// serveHere runs a server in this process, on pipes that hold nothing.
func serveHere(t *testing.T, log io.Writer) (out io.Reader, in io.WriteCloser) {
	serverIn, in := io.Pipe()
	output, serverOut := io.Pipe()
	done := make(chan struct{})
	go func() {
		defer close(done)
		lsp.Serve(serverIn, serverOut, lsp.Options{Log: log})
		serverOut.Close()
	}()
	t.Cleanup(func() {
		in.Close()
		output.Close()
		<-done
	})
	return output, in
}

func TestPanicInAHandler(t *testing.T) {
	var log bytes.Buffer
	out, in := serveHere(t, &log)
	c := lsptest.Connect(t, out, in)
	c.Initialize(object{})
	c.Notify("test/panic", nil)
	wantCode(t, "a panic", c.Try("test/panic", nil, nil), -32603)
	if hoverAt(c, c.Open("untitled:a", "x := 1;"), 0) == "" || strings.Count(log.String(), "panic in test/panic") != 2 {
		t.Errorf("afterwards, the log is\n%s", &log)
	}
}

func TestCancellation(t *testing.T) {
	out, in := serveHere(t, io.Discard)
	// Nobody reads yet, so the server is held at its first answer while the rest arrives.
	for _, m := range []object{
		{"id": 1, "method": "initialize", "params": object{}},
		{"id": "two", "method": "textDocument/hover", "params": object{}},
		{"id": 3, "method": "textDocument/hover", "params": object{}},
		{"method": "$/cancelRequest", "params": object{"id": "two"}},
		{"method": "initialized"},
	} {
		if _, err := io.WriteString(in, lsptest.Encode(m)); err != nil {
			t.Fatal(err)
		}
	}
	c := lsptest.Connect(t, out, in)
	wantCode(t, "a cancelled request", c.Response(`"two"`).Error, -32800)
	if err := c.Response("3").Error; err != nil {
		t.Errorf("the next request: %v", err)
	}
}

func TestManyEditsLeaveNothingBehind(t *testing.T) {
	out, in := serveHere(t, io.Discard)
	c := lsptest.Connect(t, out, in)
	c.Initialize(object{"capabilities": lsptest.Modern})
	d := c.Open("untitled:a", "x := 0;")
	edit := lsptest.Encode(object{"method": "textDocument/didChange", "params": object{
		"textDocument": object{"uri": d.URI}, "contentChanges": []any{object{"text": "x := 1; escribir(x)"}},
	}})
	after := func(edits int) (heap uint64, goroutines int) {
		for range edits / 500 {
			c.Write(strings.Repeat(edit, 500))
			hoverAt(c, d, 0)
			c.Drain()
		}
		var stats runtime.MemStats
		runtime.GC()
		runtime.GC() // the second empties the pools
		runtime.ReadMemStats(&stats)
		return stats.HeapAlloc, runtime.NumGoroutine()
	}
	heap, goroutines := after(1000)
	if laterHeap, later := after(100_000); laterHeap > heap+512<<10 || later > goroutines {
		t.Errorf("from %d bytes and %d goroutines to %d and %d", heap, goroutines, laterHeap, later)
	}
}

// FuzzServe opens any text, asks everything about a place in it, and then sends any body and any bytes.
func FuzzServe(f *testing.F) {
	f.Add("si (a > 0) entonces\r\n  escribir('ñ' || atan2(1, ", uint(30), `{"jsonrpc":"2.0","id":7,"method":"shutdown"}`, "Content-Length: 2\r\n\r\n{}")
	f.Add("segun (x) valor 1: #bo\n@ c\nestilo('ro", uint(22), `{"jsonrpc":"2.0","method":"workspace/didChangeConfiguration","params":{"settings":{"ipe":{"language":"en"}}}}`, "")
	f.Add("para i desde 1 hasta 2 hacer hacer { x = 1 } mientras", uint(9),
		`{"jsonrpc":"2.0","method":"textDocument/didChange","params":{"textDocument":{"uri":"untitled:a"},"contentChanges":[{"range":{"start":{"line":0,"character":3},"end":{"line":1,"character":0}},"text":"x"}]}}`, "\r\n")
	f.Add("estilo('", uint(7), "", "")
	f.Add("@ Suma.\nfuncion f(ref v, n)\n  devolver v[n, 1] + f(v, n - 1);\nfin_funcion\nm := [[1], 'ñ'];\nescribir(f(m, ", uint(52), "", "")
	f.Add("<< ipe: dialect=es2021 >>", uint(0), `{"jsonrpc":"2.0","id":8,"method":"workspace/executeCommand","params":{"command":"ipe.pinDialect","arguments":["untitled:a","en2020"]}}`, "")
	f.Fuzz(func(t *testing.T, text string, offset uint, body, raw string) {
		if strings.Contains(body+raw, "file") || strings.Contains(body+raw, "test/panic") {
			t.Skip("it would look at the disk, or panic on purpose")
		}
		d := &lsptest.Document{URI: "untitled:a", Text: text}
		input := lsptest.Encode(object{"id": 0, "method": "initialize", "params": object{"capabilities": lsptest.Modern}}) +
			lsptest.Encode(object{"method": "textDocument/didOpen", "params": object{"textDocument": object{"uri": d.URI, "text": text}}})
		askEverything(d, int(offset%uint(len(text)+1)), func(method string, params object) {
			input += lsptest.Encode(object{"id": method, "method": method, "params": params})
		})
		var out, log bytes.Buffer
		lsp.Serve(strings.NewReader(input+lsptest.Frame(body)+raw), &out, lsp.Options{Log: &log})
		if strings.Contains(log.String(), "goroutine ") || !utf8.Valid(out.Bytes()) {
			t.Fatalf("log:\n%s\noutput:\n%q", &log, &out)
		}
		answers := 0
		for r := bufio.NewReader(&out); ; {
			m, err := lsptest.Read(r)
			if errors.Is(err, io.EOF) && answers >= len(lsp.DocumentRequests()) {
				return
			} else if err != nil {
				t.Fatalf("after %d answers: %v", answers, err)
			}
			if bytes.HasPrefix(m.ID, []byte(`"textDocument/`)) {
				answers++
			}
		}
	})
}
