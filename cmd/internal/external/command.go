package external

import (
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lazyregexp"
)

// placeholder stands for the program's path.
const placeholder = "{}"

var (
	noCommand = diag.T(
		`La orden de --with debe empezar por el intérprete, como en --with "./interprete {}".`,
		`The command of --with must start with the interpreter, as in --with "./interpreter {}".`)
	openQuote = diag.T(
		`En la orden de --with falta cerrar una comilla ({0}). Pon toda la orden entre comillas dobles, `+
			`y entre simples una ruta con espacios: --with "'mis cosas/interprete' {}".`,
		`The command of --with has a quote ({0}) that is not closed. Put the whole command in double quotes, `+
			`and a path with spaces in single ones: --with "'my things/interpreter' {}".`)
	needsShell = diag.T(
		"La orden de --with se ejecuta sin shell, así que no puede llevar «{0}». "+
			"La entrada y la salida ya se redirigen; si necesitas más, escribe un script.",
		"The command of --with is run with no shell, so it cannot have `{0}`. "+
			"Input and output are redirected already; if you need more, write a script.")
	notFound = diag.T("No se encuentra el intérprete «{0}».", "Cannot find the interpreter `{0}`.")
	isHere   = diag.T("Para usar el de esta carpeta, escribe «{0}».", "To use the one in this folder, write `{0}`.")
	hasSpace = diag.T("Si su ruta tiene espacios, ponla entre comillas.", "If its path has spaces, put it in quotes.")

	cannotRun    = diag.T("No se puede ejecutar «{0}»: {1}.", "Cannot run `{0}`: {1}.")
	isFolder     = diag.T("es una carpeta", "it is a folder")
	notPermitted = diag.T("no tiene permiso de ejecución", "it has no permission to be executed")
	notAProgram  = diag.T("no es un programa para este sistema", "it is not a program for this system")
	lacksLoader  = diag.T(
		"falta el programa que lo carga; si es un script, revisa su línea «#!» y sus finales de línea",
		"the program that loads it is missing; if it is a script, check its `#!` line and its line ends")
)

// A Command is a line such as "./interprete {}", cut into words. It is safe for concurrent use.
type Command struct {
	name string   // of the interpreter, as it was written
	path string   // where it is
	args []string // at least one has the placeholder
}

// Parse reads a line, and finds its interpreter. Its error is for users.
func Parse(line string) (*Command, error) {
	words, err := split(line)
	if err != nil {
		return nil, err
	}
	if len(words) == 0 || words[0] == "" || hasPlaceholder(words[0]) {
		return nil, noCommand
	}
	c := &Command{name: words[0], args: words[1:]}
	if !slices.ContainsFunc(c.args, hasPlaceholder) {
		c.args = append(c.args, placeholder)
	}
	c.path, err = exec.LookPath(c.name)
	if err != nil {
		return nil, c.cannotFind(err)
	}
	c.path, err = filepath.Abs(c.path)
	if err != nil {
		return nil, c.cannotStart(err)
	}
	return c, nil
}

func hasPlaceholder(word string) bool { return strings.Contains(word, placeholder) }

// shellOperator matches a word that a shell would take for a redirection, a pipe or the end of a command.
var shellOperator = lazyregexp.New(`^(\d?[<>]|[|&;])`)

// split cuts a line at the spaces outside quotes. A backslash is an ordinary character, as in the paths of Windows.
func split(line string) ([]string, error) {
	var words []string
	for {
		line = strings.TrimLeftFunc(line, unicode.IsSpace)
		if line == "" {
			return words, nil
		}
		word, rest, err := cutWord(line)
		if err != nil {
			return nil, err
		}
		if shellOperator().MatchString(line) {
			return nil, needsShell.With(word)
		}
		if strings.HasPrefix(line, "~/") || strings.HasPrefix(line, "~"+string(filepath.Separator)) {
			word = atHome(word)
		}
		words, line = append(words, word), rest
	}
}

// cutWord returns the word that starts a line, without its quotes, and what follows it.
func cutWord(line string) (word, rest string, err error) {
	for {
		end := strings.IndexFunc(line, func(r rune) bool { return r == '"' || r == '\'' || unicode.IsSpace(r) })
		if end < 0 {
			return word + line, "", nil
		}
		word, line = word+line[:end], line[end:]
		quote := line[:1]
		if quote != `"` && quote != `'` {
			return word, line, nil
		}
		inside, after, closed := strings.Cut(line[1:], quote)
		if !closed {
			return "", "", openQuote.With(quote)
		}
		word, line = word+inside, after
	}
}

// atHome expands the tilde that starts a path. The user's shell could not, since the line was in quotes.
func atHome(path string) string {
	home, err := os.UserHomeDir()
	if err != nil {
		return path
	}
	return home + path[len("~"):]
}

// arguments returns those that run a program.
func (c *Command) arguments(program string) []string {
	program = filepath.FromSlash(program) // on Windows, a slash starts an option
	if strings.IndexAny(program, "-+@") == 0 {
		program = inThisFolder(program)
	}
	args := make([]string, len(c.args))
	for i, arg := range c.args {
		args[i] = strings.ReplaceAll(arg, placeholder, program)
	}
	return args
}

func inThisFolder(name string) string { return "." + string(filepath.Separator) + name }

// cannotFind explains an error of exec.LookPath.
func (c *Command) cannotFind(err error) error {
	isBare := filepath.Base(c.name) == c.name
	info, statErr := os.Stat(c.name)
	exists := statErr == nil
	switch {
	case errors.Is(err, exec.ErrDot), isBare && exists && !info.IsDir():
		return notFound.With(c.name).Then(isHere.With(inThisFolder(c.name)))
	case exists && info.IsDir():
		return cannotRun.With(c.name, isFolder)
	case errors.Is(err, fs.ErrPermission):
		return cannotRun.With(c.name, notPermitted)
	case exists:
		return cannotRun.With(c.name, notAProgram)
	case !isBare && !hasPlaceholder(c.args[0]):
		return notFound.With(c.name).Then(hasSpace)
	}
	return notFound.With(c.name)
}

// cannotStart explains why the system would not start the interpreter.
func (c *Command) cannotStart(err error) error {
	_, statErr := os.Stat(c.path)
	switch {
	case errors.Is(statErr, fs.ErrNotExist):
		return notFound.With(c.name)
	case isBadFormat(err):
		return cannotRun.With(c.name, notAProgram)
	case errors.Is(err, fs.ErrPermission):
		return cannotRun.With(c.name, notPermitted)
	case errors.Is(err, fs.ErrNotExist):
		return cannotRun.With(c.name, lacksLoader)
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return cannotRun.With(c.name, strings.TrimSuffix(err.Error(), "."))
}
