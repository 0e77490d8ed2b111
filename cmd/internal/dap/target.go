package dap

import (
	"io"
	"os"
	"path/filepath"
	"syscall"

	"example.com/ipe/analysis"
	"example.com/ipe/cmd/internal/load"
	"example.com/ipe/cmd/internal/report"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
	"example.com/ipe/interp"
)

// A target is a compiled file.
type target struct {
	run.Program
	path  string
	draft draft
}

// mostErrors is how many errors a failed launch lists.
const mostErrors = 5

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

// read returns a program's text as the user has it, and its draft so far.
func (s *server) read(path string) ([]byte, draft, error) {
	if d := s.debuggee; d != nil && d.draft.unsaved && sameFile(d.path, path) {
		return []byte(d.draft.text.Text), d.draft, nil
	}
	if err := regular(path); err != nil {
		return nil, draft{}, err
	}
	var fresh draft
	fresh.fileChanged(path)
	data, err := load.Read(path)
	return data, fresh, err
}

func (s *server) compile(path string, options analysis.Options) (*target, error) {
	data, now, err := s.read(path)
	if err != nil {
		return nil, err
	}
	options.Config, err = load.Config(filepath.Dir(path))
	if err != nil {
		return nil, err
	}
	file := analysis.Analyze(path, data, options)
	if program, err := interp.Compile(file); err == nil {
		text := lang.Of(file).Source()
		now.set(text, text)
		return &target{run.Of(program), path, now}, nil
	}
	doc := lang.Of(file)
	if _, isGrammar := doc.(lang.Grammar); isGrammar {
		// There is nothing to mend. The commands to use instead would be unreadable with the whole path in each.
		instead := diag.GrammarDoesNotRun.New(diag.Argument(filepath.Base(path)))
		return nil, instead.Text().Then(inItsFolder.With(filepath.Dir(path)))
	}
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
