package minipascal

import (
	"slices"

	"example.com/ipe/analysis/internal/onepass"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
)

var syntax = onepass.Ready(&onepass.Syntax{
	Language: lang.MiniPascal, Reals: true,
	Foreign:         foreignSign,
	ForeignComments: [][2]string{{"{", "}"}, {"(*", "*)"}, {"/*", "*/"}},
	Help:            help,
	Expect:          expect,
	Snippets: map[string]string{
		"program": "program ${1:p};\nvar ${2:n}: ${3:integer};\nbegin\n\t$0\nend.",
		"begin":   "begin\n\t$0\nend",
		"if":      "if $1 then\nbegin\n\t$0\nend",
		"else":    "else\nbegin\n\t$0\nend",
		"while":   "while $1 do\nbegin\n\t$0\nend",
		"read":    "read($1);",
		"write":   "write($1);",
		"append":  "append($1);",
		"len":     "len($1)",
		"list":    "list of ${1:integer}",
	},
})

// words are those that a name may be a slip for.
var words = syntax.Words(onepass.Keyword, onepass.Type, onepass.Function)

// An entry explains some words.
type entry struct {
	words []string
	form  string
	about diag.Text
}

var entries = []entry{
	{[]string{"program"}, "program p;", diag.T(
		"Da nombre al programa. Le siguen «var» y un bloque que acaba en «end.».",
		"Names the program. After it come `var`, and a block that ends in `end.`.",
	)},
	{[]string{"var"}, "var a, b: integer;", diag.T(
		"Declara las variables. Empiezan valiendo cero, «false» o vacías.",
		"Declares the variables. They start at zero, `false` or empty.",
	)},
	{[]string{"begin", "end"}, "begin … end",
		diag.T("Agrupa instrucciones en un bloque.", "Groups statements into a block.")},
	{[]string{"if", "then", "else"}, "if a < b then begin … end else begin … end", diag.T(
		"Ejecuta el primer bloque si se cumple la condición y, si no, el de «else», que puede faltar.",
		"Runs the first block if the condition holds, and otherwise that of `else`, which may be left out.",
	)},
	{[]string{"while", "do"}, "while a < b do begin … end", diag.T(
		"Repite el bloque mientras se cumpla la condición.",
		"Repeats the block for as long as the condition holds.",
	)},
	{[]string{"read"}, "read(a, b);", diag.T(
		"Lee una palabra para cada variable, o un carácter para un «char». Un «boolean» se lee como un entero.",
		"Reads a word for each variable, or a character for a `char`. A `boolean` is read as an integer.",
	)},
	{[]string{"write"}, "write(a, b);", diag.T(
		"Escribe los valores, separados por espacios, y salta de línea.",
		"Writes the values, with spaces between them, and a line break.",
	)},
	{[]string{"len"}, "len(v)", diag.T(
		"Cuenta los elementos de una lista o los caracteres de una cadena.",
		"Counts the elements of a list or the characters of a string.",
	)},
	{[]string{"append"}, "v.append(x);",
		diag.T("Añade un valor al final de una lista.", "Adds a value to the end of a list.")},
	{[]string{"integer"}, "n: integer", diag.T("Un entero de 64 bits, como 12.", "A 64-bit integer, such as 12.")},
	{[]string{"real"}, "x: real",
		diag.T("Un número con decimales, como 3. o 3.5.", "A number with decimals, such as 3. or 3.5.")},
	{[]string{"char"}, "c: char", diag.T("Un carácter, como «'c'».", "A character, such as `'c'`.")},
	{[]string{"boolean", "true", "false"}, "b: boolean", diag.T(
		"«true» o «false», que se escriben como 1 y 0. Como condición, usa «b = true».",
		"`true` or `false`, which are written as 1 and 0. As a condition, use `b = true`.",
	)},
	{[]string{"string"}, "s: string", diag.T(
		"Un texto entre comillas dobles. «s[0]» es su primer carácter.",
		"A text in double quotes. `s[0]` is its first character.",
	)},
	{[]string{"list", "of"}, "v: list of integer", diag.T(
		"Una lista que crece con «append». «v[0]» es su primer elemento. Al asignarla se copia.",
		"A list that grows with `append`. `v[0]` is its first element. Assigning it copies it.",
	)},
	{[]string{":="}, "a := x;",
		diag.T("Da a la variable un valor de su mismo tipo.", "Gives the variable a value of its own type.")},
	{[]string{"+"}, "a + b", diag.T(
		"Suma dos enteros o dos reales, une dos cadenas, o añade un carácter a una cadena.",
		"Adds two integers or two reals, joins two strings, or adds a character to a string.",
	)},
	{[]string{"div"}, "a div b", diag.T(
		"Divide dos reales, o dos enteros descartando los decimales.",
		"Divides two reals, or two integers with the decimals dropped.",
	)},
	{[]string{"mod"}, "a mod b", diag.T(
		"Da el resto de dividir dos enteros, con el signo del primero.",
		"Gives the remainder of two integers, with the sign of the first.",
	)},
	{[]string{"and", "or"}, "a < b and b < c", diag.T(
		"Unen dos condiciones, y siempre calculan las dos. «and» y «or» tienen la misma prioridad.",
		"They join two conditions, and always compute both. `and` and `or` have the same precedence.",
	)},
}

func help(word string) lang.Page {
	for _, e := range entries {
		if slices.Contains(e.words, word) {
			return lang.Page{lang.Code(lang.MiniPascal.ID, lang.Same(e.form)), lang.Prose(e.about)}
		}
	}
	return nil
}

// expect says what may follow some tokens, by the last of them.
func expect(d *onepass.Document, before []onepass.Token, _ bool) onepass.Expected {
	statements := onepass.Expected{Variables: true, Words: []string{"write", "read", "if", "while", "begin", "end"}}
	isFragment := d.ReadFragment == nil
	if len(before) == 0 && isFragment {
		return onepass.Expected{Variables: true, Words: []string{"write", "if", "while"}}
	} else if len(before) == 0 {
		return onepass.Expected{Words: []string{"program"}}
	}
	only := func(words ...string) onepass.Expected { return onepass.Expected{Words: words} }
	last := before[len(before)-1]
	inBody := isFragment || slices.ContainsFunc(before, func(t onepass.Token) bool { return d.Word(t) == "begin" })
	switch word := d.Word(last); {
	case word == ":":
		return only(d.Types...)
	case word == "of":
		return only(slices.DeleteFunc(slices.Clone(d.Types), func(t string) bool { return t == "list" })...)
	case word == "list":
		return only("of")
	case !inBody && word == ";" && !hasVar(d, before):
		return only("var")
	case !inBody && word == ";":
		return only("begin")
	case !inBody:
		return only()
	case word == "then" || word == "do" || word == "else":
		return only("begin")
	case word == ".":
		if len(before) > 1 && d.Word(before[len(before)-2]) == "end" {
			return only()
		}
		return only("append")
	case word == "end":
		statements.Words = append(statements.Words, "else")
		return statements
	case word == ";" || word == "begin":
		return statements
	case endsOperand(last, word):
		return only("then", "do", "and", "or", "div", "mod")
	}
	return onepass.Expected{Variables: true, Words: []string{"len", "true", "false"}}
}

func hasVar(d *onepass.Document, tokens []onepass.Token) bool {
	return slices.ContainsFunc(tokens, func(t onepass.Token) bool { return d.Word(t) == "var" })
}

// endsOperand reports whether an operand may end with a token, given its word, which is "" for a name or a number.
func endsOperand(t onepass.Token, word string) bool {
	isCloser := word == ")" || word == "]"
	return word == "" || isCloser || t.Kind == onepass.Literal
}
