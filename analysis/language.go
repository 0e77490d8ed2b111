package analysis

import (
	"cmp"
	"path"
	"strings"

	"example.com/ipe/analysis/internal/sllgen"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
)

// This file tells which language a file is in.

// languageOf returns the one that a file's name or the options point to, or nil.
func languageOf(name string, o Options) *lang.Language {
	return cmp.Or(statedLanguage(name, o), languageBehindTxt(name))
}

// statedLanguage returns the one that a file is in whatever it holds, or nil.
func statedLanguage(name string, o Options) *lang.Language {
	return cmp.Or(lang.ByFile(name), lang.ByID(o.Language), lang.ByBorrowedExtension(name))
}

// languageBehindTxt returns that of a name to which Notepad has added ".txt", or nil.
func languageBehindTxt(name string) *lang.Language {
	extension := path.Ext(name)
	if !strings.EqualFold(extension, ".txt") {
		return nil
	}
	return statedLanguage(strings.TrimSuffix(name, extension), Options{})
}

// reconsider returns the best reading of a file of no stated language that has failed as IPE,
// whose fixes would ruin a text in another language.
func reconsider(file *source.File, asIPE lang.Document) lang.Document {
	named := languageBehindTxt(file.Name)
	if frontEnd := frontEnds[named]; frontEnd != nil {
		return frontEnd(file)
	}
	if named == nil && file.Name != "" && looksLikeScheme(file.Text) {
		return misnamed{sllgen.Refused(file.Name, diag.LooksLikeScheme.New()), file}
	}
	return asIPE
}

func looksLikeScheme(text string) bool {
	if strings.HasPrefix(strings.TrimSpace(text), "#lang") {
		return true
	}
	if !strings.Contains(text, "(define") && !strings.Contains(text, "(sllgen:") {
		return false
	}
	for line := range strings.FieldsFuncSeq(text, func(c rune) bool { return c == '\n' || c == '\r' }) {
		line = strings.TrimSpace(line)
		rest, defines := strings.CutPrefix(line, "(define")
		endsWord := rest == "" || strings.IndexByte(" \t(-", rest[0]) >= 0
		if defines && endsWord || strings.HasPrefix(line, "(sllgen:") {
			return true
		}
	}
	return false
}

// A misnamed file has one error and is not read. It keeps its text, for the commands that write it back.
type misnamed struct {
	lang.Document
	file *source.File
}

func (m misnamed) Source() *source.File { return m.file }

func (m misnamed) Executable() (lang.Executable, []*diag.Diagnostic) { return nil, m.Diagnostics() }
