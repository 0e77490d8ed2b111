package dap

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"sync"

	"github.com/google/go-dap"

	"example.com/ipe/internal/diag"
)

// An incoming is a request of the client, or its response to one of ours.
type incoming struct {
	dap.Response
	Arguments json.RawMessage `json:"arguments"`
}

type response struct {
	dap.Response
	Body any `json:"body,omitempty"`
}

type event struct {
	dap.Event
	Body any `json:"body,omitempty"`
}

// A wire writes to the client. It is safe for concurrent use.
type wire struct {
	*outbox[any]
	mu  sync.Mutex // keeps messages in the order of their numbers
	seq int
}

func newWire(w io.Writer) *wire {
	buffered := bufio.NewWriter(w)
	return &wire{outbox: newOutbox(func(message any) error {
		content, err := json.Marshal(message)
		if err != nil {
			return err
		}
		return errors.Join(dap.WriteBaseMessage(buffered, content), buffered.Flush())
	})}
}

// send numbers a message through its header, queues it, and returns the number.
func (w *wire) send(kind string, header *dap.ProtocolMessage, message any, size int) int {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.seq++
	*header = dap.ProtocolMessage{Seq: w.seq, Type: kind}
	w.put(message, size)
	return w.seq
}

func (w *wire) event(name string, body any) {
	e, size := &event{dap.Event{Event: name}, body}, 0
	if output, ok := body.(dap.OutputEventBody); ok {
		size = len(output.Output)
	}
	w.send("event", &e.ProtocolMessage, e, size)
}

func (w *wire) output(category, text string) {
	w.event("output", dap.OutputEventBody{Category: category, Output: text})
}

func (w *wire) respond(to *incoming, body any) {
	r := &response{dap.Response{RequestSeq: to.Seq, Command: to.Command, Success: true}, body}
	w.send("response", &r.ProtocolMessage, r, 0)
}

// refuse answers with an error. One that is loud is shown in a dialog, and any other where the user asked.
func (w *wire) refuse(to *incoming, why string, loud bool) {
	r := &response{
		dap.Response{RequestSeq: to.Seq, Command: to.Command, Message: why},
		dap.ErrorResponseBody{Error: &dap.ErrorMessage{Id: 1, Format: why, ShowUser: loud}},
	}
	w.send("response", &r.ProtocolMessage, r, 0)
}

// readFrames passes on the content of each message until quit is closed, and returns why it ended.
func readFrames(r io.Reader, frames chan<- []byte, quit <-chan struct{}) error {
	for in := bufio.NewReader(r); ; {
		content, err := dap.ReadBaseMessage(in)
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		select {
		case frames <- content:
		case <-quit:
			return nil
		}
	}
}

// decode reads a request's arguments. Lua clients write an empty object as an empty array.
func decode(arguments json.RawMessage, into any) error {
	if len(arguments) == 0 || bytes.Equal(arguments, []byte("[]")) {
		return nil
	}
	err := json.Unmarshal(arguments, into)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && wrong.Field != "" {
		want, known := jsonKinds[wrong.Type.Kind()]
		if known {
			return badArgument.With(diag.Excerpt(wrong.Field), want)
		}
	}
	if err != nil {
		return badArguments.With(err)
	}
	return nil
}
