// Package lsptest drives a language server over its real wire, as an editor does.
//
// It shares no code with the server: it frames, decodes and counts columns on its own.
package lsptest

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/textproto"
	"os"
	"os/exec"
	"strconv"
	"testing"
	"time"
)

// patience is how long a client waits before it gives the server up for stuck.
const patience = time.Minute

// An Object is a JSON object.
type Object = map[string]any

// A Message is a request, a notification or a response.
type Message struct {
	ID     json.RawMessage `json:"id"`
	Method string          `json:"method"`
	Params json.RawMessage `json:"params"`
	Result json.RawMessage `json:"result"`
	Error  *Error          `json:"error"`
}

// An Error is why a request failed.
type Error struct {
	Code    int    `json:"code"`
	Message string `json:"message"`
}

// A Client is one side of a connection. Anything unexpected fails its test. It is for one goroutine.
type Client struct {
	// Settings answers the server's workspace/configuration.
	Settings any
	// Input is the server's standard input.
	Input io.WriteCloser

	t       testing.TB
	inbox   chan Message
	broken  error     // why inbox was closed, if not for the end of the output
	unread  []Message // what came while something else was awaited
	lastID  int
	process *exec.Cmd
	log     bytes.Buffer
}

// Start runs a built server, and ends it with the test. The test fails if the server has panicked.
func Start(t testing.TB, binary string, args ...string) *Client {
	t.Helper()
	process := exec.Command(binary, args...)
	process.Env = append(os.Environ(), "IPE_LANG=")
	in, err := process.StdinPipe()
	if err != nil {
		t.Fatal(err)
	}
	out, err := process.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	c := Connect(t, out, in)
	c.process, process.Stderr = process, &c.log
	if err := process.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_, _ = process.Process.Kill(), process.Wait()
		if bytes.Contains(c.log.Bytes(), []byte("panic")) {
			t.Errorf("the server's log:\n%s", &c.log)
		}
	})
	return c
}

// Connect returns a client for a server's output and input.
func Connect(t testing.TB, out io.Reader, in io.WriteCloser) *Client {
	c := &Client{Input: in, t: t, inbox: make(chan Message, 1<<12)}
	go func() {
		defer close(c.inbox)
		for r := bufio.NewReader(out); ; {
			m, err := Read(r)
			if err != nil {
				if err != io.EOF { //nolint:errorlint // Read returns it bare
					c.broken = err
				}
				return
			}
			c.inbox <- m
		}
	}()
	return c
}

// Read reads one message, strictly. It returns io.EOF if the input ends before the message starts.
func Read(r *bufio.Reader) (m Message, err error) {
	if _, err := r.Peek(1); err != nil {
		return m, err
	}
	header, err := textproto.NewReader(r).ReadMIMEHeader()
	length, badLength := strconv.Atoi(header.Get("Content-Length"))
	if err != nil || badLength != nil || len(header) != 1 {
		return m, fmt.Errorf("bad header %v", header)
	}
	body := make([]byte, length)
	if _, err := io.ReadFull(r, body); err != nil {
		return m, fmt.Errorf("short body: %w", err)
	}
	err = json.Unmarshal(body, &m)
	if err == nil && m.Method == "" && (m.Result == nil) == (m.Error == nil) {
		err = fmt.Errorf("a response needs either a result or an error: %s", body)
	}
	return m, err
}

// Frame puts the header before a body.
func Frame(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

// Encode returns the frame of a message with the given members.
func Encode(members Object) string {
	members["jsonrpc"] = "2.0"
	body, err := json.Marshal(members)
	if err != nil {
		panic(err)
	}
	return Frame(string(body))
}

// Write sends raw text.
func (c *Client) Write(text string) {
	c.t.Helper()
	if _, err := io.WriteString(c.Input, text); err != nil {
		c.t.Fatal(err)
	}
}

// Notify sends a notification.
func (c *Client) Notify(method string, params any) {
	c.t.Helper()
	c.Write(Encode(Object{"method": method, "params": params}))
}

// Send sends a request and returns its id, for Response.
func (c *Client) Send(method string, params any) string {
	c.t.Helper()
	c.lastID++
	c.Write(Encode(Object{"id": c.lastID, "method": method, "params": params}))
	return strconv.Itoa(c.lastID)
}

// Response waits for the response whose id has this JSON.
func (c *Client) Response(id string) Message {
	c.t.Helper()
	return c.await("response "+id, func(m Message) bool { return m.Method == "" && string(m.ID) == id })
}

// Try makes a request that may fail. Unless result is nil, the answer is decoded into it.
func (c *Client) Try(method string, params, result any) *Error {
	c.t.Helper()
	m := c.Response(c.Send(method, params))
	if m.Error == nil {
		c.decode(m.Result, result)
	}
	return m.Error
}

// Call makes a request that must succeed.
func (c *Client) Call(method string, params, result any) {
	c.t.Helper()
	if err := c.Try(method, params, result); err != nil {
		c.t.Fatalf("%s %v: %v", method, params, *err)
	}
}

// Expect waits for the server's next notification or request with a method, and decodes its parameters.
func (c *Client) Expect(method string, params any) {
	c.t.Helper()
	c.decode(c.await(method, func(m Message) bool { return m.Method == method }).Params, params)
}

// Drain returns, and forgets, all that the server has to say about what has been sent so far.
func (c *Client) Drain() []Message {
	c.t.Helper()
	c.Call("textDocument/hover", Object{}, nil)
	unread := c.unread
	c.unread = nil
	return unread
}

func (c *Client) decode(raw []byte, into any) {
	c.t.Helper()
	if into == nil {
		return
	}
	if err := json.Unmarshal(raw, into); err != nil {
		c.t.Fatalf("%v in %s", err, raw)
	}
}

func (c *Client) await(what string, wanted func(Message) bool) Message {
	c.t.Helper()
	for i, m := range c.unread {
		if wanted(m) {
			c.unread = append(c.unread[:i], c.unread[i+1:]...)
			return m
		}
	}
	for {
		m, open := c.next(what)
		if !open {
			c.t.Fatalf("the server's output ended before %s", what)
		}
		if m.Method == "workspace/configuration" {
			c.Write(Encode(Object{"id": m.ID, "result": []any{c.Settings}}))
		} else if m.Method != "" && m.ID != nil {
			c.Write(Encode(Object{"id": m.ID, "result": Object{"applied": true}}))
		}
		if wanted(m) {
			return m
		}
		c.unread = append(c.unread, m)
	}
}

func (c *Client) next(what string) (m Message, open bool) {
	c.t.Helper()
	select {
	case m, open = <-c.inbox:
		if !open && c.broken != nil {
			c.t.Fatalf("the server's output is not the protocol: %v", c.broken)
		}
	case <-time.After(patience):
		c.t.Fatalf("still waiting for %s", what)
	}
	return m, open
}

// PID returns the process of a server that Start ran.
func (c *Client) PID() int { return c.process.Process.Pid }

// Wait waits for a server that Start ran to end, and returns its exit status.
func (c *Client) Wait() int {
	c.t.Helper()
	for open := true; open; {
		_, open = c.next("the server to end")
	}
	_ = c.process.Wait() // the status tells
	return c.process.ProcessState.ExitCode()
}
