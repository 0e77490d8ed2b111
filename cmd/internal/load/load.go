// Package load does the file I/O that the shells share: reading a program, finding its ipe.toml, and saving it.
package load

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"syscall"

	"example.com/ipe/analysis"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// ConfigName is the name of the file that holds a folder's settings.
const ConfigName = "ipe.toml"

var (
	cannotRead  = diag.T("No se puede leer «{0}»: {1}.", "Cannot read `{0}`: {1}.")
	cannotWrite = diag.T(
		"No se puede guardar «{0}»: {1}. El archivo sigue como estaba.",
		"Cannot save `{0}`: {1}. The file is as it was.")
	cannotCreate = diag.T("No se puede crear «{0}»: {1}.", "Cannot create `{0}`: {1}.")
	noFolder     = diag.T("su carpeta no existe", "its folder does not exist")
	readOnly     = diag.T(
		"es de solo lectura, y no hay permiso para cambiarlo",
		"it is read-only, and permission to change it is denied")
	notPlain       = diag.T("no es un archivo normal", "it is not a plain file")
	lacksCharacter = diag.T("su codificación no tiene alguna de las letras", "its encoding lacks one of the letters")
)

// CannotRead words the failure to read a file.
func CannotRead(path string, err error) error { return cannotRead.With(path, Cause(err)) }

// Read returns a file's bytes. It stops soon after source.MaxSize, which is enough for the file to be refused.
func Read(path string) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, CannotRead(path, err)
	}
	defer f.Close()
	size := int64(0)
	if info, err := f.Stat(); err == nil && info.IsDir() {
		return nil, CannotRead(path, syscall.EISDIR)
	} else if err == nil {
		size = min(info.Size(), source.MaxSize)
	}
	return readAll(path, f, int(size))
}

// ReadFrom is Read for a stream with a name.
func ReadFrom(name string, r io.Reader) ([]byte, error) { return readAll(name, r, 0) }

func readAll(name string, r io.Reader, size int) ([]byte, error) {
	buf := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	if _, err := buf.ReadFrom(io.LimitReader(r, source.MaxSize+1)); err != nil {
		return nil, CannotRead(name, err)
	}
	return buf.Bytes(), nil
}

// FindConfig returns the path of the nearest ipe.toml in a folder or above it, or "".
func FindConfig(dir string) string {
	dir, err := filepath.Abs(dir)
	for ; err == nil; dir = filepath.Dir(dir) {
		path := filepath.Join(dir, ConfigName)
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			return path
		}
		if filepath.Dir(dir) == dir {
			break
		}
	}
	return ""
}

// Config reads the nearest ipe.toml in a folder or above it. It returns nil if there is none.
func Config(dir string) (*analysis.Config, error) {
	path := FindConfig(dir)
	if path == "" {
		return nil, nil
	}
	data, err := Read(path)
	if err != nil {
		return nil, err
	}
	return analysis.ParseConfig(path, data), nil
}

// File reads and analyses a program, with its ipe.toml.
func File(path string, o analysis.Options) (*analysis.File, error) {
	data, err := Read(path)
	if err != nil {
		return nil, err
	}
	o.Config, err = Config(filepath.Dir(path))
	if err != nil {
		return nil, err
	}
	return analysis.Analyze(path, data, o), nil
}
