package stackcode

import (
	"slices"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
)

// An Op is an operation. The table below says what each does.
type Op uint8

// The operations of the internal form, and then the rest of those of stack code.
const (
	Var Op = iota
	DeclType
	LitInt
	LitReal
	LitBool
	LitChar
	LitString
	PushName
	Refer
	Index
	Assign
	Len
	Append
	Read
	Write
	WriteSpace
	WriteLine
	SumInt
	SumReal
	SumString
	SumStringChar
	SubInt
	SubReal
	MulInt
	MulReal
	DivInt
	DivReal
	ModInt
	NegInt
	NegReal
	Less
	Greater
	Equal
	LessEqual
	GreaterEqual
	NotEqual
	And
	Or
	Mark
	Jump
	JumpFalse

	Int
	PushAddress
	PushConstant
	Load
	Store
	Add
	Sub
	Mul
	Div
	Goto
	JumpZero
	JumpPositive
	JumpNegative
	Input
	Output
	Echo

	Ops // their number
)

type operation struct {
	name   string
	effect string // the top of the stack before and after, with the topmost on the right
	about  diag.Text

	sign        string // of an operator, in Mini-Pascal
	left, right Type   // of an operator's operands; a unary one has no right

	operand      lang.Operand
	pops, pushes int
}

func op(name, effect string, about diag.Text) operation {
	return operation{name: name, effect: effect, about: about}
}

func binary(name, sign string, left, right Type, about diag.Text) operation {
	result := "x" + sign + "y"
	if len(sign) > 2 || sign == "or" {
		result = sign + "(x,y)"
	}
	return operation{name: name, effect: "x y → " + result, about: about, sign: sign, left: left, right: right}
}

func negation(name string, t Type, about diag.Text) operation {
	return operation{name: name, effect: "x → -x", about: about, sign: "-", left: t}
}

var (
	aboutOrder = diag.T(
		"Compara dos enteros o dos reales, y apila «true» o «false».",
		"Compares two integers or two reals, and pushes `true` or `false`.")
	aboutEqual = diag.T(
		"Compara dos valores del mismo tipo, y apila «true» o «false».",
		"Compares two values of one type, and pushes `true` or `false`.")
	aboutJump = diag.T("Salta a la etiqueta.", "Jumps to the label.")
	topIsLeft = diag.T("La cima es el operando izquierdo.", "The top is the left operand.")
)

var operations = complete(&[Ops]operation{
	Var: op("VAR", "→", diag.T(
		"Declara una variable. Su tipo lo da el siguiente «DECL_TYPE».",
		"Declares a variable. The next `DECL_TYPE` gives its type.")),
	DeclType: op("DECL_TYPE", "→", diag.T(
		"Da su tipo a las variables de los «VAR» anteriores.",
		"Gives their type to the variables of the `VAR` lines before it.")),
	LitInt:  op("LIT_INT", "→ n", diag.T("Apila un entero.", "Pushes an integer.")),
	LitReal: op("LIT_REAL", "→ x", diag.T("Apila un real.", "Pushes a real.")),
	LitBool: op("LIT_BOOL", "→ b", diag.T("Apila «true» o «false».", "Pushes `true` or `false`.")),
	LitChar: op("LIT_CHAR", "→ c", diag.T(
		"Apila el carácter que sigue al primer espacio.",
		"Pushes the character after the first space.")),
	LitString: op("LIT_STRING", "→ s", diag.T(
		"Apila todo el texto que sigue al primer espacio.",
		"Pushes all the text after the first space.")),
	PushName: op("PUSH_STR", "→ a", diag.T(
		"Apila el nombre de una variable, para «CARGA».",
		"Pushes the name of a variable, for `CARGA`.")),
	Refer: op("CARGA", "a → &a", diag.T(
		"Cambia un nombre por una referencia a su variable.",
		"Turns a name into a reference to its variable.")),
	Index: op("CARGA_IND", "&v i → &v[i]", diag.T(
		"Apila una referencia a un elemento de una lista, o un carácter de una cadena. Se cuenta desde 0.",
		"Pushes a reference to an element of a list, or a character of a string. Indexes start at 0.")),
	Assign: op("ASIGNA", "&a x →", diag.T(
		"Guarda el valor en la variable, que debe ser de su tipo. Una lista se copia.",
		"Stores the value in the variable, which must be of its type. A list is copied.")),
	Len: op("LEN", "&v → n", diag.T(
		"Cuenta los elementos de una lista o los caracteres de una cadena.",
		"Counts the elements of a list or the characters of a string.")),
	Append: op("APPEND", "&v x →", diag.T(
		"Añade el valor al final de la lista.",
		"Adds the value to the end of the list.")),
	Read: op("READ", "&a →", diag.T(
		"Lee un dato y lo guarda en la variable.",
		"Reads an item into the variable.")),
	Write:      op("WRITE", "x →", diag.T("Escribe el valor.", "Writes the value.")),
	WriteSpace: op("WRITE_SPACE", "→", diag.T("Escribe un espacio.", "Writes a space.")),
	WriteLine:  op("WRITE_ENDL", "→", diag.T("Escribe un salto de línea.", "Writes a line break.")),

	SumInt:    binary("SUM_INT", "+", Integer, Integer, diag.T("Suma dos enteros.", "Adds two integers.")),
	SumReal:   binary("SUM_REAL", "+", Real, Real, diag.T("Suma dos reales.", "Adds two reals.")),
	SumString: binary("SUM_STR", "+", String, String, diag.T("Une dos cadenas.", "Joins two strings.")),
	SumStringChar: binary("SUM_STR_CHAR", "+", String, Char, diag.T(
		"Añade un carácter al final de una cadena.",
		"Adds a character to the end of a string.")),
	SubInt:  binary("SUB_INT", "-", Integer, Integer, diag.T("Resta dos enteros.", "Subtracts two integers.")),
	SubReal: binary("SUB_REAL", "-", Real, Real, diag.T("Resta dos reales.", "Subtracts two reals.")),
	MulInt: binary("MUL_INT", "*", Integer, Integer, diag.T(
		"Multiplica dos enteros.",
		"Multiplies two integers.")),
	MulReal: binary("MUL_REAL", "*", Real, Real, diag.T("Multiplica dos reales.", "Multiplies two reals.")),
	DivInt: binary("DIV_INT", "div", Integer, Integer, diag.T(
		"Divide dos enteros y descarta los decimales.",
		"Divides two integers and drops the decimals.")),
	DivReal: binary("DIV_REAL", "div", Real, Real, diag.T("Divide dos reales.", "Divides two reals.")),
	ModInt: binary("MOD_INT", "mod", Integer, Integer, diag.T(
		"Da el resto de dividir dos enteros, con el signo del primero.",
		"Gives the remainder of two integers, with the sign of the first.")),
	NegInt: negation("NEG_INT", Integer, diag.T(
		"Cambia el signo de un entero.",
		"Changes the sign of an integer.")),
	NegReal:      negation("NEG_REAL", Real, diag.T("Cambia el signo de un real.", "Changes the sign of a real.")),
	Less:         binary("LESS", "<", Number, Number, aboutOrder),
	Greater:      binary("GREATER", ">", Number, Number, aboutOrder),
	LessEqual:    binary("LE", "<=", Number, Number, aboutOrder),
	GreaterEqual: binary("GE", ">=", Number, Number, aboutOrder),
	Equal:        binary("EQ", "=", Any, Any, aboutEqual),
	NotEqual:     binary("NE", "<>", Any, Any, aboutEqual),
	And: binary("AND", "and", Boolean, Boolean, diag.T(
		"Da «true» si lo son los dos valores.",
		"Gives `true` if both values are.")),
	Or: binary("OR", "or", Boolean, Boolean, diag.T(
		"Da «true» si lo es alguno de los dos valores.",
		"Gives `true` if either value is.")),
	Mark: op("LABEL", "→", diag.T("Marca un lugar al que se puede saltar.", "Marks a place to jump to.")),
	Jump: op("JUMP", "→", aboutJump),
	JumpFalse: op("JF", "b →", diag.T(
		"Salta a la etiqueta si el valor es «false».",
		"Jumps to the label if the value is `false`.")),

	Int: op("INT", "→", diag.T(
		"Declara una variable en la siguiente celda de memoria. Empieza valiendo -1.",
		"Declares a variable in the next cell of memory. It starts at -1.")),
	PushAddress: op("PUSHA", "→ &v", diag.T(
		"Apila la dirección de la variable.",
		"Pushes the address of the variable.")),
	PushConstant: op("PUSHC", "→ c", diag.T(
		"Apila la constante, que puede ser negativa.",
		"Pushes the constant, which may be negative.")),
	Load: op("LOAD", "&v → v", diag.T(
		"Cambia una dirección por el valor de esa celda.",
		"Turns an address into the value of that cell.")),
	Store: op("STORE", "&v x →", diag.T(
		"Saca un valor y una dirección, y guarda el valor en esa celda.",
		"Pops a value and an address, and stores the value in that cell.")),
	Add: op("ADD", "y x → x+y", diag.T("Suma los dos valores.", "Adds the two values.")),
	Sub: op("SUB", "y x → x-y", diag.T("Resta los dos valores.", "Subtracts the two values.").Then(topIsLeft)),
	Mul: op("MUL", "y x → x*y", diag.T("Multiplica los dos valores.", "Multiplies the two values.")),
	Div: op("DIV", "y x → x/y", diag.T(
		"Divide y descarta los decimales.",
		"Divides, and drops the decimals.").Then(topIsLeft)),
	Goto: op("GOTO", "→", aboutJump),
	JumpZero: op("JMPZ", "x →", diag.T(
		"Salta a la etiqueta si el valor es cero.",
		"Jumps to the label if the value is zero.")),
	JumpPositive: op("JMPGZ", "x →", diag.T(
		"Salta a la etiqueta si el valor es mayor que cero.",
		"Jumps to the label if the value is above zero.")),
	JumpNegative: op("JMPLZ", "x →", diag.T(
		"Salta a la etiqueta si el valor es menor que cero.",
		"Jumps to the label if the value is below zero.")),
	Input: op("INPUT", "→", diag.T(
		"Pide un entero y lo guarda en la variable.",
		"Asks for an integer, and stores it in the variable.")),
	Output: op("OUTPUT", "→", diag.T(
		"Escribe una línea con el nombre y el valor de la variable.",
		"Writes a line with the name and the value of the variable.")),
	Echo: op("ECHO", "→", diag.T(
		"Escribe una línea con un nombre o un texto entre comillas dobles.",
		"Writes a line with a name, or with a text in double quotes.")),
})

// complete fills in what follows from an operation's name and effect.
func complete(table *[Ops]operation) *[Ops]operation {
	written := slices.Concat(lang.InternalForm.Instructions, lang.StackCode.Instructions)
	for i := range table {
		o := &table[i]
		before, after, _ := strings.Cut(o.effect, "→")
		o.pops, o.pushes = len(strings.Fields(before)), len(strings.Fields(after))
		sameName := func(in lang.Instruction) bool { return in.Name == o.name }
		o.operand = written[slices.IndexFunc(written, sameName)].Operand
	}
	return table
}

// Named returns the operations of a stack code, by name.
func Named(l *lang.Language) map[string]Op {
	named := map[string]Op{}
	for op := range Ops {
		if slices.Contains(l.Instructions, lang.Instruction{Name: op.String(), Operand: op.Operand()}) {
			named[op.String()] = op
		}
	}
	return named
}

func (op Op) String() string { return operations[op].name }

// Operand returns what is written after the operation's name.
func (op Op) Operand() lang.Operand { return operations[op].operand }

// Pops returns how many values the operation takes from the stack.
func (op Op) Pops() int { return operations[op].pops }

// Pushes returns how many values it then leaves.
func (op Op) Pushes() int { return operations[op].pushes }

// Effect returns a picture of the top of the stack before and after: "… x y → … x+y".
func (op Op) Effect() string {
	before, after, _ := strings.Cut(operations[op].effect, "→")
	return "… " + before + "→ …" + after
}

// About says what the operation does.
func (op Op) About() diag.Text { return operations[op].about }

// Accepts reports whether an operator takes operands of two types. The right one of a negation is zero.
func (op Op) Accepts(left, right Type) bool {
	switch o := &operations[op]; o.left {
	case Number:
		return left == right && (left == Integer || left == Real)
	case Any:
		return left == right && left != Name
	default:
		return left == o.left && right == o.right
	}
}

// Wants says in words what an operator accepts.
func (op Op) Wants() diag.Text {
	switch o := &operations[op]; {
	case o.left == Number:
		return diag.T("dos «integer» o dos «real»", "two of `integer` or two of `real`")
	case o.left == Any:
		return diag.T("dos valores del mismo tipo", "two values of one type")
	case o.right == 0:
		return diag.T("un «{0}»", "one `{0}`").With(o.left.Text())
	case o.left == o.right:
		return diag.T("dos «{0}»", "two of `{0}`").With(o.left.Text())
	default:
		return diag.T("un «{0}» y un «{1}»", "a `{0}` and a `{1}`").With(o.left.Text(), o.right.Text())
	}
}

// Operators returns the operations that a sign of Mini-Pascal may stand for, with so many operands.
func Operators(sign string, operands int) []Op { return bySign[operands-1][sign] }

var bySign = func() [2]map[string][]Op {
	tables := [2]map[string][]Op{{}, {}}
	for op, o := range operations {
		if o.sign != "" {
			tables[o.pops-1][o.sign] = append(tables[o.pops-1][o.sign], Op(op))
		}
	}
	return tables
}()
