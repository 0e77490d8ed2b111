package cli_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"golang.org/x/sys/windows"
)

const untidy = "escribir( 1 );\n"

// typed returns the output of a line that is typed to cmd.exe, in a console of its own.
func typed(t *testing.T, line, stdin string) string {
	cmd := exec.Command("cmd")
	cmd.SysProcAttr = &syscall.SysProcAttr{CmdLine: "cmd /c " + line, CreationFlags: windows.CREATE_NO_WINDOW}
	cmd.Stdin = strings.NewReader(stdin)
	out, err := cmd.CombinedOutput()
	if cmd.ProcessState == nil {
		t.Fatal(err)
	}
	return string(out)
}

func TestPathsTypedToCmd(t *testing.T) {
	folderWith(t, map[string]string{
		`sub\a.e`: untidy, `mi tema\B.E`: untidy, `c.e`: untidy, `papelera\d.e`: untidy,
	})
	if err := windows.SetFileAttributes(windows.StringToUTF16Ptr("papelera"), windows.FILE_ATTRIBUTE_HIDDEN); err != nil {
		t.Fatal(err)
	}
	here, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	drive := filepath.VolumeName(here)
	for args, want := range map[string]string{
		`--check "sub\"`:                 `sub\a.e`,
		`"sub\" --check c.e`:             `sub\a.e,c.e`,
		`"mi tema\" "sub\" --check`:      `mi tema\B.E,sub\a.e`,
		`--check "sub\" "mi tema\*.e"`:   `sub\a.e,mi tema\B.E`,
		`--check "sub\\" "mi tema"`:      `sub\a.e,mi tema\B.E`,
		`--check "\\?\` + here + `\sub"`: `\\?\` + here + `\sub\a.e`,
		`--check *`:                      `c.e,mi tema\B.E,sub\a.e`,
		`--check C:`:                     `C:c.e,C:mi tema\B.E,C:sub\a.e`,
		`--check C:c.e C:*.E C:s*`:       `C:c.e,C:c.e,C:sub\a.e`,
		`--check "\\?\` + here + `\*.e"`: `\\?\` + here + `\c.e`,
	} {
		onDrive := strings.NewReplacer(" C:", " "+drive, ",C:", ","+drive)
		got := typed(t, "ipe fmt "+onDrive.Replace(args), "")
		if want := onDrive.Replace("," + want)[1:]; strings.ReplaceAll(got, "\n", ",") != want+"," {
			t.Errorf("ipe fmt %s gives %q, want %q", args, got, want)
		}
	}
}

func TestInputInTheConsolesCodePage(t *testing.T) {
	folderWith(t, map[string]string{
		"eco.e":     "leer_cadena(s); escribir('<' || s || '>');",
		"ansi.txt":  "\xF1and\xFA\r\n",
		"doubt.txt": "\xE9l\r\n",
	})
	for _, c := range []struct{ line, stdin, want string }{
		{"echo ñandú| ipe eco.e", "", "<ñandú>"},
		{"type ansi.txt | ipe eco.e", "", "<ñandú>"},
		{"ipe eco.e < ansi.txt", "", "<ñandú>"},
		{"ipe eco.e < doubt.txt", "", "<él>"},
		{"ipe eco.e", "\xE9ltimo\r\n", "<Último>"},
		{"ipe eco.e", "\xB5ngel\r\n", "<Ángel>"},
		{"ipe eco.e", "ñandú\r\n", "<ñandú>"},
		{"ipe eco.e", "\xFF\xFE\xF1\x00\r\x00\n\x00", "<ñ>"},
		{"ipe trace eco.e", "\xA4and\xA3\r\n", "<ñandú>"},
		{"ipe", "escribir('\xA4and\xA3');\r\n", "ñandú"},
		{"ipe -", "escribir('\xA4and\xA3');\r\n", "ñandú"},
		{"ipe fmt -", "escribir( '\xA4and\xA3' );\r\n", "escribir('\xA4and\xA3');\r\n"},
	} {
		if got := typed(t, "chcp 850 <nul >nul & "+c.line, c.stdin); !strings.Contains(got, c.want) {
			t.Errorf("%s with %q gives %q, want %q", c.line, c.stdin, got, c.want)
		}
	}
}

// hold opens a file as another program would.
func hold(t *testing.T, name string, share uint32) (release func()) {
	const access = windows.GENERIC_READ | windows.GENERIC_WRITE
	handle, err := windows.CreateFile(windows.StringToUTF16Ptr(name), access, share, nil, windows.OPEN_EXISTING, 0, 0)
	if err != nil {
		t.Fatal(err)
	}
	return func() { _ = windows.CloseHandle(handle) }
}

func TestAFileHeldOpenIsToBeClosed(t *testing.T) {
	const before = "escribir( 1 )\n"
	for _, c := range []struct {
		command, held string
		share         uint32
	}{
		{"trace b.e -o tabla.csv", "tabla.csv", windows.FILE_SHARE_READ}, // as Excel holds it
		{"check --fix a.e", "a.e", windows.FILE_SHARE_READ | windows.FILE_SHARE_WRITE},
		{"run a.e", "a.e", 0},
	} {
		folderWith(t, map[string]string{"a.e": before, "b.e": untidy, "tabla.csv": before})
		release := hold(t, c.held, c.share)
		out, _ := exec.Command("ipe", strings.Fields(c.command)...).CombinedOutput()
		release()
		after, _ := os.ReadFile(c.held)
		left, _ := os.ReadDir(".")
		if !strings.Contains(string(out), "lo tiene abierto; ciérralo") || string(after) != before || len(left) != 3 {
			t.Errorf("ipe %s said %q, and left %q and %v", c.command, out, after, left)
		}
	}
}
