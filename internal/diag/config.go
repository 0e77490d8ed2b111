package diag

// What can be wrong in an ipe.toml. Each completes BadConfig.
var (
	ConfigNotText = T("no es un archivo de texto.", "it is not a text file.")
	ConfigBadTOML = T("no es TOML válido ({0}).", "it is not valid TOML ({0}).")
	ConfigBadLine = T(
		`no se entiende la línea {0}, «{1}». Cada línea lleva una clave distinta y un valor de su tipo, como dialect = "es2021".`,
		"line {0}, `{1}`, makes no sense. Each line has a key of its own and a value of its type, like dialect = \"es2021\".")
	ConfigUnknownKey = T(
		"no existe la clave «{1}» (línea {0}). Corrígela o bórrala.",
		"there is no key `{1}` (line {0}). Mend it or delete it.")
	ConfigTooMany = T("define más de {0} dialectos.", "it defines more than {0} dialects.")
	ConfigBadName = T(
		"«{0}» no vale como nombre de dialecto. Elige uno nuevo, con letras, cifras o guiones.",
		"`{0}` is not valid as a dialect's name. Choose a new one, with letters, digits or hyphens.")
	ConfigInDialect = T("dialecto {0}: {1}", "dialect {0}: {1}")
	ConfigCycle     = T(
		"se basa en sí mismo. Pon en «base» otro dialecto.",
		"it is based on itself. Name another dialect in `base`.")
	ConfigNoWords = T(
		`no tiene palabras. Añade, por ejemplo, base = "es2017".`,
		`it has no words. Add, for example, base = "es2017".`)
	ConfigBadValue = T(
		"el valor de «{0}» no es válido. Vale: {1}",
		"the value of `{0}` is not valid. It can be: {1}")
	ConfigUnknownWord = T(
		"no existe la palabra «words.{0}». Usa claves como «if», «end_while» o «read».",
		"there is no word `words.{0}`. Use keys such as `if`, `end_while` or `read`.")
	ConfigBadSpelling = T(
		"«{0}» no vale para «{1}». Usa una sola palabra, sin espacios.",
		"`{0}` is not valid for `{1}`. Use a single word, with no spaces.")
	ConfigClash = T(
		"«{0}» sirve a la vez para «{1}» y para «{2}». Cambia uno de los dos.",
		"`{0}` stands for both `{1}` and `{2}`. Change one of them.")
	ConfigNeedsWord = T(
		"tiene «{0}» pero le falta «{1}». Añádela.",
		"it has `{0}` but lacks `{1}`. Add it.")
)
