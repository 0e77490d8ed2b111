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
	doc, options, inDialect := lang.Of(f), f.options, f.options
	inDialect.Dialect = f.Dialect()
	original, hadChoices := doc.Source().Text, slices.ContainsFunc(doc.Diagnostics(), needsAChoice)
	spare := spareDiagnostics(doc.Weight())
	for range fixRounds {
		edits, n := diag.SafeEdits(doc.Diagnostics())
		if n == 0 {
			break
		}
		fixes += n
		doc = read(source.New(doc.Source().Name, source.Apply(doc.Source().Text, edits)), inDialect, spare)
		if !doc.Weight().Fits(1) {
			return original, 0 // the mended file could not be read
		}
	}
	// Some mistakes are valid as they stand, perhaps in another dialect, and are only seen beside another error.
	mended, mayBeHidden := doc.Source(), fixes > 0 && hadChoices
	if mayBeHidden && !diag.HasError(lang.Of(analyze(mended, options)).Diagnostics()) {
		return original, 0
	}
	return mended.Text, fixes
}

// spareDiagnostics returns how many more diagnostics than usual fit, with their fixes, beside a file and
// its mended reading. Without them, a text of nothing but slips would take a round for each 50,000.
func spareDiagnostics(file lang.Weight) int {
	const diagnosticWeight = 400
	return int(max(0, lang.MaxWeight-2*file) / diagnosticWeight)
}

// needsAChoice reports whether an error has fixes, none of which is safe.
func needsAChoice(d *diag.Diagnostic) bool {
	isSafe := func(fix diag.Fix) bool { return fix.Safe }
	return d.Severity == diag.Error && len(d.Fixes) > 0 && !slices.ContainsFunc(d.Fixes, isSafe)
}
