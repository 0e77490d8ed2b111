package diag

// Faults of a file as a whole.
var (
	NotText = message("E001", Error,
		"Este archivo no es de texto. Comprueba que es el programa y guárdalo como texto sin formato.",
		"This is not a text file. Check that it is the program, and save it as plain text.")
	FileTooLarge = message("E002", Error,
		"El archivo pasa del límite de {0} MiB. Comprueba que es el programa o hazlo más corto.",
		"The file is over the limit of {0} MiB. Check that it is the program, or make it shorter.")
	TooManyTokens = message("E002", Error,
		"El archivo pasa del límite de componentes léxicos (palabras, números y signos) que caben en la memoria. "+
			"Comprueba que es el programa o hazlo más corto.",
		"The file is over the limit of tokens (words, numbers and signs) that fit in memory. "+
			"Check that it is the program, or make it shorter.")
	TooDeep = message("E003", Error,
		"Hay más de {0} niveles de bloques, paréntesis u operadores, unos dentro de otros. Divide esta parte en otras más sencillas.",
		"Blocks, brackets or operators are nested more than {0} deep. Split this part into simpler ones.")
	UnknownDialect = message("E004", Error,
		"No existe el dialecto «{0}». Usa uno de estos: {1}.",
		"There is no dialect `{0}`. Use one of these: {1}.")
	BadConfig = message("E005", Error,
		"No se puede usar {0}: {1}",
		"Cannot use {0}: {1}")
	AmbiguousDialect = message("I001", Info,
		"Este archivo se lee como {0}, pero en {1} sería otro programa. Para elegir, escribe «ipe: dialect={0}» en un comentario al principio.",
		"This file is read as {0}, but in {1} it would be another program. To choose, write `ipe: dialect={0}` in a comment at the top.")
	TooMany = message("I002", Info,
		"{0} Corrige primero los {1} que se muestran.",
		"{0} Mend the {1} that are shown first.")
)

// Faults in the spelling of a token or a comment.
var (
	IllegalCharacter = message("E101", Error,
		"El carácter «{0}» no se usa en el lenguaje. Bórralo o, si es texto, ponlo entre comillas.",
		"The character `{0}` is not part of the language. Delete it or, if it is text, put it in quotes.")
	CodeFence = message("E101", Error,
		"Esta línea no es parte del programa: marca el código en un chat o en Markdown. Bórrala.",
		"This line is not part of the program: it marks code in a chat or in Markdown. Delete it.")
	SquareBracket = message("E101", Error,
		"«{0}» no sirve para agrupar: es de las listas de IPE+. Usa paréntesis.",
		"`{0}` does not group: it belongs to the lists of IPE+. Use round brackets.")

	NameStart = message("E102", Error,
		"«{0}» no vale como nombre: debe empezar por una letra. Quita lo que va delante.",
		"`{0}` is not a valid name: it must start with a letter. Remove what comes before it.")
	NameEnd = message("E102", Error,
		"«{0}» no vale como nombre: no puede acabar en guion bajo. Quítalo.",
		"`{0}` is not a valid name: it cannot end in an underscore. Remove it.")
	NameUnderscores = message("E102", Error,
		"«{0}» no vale como nombre: no puede llevar dos guiones bajos seguidos. Deja solo uno.",
		"`{0}` is not a valid name: it cannot have two underscores in a row. Keep only one.")
	NameWithSpace = message("E102", Error,
		"Un nombre no puede llevar espacios. Si es uno solo, escribe «{0}».",
		"A name cannot have spaces. If this is one name, write `{0}`.")

	BadNumber = message("E103", Error,
		"«{0}» no es un número ni un nombre. Un número se escribe como 38, 5.2 o 3e10, y un nombre empieza por una letra.",
		"`{0}` is neither a number nor a name. A number is written like 38, 5.2 or 3e10, and a name starts with a letter.")
	NumberGluedToWord = message("E103", Error,
		"En «{0}» el número está pegado a una palabra. Sepáralos: «{1}».",
		"In `{0}` the number runs into a word. Separate them: `{1}`.")
	DecimalComma = message("E104", Error,
		"Los decimales se separan con un punto, no con una coma. Escribe «{0}».",
		"Decimals are marked with a point, not a comma. Write `{0}`.")

	UnclosedString = message("E105", Error,
		"Esta cadena no se cierra. Añade {0} donde acaba el texto.",
		"This string is not closed. Add {0} where the text ends.")
	UnpairedQuotes = message("E105", Error,
		`Las comillas de esta línea no van por parejas. Añade la que falta o, si una es parte del texto, escríbela como \'.`,
		`The quotes on this line do not pair up. Add the missing one or, if one is part of the text, write it as \'.`)
	StringOverLines = message("E105", Error,
		`En {0} una cadena debe cerrarse en su misma línea. Usa \n para saltar de línea, o pon el texto entre '''.`,
		`In {0} a string must close on its own line. Use \n for a line break, or put the text between '''.`)
	TypographicQuotes = message("E106", Error,
		"Estas comillas son tipográficas, como las de un PDF o un procesador de textos. Usa la comilla recta: '.",
		"These are typographic quotes, as in a PDF or a word processor. Use the straight quote: '.")

	UnclosedComment = message("E107", Error,
		"Este comentario no se cierra. Añade «{0}» donde acaba.",
		"This comment is not closed. Add `{0}` where it ends.")
	LineCommentElsewhere = message("E107", Error,
		"«{0}» comenta una línea en {1}, pero en {2} abre un comentario que hay que cerrar. Ciérralo o usa «{3}».",
		"`{0}` comments out a line in {1}, but in {2} it opens a comment that must be closed. Close it, or use `{3}`.")
	NestedComment = message("E108", Error,
		"Un comentario no puede ir dentro de otro: el primer «{1}» cierra los dos. Quita el «{0}» y el «{1}» de dentro.",
		"A comment cannot go inside another: the first `{1}` closes both. Remove the inner `{0}` and `{1}`.")

	OtherDialectWord = message("E109", Error,
		"«{0}» es del dialecto {1}, y este archivo está en {2}. Escribe «{3}».",
		"`{0}` is from the {1} dialect, and this file is in {2}. Write `{3}`.")
	OtherDialectComment = message("E109", Error,
		"Los comentarios con «{0}» son del dialecto {1}, y este archivo está en {2}. Usa «{3}».",
		"Comments with `{0}` are from the {1} dialect, and this file is in {2}. Use `{3}`.")
	ForeignSign = message("E110", Error,
		"«{0}» no es un operador de este lenguaje. Escribe «{1}».",
		"`{0}` is not an operator in this language. Write `{1}`.")
	ForeignComment = message("E110", Error,
		"En este lenguaje los comentarios no empiezan por «{0}». Usa «{1}».",
		"In this language comments do not start with `{0}`. Use `{1}`.")

	NonASCIIName = message("W101", Warning,
		"El intérprete de la asignatura no admite tildes ni eñes en nombres como «{0}». Usa solo letras de la a a la z.",
		"The course's interpreter rejects accented letters in names like `{0}`. Use only the letters a to z.")
	DoubleQuotes = message("W102", Warning,
		"El intérprete de la asignatura no admite comillas dobles. Usa comillas simples.",
		"The course's interpreter rejects double quotes. Use single quotes.")
	DoubleEqual = message("W103", Warning,
		"El intérprete de la asignatura no admite «==». Para comparar, escribe «=».",
		"The course's interpreter rejects `==`. To compare, write `=`.")
	UnknownEscape = message("W104", Warning,
		`«{0}» no tiene un significado especial, así que la barra se escribe tal cual. Si es lo que quieres, ponla doble: «\\».`,
		"`{0}` has no special meaning, so the backslash is written as it is. If that is what you want, double it: `\\\\`.")
	FactorialEqual = message("W105", Warning,
		"Aquí «!=» es un factorial seguido de «=». Para «distinto de», escribe «<>».",
		"Here `!=` is a factorial followed by `=`. For \"not equal\", write `<>`.")
)

// notShown is how TooMany starts.
var notShown = Plural{
	T("Queda 1 más sin mostrar.", "There is 1 more that is not shown."),
	T("Quedan {0} más sin mostrar.", "There are {0} more that are not shown."),
}
