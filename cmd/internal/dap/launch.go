package dap

import (
	"cmp"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"github.com/google/go-dap"

	"example.com/ipe/analysis"
	"example.com/ipe/cmd/internal/load"
	"example.com/ipe/cmd/internal/report"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
	"example.com/ipe/interp"
)

// The values of the launch argument "console".
const (
	inTerminal     = "integratedTerminal"
	inDebugConsole = "internalConsole"
)

// mostErrors is how many errors a failed launch lists.
const mostErrors = 5

// settings are the launch arguments.
type settings struct {
	Program     string  `json:"program"`
	StopOnEntry bool    `json:"stopOnEntry"`
	NoDebug     bool    `json:"noDebug"`
	Console     string  `json:"console"`
	Input       *string `json:"input"`
	InputFile   string  `json:"inputFile"`
	InputEvents bool    `json:"inputEvents"`
	TraceEvents bool    `json:"traceEvents"`
	Dialect     string  `json:"dialect"`
	Seed        *int64  `json:"seed"`
	Language    string  `json:"language"`
}

// A debuggee is one run of a program, from launch or restart to its end.
type debuggee struct {
	settings
	*target
	input io.ReadCloser // nil if a person types it
	alias string        // the path by which the client last set breakpoints in it

	session run.Session // nil until it starts, and after it ends
	screen  *screen
	fault   *diag.Diagnostic // the error that it is stopped at
	heading run.Motion       // the last that the client asked for
	pausing bool             // a pause was asked for before it started
	stale   bool             // the user has been told that the file has changed
	ended   bool

	noTerminal bool // one was asked for, and did not open
}

// A target is a compiled file.
type target struct {
	run.Program
	path string
}

func (s *server) launch(args settings) (any, error) {
	if s.debuggee != nil {
		return nil, repeated.With("launch")
	}
	return nil, s.replace(args)
}

type restartArguments struct {
	Arguments *settings `json:"arguments"` // those of the launch, as they are now
}

func (s *server) restart(args restartArguments) (any, error) {
	if args.Arguments == nil || args.Arguments.Program == "" {
		args.Arguments = &s.debuggee.settings
	}
	return nil, s.replace(*args.Arguments)
}

// replace reads a program, and runs it instead of the current one. If that fails, the current one goes on.
func (s *server) replace(args settings) error {
	next, err := s.prepare(args)
	if err != nil {
		return err
	}
	wasPaused, old := paused(s) == nil, s.debuggee
	if old != nil && !old.ended {
		s.halt()
		if old.screen != nil {
			old.screen.restart()
		}
	}
	s.debuggee = next
	s.later(func() {
		if wasPaused {
			s.wire.event("continued", dap.ContinuedEventBody{ThreadId: threadID, AllThreadsContinued: true})
		}
		s.bind()
		s.start()
	})
	return nil
}

func (s *server) prepare(args settings) (d *debuggee, err error) {
	messages, known := diag.ParseLang(cmp.Or(args.Language, s.lang.String()))
	if !known {
		s.messages = s.lang // and not that of an earlier launch
		return nil, badChoice.With("language", diag.Excerpt(args.Language), "es, en")
	}
	s.messages = messages
	switch {
	case args.Program == "":
		return nil, noProgram
	case args.Console != "" && args.Console != inTerminal && args.Console != inDebugConsole:
		return nil, badChoice.With("console", diag.Excerpt(args.Console), inTerminal+", "+inDebugConsole)
	case args.Input != nil && args.InputFile != "":
		return nil, twoInputs
	}
	d = &debuggee{settings: args}
	d.target, err = s.compile(s.localPath(args.Program, ""), args.Dialect)
	if err != nil {
		return nil, err
	}
	if args.Input != nil {
		d.input = io.NopCloser(strings.NewReader(*args.Input))
	} else if args.InputFile != "" {
		d.input, err = openInput(s.localPath(args.InputFile, filepath.Dir(d.path)))
	}
	return d, err
}

// regular refuses what is not a plain file, since reading a pipe or a device may never end.
func regular(path string) error {
	switch info, err := os.Stat(path); {
	case err != nil:
		return load.CannotRead(path, err)
	case info.IsDir():
		return load.CannotRead(path, syscall.EISDIR)
	case !info.Mode().IsRegular():
		return load.CannotRead(path, notAFile)
	}
	return nil
}

func openInput(path string) (io.ReadCloser, error) {
	if err := regular(path); err != nil {
		return nil, err
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, load.CannotRead(path, err)
	}
	return f, nil
}

func (s *server) compile(path, dialect string) (*target, error) {
	if err := regular(path); err != nil {
		return nil, err
	}
	data, err := load.Read(path)
	if err != nil {
		return nil, err
	}
	config, err := load.Config(filepath.Dir(path))
	if err != nil {
		return nil, err
	}
	file := analysis.Analyze(path, data, analysis.Options{Dialect: dialect, Config: config})
	if program, err := interp.Compile(file); err == nil {
		return &target{run.Of(program), path}, nil
	}
	doc := lang.Of(file)
	_, errs := doc.Executable()
	list := cannotStart
	for _, d := range errs[:min(len(errs), mostErrors)] {
		list = errorLine.With(list, report.Place(doc.Source(), d.Start), d.Code, d)
	}
	if len(errs) > mostErrors {
		list = moreErrors.With(list, len(errs)-mostErrors)
	}
	return nil, list
}

func (s *server) configurationDone(none) (any, error) {
	if s.configured {
		return nil, repeated.With("configurationDone")
	}
	s.configured = true
	s.later(s.start)
	return nil, nil
}

// start runs the program once it is launched and configured, and has its console.
func (s *server) start() {
	d := s.debuggee
	unstarted := d != nil && d.session == nil && !d.ended
	if !unstarted || !s.configured {
		return
	}
	console := s.console()
	if console == nil {
		return
	}
	d.screen = &screen{console: console}
	d.session = d.Start(s.env(d))
	s.bind()
	if (d.StopOnEntry || d.pausing) && !d.NoDebug {
		s.move(run.Entry)
	} else {
		s.move(run.Continue)
	}
}

func (s *server) env(d *debuggee) run.Env {
	messages, screen := s.messages, d.screen
	env := run.Env{Output: screen, Screen: screen.kind(), Seed: rand.Uint64()}
	if d.Seed != nil {
		env.Seed = uint64(*d.Seed)
	}
	if !d.NoDebug {
		env.History = run.MaxHistory
	}
	env.Log = func(line diag.Text) {
		if !screen.muted.Load() {
			s.wire.output("console", line.In(messages)+"\n")
			s.wire.throttle(screen.ctx)
		}
	}
	if d.input != nil {
		env.Input = run.Lines(d.input)
		return env
	}
	env.Input = screen.readLine
	if d.InputEvents {
		screen.onWait = func() { s.wire.event("ipe/input", map[string]string{"console": screen.name()}) }
	}
	if screen.typed() {
		env.Retry = func(advice diag.Text) { screen.advise(advice.In(messages)) }
	}
	return env
}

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
	if s.debuggee == nil || s.debuggee.ended {
		s.later(func() { s.wire.event("terminated", nil) })
	}
	s.later(s.abort)
	return nil, nil
}

func (s *server) disconnect(none) (any, error) {
	s.abort()
	s.quitting = true
	return nil, nil
}
