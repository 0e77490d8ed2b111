// Package programs gives tests the project's programs, built.
package programs

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
)

// Build compiles a program of cmd into a folder and returns its path. For a system that has no
// compiler, the variable IPE_TEST_PROGRAMS names a folder in which the programs are built already.
func Build(name, dir string, flags ...string) (string, error) {
	file := name
	if runtime.GOOS == "windows" {
		file += ".exe"
	}
	if built := os.Getenv("IPE_TEST_PROGRAMS"); built != "" {
		return filepath.Join(built, file), nil
	}
	path := filepath.Join(dir, file)
	args := slices.Concat([]string{"build", "-o", path}, flags, []string{"example.com/ipe/cmd/" + name})
	if out, err := exec.Command("go", args...).CombinedOutput(); err != nil {
		return "", fmt.Errorf("building %s: %w\n%s", name, err, out)
	}
	return path, nil
}
