package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/signal"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"example.com/ipe/analysis"
	"example.com/ipe/cmd/internal/external"
	"example.com/ipe/cmd/internal/judge"
	"example.com/ipe/cmd/internal/judge/results"
	"example.com/ipe/cmd/internal/report"
	"example.com/ipe/cmd/internal/terminal"
	"example.com/ipe/internal/diag"
)

// A tester is one run of "ipe test".
type tester struct {
	*app
	output
	runFlags
	judging     judge.Options
	match, with string
	timeout     seconds
	probes      bool
	folder      string   // of the cases for every program
	only        []string // the names of the cases to run
}

func (a *app) testCommand() *cobra.Command {
	t := &tester{app: a, timeout: seconds(5 * time.Second)}
	t.formats = []format{{"text", []string{".txt"}}, {"json", []string{".json"}}, {"csv", []string{".csv"}}}
	cmd := &cobra.Command{
		Use:   a.say("test ARCHIVO_O_CARPETA…", "test FILE_OR_FOLDER…"),
		Short: a.say("Comprueba programas con sus casos de prueba", "Check programs against their test cases"),
		Long: a.say(
			"Comprueba programas con sus casos de prueba.\n\n"+
				"Los de «suma.e» están a su lado, en la carpeta «suma.pruebas».\n"+
				"Cada caso es una entrada, «1.in», y la salida que debe dar, «1.out».",
			"Checks programs against their test cases.\n\n"+
				"Those of `suma.e` are beside it, in the folder `suma.pruebas`.\n"+
				"Each case is an input, `1.in`, and the output that it must give, `1.out`."),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := t.settleFlags(cmd); err != nil {
				return err
			}
			if t.probes {
				return t.probe(cmd, args)
			}
			if err := someFiles(cmd, args); err != nil {
				return err
			}
			return t.test(args)
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&t.folder, "cases", "", a.say(
		"usa los casos de esa `CARPETA` con todos los programas",
		"use the cases in that `FOLDER` for every program"))
	flags.StringArrayVar(&t.only, "case", nil, a.say(
		"ejecuta solo el caso `NOMBRE`; se puede repetir",
		"run only the case `NAME`; it may be repeated"))
	flags.StringVar(&t.match, "match", string(judge.Text), a.say(
		"cómo se compara la salida: `text|exact|numbers`",
		"how the output is compared: `text|exact|numbers`"))
	flags.BoolVar(&t.judging.Record, "record", false, a.say(
		"crea los .out que falten, sin cambiar ninguno",
		"write the missing .out files, and change none"))
	flags.Var(&t.timeout, "timeout", a.say("tiempo para cada caso, en `SEGUNDOS` (5)", "time for each case, in `SECONDS` (5)"))
	flags.StringVar(&t.with, "with", "", a.say(
		"usa otro intérprete, con esa `ORDEN`; {} es el programa",
		"use another interpreter, by that `COMMAND`; {} is the program"))
	flags.BoolVar(&t.probes, "probes", false, a.say(
		"comprueba qué reglas de IPE cumple el intérprete de --with",
		"check which of IPE's rules the interpreter of --with follows"))
	a.addRunFlags(cmd, &t.runFlags)
	a.addOutputFlags(cmd, &t.output)
	return cmd
}

var overWork = diag.T(
	"«{0}» tiene nombre de programa o de caso de prueba. Elige otro para «-o».",
	"`{0}` is named like a program or a test case. Choose another name for `-o`.")

// defaultSeed is that of a test with no --seed. Recorded outputs depend on it, so it never changes.
const defaultSeed = 1

func (t *tester) settleFlags(cmd *cobra.Command) (err error) {
	if !cmd.Flags().Changed("seed") {
		t.seed = defaultSeed
	}
	t.judging.Match, t.judging.Seed, t.judging.Time = judge.Match(t.match), uint64(t.seed), time.Duration(t.timeout)
	for i, file := range t.only {
		if name, isCase := judge.CaseOf(file); isCase {
			t.only[i] = name
		}
	}
	if _, isCase := judge.CaseOf(t.path); isCase || analysis.IsProgram(judge.WithoutTxt(t.path)) {
		return overWork.With(t.path)
	}
	t.judging.MaxSteps = int64(min(t.maxSteps, math.MaxInt64-1))
	if cmd.Flags().Changed("with") {
		t.judging.With, err = external.Parse(t.with)
	}
	return cmp.Or(err, oneOf("--match", t.match, string(judge.Text), string(judge.Exact), string(judge.Numbers)), t.settle(""))
}

var unquotedCommand = diag.T(
	"Pon entre comillas toda la orden de «--with», con sus llaves: --with \"./interprete {}\".",
	"Put all the command of `--with` in quotes, with its braces: --with \"./interpreter {}\".")

func (t *tester) test(args []string) error {
	if slices.Contains(args, "{}") {
		return unquotedCommand
	}
	programs, unreadable, err := t.gather(args)
	if err != nil {
		return err
	}
	err = t.withProgress(func(ctx context.Context, progress func(done, total int)) error {
		return judge.Run(ctx, programs, t.judging, progress)
	})
	if err != nil {
		return err
	}
	if err := t.write(&t.output, t.render(programs)); err != nil {
		return err
	}
	cases, passed := 0, 0
	for _, p := range programs {
		cases, passed = cases+len(p.Results), passed+p.Passed()
	}
	switch {
	case unreadable:
		return exitMisuse
	case cases == 0:
		t.complain(t.noCases(programs[0].Path))
		return exitFault
	case passed < cases:
		return exitFault
	}
	return nil
}

func (t *tester) render(programs []*judge.Program) []byte {
	switch t.format {
	case "json":
		return results.JSON(programs, t.seed, t.lang)
	case "csv":
		return results.CSV(programs, t.lang)
	}
	if len(t.only) > 0 {
		for _, p := range programs {
			p.Unreached = nil // the other cases may reach them
		}
	}
	return results.Text(programs, report.Printer{Lang: t.lang, Color: t.path == "" && terminal.Colors(t.stdout)})
}

var progressLine = diag.T("Probando: {0} de {1}", "Testing: {0} of {1}")

// withProgress does some work that Ctrl-C can stop, with a line on the terminal that says how far it is.
func (t *tester) withProgress(work func(ctx context.Context, progress func(done, total int)) error) error {
	ctx, stop := endable()
	defer stop()
	const refresh = 50 * time.Millisecond
	var shown time.Time
	err := work(ctx, func(done, total int) {
		if terminal.Is(t.stderr) && time.Since(shown) > refresh {
			fmt.Fprint(t.stderr, "\r", progressLine.With(done, total).In(t.lang))
			shown = time.Now()
		}
	})
	if !shown.IsZero() {
		const widest = len("Probando: 1000000 de 1000000")
		fmt.Fprintf(t.stderr, "\r%*s\r", widest, "")
	}
	if ctx.Err() != nil || errors.Is(err, context.Canceled) {
		return exitInterrupted
	}
	return err
}

// endable returns a context that is cancelled when the process is asked to end, so that it can first end its children.
func endable() (context.Context, context.CancelFunc) {
	return signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
}

// seconds is the value of a flag that takes a number of them, or a duration such as 500ms.
type seconds time.Duration

func (s *seconds) Type() string   { return "seconds" }
func (s *seconds) String() string { return time.Duration(*s).String() }

func (s *seconds) Set(text string) error {
	text = strings.Replace(text, ",", ".", 1)
	d, err := time.ParseDuration(text)
	if err != nil {
		d, err = time.ParseDuration(text + "s")
	}
	if err == nil && d <= 0 {
		err = strconv.ErrRange
	}
	*s = seconds(d)
	return err
}
