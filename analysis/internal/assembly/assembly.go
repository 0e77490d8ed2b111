// Package assembly is the front end of the two stack codes: Mini-Pascal's internal form, and that of .pila files.
//
// Each finds its instructions in its own way. From there they share everything: a name may be
// used before the line that declares it, and each instruction is a site.
package assembly

import (
	"strings"

	"example.com/ipe/analysis/internal/minipascal"
	"example.com/ipe/analysis/internal/onepass"
	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/stackcode"
)

// A code is one of the two languages.
type code struct {
	*onepass.Syntax
	ops      map[string]stackcode.Op
	names    []string     // of the instructions
	declares stackcode.Op // a variable
}

// operands gives, for each kind, what a form shows in its place, and what it is in words.
var operands = map[lang.Operand]struct{ hole, words diag.Text }{
	lang.VariableOperand: {lang.Same("v"), diag.T("el nombre de una variable", "the name of a variable")},
	lang.LabelOperand:    {diag.T("etiqueta", "label"), diag.T("el nombre de una etiqueta", "the name of a label")},
	lang.TypeOperand: {diag.T("tipo", "type"),
		diag.T("un tipo, como «integer» o «list real»", "a type, such as `integer` or `list real`")},
	lang.IntegerOperand: {lang.Same("c"), diag.T("un entero, como 5 o -2", "an integer, such as 5 or -2")},
	lang.RealOperand:    {lang.Same("x"), diag.T("un real, como 3. o 3.5", "a real, such as 3. or 3.5")},
	lang.BooleanOperand: {lang.Same("b"), diag.T("«true» o «false»", "`true` or `false`")},
	lang.LineOperand: {diag.T("texto", "text"),
		diag.T("un solo carácter, sin comillas", "a single character, with no quotes")},
	lang.TextOperand: {diag.T("texto", "text"),
		diag.T("un nombre o un texto entre comillas dobles", "a name, or a text in double quotes")},
}

var stackEffect = diag.T("Pila, con la cima a la derecha: «{0}»", "Stack, with the top on the right: `{0}`")

func newCode(syntax *onepass.Syntax, declares stackcode.Op) *code {
	c := &code{Syntax: onepass.Ready(syntax), ops: stackcode.Named(syntax.Language), declares: declares}
	c.names, c.Help, c.Expect = c.Words(onepass.Instruction), c.help, c.expect
	return c
}

func (c *code) help(word string) lang.Page {
	op, ok := c.ops[word]
	if !ok {
		return nil
	}
	form := lang.Same(word)
	if op.Operand() != lang.NoOperand {
		form = form.Then(operands[op.Operand()].hole)
	}
	return lang.Page{lang.Code(c.ID, form), lang.Prose(op.About()), lang.Prose(stackEffect.With(op.Effect()))}
}

func (c *code) expect(_ *onepass.Document, before []onepass.Token, sameLine bool) onepass.Expected {
	byLines := c.declares == stackcode.Var
	if len(before) == 0 || byLines && !sameLine {
		return onepass.Expected{Words: c.names}
	}
	last := c.Word(before[len(before)-1])
	switch op, ok := c.ops[last]; {
	case last == "list" || ok && op.Operand() == lang.TypeOperand:
		return onepass.Expected{Words: c.Types}
	case (!ok || op.Operand() == lang.NoOperand) && !byLines:
		return onepass.Expected{Words: c.names}
	case !ok || op == c.declares:
		return onepass.Expected{}
	case op.Operand() == lang.BooleanOperand:
		return onepass.Expected{Words: c.Literals}
	default:
		return onepass.Expected{
			Variables: op.Operand() == lang.VariableOperand, Labels: op.Operand() == lang.LabelOperand,
		}
	}
}

// An assembler builds a program from its instructions.
type assembler struct {
	*onepass.Document
	code *code
	uses []use
}

// A use is a name that is resolved once all are declared.
type use struct {
	pc   int
	name onepass.Token
}

func newAssembler(file *source.File, c *code) assembler {
	d := onepass.New(file, c.Syntax)
	d.Bare = true
	d.ReadFragment = func(text string, form lang.Form) *onepass.Document {
		return minipascal.ReadFragment(d, text, form)
	}
	return assembler{Document: d, code: c}
}

// unknown reports a word that is no instruction, and returns the one that it is likely to stand for.
func (a *assembler) unknown(span source.Span) (op stackcode.Op, guessed bool) {
	word, meant := a.File.Slice(span), ""
	if len(a.Diagnostics()) < diag.MaxShown {
		meant = spell.Nearest(word, a.code.names)
	}
	if meant == "" {
		a.Report(diag.UnknownInstruction.At(span, diag.Excerpt(word), a.code.declares))
		return 0, false
	}
	a.Report(diag.MisspeltInstruction.At(span, diag.Excerpt(word), meant).
		Offer(diag.Replace(span, meant).SafeIf(strings.EqualFold(word, meant))))
	return a.code.ops[meant], true
}

func (a *assembler) badOperand(op stackcode.Op, span source.Span) {
	a.Report(diag.BadOperand.At(span, op, operands[op.Operand()].words))
}

// named adds an instruction whose operand is a variable or a label. It returns the definition that it makes, or -1.
func (a *assembler) named(op stackcode.Op, name onepass.Token, span source.Span) int {
	a.uses = append(a.uses, use{len(a.Code), name})
	a.Emit(op, 0, span)
	if op != a.code.declares && op != stackcode.Mark {
		return -1
	}
	text := a.Text(name)
	def := onepass.Definition{
		Symbol: lang.Symbol{Span: span, Name: name.Span(), Class: lang.Variable},
		Text:   text, Index: len(a.Variables), Shown: op.String() + " " + text,
	}
	if op == stackcode.Mark {
		def.Class, def.Index = lang.Label, len(a.Labels)
	}
	i, isNew := a.Define(def)
	switch {
	case !isNew:
		a.Report(diag.DefinedTwice.At(name.Span(), diag.Excerpt(text), op).
			Relate(a.Definitions[i].Name, diag.NoteFirstHere))
		return -1
	case op == stackcode.Mark:
		a.Labels = append(a.Labels, stackcode.Label{Name: text, PC: len(a.Code) - 1})
		return -1
	}
	a.Variables = append(a.Variables, stackcode.Variable{Name: text})
	return i
}

// finish resolves the names, and hands each certain underflow to a function.
func (a *assembler) finish(underflow func(*diag.Diagnostic)) lang.Document {
	missing := map[[2]string]bool{}
	for _, u := range a.uses {
		in, text, declares := &a.Code[u.pc], a.Text(u.name), a.code.declares
		if in.Op.Operand() == lang.LabelOperand {
			declares = stackcode.Mark
		}
		if i, found := a.Lookup(text, declares == stackcode.Mark); found {
			in.Arg = int32(a.Definitions[i].Index)
			a.Mention(i, u.name, in.Op == stackcode.Input)
		} else if k := [2]string{declares.String(), text}; !missing[k] {
			missing[k] = true
			a.undefined(u.name.Span(), text, declares)
		}
	}
	a.Sites = make([]stackcode.Site, len(a.Code))
	for pc, in := range a.Code {
		a.Sites[pc] = stackcode.Site{Span: in.Span(), PC: pc}
		a.Node(a.File.Slice(in.Span()), in.Span())
	}
	if !a.Failed() {
		checkDepth(a.Program, underflow)
	}
	return a.Finish()
}

func (a *assembler) undefined(span source.Span, text string, declares stackcode.Op) {
	if meant := a.Nearest(text, declares == stackcode.Mark); meant != "" {
		a.Report(diag.UndefinedLike.At(span, diag.Excerpt(text), diag.Excerpt(meant)).
			Offer(diag.Replace(span, meant).SafeIf(false)))
	} else {
		a.Report(diag.Undefined.At(span, diag.Excerpt(text), declares))
	}
}
