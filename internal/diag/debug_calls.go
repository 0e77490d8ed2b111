package diag

// What a debugger says about calls and the elements of lists.
var (
	DebugMainProgram = T("programa principal", "main program")
	DebugJumpOut     = T(
		"No se puede saltar fuera de «{0}». Sal paso a paso, o retrocede hasta antes de la llamada.",
		"Cannot jump out of `{0}`. Step out of it, or go back to before the call.")
	DebugJumpIn = T(
		"No se puede saltar al interior de «{0}». Salta a una instrucción que lo llame.",
		"Cannot jump into `{0}`. Jump to a statement that calls it.")
	DebugTooSlow = T(
		"Este cálculo no acababa y se ha detenido. Revisa las funciones a las que llama.",
		"This computation did not end, and was stopped. Check the functions that it calls.")
	DebugCallReads = T(
		"Esta llamada lee datos, y eso solo puede hacerlo el programa. Avanza paso a paso hasta ella.",
		"This call reads input, which only the program can do. Step to it instead.")
	DebugCallEnded = T(
		"«{0}» es de una llamada que no está en curso.",
		"`{0}` belongs to a call that is not in progress.")
	DebugNoPlace = T(
		"«{0}» no es una variable ni un elemento de una lista.",
		"`{0}` is neither a variable nor an element of a list.")
	DebugChangedInside = T("«{0}» cambia en la línea {3}.", "`{0}` changes on line {3}.")
	DebugGone          = T("«{0}», que valía {1}, deja de existir en la línea {3}.", "`{0}`, which was {1}, is gone on line {3}.")
)

// StepLimitWithCalls is StepLimit for a program that has subprograms.
var StepLimitWithCalls = message("E404", Error,
	"El programa ha llegado al límite de {0}. "+
		"Busca un bucle o una recursión que no acabe, o sube «--max-steps».",
	"The program has reached the limit of {0}. "+
		"Look for a loop or a recursion that does not end, or raise `--max-steps`.")

// What StepLimit and StepLimitWithCalls count.
var (
	LoopTurns     = Plural{T("1 vuelta de bucle", "1 loop turn"), T("{0} vueltas de bucle", "{0} loop turns")}
	TurnsAndCalls = Plural{
		T("1 vuelta de bucle, llamada o retorno", "1 loop turn, call or return"),
		T("{0} vueltas de bucle, llamadas y retornos", "{0} loop turns, calls and returns"),
	}
)
