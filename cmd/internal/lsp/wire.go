package lsp

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
	"sync"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

// This file frames messages. The library's stream would end at the first bad one, and has no useful limit.

// maxMessage is the size of the largest message, in bytes.
const maxMessage = 64 << 20

// An incoming is a message, or else what was wrong with one.
type incoming struct {
	jsonrpc2.Message
	err      error
	id       jsonrpc2.ID // of the wrong message, if that can be told
	tooLarge bool
}

// An inbox reads ahead of the server, so that it sees a cancellation before the request's turn comes.
type inbox struct {
	messages chan incoming // closed at the end of the input
	done     chan struct{}

	mu      sync.Mutex           // guards waiting
	waiting map[jsonrpc2.ID]bool // the requests in messages; true if cancelled
}

// backlog is how many messages may wait. Past it, the client has to.
const backlog = 4096

func listen(in io.Reader) *inbox {
	b := &inbox{messages: make(chan incoming, backlog), done: make(chan struct{}), waiting: map[jsonrpc2.ID]bool{}}
	go func() {
		defer close(b.messages)
		for r := bufio.NewReader(in); ; {
			m, err := readMessage(r)
			if err != nil {
				return
			}
			b.note(m)
			select {
			case b.messages <- m:
			case <-b.done:
				return
			}
		}
	}()
	return b
}

// close lets the reading goroutine end, once its read does.
func (b *inbox) close() { close(b.done) }

// note keeps track of requests and of their cancellations.
func (b *inbox) note(m incoming) {
	b.mu.Lock()
	defer b.mu.Unlock()
	switch message := m.Message.(type) {
	case *jsonrpc2.Call:
		b.waiting[message.ID()] = false
	case *jsonrpc2.Notification:
		if message.Method() != protocol.MethodCancelRequest {
			break
		}
		id := idIn(message.Params())
		if _, waits := b.waiting[id]; waits {
			b.waiting[id] = true
		}
	}
}

// take forgets a message whose turn has come, and reports whether it was cancelled.
func (b *inbox) take(m incoming) (cancelled bool) {
	if call, ok := m.Message.(*jsonrpc2.Call); ok {
		b.mu.Lock()
		defer b.mu.Unlock()
		cancelled = b.waiting[call.ID()]
		delete(b.waiting, call.ID())
	}
	return cancelled
}

// idIn returns the "id" of a JSON object, or the null one.
func idIn(object []byte) jsonrpc2.ID {
	var fields struct {
		ID any `json:"id"`
	}
	if protocol.Unmarshal(object, &fields) == nil {
		switch id := fields.ID.(type) {
		case float64:
			return jsonrpc2.NewNumberID(int64(id))
		case string:
			return jsonrpc2.NewStringID(id)
		}
	}
	return jsonrpc2.ID{}
}

// readMessage fails only when the input does.
func readMessage(r *bufio.Reader) (incoming, error) {
	length, err := readHeader(r)
	if err != nil {
		return incoming{}, err
	}
	if length > maxMessage {
		_, err := io.CopyN(io.Discard, r, length)
		refusal := failure(jsonrpc2.InvalidRequest,
			"a message of %d bytes is over the limit of %d MiB", length, maxMessage>>20)
		return incoming{tooLarge: true, err: refusal}, err
	}
	body := make([]byte, length)
	if _, err := io.ReadFull(r, body); err != nil {
		return incoming{}, err
	}
	message, err := jsonrpc2.DecodeMessage(body)
	if err != nil {
		return incoming{err: err, id: idIn(body)}, nil
	}
	return incoming{Message: message}, nil
}

// readHeader returns the length of the next body. It skips all that comes before a
// Content-Length, even on the same line, and so finds its feet again after a broken frame.
func readHeader(r *bufio.Reader) (int64, error) {
	const name = "content-length:"
	for length := int64(-1); ; {
		line, err := r.ReadSlice('\n')
		if errors.Is(err, bufio.ErrBufferFull) {
			continue
		} else if err != nil {
			return 0, err
		}
		line = bytes.ToLower(bytes.TrimSpace(line))
		if len(line) == 0 && length >= 0 {
			return length, nil
		}
		if i := bytes.LastIndex(line, []byte(name)); i >= 0 {
			length, err = strconv.ParseInt(string(bytes.TrimSpace(line[i+len(name):])), 10, 64)
			if err != nil {
				length = -1
			}
		}
	}
}

// An outbox writes messages. After a write fails it writes no more.
type outbox struct {
	w   io.Writer
	err error
}

func (o *outbox) write(body []byte) {
	if o.err == nil {
		frame := fmt.Appendf(make([]byte, 0, len(body)+32), "Content-Length: %d\r\n\r\n", len(body))
		_, o.err = o.w.Write(append(frame, body...))
	}
}

func (o *outbox) reply(id jsonrpc2.ID, result any, err error) {
	var raw []byte
	if err == nil {
		raw, err = protocol.Marshal(result)
		if err != nil {
			err = failure(jsonrpc2.InternalError, "cannot encode the result: %v", err)
		}
	}
	o.write(jsonrpc2.AppendResponse(nil, id, raw, err))
}

func (o *outbox) notify(method string, params any) {
	o.write(jsonrpc2.AppendNotification(nil, method, encode(params)))
}

func (o *outbox) call(id jsonrpc2.ID, method string, params any) {
	o.write(jsonrpc2.AppendCall(nil, id, method, encode(params)))
}

// encode marshals one of the server's own values. It gives nothing for nil.
func encode(v any) []byte {
	if v == nil {
		return nil
	}
	raw, err := protocol.Marshal(v)
	if err != nil {
		panic(err)
	}
	return raw
}
