package generate

import (
	"io/fs"
	"os"
	"testing"
)

func TestCheckFailsUntilMainHasRun(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("go.mod", nil, 0o644); err != nil {
		t.Fatal(err)
	}
	for _, text := range []string{"first", "second"} {
		g := func(fs.FS) (Files, error) { return Files{"page.md": text}, nil }
		if Check(g) == nil {
			t.Errorf("%s: a missing or stale file passes", text)
		}
		Main(g)
		if err := Check(g); err != nil {
			t.Errorf("%s: %v", text, err)
		}
	}
}
