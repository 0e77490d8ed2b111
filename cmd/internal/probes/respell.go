package probes

import (
	"cmp"
	"os"
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/token"
)

// A probe is a template in one dialect.
type probe struct {
	Rule
	program       string
	wrong         string // if there is one, the program with the error that must be refused
	input         string
	gives, screen []string
}

var (
	alternatives = lazyregexp.New(`«([^¦»]*)¦([^»]*)»`)
	// wordOrOther finds the words of a template, and apart from them its strings and placeholders.
	wordOrOther = lazyregexp.New(`'(?:\\.|[^'\n])*'|\$\{?\w+\}?\w*|\w+`)
)

// expand writes out a line that starts with show, text or test.
func expand(line string) string {
	marked := func(write, value string) string {
		return "$write_string('" + openMark + "'); " + write + "(" + value + "); $write_string('" + closeMark + "');"
	}
	switch macro, rest, _ := strings.Cut(line, " "); macro {
	case "show":
		return marked("$write", rest)
	case "text":
		return marked("$write_string", rest)
	case "test":
		return "r := 0; $if (" + rest + ") $then r := 1; $end_if;\n" + marked("$write", "r")
	}
	return line
}

// A speller fills the placeholders of templates for a dialect.
type speller struct {
	dialect *dialect.Dialect
	words   map[string]string // empty for what the dialect lacks
}

func newSpeller(d *dialect.Dialect) speller {
	words := map[string]string{}
	for k := token.FirstWord; k < token.Count; k++ {
		word := d.Spell(k)
		words[k.String()] = word
		if capitals := strings.ToUpper(word); capitals != word {
			words[strings.ToUpper(k.String())] = capitals
		}
	}
	words["line"], words["open"], words["close"] = d.LineComment, d.BlockOpen, d.BlockClose
	words["write"] = cmp.Or(words["write"], words["write_string"])
	words["write_string"] = cmp.Or(words["write_string"], words["write"])
	return speller{d, words}
}

// respell returns a template's probe, and whether the dialect has all that it needs.
func (s speller) respell(t *template) (probe, bool) {
	var code string
	for _, line := range t.lines {
		code += expand(line) + "\n"
	}
	if t.crlf {
		code = strings.ReplaceAll(code, "\n", "\r\n")
	}
	fits := s.has(t.needs) && !slices.ContainsFunc(wordOrOther().FindAllString(code, -1), s.reserves)
	fill := func(text string) string {
		return os.Expand(text, func(key string) string {
			fits = fits && s.words[key] != ""
			return cmp.Or(s.words[key], key)
		})
	}
	p := probe{Rule: t.Rule, input: t.input, screen: t.screen}
	p.Name = diag.T(fill(t.Name.ES), fill(t.Name.EN))
	p.program = fill(alternatives().ReplaceAllString(code, "$2"))
	if alternatives().MatchString(code) {
		p.wrong = fill(alternatives().ReplaceAllString(code, "$1"))
	}
	for _, result := range t.gives {
		p.gives = append(p.gives, fill(result))
	}
	return p, fits
}

func (s speller) has(feature string) bool {
	_, isConstant := s.dialect.Constant(feature)
	return feature == "" || isConstant || feature == "numeric_logic" && s.dialect.NumericLogic
}

// reserves reports whether what a template uses as a name is one of the dialect's words.
func (s speller) reserves(name string) bool {
	_, isWord := s.dialect.Lookup(dialect.Fold(name))
	return isWord
}
