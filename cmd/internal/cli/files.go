package cli

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"example.com/ipe/analysis"
	"example.com/ipe/cmd/internal/heap"
	"example.com/ipe/cmd/internal/load"
	"example.com/ipe/cmd/internal/terminal"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
	"example.com/ipe/interp"
)

// stdinPath is the argument that stands for standard input, and stdinName what messages call it.
const (
	stdinPath = "-"
	stdinName = "<stdin>"
)

var (
	cannotKeep = diag.T(
		"No se puede reescribir «{0}» en su codificación sin perder algo. Guárdalo como UTF-8.",
		"`{0}` cannot be rewritten in its encoding without loss. Save it as UTF-8.")
	cannotPrint = diag.T("No se puede escribir la salida: {0}.", "Cannot write the output: {0}.")
)

// treeBytesPerByte is about how much memory the analysis of a program reserves for each byte of it.
const treeBytesPerByte = 32

// An input is a program as read from an argument.
type input struct {
	path    string
	name    string // in messages
	data    []byte
	decoder source.Decoder // of data
	options analysis.Options
	file    *analysis.File
	doc     lang.Document
}

// open reads and analyses the program that an argument names.
func (a *app) open(path string) (*input, error) {
	in, err := a.read(path)
	if err != nil {
		return nil, err
	}
	options, err := a.options(filepath.Dir(path))
	if err != nil {
		return nil, err
	}
	in.analyze(options)
	return in, nil
}

// read returns an input that is not analysed yet.
func (a *app) read(path string) (in *input, err error) {
	in = &input{path: path, name: path}
	if path == stdinPath {
		in.name, in.decoder = stdinName, a.stdinDecoder()
		in.data, err = load.ReadFrom(in.name, a.stdin)
	} else {
		in.data, err = load.Read(path)
	}
	return in, err
}

func (in *input) analyze(options analysis.Options) {
	heap.Expect(treeBytesPerByte * len(in.data))
	in.options = options
	in.file = in.analysis()
	in.doc = lang.Of(in.file)
}

// analysis decodes standard input itself if it is in a code page, since package analysis knows no console.
func (in *input) analysis() *analysis.File {
	if in.path == stdinPath {
		if text, encoding, err := in.decode(); err == nil && encoding.IsSingleByte() {
			return analysis.AnalyzeText(in.name, text, in.options)
		}
	}
	return analysis.Analyze(in.name, in.data, in.options)
}

func (in *input) decode() (string, source.Encoding, error) {
	fresh := in.decoder
	return fresh.Decode(in.data)
}

// options returns how to read the files of a folder. An unknown --dialect or --as is a wrong call.
func (a *app) options(dir string) (analysis.Options, error) {
	if a.language != "" && lang.ByID(a.language) == nil {
		return analysis.Options{}, badChoice.With("--as", diag.Excerpt(a.language), strings.Join(lang.IDs(), ", "))
	}
	config, err := load.Config(dir)
	o := analysis.Options{Dialect: a.dialect, Language: a.language, Config: config, Lang: a.lang.String()}
	if err == nil && a.dialect != "" {
		faults := lang.Of(analysis.AnalyzeText("", "", o)).Diagnostics()
		if len(faults) > 0 && faults[0].From(diag.UnknownDialect) {
			err = faults[0]
		}
	}
	return o, err
}

// compile opens a program and compiles it, or shows the errors that stop it from starting.
func (a *app) compile(path string) (run.Program, error) {
	in, err := a.open(path)
	if err != nil {
		return nil, err
	}
	if _, errs := in.doc.Executable(); len(errs) > 0 {
		return nil, a.showErrors(in.doc.Source(), errs)
	}
	program, err := interp.Compile(in.file)
	if err != nil {
		return nil, err
	}
	return run.Of(program), nil
}

// requireClean shows on standard error whatever stops a program from starting. A grammar
// never starts, which is no fault of its own, so it gets its errors instead.
func (a *app) requireClean(in *input) error {
	_, errs := in.doc.Executable()
	if in.isGrammar() {
		isMild := func(d *diag.Diagnostic) bool { return d.Severity != diag.Error }
		errs = slices.DeleteFunc(slices.Clone(in.doc.Diagnostics()), isMild)
	}
	return a.showErrors(in.doc.Source(), errs)
}

// How many times a document's weight some commands take, since they read it again or make as much of it.
const (
	toRewrite = 2
	toTrace   = 3
	toDraw    = 4
)

var cannotWorkOn = diag.T("«{0}»: {1}", "`{0}`: {1}")

// requireRoom refuses a document that leaves no room for some work.
func requireRoom(doc lang.Document, times int) error {
	if doc.Weight().Fits(times) {
		return nil
	}
	return cannotWorkOn.With(doc.Source().Name, lang.ErrTooHeavy)
}

func (in *input) isGrammar() bool {
	_, is := in.doc.(lang.Grammar)
	return is
}

// showErrors shows some errors on standard error, and returns their exit, or nil.
func (a *app) showErrors(file *source.File, errs []*diag.Diagnostic) error {
	a.show(a.stderr, file, diag.Shown(errs)...)
	return statusOf(errs)
}

func (a *app) show(w io.Writer, file *source.File, list ...*diag.Diagnostic) {
	printer := a.printer(w)
	for _, d := range list {
		fmt.Fprint(w, printer.Format(file, d))
	}
}

// statusOf returns the exit for some diagnostics, or nil. A file that is no text is unreadable, not a faulty program.
func statusOf(list []*diag.Diagnostic) error {
	switch {
	case !diag.HasError(list):
		return nil
	case list[0].From(diag.NotText) || list[0].Code == diag.FileTooLarge.Code:
		return exitMisuse
	}
	return exitFault
}

// each opens every file that some arguments name, and those that it wants of the folders among them.
// It goes on after a failure, and returns the gravest exit.
func (a *app) each(args []string, wanted func(path string) bool, do func(*input) error) error {
	var gravest exit
	note := func(err error) {
		status, explained := errors.AsType[exit](err)
		if !explained && err != nil {
			a.complain(err)
			status = exitMisuse
		}
		gravest = max(gravest, status)
	}
	for _, arg := range args {
		paths, err := expand(arg, wanted)
		note(err)
		for _, path := range paths {
			in, err := a.open(path)
			if err == nil {
				err = do(in)
			}
			note(err)
		}
	}
	if gravest == 0 {
		return nil
	}
	return gravest
}

// encode returns a new text for a program, saved as the old one was.
func (in *input) encode(text string) ([]byte, error) {
	old, encoding, err := in.decode()
	if same, _ := encoding.Encode(old); err != nil || string(same) != string(in.data) {
		return nil, cannotKeep.With(in.path)
	}
	data, err := encoding.Encode(text)
	if err != nil {
		return nil, cannotKeep.With(in.path)
	}
	return data, nil
}

// rewrite saves a new text over a program, if it differs. For standard input it prints it.
func (a *app) rewrite(in *input, text string) error {
	if in.path == stdinPath {
		return a.printProgram(in, text)
	}
	if text == in.doc.Source().Text {
		return nil
	}
	data, err := in.encode(text)
	if err != nil {
		return err
	}
	return load.Save(in.path, data)
}

// printProgram writes a new text for a program to standard output, in the program's encoding unless that is a terminal.
func (a *app) printProgram(in *input, text string) error {
	if terminal.Is(a.stdout) {
		return a.print([]byte(text))
	}
	data, err := in.encode(text)
	if err != nil {
		return err
	}
	return a.print(data)
}

func (a *app) print(data []byte) error {
	_, err := a.stdout.Write(data)
	return outputError(err)
}

// outputError words a failure to write the output. If the reader has gone, as "head" does, there is nothing to say.
func outputError(err error) error {
	if err == nil || isClosedPipe(err) {
		return nil
	}
	return cannotPrint.With(load.Cause(err))
}
