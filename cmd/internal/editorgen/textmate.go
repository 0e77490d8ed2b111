package main

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
)

func grammarPath(l *lang.Language) string { return "./languages/" + l.ID + ".tmLanguage.json" }

func configurationPath(l *lang.Language) string { return "./languages/" + l.ID + ".configuration.json" }

// A scanner gathers the rules of a TextMate grammar. Where two match at one place, the earlier wins.
type scanner struct {
	*lang.Language
	rules []object
}

func grammar(l *lang.Language) object {
	if l == lang.SLLGEN {
		return schemeGrammar(l)
	}
	s := &scanner{Language: l}
	if l == lang.IPE {
		s.everyDialect()
	} else {
		s.oneSpelling()
	}
	return object{"comment": notice, "scopeName": "source." + l.ID, "patterns": s.rules}
}

func (s *scanner) scope(name string) string { return name + "." + s.ID }

func (s *scanner) match(scope, pattern string) {
	s.rules = append(s.rules, object{"name": s.scope(scope), "match": pattern})
}

func (s *scanner) region(scope, begin, end string, inside ...object) {
	rule := object{"name": s.scope(scope), "begin": begin, "end": end}
	if inside != nil {
		rule["patterns"] = inside
	}
	s.rules = append(s.rules, rule)
}

// words adds a rule for whole words, if there are any. What follows them must match after.
func (s *scanner) words(scope string, words []string, after string) {
	if len(words) == 0 {
		return
	}
	name := `[\w` + regexp.QuoteMeta(s.NameRest) + `]`
	pattern := `(?:(?<!` + name + `)|(?=\W))` + anyOf(words) + `(?!` + name + `)` + after
	if !s.CaseSensitive {
		pattern = "(?i)" + pattern
	}
	s.match(scope, pattern)
}

// anyOf returns a pattern for the longest of some texts.
func anyOf(texts []string) string {
	texts = slices.Compact(slices.Sorted(slices.Values(texts)))
	slices.SortStableFunc(texts, func(a, b string) int { return len(b) - len(a) })
	for i, text := range texts {
		texts[i] = regexp.QuoteMeta(text)
	}
	return "(?:" + strings.Join(texts, "|") + ")"
}

// everyDialect colours a file before the server has said which dialect it is in. The server's semantic
// tokens are then painted on top. They can add a comment or a keyword but not wholly take one back, so
// these rules leave plain whatever may well be something else in another dialect.
func (s *scanner) everyDialect() {
	var keywords, literals, functions []string
	signs := ipeOperators()
	for _, d := range dialect.Builtin().All {
		for k := token.FirstWord; k < token.Count; k++ {
			for _, word := range d.Spellings(k) {
				switch {
				case !dialect.IsWordLike(word):
					signs = append(signs, word)
				case k == token.True || k == token.False:
					literals = append(literals, word)
				case k.IsSoft(), k.IsOperatorWord() && unicode.IsLetter(rune(word[0])): // "valor" and "y" are good names
				default:
					keywords = append(keywords, word)
				}
			}
		}
	}
	for _, f := range slices.Concat(value.Functions, value.PlusFunctions) {
		functions = append(functions, f.Names...)
		if f.Accented != "" {
			functions = append(functions, f.Accented)
		}
	}

	s.subprograms()
	s.words("keyword.control", keywords, `(?!\s*:=)`)
	s.everyComment()
	escape := []object{{"name": s.scope("constant.character.escape"), "match": `\\[nt'\\]`}}
	s.region("string.quoted.triple", `'''`, `'''`, escape...)
	s.region("string.quoted.single", `(?<!\w)'`, `'|$`, escape...)
	s.match("string.quoted.double", `"(?:[^"\\]|\\.)*"`)
	s.words("constant.language", literals, "")
	s.words("support.function", functions, `(?=\s*\()`)
	s.match("constant.numeric", `(?<![\w.])(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`)
	s.match("keyword.operator", anyOf(signs))
}

// ipeOperators returns the operators that every dialect writes alike.
func ipeOperators() (signs []string) {
	for k := range token.Count {
		if k.IsSign() && (k.Precedence() > 0 || k.IsAssignment() || k.Applies() != token.EOF || k == token.Bang) {
			signs = append(signs, k.String())
		}
	}
	return signs
}

// everyComment adds the comments of all dialects. One runs on past its line only if its mark
// is no line comment anywhere, and stands where a statement could.
func (s *scanner) everyComment() {
	var lines []string
	var blocks [][2]string
	for _, d := range dialect.Builtin().All {
		if !slices.Contains(lines, d.LineComment) {
			lines = append(lines, d.LineComment)
		}
		if block := [2]string{d.BlockOpen, d.BlockClose}; !slices.Contains(blocks, block) {
			blocks = append(blocks, block)
		}
	}
	for _, block := range blocks {
		opener, closer := regexp.QuoteMeta(block[0]), regexp.QuoteMeta(block[1])
		if slices.Contains(lines, block[0]) {
			s.match("comment.block", opener+`.*?(?:`+closer+`|$)`)
			continue
		}
		s.region("comment.block", `(?:^|(?<=;))\s*`+opener, closer)
		s.match("comment.block", opener+`.*?`+closer)
	}
	for _, mark := range lines {
		pattern := regexp.QuoteMeta(mark) + `.*`
		if strings.HasPrefix(mark, token.Bang.String()) {
			pattern = `(?<![\w)\]!])` + pattern // "3!!" is a factorial
		}
		s.match("comment.line", pattern)
	}
}

// oneSpelling colours a language that has no dialects.
func (s *scanner) oneSpelling() {
	if s.LineComment != "" {
		s.match("comment.line", regexp.QuoteMeta(s.LineComment)+`.*`)
	}
	if s.BlockOpen != "" {
		s.region("comment.block", regexp.QuoteMeta(s.BlockOpen), regexp.QuoteMeta(s.BlockClose))
	}
	for _, quote := range strings.Split(s.Quotes, "") {
		s.match("string.quoted", quote+`.*?(?:`+quote+`|$)`)
	}
	for _, operand := range []struct {
		kind           lang.Operand
		scope, pattern string
	}{{lang.LineOperand, "string.unquoted", ` (.*)`}, {lang.LabelOperand, "entity.name.label", `\s+(\w+)`}} {
		if names := instructions(s.Language, operand.kind); names != nil {
			s.rules = append(s.rules, object{
				"match":    `\b(` + anyOf(names) + `)` + operand.pattern,
				"captures": object{"1": object{"name": s.scope("keyword.control")}, "2": object{"name": s.scope(operand.scope)}},
			})
		}
	}
	s.words("keyword.control", slices.Concat(s.Keywords, s.WordOperators, instructions(s.Language)), "")
	s.words("support.type", s.Types, "")
	s.words("constant.language", s.Literals, "")
	s.words("support.function", s.Functions, "")
	s.match("constant.numeric", `\b\d+(?:\.\d*)?`)
	if operators := operatorsOf(s.Language); len(operators) > 0 {
		s.match("keyword.operator", anyOf(operators))
	}
}

// instructions returns the names of a language's instructions that take one of some operands, or else of all.
func instructions(l *lang.Language, operands ...lang.Operand) (names []string) {
	for _, i := range l.Instructions {
		if len(operands) == 0 || slices.Contains(operands, i.Operand) {
			names = append(names, i.Name)
		}
	}
	return names
}

// operatorsOf returns a language's signs, less the punctuation.
func operatorsOf(l *lang.Language) []string {
	return slices.DeleteFunc(slices.Clone(l.Signs), func(sign string) bool { return strings.Trim(sign, "()[],;:.") == "" })
}

func hasBegin(l *lang.Language) bool { return slices.Contains(l.Keywords, "begin") }

// intoLongString keeps Enter from indenting after a line that opens a long string, without waiting for the server.
// The quotes open it if an assignment, a bracket or an operator comes before them, and no others come after.
var intoLongString = object{
	"beforeText": `^(?:[^']|'[^']*')*[(\[=|,?:]\s*'''(?!\s*[)\];|,])(?:(?!''').)*$`,
	"action":     object{"indent": "none", "removeText": 1000},
}

// configuration returns a language's comments and pairs. Those of IPE are its default
// dialect's, and the extension lays each file's own over them.
func configuration(l *lang.Language) object {
	line, block, quotes, signs := l.LineComment, []string{l.BlockOpen, l.BlockClose}, l.Quotes, l.Signs
	if l == lang.IPE {
		d := dialect.Builtin().All[0]
		line, block, quotes, signs = d.LineComment, []string{d.BlockOpen, d.BlockClose}, `'"`, []string{"(", "[", "{"}
	}
	comments := object{}
	if line != "" {
		comments["lineComment"] = line
	}
	if block[0] != "" {
		comments["blockComment"] = block
	}
	brackets, closing, prose := [][]string{}, []object{}, []string{"string", "comment"}
	for _, pair := range [][]string{{"(", ")"}, {"[", "]"}, {"{", "}"}} {
		if slices.Contains(signs, pair[0]) {
			brackets = append(brackets, pair)
			closing = append(closing, object{"open": pair[0], "close": pair[1], "notIn": prose})
		}
	}
	surrounding := slices.Clone(brackets)
	for _, quote := range strings.Split(quotes, "") {
		surrounding = append(surrounding, []string{quote, quote})
		closing = append(closing, object{"open": quote, "close": quote, "notIn": prose})
	}
	config := object{"$comment": notice, "comments": comments, "brackets": brackets, "autoClosingPairs": closing, "surroundingPairs": surrounding}
	if l == lang.IPE {
		// The grammar misses some comments, and a bracket inside one would be painted as a mistake.
		config["colorizedBracketPairs"] = []string{}
		config["onEnterRules"] = []object{intoLongString}
	}
	if l == lang.SLLGEN {
		config["wordPattern"] = schemeWord
	} else if hasBegin(l) {
		config["indentationRules"] = object{"increaseIndentPattern": `\bbegin\s*$`, "decreaseIndentPattern": `^\s*end\b`}
	}
	return config
}
