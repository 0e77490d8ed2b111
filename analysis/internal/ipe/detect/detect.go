// Package detect chooses the dialect of a file and parses it in that dialect.
package detect

import (
	"cmp"
	"math"
	"path"
	"slices"
	"strings"
	"sync"

	"example.com/ipe/analysis/internal/ipe/parser"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// A Choice is a file as parsed in its dialect.
type Choice struct {
	*parser.Result
	Origin lang.Origin
	Notes  []*diag.Diagnostic // about the choice itself

	// Literal, if not nil, is the reading by the grammar alone. It has no error, and is the one that runs.
	Literal *parser.Result
	// Additions, if not nil, are those that the text has and its dialect lacks.
	Additions *Additions
}

// Parse parses a file in the first dialect that applies: the forced one, the one that a
// comment pins, the one in ipe.toml, the editor's, or the one that the content shows.
func Parse(file *source.File, dialects *dialect.Set, forced, editors string) Choice {
	return ParseText(parser.NewText(file, dialects), forced, editors)
}

// ParseText is Parse for a text that the caller has prepared.
func ParseText(text *parser.Text, forced, editors string) Choice {
	file, dialects := text.File, text.Dialects
	var notes []*diag.Diagnostic
	mayIntend := sync.OnceValue(func() bool { return mayShowIntent(text) })
	pin, configured := FindPin(file.Text), ""
	if dialects.Default != nil {
		configured = dialects.Default.Name
	}
	names := [...]string{
		lang.Forced: forced, lang.Pinned: file.Slice(pin), lang.Configured: configured, lang.FromEditor: editors,
	}
	for origin, name := range names {
		if name == "" {
			continue
		}
		d, err := dialects.Find(name)
		if err == nil {
			return choose(text, text.Parse(d), lang.Origin(origin), notes, mayIntend)
		}
		note := diag.UnknownDialect.New(diag.Excerpt(name), strings.Join(dialects.Names(), ", "))
		if lang.Origin(origin) == lang.Pinned {
			note.Span = pin
		}
		notes = append(notes, note)
	}
	result, note := byContent(text, mayIntend)
	if note != nil {
		notes = append(notes, note)
	}
	return choose(text, result, lang.Detected, notes, mayIntend)
}

func choose(
	text *parser.Text, r *parser.Result, origin lang.Origin, notes []*diag.Diagnostic, mayIntend func() bool,
) Choice {
	c := Choice{Result: withLookAlikes(text, r), Origin: origin, Notes: notes}
	if c.Result != r {
		c.Weight += r.Weight // both readings are kept
		if c.Weight.Fits(1) {
			c.Literal = r.Whole()
		}
		return c
	}
	c.Result, c.Additions = withAdditions(text, r, mayIntend)
	return c
}

// PinLines is how many lines at the top of a file may hold its pin.
const PinLines = 5

var pinPattern = lazyregexp.New(`(?i)\bipe:[\p{Zs}\t]*dialect[\p{Zs}\t]*=[\p{Zs}\t]*([\pL\d_-]+\+?)`)

// FindPin returns the span of NAME in a comment of the first five lines that says
// "ipe: dialect=NAME", or an empty span. Comments depend on the dialect, so any text outside quotes counts.
func FindPin(text string) source.Span {
	for start, n := 0, 0; n < PinLines && start < len(text); start, n = source.NextLine(text, start), n+1 {
		line := text[start:source.LineEnd(text[:min(len(text), start+4096)], start)]
		if !strings.Contains(strings.ToLower(line), "ipe:") {
			continue // which spares most runs the pattern
		}
		m := pinPattern().FindStringSubmatchIndex(line)
		if m != nil && (strings.Count(line[:m[0]], "'")%2 == 0 || !strings.Contains(line[m[1]:], "'")) {
			return source.Span{Start: start + m[2], End: start + m[3]}
		}
	}
	return source.Span{}
}

// Pin returns the fix that pins a file's dialect, with a comment in that dialect.
func Pin(file *source.File, d *dialect.Dialect) diag.Fix {
	edit := source.Edit{Span: FindPin(file.Text), Text: d.Name}
	if edit.Empty() {
		words := " ipe: dialect=" + d.Name
		edit.Text = d.LineComment + words + file.EOL()
		if d.LineComment == "" {
			edit.Text = d.BlockOpen + words + " " + d.BlockClose + file.EOL()
		}
	}
	return diag.Fix{Title: diag.FixPinDialect.With(d.Name), Edits: []source.Edit{edit}}
}

// A failure is a dialect in which a file has an error.
type failure struct {
	dialect *dialect.Dialect
	reading *parser.Result // up to that error, in this dialect or in one that reads alike
	rank    int
}

// byContent reads a file in the dialect that suits it best. That is a twin only if the file shows intent.
func byContent(text *parser.Text, mayIntend func() bool) (*parser.Result, *diag.Diagnostic) {
	candidates := text.Dialects.Candidates(path.Ext(text.File.Name))
	clean, note, failures := firstClean(text, candidates)
	switch {
	case clean == nil && mayIntend():
		if r, twinNote := inTwins(text, candidates); showsIntent(r) || r.IsOverweight() {
			return r, twinNote
		}
	case clean != nil && !clean.Dialect.Plus && callsAddedBuiltin(clean.Program):
		return inTwins(text, candidates)
	}
	if clean == nil {
		return leastWrong(text, failures), nil
	}
	return clean, note
}

func inTwins(text *parser.Text, plain []*dialect.Dialect) (*parser.Result, *diag.Diagnostic) {
	twins := make([]*dialect.Dialect, len(plain))
	for i, d := range plain {
		twins[i] = d.Twin()
	}
	clean, note, failures := firstClean(text, twins)
	if clean == nil {
		return leastWrong(text, failures), nil
	}
	return clean, note
}

// failsEarly reports whether a dialect gives up near the start of a long text, as most do on another's.
// Trying it then takes no room, so the reading that is held need not be shed and made again.
func failsEarly(text *parser.Text, d *dialect.Dialect) bool {
	const head = 64 << 10
	if len(text.File.Text) < 8*head {
		return false
	}
	start := source.New(text.File.Name, strings.ToValidUTF8(text.File.Text[:head], ""))
	r := parser.NewText(start, text.Dialects).Try(d)
	return r.Misfit > 0 && r.Reached < head/2
}

// firstClean reads a file in the first of some dialects in which it has no error, or else says how each fails.
func firstClean(text *parser.Text, candidates []*dialect.Dialect) (
	clean *parser.Result, note *diag.Diagnostic, failures []failure,
) {
	for rank, d := range candidates {
		if clean != nil && clean.ReadsAlike(d) {
			continue
		}
		if i := slices.IndexFunc(failures, func(f failure) bool { return f.reading.ReadsAlike(d) }); i >= 0 {
			failures = append(failures, failure{d, failures[i].reading, rank})
			continue
		}
		if clean != nil && !failsEarly(text, d) {
			clean.Shed()
		}
		r := text.Try(d)
		switch {
		case r.IsOverweight():
			return r, nil, nil
		case r.Misfit > 0:
			failures = append(failures, failure{d, r.Verdict(), rank})
			continue
		}
		if clean == nil {
			clean = r
		}
		switch mine, theirs, differ := firstDifference(clean, r); {
		case !differ:
		case theirs.Word != 0 && isComment(clean, theirs):
			clean, note = r, nil // "#borrar" is a keyword sooner than a comment
		case mine.Word != 0 && isComment(r, mine):
		case note == nil:
			if theirs.Start < mine.Start {
				mine = theirs
			}
			note = diag.AmbiguousDialect.At(mine.Span(), clean.Dialect.Name, d.Name).
				Offer(Pin(text.File, clean.Dialect)).Offer(Pin(text.File, d))
		}
	}
	if clean == nil {
		return nil, nil, failures
	}
	for _, f := range failures {
		if r := hiddenSlip(text, f.dialect, clean); r != nil {
			return r, nil, nil
		}
	}
	return clean.Whole(), note, nil
}

// hiddenSlip returns a file as read in a dialect whose keywords a clean reading takes for comments, as "#borrar", if
// its one error is in another such word and its statement. Otherwise that slip would silently drop all
// those statements.
func hiddenSlip(text *parser.Text, d *dialect.Dialect, clean *parser.Result) *parser.Result {
	file := text.File
	firstWord := func(comment token.Token) string {
		written, size := file.Slice(comment.Span()), len(clean.Dialect.LineComment)
		if comment.Kind != token.LineComment {
			return ""
		}
		return written[:len(written)-len(strings.TrimLeftFunc(written[size:], dialect.IsNameRune))]
	}
	isStatement := func(comment token.Token) bool {
		if !strings.HasSuffix(strings.TrimSpace(file.Slice(comment.Span())), ";") {
			return false
		}
		kind, _ := d.Lookup(dialect.Fold(firstWord(comment)))
		return kind.StartsClause()
	}
	if !slices.ContainsFunc(clean.Comments, isStatement) {
		return nil
	}
	const oneError = 2 // the most that it adds to Misfit
	clean.Shed()
	r := text.Recover(d, oneError)
	errs := slices.DeleteFunc(slices.Clone(r.Diagnostics), func(e *diag.Diagnostic) bool {
		return e.Severity != diag.Error
	})
	if r.Misfit > oneError || len(errs) != 1 {
		return nil
	}
	i := slices.IndexFunc(clean.Comments, func(c token.Token) bool { return c.Span().Touches(errs[0].Start) })
	if i < 0 || len(firstWord(clean.Comments[i])) <= len(clean.Dialect.LineComment) {
		return nil
	}
	return r
}

// firstDifference returns each reading's token at the first place where they disagree.
func firstDifference(a, b *parser.Result) (_, _ token.Token, differ bool) {
	for i := 0; a != b && i < min(len(a.Tokens), len(b.Tokens)); i++ {
		if x, y := a.Tokens[i], b.Tokens[i]; x.Span() != y.Span() || x.Kind != y.Kind {
			return x, y, true
		}
	}
	return token.Token{}, token.Token{}, false
}

// isComment reports whether a comment starts, in one reading, where a token of another does.
func isComment(r *parser.Result, t token.Token) bool {
	_, found := slices.BinarySearchFunc(r.Comments, t.Start, func(c token.Token, start int32) int {
		return cmp.Compare(c.Start, start)
	})
	return found
}

// enough is the Misfit at which a dialect has been tried on enough of a file.
const enough = 100

// leastWrong reads a broken file in the dialect that suits it best, the earliest of equals. Those that read
// furthest go first, so that the rest are soon given up. If all suit it badly, the one that gets furthest wins.
func leastWrong(text *parser.Text, failures []failure) *parser.Result {
	slices.SortStableFunc(failures, func(a, b failure) int { return b.reading.Reached - a.reading.Reached })
	best, bestRank := text.Recover(failures[0].dialect, enough), failures[0].rank
	for _, f := range failures[1:] {
		if best.IsOverweight() {
			break
		}
		budget := min(best.Misfit, enough)
		if f.rank > bestRank {
			budget = min(best.Misfit-1, enough)
			if budget < 1 || best.ReadsAlike(f.dialect) {
				continue
			}
		}
		best.Shed()
		r := text.Recover(f.dialect, budget)
		if r.Misfit <= budget || best.Misfit > enough && cmp.Or(r.Reached-best.Reached, bestRank-f.rank) > 0 {
			best, bestRank = r, f.rank
		}
	}
	if best.Misfit > enough {
		return text.Recover(best.Dialect, math.MaxInt)
	}
	return best.Whole()
}
