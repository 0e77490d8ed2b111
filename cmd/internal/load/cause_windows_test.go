package load

import (
	"strings"
	"syscall"
	"testing"

	"golang.org/x/sys/windows"
)

// These failures need a drive or a network that a test does not have.
func TestCodesOfWindows(t *testing.T) {
	for code, want := range map[syscall.Errno]string{
		windows.ERROR_DISK_FULL:            "the disk is full",
		windows.ERROR_HANDLE_DISK_FULL:     "the disk is full",
		windows.ERROR_WRITE_PROTECT:        "the disk is read-only",
		windows.ERROR_NOT_READY:            "the drive is not ready",
		windows.ERROR_BAD_NETPATH:          "the network folder",
		windows.ERROR_NETNAME_DELETED:      "the network folder",
		windows.ERROR_FILENAME_EXCED_RANGE: "the name is too long",
		windows.ERROR_LOCK_VIOLATION:       "another program",
		windows.ERROR_ACCESS_DENIED:        "permission",
	} {
		if got := Cause(code).Error(); !strings.HasPrefix(got, want) {
			t.Errorf("code %d is %q, want %q", code, got, want)
		}
	}
}
