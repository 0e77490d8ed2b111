package diag

// What a plain dialect, {0}, says of an addition, {1}. {2} is one of the ways to its twin.
var (
	LacksSubprograms = message("E217", Error,
		"El IPE del curso ({0}) no tiene funciones propias ni procedimientos, pero IPE+ sí. {2}",
		"The course's IPE ({0}) has no functions or procedures of your own, but IPE+ does. {2}")
	LacksLists = message("E217", Error,
		"El IPE del curso ({0}) no tiene listas ni índices entre corchetes, pero IPE+ sí. {2}",
		"The course's IPE ({0}) has no lists and no indexes in square brackets, but IPE+ does. {2}")
	LacksBuiltin = message("E305", Error,
		"El IPE del curso ({0}) no tiene «{1}», pero IPE+ sí. {2}",
		"The course's IPE ({0}) has no `{1}`, but IPE+ does. {2}")
)

// The ways to a twin, {0}, by what chose the plain dialect.
var (
	TwinByFlag = T("Para usarlo, elige «--dialect {0}».", "To use it, choose `--dialect {0}`.")
	TwinByPin  = T(
		"Para usarlo, pon «ipe: dialect={0}» en un comentario al principio.",
		"To use it, put `ipe: dialect={0}` in a comment at the top.")
	TwinByConfig = T(
		"Para usarlo, pon «dialect = \"{0}\"» en ipe.toml.",
		"To use it, put `dialect = \"{0}\"` in ipe.toml.")
	TwinBySetting = T(
		"Para usarlo, elige {0} en el ajuste «ipe.dialect».",
		"To use it, choose {0} in the setting `ipe.dialect`.")
)

// Faults in where a subprogram or its parts stand.
var (
	ReturnOutside = message("E218", Error,
		"«{0}» solo puede ir dentro de una función o de un procedimiento. Para mostrar un resultado, usa «{1}».",
		"`{0}` can only go inside a function or a procedure. To show a result, use `{1}`.")
	ReturnInConsole = message("E218", Error,
		"«{0}» no se puede usar en la consola. Para ver un valor escríbelo solo, y para acabar la llamada, sal de ella.",
		"`{0}` cannot be used in the console. To see a value type it alone, and to end the call, step out of it.")
	ProcedureReturnsValue = message("E218", Error,
		"«{0}» es un procedimiento, así que su «{1}» no lleva valor. Si debe dar uno, defínelo con «{2}».",
		"`{0}` is a procedure, so its `{1}` takes no value. If it must give one, define it with `{2}`.")
	FunctionReturnsNothing = message("E218", Error,
		"«{0}» es una función, así que su «{1}» necesita un valor. Escríbelo detrás o, si no da ninguno, defínela con «{2}».",
		"`{0}` is a function, so its `{1}` needs a value. Write one after it or, if it gives none, define it with `{2}`.")
	NestedSubprogram = message("E219", Error,
		"«{0}» no se puede definir dentro de un bloque «{1}». Saca su definición fuera de todo bloque, y deja aquí solo la llamada.",
		"`{0}` cannot be defined inside a `{1}` block. Move its definition outside every block, and leave only the call here.")
	SubprogramTwice = message("E220", Error,
		"«{0}» ya está definido en la línea {1}. Cambia el nombre de uno de los dos, o borra el que sobre.",
		"`{0}` is already defined on line {1}. Rename one of the two, or delete the one that is not needed.")
	RepeatedParameter = message("E220", Error,
		"Ya hay un parámetro que se llama «{0}». Da a cada uno un nombre distinto.",
		"There is already a parameter called `{0}`. Give each one a different name.")

	FixMakeFunction  = T("Convertir «{0}» en una función", "Make `{0}` a function")
	FixMakeProcedure = T("Convertir «{0}» en un procedimiento", "Make `{0}` a procedure")
)
