package probes

import (
	"bytes"
	"encoding/json"
	"strings"

	"example.com/ipe/cmd/internal/view"
	"example.com/ipe/internal/diag"
)

// This file has the reports for other programs.

// mostKept is how many characters of an output go into one.
const mostKept = 4000

type jsonReport struct {
	Dialect  string      `json:"dialect"`
	Passed   bool        `json:"passed"`
	Dead     bool        `json:"dead"`
	Required jsonScore   `json:"required"`
	Extras   jsonScore   `json:"extras"`
	Probes   []jsonProbe `json:"probes"`
}

type jsonScore struct {
	Held  int `json:"held"`
	Total int `json:"total"`
}

type jsonProbe struct {
	ID        string       `json:"id"`
	Rule      string       `json:"rule"`
	Topic     string       `json:"topic"`
	TopicName string       `json:"topicName"`
	Required  bool         `json:"required"`
	Verdict   Verdict      `json:"verdict"`
	Failure   *jsonFailure `json:"failure,omitempty"`
}

type jsonFailure struct {
	Program    string   `json:"program"`
	Input      string   `json:"input"`
	MustRefuse bool     `json:"mustRefuse"`
	Expected   []string `json:"expected"`
	Actual     []string `json:"actual"`
	Stdout     string   `json:"stdout"`
	Stderr     string   `json:"stderr"`
}

// JSON returns the report with every probe.
func (r *Report) JSON(l diag.Lang) ([]byte, error) {
	scoreOf := func(results []Result) jsonScore { return jsonScore{held(results), len(results)} }
	out := jsonReport{r.Dialect, r.Passed(), r.Dead, scoreOf(r.ran(false)), scoreOf(r.ran(true)), nil}
	for _, r := range r.Results {
		p := jsonProbe{r.ID, r.Name.In(l), r.Topic.ID, r.Topic.Name.In(l), !r.Extra, r.Verdict, nil}
		if r.Failed() {
			p.Failure = &jsonFailure{
				r.Program, r.Input, r.MustRefuse, append([]string{}, r.Expected...), append([]string{}, r.Actual...),
				cut(r.Run.Stdout, mostKept), cut(r.Run.Stderr, mostKept),
			}
		}
		out.Probes = append(out.Probes, p)
	}
	var data bytes.Buffer
	encoder := json.NewEncoder(&data)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err := encoder.Encode(out)
	return data.Bytes(), err
}

var columns = []diag.Text{
	diag.T("Sonda", "Probe"), diag.T("Tema", "Topic"), diag.T("Regla", "Rule"), diag.T("Obligatoria", "Required"),
	diag.T("Se cumple", "Holds"), diag.T("Programa", "Program"), diag.T("Se esperaba", "Expected"),
	diag.T("Resultado", "Result"),
}

// CSV returns a header, and a row for each probe that ran.
func (r *Report) CSV(l diag.Lang) []byte {
	var header []string
	for _, column := range columns {
		header = append(header, column.In(l))
	}
	rows := [][]string{header}
	bit := map[bool]string{false: "0", true: "1"}
	for _, r := range append(r.ran(false), r.ran(true)...) {
		failure := make([]string, 3)
		if r.Failed() {
			failure = []string{strings.TrimSpace(r.Program), r.expectation(l), view.OneLine(r.outcome(l))}
		}
		row := []string{r.ID, r.Topic.Name.In(l), r.Name.In(l), bit[!r.Extra], bit[!r.Failed()]}
		rows = append(rows, append(row, failure...))
	}
	return view.CSV(rows, l)
}
