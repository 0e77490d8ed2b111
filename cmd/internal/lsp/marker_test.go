package lsp_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"
	"go.lsp.dev/uri"

	"example.com/ipe/internal/testkit/lsptest"
	"example.com/ipe/internal/testkit/programs"
)

var update = flag.Bool("update", false, "rewrite the expected answers in testdata/lsp")

// binary is the built server.
var binary string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "ipe-lsp")
	if err == nil {
		binary, err = programs.Build("ipe-lsp", dir)
	}
	status := 1
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
	} else {
		status = m.Run()
	}
	os.RemoveAll(dir)
	os.Exit(status)
}

type object = lsptest.Object

// start runs the built server for an editor that can do everything.
func start(t testing.TB, args ...string) *lsptest.Client {
	c := lsptest.Start(t, binary, args...)
	c.Initialize(object{"capabilities": lsptest.Modern})
	return c
}

// A marker is a request written into a program, at its place, as ⟦verb argument⟧.
type marker struct {
	*lsptest.Document
	client    *lsptest.Client
	offset    int
	verb, arg string
}

func cutMarkers(marked string) (text string, markers []marker) {
	for {
		before, rest, found := strings.Cut(marked, "⟦")
		text += before
		if !found {
			return text, markers
		}
		var request string
		request, marked, _ = strings.Cut(rest, "⟧")
		verb, arg, _ := strings.Cut(request, " ")
		markers = append(markers, marker{offset: len(text), verb: verb, arg: arg})
	}
}

// TestMarkers runs the archives of testdata/lsp, each through a server of its own.
//
// The markers of a program (see verbs) are taken out before it is opened, and the file
// NAME.want holds their answers. A file initialize.json replaces the usual parameters of
// that request. Each program is tried with LF and with CRLF, and must get the same answers.
func TestMarkers(t *testing.T) {
	paths, _ := filepath.Glob("../../../testdata/lsp/*.txtar")
	if len(paths) == 0 {
		t.Fatal("there are no cases")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			archive, err := txtar.ParseFile(path)
			if err != nil {
				t.Fatal(err)
			}
			got := txtar.Format(runArchive(t, archive))
			if *update {
				if err := os.WriteFile(path, got, 0o644); err != nil {
					t.Fatal(err)
				}
			} else if diff := cmp.Diff(string(txtar.Format(archive)), string(got)); diff != "" {
				t.Errorf("(-want +got):\n%s", diff)
			}
		})
	}
}

// runArchive returns the archive with the answers that the server gives now.
func runArchive(t *testing.T, archive *txtar.Archive) *txtar.Archive {
	dir, result := t.TempDir(), &txtar.Archive{Comment: archive.Comment}
	if err := txtar.Write(archive, dir); err != nil {
		t.Fatal(err)
	}
	params := object{"capabilities": lsptest.Modern}
	if data, err := os.ReadFile(filepath.Join(dir, "initialize.json")); err == nil {
		if err := json.Unmarshal(data, &params); err != nil {
			t.Fatal(err)
		}
	}
	c := lsptest.Start(t, binary)
	capabilities = c.Initialize(params)
	for _, file := range archive.Files {
		if strings.HasSuffix(file.Name, ".want") {
			continue
		}
		result.Files = append(result.Files, file)
		if marked := string(file.Data); strings.Contains(marked, "⟦") {
			address := string(uri.File(filepath.Join(dir, file.Name)))
			got := answers(t, c, address, marked)
			if diff := cmp.Diff(got, answers(t, c, address, strings.ReplaceAll(marked, "\n", "\r\n"))); diff != "" {
				t.Errorf("%s (-LF +CRLF):\n%s", file.Name, diff)
			}
			result.Files = append(result.Files, txtar.File{Name: file.Name + ".want", Data: []byte(got)})
		}
	}
	return result
}

func answers(t *testing.T, c *lsptest.Client, address, marked string) string {
	c.Drain()
	text, markers := cutMarkers(marked)
	doc := c.Open(address, text)
	var out strings.Builder
	for _, m := range markers {
		m.Document, m.client = doc, c
		if verbs[m.verb] == nil {
			t.Fatalf("unknown marker %q", m.verb)
		}
		fmt.Fprintf(&out, "%d: %s\n", doc.Position(m.offset).Line+1, strings.TrimSpace(m.verb+" "+m.arg))
		for _, part := range verbs[m.verb](m) {
			for line := range strings.SplitSeq(strings.TrimRight(strings.ReplaceAll(part, "\r\n", "\n"), "\n"), "\n") {
				out.WriteString(strings.TrimRight("    "+line, " ") + "\n")
			}
		}
	}
	return out.String()
}
