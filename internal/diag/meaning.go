package diag

// Faults that stop a program when it reaches them. The checks report those that they can foresee.
var (
	Unassigned = message("E301", Error,
		"«{0}» no tiene ningún valor. Dale uno antes, con «{0} := …» o leyéndolo.",
		"`{0}` has no value. Give it one first, with `{0} := …` or by reading it.")
	NotYetAssigned = message("E301", Error,
		"«{0}» todavía no tiene valor aquí. Dale uno antes, por ejemplo «{0} := 0;».",
		"`{0}` has no value yet here. Give it one first, for example `{0} := 0;`.")
	UnknownName = message("E301", Error,
		"«{0}» no tiene ningún valor. ¿Querías escribir «{1}»?",
		"`{0}` has no value. Did you mean `{1}`?")
	UnquotedText = message("E301", Error,
		"«{0}» no tiene ningún valor. Dale uno antes o, si es un texto, ponlo entre comillas: '{0}'.",
		"`{0}` has no value. Give it one first or, if it is text, put it in quotes: '{0}'.")
	FunctionNotCalled = message("E301", Error,
		"«{0}» es una función. Para usarla, escribe «{0}()».",
		"`{0}` is a function. To use it, write `{0}()`.")

	WantsNumber = message("E302", Error,
		"«{0}» necesita un número, pero «{1}» es {2}. Usa un valor numérico.",
		"`{0}` needs a number, but `{1}` is {2}. Use a numeric value.")
	PlusOnString = message("E302", Error,
		"«{0}» suma números, pero «{1}» es {2}. Para unir cadenas, usa «||».",
		"`{0}` adds numbers, but `{1}` is {2}. To join strings, use `||`.")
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
	LabelType = message("E303", Error,
		"«{0}» es {1}, pero este caso es {2}. Usa casos del mismo tipo.",
		"`{0}` is {1}, but this case is {2}. Use cases of the same type.")

	AssignToConstant = message("E304", Error,
		"«{0}» es una constante y no puede cambiar. Usa una variable con otro nombre.",
		"`{0}` is a constant and cannot change. Use a variable with another name.")
	UnknownFunction = message("E305", Error,
		"No existe la función «{0}». Usa una del lenguaje o, si querías multiplicar, escribe «{0} * (…)».",
		"There is no function `{0}`. Use one of the language's or, to multiply, write `{0} * (…)`.")
	MisspeltFunction = message("E305", Error,
		"No existe la función «{0}». ¿Querías escribir «{1}»?",
		"There is no function `{0}`. Did you mean `{1}`?")
	ArgumentCount = message("E306", Error,
		"«{0}» {1}, y aquí tiene {2}. Escribe «{3}».",
		"`{0}` {1}, and here it has {2}. Write `{3}`.")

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
		"El programa ha llegado al límite de {0} vueltas de bucle. Busca un bucle que no acabe, o sube «--max-steps».",
		"The program has reached the limit of {0} loop turns. Look for a loop that does not end, or raise `--max-steps`.")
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
	ForNeverRunsUnstepped = message("W303", Warning,
		"Este bucle no da ninguna vuelta: de {0} no se llega a {1} contando hacia arriba. Intercambia los límites.",
		"This loop never runs: counting up from {0} does not lead to {1}. Swap the limits.")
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
	NotBindsTighter = message("W308", Warning,
		"«{0}» solo niega «{1}», no toda la comparación. Escribe «{2}».",
		"`{0}` negates only `{1}`, not the whole comparison. Write `{2}`.")
	AssignAsCondition = message("W309", Warning,
		"«:=» cambia la variable en vez de compararla. Para comparar, escribe «=».",
		"`:=` changes the variable instead of comparing it. To compare, write `=`.")
	CounterInHeader = message("W310", Warning,
		"Tras «{0}» va solo un número, que se calcula una vez. Escribe «{0} {1}», sin el contador.",
		"Only a number goes after `{0}`, and it is worked out once. Write `{0} {1}`, without the counter.")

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
