package spec

import (
	"bytes"
	"iter"
	"strings"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// A reader fills a Spec.
type reader struct {
	*Spec
	file            *source.File
	quiet           bool // what is being read may be misread, for a slip that is already reported
	errors          int  // found so far, even the quiet ones
	items, patterns int
	excess          *diag.Diagnostic     // the first limit that was passed
	compared        int                  // bytes of names, in the searches for the nearest
	defined         map[string]bool      // the heads of the entries of both lists
	mentioned       map[string]bool      // the symbols of entries too broken to tell what they define
	doubted         map[source.Span]bool // the entries that a slip may have made be misread
}

// Read returns the two lists of a file, with every fault in their shapes and their names.
func Read(file *source.File) *Spec {
	if d := Refusal([]byte(file.Text[:min(len(file.Text), longestHeader)])); d != nil {
		return &Spec{Scheme: scheme.Read(""), Faults: []*diag.Diagnostic{d}}
	}
	r := &reader{
		Spec: &Spec{Scheme: scheme.Read(file.Text)}, file: file,
		mentioned: map[string]bool{}, doubted: map[source.Span]bool{},
	}
	lexical, grammar := r.findLists()
	r.Lexical, r.Grammar = lexical.Span(), grammar.Span()
	r.defined = heads(lexical, grammar)
	r.readRules(lexical)
	r.readProductions(grammar)
	r.checkOutside(lexical, grammar)
	r.countTokens()
	if r.excess != nil {
		r.Rules, r.Productions, r.Faults = nil, nil, []*diag.Diagnostic{r.excess}
	}
	r.checkNames()
	r.Faults = append(r.Faults, r.Scheme.Faults...)
	diag.Sort(r.Faults)
	return r.Spec
}

// longestHeader is how much of a file Refusal looks at.
const longestHeader = 64

// Refusal returns why a file is not Scheme text, if DrRacket saved it in its own format, or else nil.
// Such a file may not decode as text at all.
func Refusal(data []byte) *diag.Diagnostic {
	header := bytes.TrimPrefix(data[:min(len(data), longestHeader)], []byte("\uFEFF"))
	for _, mark := range []string{`#reader(lib"read.ss""wxme")`, "WXME01"} {
		if bytes.HasPrefix(header, []byte(mark)) {
			return diag.DrRacketFormat.New()
		}
	}
	return nil
}

// Literals returns the grammar's different literals, in order.
func (s *Spec) Literals() (literals []string) {
	seen := map[string]bool{}
	for _, p := range s.Productions {
		for item := range Walk(p.Items) {
			if item.Kind == Literal && !seen[item.Text] {
				seen[item.Text] = true
				literals = append(literals, item.Text)
			}
		}
	}
	return literals
}

// Walk gives items at any depth, separators too, in the order in which they are written.
func Walk(items []Item) iter.Seq[*Item] {
	return func(yield func(*Item) bool) { walk(items, yield) }
}

func walk(items []Item, yield func(*Item) bool) bool {
	for i := range items {
		item := &items[i]
		if !yield(item) || !walk(item.Body, yield) || item.Separator != nil && !yield(item.Separator) {
			return false
		}
	}
	return true
}

func (r *reader) report(d *diag.Diagnostic) {
	if d.Severity == diag.Error {
		r.errors++
	}
	if !r.quiet {
		r.Faults = append(r.Faults, d)
	}
}

// within reports whether no limit is passed yet, now that a count has reached a value at a place.
func (r *reader) within(count, limit int, what diag.Text, at source.Span) bool {
	if count > limit && r.excess == nil {
		r.excess = diag.ListsTooLarge.At(r.opening(at), limit, what)
	}
	return r.excess == nil
}

func (r *reader) countTokens() {
	classes := map[string]bool{}
	for _, rule := range r.Rules {
		classes[rule.Class.Text] = true
	}
	r.within(len(classes), MaxTokens, diag.LimitTokens, r.Lexical)
	literals := r.Literals()
	for _, literal := range literals {
		r.patterns += utf8.RuneCountInString(literal)
	}
	r.within(len(classes)+len(literals), MaxTokens, diag.LimitTokens, r.Grammar)
	r.within(r.patterns, MaxPatterns, diag.LimitPatterns, r.Grammar)
}

// opening returns the start of a span: its first line, or a part of that if it is very long.
func (r *reader) opening(s source.Span) source.Span {
	const longest = 400
	end := min(s.End, s.Start+longest)
	for end < s.End && !utf8.RuneStart(r.file.Text[end]) {
		end++
	}
	return source.Span{Start: s.Start, End: source.LineEnd(r.file.Text[:end], s.Start)}
}

// nearest returns the candidate that a word was likely meant to be, or "". After much searching it finds no more.
func (r *reader) nearest(word string, candidates []string) string {
	const most = 2 << 20
	for _, candidate := range candidates {
		r.compared += len(candidate)
		if r.compared > most {
			return ""
		}
	}
	return spell.Nearest(word, candidates)
}

// elements returns those of a list, taking (a . (b c)) for (a b c). It stops once there are more than any limit allows.
func elements(list scheme.Datum) (all []scheme.Datum) {
	for {
		for d := range list.Children() {
			if len(all) > MaxPatterns {
				return all
			}
			all = append(all, d)
		}
		n := len(all)
		if n <= 2 || all[n-2].Source() != "." || !all[n-1].IsList() {
			return all
		}
		all, list = all[:n-2], all[n-1]
	}
}

// heads returns the names that the entries of some lists start with.
func heads(lists ...scheme.Datum) map[string]bool {
	names := map[string]bool{}
	for _, list := range lists {
		for _, entry := range elements(list) {
			names[entry.Head()] = true
		}
	}
	return names
}

// through returns the span of some data that follow one another.
func through(data []scheme.Datum) source.Span {
	return data[0].Span().Through(data[len(data)-1].Span())
}

func shown(d scheme.Datum) string { return diag.Excerpt(d.Source()) }

func nameOf(d scheme.Datum) Name { return Name{d.Span(), d.Name()} }

// guess returns a fix that replaces a span, and that is not sure to be what was meant.
func guess(s source.Span, text string) diag.Fix { return diag.Replace(s, text).SafeIf(false) }

// wrap returns a fix, not a safe one, that puts a span in a list.
func wrap(s source.Span, opening string) diag.Fix {
	edits := []source.Edit{{Span: source.At(s.Start), Text: opening}, {Span: source.At(s.End), Text: ")"}}
	return diag.Fix{Title: diag.FixWrapInList.With(opening + "…)"), Edits: edits}
}

// swap returns a fix, not a safe one, that puts each of two data in the other's place.
func swap(a, b scheme.Datum) diag.Fix {
	edits := []source.Edit{{Span: a.Span(), Text: b.Source()}, {Span: b.Span(), Text: a.Source()}}
	return diag.Fix{Title: diag.FixSwap, Edits: edits}
}

// closeBefore returns a fix, not a safe one, that moves a list's closer to before its last element, of two or more.
func closeBefore(list scheme.Datum) diag.Fix {
	parts := elements(list)
	closer := source.Span{Start: list.Span().End - 1, End: list.Span().End}
	text := list.Source()
	edits := []source.Edit{{Span: source.At(parts[len(parts)-2].Span().End), Text: text[len(text)-1:]}, {Span: closer}}
	return diag.Fix{Title: diag.FixMoveCloser.With(shown(parts[len(parts)-1])), Edits: edits}
}

// strayLast returns the last element of the list in (head (… last)), if it is a symbol and not alone, or none.
func strayLast(parts []scheme.Datum) scheme.Datum {
	if len(parts) != 2 || !parts[1].IsList() {
		return scheme.Datum{}
	}
	inner := elements(parts[1])
	if len(inner) < 2 || !inner[len(inner)-1].Is(scheme.Symbol) {
		return scheme.Datum{}
	}
	return inner[len(inner)-1]
}

// hasWrongSlash reports whether d is like #/newline.
func hasWrongSlash(d scheme.Datum) bool { return strings.HasPrefix(d.Source(), "#/") }

func (r *reader) reportWrongSlash(d scheme.Datum) {
	meant := `#\` + d.Source()[len("#/"):]
	r.report(diag.WrongSlash.At(d.Span(), diag.Excerpt(meant)).Offer(guess(d.Span(), meant)))
}

// chars returns the characters of a string or a character, and reports curly or single quotes.
func (r *reader) chars(d scheme.Datum) string {
	text := d.Chars()
	if d.SingleQuoted() {
		meant := scheme.StringText(text)
		r.report(diag.SingleQuotes.At(d.Span(), diag.Excerpt(meant)).Offer(guess(d.Span(), meant)))
	}
	if d.Curly() {
		fix := diag.Replace(d.Span(), scheme.StringText(text)).SafeIf(strings.HasSuffix(d.Source(), "”"))
		r.report(diag.CurlyQuotes.At(d.Span(), `"`).Offer(fix))
	}
	return text
}
