package diag

// What beginners write in place of a number, a name or an operator.
var (
	LineNumbers = message("E101", Error,
		"Las líneas empiezan por su número, como al copiar de un PDF. Esos números no son parte del programa: bórralos.",
		"The lines start with their numbers, as when copied from a PDF. Those numbers are not part of the program: delete them.")
	Ligature = message("E101", Error,
		"En «{0}», «{1}» es un solo carácter ({2}) que junta varias letras, como al copiar de un PDF. Vuelve a teclear «{3}».",
		"In `{0}`, `{1}` is a single character ({2}) that joins several letters, as when copied from a PDF. Type `{3}` again.")
	LookAlike = message("E101", Error,
		"En «{0}», «{1}» parece una letra del teclado, pero es otro carácter ({2}). Vuelve a teclear «{3}».",
		"In `{0}`, `{1}` looks like a letter of the keyboard, but it is another character ({2}). Type `{3}` again.")
	UnitSign = message("E101", Error,
		"Un número no lleva unidades como «{0}». Bórralo o, para mostrarlo, escríbelo aparte entre comillas.",
		"A number has no units such as `{0}`. Delete it or, to show it, write it separately in quotes.")
	UnitWord = message("E103", Error,
		"Un número no lleva unidades como «{0}». Bórralo o, para mostrarlo, escríbelo aparte entre comillas.",
		"A number has no units such as `{0}`. Delete it or, to show it, write it separately in quotes.")
	Degrees = message("E103", Error,
		"Los ángulos van en radianes y sin unidades. Para darlo en grados, escribe «{0}».",
		"Angles are in radians and have no units. To give it in degrees, write `{0}`.")
	Thousands = message("E103", Error,
		"«{0}» no es un número: los miles no se separan, y los decimales van tras un punto. Escribe «{1}».",
		"`{0}` is not a number: thousands are not separated, and decimals go after a point. Write `{1}`.")
	ImplicitProduct = message("E103", Error,
		"«{0}» no es un número ni un nombre. Para multiplicar hace falta «*»: escribe «{1}».",
		"`{0}` is neither a number nor a name. Multiplying takes a `*`: write `{1}`.")
	DecimalApostrophe = message("E104", Error,
		"Los decimales se separan con un punto, no con un apóstrofo. Escribe «{0}».",
		"Decimals are marked with a point, not an apostrophe. Write `{0}`.")

	ForeignUpdate = message("E110", Error,
		"«{0}» no es un operador de este lenguaje. Para cambiar el valor de la variable, escribe «{1}».",
		"`{0}` is not an operator in this language. To change the variable's value, write `{1}`.")
	Percentage = message("E110", Error,
		"En programación «%» es el resto de una división, no un porcentaje. Escribe «{0}».",
		"In programming `%` is the remainder of a division, not a percentage. Write `{0}`.")
	RootSign = message("E110", Error,
		"«√» no es un operador de este lenguaje. Para la raíz cuadrada, escribe «{0}(…)».",
		"`√` is not an operator in this language. For the square root, write `{0}(…)`.")
	AbsoluteBars = message("E110", Error,
		"El valor absoluto no se escribe entre barras. Escribe «{0}».",
		"The absolute value is not written between bars. Write `{0}`.")
	GreekPi = message("E110", Error,
		"El número π se llama «pi» en este lenguaje. Escribe «{0}».",
		"The number π is called `pi` in this language. Write `{0}`.")
	LibraryName = message("E110", Error,
		"«{0}» es de otro lenguaje. Aquí escribe «{1}».",
		"`{0}` is from another language. Here, write `{1}`.")
	NoLibrary = message("E110", Error,
		"«{0}» es de otro lenguaje, y aquí no existe. Calcúlalo con los operadores y las funciones de este.",
		"`{0}` is from another language, and does not exist here. Work it out with this one's operators and functions.")
	CommentOrDivision = message("E201", Error,
		"Falta «;», y aquí «//» no empieza un comentario. Si lo es, escribe «; {0}» en su lugar; si es una división, usa «{1}» y acaba con «;».",
		"A `;` is missing, and `//` starts no comment here. If it is one, write `; {0}` in its place; if it is a division, use `{1}` and end with `;`.")
	CommentOrDivisionInHeader = message("E203", Error,
		"Falta «{2}», y aquí «//» no empieza un comentario. Si lo es, escribe «{2} {0}» en su lugar; si es una división, usa «{1}» y acaba con «{2}».",
		"`{2}` is missing, and `//` starts no comment here. If it is one, write `{2} {0}` in its place; if it is a division, use `{1}` and end with `{2}`.")
)

// What beginners do with quotes.
var (
	UnclosedBeforeValue = message("E105", Error,
		"Esta cadena no se cierra. Si quieres el valor de «{1}», cierra antes el texto con {0} y muestra cada parte por separado; si es parte del texto, añade {0} detrás.",
		"This string is not closed. If you want the value of `{1}`, close the text before it with {0} and show each part separately; if it is part of the text, add {0} after it.")
	UnopenedString = message("E105", Error,
		"Esta cadena se cierra, pero no se abre. Añade {0} donde empieza el texto o, si no es un texto, borra la del final.",
		"This string is closed but never opened. Add {0} where the text starts or, if it is not text, delete the one at its end.")
	MixedQuotes = message("E105", Error,
		"Esta cadena empieza con un tipo de comilla y acaba con otro. Usa ' en los dos lados.",
		"This string starts with one kind of quote and ends with another. Use ' on both sides.")
	EscapedCloser = message("E105", Error,
		`Esta cadena no se cierra, porque la barra convierte la última comilla en parte del texto. Para acabar en una barra, ponla doble: «\\».`,
		"This string is not closed, because the backslash makes its last quote part of the text. To end in a backslash, double it: `\\\\`.")
	InnerQuote = message("E105", Error,
		`Una comilla dentro del texto cierra la cadena antes de tiempo. Para que sea parte del texto, escríbela como \'.`,
		`A quote inside the text closes the string too soon. To make it part of the text, write it as \'.`)
	DoubledQuotes = message("E105", Error,
		"Dos comillas seguidas son una cadena vacía. Pon una sola a cada lado del texto.",
		"Two quotes in a row are an empty string. Put just one on each side of the text.")
	FormatString = message("E110", Error,
		"En este lenguaje una cadena no lleva valores entre llaves. Muestra cada texto y cada valor con su propio «{0}».",
		"In this language a string has no values in braces. Show each text and each value with its own `{0}`.")
)

// The titles of their fixes.
var (
	FixCloseBefore = T("Cerrar la cadena antes de «{0}»", "Close the string before `{0}`")
	FixCloseAfter  = T("Cerrar la cadena después de «{0}»", "Close the string after `{0}`")
	FixWriteAsText = T("Escribir «{0}» aparte, como texto", "Write `{0}` separately, as text")
	FixLineNumbers = T("Borrar los números de todas las líneas", "Delete the numbers of all the lines")
)
