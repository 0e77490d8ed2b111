package main

import (
	"strings"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/generate"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/token"
)

func neovimFiles() generate.Files {
	out := generate.Files{}
	languages, dialects, defaults := object{}, object{}, object{}
	for _, l := range lang.Languages {
		languages[l.ID] = object{
			"extensions": l.Extensions, "fileNames": list(l.FileNames),
			"lineComment": l.LineComment, "blockComment": pair(l.BlockOpen, l.BlockClose), "quotes": l.Quotes, "nameRest": l.NameRest,
			"keywords": list(l.Keywords, l.WordOperators, instructions(l)), "types": list(l.Types), "literals": list(l.Literals),
			"functions": list(l.Functions), "operators": list(operatorsOf(l)),
			"beforeLabel": list(instructions(l, lang.LabelOperand)), "beforeText": list(instructions(l, lang.LineOperand)),
		}
		for folder, module := range map[string]string{"ftplugin": "buffer", "syntax": "syntax", "indent": "indent"} {
			out["editors/nvim/"+folder+"/"+l.ID+".lua"] = "-- " + notice + "\nrequire('ipe." + module + "').apply()\n"
		}
	}
	for _, d := range dialect.Builtin().WithTwins() {
		s := lang.Of(analysis.Analyze("", nil, analysis.Options{Dialect: d.Name})).Spelling()
		dialects[d.Name] = object{
			"lineComment": s.LineComment, "blockComment": pair(s.BlockOpen, s.BlockClose), "multilineStrings": s.MultilineStrings,
			"words": s.Words, "constants": s.Constants, "functions": s.Functions,
		}
	}
	for _, extension := range lang.IPE.Extensions {
		defaults[extension] = dialect.Builtin().Candidates(extension)[0].Name
	}
	soft := object{}
	for k := token.FirstWord; k < token.Count; k++ {
		if k.IsSoft() {
			soft[k.String()] = true
		}
	}

	// One line for each entry keeps the file short, and a change to it readable.
	text := "-- " + notice + "\nlocal json = vim.json.decode\nreturn {\n"
	for _, table := range []struct {
		name    string
		entries object
	}{
		{"languages", languages}, {"dialects", dialects}, {"defaults", defaults}, {"soft", soft},
		{"subprograms", subprogramWords()}, {"signs", object{"operators": ipeOperators()}},
	} {
		text += "  " + table.name + " = json [==[" + oneEntryALine(table.entries) + "]==],\n"
	}
	out["editors/nvim/lua/ipe/tables.lua"] = text + "}\n"
	return out
}

// list joins lists into one that is never null in JSON.
func list(lists ...[]string) []string {
	all := []string{}
	for _, l := range lists {
		all = append(all, l...)
	}
	return all
}

func pair(opener, closer string) []string { return strings.Fields(opener + " " + closer) }

func oneEntryALine(entries object) string {
	var text strings.Builder
	for line := range strings.Lines(encode(entries, "")) {
		if strings.HasPrefix(line, `  "`) {
			text.WriteString("\n    ")
		}
		text.WriteString(strings.TrimSpace(line))
	}
	return text.String()
}
