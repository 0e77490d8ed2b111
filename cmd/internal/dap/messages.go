package dap

import (
	"reflect"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
)

// The command line.
var (
	usage = diag.T(
		`ipe-dap es el depurador de IPE. Lo arranca un editor, que habla con él por la entrada y la salida estándar.

Uso: ipe-dap [opciones]
      --lang es|en   idioma de los mensajes (también IPE_LANG)
      --stdio        se acepta y no cambia nada
      --version      muestra la versión
  -h, --help         muestra esta ayuda`,
		`ipe-dap is IPE's debug adapter. An editor starts it, and speaks to it on standard input and output.

Usage: ipe-dap [options]
      --lang es|en   language of the messages (also IPE_LANG)
      --stdio        accepted, and changes nothing
      --version      show the version
  -h, --help         show this help`)
	badCall   = diag.T("No se entienden los argumentos {0}.\n\n{1}", "The arguments {0} are not understood.\n\n{1}")
	noAdapter = diag.T(
		"Esta depuración ya ha terminado. Empieza otra desde el editor.",
		"This debugging has ended. Start another from the editor.")
	brokenStream = diag.T(
		"Lo recibido no sigue el protocolo de depuración: {0}.",
		"What was received does not follow the debug protocol: {0}.")
)

// Requests that are wrong or ill-timed.
var (
	badMessage = diag.T(
		"El editor ha enviado un mensaje que no se entiende: {0}.",
		"The editor sent a message that is not understood: {0}.")
	badArguments = diag.T("No se entienden los argumentos: {0}.", "The arguments are not understood: {0}.")
	badArgument  = diag.T("«{0}» debe ser {1}.", "`{0}` must be {1}.")
	jsonKinds    = map[reflect.Kind]diag.Text{
		reflect.Bool:   diag.T("true o false", "true or false"),
		reflect.String: diag.T("un texto entre comillas", "a text in quotes"),
		reflect.Int:    wholeNumber,
		reflect.Int64:  wholeNumber,
	}
	aProgram    = diag.T("el texto del programa", "the program's text")
	wholeNumber = diag.T("un número entero", "a whole number")

	unknownRequest = diag.T(
		"El depurador no admite la petición «{0}».",
		"The debugger does not support the request `{0}`.")
	unknownReference = diag.T(
		"El valor {1} de «{0}» no existe o ya no vale.",
		"The value {1} of `{0}` does not exist or is no longer valid.")
	tooEarly = diag.T("Antes hace falta la petición «{0}».", "The request `{0}` must come first.")
	repeated = diag.T(
		"La petición «{0}» solo puede hacerse una vez.",
		"The request `{0}` can only be made once.")
	tooManyInstructions = diag.T(
		"Se pueden pedir de 0 a {0} instrucciones.",
		"From 0 to {0} instructions can be asked for.")
	internalError = diag.T(
		"Fallo interno del depurador, no de tu programa: {0}.",
		"A fault in the debugger, not in your program: {0}.")

	notStarted = diag.T("El programa aún no ha empezado.", "The program has not started yet.")
	isRunning  = diag.T(
		"El programa está en marcha. Ponlo en pausa primero.",
		"The program is running. Pause it first.")
	hasEnded     = diag.DebugEnded
	notDebugging = diag.T("El programa se está ejecutando sin depurar.", "The program is running without debugging.")
	noError      = diag.T("El programa no está parado en un error.", "The program is not stopped at an error.")
)

// Launching.
var (
	noProgram = diag.T(
		"Falta «program», la ruta del programa que quieres depurar.",
		"`program` is missing: the path of the program to debug.")
	badChoice = diag.T("«{0}» no puede ser «{1}». Elige entre: {2}.", "`{0}` cannot be `{1}`. Choose from: {2}.")
	twoInputs = diag.T("Pon «input» o «inputFile», pero no los dos.", "Give `input` or `inputFile`, but not both.")
	notAFile  = diag.T("no es un archivo normal", "it is not an ordinary file")

	cannotStart = diag.T("El programa tiene errores y no puede empezar.", "The program has errors and cannot start.")
	errorLine   = diag.T("{0}\n{1}: error {2}: {3}", "{0}\n{1}: error {2}: {3}")
	inItsFolder = diag.T("Hazlo en su carpeta, «{0}».", "Do so in its folder, `{0}`.")
	moreErrors  = diag.T("{0}\nY {1} más.", "{0}\nAnd {1} more.")
)

// The consoles.
var (
	noTerminal = diag.T(
		"No se ha podido abrir un terminal: {0}. El programa usará la consola de depuración.",
		"A terminal could not be opened: {0}. The program will use the debug console.")
	cannotOpenTerminals = diag.T("el editor no lo ofrece", "the editor does not offer one")
	editorRefused       = diag.T("el editor responde «{0}»", "the editor answers `{0}`")
	terminalSilent      = diag.T("no ha respondido a tiempo", "it did not answer in time")
	terminalClosed      = diag.T(
		"El terminal se ha cerrado, y con él el programa.",
		"The terminal was closed, and the program with it.")

	waitsFor = map[run.Want]diag.Text{
		run.WantNumber: diag.T(
			"El programa espera un número. Escríbelo aquí y pulsa Intro.",
			"The program is waiting for a number. Type it here and press Enter."),
		run.WantText: diag.T(
			"El programa espera un texto. Escríbelo aquí y pulsa Intro.",
			"The program is waiting for a text. Type it here and press Enter."),
	}
	restarted  = diag.T("El programa vuelve a empezar.", "The program starts again.")
	endedWell  = diag.T("El programa ha terminado.", "The program has ended.")
	endedBadly = diag.T("El programa ha terminado con un error.", "The program has ended with an error.")
	endedEarly = diag.T("El programa se ha detenido antes de terminar.", "The program was stopped before its end.")
)

// Breakpoints and stops.
var (
	filterLabel       = diag.T("Errores de ejecución", "Run-time errors")
	filterDescription = diag.T(
		"Para en la expresión que falla, con las variables a la vista.",
		"Stop at the expression that fails, with the variables in view.")
	stoppedAtError = diag.T("Parado en un error", "Paused on an error")
	readNotRun     = diag.T(
		"En pausa: la lectura aún no se ha ejecutado. Pulsa F10.",
		"Paused: the read has not run yet. Press F10.")
	stoppedMended  = diag.T("La instrucción se ejecutará de nuevo", "The statement will run again")
	stoppedAtStart = diag.T("No hay nada anterior", "There is nothing earlier")

	noSourcePath = diag.T(
		"Guarda el archivo para poner puntos de interrupción en él.",
		"Save the file to set breakpoints in it.")
	otherFile = diag.T(
		"Este archivo no es el programa que se está depurando.",
		"This file is not the program that is being debugged.")
	noStatement = diag.T(
		"No hay ninguna instrucción en esta línea ni después.",
		"There is no statement on this line or after it.")
	newLine = diag.T(
		"Esta línea es nueva. Reinicia la depuración para parar en ella.",
		"This line is new. Restart the debugging to stop at it.")
	noInstruction = diag.T("No hay ninguna instrucción en esa dirección.", "There is no instruction at that address.")
	onlyWrites    = diag.T(
		"Solo se puede parar cuando una variable cambia.",
		"It is only possible to stop when a variable changes.")
	noSubprograms = diag.T(
		"El programa no define ninguna función ni procedimiento.",
		"The program defines no function or procedure.")
	unknownSubprogram = diag.T(
		"El programa no define ninguna función ni procedimiento «{0}». Tiene: {1}.",
		"The program defines no function or procedure `{0}`. It has: {1}.")
	returnedBy     = diag.T("devuelto por {0}", "returned by {0}")
	variableOfCall = diag.T("{0}, en {1}", "{0}, in {1}")

	neverChanges = diag.T("«{0}» es una constante y nunca cambia.", "`{0}` is a constant and never changes.")
	notAVariable = diag.T("«{0}» no es una variable del programa.", "`{0}` is not a variable of the program.")
	fileChanged  = diag.T(
		"El archivo ha cambiado, pero sigue ejecutándose la versión anterior. Reinicia la depuración para usar la nueva.",
		"The file has changed, but the earlier version is still running. Restart the debugging to use the new one.")
)
