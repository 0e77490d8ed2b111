package vocab

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
)

// Index is the square brackets after a value. Word gives those of a list.
var Index = word(token.LBracket,
	use("v := [10, 20, 30];\nv[1] := v[3] + 1;\n{write}(v);", "[31, 20, 30]",
		"‹v›[‹índice›]", "‹m›[‹fila›, ‹columna›]"),
	"Elige un elemento de una lista, o un carácter de una cadena. Los índices van de 1 a la longitud. "+
		"A un elemento se le puede dar otro valor; a un carácter, no.",
	"Picks an element of a list, or a character of a string. Indexes go from 1 to the length. "+
		"An element can be given another value; a character cannot.")

var listLiteral = word(token.LBracket,
	use("v := [10, 20, 30];\n{write}(v[2]);", "20", "[‹a›, ‹b›, …]", "[]"),
	"Crea una lista con esos valores, que pueden ser de cualquier tipo, también listas. "+
		"Asignarla o pasarla a un subprograma da una copia: cambiar una no cambia la otra.",
	"Makes a list of those values, which may be of any type, lists too. "+
		"Assigning it or passing it to a subprogram gives a copy: changing one does not change the other.")

// added explains a built-in of the plus dialects, by a program and what it writes.
func added(name, program, output, es, en string) *Entry {
	f := value.FindPlusFunction(name)
	form := callForm(f)
	if f.Result() == 0 {
		form += ";"
	}
	return &Entry{Names: f.Names, text: diag.T(es, en), usage: use(program, output, form), plus: true}
}

// reading gives an example its input.
func (e *Entry) reading(input string) *Entry {
	e.input = input
	return e
}

var listsAndText = []*Entry{
	listLiteral, Index,
	added("longitud", "{write}({name}([10, 20, 30]));", "3",
		"Cuántos elementos tiene una lista, o cuántos caracteres una cadena. Es también el índice del último.",
		"How many elements a list has, or how many characters a string. It is also the index of the last one."),
	added("lista", "{write}({name}(2, {name}(3, 0)));", "[[0, 0, 0], [0, 0, 0]]",
		"Una lista con n copias de x. Si x es otra lista, el resultado es una matriz de n filas.",
		"A list of n copies of x. If x is another list, the result is a matrix of n rows."),
	added("agregar", "v := [1, 2];\n{name}(v, 3);\n{write}(v);", "[1, 2, 3]",
		"Añade x al final de la lista v. Es un procedimiento: cambia la lista y no da ningún valor.",
		"Adds x at the end of the list v. It is a procedure: it changes the list and gives no value."),
	added("quitar", "v := [10, 20, 30];\n{name}(v, 1);\n{write}(v);", "[20, 30]",
		"Quita de la lista v el elemento de índice i; los siguientes avanzan un puesto. "+
			"Es un procedimiento: cambia la lista y no da ningún valor.",
		"Takes the element at index i out of the list v; those after it move up one place. "+
			"It is a procedure: it changes the list and gives no value."),
	added("posicion", "{write}({name}([10, 20, 30], 20));", "2",
		"El índice donde aparece x por primera vez en la lista o la cadena s, o 0 si no aparece.",
		"The index at which x first appears in the list or string s, or 0 if it does not."),
	added("subcadena", "{write}({name}('abcde', 2, 4));", "bcd",
		"Los caracteres de s que van del a al b, ambos incluidos. El primero es el 1.",
		"The characters of s from a to b, both included. The first is 1."),
	added("mayusculas", "{write}({name}('Ana'));", "ANA", "La cadena en mayúsculas.", "The string in upper case."),
	added("minusculas", "{write}({name}('Ana'));", "ana", "La cadena en minúsculas.", "The string in lower case."),
	added("a_cadena", "s := {name}(2025);\n{write}(s[4]);", "5",
		"Convierte un valor en una cadena: la que mostraría «{write}».",
		"Turns a value into a string: the one that `{write}` would show."),
	added("a_numero", "{write}({name}('41') + 1);", "42",
		"Convierte una cadena en el número que tomaría «{read}». Si no es un número, es un error.",
		"Turns a string into the number that `{read}` would take. If it is not a number, that is an error."),
	added("es_numero", "{read_string}(s);\n{if} ({name}(s)) {then}\n    {write}('OK');\n{end_if};", "OK",
		"Se cumple si la cadena se puede convertir en un número.",
		"Holds if the string can be turned into a number.").reading("3.5"),
	added("redondear", "{write}({name}(2.5));", "3",
		"El entero más cercano. A medio camino entre dos, el más alejado del cero.",
		"The nearest whole number. Halfway between two, the one further from zero."),
	added("minimo", "{write}({name}(7, 2));", "2", "El menor de dos números.", "The smaller of two numbers."),
	added("maximo", "{write}({name}(7, 2));", "7", "El mayor de dos números.", "The larger of two numbers."),
	added("aleatorio", "n := {name}(1, 6);\n{write}(n <= 6 ? 'OK' : '?');", "OK",
		"Un entero al azar entre a y b, ambos incluidos. Cambia en cada llamada.",
		"A random whole number from a to b, both included. It changes on each call."),
}

// widened explains, in place of their usual entries, the words that do more in a plus dialect.
var widened = map[token.Kind]*Entry{
	token.Write: word(token.Write,
		use("{write}('2 + 3 = ', 2 + 3);", "2 + 3 = 5", "{write}(‹expresión›);", "{write}(‹a›, ‹b›, …);"),
		`Muestra en la pantalla uno o varios valores, sin nada entre ellos. Para saltar de línea, escribe «'\n'».`,
		"Shows one or more values on the screen, with nothing between them. To start a new line, write `'\\n'`."),
	token.WriteString: word(token.WriteString,
		use("{write_string}('ab', 'cd');", "abcd", "{write_string}(‹expresión›);", "{write_string}(‹a›, ‹b›, …);"),
		"Muestra en la pantalla uno o varios textos. Hace lo mismo que «{write}».",
		"Shows one or more texts on the screen. It does the same as `{write}`."),
	token.Read: word(token.Read,
		use("v := [0, 0];\n{read}(v[2]);\n{write}(v);", "[0, 21]", "{read}(‹variable›);", "{read}(‹a›, ‹b›, …);"),
		"Espera a que se teclee un número y lo guarda en la variable, o en el elemento de una lista. "+
			"Con varias, lee un número para cada una. Admite punto o coma decimal.",
		"Waits for a number to be typed and stores it in the variable, or in an element of a list. "+
			"With several, it reads a number for each. It takes a decimal point or comma.").reading("21"),
	token.ReadString: word(token.ReadString,
		usage{
			forms:   []string{"{read_string}(‹variable›);", "{read_string}(‹a›, ‹b›, …);"},
			example: lang.Same("{read_string}(s);\n{write}(s[1]);"), input: "Lugo", output: lang.Same("L"),
		},
		"Espera a que se teclee una línea de texto y la guarda como cadena en la variable, o en el elemento de una "+
			"lista. Con varias, lee una línea para cada una.",
		"Waits for a line of text to be typed and stores it as a string in the variable, or in an element of a list. "+
			"With several, it reads a line for each."),
	token.Concat: word(token.Concat, gives("'v = ' || ([1] || [2, 3])", "v = [1, 2, 3]", "‹a› || ‹b›"),
		"Une dos cadenas, o dos listas. Si solo un lado es una cadena, convierte el otro en texto.",
		"Joins two strings, or two lists. If only one side is a string, it turns the other into text."),
}
