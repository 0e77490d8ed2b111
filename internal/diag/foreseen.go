package diag

// What only the checks say about lists and text.
var (
	ListNotMade = message("E301", Error,
		"La lista «{0}» todavía no existe. Créala antes, por ejemplo con «{0} := {1}(n, 0);».",
		"The list `{0}` does not exist yet. Make it first, for example with `{0} := {1}(n, 0);`.")
	ListNotStarted = message("E301", Error,
		"La lista «{0}» todavía no existe. Empieza antes con la lista vacía: «{0} := [];».",
		"The list `{0}` does not exist yet. Start first with the empty list: `{0} := [];`.")

	SquareGrouping = message("E302", Error,
		"Los corchetes forman una lista, así que «{0}» no es un número. Para agrupar, usa paréntesis.",
		"Square brackets make a list, so `{0}` is not a number. To group, use round brackets.")
	PlusAssignOnList = message("E302", Error,
		"«+:=» suma números, pero «{0}» es una lista. Para añadirle un elemento, escribe «{1}({0}, …)».",
		"`+:=` adds numbers, but `{0}` is a list. To add an element to it, write `{1}({0}, …)`.")
	RowsWithoutComma = message("E302", Error,
		"Sin una coma delante, este «[» empieza un índice de la fila anterior. Separa las filas con comas.",
		"With no comma before it, this `[` starts an index into the row before. Put commas between the rows.")
	ListRepeated = message("E302", Error,
		"«*» multiplica números, y no repite una lista. Escribe «{0}».",
		"`*` multiplies numbers, and does not repeat a list. Write `{0}`.")
	JoinBeforeSum = message("E302", Error,
		"«||» se aplica antes que la operación de su derecha, que recibe una cadena. Escribe «({0})».",
		"`||` is applied before the operation on its right, which gets a string. Write `({0})`.")
	PlusOnTextInTwin = message("E302", Error,
		"«{0}» suma números, pero «{1}» es una cadena. Para unir, usa «||»; para sumar, conviértela con «{2}».",
		"`{0}` adds numbers, but `{1}` is a string. To join, use `||`; to add, convert it with `{2}`.")
	NumberReadAsText = message("E302", Error,
		"Aquí no vale un número, y «{0}» se lee con «{1}», que solo lee números. Léelo con «{2}», o conviértelo con «{3}».",
		"A number will not do here, and `{0}` is read with `{1}`, which reads only numbers. "+
			"Read it with `{2}`, or convert it with `{3}`.")

	IndexNeverValid = message("E312", Error,
		"El índice es {0}, pero las posiciones son números enteros y empiezan en 1. La primera es la 1.",
		"The index is {0}, but positions are whole numbers and start at 1. The first is 1.")
	IndexNegative = message("E312", Error,
		"El índice es {0}, pero las posiciones empiezan en 1 y no se cuentan desde el final. El último es «{1}».",
		"The index is {0}, but positions start at 1 and are not counted from the end. The last is `{1}`.")
	IndexPastEnd = message("E312", Error,
		"«{0}» queda más allá del final de «{1}», que acaba en «{2}({1})». Para añadir un elemento, usa «{3}».",
		"`{0}` is past the end of `{1}`, which ends at `{2}({1})`. To add an element, use `{3}`.")
	IndexPastText = message("E312", Error,
		"«{0}» queda más allá del final de «{1}». Su último carácter es «{1}[{2}({1})]».",
		"`{0}` is past the end of `{1}`. Its last character is `{1}[{2}({1})]`.")
	FirstTurnOutside = message("E312", Error,
		"En la primera vuelta «{0}» vale {1}, pero las listas y las cadenas empiezan en 1. Empieza a contar en {2}.",
		"On the first turn `{0}` is {1}, but lists and strings start at 1. Start counting at {2}.")
	FirstTurnPastEnd = message("E312", Error,
		"En la primera vuelta «{0}» queda más allá del final de «{1}». Empieza a contar en «{2}».",
		"On the first turn `{0}` is past the end of `{1}`. Start counting at `{2}`.")
	LastTurnBelow = message("W315", Warning,
		"En la última vuelta «{0}» vale {1}, pero las listas y las cadenas empiezan en 1. Acaba el bucle en {2}.",
		"On the last turn `{0}` is {1}, but lists and strings start at 1. End the loop at {2}.")
	LastTurnPastEnd = message("W315", Warning,
		"En la última vuelta «{0}» queda más allá del final de «{1}». Acaba el bucle en «{2}».",
		"On the last turn `{0}` is past the end of `{1}`. End the loop at `{2}`.")

	WholeLength      = T("un entero que no sea negativo", "a whole number that is not negative")
	NoteTurns        = T("el bucle cuenta así", "the loop counts like this")
	FixRoundBrackets = T("Cambiar los corchetes por paréntesis", "Change the square brackets to round ones")
	FixCountFromOne  = T("Contar desde 1 hasta «{0}»", "Count from 1 to `{0}`")
)

// What only the checks say about subprograms.
var (
	SubprogramNotCalled = message("E301", Error,
		"«{0}» es un subprograma, y se llama con paréntesis. Escribe «{1}».",
		"`{0}` is a subprogram, and is called with brackets. Write `{1}`.")
	UnassignedByValue = message("E301", Error,
		"«{0}» no tiene valor, y «{1}» solo recibe una copia. Para que le dé uno, escribe «{2}» en su cabecera.",
		"`{0}` has no value, and `{1}` gets only a copy. For it to give it one, write `{2}` in its header.")
	LocalOutside = message("E301", Error,
		"«{0}» no tiene valor aquí: la de «{1}» solo existe dentro de «{1}». Sácala con «{2}», o con un parámetro «{3}».",
		"`{0}` has no value here: the one in `{1}` exists only inside `{1}`. Get it out with `{2}`, or a `{3}` parameter.")

	UnknownSubprogram = message("E305", Error,
		"No existe «{0}». Revisa cómo se escribe, o defínelo con «{1} {0}(…)».",
		"There is no `{0}`. Check its spelling, or define it with `{1} {0}(…)`.")
	MisspeltSubprogram = message("E305", Error,
		"No existe el subprograma «{0}». ¿Querías escribir «{1}»?",
		"There is no subprogram `{0}`. Did you mean `{1}`?")
	FunctionElsewhere = message("E305", Error,
		"No existe «{0}». En IPE se escribe «{1}».",
		"There is no `{0}`. In IPE it is `{1}`.")
	RoundIndex = message("E305", Error,
		"«{0}» no es una función. El índice de un elemento va entre corchetes: «{1}».",
		"`{0}` is not a function. The index of an element goes in square brackets: `{1}`.")

	NeverReturns = message("E315", Error,
		"La función «{0}» no da ningún valor. Termínala con «{1} …;».",
		"The function `{0}` gives no value. End it with `{1} …;`.")
	FunctionIsProcedure = message("E315", Error,
		"La función «{0}» no da ningún valor. Si no tiene que darlo, es un «{2}»; si sí, termínala con «{1} …;».",
		"The function `{0}` gives no value. If it need not, it is a `{2}`; otherwise, end it with `{1} …;`.")
	ResultAssignedToName = message("E315", Error,
		"Asignar a «{0}» solo crea una variable, y la función acaba sin dar ningún valor. Dalo con «{1}».",
		"Assigning to `{0}` only makes a variable, and the function ends without giving a value. Give it with `{1}`.")
	MainVariableChanged = message("E318", Error,
		"«{0}» es una variable del programa principal, y «{1}» no la ve. "+
			"Para cambiarla, pásala como «{2}»; si esta es otra, dale antes un valor.",
		"`{0}` is a variable of the main program, and `{1}` does not see it. "+
			"To change it, pass it as `{2}`; if this is another, give it a value first.")
	ProcedureAssignedBack = message("E314", Error,
		"«{0}» ya cambia «{1}», y no da ningún valor. Deja solo la llamada.",
		"`{0}` already changes `{1}`, and gives no value. Leave only the call.")
	RefGivenConstant = message("E316", Error,
		"«{0}» puede cambiar su parámetro «{1}», pero «{2}» es una constante. Cópiala antes en una variable.",
		"`{0}` may change its parameter `{1}`, but `{2}` is a constant. Copy it to a variable first.")

	LentUnassigned = message("W301", Warning,
		"«{0}» todavía no tiene valor, y «{1}» usa el que tenga. Dale uno antes de la llamada.",
		"`{0}` has no value yet, and `{1}` uses the one it has. Give it one before the call.")
	LentListNotMade = message("W301", Warning,
		"La lista «{0}» todavía no existe, y «{1}» no la crea. Créala antes, con «{0} := {2}(n, 0);» o «{0} := [];».",
		"The list `{0}` does not exist yet, and `{1}` does not make it. Make it first, with `{0} := {2}(n, 0);` or `{0} := [];`.")
	MayNotReturn = message("W316", Warning,
		"{2}, «{0}» acaba sin dar ningún valor. Termina también ese camino con «{1} …;».",
		"{2}, `{0}` ends without giving a value. End that path with `{1} …;` too.")
	ResultDiscarded = message("W317", Warning,
		"«{0}» es una función, y aquí se pierde el valor que da. Guárdalo en una variable, o úsalo.",
		"`{0}` is a function, and here the value that it gives is lost. Store it in a variable, or use it.")
	ChangeDropped = message("W318", Warning,
		"«{0}» es una copia, así que este cambio se pierde al acabar «{1}». Para cambiar el original, escribe «{2}» en la cabecera.",
		"`{0}` is a copy, so this change is lost when `{1}` ends. To change the original, write `{2}` in the header.")
	LocalHidesMain = message("W319", Warning,
		"Esta «{0}» es de «{1}» y se pierde al acabar: la del programa principal no cambia. Pásala como «{2}».",
		"This `{0}` belongs to `{1}` and is lost when it ends: the main program's does not change. Pass it as `{2}`.")
	EndlessRecursion = message("W320", Warning,
		"«{0}» se llama a sí mismo en todos sus caminos, así que no acaba nunca. Añade antes un caso base, sin esa llamada.",
		"`{0}` calls itself on every path, so it never ends. Add a base case first, without that call.")
	EndlessMutualRecursion = message("W320", Warning,
		"«{0}» llama a «{1}», que vuelve a llegar a «{0}», y ningún camino sale de ahí. Añade un caso base, sin esas llamadas.",
		"`{0}` calls `{1}`, which leads back to `{0}`, and no path gets out. Add a base case, without those calls.")
	RecursionRepeats = message("W320", Warning,
		"«{0}» se llama con los mismos datos que recibió, así que no acaba nunca. Acércalos al caso base.",
		"`{0}` calls itself with the same values that it got, so it never ends. Take them nearer to the base case.")
	ReturnsOnFirstTurn = message("W321", Warning,
		"Este bucle no pasa de la primera vuelta, porque todos sus caminos acaban en «{0}». "+
			"Deja dentro el de «encontrado», y pon el de «no encontrado» después del bucle.",
		"This loop never gets past its first turn, as each of its paths ends in `{0}`. "+
			"Keep the one for `found` inside, and put the one for `not found` after the loop.")

	ParameterNotUsed = message("H303", Hint,
		"El parámetro «{0}» no se usa nunca. Úsalo, o quítalo de aquí y de las llamadas.",
		"The parameter `{0}` is never used. Use it, or remove it here and from the calls.")
	SubprogramNotUsed = message("H304", Hint,
		"Nada llama a «{0}», así que no se ejecuta. Llámalo desde el programa principal, o quítalo.",
		"Nothing calls `{0}`, so it does not run. Call it from the main program, or remove it.")
	AfterReturn = message("H302", Hint,
		"Este código no se ejecuta nunca, porque antes se sale con «{0}». Ponlo antes, o quítalo.",
		"This code never runs, because `{0}` leaves before it. Put it earlier, or remove it.")

	PathByHere    = T("Si pasa por aquí", "If it comes this way")
	PathIfFalse   = T("Si esta condición es falsa", "If this condition is false")
	PathIfNoCase  = T("Si no se da ninguno de los casos", "If none of the cases matches")
	PathAfterLoop = T("Si este bucle termina", "If this loop finishes")

	FixAddParameter = T("Añadir el parámetro «{0}», y pasarlo en cada llamada", "Add the parameter `{0}`, and pass it in each call")
	FixByRef        = T("Pasar por referencia, con «{0}»", "Pass by reference, with `{0}`")

	NoteByValue      = T("se pasa por valor", "it is passed by value")
	NoteMainVariable = T("la del programa principal", "the main program's")
	NoteLocalHere    = T("aquí recibe su valor la otra", "the other gets its value here")
	NoteUsedHere     = T("se usa aquí", "it is used here")
	NoteEndsHere     = T("acaba aquí", "it ends here")
	NoteCallsOn      = T("sigue con esta llamada", "it goes on with this call")
	NoteDefinedHere  = T("se define aquí", "it is defined here")
	NoteGivenHere    = T("«{0}» recibe este valor", "`{0}` gets this value")
)
