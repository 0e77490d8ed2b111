package diag

// Faults that stop a program when it reaches them. The checks report those that they can foresee.
var (
	Unassigned = message("E301", Error,
		"«{0}» no tiene ningún valor. Dale uno antes, con «{0} := …» o leyéndolo.",
		"`{0}` has no value. Give it one first, with `{0} := …` or by reading it.")
	NotYetAssigned = message("E301", Error,
		"«{0}» todavía no tiene valor aquí. Dale uno antes, por ejemplo «{0} := 0;».",
		"`{0}` has no value yet here. Give it one first, for example `{0} := 0;`.")
	UnassignedProduct = message("E301", Error,
		"«{0}» todavía no tiene valor aquí. Un producto empieza en 1: escribe «{0} := 1;» antes del bucle.",
		"`{0}` has no value yet here. A product starts at 1: write `{0} := 1;` before the loop.")
	UnassignedText = message("E301", Error,
		"«{0}» todavía no tiene valor aquí. Dale uno antes, por ejemplo el texto vacío: «{0} := '';».",
		"`{0}` has no value yet here. Give it one first, for example the empty text: `{0} := '';`.")
	UnassignedAtLoopTest = message("E301", Error,
		"«{0}» todavía no tiene valor, y la condición se mira antes de la primera vuelta. Dale uno antes del bucle: léelo una primera vez, o asígnale uno con el que se entre.",
		"`{0}` has no value yet, and the condition is tested before the first turn. Give it one before the loop: read it a first time, or assign one that lets the loop start.")
	UnknownName = message("E301", Error,
		"«{0}» no tiene ningún valor. ¿Querías escribir «{1}»?",
		"`{0}` has no value. Did you mean `{1}`?")
	UnquotedText = message("E301", Error,
		"«{0}» no tiene ningún valor. Dale uno antes o, si es un texto, ponlo entre comillas: '{0}'.",
		"`{0}` has no value. Give it one first or, if it is text, put it in quotes: '{0}'.")
	UnquotedWord = message("E301", Error,
		"Sin comillas, «{0}» es una variable, y no tiene valor. Para comparar con ese texto, escribe '{0}'.",
		"Without quotes, `{0}` is a variable, and it has no value. To compare with that text, write '{0}'.")
	UnquotedStyle = message("E301", Error,
		"El nombre de un color o de un estilo va entre comillas. Escribe '{0}'.",
		"The name of a colour or a style goes in quotes. Write '{0}'.")
	UnquotedNonStyle = message("E301", Error,
		"«{0}» no tiene ningún valor, ni es un estilo. Escribe entre comillas uno de estos: {1}.",
		"`{0}` has no value, and is not a style. Write one of these in quotes: {1}.")
	FunctionNotCalled = message("E301", Error,
		"«{0}» es una función. Para usarla, escribe «{0}()».",
		"`{0}` is a function. To use it, write `{0}()`.")

	WantsNumber = message("E302", Error,
		"«{0}» necesita un número, pero «{1}» es {2}. Usa un valor numérico.",
		"`{0}` needs a number, but `{1}` is {2}. Use a numeric value.")
	PlusOnString = message("E302", Error,
		"«{0}» suma números, pero «{1}» es {2}. Para unir cadenas, usa «||».",
		"`{0}` adds numbers, but `{1}` is {2}. To join strings, use `||`.")
	PlusAssignOnString = message("E302", Error,
		"«+:=» suma números, pero «{0}» es una cadena. Para añadirle texto, escribe «{0} := {0} || …».",
		"`+:=` adds numbers, but `{0}` is a string. To add text to it, write `{0} := {0} || …`.")
	PlusOnMixed = message("E302", Error,
		"«{0}» suma números, pero «{1}» es {2}. Usa un número, o muestra cada parte con su propia instrucción.",
		"`{0}` adds numbers, but `{1}` is {2}. Use a number, or show each part with a statement of its own.")
	PlusOnText = message("E302", Error,
		"«+» suma números, pero «{0}» es un texto. Muestra cada parte con su propio «{1}».",
		"`+` adds numbers, but `{0}` is a text. Show each part with a `{1}` of its own.")
	JoinWithOther = message("E302", Error,
		"«{0}» es {1}, y no se puede unir a un texto. Muestra cada parte con su propio «{2}».",
		"`{0}` is {1}, and cannot be joined to a text. Show each part with a `{2}` of its own.")
	NumberReadJoined = message("E302", Error,
		"«{0}» se lee con «{1}», así que es un número y no se puede unir a un texto. "+
			"Si es un texto, léelo con «{2}» y únelo con «||»; si no, muéstralo con su propio «{3}».",
		"`{0}` is read with `{1}`, so it is a number and cannot be joined to a text. "+
			"If it is text, read it with `{2}` and join it with `||`; if not, show it with a `{3}` of its own.")
	TextReadAsOperand = message("E302", Error,
		"Aquí hace falta un número, pero «{0}» se lee con «{2}», que da una cadena. Si es un número, léelo con «{1}».",
		"A number is needed here, but `{0}` is read with `{2}`, which gives a string. If it is a number, use `{1}`.")
	ConcatWantsString = message("E302", Error,
		"«{0}» solo une cadenas, pero «{1}» es {2}. Muestra ese valor con otra instrucción.",
		"`{0}` joins only strings, but `{1}` is {2}. Show that value with a statement of its own.")
	StyleWantsString = message("E302", Error,
		"«{0}» necesita una cadena, pero «{1}» es {2}. Escribe un nombre como 'rojo'.",
		"`{0}` needs a string, but `{1}` is {2}. Write a name such as 'red'.")
	ConcatForOr = message("E302", Error,
		"«||» une cadenas, no condiciones. Para «una u otra», escribe «{0}».",
		"`||` joins strings, not conditions. For \"one or the other\", write `{0}`.")
	CompareTypes = message("E303", Error,
		"No se pueden comparar: «{0}» es {1} y «{2}» es {3}. Compara dos valores del mismo tipo.",
		"These cannot be compared: `{0}` is {1} and `{2}` is {3}. Compare two values of one type.")
	NumberReadCompared = message("E303", Error,
		"«{0}» se compara con un texto, pero se lee con «{1}», que solo lee números. Léelo con «{2}».",
		"`{0}` is compared with a text, but is read with `{1}`, which reads only numbers. Read it with `{2}`.")
	TextReadCompared = message("E303", Error,
		"«{0}» se compara con un número, pero se lee con «{2}», que da una cadena. "+
			"Léelo con «{1}», o compáralo con un texto.",
		"`{0}` is compared with a number, but `{2}` gives a string. Read it with `{1}`, or compare it with a text.")
	ConstantForText = message("E303", Error,
		"Sin comillas, «{0}» es una constante, que vale un número. Para comparar con ese texto, escribe '{0}'.",
		"Without quotes, `{0}` is a constant, which is a number. To compare with that text, write '{0}'.")
	LabelType = message("E303", Error,
		"«{0}» es {1}, pero este caso es {2}. Usa casos del mismo tipo.",
		"`{0}` is {1}, but this case is {2}. Use cases of the same type.")

	AssignToConstant = message("E304", Error,
		"«{0}» es una constante y no puede cambiar. Usa una variable con otro nombre.",
		"`{0}` is a constant and cannot change. Use a variable with another name.")
	UnknownFunction = message("E305", Error,
		"No existe la función «{0}». Usa una del lenguaje, o escribe el cálculo paso a paso.",
		"There is no function `{0}`. Use one of the language's, or write the calculation out.")
	VariableCalled = message("E305", Error,
		"«{0}» es un número, no una función. Para multiplicar, escribe «{0} * (…)».",
		"`{0}` is a number, not a function. To multiply, write `{0} * (…)`.")
	FunctionAsFormula = message("E305", Error,
		"No existe la función «{0}». Escribe «{1}».",
		"There is no function `{0}`. Write `{1}`.")
	FunctionAsRoughFormula = message("E305", Error,
		"No existe la función «{0}». Escribe «{1}», que vale {2}.",
		"There is no function `{0}`. Write `{1}`, which works {2}.")
	MisspeltFunction = message("E305", Error,
		"No existe la función «{0}». ¿Querías escribir «{1}»?",
		"There is no function `{0}`. Did you mean `{1}`?")
	ArgumentCount = message("E306", Error,
		"«{0}» {1}, y aquí tiene {2}. Escribe «{3}».",
		"`{0}` {1}, and here it has {2}. Write `{3}`.")
	ArgumentsAsFormula = message("E306", Error,
		"«{0}» {1}. Para ese cálculo, escribe «{2}».",
		"`{0}` {1}. For that calculation, write `{2}`.")
	ArgumentsOrDecimal = message("E306", Error,
		"«{0}» {1}, y la coma separa dos. Si son dos datos, escribe «{2}»; si es un decimal, «{3}».",
		"`{0}` {1}, and the comma makes two. If they are two values, write `{2}`; if it is a decimal, `{3}`.")

	DivisionByZero = message("E307", Error,
		"No se puede dividir «{0}» entre cero. Comprueba el divisor antes de dividir.",
		"`{0}` cannot be divided by zero. Check the divisor before dividing.")
	TruncatedDivisor = message("E307", Error,
		"El resto se calcula sin decimales, así que dividir entre {0} es dividir entre cero. Usa un divisor entero.",
		"The remainder drops the decimals, so dividing by {0} is dividing by zero. Use a whole divisor.")
	ZeroToNegative = message("E307", Error,
		"Elevar 0 a {0} es dividir entre cero. Comprueba la base antes.",
		"Raising 0 to {0} is dividing by zero. Check the base first.")
	ZeroStep = message("E308", Error,
		"Con un paso de 0 el bucle no acabaría nunca. Usa un paso positivo o negativo.",
		"With a step of 0 the loop would never end. Use a positive or a negative step.")
	DuplicateLabel = message("E309", Error,
		"El caso {0} está repetido. Cambia uno de los dos o júntalos.",
		"The case {0} is repeated. Change one of the two, or merge them.")

	OutsideDomain = message("E310", Error,
		"«{0}» no se puede calcular para {1}. Dale {2}.",
		"`{0}` cannot be computed for {1}. Give it {2}.")
	NegativeBase = message("E310", Error,
		"No se puede elevar {0} a {1}. Con una base negativa, usa un exponente entero.",
		"{0} cannot be raised to {1}. With a negative base, use a whole exponent.")
	OutOfRange = message("E310", Error,
		"El resultado de «{0}({1})» es demasiado grande. Usa un número más pequeño.",
		"The result of `{0}({1})` is too large. Use a smaller number.")
	UnknownStyle = message("E311", Error,
		"No existe el estilo «{0}». Usa uno de estos: {1}.",
		"There is no style `{0}`. Use one of these: {1}.")
)

// Faults that only a run can show.
var (
	InputNotNumber = message("E401", Error,
		"Se esperaba un número y se ha leído «{0}». Escribe uno como 12 o 3.5.",
		"A number was expected, and `{0}` was read. Type one such as 12 or 3.5.")
	InputIsText = message("E401", Error,
		"Se esperaba un número y se ha leído «{0}». «{1}» solo lee números: para leer un texto, usa «{2}».",
		"A number was expected, and `{0}` was read. `{1}` reads only numbers: to read a text, use `{2}`.")
	InputEnded = message("E402", Error,
		"El programa quiere leer, pero la entrada se ha acabado. Dale más datos.",
		"The program wants to read, but the input has ended. Give it more data.")
	InputFailed = message("E402", Error,
		"No se puede leer la entrada: {0}. Comprueba de dónde viene.",
		"The input cannot be read: {0}. Check where it comes from.")
	OutOfMemory = message("E403", Error,
		"Los datos del programa pasan del límite de {0} MiB. Busca un bucle que los haga crecer sin fin.",
		"The program's data are over the limit of {0} MiB. Look for a loop that makes them grow without end.")
	StepLimit = message("E404", Error,
		"El programa ha llegado al límite de {0}. Busca un bucle que no acabe, o sube «--max-steps».",
		"The program has reached the limit of {0}. Look for a loop that does not end, or raise `--max-steps`.")
)

// What is likely to be a mistake, though it may run.
var (
	MaybeUnassigned = message("W301", Warning,
		"Puede que «{0}» no tenga valor aquí. Dale uno al principio, o en todos los caminos.",
		"`{0}` may have no value here. Give it one at the start, or on every path.")
	StuckLoop = message("W302", Warning,
		"Nada dentro del bucle cambia esta condición, así que si se repite no acabará. Cambia «{0}» dentro del bucle.",
		"Nothing in the loop changes this condition, so if it repeats it will not end. Change `{0}` inside the loop.")
	ForNeverRuns = message("W303", Warning,
		"Este bucle no da ninguna vuelta: de {0} no se llega a {1} con paso {2}. Intercambia los límites o usa «{3}».",
		"This loop never runs: {0} does not lead to {1} with a step of {2}. Swap the limits, or use `{3}`.")
	ForCountsUp = message("W303", Warning,
		"Este bucle cuenta hacia arriba, así que no da ninguna vuelta si «{0}» es mayor que {1}. Para contar hacia atrás, añade «{2}».",
		"This loop counts up, so it never runs if `{0}` is above {1}. To count down, add `{2}`.")
	ForNeverRunsUnstepped = message("W303", Warning,
		"Este bucle no da ninguna vuelta: de {0} no se llega a {1} contando hacia arriba. Intercambia los límites.",
		"This loop never runs: counting up from {0} does not lead to {1}. Swap the limits.")
	ForLimitTooLow = message("W303", Warning,
		"Este bucle no da ninguna vuelta: empieza en {0}, y «{1}» vale {2} aquí. Revisa ese valor.",
		"This loop never runs: it starts at {0}, and `{1}` is {2} here. Check that value.")
	CounterChanged = message("W304", Warning,
		"«{0}» es el contador de un «{1}», que ya lo cambia en cada vuelta. Usa otra variable.",
		"`{0}` is the counter of a `{1}`, which already changes it on each turn. Use another variable.")
	ConstantCondition = message("W305", Warning,
		"Esta condición siempre da {0}. Haz que dependa de alguna variable.",
		"This condition is always {0}. Make it depend on a variable.")
	ConstantOperand = message("W305", Warning,
		"«{0}», sin más, siempre cuenta como {1}. Escribe una comparación completa a cada lado de «{2}».",
		"`{0}` on its own always counts as {1}. Write a whole comparison on each side of `{2}`.")
	StringCondition = message("W306", Warning,
		"«{0}» es una cadena, y como condición siempre es falsa. Compárala con otra usando «=» o «<>».",
		"`{0}` is a string, and as a condition it is always false. Compare it with another, using `=` or `<>`.")
	ChainedComparison = message("W307", Warning,
		"Las comparaciones no se encadenan: la segunda recibe el resultado de la primera. Escribe «{0}».",
		"Comparisons do not chain: the second one gets the result of the first. Write `{0}`.")
	ChainedWithEffects = message("W307", Warning,
		"Las comparaciones no se encadenan: la segunda recibe el resultado de la primera. "+
			"Guarda antes cada valor en una variable, y une las comparaciones con «{0}».",
		"Comparisons do not chain: the second one gets the result of the first. "+
			"Store each value in a variable first, and join the comparisons with `{0}`.")
	NotBindsTighter = message("W308", Warning,
		"«{0}» solo niega «{1}», no toda la comparación. Escribe «{2}».",
		"`{0}` negates only `{1}`, not the whole comparison. Write `{2}`.")
	AssignAsCondition = message("W309", Warning,
		"«:=» cambia la variable en vez de compararla. Para comparar, escribe «=».",
		"`:=` changes the variable instead of comparing it. To compare, write `=`.")
	CounterInHeader = message("W310", Warning,
		"Tras «{0}» va solo un número, que se calcula una vez. Escribe «{0} {1}», sin el contador.",
		"Only a number goes after `{0}`, and it is worked out once. Write `{0} {1}`, without the counter.")
	ProductFromZero = message("W311", Warning,
		"«{0}» empieza en 0 y después solo se multiplica, así que siempre valdrá 0. Un producto empieza en 1.",
		"`{0}` starts at 0 and is then only multiplied, so it will always be 0. A product starts at 1.")
	EmptyArm = message("W312", Warning,
		"«{0}» no hace nada: un caso no sigue en el de abajo. "+
			"Repite aquí las instrucciones o, si lo quieres vacío, pon un «;».",
		"`{0}` does nothing: a case does not go on into the next. "+
			"Repeat the statements here or, to leave it empty, put a `;`.")
	LastTurnLost = message("W313", Warning,
		"Falta la vuelta de {0}: al sumar decimales, el contador llega a {1} y se pasa. Deja un margen: «{2} {3}».",
		"The turn for {0} is lost: as decimals are added, the counter gets to {1} and is past it. "+
			"Leave a margin: `{2} {3}`.")

	ValueNotRead = message("H301", Hint,
		"Este valor de «{0}» no llega a usarse. Úsalo o quita la asignación.",
		"This value of `{0}` is never used. Use it, or remove the assignment.")
	VariableNotRead = message("H301", Hint,
		"La variable «{0}» no se usa nunca. Úsala o quítala.",
		"The variable `{0}` is never used. Use it, or remove it.")
	Unreachable = message("H302", Hint,
		"Este código no se ejecuta nunca. Revisa la condición que hay antes.",
		"This code never runs. Check the condition before it.")
)

// Parts of the messages above, their notes and their fixes.
var (
	IfNotNegative = T("si el número no es negativo", "if the number is not negative")
	IfStoredFirst = T("si antes guardas los datos en variables", "if you store the values in variables first")
	RetryText     = T(
		"«{0}» no es un número. Para leer un texto, el programa debe usar «{1}». Escribe un número como 12 o 3.5:",
		"`{0}` is not a number. To read a text, the program must use `{1}`. Type a number such as 12 or 3.5:")

	NoteReadHere       = T("se lee aquí", "it is read here")
	NoteMultipliedHere = T("se multiplica aquí", "it is multiplied here")

	FixReadWith = T("Leerlo con «{0}»", "Read it with `{0}`")
	FixCopyArm  = T("Copiar aquí las instrucciones del caso siguiente", "Copy the next case's statements here")
)
