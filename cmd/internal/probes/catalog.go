package probes

import (
	_ "embed"
	"strings"
	"sync"

	"example.com/ipe/internal/diag"
)

//go:embed probes.txt
var catalogText string

// A Topic is a group of rules.
type Topic struct {
	ID   string
	Name diag.Text
}

// A Rule is what one probe checks.
type Rule struct {
	ID    string
	Name  diag.Text
	Topic Topic
	Extra bool // the course does not require it
}

// A template is a probe as probes.txt has it, in no dialect.
type template struct {
	Rule
	lines         []string
	input         string
	gives, screen []string
	needs         string
	crlf          bool
}

const (
	indent    = "    "
	separator = " | "
)

// catalog returns the templates, the simplest first. The head of probes.txt explains its form.
var catalog = sync.OnceValue(func() (all []*template) {
	unescape := strings.NewReplacer(`\n`, "\n", `\t`, "\t").Replace
	var topic Topic
	var t *template
	for line := range strings.Lines(catalogText) {
		line = strings.TrimRight(line, "\r\n")
		if code, isCode := strings.CutPrefix(line, indent); isCode {
			t.lines = append(t.lines, code)
			continue
		}
		key, rest, _ := strings.Cut(line, " ")
		fields := strings.Split(rest, separator)
		switch key {
		case "", "#":
		case "topic":
			topic = Topic{fields[0], diag.T(fields[1], fields[2])}
		case "rule", "extra":
			t = &template{Rule: Rule{fields[0], diag.T(fields[1], fields[2]), topic, key == "extra"}}
			all = append(all, t)
		case "gives":
			t.gives = strings.Split(unescape(rest), separator)
		case "input":
			t.input = unescape(rest)
		case "screen":
			t.screen = fields
		case "needs":
			t.needs = rest
		case "crlf":
			t.crlf = true
		default:
			panic("probes.txt: unknown line: " + line)
		}
	}
	return all
})
