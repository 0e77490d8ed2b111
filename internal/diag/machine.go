package diag

// Faults with calls, lists and text that only a run can show.
var (
	CallsTooDeep = message("E406", Error,
		"«{0}» lleva {1} llamadas sin acabar, una dentro de otra. "+
			"Seguramente a la recursión le falta un caso base, o nunca llega a él.",
		"`{0}` has {1} unfinished calls, one inside another. "+
			"The recursion probably has no base case, or never reaches it.")
	ListTooLong = message("E403", Error,
		"Una lista de {0} elementos pasa del límite de {1} MiB. Haz una más corta.",
		"A list of {0} elements is over the limit of {1} MiB. Make a shorter one.")
	TooLongToWrite = message("E403", Error,
		"El texto de «{0}» pasa del límite de {1} MiB. Escribe solo una parte de la lista.",
		"The text of `{0}` is over the limit of {1} MiB. Write only a part of the list.")
	RemoveByValue = message("E312", Error,
		"«{0}» necesita la posición del elemento, no su valor, y «{1}» tiene {3}. "+
			"Escribe «{0}({1}, posicion({1}, {2}))».",
		"`{0}` needs the position of the element, not its value, and `{1}` has {3}. "+
			"Write `{0}({1}, position({1}, {2}))`.")
	TextNotNumber = message("E310", Error,
		"La cadena {0} no es un número. Compruébalo antes con «es_numero».",
		"The string {0} is not a number. Check that first with `is_number`.")
)

// What a built-in wants, for OutsideDomain.
var (
	WantedSize    = T("un número de elementos entero y que no sea negativo", "a whole number of elements that is not negative")
	WantedWhole   = T("un número entero", "a whole number")
	WantedAtLeast = T("un número que no sea menor que {0}", "a number that is not below {0}")
)

// The calls that led to an error.
var (
	NoteInCall    = T("en la llamada {0}", "in the call {0}")
	NoteMoreCalls = T("… y en {0} llamadas más", "… and in {0} more calls")
)

// What a machine tells a debugger about calls and lists.
var (
	ListOfSize      = T("lista de {0}", "list of {0}")
	DebugOtherScope = T(
		"«{0}» es de otra parte del programa, y aquí no se ve. Elige su llamada en la pila de llamadas.",
		"`{0}` belongs to another part of the program, and is not seen here. Choose its call in the call stack.")
	DebugNoSuchElement = T("No existe el elemento «{0}».", "There is no element `{0}`.")
	DebugNoSubprogram  = T(
		"En la consola de depuración no se pueden definir funciones ni procedimientos. Escríbelos en el programa.",
		"The debug console cannot define a function or a procedure. Write it in the program.")
)
