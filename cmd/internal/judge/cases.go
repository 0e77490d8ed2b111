package judge

import (
	"cmp"
	"errors"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/ipe/analysis"
	"example.com/ipe/cmd/internal/load"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

// FolderExtension ends the name of a folder of cases.
const FolderExtension = ".pruebas"

// A Case is an input and the output that it should give. Either file may be missing.
type Case struct {
	Name            string
	InPath, OutPath string
}

// FolderOf returns the folder in which a program has its cases.
func FolderOf(program string) string {
	if bare := WithoutTxt(program); analysis.IsProgram(bare) {
		program = bare
	}
	return strings.TrimSuffix(program, filepath.Ext(program)) + FolderExtension
}

// WithoutTxt returns a name without the ".txt" that Notepad adds, and that Windows then hides.
func WithoutTxt(name string) string {
	if strings.EqualFold(filepath.Ext(name), ".txt") {
		return name[:len(name)-len(".txt")]
	}
	return name
}

// CaseOf returns the name of the case that a file is part of, if it is named as one.
func CaseOf(file string) (name string, isCase bool) {
	name, extension := split(filepath.Base(file))
	return name, extension == ".in" || extension == ".out" || extension == ".ans"
}

// Find returns the cases in a folder, in the order in which people number them.
func Find(folder string) ([]Case, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, load.CannotRead(folder, err)
	}
	byName := map[string]Case{}
	for _, entry := range entries {
		name, extension := split(entry.Name())
		if entry.IsDir() || name == "" || strings.HasPrefix(name, ".") {
			continue
		}
		c, path := byName[name], filepath.Join(folder, entry.Name())
		switch {
		case extension == ".in":
			c.InPath = cmp.Or(c.InPath, path)
		case extension == ".out" && !isOut(c.OutPath), extension == ".ans" && c.OutPath == "":
			c.OutPath = path
		default:
			continue
		}
		c.Name = name
		byName[name] = c
	}
	return slices.SortedFunc(maps.Values(byName), func(a, b Case) int { return CompareNames(a.Name, b.Name) }), nil
}

// split returns a file's name and its extension in lower case.
func split(file string) (name, extension string) {
	file = WithoutTxt(file)
	extension = filepath.Ext(file)
	return strings.TrimSuffix(file, extension), strings.ToLower(extension)
}

func isOut(path string) bool {
	_, extension := split(path)
	return extension == ".out"
}

// CompareNames orders names with their numbers by value: "2" comes before "10".
func CompareNames(a, b string) int {
	for x, y := a, b; x != "" && y != ""; {
		m, n := digitsAt(x), digitsAt(y)
		if m == 0 || n == 0 {
			m, n = 1, 1
		}
		p, q := strings.TrimLeft(x[:m], "0"), strings.TrimLeft(y[:n], "0")
		if m+n == len("00") {
			p, q = x[:m], y[:n]
		}
		if order := cmp.Or(len(p)-len(q), strings.Compare(p, q)); order != 0 {
			return order
		}
		x, y = x[m:], y[n:]
	}
	return cmp.Or(len(a)-len(b), strings.Compare(a, b))
}

func digitsAt(s string) int { return len(s) - len(strings.TrimLeft(s, "0123456789")) }

var (
	notText  = diag.T("«{0}» no es un archivo de texto.", "`{0}` is not a text file.")
	tooLarge = diag.T("«{0}» pasa del límite de {1} MiB.", "`{0}` is over the limit of {1} MiB.")
	lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")
)

// readText returns the text of a case's file, however it was saved, with LF at the end of its lines.
// With no path, it is empty.
func readText(path string) (string, error) {
	if path == "" {
		return "", nil
	}
	data, err := load.Read(path)
	if err != nil {
		return "", err
	}
	text, _, err := source.Decode(data)
	switch {
	case errors.Is(err, source.ErrTooLarge):
		return "", tooLarge.With(path, source.MaxSize>>20)
	case err != nil:
		return "", notText.With(path)
	}
	return lineEnds.Replace(text), nil
}
