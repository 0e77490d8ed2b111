package diag

// Faults with lists and text that stop a program when it reaches them. The checks report those that they can foresee.
var (
	WantsType = message("E302", Error,
		"«{0}» necesita {3}, pero «{1}» es {2}. Pásale {3}.",
		"`{0}` needs {3}, but `{1}` is {2}. Give it {3}.")
	NotIndexable = message("E302", Error,
		"«{0}» es {1}, y no tiene elementos. Los corchetes solo valen tras una lista o una cadena.",
		"`{0}` is {1}, and has no elements. Square brackets only go after a list or a string.")
	IndexNotNumber = message("E302", Error,
		"Un índice es un número, pero «{0}» es {1}. Escribe la posición del elemento, desde 1.",
		"An index is a number, but `{0}` is {1}. Write the position of the element, from 1.")
	ListAsCondition = message("E302", Error,
		"«{0}» es una lista, y no sirve de condición. Para saber si tiene elementos, escribe «{0} <> []».",
		"`{0}` is a list, and is no condition. To know whether it has elements, write `{0} <> []`.")
	ListsUnordered = message("E302", Error,
		"«{0}» no compara listas. Compara sus elementos, o usa «=» o «<>».",
		"`{0}` does not compare lists. Compare their elements, or use `=` or `<>`.")
	PlusOnLists = message("E302", Error,
		"«{0}» suma números, pero «{1}» es una lista. Para unir dos listas, usa «||».",
		"`{0}` adds numbers, but `{1}` is a list. To join two lists, use `||`.")
	JoinListAndElement = message("E302", Error,
		"«||» une una lista con otra, pero «{0}» es {1}. Ponlo entre corchetes: «[{0}]».",
		"`||` joins a list with another, but `{0}` is {1}. Put it in square brackets: `[{0}]`.")
	JoinWithoutString = message("E302", Error,
		"«||» une dos listas, o una cadena con otro valor, y aquí no hay ninguna. Empieza por la cadena vacía: «'' || …».",
		"`||` joins two lists, or a string with another value, and there is none here. Start with the empty string: `'' || …`.")

	IndexOutside = message("E312", Error,
		"El índice es {2}, pero «{0}» tiene {1}. Usa un índice de 1 a {3}.",
		"The index is {2}, but `{0}` has {1}. Use an index from 1 to {3}.")
	IndexZero = message("E312", Error,
		"El índice es 0, pero las listas empiezan en 1, y «{0}» tiene {1}. El primero es «{0}[1]».",
		"The index is 0, but lists start at 1, and `{0}` has {1}. The first is `{0}[1]`.")
	CharacterZero = message("E312", Error,
		"El índice es 0, pero las cadenas, como las listas, empiezan en 1, y «{0}» tiene {1}. El primero es «{0}[1]».",
		"The index is 0, but strings, like lists, start at 1, and `{0}` has {1}. The first is `{0}[1]`.")
	IndexOfEmpty = message("E312", Error,
		"El índice es {1}, pero «{0}» está vacía: tiene 0 elementos. Añádelos con «agregar», o créala con «lista(n, 0)».",
		"The index is {1}, but `{0}` is empty: it has 0 elements. Add them with `append`, or make it with `list(n, 0)`.")
	CharacterOfEmpty = message("E312", Error,
		"El índice es {1}, pero «{0}» está vacía: tiene 0 caracteres. Comprueba antes su longitud.",
		"The index is {1}, but `{0}` is empty: it has 0 characters. Check its length first.")
	IndexNotWhole = message("E312", Error,
		"El índice es {2}, que no es un número entero, y «{0}» tiene {1}. Quítale los decimales con «entero(…)».",
		"The index is {2}, which is not a whole number, and `{0}` has {1}. Drop its decimals with `integer(…)`.")
	SubstringBackwards = message("E312", Error,
		"«{0}» va del carácter {1} al {2}, pero el primero está después del último. Ponlos en orden.",
		"`{0}` goes from character {1} to {2}, but the first comes after the last. Put them in order.")

	AssignToCharacter = message("E313", Error,
		"«{0}» es una cadena, y sus caracteres no se pueden cambiar. Forma otra con «subcadena» y «||».",
		"`{0}` is a string, and its characters cannot be changed. Make another with `substring` and `||`.")
)
