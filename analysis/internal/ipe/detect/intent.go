package detect

import (
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/ipe/parser"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/tree"
	"example.com/ipe/internal/value"
)

// This file tells whether a text means to use the additions of the plus dialects.

// mayShowIntent is a glance at a raw text, which spares most broken plain ones a reading in each twin.
func mayShowIntent(t *parser.Text) bool {
	text := t.File.Text
	for i := range len(text) {
		if isOpener[text[i]] && mayBeAddition(text[:i], text[i]) {
			return true
		}
	}
	return strings.Count(text, "]") > strings.Count(text, "[") || t.MayDefineSubprogram()
}

var isOpener = [256]bool{'(': true, '[': true, '{': true}

// mayBeAddition reports whether a bracket after a text may open a list, a declaration or a call of an added built-in.
func mayBeAddition(text string, bracket byte) bool {
	before := strings.TrimRightFunc(text, source.IsSpace)
	if bracket != '(' && (strings.HasSuffix(before, "=") || strings.HasSuffix(before, "<-")) {
		return true
	}
	name := before[len(strings.TrimRightFunc(before, dialect.IsNameRune)):]
	if bracket == '{' || name == "" {
		return false
	}
	isBuiltin := bracket == '(' && value.FindPlusFunction(dialect.Fold(name)) != nil
	return isBuiltin || declares(before[:len(before)-len(name)], bracket)
}

// declares reports whether a text may end with the word of "Dimension v(10)" or of "entero v[10]", given the bracket.
func declares(text string, bracket byte) bool {
	text = strings.TrimRight(text, " \t")
	word := text[len(strings.TrimRightFunc(text, dialect.IsNameRune)):]
	return bracket == '[' && word != "" || strings.HasPrefix(dialect.Fold(word), "dimensi")
}

// showsIntent reports whether a text, as read in a twin, defines a subprogram, assigns a list to a name or calls
// one of the added built-ins. It goes by the tokens, which a slip spoils less than it does the tree.
func showsIntent(r *parser.Result) bool {
	p := r.Program
	for i, t := range p.Tokens {
		assignsList := t.Kind == token.LBracket && kindAt(p, i-1) == token.Assign && opensList(p, i)
		bounds := token.Function <= t.Kind && t.Kind <= token.EndProcedure
		defines := bounds && !isMainOfC(p, p.SubprogramAt(int(t.Start)))
		if assignsList || defines || builtinAt(p, i) != nil {
			return true
		}
	}
	// So does a slip whose mending assigns a list.
	return slices.ContainsFunc(r.Diagnostics, func(d *diag.Diagnostic) bool {
		inBraces := d.From(diag.ListBrackets) && p.File.Slice(d.Span) == "{"
		return d.From(diag.UnopenedList) || d.From(diag.DeclaredList) || inBraces
	})
}

// isMainOfC reports whether a subprogram, which may be nil, is an "int main()". That is a frame for the program.
func isMainOfC(p *tree.Program, s *tree.Subprogram) bool {
	return s != nil && s.Key == "main" && p.TokenAt(s.Start).Has(token.Flawed)
}

// callsAddedBuiltin reports whether a text with no error shows intent in a plain dialect.
func callsAddedBuiltin(p *tree.Program) bool {
	return slices.ContainsFunc(p.Calls, func(c *tree.Call) bool {
		f := value.FindPlusFunction(c.Key)
		if f == nil || len(f.Params) == len(c.Args) {
			return f != nil
		}
		// With a variable of that name, "maximo(a + 1)" is a product that lacks its sign.
		return !slices.ContainsFunc(p.Variables, func(v tree.Variable) bool { return v.Key == c.Key })
	})
}

func kindAt(p *tree.Program, i int) token.Kind {
	if i < 0 || i >= len(p.Tokens) {
		return token.EOF
	}
	return p.Tokens[i].Kind
}

// calledAt returns the folded name that is called at an index of the tokens, or "".
func calledAt(p *tree.Program, i int) string {
	if kindAt(p, i) != token.Name || kindAt(p, i+1) != token.LParen {
		return ""
	}
	return dialect.Fold(p.File.Slice(p.Tokens[i].Span()))
}

// builtinAt returns the added built-in that is called at an index of the tokens, or nil.
func builtinAt(p *tree.Program, i int) *value.Function {
	if key := calledAt(p, i); key != "" {
		return value.FindPlusFunction(key)
	}
	return nil
}

// longestGroup is how many tokens between square brackets may be there to be worked out first.
const longestGroup = 64

// opensList reports whether the "[" at an index of the tokens opens a list or an index. Otherwise it stands for
// a round one, as in "[a + b] / 2" and "si [a > b]".
func opensList(p *tree.Program, i int) bool {
	before := kindAt(p, i-1)
	switch {
	case p.Tokens[i].Has(token.Flawed):
		return false // the text has another sign there
	case before == token.Name || before == token.RBracket || before == token.String || before == token.Return:
		return true
	case before.IsWord() && !before.IsOperatorWord() || before.EndsValue():
		return false
	}
	depth := 0
	for end := i; end < i+longestGroup && kindAt(p, end) != token.Semicolon; end++ {
		switch kindAt(p, end) {
		case token.LBracket, token.LParen:
			depth++
		case token.RBracket, token.RParen:
			depth--
		case token.Comma:
			if depth == 1 {
				return true
			}
		}
		if depth == 0 {
			isRepeated := end == i+1 || end == i+2 && kindAt(p, i+1) != token.Name // as in Python's "[0] * n"
			return isRepeated || !takesNoList(before) && !takesNoList(kindAt(p, end+1))
		}
	}
	return !takesNoList(before)
}

// takesNoList reports whether a token is an operator that no list can be an operand of.
func takesNoList(k token.Kind) bool {
	isOperator := k.Precedence() > 0 || k.IsOperatorWord() || k == token.Bang
	return isOperator && k != token.Concat && k != token.Equal && k != token.NotEqual
}
