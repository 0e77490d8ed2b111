// Package generate is what the project's generators share. Each is a program that "go generate ./..."
// runs, and has one test, which fails if what it would write is not what is saved.
package generate

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/google/go-cmp/cmp"
)

// Files are texts by their paths from the root of the module, with forward slashes.
type Files map[string]string

// A Generator returns what its files should say. It reads from the module those that it writes only in part.
type Generator func(module fs.FS) (Files, error)

// Main writes a generator's files, or ends the program with an error.
func Main(g Generator) {
	err := each(g, func(path, text string) error { return os.WriteFile(path, []byte(text), 0o644) })
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// Check returns an error that shows how each saved file differs from what a generator would write.
func Check(g Generator) error {
	return each(g, func(path, text string) error {
		saved, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		if diff := cmp.Diff(string(saved), text); diff != "" {
			return fmt.Errorf("%s is stale; run go generate ./... (-saved +generated)\n%s", path, diff)
		}
		return nil
	})
}

func each(g Generator, visit func(path, text string) error) error {
	root, err := moduleRoot()
	if err != nil {
		return err
	}
	files, err := g(os.DirFS(root))
	if err != nil {
		return err
	}
	var errs []error
	for _, name := range slices.Sorted(maps.Keys(files)) {
		errs = append(errs, visit(filepath.Join(root, filepath.FromSlash(name)), files[name]))
	}
	return errors.Join(errs...)
}

func moduleRoot() (string, error) {
	dir, err := os.Getwd()
	if err != nil {
		return "", err
	}
	for {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir, nil
		}
		if dir == filepath.Dir(dir) {
			return "", errors.New("no go.mod here or in a folder above")
		}
		dir = filepath.Dir(dir)
	}
}
