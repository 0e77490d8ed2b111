package vocab

import (
	"fmt"
	"strings"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/token"
	"example.com/ipe/internal/value"
)

// function explains a built-in. Its names and parameters are those of package value.
func function(name, expr, result, es, en string) *Entry {
	f := value.Functions[value.FindFunction(name)]
	return &Entry{Names: f.Names, text: diag.T(es, en), usage: gives(expr, result, callForm(f))}
}

func callForm(f *value.Function) string {
	params := make([]string, len(f.Params))
	for i, p := range f.Params {
		params[i] = "‹" + p + "›"
	}
	return "{name}(" + strings.Join(params, ", ") + ")"
}

var functions = []*Entry{
	function("abs", "{name}(-3)", "3",
		"Valor absoluto: el número sin su signo.",
		"Absolute value: the number without its sign."),
	function("raiz", "{name}(81)", "9",
		"Raíz cuadrada. El número no puede ser negativo.",
		"Square root. The number cannot be negative."),
	function("entero", "{name}(-3.9)", "-3",
		"Parte entera: quita los decimales, sin redondear.",
		"Whole part: it drops the decimals, without rounding."),
	{
		Names: value.Functions[value.FindFunction("azar")].Names,
		text: diag.T("Un número al azar entre 0 y 1, sin llegar a 1. Cambia en cada llamada.",
			"A random number from 0 up to, but not including, 1. It changes on each call."),
		usage: usage{
			forms: []string{"{name}()"},
			example: diag.T(
				"dado := 1 + entero(6 * {name}());\n{write}(dado <= 6 ? 'de 1 a 6' : 'imposible');",
				"die := 1 + integer(6 * {name}());\n{write}(die <= 6 ? '1 to 6' : 'impossible');"),
			output: diag.T("de 1 a 6", "1 to 6"),
		},
	},
	function("factorial", "{name}(5)", "120",
		"El producto de los enteros de 1 a x, que debe ser entero y no negativo.",
		"The product of the whole numbers from 1 to x, which must be whole and not negative."),
	function("exp", "{name}(0)", "1", "El número e elevado a x.", "The number e raised to x."),
	function("log", "{name}(exp(2))", "2",
		"Logaritmo natural, en base e, de un número mayor que cero.",
		"Natural logarithm, to base e, of a number above zero."),
	function("log10", "{name}(1000)", "3",
		"Logaritmo en base 10 de un número mayor que cero.",
		"Logarithm to base 10 of a number above zero."),
	function("seno", "{name}(to_radians(30))", "0.5", "Seno de un ángulo en radianes.", "Sine of an angle in radians."),
	function("coseno", "{name}(to_radians(60))", "0.5",
		"Coseno de un ángulo en radianes.",
		"Cosine of an angle in radians."),
	function("tan", "{name}(to_radians(45))", "1",
		"Tangente de un ángulo en radianes.",
		"Tangent of an angle in radians."),
	function("atan", "to_degrees({name}(1))", "45",
		"Arcotangente: el ángulo, en radianes, cuya tangente es x.",
		"Arctangent: the angle, in radians, whose tangent is x."),
	function("atan2", "to_degrees({name}(1, -1))", "135",
		"El ángulo del punto (x, y), en radianes, entre -π y π. La y va primero.",
		"The angle of the point (x, y), in radians, from -π to π. The y goes first."),
	function("to_degrees", "{name}(atan(1))", "45",
		"Pasa un ángulo de radianes a grados.",
		"Turns an angle in radians into degrees."),
	function("to_radians", "cos({name}(180))", "-1",
		"Pasa un ángulo de grados a radianes.",
		"Turns an angle in degrees into radians."),
}

func constant(name, expr, result, es, en string) *Entry {
	form := "{name} = " + string(value.AppendNumber(nil, value.Constants[name], 15))
	return &Entry{Names: []string{name}, text: diag.T(es, en), usage: gives(expr, result, form)}
}

var constants = []*Entry{
	word(token.True, holds("(n > 0) = {true}", "{true}"),
		"El valor de una condición que se cumple.",
		"The value of a condition that holds."),
	word(token.False, holds("(n < 0) = {false}", "{false}"),
		"El valor de una condición que no se cumple.",
		"The value of a condition that does not hold."),
	constant("pi", "cos({name})", "-1",
		"La constante π: la longitud de una circunferencia dividida entre su diámetro.",
		"The constant π: the length of a circle divided by its diameter."),
	constant("e", "log({name})", "1",
		"La constante e, base de los logaritmos naturales.",
		"The constant e, the base of natural logarithms."),
	constant("gamma", "integer(1000 * {name})", "577",
		"La constante γ de Euler-Mascheroni.",
		"The Euler-Mascheroni constant γ."),
	constant("deg", "atan(1) * {name}", "45",
		"Los grados que mide un radián: 180/π.",
		"The degrees in one radian: 180/π."),
	constant("phi", "{name} * {name} - {name}", "1",
		"El número áureo φ: (1 + √5) / 2.",
		"The golden ratio φ: (1 + √5) / 2."),
	constant("inf", "1 / {name}", "0",
		"Infinito: mayor que cualquier otro número.",
		"Infinity: greater than any other number."),
}

// effects explains the styles that are not colours, by their terminal codes.
var effects = map[int]diag.Text{
	0: diag.T("Quita todos los colores y efectos.", "Removes every colour and effect."),
	1: diag.T("Escribe en negrita.", "Writes in bold."),
	2: diag.T("Escribe con menos brillo.", "Writes less brightly."),
	3: diag.T("Escribe en cursiva.", "Writes in italics."),
	4: diag.T("Subraya lo que se escribe.", "Underlines what is written."),
	5: diag.T(
		"Hace parpadear lo que se escribe, si el terminal lo permite.",
		"Makes what is written blink, if the terminal allows it.",
	),
	7: diag.T("Intercambia los colores del texto y del fondo.", "Swaps the colours of the text and the background."),
}

var styles = func() (entries []*Entry) {
	for _, s := range value.Styles {
		text, isEffect := effects[s.Code]
		if !isEffect {
			text = diag.T("Escribe en color "+s.Spanish+".", "Writes in "+s.English+".")
		}
		entries = append(entries, &Entry{Names: []string{s.Spanish, s.English}, text: text, usage: usage{
			forms:   []string{"{style}('{name}');"},
			example: lang.Same("{style}('{name}');\n{write}('abc');"),
			output:  lang.Same(fmt.Sprintf("\x1b[%dmabc", s.Code)),
		}})
	}
	return entries
}()
