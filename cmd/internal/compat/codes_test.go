package compat

import (
	"errors"
	"strings"
	"testing"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/interp"
)

// diagnosticCodes lists each code with the severity that it gets in this tree's own wrong example.
// So a code must still be given, but which mistakes get it may change.
func diagnosticCodes(t *testing.T) facts {
	f := facts{}
	for _, e := range diag.Explanations() {
		for _, d := range diagnose(t, e.Wrong) {
			if d.Code == e.Code {
				f.add("%s %s", d.Code, d.Severity)
			}
		}
	}
	return f
}

// diagnose returns what an example gets when it is checked or, if that is nothing, when it is run.
func diagnose(t *testing.T, e diag.Example) []analysis.Diagnostic {
	options := analysis.Options{Dialect: e.Dialect}
	if e.Config != "" {
		options.Config = analysis.ParseConfig("ipe.toml", []byte(e.Config))
	}
	name, text := e.Program()
	file := analysis.Analyze(name, []byte(text), options)
	found := file.Diagnostics()
	if len(found) > 0 {
		return found
	}
	if grammar, ok := lang.Of(file).(lang.Grammar); ok && e.Input != "" {
		parse, _ := grammar.Parser()
		if _, fault := parse(source.New("text", e.Input), nil); fault != nil {
			return []analysis.Diagnostic{{Code: fault.Code, Severity: fault.Severity.String()}}
		}
		return nil
	}
	program, err := interp.Compile(file)
	if err == nil {
		err = program.Run(t.Context(), interp.Options{Input: strings.NewReader(e.Input), MaxSteps: e.MaxSteps})
	}
	if fault, ok := errors.AsType[*interp.Error](err); ok {
		return []analysis.Diagnostic{fault.Diagnostic}
	}
	must(t, err)
	return nil
}
