package diag

// Faults in how blocks open and close.
var (
	UnclosedBlock = message("E204", Error,
		"Este «{0}» no se cierra. Añade «{1}» después de la línea {2}.",
		"This `{0}` is not closed. Add `{1}` after line {2}.")
	UnclosedSomewhere = message("E204", Error,
		"Este «{0}» no se cierra. Añade «{1}» detrás de su última instrucción, que puede no ser la de la línea {2}.",
		"This `{0}` is not closed. Add `{1}` after its last statement, which may not be the one on line {2}.")
	UnclosedLoop = message("E204", Error,
		"Este «{0}» no se cierra. Añade «{1}» y una condición después de la línea {2}.",
		"This `{0}` is not closed. Add `{1}` and a condition after line {2}.")
	WrongCloser = message("E205", Error,
		"«{0}» no cierra el «{1}» de la línea {2}. Escribe «{3}».",
		"`{0}` does not close the `{1}` on line {2}. Write `{3}`.")
	StrayWord = message("E206", Error,
		"Este «{0}» no pertenece a ningún «{1}» abierto. Bórralo o añade el «{1}» que falta.",
		"This `{0}` belongs to no open `{1}`. Delete it, or add the missing `{1}`.")
	UnopenedLoop = message("E206", Error,
		"El «{2}» de la línea {3} acaba un bucle que no empieza. Añade «{0}» antes de la línea {1}.",
		"The `{2}` on line {3} ends a loop that never starts. Add `{0}` before line {1}.")
	SecondElse = message("E206", Error,
		"Este «{1}» ya tiene un «{0}». Para distinguir más casos, pon otro «{1}» dentro del primer «{0}».",
		"This `{1}` already has its `{0}`. For more cases, put another `{1}` inside the first `{0}`.")

	UnclosedRung = message("E204", Error,
		"Cada «{0}» necesita su propio «{1}», también el que va detrás de un «{2}». Añade uno más después de la línea {3}.",
		"Each `{0}` needs its own `{1}`, even one that follows an `{2}`. Add one more after line {3}.")
	UnclosedRungs = message("E204", Error,
		"Cada «{0}» necesita su propio «{1}», también los que van detrás de un «{2}». Añade {4} más después de la línea {3}.",
		"Each `{0}` needs its own `{1}`, even those that follow an `{2}`. Add {4} more after line {3}.")
	NoElseIf = message("E213", Error,
		"El lenguaje no tiene «{0}». Escribe «{1} {2}», y cierra cada «{2}» con su propio «{3}».",
		"The language has no `{0}`. Write `{1} {2}`, and close each `{2}` with its own `{3}`.")
	BracesForWords = message("E204", Error,
		"Las llaves no abren ni cierran un «{0}». Quítalas y escríbelo así: «{1}».",
		"Braces do not open or close a `{0}`. Remove them, and write it like this: `{1}`.")

	LoopNeedsOtherOpener = message("E205", Error,
		"Un bucle que acaba con «{0}» empieza con «{1}». Cambia el «{2}» de la línea {3} por «{1}».",
		"A loop that ends with `{0}` starts with `{1}`. Change the `{2}` on line {3} to `{1}`.")
	LoopNeedsTest = message("E205", Error,
		"«{0}» no cierra el «{1}» de la línea {2}. Ese bucle acaba con «{3}» y una condición.",
		"`{0}` does not close the `{1}` on line {2}. That loop ends with `{3}` and a condition.")
	MixedBlock = message("E205", Error,
		"Este bloque empieza con «{0}» y acaba con «{1}». Para repetirlo, escribe «{2}»; para hacerlo una vez como mucho, «{3}».",
		"This block starts with `{0}` and ends with `{1}`. To repeat it, write `{2}`; to do it at most once, `{3}`.")
)

// Titles of the fixes of blocks.
var (
	FixInsertMany = T("Añadir {1} «{0}»", "Add {1} `{0}`")
	FixRewrite    = T("Escribirlo como «{0}»", "Write it as `{0}`")
	FixChange     = T("Cambiar «{0}» por «{1}»", "Change `{0}` to `{1}`")
)
