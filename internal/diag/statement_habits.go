package diag

// What beginners bring from other languages and from school to reads and writes.
var (
	WriteWithBreak = message("E208", Error,
		"«{0}» no es una palabra del lenguaje. Usa un «{1}» para cada dato, y '\\n' para saltar de línea.",
		"`{0}` is not a word of the language. Use one `{1}` for each item, and '\\n' to end the line.")
	WriteEachItem = message("E208", Error,
		"«{0}» no es una palabra del lenguaje. Usa un «{1}» para cada dato.",
		"`{0}` is not a word of the language. Use one `{1}` for each item.")
	FormatInWrite = message("E214", Error,
		"En otros lenguajes «{0}» marca el sitio de un valor, pero en este no. Usa un «{1}» para cada texto y cada valor.",
		"In other languages `{0}` marks the place of a value, but not in this one. Use one `{1}` for each text and value.")
	OneArgumentALine = message("E214", Error,
		"«{0}» admite un solo dato, y acaba la línea. Une las cadenas con «||», y usa otro «{0}» para cada número.",
		"`{0}` takes a single item, and ends the line. Join strings with `||`, and use another `{0}` for each number.")
	CommaInWrite = message("E104", Error,
		"Aquí no puede ir una coma. Si es un número con decimales, escribe «{0}»; si son dos datos, un «{1}» para cada uno.",
		"A comma cannot go here. If this is a number with decimals, write `{0}`; if it is two items, one `{1}` for each.")
	WidthInWrite = message("E212", Error,
		"En este lenguaje no se elige el ancho ni los decimales con que se muestra un número. Borra «{0}».",
		"This language does not let you choose the width or the decimals that a number is shown with. Delete `{0}`.")
	QuestionInRead = message("E214", Error,
		"«{0}» no muestra ningún mensaje. Muéstralo antes con «{1}», y después escribe «{0}({2})».",
		"`{0}` shows no message. Show it first with `{1}`, and then write `{0}({2})`.")
	ForeignRead = message("E208", Error,
		"«{0}» no es una palabra del lenguaje. Escribe «{1}({3})» para leer un número, o «{2}({3})» para un texto.",
		"`{0}` is not a word of the language. Write `{1}({3})` to read a number, or `{2}({3})` for a text.")
	ForeignQuestion = message("E208", Error,
		"El lenguaje no tiene «{0}». Muestra el mensaje con «{4}», y lee un número con «{1}({3})» o un texto con «{2}({3})».",
		"The language has no `{0}`. Show the message with `{4}`, and read a number with `{1}({3})` or a text with `{2}({3})`.")
	RowFirst = message("E208", Error,
		"«{0}» no es una palabra del lenguaje. Escribe «{1}(fila, columna)», con la fila primero.",
		"`{0}` is not a word of the language. Write `{1}(row, column)`, with the row first.")
)

// The same, in assignments and declarations.
var (
	ChainOfEquals = message("E207", Error,
		"«{0}» compara dos valores. Para dar el mismo valor a varias variables, escribe «{1}».",
		"`{0}` compares two values. To give several variables the same value, write `{1}`.")
	JoinedAssignments = message("E207", Error,
		"Para dar valor a dos variables, escribe dos asignaciones con «:=», separadas por «;» y no por «{0}».",
		"To set two variables, write two assignments with `:=`, with a `;` between them and not `{0}`.")
	BackwardsAssignment = message("E213", Error,
		"La variable que recibe el valor va a la izquierda de «:=». Escribe «{0}».",
		"The variable that gets the value goes on the left of `:=`. Write `{0}`.")
	TargetIsValue = message("E213", Error,
		"A la izquierda de «{0}» solo puede ir una variable. Pon el cálculo a la derecha.",
		"Only a variable can go on the left of `{0}`. Put the calculation on the right.")
	ParallelAssignment = message("E213", Error,
		"Cada asignación da valor a una sola variable. Escribe una para cada variable.",
		"Each assignment sets a single variable. Write one for each variable.")
	ParallelNeedsCopy = message("E213", Error,
		"Cada asignación da valor a una sola variable. Guarda antes el valor que se perdería: «{0}».",
		"Each assignment sets a single variable. First keep the value that would be lost: `{0}`.")
	WordBeforeTarget = message("E102", Error,
		"Una asignación empieza por un solo nombre, sin espacios. Borra «{0}» o, si es parte del nombre, escribe «{1}».",
		"An assignment starts with a single name, with no spaces. Delete `{0}` or, if it is part of the name, write `{1}`.")
	NameWithHyphen = message("E102", Error,
		"Un nombre no puede llevar «-», que es el signo de restar. Escribe «{0}», aquí y donde lo uses.",
		"A name cannot have a `-`, which is the minus sign. Write `{0}`, here and wherever you use it.")
	NoDeclarations = message("E213", Error,
		"En este lenguaje las variables no se declaran: existen desde que reciben un valor. Borra la declaración.",
		"This language does not declare variables: they exist once they get a value. Delete the declaration.")
	DeclarationWithValue = message("E213", Error,
		"En este lenguaje las variables no se declaran: existen desde que reciben un valor. Escribe solo «{0}».",
		"This language does not declare variables: they exist once they get a value. Write just `{0}`.")
	DeclarationOfText = message("E213", Error,
		"En este lenguaje las variables no se declaran. Borra la declaración, y lee los textos con «{0}».",
		"This language does not declare variables. Delete the declaration, and read texts with `{0}`.")
)

// The same, in values and conditions.
var (
	ImpliedProduct = message("E211", Error,
		"Falta un operador: el signo de multiplicar no se sobrentiende. Si es un producto, escribe «*».",
		"An operator is missing: the times sign is never implied. If this is a product, write `*`.")
	ImpliedDivisor = message("E211", Error,
		"El signo de multiplicar no se sobrentiende. Escribe «*» y, si divides entre todo el producto, ponlo entre paréntesis.",
		"The times sign is never implied. Write `*` and, if you divide by the whole product, put it in brackets.")
	ColonAsDivision = message("E110", Error,
		"En este lenguaje no se divide con «:». Escribe «/».",
		"This language does not divide with `:`. Write `/`.")
	NotNeedsBrackets = message("E110", Error,
		"«{0}» no es un operador de este lenguaje. Para negar la comparación, escribe «{1}», con paréntesis.",
		"`{0}` is not an operator in this language. To negate the comparison, write `{1}`, with brackets.")
	ComparisonInWords = message("E110", Error,
		"Las comparaciones se escriben con signos. Cambia «{0}» por «{1}».",
		"Comparisons are written with signs. Change `{0}` to `{1}`.")
	ConditionInWords = message("E211", Error,
		"Una condición se escribe con signos, no con palabras. Por ejemplo, «n {0} 2 = 0» (es par) o «n >= 1 {1} n <= 5».",
		"A condition is written with signs, not words. For example, `n {0} 2 = 0` (is even) or `n >= 1 {1} n <= 5`.")
	ComparisonsInARow = message("E211", Error,
		"Falta algo entre estas dos comparaciones. Escribe «{0}» si deben cumplirse las dos, y «{1}» si basta una.",
		"Something is missing between these two comparisons. Write `{0}` if both must hold, or `{1}` if one is enough.")
	MissingSubject = message("E210", Error,
		"A cada lado de «{0}» va una comparación completa. Repite lo que comparas: «{0} {1} {2} …».",
		"A whole comparison goes on each side of `{0}`. Repeat what you compare: `{0} {1} {2} …`.")
	AssignForEqual = message("E212", Error,
		"«{0}» da valor a una variable. Para comparar, escribe «=».",
		"`{0}` gives a variable a value. To compare, write `=`.")
	KeywordAsText = message("E209", Error,
		"Sin comillas, «{0}» es una palabra del lenguaje. Si es un texto, escribe {1}.",
		"With no quotes, `{0}` is a word of the language. If it is a text, write {1}.")
)

// The same, in loops and cases.
var (
	ForInRange = message("E215", Error,
		"El lenguaje no tiene «{0}»: un bucle dice su primer número y el último. Escribe «{1}».",
		"The language has no `{0}`: a loop gives its first number and its last. Write `{1}`.")
	ForOfC = message("E215", Error,
		"«{0}» no se escribe como en C: dice su primer número y el último. Escribe «{1}».",
		"`{0}` is not written as in C: it gives its first number and its last. Write `{1}`.")
	ForOfCAsWhile = message("E215", Error,
		"«{0}» no se escribe como en C, y solo cuenta de un número a otro. Para cualquier otra condición, usa «{1}».",
		"`{0}` is not written as in C, and only counts from one number to another. For any other condition, use `{1}`.")
	RepeatTimes = message("E215", Error,
		"Para repetir un número de veces hace falta un contador. Escribe «{0}», y cierra el bucle con «{1}».",
		"To repeat a number of times you need a counter. Write `{0}`, and close the loop with `{1}`.")
	WordBeforeWhile = message("E212", Error,
		"Aquí sobra «{0}». Un bucle con la condición al principio se escribe «{1}».",
		"This `{0}` is not needed. A loop with its condition at the start is written `{1}`.")
	LabelRange = message("E212", Error,
		"Cada caso lleva un solo dato, no un intervalo. Escribe un «{0}» para cada número, o compara con un «{1}».",
		"Each case takes a single item, not a range. Write one `{0}` for each number, or compare with an `{1}`.")
	BreakInCase = message("E213", Error,
		"Un caso acaba solo al llegar al siguiente, sin «{0}». Bórralo.",
		"A case ends by itself where the next one starts, with no `{0}`. Delete it.")
	NoReturn = message("E213", Error,
		"El programa acaba tras su última instrucción, sin «{0}», que es para las funciones de IPE+. Para mostrar un resultado, usa «{1}».",
		"The program ends after its last statement, with no `{0}`, which is for the functions of IPE+. To show a result, use `{1}`.")
)

// Titles of their fixes.
var (
	FixOnlyFirst = T(
		"Cambiar solo el primer «{0}», y guardar la comparación",
		"Change only the first `{0}`, and keep the comparison")
	FixGroupProduct = T("Añadir «*» y poner el producto entre paréntesis", "Add `*` and put the product in brackets")
	FixMakeComment  = T("Convertir la línea en un comentario", "Make the line a comment")
)
