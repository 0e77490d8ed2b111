package cli

import (
	"cmp"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/ipe/analysis"
	"example.com/ipe/cmd/internal/load"
	"example.com/ipe/cmd/internal/view"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/lang"
)

// This file turns an argument into the programs that it stands for.
// The shells of Windows leave wildcards to each command.

var (
	noPrograms = diag.T("No hay ningún programa en «{0}».", "There is no program in `{0}`.")
	noMatches  = diag.T("Ningún archivo coincide con «{0}».", "No file matches `{0}`.")
	notJustOne = diag.T(
		"«{0}» coincide con varios archivos: {1}. Elige uno.",
		"`{0}` matches several files: {1}. Choose one.")
)

// isRunnable reports whether a file is named as a program, and not as a grammar.
func isRunnable(path string) bool {
	return analysis.IsProgram(path) && lang.ByFile(path) != lang.SLLGEN
}

// expand returns the wanted files in a folder, those that a pattern stands for, or else the argument itself.
func expand(arg string, wanted func(path string) bool) ([]string, error) {
	matches, err := resolve(arg)
	if err != nil {
		return nil, err
	}
	var paths []string
	for _, path := range matches {
		switch {
		case path != stdinPath && isFolder(path):
			paths = append(paths, programsIn(path, wanted)...)
		case isMeant(path, arg, wanted):
			paths = append(paths, path)
		}
	}
	if len(paths) == 0 {
		return nil, noPrograms.With(arg)
	}
	return paths, nil
}

// withFile does the work of a command that takes one file, which may be given as a pattern.
func withFile(args []string, do func(path string) error) error {
	path, err := onlyMatch(args[0], isRunnable)
	if err != nil {
		return err
	}
	return do(path)
}

// onlyMatch returns the one file that an argument stands for.
func onlyMatch(arg string, wanted func(path string) bool) (string, error) {
	matches, err := resolve(arg)
	if err != nil {
		return "", err
	}
	paths := slices.DeleteFunc(matches, func(path string) bool { return !isMeant(path, arg, wanted) })
	switch len(paths) {
	case 0:
		return "", noPrograms.With(arg)
	case 1:
		return paths[0], nil
	}
	return "", notJustOne.With(arg, view.List(paths, 200))
}

// isMeant reports whether a file that an argument gave is to be read as a program.
// "*" does not mean the notes that are beside the programs, but "*.txt" does.
func isMeant(path, arg string, wanted func(path string) bool) bool {
	extension := filepath.Ext(arg)
	namesExtension := extension != "" && !strings.ContainsAny(extension, wildcards)
	return path == arg || namesExtension || wanted(path)
}

// resolve returns what a pattern matches. Any other argument stands for itself, even if it does not exist.
func resolve(arg string) ([]string, error) {
	if !isPattern(arg) {
		return []string{arg}, nil
	}
	matches, err := glob(arg)
	switch {
	case len(matches) > 0:
		return matches, nil
	case !strings.ContainsAny(arg, "*?"):
		return []string{arg}, nil // its brackets were part of a name
	case err != nil:
		return nil, err
	}
	return nil, noMatches.With(arg)
}

// isPattern reports whether a path has wildcards, other than in a name that exists or in the volume of \\?\C:\a.e.
func isPattern(path string) bool {
	return strings.ContainsAny(path[len(filepath.VolumeName(path)):], wildcards) && !exists(path)
}

// glob returns the paths that match a pattern, and the first failure to list a folder.
// A pattern that ends in a separator matches only folders, and they keep it.
func glob(pattern string) (matches []string, err error) {
	trimmed := strings.TrimRightFunc(pattern, func(c rune) bool { return c == '/' || c == filepath.Separator })
	separator := pattern[len(trimmed):]
	parent, name := filepath.Split(trimmed)
	folders := []string{parent}
	if isPattern(parent) {
		folders, err = glob(parent)
	}
	for _, folder := range folders {
		names, failure := namesIn(folder, name)
		err = cmp.Or(err, failure)
		for _, name := range names {
			if separator == "" || isFolder(folder+name) {
				matches = append(matches, folder+name+separator)
			}
		}
	}
	return matches, err
}

// namesIn returns the names in a folder that match a pattern. The folder is empty, a drive, or ends in a separator.
func namesIn(folder, pattern string) (names []string, err error) {
	if exists(folder + pattern) {
		return []string{pattern}, nil
	}
	entries, err := os.ReadDir(inside(folder))
	if err != nil {
		return nil, load.CannotRead(cmp.Or(folder, "."), err)
	}
	wantsHidden := strings.HasPrefix(pattern, ".")
	for _, entry := range entries {
		if matchName(pattern, entry.Name()) && (wantsHidden || !isHidden(entry)) {
			names = append(names, entry.Name())
		}
	}
	return names, nil
}

// programsIn returns the wanted files in a folder, at any depth.
func programsIn(folder string, wanted func(path string) bool) (paths []string) {
	root := inside(folder)
	_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		hidden := path != root && isHidden(entry)
		isProgram := func() bool { return !entry.IsDir() && wanted(path) }
		switch {
		case hidden && entry.IsDir():
			return fs.SkipDir
		case err != nil || !hidden && isProgram():
			paths = append(paths, filepath.Clean(path)) // opening it says what is wrong
		}
		return nil
	})
	return paths
}

// inside returns a folder's path with a separator at its end, so that a link to it is followed.
// "C:" is the drive's current folder, which "C:\" is not.
func inside(folder string) string {
	switch {
	case folder == "" || len(folder) == len("C:") && folder == filepath.VolumeName(folder):
		return folder + "." + string(filepath.Separator)
	case os.IsPathSeparator(folder[len(folder)-1]):
		return folder
	}
	return folder + string(filepath.Separator)
}

func isHidden(entry fs.DirEntry) bool {
	return strings.HasPrefix(entry.Name(), ".") || hasHiddenMark(entry)
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
