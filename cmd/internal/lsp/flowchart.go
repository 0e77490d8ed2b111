package lsp

import (
	"errors"

	"go.lsp.dev/protocol"

	"example.com/ipe/cmd/internal/view/chart"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
)

// mostCharted is the size of the largest program whose picture is redrawn as the user types, in bytes.
const mostCharted = 256 << 10

var tooLargeToChart = diag.T(
	"El programa pasa de {0} KiB, demasiado para dibujarlo aquí. «ipe diagram» lo guarda en un archivo.",
	"The program is over {0} KiB, too much to draw here. `ipe diagram` saves it to a file.")

// A flowchartResult has a picture, or else the reason why there is none.
type flowchartResult struct {
	Version int32            `json:"version"`
	SVG     string           `json:"svg,omitzero"`
	Mermaid string           `json:"mermaid,omitzero"`
	Steps   []protocol.Range `json:"steps"`
	Problem string           `json:"problem,omitzero"`
	Broken  bool             `json:"broken"`
}

func (v view) flowchart(*params) (any, error) {
	result := &flowchartResult{Version: v.open.version}
	if len(v.file.Text) > mostCharted {
		result.Problem = v.say(tooLargeToChart.With(mostCharted >> 10))
		return result, nil
	}
	c, err := chart.Of(v.doc, v.settings.lang)
	if err != nil {
		result.Problem, result.Broken = diag.Localize(err, v.settings.lang), errors.Is(err, lang.ErrBrokenChart)
		return result, nil
	}
	result.SVG, result.Mermaid, result.Steps = string(c.SVG()), string(c.Mermaid()), each(c.Spans, v.rangeOf)
	return result, nil
}
