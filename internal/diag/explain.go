package diag

import (
	"cmp"
	"embed"
	"io/fs"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2"
)

//go:embed explanations/*.toml
var explanationFiles embed.FS

// An Explanation teaches what a code means. Each is a table, named after its code, of a file in explanations/.
type Explanation struct {
	Code        string `toml:"-"`
	Title, Text Text
	// Wrong gives the code and no other, when checked or else when run. Right gives none, and runs.
	Wrong, Right Example
	// Literal says that the examples make their point only as they are spelt, though they name no dialect.
	Literal bool
}

// An Example is a program with all that it needs to run.
type Example struct {
	Code      string // empty if it has a Recipe
	Extension string // of its file, if that is not ".e"
	Dialect   string // the one that it is read in, if it is not to be detected
	Config    string // its ipe.toml
	Input     string // what it reads; for a grammar, the text that it parses
	MaxSteps  int64  `toml:"max_steps"`

	// A program that cannot be shown is described by About, and made by joining the parts of Recipe.
	About  Text
	Recipe []Repetition
	Also   []string // the other codes that it cannot help giving
}

// A Repetition is a text several times over.
type Repetition struct {
	Text  string
	Times int
}

// Program returns the example's file name and its text.
func (e Example) Program() (name, text string) {
	text = e.Code
	for _, part := range e.Recipe {
		text += strings.Repeat(part.Text, part.Times)
	}
	return "example" + cmp.Or(e.Extension, ".e"), text
}

// Explanations returns every explanation: the errors, the warnings, the notes and the hints, each by number.
func Explanations() []Explanation { return slices.Clone(explanations()) }

var explanations = sync.OnceValue(func() (all []Explanation) {
	paths, _ := fs.Glob(explanationFiles, "explanations/*.toml")
	for _, path := range paths {
		var tables map[string]Explanation
		data, _ := explanationFiles.ReadFile(path)
		if err := toml.NewDecoder(strings.NewReader(string(data))).DisallowUnknownFields().Decode(&tables); err != nil {
			panic("diag: " + path + ": " + err.Error())
		}
		for code, e := range tables {
			e.Code = code
			all = append(all, e)
		}
	}
	slices.SortFunc(all, func(a, b Explanation) int {
		return cmp.Or(cmp.Compare(a.Severity(), b.Severity()), cmp.Compare(a.Code, b.Code))
	})
	return all
})

// Severity returns the severity that the code's letter stands for.
func (e Explanation) Severity() Severity { return Severity(strings.IndexByte("EWIH", e.Code[0])) }

// Explain returns the explanation of a code, in any letter case.
func Explain(code string) (Explanation, bool) {
	for _, e := range explanations() {
		if strings.EqualFold(e.Code, code) {
			return e, true
		}
	}
	return Explanation{}, false
}

// NearestCode returns the code that a mistyped one is most likely to stand for, or "" if it has no number.
func NearestCode(typed string) string {
	typed = strings.ReplaceAll(strings.ToUpper(typed), "O", "0")
	digits := strings.TrimFunc(typed, func(r rune) bool { return r < '0' || r > '9' })
	number, err := strconv.ParseUint(digits, 10, 16)
	if err != nil || number == 0 {
		return ""
	}
	distance := func(e Explanation) int {
		n, _ := strconv.Atoi(e.Code[1:])
		d := 2 * max(n-int(number), int(number)-n)
		if e.Code[0] != typed[0] {
			d++
		}
		if n/100 != int(number)/100 {
			d += 200 // another group of codes
		}
		return d
	}
	return slices.MinFunc(explanations(), func(a, b Explanation) int { return distance(a) - distance(b) }).Code
}

// A Panel is one captioned part of an example as users see it. Body is verbatim text, and may be empty.
type Panel struct {
	Caption Text
	Body    string
}

var (
	captionWrong    = T("Mal", "Wrong")
	captionRight    = T("Bien", "Right")
	captionFile     = T("{0}, en un archivo «{1}»", "{0}, in a `{1}` file")
	captionDialect  = T("{0}, en el dialecto {1}", "{0}, in the {1} dialect")
	captionMaxSteps = T("{0}, con «--max-steps {1}»", "{0}, with `--max-steps {1}`")
	captionColon    = T("{0}:", "{0}:")
	captionConfig   = T("con este ipe.toml:", "with this ipe.toml:")
	captionInput    = T("con esta entrada:", "with this input:")
)

// Panels returns the two examples, ready to show.
func (e Explanation) Panels() []Panel {
	// The right example's input is only worth showing beside the wrong one's.
	if e.Wrong.Input == "" {
		e.Right.Input = ""
	}
	return append(e.Wrong.panels(captionWrong), e.Right.panels(captionRight)...)
}

func (e Example) panels(caption Text) []Panel {
	if e.Extension != "" {
		caption = captionFile.With(caption, e.Extension)
	}
	if e.Dialect != "" {
		caption = captionDialect.With(caption, e.Dialect)
	}
	if e.MaxSteps > 0 {
		caption = captionMaxSteps.With(caption, e.MaxSteps)
	}
	caption = captionColon.With(caption)
	if e.About != (Text{}) {
		caption = caption.Then(e.About)
	}
	extras := slices.DeleteFunc([]Panel{{captionConfig, e.Config}, {captionInput, e.Input}}, func(p Panel) bool { return p.Body == "" })
	return append([]Panel{{caption, e.Code}}, extras...)
}
