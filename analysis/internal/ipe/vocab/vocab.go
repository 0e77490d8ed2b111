// Package vocab is the one table that explains IPE's keywords, operators, functions, constants and styles.
// Hover, completion, signature help and the reference pages all come from it.
//
// The table belongs to no dialect. In its texts, {if} stands for a dialect's spelling
// of the word with that key, and in a form, ‹condición› is a hole for the user to fill.
package vocab

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
)

// An Entry explains one thing.
type Entry struct {
	Kind  token.Kind // of a word or a sign; otherwise EOF
	Names []string   // of a function, a constant or a style
	text  diag.Text
	plus  bool // it is a function that only the plus dialects have
	usage
}

// A usage is how something is written. The words of one construct share theirs.
type usage struct {
	forms   []string // the commonest first
	example diag.Text
	input   string
	output  diag.Text // what the example writes, in every dialect
}

// A Section is a group of entries, in the order in which they are taught.
type Section struct {
	Title   diag.Text
	Entries []*Entry
}

// Sections returns the whole table.
func Sections() []Section {
	return []Section{
		{diag.T("Sentencias", "Statements"), statements},
		{diag.T("Operadores", "Operators"), operators},
		{diag.T("Funciones", "Functions"), functions},
		{diag.T("Constantes", "Constants"), constants},
		{diag.T("Estilos", "Styles"), styles},
		{diag.T("Subprogramas", "Subprograms"), subprograms},
		{diag.T("Listas y texto", "Lists and text"), listsAndText},
	}
}

var byKind = func() (index [token.Count]*Entry) {
	for _, e := range slices.Concat(statements, operators, constants, subprograms, listsAndText) {
		if e.Kind != token.EOF && index[e.Kind] == nil {
			index[e.Kind] = e
		}
	}
	index[token.RBracket] = index[token.LBracket]
	return index
}()

// Word returns the entry of a word or a sign, or nil if it is only punctuation. See also DoLoop and DoLoopEnd.
func Word(k token.Kind) *Entry { return byKind[k] }

// Function returns the entry of the function with a folded name, or nil. A dialect may lack it.
func Function(key string) *Entry {
	if f := value.FindPlusFunction(key); f != nil {
		return named(listsAndText, f.Names[0])
	}
	return named(functions, key)
}

// IsAddition reports whether only the plus dialects have what an entry explains.
func (e *Entry) IsAddition() bool { return e.plus || e.Kind.IsAddition() }

// IsWidened reports whether what an entry explains does more in a plus dialect.
func (e *Entry) IsWidened() bool { return widened[e.Kind] != nil }

// Constant returns the entry of the constant with a folded name, or nil.
func Constant(key string) *Entry { return named(constants, key) }

// Style returns the entry of the style with a folded name, or nil.
func Style(key string) *Entry { return named(styles, key) }

func named(entries []*Entry, key string) *Entry {
	for _, e := range entries {
		if slices.Contains(e.Names, key) {
			return e
		}
	}
	return nil
}

// The holes that a snippet does not fill with their names.
const (
	body   = "sentencias"
	stride = "salto"
)

// holes translates the names of holes. One that is not here is the same in English.
var holes = map[string]string{
	body: "statements", "condición": "condition", "contador": "counter", "inicio": "first", "final": "last",
	stride: "stride", "expresión": "expression", "etiqueta": "label", "nombre": "name", "fila": "row",
	"columna": "column", "parámetro": "parameter", "parámetros": "parameters", "índice": "index",
}

var (
	wordPattern = lazyregexp.New(`\{[a-z_]+\}`)
	holePattern = lazyregexp.New(`‹[^›]+›`)
)

func holeName(hole string) diag.Text {
	name := strings.Trim(hole, "‹›")
	if english, ok := holes[name]; ok {
		return diag.T(name, english)
	}
	return lang.Same(name)
}

// A Speller writes entries in one dialect.
type Speller struct {
	dialect *dialect.Dialect
	words   map[string]string // by "{key}"
}

// In returns a speller that passes each word through recase, which may be nil.
func In(d *dialect.Dialect, recase func(string) string) *Speller {
	if recase == nil {
		recase = func(word string) string { return word }
	}
	s := &Speller{d, make(map[string]string, token.Count-token.FirstWord)}
	for k := token.FirstWord; k < token.Count; k++ {
		s.words["{"+k.String()+"}"] = recase(d.Spell(k))
	}
	return s
}

// Has reports whether the dialect has what an entry explains.
func (s *Speller) Has(e *Entry) bool {
	if e.IsAddition() && !s.dialect.Plus {
		return false
	}
	if e.Kind != token.EOF {
		return s.dialect.Spell(e.Kind) != ""
	}
	return !slices.Contains(constants, e) || slices.Contains(s.dialect.Constants, e.Names[0])
}

// Spell returns the dialect's spelling of a word, or "".
func (s *Speller) Spell(k token.Kind) string { return s.dialect.Spell(k) }

// own returns an entry as it is in the dialect.
func (s *Speller) own(e *Entry) *Entry {
	if s.dialect.Plus && e.IsWidened() {
		return widened[e.Kind]
	}
	return e
}

// spell fills in the words of a template, and the name by which the entry was asked for.
// It reports whether the dialect has all those words.
func (s *Speller) spell(template, name string) (text string, whole bool) {
	whole = true
	return wordPattern().ReplaceAllStringFunc(template, func(key string) string {
		if key == "{name}" {
			return name
		}
		whole = whole && s.words[key] != ""
		return cmp.Or(s.words[key], strings.Trim(key, "{}"))
	}), whole
}

// spellText is spell for both languages. With no name, each language uses its own.
func (s *Speller) spellText(e *Entry, t diag.Text, name string) (diag.Text, bool) {
	names := lang.Same(name)
	if name == "" && len(e.Names) > 0 {
		names = diag.T(e.Names[0], e.Names[len(e.Names)-1])
	}
	es, whole := s.spell(t.ES, names.ES)
	if t.EN == t.ES && names.EN == names.ES {
		return lang.Same(es), whole
	}
	en, _ := s.spell(t.EN, names.EN)
	return diag.T(es, en), whole
}

// fill returns one of an entry's forms, with each hole replaced.
func (s *Speller) fill(e *Entry, form, name string, with func(index int, hole diag.Text) diag.Text) (diag.Text, bool) {
	var out diag.Text
	done := 0
	for i, at := range holePattern().FindAllStringIndex(form, -1) {
		hole := with(i, holeName(form[at[0]:at[1]]))
		out.ES += form[done:at[0]] + hole.ES
		out.EN += form[done:at[0]] + hole.EN
		done = at[1]
	}
	return s.spellText(e, diag.T(out.ES+form[done:], out.EN+form[done:]), name)
}

// Syntax returns the ways to write an entry. Here and below, name is one of its Names, or "".
func (s *Speller) Syntax(e *Entry, name string) diag.Text {
	var es, en []string
	gap := "\n"
	for _, form := range s.own(e).forms {
		asItIs := func(_ int, hole diag.Text) diag.Text { return hole }
		if text, whole := s.fill(e, strings.ReplaceAll(form, "\t", "    "), name, asItIs); whole {
			es, en = append(es, text.ES), append(en, text.EN)
		}
		if strings.Contains(form, "\n") {
			gap = "\n\n"
		}
	}
	return diag.T(strings.Join(es, gap), strings.Join(en, gap))
}

// Snippet returns one of an entry's forms in TextMate's syntax, or the next that the dialect can write, or nothing.
func (s *Speller) Snippet(e *Entry, name string, variant int) diag.Text {
	if variant >= len(e.forms) {
		return diag.Text{}
	}
	form := e.forms[variant]
	last := strings.Count(form, "‹") - 1
	// A hole's braces and the dialect's words go in afterwards, so that neither is taken for the other.
	text, whole := s.fill(e, form, name, func(i int, hole diag.Text) diag.Text {
		switch {
		case hole.ES == body && i == last:
			return lang.Same("\x000")
		case hole.ES == body:
			return lang.Same(fmt.Sprint("\x00", i+1))
		case hole.ES == stride:
			hole = lang.Same("1")
		}
		return diag.T("\x00\x01{0}:{1}\x02", "\x00\x01{0}:{1}\x02").With(i+1, hole)
	})
	if !whole {
		return s.Snippet(e, name, variant+1)
	}
	return diag.T(snippetMarks.Replace(text.ES), snippetMarks.Replace(text.EN))
}

var snippetMarks = strings.NewReplacer("\x00", "$", "\x01", "{", "\x02", "}", "$", `\$`, `\`, `\\`, "}", `\}`)

// CallSnippet returns, in TextMate's syntax, a call with a hole for each of some parameters.
func CallSnippet(name string, params []string) string {
	filled := make([]string, len(params))
	for i, param := range params {
		filled[i] = fmt.Sprintf("${%d:%s}", i+1, snippetMarks.Replace(param))
	}
	return snippetMarks.Replace(name) + "(" + strings.Join(filled, ", ") + ")"
}

// Params returns the holes of an entry's first form.
func (e *Entry) Params() []diag.Text {
	var params []diag.Text
	for _, hole := range holePattern().FindAllString(e.forms[0], -1) {
		params = append(params, holeName(hole))
	}
	return params
}

// Explain returns what an entry means: only the first sentence, if the text needs a word that the dialect lacks.
func (s *Speller) Explain(e *Entry) diag.Text {
	text, whole := s.spellText(e, s.own(e).text, "")
	if !whole {
		text = diag.T(strings.SplitAfter(text.ES, ". ")[0], strings.SplitAfter(text.EN, ". ")[0])
	}
	return text
}

// An Example is a whole program, with its input and what it writes.
type Example struct {
	Code   diag.Text
	Input  string
	Output diag.Text
}

// Example returns an entry's example, unless the dialect lacks one of its words.
func (s *Speller) Example(e *Entry, name string) (Example, bool) {
	e = s.own(e)
	code, whole := s.spellText(e, e.example, name)
	return Example{code, e.input, e.output}, whole
}

var (
	plainExample = diag.T("Ejemplo:", "Example:")
	writes       = diag.T("Ejemplo, que escribe «{0}»:", "Example, which writes `{0}`:")
	answers      = diag.T(
		"Ejemplo, que escribe «{0}» si tecleas «{1}»:",
		"Example, which writes `{0}` if you type `{1}`:",
	)
)

// Page returns all that there is to say about an entry: its syntax, its meaning and an example.
func (s *Speller) Page(e *Entry, name string) lang.Page {
	page := lang.Page{Listing(s.Syntax(e, name)), lang.Prose(s.Explain(e))}
	example, whole := s.Example(e, name)
	if !whole {
		return page
	}
	caption := writes.With(example.Output)
	if example.Input != "" {
		caption = answers.With(example.Output, example.Input)
	} else if strings.Contains(example.Output.ES, "\x1b") {
		caption = plainExample
	}
	return append(page, lang.Prose(caption), Listing(example.Code))
}

// Listing returns a paragraph of IPE code.
func Listing(code diag.Text) lang.Paragraph { return lang.Code("ipe", code) }

func word(k token.Kind, u usage, es, en string) *Entry {
	return &Entry{Kind: k, text: diag.T(es, en), usage: u}
}

// use returns a usage whose example needs no translation.
func use(example, output string, forms ...string) usage {
	return usage{forms: forms, example: lang.Same(example), output: lang.Same(output)}
}
