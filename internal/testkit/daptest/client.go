// Package daptest is a client of the debug adapter, for tests and benchmarks.
//
// It speaks to a built ipe-dap over real pipes. Its methods fail the test when the
// adapter refuses, ends or keeps silent, so they must be called on the test's goroutine.
package daptest

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-dap"
)

// Patience is how long a client waits before it takes the adapter for hung.
const Patience = time.Minute

// Args are the arguments of a request.
type Args = map[string]any

// A Message is anything that the adapter sends.
type Message struct {
	dap.Response
	Event     string          `json:"event"`
	Body      json.RawMessage `json:"body"`
	Arguments json.RawMessage `json:"arguments"`
}

// A Client is an editor. It takes messages only while it waits for one, so it is slow whenever the test is busy.
type Client struct {
	// Process is the adapter, if Start made the client.
	Process *exec.Cmd

	t        testing.TB
	in       io.WriteCloser
	messages chan Message
	skipped  []Message
	output   map[string]*strings.Builder // by category
	seq      int
	lastSeen int
}

// Start runs an adapter. At the end of the test it closes the adapter's input, and requires it to exit cleanly.
func Start(t testing.TB, binary string, args ...string) *Client {
	t.Helper()
	cmd := exec.Command(binary, args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "IPE_LANG=", "GORACE=atexit_sleep_ms=0"), os.Stderr
	in, err := cmd.StdinPipe()
	if err != nil {
		t.Fatal(err)
	}
	out, err := cmd.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	c := Connect(t, out, in)
	c.Process = cmd
	t.Cleanup(func() {
		if cmd.ProcessState == nil {
			in.Close()
			if status := c.Wait(); status != 0 {
				t.Errorf("the adapter exited with status %d", status)
			}
		}
	})
	return c
}

// Connect returns a client of the adapter that is at the other end of two streams.
func Connect(t testing.TB, from io.Reader, to io.WriteCloser) *Client {
	c := &Client{t: t, in: to, messages: make(chan Message), output: map[string]*strings.Builder{}}
	go func() {
		defer close(c.messages)
		for r := bufio.NewReader(from); ; {
			var m Message
			if content, err := dap.ReadBaseMessage(r); err != nil || json.Unmarshal(content, &m) != nil {
				return
			}
			c.messages <- m
		}
	}()
	return c
}

// Wait drops what the adapter still sends, and returns its exit status. It kills one that hangs.
func (c *Client) Wait() int {
	timer := time.AfterFunc(Patience, func() { _ = c.Process.Process.Kill() })
	defer timer.Stop()
	for range c.messages {
		continue
	}
	_ = c.Process.Wait() // the state tells all
	return c.Process.ProcessState.ExitCode()
}

// Hangup closes the adapter's input, as the death of an editor does.
func (c *Client) Hangup() { c.in.Close() }

// Write sends any content as a message.
func (c *Client) Write(content []byte) {
	c.t.Helper()
	if err := dap.WriteBaseMessage(c.in, content); err != nil {
		c.t.Fatal(err)
	}
}

func (c *Client) send(message Args) int {
	c.t.Helper()
	c.seq++
	message["seq"] = c.seq
	content, err := json.Marshal(message)
	if err != nil {
		c.t.Fatal(err)
	}
	c.Write(content)
	return c.seq
}

// Await returns the first message, of those not yet returned, that passes a test.
func (c *Client) Await(what string, test func(Message) bool) Message {
	c.t.Helper()
	if i := slices.IndexFunc(c.skipped, test); i >= 0 {
		m := c.skipped[i]
		c.skipped = slices.Delete(c.skipped, i, i+1)
		return m
	}
	for timeout := time.After(Patience); ; {
		select {
		case m, open := <-c.messages:
			if !open {
				c.t.Fatalf("the adapter ended before %s", what)
			}
			c.record(m)
			if test(m) {
				return m
			} else if m.Event != "output" {
				c.skipped = append(c.skipped, m)
			}
		case <-timeout:
			c.t.Fatalf("still waiting for %s; the debug console has %q", what, c.Output("console"))
		}
	}
}

func (c *Client) record(m Message) {
	c.lastSeen++
	if m.Seq != c.lastSeen {
		c.t.Fatalf("message %d has seq %d", c.lastSeen, m.Seq)
	}
	if m.Event == "output" {
		body := Decode[dap.OutputEventBody](c, m.Body)
		if c.output[body.Category] == nil {
			c.output[body.Category] = &strings.Builder{}
		}
		c.output[body.Category].WriteString(body.Output)
	}
}

// Output returns all that has come so far in a category.
func (c *Client) Output(category string) string {
	if b := c.output[category]; b != nil {
		return b.String()
	}
	return ""
}

// AwaitOutput waits until a category has had a text some number of times.
func (c *Client) AwaitOutput(category, text string, times int) {
	c.t.Helper()
	for strings.Count(c.Output(category), text) < times {
		c.Await(fmt.Sprintf("the output %q", text), func(m Message) bool { return m.Event == "output" })
	}
}

// Seen reports whether an event has come and has not been returned.
func (c *Client) Seen(event string) bool {
	return slices.ContainsFunc(c.skipped, func(m Message) bool { return m.Event == event })
}

// Request sends a request and returns its response, whatever it is.
func (c *Client) Request(command string, args any) Message {
	c.t.Helper()
	seq := c.send(Args{"type": "request", "command": command, "arguments": args})
	isResponse := func(m Message) bool { return m.Type == "response" && m.RequestSeq == seq }
	return c.Await("the response to "+command, isResponse)
}

// Respond answers one of the adapter's requests: with success, unless a reason for failing is given.
func (c *Client) Respond(to Message, failure string) {
	c.t.Helper()
	c.send(Args{
		"type": "response", "command": to.Command, "request_seq": to.Seq,
		"success": failure == "", "message": failure, "body": Args{},
	})
}

// Do makes a request that must succeed, and returns its body.
func (c *Client) Do(command string, args any) json.RawMessage {
	c.t.Helper()
	m := c.Request(command, args)
	if !m.Success {
		c.t.Fatalf("%s failed: %s", command, m.Message)
	}
	return m.Body
}

// Refused makes a request that must fail, with a message that has some text.
func (c *Client) Refused(command string, args any, want string) {
	c.t.Helper()
	if m := c.Request(command, args); m.Success || !strings.Contains(m.Message, want) {
		c.t.Errorf("%s %v: success %v, message %q; want a failure with %q", command, args, m.Success, m.Message, want)
	}
}

// Event waits for an event and returns its body.
func (c *Client) Event(name string) json.RawMessage {
	c.t.Helper()
	return c.Await("the event "+name, func(m Message) bool { return m.Event == name }).Body
}

// Decode gives a body its type.
func Decode[T any](c *Client, body json.RawMessage) (typed T) {
	c.t.Helper()
	if err := json.Unmarshal(body, &typed); err != nil {
		c.t.Fatalf("%s: %v", body, err)
	}
	return typed
}
