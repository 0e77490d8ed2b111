package ipe

import (
	"cmp"
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/ipe/detect"
	"example.com/ipe/analysis/internal/ipe/parser"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

// largestAdopted bounds the texts that are read again in every dialect, which an editor asks for as the cursor moves.
const largestAdopted = 256 << 10

// Adoptions offers the dialect that has the error's spelling and needs the fewest changes,
// and then the present one, unless the file or its folder pins it already.
func (d *document) Adoptions(fault *diag.Diagnostic) (list []lang.Adoption) {
	named := fault.OtherDialect()
	if named == "" || d.origin == lang.Forced || len(d.Source().Text) > largestAdopted {
		return nil
	}
	for _, other := range d.dialects.All {
		if !d.program.Dialect.Refuses() {
			other = other.Like(d.program.Dialect)
		}
		a, sound := d.adopt(other)
		if !sound || slices.ContainsFunc(a.Respelt, func(e source.Edit) bool { return e.Start == fault.Start }) {
			continue
		}
		isBetter := len(list) == 0 || len(a.Respelt) < len(list[0].Respelt) ||
			len(a.Respelt) == len(list[0].Respelt) && other.Plain().Name == strings.TrimSuffix(named, dialect.PlusMark)
		if isBetter {
			list = []lang.Adoption{a}
		}
	}
	if d.origin >= lang.FromEditor {
		if a, sound := d.adopt(d.program.Dialect); sound {
			list = append(list, a)
		}
	}
	return list
}

// adopt pins a dialect and respells what would then be another's. That is sound if it leaves
// the program that is read now, with no new error and none about dialects.
func (d *document) adopt(target *dialect.Dialect) (a lang.Adoption, sound bool) {
	file := d.Source()
	fix, err := d.Pin(target.Name)
	if err != nil {
		return a, false
	}
	pin := fix.Edits[0]
	foreign := slices.DeleteFunc(parser.Parse(file, target, d.dialects).Diagnostics, func(e *diag.Diagnostic) bool {
		return e.OtherDialect() == "" || pin.Start <= e.Start && e.End <= pin.End
	})
	a.Dialect = target.Name
	a.Respelt, _ = diag.SafeEdits(foreign)
	a.InFile, a.InFolder = withEdit(a.Respelt, pin), a.Respelt
	if !pin.Empty() {
		a.InFolder = a.InFile // the old comment would override the folder
	}

	after := detect.Parse(source.New(file.Name, source.Apply(file.Text, a.InFile)), d.dialects, "", "")
	errs := errorsIn(after.Diagnostics)
	settled := after.Dialect == target && len(errs) < len(d.blocking) && !slices.ContainsFunc(errs, namesDialect)
	sameKind := func(x, y token.Token) bool { return x.Kind == y.Kind }
	return a, settled && slices.EqualFunc(d.program.Tokens, after.Tokens, sameKind)
}

func namesDialect(d *diag.Diagnostic) bool { return d.OtherDialect() != "" }

// withEdit returns some edits and one more, in order. It joins an insertion to an edit at the same place,
// since editors differ on which goes first.
func withEdit(edits []source.Edit, extra source.Edit) []source.Edit {
	all := append([]source.Edit{extra}, edits...)
	if extra.Empty() && len(edits) > 0 && edits[0].Start == extra.Start {
		all = all[1:]
		all[0].Text = extra.Text + all[0].Text
	}
	slices.SortStableFunc(all, func(a, b source.Edit) int { return cmp.Compare(a.Start, b.Start) })
	return all
}
