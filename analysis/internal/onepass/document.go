package onepass

import (
	"cmp"
	"iter"
	"slices"
	"sort"
	"strings"

	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/stackcode"
)

// A Document is a text with what its front end has found in it. After Finish, nobody changes it.
type Document struct {
	lang.NoEditor
	*Syntax
	*stackcode.Program

	Tokens   []Token
	Comments []source.Span
	Cut      bool // a comment that is not closed has hidden the end of the text

	Definitions []Definition
	Pairs       [][2]source.Span // the words that open and close each block

	// ReadFragment reads a text that is typed in the debugger.
	ReadFragment func(text string, form lang.Form) *Document
	// Steps, if the language has flowcharts, returns that of a program with no errors.
	Steps func() []lang.Step

	nodes       []node // each after what it holds
	mentions    []mention
	defined     map[key]int32
	diagnostics []*diag.Diagnostic
	blocking    []*diag.Diagnostic
	unread      lang.Weight // that of the tokens, if there were too many to keep
	abandoned   bool        // it is nested too deep to be read to its end
}

var _ lang.Document = (*Document)(nil)

type node struct {
	start, end int32
	label      string
}

// A Definition introduces a name.
type Definition struct {
	lang.Symbol
	Text    string    // the name
	Index   int       // among the program's variables or labels
	Shown   string    // as code, for a hover
	About   diag.Text // may be empty
	Builtin bool      // it is the language's, and has no place
}

// A key names a definition. Labels have names of their own.
type key struct {
	text  string
	label bool
}

type mention struct {
	start, end int32
	definition int32
	writes     bool
}

func (m mention) span() source.Span { return source.Span{Start: int(m.start), End: int(m.end)} }

// New returns a document in which nothing has been found yet.
func New(file *source.File, syntax *Syntax) *Document {
	d := &Document{Syntax: syntax, Program: &stackcode.Program{File: file}, defined: map[key]int32{}}
	d.OneLine = d.oneLine
	return d
}

// Text returns the name that a token spells.
func (d *Document) Text(t Token) string { return Normal(d.File.Slice(t.Span())) }

// Report adds a diagnostic. An error stops the program from starting.
func (d *Document) Report(fault *diag.Diagnostic) {
	d.Foresee(fault)
	if fault.Severity == diag.Error && (!d.IsFull() || !d.Failed()) {
		d.blocking = append(d.blocking, fault)
	}
}

// Foresee adds an error that lets the program start, since the machine finds it too.
func (d *Document) Foresee(fault *diag.Diagnostic) {
	if !d.IsFull() {
		d.diagnostics = append(d.diagnostics, fault)
	}
}

// Failed reports whether there is an error that stops the program from starting.
func (d *Document) Failed() bool { return len(d.blocking) > 0 }

// Node adds a node of the tree, after those that it holds.
func (d *Document) Node(label string, span source.Span) {
	if !span.Empty() {
		d.nodes = append(d.nodes, node{int32(span.Start), int32(span.End), label})
	}
}

// Define adds a definition, unless its name has one: then it returns that, and false. It mentions nothing.
func (d *Document) Define(def Definition) (int, bool) {
	k := key{def.Text, def.Class == lang.Label}
	if i, taken := d.defined[k]; taken {
		return int(i), false
	}
	if d.IsFull() && len(d.Definitions) > 0 {
		return 0, false
	}
	d.defined[k], d.Definitions = int32(len(d.Definitions)), append(d.Definitions, def)
	return len(d.Definitions) - 1, true
}

// Lookup returns the index of the definition of a variable or a label.
func (d *Document) Lookup(text string, label bool) (int, bool) {
	i, found := d.defined[key{text, label}]
	return int(i), found
}

// Mention notes a use of a definition, or its own name.
func (d *Document) Mention(definition int, t Token, writes bool) {
	d.mentions = append(d.mentions, mention{t.start, t.end, int32(definition), writes})
}

// mostCandidates bounds the search for a misspelt name.
const mostCandidates = 1000

// Nearest returns the variable or the label that an unknown name is likely to stand for, or "".
func (d *Document) Nearest(text string, label bool) string {
	var names []string
	for i := 0; i < min(len(d.Definitions), mostCandidates) && len(d.diagnostics) < diag.MaxShown; i++ {
		if def := &d.Definitions[i]; label == (def.Class == lang.Label) {
			names = append(names, def.Text)
		}
	}
	return spell.Nearest(text, names)
}

// Finish puts the lists in order, and returns the document.
func (d *Document) Finish() *Document {
	diag.Sort(d.diagnostics)
	diag.Sort(d.blocking)
	slices.SortFunc(d.mentions, func(a, b mention) int { return cmp.Compare(a.start, b.start) })
	return d
}

// oneLine puts one space for each run of white space and comments. The span's ends are those of tokens.
func (d *Document) oneLine(span source.Span) string {
	var out strings.Builder
	first := sort.Search(len(d.Tokens), func(i int) bool { return int(d.Tokens[i].start) >= span.Start })
	for _, t := range d.Tokens[first:] {
		if span.Empty() {
			break
		}
		if int(t.start) > span.Start {
			out.WriteByte(' ')
		}
		if int(t.end) <= span.End {
			out.WriteString(d.Text(t))
		}
		span.Start = int(t.end)
	}
	return out.String()
}

// Source returns the text.
func (d *Document) Source() *source.File { return d.File }

// Dialect returns none.
func (d *Document) Dialect() lang.Dialect { return lang.Dialect{} }

// Diagnostics returns all that is wrong.
func (d *Document) Diagnostics() []*diag.Diagnostic { return d.diagnostics }

// Lexemes returns the tokens and the comments.
func (d *Document) Lexemes() iter.Seq[lang.Item] {
	return func(yield func(lang.Item) bool) {
		for tokens, comments := d.Tokens, d.Comments; len(tokens)+len(comments) > 0; {
			var item lang.Item
			if len(tokens) == 0 || len(comments) > 0 && comments[0].Start < int(tokens[0].start) {
				item, comments = lang.Item{Span: comments[0], Label: kinds[Comment].name}, comments[1:]
			} else {
				item, tokens = lang.Item{Span: tokens[0].Span(), Label: kinds[tokens[0].Kind].name}, tokens[1:]
			}
			if !yield(item) {
				return
			}
		}
	}
}

// Tree returns the nodes. One is inside another if its text is.
func (d *Document) Tree() iter.Seq[lang.Item] {
	return func(yield func(lang.Item) bool) {
		nodes := slices.Clone(d.nodes)
		slices.Reverse(nodes)
		slices.SortStableFunc(nodes, func(a, b node) int { return int(cmp.Or(a.start-b.start, b.end-a.end)) })
		var ends []int32
		for _, n := range nodes {
			for len(ends) > 0 && ends[len(ends)-1] < n.end {
				ends = ends[:len(ends)-1]
			}
			span := source.Span{Start: int(n.start), End: int(n.end)}
			if !yield(lang.Item{Span: span, Label: n.label, Depth: len(ends)}) {
				return
			}
			ends = append(ends, n.end)
		}
	}
}

// Chart returns the flowchart.
func (d *Document) Chart() ([]lang.Step, error) {
	switch {
	case d.Steps == nil:
		return nil, lang.ErrNoChart
	case d.Failed():
		return nil, lang.ErrBrokenChart
	}
	return d.Steps(), nil
}

// Convert refuses.
func (d *Document) Convert(string) (string, []diag.Text, error) {
	return "", nil, lang.ErrNoConversion.With(d.Name)
}

// Format leaves the text as it is.
func (d *Document) Format(source.Span, lang.Style) []source.Edit { return nil }

// Executable returns the stack code.
func (d *Document) Executable() (lang.Executable, []*diag.Diagnostic) {
	if d.Failed() {
		return nil, d.blocking
	}
	return d.Program, nil
}

// Fragment reads a text that is typed in the debugger.
func (d *Document) Fragment(text string, form lang.Form) lang.Fragment {
	read := d.ReadFragment(text, form)
	if read.Failed() {
		return lang.Fragment{Error: read.blocking[0]}
	}
	return lang.Fragment{Executable: read.Program}
}

// CompleteFragment completes a text that is typed in the debugger.
func (d *Document) CompleteFragment(text string) lang.Completions {
	return d.ReadFragment(text, lang.Expression).Complete(len(text))
}
