package assembly

import (
	"example.com/ipe/analysis/internal/onepass"
	"example.com/ipe/analysis/internal/spell"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/source"
	"example.com/ipe/internal/stackcode"
)

var (
	stackCode = newCode(&onepass.Syntax{Language: lang.StackCode, Signed: true}, stackcode.Int)
	atAddress = diag.T("dirección {0}", "address {0}")
	aboutCell = diag.T("Ocupa la dirección {0}, y empieza valiendo -1.", "It takes address {0}, and starts at -1.")
)

// AnalyzeStackCode reads a .pila file.
func AnalyzeStackCode(file *source.File) lang.Document {
	a := newAssembler(file, stackCode)
	a.Scan()
	for c := (&onepass.Cursor{Document: a.Document}); !c.Done(); {
		head := c.Take()
		op, known := stackCode.ops[a.Word(head)]
		if !known && !head.Faulty {
			op, known = a.unknown(head.Span())
		}
		if known && a.operand(c, op, head) {
			continue
		}
		// The rest of its line, up to an instruction, is part of the same mistake.
		for !c.Token().First && c.Token().Kind != onepass.Instruction {
			c.Take()
		}
	}
	return a.finish(a.Report)
}

// operand reads what follows the name of an instruction, and adds that. It reports whether it could.
func (a *assembler) operand(c *onepass.Cursor, op stackcode.Op, head onepass.Token) bool {
	t := c.Token()
	span := head.Span().Through(t.Span())
	switch kind := op.Operand(); {
	case kind == lang.NoOperand:
		a.Emit(op, 0, head.Span())
		if a.isStray(t) {
			a.Report(diag.ExtraOperand.At(t.Span(), op, c.Shown(t.Span())))
			return false
		}
		return true
	case kind == lang.IntegerOperand && t.Kind == onepass.Integer, kind == lang.TextOperand && t.Kind == onepass.String:
		a.EmitConstant(op, a.Literal(t), span)
	case kind == lang.TextOperand && t.Kind == onepass.Name && !a.isStray(c.Peek(1)):
		a.EmitConstant(op, onepass.TextConstant(a.Text(t)), span)
	case (kind == lang.VariableOperand || kind == lang.LabelOperand) && t.Kind == onepass.Name:
		if i := a.named(op, t, span); i >= 0 {
			def := &a.Definitions[i]
			def.Detail, def.About = atAddress.With(def.Index), aboutCell.With(def.Index)
			a.Variables[def.Index].Type, a.Variables[def.Index].Initial = stackcode.Integer, -1
		}
	case t.Faulty && !t.First:
		return false
	default:
		a.badOperand(op, head.Span())
		return false
	}
	c.Take()
	return true
}

// isStray reports whether a token goes on with its line, and is more like an operand than an instruction.
func (a *assembler) isStray(t onepass.Token) bool {
	if t.First {
		return false
	}
	return t.Kind == onepass.Integer || t.Kind == onepass.Name && spell.Nearest(a.Text(t), stackCode.names) == ""
}
