package spec

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/internal/diag"
)

// A scope holds the names that items may use.
type scope struct {
	nonterminals map[string]Name   // the head of each one's first production
	classes      map[string]*Rule  // each one's first rule that is not skipped, or else its first
	usable       []string          // in order
	nearest      map[string]string // of the undefined names seen so far
}

func (r *reader) newScope() *scope {
	s := &scope{nonterminals: map[string]Name{}, classes: map[string]*Rule{}, nearest: map[string]string{}}
	for _, p := range r.Productions {
		if _, seen := s.nonterminals[p.Head.Text]; !seen {
			s.nonterminals[p.Head.Text] = p.Head
			s.usable = append(s.usable, p.Head.Text)
		}
	}
	for i := range r.Rules {
		rule := &r.Rules[i]
		known := s.classes[rule.Class.Text]
		if known != nil && (known.Outcome != Skip || rule.Outcome == Skip) {
			continue
		}
		s.classes[rule.Class.Text] = rule
		if rule.Outcome != Skip {
			s.usable = append(s.usable, rule.Class.Text)
		}
	}
	return s
}

// checkNames gives each named item its kind, and checks that the names of the productions can be constructors.
func (r *reader) checkNames() {
	s := r.newScope()
	for _, p := range r.Productions {
		r.quiet = r.Scheme.Damaged(p.Span)
		for item := range Walk(p.Items) {
			if item.Kind == Undefined {
				r.resolve(s, item)
			}
		}
		if rule := s.classes[p.Head.Text]; rule != nil && rule.Outcome != Skip && s.nonterminals[p.Head.Text] == p.Head {
			d := diag.ClassAndNonterminal.At(p.Head.Span, diag.Excerpt(p.Head.Text))
			r.report(d.Relate(rule.Class.Span, diag.NoteTheClass))
		}
	}
	named := map[string]*Production{} // the first with each name
	fields := map[*Production]string{}
	written := map[string]*Production{}
	for i := range r.Productions {
		p := &r.Productions[i]
		r.quiet = r.Scheme.Damaged(p.Span)
		if p.Name.Text == "" || r.quiet {
			continue
		}
		key := strconv.Quote(p.Head.Text) + strconv.Quote(p.Name.Text) + spelling(p.Items)
		fields[p] = s.fieldTypes(p.Items)
		name, first := diag.Excerpt(p.Name.Text), named[p.Name.Text]
		switch {
		case first == nil:
			named[p.Name.Text] = p
			r.checkAgainstTypes(s, p.Name)
		case !p.Broken && written[key] != nil:
			p.Repeated = true
			d := diag.RepeatedProduction.At(p.Span).Relate(written[key].Span, diag.NoteFirstProduction)
			d.Unnecessary = true
			r.report(d.Offer(diag.Remove(p.Span, r.file.Slice(p.Span)).SafeIf(false)))
			continue
		case first.Head.Text != p.Head.Text:
			r.report(diag.ProductionNameTwice.At(p.Name.Span, name).Relate(first.Name.Span, diag.NoteFirstProduction))
		case fields[first] == fields[p] || !isSound(first) || !isSound(p):
			r.report(diag.ProductionNameShared.At(p.Name.Span, name).Relate(first.Name.Span, diag.NoteFirstProduction))
		default:
			r.report(diag.ProductionNameTwice.At(p.Name.Span, name).Relate(first.Name.Span, diag.NoteFirstProduction))
		}
		if !p.Broken {
			written[key] = p
		}
	}
}

func (r *reader) resolve(s *scope, item *Item) {
	_, isNonterminal := s.nonterminals[item.Text]
	rule := s.classes[item.Text]
	switch {
	case isNonterminal:
		item.Kind = Nonterminal
	case rule != nil && rule.Outcome != Skip:
		item.Kind = Class
	case rule != nil:
		d := diag.SkippedClassUsed.At(item.Span, diag.Excerpt(item.Text))
		r.report(d.Relate(rule.OutcomeSpan, diag.NoteSkipped))
	case r.Lexical.Empty() || r.Scheme.Truncated || r.mentioned[item.Text]:
		// It may be defined in what could not be read, which has its own error.
	default:
		r.report(r.undefined(s, item))
	}
}

func (r *reader) undefined(s *scope, item *Item) *diag.Diagnostic {
	name := diag.Excerpt(item.Text)
	meant, known := s.nearest[item.Text]
	if !known {
		meant = r.nearest(item.Text, s.usable)
		s.nearest[item.Text] = meant
	}
	switch {
	case slices.Contains(repetitions, item.Text):
		return diag.FormWithoutBrackets.At(item.Span, name)
	case meant != "":
		meant = scheme.SymbolText(meant)
		advice := diag.AdviceNearest.With(diag.Excerpt(meant))
		return diag.UndefinedSymbol.At(item.Span, name, advice).Offer(guess(item.Span, meant))
	case slices.Contains(testers, item.Text):
		return diag.UndefinedSymbol.At(item.Span, name, diag.AdviceTesterInGrammar)
	}
	literal := scheme.StringText(item.Text)
	advice := diag.AdviceDefineOrQuote.With(diag.Excerpt(literal))
	return diag.UndefinedSymbol.At(item.Span, name, advice).Offer(guess(item.Span, literal))
}

// checkAgainstTypes reports a production's name that define-datatype already gives to a type or to its predicate.
func (r *reader) checkAgainstTypes(s *scope, name Name) {
	if head, taken := s.nonterminals[name.Text]; taken {
		r.report(diag.NameIsNonterminal.At(name.Span, diag.Excerpt(name.Text)).Relate(head.Span, diag.NoteTheNonterminal))
	} else if head, taken := s.nonterminals[strings.TrimSuffix(name.Text, "?")]; taken {
		d := diag.NameIsPredicate.At(name.Span, diag.Excerpt(name.Text), diag.Excerpt(head.Text))
		r.report(d.Relate(head.Span, diag.NoteTheNonterminal))
	}
}

// isSound reports whether the types of a production's fields are known.
func isSound(p *Production) bool {
	for item := range Walk(p.Items) {
		if item.Kind == Undefined {
			return false
		}
	}
	return !p.Broken
}

// spelling returns a text that is the same for two lists of items only if they are.
func spelling(items []Item) string {
	var out strings.Builder
	for item := range Walk(items) {
		fmt.Fprintf(&out, "%d %d %q", item.Kind, len(item.Body), item.Text)
	}
	return out.String()
}

// fieldTypes returns a text that is the same for two lists of items only if their fields have the same predicates.
func (s *scope) fieldTypes(items []Item) string {
	var out strings.Builder
	var write func(items []Item, depth int)
	write = func(items []Item, depth int) {
		for _, item := range items {
			switch item.Kind {
			case Nonterminal:
				fmt.Fprintf(&out, "%d%q", depth, item.Text)
			case Class:
				fmt.Fprintf(&out, "%d%q", depth, s.classes[item.Text].Outcome.Modern())
			default:
				write(item.Body, depth+1)
			}
		}
	}
	write(items, 0)
	return out.String()
}
