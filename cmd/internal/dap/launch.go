package dap

import (
	"cmp"
	"io"
	"math/rand/v2"
	"path/filepath"
	"strings"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
)

// The values of the launch argument "console".
const (
	inTerminal     = "integratedTerminal"
	inDebugConsole = "internalConsole"
)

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
	ListPages   bool    `json:"listPages"`
	Dialect     string  `json:"dialect"`
	LanguageID  string  `json:"languageId"`
	Seed        *int64  `json:"seed"`
	Language    string  `json:"language"`

	TranscriptEvents bool `json:"transcriptEvents"`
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

	transcript transcript
	altered    bool // the user has changed a variable, or jumped

	noTerminal bool // one was asked for, and did not open
}

func (s *server) launch(args settings) (any, error) {
	if s.debuggee != nil {
		return nil, repeated.With("launch")
	}
	d, err := s.prepare(args)
	if err != nil {
		return nil, err
	}
	s.debuggee = d
	s.later(func() {
		s.bind()
		s.start()
	})
	return nil, nil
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
	case args.LanguageID != "" && lang.ByID(args.LanguageID) == nil:
		return nil, badChoice.With("languageId", diag.Excerpt(args.LanguageID), strings.Join(lang.IDs(), ", "))
	case args.Input != nil && args.InputFile != "":
		return nil, twoInputs
	}
	d = &debuggee{settings: args}
	d.target, err = s.compile(s.localPath(args.Program, ""), analysis.Options{Dialect: args.Dialect, Language: args.LanguageID})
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

func (s *server) configurationDone(none) (any, error) {
	if s.configurations == 0 {
		return nil, repeated.With("configurationDone")
	}
	s.configurations--
	s.later(s.endConfiguration)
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
	env := s.env(d)
	if d.TranscriptEvents {
		env = d.transcript.listen(env)
	}
	d.session = d.Start(env)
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
