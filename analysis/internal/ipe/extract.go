package ipe

import (
	"slices"

	"example.com/ipe/analysis/internal/ipe/detect"
	"example.com/ipe/analysis/internal/ipe/extract"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
)

var (
	extractProcedure = diag.T("Extraer a un procedimiento", "Extract to a procedure")
	extractFunction  = diag.T("Extraer a una función", "Extract to a function")
	becomingTwin     = diag.T("{0} (el archivo pasa a {1})", "{0} (the file becomes {1})")

	tooLargeToExtract = diag.T(
		"Solo se puede extraer en archivos de hasta {0} KiB.",
		"Extracting works only in files of up to {0} KiB.")
	forcedPlain = diag.T(
		"El dialecto {0} no tiene funciones ni procedimientos propios. Elige {1}.",
		"The {0} dialect has no functions or procedures of one's own. Choose {1}.")
	noSubprogramWords = diag.T(
		"El dialecto {0} no tiene palabras para definir subprogramas.",
		"The {0} dialect has no words to define subprograms.")
	wouldReadOtherwise = diag.T(
		"Al extraer esto, el programa se leería de otra forma. Prueba con otra selección.",
		"With this extracted, the program would be read differently. Try another selection.")
)

// largestExtracted bounds the texts that are analysed again, which an editor asks for as a selection grows.
const largestExtracted = 256 << 10

func (d *document) Extract(span source.Span) (lang.Extraction, error) {
	file, twin := d.Source(), d.program.Dialect.Twin()
	needed := []token.Kind{token.Function, token.Procedure, token.Ref}
	switch {
	case len(file.Text) > largestExtracted:
		return lang.Extraction{}, tooLargeToExtract.With(largestExtracted >> 10)
	case len(d.blocking) > 0:
		return lang.Extraction{}, d.firstError(nil)
	case d.origin == lang.Forced && !d.program.Dialect.Plus:
		return lang.Extraction{}, forcedPlain.With(d.program.Dialect.Name, twin.Name)
	case slices.ContainsFunc(needed, func(k token.Kind) bool { return twin.Spell(k) == "" }):
		return lang.Extraction{}, noSubprogramWords.With(twin.Name)
	}
	plan, err := extract.New(d.program, span, detect.FindPin(file.Text))
	if err != nil {
		return lang.Extraction{}, err
	}
	// The checks would no longer see the values that make such a statement fail.
	for _, fault := range d.diagnostics {
		if fault.Severity == diag.Error && fault.Start < plan.Moved().End && plan.Moved().Start < fault.End {
			return lang.Extraction{}, errorOnLine.With(file.Line(fault.Start) + 1)
		}
	}
	return d.write(plan)
}

// write returns the first draft of a plan that is read as it is meant.
func (d *document) write(plan *extract.Plan) (lang.Extraction, error) {
	from := d.program.Dialect
	to := from
	if !from.Plus {
		to = from.Twin()
	}
	title, stem := extractProcedure, diag.T("nuevo_procedimiento", "new_procedure")
	if plan.IsFunction() {
		title, stem = extractFunction, diag.T("nueva_funcion", "new_function")
	}
	if to != from {
		title = becomingTwin.With(title, to.Name)
	}
	language, _ := languageOf(to)
	name := plan.FreeName(stem.In(language))

	// A pin is written only if the file would not get the twin without one.
	drafts := plan.Drafts(name, detect.Pin(d.Source(), to).Edits...)
	if to == from || d.origin == lang.Detected {
		drafts = slices.Concat(plan.Drafts(name), drafts)
	}
	for _, draft := range drafts {
		edited := d.reread(draft.Edits)
		sound := edited.program.Dialect == to && len(edited.blocking) == 0
		keepsPin := d.origin != lang.Pinned || edited.origin == lang.Pinned
		sameFaults := len(edited.flow.Doomed) == len(d.flow.Doomed)
		if sound && keepsPin && sameFaults && draft.ReadsRight(edited.program) {
			return lang.Extraction{Title: title, Edits: draft.Edits, Name: draft.Name}, nil
		}
	}
	return lang.Extraction{}, wouldReadOtherwise
}

// reread analyses the text as some edits would leave it, with the same settings.
func (d *document) reread(edits []source.Edit) *document {
	o := Options{Dialects: d.dialects}
	switch d.origin {
	case lang.Forced:
		o.Forced = d.program.Dialect.Name
	case lang.FromEditor:
		o.Editors = d.program.Dialect.Name
	}
	return Analyze(source.New(d.Source().Name, source.Apply(d.Source().Text, edits)), o).(*document)
}
