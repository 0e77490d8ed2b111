// Package analysis reads a program and says what is wrong with it.
//
// It knows IPE, in all its dialects, and the other teaching languages, which it
// tells apart by the file's name. It does no I/O and has no global state. Any
// bytes give a File, which is immutable and safe for concurrent use.
package analysis

import (
	"errors"

	"example.com/ipe/analysis/internal/assembly"
	"example.com/ipe/analysis/internal/ipe"
	"example.com/ipe/analysis/internal/minipascal"
	"example.com/ipe/analysis/internal/prefix"
	"example.com/ipe/analysis/internal/sllgen"
	"example.com/ipe/analysis/internal/sllgen/spec"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// Options say how to read a file. The zero value is ready to use.
type Options struct {
	// Dialect is the name of the dialect to use, whatever the file says.
	Dialect string
	// DefaultDialect is the one to use if neither the file nor Config names
	// one. Without it, the dialect is detected from the content.
	DefaultDialect string
	// Language is the language of a file whose name does not tell, as editors know it: "ipe",
	// "minipascal", "forma-interna", "pila", "prefija" or "sllgen". Without it, such a file is
	// IPE, unless its extension is Scheme's: then it is an SLLGEN grammar. One that is not valid
	// IPE and is named like "a.mpas.txt" is in the language of the extension before ".txt".
	Language string
	// Config is the nearest ipe.toml, or nil.
	Config *Config
	// Lang is the language of the messages: "en" for English, and otherwise Spanish.
	Lang string
}

// A Config is the content of an ipe.toml. It is immutable.
type Config struct {
	dialects *dialect.Set
	fault    *diag.Diagnostic
}

// ParseConfig reads an ipe.toml. If it is wrong, each IPE file that is analysed
// with it gets an error that says why, and calls the file by the given name.
func ParseConfig(name string, data []byte) *Config {
	dialects, err := dialect.ParseConfig(data)
	if err != nil {
		return &Config{dialect.Builtin(), diag.BadConfig.New(name, err)}
	}
	return &Config{dialects: dialects}
}

// A File is an analysed program.
type File struct {
	handle
	options Options
}

type handle = lang.Handle

// Analyze reads a file as it was saved: in UTF-8, UTF-16 or Windows-1252, with any line ends.
// The name chooses the language, by its extension; for one that is unknown, see Options.Language.
func Analyze(name string, data []byte, o Options) *File {
	if languageOf(name, o) == lang.SLLGEN {
		if why := spec.Refusal(data); why != nil {
			return refuse(name, why, o)
		}
	}
	text, _, err := decoderFor(name, o).Decode(data)
	switch {
	case errors.Is(err, source.ErrTooLarge):
		return refuse(name, diag.FileTooLarge.New(source.MaxSize>>20), o)
	case err != nil:
		return refuse(name, diag.NotText.New(), o)
	}
	return analyze(source.New(name, text), o)
}

// AnalyzeText is Analyze for a text that is already decoded, such as an editor's.
func AnalyzeText(name, text string, o Options) *File {
	switch {
	case len(text) > source.MaxSize:
		return refuse(name, diag.FileTooLarge.New(source.MaxSize>>20), o)
	case decoderFor(name, o).IsBinary(text):
		return refuse(name, diag.NotText.New(), o)
	}
	return analyze(source.New(name, text), o)
}

// frontEnds are those of the languages other than IPE, which have no dialects and take no options.
var frontEnds = map[*lang.Language]func(*source.File) lang.Document{
	lang.MiniPascal:   minipascal.Analyze,
	lang.InternalForm: assembly.AnalyzeInternalForm,
	lang.StackCode:    assembly.AnalyzeStackCode,
	lang.Prefix:       prefix.Analyze,
	lang.SLLGEN:       sllgen.Analyze,
}

func decoderFor(name string, o Options) *source.Decoder {
	return &source.Decoder{Scheme: languageOf(name, o) == lang.SLLGEN}
}

func analyze(file *source.File, o Options) *File {
	doc := read(file, o, 0)
	if !doc.Weight().Fits(1) {
		return refuse(file.Name, diag.TooManyTokens.New(), o)
	}
	return newFile(doc, o)
}

// read returns a file's document, which is of no use if it is over lang.MaxWeight.
// So many spare diagnostics keep their fixes, besides the usual ones.
func read(file *source.File, o Options, spare int) lang.Document {
	stated := statedLanguage(file.Name, o)
	if frontEnd := frontEnds[stated]; frontEnd != nil {
		return frontEnd(file)
	}
	doc := analyzeIPE(file, o, spare)
	failed := diag.HasError(doc.Diagnostics()) || !doc.Weight().Fits(1)
	if stated == nil && failed {
		return reconsider(file, doc)
	}
	return doc
}

func analyzeIPE(file *source.File, o Options, spare int) lang.Document {
	choice := ipe.Options{Dialects: dialect.Builtin(), Forced: o.Dialect, Editors: o.DefaultDialect, Spare: spare}
	if o.Config != nil {
		choice.Dialects = o.Config.dialects
		if o.Config.fault != nil {
			choice.Faults = []*diag.Diagnostic{o.Config.fault}
		}
	}
	return ipe.Analyze(file, choice)
}

// IsProgram reports whether a file's name is that of a program in one of the languages.
func IsProgram(name string) bool {
	return lang.ByFile(name) != nil
}

// refuse returns an empty program with one error.
func refuse(name string, why *diag.Diagnostic, o Options) *File {
	if languageOf(name, o) == lang.SLLGEN {
		return newFile(sllgen.Refused(name, why), o)
	}
	options := ipe.Options{Dialects: dialect.Builtin(), Faults: []*diag.Diagnostic{why}}
	return newFile(ipe.Analyze(source.New(name, ""), options), o)
}

func newFile(doc lang.Document, o Options) *File {
	messages, _ := diag.ParseLang(o.Lang)
	return &File{lang.Hold(doc, messages), o}
}

// Dialect returns the name of the dialect that the file was read in, or "" if its language has none.
func (f *File) Dialect() string { return lang.Of(f).Dialect().Name }

// A Diagnostic is one thing wrong at one place. Lines and columns count from 1,
// columns in characters, and the end is just after the last character.
type Diagnostic struct {
	File      string `json:"file"`
	Line      int    `json:"line"`
	Column    int    `json:"column"`
	EndLine   int    `json:"endLine"`
	EndColumn int    `json:"endColumn"`
	Severity  string `json:"severity"` // "error", "warning", "info" or "hint"
	Code      string `json:"code"`
	Message   string `json:"message"`
}

// Diagnostics returns what is wrong, in order of place: 200 things at most, then one that says how many more.
func (f *File) Diagnostics() []Diagnostic {
	var list []Diagnostic
	for _, d := range diag.Shown(lang.Of(f).Diagnostics()) {
		list = append(list, Diagnostic(lang.ReportOf(f, d)))
	}
	return list
}
