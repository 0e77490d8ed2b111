package vocab

import (
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
	"example.com/ipe/internal/token"
)

var (
	functionUsage = usage{
		forms: []string{
			"{function} ‹nombre›(‹parámetros›)\n\t‹sentencias›\n\t{return} ‹expresión›;\n{end_function};",
		},
		example: diag.T(
			"{function} doble(n)\n    {return} 2 * n;\n{end_function};\n{write}(doble(21));",
			"{function} twice(n)\n    {return} 2 * n;\n{end_function};\n{write}(twice(21));"),
		output: lang.Same("42"),
	}
	procedureUsage = usage{
		forms: []string{"{procedure} ‹nombre›(‹parámetros›)\n\t‹sentencias›\n{end_procedure};"},
		example: diag.T(
			"{procedure} saludar(nombre)\n    {write}('Hola, ', nombre);\n{end_procedure};\nsaludar('Ana');",
			"{procedure} greet(name)\n    {write}('Hello, ', name);\n{end_procedure};\ngreet('Ana');"),
		output: diag.T("Hola, Ana", "Hello, Ana"),
	}
	returnUsage = usage{
		forms:   []string{"{return} ‹expresión›;", "{return};"},
		example: functionUsage.example,
		output:  functionUsage.output,
	}
	refUsage = usage{
		forms: []string{"{procedure} ‹nombre›({ref} ‹parámetro›)"},
		example: diag.T(
			"{procedure} doblar({ref} n)\n    n := 2 * n;\n{end_procedure};\nx := 21;\ndoblar(x);\n{write}(x);",
			"{procedure} grow({ref} n)\n    n := 2 * n;\n{end_procedure};\nx := 21;\ngrow(x);\n{write}(x);"),
		output: lang.Same("42"),
	}
)

var subprograms = []*Entry{
	word(token.Function, functionUsage,
		"Define una función: unas sentencias con nombre que calculan un valor y lo entregan con «{return}». "+
			"Ve sus parámetros, sus variables y las constantes del programa principal, pero no las variables de este.",
		"Defines a function: named statements that work out a value and hand it back with `{return}`. "+
			"It sees its parameters, its own variables and the main program's constants, but not its variables."),
	word(token.EndFunction, functionUsage,
		"Cierra una función. Antes de llegar aquí, la función debe haber terminado con «{return}».",
		"Closes a function. Before it gets here, the function must have ended with `{return}`."),
	word(token.Procedure, procedureUsage,
		"Define un procedimiento: unas sentencias con nombre que hacen algo y no dan ningún valor. "+
			"Ve sus parámetros, sus variables y las constantes del programa principal, pero no las variables de este.",
		"Defines a procedure: named statements that do something and give no value. "+
			"It sees its parameters, its own variables and the main program's constants, but not its variables."),
	word(token.EndProcedure, procedureUsage,
		"Cierra un procedimiento. Al llegar aquí, el programa sigue por donde se hizo la llamada.",
		"Closes a procedure. From here the program goes on where the call was made."),
	word(token.Return, returnUsage,
		"Termina el subprograma y vuelve a donde se hizo la llamada. "+
			"En una función lleva el valor que esta da; en un procedimiento no lleva ninguno.",
		"Ends the subprogram and goes back to where the call was made. "+
			"In a function it has the value that the function gives; in a procedure it has none."),
	word(token.Ref, refUsage,
		"Pasa un parámetro por referencia: al final, su valor se guarda en la variable o el elemento de la llamada. "+
			"Sin «{ref}», el subprograma trabaja con una copia. Se escribe solo en la cabecera, no en la llamada.",
		"Passes a parameter by reference: at the end, its value is stored in the variable or element of the call. "+
			"Without `{ref}`, the subprogram works on a copy. It is written only in the header, not in the call."),
}
