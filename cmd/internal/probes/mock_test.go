package probes

import (
	"context"
	"regexp"
	"strings"
	"sync"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/cmd/internal/external"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/interp"
)

// ours is our interpreter, as it runs a file in the folder that Through makes.
func ours(d *dialect.Dialect, config string) Interpreter {
	options := analysis.Options{Config: analysis.ParseConfig("ipe.toml", []byte(dialect.SetDefault(config, d.Name)))}
	return func(ctx context.Context, text, input string) (external.Result, error) {
		var output strings.Builder
		program, err := interp.Compile(analysis.AnalyzeText("p"+d.Extension, text, options))
		if err == nil {
			err = program.Run(ctx, interp.Options{Input: strings.NewReader(input), Output: &output})
		}
		if err != nil {
			return external.Result{Stdout: output.String(), Stderr: err.Error(), Status: 1}, nil //nolint:nilerr // it ran
		}
		return external.Result{Stdout: output.String()}, nil
	}
}

var (
	es2017 = dialect.Builtin().All[0]
	sound  = remembering(ours(es2017, "")) // what the mocks are made from
)

// remembering runs each program once, since most are the same for every mock.
func remembering(run Interpreter) Interpreter {
	var runs sync.Map
	return func(ctx context.Context, text, input string) (external.Result, error) {
		key := [2]string{text, input}
		kept, _ := runs.Load(key)
		if r, isKept := kept.(external.Result); isKept {
			return r, nil
		}
		r, err := run(ctx, text, input)
		if ctx.Err() == nil {
			runs.Store(key, r)
		}
		return r, err
	}
}

// misreading is an interpreter that takes what matches a pattern for something else.
func misreading(pattern, instead string) Interpreter {
	re := regexp.MustCompile(pattern)
	return func(ctx context.Context, text, input string) (external.Result, error) {
		return sound(ctx, re.ReplaceAllString(text, instead), input)
	}
}

// altered is an interpreter whose runs are changed afterwards.
func altered(run Interpreter, change func(text string, r *external.Result)) Interpreter {
	return func(ctx context.Context, text, input string) (external.Result, error) {
		r, err := run(ctx, text, input)
		change(text, &r)
		return r, err
	}
}

// ending is an interpreter that ends in some way, and says nothing, if the program has some text.
func ending(cause string, end external.Result) Interpreter {
	return altered(sound, func(text string, r *external.Result) {
		if strings.Contains(text, cause) {
			*r = end
		}
	})
}

func examine(t *testing.T, d *dialect.Dialect, run Interpreter) *Report {
	t.Helper()
	report, err := Run(t.Context(), d, run, func(int, int) {})
	if err != nil {
		t.Fatal(err)
	}
	return report
}

// idsOf returns the IDs of some of a report's probes, with spaces between them.
func idsOf(report *Report, keep func(Result) bool) string {
	var ids []string
	for _, r := range only(report.Results, keep) {
		ids = append(ids, r.ID)
	}
	return strings.Join(ids, " ")
}
