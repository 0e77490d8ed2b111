package probes

import (
	"context"
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"example.com/ipe/cmd/internal/external"
	"example.com/ipe/cmd/internal/report"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
)

func isSkipped(r Result) bool { return r.Verdict == Skipped }

func TestCatalog(t *testing.T) {
	seen := map[string]bool{}
	for _, p := range catalog() {
		if seen[p.ID] || len(p.lines) == 0 || len(p.gives) == 0 {
			t.Errorf("%s is repeated, or lacks its program or its results", p.ID)
		}
		seen[p.ID] = true
	}
	// A misspelt placeholder or feature would skip its probe everywhere.
	if ids := idsOf(examine(t, es2017, sound), isSkipped); ids != "" {
		t.Errorf("the default dialect skips %s", ids)
	}
}

func TestOursHoldsInEveryDialect(t *testing.T) {
	for _, d := range append([]*dialect.Dialect{es2017.Twin()}, dialect.Builtin().All...) {
		// It is silenced, so that only the missing results show that an error was refused.
		quiet := altered(ours(d, ""), func(_ string, r *external.Result) { r.Stderr = "" })
		if ids := idsOf(examine(t, d, quiet), Result.Failed); ids != "" {
			t.Errorf("%s fails %s", d.Name, ids)
		}
	}
}

func TestUsersDialect(t *testing.T) {
	const config = `[dialects.mine]
base = "es2017"
write_newline = true
words = { while = "durante", repeat = [], write_string = [], mod = "j" }`
	set, err := dialect.ParseConfig([]byte(config))
	if err != nil {
		t.Fatal(err)
	}
	d := set.All[len(set.All)-1]
	found := examine(t, d, ours(d, config))
	failed, skipped := idsOf(found, Result.Failed), idsOf(found, isSkipped)
	if failed != "" || skipped != "repeat repeat-once for-nested" {
		t.Errorf("fails %q, skips %q", failed, skipped)
	}
}

func TestEachFaultFailsFewProbes(t *testing.T) {
	for _, c := range []struct {
		run     Interpreter
		fails   string
		verdict Verdict
		passes  bool
	}{
		{misreading(`(\d) \*\* (\d) \*\*`, "($1 ** $2) **"), "power-right", Different, false},
		{misreading(`(\d+) - (\d+ [-+] \d+)`, "$1 - ($2)"), "subtract-left add-level", Different, false},
		{misreading(`(\d) <= `, "$1 < "), "less-equal", Different, false},
		{misreading(`_MOD|_Y`, "?"), "mod-case and-case", Different, false},
		{misreading(`_mod`, "_div"), "mod mod-before-add", Different, false},
		{misreading(`DATO`, "otro"), "name-case", Different, false},
		{misreading(`(?s)#.*#`, ""), "block-comment-two string-comment", Different, false},
		{misreading(`\\t`, "t"), "escape-tab", Different, false},
		{misreading(`_borrar`, ""), "clear", Different, false},
		{misreading(`repetir (.*) hasta (.*);`, "mientras _no $2 hacer $1 fin_mientras;"), "repeat-once", Different, false},
		{misreading(`__`, "_"), "refuse-double-underscore", Accepted, false},
		{misreading(`5 / a >`, "a * 50000 >"), "refuse-divide-by-zero", Accepted, false},
		{misreading(`^`, "a := 0; "), "refuse-undefined", Accepted, false},
		{misreading(`\+\+`, ""), "increment", Different, true},
		{misreading(`\r`, "?"), "crlf", Different, true},
		{ending("paso 0", external.Result{TimedOut: true}), "refuse-zero-step", Timeout, true},
		{ending("repetir", external.Result{Flooded: true}), "repeat repeat-once", Flood, false},
		{ending("'hola';\nescribir_cadena('[~'); escribir(a *", external.Result{Signal: "SIGSEGV"}),
			"refuse-string-arithmetic", Crash, false},
		// To refuse the right program too is not to refuse the error.
		{ending("0.01", external.Result{}), "refuse-divide-by-zero", Different, false},
	} {
		found := examine(t, es2017, c.run)
		failed := idsOf(found, Result.Failed)
		byVerdict := idsOf(found, func(r Result) bool { return r.Verdict == c.verdict })
		if failed != c.fails || byVerdict != c.fails || found.Passed() != c.passes {
			t.Errorf("want %q as %s; got %q, of them %q; passed: %v", c.fails, c.verdict, failed, byVerdict, found.Passed())
		}
	}
}

// Each habit must hide no fault and invent none.
func TestHabitsAreNotJudged(t *testing.T) {
	faults := strings.NewReplacer("_mod", "_div", "__", "_")
	faulty := func(ctx context.Context, text, input string) (external.Result, error) {
		return sound(ctx, faults.Replace(text), input)
	}
	value := regexp.MustCompile(`(?s)\[~(.*?)~\]`)
	dress := func(as string) Interpreter {
		return altered(faulty, func(_ string, r *external.Result) { r.Stdout = value.ReplaceAllString(r.Stdout, as) })
	}
	for habit, run := range map[string]Interpreter{
		"line breaks": dress("[~\n$1\n~]\n"),
		"prompts":     dress("\t ---> [~\n\t ---> $1\n\t ---> ~]\n"),
		"colours":     dress("\x1b[1;33mPrint: \x1b[0m[~\n\x1b[1;33mPrint: \x1b[0m$1\n\x1b[1;33mPrint: \x1b[0m~]\n"),
		"counting prompts": altered(faulty, func(text string, r *external.Result) {
			r.Stdout = value.ReplaceAllString(r.Stdout, fmt.Sprintf("[~\n[%d]> $1\n[%[1]d]> ~]", len(text)))
		}),
		"decimals": altered(faulty, func(_ string, r *external.Result) {
			r.Stdout = regexp.MustCompile(`(\d)~\]`).ReplaceAllString(r.Stdout, "${1}e+00~]")
		}),
		"banner, echo and status": altered(faulty, func(text string, r *external.Result) {
			r.Stdout, r.Status = "IPE 1.0\n"+text+r.Stdout+"\nFin.\n", 1-r.Status
		}),
		"errors that quote the line": altered(faulty, func(text string, r *external.Result) {
			if r.Status != 0 {
				r.Stdout, r.Stderr = r.Stdout+text, ""
			}
		}),
		"a question": func(ctx context.Context, text, input string) (external.Result, error) {
			rest, agreed := strings.CutPrefix(input, "s\n")
			if !agreed {
				return external.Result{Stdout: "¿Ejecutar el programa? (s/n)", Flooded: true}, nil
			}
			return faulty(ctx, text, rest)
		},
	} {
		if ids := idsOf(examine(t, es2017, run), Result.Failed); ids != "mod mod-before-add refuse-double-underscore" {
			t.Errorf("with %s it fails %q", habit, ids)
		}
	}
}

func TestGoingOnAfterAComplaint(t *testing.T) {
	run := altered(misreading(`__`, "_"), func(text string, r *external.Result) {
		if strings.Contains(text, "__") {
			r.Stdout = "Identificador no válido\n" + r.Stdout
		}
	})
	if ids := idsOf(examine(t, es2017, run), Result.Failed); ids != "" {
		t.Errorf("it fails %s", ids)
	}
}

func TestDeadInterpreter(t *testing.T) {
	echo := func(_ context.Context, text, _ string) (external.Result, error) {
		return external.Result{Stdout: text, Stderr: "bad\a extension"}, nil
	}
	found := examine(t, es2017, echo)
	text := string(found.Text(diag.Text{}, report.Printer{Lang: diag.English}))
	isShown := strings.Contains(text, " extension") && !strings.Contains(text, "\a")
	if !found.Dead || found.Passed() || len(found.Results) != 1 || !isShown {
		t.Errorf("%d results:\n%s", len(found.Results), text)
	}
}

func TestReports(t *testing.T) {
	found := examine(t, es2017, misreading(`_mod`, "_div"))
	for text, wanted := range map[string][]string{
		string(found.Text(diag.Text{}, report.Printer{Lang: diag.Spanish})): {
			"Aritmética: 9 de 10\n    × Resto\n", "escribir(11 _mod 4);", "se esperaba: 3\n        resultado:   2\n",
		},
		string(found.CSV(diag.English)): {"add,Arithmetic,Addition,1,1,,,", "mod,Arithmetic,Remainder,1,0,", ",3,2"},
	} {
		for _, part := range wanted {
			if !strings.Contains(text, part) {
				t.Errorf("no %q in:\n%s", part, text)
			}
		}
	}
	data, err := found.JSON(diag.English)
	var read jsonReport
	if err != nil || json.Unmarshal(data, &read) != nil || read.Passed || read.Required.Total-read.Required.Held != 2 {
		t.Errorf("%v:\n%s", err, data)
	}
}
