package spec

import (
	"fmt"
	"slices"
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

// checkNames gives each named item its kind, and checks the names that the grammar defines.
func (r *reader) checkNames() {
	s := r.newScope()
	for _, p := range r.Productions {
		r.quiet = r.doubted[p.Span]
		for item := range Walk(p.Items) {
			if item.Kind == Undefined {
				r.resolve(s, item)
			}
		}
		rule, isFirst := s.classes[p.Head.Text], s.nonterminals[p.Head.Text] == p.Head
		if isFirst {
			r.checkAgainstPredicates(s, p.Head)
		}
		if isFirst && rule != nil && rule.Outcome != Skip {
			d := diag.ClassAndNonterminal.At(p.Head.Span, diag.Excerpt(p.Head.Text))
			r.report(d.Relate(rule.Class.Span, diag.NoteTheClass))
		}
	}
	r.quiet = false
	r.checkConstructors(s)
	r.quiet = r.doubtful(r.Grammar) // what follows depends on all the literals
	r.checkQuotedNames(s)
	r.checkSpaces()
}

// checkConstructors checks that define-datatype can take the names of the productions.
// It takes one name twice only for the same type with the same fields.
func (r *reader) checkConstructors(s *scope) {
	type constructor struct {
		*Production
		fields string
		sound  bool
	}
	named := map[string]constructor{}
	written := map[[3]string]*Production{}
	for i := range r.Productions {
		p := &r.Productions[i]
		if p.Name.Text == "" || r.doubted[p.Span] {
			continue
		}
		this := constructor{p, s.fieldTypes(p.Items), isSound(p)}
		key := [...]string{p.Head.Text, spelling(p.Items), p.Name.Text}
		first, isTaken := named[p.Name.Text]
		message := diag.ProductionNameShared
		switch {
		case !isTaken:
			named[p.Name.Text] = this
			r.checkAgainstTypes(s, p.Name)
		case !p.Broken && written[key] != nil:
			r.reportRepeated(p, written[key])
			continue
		case first.Head.Text != p.Head.Text || first.sound && this.sound && first.fields != this.fields:
			message = diag.ProductionNameTwice
		}
		if isTaken {
			d := message.At(p.Name.Span, diag.Excerpt(p.Name.Text))
			r.report(d.Relate(first.Name.Span, diag.NoteFirstProduction))
		}
		if !p.Broken {
			written[key] = p
		}
	}
}

func (r *reader) reportRepeated(p, first *Production) {
	p.Repeated = true
	d := diag.RepeatedProduction.At(p.Span).Relate(first.Span, diag.NoteFirstProduction)
	d.Unnecessary = true
	r.report(d.Offer(diag.Remove(p.Span, r.file.Slice(p.Span)).SafeIf(false)))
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
		d := diag.NameIsNonterminal.At(name.Span, diag.Excerpt(name.Text))
		r.report(d.Relate(head.Span, diag.NoteTheNonterminal))
		return
	}
	r.checkAgainstPredicates(s, name)
}

func (r *reader) checkAgainstPredicates(s *scope, name Name) {
	stem, asks := strings.CutSuffix(name.Text, "?")
	if head, taken := s.nonterminals[stem]; asks && taken {
		d := diag.NameIsPredicate.At(name.Span, diag.Excerpt(name.Text), diag.Excerpt(stem))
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
