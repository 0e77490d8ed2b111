// Package dap is the debug adapter: it translates the Debug Adapter Protocol to and from a run.Session.
//
// One goroutine, the loop in serve, handles the requests in order and owns all the
// state. It never waits for the client, the terminal or a person. The others are:
//
//   - the reader, which hands it each message;
//   - a motion, which has the session to itself while the program runs; the loop
//     takes it back by cancelling the motion's context;
//   - one outbox for the client and one for the terminal, which do the writing. Only
//     a motion waits for them, so a flood of output slows the program and nothing else.
//
// The program runs in this process. The editor's terminal runs package relay.
package dap

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"runtime/debug"
	"sync"
	"time"

	"github.com/google/go-dap"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
)

// options are what a server takes from outside.
type options struct {
	lang       diag.Lang // unless a launch names another
	log        io.Writer
	executable string              // to start in a terminal; "" means that there can be none
	confine    func(string) string // is applied to every path that the client names
}

type server struct {
	options
	wire     *wire
	client   *dap.InitializeRequestArguments // nil before initialize
	messages diag.Lang

	configured     bool
	configurations int              // how many configurationDone requests are due
	reconfiguring  <-chan time.Time // ends the wait for one after a restart
	stopOnErrors   bool
	breakpoints    breakpoints

	debuggee *debuggee // nil before launch
	motion   *motion   // nil unless the program is running
	handles  handles

	terminal *terminal      // outlives a restart; nil if there is none
	closing  sync.WaitGroup // the terminals that are showing their last output

	afterReply []func()
	quitting   bool
}

// serve speaks with one client until it disconnects or goes away. It returns an error if the stream is not DAP.
func serve(ctx context.Context, r io.Reader, w io.Writer, o options) error {
	s := &server{options: o, wire: newWire(w), messages: o.lang, stopOnErrors: true}
	frames, failed, quit := make(chan []byte), make(chan error, 1), make(chan struct{})
	go func() { failed <- readFrames(r, frames, quit) }()
	defer func() {
		close(quit)
		s.abort()
		s.closing.Wait()
		s.wire.close()
	}()
	for !s.quitting {
		select {
		case frame := <-frames:
			s.receive(frame)
		case stop := <-s.motion.stops():
			s.settle()
			s.stopped(stop)
		case news := <-s.terminal.news():
			s.terminalNews(news)
		case <-s.reconfiguring:
			s.endConfiguration()
		case err := <-failed:
			return err
		case <-s.wire.done:
			return nil
		case <-ctx.Done():
			return nil
		}
	}
	return nil
}

func (s *server) receive(frame []byte) {
	var m incoming
	err := json.Unmarshal(frame, &m)
	switch {
	case err != nil && m.Seq == 0:
		s.wire.output("console", s.say(badMessage.With(err))+"\n")
	case err != nil:
		s.wire.refuse(&m, s.say(badMessage.With(err)), false)
	case m.Type == "response":
		s.terminalResponse(&m)
	case m.Type != "event":
		s.answer(&m)
	}
}

func (s *server) answer(m *incoming) {
	s.followFile()
	s.catchUp()
	if body, err := s.dispatch(m); err != nil {
		s.wire.refuse(m, s.say(err), m.Command == "launch")
	} else {
		s.wire.respond(m, body)
	}
	s.catchUp()
}

// catchUp does what was left for later.
func (s *server) catchUp() {
	pending := s.afterReply
	s.afterReply = nil
	for _, f := range pending {
		f()
	}
}

func (s *server) dispatch(m *incoming) (body any, err error) {
	defer s.rescue(&err)
	r, known := requests[m.Command]
	if !known {
		return nil, unknownRequest.With(diag.Excerpt(m.Command))
	}
	if err := r.allowed(s); err != nil {
		return nil, err
	}
	return r.handle(s, m.Arguments)
}

// rescue, deferred, turns a panic into an error.
func (o *options) rescue(err *error) {
	if cause := recover(); cause != nil {
		fmt.Fprintf(o.log, "ipe-dap: panic: %v\n%s", cause, debug.Stack())
		*err = internalError.With(fmt.Sprint(cause))
	}
}

// later does something once the current request has been answered, since events must follow the response.
func (s *server) later(f func()) { s.afterReply = append(s.afterReply, f) }

// say returns a text or an error in the user's language.
func (s *server) say(text error) string { return diag.Localize(text, s.messages) }

func (s *server) session() run.Session { return s.debuggee.session }
