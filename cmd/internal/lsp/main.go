package lsp

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"

	"example.com/ipe/cmd/internal/terminal"
	"example.com/ipe/cmd/internal/version"
	"example.com/ipe/internal/diag"
)

var (
	usage = diag.T(`ipe-lsp es el servidor de lenguaje de IPE. Lo arranca el editor; para ejecutar un programa, usa «ipe».

Opciones:
  --clientProcessId PID  termina cuando termina ese proceso, el del editor
  --dialect NOMBRE       usa ese dialecto en todos los archivos
  --lang es|en           idioma de los mensajes (también IPE_LANG)
  --stdio                habla por la entrada y la salida estándar, como hace siempre
  --version              muestra la versión
`, "ipe-lsp is the language server of IPE. An editor starts it; to run a program, use `ipe`."+`

Options:
  --clientProcessId PID  end when that process, the editor's, ends
  --dialect NAME         use that dialect in every file
  --lang es|en           language of the messages (also IPE_LANG)
  --stdio                speak on standard input and output, as it always does
  --version              show the version
`)
	badCall = diag.T("ipe-lsp: no se entiende «{0}».", "ipe-lsp: cannot make sense of `{0}`.")
	waiting = diag.T("Esperando a un editor. Pulsa Ctrl-C para salir.", "Waiting for an editor. Press Ctrl-C to leave.")
)

// Main runs the ipe-lsp command and returns its exit status.
func Main(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	o := Options{Log: stderr}
	o.Lang, _ = diag.ParseLang(os.Getenv("IPE_LANG"))
	flags := flag.NewFlagSet("ipe-lsp", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.Bool("stdio", true, "")
	flags.IntVar(&o.ClientPID, "clientProcessId", 0, "") // the name that the protocol recommends
	flags.StringVar(&o.Dialect, "dialect", "", "")
	flags.Func("lang", "", func(tag string) error {
		l, known := diag.ParseLang(tag)
		if !known {
			return errors.ErrUnsupported
		}
		o.Lang = l
		return nil
	})
	showVersion := flags.Bool("version", false, "")
	switch err := flags.Parse(args); {
	case errors.Is(err, flag.ErrHelp):
		fmt.Fprint(stdout, usage.In(o.Lang))
	case err != nil || flags.NArg() > 0:
		wrong := flags.Arg(0)
		if err != nil {
			wrong = args[max(len(args)-flags.NArg()-1, 0)]
		}
		fmt.Fprint(stderr, badCall.With(diag.Excerpt(wrong)).In(o.Lang), "\n\n", usage.In(o.Lang))
		return 2
	case *showVersion:
		fmt.Fprintln(stdout, "ipe-lsp", version.String())
	default:
		if terminal.Is(stdout) {
			fmt.Fprint(stderr, usage.In(o.Lang), "\n", waiting.In(o.Lang), "\n")
		}
		return Serve(stdin, stdout, o)
	}
	return 0
}
