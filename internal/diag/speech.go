package diag

// Programs written as one would say them, or as on paper.
var (
	StatementsJoined = message("E201", Error,
		"Dos instrucciones no se unen con «{0}». Termina la primera con «;».",
		"Two statements are not joined with `{0}`. End the first with `;`.")
	ResultNotKept = message("E213", Error,
		"Este cálculo no cambia «{0}», porque su resultado no se guarda. Escribe «{1}».",
		"This calculation does not change `{0}`, because its result is not kept. Write `{1}`.")
	ProseWithoutMark = message("E213", Error,
		"Esta línea parece un comentario. Cada línea de comentario empieza por «{0}».",
		"This line looks like a comment. Each line of comment starts with `{0}`.")
	ElseAfterCloser = message("E206", Error,
		"Este «{0}» llega tarde: el «{1}» de la línea {2} ya ha cerrado el «{3}». Deja un solo «{1}», después de las instrucciones del «{0}».",
		"This `{0}` comes too late: the `{1}` on line {2} has closed the `{3}`. Keep a single `{1}`, after the statements of the `{0}`.")
	UsedBeforeItsLine = message("E301", Error,
		"«{0}» no recibe su valor hasta la línea {1}. Las instrucciones se ejecutan en orden: úsala después de esa línea, o dale un valor antes.",
		"`{0}` does not get its value until line {1}. Statements run in order: use it after that line, or give it a value first.")
	AssignToBuiltin = message("E304", Error,
		"«{0}» es una constante del lenguaje y ya vale {1}. Úsala sin darle valor, o elige otro nombre para tu variable.",
		"`{0}` is a constant of the language, and is {1} already. Use it without giving it a value, or choose another name for your variable.")
	DeclarationOfWhole = message("E213", Error,
		"En este lenguaje las variables no se declaran, y «/» da decimales. Quita «{0}», asigna con «:=» y, para dividir sin decimales, usa «{1}».",
		"This language does not declare variables, and `/` gives decimals. Remove `{0}`, assign with `:=` and, to divide without decimals, use `{1}`.")
	PercentageAsRemainder = message("W314", Warning,
		"Aquí «%» es el resto de dividir entre lo que sigue, no un porcentaje. Escribe «{0}».",
		"Here `%` is the remainder of dividing by what follows, not a percentage. Write `{0}`.")
	QueBeforeTest = message("E305", Error,
		"La condición va sin «{0}» delante. Bórralo.",
		"The condition takes no `{0}` before it. Delete it.")
)
