package cli_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"example.com/ipe/cmd/internal/cli"
)

// folderWith makes the current folder a new one with some files.
func folderWith(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func openFile(t *testing.T, name string, flag int) *os.File {
	f, err := os.OpenFile(name, flag, 0)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { f.Close() })
	return f
}

// wrongWay is the cause for a stream that is open in the other direction, which differs among systems.
const wrongWay = `: (no se ha abierto para eso|no hay permiso)\.`

func TestOutputThatFailsIsWorded(t *testing.T) {
	folderWith(t, map[string]string{"a.e": "escribir(1);", "warns.p": `print("a");`, "out": ""})
	want := regexp.MustCompile(`\Aipe: No se puede escribir la salida` + wrongWay + `\n\z`)
	for _, command := range []string{
		"", "a.e", "check warns.p", "check --format json a.e",
		"fmt a.e", "trace a.e", "diagram a.e", "tree a.e", "explain",
	} {
		var stderr strings.Builder
		stdin, stdout := strings.NewReader("escribir(1);\n"), openFile(t, "out", os.O_RDONLY)
		status := cli.Main(strings.Fields(command+" --lang es"), stdin, stdout, &stderr)
		if status != 2 || !want.MatchString(stderr.String()) {
			t.Errorf("ipe %s: status %d, %q", command, status, &stderr)
		}
	}
}

func TestInputThatFailsIsWorded(t *testing.T) {
	folderWith(t, map[string]string{"a.e": "leer(n);", "in": "1\n"})
	want := regexp.MustCompile(`No se puede leer (la entrada|«<stdin>»)` + wrongWay)
	for _, command := range []string{"", "a.e", "trace a.e", "check -"} {
		var out strings.Builder
		status := cli.Main(strings.Fields(command+" --lang es"), openFile(t, "in", os.O_WRONLY), &out, &out)
		if status == 0 || !want.MatchString(out.String()) {
			t.Errorf("ipe %s: status %d, %q", command, status, &out)
		}
	}
}
