package cli

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/ipe/cmd/internal/load"
	"example.com/ipe/cmd/internal/terminal"
	"example.com/ipe/cmd/internal/view"
	"example.com/ipe/cmd/internal/view/trace"
	"example.com/ipe/internal/diag"
)

var (
	unknownExtension = diag.T(
		"No hay ningún formato para «{0}». Usa un nombre acabado en {1}, o elige el formato con «--format».",
		"There is no format for `{0}`. Use a name that ends in {1}, or choose the format with `--format`.")
	overProgram = diag.T(
		"«{0}» es el propio programa. Elige otro nombre para «-o».",
		"`{0}` is the program itself. Choose another name for `-o`.")
)

// A format is a value of --format, with the extensions that imply it.
type format struct {
	name       string
	extensions []string
}

// tableFormats are those of package trace.
var tableFormats = []format{
	{"text", []string{".txt"}},
	{"markdown", []string{".md"}},
	{"csv", []string{".csv"}},
	{"html", []string{".html", ".htm"}},
}

// A table can be written in the tableFormats other than text, which needs a screen.
type table interface {
	Markdown() []byte
	CSV() []byte
	HTML() []byte
}

func markUp(t table, format string) []byte {
	switch format {
	case "markdown":
		return t.Markdown()
	case "csv":
		return t.CSV()
	}
	return t.HTML()
}

// An output is where, and in what format, a command writes a document.
type output struct {
	formats      []format // the first is the default
	format, path string
}

func (a *app) addOutputFlags(cmd *cobra.Command, o *output) {
	cmd.Flags().StringVar(&o.format, "format", "",
		a.say("formato: `{0}`", "format: `{0}`", strings.Join(o.names(), "|")))
	cmd.Flags().StringVarP(&o.path, "output", "o", "", a.say(
		"escribe en `ARCHIVO`, con el formato de su extensión",
		"write to `FILE`, in the format of its extension"))
}

func (o *output) names() (names []string) {
	for _, f := range o.formats {
		names = append(names, f.name)
	}
	return names
}

func (o *output) extension() string { return strings.ToLower(filepath.Ext(o.path)) }

// settle chooses the format, and refuses a wrong call before any work is done for a program.
func (o *output) settle(program string) error {
	if o.path == stdinPath {
		o.path = ""
	}
	from, _ := os.Stat(program)
	if to, err := os.Stat(o.path); err == nil && os.SameFile(from, to) {
		return overProgram.With(o.path)
	}
	if o.format != "" {
		return oneOf("--format", o.format, o.names()...)
	}
	var known []string
	for _, f := range o.formats {
		known = append(known, f.extensions...)
		if o.extension() == "" || slices.Contains(f.extensions, o.extension()) {
			o.format = f.name
			return nil
		}
	}
	return unknownExtension.With(o.path, strings.Join(known, ", "))
}

// onScreen reports whether the user sees the document as it is written.
func (a *app) onScreen(o *output) bool { return o.path == "" && terminal.Is(a.stdout) }

func (a *app) write(o *output, data []byte) error {
	if o.path == "" {
		return a.print(data)
	}
	return load.Write(o.path, data)
}

// stream is write for a document that is made piece by piece. A file is still replaced all at once.
func (a *app) stream(o *output, produce func(io.Writer) error) error {
	if o.path == "" {
		return outputError(produce(a.stdout))
	}
	var whole bytes.Buffer
	if err := produce(&whole); err != nil {
		return err
	}
	return a.write(o, whole.Bytes())
}

// screen returns the terminal that a table is for, if any.
func (a *app) screen(o *output) trace.Screen {
	if !a.onScreen(o) {
		return trace.Screen{}
	}
	return trace.Screen{Columns: terminal.Columns(a.stdout), Color: terminal.Colors(a.stdout)}
}

// verbatim returns how to write a user's text that a program may read back: as it is, unless a terminal would obey it.
func (a *app) verbatim(o *output) func(string) string {
	if a.onScreen(o) {
		return view.OneLine
	}
	return func(text string) string { return text }
}
