package daptest

import (
	"maps"
	"strings"

	"github.com/google/go-dap"
)

// thread is the argument that names the only thread.
func thread() Args { return Args{"threadId": 1} }

// Initialize introduces a client that has some capabilities, and waits until it may configure.
func (c *Client) Initialize(capabilities Args) dap.Capabilities {
	c.t.Helper()
	args := Args{"adapterID": "ipe"}
	maps.Copy(args, capabilities)
	body := Decode[dap.Capabilities](c, c.Do("initialize", args))
	c.Event("initialized")
	return body
}

// Launch launches a program with breakpoints on some lines, and lets it start.
func (c *Client) Launch(program string, settings Args, lines ...int) {
	c.t.Helper()
	args := Args{"program": program}
	maps.Copy(args, settings)
	c.Do("launch", args)
	var list []dap.SourceBreakpoint
	for _, line := range lines {
		list = append(list, dap.SourceBreakpoint{Line: line})
	}
	c.SetBreakpoints(program, list...)
	c.Do("configurationDone", nil)
}

// SetBreakpoints replaces the breakpoints of a file.
func (c *Client) SetBreakpoints(path string, list ...dap.SourceBreakpoint) []dap.Breakpoint {
	c.t.Helper()
	args := dap.SetBreakpointsArguments{Source: dap.Source{Path: path}, Breakpoints: list}
	return Decode[dap.SetBreakpointsResponseBody](c, c.Do("setBreakpoints", args)).Breakpoints
}

// Next waits until the program stops or exits. The stop's reason is "" if it exited.
func (c *Client) Next() (stop dap.StoppedEventBody, exitCode int) {
	c.t.Helper()
	m := c.Await("a stop or the exit", func(m Message) bool { return m.Event == "stopped" || m.Event == "exited" })
	if m.Event == "stopped" {
		return Decode[dap.StoppedEventBody](c, m.Body), 0
	}
	c.Event("terminated")
	return stop, Decode[dap.ExitedEventBody](c, m.Body).ExitCode
}

// Stopped waits for a stop, which must have a reason.
func (c *Client) Stopped(reason string) dap.StoppedEventBody {
	c.t.Helper()
	stop, _ := c.Next()
	if stop.Reason != reason || stop.ThreadId != 1 {
		c.t.Fatalf("stopped with %+v, want the reason %q; errors: %s", stop, reason, c.Output("stderr"))
	}
	return stop
}

// Exited waits for the end of the program, which must have an exit code.
func (c *Client) Exited(want int) {
	c.t.Helper()
	if stop, code := c.Next(); stop.Reason != "" || code != want {
		c.t.Fatalf("stop %+v, exit code %d; want an exit with %d; errors: %s", stop, code, want, c.Output("stderr"))
	}
}

// Go makes a request such as "continue" or "stepBack", and does not wait for a stop.
func (c *Client) Go(command string) {
	c.t.Helper()
	c.Do(command, thread())
}

// Move is Go and then Stopped.
func (c *Client) Move(command, reason string) dap.StoppedEventBody {
	c.t.Helper()
	c.Go(command)
	return c.Stopped(reason)
}

// Stack returns the frames, innermost first.
func (c *Client) Stack() []dap.StackFrame {
	c.t.Helper()
	return Decode[dap.StackTraceResponseBody](c, c.Do("stackTrace", thread())).StackFrames
}

// Scopes returns the scopes of the innermost frame.
func (c *Client) Scopes() []dap.Scope {
	c.t.Helper()
	return Decode[dap.ScopesResponseBody](c, c.Do("scopes", Args{"frameId": 1})).Scopes
}

// Variables returns what a scope or a list holds.
func (c *Client) Variables(reference int) []dap.Variable {
	c.t.Helper()
	return Decode[dap.VariablesResponseBody](c, c.Do("variables", Args{"variablesReference": reference})).Variables
}

// Locals returns the first scope as "a=1 b='x'".
func (c *Client) Locals() string {
	c.t.Helper()
	var pairs []string
	for _, v := range c.Variables(c.Scopes()[0].VariablesReference) {
		pairs = append(pairs, v.Name+"="+v.Value)
	}
	return strings.Join(pairs, " ")
}

// Evaluate returns the result of a text in a context: "hover", "watch" or "repl".
func (c *Client) Evaluate(context, text string) string {
	c.t.Helper()
	return Decode[dap.EvaluateResponseBody](c, c.Do("evaluate", Args{"expression": text, "context": context})).Result
}
