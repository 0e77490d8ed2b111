package dap

import (
	"context"
	"time"

	"github.com/google/go-dap"

	"example.com/ipe/internal/run"
)

const (
	// commandTime is how long a trace may keep other requests waiting.
	commandTime = 2 * time.Second
	// typeAhead is how long a line that was typed a little early waits for the program to read it.
	typeAhead = 300 * time.Millisecond
)

func (s *server) evaluate(args dap.EvaluateArguments) (any, error) {
	typed := args.Context == "repl"
	if typed && s.motion != nil && s.enter(args.Expression) {
		return dap.EvaluateResponseBody{}, nil
	}
	if err := paused(s); err != nil {
		return nil, err
	}
	frame, err := s.frame(args.FrameId)
	if err != nil {
		return nil, err
	}
	var v run.Variable
	if typed {
		v, err = s.execute(frame, args.Expression)
	} else {
		v, err = frame.Evaluate(args.Expression)
	}
	if err != nil {
		return nil, err
	}
	shown := s.variable(frame, v)
	return dap.EvaluateResponseBody{
		Result: shown.Value, Type: shown.Type,
		VariablesReference: shown.VariablesReference, IndexedVariables: shown.IndexedVariables,
	}, nil
}

func (s *server) execute(frame run.Inspector, text string) (run.Variable, error) {
	v, changed, err := frame.Execute(context.Background(), text)
	if changed {
		// Not the stack: VS Code would move the focus to the editor, and what is typed next would go into the program.
		s.changed("variables")
	}
	return v, err
}

// enter gives the running program a line typed in the debug console, and reports whether it took it.
func (s *server) enter(text string) bool {
	c := s.debugConsole()
	if c == nil || s.debuggee.input != nil {
		return false
	}
	for {
		select {
		case c.entered <- text:
			return true
		case stop := <-s.motion.stop:
			s.settle()
			s.stopped(stop)
			return false
		case <-time.After(typeAhead):
			if !s.debuggee.screen.prompted.Load() {
				return false
			}
		}
	}
}
