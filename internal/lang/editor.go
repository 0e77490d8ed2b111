package lang

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// An Editor answers what an editor asks about a document, however broken its text is.
// An offset is a cursor, from 0 through the length of the text, and never splits a character.
// A language that answers only some of these embeds NoEditor.
type Editor interface {
	// Complete returns what may be typed at an offset.
	Complete(offset int) Completions
	// Hover explains what is at an offset. The page is empty if there is nothing to say.
	Hover(offset int) (source.Span, Page)
	// Signature returns the call whose brackets hold an offset, or nil.
	Signature(offset int) *Signature

	// Definition returns where what is at an offset is introduced.
	Definition(offset int) (source.Span, bool)
	// References returns all the mentions of the name at an offset, in order.
	References(offset int) []Mention
	// Partners returns the words of the construct that has one at an offset, in order.
	Partners(offset int) []source.Span
	// Renamable returns the name at an offset, or the reason why it cannot be renamed.
	Renamable(offset int) (source.Span, error)
	// Rename returns the edits that rename what is at an offset, or the reason for refusing.
	Rename(offset int, name string) ([]source.Edit, error)

	// Symbols returns the names that the document introduces, in order.
	Symbols() []Symbol
	// Folds returns the runs of lines that can be hidden, by their first line.
	Folds() []Fold
	// Selection returns ever larger spans around an offset, each inside the next.
	Selection(offset int) []source.Span
	// Colors classifies the tokens and comments that overlap a span, in order.
	Colors(span source.Span) []Color
	// Hints returns the notes to show within a span, in order.
	Hints(span source.Span) []Hint
	// Watches returns the mentions in a span beside which a debugger should show a value.
	Watches(span source.Span) []Watch
	// Evaluable returns the expression whose value a debugger should show when the mouse is at an offset.
	Evaluable(offset int) (source.Span, bool)
	// SameScope reports whether the code at two offsets is in one subprogram, or is all outside them.
	SameScope(a, b int) bool
	// Routines returns the main program and then each subprogram, with their calls, or nil if there is no subprogram.
	Routines() []Routine

	// Spelling returns the table of the document's dialect, or nil if the language has no dialects.
	Spelling() *Spelling
	// Pin returns the fix that makes the document name its dialect.
	Pin(dialect string) (diag.Fix, error)
}

// A Class is what a word or a token is.
type Class uint8

// The classes.
const (
	Keyword Class = iota
	Operator
	Variable
	Constant
	Function
	Label // a place to jump to
	Type
	Number
	String
	Comment
	Parameter

	Classes // their number
)

// Completions are the things that may replace a span, which ends at the cursor and lies on its line.
type Completions struct {
	source.Span
	Rest    int          // where the word under the cursor ends
	Items   []Completion // best first
	Partial bool         // there were too many, so typing more may bring others
}

// A Completion is one thing that may be typed.
type Completion struct {
	Label  string // what is inserted, unless the snippet is
	Class  Class
	Detail diag.Text
	Page   Page
	// Snippet, if not empty, is a fuller text, in TextMate's syntax: ${1:hole}, $0, and tabs to indent.
	Snippet     diag.Text
	OnlySnippet bool // it is of no use without its snippet
}

// A Signature is the form of a call: Name(Params[0], Params[1]).
type Signature struct {
	Name   string
	Params []diag.Text
	Active int // the argument that holds the cursor; there may be no such parameter
	Page   Page
}

// A Mention is one use of a name.
type Mention struct {
	source.Span
	Writes  bool
	Defines bool // it is the one that Definition returns
}

// A Symbol is a name that a document introduces.
type Symbol struct {
	source.Span             // all that introduces it
	Name        source.Span // inside that
	Class       Class
	Detail      diag.Text
	Children    []Symbol // those of its own scope, in order
}

// A Routine is a subprogram, or the main program.
type Routine struct {
	Symbol
	Main  bool       // it has no name, so Name is an empty span at its first statement
	Calls []CallSite // in order
}

// A CallSite is the name of a subprogram, where it is called.
type CallSite struct {
	source.Span
	Callee int // its index among the routines
}

// A Fold is a run of lines, counted from zero, that can be hidden behind its first.
type Fold struct {
	First, Last int
	Comment     bool
}

// A Color is the class of a token, which may span lines.
type Color struct {
	source.Span
	Class    Class
	Builtin  bool // a function or a constant of the language
	Writes   bool
	Declares bool // it is in the header that introduces it
}

// A Hint is a note that is shown in the text without being part of it.
type Hint struct {
	Offset int
	Text   diag.Text
	Kind   HintKind
}

// A HintKind is what a hint says.
type HintKind uint8

// The kinds of hint.
const (
	Remark        HintKind = iota // about what comes before it
	TypeHint                      // of the name before it
	ParameterHint                 // for the argument after it
)

// A Watch is a mention of a variable, with the name that a debugger gives the variable.
type Watch struct {
	source.Span
	Name    string
	Element bool // it is an element of a list instead, and Name is an expression to evaluate
}

// A Spelling is as much of a dialect's table as highlighting and indentation need.
type Spelling struct {
	LineComment           string
	BlockOpen, BlockClose string
	MultilineStrings      bool
	Plus                  bool                // it has subprograms and lists
	Words                 map[string][]string // by their keys in ipe.toml
	Constants, Functions  []string
	Dialects              []string // the names of all that the document could be in, each before its twin
}

// Why a query has no answer.
var (
	ErrNothingToRename = diag.T(
		"Aquí no hay ninguna variable. Pon el cursor sobre su nombre.",
		"There is no variable here. Put the cursor on its name.")
	ErrFixedWord = diag.T(
		"«{0}» es parte del lenguaje, así que no se puede renombrar.",
		"`{0}` is part of the language, so it cannot be renamed.")
	ErrNoName     = diag.T("Falta el nombre nuevo.", "The new name is missing.")
	errNoDialects = diag.T("Este lenguaje no tiene dialectos.", "This language has no dialects.")
)

// NoEditor is an Editor that knows nothing.
type NoEditor struct{}

var _ Editor = NoEditor{}

// Complete offers nothing.
func (NoEditor) Complete(int) Completions { return Completions{} }

// Hover says nothing.
func (NoEditor) Hover(int) (source.Span, Page) { return source.Span{}, nil }

// Signature finds no call.
func (NoEditor) Signature(int) *Signature { return nil }

// Definition finds none.
func (NoEditor) Definition(int) (source.Span, bool) { return source.Span{}, false }

// References finds none.
func (NoEditor) References(int) []Mention { return nil }

// Partners finds none.
func (NoEditor) Partners(int) []source.Span { return nil }

// Renamable refuses.
func (NoEditor) Renamable(int) (source.Span, error) { return source.Span{}, ErrNothingToRename }

// Rename refuses.
func (NoEditor) Rename(int, string) ([]source.Edit, error) { return nil, ErrNothingToRename }

// Symbols finds none.
func (NoEditor) Symbols() []Symbol { return nil }

// Folds finds none.
func (NoEditor) Folds() []Fold { return nil }

// Selection finds none.
func (NoEditor) Selection(int) []source.Span { return nil }

// Colors finds none.
func (NoEditor) Colors(source.Span) []Color { return nil }

// Hints finds none.
func (NoEditor) Hints(source.Span) []Hint { return nil }

// Watches finds none.
func (NoEditor) Watches(source.Span) []Watch { return nil }

// Evaluable finds none.
func (NoEditor) Evaluable(int) (source.Span, bool) { return source.Span{}, false }

// SameScope knows only one.
func (NoEditor) SameScope(int, int) bool { return true }

// Routines finds none.
func (NoEditor) Routines() []Routine { return nil }

// Spelling returns nil.
func (NoEditor) Spelling() *Spelling { return nil }

// Pin refuses.
func (NoEditor) Pin(string) (diag.Fix, error) { return diag.Fix{}, errNoDialects }
