package dap

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/google/go-dap"

	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
)

// A completion replaces the Length units before the cursor. Start is where they begin. It counts from 0 whatever
// the client said of columns, because that is how VS Code and nvim-dap read it, against the specification.
type completion struct {
	Label    string `json:"label"`
	Type     string `json:"type"`
	Detail   string `json:"detail,omitempty"`
	SortText string `json:"sortText"`
	Start    *int   `json:"start,omitempty"`
	Length   int    `json:"length"`
}

var completionTypes = [lang.Classes]string{lang.Variable: "variable", lang.Constant: "value", lang.Function: "function"}

func (s *server) completions(args dap.CompletionsArguments) (any, error) {
	targets := []completion{}
	if paused(s) != nil { // what is typed is the program's input
		return map[string]any{"targets": targets}, nil
	}
	frame, err := s.frame(args.FrameId)
	if err != nil {
		return nil, err
	}
	typed := source.New("", args.Text)
	word, candidates := s.candidates(frame, args.Text[:s.offset(typed, args.Line, args.Column)])
	start, end := typed.Position(word.Start, source.UTF16), typed.Position(word.End, source.UTF16)
	var from *int
	if start.Column == typed.Position(word.Start, source.UTF8).Column {
		from = &start.Column // nvim-dap counts bytes, and finds the word itself if it is not told
	}
	prefix, seen := strings.ToLower(typed.Slice(word)), map[string]bool{}
	for _, c := range candidates {
		if key := strings.ToLower(c.Label); strings.HasPrefix(key, prefix) && !c.OnlySnippet && !seen[key] {
			seen[key] = true
			targets = append(targets, completion{
				c.Label, cmp.Or(completionTypes[c.Class], "keyword"), s.say(c.Detail),
				fmt.Sprintf("%06d", len(targets)),
				from, end.Column - start.Column,
			})
		}
	}
	return map[string]any{"targets": targets}, nil
}

// candidates returns the word that ends a text and what may replace it,
// starting with the variables that have a value now.
func (s *server) candidates(frame run.Inspector, text string) (word source.Span, items []lang.Completion) {
	complete := s.debuggee.target.Document().CompleteFragment
	found := complete(text)
	word = source.Span{Start: min(found.Start, len(text)), End: len(text)}
	if len(found.Items) == 0 || strings.TrimSpace(text[:word.Start]) == "" {
		// The console also takes an expression, which is what may follow a bracket.
		found.Items = append(found.Items, complete("("+text).Items...)
	}
	if len(found.Items) == 0 {
		return word, nil // it is in a string or a comment
	}
	for _, scope := range frame.Scopes() {
		for i := range scope.Variables.Len {
			if v := scope.Variables.At(i); v.Path != "" {
				items = append(items, lang.Completion{Label: v.Path, Class: lang.Variable, Detail: v.Type})
			}
		}
	}
	return word, append(items, found.Items...)
}
