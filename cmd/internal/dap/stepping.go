package dap

import (
	"context"
	"slices"

	"github.com/google/go-dap"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
)

// threadID is that of the only thread.
const threadID = 1

// A motion is the goroutine on which the program runs.
type motion struct {
	cancel context.CancelFunc
	stop   chan run.Stop
}

// stops is nil if there is no motion.
func (m *motion) stops() <-chan run.Stop {
	if m == nil {
		return nil
	}
	return m.stop
}

// move hands the session to a new motion.
func (s *server) move(how run.Motion) {
	ctx, cancel := context.WithCancel(context.Background())
	m, d := &motion{cancel, make(chan run.Stop, 1)}, s.debuggee
	s.motion, d.screen.ctx = m, ctx
	d.screen.moveOn()
	if how != run.Again {
		d.heading = how
		d.screen.prompted.Store(false)
	}
	s.handles.clear()
	go func() {
		stop := run.Stop{Reason: run.Exited}
		defer func() { m.stop <- stop }()
		defer s.rescue(&stop.Err)
		stop = d.session.Resume(ctx, how)
	}()
}

// settle takes the session back from a motion that has ended.
func (s *server) settle() {
	s.motion.cancel()
	s.motion = nil
}

// interrupt ends the motion, and returns how it ended, which may have been by itself.
func (s *server) interrupt() run.Stop {
	s.motion.cancel()
	stop := <-s.motion.stop
	s.settle()
	return stop
}

// borrow takes the session until the current request is answered. The client does not see that the program paused.
func (s *server) borrow() {
	if s.motion == nil {
		return
	}
	stop := s.interrupt()
	s.later(func() {
		if stop.Reason == run.Interrupted {
			s.move(run.Again)
		} else {
			s.stopped(stop)
		}
	})
}

var stopReasons = map[run.Reason]string{
	run.Arrived: "step", run.Hit: "breakpoint", run.Changed: "data breakpoint",
	run.Interrupted: "pause", run.Failed: "exception", run.AtStart: "entry",
}

// stopped tells the client how a motion ended.
func (s *server) stopped(stop run.Stop) {
	d := s.debuggee
	if stop.Reason != run.Interrupted {
		d.fault = stop.Fault // going back from an error, if interrupted, leaves the program at it
	}
	faultEndsRun := stop.Reason == run.Exited || d.NoDebug || !s.stopOnErrors
	switch {
	case stop.Err != nil:
		s.wire.output("stderr", s.say(stop.Err)+"\n")
		s.finish(exitFault)
	case stop.Fault != nil && faultEndsRun:
		s.finish(exitFault)
	case stop.Reason == run.Exited:
		s.finish(0)
	default:
		s.announceStop(s.describeStop(stop))
	}
}

// announceStop sends the stopped event. Before a read the question is on the screen already, and looks
// as if it were waiting for an answer, so the user is told that it is not.
func (s *server) announceStop(body dap.StoppedEventBody) {
	if d := s.debuggee; d.input == nil && d.session.AboutToAsk() {
		note := s.say(readNotRun)
		d.screen.beforeRead(note)
		if d.InputEvents {
			s.wire.event("ipe/beforeRead", map[string]string{"console": d.screen.name(), "note": note})
		}
	}
	s.wire.event("stopped", body)
}

func (s *server) describeStop(stop run.Stop) dap.StoppedEventBody {
	d, body := s.debuggee, stoppedFor(stopReasons[stop.Reason])
	body.HitBreakpointIds = stop.Breakpoints
	switch {
	case stop.Fault != nil:
		body.Description, body.Text = s.say(stoppedAtError), s.say(stop.Fault)
	case stop.Reason == run.AtStart:
		body.Description = s.say(stoppedAtStart)
	case stop.Reason == run.Arrived && d.heading == run.Entry && d.pausing:
		body.Reason = "pause"
	case stop.Reason == run.Arrived && d.heading == run.Entry:
		body.Reason = "entry"
	case stop.Reason == run.Hit && s.breakpoints.inGroup(onInstructions, stop.Breakpoints[0]):
		body.Reason = "instruction breakpoint"
	case stop.Reason == run.Hit && s.breakpoints.inGroup(onFunctions, stop.Breakpoints[0]):
		body.Reason = "function breakpoint"
	}
	if stop.Detail != (diag.Text{}) {
		body.Description = s.say(stop.Detail)
		s.tell(stop.Detail)
	}
	return body
}

func stoppedFor(reason string) dap.StoppedEventBody {
	return dap.StoppedEventBody{Reason: reason, ThreadId: threadID, AllThreadsStopped: true}
}

func (s *server) pause(none) (any, error) {
	if s.session() == nil {
		s.debuggee.pausing = true
	} else if s.motion != nil {
		stop := s.interrupt()
		s.later(func() { s.stopped(stop) })
	}
	return nil, nil
}

// goOn moves once the request is answered.
func (s *server) goOn(how run.Motion, body any) (any, error) {
	s.later(func() { s.move(how) })
	return body, nil
}

func (s *server) resume(none) (any, error) {
	return s.goOn(run.Continue, dap.ContinueResponseBody{AllThreadsContinued: true})
}

func (s *server) reverseContinue(none) (any, error) { return s.goOn(run.ContinueBack, nil) }

func (s *server) stepOut(none) (any, error) { return s.goOn(run.StepOut, nil) }

func (s *server) next(args dap.NextArguments) (any, error) {
	return s.step(args.Granularity, run.StepOver, run.StepInstruction)
}

func (s *server) stepIn(args dap.StepInArguments) (any, error) {
	return s.step(args.Granularity, run.StepInto, run.StepInstruction)
}

func (s *server) stepBack(args dap.StepBackArguments) (any, error) {
	return s.step(args.Granularity, run.Undo, run.StepBackInstruction)
}

func (s *server) step(granularity dap.SteppingGranularity, byStatement, byInstruction run.Motion) (any, error) {
	if granularity == "instruction" {
		return s.goOn(byInstruction, nil)
	}
	return s.goOn(byStatement, nil)
}

type gotoTarget struct {
	ID    int    `json:"id"` // the index of the site, plus one
	Label string `json:"label"`
	place
}

func (s *server) gotoTargets(args dap.GotoTargetsArguments) (any, error) {
	t, targets := s.debuggee.target, []gotoTarget{}
	site, err := s.locate(t, args.Line, args.Column, t.Code().Locate)
	if err == nil && sameFile(s.localPath(args.Source.Path, ""), t.path) {
		label := diag.Excerpt(t.Document().Source().Slice(site.Span))
		targets = append(targets, gotoTarget{slices.Index(t.Code().Sites, site) + 1, label, s.place(t, site.Span)})
	}
	return map[string]any{"targets": targets}, nil
}

func (s *server) jump(args dap.GotoArguments) (any, error) {
	sites := s.debuggee.Code().Sites
	if args.TargetId < 1 || args.TargetId > len(sites) {
		return nil, unknownReference.With("targetId", args.TargetId)
	}
	if err := s.session().Goto(sites[args.TargetId-1]); err != nil {
		return nil, err
	}
	s.debuggee.fault, s.debuggee.altered = nil, true
	s.debuggee.screen.moveOn()
	s.handles.clear()
	s.later(func() { s.announceStop(stoppedFor("goto")) })
	return nil, nil
}
