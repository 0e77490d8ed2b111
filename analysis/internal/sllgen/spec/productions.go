package spec

import (
	"slices"
	"strings"
	"unicode"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

var repetitions = []string{"arbno", "separated-list"}

func (r *reader) readProductions(list scheme.Datum) {
	entries := elements(list)
	r.doubtEntries(list)
	if list.Exists() && len(entries) == 0 && !r.doubtful(list.Span()) {
		r.report(diag.EmptyGrammar.At(list.Span()))
	}
	for _, entry := range entries {
		r.quiet = r.doubted[entry.Span()]
		r.items++
		if !r.within(r.items, MaxItems, diag.LimitItems, entry.Span()) {
			break
		}
		before := r.errors
		if parts := r.entryParts(entry, diag.NotAProduction); parts != nil {
			p := r.production(entry, parts)
			misread := r.quiet && (r.errors > before || len(parts) > 3 || r.damaged(p.Span))
			if misread {
				p.Broken = true
			}
			r.Productions = append(r.Productions, p)
		}
	}
	r.quiet = false
}

// production reads (nonterminal (item …) name).
func (r *reader) production(entry scheme.Datum, parts []scheme.Datum) Production {
	p := Production{Span: entry.Span(), Head: nameOf(parts[0])}
	head, rest := shown(parts[0]), parts[1:]
	if len(rest) == 0 {
		r.report(diag.ProductionWithoutItems.At(r.opening(p.Span), head))
		p.Broken = true
		return p
	}
	if r.nameIsMisplaced(&p, parts) {
		return p
	}
	before := r.errors
	var items []scheme.Datum
	if isItemList(rest) {
		items, rest = elements(rest[0]), rest[1:]
	} else {
		items, rest = r.looseItems(head, rest)
	}
	p.Items = r.readItems(items, 1)
	p.Broken = r.errors > before

	switch {
	case len(rest) == 0 && len(parts) == 2 && !parts[1].IsList(): // one fault is enough for (head word)
	case len(rest) == 0:
		r.report(diag.ProductionWithoutName.At(r.opening(p.Span), head))
	case rest[0].Name() == "":
		d := diag.ProductionNameNotSymbol.At(r.opening(rest[0].Span()), shown(rest[0]))
		if rest[0].Is(scheme.String) && rest[0].Chars() != "" {
			d.Offer(guess(rest[0].Span(), scheme.SymbolText(rest[0].Chars())))
		}
		r.report(d)
	default:
		p.Name = nameOf(rest[0])
		if len(rest) > 1 {
			r.report(diag.AfterProductionName.At(r.opening(through(rest[1:])), shown(rest[0])))
		}
	}
	return p
}

// nameIsMisplaced reports whether a production is (head name (item …)) or (head (item … name)). If so, it reads it.
func (r *reader) nameIsMisplaced(p *Production, parts []scheme.Datum) bool {
	var name scheme.Datum
	var items []scheme.Datum
	last := strayLast(parts)
	switch {
	case len(parts) == 3 && parts[1].Is(scheme.Symbol) && isItemList(parts[2:]):
		name, items = parts[1], elements(parts[2])
		d := diag.ProductionSwapped.At(r.opening(through(parts[1:])), shown(parts[0]), shown(name))
		r.report(d.Offer(swap(name, parts[2])))
	case last.Exists() && isItemList(parts[1:]) && !r.defined[last.Name()] && !r.Lexical.Empty():
		name, items = last, elements(parts[1])
		items = items[:len(items)-1]
		r.report(diag.NameAmongItems.At(last.Span(), shown(last)).Offer(closeBefore(parts[1])))
	default:
		return false
	}
	p.Name, p.Items, p.Broken = nameOf(name), r.readItems(items, 1), true
	return true
}

// isItemList reports whether the first of the parts after a production's head holds all of its items.
func isItemList(parts []scheme.Datum) bool {
	if !parts[0].IsList() || slices.Contains(repetitions, parts[0].Head()) && parts[0].Child(1).Exists() {
		return false
	}
	closesEarly := len(parts) > 2 && !parts[1].Is(scheme.Symbol) && parts[len(parts)-1].Is(scheme.Symbol)
	return !closesEarly
}

// looseItems reports items that are not in one list, and parts them from the production's name.
func (r *reader) looseItems(head string, parts []scheme.Datum) (items, name []scheme.Datum) {
	items = parts
	if last := len(parts) - 1; last > 0 && parts[last].Is(scheme.Symbol) {
		items, name = parts[:last], parts[last:]
	}
	d := diag.ItemsNotInList.At(r.opening(through(items)), head)
	isGroup := func(d scheme.Datum) bool { return d.IsList() && !slices.Contains(repetitions, d.Head()) }
	switch {
	case len(parts) == 1 && parts[0].Is(scheme.Symbol): // it may be an item or the name
		r.report(diag.ProductionWithoutItems.At(parts[0].Span(), head))
		return nil, nil
	case slices.ContainsFunc(items, isGroup):
		r.report(d)
		return nil, name
	}
	r.report(d.Offer(wrap(through(items), "(")))
	return items, name
}

// readItems leaves out the faulty ones. Each name is Undefined until all the productions are read.
func (r *reader) readItems(data []scheme.Datum, depth int) (items []Item) {
	for _, d := range data {
		r.items++
		r.within(depth, MaxDepth, diag.LimitDepth, d.Span())
		if !r.within(r.items, MaxItems, diag.LimitItems, d.Span()) {
			break
		}
		switch {
		case d.Is(scheme.String):
			items = append(items, r.literal(d))
		case d.Is(scheme.Symbol):
			items = append(items, Item{Span: d.Span(), Kind: Undefined, Text: d.Name()})
		case slices.Contains(repetitions, d.Head()):
			items = append(items, r.repetition(d, depth))
		default:
			r.reportNotAnItem(d)
		}
	}
	return items
}

// repetition reads (arbno item …) or (separated-list item … "separator").
func (r *reader) repetition(d scheme.Datum, depth int) Item {
	body := elements(d)[1:]
	if d.Head() == "arbno" {
		if len(body) == 0 {
			r.report(diag.EmptyArbno.At(d.Span()))
		}
		return Item{Span: d.Span(), Kind: Arbno, Body: r.readItems(body, depth+1)}
	}
	item := Item{Span: d.Span(), Kind: SeparatedList}
	before := r.errors
	item.Body = r.readItems(body, depth+1)
	last := len(item.Body) - 1
	switch {
	case r.errors > before:
	case last < 0 || last == 0 && item.Body[0].Kind == Literal:
		r.report(diag.EmptySeparatedList.At(r.opening(item.Span)))
	case item.Body[last].Kind != Literal:
		r.reportNoSeparator(item)
	default:
		item.Body, item.Separator = item.Body[:last], &item.Body[last]
	}
	return item
}

// reportNoSeparator reports a separated-list that does not end with a literal.
func (r *reader) reportNoSeparator(list Item) {
	first, end := list.Body[0], list.Body[len(list.Body)-1].End
	addComma := diag.Insert(end, ` ","`, `","`).SafeIf(false)
	if first.Kind != Literal {
		r.report(diag.NoSeparator.At(r.opening(list.Span)).Offer(addComma))
		return
	}
	separator := r.file.Slice(first.Span)
	withSpaces := source.Span{Start: first.Start, End: end - len(strings.TrimLeft(r.file.Text[first.End:end], " "))}
	edits := []source.Edit{{Span: withSpaces}, {Span: source.At(end), Text: " " + separator}}
	d := diag.SeparatorFirst.At(r.opening(list.Span), diag.Excerpt(separator))
	d.Offer(diag.Fix{Title: diag.FixMoveLast.With(diag.Excerpt(separator)), Edits: edits})
	if mayStartARound := strings.ContainsFunc(first.Text, unicode.IsLetter); mayStartARound {
		d.Offer(addComma)
	}
	r.report(d)
}

func (r *reader) reportNotAnItem(d scheme.Datum) {
	at := r.opening(d.Span())
	switch head := d.Head(); {
	case d.Is(scheme.Char):
		literal := scheme.StringText(d.Chars())
		r.report(diag.CharacterInProduction.At(d.Span(), literal).Offer(diag.Replace(d.Span(), literal)))
	case hasWrongSlash(d):
		r.reportWrongSlash(d)
	case head == "or":
		r.report(diag.OrInProduction.At(at))
	case head == "not" || head == "concat":
		r.report(diag.RegexpInProduction.At(at, head))
	case head != "" && r.meant(head, repetitions) != "":
		r.reportUnknown(diag.UnknownRepetition, d.Child(0), repetitions, diag.Text{})
	case d.IsList():
		r.report(diag.GroupInProduction.At(at))
	case d.Prefix() == ",":
		r.report(diag.CommaInProduction.At(at))
	default:
		r.report(quotedIfNumber(diag.NotAnItem.At(at, shown(d)), d))
	}
}
