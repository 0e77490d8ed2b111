package dialect

import (
	"errors"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
)

// config is the form of ipe.toml.
type config struct {
	Dialect  string           `toml:"dialect"`
	Dialects map[string]table `toml:"dialects"`
}

// table is the form of one dialect. What is absent comes from the base.
type table struct {
	Base             string         `toml:"base"`
	Extension        *string        `toml:"extension"`
	LineComment      any            `toml:"line_comment"`
	BlockComment     *[]string      `toml:"block_comment"`
	Digits           *int           `toml:"digits"`
	NumericLogic     *bool          `toml:"numeric_logic"`
	Tolerance        *float64       `toml:"tolerance"`
	ForKeepsLast     *bool          `toml:"for_keeps_last"`
	WriteNewline     *bool          `toml:"write_newline"`
	MultilineStrings *bool          `toml:"multiline_strings"`
	ClearHomes       *bool          `toml:"clear_homes"`
	Constants        *[]string      `toml:"constants"`
	Words            map[string]any `toml:"words"`
}

// maxDefined bounds the work of detecting a file's dialect.
const maxDefined = 32

// ParseConfig reads an ipe.toml and returns the built-in dialects with those that it defines.
func ParseConfig(data []byte) (*Set, error) {
	text, _, err := source.Decode(data)
	if err != nil {
		return nil, diag.ConfigNotText
	}
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u00a0", " ").Replace(text)
	var c config
	if err := toml.NewDecoder(strings.NewReader(text)).DisallowUnknownFields().Decode(&c); err != nil {
		return nil, explainTOML(err, text)
	}
	if len(c.Dialects) > maxDefined {
		return nil, diag.ConfigTooMany.With(maxDefined)
	}
	set := &Set{All: slices.Clone(Builtin().All)}
	if err := set.define(c.Dialects, slices.Sorted(maps.Keys(c.Dialects))); err != nil {
		return nil, err
	}
	if c.Dialect != "" {
		set.Default, err = set.Find(c.Dialect)
		if err != nil {
			return nil, err
		}
	}
	return set, nil
}

func explainTOML(err error, text string) error {
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		line, _ := unknown.Errors[0].Position()
		return diag.ConfigUnknownKey.With(line, diag.Excerpt(strings.Join(unknown.Errors[0].Key(), ".")))
	}
	if bad, ok := errors.AsType[*toml.DecodeError](err); ok {
		line, _ := bad.Position()
		file := source.New("", text)
		return diag.ConfigBadLine.With(line, diag.Excerpt(file.Slice(file.LineSpan(line-1))))
	}
	return diag.ConfigBadTOML.With(diag.Excerpt(err.Error()))
}

// define adds the named tables to s, in that order. A table's base may be any other.
func (s *Set) define(tables map[string]table, names []string) error {
	known, built := &Set{All: s.All}, map[string]*Dialect{}
	var build func(name string, depth int) (*Dialect, error)
	build = func(name string, depth int) (base *Dialect, err error) {
		t, own := tables[name]
		plain, isTwin := strings.CutSuffix(name, PlusMark)
		switch {
		case isTwin && !strings.HasSuffix(plain, PlusMark):
			base, err = build(plain, depth)
			if err != nil {
				return nil, err
			}
			return base.Twin(), nil
		case !own:
			return known.Find(name)
		case built[name] != nil:
			return built[name], nil
		case depth > len(tables):
			return nil, diag.ConfigCycle
		case t.Base == "":
			base = &Dialect{Extension: ".e", Rules: value.Rules{Digits: 8}, additions: t.borrowedAdditions(known.All)}
		default:
			base, err = build(t.Base, depth+1)
			if err != nil {
				return nil, err
			}
		}
		built[name], err = t.extend(base, name)
		return built[name], err
	}
	for _, name := range names {
		if _, err := s.Find(name); err == nil || !validName(name) {
			return diag.ConfigBadName.With(diag.Excerpt(name))
		}
		d, err := build(name, 0)
		if err != nil {
			return diag.ConfigInDialect.With(name, err)
		}
		s.All = append(s.All, d)
	}
	return nil
}

func validName(name string) bool {
	return name != "" && strings.TrimFunc(name, func(r rune) bool { return IsNameRune(r) || r == '-' }) == ""
}

// validWord accepts a name, which may also start with an underscore or have one mark before it.
func validWord(word string) bool {
	if word != "" && strings.Contains("#$&@~", word[:1]) {
		word = word[1:]
	}
	return word != "" && (word[0] < '0' || word[0] > '9') && strings.TrimFunc(word, IsNameRune) == ""
}

func validSign(sign string) bool {
	return sign != "" && len(sign) <= 4 && strings.Trim(sign, "!#$%&()*+,/:<=>?@[\\]^`{|}~-") == ""
}

func inherit[T any](field, own *T) {
	if own != nil {
		*field = *own
	}
}

// extend returns base with the table's own keys.
func (t table) extend(base *Dialect, name string) (*Dialect, error) {
	d := *base
	d.Name = name
	for k := token.FirstWord; k < token.Count; k++ {
		if k.IsAddition() {
			d.words[k] = nil // until makeTwin knows which spellings are free
		}
	}
	inherit(&d.Extension, t.Extension)
	inherit(&d.Digits, t.Digits)
	inherit(&d.NumericLogic, t.NumericLogic)
	inherit(&d.Tolerance, t.Tolerance)
	inherit(&d.ForKeepsLast, t.ForKeepsLast)
	inherit(&d.WriteNewline, t.WriteNewline)
	inherit(&d.MultilineStrings, t.MultilineStrings)
	inherit(&d.ClearHomes, t.ClearHomes)
	if d.Digits < 1 || d.Digits > 17 {
		return nil, diag.ConfigBadValue.With("digits", "1 … 17")
	}
	if !(d.Tolerance >= 0) || math.IsInf(d.Tolerance, 0) {
		return nil, diag.ConfigBadValue.With("tolerance", "0.0, 1e-6, …")
	}
	for _, set := range []func(*Dialect) error{t.setConstants, t.setComments, t.setWords, (*Dialect).index, t.makeTwin} {
		if err := set(&d); err != nil {
			return nil, err
		}
	}
	return &d, nil
}

func (t table) setConstants(d *Dialect) error {
	if t.Constants == nil {
		return nil
	}
	d.Constants = nil
	for _, name := range *t.Constants {
		if _, ok := value.Constants[Fold(name)]; !ok {
			return diag.ConfigBadValue.With("constants", strings.Join(slices.Sorted(maps.Keys(value.Constants)), ", "))
		}
		d.Constants = append(d.Constants, Fold(name))
	}
	return nil
}

func (t table) setComments(d *Dialect) error {
	if t.LineComment != nil {
		marks, ok := spellingsOf(t.LineComment)
		d.LineComment = strings.Join(marks, " ")
		if !ok || len(marks) > 0 && !validSign(d.LineComment) {
			return diag.ConfigBadValue.With("line_comment", `"@", "#", "!!", …`)
		}
	}
	if t.BlockComment != nil {
		switch marks := *t.BlockComment; {
		case len(marks) == 0:
			d.BlockOpen, d.BlockClose = "", ""
		case len(marks) == 2 && validSign(marks[0]) && validSign(marks[1]):
			d.BlockOpen, d.BlockClose = marks[0], marks[1]
		default:
			return diag.ConfigBadValue.With("block_comment", `["<<", ">>"], ["(*", "*)"], …`)
		}
	}
	return nil
}

func (t table) setWords(d *Dialect) error {
	unknown := maps.Clone(t.Words)
	for k := token.FirstWord; k < token.Count; k++ {
		given, ok := t.Words[k.String()]
		if !ok {
			continue
		}
		delete(unknown, k.String())
		spellings, ok := spellingsOf(given)
		if !ok {
			return diag.ConfigBadValue.With("words."+k.String(), `"…", ["…", "…"], []`)
		}
		for _, s := range spellings {
			if !validWord(s) && (k.IsSoft() || !validSign(s)) {
				return diag.ConfigBadSpelling.With(diag.Excerpt(s), k)
			}
		}
		if k.IsAddition() {
			d.additions[k] = spellings
		} else {
			d.words[k] = spellings
		}
	}
	if len(unknown) > 0 {
		return diag.ConfigUnknownWord.With(diag.Excerpt(slices.Min(slices.Collect(maps.Keys(unknown)))))
	}
	return nil
}

// spellingsOf reads one string or a list of them, folded.
func spellingsOf(v any) ([]string, bool) {
	list, ok := v.([]any)
	if !ok {
		list = []any{v}
	}
	spellings := make([]string, len(list))
	for i, item := range list {
		s, ok := item.(string)
		if !ok {
			return nil, false
		}
		spellings[i] = Fold(s)
	}
	return spellings, true
}
