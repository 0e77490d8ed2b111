package interp_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/interp"
)

// codesOfExample returns the codes that an example gets when it is checked or, if it gets none, when it is run.
// Each has its severity after it.
func codesOfExample(t *testing.T, e diag.Example, isWrong bool) []string {
	o := analysis.Options{Dialect: e.Dialect}
	if e.Config != "" {
		o.Config = analysis.ParseConfig("ipe.toml", []byte(e.Config))
	}
	name, text := e.Program()
	file := analysis.Analyze(name, []byte(text), o)
	var codes []string
	for _, d := range file.Diagnostics() {
		codes = append(codes, d.Code+" "+d.Severity)
	}
	if len(codes) > 0 {
		return slices.Compact(slices.Sorted(slices.Values(codes)))
	}
	if grammar, ok := lang.Of(file).(lang.Grammar); ok && (e.Input != "" || !isWrong) {
		parse, _ := grammar.Parser()
		if _, fault := parse(source.New("text", e.Input), nil); fault != nil && e.Input != "" {
			return []string{fault.Code + " " + fault.Severity.String()}
		}
		return nil
	}
	program, err := interp.Compile(file)
	if err == nil {
		err = program.Run(t.Context(), interp.Options{Input: strings.NewReader(e.Input), MaxSteps: e.MaxSteps})
	}
	if fault, ok := errors.AsType[*interp.Error](err); ok {
		return []string{fault.Code + " " + fault.Severity}
	} else if err != nil {
		t.Fatal(err)
	}
	return nil
}

func TestExplainedExamples(t *testing.T) {
	for _, e := range diag.Explanations() {
		t.Run(e.Code, func(t *testing.T) {
			want := slices.Sorted(slices.Values(append([]string{e.Code}, e.Wrong.Also...)))
			for i, code := range want {
				explained, _ := diag.Explain(code)
				want[i] += " " + explained.Severity().String()
			}
			if got := codesOfExample(t, e.Wrong, true); !slices.Equal(got, want) {
				t.Errorf("the wrong example gives %v, want %v", got, want)
			}
			if got := codesOfExample(t, e.Right, false); got != nil {
				t.Errorf("the right example gives %v", got)
			}
			name, text := e.Right.Program()
			if tidy := analysis.AnalyzeText(name, text, analysis.Options{Dialect: e.Right.Dialect}).Format(); strings.TrimSpace(tidy) != text {
				t.Errorf("the right example is not formatted; want\n%s", tidy)
			}
		})
	}
}
