package vocab

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/token"
)

var (
	ifUsage = usage{
		forms: []string{
			"{if} (‹condición›) {then}\n\t‹sentencias›\n{end_if};",
			"{if} (‹condición›) {then}\n\t‹sentencias›\n{else}\n\t‹sentencias›\n{end_if};",
		},
		example: diag.T(
			"nota := 7;\n{if} (nota >= 5) {then}\n    {write}('aprobado');\n{else}\n    {write}('suspenso');\n{end_if};",
			"mark := 7;\n{if} (mark >= 5) {then}\n    {write}('pass');\n{else}\n    {write}('fail');\n{end_if};"),
		output: diag.T("aprobado", "pass"),
	}
	whileUsage = use("n := 3;\n{while} (n > 0) {do}\n    {write}(n);\n    n := n - 1;\n{end_while};", "321",
		"{while} (‹condición›) {do}\n\t‹sentencias›\n{end_while};")
	repeatUsage = use("n := 1;\n{repeat}\n    {write}(n);\n    n := n + 1;\n{until} (n > 3);", "123",
		"{repeat}\n\t‹sentencias›\n{until} (‹condición›);")
	doUsage = use("n := 1;\n{do}\n    {write}(n);\n    n := n + 1;\n{while} (n <= 3);", "123",
		"{do}\n\t‹sentencias›\n{while} (‹condición›);")
	forUsage = use("{for} i {from} 1 {to} 7 {step} 2 {do}\n    {write}(i);\n{end_for};", "1357",
		"{for} ‹contador› {from} ‹inicio› {to} ‹final› {step} ‹salto› {do}\n\t‹sentencias›\n{end_for};",
		"{for} ‹contador› {from} ‹inicio› {to} ‹final› {do}\n\t‹sentencias›\n{end_for};")
	switchUsage = usage{
		forms: []string{"{switch} (‹expresión›)\n\t{label} ‹etiqueta›:\n\t\t‹sentencias›\n\t{default}:\n\t\t‹sentencias›\n{end_switch};"},
		example: diag.T(
			"n := 2;\n{switch} (n)\n    {label} 1: {write}('uno');\n    {label} 2: {write}('dos');\n    {default}: {write}('otro');\n{end_switch};",
			"n := 2;\n{switch} (n)\n    {label} 1: {write}('one');\n    {label} 2: {write}('two');\n    {default}: {write}('other');\n{end_switch};"),
		output: diag.T("dos", "two"),
	}
)

// The words of a loop that tests at its end, which mean something else in a WHILE loop.
var (
	DoLoop = word(token.Do, doUsage,
		"Repite las sentencias mientras se cumpla la condición del final. Se ejecutan al menos una vez.",
		"Repeats the statements while the condition at the end holds. They run at least once.")
	DoLoopEnd = word(token.While, doUsage,
		"Cierra un bucle «{do}». Si la condición se cumple, el bucle da otra vuelta; si no, termina.",
		"Closes a `{do}` loop. If the condition holds, the loop goes round again; if not, it ends.")
)

// ForDo is the DO of a FOR loop.
var ForDo = word(token.Do, forUsage,
	"Termina la cabecera de un «{for}». Detrás van las sentencias que se repiten con cada valor del contador.",
	"Ends the header of a `{for}`. After it come the statements that are repeated for each value of the counter.")

var statements = []*Entry{
	word(token.Write, use("{write}('2 + 3 = ');\n{write}(2 + 3);", "2 + 3 = 5", "{write}(‹expresión›);"),
		`Muestra un valor en la pantalla. Para saltar de línea, escribe «'\n'».`,
		"Shows a value on the screen. To start a new line, write `'\\n'`."),
	word(token.WriteString, usage{
		forms:   []string{"{write_string}(‹expresión›);"},
		example: diag.T("{write_string}('Hola');", "{write_string}('Hello');"),
		output:  diag.T("Hola", "Hello"),
	},
		"Muestra un texto en la pantalla. Hace lo mismo que «{write}».",
		"Shows a text on the screen. It does the same as `{write}`."),
	word(token.Read,
		usage{[]string{"{read}(‹variable›);"}, lang.Same("{read}(n);\n{write}(2 * n);"), "21", lang.Same("42")},
		"Espera a que se teclee un número y lo guarda en la variable. Admite punto o coma decimal.",
		"Waits for a number to be typed and stores it in the variable. It takes a decimal point or comma."),
	word(token.ReadString, usage{
		[]string{"{read_string}(‹variable›);"},
		diag.T(
			"{read_string}(ciudad);\n{write}('Hola, ' || ciudad);",
			"{read_string}(city);\n{write}('Hello, ' || city);",
		),
		"Lugo", diag.T("Hola, Lugo", "Hello, Lugo"),
	},
		"Espera a que se teclee una línea de texto y la guarda en la variable, como cadena.",
		"Waits for a line of text to be typed and stores it in the variable, as a string."),

	word(token.If, ifUsage,
		"Ejecuta unas sentencias solo si se cumple la condición. Si no se cumple, ejecuta las de «{else}», si las hay.",
		"Runs some statements only if the condition holds. If it does not, it runs those of `{else}`, if there are any."),
	word(token.Then, ifUsage,
		"Va tras la condición de un «{if}». Detrás van las sentencias que se ejecutan si se cumple.",
		"Follows the condition of an `{if}`. After it come the statements that run if it holds."),
	word(token.Else, ifUsage,
		"Empieza las sentencias que se ejecutan cuando no se cumple la condición del «{if}». Es opcional.",
		"Starts the statements that run when the condition of the `{if}` does not hold. It is optional."),
	word(token.EndIf, ifUsage,
		"Cierra un «{if}». Lo que sigue se ejecuta tanto si se cumplió la condición como si no.",
		"Closes an `{if}`. What follows runs whether or not the condition held."),

	word(token.While, whileUsage,
		"Repite las sentencias mientras se cumpla la condición. La comprueba antes de cada vuelta, así que puede no dar ninguna.",
		"Repeats the statements while the condition holds. It tests before each turn, so there may be none."),
	word(token.Do, whileUsage,
		"Va tras la condición de un «{while}». Detrás van las sentencias que se repiten.",
		"Follows the condition of a `{while}`. After it come the statements that are repeated."),
	word(token.EndWhile, whileUsage,
		"Cierra un «{while}». Al llegar aquí se vuelve a comprobar la condición.",
		"Closes a `{while}`. From here the condition is tested again."),

	word(token.Repeat, repeatUsage,
		"Repite las sentencias hasta que se cumpla la condición del final. Se ejecutan al menos una vez.",
		"Repeats the statements until the condition at the end holds. They run at least once."),
	word(token.Until, repeatUsage,
		"Cierra un bucle «{repeat}». Si la condición se cumple, el bucle termina; si no, da otra vuelta.",
		"Closes a `{repeat}` loop. If the condition holds, the loop ends; if not, it goes round again."),
	DoLoop, DoLoopEnd,

	word(token.For, forUsage,
		"Repite las sentencias una vez por cada valor del contador, del inicial al final, ambos incluidos. Los límites y el paso se calculan una sola vez, al empezar.",
		"Repeats the statements once for each value of the counter, from the first to the last, both included. The limits and the step are worked out once, at the start."),
	word(token.From, forUsage,
		"Da el primer valor del contador de un «{for}».",
		"Gives the first value of the counter of a `{for}`."),
	word(token.To, forUsage,
		"Da el límite del contador de un «{for}», incluido. El bucle termina cuando el contador lo sobrepasa.",
		"Gives the limit of the counter of a `{for}`, included. The loop ends when the counter passes it."),
	word(token.Step, forUsage,
		"Dice cuánto se suma al contador de un «{for}» en cada vuelta. Si falta, es 1. Uno negativo cuenta hacia atrás; no puede ser cero.",
		"Says how much is added to the counter of a `{for}` on each turn. Without it, that is 1. A negative one counts down; it cannot be zero."),
	ForDo,
	word(token.EndFor, forUsage,
		"Cierra un «{for}». Al llegar aquí el contador avanza y, si no ha pasado del límite, el bucle da otra vuelta.",
		"Closes a `{for}`. Here the counter moves on and, unless it has passed the limit, the loop goes round again."),

	word(token.Switch, switchUsage,
		"Elige entre varios caminos: ejecuta solo el primer «{label}» cuya etiqueta sea igual a la expresión o, si no hay ninguno, el «{default}».",
		"Chooses among several paths: it runs only the first `{label}` whose label equals the expression or, if there is none, the `{default}`."),
	word(token.Label, switchUsage,
		"Empieza un camino de un «{switch}», que se toma si la etiqueta es igual a la expresión. Al acabar no sigue por el siguiente.",
		"Starts a path of a `{switch}`, taken if the label equals the expression. It does not run on into the next one."),
	word(token.Default, switchUsage,
		"Empieza el camino de un «{switch}» que se toma si no coincide ninguna etiqueta. Es opcional y va el último.",
		"Starts the path of a `{switch}` that is taken if no label matches. It is optional, and goes last."),
	word(token.EndSwitch, switchUsage,
		"Cierra un «{switch}». Todos sus caminos continúan aquí.",
		"Closes a `{switch}`. All its paths go on from here."),

	word(token.Const, use("{const} MAX := 10;\n{write}(MAX - 1);", "9", "{const} ‹nombre› := ‹expresión›;"),
		"Da nombre a un valor que ya no se puede cambiar.",
		"Gives a name to a value that cannot be changed afterwards."),
	word(token.Clear, use("{clear};", "\x1b[2J", "{clear};"),
		"Borra la pantalla. Suele ir seguido de «{place}», para elegir dónde se escribe después.",
		"Clears the screen. It is often followed by `{place}`, to choose where the next text goes."),
	word(token.Place, use("{place}(5, 20);\n{write}('*');", "\x1b[5;20H*", "{place}(‹fila›, ‹columna›);"),
		"Lleva el cursor a una fila y una columna de la pantalla. La esquina de arriba a la izquierda es la fila 1, columna 1.",
		"Moves the cursor to a row and a column of the screen. The top left corner is row 1, column 1."),
	word(token.Style, usage{
		forms: []string{"{style}('‹nombre›');"},
		example: diag.T(
			"{style}('verde');\n{write}('OK');\n{style}('normal');",
			"{style}('green');\n{write}('OK');\n{style}('reset');",
		),
		output: lang.Same("\x1b[32mOK\x1b[0m"),
	},
		"Cambia el color o el aspecto de lo que se escriba después, como «'rojo'» o «'negrita'». Con «'normal'» vuelve a ser el de siempre.",
		"Changes the colour or the look of what is written next, such as `'red'` or `'underline'`. `'reset'` brings back the usual one."),
}
