package load

import (
	"cmp"
	"path/filepath"

	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/dialect"
	"example.com/ipe/internal/source"
)

// ConfigFor returns the path of the ipe.toml that rules a folder, or else of the one that it would get.
// A second one below the first would hide the dialects that the first defines.
func ConfigFor(dir string) string { return cmp.Or(FindConfig(dir), filepath.Join(dir, ConfigName)) }

// FolderPin returns the ipe.toml that rules a folder, and where it names the dialect. The file is nil if it is gone.
func FolderPin(dir string) (*source.File, source.Span) {
	path := ConfigFor(dir)
	data, err := Read(path)
	if err != nil {
		return nil, source.Span{}
	}
	text, _, _ := source.Decode(data) // what is not text names no dialect
	return source.New(path, text), dialect.FindDefault(text)
}

// PinFolder makes a dialect that of a folder, in the file that ConfigFor names.
// It changes nothing else there, and nothing at all if the result would be wrong.
func PinFolder(dir, name string) error {
	path := ConfigFor(dir)
	var data []byte
	var err error
	if FindConfig(dir) != "" {
		data, err = Read(path)
	}
	if err != nil {
		return err
	}
	text, encoding, err := source.Decode(data)
	if err != nil {
		return diag.BadConfig.New(path, diag.ConfigNotText)
	}
	pinned, err := encoding.Encode(dialect.SetDefault(text, name))
	if err != nil {
		return cannotWrite.With(path, lacksCharacter)
	}
	if _, fault := dialect.ParseConfig(pinned); fault != nil {
		_, before := dialect.ParseConfig(data) // whose lines are those that the user sees
		return diag.BadConfig.New(path, cmp.Or(before, fault))
	}
	return Write(path, pinned)
}
