package diag

// A grammar's conflicts. Each takes the tokens as a list, and an example as a whole sentence.
var (
	SameStart = message("E821", Error,
		"Conflicto en «{0}»: las producciones «{1}» y «{2}» pueden empezar las dos por {3}. {4} Factoriza: deja el principio común en una sola producción, y pasa lo que las distingue a un no terminal nuevo. O empieza una de ellas por un literal propio.",
		"Conflict in `{0}`: the productions `{1}` and `{2}` can both start with {3}. {4} Factor them: keep the common start in one production, and move what tells them apart to a new nonterminal. Or start one of them with a literal of its own.")
	LeftRecursion = message("E822", Error,
		"Conflicto en «{0}»: la producción «{1}» empieza por el propio «{0}»{5}, y por eso choca con «{2}» ante {3}. {4} Quita la recursión por la izquierda: {6}",
		"Conflict in `{0}`: the production `{1}` starts with `{0}` itself{5}, so it clashes with `{2}` on {3}. {4} Remove the left recursion: {6}")
	StartsOrFollows = message("E823", Error,
		"Conflicto en «{0}»: {3} puede empezar «{1}», pero también puede venir después de «{2}», que no lee nada. {4} Añade un cierre: un literal como \"fin\" detrás de «{0}», en «{5}».",
		"Conflict in `{0}`: {3} can start `{1}`, but can also come after `{2}`, which reads nothing. {4} Add a closer: a literal such as \"end\" after `{0}`, in `{5}`.")
	GoOnOrStop = message("E823", Error,
		"Conflicto en «{0}»: {2} puede empezar otra vuelta de «{1}», pero también puede venir después de la repetición{3}. {4} Añade un cierre: un literal como \"fin\" detrás de la repetición.",
		"Conflict in `{0}`: {2} can start another round of `{1}`, but can also come after the repetition{3}. {4} Add a closer: a literal such as \"end\" after the repetition.")
	SeparatesOrFollows = message("E823", Error,
		"Conflicto en «{0}»: {2} es el separador de «{1}», pero también puede venir después de la lista{3}. {4} Añade un cierre, un literal como \"fin\" detrás de la lista, o usa otro separador.",
		"Conflict in `{0}`: {2} is the separator of `{1}`, but can also come after the list{3}. {4} Add a closer, a literal such as \"end\" after the list, or use another separator.")
	RepeatsItself = message("E823", Error,
		"Conflicto en «{0}»: cada vuelta de «{1}» acaba en otro «{3}», así que {2} puede ser de la repetición de dentro o de la de fuera. {4} Repite algo más simple que «{3}»: un no terminal nuevo con solo los operandos. O añade un cierre, un literal como \"fin\" detrás de la repetición.",
		"Conflict in `{0}`: each round of `{1}` ends in another `{3}`, so {2} can belong to the inner repetition or to the outer one. {4} Repeat something simpler than `{3}`: a new nonterminal with only the operands. Or add a closer, a literal such as \"end\" after the repetition.")
	BothEmpty = message("E824", Error,
		"Conflicto en «{0}»: tanto «{1}» como «{2}» pueden no leer nada, así que valen las dos ante {3}. {4} Quita una, o haz que lea algo siempre.",
		"Conflict in `{0}`: both `{1}` and `{2}` can read nothing, so either would do on {3}. {4} Remove one, or make it always read something.")
	EmptyRound = message("E824", Error,
		"Conflicto en «{0}»: una vuelta de «{1}» puede no leer nada, así que ante {2} vale tanto seguir como terminar. {3} Haz que cada vuelta lea algo: la repetición ya admite que no haya ninguna.",
		"Conflict in `{0}`: a round of `{1}` can read nothing, so on {2} it could as well go on as stop. {3} Make each round read something: the repetition already allows none at all.")

	ExampleUpTo = T(
		"Con una entrada que empiece por «{0}», el analizador no sabría qué elegir al llegar a ese «{1}».",
		"On an input that starts `{0}`, the parser could not choose on reaching that `{1}`.")
	ExampleWhole = T(
		"Con la entrada «{0}», el analizador no sabría qué elegir al llegar al final.",
		"On the input `{0}`, the parser could not choose on reaching the end.")
	ExampleEmpty = T(
		"Con una entrada vacía, el analizador no sabría qué elegir.",
		"On an empty input, the parser could not choose.")
	NoExample = T(
		"Ninguna entrada llega hasta ahí, pero SLLGEN mira también las producciones que no se usan.",
		"No input gets that far, but SLLGEN looks at unused productions too.")
	ByWayOf = T(" (a través de {0})", " (by way of {0})")
	InOther = T(", en «{0}»", ", in `{0}`")

	RewriteOne = T(
		"pasa las demás producciones de «{0}» a un no terminal nuevo, «{1}», y cambia esta por «{2}».",
		"move the other productions of `{0}` to a new nonterminal, `{1}`, and change this one to `{2}`.")
	RewriteSeveral = T(
		"pasa las producciones que no empiezan por «{0}» a un no terminal nuevo, «{1}», cambia esta por «{2}», haz igual con las que son como ella, y deja en «{0}» solo «{3}».",
		"move the productions that do not start with `{0}` to a new nonterminal, `{1}`, change this one to `{2}`, do likewise with those like it, and leave only `{3}` in `{0}`.")
	RewriteLoop = T(
		"haz que alguna de las producciones de ese círculo empiece por otra cosa. Lo habitual es un no terminal con los operandos más simples, seguido de un «arbno» con lo que se repite.",
		"make some production of that circle start with something else. The usual way is a nonterminal with the simplest operands, followed by an `arbno` with what is repeated.")
	OperandName = T("operando", "operand")
	RestName    = T("resto", "rest")

	NoteWouldRead       = T("«{0}» leería, por ejemplo, «{1}»", "`{0}` would read, for example, `{1}`")
	NoteOtherProduction = T("la otra producción", "the other production")
	NoteAlsoEmpty       = T("esta también puede no leer nada", "this one can read nothing too")
	NoteCanBeEmpty      = T("esta puede no leer nada", "this one can read nothing")
	NoteCanFollow       = T("por esto, después puede venir {0}", "because of this, {0} can come after")
	NoteMeantLiteral    = T("¿querías escribir «{0}»?", "did you mean `{0}`?")
	NoteStartsWith      = T("«{0}» empieza por «{1}»", "`{0}` starts with `{1}`")
	NoteAlsoReadHere    = T(
		"aquí ya se lee {0}, así que no basta con reescribir «{1}»: bórrala si sobra, o quita {0} de un sitio",
		"{0} is read here already, so rewriting `{1}` is not enough: delete it if it is not needed, or take {0} out of one place")
)

// The parts of a grammar that can never be used.
var (
	UnreachableNonterminal = message("W821", Warning,
		"«{0}» no se usa nunca: no se llega a él desde «{1}», el no terminal de la primera producción. Úsalo en alguna producción, o bórralo.",
		"`{0}` is never used: nothing leads to it from `{1}`, the first production's nonterminal. Use it in some production, or delete it.")
	MisspeltHead = message("W821", Warning,
		"«{0}» no se usa en ninguna producción. ¿Querías decir «{1}»?",
		"No production uses `{0}`. Did you mean `{1}`?")
	NoWayOut = message("W822", Warning,
		"«{0}» no deriva ningún texto: todas sus producciones necesitan otro «{0}», y nunca se acaba. Añade una que no lo use.",
		"`{0}` derives no text: each of its productions needs another `{0}`, so it never ends. Add one that does not use it.")
	NeedsBarren = message("W822", Warning,
		"«{0}» no deriva ningún texto, porque necesita «{1}», que tampoco. Dale a uno de los dos una producción que pueda acabar.",
		"`{0}` derives no text, because it needs `{1}`, which derives none either. Give one of them a production that can end.")
	HiddenProduction = message("W823", Warning,
		"El literal {0} se lee como un {1}, así que ante él se elige «{2}» y nunca «{3}». Pon «{3}» después de «{2}», o cambia a «symbol» el resultado de {1}.",
		"The literal {0} is scanned as a {1}, so on it `{2}` is chosen and never `{3}`. Put `{3}` after `{2}`, or change the outcome of {1} to `symbol`.")
	HiddenCloser = message("W823", Warning,
		"El literal {0} se lee como un {1}, así que esta repetición se lo lleva en vez de terminar. Cambia a «symbol» el resultado de {1}, o cierra con otro literal.",
		"The literal {0} is scanned as a {1}, so this repetition takes it instead of stopping. Change the outcome of {1} to `symbol`, or close with another literal.")
)

// Using a grammar.
var (
	GrammarDoesNotRun = message("E830", Error,
		"Esto es una gramática, no un programa, y no se ejecuta. Para analizar con ella el texto de un archivo, escribe en un terminal «ipe tree --grammar {0} ARCHIVO», o «ipe trace --grammar {0} ARCHIVO» para verlo paso a paso. «ipe grammar {0}» muestra su tabla LL(1).",
		"This is a grammar, not a program, and does not run. To parse a file's text with it, type `ipe tree --grammar {0} FILE` in a terminal, or `ipe trace --grammar {0} FILE` to see each step. `ipe grammar {0}` shows its LL(1) table.")

	UnexpectedLiteral = message("E831", Error,
		"Aquí no puede venir «{0}», que es un literal de la gramática. Podría venir {1}.",
		"`{0}`, which is a literal of the grammar, cannot come here. What could come is {1}.")
	UnexpectedClass = message("E831", Error,
		"Aquí no puede venir «{0}», que es de la clase «{2}». Podría venir {1}.",
		"`{0}`, which is of the class `{2}`, cannot come here. What could come is {1}.")
	TextEndsEarly = message("E831", Error,
		"El texto se acaba antes de tiempo. Aquí podría venir {0}.",
		"The text ends too soon. What could come here is {0}.")
	NoTokens = message("E831", Error,
		"El texto está vacío, o solo tiene lo que la gramática se salta. Podría empezar por {0}.",
		"The text is empty, or has only what the grammar skips. It could start with {0}.")
	NothingCanCome = message("E831", Error,
		"Aquí no puede venir nada, porque la gramática espera un no terminal que no deriva ningún texto. Revísala con «ipe check».",
		"Nothing can come here, because the grammar expects a nonterminal that derives no text. Look it over with `ipe check`.")

	TreeTooLarge = message("E832", Error,
		"El árbol de este texto pasa de {0} millones de nodos, que es el límite. Analiza un texto más corto.",
		"The tree of this text has over {0} million nodes, which is the limit. Parse a shorter text.")
	ParseTooDeep = message("E832", Error,
		"Este texto está tan anidado que la pila del analizador pasa de {0} millones de entradas, que es el límite.",
		"This text is nested so deep that the parser's stack has over {0} million entries, which is the limit.")
	TablesTooLarge = message("E832", Error,
		"Las tablas de esta gramática pasan de un millón de entradas, que es el límite para mostrarlas.",
		"The tables of this grammar have over a million entries, which is the limit for showing them.")

	ListNode      = T("lista de {0}", "list of {0}")
	EmptyListNode = T("lista vacía", "empty list")

	MoveExpand     = T("({0}) {1}", "({0}) {1}")
	MoveMatch      = T("emparejar {0}", "match {0}")
	MoveMatchClass = T("emparejar {0}: {1}", "match {0}: {1}")
	MoveAccept     = T("aceptar", "accept")
)

// The parts of a list in a message.
var (
	Quoted     = T("«{0}»", "`{0}`")
	EndOfText  = T("el final del texto", "the end of the text")
	ListAnd    = T("{0} y {1}", "{0} and {1}")
	ListOr     = T("{0} o {1}", "{0} or {1}")
	ListOthers = T("{0} más", "{0} others")
)
