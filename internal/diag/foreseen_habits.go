package diag

// What the checks say when they can tell what a mistake with lists or subprograms was meant to be.
var (
	TextInSum = message("E302", Error,
		"«{2}» suma números, pero «{0}» es una cadena. Para sumar su valor, escribe «{1}({0})»; para unir, usa «||».",
		"`{2}` adds numbers, but `{0}` is a string. To add its value, write `{1}({0})`; to join, use `||`.")
	FlatMatrix = message("E302", Error,
		"«{0}» no tiene filas, porque «{1}» crea una sola lista de números. Para una matriz, escribe «{2}».",
		"`{0}` has no rows, because `{1}` makes a single list of numbers. For a matrix, write `{2}`.")
	ListGoesFirst = message("E302", Error,
		"«{0}» lleva primero la lista. Escribe «{0}({1}, {2})».",
		"`{0}` takes the list first. Write `{0}({1}, {2})`.")
	WholeListCompared = message("E303", Error,
		"«{0}» es la lista entera, y «{1}» es {2}. Compara uno de sus elementos, como «{3}».",
		"`{0}` is the whole list, and `{1}` is {2}. Compare one of its elements, such as `{3}`.")
	ExtremeOfList = message("E306", Error,
		"«{0}» compara dos números, y no recorre una lista. Empieza con «{2} := {1}[1];» y repite en un bucle «{2} := {0}({2}, {1}[i]);».",
		"`{0}` compares two numbers, and does not go through a list. Start with `{2} := {1}[1];` and repeat `{2} := {0}({2}, {1}[i]);` in a loop.")
	StoreDoesNotGrow = message("E312", Error,
		"«{0}[{1}]» todavía no existe, y darle un valor no alarga la lista. Añádelo con «{2}({0}, …)», o créala con «{3}(n, 0)».",
		"`{0}[{1}]` does not exist yet, and giving it a value does not lengthen the list. Add it with `{2}({0}, …)`, or make the list with `{3}(n, 0)`.")
	CountsFromZero = message("E312", Error,
		"En la primera vuelta «{0}» vale {1}, pero las listas y las cadenas empiezan en 1. Cuenta desde 1 hasta «{2}».",
		"On the first turn `{0}` is {1}, but lists and strings start at 1. Count from 1 to `{2}`.")
	WrittenFromZero = message("E312", Error,
		"En la primera vuelta «{0}» vale 0, pero las listas y las cadenas empiezan en 1. "+
			"Si tu algoritmo cuenta desde 0, deja los bucles como están y suma 1 a todos los índices: «{1}[{0} + 1]».",
		"On the first turn `{0}` is 0, but lists and strings start at 1. "+
			"If your algorithm counts from 0, leave the loops as they are and add 1 to every index: `{1}[{0} + 1]`.")
	StartsAtZero = message("E312", Error,
		"En la primera vuelta «{0}» vale {1}, pero las posiciones van de 1 a «{2}», ambas incluidas. Empieza en 1, y ajusta también el final.",
		"On the first turn `{0}` is {1}, but positions go from 1 to `{2}`, both included. Start at 1, and adjust the end too.")
	RemovalAsValue = message("E314", Error,
		"«{0}» no da el elemento que quita. Toma antes «{1}», y llama después a «{0}» en una instrucción aparte.",
		"`{0}` does not give the element that it takes out. Get `{1}` first, and then call `{0}` in a statement of its own.")
	LocalOfProcedure = message("E301", Error,
		"«{0}» no tiene valor aquí: la de «{1}» solo existe dentro de «{1}». Sácala con un parámetro «{2}».",
		"`{0}` has no value here: the one in `{1}` exists only inside `{1}`. Get it out with a parameter `{2}`.")
	CountsDownToZero = message("W315", Warning,
		"En la última vuelta «{0}» vale {1}, pero las listas y las cadenas empiezan en 1. Cuenta desde «{2}» hasta 1.",
		"On the last turn `{0}` is {1}, but lists and strings start at 1. Count from `{2}` to 1.")
	LastTurnStoresPastEnd = message("W315", Warning,
		"En la última vuelta «{0}» queda más allá del final de «{1}», que no crece sola. Créala más larga, o acaba el bucle en «{2}».",
		"On the last turn `{0}` is past the end of `{1}`, which does not grow by itself. Make it longer, or end the loop at `{2}`.")
	ChangesDropped = message("W318", Warning,
		"«{0}» recibe copias, así que sus cambios se pierden al acabar. Para cambiar los originales, escribe «{1}» en la cabecera.",
		"`{0}` gets copies, so its changes are lost when it ends. To change the originals, write `{1}` in the header.")
	ReturnInsideLoop = message("W321", Warning,
		"Este bucle no pasa de la primera vuelta, porque «{0}» acaba el subprograma. Pon el «{0}» después del bucle.",
		"This loop never gets past its first turn, as `{0}` ends the subprogram. Put the `{0}` after the loop.")
	QuotientAsIndex = message("W322", Warning,
		"«/» puede dar decimales, y «{0}» se usa como índice. Usa la división entera, «{1}».",
		"`/` may give decimals, and `{0}` is used as an index. Use whole division, `{1}`.")
	QuotientToTruncate = message("W322", Warning,
		"Esta división puede dar decimales, y «{0}» se usa como índice. Quítaselos aquí, con «{0} := {1}(…)».",
		"This division may give decimals, and `{0}` is used as an index. Drop them here, with `{0} := {1}(…)`.")
	ReadOverList = message("W323", Warning,
		"«{1}» lee un solo valor, que sustituye a toda la lista «{0}». Lee cada elemento en un bucle, con «{1}({2})».",
		"`{1}` reads a single value, which replaces the whole list `{0}`. Read each element in a loop, with `{1}({2})`.")
	ReadOverEmptyList = message("W323", Warning,
		"«{1}» lee un solo valor, que sustituye a toda la lista «{0}». Léelo en otra variable, y añádelo con «{2}({0}, …)».",
		"`{1}` reads a single value, which replaces the whole list `{0}`. Read it into another variable, and add it with `{2}({0}, …)`.")
	GuardAfterIndex = message("W324", Warning,
		"«{0}» se comprueba después de «{1}», que para entonces ya se ha salido. Pon esta comprobación primero.",
		"`{0}` is tested after `{1}`, which is out of range by then. Put this test first.")
	RemovalInLoop = message("W325", Warning,
		"«{0}» acorta «{1}», así que el bucle se salta elementos y se pasa del final. Cuenta desde «{2}» hasta «{3}», con «{4} -1».",
		"`{0}` shortens `{1}`, so the loop skips elements and goes past the end. Count from `{2}` to `{3}`, with `{4} -1`.")
	RemovalWithoutStep = message("W325", Warning,
		"«{0}» acorta «{1}», así que el bucle se salta elementos y se pasa del final. Recórrela hacia atrás, con «{2}».",
		"`{0}` shortens `{1}`, so the loop skips elements and goes past the end. Go through it backwards, with `{2}`.")

	FixConvertWith = T("Convertir con «{0}»", "Convert with `{0}`")
	FixCountDown   = T("Contar hacia atrás", "Count backwards")
	FixSwap        = T("Cambiarlos de orden", "Swap them")
	FixReadFirst   = T("Tomar antes «{0}»", "Get `{0}` first")
	NoteIndexHere  = T("aquí es un índice", "it is an index here")
	NoteMadeHere   = T("se crea aquí", "it is made here")
	NoteAllByValue = T("se pasan por valor", "they are passed by value")
)
