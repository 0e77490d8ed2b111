package diag

// What a debugger says about a running program, and why it refuses a request.
var (
	DebugSideEffect = T(
		"Aquí no se puede cambiar ninguna variable. Para comparar, escribe «=».",
		"No variable can be changed here. To compare, write `=`.")
	DebugNoSuchVariable = T("El programa no tiene ninguna variable «{0}».", "The program has no variable `{0}`.")
	DebugEqualCompares  = T(
		"«=» compara. Para dar un valor, escribe «:=».",
		"`=` compares. To give a value, write `:=`.")
	DebugTextInQuotes = T("Si es un texto, va entre comillas: {0}.", "If it is a text, it goes in quotes: {0}.")
	DebugNoRead       = T(
		"En la consola de depuración no se puede leer. Da el valor con «:=».",
		"The debug console cannot read input. Give the value with `:=`.")
	DebugNoConstant = T(
		"En la consola de depuración no se pueden crear constantes. Usa una variable.",
		"The debug console cannot make constants. Use a variable.")
	DebugTooLong = T(
		"Estas instrucciones no acababan y se han detenido. Revisa su bucle.",
		"These statements did not end, and were stopped. Check their loop.")
	DebugBadHits = T(
		"«{0}» no es una cuenta de pasadas. Escribe, por ejemplo, «5», «>= 5» o «% 2».",
		"`{0}` is not a hit count. Write, for example, `5`, `>= 5` or `% 2`.")
	DebugOpenBrace = T(
		"Falta «}» en el mensaje. Pon cada valor entre llaves: {x}.",
		"The message lacks a `}`. Put each value in braces: {x}.")
	DebugConditionFailed = T("No se ha podido calcular la condición: {0}", "The condition could not be computed: {0}")
	DebugChanged         = T("«{0}» cambia de {1} a {2} en la línea {3}.", "`{0}` changes from {1} to {2} on line {3}.")
	DebugGetsValue       = T("«{0}» recibe el valor {2} en la línea {3}.", "`{0}` gets the value {2} on line {3}.")
	DebugStartLost       = T(
		"No se puede retroceder más: el principio se ha descartado para no pasar de {0} MiB de historial.",
		"Cannot go further back: the start was dropped to keep the history within {0} MiB.")
	DebugSealed = T(
		"No se puede saltar al interior de «{0}». Salta a su primera línea.",
		"Cannot jump into `{0}`. Jump to its first line.")
	DebugEnded = T("El programa ya ha terminado.", "The program has already ended.")

	ScopeVariables = T("Variables", "Variables")
	ScopeConstants = T("Constantes", "Constants")

	RetryNumber = T(
		"«{0}» no es un número. Escribe uno como 12 o 3.5:",
		"`{0}` is not a number. Type one such as 12 or 3.5:")
)
