package judge

import "example.com/ipe/internal/diag"

var (
	lacksExpected = diag.T(
		"Falta la salida esperada. Escríbela en «{0}», o créala con «ipe test --record» a partir de una solución.",
		"The expected output is missing. Write it in `{0}`, or make it from a solution with `ipe test --record`.")
	noReference = diag.T(
		"No hay salida con la que comparar, porque el programa tampoco acaba bien en «ipe».",
		"There is no output to compare with, because the program does not end well in `ipe` either.")
	endless = diag.T(
		"El programa no ha acabado en {0}. Busca un bucle sin fin o, si solo es lento, sube «--timeout».",
		"The program did not end in {0}. Look for an endless loop or, if it is only slow, raise `--timeout`.")
	hangs = diag.T(
		"El intérprete no ha acabado en {0}. Él o el programa se han quedado en un bucle; si solo es lento, sube «--timeout».",
		"The interpreter did not end in {0}. It or the program is stuck in a loop; if it is only slow, raise `--timeout`.")
	floods = diag.T(
		"El programa ha escrito {0} MiB sin parar. Busca un bucle sin fin.",
		"The program wrote {0} MiB without stopping. Look for an endless loop.")
	exitsWith = diag.T("El intérprete ha acabado con el código de error {0}.", "The interpreter ended with the error status {0}.")
	crashes   = diag.T("El intérprete se ha caído ({0}).", "The interpreter crashed ({0}).")

	differs    = diag.T("La salida es distinta en su línea {0}, columna {1}.", "The output differs at its line {0}, column {1}.")
	endsEarly  = diag.T("A la salida le falta la línea {0}.", "The output lacks its line {0}.")
	goesOn     = diag.T("A la salida le sobra la línea {0}.", "The output should not have a line {0}.")
	lacksBreak = diag.T("A la salida le falta el último salto de línea.", "The output lacks its last line break.")
	extraBreak = diag.T("A la salida le sobra el último salto de línea.", "The output should not have its last line break.")
	writesNone = diag.T("El programa no escribe nada.", "The program writes nothing.")
	hasAnswers = diag.T(
		"Parece que «{0}» está copiado de la pantalla: quítale lo que se teclea, y sus saltos de línea.",
		"`{0}` seems to be copied from the screen: take out what is typed, and its line breaks.")
	hasNoNumbers = diag.T(
		"Como la salida esperada no tiene números, se compara el texto.",
		"Since the expected output has no numbers, the text is compared.")
	sameNumbers = diag.T(
		"Los números sí coinciden: si el texto no importa, usa «--match numbers».",
		"The numbers do agree: if the text does not matter, use `--match numbers`.")
	otherNumbers = diag.T("Los últimos números escritos no son los esperados.", "The last numbers written are not the expected ones.")
)

func (d *Difference) describe() diag.Text {
	switch {
	case d.Line == 0:
		return otherNumbers
	case d.ActualEnded && d.Line == 1:
		return writesNone
	case d.isLastBreak && d.ActualEnded:
		return lacksBreak
	case d.isLastBreak:
		return extraBreak
	case d.ActualEnded:
		return endsEarly.With(d.Line)
	case d.ExpectedEnded:
		return goesOn.With(d.Line)
	}
	return differs.With(d.Line, d.Column)
}
