package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"

	"github.com/spf13/cobra"

	"example.com/ipe/analysis"
	"example.com/ipe/cmd/internal/terminal"
	"example.com/ipe/cmd/internal/version"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
	"example.com/ipe/interp"
)

const (
	firstPrompt = "ipe> "
	morePrompt  = "...> "
)

var readPrompts = [...]diag.Text{
	run.WantNumber: diag.T("Número--> ", "Number--> "),
	run.WantText:   diag.T("Cadena--> ", "String--> "),
}

// farewell matches what people type to leave. None of it is a statement.
var farewell = lazyregexp.New(`(?i)^\s*(salir|exit|quit)(\(\))?\s*;?\s*$`)

// An interaction is interactive mode: one session that takes statements as they are typed.
type interaction struct {
	*app
	doc     lang.Document // an empty program, which gives the dialect
	options analysis.Options
	session run.Session
	console *terminal.Console
	lines   run.Input // both statements and what they read
	person  bool      // is at a terminal, and sees the prompts

	reminded bool // of the ";" that ends a statement
}

func (a *app) interact(cmd *cobra.Command, flags runFlags) error {
	options, err := a.options(".")
	if err != nil {
		return err
	}
	options.Language = "" // --as is for files, and only IPE can be run an entry at a time
	file := analysis.AnalyzeText("", "", options)
	program, err := interp.Compile(file)
	if err != nil {
		_ = a.requireClean(&input{doc: lang.Of(file)}) // shows what is wrong with ipe.toml
		return exitMisuse
	}
	if terminal.Is(a.stdin) {
		// Between a prompt and a run, Ctrl-C would otherwise end the process and leave the terminal with no echo.
		ignored := make(chan os.Signal, 1)
		signal.Notify(ignored, os.Interrupt)
		defer signal.Stop(ignored)
	}
	console := terminal.Open(a.stdin, a.stdout, a.stderr)
	defer console.Close()
	env := a.env(cmd, flags, console)
	it := &interaction{app: a, doc: lang.Of(file), options: options, console: console, lines: env.Input}
	it.person = terminal.Is(a.stdin) && terminal.Is(a.stdout)
	if it.person {
		env.Retry = func(advice diag.Text) { fmt.Fprintln(console.Stderr, advice.In(a.lang)) }
		fmt.Fprintln(console.Stdout, a.say(
			"IPE {0}, dialecto {1}. Ctrl-C detiene un bucle y Ctrl-D sale.",
			"IPE {0}, dialect {1}. Ctrl-C stops a loop and Ctrl-D leaves.", version.String(), file.Dialect()))
	}
	env.Input, env.InputReady, env.Interactive = it.programInput, nil, true
	it.session = run.Of(program).Start(env)
	err = it.loop()
	err = cmp.Or(err, outputError(it.session.Close()))
	a.tellShortage(console)
	return err
}

// interruptible returns a context that Ctrl-C cancels.
func interruptible() (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

// ask reads a line after a prompt. If the context ends, what was typed is dropped.
func (it *interaction) ask(ctx context.Context, prompt string) (string, error) {
	fmt.Fprint(it.console.Stdout, prompt)
	line, err := it.lines(ctx, run.WantText)
	if err != nil && ctx.Err() != nil {
		it.console.Discard()
	}
	return line, err
}

func (it *interaction) programInput(ctx context.Context, want run.Want) (string, error) {
	return it.ask(ctx, readPrompts[want].In(it.lang))
}

// prompt reads a line of code. At a terminal, Ctrl-C gives context.Canceled.
func (it *interaction) prompt(text string) (string, error) {
	if !terminal.Is(it.stdin) {
		return it.ask(context.Background(), "")
	}
	ctx, stop := interruptible()
	defer stop()
	if !it.person {
		return it.ask(ctx, "")
	}
	line, err := it.ask(ctx, text)
	if err != nil {
		fmt.Fprintln(it.console.Stdout)
	} else if strings.TrimSpace(line) != "" {
		it.console.Remember(line)
	}
	return line, err
}

func (it *interaction) loop() error {
	var pending strings.Builder
	var read lang.Fragment
	for {
		text := firstPrompt
		if pending.Len() > 0 {
			text = morePrompt
		}
		line, err := it.prompt(text)
		switch {
		case errors.Is(err, context.Canceled) && !it.person:
			return exitInterrupted
		case errors.Is(err, context.Canceled):
			pending.Reset()
			continue
		case errors.Is(err, io.EOF):
			if pending.Len() > 0 {
				it.showFault(source.New("", pending.String()), read.Error)
			}
			return nil
		case err != nil:
			return diag.InputFailed.New(err)
		}
		if pending.Len() == 0 && farewell().MatchString(line) {
			return nil
		}
		pending.WriteString(line + "\n")
		read = it.doc.Fragment(pending.String(), lang.Statements)
		if read.Unfinished {
			it.remind(read.Error)
			continue
		}
		if ended := it.enter(source.New("", pending.String()), read); ended {
			return nil
		}
		pending.Reset()
	}
}

func (it *interaction) showFault(file *source.File, fault *diag.Diagnostic) {
	fmt.Fprint(it.console.Stderr, it.printer(it.stderr).Format(file, fault))
}

// withAdvice returns what the checks say of a function that does not exist, such as the word that was meant.
// In a twin, only a run can tell that no earlier entry has defined it.
func (it *interaction) withAdvice(file *source.File, fault *diag.Diagnostic) *diag.Diagnostic {
	if !fault.From(diag.UnknownFunction) {
		return fault
	}
	options := it.options
	options.Dialect = it.doc.Dialect().Name
	for _, d := range lang.Of(analysis.AnalyzeText("", file.Text, options)).Diagnostics() {
		if d.Span == fault.Span && d.Severity == diag.Error {
			return d
		}
	}
	return fault
}

// remind tells a person, the first time, why a statement that looks complete has not run.
func (it *interaction) remind(lack *diag.Diagnostic) {
	lacksSemicolon := lack != nil && lack.Code == diag.MissingSemicolon.Code
	if !it.person || it.reminded || !lacksSemicolon {
		return
	}
	it.reminded = true
	fmt.Fprintln(it.console.Stderr, it.say(
		"La instrucción sigue abierta. Escribe «;» para terminarla.",
		"The statement is still open. Type `;` to end it."))
}

// enter runs complete statements, and reports whether the session cannot go on.
func (it *interaction) enter(file *source.File, read lang.Fragment) bool {
	if read.Error != nil {
		it.showFault(file, read.Error)
		return false
	}
	ctx, stop := interruptible()
	defer stop()
	switch end := it.session.Enter(ctx, read.Executable); end.Reason {
	case run.Failed:
		it.showFault(file, it.withAdvice(file, end.Fault))
	case run.Interrupted:
		fmt.Fprintln(it.console.Stderr, it.say(
			"\nDetenido. Las variables conservan su valor.",
			"\nStopped. The variables keep their values."))
	case run.Exited:
		return true
	}
	return false
}
