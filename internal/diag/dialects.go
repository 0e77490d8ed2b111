package diag

// What made a file be read in its dialect, {0}. Each is a note on an error that names another dialect, {1}.
var (
	ChosenByWord = T(
		"el archivo se lee como {0} por «{2}», que no vale en {1}",
		"the file is read as {0} because of `{2}`, which is not valid in {1}")
	ChosenByComment = T(
		"el archivo se lee como {0} por este comentario con «{2}», que no vale en {1}",
		"the file is read as {0} because of this comment with `{2}`, which is not valid in {1}")
	ChosenByFit = T(
		"nada fija el dialecto de este archivo, y con ninguno tiene menos errores que con {0}",
		"nothing pins this file's dialect, and in none does it have fewer errors than in {0}")
	ChosenByPin     = T("este comentario fija el dialecto {0}", "this comment pins the {0} dialect")
	ChosenByConfig  = T("ipe.toml fija el dialecto {0} para su carpeta", "ipe.toml pins the {0} dialect for its folder")
	ChosenBySetting = T(
		"el ajuste «ipe.dialect» del editor fija el dialecto {0}",
		"the editor's setting `ipe.dialect` pins the {0} dialect")
	ChosenByFlag = T(
		"la opción «--dialect» (al depurar, el ajuste «dialect») fija el dialecto {0}",
		"the `--dialect` flag (when debugging, the `dialect` setting) pins the {0} dialect")
)

// OtherDialect returns the dialect whose spelling d complains of, or "" if it is about something else.
func (d *Diagnostic) OtherDialect() string {
	if !d.From(OtherDialectWord) && !d.From(OtherDialectComment) {
		return ""
	}
	name, _ := d.args[1].(string)
	return name
}
