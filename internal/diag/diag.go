// Package diag is the catalogue of everything that can be wrong with a program,
// in Spanish and English, and the type that reports one such thing at a place.
//
// A code never changes its meaning. Several messages may share a code; each
// says in one sentence what is wrong and in another what to do.
package diag

import (
	"cmp"
	"slices"

	"example.com/ipe/internal/source"
)

// A Severity says how much a diagnostic matters.
type Severity uint8

// The severities, gravest first.
const (
	Error Severity = iota
	Warning
	Info
	Hint
)

func (s Severity) String() string { return [...]string{"error", "warning", "info", "hint"}[s] }

// A Message is an entry of the catalogue.
type Message struct {
	Code     string
	Severity Severity
	Text     Text
}

func message(code string, severity Severity, es, en string) *Message {
	return &Message{code, severity, Text{es, en}}
}

// At reports the message at a place.
func (m *Message) At(span source.Span, args ...any) *Diagnostic {
	return &Diagnostic{Span: span, Code: m.Code, Severity: m.Severity, message: m, args: args}
}

// New reports the message with no place yet. Whoever knows the place sets the Span.
func (m *Message) New(args ...any) *Diagnostic { return m.At(source.Span{}, args...) }

// A Diagnostic is one thing wrong at one place, found before or while running.
// Once its producer hands it over, nobody changes it.
type Diagnostic struct {
	source.Span
	Code        string
	Severity    Severity
	Related     []Related
	Fixes       []Fix
	Unnecessary bool // the span is code that has no effect; editors fade it

	message *Message
	args    []any
}

// Related is another place that explains a diagnostic.
type Related struct {
	source.Span
	Text  Text
	Where Where
}

// Where says what holds a related place.
type Where uint8

// Only a place in the text has a span.
const (
	InText   Where = iota
	InConfig       // the line of ipe.toml that names the dialect, which a shell can find
	Nowhere        // a flag or a setting
)

// A Fix is a change that mends a diagnostic.
type Fix struct {
	Title Text
	Edits []source.Edit
	Safe  bool // surely what the author meant, so it may be applied unasked
}

// From reports whether d was made from a message.
func (d *Diagnostic) From(m *Message) bool { return d.message == m }

// Text returns the message in both languages.
func (d *Diagnostic) Text() Text { return d.message.Text.With(d.args...) }

// In returns the message in one language.
func (d *Diagnostic) In(l Lang) string { return fill(d.message.Text.In(l), l, d.args) }

func (d *Diagnostic) Error() string { return d.In(English) }

// Relate adds a related place and returns d.
func (d *Diagnostic) Relate(span source.Span, text Text) *Diagnostic {
	d.Related = append(d.Related, Related{Span: span, Text: text})
	return d
}

// Offer adds a fix and returns d.
func (d *Diagnostic) Offer(fix Fix) *Diagnostic {
	d.Fixes = append(d.Fixes, fix)
	return d
}

// OfferEither adds a fix for each reading of a text that has several, the likeliest first. None is safe.
func (d *Diagnostic) OfferEither(fixes ...Fix) *Diagnostic {
	for _, fix := range fixes {
		d.Offer(fix.SafeIf(false))
	}
	return d
}

// Insert is a safe fix that adds text. Its title names the text as shown.
func Insert(offset int, text, shown string) Fix {
	return Fix{FixInsert.With(shown), []source.Edit{{Span: source.At(offset), Text: text}}, true}
}

// Replace is a safe fix that changes a span to text.
func Replace(span source.Span, text string) Fix {
	return Fix{FixReplace.With(Excerpt(text)), []source.Edit{{Span: span, Text: text}}, true}
}

// Remove is a safe fix that deletes a span. Its title names the text as shown.
func Remove(span source.Span, shown string) Fix {
	return Fix{FixRemove.With(Excerpt(shown)), []source.Edit{{Span: span}}, true}
}

// SafeIf returns the fix, safe only if sure.
func (f Fix) SafeIf(sure bool) Fix {
	f.Safe = sure
	return f
}

// MaxShown is the most diagnostics that a file shows.
const MaxShown = 200

// mostKept is how many diagnostics of one severity are kept whole by a Tally: enough to fix, far more than are shown.
const mostKept = 50_000

// A Tally bounds the memory of a text that is nothing but mistakes.
type Tally struct {
	counts [Hint + 1]int
	filler [Hint + 1]*Diagnostic
}

// Keep returns the diagnostic to store for one. Past mostKept, that is one bare copy, which serves only to be counted.
func (t *Tally) Keep(d *Diagnostic) *Diagnostic {
	t.counts[d.Severity]++
	if t.counts[d.Severity] <= mostKept {
		return d
	}
	if t.filler[d.Severity] == nil {
		bare := *d
		bare.Related, bare.Fixes = nil, nil
		t.filler[d.Severity] = &bare
	}
	return t.filler[d.Severity]
}

// Sort orders diagnostics by place.
func Sort(list []*Diagnostic) {
	slices.SortStableFunc(list, func(a, b *Diagnostic) int { return cmp.Compare(a.Start, b.Start) })
}

// Shown cuts a sorted list to its gravest MaxShown, and then adds one that says how many more there are.
func Shown(list []*Diagnostic) []*Diagnostic {
	if len(list) <= MaxShown {
		return list
	}
	kept := make([]*Diagnostic, 0, MaxShown+1)
	for severity := Error; severity <= Hint; severity++ {
		for _, d := range list {
			if d.Severity == severity && len(kept) < MaxShown {
				kept = append(kept, d)
			}
		}
	}
	Sort(kept)
	return append(kept, TooMany.At(kept[MaxShown-1].Span, notShown.With(len(list)-MaxShown), MaxShown))
}

// HasError reports whether any diagnostic is an error.
func HasError(list []*Diagnostic) bool {
	return slices.ContainsFunc(list, func(d *Diagnostic) bool { return d.Severity == Error })
}

// SafeEdits returns the edits of each diagnostic's first safe fix, and how many
// fixes they make. It leaves out whole any fix that touches an earlier one.
func SafeEdits(list []*Diagnostic) (edits []source.Edit, fixes int) {
	var taken []bool // by offset
	touches := func(e source.Edit) bool {
		if missing := e.End + 1 - len(taken); missing > 0 {
			taken = append(taken, make([]bool, missing)...)
		}
		return slices.Contains(taken[e.Start:e.End+1], true)
	}
	for _, d := range list {
		i := slices.IndexFunc(d.Fixes, func(f Fix) bool { return f.Safe })
		if i < 0 || slices.ContainsFunc(d.Fixes[i].Edits, touches) {
			continue
		}
		for _, e := range d.Fixes[i].Edits {
			for offset := e.Start; offset <= e.End; offset++ {
				taken[offset] = true
			}
		}
		edits = append(edits, d.Fixes[i].Edits...)
		fixes++
	}
	return edits, fixes
}
