package diag

// This file has the faults of an SLLGEN file as Scheme text, and those of the shapes and names of its two lists.

// Faults of Scheme text.
var (
	SchemeUnclosedList = message("E801", Error,
		"Este «{0}» no se cierra. Añade el «{1}» que le falta.",
		"This `{0}` is not closed. Add its missing `{1}`.")
	SchemeExtraCloser = message("E801", Error,
		"Sobra un «{0}». Bórralo, o añade antes el que lo abre.",
		"There is one `{0}` too many. Delete it, or add the bracket that opens it.")
	SchemeMissingOpener = message("E801", Error,
		"Falta un «{0}» delante de «{1}». Añádelo.",
		"A `{0}` is missing before `{1}`. Add it.")
	SchemeExtraOpener = message("E801", Error,
		"Sobra un «{0}»: una regla o una producción empieza por uno solo. Bórralo.",
		"There is one `{0}` too many: a rule or a production starts with only one. Delete it.")
	SchemeWrongCloser = message("E801", Error,
		"«{0}» no cierra lo que se abrió con «{1}». Escribe «{2}».",
		"`{0}` does not close what `{1}` opened. Write `{2}`.")

	SchemeUnclosedString = message("E802", Error,
		`Esta cadena no se cierra. Añade " donde acaba; si es una comilla o una barra, se escribe "\"" o "\\".`,
		`This string is not closed. Add " where it ends; a quote or a backslash is written "\"" or "\\".`)
	SchemeUnopenedString = message("E802", Error,
		`A esta cadena le falta la comilla del principio. Añade " donde empieza.`,
		`This string lacks its opening quote. Add " where it starts.`)
	SchemeUnclosedBar = message("E802", Error,
		`En Scheme, «|» abre un nombre que llega hasta otra «|», y no la hay. Si es un literal, escribe "|"; si separa alternativas, escribe una producción para cada una.`,
		"In Scheme, `|` opens a name that runs to another `|`, and there is none. If it is a literal, write \"|\"; if it parts alternatives, write a production for each.")
	SchemeUnclosedComment = message("E802", Error,
		"Este comentario no se cierra. Añade «|#» donde acaba.",
		"This comment is not closed. Add `|#` where it ends.")
	SchemeUnclosedHere = message("E802", Error,
		"Esta cadena no se cierra. Añade donde acaba una línea que solo diga «{0}».",
		"This string is not closed. Where it ends, add a line that says only `{0}`.")
	SchemeBadCharacter = message("E802", Error,
		`«{0}» no es un carácter. Se escriben como #\a, #\space, #\tab o #\newline; varios seguidos van entre comillas.`,
		"`{0}` is not a character. They are written like #\\a, #\\space, #\\tab or #\\newline; several in a row go in quotes.")
	SchemeBadEscape = message("E802", Error,
		`«{0}» no significa nada en una cadena. Para que lleve una barra, escribe dos: \\.`,
		"`{0}` means nothing in a string. For a backslash, write two: \\\\.")
	SchemeBareSemicolon = message("E802", Error,
		"Sin comillas, «;» empieza un comentario, que oculta el resto de la línea. Escribe \";\".",
		"Without quotes, `;` starts a comment, which hides the rest of the line. Write \";\".")
	SingleQuotes = message("E802", Error,
		"En Scheme, un texto va entre comillas dobles, no simples. Escribe {0}.",
		"In Scheme, a text goes in double quotes, not single ones. Write {0}.")
	WrongSlash = message("E802", Error,
		"La barra de este carácter está al revés. Escribe {0}.",
		"The slash of this character is the wrong way round. Write {0}.")
	SchemeLonePrefix = message("E802", Error,
		"Falta algo detrás de «{0}». Bórralo o, si es un literal, ponlo entre comillas dobles.",
		"Something is missing after `{0}`. Delete it or, if it is a literal, put it in double quotes.")
)

// Why the two lists are not found.
var (
	DrRacketFormat = message("E803", Error,
		"DrRacket guardó este archivo en su propio formato, que no es texto, porque lleva una imagen o una caja de comentario. Guárdalo con «Archivo > Guardar otro > Guardar definiciones como texto» (File > Save Other > Save Definitions As Text).",
		"DrRacket saved this file in its own format, which is not text, because it holds an image or a comment box. Save it with `File > Save Other > Save Definitions As Text`.")

	EmptyGrammarFile = message("E804", Error,
		"El archivo está vacío. Escribe la tabla léxica y la gramática: (define lexica '(…)) y (define gramatica '(…)).",
		"The file is empty. Write the lexical table and the grammar: (define lexical '(…)) and (define grammar '(…)).")
	NoGrammarLists = message("E804", Error,
		"En este archivo no hay una tabla léxica ni una gramática. Defínelas así: (define lexica '(…)) y (define gramatica '(…)).",
		"This file has neither a lexical table nor a grammar. Define them like this: (define lexical '(…)) and (define grammar '(…)).")
	NoListsButFiles = message("E804", Error,
		"En este archivo no hay una tabla léxica ni una gramática. Si están en otro que este carga, como «{0}», usa ese.",
		"This file has neither a lexical table nor a grammar. If they are in one that it loads, such as `{0}`, use that one.")
	ListsInOtherFile = message("E804", Error,
		"La gramática no está en este archivo: parece que está en «{0}». Usa ese, o copia aquí sus dos listas.",
		"The grammar is not in this file: it seems to be in `{0}`. Use that one, or copy its two lists here.")
	ListInOtherFile = message("E804", Error,
		"«{0}», {1}, no se define en este archivo: puede que esté en otro, como «{2}». Copia aquí su definición, o usa el archivo que tenga las dos listas.",
		"`{0}`, {1}, is not defined in this file: it may be in another, such as `{2}`. Copy its definition here, or use the file that has both lists.")
	ListUndefined = message("E804", Error,
		"«{0}», {1}, no se define en este archivo. Si está en otro, copia aquí su definición: (define {0} '(…)).",
		"`{0}`, {1}, is not defined in this file. If it is in another, copy its definition here: (define {0} '(…)).")
	ListMisspelt = message("E804", Error,
		"«{0}» no se define en este archivo. ¿Querías decir «{1}»?",
		"`{0}` is not defined in this file. Did you mean `{1}`?")
	OnlyLexicalTable = message("E804", Error,
		"Esta es la tabla léxica, pero falta la gramática. Defínela en este archivo: (define gramatica '((programa (…) un-programa) …)).",
		"This is the lexical table, but the grammar is missing. Define it in this file: (define grammar '((program (…) a-program) …)).")
	OnlyGrammar = message("E804", Error,
		"Esta es la gramática, pero falta la tabla léxica. Defínela en este archivo: (define lexica '((espacio (whitespace) skip) …)).",
		"This is the grammar, but the lexical table is missing. Define it in this file: (define lexical '((space (whitespace) skip) …)).")
	ListIsComputed = message("E804", Error,
		"Aquí {0} no es una lista escrita tal cual, y SLLGEN no ejecuta código para obtenerla. Escríbela entera, con un apóstrofo delante: '(…).",
		"Here {0} is not a list written out, and SLLGEN runs no code to get it. Write all of it, with an apostrophe before it: '(…).")
	ListHasUnquote = message("E804", Error,
		"Esta parte de la lista se calcula, y SLLGEN no ejecuta código para obtenerla. Escribe aquí su valor.",
		"This part of the list is computed, and SLLGEN runs no code to get it. Write its value here.")
	ListNotQuoted = message("E804", Error,
		"A esta lista le falta el apóstrofo, y sin él Scheme intenta ejecutarla. Escribe '(…).",
		"This list lacks its apostrophe, and without it Scheme tries to run it. Write '(…).")
	ListsSwapped = message("E804", Error,
		"Las dos listas están al revés. Pon primero la tabla léxica y después la gramática.",
		"The two lists are the wrong way round. Put the lexical table first and the grammar second.")
	EmptyGrammar = message("E804", Error,
		"La gramática está vacía. Escribe al menos una producción, como (programa (numero) un-programa).",
		"The grammar is empty. Write at least one production, such as (program (number) a-program).")

	ListsTooLarge = message("E809", Error,
		"Las listas pasan del límite de {0} {1}. Hazlas más sencillas.",
		"The lists are over the limit of {0} {1}. Make them simpler.")

	RuleOutside = message("E810", Error,
		"Esta regla está fuera de la tabla léxica, así que no cuenta. Llévala dentro, antes del paréntesis que cierra la lista.",
		"This rule is outside the lexical table, so it does not count. Move it inside, before the bracket that closes the list.")
	ProductionOutside = message("E810", Error,
		"Esta producción está fuera de la gramática, así que no cuenta. Llévala dentro, antes del paréntesis que cierra la lista.",
		"This production is outside the grammar, so it does not count. Move it inside, before the bracket that closes the list.")
)

// Faults of the lexical table.
var (
	NotARule = message("E805", Error,
		"«{0}» no es una regla léxica. Una regla es (clase (patrón …) acción), como (numero (digit (arbno digit)) number).",
		"`{0}` is not a lexical rule. A rule is (class (pattern …) outcome), such as (number (digit (arbno digit)) number).")
	RuleWithoutPattern = message("E805", Error,
		"A la regla de «{0}» le falta el patrón. Una regla es (clase (patrón …) acción).",
		"The rule of `{0}` lacks its pattern. A rule is (class (pattern …) outcome).")
	RuleWithoutOutcome = message("E805", Error,
		"A la regla de «{0}» le falta la acción. Escribe detrás del patrón «skip», «symbol», «number» o «string».",
		"The rule of `{0}` lacks its outcome. After the pattern, write `skip`, `symbol`, `number` or `string`.")
	RuleSwapped = message("E805", Error,
		"El patrón y la acción están al revés. La acción va al final: ({0} (patrón …) {1}).",
		"The pattern and the outcome are the wrong way round. The outcome goes last: ({0} (pattern …) {1}).")
	OutcomeInPattern = message("E805", Error,
		"La acción, «{0}», ha quedado dentro del patrón. Lleva delante de ella el paréntesis que lo cierra.",
		"The outcome, `{0}`, is inside the pattern. Move the bracket that closes the pattern to before it.")
	AfterOutcome = message("E805", Error,
		"Una regla acaba en su acción. Borra esto o, si es otra regla, cierra antes el paréntesis de la anterior.",
		"A rule ends at its outcome. Delete this or, if it is another rule, close the bracket of the one before.")
	PatternNotInList = message("E805", Error,
		"Todo el patrón de «{0}» va dentro de unos paréntesis propios, como en (digit (arbno digit)) o ((or letter digit)).",
		"The whole pattern of `{0}` goes in brackets of its own, as in (digit (arbno digit)) or ((or letter digit)).")
	UnknownOutcome = message("E805", Error,
		"No existe la acción «{0}». {1}",
		"There is no outcome `{0}`. {1}")
	UnknownTester = message("E805", Error,
		"«{0}» no significa nada en un patrón. {1}",
		"`{0}` means nothing in a pattern. {1}")
	UnknownRegexpForm = message("E805", Error,
		"No hay ningún patrón ({0} …). {1}",
		"There is no pattern ({0} …). {1}")
	RegexpGroup = message("E805", Error,
		"Dentro de un patrón, los paréntesis solos no agrupan. Quítalos, o escribe (concat …).",
		"Inside a pattern, brackets alone do not group. Remove them, or write (concat …).")
	NotARegexp = message("E805", Error,
		"«{0}» no es un patrón. Si son caracteres que deben aparecer, ponlos entre comillas dobles.",
		"`{0}` is not a pattern. If these are characters that must appear, put them in double quotes.")
	EmptyRegexpForm = message("E805", Error,
		`A «{0}» le falta a qué aplicarse. Escríbelo como en (arbno digit) o (not #\newline).`,
		"`{0}` has nothing to apply to. Write it as in (arbno digit) or (not #\\newline).")
	NotWithString = message("E805", Error,
		"«not» lleva un carácter, no una cadena. Escribe {0}.",
		"`not` takes a character, not a string. Write {0}.")
	NotWithoutCharacter = message("E805", Error,
		`«not» solo admite un carácter, como #\newline, y «{0}» no lo es. Para excluir más, enumera con «or» los que sí valen.`,
		"`not` takes only one character, such as #\\newline, and `{0}` is not one. To exclude more, list those that are allowed with `or`.")
	FormWithoutBrackets = message("E805", Error,
		"«{0}» va entre paréntesis con aquello a lo que se aplica. Escribe ({0} …).",
		"`{0}` goes in brackets with what it applies to. Write ({0} …).")
)

// Faults in the shape of a production.
var (
	NotAProduction = message("E806", Error,
		"«{0}» no es una producción. Una producción es (no-terminal (elemento …) nombre), como (expresion (numero) literal).",
		"`{0}` is not a production. A production is (nonterminal (item …) name), such as (expression (number) literal).")
	ProductionWithoutItems = message("E806", Error,
		"Esta producción está incompleta. Escribe ({0} (elemento …) nombre), con () si no lleva elementos.",
		"This production is incomplete. Write ({0} (item …) name), with () if it has no items.")
	ProductionWithoutName = message("E806", Error,
		"A esta producción le falta el nombre, que será el de sus nodos en el árbol. Escríbelo al final: ({0} (…) nombre).",
		"This production lacks its name, which will be that of its nodes in the tree. Write it last: ({0} (…) name).")
	ProductionNameNotSymbol = message("E806", Error,
		"Aquí va el nombre de la producción, y «{0}» no es un nombre. Escribe una palabra sin comillas ni paréntesis.",
		"The production's name goes here, and `{0}` is not a name. Write a word with no quotes or brackets.")
	ProductionSwapped = message("E806", Error,
		"Los elementos y el nombre están al revés. El nombre va al final: ({0} (elemento …) {1}).",
		"The items and the name are the wrong way round. The name goes last: ({0} (item …) {1}).")
	NameAmongItems = message("E806", Error,
		"A esta producción le falta el nombre. Si es «{0}», lleva delante de él el paréntesis que cierra los elementos.",
		"This production lacks its name. If that is `{0}`, move the bracket that closes the items to before it.")
	ItemsNotInList = message("E806", Error,
		"Todos los elementos de una producción van dentro de unos paréntesis propios. Escribe ({0} (elemento …) nombre).",
		"All the items of a production go in brackets of their own. Write ({0} (item …) name).")
	OrInProduction = message("E806", Error,
		"«or» solo vale en la tabla léxica. Crea un no terminal con una producción para cada alternativa, y úsalo aquí.",
		"`or` works only in the lexical table. Make a nonterminal with a production for each alternative, and use it here.")
	RegexpInProduction = message("E806", Error,
		"«{0}» solo vale en la tabla léxica. Escribe los elementos uno tras otro, o define allí una clase y úsala aquí.",
		"`{0}` works only in the lexical table. Write the items one after another, or define a class there and use it here.")
	CharacterInProduction = message("E806", Error,
		"En una producción, un literal es una cadena, no un carácter. Escribe {0}.",
		"In a production, a literal is a string, not a character. Write {0}.")
	GroupInProduction = message("E806", Error,
		`Entre los elementos, los paréntesis solo valen con «arbno» o «separated-list». Quítalos o, si son del lenguaje, escribe "(" y ")".`,
		"Among the items, brackets go only with `arbno` or `separated-list`. Remove them or, if they are the language's, write \"(\" and \")\".")
	CommaInProduction = message("E806", Error,
		`Los elementos se separan con espacios. Quita la coma o, si es del lenguaje, escribe ",".`,
		`Items are separated by spaces. Remove the comma or, if it is the language's, write ",".`)
	NotAnItem = message("E806", Error,
		"«{0}» no puede ser un elemento de una producción. Si es un literal, ponlo entre comillas dobles.",
		"`{0}` cannot be an item of a production. If it is a literal, put it in double quotes.")
	UnknownRepetition = message("E806", Error,
		"No hay ninguna repetición ({0} …). {1}",
		"There is no repetition ({0} …). {1}")
	EmptyArbno = message("E806", Error,
		"Este «arbno» no tiene nada que repetir. Escribe dentro los elementos, o bórralo.",
		"This `arbno` has nothing to repeat. Write the items inside it, or delete it.")
	EmptySeparatedList = message("E806", Error,
		`Este «separated-list» no tiene nada que repetir. Escribe los elementos y después el separador, como en (separated-list expresion ",").`,
		"This `separated-list` has nothing to repeat. Write the items and then the separator, as in (separated-list expression \",\").")
	SeparatorFirst = message("E806", Error,
		"En un «separated-list», el separador va al final. Si es {0}, llévalo detrás de los elementos.",
		"In a `separated-list`, the separator goes last. If it is {0}, move it after the items.")
	NoSeparator = message("E806", Error,
		`Un «separated-list» acaba en su separador, que es un literal como ",". Añádelo o, si no hay separador, usa «arbno».`,
		"A `separated-list` ends with its separator, which is a literal such as \",\". Add it or, if there is no separator, use `arbno`.")
)

// Faults in the names of a grammar.
var (
	UndefinedSymbol = message("E807", Error,
		"«{0}» no tiene producciones ni es una clase de la tabla léxica. {1}",
		"`{0}` is neither a nonterminal nor a class of the lexical table. {1}")
	SkippedClassUsed = message("E807", Error,
		"Los tokens de «{0}» se descartan con «skip», así que nunca llegan a la gramática. Quítalo de aquí, o cambia su acción.",
		"The tokens of `{0}` are dropped by `skip`, so they never reach the grammar. Remove it from here, or change its outcome.")

	ProductionNameTwice = message("E808", Error,
		"Ya hay otra producción que se llama «{0}». Dale a cada una un nombre distinto.",
		"Another production is already named `{0}`. Give each a different name.")
	NameIsNonterminal = message("E808", Error,
		"«{0}» ya es el nombre de un no terminal. Dale otro a la producción, como «un-{0}».",
		"`{0}` is already the name of a nonterminal. Give the production another, such as `a-{0}`.")
	NameIsPredicate = message("E808", Error,
		"«{0}» ya es el nombre del predicado que SLLGEN crea para «{1}». Usa otro.",
		"`{0}` is already the name of the predicate that SLLGEN makes for `{1}`. Use another.")
)

// Warnings about the two lists.
var (
	ArbnoIgnores = message("W801", Warning,
		"En la tabla léxica, «arbno» solo repite su primer patrón, y esto se ignora. Júntalos con (concat …) o con (or …).",
		"In the lexical table, `arbno` repeats only its first pattern, and this is ignored. Join them with (concat …) or (or …).")
	NotIgnores = message("W801", Warning,
		"«not» solo excluye su primer carácter, y esto se ignora. Bórralo, o enumera con «or» los caracteres que sí valen.",
		"`not` excludes only its first character, and this is ignored. Delete it, or list the allowed characters with `or`.")
	AfterProductionName = message("W801", Warning,
		"La producción acaba en su nombre, «{0}», y esto se ignora. Bórralo, o revisa los paréntesis.",
		"The production ends at its name, `{0}`, and this is ignored. Delete it, or check the brackets.")
	RepeatedProduction = message("W802", Warning,
		"Esta producción es igual que otra anterior, y no añade nada. Bórrala.",
		"This production is the same as an earlier one, and adds nothing. Delete it.")
	ProductionNameShared = message("W802", Warning,
		"Otra producción de este no terminal ya se llama «{0}», así que el árbol no dirá cuál se usó. Si importa, dale otro nombre.",
		"Another production of this nonterminal is already named `{0}`, so the tree will not say which was used. If that matters, give it another name.")
	ClassAndNonterminal = message("W803", Warning,
		"«{0}» es a la vez un no terminal y una clase léxica, y en la gramática siempre será el no terminal. Cambia uno de los dos nombres.",
		"`{0}` is both a nonterminal and a lexical class, and in the grammar it will always be the nonterminal. Change one of the two names.")
	EmptyLiteral = message("W804", Warning,
		"Un literal vacío no significa «nada»: pide un token sin caracteres. Bórralo; una producción vacía se escribe con ().",
		"An empty literal does not mean `nothing`: it asks for a token with no characters. Delete it; an empty production is written with ().")
	ListDefinedLate = message("W805", Warning,
		"Racket solo acepta «{0}» aquí si ya está definida. Lleva esta llamada detrás de la definición.",
		"Racket accepts `{0}` here only if it is already defined. Move this call below the definition.")
	OtherCallSwapped = message("W805", Warning,
		"Racket rechaza esta llamada, porque las dos listas están al revés. Pon primero la tabla léxica y después la gramática.",
		"Racket rejects this call, because the two lists are the wrong way round. Put the lexical table first and the grammar second.")
	OtherCallMisspelt = message("W805", Warning,
		"Racket rechaza esta llamada, porque «{0}» no se define en este archivo. ¿Querías decir «{1}»?",
		"Racket rejects this call, because `{0}` is not defined in this file. Did you mean `{1}`?")
	ListQuasiquoted = message("W805", Warning,
		"Racket solo acepta esta lista si lleva un apóstrofo. Escribe '(…).",
		"Racket accepts this list only if it has an apostrophe. Write '(…).")
	LiteralWithSpace = message("W806", Warning,
		"Este literal tiene un espacio en un extremo, y el texto tendrá que llevarlo justo ahí. Si no es lo que quieres, escribe {0}.",
		"This literal has a space at an end, and a text will need one right there. If you do not want that, write {0}.")
	QuotedClass = message("W807", Warning,
		"Entre comillas, esto es la palabra «{0}», y la clase de ese nombre no se usa en ninguna producción. Si querías la clase, quita las comillas.",
		"In quotes, this is the word `{0}`, and no production uses the class of that name. If you meant the class, remove the quotes.")
	QuotedNonterminal = message("W807", Warning,
		"Entre comillas, esto es la palabra «{0}», y el no terminal de ese nombre no se usa en ninguna producción. Si querías el no terminal, quita las comillas.",
		"In quotes, this is the word `{0}`, and no production uses the nonterminal of that name. If you meant the nonterminal, remove the quotes.")
)

// Parts of the messages above.
var (
	TheLexicalTable = T("la tabla léxica", "the lexical table")
	TheGrammar      = T("la gramática", "the grammar")

	LimitDepth    = T("niveles de paréntesis", "levels of brackets")
	LimitItems    = T("producciones y elementos", "productions and items")
	LimitTokens   = T("literales y clases diferentes", "different literals and classes")
	LimitPatterns = T("patrones y caracteres", "patterns and characters")

	AdviceNearest  = T("¿Querías decir «{0}»?", "Did you mean `{0}`?")
	AdviceOutcomes = T("Usa «skip», «symbol», «number» o «string».", "Use `skip`, `symbol`, `number` or `string`.")
	AdviceTesters  = T(
		"Usa «letter», «digit», «whitespace», «any» o un texto entre comillas; una regla no puede usar otra.",
		"Use `letter`, `digit`, `whitespace`, `any` or a text in quotes; one rule cannot use another.")
	AdviceRegexpForms     = T("Usa «or», «concat», «arbno» o «not».", "Use `or`, `concat`, `arbno` or `not`.")
	AdviceTesterInGrammar = T(
		"Solo vale en un patrón: define allí una clase con él, y úsala aquí.",
		"It works only in a pattern: define a class with it there, and use that here.")
	AdviceDefineOrQuote = T(
		"Defínelo o, si querías un literal, ponlo entre comillas: {0}.",
		"Define it or, if you meant a literal, put it in quotes: {0}.")

	NoteSchemeOpens     = T("se abre aquí", "it opens here")
	NoteSchemeCloses    = T("se cierra aquí", "it closes here")
	NoteSchemeEnds      = T("parece que acaba aquí", "it seems to end here")
	NoteListEnds        = T("la lista se cierra aquí", "the list closes here")
	NoteOtherFile       = T("aquí se carga ese archivo", "that file is loaded here")
	NoteListDefined     = T("se define aquí", "it is defined here")
	NoteSkipped         = T("se descartan aquí", "they are dropped here")
	NoteTheClass        = T("esta es la clase", "this is the class")
	NoteTheNonterminal  = T("este es el no terminal", "this is the nonterminal")
	NoteFirstProduction = T("esta es la otra", "this is the other one")

	FixMoveLast     = T("Llevar {0} al final", "Move {0} to the end")
	FixMoveIntoList = T("Llevarla al final de la lista", "Move it to the end of the list")
	FixCloseAs      = T("Cerrar así: {0}", "Close it like this: {0}")
	FixMoveCloser   = T("Cerrar el paréntesis antes de «{0}»", "Close the bracket before `{0}`")
	FixWrapInList   = T("Ponerlo dentro de «{0}»", "Put it inside `{0}`")
)
