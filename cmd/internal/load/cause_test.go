package load

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"runtime"
	"strings"
	"syscall"
	"testing"

	"example.com/ipe/internal/diag"
)

func TestEachCodeHasOneCause(t *testing.T) {
	for _, c := range causes {
		all := c.posix
		if runtime.GOOS == "windows" {
			all = append(all, c.windows...)
		}
		for _, code := range all {
			for _, err := range []error{
				&fs.PathError{Op: "open", Path: "a.e", Err: code},
				&os.LinkError{Op: "rename", Old: "a.tmp", New: "a.e", Err: code},
				errors.Join(code, os.ErrClosed),
			} {
				if got := Cause(err); !errors.Is(got, c.text) {
					t.Errorf("code %d is %q, want %q", code, got, c.text)
				}
			}
		}
		if strings.Contains(c.text.ES+c.text.EN, ".") {
			t.Errorf("%q has a full stop", c.text)
		}
	}
}

func TestAnUnknownCodeIsGivenByItsNumber(t *testing.T) {
	err := CannotRead("a.e", &fs.PathError{Op: "open", Path: "a.e", Err: syscall.Errno(4321)})
	if got := diag.Localize(err, diag.Spanish); got != "No se puede leer «a.e»: el sistema da el error 4321." {
		t.Error(got)
	}
}

func TestWhatIsNotOfTheSystemIsLeftAlone(t *testing.T) {
	for _, err := range []error{nil, io.EOF, readOnly} {
		if got := Cause(err); !errors.Is(got, err) {
			t.Errorf("%v became %v", err, got)
		}
	}
}
