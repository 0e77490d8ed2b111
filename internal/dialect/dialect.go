// Package dialect holds the yearly spellings of IPE and their few differences in meaning.
//
// A dialect is data. Code asks what a dialect's table says, never which dialect it is.
package dialect

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
)

// A Dialect is one edition's table. It is immutable.
type Dialect struct {
	Name             string
	Extension        string
	LineComment      string // empty if there is none
	BlockOpen        string // empty if there are no block comments
	BlockClose       string
	MultilineStrings bool     // a plain string may span lines
	ForKeepsLast     bool     // after a FOR loop the counter holds the last value it took
	WriteNewline     bool     // a write ends the line
	ClearHomes       bool     // clearing the screen moves the cursor to the corner
	Constants        []string // keys of value.Constants
	Symbolic         []string // the spellings that start with a sign, such as "%" and "#borrar"
	value.Rules

	words     [token.Count][]string
	kinds     map[string]token.Kind // by folded spelling
	additions [token.Count][]string // how its twin spells the words that only plus dialects have

	plain, twin *Dialect
	refuses     bool
}

// Spell returns the spelling that tools write for a word or a sign, or "" if the dialect lacks the word.
func (d *Dialect) Spell(k token.Kind) string {
	if !k.IsWord() {
		return k.String()
	}
	if len(d.words[k]) == 0 {
		return ""
	}
	return d.words[k][0]
}

// Spellings returns every spelling of a word. The caller must not change the slice.
func (d *Dialect) Spellings(k token.Kind) []string { return d.words[k] }

// Lookup returns the word that a folded spelling stands for. A spelling that
// UNTIL and TO share gives UNTIL; the parser tells them apart.
func (d *Dialect) Lookup(key string) (token.Kind, bool) {
	k, ok := d.kinds[key]
	return k, ok
}

// Spells reports whether a folded spelling is one of a word's.
func (d *Dialect) Spells(k token.Kind, key string) bool { return slices.Contains(d.words[k], key) }

// Constant returns the value of one of the dialect's constants, by folded name.
func (d *Dialect) Constant(key string) (value.Value, bool) {
	if !slices.Contains(d.Constants, key) {
		return value.Value{}, false
	}
	return value.Num(value.Constants[key]), true
}

// Function returns the built-in with a folded name, or nil if the dialect has none.
func (d *Dialect) Function(key string) *value.Function {
	if i := value.FindFunction(key); i >= 0 {
		return value.Functions[i]
	}
	if d.Plus {
		return value.FindPlusFunction(key)
	}
	return nil
}

// Functions returns all the dialect's built-ins. The caller must not change the slice.
func (d *Dialect) Functions() []*value.Function {
	if d.Plus {
		return slices.Concat(value.Functions, value.PlusFunctions)
	}
	return value.Functions
}

// Fold returns the key under which two spellings of a name are the same name:
// lower case, with accents composed.
func Fold(name string) string {
	for i := range len(name) {
		if name[i] >= utf8.RuneSelf {
			return strings.ToLower(norm.NFC.String(name))
		}
	}
	return strings.ToLower(name)
}

// IsNameRune reports whether r can be part of a name, well formed or not.
func IsNameRune(r rune) bool {
	if r < utf8.RuneSelf {
		return r == '_' || '0' <= r && r <= '9' || 'a' <= r|0x20 && r|0x20 <= 'z'
	}
	return unicode.IsLetter(r) || unicode.Is(unicode.Mn, r)
}

// IsWordLike reports whether a spelling ends like a name, as "_mod" and "#mod" do and "%" does not.
func IsWordLike(spelling string) bool {
	r, _ := utf8.DecodeLastRuneInString(spelling)
	return IsNameRune(r)
}
