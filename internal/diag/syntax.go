package diag

// Faults in the grammar of a statement.
var (
	MissingSemicolon = message("E201", Error,
		"Falta «;» al final de la instrucción. Añádelo.",
		"The statement lacks its `;`. Add one at the end.")
	MissingBracket = message("E202", Error,
		"Falta «)» para cerrar el paréntesis. Añádelo.",
		"A `)` is missing to close the bracket. Add it.")
	MissingBracketSomewhere = message("E202", Error,
		"Falta un «)». Ponlo donde acaba lo que quieres agrupar, porque su sitio cambia el resultado.",
		"A `)` is missing. Put it where what you want to group ends, since its place changes the result.")
	UnopenedBracket = message("E202", Error,
		"Este «)» no cierra ningún paréntesis. Bórralo o añade el «(» que falta.",
		"This `)` closes no bracket. Delete it, or add the missing `(`.")

	MissingWord = message("E203", Error,
		"Falta «{0}». Escríbelo después de «{1}».",
		"`{0}` is missing. Write it after `{1}`.")
	MissingLeader = message("E203", Error,
		"A esta línea le falta «{0}». Escríbelo al principio.",
		"This line lacks its `{0}`. Write it at the start.")
	WrongWord = message("E203", Error,
		"Aquí no va «{0}». Escribe «{1}».",
		"`{0}` does not go here. Write `{1}`.")
	UntilAsHeader = message("E203", Error,
		"«{0}» no abre un bucle: va al final de un «{1}». Para comprobar antes de cada vuelta, usa «{2}» con la condición contraria.",
		"`{0}` does not open a loop: it goes at the end of a `{1}`. To test before each turn, use `{2}` with the opposite condition.")
	MissingOtherwise = message("E203", Error,
		"Falta el valor para cuando la condición es falsa. Escribe «condición ? valor : otro».",
		"The value for when the condition is false is missing. Write `condition ? value : other`.")

	EqualForAssign = message("E207", Error,
		"«{0}» compara dos valores. Para dar valor a una variable, escribe «:=».",
		"`{0}` compares two values. To give a variable a value, write `:=`.")
	ForeignAssign = message("E207", Error,
		"En este lenguaje no se asigna con «{0}». Escribe «:=».",
		"This language does not assign with `{0}`. Write `:=`.")
	MisspeltKeyword = message("E208", Error,
		"«{0}» no es una palabra del lenguaje. Escribe «{1}».",
		"`{0}` is not a word of the language. Write `{1}`.")
	ReservedName = message("E209", Error,
		"«{0}» es una palabra reservada y no puede ser una variable. Elige otro nombre.",
		"`{0}` is a reserved word and cannot be a variable. Choose another name.")

	MissingValue = message("E210", Error,
		"Falta un valor después de «{0}». Escribe un número, una cadena o una variable.",
		"A value is missing after `{0}`. Write a number, a string or a variable.")
	ExpectedExpression = message("E210", Error,
		"Esto no es un valor. Escribe un número, una cadena, una variable o una operación.",
		"This is not a value. Write a number, a string, a variable or an operation.")
	ReadAsValue = message("E210", Error,
		"«{0}» no da un valor: lo guarda en la variable que lleva entre paréntesis. Escribe «{0}({1})».",
		"`{0}` gives no value: it stores one in the variable in its brackets. Write `{0}({1})`.")
	MissingName = message("E210", Error,
		"«{0}» necesita una variable. Escribe su nombre, sin comillas.",
		"`{0}` needs a variable. Write its name, with no quotes.")
	UnquotedSentence = message("E211", Error,
		"Esto parece un texto sin comillas. Escribe {0}.",
		"This looks like text with no quotes. Write {0}.")
	CallWithoutBrackets = message("E211", Error,
		"Una función lleva su argumento entre paréntesis. Escribe «{0}({1})».",
		"A function takes its argument in brackets. Write `{0}({1})`.")
	GluedOperator = message("E211", Error,
		"En «{0}» el operador está pegado a un valor. Sepáralos: «{1}».",
		"In `{0}` the operator runs into a value. Separate them: `{1}`.")
	MissingOperator = message("E211", Error,
		"Falta algo entre «{0}» y «{1}». Pon un operador, como «*» o «||».",
		"Something is missing between `{0}` and `{1}`. Put in an operator, such as `*` or `||`.")

	Unexpected = message("E212", Error,
		"«{0}» no puede ir aquí. Bórralo o revisa lo que hay justo antes.",
		"`{0}` cannot go here. Delete it, or check what comes just before.")
	ExtraToken = message("E212", Error,
		"Aquí sobra «{0}». Bórralo.",
		"This `{0}` is not needed. Delete it.")
	ElseWithCondition = message("E212", Error,
		"«{0}» no lleva condición: vale para todos los demás casos. Bórrala, o escribe «{0} {2}» con su propio «{1}».",
		"`{0}` takes no condition: it covers every other case. Delete it, or write `{0} {2}` with its own `{1}`.")
	OneLabel = message("E212", Error,
		"Cada caso lleva un solo dato, sin comas. Escribe un «{0}» para cada uno, con sus instrucciones; los decimales van con punto.",
		"Each case takes a single item, with no commas. Write one `{0}` for each, with its statements; decimals take a point.")
	AssignToValue = message("E212", Error,
		"A la izquierda de «{0}» solo puede ir una variable. Para comparar, usa «=».",
		"Only a variable can go on the left of `{0}`. To compare, use `=`.")

	NotAStatement = message("E213", Error,
		"Ninguna instrucción empieza así. Para dar un valor usa «:=», y para mostrarlo, «{1}».",
		"No statement starts like this. To set a value use `:=`, and to show one, `{1}`.")
	CallAsStatement = message("E213", Error,
		"«{0}(…)» no es una instrucción. Si es un cálculo, guárdalo con «:=» o muéstralo con «{1}».",
		"`{0}(…)` is not a statement. If it is a calculation, keep it with `:=` or show it with `{1}`.")
	NoProgramFrame = message("E213", Error,
		"En este lenguaje un programa es solo sus instrucciones, sin «{0}». Borra esta línea.",
		"In this language a program is just its statements, with no `{0}`. Delete this line.")
	NoSubprograms = message("E213", Error,
		"El IPE del curso no tiene «{0}», ni funciones propias. Escribe sus instrucciones donde hagan falta, o usa IPE+ con el dialecto {3}.",
		"The course's IPE has no `{0}`, and no functions of your own. Write its statements where they are needed, or use IPE+ with the {3} dialect.")
	NoLists = message("E213", Error,
		"El IPE del curso no tiene listas ni «{0}». Usa una variable para cada dato, o «v := lista(n, 0);» en IPE+ (dialecto {3}).",
		"The course's IPE has no lists and no `{0}`. Use one variable for each item, or `v := list(n, 0);` in IPE+ (the {3} dialect).")
	NoWaiting = message("E213", Error,
		"El lenguaje no tiene «{0}». Para hacer una pausa hasta que se pulse Intro, escribe «{2}(pausa)».",
		"The language has no `{0}`. To pause until Enter is pressed, write `{2}(pause)`.")
	NoJumps = message("E213", Error,
		"El lenguaje no tiene «{0}». Un bucle solo acaba por su condición, y un caso, al llegar al siguiente.",
		"The language has no `{0}`. A loop ends only by its condition, and a case where the next one starts.")

	OneArgument = message("E214", Error,
		"«{0}» admite un solo dato. Usa un «{0}» para cada uno.",
		"`{0}` takes a single item. Use one `{0}` for each.")
	NameInBrackets = message("E215", Error,
		"«{0}» lleva la variable entre paréntesis. Escribe «{0}(variable)».",
		"`{0}` takes its variable in brackets. Write `{0}(variable)`.")
	StyleInBrackets = message("E215", Error,
		"«{0}» lleva un nombre entre paréntesis. Escribe, por ejemplo, «{0}('rojo')».",
		"`{0}` takes a name in brackets. Write, for example, `{0}('red')`.")
	PlaceArguments = message("E215", Error,
		"«{0}» lleva dos números entre paréntesis. Escribe «{0}(fila, columna)».",
		"`{0}` takes two numbers in brackets. Write `{0}(row, column)`.")
	ForForm = message("E215", Error,
		"«{0}» no lleva paréntesis. Escríbelo así: «{0} i {1} 1 {2} 10 {3}».",
		"`{0}` takes no brackets. Write it like this: `{0} i {1} 1 {2} 10 {3}`.")

	StatementBeforeLabel = message("E216", Error,
		"Esta instrucción no pertenece a ningún caso. Escribe antes «{0} …:».",
		"This statement belongs to no case. Write `{0} …:` before it.")
	ArmAfterDefault = message("E216", Error,
		"Después de «{0}» no puede haber más casos. Deja un solo «{0}», al final.",
		"No case can come after `{0}`. Keep a single `{0}`, at the end.")
)

// Notes on related places.
var (
	NoteOpensHere    = T("se abre aquí", "it opens here")
	NoteClosesHere   = T("se cierra aquí", "it closes here")
	NoteShouldClose  = T("«{0}» debería ir después de esto", "`{0}` should come after this")
	NoteCommentEnds  = T("el comentario acaba aquí", "the comment ends here")
	NoteFirstHere    = T("el primero está aquí", "the first one is here")
	NoteDefaultHere  = T("el caso por defecto está aquí", "the default case is here")
	NoteCounter      = T("es el contador de este bucle", "it is the counter of this loop")
	NoteAssignedHere = T(
		"aquí recibe un valor, pero puede que no se pase antes por aquí",
		"it gets a value here, but this may not run first")
	NoteAssignedLater = T("no recibe un valor hasta aquí", "it gets no value until here")
	NoteConstantHere  = T("aquí se hace constante", "it is made a constant here")
)

// Titles of fixes.
var (
	FixInsert          = T("Añadir «{0}»", "Add `{0}`")
	FixReplace         = T("Cambiar por «{0}»", "Change to `{0}`")
	FixRemove          = T("Borrar «{0}»", "Delete `{0}`")
	FixRename          = T("Cambiar el nombre por «{0}» en todo el archivo", "Rename to `{0}` in the whole file")
	FixBrackets        = T("Añadir los paréntesis", "Add the brackets")
	FixSplit           = T("Usar un «{0}» para cada dato", "Use one `{0}` for each item")
	FixSingleQuotes    = T("Usar comillas simples rectas", "Use straight single quotes")
	FixDoubleBackslash = T("Poner las barras dobles", "Double the backslashes")
	FixPinDialect      = T("Fijar el dialecto {0}", "Pin the {0} dialect")
)
