package value

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/token"
)

// Wants returns the type of what an operator or a statement takes. token.Name stands for a function.
func Wants(op token.Kind) Type {
	if op == token.Concat || op == token.Style {
		return String
	}
	return Number
}

// WrongOperand is the error for an operand that is not of the type that op wants. The
// word and the operand are as written, and found describes the latter. It has no place yet.
func WrongOperand(op token.Kind, word, operand string, got Type, found diag.Text) *diag.Diagnostic {
	message := diag.WantsNumber
	switch {
	case op == token.Concat:
		message = diag.ConcatWantsString
	case op == token.Style:
		message = diag.StyleWantsString
	case (op == token.Plus || op == token.PlusAssign) && got == String:
		message = diag.PlusOnMixed
	}
	return message.New(word, operand, found)
}

// WrongCount is the error for a call with another number of arguments. It has no place yet.
func (f *Function) WrongCount(name string, given int) *diag.Diagnostic {
	return diag.ArgumentCount.New(name, f.Takes(), given, f.Signature(name))
}

// Takes says how many arguments the function takes, to follow its name.
func (f *Function) Takes() diag.Text { return Takes(len(f.Params)) }

// Takes says that a function or a procedure takes a number of arguments, to follow its name.
func Takes(n int) diag.Text {
	if n < len(arguments) {
		return arguments[n]
	}
	return diag.T("lleva {0} argumentos", "takes {0} arguments").With(n)
}

var arguments = [...]diag.Text{
	diag.T("no lleva argumentos", "takes no arguments"),
	diag.T("lleva un argumento", "takes one argument"),
	diag.T("lleva dos argumentos", "takes two arguments"),
	diag.T("lleva tres argumentos", "takes three arguments"),
}
