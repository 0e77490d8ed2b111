package dap

import (
	"github.com/google/go-dap"

	"example.com/ipe/cmd/internal/report"
)

// halt stops the program for good. Nothing that it does from now on is seen.
func (s *server) halt() {
	d := s.debuggee
	if d.screen != nil {
		d.screen.muted.Store(true)
	}
	s.release()
}

// release takes the session back and closes it.
func (s *server) release() {
	d := s.debuggee
	if s.motion != nil {
		s.interrupt()
	}
	if d.session != nil {
		d.screen.closing = true
		_ = d.session.Close() // a screen's writes never fail
	}
	if d.input != nil {
		d.input.Close()
	}
	d.session, d.ended = nil, true
	s.handles.clear()
}

// finish ends the debugging of a program that is over, and tells everyone.
func (s *server) finish(status int) {
	d := s.debuggee
	if !d.ended {
		s.sendLastTrace()
		s.release()
	}
	if d.screen != nil {
		d.screen.end(s.ending(status))
	}
	s.dropTerminal()
	s.sendTranscript(status)
	s.wire.event("exited", dap.ExitedEventBody{ExitCode: status})
	s.wire.event("terminated", nil)
}

func (s *server) ending(status int) ending {
	d := s.debuggee
	e := ending{status: status, midLine: d.screen.midLine, aborted: d.screen.muted.Load()}
	if status == exitFault && d.fault != nil {
		e.report = func(color bool) string {
			return report.Printer{Lang: s.messages, Color: color}.Format(d.Document().Source(), d.fault)
		}
	}
	return e
}

// abort ends the program at the client's wish. If it is stopped at an error, that is how it ends.
func (s *server) abort() {
	if d := s.debuggee; d != nil && !d.ended {
		status := exitInterrupted
		if d.fault != nil {
			status = exitFault
		}
		s.halt()
		s.finish(status)
	}
}

func (s *server) terminate(none) (any, error) {
	s.later(s.stop)
	return nil, nil
}

// stop ends the debugging, whether or not a program runs.
func (s *server) stop() {
	if s.debuggee == nil || s.debuggee.ended {
		s.wire.event("terminated", nil)
	}
	s.abort()
}

func (s *server) disconnect(none) (any, error) {
	s.abort()
	s.quitting = true
	return nil, nil
}
