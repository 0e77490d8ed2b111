package vocab

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/token"
)

// gives is the usage of an expression, with what it yields.
func gives(expr, result string, forms ...string) usage {
	return use("{write}("+expr+");", result, forms...)
}

// holds is the usage of a condition, with an example that is true. Dialects differ in how they would write its value.
func holds(condition string, forms ...string) usage {
	test := "n := 4;\n{if} (" + condition + ") {then}\n    {write}('{0}');\n{end_if};"
	yes := diag.T("sí", "yes")
	return usage{forms: forms, example: lang.Same(test).With(yes), output: yes}
}

func comparison(k token.Kind, right, es, en string) *Entry {
	return word(k, holds("n "+k.String()+" "+right, "‹a› "+k.String()+" ‹b›"),
		"Se cumple si el primer valor es "+es+" el segundo. Los dos deben ser del mismo tipo.",
		"Holds if the first value is "+en+" the second. Both must be of one type.")
}

// compound explains an assignment that applies an operator, by what it makes of 7 and 2.
func compound(k token.Kind, result string) *Entry {
	op := k.Applies().String()
	if k.Applies().IsWord() {
		op = "{" + op + "}"
	}
	long, short := "n := n "+op+" 2", "n "+k.String()+" 2"
	return word(k, use("n := 7;\n"+short+";\n{write}(n);", result, "‹variable› "+k.String()+" ‹expresión›;"),
		"Opera con la variable y guarda en ella el resultado: «"+short+"» equivale a «"+long+"».",
		"Operates on the variable and stores the result in it: `"+short+"` stands for `"+long+"`.")
}

var operators = []*Entry{
	word(token.Assign, use("n := 5;\nn := n + 1;\n{write}(n);", "6", "‹variable› := ‹expresión›;"),
		"Calcula la expresión y guarda su valor en la variable, que se crea si no existía. Para comparar se usa «=».",
		"Works out the expression and stores its value in the variable, which is created if it did not exist. To compare, use `=`."),
	compound(token.PlusAssign, "9"), compound(token.MinusAssign, "5"), compound(token.StarAssign, "14"),
	compound(token.SlashAssign, "3.5"),
	compound(token.DivAssign, "3"), compound(token.ModAssign, "1"), compound(token.PowerAssign, "49"),
	word(token.Inc, use("n := 5;\nn++;\n{write}(n);", "6", "‹variable›++", "++‹variable›"),
		"Suma 1 a la variable. Dentro de una expresión, «n++» vale lo que valía antes, y «++n», lo que vale después.",
		"Adds 1 to the variable. Inside an expression, `n++` yields the old value and `++n` the new one."),
	word(token.Dec, use("n := 5;\nn--;\n{write}(n);", "4", "‹variable›--", "--‹variable›"),
		"Resta 1 a la variable. Dentro de una expresión, «n--» vale lo que valía antes, y «--n», lo que vale después.",
		"Takes 1 from the variable. Inside an expression, `n--` yields the old value and `--n` the new one."),

	word(token.Plus, gives("7 + 2", "9", "‹a› + ‹b›"),
		"Suma dos números. Para unir cadenas se usa «||».", "Adds two numbers. To join strings, use `||`."),
	word(token.Minus, gives("7 - 2", "5", "‹a› - ‹b›", "-‹a›"),
		"Resta dos números, o cambia el signo de uno.", "Subtracts two numbers, or changes the sign of one."),
	word(token.Star, gives("1 + 7 * 2", "15", "‹a› * ‹b›"),
		"Multiplica dos números. Se calcula antes que las sumas y las restas.",
		"Multiplies two numbers. It is done before adding and subtracting."),
	word(token.Slash, gives("7 / 2", "3.5", "‹a› / ‹b›"),
		"Divide dos números, con decimales. Dividir entre cero es un error.",
		"Divides two numbers, with decimals. Dividing by zero is an error."),
	word(token.Div, gives("7 {div} 2", "3", "‹a› {div} ‹b›"),
		"División entera: divide y quita los decimales. Dividir entre cero es un error.",
		"Whole division: it divides and drops the decimals. Dividing by zero is an error."),
	word(token.Mod, gives("7 {mod} 2", "1", "‹a› {mod} ‹b›"),
		"Resto de la división entera, con el signo del dividendo. Un número es par si «n {mod} 2 = 0».",
		"The remainder of a whole division, with the sign of the dividend. A number is even if `n {mod} 2 = 0`."),
	word(token.Power, gives("2 {power} 10", "1024", "‹a› {power} ‹b›"),
		"Eleva un número a una potencia. Se calcula antes que el signo: «-2 {power} 2» es -4.",
		"Raises a number to a power. It is done before the sign: `-2 {power} 2` is -4."),
	word(token.Bang, gives("5!", "120", "‹n›!"),
		"Factorial: el producto de los enteros de 1 a n. Para negar una condición se usa «{not}».",
		"Factorial: the product of the whole numbers from 1 to n. To negate a condition, use `{not}`."),
	word(token.Concat, gives("'ab' || 'cd'", "abcd", "‹a› || ‹b›"),
		"Une dos cadenas. No convierte números: escríbelos aparte.",
		"Joins two strings. It does not convert numbers: write those separately."),

	word(token.Equal, holds("n = 4", "‹a› = ‹b›"),
		"Se cumple si dos valores del mismo tipo son iguales. Para dar valor a una variable se usa «:=».",
		"Holds if two values of one type are equal. To give a variable a value, use `:=`."),
	comparison(token.NotEqual, "5", "distinto que", "different from"),
	comparison(token.Less, "5", "menor que", "less than"),
	comparison(token.LessEqual, "4", "menor o igual que", "less than or equal to"),
	comparison(token.Greater, "3", "mayor que", "greater than"),
	comparison(token.GreaterEqual, "4", "mayor o igual que", "greater than or equal to"),
	word(token.And, holds("n > 0 {and} n < 10", "‹condición› {and} ‹condición›"),
		"Se cumple si se cumplen las dos condiciones. Si falla la primera, no calcula la segunda.",
		"Holds if both conditions hold. If the first fails, the second is not worked out."),
	word(token.Or, holds("n = 4 {or} n = 8", "‹condición› {or} ‹condición›"),
		"Se cumple si se cumple al menos una de las condiciones. Si se cumple la primera, no calcula la segunda.",
		"Holds if at least one of the conditions holds. If the first does, the second is not worked out."),
	word(token.Not, holds("{not} (n = 0)", "{not} (‹condición›)"),
		"Se cumple si no se cumple la condición. Ponla entre paréntesis: «{not} a = b» niega solo «a».",
		"Holds if the condition does not. Put it in brackets: `{not} a = b` negates only `a`."),
	word(token.Question, use("n := -3;\n{write}(n < 0 ? -n : n);", "3", "‹condición› ? ‹a› : ‹b›"),
		"Vale lo primero si se cumple la condición, y lo segundo si no.",
		"Yields the first value if the condition holds, and the second if not."),
}
