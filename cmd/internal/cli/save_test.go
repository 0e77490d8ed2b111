//go:build unix

package cli_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// rewriters are the commands that save over a file, with a text that each changes.
var rewriters = []struct{ command, before, after string }{
	{"check --fix", "escribir(1)\n", "escribir(1);\n"},
	{"fmt -w", "escribir( 1 );\n", "escribir(1);\n"},
	{"convert -w --to en2020", "escribir(1);\n", "write(1);\n"},
}

func content(t *testing.T, path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestRewriteFollowsALinkAndKeepsTheMode(t *testing.T) {
	for _, r := range rewriters {
		target, link := program(t, r.before), filepath.Join(t.TempDir(), "link.e")
		if err := os.Symlink(target, link); err != nil {
			t.Fatal(err)
		}
		if out, err := exec.Command("ipe", append(strings.Fields(r.command), link)...).CombinedOutput(); err != nil {
			t.Fatalf("%s: %v\n%s", r.command, err, out)
		}
		info, _ := os.Stat(target)
		if _, err := os.Readlink(link); err != nil || content(t, target) != r.after || info.Mode().Perm() != 0o640 {
			t.Errorf("%s: link %v, mode %v, content %q", r.command, err, info.Mode(), content(t, target))
		}
	}
}

// A limit on the size of files makes the write fail half way, as a full disk does.
func TestRewriteThatFailsLosesNothing(t *testing.T) {
	for _, r := range rewriters {
		before := strings.Repeat(r.before, 1000)
		path := program(t, before)
		cmd := exec.Command("sh", "-c", `ulimit -f 4; exec ipe `+r.command+` "$0"`, path)
		out, _ := cmd.CombinedOutput()
		left, _ := os.ReadDir(filepath.Dir(path))
		if cmd.ProcessState.ExitCode() != 2 || !strings.Contains(string(out), "sigue como estaba") || content(t, path) != before || len(left) != 1 {
			t.Errorf("%s: exit %d, files %v, output %q", r.command, cmd.ProcessState.ExitCode(), left, out)
		}
	}
}

// The command is killed as soon as it touches the folder, which is while it is writing.
func TestRewriteThatIsKilledLosesNothing(t *testing.T) {
	for _, r := range rewriters {
		padding := "@" + strings.Repeat("x", 2<<20) + "\n"
		path := program(t, padding+r.before)
		cmd := exec.Command("ipe", append(strings.Fields(r.command), path)...)
		if err := cmd.Start(); err != nil {
			t.Fatal(err)
		}
		ended := make(chan bool, 1)
		go func() { ended <- cmd.Wait() == nil }()
		for untouched := true; untouched && len(ended) == 0; {
			entries, _ := os.ReadDir(filepath.Dir(path))
			info, err := os.Stat(path)
			untouched = len(entries) == 1 && err == nil && info.Size() == int64(len(padding+r.before))
		}
		_ = cmd.Process.Kill() // it may have just finished
		<-ended
		if got := content(t, path); got != padding+r.before && got != padding+r.after {
			t.Errorf("%s left %d bytes", r.command, len(got))
		}
	}
}

func TestRewriteRefusesAReadOnlyFile(t *testing.T) {
	path := program(t, "escribir(1)\n")
	if err := os.Chmod(path, 0o444); err != nil {
		t.Fatal(err)
	}
	out, _ := exec.Command("ipe", "check", "--fix", path).CombinedOutput()
	if !strings.Contains(string(out), "no hay permiso") || content(t, path) != "escribir(1)\n" {
		t.Errorf("said %q and left %q", out, content(t, path))
	}
}
