package dap

import (
	"encoding/json"
	"time"

	"github.com/google/go-dap"
)

// reconfigureWait is how long a restarted program waits for a client that may not send its breakpoints again.
const reconfigureWait = time.Second

// cannotRestart marks the output that says why a restart has ended the debugging.
var cannotRestart = json.RawMessage(`{"cannotRestart":true}`)

type restartArguments struct {
	Arguments *settings `json:"arguments"` // those of the launch, as they are now
}

// restart never fails, because VS Code takes that for the end of the session and yet goes on showing it.
// A program that cannot start again ends the debugging instead, and the user is told why.
func (s *server) restart(args restartArguments) (any, error) {
	old := s.debuggee
	if args.Arguments == nil || args.Arguments.Program == "" {
		args.Arguments = &old.settings
	}
	next, err := s.prepare(*args.Arguments)
	if err != nil {
		s.later(func() {
			s.wire.event("output", dap.OutputEventBody{Category: "important", Output: s.say(err) + "\n", Data: cannotRestart})
			s.stop()
		})
		return nil, nil
	}
	wasPaused := paused(s) == nil
	s.later(func() {
		if !old.ended {
			s.halt()
			if old.screen != nil {
				old.screen.restart()
			}
		}
		s.debuggee = next
		if wasPaused {
			s.wire.event("continued", dap.ContinuedEventBody{ThreadId: threadID, AllThreadsContinued: true})
		}
		sameProgram := sameFile(old.path, next.path)
		if sameProgram {
			s.carryBreakpoints(old.path, old.draft.text, next.draft.text)
		}
		s.bind()
		if sameProgram && old.Document().Source().Text != next.draft.text.Text {
			s.reconfigure()
		}
		s.start()
	})
	return nil, nil
}

// reconfigure asks the client for its breakpoints again: it knows best where an edit has left them.
func (s *server) reconfigure() {
	if s.configured {
		s.configured, s.reconfiguring = false, time.After(reconfigureWait)
		s.invite()
	}
}

// invite tells the client that it may send its breakpoints, and then configurationDone.
func (s *server) invite() {
	s.configurations++
	s.wire.event("initialized", nil)
}

// endConfiguration lets the program start.
func (s *server) endConfiguration() {
	s.configured, s.reconfiguring = true, nil
	s.start()
}
