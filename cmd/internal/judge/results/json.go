// Package results writes how some programs did on their cases: for a person, for a tool and for a spreadsheet.
package results

import (
	"bytes"
	"encoding/json"
	"strings"

	"example.com/ipe/cmd/internal/judge"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

type jsonReport struct {
	Passed   int           `json:"passed"`
	Failed   int           `json:"failed"`
	Seed     int64         `json:"seed"`
	Programs []jsonProgram `json:"programs"`
}

type jsonProgram struct {
	File      string     `json:"file"`
	Error     string     `json:"error,omitempty"`
	Passed    int        `json:"passed"`
	Failed    int        `json:"failed"`
	Cases     []jsonCase `json:"cases"`
	Reached   []int      `json:"reachedLines"`
	Unreached []int      `json:"unreachedLines"`
}

type jsonCase struct {
	Name         string `json:"name"`
	Passed       bool   `json:"passed"`
	InputFile    string `json:"inputFile,omitempty"`
	ExpectedFile string `json:"expectedFile,omitempty"`
	Recorded     bool   `json:"recorded,omitempty"`
	Milliseconds int64  `json:"milliseconds"`
	*jsonFailure
}

type jsonFailure struct {
	Cause      judge.Cause     `json:"cause"`
	Message    string          `json:"message"`
	Code       string          `json:"code,omitempty"`
	Place      *jsonPlace      `json:"place,omitempty"`
	Difference *jsonDifference `json:"difference,omitempty"`
	Input      string          `json:"input"`
	Expected   string          `json:"expected"`
	Actual     string          `json:"actual"`
	Errors     string          `json:"stderr,omitempty"`
}

type jsonPlace struct {
	Line      int `json:"line"`
	Column    int `json:"column"`
	EndLine   int `json:"endLine"`
	EndColumn int `json:"endColumn"`
}

type jsonDifference struct {
	Line     int    `json:"line,omitempty"`
	Column   int    `json:"column,omitempty"`
	Expected string `json:"expected"`
	Actual   string `json:"actual"`
}

// JSON returns the results as one object. docs/testing.md has its fields.
func JSON(programs []*judge.Program, seed int64, l diag.Lang) []byte {
	all := jsonReport{Seed: seed, Programs: []jsonProgram{}}
	for _, p := range programs {
		one := jsonProgram{
			File: p.Path, Passed: p.Passed(), Failed: len(p.Results) - p.Passed(), Cases: []jsonCase{},
			Reached: append([]int{}, p.Reached...), Unreached: append([]int{}, p.Unreached...),
		}
		if p.Err != nil {
			one.Error = diag.Localize(p.Err, l)
		}
		for _, r := range p.Results {
			one.Cases = append(one.Cases, jsonCase{
				Name: r.Name, Passed: r.Cause == judge.None, InputFile: r.InPath, ExpectedFile: r.OutPath,
				Recorded: r.Recorded, Milliseconds: r.Took.Milliseconds(), jsonFailure: failureOf(p, r, l),
			})
		}
		all.Passed, all.Failed, all.Programs = all.Passed+one.Passed, all.Failed+one.Failed, append(all.Programs, one)
	}
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	_ = encoder.Encode(all) // it has nothing that cannot be encoded, and a buffer does not fail
	return out.Bytes()
}

func failureOf(p *judge.Program, r judge.Result, l diag.Lang) *jsonFailure {
	if r.Cause == judge.None {
		return nil
	}
	f := &jsonFailure{
		Cause: r.Cause, Message: r.Message.In(l), Input: r.Input, Expected: r.Expected, Actual: r.Actual, Errors: r.Errors,
	}
	if r.Fault != nil {
		f.Code = r.Fault.Code
	}
	if r.Place.End > 0 {
		start, end := p.Source().Position(r.Place.Start, source.Chars), p.Source().Position(r.Place.End, source.Chars)
		f.Place = &jsonPlace{start.Line + 1, start.Column + 1, end.Line + 1, end.Column + 1}
	}
	if d := r.Difference; d != nil {
		f.Difference = &jsonDifference{d.Line, d.Column, cut(d.Expected), cut(d.Actual)}
	}
	return f
}

// cut bounds a line, which may be megabytes long.
func cut(line string) string {
	const longest = 4 << 10
	if len(line) <= longest {
		return line
	}
	return strings.ToValidUTF8(line[:longest], "") + "…"
}
