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
		"En la primera vuelta «{0}» vale {1}, pero las listas y las cadenas empiezan en 1. Empieza a contar más arriba.",
		"On the first turn `{0}` is {1}, but lists and strings start at 1. Start counting higher.")
	LastTurnBelow = message("W315", Warning,
		"En la última vuelta «{0}» vale {1}, pero las listas y las cadenas empiezan en 1. Acaba el bucle antes.",
		"On the last turn `{0}` is {1}, but lists and strings start at 1. End the loop sooner.")
	LastTurnPastEnd = message("W315", Warning,
		"En la última vuelta «{0}» queda más allá del final de «{1}». Acaba el bucle antes.",
		"On the last turn `{0}` is past the end of `{1}`. End the loop sooner.")

	WholeLength      = T("un entero que no sea negativo", "a whole number that is not negative")
	NoteTurns        = T("el bucle cuenta así", "the loop counts like this")
	FixRoundBrackets = T("Cambiar los corchetes por paréntesis", "Change the square brackets to round ones")
	FixCountFromOne  = T("Contar desde 1 hasta «{0}»", "Count from 1 to `{0}`")
)

// What only the checks say about subprograms.
var (
	ProcedureAssignedBack = message("E314", Error,
		"«{0}» ya cambia «{1}», y no da ningún valor. Deja solo la llamada.",
		"`{0}` already changes `{1}`, and gives no value. Leave only the call.")
	RefGivenConstant = message("E316", Error,
		"«{0}» puede cambiar su parámetro «{1}», pero «{2}» es una constante. Cópiala antes en una variable.",
		"`{0}` may change its parameter `{1}`, but `{2}` is a constant. Copy it to a variable first.")

	AfterReturn = message("H302", Hint,
		"Este código no se ejecuta nunca, porque antes se sale con «{0}». Ponlo antes, o quítalo.",
		"This code never runs, because `{0}` leaves before it. Put it earlier, or remove it.")

	NoteDefinedHere = T("se define aquí", "it is defined here")
	NoteGivenHere   = T("«{0}» recibe este valor", "`{0}` gets this value")
)
