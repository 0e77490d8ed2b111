package dialect

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"github.com/pelletier/go-toml/v2"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
)

//go:embed builtin.toml
var builtinTOML []byte

// builtinOrder is the order in which a file's content is tried.
var builtinOrder = []string{"es2017", "es2021", "es2024", "es2022", "es2026", "en2023", "en2025", "en2020"}

// preferred lists, for a file extension, the dialects that are tried before the rest.
var preferred = map[string][]string{".p": {"en2023", "en2025", "en2020"}}

// A Set is the dialects that a file may be in: the built-in ones, then those of its ipe.toml. It is immutable.
type Set struct {
	All     []*Dialect // without their twins
	Default *Dialect   // the one that ipe.toml names, or nil

	derived derived
}

// Builtin returns the editions of the course, the default first.
func Builtin() *Set { return builtin() }

var builtin = sync.OnceValue(func() *Set {
	var tables map[string]table
	err := toml.Unmarshal(builtinTOML, &tables)
	set := &Set{}
	if err == nil {
		err = set.define(tables, builtinOrder)
	}
	if err != nil {
		panic("dialect: builtin.toml: " + err.Error())
	}
	return set
})

// Find returns the dialect or the twin with a name, in any case. Its error lists the known names.
func (s *Set) Find(name string) (*Dialect, error) {
	for _, d := range s.All {
		if strings.EqualFold(d.Name, name) {
			return d, nil
		}
		if strings.EqualFold(d.Twin().Name, name) {
			return d.Twin(), nil
		}
	}
	return nil, diag.UnknownDialect.New(diag.Excerpt(name), strings.Join(s.Names(), ", "))
}

// WithTwins returns each dialect, followed by its twin.
func (s *Set) WithTwins() []*Dialect {
	both := make([]*Dialect, 0, 2*len(s.All))
	for _, d := range s.All {
		both = append(both, d, d.Twin())
	}
	return both
}

// Names returns the dialects' names, sorted, without their twins.
func (s *Set) Names() []string {
	names := make([]string, len(s.All))
	for i, d := range s.All {
		names[i] = d.Name
	}
	slices.Sort(names)
	return names
}

// Candidates returns the dialects in the order in which a file with an extension is tried.
func (s *Set) Candidates(extension string) []*Dialect {
	var first, rest []*Dialect
	for _, d := range s.All {
		if slices.Contains(preferred[strings.ToLower(extension)], d.Name) {
			first = append(first, d)
		} else {
			rest = append(rest, d)
		}
	}
	return append(first, rest...)
}

// Borrowed finds a folded spelling that d lacks in the other dialects. It
// returns the word and the first dialect that spells it so, or nil.
func (s *Set) Borrowed(d *Dialect, key string) (token.Kind, *Dialect) {
	if _, own := d.Lookup(key); own {
		return token.EOF, nil
	}
	for _, other := range s.All {
		other = other.Like(d)
		if k, ok := other.Lookup(key); ok && d.Spell(k) != "" {
			return k, other
		}
	}
	return token.EOF, nil
}
