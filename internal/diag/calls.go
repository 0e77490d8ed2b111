package diag

// Faults with subprograms that stop a program when it reaches them. The checks report those that they can foresee.
var (
	ProcedureAsValue = message("E314", Error,
		"«{0}» es un procedimiento, y no da ningún valor. Llámalo en una instrucción aparte.",
		"`{0}` is a procedure, and gives no value. Call it in a statement of its own.")
	EndWithoutReturn = message("E315", Error,
		"La función «{0}» llega a su final sin dar ningún valor. Termina todos sus caminos con «{1} …;».",
		"The function `{0}` reaches its end without giving a value. End each of its paths with `{1} …;`.")
	RefWantsPlace = message("E316", Error,
		"«{0}» cambia su parámetro «{1}», así que necesita una variable o un elemento de una lista. Guarda antes «{2}» en una variable.",
		"`{0}` changes its parameter `{1}`, so it needs a variable or an element of a list. Put `{2}` in a variable first.")
	RefTwice = message("E317", Error,
		"«{0}» se pasa dos veces por referencia, y un cambio borraría el otro. Usa dos variables distintas.",
		"`{0}` is passed twice by reference, and one change would undo the other. Use two different variables.")
	RefAndPart = message("E317", Error,
		"«{0}» y «{1}», que es parte suya, se pasan por referencia a la vez. Pasa la lista y el índice.",
		"`{0}` and `{1}`, which is part of it, are both passed by reference. Pass the list and the index.")
	MainVariableInside = message("E318", Error,
		"«{0}» es una variable del programa principal, y «{1}» no la ve. Pásala como parámetro.",
		"`{0}` is a variable of the main program, and `{1}` does not see it. Pass it as a parameter.")
)
