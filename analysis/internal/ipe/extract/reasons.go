package extract

import "example.com/ipe/internal/diag"

// Why something is not extracted.
var (
	nothingSelected = diag.T(
		"Selecciona las instrucciones o la expresión que quieres extraer.",
		"Select the statements or the expression that you want to extract.")
	notWhole = diag.T(
		"Selecciona instrucciones enteras, con el principio y el final de cada bloque, o una expresión completa.",
		"Select whole statements, with the start and the end of each block, or a complete expression.")
	returnsInside = diag.T(
		"La selección tiene un «{0}», que saldría del subprograma nuevo en vez de salir de este.",
		"The selection has a `{0}`, which would leave the new subprogram instead of this one.")
	subprogramInside = diag.T(
		"La selección incluye la definición de «{0}», y un subprograma no puede ir dentro de otro.",
		"The selection includes the definition of `{0}`, and a subprogram cannot go inside another.")
	constantInside = diag.T(
		"La selección define la constante «{0}», que dejaría de verse fuera. Déjala fuera de la selección.",
		"The selection defines the constant `{0}`, which would no longer be seen outside. Leave it out of the selection.")
	pinInside = diag.T(
		"La selección incluye el comentario que fija el dialecto. Llévalo antes a la primera línea.",
		"The selection includes the comment that pins the dialect. Move it to the first line first.")
	isAssigned = diag.T(
		"«{0}» es aquí el sitio donde se guarda un valor, y una llamada no puede serlo.",
		"Here `{0}` is where a value is stored, which a call cannot be.")
	changesVariable = diag.T(
		"La expresión cambia «{0}». Selecciona la instrucción entera.",
		"The expression changes `{0}`. Select the whole statement.")
	mayBeUnset = diag.T(
		"«{0}» puede no tener valor al llegar aquí, así que no se puede pasar como parámetro. Dale uno antes.",
		"`{0}` may have no value at this point, so it cannot be passed as a parameter. Give it one first.")
	constantAndVariable = diag.T(
		"«{0}» se usa como constante y también como variable. Dale otro nombre a una de las dos.",
		"`{0}` is used both as a constant and as a variable. Give one of them another name.")
)
