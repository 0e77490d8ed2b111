package sllgen

import (
	"slices"
	"strconv"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
)

// Datatypes returns a type for each nonterminal, in the order of their last productions.
// A field's name ends in a number that runs over them all.
func (d *Document) Datatypes() (types []lang.Datatype, faults []*diag.Diagnostic) {
	if len(d.malformed) > 0 {
		return nil, d.malformed
	}
	classes := map[string]string{} // the predicate of each one's first rule that is not skipped
	for _, rule := range slices.Backward(d.spec.Rules) {
		if rule.Outcome != spec.Skip {
			classes[rule.Class.Text] = rule.Outcome.Modern().String() + "?"
		}
	}
	last, variants, named := map[string]int{}, map[string][]spec.Production{}, map[string]bool{}
	for i, p := range d.spec.Productions {
		last[p.Head.Text] = i
		// Two productions may share a name only if their nodes are alike, and then they share a variant.
		if !named[p.Name.Text] {
			variants[p.Head.Text], named[p.Name.Text] = append(variants[p.Head.Text], p), true
		}
	}
	fields := 0
	for i, p := range d.spec.Productions {
		if last[p.Head.Text] != i {
			continue
		}
		datatype := lang.Datatype{Name: scheme.SymbolText(p.Head.Text), Predicate: scheme.SymbolText(p.Head.Text + "?")}
		for _, p := range variants[p.Head.Text] {
			variant := lang.Variant{Name: scheme.SymbolText(p.Name.Text)}
			for _, predicate := range predicates(p.Items, classes) {
				fields++
				name := scheme.SymbolText(p.Name.Text + strconv.Itoa(fields))
				variant.Fields = append(variant.Fields, lang.Field{Name: name, Predicate: predicate})
			}
			datatype.Variants = append(datatype.Variants, variant)
		}
		types = append(types, datatype)
	}
	return types, nil
}

// predicates returns that of each field that some items give a node.
func predicates(items []spec.Item, classes map[string]string) (list []string) {
	for _, item := range items {
		switch item.Kind {
		case spec.Nonterminal:
			list = append(list, scheme.SymbolText(item.Text+"?"))
		case spec.Class:
			list = append(list, classes[item.Text])
		case spec.Arbno, spec.SeparatedList:
			for _, inner := range predicates(item.Body, classes) {
				list = append(list, "(list-of "+inner+")")
			}
		case spec.Literal, spec.Undefined:
		}
	}
	return list
}
