package analysis

import (
	"slices"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// fixRounds bounds Fix. Mending one mistake can uncover another, and fixes that touch wait for the next round.
const fixRounds = 20

// Fix applies the fixes that are surely what the author meant. It returns the
// mended text, with the file's own line ends, and the number of fixes.
func (f *File) Fix() (text string, fixes int) {
	doc, o := lang.Of(f), f.options
	o.Dialect = f.Dialect()
	for range fixRounds {
		edits, n := diag.SafeEdits(doc.Diagnostics())
		if n == 0 {
			break
		}
		fixes += n
		doc = read(source.New(doc.Source().Name, source.Apply(doc.Source().Text, edits)), o)
		if !doc.Weight().Fits(1) {
			return lang.Of(f).Source().Text, 0 // the mended file could not be read
		}
	}
	// Some mistakes are valid as they stand, perhaps in another dialect, and are only seen beside another error.
	mayBeHidden := fixes > 0 && slices.ContainsFunc(lang.Of(f).Diagnostics(), needsAChoice)
	if mayBeHidden && !diag.HasError(lang.Of(analyze(doc.Source(), f.options)).Diagnostics()) {
		return lang.Of(f).Source().Text, 0
	}
	return doc.Source().Text, fixes
}

// needsAChoice reports whether an error has fixes, none of which is safe.
func needsAChoice(d *diag.Diagnostic) bool {
	isSafe := func(fix diag.Fix) bool { return fix.Safe }
	return d.Severity == diag.Error && len(d.Fixes) > 0 && !slices.ContainsFunc(d.Fixes, isSafe)
}
