package compat

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"example.com/ipe/cmd/internal/cli"
	"example.com/ipe/cmd/internal/dap"
	"example.com/ipe/cmd/internal/lsp"
)

const (
	root    = "../../.."
	records = root + "/testdata/released"
)

// TestMain puts the test binary on the PATH as each of the three programs.
func TestMain(m *testing.M) {
	// A binary built with -race otherwise waits a second before it exits.
	os.Setenv("GORACE", "atexit_sleep_ms=0")
	testscript.Main(m, map[string]func(){
		"ipe":     func() { os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) },
		"ipe-lsp": func() { os.Exit(lsp.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) },
		"ipe-dap": func() { os.Exit(dap.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) },
	})
}

// forEachRelease runs a subtest on the folder of each release.
func forEachRelease(t *testing.T, test func(t *testing.T, folder string)) {
	entries, err := os.ReadDir(records)
	must(t, err)
	for _, entry := range entries {
		if entry.IsDir() {
			t.Run(entry.Name(), func(t *testing.T) { test(t, filepath.Join(records, entry.Name())) })
		}
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return string(data)
}
