package compat

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var record = flag.String("record", "", "write this tree's lists to a new `folder` of testdata/released")

// lists are the lists of a record, each with the function that makes it for this tree.
var lists = []struct {
	file string
	make func(*testing.T) facts
}{
	{"go.txt", goNames},
	{"codes.txt", diagnosticCodes},
	{"vscode.txt", vscodeManifest},
	{"neovim.txt", neovimPlugin},
}

// facts are a set of lines. One whose last word is "*" holds for any word in its place.
type facts map[string]bool

func (f facts) add(format string, args ...any) { f[fmt.Sprintf(format, args...)] = true }

func (f facts) has(line string) bool {
	return f[line] || f[line[:strings.LastIndex(line, " ")+1]+"*"]
}

func (f facts) sorted() []string { return slices.Sorted(maps.Keys(f)) }

func TestLists(t *testing.T) {
	for _, list := range lists {
		t.Run(list.file, func(t *testing.T) {
			t.Parallel()
			now := list.make(t)
			forEachRelease(t, func(t *testing.T, folder string) {
				text := strings.TrimSpace(read(t, filepath.Join(folder, list.file)))
				for line := range strings.SplitSeq(text, "\n") {
					if !now.has(line) {
						t.Errorf("lost or changed: %s", line)
					}
				}
			})
		})
	}
}

func TestRecord(t *testing.T) {
	if *record == "" {
		t.Skip("no release is named with -record")
	}
	folder := filepath.Join(records, *record)
	must(t, os.Mkdir(folder, 0o755)) // fails for a release that has a record
	for _, list := range lists {
		text := strings.Join(list.make(t).sorted(), "\n") + "\n"
		must(t, os.WriteFile(filepath.Join(folder, list.file), []byte(text), 0o644))
	}
}
