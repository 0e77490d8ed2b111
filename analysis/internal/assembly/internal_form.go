package assembly

import (
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/ipe/analysis/internal/onepass"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/stackcode"
)

var internalForm = newCode(&onepass.Syntax{Language: lang.InternalForm}, stackcode.Var)

// A lineReader reads the internal form. It finds its own tokens, since what a word is depends on
// the instruction before it: a variable may be called LEN, and a text has no quotes.
type lineReader struct {
	assembler
	rest    source.Span // of the line
	typed   bool        // there has been no VAR since the last DECL_TYPE
	untyped []int       // the definitions that wait for a DECL_TYPE
}

// AnalyzeInternalForm reads a .fi file.
func AnalyzeInternalForm(file *source.File) lang.Document {
	r := &lineReader{assembler: newAssembler(file, internalForm), typed: true}
	for at := 0; at < len(file.Text) && !r.IsFull(); at = source.NextLine(file.Text, r.rest.End) {
		r.rest = source.Span{Start: at, End: source.LineEnd(file.Text, at)}
		if head := r.word(); !head.Empty() {
			r.line(head)
		}
	}
	r.checkTyped()
	// What comes before an underflow still runs, as it does before a value of the wrong type.
	return r.finish(r.Foresee)
}

// word takes the next word of the line, which is empty if there is none.
func (r *lineReader) word() source.Span {
	text := strings.TrimLeftFunc(r.File.Slice(r.rest), source.IsSpace)
	word := source.Span{Start: r.rest.End - len(text), End: r.rest.End}
	if i := strings.IndexFunc(text, source.IsSpace); i >= 0 {
		word.End = word.Start + i
	}
	r.rest.Start = word.End
	return word
}

func (r *lineReader) line(head source.Span) {
	op, known := internalForm.ops[r.File.Slice(head)]
	if known {
		r.Add(onepass.Instruction, head, true)
	} else {
		r.Add(onepass.Illegal, head, true)
		op, known = r.unknown(head)
		if !known {
			return
		}
	}
	if op != stackcode.Var && op != stackcode.DeclType {
		r.checkTyped()
	}
	if !r.operand(op, head) {
		end := len(strings.TrimRightFunc(r.File.Text[:r.rest.End], source.IsSpace))
		r.badOperand(op, head.Through(source.At(max(head.End, end))))
	} else if extra := r.word(); !extra.Empty() {
		r.Add(onepass.Illegal, extra, false)
		r.Report(diag.ExtraOperand.At(extra, op, diag.Excerpt(r.File.Slice(extra))))
	}
}

var number = lazyregexp.New(`^-?[0-9]+(\.[0-9]*)?$`)

// operand reads what follows the name of an instruction, and adds that. It reports whether it could.
func (r *lineReader) operand(op stackcode.Op, head source.Span) bool {
	kind := op.Operand()
	switch kind {
	case lang.NoOperand:
		r.Emit(op, 0, head)
		return true
	case lang.LineOperand:
		return r.text(op, head)
	case lang.TypeOperand:
		return r.declareType(head)
	}
	word := r.word()
	r.typed = r.typed && op != stackcode.Var
	switch text, span := r.File.Slice(word), head.Through(word); {
	case (kind == lang.VariableOperand || kind == lang.LabelOperand) && r.IsName(text):
		if i := r.named(op, r.Add(onepass.Name, word, false), span); i >= 0 {
			r.untyped = append(r.untyped, i)
		}
	case kind == lang.IntegerOperand && number().MatchString(text) && !strings.Contains(text, "."):
		r.EmitConstant(op, r.Literal(r.Add(onepass.Integer, word, false)), span)
	case kind == lang.RealOperand && number().MatchString(text):
		r.EmitConstant(op, r.Literal(r.Add(onepass.Real, word, false)), span)
	case kind == lang.BooleanOperand && slices.Contains(r.Literals, text):
		r.EmitConstant(op, r.Literal(r.Add(onepass.Literal, word, false)), span)
	default:
		return false
	}
	return true
}

// text reads the rest of the line, after one space. A character with nothing there is a space that an
// editor has trimmed.
func (r *lineReader) text(op stackcode.Op, head source.Span) bool {
	_, size := utf8.DecodeRuneInString(r.File.Slice(r.rest))
	span, kind := source.Span{Start: r.rest.Start + size, End: r.rest.End}, onepass.String
	c := onepass.TextConstant(r.File.Slice(span))
	if op == stackcode.LitChar {
		_, size = utf8.DecodeRuneInString(c.Text)
		kind = onepass.Char
		if strings.TrimFunc(c.Text[size:], source.IsSpace) != "" {
			return false
		}
		c = onepass.TextConstant(c.Text[:size])
		if size == 0 {
			c = onepass.TextConstant(" ")
		}
	}
	r.rest.Start = r.rest.End
	if !span.Empty() {
		r.Add(kind, span, false)
	}
	r.EmitConstant(op, c, head.Through(span))
	return true
}

func (r *lineReader) declareType(head source.Span) bool {
	var t stackcode.Type
	word, untyped, typed := r.word(), r.untyped, r.typed
	r.untyped, r.typed = nil, true
	if r.File.Slice(word) == "list" {
		r.Add(onepass.Type, word, false)
		t, word = stackcode.List, r.word()
	}
	t |= stackcode.TypeNamed(r.File.Slice(word))
	if t.Element() == 0 {
		return false
	}
	r.Add(onepass.Type, word, false)
	r.Emit(stackcode.DeclType, int(t), head.Through(word))
	if typed && !r.Failed() {
		r.Report(diag.TypeOfNothing.At(head))
	}
	for _, i := range untyped {
		def := &r.Definitions[i]
		r.Variables[def.Index].Type, def.Detail = t, t.Text()
		def.Shown += "\n" + r.Line(len(r.Code)-1)
	}
	return true
}

// checkTyped reports the last of some variables that no DECL_TYPE follows.
func (r *lineReader) checkTyped() {
	if n := len(r.untyped); n > 0 {
		def := r.Definitions[r.untyped[n-1]]
		r.Report(diag.UntypedVariable.At(def.Span, diag.Excerpt(def.Text)))
	}
	r.untyped = nil
}
