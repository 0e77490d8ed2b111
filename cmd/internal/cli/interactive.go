package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"

	"github.com/peterh/liner"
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
	session run.Session
	editor  *liner.State // nil unless a person is at a terminal
	lines   run.Input

	reminded bool // of the ";" that ends a statement
}

func (a *app) interact(cmd *cobra.Command, flags runFlags) error {
	options, err := a.options(".")
	if err != nil {
		return err
	}
	file := analysis.AnalyzeText("", "", options)
	program, err := interp.Compile(file)
	if err != nil {
		_ = a.requireClean(&input{doc: lang.Of(file)}) // shows what is wrong with ipe.toml
		return exitMisuse
	}
	env := a.env(cmd, flags)
	it := &interaction{app: a, doc: lang.Of(file), lines: env.Input}
	if terminal.Is(a.stdin) && terminal.Is(a.stdout) {
		it.editor = liner.NewLiner()
		defer it.editor.Close()
		// Between a prompt and a run, Ctrl-C would otherwise end the process and leave the terminal raw.
		ignored := make(chan os.Signal, 1)
		signal.Notify(ignored, os.Interrupt)
		defer signal.Stop(ignored)
		it.editor.SetCtrlCAborts(true)
		it.editor.SetMultiLineMode(true)
		env.Retry = func(advice diag.Text) { fmt.Fprintln(a.stderr, advice.In(a.lang)) }
		fmt.Fprintln(a.stdout, a.say(
			"IPE {0}, dialecto {1}. Ctrl-C detiene un bucle y Ctrl-D sale.",
			"IPE {0}, dialect {1}. Ctrl-C stops a loop and Ctrl-D leaves.", version.String(), file.Dialect()))
	}
	env.Input, env.Interactive = it.programInput, true
	it.session = run.Of(program).Start(env)
	err = it.loop()
	return errors.Join(err, outputError(it.session.Close()))
}

// prompt reads a line. Ctrl-C gives context.Canceled.
func (it *interaction) prompt(ctx context.Context, text string) (string, error) {
	if it.editor == nil {
		return it.lines(ctx, run.WantText)
	}
	line, err := it.editor.Prompt(text)
	if errors.Is(err, liner.ErrPromptAborted) {
		err = context.Canceled
	}
	return line, err
}

func (it *interaction) programInput(ctx context.Context, want run.Want) (string, error) {
	text := readPrompts[want].In(it.lang)
	if it.editor == nil {
		fmt.Fprint(it.stdout, text)
	}
	return it.prompt(ctx, text)
}

func (it *interaction) loop() error {
	var pending strings.Builder
	var read lang.Fragment
	for {
		text := firstPrompt
		if pending.Len() > 0 {
			text = morePrompt
		}
		line, err := it.prompt(context.Background(), text)
		switch {
		case errors.Is(err, context.Canceled):
			pending.Reset()
			continue
		case errors.Is(err, io.EOF):
			if it.editor != nil {
				fmt.Fprintln(it.stdout)
			}
			if pending.Len() > 0 {
				it.show(it.stderr, source.New("", pending.String()), read.Error)
			}
			return nil
		case err != nil:
			return diag.InputFailed.New(err)
		}
		if it.editor != nil && strings.TrimSpace(line) != "" {
			it.editor.AppendHistory(line)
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

// remind tells a person, the first time, why a statement that looks complete has not run.
func (it *interaction) remind(lack *diag.Diagnostic) {
	lacksSemicolon := lack != nil && lack.Code == diag.MissingSemicolon.Code
	if it.editor == nil || it.reminded || !lacksSemicolon {
		return
	}
	it.reminded = true
	fmt.Fprintln(it.stderr, it.say(
		"La instrucción sigue abierta. Escribe «;» para terminarla.",
		"The statement is still open. Type `;` to end it."))
}

// enter runs complete statements, and reports whether the session cannot go on.
func (it *interaction) enter(file *source.File, read lang.Fragment) bool {
	if read.Error != nil {
		it.show(it.stderr, file, read.Error)
		return false
	}
	ctx, stop := interruptible()
	defer stop()
	switch end := it.session.Enter(ctx, read.Executable); end.Reason {
	case run.Failed:
		it.show(it.stderr, file, end.Fault)
	case run.Interrupted:
		fmt.Fprintln(it.stderr, it.say(
			"\nDetenido. Las variables conservan su valor.",
			"\nStopped. The variables keep their values."))
	case run.Exited:
		return true
	}
	return false
}
