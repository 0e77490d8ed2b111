package diag

// This file has the messages of the other teaching languages. Where IPE has a code
// with the same meaning they use it, in words of their own if IPE's would mislead.

// Faults in the tokens of any of them.
var (
	NotANumber = message("E103", Error,
		"«{0}» no es un número ni un nombre. Un número solo lleva cifras, y un nombre empieza por una letra.",
		"`{0}` is neither a number nor a name. A number has only digits, and a name starts with a letter.")
	NotAnInteger = message("E103", Error,
		"«{0}» tiene decimales, y este lenguaje solo tiene enteros. Quítalos.",
		"`{0}` has decimals, and this language has only integers. Remove them.")
	NumberTooLarge = message("E103", Error,
		"«{0}» no cabe en 64 bits. Usa un número con menos cifras.",
		"`{0}` does not fit in 64 bits. Use a number with fewer digits.")
	CurlyQuotes = message("E106", Error,
		"Estas comillas son tipográficas, como las de un PDF o un procesador de textos. Usa las rectas: {0}.",
		"These are typographic quotes, as in a PDF or a word processor. Use straight ones: {0}.")
)

// Faults of a Mini-Pascal program.
var (
	MissingCloser = message("E202", Error,
		"Falta «]» para cerrar el corchete. Añádelo.",
		"A `]` is missing to close the square bracket. Add it.")
	NoSuchStatement = message("E213", Error,
		"Ninguna instrucción empieza por «{0}». Usa una asignación, «read», «write», «if» o «while».",
		"No statement starts with `{0}`. Use an assignment, `read`, `write`, `if` or `while`.")
	OperatorMissing = message("E211", Error,
		"Falta algo entre «{0}» y «{1}». Pon un operador o una coma.",
		"Something is missing between `{0}` and `{1}`. Put in an operator or a comma.")

	MissingNewName = message("E210", Error,
		"Aquí falta un nombre. Escribe uno que empiece por una letra.",
		"A name is missing here. Write one that starts with a letter.")
	NoSuchFunction = message("E305", Error,
		"No existe la función «{0}». La única es «len»; para tomar un elemento, usa corchetes.",
		"There is no function `{0}`. The only one is `len`; to take an element, use square brackets.")

	NoHeader = message("E501", Error,
		"Falta la cabecera. Un programa empieza por «program», un nombre y «;».",
		"The header is missing. A program starts with `program`, a name and `;`.")
	NoVariables = message("E501", Error,
		"Falta «var» con las variables. Declara al menos una, como en «var n: integer;».",
		"`var` and the variables are missing. Declare at least one, as in `var n: integer;`.")
	NoSuchType = message("E501", Error,
		"Aquí va un tipo. Escribe «integer», «real», «char», «boolean», «string» o «list of» y uno de ellos.",
		"A type goes here. Write `integer`, `real`, `char`, `boolean`, `string`, or `list of` and one of those.")
	LateDeclaration = message("E501", Error,
		"Aquí no se pueden declarar variables. Lleva esta declaración a «var», antes del primer «begin».",
		"Variables cannot be declared here. Move this declaration to `var`, before the first `begin`.")
	NoFinalDot = message("E501", Error,
		"Falta el punto final. El último «end» se escribe «end.».",
		"The final dot is missing. The last `end` is written `end.`.")
	AfterTheEnd = message("E501", Error,
		"El programa ya ha acabado en «end.». Borra lo que sigue o llévalo antes.",
		"The program has already ended at `end.`. Delete what follows, or move it up.")
	Undeclared = message("E502", Error,
		"«{0}» no está declarada. Añádela a «var», con su tipo.",
		"`{0}` is not declared. Add it to `var`, with its type.")
	UndeclaredLike = message("E502", Error,
		"«{0}» no está declarada. ¿Querías escribir «{1}»?",
		"`{0}` is not declared. Did you mean `{1}`?")
	NoSuchVariable = message("E502", Error,
		"El programa no tiene ninguna variable «{0}». Usa una de las declaradas.",
		"The program has no variable `{0}`. Use one of those that it declares.")
	DeclaredTwice = message("E503", Error,
		"«{0}» ya está declarada. Quita una de las dos o cámbiale el nombre.",
		"`{0}` is already declared. Remove one of the two, or rename it.")

	WrongType = message("E504", Error,
		"«{0}» es «{1}», pero aquí hace falta «{2}». Usa un valor de ese tipo: ninguno se convierte solo.",
		"`{0}` is `{1}`, but `{2}` is wanted here. Use a value of that type: nothing converts by itself.")
	OperandTypes = message("E504", Error,
		"«{1}» es «{2}» y «{3}» es «{4}», pero «{0}» necesita {5}. Cambia uno de los dos: ninguno se convierte solo.",
		"`{1}` is `{2}` and `{3}` is `{4}`, but `{0}` needs {5}. Change one of the two: nothing converts by itself.")
	NegatedType = message("E504", Error,
		"«{0}» es «{1}», pero «-» necesita «integer» o «real». Usa un número.",
		"`{0}` is `{1}`, but `-` needs `integer` or `real`. Use a number.")
	NotACondition = message("E505", Error,
		"«{0}» es un valor, y aquí hace falta una condición. Compáralo con otro, como en «{0} = {1}».",
		"`{0}` is a value, and a condition is wanted here. Compare it with another, as in `{0} = {1}`.")
	NotAValue = message("E505", Error,
		"«{0}» es una condición, y aquí hace falta un valor. Úsala en un «if» o un «while», o únela a otra con «and» u «or».",
		"`{0}` is a condition, and a value is wanted here. Use it in an `if` or a `while`, or join it to another with `and` or `or`.")
	NoNegation = message("E505", Error,
		"El lenguaje no tiene «not». Escribe la comparación contraria, como «<>» en vez de «=».",
		"The language has no `not`. Write the opposite comparison, such as `<>` for `=`.")

	ListOfLists = message("E506", Error,
		"Los elementos de una lista no pueden ser listas. Usa una sola lista y calcula la posición.",
		"The elements of a list cannot be lists. Use a single list, and work out the position.")
	WholeList = message("E506", Error,
		"«{1}» no admite una lista entera, como «{0}». Recórrela con un «while», elemento a elemento.",
		"`{1}` does not take a whole list, such as `{0}`. Go over it with a `while`, one element at a time.")
	StringPosition = message("E506", Error,
		"No se puede cambiar un carácter de la cadena «{0}». Construye otra con «+», o usa «list of char».",
		"A character of the string `{0}` cannot be changed. Build another with `+`, or use `list of char`.")
	NotASequence = message("E506", Error,
		"«{0}» es «{1}», pero aquí hace falta una lista o una cadena. Revisa su declaración.",
		"`{0}` is `{1}`, but a list or a string is wanted here. Check its declaration.")
	LengthOfValue = message("E506", Error,
		"«len» solo admite el nombre de una variable. Guarda antes este valor en una.",
		"`len` takes only the name of a variable. Put this value in one first.")
	NotAList = message("E506", Error,
		"«{0}» es «{1}», pero «append» necesita una lista. Declárala con «list of».",
		"`{0}` is `{1}`, but `append` needs a list. Declare it with `list of`.")
	NotOneCharacter = message("E507", Error,
		"Entre comillas simples va un solo carácter. Para un texto, usa comillas dobles.",
		"Single quotes hold exactly one character. For a text, use double quotes.")
	NeedsBlock = message("E508", Error,
		"Después de «{0}» va un bloque, aunque tenga una sola instrucción. Ponla entre «begin» y «end».",
		"A block goes after `{0}`, even for a single statement. Put it between `begin` and `end`.")
	KeywordCase = message("E509", Error,
		"Las palabras de Mini-Pascal van en minúsculas. Escribe «{0}».",
		"The words of Mini-Pascal are in lower case. Write `{0}`.")

	MixedLogic = message("W501", Warning,
		"«and» y «or» tienen la misma prioridad, y se aplican de izquierda a derecha. Pon paréntesis para que se vea cuál va antes.",
		"`and` and `or` have the same precedence, and apply from left to right. Add brackets to show which comes first.")
)

// Faults of the internal form and of stack code.
var (
	UnknownInstruction = message("E601", Error,
		"«{0}» no es una instrucción. Usa una de las del lenguaje, como «{1}».",
		"`{0}` is not an instruction. Use one of the language's, such as `{1}`.")
	MisspeltInstruction = message("E601", Error,
		"«{0}» no es una instrucción. ¿Querías escribir «{1}»?",
		"`{0}` is not an instruction. Did you mean `{1}`?")
	BadOperand = message("E602", Error,
		"«{0}» necesita {1}. Escríbelo justo después.",
		"`{0}` needs {1}. Write it just after.")
	ExtraOperand = message("E602", Error,
		"Sobra «{1}» después de «{0}». Bórralo o, si es otra instrucción, ponla en su propia línea.",
		"`{1}` is not needed after `{0}`. Delete it or, if it is another instruction, put it on a line of its own.")
	Undefined = message("E603", Error,
		"No existe «{0}». Añade «{1} {0}».",
		"There is no `{0}`. Add `{1} {0}`.")
	UndefinedLike = message("E603", Error,
		"No existe «{0}». ¿Querías escribir «{1}»?",
		"There is no `{0}`. Did you mean `{1}`?")
	DefinedTwice = message("E604", Error,
		"Ya hay un «{1} {0}». Quita uno de los dos o cámbiale el nombre.",
		"There is already a `{1} {0}`. Remove one of the two, or rename it.")
	StackUnderflow = message("E605", Error,
		"Faltan valores en la pila: «{0}» necesita {1} y hay {2}. Apílalos antes.",
		"The stack has too few values: `{0}` needs {1} and it has {2}. Push them first.")
	OperandType = message("E606", Error,
		"«{0}» necesita {1}, pero en la pila encuentra {2}. Revisa lo que se apila antes.",
		"`{0}` needs {1}, but on the stack it finds {2}. Check what is pushed before it.")
	BadAddress = message("E607", Error,
		"No existe la dirección {0}: van de 0 a {1}. Apila la dirección con «PUSHA», y antes que el valor.",
		"There is no address {0}: they go from 0 to {1}. Push the address with `PUSHA`, and before the value.")
	NoMemory = message("E607", Error,
		"No existe la dirección {0}: el programa no tiene variables. Declara una con «INT».",
		"There is no address {0}: the program has no variables. Declare one with `INT`.")
	UntypedVariable = message("E608", Error,
		"«{0}» se queda sin tipo. Añade «DECL_TYPE» y un tipo después de su «VAR».",
		"`{0}` is left with no type. Add `DECL_TYPE` and a type after its `VAR`.")
	TypeOfNothing = message("E608", Error,
		"Este «DECL_TYPE» no da tipo a ninguna variable. Añade antes un «VAR» o bórralo.",
		"This `DECL_TYPE` gives its type to no variable. Add a `VAR` before it, or delete it.")
)

// Faults of a prefix expression.
var (
	PrimitiveArity = message("E306", Error,
		"El número de argumentos de «{0}» es {1}, y aquí tiene {2}. Escribe «{3}».",
		"The number of arguments of `{0}` is {1}, and here it has {2}. Write `{3}`.")
	Unbound = message("E701", Error,
		"«{0}» no tiene ningún valor. Los únicos nombres que lo tienen son «i», «v» y «x».",
		"`{0}` has no value. The only names that have one are `i`, `v` and `x`.")
	NotAPrimitive = message("E702", Error,
		"«{0}» no es una operación. Usa «+», «-», «*», «add1» o «sub1».",
		"`{0}` is not an operation. Use `+`, `-`, `*`, `add1` or `sub1`.")
	NotPrefix = message("E702", Error,
		"«{0}» va delante de sus argumentos, que van entre paréntesis. Escribe «{1}».",
		"`{0}` goes before its arguments, which go in brackets. Write `{1}`.")
	NoExpression = message("E702", Error,
		"Aquí falta una expresión. Escribe un entero, un nombre o una operación como «+(1, 2)».",
		"An expression is missing here. Write an integer, a name, or an operation such as `+(1, 2)`.")
	SecondExpression = message("E702", Error,
		"Un programa es una sola expresión, y ya ha acabado. Borra lo que sigue o únelo con una operación.",
		"A program is a single expression, and it has already ended. Delete what follows, or join it with an operation.")
)

// Faults that only a run on the stack machine can show.
var (
	InputNotInteger = message("E401", Error,
		"Se esperaba un entero de 64 bits y se ha leído «{0}». Escribe uno como 12 o -3.",
		"A 64-bit integer was expected, and `{0}` was read. Type one such as 12 or -3.")
	Overflow = message("E405", Error,
		"El resultado de «{0} {1} {2}» no cabe en un entero de 64 bits. Usa números más pequeños.",
		"The result of `{0} {1} {2}` does not fit in a 64-bit integer. Use smaller numbers.")
	IndexOutOfRange = message("E510", Error,
		"No existe la posición {0}: van de 0 a {1}. Comprueba el índice antes de usarlo.",
		"There is no position {0}: they go from 0 to {1}. Check the index before using it.")
	IndexInEmpty = message("E510", Error,
		"No existe la posición {0}: la lista o la cadena está vacía. Añádele antes algo.",
		"There is no position {0}: the list or the string is empty. Add something to it first.")
)

// The title of a fix, and what the debugger says.
var (
	FixBlock     = T("Poner «begin» y «end»", "Add `begin` and `end`")
	ScopeStack   = T("Pila", "Stack")
	RetryInteger = T(
		"«{0}» no es un entero de 64 bits. Escribe uno como 12 o -3:",
		"`{0}` is not a 64-bit integer. Type one such as 12 or -3:")
)
