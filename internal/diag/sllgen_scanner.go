package diag

// This file has the messages of SLLGEN's scanner.

// Faults of a lexical table.
var (
	RepeatsEmptyText = message("E811", Error,
		"Lo que repite este «arbno» puede estar vacío, y Racket lo repetiría sin fin. "+
			"Haz que cada vuelta tome al menos un carácter.",
		"What this `arbno` repeats can be empty, and Racket would repeat it for ever. "+
			"Make each round take at least one character.")
	RulesTooSlow = message("E815", Error,
		"Estas reglas son tan grandes que leer un texto con ellas tardaría demasiado. Acórtalas.",
		"These rules are so large that reading a text with them would take too long. Make them shorter.")

	MatchesNothing = message("W811", Warning,
		"Esta regla de «{0}» no encaja con ningún texto, porque tiene un «or» vacío. Ponle alguna alternativa.",
		"This rule for `{0}` matches no text, because it has an empty `or`. Give that an alternative.")
	MatchesOnlyEmpty = message("W811", Warning,
		"Esta regla de «{0}» solo encaja con el texto vacío, que nunca es un token. Haz que tome algún carácter.",
		"This rule for `{0}` matches only the empty text, which is never a token. Make it take a character.")
	RuleNeverWins = message("W811", Warning,
		"Esta regla de «{0}» nunca gana: por ejemplo, {2} se queda con «{1}». {3}",
		"This rule for `{0}` never wins: for example, {2} takes `{1}`. {3}")
	RulesTie = message("W812", Warning,
		"Esta regla de «{0}» empata en «{1}» con {2}, que aquí gana; en Racket gana esta si la longitud es par. "+
			"Haz que no encajen con los mismos textos.",
		"This rule for `{0}` ties on `{1}` with {2}, which wins here; in Racket this one wins at an even length. "+
			"Make them match different texts.")
	RuleTakesNoNumber = message("W813", Warning,
		"Esta regla de «{0}» da un número, pero encaja con «{1}», que no lo es. "+
			"Cambia su patrón, o usa «symbol» o «string».",
		"This rule for `{0}` gives a number, but matches `{1}`, which is not one. "+
			"Change its pattern, or use `symbol` or `string`.")
)

// Parts of those messages.
var (
	RuleNamed      = T("una regla de «{0}»", "a rule for `{0}`")
	GrammarLiteral = T("un literal de la gramática", "a literal of the grammar")
	TakesTheText   = T("Esto se queda con «{0}».", "This takes `{0}`.")

	LiteralComesFirst = T(
		"A igual longitud gana el literal: cambia uno de los dos o quita la regla.",
		"At the same length the literal wins: change one of the two, or remove the rule.")
	EarlierRuleComesFirst = T(
		"A igual longitud gana la primera: cambia su patrón o quítala.",
		"At the same length the first wins: change this one's pattern, or remove it.")
	OutcomeComesFirst = T(
		"A igual longitud «{0}» gana a «{1}», sea cual sea el orden: cambia uno de los patrones o quita la regla.",
		"At the same length `{0}` beats `{1}`, whatever their order: change one of the patterns, or remove the rule.")
	RacketAlternates = T(
		"En Racket gana esta si la longitud es par, y la otra si es impar: haz que no encajen con los mismos textos.",
		"In Racket this one wins at an even length, and the other at an odd one: make them match different texts.")
)

// Faults of a text that is read with a lexical table.
var (
	StartsNoToken = message("E812", Error,
		"Ningún token empieza por {0}. "+
			"Bórralo o añade a la gramática una regla léxica o un literal que lo acepte.",
		"No token starts with {0}. Delete it, or give the grammar a lexical rule or a literal that takes it.")
	BlankNotSkipped = message("E812", Error,
		"Aquí hay {0}, y ninguna regla léxica lo salta. Bórralo o añade la regla «(espacio (whitespace) skip)».",
		"There is {0} here, and no lexical rule skips it. Delete it, or add the rule `(space (whitespace) skip)`.")
	ReturnNotSkipped = message("E812", Error,
		"Esta línea acaba en un retorno de carro (CR), como es habitual en Windows, "+
			"y ninguna regla léxica lo salta. "+
			"Añade la regla «(espacio (whitespace) skip)» o guarda el texto con saltos de línea LF.",
		"This line ends in a carriage return (CR), as is usual on Windows, and no lexical rule skips it. "+
			"Add the rule `(space (whitespace) skip)`, or save the text with LF line ends.")
	TokenCutOff = message("E813", Error,
		"Con «{0}» empieza {1}, pero el texto se acaba antes de completarlo. {2}",
		"`{0}` begins {1}, but the text ends before it is complete. {2}")
	TokenBrokenOff = message("E813", Error,
		"Con «{0}» empieza {1}, pero no puede seguir con {3}. {2}",
		"`{0}` begins {1}, but that cannot go on with {3}. {2}")
	TokenIsNoNumber = message("E814", Error,
		"«{0}» es un token de la clase «{1}», que da un número, pero Racket no lo lee como un número. "+
			"Corrígelo o cambia esa regla léxica.",
		"`{0}` is a token of the class `{1}`, which gives a number, but Racket does not read it as one. "+
			"Mend it, or change that lexical rule.")
	ScanTooSlow = message("E815", Error,
		"Seguir leyendo este texto con estas reglas léxicas tardaría demasiado. "+
			"Acorta las reglas más largas o el texto.",
		"Reading on in this text with these lexical rules would take too long. Shorten the longest rules, or the text.")
)

// Parts of those messages.
var (
	TheLiteral     = T("el literal «{0}»", "the literal `{0}`")
	TokenOfClass   = T("un token de la clase «{0}»", "a token of the class `{0}`")
	TokenExpected  = T("Se esperaba {0}.", "Expected {0}.")
	FinishToken    = T("Complétalo o bórralo.", "Complete it or delete it.")
	TokenStopsHere = T("El token no puede seguir aquí.", "The token cannot go on here.")

	InQuotes        = T("«{0}»", "`{0}`")
	ThenAnother     = T("{0}, {1}", "{0}, {1}")
	OrAnother       = T("{0} o {1}", "{0} or {1}")
	SomeLetter      = T("una letra", "a letter")
	SomeDigit       = T("una cifra", "a digit")
	SomeBlank       = T("un espacio en blanco", "white space")
	SomeSpace       = T("un espacio", "a space")
	SomeTab         = T("un tabulador", "a tab")
	SomeLineBreak   = T("un salto de línea", "a line break")
	SomeReturn      = T("un retorno de carro (CR)", "a carriage return (CR)")
	UnseenCharacter = T("un carácter invisible ({0})", "an invisible character ({0})")
)
