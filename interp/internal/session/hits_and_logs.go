package session

import (
	"strconv"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/interp/internal/machine"
)

var hitsPattern = lazyregexp.New(`^\s*(|==?|>=?|<=?|%)\s*(\d{1,18})\s*$`)

var hitTests = map[string]func(hits, n int) bool{
	"": func(h, n int) bool { return h == n }, "%": func(h, n int) bool { return h%n == 0 },
	">": func(h, n int) bool { return h > n }, ">=": func(h, n int) bool { return h >= n },
	"<": func(h, n int) bool { return h < n }, "<=": func(h, n int) bool { return h <= n },
}

func parseHits(text string) (func(int) bool, error) {
	if strings.TrimSpace(text) == "" {
		return nil, nil
	}
	if m := hitsPattern().FindStringSubmatch(text); m != nil {
		test := hitTests[strings.TrimLeft(m[1], "=")]
		if n, _ := strconv.Atoi(m[2]); n > 0 || strings.HasPrefix(m[1], ">") {
			return func(hits int) bool { return test(hits, n) }, nil
		}
	}
	return nil, diag.DebugBadHits.With(diag.Excerpt(text))
}

// A logPart is some text and the expression after it, if any.
type logPart struct {
	text  string
	value machine.Fragment
}

func (s *session) parseLog(template string, pc int) ([]logPart, error) {
	var parts []logPart
	for template != "" {
		text, rest, found := strings.Cut(template, "{")
		part := logPart{text: text}
		template = ""
		if found {
			expr, after, closed := strings.Cut(rest, "}")
			if !closed {
				return nil, diag.DebugOpenBrace
			}
			var err error
			part.value, err = s.prepare(expr, pc)
			if err != nil {
				return nil, err
			}
			template = after
		}
		parts = append(parts, part)
	}
	return parts, nil
}

func (s *session) writeLog(parts []logPart) {
	var es, en strings.Builder
	for _, part := range parts {
		value := s.logValue(part.value)
		es.WriteString(part.text + value.ES)
		en.WriteString(part.text + value.EN)
	}
	if s.env.Log != nil {
		_ = s.io.Flush() // a broken output shows at the next write
		s.env.Log(diag.T(es.String(), en.String()))
	}
}

func (s *session) logValue(f machine.Fragment) diag.Text {
	if f == nil {
		return diag.Text{}
	}
	if _, err := s.runFragment(s.io.Context, f); err != nil {
		return diag.T("<{0}>", "<{0}>").With(err)
	}
	result, _ := f.Result()
	return diag.T(result.Value, result.Value)
}
