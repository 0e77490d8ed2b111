package diag

// What beginners write in the headers and the calls of subprograms.
var (
	ForeignHeader = message("E221", Error,
		"Aquí un subprograma no se define con «{1}». Escribe «{0}».",
		"A subprogram is not defined with `{1}` here. Write `{0}`.")
	BareHeader = message("E221", Error,
		"A esta cabecera le falta su primera palabra. Escribe «{0}».",
		"This header lacks its first word. Write `{0}`.")
	FormulaInHeader = message("E221", Error,
		"Una función no se define con «{0}». Escribe su resultado detrás de «{1}», y ciérrala con «{2}».",
		"A function is not defined with `{0}`. Write its result after `{1}`, and close it with `{2}`.")
	ResultInHeader = message("E221", Error,
		"La cabecera no nombra el resultado. Escribe «{0}», y acaba la función con «{2} {1};».",
		"The header does not name the result. Write `{0}`, and end the function with `{2} {1};`.")
	TypeInHeader = message("E221", Error,
		"Ni los parámetros ni el resultado llevan tipo. Escribe solo «{0}».",
		"Neither the parameters nor the result have a type. Write just `{0}`.")
	ForeignRef = message("E221", Error,
		"Un parámetro que cambia la variable de quien llama lleva «{3}» delante, y los demás, nada. Escribe «{0}».",
		"A parameter that changes the caller's variable has `{3}` before it, and the others nothing. Write `{0}`.")
	HeaderBrackets = message("E221", Error,
		"Los parámetros van entre paréntesis, aunque no haya ninguno, y separados por comas. Escribe «{0}».",
		"The parameters go in brackets, even if there are none, with commas between them. Write `{0}`.")
	HeaderEnding = message("E221", Error,
		"La cabecera acaba en su paréntesis, sin «{1}». Escribe solo «{0}».",
		"The header ends with its bracket, with no `{1}`. Write just `{0}`.")
	MissingSubprogramName = message("E221", Error,
		"Falta el nombre después de «{0}». Escríbelo así: «{0} nombre(a, b)».",
		"The name is missing after `{0}`. Write it like this: `{0} name(a, b)`.")
	NotAParameter = message("E221", Error,
		"Cada parámetro es solo un nombre, y su valor se da al llamar. Escribe, por ejemplo, «{0}(a, b)».",
		"Each parameter is just a name, and the call gives its value. Write, for example, `{0}(a, b)`.")
	ReservedSubprogram = message("E209", Error,
		"«{0}» es una palabra reservada y no puede ser el nombre de un subprograma. Elige otro.",
		"`{0}` is a reserved word and cannot be the name of a subprogram. Choose another.")

	CallNeedsBrackets = message("E215", Error,
		"Una llamada lleva paréntesis, aunque no haya argumentos. Escribe «{0}».",
		"A call has brackets, even with no arguments. Write `{0}`.")
	ItemsNeedBrackets = message("E215", Error,
		"Para escribir varios datos, ponlos entre paréntesis: «{0}(a, b)».",
		"To write several items, put them in brackets: `{0}(a, b)`.")
	WordBeforeCall = message("E212", Error,
		"Para llamar a un subprograma basta su nombre, sin «{0}». Bórralo.",
		"To call a subprogram its name is enough, with no `{0}`. Delete it.")
	WordInArgument = message("E212", Error,
		"En una llamada va solo el argumento, sin «{0}». Es la cabecera del subprograma la que dice si es «{1}».",
		"A call has just the argument, with no `{0}`. It is the subprogram's header that says whether it is `{1}`.")
	CallNotKept = message("E213", Error,
		"El resultado de este cálculo se pierde. Guárdalo con «:=» o muéstralo con «{0}».",
		"The result of this calculation is lost. Keep it with `:=` or show it with `{0}`.")
	AssignToCall = message("E213", Error,
		"No se puede dar valor a una llamada. Una función se define con «{0}», y da su resultado con «{1}».",
		"A call cannot be given a value. A function is defined with `{0}`, and gives its result with `{1}`.")
	SeveralResults = message("E212", Error,
		"Una función da un solo valor. Para dar varios, ponlos en una lista: «{0} [a, b]».",
		"A function gives a single value. To give several, put them in a list: `{0} [a, b]`.")
)

// The same, in lists.
var (
	MissingSquare = message("E202", Error,
		"Falta «]» para cerrar el corchete. Añádelo.",
		"A `]` is missing to close the square bracket. Add it.")
	UnopenedSquare = message("E202", Error,
		"Este «]» no cierra ningún corchete. Bórralo o añade el «[» que falta.",
		"This `]` closes no square bracket. Delete it, or add the missing `[`.")
	UnopenedList = message("E202", Error,
		"Falta «[» al principio de la lista. Añádelo.",
		"A `[` is missing at the start of the list. Add it.")
	MissingComma = message("E211", Error,
		"Falta algo entre «{0}» y «{1}». Si son dos datos, sepáralos con una coma.",
		"Something is missing between `{0}` and `{1}`. If they are two items, put a comma between them.")
	ListBrackets = message("E222", Error,
		"Una lista se escribe entre corchetes, no entre «{0}» y «{1}». Escríbela así: «[1, 2, 3]».",
		"A list is written in square brackets, not between `{0}` and `{1}`. Write it like this: `[1, 2, 3]`.")
	ElementBrackets = message("E222", Error,
		"El índice de un elemento va entre corchetes. Escribe «{0}».",
		"The index of an element goes in square brackets. Write `{0}`.")
	DeclaredList = message("E222", Error,
		"Una lista no se declara: se crea al darle valor. Escribe «{0}».",
		"A list is not declared: it is made by giving it a value. Write `{0}`.")
	EmptyIndex = message("E222", Error,
		"Entre los corchetes falta el índice. Escríbelo o, para la lista entera, pon solo «{0}».",
		"The index is missing between the square brackets. Write it or, for the whole list, put just `{0}`.")
	Slice = message("E222", Error,
		"Un índice elige un solo elemento, no un trozo. Para una cadena usa «{0}(s, a, b)», y para una lista, un bucle.",
		"An index picks a single element, not a slice. For a string use `{0}(s, a, b)`, and for a list, a loop.")
	Method = message("E222", Error,
		"Aquí nada se escribe detrás de un punto: el dato va entre los paréntesis. Escribe «{0}».",
		"Nothing is written after a dot here: the item goes inside the brackets. Write `{0}`.")
	ElementAlone = message("E213", Error,
		"Un elemento solo no es una instrucción. Para darle valor usa «:=», y para mostrarlo, «{0}».",
		"An element alone is not a statement. To give it a value use `:=`, and to show it, `{0}`.")
	ForEach = message("E215", Error,
		"«{0}» solo cuenta números, así que una lista se recorre por sus índices. Escribe «{1}», y dentro, «{2}».",
		"`{0}` only counts numbers, so a list is walked by its indexes. Write `{1}`, and inside, `{2}`.")

	FixSquareBrackets = T("Usar corchetes", "Use square brackets")
)
