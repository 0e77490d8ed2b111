package spec

import (
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/internal/diag"
)

var (
	testers     = []string{"letter", "digit", "whitespace", "any"} // in the order of their kinds, from Letter
	regexpForms = []string{"not", "or", "concat", "arbno"}         // and from Not
)

// meanings has the words that students write for SLLGEN's, and that are not spelt like them.
var meanings = map[string]string{
	"letra": "letter", "alpha": "letter", "digito": "digit", "dígito": "digit", "number": "digit", "numero": "digit",
	"space": "whitespace", "espacio": "whitespace", "white-sp": "whitespace",
	"simbolo": "symbol", "símbolo": "symbol", "identifier": "symbol", "cadena": "string", "text": "string",
	"integer": "number", "int": "number", "float": "number", "ignore": "skip",
	"and": "concat", "seq": "concat", "star": "arbno", "*": "arbno",
}

// meant returns the one of SLLGEN's words that another was likely meant to be, or "".
func (r *reader) meant(word string, words []string) string {
	if meaning := meanings[word]; slices.Contains(words, meaning) {
		return meaning
	}
	return r.nearest(word, words)
}

// reportUnknown reports a symbol that is not one of the words that may stand in its place.
func (r *reader) reportUnknown(m *diag.Message, d scheme.Datum, words []string, advice diag.Text) {
	meant := r.meant(d.Name(), words)
	if meant == "" {
		r.report(m.At(r.opening(d.Span()), shown(d), advice))
		return
	}
	fix := diag.Replace(d.Span(), meant).SafeIf(strings.EqualFold(d.Name(), meant))
	r.report(m.At(d.Span(), shown(d), diag.AdviceNearest.With(meant)).Offer(fix))
}

// entryParts returns the parts of an entry of either list.
// If it does not start with a name, it reports so and gives none.
func (r *reader) entryParts(entry scheme.Datum, notAnEntry *diag.Message) []scheme.Datum {
	if entry.Head() != "" {
		return elements(entry)
	}
	r.mention(entry)
	r.report(notAnEntry.At(r.opening(entry.Span()), shown(entry)))
	return nil
}

func (r *reader) readRules(list scheme.Datum) {
	r.doubtEntries(list)
	for _, entry := range elements(list) {
		r.quiet = r.doubted[entry.Span()]
		r.patterns++
		if !r.within(r.patterns, MaxPatterns, diag.LimitPatterns, entry.Span()) {
			break
		}
		before := r.errors
		if parts := r.entryParts(entry, diag.NotARule); parts != nil {
			rule := r.rule(entry, parts)
			rule.Broken = r.errors > before || r.damaged(rule.Span)
			r.Rules = append(r.Rules, rule)
		}
	}
	r.quiet = false
}

// rule reads (class (regexp …) outcome).
func (r *reader) rule(entry scheme.Datum, parts []scheme.Datum) Rule {
	rule := Rule{Span: entry.Span(), Class: nameOf(parts[0]), Pattern: Regexp{Kind: Concat}, Outcome: Symbol}
	class, body := shown(parts[0]), parts[1:]
	if last := strayLast(parts); isOutcome(last) {
		r.report(diag.OutcomeInPattern.At(last.Span(), shown(last)).Offer(closeBefore(body[0])))
		r.outcome(&rule, last)
		return rule
	}
	if len(body) == 2 && isOutcome(body[0]) && body[1].IsList() {
		r.report(diag.RuleSwapped.At(r.opening(through(body)), class, shown(body[0])).Offer(swap(body[0], body[1])))
		r.outcome(&rule, body[0])
		return rule
	}
	outcomeAt := slices.IndexFunc(body, isOutcome)
	if last := len(body) - 1; outcomeAt < 0 && last > 0 && !body[last].IsList() {
		outcomeAt = last
	}
	if outcomeAt >= 0 {
		r.outcome(&rule, body[outcomeAt])
		if extra := body[outcomeAt+1:]; len(extra) > 0 {
			r.report(diag.AfterOutcome.At(r.opening(through(extra))))
			r.mention(entry)
		}
		body = body[:outcomeAt]
	}
	switch {
	case len(body) == 0:
		r.report(diag.RuleWithoutPattern.At(r.opening(entry.Span()), class))
		return rule
	case outcomeAt < 0:
		r.report(diag.RuleWithoutOutcome.At(r.opening(entry.Span()), class))
	}
	rule.Pattern.Span = through(body)
	if len(body) == 1 && body[0].IsList() && !slices.Contains(regexpForms, body[0].Head()) {
		body = elements(body[0])
	} else {
		r.report(diag.PatternNotInList.At(r.opening(through(body)), class).Offer(wrap(through(body), "(")))
		if body[0].IsList() && !slices.Contains(regexpForms, body[0].Head()) {
			return rule // the brackets are there, but close too soon
		}
	}
	rule.Pattern.Parts = r.regexps(body, 1)
	return rule
}

func isOutcome(d scheme.Datum) bool { return slices.Contains(Outcomes[:], d.Name()) }

func (r *reader) outcome(rule *Rule, d scheme.Datum) {
	rule.OutcomeSpan = d.Span()
	if i := slices.Index(Outcomes[:], d.Name()); i >= 0 {
		rule.Outcome = Outcome(i)
		return
	}
	r.reportUnknown(diag.UnknownOutcome, d, Outcomes[:], diag.AdviceOutcomes)
}

func (r *reader) regexps(data []scheme.Datum, depth int) (all []Regexp) {
	for _, d := range data {
		r.patterns++
		if !r.within(r.patterns, MaxPatterns, diag.LimitPatterns, d.Span()) {
			break
		}
		all = append(all, r.regexp(d, depth))
	}
	return all
}

// regexp reads one. A faulty one is an Or of nothing.
func (r *reader) regexp(d scheme.Datum, depth int) Regexp {
	re := Regexp{Span: d.Span(), Kind: Or}
	switch {
	case !r.within(depth, MaxDepth, diag.LimitDepth, d.Span()):
	case d.Is(scheme.String) || d.Is(scheme.Char):
		re.Kind, re.Text = Chars, r.chars(d)
		r.patterns += utf8.RuneCountInString(re.Text)
		r.within(r.patterns, MaxPatterns, diag.LimitPatterns, d.Span())
	case hasWrongSlash(d):
		r.reportWrongSlash(d)
	case slices.Contains(testers, d.Name()):
		re.Kind = Letter + RegexpKind(slices.Index(testers, d.Name()))
	case slices.Contains(regexpForms, d.Name()):
		r.report(diag.FormWithoutBrackets.At(d.Span(), d.Name()))
	case d.Is(scheme.Symbol):
		r.reportUnknown(diag.UnknownTester, d, testers, diag.AdviceTesters)
	case slices.Contains(regexpForms, d.Head()):
		r.regexpForm(&re, elements(d), depth)
	case d.Head() != "" && !slices.Contains(testers, d.Head()) && r.meant(d.Head(), testers) == "":
		r.reportUnknown(diag.UnknownRegexpForm, d.Child(0), regexpForms, diag.AdviceRegexpForms)
	case d.IsList() && d.Child(0).Exists():
		r.report(diag.RegexpGroup.At(r.opening(d.Span())).Offer(insertHead(d, "concat")))
		r.regexps(elements(d), depth+1)
	default:
		r.report(quotedIfNumber(diag.NotARegexp.At(r.opening(d.Span()), shown(d)), d))
	}
	return re
}

// regexpForm reads (not …), (or …), (concat …) or (arbno …).
func (r *reader) regexpForm(re *Regexp, parts []scheme.Datum, depth int) {
	form, arguments := parts[0].Name(), parts[1:]
	kind := Not + RegexpKind(slices.Index(regexpForms, form))
	switch {
	case kind == Or || kind == Concat:
		re.Kind, re.Parts = kind, r.regexps(arguments, depth+1)
	case len(arguments) == 0:
		r.report(diag.EmptyRegexpForm.At(re.Span, form))
	case kind == Star:
		re.Kind, re.Parts = Star, r.regexps(arguments[:1], depth+1)
		if len(arguments) > 1 {
			all := through(arguments)
			d := diag.ArbnoIgnores.At(r.opening(through(arguments[1:])))
			r.report(d.OfferEither(wrap(all, "(concat "), wrap(all, "(or ")))
		}
	default:
		r.negation(re, arguments)
	}
}

func (r *reader) negation(re *Regexp, arguments []scheme.Datum) {
	d := arguments[0]
	switch {
	case d.Is(scheme.Char):
		re.Kind, re.Text = Not, d.Chars()
	case hasWrongSlash(d):
		r.reportWrongSlash(d)
	case d.Is(scheme.String) && utf8.RuneCountInString(d.Chars()) == 1:
		c, _ := utf8.DecodeRuneInString(d.Chars())
		char := scheme.CharText(c)
		// With another argument right after it, a letter could run into that.
		r.report(diag.NotWithString.At(d.Span(), char).Offer(diag.Replace(d.Span(), char).SafeIf(len(arguments) == 1)))
	default:
		r.report(diag.NotWithoutCharacter.At(r.opening(d.Span()), shown(d)))
	}
	if len(arguments) > 1 {
		r.report(diag.NotIgnores.At(r.opening(through(arguments[1:]))))
	}
}

// insertHead returns a fix, not a safe one, that starts a list with a word.
func insertHead(list scheme.Datum, word string) diag.Fix {
	return diag.Insert(list.Span().Start+1, word+" ", word).SafeIf(false)
}

// quotedIfNumber offers to put a number in quotes, and returns the diagnostic.
func quotedIfNumber(fault *diag.Diagnostic, d scheme.Datum) *diag.Diagnostic {
	if d.Is(scheme.Number) || d.Source() == "." {
		fault.Offer(guess(d.Span(), scheme.StringText(d.Source())))
	}
	return fault
}
