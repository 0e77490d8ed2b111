package diag_test

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/diag"
	"example.com/ipe/interp"
)

var update = flag.Bool("update", false, "rewrite docs/diagnostics.md")

// outcome returns the codes that an example gets when it is checked or, if it gets none, when it is run.
func outcome(t *testing.T, e diag.Example) []string {
	o := analysis.Options{Dialect: e.Dialect}
	if e.Config != "" {
		o.Config = analysis.ParseConfig("ipe.toml", []byte(e.Config))
	}
	name, text := e.Program()
	file := analysis.Analyze(name, []byte(text), o)
	var codes []string
	for _, d := range file.Diagnostics() {
		codes = append(codes, d.Code)
	}
	if len(codes) > 0 {
		return slices.Compact(slices.Sorted(slices.Values(codes)))
	}
	program, err := interp.Compile(file)
	if err == nil {
		err = program.Run(t.Context(), interp.Options{Input: strings.NewReader(e.Input), MaxSteps: e.MaxSteps})
	}
	if fault, ok := errors.AsType[*interp.Error](err); ok {
		return []string{fault.Code}
	} else if err != nil {
		t.Fatal(err)
	}
	return nil
}

func TestExamples(t *testing.T) {
	for _, e := range diag.Explanations() {
		t.Run(e.Code, func(t *testing.T) {
			want := slices.Sorted(slices.Values(append([]string{e.Code}, e.Wrong.Also...)))
			if got := outcome(t, e.Wrong); !slices.Equal(got, want) {
				t.Errorf("the wrong example gives %v, want %v", got, want)
			}
			if got := outcome(t, e.Right); got != nil {
				t.Errorf("the right example gives %v", got)
			}
			name, text := e.Right.Program()
			if tidy := analysis.AnalyzeText(name, text, analysis.Options{Dialect: e.Right.Dialect}).Format(); strings.TrimSpace(tidy) != text {
				t.Errorf("the right example is not formatted; want\n%s", tidy)
			}
		})
	}
}

func TestExplanationsAreWhole(t *testing.T) {
	for _, e := range diag.Explanations() {
		texts := []diag.Text{e.Title, e.Text}
		for _, example := range []diag.Example{e.Wrong, e.Right} {
			if (example.Code == "") == (example.Recipe == nil) {
				t.Errorf("%s: an example needs either code or a recipe", e.Code)
			}
			if example.Recipe != nil {
				texts = append(texts, example.About)
			}
		}
		for _, text := range texts {
			if text.ES == "" || text.EN == "" || strings.Contains(text.ES, "`") || strings.Contains(text.EN, "«") {
				t.Errorf("%s: a language is missing, or has the other's quotes: %q", e.Code, text.ES+" / "+text.EN)
			}
		}
	}
}

func TestLookup(t *testing.T) {
	if e, ok := diag.Explain("w301"); !ok || e.Code != "W301" {
		t.Errorf("w301 gives %q, %v", e.Code, ok)
	}
	if _, ok := diag.Explain("E000"); ok {
		t.Error("E000 has an explanation")
	}
	for typed, want := range map[string]string{
		"201": "E201", "W201": "E201", "e1": "E001", "i1": "I001", "E1O1": "E101", "E201:": "E201", "e200": "E201",
		"": "", "foo": "", "E99999999999999999999": "",
	} {
		if got := diag.NearestCode(typed); got != want {
			t.Errorf("the nearest to %q is %q, want %q", typed, got, want)
		}
	}
}

const pageTop = `# Diagnostics

<!-- Generated from internal/diag/explanations by: go test ./internal/diag -update -->

Each message has a code, which never changes its meaning. Its letter gives the severity: E for an error, W for a
warning, I for information and H for a hint. Only errors make ¬ipe check¬ fail.

¬ipe explain CODE¬ prints an entry of this page, in Spanish or, with ¬--lang en¬, in English. The IPE examples are in
the default dialect, es2017, unless they name another; ¬--dialect¬ respells them.

| Code | Meaning |
|---|---|
`

func page() string {
	var out strings.Builder
	out.WriteString(strings.ReplaceAll(pageTop, "¬", "`"))
	for _, e := range diag.Explanations() {
		fmt.Fprintf(&out, "| [%s](#%s) | %s |\n", e.Code, strings.ToLower(e.Code), strings.ReplaceAll(e.Title.EN, "|", `\|`))
	}
	for _, e := range diag.Explanations() {
		fmt.Fprintf(&out, "\n## %s\n\n**%s.** %s\n", e.Code, e.Title.EN, e.Text.EN)
		for _, panel := range e.Panels() {
			fmt.Fprintf(&out, "\n%s\n", panel.Caption.EN)
			if panel.Body != "" {
				fmt.Fprintf(&out, "\n```\n%s\n```\n", panel.Body)
			}
		}
	}
	return out.String()
}

func TestPageIsFresh(t *testing.T) {
	const path = "../../docs/diagnostics.md"
	if *update {
		if err := os.WriteFile(path, []byte(page()), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if data, err := os.ReadFile(path); err != nil || string(data) != page() {
		t.Errorf("docs/diagnostics.md is stale (%v); run: go test ./internal/diag -update", err)
	}
}
